# Money for the owners.
dividend_barred:
  answers: dividend
  decision: no
  when:
    - any: [payout_ceiling <= 0, negative_equity]
  title: Ne, podle výkazů nelze vyplatit nic. | No, going by the statements nothing can be paid out.
  text:
    - Výsledky minulých let a tohoto období dávají {retained_earnings + current_year_result:amount}. | The results of past years and this one come to {retained_earnings + current_year_result:amount}.
    - Vlastní kapitál je {equity}. Rozdělit lze jen to, co zbude po pokrytí ztrát a základního kapitálu (§ 34 a § 40 zákona o obchodních korporacích). | Equity is {equity}. Only what is left after losses and share capital are covered can be distributed (sections 34 and 40 of the Corporations Act).
  source: Corporations Act 90/2012, sections 34(2) and 40(1) and (2)
  fires: [{payout_ceiling: 0}]
  quiet: [{payout_ceiling: 5}]

dividend_risks_insolvency:
  answers: dividend
  decision: no
  when:
    - any: [verdict_at_risk_or_worse, overdue_debts, state_arrears]
  title: Ne. Firma má potíže se svými dluhy a výplatu, která by vedla k úpadku, zákon zakazuje. | No. The company is struggling with its debts, and the law bars a payout that would lead to insolvency.
  text:
    - Na účtech je {ready_money} proti krátkodobým dluhům {short_term_liabilities}. | Cash is {ready_money} against short-term debts of {short_term_liabilities}.
    - Zákaz platí i pro zálohy a bez ohledu na nerozdělený zisk (§ 40 odst. 3 zákona o obchodních korporacích); za výplatu odpovídá vedení (§ 34 odst. 3). | The bar covers advances too, whatever the retained profit (section 40(3) of the Corporations Act); the directors answer for the payment (section 34(3)).
  source: Corporations Act 90/2012, sections 34(3) and 40(3)
  fires: [{overdue_liabilities: 30, short_term_liabilities: 100}]
  quiet: [{overdue_liabilities: 0, short_term_liabilities: 100}]

dividend_expired:
  answers: dividend
  decision: no
  when: [statements_expired > 0]
  title: Podle těchto výkazů už ne, jsou příliš staré. | Not on these statements; they are too old.
  text:
    - Zisk lze podle závěrky rozdělit jen do konce následujícího účetního období (§ 34 odst. 1 zákona o obchodních korporacích). | Profit can be distributed on a set of statements only until the end of the next accounting period (section 34(1) of the Corporations Act).
    - Tehdy byl zákonný strop {payout_ceiling} a peníze nad rezervu dovolovaly vyplatit {payout_capacity}. | At the time the legal ceiling was {payout_ceiling}, and the cash above the reserve allowed {payout_capacity}.
  advice:
    - say: Pošlete mi poslední závěrku a spočítám to z ní. | Send me the latest statements, and I will work it out from them.
  source: Corporations Act 90/2012, section 34(1)
  fires: [{statements_expired: 1}]
  quiet: [{statements_expired: 0}]

dividend_above_ceiling:
  answers: dividend
  decision: no
  when: [asked_payout > payout_ceiling]
  title: Ne, {asked_payout} zákon nedovolí. Strop je {payout_ceiling:exact}. | No, the law does not allow {asked_payout}. The ceiling is {payout_ceiling:exact}.
  text:
    - Tolik dávají zisky a volné fondy (§ 34 odst. 2 a § 40 zákona o obchodních korporacích). | That is what profits and free funds come to (sections 34(2) and 40 of the Corporations Act).
    - S ohledem na peníze ({ready_money}) a rezervu ({cash_reserve}) je únosné nejvýš {payout_capacity}. | Given cash of {ready_money} and a reserve of {cash_reserve}, at most {payout_capacity} is bearable.
  source: Corporations Act 90/2012, sections 34(2) and 40(1) and (2)
  fires: [{asked_payout: 101, payout_ceiling: 100}]
  quiet: [{asked_payout: 100, payout_ceiling: 100}]

dividend_too_large:
  answers: dividend
  decision: no
  when: [dividend_affordable, asked_payout > 1.005 * payout_capacity]
  title: Ne, {asked_payout} je příliš. Únosné je nejvýš {payout_capacity}. | No, {asked_payout} is too much. At most {payout_capacity} is bearable.
  text:
    - Na účtech je {ready_money} a jako rezerva má zůstat {cash_reserve}. Zákonný strop je {payout_ceiling}. | Cash is {ready_money}, and {cash_reserve} should stay as a reserve. The legal ceiling is {payout_ceiling}.
    - Po výplatě by zbylo {cash_after}. | After the payout, {cash_after} would be left.
  source: This project's judgement
  fires: [{asked_payout: 102, payout_capacity: 100}]
  quiet: [{asked_payout: 100, payout_capacity: 100}]

dividend_advance:
  answers: dividend
  decision: conditional
  when: [dividend_affordable, months < 12]
  title: Podle průběžných výkazů jen jako zálohu, nejvýš {payout_capacity}. | On interim statements only as an advance, of at most {payout_capacity}.
  text: dividend_too_large
  advice:
    - say: Záloha vyžaduje mezitímní účetní závěrku a vrací se, pokud ji roční výsledek nepokryje (§ 35 zákona o obchodních korporacích). Zisk minulých let lze rozdělit podle poslední řádné závěrky. | An advance needs formal interim statements, and must be returned if the year's result does not cover it (section 35 of the Corporations Act). Past years' profit can be distributed on the last annual statements.
  source: Corporations Act 90/2012, section 35
  fires: [{payout_capacity: 100, months: 6}]
  quiet: [{payout_capacity: 100}]

dividend_from_funds:
  answers: dividend
  decision: conditional
  when: [dividend_affordable, "either(asked_payout, payout_capacity) > distributable_profit"]
  title: Ano, až {payout_capacity}, pokud stanovy dovolí rozdělit fondy. | Yes, up to {payout_capacity}, if the articles let the funds be distributed.
  text: dividend_too_large
  advice:
    - say: Ze samotného zisku lze rozdělit {distributable_profit}, zbytek by šel z fondů (§ 34 odst. 2 zákona o obchodních korporacích). Vrácení vlastního vkladu se daní jinak; zeptejte se daňového poradce. | Profit alone allows {distributable_profit}, and the rest would come from funds (section 34(2) of the Corporations Act). Returning your own contribution is taxed differently; ask a tax adviser.
  source: Corporations Act 90/2012, section 34(2)
  fires: [{payout_capacity: 100, distributable_profit: 60}]
  quiet: [{payout_capacity: 100, distributable_profit: 60, asked_payout: 50}]

dividend_carried:
  answers: dividend
  decision: yes
  when: [dividend_affordable, asked_payout > 0]
  title: Ano, {asked_payout} vyplatit lze. Únosné je až {payout_capacity}. | Yes, {asked_payout} can be paid out. Up to {payout_capacity} is bearable.
  text: dividend_too_large
  source: Corporations Act 90/2012, sections 34 and 40; this project's judgement
  fires: [{payout_capacity: 100, asked_payout: 50}]
  quiet: [{payout_capacity: 100}]

dividend_affordable:
  answers: dividend
  decision: yes
  when: [payout_capacity > 0]
  title: Vyplatit lze nejvýš {payout_capacity}. | At most {payout_capacity} can be paid out.
  text: dividend_too_large
  source: Corporations Act 90/2012, sections 34 and 40; this project's judgement
  fires: [{payout_capacity: 5}]
  quiet: [{payout_capacity: 0}]

dividend_unwise:
  answers: dividend
  decision: no
  when: [payout_ceiling > 0, payout_capacity >= 0]
  title: Teď výplatu nedoporučuji, firma na ni nemá volné peníze. | I advise against a payout now; the company has no spare cash for it.
  text: dividend_too_large
  advice:
    - when: [spare_cash < 0]
      say: Vyplácejte, až bude rezerva plná; chybí do ní {-spare_cash}. | Pay out once the reserve is full; it is {-spare_cash} short.
  source: This project's judgement
  fires: [{payout_ceiling: 5, payout_capacity: 0}]
  quiet: [{payout_ceiling: 5}]

dividend_ceiling_only:
  answers: dividend
  decision: conditional
  when: [payout_ceiling > 0]
  title: Zákonný strop je {payout_ceiling}. Zda na výplatu jsou peníze, z těchto výkazů nepoznám. | The legal ceiling is {payout_ceiling}. Whether there is cash for it I cannot tell from these statements.
  text:
    - Na účtech je {ready_money}. | Cash is {ready_money}.
  source: Corporations Act 90/2012, sections 34 and 40
  fires: [{payout_ceiling: 5}]
  quiet: [{payout_ceiling: 0}]

owner_loan_none:
  answers: owner_loan
  decision: no
  when: [related_debt <= 0]
  title: V rozvaze žádný dluh vůči vlastníkům ani skupině nevidím. | I see no debt to owners or the group in the balance sheet.
  text:
    - Půjčka může být zaúčtovaná v jiných závazcích nebo výpomocích; zeptejte se účetní. | A loan may be booked among other payables or financial assistance; ask the accountant.
  source: The statements
  fires: [{related_debt: 0}]
  quiet: [{related_debt: 5}]

owner_loan_not_now:
  answers: owner_loan
  decision: no
  when:
    - related_debt > 0
    - any: [verdict_at_risk_or_worse, overdue_debts, state_arrears, spare_cash <= 0]
  title: Teď ne, firma nemá peníze nazbyt. | Not now; the company has no cash to spare.
  text:
    - Vlastníkům a skupině dluží {related_debt}. Na účtech je {ready_money} a jako rezerva má zůstat {cash_reserve}. | It owes its owners and the group {related_debt}. Cash is {ready_money}, and {cash_reserve} should stay as a reserve.
    - Po splátce {asked_repayment} by zbylo {cash_after}. | After repaying {asked_repayment}, {cash_after} would be left.
    - Z dnešního zisku s odpisy by celý dluh splatila za {owner_loan_repayment_years}. | Today's profit and depreciation would repay all of it in {owner_loan_repayment_years}.
  advice:
    - when:
        - any: [negative_equity, verdict_at_risk_or_worse, overdue_debts, state_arrears]
      say: Kdyby firma skončila v úpadku, může správce splátku vlastníkovi vymáhat zpět jako zvýhodnění věřitele (§ 241 insolvenčního zákona). | Should the company become insolvent, the trustee can claw back a repayment to an owner as a preference (section 241 of the Insolvency Act).
  source: Insolvency Act 182/2006, section 241; this project's judgement
  fires: [{related_debt: 100, spare_cash: -5}]
  quiet: [{related_debt: 100, spare_cash: 5}]

owner_loan_too_large:
  answers: owner_loan
  decision: no
  when: [asked_repayment > 1.005 * owner_loan_capacity]
  title: Ne, {asked_repayment} je příliš. Vrátit lze nejvýš {owner_loan_capacity}. | No, {asked_repayment} is too much. At most {owner_loan_capacity} can be repaid.
  text: owner_loan_not_now
  source: This project's judgement
  fires: [{asked_repayment: 60, related_debt: 100, spare_cash: 50}]
  quiet: [{asked_repayment: 50, related_debt: 100, spare_cash: 50}]

owner_loan_at_own_risk:
  answers: owner_loan
  decision: conditional
  when: [related_debt > 0, spare_cash > 0, negative_equity]
  title: Ano, nejvýš {owner_loan_capacity}, pokud firma včas platí všem ostatním. | Yes, at most {owner_loan_capacity}, if the company pays everyone else on time.
  text: owner_loan_not_now
  advice:
    - say: Vlastní kapitál je záporný. V úpadku by správce mohl splátku vymáhat zpět (§ 241 insolvenčního zákona). | Equity is negative. In an insolvency the trustee could claw the repayment back (section 241 of the Insolvency Act).
  source: Insolvency Act 182/2006, section 241
  fires: [{related_debt: 100, spare_cash: 5, equity: -1}]
  quiet: [{related_debt: 100, spare_cash: 5, equity: 1}]

owner_loan_repayable:
  answers: owner_loan
  decision: yes
  when: [related_debt > 0, spare_cash > 0]
  title: Ano, vrátit lze až {owner_loan_capacity}. | Yes, up to {owner_loan_capacity} can be repaid.
  text: owner_loan_not_now
  advice:
    - say: Vrácená jistina se nedaní. Ověřte, zda půjčka není podřízená bankovnímu úvěru. | Repaid principal is not taxed. Check that the loan is not subordinated to a bank's.
  source: This project's judgement
  fires: [{related_debt: 100, spare_cash: 5}]
  quiet: [{related_debt: 100, spare_cash: -5}]

offer_low:
  answers: offer
  when: [asked_price < 0.995 * worth_low]
  title: Cena {asked_price} za celou firmu je nízká, leží pod odhadem {worth_low} až {worth_high}. | A price of {asked_price} for the whole company is low, below the estimate of {worth_low} to {worth_high}.
  source: This project's judgement
  fires: [{asked_price: 50, worth_low: 100}]
  quiet: [{asked_price: 100, worth_low: 100}]

offer_high:
  answers: offer
  when: [asked_price > 1.005 * worth_high]
  title: Cena {asked_price} za celou firmu je vysoká, leží nad odhadem {worth_low} až {worth_high}. | A price of {asked_price} for the whole company is high, above the estimate of {worth_low} to {worth_high}.
  source: This project's judgement
  fires: [{asked_price: 250, worth_high: 200}]
  quiet: [{asked_price: 200, worth_high: 200}]

offer_upper_half:
  answers: offer
  when: [2 * asked_price >= worth_low + worth_high]
  title: Cena {asked_price} za celou firmu je přiměřená, v horní polovině odhadu {worth_low} až {worth_high}. | A price of {asked_price} for the whole company is fair, in the upper half of the estimate of {worth_low} to {worth_high}.
  source: This project's judgement
  fires: [{asked_price: 160, worth_low: 100, worth_high: 200}]
  quiet: [{asked_price: 140, worth_low: 100, worth_high: 200}]

offer_lower_half:
  answers: offer
  when: [2 * asked_price < worth_low + worth_high]
  title: Cena {asked_price} za celou firmu je přiměřená, ale v dolní polovině odhadu {worth_low} až {worth_high}. | A price of {asked_price} for the whole company is fair, but in the lower half of the estimate of {worth_low} to {worth_high}.
  source: This project's judgement
  fires: [{asked_price: 140, worth_low: 100, worth_high: 200}]
  quiet: [{asked_price: 160, worth_low: 100, worth_high: 200}]
