# The projection of profit, balance sheet and cash flow.
#
# A driver's `default` reads the statements as the scenario's events leave them; `was_x` is x before the events.
#   later      its value after the first year, if that differs
#   bad        its value in the bad case's first year; `bad_later` after it, if that differs
#   unless     events that speak for it, so that it starts from zero
#   spread     how a year's amount falls on the months: evenly, or first
drivers:
  volume_growth:
    name: Růst objemu prodeje | Growth of sales volume
    unit: percent
    default: either(max(planned_growth, -1), min(max(was_sales_trend / 2, -0.1), 0.1), 0)
    later: min(max(volume_growth, -0.1), 0.1)
    bad: where(total_sales > 0, max(min(volume_growth, 0) - 0.1, -1), 0)
    bad_later: min(volume_growth, 0)
    unless: [sales_change]
  price_growth: {name: Růst prodejních cen | Growth of selling prices, unit: percent, default: "0"}
  purchase_price_growth: {name: Růst nákupních cen | Growth of purchase prices, unit: percent, default: "0"}
  wage_growth:
    name: Růst osobních nákladů | Growth of personnel costs
    unit: percent
    default: volume_growth
    later: volume_growth
    bad: "0"
    bad_later: min(wage_growth, 0)
    unless: [wage_change]
  overhead_growth:
    name: Růst ostatních nákladů | Growth of other costs
    unit: percent
    default: volume_growth
    later: volume_growth
    bad: "0"
    bad_later: min(overhead_growth, 0)
    unless: [cost_change]
  stock_days:
    name: Zásoby ve dnech tržeb | Stock in days of sales
    unit: days
    default: either(inventories / yearly_sales * year_days, 0)
    # Stock was bought for the expected sales, and stays on the shelf.
    bad: stock_days * (1 + volume_growth) / max(0.9 + min(volume_growth, 0), 0.1)
  customer_days:
    name: Pohledávky ve dnech tržeb | Receivables in days of sales
    unit: days
    default: either(customer_receivables / yearly_sales * year_days, 0)
    bad: customer_days + min(customer_days / 2, 15)
  supplier_credit_days:
    name: Dodavatelé a zálohy ve dnech tržeb | Suppliers and advances in days of sales
    unit: days
    default: either((supplier_payables + either(advances_received, 0)) / yearly_sales * year_days, 0)
  investment:
    name: Investice | Investment
    unit: amount
    default: either(planned_investment, upkeep)
    later: upkeep
    spread: evenly
  new_loans:
    name: Nové úvěry | New loans
    unit: amount
    default: modelled_loans - was_modelled_loans
    later: "0"
    spread: first
  repayments: {name: Splátky úvěrů | Loan repayments, unit: amount, default: "either(was_principal_due, 0)", spread: evenly}
  interest_rate:
    name: Úroková sazba | Interest rate
    unit: percent
    default: either((current_rate * was_modelled_loans + annual(interest_expense - was_interest_expense)) / modelled_loans, current_rate)
    bad: interest_rate + 0.02
  other_interest:
    name: Úroky z ostatních dluhů | Interest on other debts
    unit: amount
    default: where(either(was_average_interest_rate, 1) <= 0.2, 0, max(either(annual(interest_expense), 0) - interest_rate * modelled_loans, 0))
  payout: {name: Výplata vlastníkům | Payout to owners, unit: amount, default: "either(planned_payout, 0)", later: "0", spread: evenly}
  profit_tax_rate: {name: Sazba daně | Tax rate, unit: percent, default: tax_rate}
  exempt_income:
    name: Přijaté podíly na zisku, osvobozené od daně | Dividends received, exempt from tax
    unit: amount
    default: annual(either(share_income, 0))
    bad: exempt_income / 2
  days_in_year: {name: Dní v roce | Days in a year, unit: count, default: year_days}

# Steps shared by the drivers' formulas.
terms:
  yearly_sales: annual(steady_sales) * season_factor
  # What wears out is replaced, unless the company has been spending less than that.
  upkeep: max(min(was_yearly_depreciation, either(-annual(was_investment_flow), was_yearly_depreciation)), 0)
  current_rate: where(either(was_average_interest_rate, 1) <= 0.2, was_average_interest_rate, loan_rate)

# A line's `start` reads the statements, and its `formula` the drivers and other lines; prev() is the column before.
# `season_factor` corrects a part-year's annualised sales for the seasons that it covers.
#   events     what a scenario's events move it by is added in the first year
#   monthly    its formula by month, if that differs. `year_x` is the first year's x and `start_x` its start; `season`
#              is the month's share of sales, and `settled` how far working capital has moved to its new level
income:
  total_sales:
    name: Tržby | Sales
    start: annual(total_sales) * season_factor
    formula: (prev(total_sales) + prev(own_output)) * (1 + volume_growth) * (1 + price_growth)
    events: true
    monthly: year_total_sales * season
  own_output:
    name: Přírůstek rozpracované výroby a výrobků | Increase in work in progress and products
    start: annual(steady_sales - total_sales)
    formula: "0"
  variable_costs:
    name: Variabilní náklady | Variable costs
    start: annual(variable_costs) * season_factor
    formula: prev(variable_costs) * (1 + volume_growth) * (1 + purchase_price_growth)
    events: true
    monthly: year_variable_costs * season
  personnel_costs:
    name: Osobní náklady | Personnel costs
    start: annual(either(personnel_costs, 0))
    formula: prev(personnel_costs) * (1 + wage_growth)
    events: true
    monthly: year_personnel_costs / 12
  overheads:
    name: Ostatní provozní náklady bez ostatních výnosů | Other operating costs, net of other income
    start: >-
      annual(steady_sales - variable_costs - either(personnel_costs, 0) - either(depreciation_charge, 0) - operating_result
      + one_off_profit - either(extraordinary_revenues, 0) + either(extraordinary_costs, 0))
    formula: prev(overheads) * (1 + overhead_growth)
    events: true
    monthly: year_overheads / 12
  dividends_received:
    name: Přijaté podíly na zisku | Dividends received
    start: annual(either(share_income, 0))
    formula: exempt_income
    monthly: year_dividends_received / 12
  financial_income:
    name: Ostatní finanční výsledek bez placených úroků | Other financial result, before interest paid
    start: >-
      annual(profit_before_tax - operating_result + either(interest_expense, 0) - either(share_income, 0)
      - either(extraordinary_revenues, 0) + either(extraordinary_costs, 0))
    formula: prev(financial_income)
    monthly: year_financial_income / 12
  one_offs:
    name: Jednorázové položky | One-offs
    start: annual(one_off_profit)
    formula: "0"
    events: one_off_profit
    monthly: year_one_offs * first_month
  ebitda:
    name: EBITDA | EBITDA
    total: total_sales + own_output - variable_costs - personnel_costs - overheads + dividends_received + financial_income + one_offs
  depreciation:
    name: Odpisy | Depreciation
    start: yearly_depreciation
    formula: min(prev(depreciation) + max(investment - prev(depreciation), 0) / 5, max(prev(fixed_assets) + investment, 0))
    events: annual(either(depreciation_charge, 0))
    monthly: year_depreciation / 12
  interest_expense:
    name: Úroky | Interest
    start: annual(either(interest_expense, 0))
    formula: interest_rate * ((prev(loans) + new_loans + loans) / 2 + prev(funding_gap)) + other_interest
    monthly: year_interest_expense / 12
  profit_before_tax:
    name: Zisk před zdaněním | Profit before tax
    total: ebitda - depreciation - interest_expense
  income_tax:
    name: Daň z příjmů | Income tax
    start: annual(profit_before_tax - period_result)
    formula: max(profit_before_tax - dividends_received - min(one_offs, 0), 0) * profit_tax_rate
    monthly: year_income_tax / 12
  net_profit:
    name: Čistý zisk | Net profit
    total: profit_before_tax - income_tax
balance:
  fixed_assets:
    name: Stálá aktiva | Fixed assets
    start: fixed_assets
    formula: prev(fixed_assets) + investment - depreciation
    events: fixed_assets + either(depreciation_charge, 0)
  inventories:
    name: Zásoby | Stock
    start: either(inventories, 0)
    formula: where(total_sales > 0, stock_days * total_sales / days_in_year, prev(inventories))
    monthly: start_inventories + (year_inventories - start_inventories) * settled
  receivables:
    name: Pohledávky za odběrateli | Receivables from customers
    start: either(customer_receivables, 0)
    formula: where(total_sales > 0, customer_days * total_sales / days_in_year, prev(receivables))
    monthly: start_receivables + (year_receivables - start_receivables) * settled + year_total_sales * unpaid_swing
  other_assets:
    name: Ostatní aktiva | Other assets
    start: total_assets - fixed_assets - either(inventories, 0) - either(customer_receivables, 0) - max(ready_money, 0)
    formula: prev(other_assets)
    events: true
  cash:
    name: Peníze | Cash
    start: max(ready_money, 0)
    formula: max(net_cash, 0)
  total_assets:
    name: Aktiva celkem | Total assets
    total: fixed_assets + inventories + receivables + other_assets + cash
  equity:
    name: Vlastní kapitál | Equity
    start: equity
    formula: prev(equity) + net_profit - payout
    events: true
  loans:
    name: Úvěry | Loans
    start: modelled_loans
    formula: max(prev(loans) + new_loans - repayments, 0)
  funding_gap:
    name: Chybějící financování | Funding gap
    start: max(-ready_money, 0)
    formula: max(-net_cash, 0)
  owner_loans:
    name: Půjčky od vlastníků a skupiny | Loans from owners and the group
    start: all_owner_loans
    formula: prev(owner_loans)
    events: true
  payables:
    name: Dodavatelé a přijaté zálohy | Suppliers and advances received
    start: either(supplier_payables + either(advances_received, 0), 0)
    formula: where(total_sales > 0, supplier_credit_days * total_sales / days_in_year, prev(payables))
    monthly: start_payables + (year_payables - start_payables) * settled + year_variable_costs * owed_swing
  other_liabilities:
    name: Ostatní závazky a rezervy | Other liabilities and provisions
    start: >-
      total_assets - equity - modelled_loans - max(-ready_money, 0) - all_owner_loans
      - either(supplier_payables + either(advances_received, 0), 0)
    formula: prev(other_liabilities)
    events: >-
      liabilities - modelled_loans - all_owner_loans - either(supplier_payables + either(advances_received, 0), 0)
  total_equity_and_liabilities:
    name: Pasiva celkem | Total equity and liabilities
    total: equity + loans + funding_gap + owner_loans + payables + other_liabilities
cash_flow:
  gross_cash_flow:
    name: Zisk s odpisy | Profit plus depreciation
    formula: net_profit + depreciation
  working_capital_flow:
    name: Změna zásob, pohledávek a závazků | Change in stock, receivables and payables
    formula: >-
      prev(inventories) - inventories + prev(receivables) - receivables + prev(other_assets) - other_assets
      + payables - prev(payables) + other_liabilities - prev(other_liabilities)
  operating_cash_flow:
    name: Provozní cash flow | Operating cash flow
    total: gross_cash_flow + working_capital_flow
  investing_cash_flow:
    name: Investice | Investment
    formula: prev(fixed_assets) - fixed_assets - depreciation
  financing_cash_flow:
    name: Úvěry a vlastníci | Lenders and owners
    formula: loans - prev(loans) + owner_loans - prev(owner_loans) + equity - prev(equity) - net_profit
  net_cash:
    name: Peníze na konci, bez chybějícího financování | Closing cash, less the funding gap
    start: ready_money
    total: prev(net_cash) + operating_cash_flow + investing_cash_flow + financing_cash_flow

# Figures of the statements that move as these sums of lines do, so that indicators can be read off a plan.
# A line of the income statement stands for the figure of its own name.
figures:
  total_assets: total_assets
  fixed_assets: fixed_assets
  inventories: inventories
  ready_money: cash
  equity: equity
  debt: total_assets - equity
  financial_debt: loans + funding_gap
