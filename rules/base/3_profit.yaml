loss:
  topic: profit
  severity: warning
  danger: 3
  when: [period_result < 0]
  explains: [roe_below_risk_free, profitability_declining, interest_cover_low, weak_cash_generation, margin_erosion, costs_outpace_sales, thin_margin, profit_without_cash, profit_from_one_offs, profit_not_from_sales, operations_lose_money]
  stake: -3 * period_result
  effect: -period_result
  title: Firma je ve ztrátě | The company made a loss
  text:
    - Prodělala {-period_result}. | It lost {-period_result}.
    - Provozní výsledek je {operating_result}, finanční {financial_result}. | The operating result is {operating_result}, and the financial result {financial_result}.
  causes: costs
  advice:
    - when: [kind_landlord]
      say: Obsaďte volné prostory, zvyšte nájemné o inflaci a jednejte o nižším úroku. | Let any empty space, raise rents with inflation, and negotiate a lower rate.
    - when: [kind_holding]
      say: Projděte s dceřinými firmami, kolik mohou vyplácet, a přizpůsobte tomu náklady a úroky holdingu. | Go through with the subsidiaries what they can pay out, and fit the holding's costs and interest to that.
    - say: Zjistěte, které zakázky nebo činnosti prodělávají, a spočítejte, na jak dlouho vystačí peníze. | Find which jobs or activities lose money, and work out how long cash will last.
  source: Definition
  fires: [{net_profit: -1}, {current_year_result: -1}]
  quiet: [{net_profit: 0}]

repeated_losses:
  stage: diagnosis
  topic: profit
  severity: warning
  danger: 4
  when: [loss, prev(period_result) < 0]
  unless: [kind_dormant]
  explains: [loss]
  stake: -3 * period_result - prev(period_result)
  effect: -period_result
  title: Ztráta se opakuje | Losses are recurring
  text:
    - Firma prodělala {-period_result} a o období dřív {-prev(period_result)}. | The company lost {-period_result}, and {-prev(period_result)} the period before.
  causes: costs
  advice:
    - when: [kind_landlord]
      say: Obsaďte volné prostory, zvyšte nájemné o inflaci a jednejte o nižším úroku. | Let any empty space, raise rents with inflation, and negotiate a lower rate.
    - when: [kind_holding]
      say: Projděte s dceřinými firmami, kolik mohou vyplácet, a přizpůsobte tomu náklady a úroky holdingu. | Go through with the subsidiaries what they can pay out, and fit the holding's costs and interest to that.
    - say: Připravte plán ozdravení a ukončete činnosti, které prodělávají. | Draw up a recovery plan, and end the activities that lose money.
  source: Definition
  fires: [{net_profit: [-1, -2]}]
  quiet: [{net_profit: [1, -2]}, {net_profit: -2}]

deep_losses:
  stage: diagnosis
  topic: profit
  severity: warning
  danger: 6
  story: 6
  when: [repeated_losses, -net_profit > 0.2 * total_sales, prev(-net_profit - 0.2 * total_sales) > 0, either(gross_cash_flow, net_profit) < 0]
  unless: [kind_holding]
  explains: [repeated_losses, loss]
  stake: -3 * period_result - prev(period_result)
  effect: -period_result
  title: Firma už druhé období těžce prodělává | The company has lost heavily for a second period
  text:
    - Prodělala {-period_result} při tržbách {total_sales}; předtím {-prev(period_result)} při tržbách {prev(total_sales)}. | It lost {-period_result} on sales of {total_sales}; before, {-prev(period_result)} on sales of {prev(total_sales)}.
    - Tímto tempem peníze vystačí na {runway_months}. | At this rate cash will last {runway_months}.
  causes: costs
  advice:
    - say: Ukončete činnosti, které prodělávají, nebo si zajistěte, kdo bude ztrátu platit. | End the activities that lose money, or secure someone to fund the loss.
  source: This project's judgement
  fires: [{net_profit: [-30, -35], sales: 100}]
  quiet: [{net_profit: [-3, -35], sales: 100}]

seasonal_loss:
  stage: diagnosis
  topic: profit
  severity: info
  swot: none
  story: 3
  when: [period_result < 0, months < 12, twelve_month_profit > 0, "either(prev(period_result), -1) < 0"]
  excuses: [{findings: [loss, interest_cover_low, weak_cash_generation, debt_beyond_cash_flow, risk_score_high, models_warn, deep_losses, repeated_losses, roe_below_risk_free]}]
  title: Ztráta od začátku roku je zřejmě sezónní | The loss so far this year is probably seasonal
  text:
    - Za {months:months} firma prodělala {-period_result}, ale za posledních dvanáct měsíců vydělala před zdaněním {twelve_month_profit}. | In {months:months} the company lost {-period_result}, but over the last twelve months it earned {twelve_month_profit} before tax.
  source: The last twelve months
  fires: [{net_profit: -5, months: 3, twelve_month_profit: 20}]
  quiet: [{net_profit: -5, months: 3, twelve_month_profit: -2}, {net_profit: -5, months: 3}]

too_early_to_tell:
  stage: diagnosis
  topic: data
  severity: info
  swot: none
  story: 3
  when: [period_result < 0, months < 6, known(twelve_month_profit) == 0]
  excuses: [{findings: [interest_cover_low, weak_cash_generation, debt_beyond_cash_flow, risk_score_high, models_warn, deep_losses, repeated_losses, roe_below_risk_free]}]
  title: Z tak krátkého období nelze soudit na celý rok | So short a period says little about the year
  text:
    - Výkazy pokrývají jen {months:months}, takže ztráta může být sezónní. Ukáže to srovnání se stejným obdobím loni. | The statements cover only {months:months}, so the loss may be seasonal. The same period of last year would show it.
  source: This project's judgement
  fires: [{net_profit: -5, months: 3}]
  quiet: [{net_profit: -5, months: 6}]

profitability_declining:
  topic: profit
  severity: warning
  when: [roa < prev(roa), prev(roa) < prev(prev(roa))]
  stake: 3 * (prev(prev(roa)) - roa) * total_assets
  effect: (prev(prev(roa)) - roa) * total_assets * months / 12
  title: Ziskovost klesá už druhé období | Profitability has fallen for two periods running
  text:
    - Výnos majetku (ROA) klesl z {prev(prev(roa))} přes {prev(roa)} na {roa}. | The return on assets (ROA) fell from {prev(prev(roa))} through {prev(roa)} to {roa}.
  causes: costs_over_two_periods
  advice:
    - when: [kind_landlord]
      say: Obsaďte volné prostory, zvyšte nájemné o inflaci a jednejte o nižším úroku. | Let any empty space, raise rents with inflation, and negotiate a lower rate.
    - when: [kind_holding]
      say: Projděte s dceřinými firmami, kolik mohou vyplácet, a přizpůsobte tomu náklady a úroky holdingu. | Go through with the subsidiaries what they can pay out, and fit the holding's costs and interest to that.
    - say: Projděte ceny a největší náklady. Každý procentní bod marže je {annual(total_sales) / 100:amount} ročně. | Review prices and the largest costs. Each point of margin is {annual(total_sales) / 100:amount} a year.
  source: Trend of ROA
  fires: [{roa: [0.1, 0.08, 0.06]}]
  quiet: [{roa: [0.08, 0.1, 0.06]}, {roa: [0.1, 0.08]}]

costs_outpace_sales:
  stage: diagnosis
  topic: profit
  severity: warning
  when: [volume_growth > 0, annual(operating_result) < prev(annual(operating_result))]
  unless: [kind_holding, kind_dormant]
  explains: [margin_erosion, wages_outrun_value_added]
  stake: 3 * (prev(volume_margin) - volume_margin) * business_volume
  effect: (prev(volume_margin) - volume_margin) * business_volume
  title: Tržby rostou, ale provoz vydělává méně | Sales are up, but operations earn less
  text:
    - Obrat vzrostl o {volume_growth}, provozní výsledek klesl z {prev(operating_result)} na {operating_result}. | Turnover grew {volume_growth}, and the operating result fell from {prev(operating_result)} to {operating_result}.
  causes: costs
  advice:
    - say: Promítněte vyšší náklady do cen. Návrat k dřívější marži má hodnotu {(prev(volume_margin) - volume_margin) * annual(business_volume):amount} ročně. | Pass higher costs on in prices. Regaining the earlier margin is worth {(prev(volume_margin) - volume_margin) * annual(business_volume):amount} a year.
  source: Comparison of sales and the operating result
  fires: [{sales: [100, 110], operating_result: [10, 8]}]
  quiet: [{sales: [100, 90], operating_result: [10, 8]}, {sales: [100, 110], operating_result: [10, 11]}]

growth_without_profit:
  stage: diagnosis
  topic: profit
  severity: warning
  danger: 1.2
  when:
    - profitability_declining
    - annual(total_sales) > prev(prev(annual(total_sales)))
    - annual(operating_result) < prev(prev(annual(operating_result)))
    - operating_result > 0
  unless: [kind_holding]
  explains: [profitability_declining, costs_outpace_sales, margin_erosion, wages_outrun_value_added, thin_margin]
  stake: 3 * (prev(prev(operating_margin)) - operating_margin) * total_sales
  effect: (prev(prev(volume_margin)) - volume_margin) * business_volume
  title: Firma prodává víc, ale vydělává méně | The company sells more but earns less
  text:
    - Tržby za dva roky vzrostly o {annual(total_sales) / prev(prev(annual(total_sales))) - 1:whole_percent}, provozní zisk klesl o {1 - annual(operating_result) / prev(prev(annual(operating_result))):whole_percent}. | In two years sales grew {annual(total_sales) / prev(prev(annual(total_sales))) - 1:whole_percent} and operating profit fell {1 - annual(operating_result) / prev(prev(annual(operating_result))):whole_percent}.
  causes: costs_over_two_periods
  advice:
    - say: Projděte ceny a největší náklady. Každý procentní bod marže je {annual(total_sales) / 100:amount} ročně. | Review prices and the largest costs. Each point of margin is {annual(total_sales) / 100:amount} a year.
  source: Trend of ROA, read with sales
  fires: [{roa: [0.1, 0.08, 0.06], sales: [100, 110, 120], operating_result: [10, 8, 6]}]
  quiet: [{roa: [0.1, 0.08, 0.06], sales: [100, 90, 80], operating_result: [10, 8, 6]}]

margin_erosion:
  topic: profit
  severity: warning
  when: [prev(volume_margin) - volume_margin > 0.02, volume_margin < 0.8 * prev(volume_margin), prev(volume_margin) > 0]
  unless: [kind_holding, kind_dormant]
  explains: [wages_outrun_value_added]
  stake: 3 * (prev(volume_margin) - volume_margin) * business_volume
  effect: (prev(volume_margin) - volume_margin) * business_volume
  title: Marže se ztenčuje | The margin is eroding
  text:
    - Provozní marže klesla z {prev(volume_margin)} na {volume_margin} tržeb. | The operating margin fell from {prev(volume_margin)} to {volume_margin} of sales.
  causes: costs
  advice:
    - say: Návrat k dřívější marži má hodnotu {(prev(volume_margin) - volume_margin) * annual(business_volume):amount} ročně. Začněte u cen. | Regaining the earlier margin is worth {(prev(volume_margin) - volume_margin) * annual(business_volume):amount} a year. Start with prices.
  source: This project's judgement
  fires: [{operating_margin: [0.1, 0.05]}]
  quiet: [{volume_margin: [0.1, 0.09]}]

wages_outrun_value_added:
  topic: profit
  severity: warning
  when: [personnel_to_value_added - prev(personnel_to_value_added) > 0.05, personnel_to_value_added > 0.6, personnel_costs > prev(personnel_costs)]
  stake: 3 * (personnel_to_value_added - prev(personnel_to_value_added)) * value_added
  title: Mzdy rostou rychleji než to, co lidé vytvoří | Wages are growing faster than what people produce
  text:
    - Osobní náklady spotřebují {personnel_to_value_added:whole_percent} přidané hodnoty, předtím {prev(personnel_to_value_added):whole_percent}. Na odpisy a zisk zbývá méně. | Personnel costs take {personnel_to_value_added:whole_percent} of value added, up from {prev(personnel_to_value_added):whole_percent}. Less is left for depreciation and profit.
  advice:
    - say: Další růst mezd spojte s produktivitou. Proti dřívějšímu poměru stojí navíc {(personnel_to_value_added - prev(personnel_to_value_added)) * value_added:amount}. | Tie further pay rises to productivity. Against the earlier ratio, staff cost {(personnel_to_value_added - prev(personnel_to_value_added)) * value_added:amount} more.
  source: This project's judgement
  fires: [{personnel_costs: [60, 75], value_added: [100, 102]}]
  quiet: [{personnel_costs: [60, 75], value_added: [100, 125]}]
