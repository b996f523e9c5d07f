# The steps of the one plan: the urgent first, then from the cheapest to the dearest. A step is tried while a finding that it
# `treats` still stands after the earlier steps. `most` is what is feasible within a year, by this project's judgement.
step_settle_arrears:
  stage: plan
  when:
    - any: [state_arrears, overdue_debts]
  treats: [insurance_arrears, wage_arrears, tax_arrears, overdue_debts]
  advice:
    - when: [ready_money >= 1.5 * arrears]
      event: pay_arrears
      most: arrears
      say: Co je po splatnosti, hned doplaťte; peníze na to máte. | Pay what is overdue at once; you have the cash.
    - when: [state_arrears]
      say: Hned zjistěte, co z mezd, odvodů a daní je po splatnosti. Plaťte to přednostně a úřady požádejte o splátky. | Find out at once which wages, contributions and taxes are overdue. Pay those first, and ask the authorities for instalments.
    - say: Na dluhy po splatnosti si hned písemně dohodněte splátky a poraďte se s právníkem. | Agree instalments on the overdue debts in writing at once, and check with a lawyer.
  source: Penalties and enforcement come first
  fires: [{overdue_liabilities: 20, short_term_liabilities: 100}]
  quiet: [{overdue_liabilities: 0, short_term_liabilities: 100}]

step_check_insolvency:
  stage: plan
  when: [negative_equity]
  treats: [negative_equity]
  advice:
    - say: S právníkem bez odkladu ověřte, zda firma není v úpadku a jaké povinnosti má vedení. | Check with a lawyer without delay whether the company is insolvent, and what its directors must do.
  source: Insolvency Act 182/2006, section 3
  fires: [{equity: -1}]
  quiet: [{equity: 1}]

step_capitalise_loans:
  stage: plan
  when:
    - all_owner_loans > 0.05 * total_assets
    - any: [equity_ratio < 0.2, net_working_capital < 0]
  treats: [owners_cover_deficit, depends_on_owner_loans, negative_equity, half_capital_lost, uncovered_debt, long_assets_on_short_loans, high_debt]
  advice:
    - event: capitalise_owner_loan
      until: min(equity - 0.2 * total_assets, either(net_working_capital, 0)) >= 0
      most: all_owner_loans
      say: Převeďte {amount} půjček od vlastníků do vlastního kapitálu. Nestojí to nové peníze a kapitál stoupne na {then equity}. | Convert {amount} of the owners' loans to equity. It takes no new money, and lifts equity to {then equity}.
  source: It costs no cash
  fires: [{owner_payables: 50, total_assets: 100, equity: -10}]
  quiet: [{owner_payables: 50, total_assets: 100, equity: 30}]

step_collect:
  stage: plan
  when:
    - any: [receivables_outgrow_sales, collection_slowing, collection_days > 45]
  unless: [kind_holding, kind_dormant, bad_receivables]
  treats: [receivables_outgrow_sales, collection_slowing, cash_ratio_low, growth_eats_cash, profit_without_cash, suppliers_as_bank]
  advice:
    - event: collect_receivables
      most: min(customer_debts / 4, max(either(collection_days - prev(collection_days), 0), 7) * daily_turnover)
      say: Vyberte faktury za {amount}. Čekání na peníze se zkrátí z {collection_days:whole} na {then collection_days}. | Collect {amount} of invoices. The wait for payment falls from {collection_days:whole} to {then collection_days}.
  source: Back to last year's days, or by a week; at most a quarter of the receivables
  fires: [{short_term_receivables: 60, sales: 360}]
  quiet: [{short_term_receivables: 30, sales: 360}]

step_cut_stock:
  stage: plan
  when:
    - any: [inventory_outgrows_sales, stock_piling_up, inventory_days > 45]
  unless: [kind_contractor]
  treats: [inventory_outgrows_sales, stock_piling_up, liquidity_tied_in_inventory, quick_ratio_low, cash_ratio_low, growth_eats_cash, profit_without_cash, suppliers_as_bank]
  advice:
    - event: sell_stock
      most: min(inventories / 4, max(either(inventory_days - prev(inventory_days), 0), 10) * daily_turnover)
      say: Snižte zásoby o {amount}, z {inventory_days:whole} na {then inventory_days} tržeb. Začněte tím, co leží nejdéle. | Cut stock by {amount}, from {inventory_days:whole} to {then inventory_days} of sales. Start with what has sat longest.
  source: Back to last year's days, or by ten; at most a quarter of the stock
  fires: [{inventories: 60, sales: 360}]
  quiet: [{inventories: 30, sales: 360}]

step_pace_growth:
  stage: plan
  when: [self_financed_growth < volume_growth]
  treats: [growth_eats_cash, growth_outruns_financing]
  advice:
    - say: Zisk nechte ve firmě. Sám pak ufinancuje růst zhruba o {self_financed_growth:whole_percent} ročně; na rychlejší si peníze zajistěte předem. | Keep the profit in the company. It then finances growth of about {self_financed_growth:whole_percent} a year; for more, secure the money first.
  source: The growth that retained profit finances
  fires: [{self_financed_growth: 0.2, sales: [100, 180]}]
  quiet: [{self_financed_growth: 0.9, sales: [100, 180]}]

step_restore_profit:
  stage: plan
  when: [profit_gap > 0, total_sales > 0, months >= 6]
  unless: [kind_holding, kind_dormant, kind_landlord]
  treats:
    [loss, repeated_losses, deep_losses, profit_from_one_offs, operations_lose_money, interest_cover_low, leverage_against_owner, weak_cash_generation,
     debt_beyond_cash_flow, growth_without_profit, profitability_declining, costs_outpace_sales, margin_erosion, wages_outrun_value_added,
     roe_below_risk_free, risk_score_high, models_warn]
  advice:
    - when: [profit_gap <= feasible_improvement]
      event: cost_change
      until: profit_gap <= 0
      say: Zlepšete výsledek o {annual(amount)} ročně, tedy o {amount / total_sales:percent} tržeb, vyššími cenami nebo úsporami. | Improve the result by {annual(amount)} a year, or {amount / total_sales:percent} of sales, through prices or savings.
    - when: [-ordinary_profit <= 4 * feasible_improvement]
      event: price_change
      most: feasible_improvement
      say: Zdražte, ušetřete a ukončete ztrátové zakázky. Za rok lze takto získat asi {annual(amount)}, tedy {amount / total_sales:percent} tržeb. | Raise prices, cut costs and drop work that loses money. That can bring about {annual(amount)} a year, or {amount / total_sales:percent} of sales.
    - say: Chybí {annual(-ordinary_profit)} ročně, a to běžné úspory nespraví. Ukončete činnosti, které prodělávají, nebo si zajistěte, kdo bude ztrátu platit. | The gap is {annual(-ordinary_profit)} a year, which ordinary savings will not close. End the activities that lose money, or secure someone to fund the loss.
  source: To break even and cover interest; at most 3 % of sales, or the margin lost in two years up to 8 %
  fires: [{ordinary_profit: -5, sales: 100}]
  quiet: [{ordinary_profit: 5, sales: 100}]

step_reschedule:
  stage: plan
  when: [instalments_not_covered]
  treats: [instalments_not_covered]
  advice:
    - say: Na splátky ročně chybí {debt_service - cash_for_debt:amount}. Jednejte s bankou o delším splácení dřív, než splátku vynecháte. | The instalments are {debt_service - cash_for_debt:amount} a year more than there is. Negotiate a longer term with the bank before you miss one.
  source: Cheaper than new capital
  fires: [{is_landlord: 1, debt_service_cover: 0.9}]
  quiet: [{is_landlord: 1, debt_service_cover: 1.1}]

step_add_capital:
  stage: plan
  when:
    - any: [negative_equity, verdict_at_risk_or_worse]
  treats: [negative_equity, half_capital_lost, uncovered_debt, long_assets_on_short_loans, high_debt, debt_beyond_cash_flow, weak_cash_generation, insurance_arrears, wage_arrears, overdue_debts]
  advice:
    - event: add_capital
      until: min(equity + either(owner_funding, 0) - 0.1 * total_assets, either(ready_money - arrears, 0), either(working_assets - outside_short_debt - prepaid_jobs + 0.05 * total_assets, 0) + (is_landlord + is_holding) * either(principal_due, 0)) >= 0
      say: Vlastníci nebo investor musí vložit {amount}; kapitál pak bude {then equity}. Pokud nemohou, jednejte s věřiteli o odkladu. | The owners or an investor must put in {amount}, which brings equity to {then equity}. If they cannot, negotiate a delay with the creditors.
  source: The dearest step, and only for a company at risk
  fires: [{equity: -1}]
  quiet: [{equity: 1}]

step_pay_arrears:
  stage: plan
  when: [arrears > 0, ready_money > arrears / 2]
  treats: [insurance_arrears, wage_arrears, tax_arrears, overdue_debts]
  advice:
    - event: pay_arrears
      most: min(arrears, 0.8 * ready_money)
      say: Z uvolněných peněz doplaťte dluhy po splatnosti, odhadem {amount}. | Use the cash freed to pay the overdue debts, an estimated {amount}.
  source: The first use of any cash
  fires: [{overdue_liabilities: 20, cash: 30}]
  quiet: [{overdue_liabilities: 20, cash: 3}]

step_repay_loans:
  stage: plan
  when: [bank_loans > 0, ready_money > max(cash_ratio.low * short_term_liabilities, monthly_cash_costs)]
  unless: [state_arrears, overdue_debts, kind_contractor]
  treats: [high_debt, debt_beyond_cash_flow, leverage_against_owner, interest_cover_low, property_heavily_mortgaged]
  advice:
    - event: repay_loan
      most: ready_money + min(either(annual(gross_cash_flow), 0), 0) - max(cash_ratio.low * short_term_liabilities, either(cash_reserve, monthly_cash_costs))
      say: Z volných peněz splaťte {amount} úvěrů, nejdřív ty nejdražší. | Use spare cash to repay {amount} of loans, the dearest first.
  source: Only cash above the reserve and another year's losses
  fires: [{bank_loans: 50, cash: 40, short_term_liabilities: 50, monthly_cash_costs: 10}]
  quiet: [{bank_loans: 50, cash: 5, short_term_liabilities: 50, monthly_cash_costs: 10}]

step_lengthen_loans:
  stage: plan
  when: [short_term_bank_loans > 0, current_ratio < either(current_ratio.low, 1)]
  unless: [poor_credit, half_capital_lost, verdict_at_risk_or_worse]
  treats: [uncovered_debt, long_assets_on_short_loans, golden_balance_broken, current_ratio_low, quick_ratio_low, growth_outruns_financing]
  advice:
    - event: refinance
      until: min(current_ratio - either(current_ratio.low, 1), either(quick_ratio - quick_ratio.low, 0)) >= 0
      most: short_term_bank_loans
      say: Požádejte banku, aby {amount} krátkodobých úvěrů změnila na dlouhodobé. Dluh se tím nezvýší. | Ask the bank to turn {amount} of short-term loans into long-term ones. That adds no debt.
  source: Only bank loans, and only where a bank would agree
  fires: [{short_term_bank_loans: 20, current_ratio: 0.9, net_profit: 5}]
  quiet: [{short_term_bank_loans: 20, current_ratio: 0.9, net_profit: -5}]
