# Borrowing. In every 8_*.yaml the first rule that fires for a question gives its answer, and a sentence with an unknown
# figure is left out. An amount may pass a limit by 0.5 %, because limits are shown to three digits.
loan_unlikely:
  answers: loan
  decision: no
  when:
    - any: [verdict_at_risk_or_worse, negative_equity, loss, overdue_debts, kind_dormant, borrowing_capacity <= 0]
  title: Ne. Další dluh by firma dostala leda proti zástavě nebo záruce vlastníků. | No. The company would get more debt only against collateral or the owners' guarantee.
  text:
    - Na úroky a splátky firma ročně vytvoří {cash_for_debt}. | The company generates {cash_for_debt} a year for interest and instalments.
    - Dnešní úvěry stojí {debt_service} ročně, takže krytí splátek je {debt_service_cover}; banky chtějí {debt_service_cover.low}. | Today's loans take {debt_service} a year, so debt service cover is {debt_service_cover}; banks want {debt_service_cover.low}.
    - S novým dluhem by krytí bylo {cover_with_loan}. | With the new debt, cover would be {cover_with_loan}.
    - Výsledek za období je {period_result} a vlastní kapitál {equity}. | The result for the period is {period_result}, and equity {equity}.
  advice:
    - when: [negative_equity, funded_by_owners]
      say: Nejdřív převeďte půjčky vlastníků ({all_owner_loans}) do kapitálu, nebo je bance podřiďte; kapitál by pak byl {equity + all_owner_loans:amount}. | First turn the owners' loans ({all_owner_loans}) into equity, or subordinate them to the bank; equity would then be {equity + all_owner_loans:amount}.
    - when: [room_by_cover < 0, debt_service > 0]
      say: Aby banka vůbec jednala, musí firma vydělat ročně o {debt_service_cover.low * debt_service - cash_for_debt:amount} víc, nebo dnešní splátky rozložit na delší dobu. | For a bank to talk at all, the company must earn {debt_service_cover.low * debt_service - cash_for_debt:amount} more a year, or spread today's instalments over a longer time.
    - when: [ordinary_profit <= 0]
      say: Nejdřív musí vydělávat běžná činnost; bez jednorázových vlivů je její roční výsledek {annual(ordinary_profit)}. | First, ordinary business must pay; without one-offs its yearly result is {annual(ordinary_profit)}.
    - when: [room_by_equity < 0]
      say: Aby kapitál kryl {tangible_equity_ratio.low:whole_percent} majetku, chybí vklad {-room_by_equity * tangible_equity_ratio.low / (1 - tangible_equity_ratio.low):amount}. | For equity to cover {tangible_equity_ratio.low:whole_percent} of assets, the owners would have to put in {-room_by_equity * tangible_equity_ratio.low / (1 - tangible_equity_ratio.low):amount}.
    - say: Banka chce vidět zisk z běžné činnosti, úměrný dluh a nic po splatnosti. | A bank wants to see a profit from ordinary business, debt in proportion, and nothing overdue.
  source: Common lending practice; this project's judgement
  fires: [{net_profit: -5}, {borrowing_capacity: 0}]
  quiet: [{net_profit: 5}]

loan_too_large:
  answers: loan
  decision: no
  when: [asked_loan > 1.005 * borrowing_capacity]
  title: Ne, {asked_loan} je příliš. Firma unese nejvýš {borrowing_capacity} nového dluhu. | No, {asked_loan} is too much. The company can carry at most {borrowing_capacity} of new debt.
  text:
    - S novým dluhem by krytí splátek bylo {cover_with_loan} (banky chtějí {debt_service_cover.low}) a vlastní kapitál by kryl {equity_ratio_with_loan:whole_percent} majetku (chtějí {tangible_equity_ratio.low:whole_percent}). | With the new debt, debt service cover would be {cover_with_loan} (banks want {debt_service_cover.low}), and equity would cover {equity_ratio_with_loan:whole_percent} of assets (they want {tangible_equity_ratio.low:whole_percent}).
  causes: loan_limit
  advice:
    - say: Víc jen se zástavou, ručením nebo po vkladu vlastníků. | More only with collateral, a guarantee, or new money from the owners.
  source: Common lending practice; this project's judgement
  fires: [{asked_loan: 102, borrowing_capacity: 100}]
  quiet: [{asked_loan: 100, borrowing_capacity: 100}]

loan_beyond_equity:
  answers: loan
  decision: no
  when: [asked_loan > 1.005 * room_by_equity]
  title: Ne, {asked_loan} je na vlastní kapitál firmy příliš. | No, {asked_loan} is too much for the company's equity.
  text:
    - Kapitál by kryl {equity_ratio_with_loan:whole_percent} majetku, banky chtějí {tangible_equity_ratio.low:whole_percent}. Už to omezuje nový dluh na {max(room_by_equity, 0):amount}. | Equity would cover {equity_ratio_with_loan:whole_percent} of assets, and banks want {tangible_equity_ratio.low:whole_percent}. That alone limits new debt to {max(room_by_equity, 0):amount}.
  source: Common lending practice; this project's judgement
  fires: [{asked_loan: 200, equity: 50, total_assets: 100}]
  quiet: [{asked_loan: 150, equity: 50, total_assets: 100}]

loan_carried:
  answers: loan
  decision: yes
  when: [loan_likely, asked_loan > 0]
  title: Ano, {asked_loan} nového dluhu firma podle výkazů unese. | Yes, going by the statements the company can carry {asked_loan} of new debt.
  text:
    - Krytí všech splátek by bylo {cover_with_loan} (banky chtějí {debt_service_cover.low}) a vlastní kapitál by kryl {equity_ratio_with_loan:whole_percent} majetku. | Cover of all instalments would be {cover_with_loan} (banks want {debt_service_cover.low}), and equity would cover {equity_ratio_with_loan:whole_percent} of assets.
    - Nejvýš by to mohlo být {borrowing_capacity}. | The most would be {borrowing_capacity}.
  advice:
    - when: [kind_holding]
      say: Holding splácí z dividend, banka proto bude chtít i výkazy dceřiných firem. | A holding repays from dividends, so the bank will want the subsidiaries' statements too.
    - say: Banka posoudí i účel a zajištění; u menší firmy obvykle chce ručení majitele. | The bank will also weigh purpose and collateral; from a smaller company it usually wants the owner's guarantee.
  source: Common lending practice; this project's judgement
  fires: [{asked_loan: 50, borrowing_capacity: 100}]
  quiet: [{borrowing_capacity: 100}]

loan_likely:
  answers: loan
  decision: yes
  when: [borrowing_capacity > 0]
  title: Podle výkazů nejspíš ano, zhruba do {borrowing_capacity}. | Going by the statements probably yes, up to about {borrowing_capacity}.
  text:
    - Dnešní úvěry jsou {loans_owed}, celý nový by stál {borrowing_capacity * loan_constant / 12:amount} měsíčně. | Today's loans are {loans_owed}, and a new one in full would cost {borrowing_capacity * loan_constant / 12:amount} a month.
  causes: loan_limit
  advice:
    - when: [kind_holding]
      say: Holding splácí z dividend, banka proto bude chtít i výkazy dceřiných firem. | A holding repays from dividends, so the bank will want the subsidiaries' statements too.
    - say: Je to horní mez. Bez zástavy nebo ručení majitele banky půjčují jen její část. | That is the upper bound. Without collateral or the owner's guarantee, banks lend only part of it.
  source: Common lending practice; this project's judgement
  fires: [{borrowing_capacity: 100}]
  quiet: [{borrowing_capacity: 0}]

loan_uncertain:
  answers: loan
  decision: conditional
  when: [total_assets > 0, equity > 0]
  title: Nejisté, z těchto výkazů částku spočítat nejde. | Uncertain; no amount can be worked out from these statements.
  text:
    - Vlastní kapitál kryje {equity_ratio:whole_percent} majetku a sám by dovolil nejvýš {max(room_by_equity, 0):amount} nového dluhu. Rozhodne ale, kolik firma vydělá na splátky. | Equity covers {equity_ratio:whole_percent} of assets, and alone would allow at most {max(room_by_equity, 0):amount} of new debt. But what the company earns for instalments will decide.
  source: Common lending practice; this project's judgement
  fires: [{total_assets: 100, equity: 10}]
  quiet: [{equity: 10}]

instalments_none:
  answers: instalments
  decision: yes
  when: [debt_service <= 0]
  title: Podle výkazů firma žádné úvěry nesplácí. | Going by the statements, the company is repaying no loans.
  text:
    - Leasing je v českém účetnictví ve službách, takže ho tu nevidím. | Czech accounts show leases among services, so I cannot see them here.
  source: The statements
  fires: [{debt_service: 0}]
  quiet: [{debt_service: 5}]

instalments_covered:
  answers: instalments
  decision: yes
  when: [debt_service_cover >= debt_service_cover.low]
  title: Ano, na splátky firma vydělává s rezervou. | Yes, the company earns its instalments with some to spare.
  text:
    - Krytí splátek (DSCR) je {debt_service_cover}, banky chtějí {debt_service_cover.low}. | Debt service cover (DSCR) is {debt_service_cover}, and banks want {debt_service_cover.low}.
    - Ročně je třeba zaplatit {debt_service}, z toho úroky {annual(interest_expense)} a jistinu {principal_owed}. Firma na to po dani vytvoří {cash_for_debt}. | A year's payments are {debt_service}, being interest of {annual(interest_expense)} and principal of {principal_owed}. After tax the company generates {cash_for_debt} for them.
  source: Common lending practice
  fires: [{debt_service_cover: 1.2}]
  quiet: [{debt_service_cover: 1.1}]

instalments_tight:
  answers: instalments
  decision: conditional
  when: [debt_service_cover >= 1]
  title: Ano, ale jen těsně. | Yes, but only just.
  text: instalments_covered
  advice:
    - say: Stačí vydělat o {cash_for_debt - debt_service:amount} ročně méně a splátky půjdou z úspor ({ready_money}). | If it earns {cash_for_debt - debt_service:amount} less in a year, instalments will come out of savings ({ready_money}).
  source: Common lending practice
  fires: [{debt_service_cover: 1.1}]
  quiet: [{debt_service_cover: 0.9}]

instalments_from_savings:
  answers: instalments
  decision: conditional
  when: [ready_money + cash_for_debt >= debt_service]
  title: Nejbližší rok ano, ale jen z úspor. | For the next year yes, but only out of savings.
  text: instalments_covered
  advice:
    - say: Ročně chybí {debt_service - cash_for_debt:amount}, na účtech je {ready_money}. Jednejte s bankou o delší splatnosti, dokud peníze máte. | It is {debt_service - cash_for_debt:amount} short a year, and cash is {ready_money}. Ask the bank for a longer term while the cash lasts.
  source: This project's judgement
  fires: [{ready_money: 50, cash_for_debt: 60, debt_service: 100}]
  quiet: [{ready_money: 10, cash_for_debt: 60, debt_service: 100}]

instalments_uncovered:
  answers: instalments
  decision: no
  when: [debt_service_cover < 1]
  title: Ne, na splátky ročně chybí {debt_service - cash_for_debt:amount}. | No, the company is {debt_service - cash_for_debt:amount} a year short of its instalments.
  text: instalments_covered
  advice:
    - say: Na účtech je jen {ready_money}. Požádejte banku o rozložení splátek dřív, než některou vynecháte. | Cash is only {ready_money}. Ask the bank to spread the instalments before you miss one.
  source: Common lending practice
  fires: [{debt_service_cover: 0.7}]
  quiet: [{debt_service_cover: 1}]

factoring_pointless:
  answers: factoring
  decision: no
  when: [customer_receivables < annual(total_sales) / 24 + 1]
  title: Ne, pohledávek je na to málo. | No, there are too few receivables for it.
  text:
    - Odběratelé dluží {customer_receivables} při ročních tržbách {annual(total_sales)}. | Customers owe {customer_receivables}, on yearly sales of {annual(total_sales)}.
  source: This project's judgement
  fires: [{customer_receivables: 10, sales: 1000}]
  quiet: [{customer_receivables: 100, sales: 1000}]

factoring_needless:
  answers: factoring
  decision: no
  when: [spare_cash > 0]
  title: Ne, peněz má firma dost i bez něj. | No, the company has enough cash without it.
  text:
    - Z pohledávek {customer_receivables} by faktoring jednorázově uvolnil asi {factoring_advance}. | Of receivables of {customer_receivables}, factoring would release about {factoring_advance}, once.
    - Ročně by stál kolem {factoring_fee} na poplatcích a {factoring_advance * loan_rate:amount} na úrocích; běžný zisk před zdaněním je {annual(ordinary_profit)}. | It would cost about {factoring_fee} a year in fees and {factoring_advance * loan_rate:amount} in interest; ordinary profit before tax is {annual(ordinary_profit)}.
  source: This project's judgement
  fires: [{spare_cash: 5}]
  quiet: [{spare_cash: -5}]

factoring_bridge:
  answers: factoring
  decision: conditional
  when: [factoring_fee + factoring_advance * loan_rate > annual(ordinary_profit)]
  title: Jen jako překlenutí. Peníze přinese, ale stojí víc, než firma vydělá. | Only as a bridge. It brings cash, but costs more than the company earns.
  text: factoring_needless
  advice:
    - say: Smysl má, když nahradí dražší dluh nebo zaplatí, co je po splatnosti. Pohledávky už může mít v zástavě banka. | It makes sense if it replaces dearer debt or pays what is overdue. The bank may already hold the receivables as collateral.
  source: This project's judgement
  fires: [{customer_receivables: 200, sales: 1000, ordinary_profit: 5}]
  quiet: [{customer_receivables: 200, sales: 1000, ordinary_profit: 50}]

factoring_affordable:
  answers: factoring
  decision: conditional
  when: [customer_receivables > 0]
  title: Ano, pokud nedostanete levnější kontokorent. | Yes, unless you can get a cheaper overdraft.
  text: factoring_needless
  source: This project's judgement
  fires: [{customer_receivables: 200}]
  quiet: [{customer_receivables: 0}]

lending_within_spare_cash:
  answers: lending
  decision: yes
  when: [asked_lending <= spare_cash]
  title: Ano, {asked_lending} firma půjčit může. Volných má {spare_cash}. | Yes, the company can lend {asked_lending}. It has {spare_cash} to spare.
  text:
    - Na účtech je {ready_money} a jako rezerva má zůstat {cash_reserve}. Zda dlužník půjčku vrátí, poznám jen z jeho výkazů. | Cash is {ready_money}, and {cash_reserve} should stay as a reserve. Only the borrower's statements can show whether it will repay.
  advice:
    - say: Sepište smlouvu se splatností a obvyklým úrokem. | Put the term and a usual rate of interest in a contract.
  source: This project's judgement
  fires: [{asked_lending: 5, spare_cash: 9}]
  quiet: [{asked_lending: 15, spare_cash: 9}]

lending_beyond_spare_cash:
  answers: lending
  decision: no
  when:
    - any: [asked_lending > spare_cash, spare_cash <= 0]
  title: Ne, ty peníze by firmě chyběly. Volných má {max(spare_cash, 0):amount}. | No, the company would miss that money. It has {max(spare_cash, 0):amount} to spare.
  text:
    - Na účtech je {ready_money} a jako rezerva má zůstat {cash_reserve}. | Cash is {ready_money}, and {cash_reserve} should stay as a reserve.
  source: This project's judgement
  fires: [{asked_lending: 15, spare_cash: 9}, {spare_cash: -1}]
  quiet: [{asked_lending: 5, spare_cash: 9}]

lending_most:
  answers: lending
  when: [spare_cash > 0]
  title: Půjčit lze nejvýš {spare_cash}. | The company can lend up to {spare_cash}.
  text: lending_within_spare_cash
  source: This project's judgement
  fires: [{spare_cash: 9}]
  quiet: [{spare_cash: -1}]
