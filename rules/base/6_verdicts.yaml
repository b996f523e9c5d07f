# The worst verdict that fires wins, and among equals the first. If none fires, the data is insufficient.
# A verdict sees a finding only while no other finding excuses it.
critical_insolvent:
  verdict: critical
  when:
    - negative_equity
    - any: [loss, overdue_debts]
    - any: [uncovered_debt, overdue_debts, state_arrears, repeated_losses]
  title: Kritický stav – dluhy převyšují majetek a firma se z nich nedostává | Critical – debts exceed assets, and the company is not working its way out
  source: This project's judgement
  fires: [{equity: -10, net_profit: -5, net_working_capital: -3}]
  quiet: [{equity: -10, net_profit: 5, net_working_capital: -3}]

critical_running_out:
  verdict: critical
  when: [repeated_losses, uncovered_debt, weak_cash_generation, gross_cash_flow < 0, equity + either(owner_funding, 0) + 2 * period_result < 0]
  title: Kritický stav – ztráty rychle spotřebovávají zbytek kapitálu | Critical – losses are fast consuming what capital is left
  text:
    - Vlastní kapitál je {equity} a poslední ztráta {-period_result}. | Equity is {equity}, and the last loss {-period_result}.
  source: This project's judgement
  fires: [{net_profit: [-9, -9], net_working_capital: -3, depreciation: 1, liabilities: 90, ready_money: 1, total_assets: 100, equity: 10}]
  quiet: [{net_profit: [-9, -9], net_working_capital: -3, depreciation: 1, liabilities: 60, ready_money: 1, total_assets: 100, equity: 40}]

at_risk_negative_equity:
  verdict: at_risk
  when: [negative_equity]
  title: Ohrožená – dluhy převyšují majetek | At risk – debts exceed assets
  source: This project's judgement
  fires: [{equity: -10}]
  quiet: [{equity: 10}, {equity: -20, related_debt: 80, debt: 120, total_assets: 100}]

at_risk_not_paying:
  verdict: at_risk
  when:
    - overdue_debts
    - overdue_liabilities > 2 * ready_money
    - any: [overdue_liabilities / short_term_liabilities > 0.1, net_working_capital < 0, loss]
  title: Ohrožená – na závazky po splatnosti nemá peníze | At risk – it has no cash for its overdue liabilities
  source: Insolvency Act 182/2006, section 3
  fires: [{overdue_liabilities: 30, short_term_liabilities: 100, ready_money: 5}]
  quiet: [{overdue_liabilities: 30, short_term_liabilities: 100, ready_money: 50}]

at_risk_arrears:
  verdict: at_risk
  when: [insurance_arrears, insurance_excess + wage_excess > ready_money]
  title: Ohrožená – zřejmě dluží na odvodech a nemá na ně peníze | At risk – it seems to owe contributions, and has no cash for them
  text:
    - Nad běžný měsíc dluží asi {insurance_excess + wage_excess:amount} a na účtech má {ready_money}. | It owes about {insurance_excess + wage_excess:amount} above a usual month, and has {ready_money} in the bank.
  source: This project's judgement
  fires: [{insurance_payables: 12, personnel_costs: 143, total_assets: 294, cash: 2}]
  quiet: [{insurance_payables: 12, personnel_costs: 143, total_assets: 294, cash: 15}]

at_risk_unpaid_wages:
  verdict: at_risk
  when: [wage_arrears, wage_excess > 2 * ready_money]
  title: Ohrožená – zřejmě dluží na mzdách a nemá na ně peníze | At risk – it seems to owe wages, and has no cash for them
  text: at_risk_arrears
  source: This project's judgement
  fires: [{employee_payables: 20, personnel_costs: 120, total_assets: 200, cash: 2}]
  quiet: [{employee_payables: 20, personnel_costs: 120, total_assets: 200, cash: 12}]

at_risk_bad_debts:
  verdict: at_risk
  when: [bad_receivables, illiquid_receivables > equity + either(owner_funding, 0)]
  title: Ohrožená – odpis sporných pohledávek by smazal kapitál | At risk – writing off its doubtful receivables would wipe out its capital
  source: This project's judgement
  fires: [{illiquid_receivables: 30, equity: 20, total_assets: 100}]
  quiet: [{illiquid_receivables: 10, equity: 20, total_assets: 100}]

at_risk_deep_losses:
  verdict: at_risk
  when: [deep_losses, either(min(equity, ready_money - outside_debt), 0) < -5 * annual(period_result)]
  title: Ohrožená – opakovaně těžce prodělává | At risk – it keeps losing heavily
  source: This project's judgement
  fires: [{net_profit: [-30, -35], sales: 100}]
  quiet: [{net_profit: [-30, -35], sales: 100, equity: 900, cash: 500, debt: 10, total_assets: 910}]

at_risk_owners_fund_losses:
  verdict: at_risk
  when:
    - owners_cover_deficit
    - loss
    - any: [repeated_losses, equity + owner_funding + 2 * period_result < 0]
  title: Ohrožená – prodělává a drží ji jen půjčky vlastníků | At risk – it loses money, and only the owners' loans keep it going
  source: This project's judgement
  fires: [{equity: -20, related_debt: 80, debt: 120, total_assets: 100, net_profit: [-5, -5]}]
  quiet: [{equity: -20, related_debt: 80, debt: 120, total_assets: 100, net_profit: [-5, 5]}]

at_risk_instalments:
  verdict: at_risk
  when: [instalments_not_covered, debt_service - cash_for_debt > ready_money]
  title: Ohrožená – na splátky nestačí příjmy ani peníze na účtech | At risk – neither income nor cash is enough for the instalments
  source: Common lending practice
  fires: [{is_landlord: 1, debt_service: 30, cash_for_debt: 20, cash: 5}]
  quiet: [{is_landlord: 1, debt_service: 30, cash_for_debt: 20, cash: 50}]

at_risk_cannot_carry_debt:
  verdict: at_risk
  when:
    - any: [weak_cash_generation, debt_beyond_cash_flow]
    - any: [net_working_capital / total_assets < -0.05, debt_ratio > 0.8, models_warn, repeated_losses]
    # The risk score is high or nearly so, or there is evidence that it does not see.
    - any:
        - either(risk_score, 100) > 0.9 * risk_score.high
        - repeated_losses
        - (net_debt > 4 * annual(ebitda)) * (net_working_capital < 0) * (ordinary_profit < 0) == 1
  title: Ohrožená – na své dluhy nevydělává dost | At risk – it does not earn enough for its debts
  source: Cash generation against debt predicts failure better than any one model (Tomczak 2016 data)
  fires: [{beaver_ratio: 0.02, debt: 85, ready_money: 5, total_assets: 100}]
  quiet: [{beaver_ratio: 0.02, debt: 50, ready_money: 5, total_assets: 100}, {beaver_ratio: 0.02, debt: 85, ready_money: 5, total_assets: 100, risk_score: 20}]

at_risk_no_reserves:
  verdict: at_risk
  when:
    - uncovered_debt
    - net_working_capital / total_assets < -0.05
    - any: [half_capital_lost, repeated_losses, overdue_debts, state_arrears, risk_score_high]
  title: Ohrožená – na krátkodobé dluhy nemá majetek ani rezervy | At risk – it has neither current assets nor reserves for its short-term debts
  source: This project's judgement
  fires: [{net_working_capital: -10, total_assets: 100, net_profit: [-1, -1]}]
  quiet: [{net_working_capital: -10, total_assets: 100, net_profit: [1, 1]}]

at_risk_losing_capital:
  verdict: at_risk
  when:
    - loss
    - equity + either(owner_funding, 0) + 2 * period_result < 0
    - any: [high_debt, repeated_losses, equity + either(owner_funding, 0) + gross_cash_flow < 0]
  title: Ohrožená – další dvě takové ztráty by smazaly kapitál | At risk – two more such losses would wipe out its capital
  text:
    - Vlastní kapitál je {equity} a poslední ztráta {-period_result}. | Equity is {equity}, and the last loss {-period_result}.
  source: This project's judgement
  fires: [{net_profit: -10, equity: 15, debt_ratio: 0.85}, {net_profit: [-10, -10], equity: 15, debt_ratio: 0.1}]
  quiet: [{net_profit: -1, equity: 15, debt_ratio: 0.85}, {net_profit: [5, -10], equity: 15, debt_ratio: 0.1}]

at_risk_by_score:
  verdict: at_risk
  when: [risk_score_high, ready_money + cash_with_group < outside_debt - min(annual(period_result), 0)]
  title: Ohrožená – má slabé výsledky i rezervy | At risk – both its results and its reserves are weak
  source: The risk score, unless cash covers all debts and another such loss
  fires: [{risk_score: 70, cash: 5, debt: 50, net_profit: -5}]
  quiet: [{risk_score: 70, cash: 90, debt: 50, net_profit: -5}]
