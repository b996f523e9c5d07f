# The statements as an adviser reads them: owners' loans as near-equity, a contractor's jobs net of their advances,
# and what is owed against a month's cost. The shares and limits are this project's judgement.
owner_funding:
  name: Půjčky vlastníků brané jako kapitál | Owners' loans taken as near-equity
  unit: amount
  helper: true
  formula:
    owner_loans:
      near_equity: where(net_owner_debt > max(0.25 * total_assets, debt / 3), net_owner_debt, 0)
      debt: 0 * total_assets
net_owner_debt:
  name: Dluh vlastníkům po odečtení pohledávek za nimi | Debt to the owners less what they owe
  unit: amount
  helper: true
  formula: >-
    either(related_debt, either(group_payables, 0) + either(owner_payables, 0) + either(long_term_group_payables, 0)
    + either(long_term_owner_payables, 0)) - either(group_receivables, 0) - either(owner_receivables, 0)
short_owner_funding:
  name: Krátkodobé půjčky vlastníků brané jako kapitál | Owners' short-term loans taken as near-equity
  unit: amount
  helper: true
  formula: min(owner_funding, either(short_term_related_debt, either(group_payables, 0) + either(owner_payables, 0)))
cash_with_group:
  name: Peníze uložené ve skupině | Cash placed with the group
  unit: amount
  helper: true
  formula: max(either(group_receivables, 0) - either(group_payables, 0), 0)
prepaid_jobs:
  name: Rozpracované zakázky kryté zálohami | Work in progress covered by advances
  unit: amount
  helper: true
  formula: is_contractor * either(min(work_in_progress, advances_received), 0)
outside_debt:
  name: Dluhy vůči cizím věřitelům | Debts to outside creditors
  unit: amount
  helper: true
  formula: debt - either(owner_funding, 0) - prepaid_jobs
outside_short_debt:
  name: Krátkodobé dluhy vůči cizím věřitelům | Short-term debts to outside creditors
  unit: amount
  helper: true
  formula: either(short_term_liabilities - either(short_owner_funding, 0) - prepaid_jobs, outside_debt)
business_volume:
  name: Obrat (u zakázkové firmy výkony) | Turnover (for a contractor, output)
  unit: amount
  helper: true
  formula: where(is_contractor == 1, total_output, total_sales)
volume_growth:
  name: Růst obratu | Growth of turnover
  unit: percent
  helper: true
  formula: where(is_contractor == 1, annual(total_output) / prev(annual(total_output)) - 1, sales_growth)
volume_margin:
  name: Provozní marže z obratu | Operating margin on turnover
  unit: percent
  helper: true
  formula: where(is_contractor == 1, operating_result / total_output, operating_margin)
customer_debts:
  name: Pohledávky mimo skupinu | Receivables from outside the group
  unit: amount
  helper: true
  formula: current_receivables - either(group_receivables, 0) - either(owner_receivables, 0)
collection_days:
  name: Čekání na peníze od odběratelů | The wait for customers' money
  unit: days
  helper: true
  formula: customer_debts / daily_turnover

# Of each 133.8 of personnel costs, 45.4 goes to the insurers (33.8 from the employer, 11.6 from the employee) and
# about 80 to the employee. Each is paid in the month that follows.
monthly_insurance:
  name: Měsíční pojistné | A month's insurance
  unit: amount
  helper: true
  formula: 0.34 * personnel_costs / months
monthly_wages:
  name: Měsíční čisté mzdy | A month's net wages
  unit: amount
  helper: true
  formula: 0.6 * personnel_costs / months
monthly_taxes:
  name: Měsíční DPH a daň ze mzdy | A month's VAT and wage tax
  unit: amount
  helper: true
  formula: (0.21 * max(value_added, 0) + 0.06 * either(personnel_costs, 0)) / months
insurance_excess:
  name: Pojistné dlužné nad běžný měsíc | Insurance owed above a usual month
  unit: amount
  helper: true
  formula: either(where(insurance_payables > 2.25 * monthly_insurance, insurance_payables - monthly_insurance, 0), 0)
wage_excess:
  name: Mzdy dlužné nad běžný měsíc | Wages owed above a usual month
  unit: amount
  helper: true
  formula: either(where(employee_payables > 2.5 * monthly_wages, employee_payables - monthly_wages, 0), 0)
usual_tax_debt:
  name: Daň z příjmů a čtvrtletní DPH | Income tax and a quarter's VAT
  unit: amount
  helper: true
  formula: 3 * monthly_taxes + max(either(income_tax, 0), 0)
tax_excess:
  name: Daně dlužné nad běžný stav | Taxes owed above the usual
  unit: amount
  helper: true
  formula: either(where(tax_payables > 1.5 * usual_tax_debt, tax_payables - usual_tax_debt, 0), 0)
arrears:
  name: Dluhy zřejmě po splatnosti | Debts that are probably overdue
  unit: amount
  helper: true
  formula: max(insurance_excess + wage_excess + tax_excess, either(overdue_liabilities, 0))

profit_gap:
  name: Kolik chybí k zisku a ke krytí úroků | What break-even and interest cover still need
  unit: amount
  helper: true
  formula: either(interest_cover.low - 1, 0) * either(interest_expense, 0) - ordinary_profit
feasible_improvement:
  name: Zlepšení výsledku dosažitelné za rok | The improvement that is feasible in a year
  unit: amount
  helper: true
  formula: >-
    total_sales * min(max(either(prev(volume_margin) - volume_margin, 0), either(prev(prev(volume_margin)) - volume_margin, 0),
    0.03), 0.08)
