title_analyst: Finanční analýza | Financial analysis
title_owner: Zpráva pro majitele | Report for the owner
title_bank: Podklady pro banku | Information for the bank
subtitle: Výkazy za {periods} | Statements for {periods}
created: Vytvořeno {day:date} | Prepared on {day:date}
caption_analyst: "{company}: finanční analýza s výkladem každé tabulky. | {company}: the financial analysis, with every table interpreted."
caption_owner: "{company}: zpráva pro majitele. Obsahuje i rady, takže ji bance neposílejte. | {company}: the owner's report. It holds advice too, so it is not for the bank."
caption_bank: "{company}: podklady pro banku. Před odesláním zkontrolujte předpoklady plánu. | {company}: information for the bank. Check the plan's assumptions before you send it."
caption_xlsx: "{company}: sešit, který se po změně vstupů přepočítá. | {company}: a workbook that recalculates when you change its inputs."
with_loan_of: Počítá se žádaným úvěrem {amount:amount}. | It includes a loan of {amount:amount} applied for.
add_a_loan: Úvěr doplníte větou „podklady pro banku na úvěr 2 mil. na 5 let“. | To add a loan, write “report for the bank for a loan of 2m over 5 years”.
choose: "Pro koho má zpráva být? Majitel dostane pár stran s radami, banka čísla a plán bez rad, a úplná analýza vyloží každý ukazatel. | Who is the report for? The owner gets a few pages with advice, the bank gets figures and a plan without it, and the full analysis interprets every indicator."
button_owner_pdf: Pro majitele | For the owner
button_owner_docx: Pro majitele ve Wordu | For the owner, in Word
button_bank_pdf: Pro banku | For the bank
button_bank_docx: Pro banku ve Wordu | For the bank, in Word
button_analyst_pdf: Analýza PDF | Analysis as PDF
button_analyst_docx: Analýza ve Wordu | Analysis in Word
button_analyst_xlsx: Sešit XLSX | XLSX workbook
summary_steps: "Doporučený postup: | Recommended steps:"
summary_basis: Vychází z účetních výkazů k {end:date}. | Based on the statements as at {end:date}.
choose_chart: Který graf? Můžete i napsat „graf“ a název libovolného ukazatele. | Which chart? You can also write “chart” and the name of any indicator.
nothing_to_draw: Na tento graf nemám dost údajů. | I do not have enough figures for this chart.
summary: Shrnutí | Summary
key_figures: Hlavní čísla | Key figures
statements: Výkazy | Statements
horizontal: Horizontální analýza | Horizontal analysis
horizontal_amounts: Horizontální (částky) | Horizontal (amounts)
horizontal_percent: Horizontální (%) | Horizontal (%)
vertical: Vertikální analýza | Vertical analysis
vertical_parent: Podíl na nadřazeném řádku | Share of parent row
method_text: Rozvahové údaje jsou ke konci období. Časové rozlišení je vyňato z oběžných aktiv a závazků. Výkazy před rokem 2016 jsou převedeny do dnešního členění. Pomlčka znamená, že hodnotu nelze určit. | Balances are at period end. Accruals are taken out of current assets and liabilities. Statements before 2016 are restated in today's layout. A dash means that there is no value.
settings: "Nastavení: {settings}. | Settings: {settings}."
formulas: Vzorce | Formulas
data_notes: Poznámky k datům | Notes on the data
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
closing_cash: Peníze na konci období | Cash at the end of the period
cash_statement: Přehled o peněžních tocích | Cash flow statement
cash_printed: "{periods}: podle výkazu cash flow v závěrce. | {periods}: from the cash flow statement filed."
cash_derived: "{periods}: odvozeno nepřímou metodou z rozvah a výsledovky; investice a úvěry jsou čisté změny. | {periods}: derived by the indirect method from the balance sheets and profit and loss; investment and loans are net changes."
bridge: Od zisku k penězům | From profit to cash
no_bridge: Peněžní toky z těchto výkazů odvodit nelze; je k tomu třeba výsledovka a podrobnější rozvaha k začátku i konci období. | Cash flow cannot be derived from these statements; it takes profit and loss, and a detailed balance sheet at both ends of the period.
story: Jak na tom firma je | How the company stands
where_cash_went: Kam šly peníze | Where the cash went
what_to_do: Co udělat | What to do
next_year: Příští rok | Next year
rest_in_analysis: Ostatní zjištění a poznámky k datům uvádí úplná finanční analýza. | The full financial analysis has the other findings and notes on the data.
tile_total_sales: Tržby | Sales
tile_period_result: Výsledek po zdanění | Result after tax
tile_ready_money: Peníze | Cash
tile_financial_debt: Úvěry | Loans
tile_equity: Vlastní kapitál | Equity
tile_total_assets: Majetek | Assets
tile_liabilities: Dluhy | Debts
outlook: Výhled na rok {year} | Outlook for {year}
annualised: "{period} ročně | {period} annualised"
case_expected: Beze změn | As it is
case_mended: S doporučenými kroky | With the steps
case_bad: Špatný scénář | Bad case
if_nothing_changes: Očekávaný vývoj nepočítá s žádným opatřením. | The expected course counts on no measures.
if_plan_is_done: Druhý propočet předpokládá, že se doporučené kroky s částkou podaří hned na začátku roku. | The second case assumes that the recommended steps with an amount succeed right at the start of the year.
first_year: Na rok {year} vycházejí tržby {sales:amount} a {result}. | For {year}, that gives sales of {sales:amount} and {result}.
runs_out: Bez dalšího financování peníze dojdou v {month} a během roku bude chybět až {amount:amount}. | Without further financing, cash runs out in {month}, and up to {amount:amount} is missing during the year.
cash_lasts: Peníze vystačí celý rok a na konci jich bude {amount:amount}. | Cash lasts all year, and ends at {amount:amount}.
bad_case_is: "Špatný scénář předpokládá: {wrong}. | The bad case assumes: {wrong}."
no_plan: Výhled z těchto výkazů sestavit nelze; je k tomu třeba výsledovka a rozvaha, která uvádí peníze. | No outlook can be made from these statements; it takes profit and loss, and a balance sheet that shows cash.
plan: Finanční plán | Financial plan
plan_is: "Plán je propočet z posledních výkazů za těchto předpokladů: | The plan is calculated from the latest statements, on these assumptions:"
loan_drawn: Žádaný úvěr ({amount:amount}) se čerpá na začátku plánu. Co z něj nespotřebují uvedené investice, splátky a provoz, zůstává na účtu. | The loan applied for ({amount:amount}) is drawn at the start. Whatever the stated investment, repayments and operations do not use stays in the bank.
planned_service: Plán dluhové služby | Planned debt service
planned_cover: Krytí splátek | Debt service cover
planned_cover_is: Krytí splátek v plánu je EBITDA po dani dělená úroky, splátkami a financováním, které chybělo na začátku roku. | Cover in the plan is EBITDA after tax, over interest, principal and any funding gap at the start of the year.
last_year: Na konci roku {year} činí úvěry {loans:amount} a vlastní kapitál {equity:amount}. | At the end of {year}, loans are {loans:amount} and equity is {equity:amount}.
largest_gap: Chybějící financování je nejvyšší na konci roku {year}, a to {amount:amount}. | The funding gap is largest at the end of {year}, at {amount:amount}.
no_gap: Na konci žádného roku peníze nechybějí. | No year ends short of cash.
planned_cash: Peníze na konci roku ({currency}) | Cash at the year's end ({currency})
both_cases: Peníze v plánu a ve špatném scénáři | Cash in the plan and in the bad case
both_cases_text: Záporná hodnota je částka, kterou by bylo třeba dofinancovat. Ani jeden scénář nepočítá s obnovením splacených úvěrů nebo s úspornými opatřeními. | A negative value is the amount that would need financing. Neither case counts on renewing repaid loans, or on savings.
company: Firma | The company
facts: Významné skutečnosti | Material facts
no_adverse_facts: Z dodaných výkazů žádná nepříznivá skutečnost neplyne. | The statements supplied show no adverse fact.
debt_service: Krytí dluhové služby | Debt service cover
no_cover: Krytí splátek z těchto výkazů určit nelze. | Debt service cover cannot be told from these statements.
loan: Žádaný úvěr | The loan applied for
loan_amount: Částka | Amount
loan_years: Splatnost | Term
loan_rate: Úroková sazba | Interest rate
loan_payment: Měsíční platba | Monthly payment
assumed: "{value} (předpoklad) | {value} (assumed)"
revolving: kontokorent, bez postupných splátek | overdraft, with no instalments
with_the_loan: Ukazatele bez žádaného úvěru a s ním | The measures without and with the loan
without_loan: Bez úvěru | Without
with_loan: S úvěrem | With
loan_basis: Ukazatele vycházejí z výkazů za {period} a nepočítají s výnosem z toho, co úvěr financuje. | The measures rest on the statements for {period}, and count no return on what the loan finances.
loan_untested: Výkazy za {period} k propočtu dopadu úvěru nestačí. | The statements for {period} are not enough to work out the loan's effect.
not_audited: Dokument je sestaven z výkazů a údajů, které dodal zadavatel. Není auditem a plán není závazkem firmy. | This document is compiled from the statements and facts supplied. It is no audit, and the plan is no undertaking by the company.
cash_ratios: Ukazatele z peněžních toků | Cash flow ratios
recommendations: Doporučený postup | Recommended steps
nothing_urgent: Z výkazů neplyne nic, co by bylo třeba naléhavě řešit. | The statements show nothing urgent to tackle.
about_sector: Odvětví | Sector
about_kind: Druh podnikání | Kind of business
about_registers: Insolvenční rejstřík ověřen | Insolvency register checked
sector: Srovnání s odvětvím | Against the sector
sector_year: Rok odvětví | Sector's year
sector_other_years: Čísla za odvětví jsou z jiné doby než výkazy, takže srovnání je jen hrubé. | The sector's figures and the statements are years apart, so the comparison is only rough.
own_sector_table: Čísla za odvětví dodal zadavatel. | The sector's figures were supplied with the statements.
sector_guessed: Odvětví není zadáno; je odhadnuto z výkazů. | The sector was not given, and is inferred from the statements.
first_year_without_sales: Na rok {year} vychází {result}. | For {year}, that gives {result}.
no_du_pont: Vlastní kapitál není kladný, takže jeho rentabilita ani její rozklad nedávají smysl. | Equity is not positive, so neither its return nor the analysis of it means anything.
