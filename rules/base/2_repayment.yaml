leverage_against_owner:
  stage: diagnosis
  topic: debt
  severity: warning
  when: [leverage_effect < 1, interest_expense / ebit > 0.2]
  unless: [kind_landlord]
  explains: [interest_cover_low]
  stake: 4 * interest_expense
  title: Dluh stojí víc, než vydělá | Debt costs more than it earns
  text:
    - Úroky odčerpají {interest_burden:whole_percent} zisku před úroky a daní a majetek vynáší jen {roa}. Bez dluhů by byl výnos vlastníků vyšší. | Interest takes {interest_burden:whole_percent} of profit before interest and tax, and the assets earn only {roa}. The owners' return would be higher without the debt.
  advice:
    - say: Splácejte přednostně nejdražší úvěry. Úroky dnes stojí {interest_expense} za období. | Repay the dearest loans first. Interest now costs {interest_expense} a period.
  source: The leverage effect (ziskový účinek finanční páky) under 1
  fires: [{leverage_effect: 0.7, interest_expense: 6, ebit: 10}]
  quiet: [{leverage_effect: 1.2, interest_expense: 6, ebit: 10}]

weak_cash_generation:
  topic: debt
  severity: warning
  danger: 2
  when: [beaver_ratio < 0.05, debt - ready_money > 0.25 * total_assets]
  unless: [income_services_debt]
  stake: (debt - ready_money) / 4
  title: Firma si na své dluhy nevydělá | The company does not earn enough for its debts
  text:
    - Zisk s odpisy je {gross_cash_flow}, dluhy {debt}. Z vlastní činnosti by je nesplatila ani za dvacet let. | Profit plus depreciation is {gross_cash_flow}, against debts of {debt}. Its own earnings would not repay them in twenty years.
  advice:
    - say: Dluhy splatí jen vyšší zisk. Spočítejte marži po zakázkách a ztrátové ukončete. | Only a higher profit will repay the debts. Work out the margin by job, and drop those that lose money.
  source: Beaver's ratio, the best single predictor on Tomczak's (2016) data; the threshold is this project's judgement
  fires: [{beaver_ratio: 0.02, debt: 60, ready_money: 5, total_assets: 100}]
  quiet: [{beaver_ratio: 0.02, debt: 20, ready_money: 5, total_assets: 100}, {beaver_ratio: 0.2, debt: 60, ready_money: 5, total_assets: 100}]

debt_beyond_cash_flow:
  stage: diagnosis
  topic: debt
  severity: warning
  danger: 2.5
  when: [net_debt > 4 * annual(ebitda), net_debt / total_assets > 0.1]
  unless: [kind_landlord, kind_holding]
  explains: [weak_cash_generation, interest_cover_low, high_debt, leverage_against_owner]
  stake: net_debt - 4 * max(annual(ebitda), 0)
  title: Úvěry jsou vyšší, než provoz unese | Loans are more than operations can carry
  text:
    - Úvěry po odečtení peněz činí {net_debt}, roční zisk před úroky, daní a odpisy (EBITDA) {annual(ebitda)}. Nad čtyřnásobek banky půjčují nerady. | Loans less cash are {net_debt}, and a year's profit before interest, tax and depreciation (EBITDA) is {annual(ebitda)}. Banks are reluctant above four times that.
  advice:
    - say: Jednejte s bankou včas o splátkách. | Talk to the bank early about repayments.
  source: A common covenant level; this project's judgement
  fires: [{net_debt: 50, ebitda: 10, total_assets: 100}, {net_debt: 50, ebitda: -10, total_assets: 100}]
  quiet: [{net_debt: 30, ebitda: 10, total_assets: 100}]

growth_outruns_financing:
  stage: diagnosis
  topic: liquidity
  severity: warning
  danger: 2
  story: 5.5
  when:
    - sales_growth > 0.2
    - debt_ratio - prev(debt_ratio) > 0.05
    - current_ratio < prev(current_ratio)
    - any: [current_ratio_low, high_debt]
  unless: [kind_holding, kind_landlord]
  explains: [high_debt, risk_rule_broken, current_ratio_low, quick_ratio_low, cash_ratio_low]
  stake: debt - prev(debt_ratio) * total_assets
  title: Firma roste rychleji, než stačí financovat | Growth is outrunning its financing
  text:
    - Tržby vzrostly o {sales_growth:whole_percent} a zadlužení stouplo z {prev(debt_ratio):whole_percent} na {debt_ratio:whole_percent}. I ziskové firmě mohou při růstu dojít peníze. | Sales grew {sales_growth:whole_percent}, and debt rose from {prev(debt_ratio):whole_percent} to {debt_ratio:whole_percent} of assets. Even a profitable company can run out of cash as it grows.
  advice:
    - say: Nechte zisk ve firmě a od odběratelů žádejte zálohy. | Keep profits in the company, and ask customers for deposits.
  source: Overtrading; thresholds are this project's judgement
  fires: [{sales: [100, 150], debt_ratio: [0.5, 0.65], current_ratio: [1.6, 1.2]}]
  quiet: [{sales: [100, 150], debt_ratio: [0.5, 0.5], current_ratio: [1.6, 1.2]}]

low_debt:
  topic: debt
  severity: strength
  danger: 1.5
  when: [equity_ratio >= 0.55, debt > 0]
  unless: [interest_cover_low, debt_beyond_cash_flow, weak_cash_generation, depends_on_owner_loans]
  stake: equity
  title: Dluh je nízký | Debt is low
  text:
    - Vlastní kapitál kryje {equity_ratio:whole_percent} majetku. | Equity covers {equity_ratio:whole_percent} of assets.
    - Zisk pokryje úroky {interest_cover}. | Profit covers interest {interest_cover}.
  source: Usual band of Czech textbooks
  fires: [{equity_ratio: 0.7, debt: 30}]
  quiet: [{equity_ratio: 0.4, debt: 60}]

strong_cash_generation:
  topic: debt
  severity: strength
  when: [beaver_ratio >= 0.35, net_profit > 0]
  unless: [profit_from_one_offs, profit_without_cash]
  stake: gross_cash_flow
  title: Na své dluhy si firma vydělá | The company earns enough for its debts
  text:
    - Zisk s odpisy za rok ({annual(gross_cash_flow)}) stojí proti dluhům {debt}. | A year's profit plus depreciation ({annual(gross_cash_flow)}) stands against debts of {debt}.
  source: Beaver's ratio; the threshold is this project's judgement
  fires: [{beaver_ratio: 0.5, net_profit: 5}]
  quiet: [{beaver_ratio: 0.2, net_profit: 5}]

# Has no text. It keeps advice from sending a company to a bank that would turn it away.
poor_credit:
  stage: diagnosis
  when:
    - any: [equity < 0, period_result < 0, interest_cover_low, weak_cash_generation, debt_beyond_cash_flow, overdue_debts, state_arrears, instalments_not_covered]
  source: This project's judgement
  fires: [{net_profit: -1}]
  quiet: [{net_profit: 1}]

debts_covered_by_cash:
  stage: diagnosis
  topic: debt
  severity: strength
  when:
    - ready_money >= debt
    - any: [high_debt, risk_rule_broken, current_ratio_low]
  unless: [negative_equity, overdue_debts]
  explains: [high_debt, risk_rule_broken, current_ratio_low]
  stake: debt
  title: Peníze pokryjí všechny dluhy | Cash covers all the debts
  text:
    - Dluhy ({debt}) sice odpovídají {debt_ratio:whole_percent} majetku, ale na účtech je {ready_money}, takže by šly splatit hned. | Debts ({debt}) do equal {debt_ratio:whole_percent} of assets, but cash is {ready_money}, so they could be repaid at once.
  source: This project's judgement
  fires: [{ready_money: 90, debt: 70, total_assets: 100}]
  quiet: [{ready_money: 60, debt: 70, total_assets: 100}]
