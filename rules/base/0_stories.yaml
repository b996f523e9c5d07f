# What an adviser would say first about each kind of business, and which textbook warnings that answers.
dormant:
  stage: diagnosis
  topic: operations
  severity: info
  swot: none
  story: 9
  when: [kind_dormant]
  excuses:
    - findings: [loss, half_capital_lost, roe_below_risk_free, profitability_declining, weak_cash_generation, undertaking_in_difficulty, distribution_barred, pari_rule_broken]
    - findings: [interest_cover_low, debt_beyond_cash_flow]
      when: [ready_money >= debt]
  title: Firma nepodniká | The company does not trade
  text:
    - Tržby jsou {total_sales} a výsledek {period_result}. Majetek je {total_assets}, dluhy {debt}. | Sales are {total_sales} and the result {period_result}. Assets are {total_assets}, and debts {debt}.
  advice:
    - say: Dokud firma existuje, musí podávat daňové přiznání a zveřejňovat závěrku. Pokud ji nevyužijete, zvažte prodej nebo likvidaci. | As long as it exists, it must file a tax return and publish its statements. If you will not use it, consider selling it or winding it up.
  partner: Nemá z čeho platit. Dodávejte jen proti platbě předem a sami předem neplaťte. | It has no income to pay from. Supply only against prepayment, and do not prepay.
  source: The kind of business
  fires: [{sales: 0, operating_result: -6, net_profit: -8, total_assets: 160}]
  quiet: [{sales: 900, operating_result: -6, net_profit: -8, total_assets: 160}]

lives_on_dividends:
  stage: diagnosis
  topic: profit
  severity: info
  swot: none
  story: 5
  when: [kind_holding]
  excuses:
    - findings: [roe_below_risk_free, profitability_declining, lends_to_owners, pari_rule_broken, growth_rule_broken]
    - findings: [loss, repeated_losses]
      when: [annual(period_result) > -0.01 * total_assets, ready_money >= outside_debt - annual(period_result)]
  title: Holding žije z dceřiných firem | The holding lives on its subsidiaries
  text:
    - Podíly a další finanční majetek tvoří {financial_fixed_assets / total_assets:whole_percent} aktiv. | Stakes and other investments are {financial_fixed_assets / total_assets:whole_percent} of its assets.
    - Na dividendách přinesly {either(share_income, investment_income):amount}; dluhy jsou {debt}. | They paid {either(share_income, investment_income):amount} in dividends; debts are {debt}.
  advice:
    - say: Nechte posoudit i výkazy dceřiných firem; dividendy vydrží jen tak dlouho jako jejich zisky. | Have the subsidiaries' statements analysed too; the dividends will last only as long as their profits.
  partner: Posuďte i dceřiné firmy; holding je jen tak silný jako ony. | Assess the subsidiaries too; a holding is only as strong as they are.
  source: The kind of business
  fires: [{financial_fixed_assets: 80, total_assets: 100, sales: 0, share_income: 6}]
  quiet: [{financial_fixed_assets: 10, total_assets: 100, sales: 150, share_income: 1}]

rent_covers_debt:
  stage: diagnosis
  topic: debt
  severity: strength
  story: 5
  when: [kind_landlord, debt_service_cover >= debt_service_cover.low]
  excuses: [{findings: [risk_rule_broken, undercapitalised, roe_below_risk_free, interest_cover_low, loss, repeated_losses]}]
  stake: financial_debt
  title: Nájemné pokryje splátky s rezervou | Rent covers the instalments with room to spare
  text:
    - Po nákladech a dani zbývá {cash_for_debt} ročně, úroky a splátky jsou {debt_service}. Krytí splátek (DSCR) je {debt_service_cover}; banky chtějí {debt_service_cover.low:count}. | After costs and tax {cash_for_debt} a year is left, and interest and instalments are {debt_service}. Debt service cover (DSCR) is {debt_service_cover}; banks want {debt_service_cover.low:count}.
    - Úvěry tvoří {loan_to_value:whole_percent} hodnoty nemovitostí (LTV). | Loans are {loan_to_value:whole_percent} of the property's value (LTV).
    - Účetní ztrátu {-period_result / (period_result < 0):amount} způsobily odpisy, které peníze nestojí. | The book loss of {-period_result / (period_result < 0):amount} comes from depreciation, which takes no cash.
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service_cover: 1.3}]
  quiet: [{is_landlord: 1, debt_service_cover: 1.1}, {debt_service_cover: 1.3}]

instalments_barely_covered:
  stage: diagnosis
  topic: debt
  severity: warning
  danger: 2
  story: 5.5
  when:
    - debt_service_cover < debt_service_cover.low
    - debt_service_cover >= 1
    - any: [kind_landlord, kind_holding, instalments > 0]
  excuses: [{findings: [risk_rule_broken, undercapitalised, roe_below_risk_free], when: [kind_landlord]}]
  explains: [interest_cover_low, cash_ratio_low]
  stake: debt_service
  title: Na splátky to stačí, ale rezerva je malá | The instalments are covered, but with little to spare
  text:
    - Po nákladech a dani zbývá {cash_for_debt} ročně, úroky a splátky jsou {debt_service}. Krytí splátek (DSCR) je {debt_service_cover}; banky chtějí {debt_service_cover.low:count}. | After costs and tax {cash_for_debt} a year is left, and interest and instalments are {debt_service}. Debt service cover (DSCR) is {debt_service_cover}; banks want {debt_service_cover.low:count}.
    - Úvěry tvoří {loan_to_value:whole_percent} hodnoty nemovitostí (LTV). | Loans are {loan_to_value:whole_percent} of the property's value (LTV).
  advice:
    - say: Držte na účtu rezervu na výpadek příjmů a na vyšší úrok. Každý procentní bod sazby stojí {financial_debt / 100:amount} ročně. | Keep a reserve for lost income and for a higher rate. Each point of interest costs {financial_debt / 100:amount} a year.
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service_cover: 1.1}, {instalments: 5, debt_service_cover: 1.1}]
  quiet: [{is_landlord: 1, debt_service_cover: 0.9}, {debt_service_cover: 1.1}]

instalments_not_covered:
  stage: diagnosis
  topic: debt
  severity: warning
  danger: 4
  story: 6
  when:
    - debt_service_cover < 1
    - any: [kind_landlord, kind_holding, instalments > 0]
  explains: [interest_cover_low, cash_ratio_low, debt_beyond_cash_flow, risk_rule_broken, undercapitalised, roe_below_risk_free]
  stake: debt_service
  title: Příjmy na splátky nestačí | Income falls short of the instalments
  text: instalments_barely_covered
  advice:
    - say: Ročně chybí {debt_service - cash_for_debt:amount}. Jednejte s bankou o delším splácení dřív, než splátku vynecháte. | The shortfall is {debt_service - cash_for_debt:amount} a year. Ask the bank for a longer term before you miss an instalment.
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service_cover: 0.9}]
  quiet: [{is_landlord: 1, debt_service_cover: 1.1}, {debt_service_cover: 0.9}]

property_heavily_mortgaged:
  topic: debt
  severity: warning
  danger: 2
  when: [loan_to_value > loan_to_value.high, kind_landlord]
  explains: [high_debt]
  stake: financial_debt - loan_to_value.high * property_worth
  title: Úvěry jsou vysoké proti hodnotě nemovitostí | Loans are high for the value of the property
  text:
    - Úvěry ({financial_debt}) tvoří {loan_to_value:whole_percent} hodnoty nemovitostí (LTV); banky půjčují zhruba do {loan_to_value.high:whole_percent}. | Loans ({financial_debt}) are {loan_to_value:whole_percent} of the property's value (LTV); banks lend up to about {loan_to_value.high:whole_percent}.
  advice:
    - when: [known(property_value) == 0]
      say: Nechte nemovitosti ocenit. Tržní cena bývá vyšší než účetní a banka počítá s ní. | Have the property valued. Its market value is often above the book value, and the bank goes by it.
    - say: Přebytky dávejte na mimořádné splátky, ať úvěr při refixaci projde. | Put any surplus towards early repayment, so that the loan passes its next review.
  source: Common lending practice
  fires: [{is_landlord: 1, loan_to_value: 0.85}]
  quiet: [{is_landlord: 1, loan_to_value: 0.6}, {loan_to_value: 0.85}]

# Next year's instalments are paid from next year's rent or dividends, and tenants' deposits roll over.
income_pays_short_debts:
  stage: diagnosis
  when:
    - any: [kind_landlord, kind_holding]
    - net_working_capital + either(principal_due, 0) + either(advances_received, 0) >= 0
  source: The kind of business
  fires: [{is_landlord: 1, net_working_capital: -10, instalments: 17}]
  quiet: [{is_landlord: 1, net_working_capital: -30, instalments: 17}]

income_services_debt:
  stage: diagnosis
  when:
    - any: [kind_landlord, kind_holding]
    - debt_service_cover >= 1
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service_cover: 1.1}]
  quiet: [{is_landlord: 1, debt_service_cover: 0.9}]

jobs_in_progress:
  stage: diagnosis
  topic: operations
  severity: info
  swot: none
  story: 4
  when: [kind_contractor, work_in_progress > 0.1 * total_assets]
  excuses:
    - findings: [high_debt, risk_rule_broken]
      when: [(debt - prepaid_jobs) / (total_assets - prepaid_jobs) <= debt_ratio.high]
    - findings: [current_ratio_low, quick_ratio_low, cash_ratio_low]
      when: [(current_receivables + ready_money) / (short_term_liabilities - prepaid_jobs) >= quick_ratio.low]
  stake: work_in_progress
  title: Velkou část majetku tvoří rozpracované zakázky | Much of the assets is jobs in progress
  text:
    - Je v nich {work_in_progress} a odběratelé na ně složili zálohy {advances_received}; obojí se posuzuje proti sobě. | They hold {work_in_progress}, and customers have paid advances of {advances_received}; the one is set against the other.
    - Tržby se účtují až při předání, proto rozhodují výkony včetně rozpracovaných zakázek. | Sales are booked only on handover, so what counts is output, with the jobs in progress.
    - Výkony jsou {total_output}, předtím {prev(total_output)} ({volume_growth:change}). | Output is {total_output}, after {prev(total_output)} ({volume_growth:change}).
  advice:
    - say: U každé zakázky hlídejte, zda zálohy stačí na její dokončení, a neplaťte z nich jiné výdaje. | Check for each job that its advances will see it finished, and do not spend them on anything else.
  partner: Zisk závisí na ocenění rozpracovaných zakázek. Zeptejte se na ty největší. | The profit depends on how jobs in progress are valued. Ask about the largest.
  source: The kind of business
  fires: [{sales: 150, work_in_progress: 36, inventories: 38, advances_received: 40, total_assets: 100}]
  quiet: [{sales: 150, work_in_progress: 8, inventories: 38, advances_received: 40, total_assets: 100}]

financing_customers_jobs:
  stage: diagnosis
  topic: liquidity
  severity: warning
  danger: 1.5
  story: 4.5
  when:
    - work_in_progress - either(advances_received, 0) > 0.15 * total_assets
    - kind_contractor
    - any: [quick_ratio_low, cash_ratio_low, profit_without_cash]
  explains: [quick_ratio_low, cash_ratio_low, profit_without_cash]
  stake: work_in_progress - either(advances_received, 0)
  title: Zakázky firma financuje za odběratele | The company finances its customers' jobs
  text:
    - Zálohy nekryjí {work_in_progress - either(advances_received, 0):amount} z rozpracovaných zakázek a na účtech je {ready_money}. | Advances leave {work_in_progress - either(advances_received, 0):amount} of jobs in progress uncovered, and cash is {ready_money}.
  advice:
    - say: Fakturujte po etapách a u nových zakázek žádejte zálohu. | Invoice by stages, and ask for an advance on new jobs.
  source: This project's judgement
  fires: [{is_contractor: 1, work_in_progress: 40, advances_received: 5, total_assets: 100, quick_ratio: 0.5}]
  quiet: [{is_contractor: 1, work_in_progress: 40, advances_received: 35, total_assets: 100, quick_ratio: 0.5}]

fast_growth:
  stage: diagnosis
  when: [volume_growth > 0.25, annual(business_volume) > 0.5 * total_assets]
  unless: [kind_holding, kind_dormant]
  source: This project's judgement
  fires: [{sales: [100, 150], total_assets: 100}]
  quiet: [{sales: [100, 115], total_assets: 100}, {sales: [1, 5], total_assets: 100}]

growth_eats_cash:
  stage: diagnosis
  topic: liquidity
  severity: warning
  danger: 3
  story: 6
  when:
    - fast_growth
    - trade_working_capital - prev(trade_working_capital) > max(annual(gross_cash_flow), 0.03 * total_assets)
    - gross_cash_flow > 0
    - any: [cash_ratio_low, quick_ratio_low, high_debt]
  explains:
    [growth_outruns_financing, profit_without_cash, inventory_outgrows_sales, receivables_outgrow_sales, liquidity_tied_in_inventory,
     high_debt, risk_rule_broken, current_ratio_low, quick_ratio_low, cash_ratio_low, suppliers_as_bank]
  stake: trade_working_capital - prev(trade_working_capital)
  title: Firma rychle roste a růst spotřebovává peníze | The company is growing fast, and the growth eats cash
  text:
    - Obrat vzrostl o {volume_growth:whole_percent} na {business_volume} a zisk je {period_result}. | Turnover grew {volume_growth:whole_percent} to {business_volume}, and the profit is {period_result}.
    - Zásoby a pohledávky, které nekryjí dodavatelé ani zálohy, ale vážou o {trade_working_capital - prev(trade_working_capital):amount} víc. Dluhy jsou {debt} (předtím {prev(debt)}) a na účtech zbývá {ready_money}. | But stock and receivables that suppliers and advances do not cover tie up {trade_working_capital - prev(trade_working_capital):amount} more. Debts are {debt} ({prev(debt)} before), and {ready_money} is left in the bank.
  advice:
    - say: Zisk nechte ve firmě a na další růst si peníze zajistěte předem. | Keep the profit in the company, and secure the money for further growth first.
  source: Overtrading; thresholds are this project's judgement
  fires: [{sales: [100, 180], total_assets: 60, trade_working_capital: [10, 30], gross_cash_flow: 6, cash_ratio: 0.05}]
  quiet: [{sales: [100, 180], total_assets: 60, trade_working_capital: [10, 14], gross_cash_flow: 6, cash_ratio: 0.05}]

growing_fast:
  stage: diagnosis
  topic: profit
  severity: strength
  danger: 2
  story: 3
  when: [fast_growth, operating_result > 0, period_result > 0, annual(operating_result) > prev(annual(operating_result))]
  unless: [growth_eats_cash, growth_outruns_financing, profit_from_one_offs, recovery]
  explains: [profitable_growth]
  stake: business_volume - prev(business_volume)
  title: Firma rychle roste | The company is growing fast
  text:
    - Obrat vzrostl o {volume_growth:whole_percent} na {business_volume}, provozní zisk z {prev(operating_result)} na {operating_result}. | Turnover grew {volume_growth:whole_percent} to {business_volume}, and operating profit from {prev(operating_result)} to {operating_result}.
  source: This project's judgement
  fires: [{sales: [100, 150], total_assets: 100, operating_result: [8, 13], net_profit: 9}]
  quiet: [{sales: [100, 150], total_assets: 100, operating_result: [8, 6], net_profit: 4}]
