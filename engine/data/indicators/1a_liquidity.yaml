debts_falling_due:
  name: Dluhy, na které je třeba mít peníze | Debts that cash must meet
  unit: amount
  helper: true
  formula: >-
    either(principal_owed, 0) + max(either(overdue_liabilities, 0), short_term_liabilities
    - min(either(principal_owed, 0), either(short_term_bank_loans, principal_owed, 0)) - either(short_term_related_debt, 0)
    - either(current_receivables, 0) - either(inventories, 0))
cash_reserve:
  name: Potřebná peněžní rezerva | Cash reserve needed
  unit: amount
  formula: reserve_months.low * monthly_cash_costs + debts_falling_due
  meaning: Výdaje na dva měsíce, splátky úvěrů na rok a krátkodobé dluhy, které nekryjí pohledávky ani zásoby. | Two months of costs, a year of loan instalments, and the short-term debts that receivables and stock do not cover.
  source: This project's judgement
  words: peněžní rezerva, finanční rezerva, finanční polštář, železná rezerva, cash reserve, cash buffer
spare_cash:
  name: Peníze nad rezervu | Cash above the reserve
  unit: amount
  better: higher
  formula: ready_money - cash_reserve
  meaning: Peníze, které provoz nepotřebuje. Záporné číslo říká, kolik do rezervy chybí. | Cash that the business does not need. If negative, what the reserve is short of.
  words: volné peníze, volná hotovost, přebytek peněz, spare cash, surplus cash
cost_capacity:
  name: Prostor pro nové roční náklady | Room for new yearly costs
  unit: amount
  helper: true
  formula: >-
    max(min(profit_spent.high * annual(ordinary_profit),
    where(either(debt_service, 0) > 0, cash_for_debt - debt_service_cover.low * debt_service, annual(ordinary_profit))), 0)
owner_loan_capacity:
  name: Kolik lze vrátit vlastníkům | What can be repaid to the owners
  unit: amount
  helper: true
  formula: max(min(related_debt, spare_cash), 0)
order_cost_share:
  name: Výdaje na korunu výkonů | Cash costs per unit of output
  unit: percent
  helper: true
  formula: min(12 * monthly_cash_costs / annual(steady_sales), 1)
  requires: {steady_sales > 0: no_sales}
order_days:
  name: Splatnost zakázky | Term of the order
  unit: days
  helper: true
  formula: either(asked_days, credit_days.low)
order_tied_share:
  name: Část ceny, kterou zakázka váže | Share of its price that an order ties up
  unit: percent
  helper: true
  # Billed monthly, a month's work and the term are outstanding at a time. Billed at the end, all of it is.
  formula: max(order_cost_share * min(either((order_days + 30) / (30 * asked_months), 1), 1) - either(asked_share, 0), 0)
order_need:
  name: Peníze vázané zakázkou | Cash tied up by the order
  unit: amount
  helper: true
  formula: asked_order * order_tied_share
order_funds:
  name: Peníze použitelné na zakázku | Cash that an order may use
  unit: amount
  helper: true
  formula: max(spare_cash, ready_money / 2, 0)
factoring_advance:
  name: Záloha od faktora | Advance from a factor
  unit: amount
  helper: true
  formula: 0.8 * customer_receivables
factoring_fee:
  name: Roční poplatek za faktoring | Yearly factoring fee
  unit: amount
  helper: true
  formula: 0.007 * annual(total_sales)
