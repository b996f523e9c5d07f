profit_from_one_offs:
  stage: diagnosis
  topic: profit
  severity: warning
  danger: 2.5
  story: 5
  when: [net_profit >= 0, one_off_profit > 0, profit_before_tax - one_off_profit < 0]
  unless: [kind_dormant]
  explains: [roe_below_risk_free, profitability_declining, thin_margin, operations_lose_money, growth_without_profit]
  stake: 3 * (one_off_profit - profit_before_tax)
  title: Zisk stojí na jednorázových položkách | The profit rests on one-offs
  text:
    - Prodej majetku, rozpuštěné rezervy a jiné jednorázové položky přinesly {one_off_profit}. Bez nich by místo zisku {profit_before_tax} před zdaněním byla ztráta {-ordinary_profit}. | Asset sales, released provisions and other one-offs brought {one_off_profit}. Without them the profit of {profit_before_tax} before tax would be a loss of {-ordinary_profit}.
  advice:
    - say: Příště musí na zisk vydělat běžný provoz. Projděte ceny a největší náklady. | Next time ordinary operations must earn the profit. Review prices and the largest costs.
  source: Quality of earnings
  fires: [{net_profit: 8, profit_before_tax: 10, one_off_gains: 15}]
  quiet: [{net_profit: 8, profit_before_tax: 10, one_off_gains: 5}]

profit_not_from_sales:
  stage: diagnosis
  topic: profit
  severity: warning
  danger: 2
  story: 4.5
  when:
    - net_profit > 0
    - either(sundry_operating_revenues, other_operating_revenues) > 0.1 * total_sales
    - either(sundry_operating_revenues, other_operating_revenues) - either(sundry_operating_costs, other_operating_costs, 0) > profit_before_tax
  unless: [profit_from_one_offs, operations_lose_money, kind_holding, kind_dormant]
  stake: either(sundry_operating_revenues, other_operating_revenues)
  title: Zisk nepochází z tržeb | The profit does not come from sales
  text:
    - Ostatní provozní výnosy, typicky dotace, náhrady nebo odpuštěné dluhy, jsou {either(sundry_operating_revenues, other_operating_revenues):amount}. Zisk před zdaněním je jen {profit_before_tax}, takže bez nich by firma prodělala. | Other operating income, typically subsidies, compensation or debts forgiven, is {either(sundry_operating_revenues, other_operating_revenues):amount}. Profit before tax is only {profit_before_tax}, so without it the company would have made a loss.
  advice:
    - say: Ověřte, které z ostatních výnosů se budou opakovat, a s dalšími v plánu nepočítejte. | Check which of the other income will recur, and leave the rest out of your plans.
  partner: V příloze závěrky zjistěte, co tyto výnosy jsou a zda se budou opakovat. | Find in the notes what this income is, and whether it will recur.
  source: Quality of earnings
  fires: [{net_profit: 4, profit_before_tax: 5, sundry_operating_revenues: 20, sales: 100}]
  quiet: [{net_profit: 4, profit_before_tax: 5, sundry_operating_revenues: 20, sundry_operating_costs: 18, sales: 100}]

operations_lose_money:
  stage: diagnosis
  topic: profit
  severity: warning
  story: 5
  when: [operating_result < 0, net_profit >= 0]
  unless: [kind_holding, kind_dormant]
  explains: [margin_erosion, costs_outpace_sales, thin_margin, roe_below_risk_free]
  stake: -3 * operating_result
  effect: -operating_result
  title: Samotný provoz prodělává | Operations themselves lose money
  text:
    - Firma je v zisku jen díky výnosům mimo provoz. Ten skončil ztrátou {-operating_result}. | The company is in profit only thanks to income from outside operations, which lost {-operating_result}.
  causes: costs
  advice:
    - say: Spočítejte marži po zakázkách a zákaznících, ať se provoz zaplatí sám. | Work out the margin by job and by customer, so that operations pay for themselves.
  source: Quality of earnings
  fires: [{operating_result: -5, net_profit: 2}]
  quiet: [{operating_result: 5, net_profit: 2}]

roe_below_risk_free:
  topic: profit
  severity: warning
  when: [roe < risk_free_rate]
  explains: [thin_margin]
  stake: 2 * (risk_free_rate - roe) * equity
  title: Vlastníci vydělávají méně než na státních dluhopisech | The owners earn less than on government bonds
  text:
    - Jejich kapitál ({equity}) vynesl {roe}; dluhopisy bez rizika nesly {risk_free_rate}. | Their capital ({equity}) returned {roe}; risk-free bonds yielded {risk_free_rate}.
  advice:
    - say: Aby se dluhopisům vyrovnala, musí firma po zdanění vydělat o {(risk_free_rate - roe) * equity:amount} ročně víc. | To match the bonds, the company must earn {(risk_free_rate - roe) * equity:amount} a year more after tax.
  partner: Pro vás to samo o sobě riziko není, ale vlastníci mohou ztratit chuť firmu držet. | That alone is no risk to you, but the owners may lose interest in the company.
  source: Ten-year government bond yield (OECD)
  fires: [{roe: 0.01, risk_free_rate: 0.03}]
  quiet: [{roe: 0.05, risk_free_rate: 0.03}, {net_profit: -5, equity: -10}]

thin_margin:
  topic: profit
  severity: info
  swot: weakness
  when: [net_margin < 0.01, net_margin >= 0]
  unless: [kind_holding, kind_dormant]
  stake: total_sales / 100
  title: Od ztráty dělí firmu málo | The company is close to a loss
  text:
    - Z tržeb zůstane jako zisk jen {net_margin}. | Only {net_margin} of sales remains as profit.
  advice:
    - say: Zdražení o jedno procento přidá {annual(total_sales) / 100:amount} ročně. | A price rise of one percent adds {annual(total_sales) / 100:amount} a year.
  source: This project's judgement
  fires: [{net_margin: 0.005}]
  quiet: [{net_margin: 0.03}, {net_margin: -0.01}]

sales_falling:
  topic: profit
  severity: warning
  swot: threat
  story: 1.5
  when: [volume_growth < -0.1]
  unless: [kind_holding, kind_dormant]
  explains: [growth_rule_broken, margin_erosion, profitability_declining]
  stake: prev(annual(value_added)) * -volume_growth
  title: Tržby klesly | Sales have fallen
  text:
    - Obrat spadl o {-volume_growth}, z {prev(business_volume)} na {business_volume}. Mzdy, nájmy a splátky tak rychle neklesají. | Turnover fell {-volume_growth}, from {prev(business_volume)} to {business_volume}. Wages, rents and repayments do not fall as fast.
  advice:
    - when: [kind_landlord]
      say: Obsaďte volné prostory, zvyšte nájemné o inflaci a jednejte o nižším úroku. | Let any empty space, raise rents with inflation, and negotiate a lower rate.
    - say: Zjistěte, zda odešel zákazník, nebo klesl celý trh, a přizpůsobte tomu stálé náklady. | Find out whether a customer left or the whole market fell, and fit fixed costs to that.
  source: This project's judgement
  fires: [{sales: [100, 80]}]
  quiet: [{sales: [100, 95]}]

recovery:
  topic: profit
  severity: strength
  danger: 2
  story: 4
  when: [period_result > 0, prev(period_result) < 0]
  unless: [profit_from_one_offs, operations_lose_money, profit_not_from_sales, kind_dormant]
  stake: period_result - prev(period_result)
  title: Firma se vrátila k zisku | The company is back in profit
  text:
    - Po ztrátě {-prev(period_result)} vydělala {period_result}. | After a loss of {-prev(period_result)} it earned {period_result}.
    - Obrat je {business_volume}, předtím {prev(business_volume)} ({volume_growth:change}). | Turnover is {business_volume}, after {prev(business_volume)} ({volume_growth:change}).
  source: Definition
  fires: [{net_profit: [-5, 3]}]
  quiet: [{net_profit: [5, 3]}]

high_return:
  topic: profit
  severity: strength
  danger: 2
  when: [roe > risk_free_rate + 0.08, roa_after_tax > 0.06]
  unless: [profit_from_one_offs, operations_lose_money, profit_not_from_sales]
  stake: 3 * period_result
  title: Firma dobře vydělává | The company earns well
  text:
    - Zisk {period_result} znamená roční výnos {roe} z vlastního kapitálu; státní dluhopisy nesly {risk_free_rate}. | The profit of {period_result} is a yearly return of {roe} on equity; government bonds yielded {risk_free_rate}.
  source: This project's judgement
  fires: [{roe: 0.2, risk_free_rate: 0.03, roa_after_tax: 0.1}]
  quiet: [{roe: 0.2, risk_free_rate: 0.03, roa_after_tax: 0.02}]

profitable_growth:
  topic: profit
  severity: strength
  when: [sales_growth > 0.08, operating_margin >= prev(operating_margin), operating_result > 0, net_profit > 0]
  unless: [profit_from_one_offs, kind_contractor, kind_holding]
  stake: 3 * (operating_result - prev(operating_result))
  title: Firma roste, a se ziskem | The company is growing profitably
  text:
    - Tržby vzrostly o {sales_growth} a provozní marže je {operating_margin} tržeb (předtím {prev(operating_margin)}). | Sales grew {sales_growth}, and the operating margin is {operating_margin} of sales (it was {prev(operating_margin)}).
  source: This project's judgement
  fires: [{sales: [100, 120], operating_result: [10, 13], net_profit: 9}]
  quiet: [{sales: [100, 120], operating_result: [10, 11], net_profit: 9}]
