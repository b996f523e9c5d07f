# Debts that are, or look, overdue. A statement gives no due dates, so what is owed is set against a month's cost.
insurance_arrears:
  topic: solvency
  severity: warning
  danger: 6
  story: 8
  when:
    - insurance_excess > 0.005 * total_assets
    - min(insurance_payables, personnel_costs) > 0
    - any: [insurance_payables > 4 * monthly_insurance, ready_money < 2 * insurance_payables]
  stake: insurance_excess
  title: Firma zřejmě dluží na sociálním a zdravotním pojištění | The company seems to be behind with social and health insurance
  text:
    - Dluží {insurance_payables}, tedy pojistné zhruba za {insurance_payables / monthly_insurance:months}; běžný je jeden měsíc. | It owes {insurance_payables}, about {insurance_payables / monthly_insurance:months} of contributions; one month is usual.
    - Na začátku období to bylo {opening(insurance_payables)}. | At the start of the period it was {opening(insurance_payables)}.
    - Z dlužného pojistného běží penále a hrozí exekuce. | Unpaid contributions bring penalties, and can be enforced.
  partner: Žádejte potvrzení o bezdlužnosti. Bez něj jen proti platbě předem a bez záloh z vaší strany. | Ask for a certificate that nothing is owed to the state. Without it, give no credit and no advances.
  source: What is owed, against a month's cost; the limit is this project's judgement
  fires: [{insurance_payables: 12, personnel_costs: 143, total_assets: 294, cash: 2}]
  quiet:
    - {insurance_payables: 5, personnel_costs: 143, total_assets: 294, cash: 2}
    - {insurance_payables: 12, personnel_costs: 143, total_assets: 294, cash: 90}

wage_arrears:
  topic: solvency
  severity: warning
  danger: 6
  story: 8
  when: [wage_excess > 0.005 * total_assets, personnel_costs > 0, ready_money < employee_payables]
  stake: wage_excess
  title: Firma zřejmě dluží na mzdách | The company seems to be behind with wages
  text:
    - Zaměstnancům dluží {employee_payables}, tedy mzdy zhruba za {employee_payables / monthly_wages:months}; běžný je jeden měsíc. Pokud to nejsou roční odměny, platí se pozdě. | It owes its employees {employee_payables}, about {employee_payables / monthly_wages:months} of wages; one month is usual. Unless these are yearly bonuses, wages are late.
  source: What is owed, against a month's cost; the limit is this project's judgement
  fires: [{employee_payables: 20, personnel_costs: 120, total_assets: 200, cash: 2}]
  quiet: [{employee_payables: 7, personnel_costs: 120, total_assets: 200, cash: 2}]

tax_arrears:
  topic: solvency
  severity: warning
  danger: 4
  story: 7.5
  when:
    - tax_excess > 0.02 * total_assets
    - tax_payables > usual_tax_debt
    - ready_money < tax_payables / 2
    - either(tax_payables > 1.2 * opening(tax_payables), 1) + (insurance_excess > 0) >= 1
  unless: [kind_dormant, kind_holding]
  stake: tax_excess
  title: Firma možná dluží na daních | The company may be behind with taxes
  text:
    - Státu dluží {tax_payables}; daň z příjmů a čtvrtletní DPH by daly jen asi {usual_tax_debt}. Pokud rozdíl není záloha na dotaci nebo spotřební daň, je po splatnosti. | It owes the state {tax_payables}; income tax and a quarter's VAT would come to only about {usual_tax_debt}. Unless the rest is an advance on a subsidy or excise duty, it is overdue.
  partner: Žádejte potvrzení o bezdlužnosti a ověřte, že firma není nespolehlivý plátce DPH. | Ask for a certificate that nothing is owed to the state, and check that it is not an unreliable VAT payer.
  source: What is owed, against a month's cost; the limit is this project's judgement
  fires: [{tax_payables: 30, value_added: 120, personnel_costs: 80, total_assets: 200, cash: 2}]
  quiet: [{tax_payables: 8, value_added: 120, personnel_costs: 80, total_assets: 200, cash: 2}]

state_arrears:
  stage: diagnosis
  when:
    - any: [insurance_arrears, wage_arrears, tax_arrears]
  source: Any of the three
  fires: [{insurance_payables: 12, personnel_costs: 143, total_assets: 294, cash: 2}]
  quiet: [{insurance_payables: 5, personnel_costs: 143, total_assets: 294, cash: 2}]

overdue_debts:
  topic: solvency
  severity: warning
  danger: 6
  story: 8.5
  when: [overdue_liabilities / either(short_term_liabilities, debt) > 0.02]
  stake: overdue_liabilities
  title: Část závazků je po splatnosti | Some liabilities are overdue
  text:
    - Po splatnosti je {overdue_liabilities}. | Overdue liabilities are {overdue_liabilities}.
    - To je {overdue_liabilities / short_term_liabilities:whole_percent} krátkodobých dluhů; na účtech je {ready_money}. | That is {overdue_liabilities / short_term_liabilities:whole_percent} of short-term debts; cash is {ready_money}.
    - Neschopnost platit více věřitelům déle než 30 dní po splatnosti je úpadek podle § 3 insolvenčního zákona. | Being unable to pay several creditors for more than 30 days past due is insolvency under section 3 of the Insolvency Act.
  source: Insolvency Act 182/2006, section 3
  fires: [{overdue_liabilities: 5, short_term_liabilities: 100}]
  quiet: [{overdue_liabilities: 1, short_term_liabilities: 100}]

cash_short_of_due:
  topic: liquidity
  severity: warning
  danger: 4
  story: 6.5
  when: [due_now_cover < due_now_cover.low]
  explains: [cash_ratio_low]
  stake: -net_cash_funds
  title: Peníze nestačí na to, co je splatné teď | Cash is short of what is due now
  text:
    - Splatných je {liabilities_due_now} a chybí na ně {-net_cash_funds}. | Debts of {liabilities_due_now} are due, and cash is {-net_cash_funds} short.
  advice:
    - say: Zaplaťte nejdřív mzdy, odvody a daně a s ostatními věřiteli si hned dohodněte odklad. | Pay wages, contributions and taxes first, and agree a delay with the other creditors at once.
  source: Usual band of Czech textbooks
  fires: [{cash: 5, liabilities_due_now: 10}]
  quiet: [{cash: 10, liabilities_due_now: 10}]

bad_receivables:
  topic: operations
  severity: warning
  danger: 4
  story: 6.5
  when: [illiquid_receivables > 0.02 * total_assets]
  explains: [receivables_outgrow_sales, collection_slowing]
  stake: illiquid_receivables
  title: Část pohledávek se nemusí vrátit | Some receivables may never be paid
  text:
    - Sporné pohledávky jsou {illiquid_receivables}. Jejich odpis by snížil vlastní kapitál z {equity} na {equity - illiquid_receivables:amount}. | Doubtful receivables are {illiquid_receivables}. Writing them off would take equity from {equity} to {equity - illiquid_receivables:amount}.
  advice:
    - say: Dlužníkům přestaňte dodávat na fakturu, pošlete předžalobní výzvu a s účetní vytvořte opravné položky. | Stop supplying the debtors on credit, send a letter before action, and have your accountant book allowances.
  source: A fact that the user gave
  fires: [{illiquid_receivables: 10, total_assets: 100}]
  quiet: [{illiquid_receivables: 1, total_assets: 100}]
