current_ratio_low:
  topic: liquidity
  severity: warning
  when: [current_ratio < current_ratio.low]
  unless: [income_pays_short_debts]
  stake: short_term_liabilities - working_assets / current_ratio.low
  title: Rezerva na krátkodobé dluhy je malá | The cushion for short-term debts is thin
  text:
    - Běžná likvidita, tedy poměr oběžného majetku k dluhům splatným do roka, je {current_ratio}; obvyklé minimum je {current_ratio.low}. | The current ratio, current assets over debts due within a year, is {current_ratio}; the usual minimum is {current_ratio.low}.
    - Na výpadek tržeb nebo nezaplacené faktury zbývá málo prostoru. | That leaves little room for a dip in sales or for unpaid invoices.
  advice:
    - say: Investice plaťte jen dlouhodobými penězi a hlídejte, ať krátkodobé dluhy nerostou. | Pay for investment only with long-term money, and keep short-term debts from growing.
  source: Usual band of Czech textbooks
  fires: [{current_ratio: 1.49}]
  quiet: [{current_ratio: 1.5}, {}]

quick_ratio_low:
  topic: liquidity
  severity: warning
  when: [quick_ratio < quick_ratio.low]
  unless: [kind_landlord, income_pays_short_debts]
  stake: quick_ratio.low * short_term_liabilities - current_receivables - ready_money
  title: Peníze a pohledávky na krátkodobé dluhy nestačí | Cash and receivables fall short of short-term debts
  text:
    - Pokryjí {quick_ratio:whole_percent} krátkodobých dluhů; obvyklé minimum je {quick_ratio.low:whole_percent}. | They cover {quick_ratio:whole_percent} of short-term debts; the usual minimum is {quick_ratio.low:whole_percent}.
    - Zbytek se musí zaplatit z budoucích tržeb. | The rest must be paid from future sales.
  advice:
    - say: Sestavte týdenní plán plateb a dohodněte s největšími věřiteli delší splatnost. | Draw up a weekly payment plan and agree longer terms with the largest creditors.
  source: Usual band of Czech textbooks
  fires: [{quick_ratio: 0.9}]
  quiet: [{quick_ratio: 1.0}, {quick_ratio: 0.5, is_landlord: 1}]

cash_ratio_low:
  topic: liquidity
  severity: warning
  when: [cash_ratio < cash_ratio.low]
  unless: [income_pays_short_debts]
  stake: cash_ratio.low * short_term_liabilities - ready_money
  title: Na účtech je málo peněz | There is little cash
  text:
    - Peníze ({ready_money}) pokryjí {cash_ratio:whole_percent} krátkodobých dluhů; obvyklé minimum je {cash_ratio.low:whole_percent}. | Cash ({ready_money}) covers {cash_ratio:whole_percent} of short-term debts; the usual minimum is {cash_ratio.low:whole_percent}.
    - Nevyčerpaný kontokorent, pokud existuje, ve výkazech vidět není. | An undrawn overdraft, if there is one, does not show in statements.
  advice:
    - say: Plánujte platby po týdnech a odložte výdaje, které snesou odklad. | Plan payments by the week and put off spending that can wait.
  source: Usual band of Czech textbooks
  fires: [{cash_ratio: 0.1}]
  quiet: [{cash_ratio: 0.2}]

uncovered_debt:
  topic: liquidity
  severity: warning
  danger: 3
  when: [net_working_capital < 0]
  unless: [income_pays_short_debts]
  explains: [current_ratio_low, quick_ratio_low, cash_ratio_low, golden_balance_broken, undercapitalised]
  stake: -net_working_capital
  title: Krátkodobé dluhy převyšují oběžný majetek | Short-term debts exceed current assets
  text:
    - Dluhy splatné do roka jsou {short_term_liabilities}, ale zásoby, pohledávky a peníze dávají jen {working_assets}. Chybí {-net_working_capital}. | Debts due within a year are {short_term_liabilities}, but stock, receivables and cash come to only {working_assets}. The gap is {-net_working_capital}.
    - Z těchto dluhů je {short_term_related_debt / (short_term_related_debt > 0.1 * short_term_liabilities):amount} vůči vlastníkům nebo skupině. | Of those debts, {short_term_related_debt / (short_term_related_debt > 0.1 * short_term_liabilities):amount} is owed to the owners or the group.
    - Firma je závislá na tom, že věřitelé počkají. | The company depends on its creditors waiting.
  advice:
    - say: Odložte investice i výplaty zisku a s největšími věřiteli dohodněte delší splatnost. | Put off investment and payouts, and agree longer terms with the largest creditors.
  source: Definition of nekrytý dluh in Czech textbooks
  fires: [{net_working_capital: -1}]
  quiet: [{net_working_capital: 0}]

liquidity_tied_in_inventory:
  stage: diagnosis
  topic: liquidity
  severity: warning
  when:
    - quick_ratio_low
    - current_ratio >= current_ratio.low
    - inventories >= working_assets - current_receivables - ready_money - inventories
  unless: [kind_contractor]
  explains: [quick_ratio_low, cash_ratio_low, inventory_outgrows_sales, stock_piling_up]
  stake: inventories / 7
  title: Peníze leží v zásobách | Cash is tied up in stock
  text:
    - Zásoby tvoří {inventories / working_assets:whole_percent} oběžných aktiv; bez nich firma pokryje jen {quick_ratio:whole_percent} krátkodobých dluhů. | Stock is {inventories / working_assets:whole_percent} of current assets; without it the company covers only {quick_ratio:whole_percent} of its short-term debts.
  advice:
    - say: Doprodejte, co leží nejdéle, a objednávejte v menších dávkách. | Clear what has sat longest, and order in smaller lots.
  source: The gap between the current and the quick ratio
  fires: [{current_ratio: 2, quick_ratio: 0.5, inventories: 150, working_assets: 200, current_receivables: 40, ready_money: 10}]
  quiet: [{current_ratio: 2, quick_ratio: 0.5, inventories: 10, working_assets: 200, current_receivables: 40, ready_money: 10}]

idle_cash:
  topic: liquidity
  severity: info
  swot: opportunity
  when: [cash_ratio > 2 * cash_ratio.high, ready_money / total_assets > 0.15, either(spare_cash, ready_money) > 0]
  unless: [loss, negative_equity, uncovered_debt, kind_dormant, overdue_debts]
  stake: either(spare_cash, ready_money - cash_ratio.high * short_term_liabilities)
  title: Peníze leží ladem | Cash lies idle
  text:
    - Na účtech je {ready_money}, krátkodobé dluhy jsou {short_term_liabilities}. | Cash is {ready_money}, and short-term debts are {short_term_liabilities}.
    - Nad potřebnou rezervu ({cash_reserve}) je to {spare_cash}. | That is {spare_cash} above the reserve needed ({cash_reserve}).
  advice:
    - say: Co nepotřebujete na sezónu nebo investice, uložte na úročený účet. Každý procentní bod úroku je {spare_cash / 100:amount} ročně. | Put what you do not need for the season or for investment on deposit. Each point of interest is {spare_cash / 100:amount} a year.
    - say: Co nepotřebujete na sezónu nebo investice, uložte na úročený účet. | Put what you do not need for the season or for investment on deposit.
  source: Twice the top of the usual band
  fires: [{cash_ratio: 1.5, ready_money: 40, total_assets: 100}]
  quiet: [{cash_ratio: 0.9, ready_money: 40, total_assets: 100}, {cash_ratio: 1.5, ready_money: 40, total_assets: 100, net_profit: -5}]

liquidity_strong:
  topic: liquidity
  severity: strength
  when: [current_ratio >= current_ratio.low, quick_ratio >= max(quick_ratio.low, 1), cash_ratio >= cash_ratio.low]
  unless: [overdue_debts, state_arrears, cash_short_of_due, negative_equity]
  stake: net_working_capital
  title: Na krátkodobé dluhy firma má | The company can meet its short-term debts
  text:
    - Peníze a pohledávky pokryjí krátkodobé dluhy {quick_ratio:times}. | Cash and receivables cover short-term debts {quick_ratio:times}.
  source: All three liquidity ratios at or above their bands
  fires: [{current_ratio: 2, quick_ratio: 1.2, cash_ratio: 0.3}]
  quiet: [{current_ratio: 2, quick_ratio: 1.2, cash_ratio: 0.1}]

debts_small:
  topic: liquidity
  severity: strength
  danger: 2
  when: [working_assets >= debt, known(net_working_capital) == 0, debt > 0, equity > 0]
  unless: [overdue_debts]
  stake: working_assets
  title: Oběžný majetek pokryje všechny dluhy | Current assets cover all the debts
  text:
    - Je ho {working_assets} proti dluhům {debt}. Stačil by, i kdyby byly všechny splatné do roka. | They are {working_assets} against debts of {debt}. That would be enough even if all fell due within a year.
  source: The worst case, where the balance sheet does not split the debts
  fires: [{current_assets: 60, liabilities: 10, equity: 90}]
  quiet: [{current_assets: 60, liabilities: 70, equity: 30}, {current_assets: 60, liabilities: 10, short_term_liabilities: 10, equity: 90}]
