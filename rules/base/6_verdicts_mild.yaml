# The verdicts `watch` and `healthy`. Among equals the first wins, so the main stories come first.
# A mild breach of a band counts only while the risk score, if there is one, is not well inside its low zone.
watch_overdue:
  verdict: watch
  when:
    - any: [overdue_debts, state_arrears, cash_short_of_due]
  title: Vyžaduje pozornost – zřejmě neplatí všechno včas | Needs watching – it seems not to pay everything on time
  source: This project's judgement
  fires: [{overdue_liabilities: 20, short_term_liabilities: 100}]
  quiet: [{overdue_liabilities: 0, short_term_liabilities: 100}]

watch_owner_funded:
  verdict: watch
  when:
    - depends_on_owner_loans
    - any: [equity_ratio < 0.2, net_working_capital < 0]
  title: Vyžaduje pozornost – stojí na půjčkách vlastníků | Needs watching – it rests on its owners' loans
  source: This project's judgement
  fires: [{related_debt: 60, total_assets: 100, ready_money: 5, equity: 10}]
  quiet: [{related_debt: 30, total_assets: 100, ready_money: 5, equity: 50}]

watch_growth:
  verdict: watch
  when:
    - any: [growth_eats_cash, growth_outruns_financing]
  title: Vyžaduje pozornost – roste rychleji, než stačí financovat | Needs watching – it is growing faster than it can finance
  source: This project's judgement
  fires: [{sales: [100, 150], debt_ratio: [0.5, 0.65], current_ratio: [1.6, 1.2]}]
  quiet: [{sales: [100, 150], debt_ratio: [0.5, 0.5], current_ratio: [1.6, 1.2]}]

watch_losses:
  verdict: watch
  when:
    - any: [loss, profit_from_one_offs, operations_lose_money]
  title: Vyžaduje pozornost – po všech běžných nákladech prodělává | Needs watching – after all its ordinary costs it loses money
  source: This project's judgement
  fires: [{net_profit: -1}]
  quiet: [{net_profit: 1}]

watch_instalments:
  verdict: watch
  when: [instalments_not_covered]
  title: Vyžaduje pozornost – splátky musí doplácet z úspor | Needs watching – it has to top up its instalments from savings
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service_cover: 0.9}]
  quiet: [{is_landlord: 1, debt_service_cover: 1.3}]

watch_thin_cover:
  verdict: watch
  when: [instalments_barely_covered]
  title: Vyžaduje pozornost – splácet stíhá, ale s malou rezervou | Needs watching – it keeps up its instalments, but with little to spare
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service_cover: 1.1}]
  quiet: [{is_landlord: 1, debt_service_cover: 1.3}]

watch_liquidity:
  verdict: watch
  when:
    - any: [uncovered_debt, suppliers_as_bank, tight_liquidity, financing_customers_jobs]
  title: Vyžaduje pozornost – na krátkodobé dluhy má malou rezervu | Needs watching – it has little cover for its short-term debts
  source: This project's judgement
  fires: [{net_working_capital: -1}, {current_ratio: 1.05, quick_ratio: 0.6}]
  quiet: [{net_working_capital: 1}, {current_ratio: 1.4, quick_ratio: 0.6}]

tight_liquidity:
  stage: diagnosis
  when: [quick_ratio_low, current_ratio < 0.8 * current_ratio.low, either(risk_score, 100) > 0.85 * risk_score.low]
  source: This project's judgement
  fires: [{current_ratio: 1.1, quick_ratio: 0.6}]
  quiet: [{current_ratio: 1.1, quick_ratio: 1.05}]

watch_debt:
  verdict: watch
  when:
    - any: [unsupported_high_debt, half_capital_lost, property_heavily_mortgaged]
  title: Vyžaduje pozornost – vlastního kapitálu má málo | Needs watching – it has little equity
  source: This project's judgement
  fires: [{debt_ratio: 0.7}]
  quiet: [{debt_ratio: 0.5}]

unsupported_high_debt:
  stage: diagnosis
  when:
    - high_debt
    - any: [either(risk_score, 100) > 0.85 * risk_score.low, debt_ratio > 0.8]
  unless: [strong_cash_generation, debts_covered_by_cash]
  source: This project's judgement
  fires: [{debt_ratio: 0.7}]
  quiet: [{debt_ratio: 0.7, beaver_ratio: 0.5, net_profit: 5}]

watch_earnings_for_debt:
  verdict: watch
  when:
    - any: [interest_cover_low, weak_cash_generation, debt_beyond_cash_flow]
    - any: [either(risk_score, 100) > 0.85 * risk_score.low, interest_cover < 1.5, debt_beyond_cash_flow]
  title: Vyžaduje pozornost – na své dluhy vydělává málo | Needs watching – it earns little for its debts
  source: This project's judgement
  fires: [{ebit: 20, interest_expense: 10}]
  quiet: [{ebit: 40, interest_expense: 10}]

watch_sales:
  verdict: watch
  when: [sales_falling, volume_growth < -0.25]
  title: Vyžaduje pozornost – tržby prudce klesly | Needs watching – sales fell sharply
  source: This project's judgement
  fires: [{sales: [100, 60]}]
  quiet: [{sales: [100, 85]}]

watch_bad_debts:
  verdict: watch
  when: [bad_receivables, illiquid_receivables > equity / 4]
  title: Vyžaduje pozornost – sporné pohledávky ohrožují velkou část kapitálu | Needs watching – doubtful receivables threaten much of its capital
  source: This project's judgement
  fires: [{illiquid_receivables: 10, equity: 20, total_assets: 100}]
  quiet: [{illiquid_receivables: 3, equity: 20, total_assets: 100}]

watch_by_score:
  verdict: watch
  when:
    - risk_score > risk_score.low
    - any: [either(beaver_ratio, 0) < 0.3, risk_score > 1.2 * risk_score.low]
  unless: [kind_landlord, seasonal_loss]
  title: Vyžaduje pozornost – na horší rok má malé rezervy | Needs watching – it has small reserves for a worse year
  text:
    - Rizikové skóre je {risk_score} ze 100; zvýšené riziko začíná na {risk_score.low:whole}. | Its risk score is {risk_score} out of 100; raised risk starts at {risk_score.low:whole}.
  source: The risk score
  fires: [{risk_score: 45}]
  quiet: [{risk_score: 10}]

healthy_dormant:
  verdict: healthy
  when: [dormant, equity >= 0, working_assets >= debt]
  title: Spící firma, dluhy ji netíží | Dormant, and not burdened by debt
  source: This project's judgement
  fires: [{is_dormant: 1, equity: 160, current_assets: 160, liabilities: 0}]
  quiet: [{is_dormant: 1, equity: 60, current_assets: 10, liabilities: 100}]

healthy_holding:
  verdict: healthy
  when:
    - lives_on_dividends
    - equity > 0
    - any: [income_pays_short_debts, working_assets >= debt]
  title: Finančně zdravý holding, pokud jsou zdravé i jeho firmy | A sound holding, as long as its companies are sound
  source: This project's judgement
  fires: [{is_holding: 1, equity: 160, current_assets: 20, liabilities: 5}]
  quiet: [{is_holding: 1, equity: 60, current_assets: 10, liabilities: 100}]

healthy_landlord:
  verdict: healthy
  when: [rent_covers_debt, equity > 0, income_pays_short_debts]
  title: Finančně zdravá, nájemné na splátky stačí | Financially sound, with rent enough for its instalments
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service_cover: 1.3, equity: 50, net_working_capital: 1}]
  quiet: [{is_landlord: 1, debt_service_cover: 1.1, equity: 50, net_working_capital: 1}]

healthy_again:
  verdict: healthy
  when: [sound_balance_sheet, recovery]
  title: Finančně zdravá a znovu v zisku | Financially sound, and back in profit
  source: This project's judgement
  fires: [{equity: 50, net_working_capital: 10, net_profit: [-5, 5]}]
  quiet: [{equity: 50, net_working_capital: 10, net_profit: [5, 5]}]

healthy_but_not_from_sales:
  verdict: healthy
  when: [sound_balance_sheet, profit_not_from_sales]
  title: Finančně stabilní, ale zisk nepochází z tržeb | Financially stable, but its profit does not come from sales
  source: This project's judgement
  fires: [{equity: 50, net_working_capital: 10, net_profit: 4, profit_before_tax: 5, sundry_operating_revenues: 20, sales: 100}]
  quiet: [{equity: 50, net_working_capital: 10, net_profit: 4}]

healthy_but_declining:
  verdict: healthy
  when: [sound_balance_sheet, profitability_declining, roa < 0.85 * prev(prev(roa))]
  title: Finančně zdravá, ale ziskovost klesá | Financially sound, but profitability is falling
  source: This project's judgement
  fires: [{equity: 50, net_working_capital: 10, net_profit: 5, roa: [0.1, 0.08, 0.06]}]
  quiet: [{equity: 50, net_working_capital: 10, net_profit: 5, roa: [0.1, 0.08, 0.09]}]

healthy_but_low_return:
  verdict: healthy
  when: [sound_balance_sheet, roe_below_risk_free]
  title: Finančně stabilní, ale vydělává málo | Financially stable, but earning little
  source: This project's judgement
  fires: [{equity: 500, net_working_capital: 10, net_profit: 1}]
  quiet: [{equity: 50, net_working_capital: 10, net_profit: 10}]

healthy_overall:
  verdict: healthy
  when: [sound_balance_sheet, net_profit >= 0]
  title: Finančně zdravá | Financially sound
  source: This project's judgement
  fires: [{equity: 50, net_working_capital: 10, net_profit: 5}]
  quiet: [{equity: 50, net_profit: 5}]

healthy_balance_sheet:
  verdict: healthy
  when: [sound_balance_sheet]
  title: Podle rozvahy finančně zdravá | Financially sound, going by the balance sheet
  source: This project's judgement
  fires: [{equity: 50, net_working_capital: 10, current_year_result: 5}]
  quiet: [{equity: 50, net_working_capital: 10}]

sound_balance_sheet:
  stage: diagnosis
  when:
    - equity > 0
    - any: [period_result >= 0, seasonal_loss]
    - any:
        - income_pays_short_debts
        - either(net_working_capital, working_assets + either(annual(gross_cash_flow), 0) - debt) >= 0
  text:
    - Výsledek za období je {period_result} a vlastní kapitál {equity}, tedy {equity_ratio:whole_percent} majetku. | The result for the period is {period_result}, and equity {equity}, or {equity_ratio:whole_percent} of assets.
    - Oběžný majetek je {working_assets}, dluhy splatné do roka {short_term_liabilities}. | Current assets are {working_assets}, and debts due within a year {short_term_liabilities}.
  source: Where debts are not split, current assets and a year's cash flow must cover them all; this project's judgement
  fires: [{equity: 50, net_working_capital: 10, current_year_result: 5}, {equity: 90, current_assets: 60, liabilities: 10, net_profit: 5}]
  quiet: [{equity: 50, net_working_capital: -10, current_year_result: 5}]
