# Spending the company's own money. `profit_after` and `cash_after` come from the financial model.
cost_no_room:
  answers: cost
  decision: no
  when: [cost_capacity <= 0]
  title: Z dnešního zisku ne, na další stálé náklady prostor není. | Not from today's profit; there is no room for further standing costs.
  causes: instalments_first
  text:
    - Běžný roční zisk před zdaněním je {annual(ordinary_profit)}. | Ordinary yearly profit before tax is {annual(ordinary_profit)}.
    - Po novém nákladu {asked_cost} ročně by byl {profit_after}. | After the new cost of {asked_cost} a year it would be {profit_after}.
    - Na účtech je {ready_money}. | Cash is {ready_money}.
  source: This project's judgement
  fires: [{ordinary_profit: -5}]
  quiet: [{ordinary_profit: 5}]

cost_too_large:
  answers: cost
  decision: no
  when: [asked_cost > 1.005 * cost_capacity]
  title: Z dnešního zisku ne. Stojí to {asked_cost} ročně a firma unese nejvýš {cost_capacity}. | Not from today's profit. It costs {asked_cost} a year, and the company can carry at most {cost_capacity}.
  causes: instalments_first
  text:
    - Běžný roční zisk před zdaněním by klesl z {annual(ordinary_profit)} na {profit_after}. | Ordinary yearly profit before tax would fall from {annual(ordinary_profit)} to {profit_after}.
    - Na účtech je {ready_money}. | Cash is {ready_money}.
  source: This project's judgement
  fires: [{asked_cost: 81, ordinary_profit: 100}]
  quiet: [{asked_cost: 80, ordinary_profit: 100}]

cost_thin_cash:
  answers: cost
  decision: conditional
  when:
    - asked_cost > 0
    - cost_capacity > 0
    - any: [verdict_at_risk_or_worse, overdue_debts, state_arrears, ready_money < asked_cost / 2]
  title: Zisk na {asked_cost} ročně stačí, ale jen pokud nejdřív zajistíte peníze. | Profit is enough for {asked_cost} a year, but only if you secure the cash first.
  text: cost_too_large
  advice:
    - say: Mějte zaplacené splatné dluhy a stranou půl roku nového nákladu ({asked_cost / 2:amount}). | Have the debts that are due paid, and half a year of the new cost ({asked_cost / 2:amount}) set aside.
  source: This project's judgement
  fires: [{asked_cost: 50, ordinary_profit: 100, ready_money: 10}]
  quiet: [{asked_cost: 50, ordinary_profit: 100, ready_money: 30}]

cost_carried:
  answers: cost
  decision: yes
  when: [asked_cost > 0, cost_capacity > 0]
  title: Ano. Stojí to {asked_cost} ročně a firma unese až {cost_capacity}. | Yes. It costs {asked_cost} a year, and the company can carry up to {cost_capacity}.
  text: cost_too_large
  source: This project's judgement
  fires: [{asked_cost: 50, ordinary_profit: 100}]
  quiet: [{ordinary_profit: 100}]

cost_room:
  answers: cost
  when: [cost_capacity > 0]
  title: Nejvýš {cost_capacity} ročně, tedy {cost_capacity / 12:amount} měsíčně. | At most {cost_capacity} a year, or {cost_capacity / 12:amount} a month.
  causes: instalments_first
  text: cost_no_room
  advice:
    - say: Je to mez, ne doporučení. Počítá nejvýš s {profit_spent.high:whole_percent} zisku a s tím, že zbude na splátky. | That is a limit, not a recommendation. It takes at most {profit_spent.high:whole_percent} of profit, and leaves enough for instalments.
  source: This project's judgement
  fires: [{ordinary_profit: 100}]
  quiet: [{ordinary_profit: -5}]

purchase_from_cash:
  answers: purchase
  decision: yes
  when: [asked_purchase <= 1.005 * spare_cash]
  unless: [verdict_at_risk_or_worse]
  title: Ano, {asked_purchase} firma zaplatí ze svého a rezerva jí zůstane. | Yes, the company can pay {asked_purchase} from its own cash and keep its reserve.
  text:
    - Na účtech je {ready_money} a jako rezerva má zůstat {cash_reserve}. | Cash is {ready_money}, and {cash_reserve} should stay as a reserve.
    - Odpisy by běžný roční zisk před zdaněním snížily z {annual(ordinary_profit)} na {profit_after}. | Depreciation would lower ordinary yearly profit before tax from {annual(ordinary_profit)} to {profit_after}.
  advice:
    - when: [profit_after < 0]
      say: Pokud nákup nic nevydělá ani neušetří, bude firma ve ztrátě. | Unless the purchase earns or saves something, the company will make a loss.
    - say: Po zaplacení zbude {ready_money - asked_purchase:amount}. | After paying, {ready_money - asked_purchase:amount} will be left.
  source: This project's judgement
  fires: [{asked_purchase: 50, spare_cash: 50}]
  quiet: [{asked_purchase: 51, spare_cash: 50}]

purchase_small:
  answers: purchase
  decision: conditional
  when: [asked_purchase <= 0.1 * ready_money]
  title: Ano, pokud je to nutné. {asked_purchase} je malá část peněz, ale firma je nemá nazbyt. | Yes, if it is needed. {asked_purchase} is a small part of its cash, but the company has none to spare.
  text: purchase_from_cash
  source: This project's judgement
  fires: [{asked_purchase: 5, ready_money: 50}]
  quiet: [{asked_purchase: 6, ready_money: 50}]

purchase_on_loan:
  answers: purchase
  decision: conditional
  when: [asked_purchase > 0, loan_carried]
  unless: [loan_unlikely, loan_too_large]
  title: Ano, ale na úvěr nebo leasing, ne celé ze svého. | Yes, but on a loan or a lease, not all from the company's own cash.
  text: purchase_from_cash
  advice:
    - say: Půjčit by bylo třeba {asked_loan}, se splátkou {new_debt_service / 12:amount} měsíčně. Krytí splátek by bylo {cover_with_loan}, banky chtějí {debt_service_cover.low}. | It would need to borrow {asked_loan}, at {new_debt_service / 12:amount} a month. Debt service cover would be {cover_with_loan}, and banks want {debt_service_cover.low}.
  source: This project's judgement
  fires: [{asked_purchase: 50, asked_loan: 50, borrowing_capacity: 100}]
  quiet: [{asked_purchase: 150, asked_loan: 150, borrowing_capacity: 100}]

purchase_too_large:
  answers: purchase
  decision: no
  when: [asked_purchase > 0, ready_money >= 0, cash_reserve >= 0]
  title: Ne, na {asked_purchase} firma nemá. | No, the company cannot afford {asked_purchase}.
  text: purchase_from_cash
  advice:
    - when: [loan_unlikely]
      say: Úvěr by bez zástavy nebo záruky vlastníků nedostala. | It would get no loan without collateral or the owners' guarantee.
    - say: Z volných peněz a úvěru dohromady unese nejvýš {max(spare_cash, 0) + borrowing_capacity:amount}. | From spare cash and a loan together it can carry at most {max(spare_cash, 0) + borrowing_capacity:amount}.
  source: This project's judgement
  fires: [{asked_purchase: 50, ready_money: 10, cash_reserve: 20}]
  quiet: [{ready_money: 10, cash_reserve: 20}]

order_funded:
  answers: order
  decision: yes
  when: [order_need <= 1.005 * order_funds]
  title: Ano. Zakázka do zaplacení váže asi {order_need} a na to peníze stačí. | Yes. Until it is paid the order ties up about {order_need}, and there is cash for that.
  text:
    - Na účtech je {ready_money}, z toho lze bezpečně použít {order_funds}. | Cash is {ready_money}, of which {order_funds} can safely be used.
    - To stačí na takovou zakázku do {order_funds / order_tied_share:amount}. | That is enough for such an order of up to {order_funds / order_tied_share:amount}.
  source: This project's judgement
  fires: [{order_need: 50, order_funds: 50}]
  quiet: [{order_need: 51, order_funds: 50}]

order_needs_finance:
  answers: order
  decision: conditional
  when:
    - any: [order_need <= ready_money, order_need <= order_funds + borrowing_capacity]
  title: Ano, ale jen se zálohou nebo kontokorentem. Zakázka váže asi {order_need} a chybí {order_need - order_funds:amount}. | Yes, but only with an advance or an overdraft. The order ties up about {order_need}, which is {order_need - order_funds:amount} too much.
  text: order_funded
  advice:
    - say: Vyřeší to záloha {(order_need - order_funds) / asked_order + either(asked_share, 0):whole_percent} ceny. Pomůže i průběžná fakturace a kratší splatnost. | An advance of {(order_need - order_funds) / asked_order + either(asked_share, 0):whole_percent} of the price would solve it. Billing as you go and a shorter term also help.
  source: This project's judgement
  fires: [{order_need: 80, order_funds: 50, borrowing_capacity: 40}]
  quiet: [{order_need: 100, order_funds: 50, borrowing_capacity: 40, ready_money: 60}]

order_too_large:
  answers: order
  decision: no
  when: [order_need > 1.005 * order_funds]
  title: Za těchto podmínek ne. Zakázka do zaplacení váže asi {order_need} a chybí {order_need - order_funds:amount}. | Not on these terms. Until it is paid the order ties up about {order_need}, which is {order_need - order_funds:amount} too much.
  text: order_funded
  advice:
    - say: Šlo by to se zálohou {(order_need - order_funds) / asked_order + either(asked_share, 0):whole_percent} ceny; s průběžnou fakturací a kratší splatností stačí menší. | It would work with an advance of {(order_need - order_funds) / asked_order + either(asked_share, 0):whole_percent} of the price; billing as you go and a shorter term would lower that.
  source: This project's judgement
  fires: [{order_need: 100, order_funds: 50}]
  quiet: [{order_need: 50, order_funds: 50}]

payroll_covered:
  answers: payroll
  decision: yes
  when: [ready_money >= personnel_costs / months]
  unless: [verdict_at_risk_or_worse, overdue_debts, state_arrears]
  title: Podle výkazů ano, peníze na nejbližší výplaty stačí. | Going by the statements yes, there is cash for the next payroll.
  text:
    - Mzdy s odvody stojí {personnel_costs / months:amount} měsíčně a na účtech bylo {ready_money}. | Wages with insurance cost {personnel_costs / months:amount} a month, and cash was {ready_money}.
    - Všechny výdaje jsou {monthly_cash_costs} měsíčně; odběratelé dluží {customer_receivables}. | All cash costs are {monthly_cash_costs} a month; customers owe {customer_receivables}.
  source: This project's judgement
  fires: [{ready_money: 10, personnel_costs: 120}]
  quiet: [{ready_money: 9, personnel_costs: 120}]

payroll_depends:
  answers: payroll
  decision: conditional
  when: [known(ready_money - personnel_costs) > 0]
  title: Jen pokud odběratelé zaplatí včas. Na peníze na účtech se spolehnout nelze. | Only if customers pay on time. The cash in the bank cannot be relied on.
  text: payroll_covered
  advice:
    - say: Sepište příjmy a platby po týdnech do výplatního dne a urgujte největší faktury. Mzdy a odvody plaťte první. | List receipts and payments by week up to payday, and chase the largest invoices. Pay wages and their levies first.
  source: This project's judgement
  fires: [{ready_money: 9, personnel_costs: 120}]
  quiet: [{ready_money: 9}]

spare_cash_none:
  answers: spare_cash
  when: [spare_cash <= 0]
  title: Peníze nechte ve firmě, volné nejsou. Do rezervy chybí {-spare_cash}. | Leave the cash in the company; none of it is spare. The reserve is {-spare_cash} short.
  text:
    - Na účtech je {ready_money} a jako rezerva má zůstat {cash_reserve}. | Cash is {ready_money}, and {cash_reserve} should stay as a reserve.
  source: This project's judgement
  fires: [{spare_cash: -5}]
  quiet: [{spare_cash: 5}]

spare_cash_some:
  answers: spare_cash
  when: [spare_cash > 0]
  title: Volných je {spare_cash}. | The spare cash is {spare_cash}.
  text: spare_cash_none
  source: This project's judgement
  fires: [{spare_cash: 5}]
  quiet: [{spare_cash: -5}]
