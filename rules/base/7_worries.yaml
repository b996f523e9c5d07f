# Whether the company will fail, and what the law then asks. For each question, the first rule that fires gives the answer.
failure_threatens:
  answers: failure
  decision: yes
  when: [verdict_at_risk_or_worse]
  title: Riziko je skutečné a je třeba ho řešit. | The risk is real and needs action.
  causes: models_warning
  text:
    - Vlastní kapitál je {equity} a dluhy {debt}. | Equity is {equity}, and debts {debt}.
    - Výsledek za období je {period_result}. | The result for the period is {period_result}.
    - Roční zisk s odpisy je {annual(gross_cash_flow)}. | A year's profit plus depreciation is {annual(gross_cash_flow)}.
    - Pravděpodobnost úpadku z výkazů spolehlivě určit nelze. | Statements cannot give a reliable probability of failure.
  source: The verdict
  fires: [{equity: -5}]
  quiet: [{equity: 5}]

failure_not_imminent:
  answers: failure
  decision: no
  when: [verdict_watch_or_worse]
  title: Výkazy na blízký úpadek neukazují, ale slabá místa firma má. | The statements do not point to failure soon, but there are weak spots.
  causes: models_warning
  text: failure_threatens
  source: The verdict
  fires: [{net_profit: -5}]
  quiet: [{net_profit: 5}]

failure_unlikely:
  answers: failure
  decision: no
  when:
    - any: [sound_balance_sheet, equity > debt]
  title: Výkazy na úpadek neukazují. | The statements do not point to failure.
  causes: models_warning
  text: failure_threatens
  source: The verdict
  fires: [{equity: 50, net_working_capital: 10, net_profit: 5}]
  quiet: [{equity: 50}]

insolvency_under_way:
  answers: insolvency
  decision: yes
  when: [insolvency_running > 0]
  title: Podle insolvenčního rejstříku už řízení probíhá. | According to the insolvency register, a proceeding is already under way.
  source: The insolvency register
  fires: [{insolvency_running: 1}]
  quiet: [{insolvency_running: 0}]

insolvency_cannot_pay:
  answers: insolvency
  decision: conditional
  when: [0.9 * overdue_liabilities >= ready_money, overdue_liabilities > 0]
  title: Možná ano, jděte hned za právníkem. Na dluhy po splatnosti firma nemá peníze. | Possibly yes; see a lawyer at once. The company has no cash for its overdue debts.
  text:
    - Po splatnosti je {overdue_liabilities}, na účtech {ready_money}. | Overdue debts are {overdue_liabilities}, and cash is {ready_money}.
    - Vlastní kapitál je {equity} a dluhy {debt}. | Equity is {equity}, and debts {debt}.
    - Výsledek za období je {period_result}. | The result for the period is {period_result}.
  advice:
    - say: Pomůže, když výhled likvidity od odborníka doloží, že nekrytá část splatných dluhů klesne pod desetinu (§ 3 odst. 3 insolvenčního zákona). | It helps if an expert's liquidity forecast shows that the uncovered part of due debts will fall below a tenth (section 3(3) of the Insolvency Act).
  source: Insolvency Act 182/2006, section 3(1) to (3)
  fires: [{overdue_liabilities: 100, ready_money: 20}]
  quiet: [{overdue_liabilities: 100, ready_money: 95}]

insolvency_overindebted:
  answers: insolvency
  decision: conditional
  when: [equity + all_owner_loans < 0]
  title: Možná ano, proberte to hned s právníkem. Dluhy převyšují účetní hodnotu majetku. | Possibly yes; take it to a lawyer at once. Debts exceed the book value of assets.
  text: insolvency_cannot_pay
  advice:
    - say: Záporný kapitál ještě není předlužení. Rozhoduje skutečná hodnota majetku a to, zda podnik může dál fungovat; doložte to plánem. | Negative equity is not yet over-indebtedness. The real value of the assets decides, and whether the business can go on; document that with a plan.
  source: Insolvency Act 182/2006, section 3(4)
  fires: [{equity: -10, owner_payables: 5}]
  quiet: [{equity: -10, owner_payables: 15}]

insolvency_possible:
  answers: insolvency
  decision: conditional
  when:
    - any: [verdict_at_risk_or_worse, overdue_debts, state_arrears]
  title: Ze samotných výkazů to neplyne. Rozhodne, zda firma stíhá platit splatné dluhy. | The statements alone do not say so. It depends on whether the company keeps up with the debts that fall due.
  text: insolvency_cannot_pay
  advice:
    - say: Na účtech je {ready_money} proti krátkodobým dluhům {short_term_liabilities}. Sepište, co je přes 30 dnů po splatnosti; pokud to nemáte z čeho zaplatit, jděte za právníkem. | Cash is {ready_money} against short-term debts of {short_term_liabilities}. List what is more than 30 days overdue; if you cannot pay it, see a lawyer.
  source: Insolvency Act 182/2006, section 3
  fires: [{overdue_liabilities: 30, short_term_liabilities: 100}]
  quiet: [{overdue_liabilities: 0, short_term_liabilities: 100}]

insolvency_owner_is_creditor:
  answers: insolvency
  decision: no
  when: [negative_equity]
  title: Nejspíš ne, pokud firma platí včas. Kapitál je záporný jen kvůli půjčkám vlastníků. | Probably not, if the company pays on time. Equity is negative only because of the owners' loans.
  text: insolvency_cannot_pay
  advice:
    - say: I půjčky vlastníků ({all_owner_loans}) jsou právně dluh. Převedete-li je do kapitálu, bude {equity + all_owner_loans:amount} a pochybnost zmizí. | In law the owners' loans ({all_owner_loans}) are debt too. Turn them into equity, which will then be {equity + all_owner_loans:amount}, and the doubt is gone.
  source: Insolvency Act 182/2006, section 3(4)
  fires: [{equity: -10, owner_payables: 15}]
  quiet: [{equity: 10}]

insolvency_no_sign:
  answers: insolvency
  decision: no
  when: [equity >= 0]
  title: Podle výkazů ne, pokud firma platí včas. Majetek převyšuje dluhy. | Going by the statements no, if the company pays on time. Assets exceed debts.
  text: insolvency_cannot_pay
  source: Insolvency Act 182/2006, section 3
  fires: [{equity: 10}]
  quiet: [{equity: -10}]

difficulty_met:
  answers: difficulty
  decision: yes
  when:
    - any: [insolvency_running > 0, equity < 0, "equity < (share_capital + either(share_premium, 0)) / 2"]
  title: Ano, podle výkazů je to podnik v obtížích. | Yes, going by the statements it is an undertaking in difficulty.
  text:
    - Vlastní kapitál je {equity}; hranicí je polovina základního kapitálu s ážiem, tedy {(share_capital + either(share_premium, 0)) / 2:amount}. | Equity is {equity}; the line is half of share capital with its premium, or {(share_capital + either(share_premium, 0)) / 2:amount}.
  advice:
    - when: [insolvency_running > 0]
      say: Stačí k tomu už probíhající insolvenční řízení. | The insolvency proceeding alone is enough for that.
    - say: Napraví to vklad nebo převod půjček vlastníků do kapitálu ve výši {(share_capital + either(share_premium, 0)) / 2 - equity:amount}. | A contribution, or turning owners' loans into equity, of {(share_capital + either(share_premium, 0)) / 2 - equity:amount} would mend it.
  source: Regulation (EU) 651/2014, article 2(18)(a) and (c)
  fires: [{equity: 49, share_capital: 100}]
  quiet: [{equity: 50, share_capital: 100}]

difficulty_if_large:
  answers: difficulty
  decision: conditional
  when:
    - min(debt_to_equity, either(prev(debt_to_equity), debt_to_equity)) > 7.5
    - max(ebitda - interest_expense, either(prev(ebitda - interest_expense), -1)) < 0
  title: Jen pokud jde o velký podnik, počítáno i se skupinou. | Only if it is a large enterprise, counting its group.
  text:
    - Dluhy jsou {debt_to_equity:times} vyšší než kapitál a EBITDA nepokryje úroky. Platí-li to dva roky, je velký podnik v obtížích. | Debts are {debt_to_equity:times} equity, and EBITDA does not cover interest. If that holds for two years, a large enterprise is in difficulty.
  source: Regulation (EU) 651/2014, article 2(18)(e)
  fires: [{debt_to_equity: [8, 8], ebitda: 1, interest_expense: 2}]
  quiet: [{debt_to_equity: [7, 8], ebitda: 1, interest_expense: 2}]

difficulty_not_met:
  answers: difficulty
  decision: no
  when: ["equity >= (share_capital + either(share_premium, 0)) / 2"]
  title: Ne, podle výkazů to podnik v obtížích není. | No, going by the statements it is not an undertaking in difficulty.
  text: difficulty_met
  source: Regulation (EU) 651/2014, article 2(18)
  fires: [{equity: 50, share_capital: 100}]
  quiet: [{equity: 49, share_capital: 100}]

closing_dormant:
  answers: closing
  decision: conditional
  when: [kind_dormant]
  title: Pokud ji už nevyužijete, ano. Nespěchá to však. | If you have no further use for it, yes. But there is no hurry.
  text:
    - Firma nepodniká; její roční výsledek je {annual(period_result)}. Má majetek {total_assets} a dluhy {debt}. | The company does not trade; its yearly result is {annual(period_result)}. It has assets of {total_assets} and debts of {debt}.
  advice:
    - say: Likvidace trvá měsíce a něco stojí; porovnejte nabídku právníka s ročními náklady a s prodejem firmy. | A liquidation takes months and has its cost; compare a lawyer's quote with the yearly costs, and with selling the company.
  source: This project's judgement
  fires: [{sales: 0, operating_result: -5, net_profit: -5, total_assets: 100}]
  quiet: [{sales: 500, operating_result: -5, net_profit: -5, total_assets: 100}]

closing_pays:
  answers: closing
  decision: no
  when: [ordinary_profit > 0]
  title: Výkazy důvod k zavření nedávají, běžná činnost vydělává. | The statements give no reason to close; ordinary business pays.
  text:
    - Běžný roční zisk před zdaněním je {annual(ordinary_profit)}. | Ordinary yearly profit before tax is {annual(ordinary_profit)}.
    - O období dřív byl {prev(annual(ordinary_profit))}. | A period earlier it was {prev(annual(ordinary_profit))}.
    - Provoz přinesl v penězích {cash_flow}. | Operations brought in {cash_flow} in cash.
  advice:
    - say: Pokud si neplatíte tržní mzdu, odečtěte ji; teprve zbytek je odměna za riziko. | If you do not pay yourself a market wage, deduct it; only the rest is the reward for your risk.
  source: This project's judgement
  fires: [{ordinary_profit: 5}]
  quiet: [{ordinary_profit: -5}]

closing_loses:
  answers: closing
  decision: conditional
  when: [ordinary_profit <= 0]
  title: Běžná činnost nevydělává. Pokračovat má smysl jen s plánem, který to změní. | Ordinary business does not pay. Going on makes sense only with a plan that changes that.
  text: closing_pays
  advice:
    - say: K nule je třeba ročních tržeb {break_even_sales}, dnes jsou {annual(total_sales)}. Dejte si lhůtu a další peníze vkládejte jen podle plánu. | Breaking even takes yearly sales of {break_even_sales}, and they are {annual(total_sales)}. Set a deadline, and put in more money only by the plan.
    - say: Dejte si lhůtu a další peníze vkládejte jen podle plánu. | Set a deadline, and put in more money only by the plan.
  source: This project's judgement
  fires: [{ordinary_profit: -5}]
  quiet: [{ordinary_profit: 5}]
