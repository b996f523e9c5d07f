cash_flow:
  name: Provozní cash flow | Operating cash flow
  unit: amount
  better: higher
  formula: either(operating_cash_flow, noted(estimated_cash_flow, cash_flow_estimated))
  meaning: Kolik peněz provoz skutečně přinesl. | The cash that operations really brought in.
  words: cash flow, cashflow, peněžní tok, tok peněz, CF
tied_up_capital:
  name: Peníze vázané v provozu | Cash tied up in operations
  unit: amount
  helper: true
  formula: >-
    current_assets - ready_money + accrued_assets - operating_payables - accrued_liabilities
    - either(accruals_in_payables, 0) + either(financial_assistance, 0) + either(short_term_bonds, 0)
    + either(short_term_related_debt, 0)
estimated_cash_flow:
  name: Odhad provozního cash flow | Estimated operating cash flow
  unit: amount
  helper: true
  formula: >-
    net_profit + depreciation_charge - either(asset_sale_gain, 0) + provisions - opening(provisions)
    - tied_up_capital + opening(tied_up_capital)
gross_cash_flow:
  name: Zisk s odpisy | Profit plus depreciation
  unit: amount
  better: higher
  formula: net_profit + depreciation_charge
  meaning: Peníze, které firma vytváří, než se změní zásoby, pohledávky a závazky. | The cash generated before stock, receivables and payables move.
beaver_ratio:
  name: Beaverův ukazatel | Beaver's ratio
  unit: percent
  better: higher
  formula: annual(gross_cash_flow) / debt
  requires: {debt > 0: no_debt}
  meaning: Jakou část všech dluhů splatí roční zisk s odpisy. Sám předpovídá potíže lépe než klasické modely. | The part of all debts that a year's profit and depreciation repay. Alone it predicts trouble better than the classic models.
  source: Beaver (1966), from secondary sources
  words: Beaver
cash_interest_cover:
  name: Úrokové krytí z cash flow | Cash interest cover
  unit: times
  better: higher
  formula: (cash_flow + interest_expense) / interest_expense
  requires: {interest_expense > 0: no_interest}
  meaning: Kolikrát peníze z provozu pokryjí úroky. | How many times operating cash covers interest.
debt_repayment_years:
  name: Doba splácení dluhů | Debt repayment period
  unit: years
  better: lower
  formula: debt / annual(cash_flow)
  requires: {cash_flow > 0: no_cash_flow}
  meaning: Za kolik let by peníze z provozu splatily všechny dluhy. | The years that operating cash would need to repay all debts.
  words: dlouho splatíme dluhy, let splatíme dluhy, long repay debt, years repay debt
loan_repayment_years:
  name: Doba splácení úvěrů | Loan repayment period
  unit: years
  better: lower
  formula: financial_debt / annual(cash_flow)
  requires: {cash_flow > 0: no_cash_flow}
  meaning: Za kolik let by peníze z provozu splatily úvěry. | The years that operating cash would need to repay the loans.
cash_flow_margin:
  name: Cash flow k tržbám | Cash flow margin
  unit: percent
  better: higher
  formula: cash_flow / total_sales
  requires: {total_sales > 0: no_sales}
  meaning: Kolik z tržeb zůstane v penězích. | How much of sales remains as cash.
# The cash flow statement: the printed one where there is one, and otherwise derived from two balance sheets.
owed_by_owners:
  name: Krátkodobé pohledávky za vlastníky a skupinou | Short-term receivables from owners and the group
  unit: amount
  helper: true
  formula: either(group_receivables, 0) + either(associate_receivables, 0) + either(owner_receivables, 0)
short_term_owner_loans:
  name: Krátkodobé půjčky od vlastníků a skupiny | Short-term loans from owners and the group
  unit: amount
  helper: true
  formula: either(group_payables, 0) + either(associate_payables, 0) + either(owner_payables, 0)
long_term_owner_loans:
  name: Dlouhodobé půjčky od vlastníků a skupiny | Long-term loans from owners and the group
  unit: amount
  helper: true
  formula: either(long_term_group_payables, 0) + either(long_term_associate_payables, 0) + either(long_term_owner_payables, 0)
all_owner_loans:
  name: Půjčky od vlastníků a skupiny | Loans from owners and the group
  unit: amount
  helper: true
  formula: short_term_owner_loans + long_term_owner_loans
stated_loans:
  name: Úvěry uvedené podle splatnosti | Loans stated by maturity
  unit: amount
  helper: true
  formula: term_loans + either(short_term_bank_loans, 0) + either(financial_assistance, 0) + either(short_term_bonds, 0)
cash_flow_is_printed:
  name: Výkaz cash flow je k dispozici | A cash flow statement is given
  unit: count
  helper: true
  formula: known(operating_cash_flow + investing_cash_flow + financing_cash_flow)
revaluation_change:
  name: Přecenění majetku | Revaluation of assets
  unit: amount
  helper: true
  formula: either(revaluation_reserve - opening(revaluation_reserve), 0)
flow_depreciation:
  name: Odpisy | Depreciation
  unit: amount
  helper: true
  formula: either(cf_depreciation, depreciation_charge, 0)
flow_stock:
  name: Změna zásob | Change in stock
  unit: amount
  helper: true
  formula: either(cf_inventories, opening(inventories) - inventories, 0)
flow_lent_to_owners:
  name: Pohledávky za vlastníky a skupinou | Receivables from owners and the group
  unit: amount
  helper: true
  formula: where(known(cf_receivables) == 1, 0, either(opening(owed_by_owners) - owed_by_owners, 0))
flow_receivables:
  name: Změna pohledávek | Change in receivables
  unit: amount
  helper: true
  formula: >-
    either(cf_receivables, opening(current_assets - ready_money + accrued_assets) - (current_assets - ready_money + accrued_assets)
    - either(opening(inventories) - inventories, 0) - flow_lent_to_owners, 0)
flow_payables:
  name: Změna závazků | Change in payables
  unit: amount
  helper: true
  formula: >-
    either(cf_payables, current_assets - ready_money + accrued_assets - tied_up_capital
    - opening(current_assets - ready_money + accrued_assets - tied_up_capital), 0)
flow_other_operating:
  name: Rezervy a ostatní provozní položky | Provisions and other operating items
  unit: amount
  helper: true
  formula: cash_flow - period_result - flow_depreciation - flow_stock - flow_lent_to_owners - flow_receivables - flow_payables
investment_flow:
  name: Čisté investice | Net investment
  unit: amount
  formula: >-
    where(cash_flow_is_printed == 1, investing_cash_flow,
    noted(opening(fixed_assets) - fixed_assets - depreciation_charge + either(asset_sale_gain, 0) + revaluation_change, cash_flow_estimated))
  meaning: Peníze vydané za dlouhodobý majetek (záporně) po odečtení příjmů z jeho prodeje. | Cash spent on fixed assets (negative), net of what selling them brought in.
flow_loans:
  name: Úvěry | Loans
  unit: amount
  helper: true
  formula: where(cash_flow_is_printed == 1, either(cf_debt, financing_cash_flow - flow_owners), stated_loans - opening(stated_loans))
flow_owner_loans:
  name: Půjčky od vlastníků a skupiny | Loans from owners and the group
  unit: amount
  helper: true
  formula: >-
    where(cash_flow_is_printed == 1, 0, long_term_owner_loans + either(short_term_related_debt, 0)
    - opening(long_term_owner_loans + either(short_term_related_debt, 0)))
flow_other_debts:
  name: Ostatní dlouhodobé závazky | Other long-term liabilities
  unit: amount
  helper: true
  formula: >-
    where(cash_flow_is_printed == 1, financing_cash_flow - flow_loans - flow_owners,
    long_term_liabilities - term_loans - long_term_owner_loans - opening(long_term_liabilities - term_loans - long_term_owner_loans))
flow_owners:
  name: Vklady a výplaty vlastníků | Owners' contributions and payouts
  unit: amount
  helper: true
  formula: >-
    where(cash_flow_is_printed == 1, either(cf_equity, financing_cash_flow - cf_debt, 0),
    equity - opening(equity) - period_result - revaluation_change - either(subscribed_capital_receivable - opening(subscribed_capital_receivable), 0))
financing_flow:
  name: Peníze od věřitelů a vlastníků | Cash from lenders and owners
  unit: amount
  formula: flow_loans + flow_owner_loans + flow_other_debts + flow_owners
  meaning: Nové půjčky a vklady po odečtení splátek a výplat. | New loans and contributions, less repayments and payouts.
cash_change:
  name: Změna peněz | Change in cash
  unit: amount
  helper: true
  formula: either(ready_money - opening(ready_money), net_cash_change, operating_cash_flow + investing_cash_flow + financing_cash_flow)
flow_unexplained:
  name: Rozdíl, který výkazy nevysvětlují | Difference that the statements do not explain
  unit: amount
  helper: true
  formula: cash_change - cash_flow - investment_flow - financing_flow
free_cash_flow:
  name: Volné cash flow | Free cash flow
  unit: amount
  better: higher
  formula: cash_flow + investment_flow
  meaning: Peníze z provozu, které po investicích zbudou pro věřitele a vlastníky. | The operating cash left for lenders and owners after investment.
  words: FCF, volný peněžní tok, volné peněžní toky
