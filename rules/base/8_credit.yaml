# Trusting the company with goods or money.
credit_refuse:
  answers: credit
  decision: no
  when:
    - any: [verdict_at_risk_or_worse, negative_equity, kind_dormant, granted_limit <= 0]
  title: Na fakturu ne. Jen proti platbě předem nebo se zárukou. | Not on credit. Only against prepayment or a guarantee.
  text:
    - Roční tržby jsou {annual(total_sales)}. | Yearly sales are {annual(total_sales)}.
    - Majetek je {total_assets} a vlastní kapitál {equity}. | Assets are {total_assets}, and equity {equity}.
    - Výsledek za období je {period_result}. | The result for the period is {period_result}.
    - Na účtech je {ready_money} proti krátkodobým dluhům {short_term_liabilities}. | Cash is {ready_money} against short-term debts of {short_term_liabilities}.
    - Dodavatelům firma dluží {trade_payables_days} svých tržeb. | The company owes its suppliers {trade_payables_days} of its sales.
  advice:
    - when: [kind_dormant]
      say: Velká objednávka od firmy bez činnosti je častý vzorec podvodu. Ověřte, kdo ji dnes vlastní a kdo za ni jedná. | A large order from a company with no activity is a common pattern of fraud. Check who owns it today, and who acts for it.
    - when: [funded_by_owners]
      say: Firmu financují vlastníci ({all_owner_loans}), chtějte proto jejich ručení. | Its owners fund it ({all_owner_loans}), so ask for their guarantee.
    - say: Místo platby předem poslouží bankovní záruka nebo ručení silnější firmy. | A bank guarantee, or that of a stronger company, can stand in for prepayment.
  source: The verdict
  fires: [{equity: -5}, {granted_limit: 0}]
  quiet: [{equity: 5}]

credit_over_limit:
  answers: credit
  decision: no
  when: [asked_credit > 1.005 * granted_limit]
  title: Ne, {asked_credit} je příliš. Bez zajištění nejvýš {granted_limit}, se splatností do {granted_days:whole} dnů. | No, {asked_credit} is too much. Unsecured at most {granted_limit}, on terms of up to {granted_days:whole} days.
  text:
    - Majetek je {total_assets} a vlastní kapitál {equity}. | Assets are {total_assets}, and equity {equity}.
    - Výsledek za období je {period_result}. | The result for the period is {period_result}.
    - Dodavatelům firma dluží {trade_payables_days} svých tržeb. | The company owes its suppliers {trade_payables_days} of its sales.
  advice:
    - say: Zbylých {asked_credit - granted_limit:amount} chtějte předem, kryjte bankovní zárukou či pojištěním pohledávky, nebo dodávejte po částech. | Ask for the other {asked_credit - granted_limit:amount} in advance, cover it with a bank guarantee or credit insurance, or deliver in parts.
  source: This project's judgement
  fires: [{asked_credit: 102, granted_limit: 100}]
  quiet: [{asked_credit: 100, granted_limit: 100}]

credit_term_too_long:
  answers: credit
  decision: conditional
  when: [asked_days > granted_days]
  title: Ano, ale se splatností do {granted_days:whole} dnů, ne {asked_days:whole}. Limit je {granted_limit}. | Yes, but on terms of up to {granted_days:whole} days, not {asked_days:whole}. The limit is {granted_limit}.
  text: credit_over_limit
  advice:
    - say: Delší splatnost jen proti směnce s ručením majitele, bankovní záruce nebo s pojištěním pohledávky. | A longer term only against a bill backed by the owner, a bank guarantee, or credit insurance.
  source: This project's judgement
  fires: [{asked_days: 60, granted_days: 30}]
  quiet: [{asked_days: 30, granted_days: 30}]

credit_within_limit:
  answers: credit
  decision: yes
  when: [asked_credit <= 1.005 * granted_limit]
  title: Ano, {asked_credit} se vejde do limitu {granted_limit}, se splatností do {granted_days:whole} dnů. | Yes, {asked_credit} is within the limit of {granted_limit}, on terms of up to {granted_days:whole} days.
  text: credit_over_limit
  advice:
    - say: Do limitu počítejte i to, co vám už dluží. | Count what they already owe you towards the limit.
  source: This project's judgement
  fires: [{asked_credit: 100, granted_limit: 100}]
  quiet: [{asked_credit: 102, granted_limit: 100}]

credit_limited:
  answers: credit
  decision: conditional
  when: [verdict_watch_or_worse]
  unless: [credit_refuse]
  title: Ano, ale jen do limitu {granted_limit} a se splatností do {granted_days:whole} dnů. | Yes, but only up to a limit of {granted_limit}, on terms of up to {granted_days:whole} days.
  text: credit_over_limit
  advice:
    - say: Víc jen proti záloze, bankovní záruce nebo směnce s ručením majitele. | More only against an advance, a bank guarantee, or a bill backed by the owner.
  source: The verdict
  fires: [{net_profit: -5}]
  quiet: [{net_profit: 5}]

credit_grant:
  answers: credit
  decision: yes
  when:
    - any: [sound_balance_sheet, granted_limit > 0]
  title: Ano, do limitu {granted_limit} a se splatností do {granted_days:whole} dnů. | Yes, up to a limit of {granted_limit}, on terms of up to {granted_days:whole} days.
  text: credit_over_limit
  advice:
    - say: Vyšší částku kryjte zálohou, bankovní zárukou nebo pojištěním pohledávky. | Cover a larger amount with an advance, a bank guarantee or credit insurance.
  source: The verdict
  fires: [{equity: 50, net_working_capital: 10, net_profit: 5}]
  quiet: [{equity: 50}]

advance_refuse:
  answers: advance
  decision: no
  when: [credit_refuse]
  title: Zálohu bez zajištění neposílejte. | Send no advance without security.
  text: credit_refuse
  advice:
    - say: Plaťte až po dodání, přes úschovu, nebo proti bankovní záruce za vrácení zálohy. | Pay on delivery, through escrow, or against a bank guarantee for the advance.
  source: The verdict
  fires: [{equity: -5}]
  quiet: [{equity: 5}]

advance_over_limit:
  answers: advance
  decision: no
  when: [credit_over_limit]
  title: Najednou ne. Bez zajištění pošlete nejvýš {granted_limit}. | Not at once. Unsecured, send at most {granted_limit}.
  text:
    - Záloha {asked_credit} odpovídá {asked_credit / equity:whole_percent} jejich vlastního kapitálu ({equity}). | An advance of {asked_credit} equals {asked_credit / equity:whole_percent} of their equity ({equity}).
    - Výsledek za období je {period_result}, na účtech mají {ready_money}. | The result for the period is {period_result}, and they hold {ready_money} in cash.
  advice:
    - say: Plaťte po etapách podle dodané práce, nebo chtějte bankovní záruku za vrácení zálohy. | Pay in stages as work is delivered, or ask for a bank guarantee for the advance.
  source: This project's judgement
  fires: [{asked_credit: 102, granted_limit: 100}]
  quiet: [{asked_credit: 100, granted_limit: 100}]

advance_within_limit:
  answers: advance
  decision: yes
  when: [granted_limit > 0]
  title: Ano, zálohu do {granted_limit} lze poslat i bez zajištění. | Yes, an advance of up to {granted_limit} can go unsecured.
  text: advance_over_limit
  source: This project's judgement
  fires: [{granted_limit: 100}]
  quiet: [{granted_limit: 0}]

collection_urgent:
  answers: collection
  when:
    - any: [credit_refuse, asked_overdue > 90]
  title: Zastavte dodávky a vymáhejte hned, čekáním se šance zhorší. | Stop deliveries and collect now; waiting will worsen your chances.
  text:
    - Dluh {asked_credit} stojí proti jejich penězům {ready_money} a všem krátkodobým dluhům {short_term_liabilities}. | The debt of {asked_credit} stands against their cash of {ready_money} and all their short-term debts of {short_term_liabilities}.
    - Dodavatelům firma dluží {trade_payables_days} svých tržeb. | The company owes its suppliers {trade_payables_days} of its sales.
  advice:
    - say: Pošlete předžalobní výzvu a po týdnu navrhněte platební rozkaz. Splátky přijměte jen s uznáním dluhu v notářském zápisu a s ručením. Sledujte insolvenční rejstřík, na přihlášku pohledávky je krátká lhůta. | Send a letter before action, and a week later apply for a payment order. Accept instalments only with the debt acknowledged before a notary, and guaranteed. Watch the insolvency register, as the time to lodge a claim is short.
  source: This project's judgement
  fires: [{asked_overdue: 120}, {equity: -5}]
  quiet: [{asked_overdue: 45}]

collection_firm:
  answers: collection
  when:
    - any: [credit_limited, credit_over_limit, asked_overdue > 30]
  title: Další dodávky jen proti platbě předem, a dluh si zajistěte. | Further deliveries only against prepayment, and secure the debt.
  text: collection_urgent
  advice:
    - say: Pošlete písemnou výzvu s týdenní lhůtou a úrokem z prodlení. Chtějte uznání dluhu, splátkový kalendář a směnku nebo ručení majitele. Nezaplatí-li, navrhněte platební rozkaz. | Send a written demand with a week's deadline and late interest. Ask for an acknowledgement of the debt, a schedule, and a bill or the owner's guarantee. If they do not pay, apply for a payment order.
  source: This project's judgement
  fires: [{asked_overdue: 45}]
  quiet: [{asked_overdue: 10}]

collection_reminder:
  answers: collection
  when: [granted_limit > 0]
  title: Začněte upomínkou, výkazy na neschopnost platit neukazují. | Start with a reminder; the statements do not suggest that they cannot pay.
  text: collection_urgent
  advice:
    - say: Zavolejte, zda fakturu nerozporují, a dejte písemně týdenní lhůtu. Po měsíci prodlení zastavte dodávky a pošlete předžalobní výzvu. | Call to see whether they dispute the invoice, and give a week's deadline in writing. After a month's delay, stop deliveries and send a letter before action.
  source: This project's judgement
  fires: [{granted_limit: 100}]
  quiet: [{granted_limit: 0}]
