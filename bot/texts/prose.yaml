# The pieces of a sentence on how a figure moved. A Czech verb gets its subject's ending.
and: a | and
rose: vzrostl | rose
fell: klesl | fell
stayed: nezměnil | stayed
year_on_year: " meziročně |  over the year"
since: " od roku {period} |  since {period}"
since_end: " od konce roku {period} |  since the end of {period}"
is: "{subject} činí {after} | {subject} stood at {after}"
moved: "{subject}{when} {verb} z {before} na {after} | {subject} {verb} from {before} to {after}{when}"
moved_by: "{subject}{when} {verb} o {change:percent} na {after} | {subject} {verb} by {change:percent}{when} to {after}"
stayed_at: "{subject} se{when} {verb} a činí {after} | {subject} {verb} at {after}{when}"
zone: ", což model hodnotí jako „{zone:key.zone}“ | , which the model rates as “{zone:key.zone}”"
in_band: ", což je v obvyklém pásmu ({band}) | , within the usual band ({band})"
below_band: ", což je pod obvyklým pásmem ({band}) | , below the usual band ({band})"
above_band: ", což je nad obvyklým pásmem ({band}) | , above the usual band ({band})"
in_minimum: ", což splňuje obvyklé minimum {limit} | , which meets the usual minimum of {limit}"
below_minimum: ", což je pod obvyklým minimem {limit} | , below the usual minimum of {limit}"
in_maximum: ", což nepřesahuje obvyklé maximum {limit} | , within the usual maximum of {limit}"
above_maximum: ", což je nad obvyklým maximem {limit} | , above the usual maximum of {limit}"
sector: "; v odvětví to v roce {year} bylo {value} | ; the sector had {value} in {year}"
cause_between: "{name} (z {before} na {after}) | {name} (from {before} to {after})"
cause_up: "{name} (růst o {change}) | {name} (up {change})"
cause_down: "{name} (pokles o {change}) | {name} (down {change})"
cause: "{name} (z {before} na {after}, vliv {effect}) | {name} (from {before} to {after}, an effect of {effect})"
change: změnou | change
last_change: poslední změnou | latest change
why: Za {change} stojí hlavně {causes}. | The {change} comes mainly from {causes}.
why_against: Za {change} stojí hlavně {causes}; opačně působí {against}. | The {change} comes mainly from {causes}, partly offset by {against}.
now_highest: Je to nejvíc z let {years}; nejméně to bylo v roce {low} ({lowest}). | That is the highest of {years}; the lowest was in {low} ({lowest}).
now_lowest: Je to nejméně z let {years}; nejvíc to bylo v roce {high} ({highest}). | That is the lowest of {years}; the highest was in {high} ({highest}).
extremes: Z let {years} připadá nejvyšší hodnota na rok {high} ({highest}) a nejnižší na rok {low} ({lowest}). | In {years}, the highest value was in {high} ({highest}), and the lowest in {low} ({lowest}).
sector_above: "Vyšší než v odvětví je: {items}. | Higher than in the sector: {items}."
sector_below: "Nižší než v odvětví je: {items}. | Lower than in the sector: {items}."
sector_same: "Podobně jako v odvětví vychází: {items}. | About the same as in the sector: {items}."
against: "{name} ({value} proti {sector}) | {name} ({value} against {sector})"
only_earlier: Za poslední období výkazy k výkladu těchto hodnot nestačí. | The latest statements are not enough to interpret these figures.
largest_changes: "V posledním období se nejvíc změnily tyto položky: {items}. | The items that changed most in the latest period are {items}."
largest_shares: "V posledním období mají největší váhu tyto položky: {items}. | The weightiest items in the latest period are {items}."
out_of_band: "Mimo obvyklé pásmo je v posledním období: {items}. | Outside the usual band in the latest period: {items}."
all_in_band: Ukazatele, které mají obvyklé pásmo, v něm v posledním období leží. | Those that have a usual band lie within it in the latest period.
most_moved: "Meziročně se nejvíc změnil ukazatel „{key:name}“, z {before} na {after}. | “{key:name}” changed most year on year, from {before} to {after}."
no_bands: Tyto ukazatele nemají obecně platné pásmo; vypovídá hlavně jejich vývoj. | These have no generally valid band; it is their course that tells.
none_stands_out: Za poslední období tu žádná položka nevyniká. | No item stands out in the latest period.
verdict: "Celkové hodnocení firmy {company} za {period}: {verdict}. | The overall verdict on {company} for {period}: {verdict}."
strengths: "V její prospěch mluví: {titles}. | In its favour: {titles}."
problems: "Hlavní slabiny: {titles}. | Its main weaknesses: {titles}."
