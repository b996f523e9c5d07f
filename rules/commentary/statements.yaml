# Every reader may see these, a bank too: they state facts and give no advice.
overview:
  - first:
      - {when: [total_sales == 0], say: Tržby firma neměla. | The company had no sales.}
      - {figure: total_sales, ending: y}
  - first:
      - when: [period_result < 0, prev(period_result) < 0]
        say: Firma skončila znovu ve ztrátě, a to {-period_result} (předtím {-prev(period_result)}). | The company made another loss, of {-period_result} (it was {-prev(period_result)}).
      - when: [period_result < 0]
        say: Firma skončila ve ztrátě {-period_result}. | The company made a loss of {-period_result}.
      - when: [period_result > 0, prev(period_result) < 0]
        say: Po ztrátě {-prev(period_result)} firma vydělala {period_result}. | After a loss of {-prev(period_result)}, the company earned {period_result}.
      - {figure: period_result, subject: Čistý zisk | Net profit}
  - first:
      - when: [equity < 0]
        say: Majetek má účetní hodnotu {total_assets} a závazky ji převyšují o {-equity}. | The assets have a book value of {total_assets}, and liabilities exceed it by {-equity}.
      - say: Majetek má účetní hodnotu {total_assets} a vlastní kapitál z něj kryje {equity_ratio}. | The assets have a book value of {total_assets}, of which equity covers {equity_ratio}.
  - say: Peníze na konci období činily {ready_money}. | Cash at the end of the period was {ready_money}.

assets:
  - {figure: total_assets, subject: Aktiva | Total assets, ending: a, tell: [why, course]}
  - first:
      - when: [fixed_assets == 0]
        say: Dlouhodobý majetek firma nemá. | The company has no fixed assets.
      - when: [fixed_asset_share > 0.5]
        say: Převažuje dlouhodobý majetek ({fixed_asset_share} aktiv). | Fixed assets prevail, at {fixed_asset_share} of the total.
      - when: [current_assets / total_assets >= 0.5]
        say: Převažují oběžná aktiva ({current_assets / total_assets:percent} celku). | Current assets prevail, at {current_assets / total_assets:percent} of the total.
  - first:
      - when: [inventories > current_assets / 2]
        say: Většinu oběžných aktiv tvoří zásoby ({inventories}). | Most of the current assets are inventories ({inventories}).
      - when: [current_receivables > current_assets / 2]
        say: Většinu oběžných aktiv tvoří pohledávky ({current_receivables}). | Most of the current assets are receivables ({current_receivables}).
      - when: [ready_money > current_assets / 2]
        say: Většinu oběžných aktiv tvoří peníze ({ready_money}). | Most of the current assets are cash ({ready_money}).
  - when: [related_receivables > 0.05 * total_assets]
    say: Vlastníci a spřízněné firmy dluží firmě {related_receivables}. | Owners and related companies owe the company {related_receivables}.
  - say: Z pořizovací ceny budov a strojů je odepsáno {asset_wear}. | Of the cost of buildings and machines, {asset_wear} is written off.

liabilities:
  - {figure: equity, tell: [course]}
  - when: [abs(equity - opening(equity) - period_result) > 0.01 * total_assets, equity - opening(equity) < period_result]
    say: Mimo výsledek hospodaření z vlastního kapitálu ubylo {opening(equity) + period_result - equity:amount}, což bývají výplaty vlastníkům nebo přecenění. | Apart from the result, equity lost {opening(equity) + period_result - equity:amount}, which usually means payouts or revaluation.
  - when: [abs(equity - opening(equity) - period_result) > 0.01 * total_assets, equity - opening(equity) > period_result]
    say: Mimo výsledek hospodaření do vlastního kapitálu přibylo {equity - opening(equity) - period_result:amount}, což bývají vklady vlastníků nebo přecenění. | Apart from the result, equity gained {equity - opening(equity) - period_result:amount}, which usually means contributions or revaluation.
  - {figure: liabilities, ending: y, tell: [why]}
  - when: [debt > 0]
    say: Do roka je splatných {short_term_liabilities / debt:percent} dluhů. | Of all debts, {short_term_liabilities / debt:percent} fall due within a year.
  - first:
      - when: [financial_debt > 0]
        say: Úvěry a jiné finanční dluhy činí {financial_debt}. | Loans and other financial debt come to {financial_debt}.
      - when: [financial_debt == 0]
        say: Bankovní úvěry firma nemá. | The company has no bank loans.
  - when: [related_debt > 0.05 * total_assets]
    say: Vlastníkům a spřízněným firmám dluží {related_debt}. | It owes {related_debt} to its owners and related companies.

structure:
  - {figure: fixed_asset_share, subject: Podíl stálých aktiv | The share of fixed assets, over: history}
  - {figure: equity_ratio, subject: Podíl vlastního kapitálu | The share of equity, over: history}
  - first:
      - when: [fixed_assets > 0, golden_balance_margin >= 0]
        say: Dlouhodobé zdroje kryjí celý dlouhodobý majetek a na provoz z nich zbývá {golden_balance_margin}. | Long-term capital covers all fixed assets, and leaves {golden_balance_margin} for operations.
      - when: [fixed_assets > 0, long_term_capital > 0]
        say: Dlouhodobé zdroje kryjí jen {long_term_capital_to_fixed_assets:percent} dlouhodobého majetku; zbytek financují krátkodobé zdroje. | Long-term capital covers only {long_term_capital_to_fixed_assets:percent} of fixed assets; short-term money finances the rest.

income:
  - first:
      - {when: [total_sales == 0], say: Tržby firma neměla. | The company had no sales.}
      - {when: [sales_goods > total_sales / 10, sales_goods < 0.9 * total_sales], figure: total_sales, ending: y, tell: [why, course]}
      - {figure: total_sales, ending: y, tell: [course]}
  - first:
      - when: [cost_of_goods > 0.4 * operating_costs]
        say: Největším nákladem je nákup zboží, který spotřebuje {cost_of_goods / total_sales:percent} tržeb. | The largest cost is goods for resale, at {cost_of_goods / total_sales:percent} of sales.
      - when: [personnel_costs > production_consumption]
        say: Osobní náklady spotřebují {personnel_costs / total_sales:percent} tržeb, víc než nákupy materiálu a služeb ({production_consumption / total_sales:percent}). | Personnel costs take {personnel_costs / total_sales:percent} of sales, more than materials and services do ({production_consumption / total_sales:percent}).
      - say: Nákupy materiálu, zboží a služeb spotřebují {production_consumption / total_sales:percent} tržeb a osobní náklady {personnel_costs / total_sales:percent}. | Materials, goods and services take {production_consumption / total_sales:percent} of sales, and personnel costs {personnel_costs / total_sales:percent}.
  - {figure: operating_result, subject: Provozní výsledek | The operating result}
  - when: [one_off_profit > 0.2 * abs(profit_before_tax)]
    say: Jednorázové položky, jako je prodej majetku nebo rozpuštění rezerv, přinesly {one_off_profit}; bez nich by výsledek před zdaněním byl {ordinary_profit}. | One-off items, such as asset sales or released provisions, brought {one_off_profit}; without them the result before tax would be {ordinary_profit}.
  - first:
      - when: [net_profit < 0]
        say: Po finančním výsledku a dani vychází ztráta {-net_profit}. | After the financial result and tax, the loss is {-net_profit}.
      - say: Po finančním výsledku a dani zbývá zisk {net_profit}. | After the financial result and tax, the profit is {net_profit}.

sales_and_profit:
  - {figure: total_sales, ending: y, over: all}
  - {figure: net_profit, subject: Výsledek po zdanění | The result after tax, over: all, tell: [course]}
  - first:
      - when: [sales_growth > 0.01, net_profit < prev(net_profit)]
        say: V posledním roce se růst tržeb do výsledku nepromítl. | In the last year, higher sales did not reach the result.
      - when: [sales_growth < -0.01, net_profit > prev(net_profit)]
        say: V posledním roce se výsledek zlepšil i při nižších tržbách. | In the last year the result improved even on lower sales.

profit_change:
  - {figure: net_profit, subject: Výsledek po zdanění | The result after tax, tell: [why]}
  - first:
      - when: [sales_growth > 0, operating_costs / prev(operating_costs) > total_sales / prev(total_sales) + 0.002]
        say: Provozní náklady ({operating_costs / prev(operating_costs) - 1:change}) rostly rychleji než tržby ({total_sales / prev(total_sales) - 1:change}). | Operating costs ({operating_costs / prev(operating_costs) - 1:change}) grew faster than sales ({total_sales / prev(total_sales) - 1:change}).
      - say: Tržby se změnily o {total_sales / prev(total_sales) - 1:change}, provozní náklady o {operating_costs / prev(operating_costs) - 1:change}. | Sales changed by {total_sales / prev(total_sales) - 1:change}, and operating costs by {operating_costs / prev(operating_costs) - 1:change}.

cash_statement:
  - first:
      - when: [cash_flow >= 0]
        say: Provoz přinesl {cash_flow} při výsledku hospodaření {period_result}. | Operations brought in {cash_flow}, against a result of {period_result}.
      - say: Provoz spotřeboval {-cash_flow} při výsledku hospodaření {period_result}. | Operations used up {-cash_flow}, against a result of {period_result}.
  - first:
      - when: [investment_flow < 0, cash_flow + investment_flow >= 0]
        say: Investice ({-investment_flow}) z toho šly zaplatit celé. | That was enough to pay for all the investment ({-investment_flow}).
      - when: [investment_flow < 0]
        say: Na investice ({-investment_flow}) tak byly potřeba i jiné zdroje. | Investment ({-investment_flow}) thus needed other sources too.
      - when: [investment_flow > 0]
        say: Z investic se vrátilo {investment_flow}. | Investments returned {investment_flow}.
  - first:
      - when: [financing_flow > 0]
        say: Od věřitelů a vlastníků přišlo čistých {financing_flow}. | Lenders and owners provided a net {financing_flow}.
      - when: [financing_flow < 0]
        say: Věřitelům a vlastníkům odešlo čistých {-financing_flow}. | A net {-financing_flow} went to lenders and owners.
