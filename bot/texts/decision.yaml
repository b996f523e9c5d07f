cannot_tell: Z těchto výkazů to spočítat nedokážu. | I cannot work that out from these statements.
lacks: "Chybí mi: {rows:names}. Pošlete výkazy v plném rozsahu nebo předvahu. | I lack: {rows:names}. Send the full statements or a trial balance."
because: "Důvod: {reason:key.reason}. | The reason: {reason:key.reason}."
no_staff: Firma podle výkazů žádné mzdy neplatí. | Going by the statements, the company pays no wages.
stale: ⚠️ Výkazy jsou k {end:date}; dnes může být situace jiná. | ⚠️ The statements are as at {end:date}; things may be different today.
concerns: "Hlavní slabiny: {titles}. | Main weak spots: {titles}."
reserve: Rezerva jsou výdaje na {months:months}, splátky úvěrů na rok a dluhy, které nekryjí pohledávky ani zásoby. | The reserve is {months:months} of costs, a year of loan instalments, and the debts that receivables and stock do not cover.
cash_as_at: Peníze jsou k {end:date}; dnešní stav účtu neznám. | Cash is as at {end:date}; I do not know today's balance.
ask_lawyer: Smlouvu nechte připravit právníka. | Have a lawyer draw up the contract.
ask_tax_adviser: Počítám se sazbami roku 2025, bez vyšší sazby pro vysoké příjmy. Vaši osobní situaci posoudí daňový poradce. | I use the rates of 2025, without the higher rate on large incomes. A tax adviser can judge your own situation.

# Borrowing
instalment: Splátka by byla {month:amount} měsíčně, tedy {year:amount} ročně. | The instalment would be {month:amount} a month, or {year:amount} a year.
interest_only: Při plném čerpání by úroky stály {year:amount} ročně ({month:amount} měsíčně). | Fully drawn, interest would cost {year:amount} a year ({month:amount} a month).
profit_after: Běžný roční zisk před zdaněním by po úrocích a odpisech byl {profit:amount}. | After interest and depreciation, ordinary yearly profit before tax would be {profit:amount}.
read_loan: Počítám s úrokem {rate:percent} a splácením na {years:years}; stačí napsat jiné. | I assume interest of {rate:percent}, repaid over {years:years}; just write others.
read_overdraft: Kontokorent počítám jako plně čerpaný, s úrokem {rate:percent} a bez splátek jistiny. | I count the overdraft as fully drawn, at {rate:percent} and with no principal falling due.
read_guarantee: Záruku počítám jako banka, tedy jako by se z ní stal úvěr s úrokem {rate:percent}. | I count the guarantee as a bank does, as if it became a loan at {rate:percent}.
earns_nothing: Nepočítám, co to firmě vydělá nebo ušetří. | I do not count what it will earn or save.
debt_service: Na úrocích a splátkách úvěrů asi {year:amount} ročně, tedy {month:amount} měsíčně. | In interest and loan instalments about {year:amount} a year, or {month:amount} a month.
earns_them: Vydělá na to firma? {answer} | Does the company earn that? {answer}
ltv: Všechny úvěry by tvořily {ltv:whole_percent} hodnoty nemovitostí (LTV), banky půjčují do {most:whole_percent}. | All loans would be {ltv:whole_percent} of the property's value (LTV), and banks lend up to {most:whole_percent}.
over_years: Na {years:years} | Over {years:years}
for_bank: Podklad pro banku | Report for the bank
read_factoring: Počítám se zálohou 80 % pohledávek, poplatkem 0,7 % tržeb a úrokem {rate:percent}; nabídky se liší. | I assume an advance of 80% of receivables, a fee of 0.7% of sales, and interest of {rate:percent}; offers differ.

# Spending
ask_wage: Jakou bude mít hrubou měsíční mzdu? | What will the gross monthly wage be?
ask_people: Kolika lidem chcete tolik přidat? | For how many people is that rise?
ask_price: Kolik to má stát? | How much will it cost?
ask_order: Za kolik ta zakázka je? | What is the price of the order?
ask_period: Je {amount:amount} za měsíc, nebo za rok? | Is {amount:amount} for a month, or for a year?
per_month: Měsíčně | A month
per_year: Ročně | A year
read_wage: Počítám {people:count} × {wage:amount} hrubého měsíčně a {insurance:percent} pojistného za firmu, tj. {month:amount} měsíčně. | I count {people:count} × {wage:amount} gross a month plus {insurance:percent} of employer's insurance, or {month:amount} a month.
read_total: Počítám {people:count} × {wage:amount} měsíčně jako celý náklad, bez dalšího pojistného ({insurance:percent}), tj. {month:amount} měsíčně. | I count {people:count} × {wage:amount} a month as the whole cost, with no further insurance ({insurance:percent}), or {month:amount} a month.
wage_is_gross: Je to hrubá mzda | That is gross
wage_is_net: Je to čistá mzda | That is net
wage_is_total: Je to celý náklad | That is the whole cost
most_wage: Z dnešního zisku by to šlo nejvýš za {wage:amount} měsíčně na člověka. | From today's profit it would work at no more than {wage:amount} a month per person.
pays_for_itself: Samo se to zaplatí, když přibudou tržby {sales:amount} ročně. | It pays for itself if yearly sales rise by {sales:amount}.
read_rise: Počítám s přidáním {share:percent} všem, z osobních nákladů {wages:amount} ročně. | I count a rise of {share:percent} for everyone, on staff costs of {wages:amount} a year.
rise_room: Každé procento mezd stojí s odvody {point:amount} ročně, přidat tedy lze nejvýš {share:whole_percent}. | Each per cent of wages costs {point:amount} a year with insurance, so the largest rise is {share:whole_percent}.
read_cost: Počítám s novým nákladem {month:amount} měsíčně, tj. {year:amount} ročně. | I count a new cost of {month:amount} a month, or {year:amount} a year.
read_purchase: Cenu beru bez DPH a odepisuji ji {years:years}. | I take the price as without VAT, and depreciate it over {years:years}.
pay_by_loan: Na úvěr | On a loan
pay_by_lease: Na leasing | On a lease
down_paid: K tomu akontace {down:amount}, na kterou volné peníze stačí. | On top comes a down payment of {down:amount}, which spare cash covers.
down_short: Na akontaci {down:amount} ale volné peníze nestačí, šla by z rezervy nebo od vlastníků. | But spare cash does not cover the down payment of {down:amount}; it would come from the reserve or the owners.
read_order: Počítám, že výdaje tvoří jako dosud {costs:whole_percent} ceny, platíte je průběžně a zákazník zaplatí {days:days} po faktuře. | I assume that costs are {costs:whole_percent} of the price as now, that you pay them as you go, and that the customer pays {days:days} after the invoice.
billed_at_end: Fakturujete až na konci; pokud měsíčně, napište, jak dlouho zakázka potrvá. | You bill only at the end; if monthly, tell me how long the order will take.
billed_monthly: Zakázka trvá {months:months} a fakturujete měsíčně. | The order takes {months:months}, and you bill monthly.
bill_monthly: Měsíční fakturace, {months:months} | Billed monthly, {months:months}
order_advance: Záloha je {share:whole_percent} ceny. | The advance is {share:whole_percent} of the price.
order_if_spread: Kdyby trvala rok a fakturovala se měsíčně, vázala by {need:amount}. | If it took a year and were billed monthly, it would tie up {need:amount}.
order_risk: Nezaplacení by smazalo celý vlastní kapitál firmy, proto si zákazníka prověřte. | Not being paid would wipe out all the company's equity, so check the customer first.

# Payouts
net: Z {gross:amount} firma odvede srážkovou daň {rate:whole_percent} ({tax:amount}), čistého zbude {net:amount}. | From {gross:amount} the company withholds {rate:whole_percent} tax ({tax:amount}), leaving {net:amount} net.
ceiling_has_funds: Ze stropu je {profit:amount} zisk; zbytek jsou fondy, které lze rozdělit, jen dovolí-li to stanovy. | Of the ceiling, {profit:amount} is profit; the rest is funds, which can be distributed only if the articles allow.
tax_rate_only: Z každé výplaty by firma odvedla srážkovou daň {rate:whole_percent}. | From any payout the company would withhold {rate:whole_percent} tax.
withholding: Daň platí pro společníka, který je člověk; výplata mateřské firmě bývá osvobozená. | The tax is for an owner who is a person; a payout to a parent company is often exempt.
payout_steps: Závěrku a rozdělení musí schválit valná hromada (v družstvu členská schůze) do {last:date}, a výplata nesmí způsobit úpadek (§ 34 a § 40 zákona o obchodních korporacích). | The general or members' meeting must approve the statements and the distribution by {last:date}, and the payout must not cause insolvency (sections 34 and 40 of the Corporations Act).
read_monthly_payout: Měsíční částku beru za celý rok, tj. {year:amount}. | I take the monthly amount for a whole year, or {year:amount}.
payout_is_net: Tolik chci čistého | I want that much net
payout_is_gross: Je to před daní | That is before tax
dividend_cheaper: Daňově vychází lépe podíl na zisku. | For tax, a dividend is the cheaper way.
only_wage: Teď jedině mzdu, firma nemá zisk k rozdělení. Jinak vychází daňově lépe podíl na zisku. | For now only a wage, as the company has no profit to distribute. Otherwise a dividend is cheaper for tax.
both_routes: Z {spent:amount}, které firma vydělá, vám zbude {dividend:amount} jako podíl na zisku, nebo {wage:amount} jako mzda. | Of {spent:amount} that the company earns, you keep {dividend:amount} as a dividend, or {wage:amount} as a wage.
route_dividend: "• Podíl: daň firmy {tax:whole_percent} a srážková daň {withheld:whole_percent}. | • Dividend: company tax of {tax:whole_percent}, and withholding of {withheld:whole_percent}."
route_wage: "• Mzda: pojistné {employer:percent} za firmu a {employee:percent} za vás, daň {tax:whole_percent}. | • Wage: insurance of {employer:percent} from the company and {employee:percent} from you, and tax of {tax:whole_percent}."
small_wage: → Mzda ale platí zdravotní pojištění a důchod a využije slevu na poplatníka ({credit:amount} ročně). Do zhruba {wage:amount} hrubého měsíčně proto vyjde skoro nastejno; obvyklá je menší mzda a zbytek podílem. | → But a wage pays for health cover and a pension, and uses the basic tax credit ({credit:amount} a year). Up to about {wage:amount} gross a month it comes out nearly the same, so a small wage plus a dividend is usual.
back_in: Při dnešním zisku zhruba za {years:years}. | At today's profit, in about {years:years}.
customers_money: Zákazníci zaplatili zálohy {advances:amount}, z toho {unearned:amount} ještě není odpracováno. Bez nich je z peněz vašich {own:amount}. | Customers have advanced {advances:amount}, of which {unearned:amount} is not yet worked off. Without that, {own:amount} of the cash is yours.
use_deposit: • Co právě nepotřebujete, dejte na spořicí účet nebo krátký vklad; každé procento úroku vynese až {point:amount} ročně. | • Put what you do not need right now in a savings account or a short deposit; each per cent of interest earns up to {point:amount} a year.
use_loans: • Splacením úvěrů za {loans:amount} ušetříte asi {saved:amount} ročně. | • Repaying {loans:amount} of loans saves about {saved:amount} a year.
use_owner_loan: • Vlastníkům lze bez daně vrátit {amount:amount} z jejich půjček. | • {amount:amount} of the owners' loans can be repaid, free of tax.
use_payout: • Nemáte-li investici, která vynese víc, vyplatit lze až {gross:amount} ({net:amount} po srážkové dani). | • Unless you have an investment that earns more, up to {gross:amount} can be paid out ({net:amount} after withholding tax).

# Trade credit
as_debtor: Jako dlužníka posuzuji {company}; jde-li o jinou firmu, pošlete její výkazy. | I judge {company} as the debtor; if you mean another company, send its statements.
check_register: Výkazy ukazují minulost, proto ještě prověřte insolvenční rejstřík. | Statements show the past, so check the insolvency register as well.
limit_start: Limit vychází z {share:whole_percent} hmotného kapitálu ({amount:amount}) | The limit starts from {share:whole_percent} of tangible equity ({amount:amount})
limit_purchases: omezují ho jejich nákupy za {days:days} ({amount:amount}) | is capped by their purchases in {days:days} ({amount:amount})
limit_sales: omezují ho jejich měsíční tržby ({amount:amount}) | is capped by their monthly sales ({amount:amount})
limit_verdict: podle verdiktu se krátí na {share:whole_percent} | is cut to {share:whole_percent} for the verdict
limit_slowness: za pomalé placení se krátí na {share:whole_percent} | is cut to {share:whole_percent} for slow payment
read_deliveries: Při dodávkách za {month:amount} měsíčně vám budou dlužit kolem {owed:amount}. | With deliveries of {month:amount} a month, they will owe you about {owed:amount}.
secure_above: Do {limit:amount} se bez zajištění obejdete. Na zbytek chtějte, od nejsilnějšího, toto. | Up to {limit:amount} you can do without security. For the rest ask for one of these, strongest first.
secure_all: Zajistěte si celou částku. Chtějte, od nejsilnějšího, toto. | Secure the whole amount. Ask for one of these, strongest first.
secure_advance: Zálohu nebo platbu předem. | An advance or prepayment.
secure_guarantee: Bankovní záruku nebo akreditiv. | A bank guarantee or a letter of credit.
secure_owner: Ručení majitele či mateřské firmy, nebo směnku s jejich avalem. Směnka samotné firmy jen urychlí soud. | A guarantee of the owner or the parent, or a bill that they back. The company's own bill only speeds up the court.
secure_insurance: Pojištění pohledávky. | Credit insurance.
secure_pledge: Zástavu; hmotný majetek má účetní hodnotu {assets:amount}. | A pledge; tangible assets have a book value of {assets:amount}.
secure_pledge_taken: Zástavu; hmotný majetek ({assets:amount}) už ale nejspíš ručí bance. | A pledge; but the tangible assets ({assets:amount}) probably secure the bank already.
secure_title: U zboží výhradu vlastnictví až do zaplacení. | For goods, retention of title until they are paid for.
recovery: Kolik by věřitel dostal v konkurzu, z výkazů určit nelze. Majetek se prodává hluboko pod účetní hodnotou a přednost mají zajištění věřitelé, zaměstnanci a náklady řízení; bez zajištění počítejte jen se zlomkem. | Statements cannot tell what a creditor would get in a bankruptcy. Assets sell far below book value, and secured creditors, employees and the costs come first; unsecured, expect only a fraction.
recovery_figures: Účetně má firma majetek {assets:amount} a dluhy {debt:amount}. | In its books the company has assets of {assets:amount} and debts of {debt:amount}.
recovery_banks: Z nich {loans:amount} tvoří úvěry, které bývají zajištěné. | Of those, {loans:amount} are loans, which are usually secured.
recovery_who: V běžícím řízení výtěžek odhadne insolvenční správce. | In a running proceeding, the trustee can estimate it.

# Worth
worth: Celá firma má hodnotu zhruba {low:amount} až {high:amount}. | The whole company is worth roughly {low:amount} to {high:amount}.
worth_about: Firma má zhruba hodnotu svého čistého majetku, {high:amount}. | The company is worth about its net assets, {high:amount}.
worthless: Podle výkazů mají podíly ve firmě hodnotu blízkou nule, dluhy převáží majetek i výdělky. | Going by the statements the shares are worth next to nothing; debts outweigh both assets and earnings.
worth_of_share: Na podíl {share:whole_percent} z toho připadá {low:amount} až {high:amount}; menšinový se prodává se slevou. | A stake of {share:whole_percent} comes to {low:amount} to {high:amount} of that; a minority sells at a discount.
range: "{low:amount} až {high:amount} | {low:amount} to {high:amount}"
nothing_left: nezbude nic | nothing is left
by_multiple_less: "• {few:times} až {many:times} běžná EBITDA ({ebitda:amount}) bez čistého dluhu včetně půjček vlastníků ({claims:amount}): {result} | • {few:times} to {many:times} ordinary EBITDA ({ebitda:amount}), less net debt with owners' loans ({claims:amount}): {result}"
by_multiple_plus: "• {few:times} až {many:times} běžná EBITDA ({ebitda:amount}) a k tomu peníze po odečtení úvěrů ({claims:amount}): {result} | • {few:times} to {many:times} ordinary EBITDA ({ebitda:amount}), plus cash net of loans ({claims:amount}): {result}"
no_earnings: • Běžná činnost nevydělává, hodnotu proto dává jen majetek. | • Ordinary business earns nothing, so only the assets give it a value.
by_earnings: "• Běžný čistý zisk ({profit:amount}) při výnosu {rate:whole_percent}: {worth:amount} | • Ordinary net profit ({profit:amount}) at a return of {rate:whole_percent}: {worth:amount}"
by_books: "• Účetní vlastní kapitál: {worth:amount} | • Book equity: {worth:amount}"
by_assets: "• Vlastní kapitál s tržní cenou nemovitostí: {worth:amount} | • Equity with property at market value: {worth:amount}"
by_break_up: "• Rozprodej majetku za polovinu, po zaplacení dluhů: {worth:amount} | • Selling the assets at half price, after debts: {worth:amount}"
worth_without_loans: Půjčky vlastníků a skupiny ({loans:amount}) v hodnotě podílů nejsou; kupující by je splatil nebo odkoupil zvlášť. | The loans of owners and the group ({loans:amount}) are not in the value of the shares; a buyer would repay or buy them separately.
growth_worth: Tržby vzrostly o {growth:whole_percent}; kdo věří v další růst, zaplatí víc. | Sales grew by {growth:whole_percent}; a buyer who believes in more growth will pay more.
worth_abridged: Na násobek EBITDA tyto výkazy nestačí; s plnou rozvahou a výsledovkou bude odhad lepší. | These statements are not enough for an EBITDA multiple; full ones would give a better estimate.
holding_worth: Hodnotu holdingu určují dceřiné firmy; pošlete mi jejich výkazy. | A holding is worth what its subsidiaries are; send me their statements.
no_valuation: EBITDA je zisk před úroky, daní a odpisy. Není to znalecký posudek; cenu změní růst, závislost na majiteli a na zákaznících i to, zda si majitel platí tržní mzdu. | EBITDA is profit before interest, tax and depreciation. This is no expert valuation; growth, reliance on the owner and on customers, and whether the owner draws a market wage all move the price.
share_too_large: Podíl může být nejvýš 100 %. O jak velký jde? | A stake can be 100% at most. How large is it?
read_stake: "{amount:amount} za {share:whole_percent} odpovídá {whole:amount} za celou firmu. | {amount:amount} for {share:whole_percent} comes to {whole:amount} for the whole company."
read_investment: Vklad {amount:amount} za {share:whole_percent} oceňuje firmu na {whole:amount} po vkladu, tedy {before:amount} před ním. | Putting in {amount:amount} for {share:whole_percent} values the company at {whole:amount} afterwards, or {before:amount} before.
fair_stake: → Odhadu odpovídá za takový vklad podíl {least:whole_percent} až {most:whole_percent}. | → By the estimate, that money buys a stake of {least:whole_percent} to {most:whole_percent}.
deal_sale: Peníze dostane majitel | The owner gets the money
deal_investment: Peníze jdou do firmy | The company gets the money

# Insolvency and subsidies
insolvency_test: Návrh musí vedení podat bez odkladu, když firma má více věřitelů a buď nedokáže platit dluhy přes 30 dnů po splatnosti, nebo její dluhy převyšují hodnotu majetku i s ohledem na další provoz. Jinak odpovídá věřitelům za škodu (§ 3, § 98 a § 99 insolvenčního zákona). | The directors must file without delay if the company has several creditors and either cannot pay debts more than 30 days overdue, or owes more than its assets are worth as a going concern. Otherwise they are liable to the creditors (sections 3, 98 and 99 of the Insolvency Act).
owner_loan_is_debt: Ano, půjčka od vlastníka je účetně i právně dluh, také při testu předlužení. | Yes, an owner's loan is debt in the books and in law, also in the test of over-indebtedness.
without_owner_loans: Bez půjček vlastníků a skupiny ({loans:amount}) by vlastní kapitál nebyl {equity:amount}, ale {then:amount}. | Without the loans of owners and the group ({loans:amount}), equity would be {then:amount} rather than {equity:amount}.
owner_loan_softer: → Dluhem být přestane, když ji převedete do kapitálu. Bankám obvykle stačí, když ji podřídíte jejich úvěru. | → It stops being debt if you turn it into equity. Banks are usually content if you subordinate it to their loan.
overdue_unknown: Co je po splatnosti, výkazy neukazují; doplníte to větou „po splatnosti máme 120 tis. Kč“. | Statements do not show what is overdue; add it with “overdue liabilities are 120k”.
store_overdue: Do diagnózy částku přidáte větou „po splatnosti máme {amount:amount}“. | To add the amount to the diagnosis, write “overdue liabilities are {amount:amount}”.
lawyer_decides: Zda úpadek nastal, posoudí právník. | A lawyer can judge whether the company is insolvent.
must_file: Je třeba podat insolvenční návrh? {answer} | Must the company file for insolvency? {answer}
risk_state: Hrozí penále za každý den prodlení a exekuce na účet, kterou úřad nařídí i bez soudu. Neodvedení pojistného či daně sražené zaměstnancům může být trestný čin. | You risk a penalty for each day of delay, and seizure of the account, which the authority can order without a court. Not passing on insurance or tax withheld from employees can be a crime.
remedy_state: Hned požádejte o splátkový kalendář a nové odvody plaťte včas. | Ask for an instalment plan at once, and pay new levies on time.
risk_staff: Zaměstnanci mohou 15 dnů po splatnosti mzdy okamžitě odejít s náhradou a podat insolvenční návrh; hrozí i pokuta od inspekce práce. | Fifteen days after wages fall due, employees can leave at once with compensation, and petition for insolvency; the labour inspectorate can fine you too.
remedy_staff: Mzdy plaťte přednostně a řekněte lidem, kdy peníze dostanou. | Pay wages first, and tell people when they will get their money.
risk_bank: Banka může celý úvěr zesplatnit, prodat zástavu a obrátit se na ručitele. | The bank can call in the whole loan, sell the collateral and turn to the guarantors.
remedy_bank: Ozvěte se bance sami, s plánem peněz a návrhem odkladu. | Go to the bank first, with a cash plan and a proposal to defer.
risk_other: Hrozí úroky z prodlení, zastavení dodávek, žaloba s exekucí a insolvenční návrh věřitele. | You risk late interest, stopped deliveries, a lawsuit with enforcement, and a creditor's petition for insolvency.
remedy_other: Dohodněte si s věřiteli písemně splátky nebo novou splatnost. | Agree instalments or a new due date with the creditors, in writing.
subsidy_barred: Na většinu dotací firma nedosáhne; výjimkou bývá podpora de minimis. | The company will not qualify for most subsidies; de minimis aid is usually the exception.
subsidy_open: Výkazy dotaci nebrání. Zda ji firma dostane, rozhodnou podmínky výzvy. | The statements do not stand in the way of a subsidy. The terms of the call decide whether the company gets one.
in_difficulty: Týká se jí zákaz podpory? {answer} | Does the bar on aid apply to it? {answer}
difficulty_limits: Test podle čl. 2 bodu 18 nařízení EU 651/2014 se dělá i za celou skupinu a malé a střední podniky do tří let z něj mají výjimku. Rozhoduje poskytovatel dotace. | The test of article 2(18) of EU Regulation 651/2014 is also made for the whole group, and small and medium enterprises under three years old are exempt. The granting body decides.
