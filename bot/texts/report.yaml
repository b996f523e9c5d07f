title_analyst: Finanční analýza | Financial analysis
title_owner: Zpráva pro majitele | Report for the owner
title_bank: Podklady pro banku | Information for the bank
subtitle: Výkazy za {periods} | Statements for {periods}
created: Vytvořeno {day:date} | Prepared on {day:date}
caption: Finanční analýza firmy {company}. | Financial analysis of {company}.
choose: V jakém formátu? | In which format?
choose_chart: Který graf? Můžete i napsat „graf“ a název libovolného ukazatele. | Which chart? You can also write “chart” and the name of any indicator.
nothing_to_draw: Na tento graf nemám dost údajů. | I do not have enough figures for this chart.
summary: Shrnutí | Summary
key_figures: Hlavní čísla | Key figures
findings: Zjištění a doporučení | Findings and actions
statements: Výkazy | Statements
horizontal: Horizontální analýza | Horizontal analysis
horizontal_amounts: Horizontální (částky) | Horizontal (amounts)
horizontal_percent: Horizontální (%) | Horizontal (%)
vertical: Vertikální analýza | Vertical analysis
vertical_parent: Podíl na nadřazeném řádku | Share of parent row
vertical_note: Rozvaha v procentech aktiv, výsledovka v procentech tržeb. | The balance sheet in percent of assets, profit and loss in percent of sales.
indicators: Ukazatele | Indicators
method: Metoda | Method
method_text: Rozvahové údaje jsou ke konci období. Časové rozlišení je vyňato z oběžných aktiv a závazků. Výkazy před rokem 2016 jsou převedeny do dnešního členění. Pomlčka znamená, že hodnotu nelze určit. | Balances are at period end. Accruals are taken out of current assets and liabilities. Statements before 2016 are restated in today's layout. A dash means that there is no value.
settings: "Nastavení: {settings}. | Settings: {settings}."
formulas: Vzorce | Formulas
data_notes: Poznámky k datům | Notes on the data
in_thousands: v tisících {currency} | in thousands of {currency}
item: Položka | Item
key: Klíč | Key
band: Obvykle | Usual
unit: Jednotka | Unit
rating: Hodnocení | Rating
finding: Zjištění | Finding
detail: Podrobnosti | Detail
action: Doporučení | Action
not_computed: "Nelze určit za poslední období: {items}. | No value for the latest period: {items}."
usual_band: obvyklé pásmo | usual band
common_scale: Modely vůči své šedé zóně | Models against their grey zones
what_moved: "{key:name}: co způsobilo změnu | {key:name}: what changed it"
other_assets: Ostatní aktiva | Other assets
other_liabilities: Ostatní pasiva | Other
template_name: "Název firmy: | Company name:"
template_ico: "IČO: | Company ID:"
template_unit: Částky v tisících Kč | Amounts in thousands of CZK
template_hint: Roky v záhlaví přepište podle potřeby. Co neznáte, nechte prázdné. Náklady pište kladně. | Change the years in the headings as needed. Leave blank what you do not know. Enter costs as positive.
template_balance: Rozvaha | Balance sheet
template_income: Výkaz zisku a ztráty | Profit and loss statement
contents: Obsah | Contents
appendix: "Příloha {letter}: {title} | Appendix {letter}: {title}"
label_table: Tabulka | Table
label_charts: Graf | Chart
grey_zone: Šedá zóna | Grey zone
mark_below: pod obvyklým pásmem | below the usual band
mark_above: nad obvyklým pásmem | above the usual band
mark_bad: nepříznivá zóna modelu | the model's adverse zone
mark_grey: šedá zóna modelu | the model's grey zone
unit_amount: tis. {currency} | {currency} ’000
unit_per_share: "{currency} | {currency}"
unit_percent: "% | %"
unit_points: p. b. | pp
unit_days: dny | days
unit_months: měsíce | months
unit_years: roky | years
unit_times: krát | times
unconfirmed: "Vychází z nepotvrzených údajů: {rows:names}. | Rests on unconfirmed figures: {rows:names}."
company_and_data: Firma a podklady | The company and the data
about_name: Název | Name
about_ico: IČO | Company ID
about_legal_form: Právní forma | Legal form
about_employees: Zaměstnanci | Employees
about_periods: Období | Periods
about_balance_date: Poslední výkazy k | Latest statements as at
about_files: Podklady | Source files
balance_sheet: Majetek a jeho financování | Assets and their financing
structure_chart: Složení aktiv a pasiv | The make-up of assets and their financing
results: Tržby, náklady a zisk | Sales, costs and profit
sales_and_profit: Vývoj tržeb a výsledku | Sales and the result over time
profit_change: Příčiny změny výsledku | What changed the result
ratios: Poměrové ukazatele | Ratios
liquidity_chart: Vývoj likvidity | Liquidity over time
profitability_chart: Vývoj rentability | Profitability over time
activity_chart: Vývoj doby obratu | Turnover days over time
du_pont: Du Pontův rozklad | Du Pont analysis
du_pont_factors: Činitelé rentability vlastního kapitálu | The factors of return on equity
du_pont_effects: Vliv činitelů na meziroční změnu ROE | Each factor's effect on the yearly change in ROE
du_pont_tree: Pyramida rentability | The pyramid of profitability
roe_change: Změna ROE | Change in ROE
models: Bankrotní a bonitní modely | Bankruptcy and credit models
terms: "{key:name} a jeho složky | {key:name} and its terms"
models_together: Modely vedle sebe | The models side by side
models_chart: Srovnání modelů | The models compared
all_models: Všechny modely | All models
swot: Analýza SWOT | SWOT analysis
none_shown: z výkazů žádné neplynou | the statements show none
conclusion: Závěr a doporučení | Conclusion and recommendations
more_findings: Další zjištění | Further findings
methods: Metody a zdroje | Methods and sources
method_analysis: Změny jsou rozděleny mezi příčiny funkcionální metodou (Shapleyovou hodnotou), takže se vlivy sečtou přesně na celkovou změnu. Obvyklá pásma jsou orientační. Výklad i hodnocení vznikly z pevných pravidel a z čísel výkazů. Vzorce uvádí poslední příloha. | Changes are attributed to their causes by the functional method (the Shapley value), so the effects sum exactly to the change. The usual bands are a guide only. The commentary and the verdict come from fixed rules and the figures of the statements. The last appendix gives the formulas.
sources: "Vedle výkazů firmy vychází rozbor z těchto pramenů: | Besides the company's statements, the analysis draws on:"
source_decree: Vyhláška č. 500/2002 Sb. | Decree 500/2002 Sb.
from_decree: Členění výkazů | The layout of the statements
source_acts: Zákony č. 90/2012 a 182/2006 Sb. | Acts 90/2012 and 182/2006 Sb.
from_acts: Meze výplaty zisku a znaky úpadku | Limits on payouts, and the signs of insolvency
source_oecd: OECD | OECD
from_oecd: Výnosy desetiletých státních dluhopisů | Ten-year government bond yields
more_indicators: Další ukazatele | Further indicators
in_full: "{part:key.label}, všechny řádky | {part:key.label}, all rows"
horizontal_assets: Meziroční změna aktiv | Yearly change in assets
horizontal_liabilities: Meziroční změna pasiv | Yearly change in equity and liabilities
horizontal_income: Meziroční změna výnosů a nákladů | Yearly change in revenues and costs
vertical_assets: Podíl na aktivech | Share of total assets
vertical_liabilities: Podíl na pasivech | Share of equity and liabilities
vertical_income: Výnosy a náklady v poměru k tržbám | Revenues and costs as a share of sales
file_owner: -majitel | -owner
file_bank: -banka | -bank
assumptions: Předpoklady | Assumptions
planned_income: Plán výsledku | Planned profit and loss
planned_balance: Plán rozvahy | Planned balance sheet
planned_cash_flow: Plán peněžních toků | Planned cash flow
