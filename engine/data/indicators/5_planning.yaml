# How costs, cash and debt behave: what the financial model rests on.
steady_sales:
  name: Tržby s rozpracovanou výrobou | Sales with work in progress
  unit: amount
  helper: true
  formula: total_sales - either(inventory_change, 0)
sales_trend:
  name: Růst tržeb s rozpracovanou výrobou | Growth of sales with work in progress
  unit: percent
  helper: true
  formula: annual(steady_sales) / prev(annual(steady_sales)) - 1
bought_services:
  name: Služby a nerozlišené nákupy | Services and unsplit purchases
  unit: amount
  helper: true
  formula: either(services, production_consumption - either(cost_of_goods, 0) - either(materials_and_energy, 0))
observed_services_variability:
  name: Jak služby sledovaly tržby | How services followed sales
  unit: percent
  helper: true
  # Sales must have moved by a good deal more than prices do.
  formula: min(max((annual(bought_services) - prev(annual(bought_services))) / (annual(steady_sales) - prev(annual(steady_sales))) * steady_sales / bought_services, 0.25), 1)
  requires: {abs(sales_trend) >= 0.2: steady_sales}
services_variability:
  name: Použitý variabilní podíl služeb | Variable share of services used
  unit: percent
  helper: true
  formula: >-
    either(min(max(variable_services_share, 0), 1), noted(where(is_landlord == 1, 0, where(known(services) + known(materials_and_energy) == 0, 1,
    either(observed_services_variability, where(is_contractor == 1, 0.9, 0.5)))), services_share_assumed))
variable_costs:
  name: Variabilní náklady | Variable costs
  unit: amount
  formula: production_consumption - (1 - services_variability) * bought_services
  meaning: Náklady, které rostou a klesají s prodejem, tedy zboží, materiál, energie a část služeb. | The costs that rise and fall with sales, namely goods, materials, energy and part of services.
  words: proměnné náklady
fixed_costs:
  name: Fixní náklady | Fixed costs
  unit: amount
  formula: steady_sales - variable_costs - profit_before_tax
  meaning: Náklady, které na prodeji nezávisejí, včetně odpisů a úroků a po odečtení ostatních výnosů. | The costs that do not depend on sales, with depreciation and interest, net of other income.
  words: stálé náklady, režie, overheads
contribution_margin:
  name: Příspěvková marže | Contribution margin
  unit: percent
  better: higher
  formula: 1 - variable_costs / steady_sales
  requires: {steady_sales > 0: no_sales}
  meaning: Kolik z další koruny tržeb zbude po variabilních nákladech. | What is left of each further crown of sales after variable costs.
  words: krycí příspěvek, příspěvek na úhradu
break_even_sales:
  name: Bod zvratu | Break-even sales
  unit: amount
  better: lower
  formula: max(annual(fixed_costs), 0) / contribution_margin
  requires: {contribution_margin > 0: no_contribution}
  meaning: Roční tržby, při kterých je zisk před zdaněním nulový. | The yearly sales at which profit before tax is zero.
  words: break even, breakeven, bod zlomu
safety_margin:
  name: Bezpečnostní marže | Margin of safety
  unit: percent
  better: higher
  formula: 1 - break_even_sales / annual(steady_sales)
  meaning: O kolik mohou klesnout tržby, než firma spadne do ztráty. | How far sales can fall before the company makes a loss.
  words: bezpečnostní podnikatelská rezerva, safety margin
operating_leverage:
  name: Provozní páka | Operating leverage
  unit: ratio
  formula: (steady_sales - variable_costs) / ebit
  requires: {steady_sales > 0: no_sales, ebit > 0: no_profit}
  meaning: O kolik procent se změní EBIT, když se objem prodeje změní o jedno procento. | The per cent by which EBIT moves when sales volume moves by one per cent.
  words: stupeň provozní páky, DOL
one_off_profit:
  name: Jednorázové položky v zisku | One-offs in profit
  unit: amount
  helper: true
  formula: >-
    either(one_off_gains, max(either(asset_sale_gain, where(either(asset_sales, 0) > 0, noted(asset_sales, book_value_unknown), 0)), 0)
    + max(-either(provision_and_allowance_change, provision_change, 0), 0))
    + either(extraordinary_revenues, 0) - either(extraordinary_costs, 0)
ordinary_profit:
  name: Zisk před zdaněním bez jednorázových vlivů | Profit before tax without one-offs
  unit: amount
  better: higher
  formula: profit_before_tax - one_off_profit
  meaning: Zisk bez prodeje majetku, rozpuštěných rezerv a mimořádných položek. | Profit without asset sales, released provisions and extraordinary items.
  words: očištěný zisk, normalizovaný zisk, underlying profit, adjusted profit, normalised profit
ordinary_net_profit:
  name: Roční čistý zisk bez jednorázových vlivů | Yearly net profit without one-offs
  unit: amount
  helper: true
  formula: annual(ordinary_profit - max(ordinary_profit - either(share_income, 0), 0) * tax_rate)
yearly_depreciation:
  name: Roční odpisy | Yearly depreciation
  unit: amount
  helper: true
  # Many companies book depreciation only at the year's end.
  formula: >-
    either(where((months < 12) * (annual(depreciation_charge) < opening(annual(depreciation_charge)) / 2),
    noted(opening(annual(depreciation_charge)), depreciation_not_booked), annual(depreciation_charge)), annual(depreciation_charge), 0)
monthly_cash_costs:
  name: Měsíční výdaje | Monthly cash costs
  unit: amount
  formula: >-
    (operating_costs - either(inventory_change, 0) - either(value_adjustments, depreciation_charge, 0)
    - either(assets_sold, assets_and_material_sold, 0) - either(provision_change, provision_and_allowance_change, 0)
    + either(interest_expense, 0)) / months
  meaning: Co firma měsíčně zaplatí za provoz a úroky. Odpisy a rezervy se neplatí, a proto v tom nejsou. | What the company pays a month for operations and interest. Depreciation and provisions are not paid, so they are left out.
  words: měsíční náklady, monthly costs, monthly spending
cash_cover_months:
  name: Výdrž peněz bez příjmů | Cash cover with no income
  unit: months
  better: higher
  formula: max(ready_money, 0) / monthly_cash_costs
  requires: {monthly_cash_costs > 0: no_costs}
  meaning: Kolik měsíců výdajů zaplatí peníze na účtech, kdyby nic nepřišlo. | The months of costs that cash would pay if nothing came in.
monthly_outflow:
  name: Čistý měsíční odliv peněz | Net monthly outflow
  unit: amount
  helper: true
  # New money counts only so far as it paid for investment: borrowing to cover operations is no income.
  formula: >-
    either(-(cash_flow + min(investment_flow + flow_loans + flow_other_debts + max(flow_owners + flow_owner_loans, 0), 0)) / months,
    noted(either(principal_due, 0) / 12 - gross_cash_flow / months, outflow_from_profit))
runway_months:
  name: Výdrž peněz při dnešním odlivu | Cash runway
  unit: months
  better: higher
  formula: max(ready_money, 0) / monthly_outflow
  requires: {monthly_outflow > 0: no_outflow}
  meaning: Za kolik měsíců peníze dojdou, pokud budou bez nových půjček ubývat jako dosud. | The months until cash runs out if, with no new borrowing, it keeps draining as it has.
  words: runway
customer_receivables:
  name: Pohledávky za odběrateli | Receivables from customers
  unit: amount
  helper: true
  formula: either(trade_receivables, current_receivables - owed_by_owners)
supplier_payables:
  name: Závazky k dodavatelům | Payables to suppliers
  unit: amount
  helper: true
  formula: either(trade_payables, noted(operating_payables - short_term_owner_loans - either(advances_received, 0), suppliers_unsplit))
trade_working_capital:
  name: Peníze vázané v zásobách a pohledávkách | Trade working capital
  unit: amount
  better: lower
  formula: either(inventories, 0) + customer_receivables - supplier_payables - either(advances_received, 0)
  meaning: Zásoby a pohledávky za odběrateli po odečtení dluhů dodavatelům a přijatých záloh. Rostou s tržbami. | Stock and customer receivables, less supplier payables and advances received. They grow with sales.
operating_capital:
  name: Kapitál vázaný v provozu | Capital tied up in operations
  unit: amount
  helper: true
  formula: trade_working_capital + fixed_assets - either(financial_fixed_assets, 0)
self_financed_growth:
  name: Růst financovaný ziskem | Self-financed growth
  unit: percent
  better: higher
  formula: ordinary_net_profit / operating_capital
  requires: {steady_sales > 0: no_sales, ordinary_net_profit > 0: no_profit, operating_capital > 0: nothing_tied_up}
  meaning: Roční růst tržeb, který zaplatí ponechaný zisk bez dalšího dluhu. | The yearly growth of sales that retained profit pays for, with no more debt.
  words: udržitelný růst, udržitelné tempo růstu, sustainable growth
term_loans:
  name: Dlouhodobé úvěry a dluhopisy | Long-term loans and bonds
  unit: amount
  helper: true
  formula: either(long_term_bank_loans, 0) + either(long_term_bonds, 0)
usual_loan_years:
  name: Obvyklá splatnost úvěru | Usual term of a loan
  unit: years
  helper: true
  formula: where(is_landlord == 1, 20, 5)
principal_due:
  name: Jistina splatná do roka | Principal due within a year
  unit: amount
  # Short-term loans beyond what the long-term ones could account for are taken to be an overdraft, which is renewed.
  # Many statements show no current portion, hence the floor. More debt must never lower the estimate.
  formula: >-
    either(instalments, where(financial_debt == 0, 0, noted(where(known(short_term_bank_loans) + known(long_term_bank_loans) == 0, financial_debt / usual_loan_years,
    max(min(either(short_term_bank_loans, 0), max(term_loans, either(opening(term_loans), 0))), term_loans / (1.5 * usual_loan_years))
    + either(short_term_bonds, 0)), instalments_assumed)))
  meaning: Kolik z úvěrů je třeba během roku splatit. Kontokorent se obnovuje, a proto se nepočítá. | How much of the loans must be repaid within a year. An overdraft is renewed, so it does not count.
modelled_loans:
  name: Úvěry v plánu | Loans in the plan
  unit: amount
  helper: true
  # Abridged statements hide loans among the liabilities. Instalments that the user gives show that there are some.
  formula: either(financial_debt, min(either(long_term_liabilities, debt) + instalments, debt), 0)
years_to_positive_equity:
  name: Doba do kladného vlastního kapitálu | Time to positive equity
  unit: years
  better: lower
  formula: -equity / annual(ordinary_profit - min(max(either(income_tax, 0), 0), max(ordinary_profit, 0) * tax_rate))
  requires: {equity < 0: equity_not_negative, ordinary_profit > 0: no_profit}
  meaning: Za kolik let dnešní zisk smaže záporný vlastní kapitál. | The years that today's profit needs to wipe out negative equity.
cash_for_owners:
  name: Roční peníze po splátkách | Yearly cash after instalments
  unit: amount
  helper: true
  formula: annual(gross_cash_flow - one_off_profit) - either(principal_due, 0)
owner_loan_repayment_years:
  name: Doba splácení půjček od vlastníků | Time to repay the owners' loans
  unit: years
  better: lower
  formula: all_owner_loans / cash_for_owners
  requires: {all_owner_loans > 0: no_owner_loans, cash_for_owners > 0: no_cash_flow}
  meaning: Za kolik let by zisk s odpisy, po splátkách bance, vrátil půjčky vlastníků a skupiny. | The years that profit plus depreciation, after bank instalments, needs to return the loans of owners and the group.
employer_insurance:
  name: Pojistné placené zaměstnavatelem | Employer's insurance
  unit: percent
  helper: true
  formula: "0.338"
  source: 24.8 % social (act 589/1992 Sb., § 7) and 9 % health (act 592/1992 Sb., § 2), as of 2025
