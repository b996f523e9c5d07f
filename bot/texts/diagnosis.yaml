insufficient: Na celkový verdikt je málo údajů | Too little data for an overall verdict
part_year: "{end:period} ({months:months}) | {end:period} ({months:months})"
narrow: jen těsně | only just
unconfirmed: "⚠️ Vychází z nepotvrzených údajů: {rows:names}. | ⚠️ Rests on unconfirmed figures: {rows:names}."
more_problems: "Další varování: {count}. | Further warnings: {count}."
nothing: Žádné pravidlo nenašlo problém. | No rule found a problem.
symptoms: "Souvisí s tím: {titles}. | Related: {titles}."
advice_title: "Co řešit a v jakém pořadí, {period} | What to tackle, in order, {period}"
no_advice: Nic naléhavého k řešení nevidím. | I see nothing urgent to tackle.
no_finding: Žádné pravidlo tu problém nehlásí. | No rule reports a problem here.
levers: Co by s tím pohnulo | What would move it
lever: "• {event} o {amount:amount} → {result} | • {event}, {amount:amount} → {result}"
because: Proč tento verdikt | Why this verdict
no_verdict: Verdikt potřebuje vlastní kapitál, oběžná aktiva, krátkodobé závazky a výsledek hospodaření. | A verdict needs equity, current assets, short-term liabilities and the result for the period.
chain: Jak jsem k tomu došel | How I got there
rule: pravidlo {id} | rule {id}
rule_source: "Pravidlo {id}; zdroj: {source} | Rule {id}; source: {source}"
not_fired: Toto zjištění pro období {period} neplatí. | This finding does not hold for {period}.
swot_limit: Výkazy neříkají nic o trhu, lidech ani konkurenci. | Statements say nothing of the market, the people or the competition.
holds: platí | holds
broken: neplatí | does not hold
models_caution: Modely se často mýlí, proto o verdiktu žádný z nich nerozhoduje sám. | Models often err, so none of them decides the verdict alone.
main_concerns: "Hlavní slabiny: {titles}. | Main weak spots: {titles}."
kind_assumed: "Druh podnikání podle výkazů: {kind:key.label}. | Kind of business, going by the statements: {kind:key.label}."
kind_stated: "Druh podnikání: {kind:key.label}. | Kind of business: {kind:key.label}."
plan_title: Co udělat | What to do
step: "{number}. {text} | {number}. {text}"
only_step: "→ {text} | → {text}"
more_steps: "…a ještě {count} {count:plural:krok/kroky/kroků}. | …and {count} more {count:plural:step/steps}."
plan_reaches: "S celým plánem by verdikt byl: {verdict}. | With the whole plan the verdict would be: {verdict}."
plan_changes_nothing: Plán firmě uleví, ale na lepší verdikt za jeden rok nestačí. | The plan brings relief, but is not enough for a better verdict within a year.
plan_method: Kroky jsou řazeny od naléhavých a levných k drahým. Částky na sebe navazují a počítají s jinak stejným obdobím. | Steps run from the urgent and cheap to the dear. Each amount builds on those before it, in an otherwise unchanged period.
other_weak_spots: "Další slabiny: {titles}. | Other weak spots: {titles}."
excused: "Do verdiktu nepočítám: {titles}. Důvod: {causes}. | Left out of the verdict: {titles}. The reason: {causes}."
harmless: "Do verdiktu to nepočítám. Důvod: {cause}. | I leave this out of the verdict. The reason: {cause}."
dismissed: "Na vaše přání neuvádím: {titles}. | Left out at your request: {titles}."
