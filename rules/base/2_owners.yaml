# Money between the company and its owners or group.
funded_by_owners:
  stage: diagnosis
  when: [owner_funding > 0]
  source: Owners' loans are over a quarter of assets and a third of debts; this project's judgement
  fires: [{related_debt: 40, debt: 70, total_assets: 100}]
  quiet: [{related_debt: 10, debt: 70, total_assets: 100}]

owners_cover_deficit:
  stage: diagnosis
  topic: solvency
  severity: warning
  danger: 4
  story: 7
  when: [negative_equity, funded_by_owners, equity + owner_funding >= 0]
  excuses:
    - findings: [negative_equity, half_capital_lost, models_warn]
  explains: [depends_on_owner_loans]
  stake: owner_funding
  title: Vlastní kapitál je záporný, ale kryjí ho půjčky vlastníků | Equity is negative, but the owners' loans cover it
  text:
    - Kapitál je {equity}. Vlastníci nebo skupina ale firmě půjčili {owner_funding}, tedy {owner_funding / debt:whole_percent} všech dluhů, a dokud je nechtějí zpět, slouží jako kapitál. | Equity is {equity}. But the owners or group have lent {owner_funding}, or {owner_funding / debt:whole_percent} of all debts, and until they want it back it serves as capital.
    - Banka i insolvenční zákon je přesto berou jako dluh. | A bank and the Insolvency Act still count it as debt.
  advice:
    - say: Půjčky převeďte do vlastního kapitálu, nebo je písemně podřiďte ostatním dluhům. Postup ověřte s právníkem. | Convert the loans to equity, or subordinate them in writing. Check the steps with a lawyer.
  partner: Firma platí, jen dokud ji vlastníci drží. Žádejte jejich záruku nebo podřízení jejich půjček. | It pays only while its owners stand behind it. Ask for their guarantee, or for their loans to be subordinated.
  source: Insolvency Act 182/2006, section 3; this project's judgement
  fires: [{equity: -20, related_debt: 80, debt: 120, total_assets: 100}]
  quiet: [{equity: -60, related_debt: 55, debt: 160, total_assets: 100}]

depends_on_owner_loans:
  stage: diagnosis
  topic: debt
  severity: warning
  story: 2
  when:
    - any: [funded_by_owners, related_debt / total_assets > 0.25]
    - either(related_debt, owner_funding) > either(ready_money, 0)
  excuses:
    - findings: [high_debt, risk_rule_broken, undercapitalised, models_warn]
      when: [funded_by_owners, outside_debt / (total_assets - prepaid_jobs) <= debt_ratio.high]
    - findings: [uncovered_debt, golden_balance_broken, long_assets_on_short_loans, current_ratio_low, quick_ratio_low, cash_ratio_low]
      when: [funded_by_owners, working_assets - prepaid_jobs >= outside_short_debt]
    - findings: [weak_cash_generation]
      when: [funded_by_owners, annual(gross_cash_flow) >= 0.05 * (outside_debt - ready_money)]
  stake: either(related_debt, owner_funding)
  title: Firma stojí na penězích vlastníků nebo skupiny | The company leans on money from its owners or group
  text:
    - Dluží jim {either(related_debt, owner_funding):amount}, tedy {either(related_debt, owner_funding) / debt:whole_percent} všech dluhů. Takový věřitel obvykle počká, ale kdyby peníze chtěl zpět, firma je nemá. | It owes them {either(related_debt, owner_funding):amount}, or {either(related_debt, owner_funding) / debt:whole_percent} of all its debts. Such a creditor usually waits, but if it called the money in, the company could not pay.
  advice:
    - say: Nechte si písemně potvrdit dlouhou splatnost půjček od vlastníků, nebo je převeďte do vlastního kapitálu. | Get a long maturity of the owners' loans confirmed in writing, or convert them to equity.
  partner: Posuďte i vlastníka a žádejte jeho záruku. | Assess the owner too, and ask for their guarantee.
  source: This project's judgement
  fires: [{related_debt: 40, total_assets: 100, ready_money: 5}]
  quiet: [{related_debt: 10, total_assets: 100, ready_money: 5}]

cash_placed_with_group:
  stage: diagnosis
  topic: liquidity
  severity: info
  swot: none
  story: 1
  when:
    - cash_with_group > 0.1 * total_assets
    - ready_money < cash_ratio.low * short_term_liabilities
    - ready_money + cash_with_group >= cash_ratio.low * short_term_liabilities
    - net_working_capital >= 0
  excuses: [{findings: [cash_ratio_low, lends_to_owners, profit_without_cash]}]
  stake: cash_with_group
  title: Volné peníze má firma uložené ve skupině | The company keeps its spare cash with its group
  text:
    - Na účtech je jen {ready_money}, ale skupina jí krátkodobě dluží {cash_with_group}, tedy {cash_with_group / total_assets:whole_percent} majetku. Peníze jí proto nechybějí, dokud je skupina umí vrátit. | Only {ready_money} is in the bank, but the group owes it {cash_with_group} at short term, or {cash_with_group / total_assets:whole_percent} of its assets. So it is not short of cash as long as the group can pay it back.
  advice:
    - say: Ověřte, že si peníze ze skupiny můžete kdykoli vybrat a že nesou obvyklý úrok. | Check that you can draw the money from the group at any time, and that it earns a market rate.
  partner: Posuďte i mateřskou firmu a žádejte její záruku. | Assess the parent too, and ask for its guarantee.
  source: Cash pooling; this project's judgement
  fires: [{group_receivables: 60, total_assets: 100, cash: 1, short_term_liabilities: 30, net_working_capital: 50}]
  quiet: [{group_receivables: 60, total_assets: 100, cash: 20, short_term_liabilities: 30, net_working_capital: 50}]

lends_to_owners:
  topic: debt
  severity: warning
  when: [related_receivables / total_assets > 0.2, related_receivables > related_debt]
  stake: related_receivables - related_debt
  title: Velká část majetku je půjčena vlastníkům nebo skupině | Much of the assets is lent to the owners or group
  text:
    - Dluží firmě {related_receivables}, tedy {related_receivables / total_assets:whole_percent} jejího majetku. Její zdraví proto závisí na jejich. | They owe the company {related_receivables}, or {related_receivables / total_assets:whole_percent} of its assets. Its health therefore depends on theirs.
  advice:
    - say: Ověřte, že mají z čeho splácet a že půjčky mají smlouvu a obvyklý úrok. | Check that they can repay, and that the loans have contracts and a market rate.
  partner: Posuďte i mateřskou firmu a žádejte její záruku. | Assess the parent too, and ask for its guarantee.
  source: This project's judgement
  fires: [{related_receivables: 30, related_debt: 0, total_assets: 100}]
  quiet: [{related_receivables: 30, related_debt: 50, total_assets: 100}]

dividends_beyond_means:
  stage: diagnosis
  topic: debt
  severity: warning
  danger: 2
  when:
    - either(dividends_paid, opening(equity) + net_profit - equity) > max(net_profit, opening(period_result), 0.03 * total_assets)
    - either(retained_earnings < opening(retained_earnings), 1) + known(dividends_paid) > 0
    - any: [high_debt, current_ratio_low, loss]
  stake: either(dividends_paid, opening(equity) + net_profit - equity)
  title: Z firmy odešlo víc, než vydělala | More left the company than it earned
  text:
    - Výplaty vlastníkům nebo jiné úbytky kapitálu činily {either(dividends_paid, opening(equity) + net_profit - equity):amount} při výsledku {net_profit}, přestože firma rezervy nemá. | Payouts to the owners or other reductions of equity were {either(dividends_paid, opening(equity) + net_profit - equity):amount} against a result of {net_profit}, although the company has nothing to spare.
  advice:
    - say: Další výplaty pozastavte. Zákon je zakazuje, pokud by vedly k úpadku (§ 40 zákona o obchodních korporacích); poraďte se s právníkem. | Suspend further payouts. The law bars them where they would cause insolvency (section 40 of the Corporations Act); check with a lawyer.
  source: Corporations Act 90/2012, section 40
  fires: [{dividends: [0, 30], net_profit: [10, 10], total_assets: 100, debt_ratio: 0.7}]
  quiet: [{dividends: [0, 8], net_profit: [10, 10], total_assets: 100, debt_ratio: 0.7}]
