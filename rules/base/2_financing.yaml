high_debt:
  topic: debt
  severity: warning
  danger: 1.5
  when: [debt_ratio > debt_ratio.high]
  explains: [risk_rule_broken, undercapitalised, pari_rule_broken]
  stake: debt - debt_ratio.high * total_assets
  title: Zadlužení je vysoké | Debt is high
  text:
    - Dluhy ({debt}) odpovídají {debt_ratio:whole_percent} majetku; obvyklá horní mez je {debt_ratio.high:whole_percent}. | Debts ({debt}) equal {debt_ratio:whole_percent} of assets; the usual ceiling is {debt_ratio.high:whole_percent}.
    - Na špatný rok zbývá malá rezerva a další úvěr bude dražší. | That leaves little room for a bad year, and makes further credit dearer.
  advice:
    - when: [cash_ratio > 1]
      say: Peněz je dost ({ready_money}). Zadlužení klesne, když z nich část závazků splatíte. | There is ample cash ({ready_money}). Using some of it to repay liabilities lowers the ratio.
    - say: Nechávejte zisk ve firmě, dokud zadlužení neklesne. | Keep profits in the company until debt comes down.
  source: Usual band of Czech textbooks
  fires: [{debt_ratio: 0.61}]
  quiet: [{debt_ratio: 0.6}]

interest_cover_low:
  topic: debt
  severity: warning
  danger: 2
  when: [interest_cover < interest_cover.low]
  stake: 4 * min(interest_expense, interest_cover.low * interest_expense - ebit)
  title: Zisk špatně pokrývá úroky | Profit is too low for the interest
  text:
    - Zisk před úroky a daní je {ebit}, úroky {interest_expense}. Banky chtějí vidět aspoň {interest_cover.low:times} tolik zisku co úroků. | Profit before interest and tax is {ebit}, and interest {interest_expense}. Banks like to see profit at least {interest_cover.low:times} the interest.
  advice:
    - say: Jednejte o nižší sazbě a splácejte nejdřív nejdražší úvěry. | Negotiate a lower rate, and repay the dearest loans first.
  source: Usual band of Czech textbooks
  fires: [{ebit: 20, interest_expense: 10}]
  quiet: [{ebit: 30, interest_expense: 10}, {ebit: 20, interest_expense: 0}]

golden_balance_broken:
  topic: debt
  severity: warning
  danger: 1.5
  when: [golden_balance_margin < 0]
  unless: [income_pays_short_debts]
  stake: -golden_balance_margin
  title: Dlouhodobý majetek je placen krátkodobými penězi | Long-lived assets are paid for with short-term money
  text:
    - Stálá aktiva ({fixed_assets}) převyšují dlouhodobý kapitál o {-golden_balance_margin}. Zlaté bilanční pravidlo neplatí – dluhy budou splatné dřív, než na ně majetek vydělá. | Fixed assets ({fixed_assets}) exceed long-term capital by {-golden_balance_margin}. The golden balance rule is broken – the debts fall due before the assets can earn the money.
  advice:
    - say: Další investice plaťte jen z dlouhodobých peněz a zisk nechávejte ve firmě. | Pay for further investment only with long-term money, and keep profits in the company.
  source: Golden balance rule
  fires: [{golden_balance_margin: -5}]
  quiet: [{golden_balance_margin: 0}]

risk_rule_broken:
  topic: debt
  severity: info
  swot: weakness
  when: [risk_rule_margin < 0]
  stake: -risk_rule_margin / 2
  title: Věřitelé mají ve firmě víc než vlastníci | Creditors have more at stake than the owners
  text:
    - Dluhy jsou {debt}, vlastní kapitál {equity}. Pravidlo vyrovnání rizika žádá, aby vlastníci nesli aspoň polovinu. | Debts are {debt} and equity {equity}. The risk rule asks that the owners carry at least half.
  advice:
    - say: Poměr časem vyrovná zisk ponechaný ve firmě. | Profit kept in the company evens it out in time.
  source: Golden rule of risk
  fires: [{equity: 40, liabilities: 60}]
  quiet: [{equity: 50, liabilities: 50}]

pari_rule_broken:
  topic: debt
  severity: info
  swot: none
  danger: 0.2
  when: [pari_margin > 0]
  stake: pari_margin
  title: Vlastní kapitál financuje i provoz | Equity finances operations too
  text:
    - Převyšuje dlouhodobý majetek o {pari_margin}, takže pari pravidlo neplatí. Není to nebezpečí, jen opatrné a dražší financování. | It exceeds fixed assets by {pari_margin}, so the pari rule does not hold. That is no danger, only cautious and dearer financing.
  source: Golden pari rule
  fires: [{equity: 60, fixed_assets: 50}]
  quiet: [{equity: 50, fixed_assets: 50}]

growth_rule_broken:
  topic: operations
  severity: info
  swot: weakness
  when: [growth_rule_margin < 0]
  unless: [kind_contractor, kind_landlord]
  stake: max(min(fixed_assets - prev(fixed_assets), -growth_rule_margin * prev(fixed_assets)), 0)
  title: Tržby nedrží krok s majetkem | Sales are not keeping up with assets
  text:
    - Dlouhodobý majetek se změnil o {fixed_asset_growth:change}, tržby o {sales_growth:change}. Růstové pravidlo neplatí, majetek je využit hůř než dřív. | Fixed assets changed by {fixed_asset_growth:change} and sales by {sales_growth:change}. The growth rule is broken, and the assets are used less well than before.
  advice:
    - when: [fixed_asset_growth > 0]
      say: Před další investicí ověřte, že ta poslední přináší plánované tržby. | Before investing again, check that the last investment brings the planned sales.
  source: Golden rule of growth
  fires: [{fixed_assets: [100, 130], sales: [100, 110]}]
  quiet: [{fixed_assets: [100, 105], sales: [100, 110]}]

long_assets_on_short_loans:
  stage: diagnosis
  topic: debt
  severity: warning
  danger: 3
  when:
    - golden_balance_broken
    - golden_balance_margin < -0.02 * fixed_assets
    - fixed_assets - prev(fixed_assets) > -golden_balance_margin / 2
    - short_term_liabilities - prev(short_term_liabilities) > -golden_balance_margin / 2
  explains: [golden_balance_broken, uncovered_debt, growth_rule_broken, current_ratio_low, quick_ratio_low, cash_ratio_low, undercapitalised]
  stake: -golden_balance_margin
  title: Investice se platily z krátkodobých dluhů | Investment was paid for with short-term debt
  text:
    - Dlouhodobý majetek vzrostl o {fixed_assets - prev(fixed_assets):amount} a krátkodobé dluhy o {short_term_liabilities - prev(short_term_liabilities):amount}. Dlouhodobých peněz teď chybí {-min(golden_balance_margin, net_working_capital):amount}. | Fixed assets grew by {fixed_assets - prev(fixed_assets):amount} and short-term debts by {short_term_liabilities - prev(short_term_liabilities):amount}. Long-term money is now {-min(golden_balance_margin, net_working_capital):amount} short.
    - Dluhy budou splatné dřív, než na ně majetek vydělá. | The debts fall due before the assets can earn the money.
  advice:
    - say: Další investice odložte a na tu poslední hledejte dlouhodobé peníze. | Put off further investment, and seek long-term money for the last one.
  source: Golden balance rule, read with the year's changes
  fires: [{golden_balance_margin: [5, -20], fixed_assets: [100, 130], short_term_liabilities: [40, 70]}]
  quiet: [{golden_balance_margin: [5, -20], fixed_assets: [100, 100], short_term_liabilities: [40, 70]}]

undercapitalised:
  topic: debt
  severity: info
  swot: weakness
  when: [equity_to_fixed_assets < equity_to_fixed_assets.low, long_term_capital_to_fixed_assets < 1]
  stake: equity_to_fixed_assets.low * fixed_assets - equity
  title: Firma je podkapitalizovaná | The company is undercapitalised
  text:
    - Vlastní kapitál je {equity}, dlouhodobý majetek {fixed_assets}. Obvykle ho vlastníci kryjí aspoň z {equity_to_fixed_assets.low:whole_percent}. | Equity is {equity} against fixed assets of {fixed_assets}. Owners usually cover at least {equity_to_fixed_assets.low:whole_percent} of them.
  advice:
    - say: Nevyplácejte zisk, dokud se kapitál nedoplní. | Pay out no profit until equity is made up.
  source: Usual band of Czech textbooks
  fires: [{equity_to_fixed_assets: 0.5, long_term_capital_to_fixed_assets: 0.8}]
  quiet: [{equity_to_fixed_assets: 0.5, long_term_capital_to_fixed_assets: 1.1}]

overcapitalised:
  stage: diagnosis
  topic: debt
  severity: info
  swot: opportunity
  when: [idle_cash, equity_ratio > 0.75, current_ratio > current_ratio.high]
  explains: [idle_cash, pari_rule_broken, unused_debt_capacity]
  stake: either(spare_cash, ready_money - cash_ratio.high * short_term_liabilities)
  title: Ve firmě je víc kapitálu, než provoz potřebuje | The company holds more capital than it needs
  text:
    - Vlastní kapitál kryje {equity_ratio:whole_percent} majetku a na účtech leží {ready_money}. Nevyužité peníze snižují výnos vlastníků. | Equity covers {equity_ratio:whole_percent} of assets, and {ready_money} sits in the bank. Unused money lowers the owners' return.
  advice:
    - when: [payout_capacity > 0]
      say: Po ponechání rezervy ({cash_reserve}) lze investovat, uložit, nebo si vyplatit až {payout_capacity} před zdaněním. | After keeping a reserve ({cash_reserve}), up to {payout_capacity} can be invested, put on deposit, or paid out before tax.
    - say: Peníze, které provoz nepotřebuje, investujte nebo uložte na úročený účet. | Invest the cash that operations do not need, or put it on deposit.
  source: This project's judgement
  fires: [{cash_ratio: 3, ready_money: 40, total_assets: 100, equity_ratio: 0.85, current_ratio: 4}]
  quiet: [{cash_ratio: 3, ready_money: 40, total_assets: 100, equity_ratio: 0.5, current_ratio: 4}]

unused_debt_capacity:
  stage: diagnosis
  topic: debt
  severity: info
  swot: opportunity
  danger: 0.5
  when:
    - debt_ratio < 0.4
    - current_ratio >= current_ratio.low
    - quick_ratio >= quick_ratio.low
    - cash_ratio >= cash_ratio.low
    - roa > risk_free_rate + 0.03
    - ebit >= 8 * interest_expense
  unless: [profit_from_one_offs, profit_not_from_sales, idle_cash, profit_without_cash, unsteady_results, poor_credit, half_capital_lost, kind_holding]
  explains: [pari_rule_broken]
  stake: (equity - debt) / 2
  title: Firma by unesla víc dluhu | The company could carry more debt
  text:
    - Dluhy tvoří jen {debt_ratio:whole_percent} majetku a ten vynáší {roa}, víc než obvykle stojí úvěr (odhadem {risk_free_rate + 0.03:percent}). | Debts are only {debt_ratio:whole_percent} of assets, which earn {roa}, more than a loan usually costs (an estimated {risk_free_rate + 0.03:percent}).
  advice:
    - say: Máte-li investici, která vynese víc než úrok, můžete si na ni půjčit. | If you have an investment that earns more than the interest, you can borrow for it.
  source: The leverage effect; a loan is taken to cost three points over government bonds
  fires: [{debt_ratio: 0.2, net_profit: 10, current_ratio: 2, quick_ratio: 1.2, cash_ratio: 0.3, roa: 0.15, ebit: 15, interest_expense: 0}]
  quiet: [{debt_ratio: 0.2, net_profit: 10, current_ratio: 2, quick_ratio: 0.6, cash_ratio: 0.3, roa: 0.15, ebit: 15, interest_expense: 0}]

unsteady_results:
  stage: diagnosis
  when:
    - any: [sales_falling, prev(period_result) < 0]
  source: One good year after a loss, or on falling sales, is no ground to borrow on; this project's judgement
  fires: [{net_profit: [-5, 10]}]
  quiet: [{net_profit: [5, 10]}]
