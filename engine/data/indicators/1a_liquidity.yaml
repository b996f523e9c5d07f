debts_falling_due:
  name: Dluhy, na které je třeba mít peníze | Debts that cash must meet
  unit: amount
  helper: true
  formula: >-
    either(principal_due, 0) + max(either(overdue_liabilities, 0), short_term_liabilities
    - min(either(principal_due, 0), either(short_term_bank_loans, 0)) - either(short_term_related_debt, 0)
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
