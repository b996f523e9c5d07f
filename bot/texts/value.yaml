headline: "<b>{key:name}, {period}: {value}</b> | <b>{key:name}, {period}: {value}</b>"
none: "<b>{key:name}, {period}</b>: nelze určit, {reason:key.reason}. | <b>{key:name}, {period}</b>: no value, as {reason:key.reason}."
missing: "Chybí: {rows:names}. | Missing: {rows:names}."
give_fact: "Údaj mi můžete napsat, třeba „{key:name}: {example}“. | You can tell me, for example “{key:name}: {example}”."
send_part: Pomůže výkaz „{part:key.label}“ v plném rozsahu. | The full “{part:key.label}” statement would help.
loss: Jde o ztrátu. | That is a loss.
band_both: "{low} až {high} | {low} to {high}"
band_low: aspoň {low} | at least {low}
band_high: nejvýš {high} | at most {high}
in_band: To je v obvyklém pásmu ({band}). | That is within the usual band ({band}).
below_band: To je pod obvyklým pásmem ({band}). | That is below the usual band ({band}).
above_band: To je nad obvyklým pásmem ({band}). | That is above the usual band ({band}).
zone: "Hodnocení: {zone:key.zone}. | Rating: {zone:key.zone}."
zone_with_band: "Hodnocení: {zone:key.zone} (šedá zóna je {band}). | Rating: {zone:key.zone} (the grey zone is {band})."
usual: "Obvyklé pásmo: {band}. | Usual band: {band}."
grey: "Šedá zóna: {band}. | Grey zone: {band}."
rose: Proti období {period} ({before}) je to růst o {change}. | That is up {change} on {period} ({before}).
fell: Proti období {period} ({before}) je to pokles o {change}. | That is down {change} on {period} ({before}).
same: Proti období {period} beze změny. | That is unchanged from {period}.
history: "Vývoj: {values} | History: {values}"
sector: "Odvětví ({year}): {value}. | Sector ({year}): {value}."
quarter_1: v nejnižší čtvrtině odvětví | in the sector's lowest quarter
quarter_2: pod mediánem odvětví | below the sector's median
quarter_3: nad mediánem odvětví | above the sector's median
quarter_4: v nejvyšší čtvrtině odvětví | in the sector's highest quarter
row_meaning: Řádek výkazu „{part:key.label}“. | A row of the “{part:key.label}” statement.
row_within: Je součástí položky „{key:name}“. | It is part of “{key:name}”.
fact_meaning: Tento údaj ve výkazech není, zadává ho uživatel. | The statements do not hold this figure; the user gives it.
formula: "Vzorec: {formula} | Formula: {formula}"
where: kde | where
literature: "Zdroj: {source}. | Source: {source}."
from_user: zadali jste vy | given by you
from_rates: z tabulky sazeb | from the table of rates
derived_zero: ve výkazu není, součty ukazují na nulu | not in the statement; its sums show it to be zero
indicators: "{group:key.label}, {period} | {group:key.label}, {period}"
key_indicators: Hlavní ukazatele, {period} | Key indicators, {period}
before: předtím {value} | was {value}
forecast: "<b>{key:name}, výhled na {year}: {value}</b> (±{error}) | <b>{key:name}, outlook for {year}: {value}</b> (±{error})"
forecast_flat: Žádný trend nepředpovídal minulé roky lépe než „bude to jako posledně“. | No trend predicted past years better than “same as last time”.
forecast_trend: Minulé roky nejlépe předpovídal polynom {degree}. stupně. | A polynomial of degree {degree} predicted past years best.
forecast_caution: Jde jen o prodloužení minulosti; ± je obvyklá chyba takového odhadu u této firmy. | This only extends the past; ± is the typical error of such an estimate for this company.
forecast_short: "{key:name}: na poctivý výhled potřebuji aspoň čtyři celé roky. | {key:name}: an honest outlook needs at least four full years."
whole_period: Výkazy se nedělí po měsících. Stavy jsou ke konci období, výnosy a náklady za celé období. | Statements are not split by month. Balances are at the end of the period; revenues and costs cover all of it.
source_of_band: "Zdroj: {source}. | Source: {source}."
appraisal_poor: V pořádku to není. | That is not all right.
appraisal_concern: Stojí to za pozornost. | That deserves attention.
appraisal_fine: Je to v pořádku. | That is all right.
appraisal_grey: Je to na hraně, ani dobré, ani špatné. | It is on the edge, neither good nor bad.
appraisal_no_yardstick: Pevná hranice pro to není, a nic znepokojivého v tom nevidím. | There is no fixed yardstick for it, and I see nothing worrying in it.
of_sales: "To je {share:percent} tržeb. | That is {share:percent} of sales."
of_sales_after: "To je {share:percent} tržeb, předtím {before:percent}. | That is {share:percent} of sales, after {before:percent}."
average_growth: "Průměrně {change:change} ročně od roku {year}. | On average {change:change} a year since {year}."
conventions: Vychází-li vám jinak, bývá to definicí. Učebnice berou EBIT, nebo čistý zisk, konečné, nebo průměrné stavy, 360, nebo 365 dní. Já beru konečné stavy a další volby jsou v /settings. | If you get another value, it is usually the definition. Textbooks take EBIT or net profit, closing or average balances, 360 or 365 days. I take closing balances, and the other choices are in /settings.
payout_implied: Za {period} ubylo z vlastního kapitálu mimo výsledek {amount:amount}; nejspíš šlo o výplatu vlastníkům. | In {period}, {amount:amount} left equity apart from the result; most likely it was paid to the owners.
a_month: V průměru {amount:amount} měsíčně. | On average, {amount:amount} a month.
at_least_met: Podmínka „alespoň {limit}“ je splněna, vychází {value}. | The condition “at least {limit}” is met, at {value}.
at_least_missed: Podmínka „alespoň {limit}“ splněna není, vychází {value}. | The condition “at least {limit}” is not met, at {value}.
at_most_met: Podmínka „nejvýš {limit}“ je splněna, vychází {value}. | The condition “at most {limit}” is met, at {value}.
at_most_missed: Podmínka „nejvýš {limit}“ splněna není, vychází {value}. | The condition “at most {limit}” is not met, at {value}.
