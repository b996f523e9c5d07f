rental_yield:
  name: Hrubý výnos z nájmu | Gross rental yield
  unit: percent
  better: higher
  formula: annual(total_sales) / property_worth
  requires: {is_landlord == 1: no_property, property_worth > 0: no_property}
  meaning: Roční nájemné k hodnotě pozemků a staveb; účetní, dokud nezadáte tržní. | A year's rent against the value of land and buildings; their book value, until you give the market one.
  words: výnos z nájmu, výnos z pronájmu, výnosnost nájmu, výnosnost pronájmu, nájemní výnos, rental yield, rental return
wacc:
  name: Průměrné náklady kapitálu (WACC) | Weighted average cost of capital (WACC)
  unit: percent
  better: lower
  formula: (cost_of_equity * equity + annual(interest_expense) * (1 - tax_rate)) / (equity + financial_debt)
  requires: {equity > 0: negative_equity}
  meaning: Co firmu ročně stojí peníze vlastníků a úvěry po zdanění, váženo účetními hodnotami. Náklady vlastního kapitálu zadává uživatel. | What the owners' money and the loans cost a year after tax, weighted by book values. The user gives the cost of equity.
  words: WACC, vážené náklady kapitálu, průměrné vážené náklady kapitálu
