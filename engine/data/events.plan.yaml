pay_arrears:
  name: Úhrada dluhů po splatnosti | Paying overdue debts
  assumes: Platí se z peněz na účtech, nejdřív pojistné, mzdy a daně; bez penále. | They are paid from cash, insurance, wages and taxes first; without penalties.
  base: arrears
  range: [0, "min(arrears, either(short_term_liabilities, debt))"]
  marks: [operating, whole]
  post:
    insurance_payables: -min(amount, insurance_excess)
    employee_payables: -min(max(amount - insurance_excess, 0), wage_excess)
    tax_payables: -min(max(amount - insurance_excess - wage_excess, 0), tax_excess)
    trade_payables: -max(amount - insurance_excess - wage_excess - tax_excess, 0)
    overdue_liabilities: -min(amount, either(overdue_liabilities, 0))
