# Business events for what-if, goal seek and plans. Tax follows from the change in profit, and cash takes whatever
# balances the books.
#   post       changes figures by formulas of `amount`; for a loan also of `rate`, `years`, and these shares of it:
#              `payment` (paid in a year), `repaid` and `interest` (paid in the period)
#   draws      rows that the amount is taken from, in order
#   unit       of the amount, if it is not money
#   range      bounds the amount; `base` is what a percentage or a level refers to
#   lever_of   quantities, or groups of them, for which goal seek tries this event unless told another
#   marks      operating: its cash effect is operating cash flow; recurring: the amount is for the period, and comes
#              again in each; whole: with no amount, all of the base is meant
sales_change:
  name: Změna objemu prodeje | Change in sales volume
  assumes: S tržbami se mění zboží, materiál, část služeb, zásoby, pohledávky i dluhy dodavatelům; mzdy a ostatní náklady zůstávají. | Goods, materials, part of services, stock, receivables and supplier payables move with sales; wages and other costs stay.
  lever_of: [total_sales, activity]
  base: total_sales
  range: ["-min(total_sales, steady_sales)", 10 * total_sales]
  marks: [operating, recurring]
  post:
    sales_goods: amount * either(sales_goods, 0) / total_sales
    sales_products_services: amount * (1 - either(sales_goods, 0) / total_sales)
    cost_of_goods: amount * either(cost_of_goods, 0) / steady_sales
    materials_and_energy: amount * either(materials_and_energy, 0) / steady_sales
    services: amount * (variable_costs - either(cost_of_goods, 0) - either(materials_and_energy, 0)) / steady_sales
    inventories: amount * either(inventories, 0) / steady_sales
    trade_receivables: amount * either(customer_receivables, 0) / steady_sales
    trade_payables: amount * either(supplier_payables, 0) / steady_sales
    advances_received: amount * either(advances_received, 0) / steady_sales
price_change:
  name: Změna prodejních cen | Change in selling prices
  assumes: Změna cen sama nemění prodané množství ani náklady; pohledávky se mění s cenami. | The change in prices itself moves neither volume nor costs; receivables move with prices.
  base: total_sales
  range: [-total_sales, total_sales]
  marks: [operating, recurring]
  post:
    sales_goods: amount * either(sales_goods, 0) / total_sales
    sales_products_services: amount * (1 - either(sales_goods, 0) / total_sales)
    trade_receivables: amount * either(customer_receivables, 0) / total_sales
cost_change:
  name: Změna provozních nákladů | Change in operating costs
  assumes: Změna nákladů se nepromítne do tržeb. | The change in costs does not move sales.
  base: operating_costs
  range: [-operating_costs, "max(2 * operating_costs, either(total_assets, 0))"]
  marks: [recurring]
  post: {sundry_operating_costs: "max(amount, 0)", services: "min(amount, 0)"}
material_cost_change:
  name: Změna cen materiálu a energie | Change in the cost of materials and energy
  assumes: Změna nákladů se nepromítne do tržeb. | The change in costs does not move sales.
  base: materials_and_energy
  range: ["-either(materials_and_energy, production_consumption)", 5 * operating_costs]
  marks: [recurring]
  post: {materials_and_energy: amount}
goods_cost_change:
  name: Změna nákupních cen zboží | Change in the cost of goods
  assumes: Změna nákladů se nepromítne do tržeb. | The change in costs does not move sales.
  base: cost_of_goods
  range: ["-either(cost_of_goods, production_consumption)", 5 * operating_costs]
  marks: [recurring]
  post: {cost_of_goods: amount}
services_cost_change:
  name: Změna nákladů na služby | Change in the cost of services
  assumes: Změna nákladů se nepromítne do tržeb. | The change in costs does not move sales.
  base: services
  range: [-bought_services, "max(5 * operating_costs, either(total_assets, 0))"]
  marks: [recurring]
  post: {services: amount}
wage_change:
  name: Změna osobních nákladů | Change in personnel costs
  assumes: Změna nákladů se nepromítne do tržeb. | The change in costs does not move sales.
  base: personnel_costs
  range: [-personnel_costs, "max(5 * total_sales, either(total_assets, 0))"]
  marks: [recurring]
  post: {personnel_costs: amount}
hire:
  name: Změna počtu lidí | Change in staff
  assumes: Tržby se tím nemění; nábor ani odstupné nepočítám. | Sales do not change; I count neither recruitment nor severance.
  base: annual(personnel_costs) / (1 + employer_insurance)
  range: [-annual(personnel_costs) / (1 + employer_insurance), "100 * max(annual(total_sales), either(total_assets, 0))"]
  post: {wages: amount * months / 12, insurance_costs: amount * employer_insurance * months / 12}
bad_debt:
  name: Odběratel nezaplatí | A customer never pays
  assumes: Peníze nepřijdou a pohledávka se odepíše. Daň to nesníží, dokud nejsou splněny zákonné podmínky. | The money never comes and the receivable is written off. That saves no tax until the legal conditions are met.
  base: customer_receivables
  range: [0, "max(annual(total_sales), either(current_receivables, 0))"]
  post: {sundry_operating_costs: amount, one_off_profit: -amount, not_deductible: amount}
write_off_stock:
  name: Odpis zásob | Writing stock off
  assumes: Neprodejné zásoby jdou do nákladů; peníze to nepřinese. Daň to nesníží bez doložené likvidace. | Unsaleable stock becomes a cost, and brings no cash. That saves no tax without proof of disposal.
  base: inventories
  range: [0, inventories]
  post: {inventories: -amount, sundry_operating_costs: amount, one_off_profit: -amount, not_deductible: amount}
receivable_days_change:
  name: Změna doby, za kterou platí odběratelé | Change in the time that customers take to pay
  assumes: Peníze se pohnou jednorázově; zisk se nemění. | Cash moves once; profit does not change.
  unit: days
  base: customer_receivables / annual(total_sales) * year_days
  range: [-customer_receivables / annual(total_sales) * year_days, 720]
  marks: [operating]
  post: {trade_receivables: amount * annual(total_sales) / year_days}
payable_days_change:
  name: Změna doby, za kterou se platí dodavatelům | Change in the time taken to pay suppliers
  assumes: Počítám dny nákupů (zboží, materiál a služby). Peníze se pohnou jednorázově a ceny se nemění. | I count days of purchases (goods, materials and services). Cash moves once, and prices do not change.
  unit: days
  base: supplier_payables / annual(production_consumption) * year_days
  range: [-supplier_payables / annual(production_consumption) * year_days, 720]
  marks: [operating]
  post: {trade_payables: amount * annual(production_consumption) / year_days}
inventory_days_change:
  name: Změna doby obratu zásob | Change in inventory days
  assumes: Počítám dny tržeb, stejně jako ukazatel. Peníze se pohnou jednorázově; zisk se nemění. | I count days of sales, as the indicator does. Cash moves once; profit does not change.
  unit: days
  base: inventory_days
  range: [-inventory_days, 720]
  marks: [operating]
  post: {inventories: amount * daily_turnover}
interest_rate_change:
  name: Změna úrokové sazby | Change in the interest rate
  assumes: Nová sazba platí pro všechny dnešní úvěry po celé období. | The new rate applies to all of today's loans for the whole period.
  unit: percent
  base: average_interest_rate
  range: ["-min(average_interest_rate, annual(interest_expense) / financial_debt)", 0.5]
  post: {other_interest_expense: amount * financial_debt * months / 12}
sell_stock:
  name: Snížení zásob | Selling stock down
  assumes: Zásoby se promění v peníze za účetní cenu. | Stock turns into cash at book value.
  lever_of: [inventories, inventory_days, inventory_turnover, cash_cycle_days]
  base: inventories
  range: [-total_assets, inventories]
  marks: [operating]
  post: {inventories: -amount}
collect_receivables:
  name: Inkaso pohledávek | Collecting receivables
  assumes: Odběratelé zaplatí v plné výši. | Customers pay in full.
  lever_of: [receivables, receivables_days, trade_receivables_days, cash, ready_money, cash_ratio, cash_cover_months, spare_cash]
  base: current_receivables
  range: [-total_assets, current_receivables]
  marks: [operating]
  post:
    trade_receivables: -min(amount, either(trade_receivables, amount))
    other_receivables: -max(amount - either(trade_receivables, amount), 0)
pay_suppliers:
  name: Úhrada dodavatelům | Paying suppliers
  assumes: Platí se z peněz na účtech. | They are paid from cash.
  lever_of: [payables_days, trade_payables_days]
  base: either(trade_payables, operating_payables)
  range: [0, "either(trade_payables, operating_payables)"]
  marks: [operating]
  post: {trade_payables: -amount}
take_loan:
  name: Nový dlouhodobý úvěr | A new long-term loan
  assumes: Peníze zůstanou na účtu a zaplatí se úrok za celé období. | The money stays in the bank, and interest is paid for the whole period.
  range: [0, 100 * total_assets]
  post: {long_term_bank_loans: amount, other_interest_expense: amount * rate * months / 12, principal_due: amount * (payment - rate)}
take_short_loan:
  name: Nový krátkodobý úvěr | A new short-term loan
  assumes: Peníze zůstanou na účtu a zaplatí se úrok za celé období. | The money stays in the bank, and interest is paid for the whole period.
  range: [0, 100 * total_assets]
  post: {short_term_bank_loans: amount, other_interest_expense: amount * rate * months / 12}
repay_loan:
  name: Splacení úvěru | Repaying a loan
  assumes: Nejdřív se splácejí krátkodobé úvěry; úroky klesnou úměrně. | Short-term loans go first; interest falls in proportion.
  lever_of: [bank_loans, financial_debt, loan_to_value]
  base: short_term_bank_loans + long_term_bank_loans
  range: [0, short_term_bank_loans + long_term_bank_loans]
  marks: [whole]
  draws: [short_term_bank_loans, long_term_bank_loans]
  post:
    other_interest_expense: -amount * either(interest_expense / financial_debt, 0)
    principal_due: -amount * either(principal_due / financial_debt, 0)
refinance:
  name: Převod krátkodobých dluhů na dlouhodobé | Making short-term debt long-term
  assumes: Nejdřív se převádějí bankovní úvěry, pak ostatní závazky; úroky se nemění a dluh se splácí rovnoměrně. | Bank loans go first, then other liabilities; interest does not change, and the debt is repaid evenly.
  lever_of: [long_term_capital_to_fixed_assets, liquidity, golden_rules]
  base: short_term_liabilities
  range: [0, short_term_liabilities]
  post:
    short_term_bank_loans: -min(amount, either(short_term_bank_loans, 0))
    long_term_bank_loans: min(amount, either(short_term_bank_loans, 0))
    short_term_liabilities: -max(amount - either(short_term_bank_loans, 0), 0)
    long_term_liabilities: max(amount - either(short_term_bank_loans, 0), 0)
    principal_due: amount / years - min(amount, either(short_term_bank_loans, 0)) * either(min(principal_due / short_term_bank_loans, 1), 0)
add_capital:
  name: Vklad vlastníků | Owners adding capital
  assumes: Jde o peněžní příplatek mimo základní kapitál. | It is a cash contribution outside share capital.
  lever_of: [equity, equity_to_fixed_assets]
  base: equity
  range: [0, 100 * (total_assets + debt)]
  post: {other_capital_funds: amount}
replace_debt_with_capital:
  name: Vklad vlastníků na splacení dluhů | Owners' capital used to repay debts
  assumes: Vklad splatí nejdřív krátkodobé závazky; úroky se nemění. | The contribution repays short-term liabilities first; interest does not change.
  lever_of: [debt_ratio, equity_ratio, debt_to_equity, risk_rule_margin]
  base: debt
  range: [0, debt - provisions]
  post:
    other_capital_funds: amount
    short_term_liabilities: -min(amount, either(short_term_liabilities, amount))
    long_term_liabilities: -max(amount - either(short_term_liabilities, amount), 0)
pay_dividend:
  name: Výplata podílu na zisku | Paying a dividend
  assumes: Vyplácí se z peněz na účtech; částka je před srážkovou daní. | It is paid from cash; the amount is before withholding tax.
  base: period_result
  range: [0, total_assets]
  post: {retained_profit: -amount}
buy_asset:
  name: Nákup dlouhodobého majetku | Buying a fixed asset
  assumes: Platí se z peněz na účtech, majetek se odepisuje rovnoměrně a tržby zatím nepřináší. | It is paid from cash, is depreciated evenly and brings no sales yet.
  base: fixed_assets
  range: [0, 100 * total_assets]
  post: {equipment: amount - amount / years * months / 12, permanent_depreciation: amount / years * months / 12}
sell_asset:
  name: Prodej dlouhodobého majetku | Selling a fixed asset
  assumes: Zůstatkovou cenu neznám, počítám prodej bez zisku; ze zisku by se platila daň. Tržby ani odpisy se nemění. | I do not know the book value, so I count no gain; a gain would be taxed. Sales and depreciation do not change.
  base: either(tangible_assets, fixed_assets)
  range: [0, 10 * total_assets]
  post:
    asset_sales: amount
    assets_sold: min(amount, either(tangible_assets, fixed_assets))
    tangible_assets: -min(amount, either(tangible_assets, fixed_assets))
    one_off_profit: max(amount - either(tangible_assets, fixed_assets), 0)
buy_asset_on_loan: &financed
  name: Nákup majetku na úvěr | Buying an asset on a loan
  assumes: Úvěr kryje celou cenu; majetek se odepisuje po dobu splácení a tržby zatím nepřináší. | The loan covers the whole price; the asset is depreciated over the term and brings no sales yet.
  range: [0, 100 * total_assets]
  post:
    equipment: amount - amount / years * months / 12
    permanent_depreciation: amount / years * months / 12
    long_term_bank_loans: amount * (1 - repaid)
    other_interest_expense: amount * interest
    principal_due: amount * (payment - annual(interest))
lease:
  <<: *financed
  name: Majetek na leasing | Leasing an asset
  assumes: Leasing bez akontace počítám jako úvěr, jak ho vidí banka; v českém účetnictví by splátky byly ve službách. Tržby zatím nepřináší. | I count a lease with no down payment as a loan, as a bank does; Czech accounts would show the payments among services. It brings no sales yet.
capitalise_owner_loan: &owner_loan
  name: Převod půjčky vlastníka do kapitálu | Turning the owner's loan into equity
  assumes: Půjčka se započte na příplatek mimo základní kapitál; peníze se nehýbou. | The loan is set off against a contribution outside share capital; no cash moves.
  base: all_owner_loans
  # Where no such row is shown, the user's word is taken that the loan is among the other liabilities.
  range: [0, "where(all_owner_loans > 0, all_owner_loans, either(long_term_liabilities + short_term_liabilities, debt) - stated_loans)"]
  marks: [whole]
  draws: [owner_payables, group_payables, associate_payables, long_term_owner_payables, long_term_group_payables, long_term_associate_payables]
  post:
    <<: &loan_goes
      group_interest_expense: -amount * either(group_interest_expense / all_owner_loans, 0)
      long_term_liabilities: where(all_owner_loans > 0, 0, -min(amount, either(long_term_liabilities - term_loans, amount)))
      short_term_liabilities: where(all_owner_loans > 0, 0, -max(amount - either(long_term_liabilities - term_loans, amount), 0))
    other_capital_funds: amount
forgive_owner_loan:
  <<: *owner_loan
  name: Odpuštění půjčky vlastníka | Forgiving the owner's loan
  assumes: Odpuštěný dluh je zdanitelný výnos. Daň mohou snížit ztráty minulých let a převod do kapitálu se nedaní; poraďte se s daňovým poradcem. | A forgiven debt is taxable income. Past losses may lower the tax, and turning the loan into equity is not taxed; ask a tax adviser.
  post: {sundry_operating_revenues: amount, one_off_profit: amount, <<: *loan_goes}
repay_owner_loan:
  <<: *owner_loan
  name: Vrácení půjčky vlastníkovi | Repaying the owner's loan
  assumes: Platí se z peněz na účtech. | It is paid from cash.
  post: {<<: *loan_goes}
