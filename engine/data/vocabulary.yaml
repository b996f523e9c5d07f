# How people speak of figures and events without knowing their names. Names and `words` in the declarations match in
# any form by themselves; this file adds paraphrases. All of it is folded to lower-case ASCII.
#
# A pattern is parts joined by " + ", all of which must occur. A part is a CONCEPT, or terms parted by "/"; "!" before
# it forbids it. In a term, * ends a stem, _ is a number and ~ skips up to three words.
# The topic whose pattern covers the most words wins, and among equals the first.
concepts:
  SALES: >-
    trzb*/trzeb/obrat/obratu/obratem/obraty/utrz*/prodej/prodeje/prodeju/prodejum/prodal*/prodam*/prodat/prodame/
    prodavame/odbyt*/poptavk*/zakazek/sales/revenue*/turnover/sell/sold/demand/top line/nafaktur*/vyfaktur*/fakturujem*/
    fakturoval*/fakturac*/prodejich/prodeji/prodavam*/zakazk*/objednav*/takings/billed/invoiced/billings/orders/topline/
    selling/utrzil*/kseft*/income from sales/sells/sale/did we bill/we bill
  PROFIT: >-
    zisk/zisku/ziskem/zisky/ziscich/vydel*/profit/profits/earn*/bottom line/v plusu/v minusu/ztrat*/prodel*/
    hospodarsk* vysled*/vysled* hospodar*/hv/vh/loss/losses/in the black/in the red/net income/cernych cisl*/
    cervenych cisl*/earnings/losing money/lose money/lost money/do minusu/do plusu/cern* cisl*/cerven* cisl*/
    vynesl* po zdaneni/kolik ~ trhli/turn a profit/turned a profit/they lose/we lose last
  CASH: >-
    peniz*/penez/prach*/hotovost/hotovosti/na uct*/na konte/v pokladn*/v kase/v bance/cash/money/bank balance/
    in the bank/penezni* prostred*/financni* prostred*/kontech/konte/kontu/uctech/kasa/kase/pokladn*/hotovos*/kes/
    funds available/na uctu/likvidni* prostred*/volne prostredky/dough/fufn*/chechtak*/prazdn* ucet/penezi/penezm*/
    penezum
  DEBT: >-
    dluh/dluhy/dluhu/dluhum/dluzich/dluhem/dluhama/dluzim*/dluzi/dluzil*/dluzn*/zavaz*/cizi* zdroj*/cizi* kapital*/
    cizi* pen*/debt/debts/owe/owes/owed/owing/liabilit*/payable*/nedluz*/dluzit/dluzime/dluzi*/borrowings/visime/
    obligations/veritel*/owed to
  LOAN: >-
    uver*/pujck*/pujcek/pujc*/hypotek*/kontokorent*/loan*/borrow*/overdraft*/credit line/mortgage*/napujc*/vypujc*/
    financovani od bank*/bank financing/facility/bank debt/bankovni* dluh*
  BANK: banka/bance/banky/banku/bankou/bankam/bank/banks/banker*/bankovn*/lender*
  INTEREST: urok*/urocich/interest
  STOCK: >-
    zasob*/sklad/skladu/sklade/sklady/skladech/skladem/skladov*/lezak*/inventor*/stock/stocks/in the warehouse/uskladn*/
    regal*/on the shel*/the warehouse/our warehouse
  RECEIVABLES: pohledav*/receivable*/debtors
  CUSTOMERS: odberatel*/zakazni*/klient*/customer*/client*/dluznic*/dluznik*/debtors/kupujic*/buyer*/neplatic*
  SUPPLIERS: dodavatel*/supplier*/vendor*/creditors/dodavatelsk*
  OWNERS: >-
    majitel*/vlastnik*/vlastnic*/spolecnik*/spolecnic*/akcionar*/investor*/owner*/shareholder*/podilnik*/partners/
    proprietor*/zakladatel*/founder*
  EQUITY: >-
    vlastni* kapital*/vlastni* jmen*/vlastni* zdroj*/vk/equity/net worth/net assets/owners stake/owner s stake/
    shareholders funds/shareholders stake/ciste jmeni/cist* aktiv*/vlastni* prostred*/own funds/own capital
  ASSETS: majet*/aktiv/aktiva/aktivum/aktivech/aktivy/asset*/vlastnime/everything we own
  STAFF: >-
    mzd*/mezd/platy/platu/platech/platum/vyplaty/vyplatach/zamestnan*/lidem/lidi/lide/personal*/osobni* naklad*/wage*/
    salar*/payroll/staff*/employee*/personnel/labour/labor/pay rise/a raise/_ raise/everyone/plat/odmen*/pracovnik*/
    pracovnic*/delnik*/workers/workforce/people/pay cut/payrise/na lidi/za lidi
  MATERIAL: >-
    material*/energi*/surovin*/elektrin*/vstupy/vstupu/energy/electricity/raw/power/fuel/paliv*/komodit*/commodit*/
    input costs/input prices/utilities/nakup* vstup*/our inputs/cost of inputs/plyn/plynu/plynem
  COSTS: >-
    naklad*/vydaje/rezie/rezii/utra*/usetr*/uspor*/setrit/osek*/cost/costs/expens*/spend*/spent/overhead*/save/saving*/
    rezij*/skrt*/vydajum/outgoings/outlay*/opex/vydaju/vydajich/vydaji
  PRICES: >-
    cena/ceny/cen/cenu/cenach/cenami/cenik*/zdraz*/zlevn*/slev*/price/prices/pricing/discount*/cenou/cenam/cenov*/
    charge ~ more
  TAX: dan/dane/dani/danich/danemi/danov*/statu/berna*/financak*/tax/taxes/taxman
  PAY: >-
    plati/platim*/platit/platil*/zaplat*/zaplac*/hradi*/uhra*/splac*/plateb*/platb*/pay/pays/paying/paid/payment*/
    settle*/placen*/plat* faktur*/uhrad*/uhraz*/zacvak*
  REPAY: >-
    splac*/splac/doplat*/umor*/repay*/repaid/pay ~ off/pay ~ back/pay ~ down/paid ~ off/paying ~ off/splatk*/predcasn*/
    vrat* ~ bance/bance ~ vrat*/paydown/prepay*/retire/clear the/splati*/splat/splacen*/paying down/paying back/umaz*/
    retiring/clear ~ debt*/clear ~ loan*/clearing ~ debt*/umorim*
  DURATION: >-
    dlouho/dni/dnu/dnech/dny/doba/dobu/doby/dobe/rychle*/pomal*/pozde*/vcas/lhut*/moralk*/how long/days/quickly/fast*/
    slow*/late/later/sooner/on time/period/dele/delsi/dlouha/dlouhou/driv/drive/kdy nam/zpozd*/otal*/neotal*/longer/
    promptly/speed/delay*/how soon/wait*/cekat/cekam*/trva/trvalo/trvat/trvaji
  YEARS: let/roku/roky/letech/dlouho/doba/dobu/years/how long
  SHARE: >-
    cast/casti/podil/podilu/procent/procenta/procentech/pomer*/percent*/share/proportion/portion/part/ratio/fraction/
    dil/dilu/procento/procentu*/zlomek/kolika procent/jakou merou/pct/weight/slice/chunk
  RETURN: >-
    rentabil*/vynosnost*/navratnost*/zhodnoc*/vynasi/vynasej*/vynes*/nese/nesou/return/returns/yield*/vynos/vynosu/
    vydelava na/uroci/zuroc*/vynosn*/ziskovost*/rentabiln*/profitable
  SHORT: kratkodob*/kratk/kr/do roka/short term/current/within a year
  LONG: dlouhodob*/dlouh/dl/long term/stal* aktiv*/fixed/non current/delsi nez rok/nad rok/vic nez rok/longer term
  UP: >-
    vzros*/vzrus*/naros*/narus*/poros*/rost*/rust*/stoup*/zvys*/zved*/zvets*/navys*/zdraz*/podraz*/draz*/prid*/vyss*/
    vic/vice/navic/nahoru/vyskoc*/vylet*/posil*/nabere*/prijme*/zdvojnasob*/rise*/rose/raise*/rising/increas*/grow*/
    grew/up/higher/more/jump*/climb*/hike*/boost*/double*/dearer/hire/vyrost*/vyrust*/vyleti*/vystrel*/poskoc*/nabobtn*/
    nafouk*/prihod*/prisyp*/zdvih*/pozved*/prilep*/pribyl*/pribud*/pribyv*/ziskame/plus/soar*/surg*/spik*/balloon*/
    lift*/gain*/bump*/expand*/uplift/win/extra/risen/swell*/pick up/nakop*/nahor*/navysen*/zvyseni/build up/buildup/
    uptick/pridat/pridame/bobtn*/vzhuru/piling up/pile up/zvysov*/povyrost*/expansion
  DOWN: >-
    kles*/pokles*/spad*/padn*/propad*/sniz*/zmens*/zlevn*/levn*/slev*/ubr*/uber*/ubyd*/ubud*/usetr*/uspor*/osek*/orez*/
    skrt*/srazi*/omez*/nizs*/min/mene/dolu/prijdeme/ztratime/propust*/oslab*/vyprod*/rozprod*/doprod*/fall*/fell/drop*/
    declin*/decreas*/reduc*/cut*/lower*/less/down/shrink*/cheaper/lose/lost/save/trim*/slash*/discount*/halve*/lay off/
    dip*/slump*/shed/sklouz*/slet*/zhoup*/scvrk*/smrsk*/ubyl*/ubyv*/stlac*/stah*/sraz*/seskrt*/sekn*/seka*/zkrat*/
    odejd*/prijde* o/prisli o/ztrat* zakaz*/vypad* zakaz*/vypadn*/vypadek/zkrouh*/slip*/slid*/plung*/plummet*/tumbl*/
    tank*/sink*/sank/collaps*/shrank/shrunk/contract by/knock*/shave*/savings/saving/cheap*/erod*/deteriorat*/markdown/
    fewer/ubyt*/vysal*/vysav*/drain*/snizeni/ubrat/downturn/loss of/odesel/odesl*/odejit/halving/erode*/eroding/ztraci*/
    ztracim*/utik*/mizi
  DIVIDEND: >-
    dividend*/podil* na zisku/vyplat*/vyplac*/rozdel* ~ zisk*/zisk* ~ rozdel*/pay ~ out/paid ~ out/payout/distribut*/
    take ~ out/took ~ out/withdraw*/pay myself/pay ourselves/vytah*/vyt* z firmy/z firmy ~ vzit/z firmy ~ vybrat/
    vzit ~ z firmy/vybrat ~ z firmy/vyber* ~ z firmy/vezm* ~ z firmy/z firmy ~ vezm*/z firmy ~ vyber*/zisk* ~ vybr*/
    vybr* ~ zisk*/vyber* ~ zisk*/zisk* ~ vyber*/vzit ~ zisk*/zisk* ~ vzit/rozdel* ~ spolecnik*/rozdel* ~ majitel*/
    rozdel* si/si rozdel*/odcerp*/z firmy ~ vytah*/z firmy ~ vytahn*/draw ~ out/pull ~ out/drawings/payouts/cash out/
    paying out/rozebr* ~ zisk*/rozeber* ~ zisk*/rozdal*/rozdat/rozdame/rozdel* ~ akcionar*/z firmy ~ posl*/si z firmy/
    hand* out/pay ~ owners/pay ~ shareholders/for myself/pro sebe/odmen* majitel*/na odmenu majitel*/rozdel* mezi/
    went out to/went to ~ owners/went to ~ shareholders/slo spolecnik*/slo majitel*
  OVERDUE: >-
    po splatnost*/po termin*/po lhute/v prodlen*/overdue/past due/arrears/behind on/po splatnos*/po datu splatn*/
    late on/late with/proslou splatn*/prosl* splatn*/ve skluzu/zpozden* zavaz*/nezaplacen* vcas/past ~ due/behind with
  BAD: >-
    nedobytn*/nelikvidn*/nevymah*/nevymoz*/nikdy ~ nezaplat*/nikdy ~ neuvid*/nikdy ~ nedostan*/nevyber*/never be/
    never pay/uncollect*/bad debt*/irrecoverable/doubtful/neuvidime/nevymuz*/nedostaneme z*/pochybn*/nezinkas*/
    odeps* pohled*/never ~ collect*/never ~ see/won t ~ collect*/won t ~ paid/unrecoverable/write off/written off/
    dead receivabl*
  EATS: >-
    uker*/ukous*/ukroj*/ukraj*/sezer*/sezra*/spolk*/spolyk*/pohlt*/uzir*/padne na/jde na/eat/eats/eaten/swallow*/
    absorb*/consum*/goes on/goes to/sni/sezere/spolkne/spotrebuj*/zabir*/zabere/takes up/take up
  TURNS: otoc*/otac*/protoc*/protac*/toci*/obrati*/obratk*/obraci/turn/turns/turned/rotat*
  COVERS: kry*/pokry*/cover*/financuj*/financov*/financed/funded/funds
  FIXED: stal* aktiv*/dlouhodob* majet*/dlouhodob* aktiv*/fixed asset*/non current asset*/long term asset*
  CASH_FLOW: cash flow*/cashflow*/cf/penezni* tok*/tok* penez/cash from/cash used/cash generated
  GROUP: >-
    skupin*/matce/matk*/matersk*/sester*/dcer*/spriznen*/propojen*/group/parent/sister/related part*/affiliat*/
    intercompany
  ADVANCES: zaloh*/advance*/deposits/prepayments
  SUBTRACTED: po odecteni/odect*/minus/bez/net of/less/after deduct*/excluding/without
  PER_CROWN: korun*/koruna/haler*/stovk*/crown*/koruna*/cent/cents/pripad*/stokorun*/tisicovk*/tisicikorun*

topics:
  overdue_liabilities:
    - OVERDUE + !RECEIVABLES + !CUSTOMERS
    - OVERDUE + DEBT + !CUSTOMERS
    - OVERDUE + DEBT + SUPPLIERS
    - OVERDUE + SUPPLIERS
    - OVERDUE + faktur*/bills/invoices + !RECEIVABLES + !CUSTOMERS
  illiquid_receivables: [BAD, BAD + RECEIVABLES, OVERDUE + RECEIVABLES, OVERDUE + CUSTOMERS, BAD + CUSTOMERS]
  liabilities_due_now:
    - okamzit*/ihned/hned/due + splatn*/now/immediately/today + DEBT
    - hned/ihned + zaplatit + NUMBER
    - okamzit*/ihned/hned/immediately/right away/on demand/right now + PAY/splatn*/payable/due + DEBT
    - okamzit*/ihned/hned/immediately/right away + splatn*/uhradit/zaplatit/payable/due
  share_price:
    - >-
      akci*/share/shares + stoj*/cena/cenu/kurz*/hodnot*/obchoduj*/price*/trade*/worth/cost/costs + !ucetn*/book/zisk*/
      earning*/p e
  share_count:
    - akcii/akcie/shares + NUMBER
    - pocet/kolik/many/number + akcii/shares
    - akcii/akcie/shares + NUMBER + zakladn* kapital*/share capital + !stoj*/cena/price*/trade*
    - akcii/shares + vydan*/vydal*/v obehu/outstanding/issued
  employees:
    - employ/employs/zamestnavam*/zamestnava
    - NUMBER + zamestnanc*/lidi/pracovnik*/people/employees/staff + STATED
    - pocet/many/number + zamestnanc*/lidi/employees/people
    - kolik + zamestnancu/lidi/pracovniku + !na lidi/za lidi/stoj*/stal*/COSTS/PAY
    - headcount/head count/fte/stav zamestnanc*/staff numbers
    - je nas/nas je/of us + NUMBER + STATED
    - NUMBER + on the payroll/on staff/on the books/na vyplatni* + STATED
  cost_of_equity:
    - OWNERS + cekaj*/chce + vynos*/zhodnoc* + !aby/abychom/kolik
    - >-
      pozaduj*/pozadovan*/ocekav*/chteji/require*/expect*/want/demand + vynos*/zhodnoc*/return + !aby/abychom/kolik/much
    - alternativn* naklad*
    - OWNERS + pozaduj*/ocekav*/chteji/require*/expect*/want/demand + vynos*/zhodnoc*/return + !aby/abychom/kolik/much
    - OWNERS + chci/pozaduj*/ocekav*/want/expect/require + RETURN + NUMBER + !QUESTION + !ASKING
    - hurdle rate/pozadovan* zhodnoc*/pozadovan* mir*/required rate
    - pozaduj*/we require/we expect + RETURN + NUMBER
    - OWNERS + chteji/chce/pozaduj*/want/expect/require + NUMBER + rocne/a year/per year/p a + STATED
    - OWNERS + chci + zhodnoc*/vynos* + NUMBER + rocne
  net_debt_to_ebitda: [DEBT + ebitda, cist* dluh*/net debt + ebitda, LOAN + ebitda]
  payout_ratio:
    - PROFIT + DIVIDEND + SHARE
    - PROFIT + OWNERS + SHARE + jde/dostav*/goes
    - PROFIT + DIVIDEND + SHARE + EATS
    - SHARE + zisku/of profit/of the profit/of earnings + jde na/goes to/goes on/paid/se vyplac*/vyplacime + DIVIDEND
    - SHARE + PROFIT + na dividend*/to dividend*/on dividend*/as dividend*/in dividend* + jde/slo/goes/went/paid
  interest_cover:
    - INTEREST + kry*/pokry*/utah*/stac*/zvlad*/unes*/vydel*/cover*/afford
    - INTEREST + PROFIT + kolikrat/times/pokry*/cover*
    - INTEREST + PROFIT/ebit* + COVERS/stac*
    - INTEREST + PROFIT/ebit* + COVERS + kolikrat/times
    - INTEREST + service/servicing/udus*/neudus*/obslouz*/obsluh*/handle/manage
  interest_burden:
    - INTEREST + PROFIT + SHARE
    - INTEREST + PROFIT + uker*/ukous*/sezer*/spolk*/spolyk*/eat*
    - INTEREST + ebit* + SHARE/EATS
    - INTEREST + PROFIT/ebit* + SHARE + EATS
    - INTEREST + PROFIT + EATS
    - INTEREST + zatez*/zatiz*/burden
  average_interest_rate:
    - urokov* sazb*/urokov* mir*/interest rate/jaky urok/prumern* urok*
    - LOAN/DEBT + drah*/expensive/sazb*/rate
    - LOAN/DEBT + drah*/stoj*/cost*/platime + procent*/percent*
    - INTEREST + LOAN + procent*/sazb*/rate/percent*
    - cost of debt/cost of borrowing/cena dluhu
    - LOAN + za kolik procent/na kolik procent/at what rate
    - BANK + procent*/percent*/rate + uctuj*/bere/charg*
  interest_income:
    - vynosov* urok*/interest income/interest received/prijat* urok*
    - INTEREST + pripsal*/dostal*/dostav*/inkas*/vynes*/prijm*/vklad*/received/receive/deposits
    - INTEREST + pripsal*/dostal*/vynes*/earn*/vydelal* + BANK/vklad*/deposits
    - na urocich + vydelal*/ziskal*
    - interest earned
  interest_expense:
    - INTEREST
    - INTEREST + PAY
    - INTEREST + BANK
    - INTEREST + COSTS
    - INTEREST + LOAN
    - INTEREST + PAY + BANK
    - LOAN + stoj*/stal*/cost/costs
    - INTEREST + LOAN + stoj*/stal*/cost/costs/PAY
    - finance charges/finance costs/financing costs + !ostatni/other
    - obsluh* dluhu + INTEREST + stoj*/stal*
  debt_repayment_years:
    - REPAY + DEBT + YEARS
    - zbav*/clear + DEBT + YEARS
    - DEBT + YEARS + free/bez/umaz*/get rid
    - REPAY + DEBT + YEARS + CASH_FLOW
  loan_repayment_years:
    - REPAY + LOAN + YEARS
    - REPAY + LOAN + YEARS + CASH_FLOW
    - REPAY + LOAN + YEARS + BANK
    - REPAY + BANK + YEARS
  receivables_days:
    - CUSTOMERS + DURATION
    - CUSTOMERS + PAY + !DEBT + !nezaplac*/unpaid
    - CUSTOMERS + PAY + DURATION
    - RECEIVABLES + DURATION
    - >-
      DURATION + dostan* ~ zaplac*/dostav* ~ zaplac*/get paid/getting paid/collect*/inkas*/vyber* ~ pen*/nam ~ plati/
      nam ~ zaplat*/pay us
    - cekam*/ceka/wait* + CASH
    - cekam*/ceka/wait* + PAY
    - cekam*/ceka/wait* + CASH + DURATION
    - DURATION + invoices/faktur* + settled/paid/proplac*/proplat* + !SUPPLIERS + !we pay/platime
    - CUSTOMERS + DURATION + collect*/inkas*/CASH
    - RECEIVABLES + DURATION + collect*/inkas*/vyb*
    - platebn* moralk* + !SUPPLIERS + !nase/nasi
    - cekam*/ceka/wait* + CASH/PAY + DURATION + faktur*/invoice*/vystaven* faktur*
    - >-
      time to collect/days to collect/rychlost inkasa/splatnost* + CUSTOMERS/faktur*/collect/inkasa + !po/OVERDUE/
      SUPPLIERS/NUMBER
    - DURATION + chodi/prichazi/dorazi/come in/arrive + PAY/CASH
  payables_days:
    - SUPPLIERS + DURATION
    - SUPPLIERS + PAY + !DEBT + !nezaplac*/unpaid
    - SUPPLIERS + PAY + DURATION
    - DURATION + zavaz*/payable* + !REPAY
    - DURATION + platime/hradime/we pay/they pay/to pay/plati sve/plati svoje + !CUSTOMERS + !REPAY
    - DURATION + PAY + faktur*/bills/invoices + !CUSTOMERS + !nam/us
    - SUPPLIERS + DURATION + CASH + wait*/cek*/drzime
  inventory_days:
    - STOCK + obrat*/turn* + dni/dnu/dnech/days
    - STOCK + DURATION
    - DURATION + zbozi/goods + lezi/prod*/sit*/sell
    - STOCK + DURATION + lezi/sit*/moving/zbozi
    - zbozi/goods/vyrobk* + lezi*/sit* + STOCK + DURATION
    - STOCK + vydrzi/vystaci/last/lasts + DURATION
    - STOCK + DURATION + SALES
    - STOCK + moving/move + quicker/faster/slowly
  inventory_turnover:
    - STOCK + otoc*/obrat*/otac*/toci/turn* + !DURATION
    - kolikrat/times + STOCK + otoc*/obrat*/otac*/turn*
    - STOCK + TURNS + !DURATION
    - STOCK + TURNS + kolikrat/times/rychle/fast/quickly
    - STOCK + obmen*/vymen*/replenish*/cycle through + kolikrat/times/casto/often
  asset_days:
    - ASSETS + TURNS + dni/dnu/doba/dobu/dlouho/days/how long
    - ASSETS + TURNS + dni/dnu/dlouho/days + trva/takes/take
  asset_turnover:
    - ASSETS + vyuz*/efektiv*/otoc*/efficien*/utilis*/utiliz*/use
    - ASSETS + SALES + korun*/per/kolikrat
    - ASSETS + TURNS + !dni/dnu/doba/dobu/days
    - ASSETS + SALES + generat*/generuj*/vytvor*/prines*
    - ASSETS + efficien*/efektiv* + SALES + TURNS
    - ASSETS + efficien*/efektiv*/vyuz* + SALES
    - ASSETS + hard/sweat*/work/pracuj*/makaj*
  cash_cycle_days:
    - CASH + DURATION + vrat*/vazan*/tied/back
    - CASH + cykl*/cycle
    - >-
      DURATION + od zaplac*/od nakupu/od platby/od uhrady/from paying/between paying/from buying + inkas*/CUSTOMERS/
      CASH/paid + MATERIAL/SUPPLIERS/STOCK/zbozi + CUSTOMERS/prodej*
    - CASH + tied/vazan* + DURATION + SUPPLIERS + PAY
    - financovat provoz + DURATION
  trade_receivables:
    - nam + nezaplatil* + faktur*
    - CUSTOMERS + DEBT
    - CUSTOMERS + visi/lezi/vazn*/nezaplac*/neuhraz*/outstanding/unpaid/CASH
    - nam ~ dluz*/dluz* ~ nam/owe us/owes us/owed to us/are we owed + !OWNERS
    - CUSTOMERS + nam ~ dluz*/dluz* ~ nam/owe us/owes us
    - vydan* faktur*/vystaven* faktur*/accounts receivable
    - RECEIVABLES + CUSTOMERS
    - nezaplac*/neuhraz*/unpaid + faktur*/invoice* + CUSTOMERS
    - CUSTOMERS + nezaplat*/neuhrad*/nedoplat*/haven t paid/not paid/yet to pay
    - CUSTOMERS + faktur*/invoice* + DEBT/outstanding
    - mame u + CUSTOMERS
    - CUSTOMERS + doplatit/maji zaplatit/maji ~ zaplatit
    - venku + faktur*
    - nezaplacen*/neuhrazen*/unpaid/outstanding + faktur*/invoices + venku/nam/us/vydan*
  trade_payables:
    - SUPPLIERS + DEBT
    - nezaplac*/neuhraz*/unpaid/outstanding + SUPPLIERS
    - nezaplac*/neuhraz*/unpaid + faktur*/invoice*/bills + SUPPLIERS
    - prijat* faktur*/accounts payable
    - SUPPLIERS + nezaplat*/neuhrad*/zbyva ~ zaplatit/visime/haven t paid
    - SUPPLIERS + DEBT + faktur*/invoice*/zbozi
    - DEBT + za dodavky/za zbozi/za material/za faktury
    - SUPPLIERS + jeste/zbyva/still + PAY + !DURATION
    - SUPPLIERS + jeste/zbyva/still + PAY + faktur*/bills/invoices + !DURATION
  tax_receivables:
    - k dobru + TAX/statu
    - k dobru + TAX + statu
    - TAX/stat + dluzi nam/nam ~ dluzi/owes us/preplat*/vratk*/refund*/overpaid
    - stat + TAX + dluzi nam/nam ~ dluzi
    - RECEIVABLES + TAX/statem + !odloz*/deferred
  tax_payables:
    - DEBT + TAX + !odloz*/deferred
    - DEBT + financak*/financnim* urad*/statu/tax office/tax authorit*/the state/government + !nam/us
  employee_payables: [DEBT + STAFF, nevyplacen*/unpaid + STAFF]
  related_receivables:
    - OWNERS + nam ~ dluz*/dluz* ~ nam/owe us
    - RECEIVABLES + skupin*/group
    - pujcil*/lent/lend + OWNERS/GROUP + to/jsme/firma + !od/from/nam/us
    - GROUP + nam ~ dluz*/dluz* ~ nam/owe us/owes us
    - RECEIVABLES + GROUP + OWNERS
    - lent + OWNERS + GROUP
    - >-
      OWNERS/GROUP + dluzi firme/firme ~ dluzi/dluzi spolecnosti/owe the company/owe the firm/owe the business/
      si ~ pujcil*/borrowed from/dluzi ~ firme
  related_debt:
    - DEBT + OWNERS + !nam/us
    - LOAN + OWNERS
    - DEBT + skupin*/matce/matersk*/group/parent
    - DEBT/LOAN + GROUP + !nam/us
    - DEBT/LOAN + GROUP + OWNERS + !nam/us
    - OWNERS + pujcil*/lent + nam/us/firme
  accumulated_loss: [neuhrazen* ztrat*, neuhrazen* ztrat* + minul*]
  short_term_bank_loans: [SHORT + LOAN, SHORT + LOAN + BANK, kontokorent*/overdraft*]
  long_term_bank_loans: [LOAN + more than one year/more than a year/za vic nez rok/nad rok, LONG + LOAN, LONG + LOAN + BANK]
  bank_loans: [DEBT + BANK, LOAN, LOAN + BANK, LOAN + DEBT, DEBT + BANK + LOAN, BANK + nacerp*/cerpam*/drawn]
  debt_to_equity:
    - DEBT + EQUITY
    - DEBT + EQUITY + SHARE
    - cizi* + vlastni* + SHARE
    - DEBT + EQUITY + korun*/per/every/kolikrat/times
    - cizi* + vlastni* + korun*/vuci/k
    - DEBT + PER_CROWN + OWNERS/EQUITY
    - DEBT + korun*/crown* + pripad*/per/every + OWNERS/EQUITY
    - cizi* + ku vlastni*/k vlastni*/vs vlastni*/proti vlastni* + zdroj*/kapital*/pen*
  equity_ratio:
    - >-
      ze sveho/z vlastni*/vlastnimi/vlastnich penez/own money/own funds/ourselves/self financ* + financ*/kry*/plat*/
      fund*/SHARE
    - ze sveho/z vlastni*/own money/own funds + financ*/kry*/fund* + ASSETS
    - EQUITY + SHARE + !DEBT + !RETURN
    - EQUITY + SHARE + ASSETS
    - ASSETS/firm*/business/company + SHARE + OWNERS + patri/own/owned/belongs/COVERS
    - sobestac*/financn* nezavisl*/financial independence
    - EQUITY + SHARE + pasiv*/zdrojich/kapitalu celk*/balance sheet/funding/financing + !DEBT + !FIXED
    - EQUITY + ASSETS + COVERS + !FIXED + !LONG
    - EQUITY + ASSETS + COVERS + SHARE + !FIXED + !LONG
    - COVERS + sami/OWNERS/vlastnimi + SHARE/how much + !FIXED
    - nezavisl*/independent + cizi*/DEBT
    - well capitali*/kapitalov* vybaven*/kapitalov* sil*/podkapitaliz*/undercapitali*
  debt_ratio:
    - zadluz*/predluz*/indebted*
    - DEBT + moc/prilis/hodne/vysok*/too much/too high/heavily/heavy/level
    - DEBT + ASSETS + SHARE
    - ASSETS + financ*/fund* + DEBT
    - na dluh/na sekeru/in debt
    - oddluz*/delever*/geared
    - ASSETS + SHARE + DEBT + COVERS
    - SHARE + COVERS + DEBT
    - veritel*/creditors/lenders + COVERS + SHARE
    - SHARE + patri/belongs + veritel*/creditors/lenders
    - zavisl*/dependent/reliant/rely + DEBT
  short_term_liabilities:
    - DEBT + splatn* + do jednoho roku/do _ roku/within one year
    - SHORT + DEBT
    - do roka/within a year + PAY
    - DEBT + splatn*/due + do roka/within a year/within _ months/do _ mesic*
    - PAY/due + behem roku/do roka/within twelve months/within a year/do dvanacti mesicu
  long_term_liabilities:
    - LONG + DEBT
    - DEBT + za vic nez rok/dele nez rok/nad rok/nad jeden rok/more than a year/beyond a year/over a year
    - DEBT + splatnost*/due/matur* + LONG
  liabilities:
    - DEBT
    - DEBT + celk*/dohromady/vsech*/total/overall/altogether
    - outside money/other people s money/external funding/outside capital
  roe:
    - OWNERS + RETURN
    - RETURN + EQUITY
    - RETURN + vloz*/investovan*/invested + !kapital*/capital
    - OWNERS + RETURN + CASH
    - OWNERS + RETURN + vloz* + CASH
    - vyplati se + podnik*/firm*
    - RETURN + moje/my/our/nase + CASH
    - OWNERS + vydel*/earn*/make/get + korun*/crown*/vloz*/invest*/stake/CASH
    - RETURN + OWNERS + invest*/stake
    - RETURN + vlastni*
    - EQUITY + PROFIT + PER_CROWN
    - RETURN + my stake/my investment/my capital/muj vklad/meho vkladu/moje investic*
    - RETURN + CASH + do firmy/ve firme
  roa:
    - RETURN + ASSETS
    - ASSETS + vydel*/earn*
    - ASSETS + PROFIT + korun*/crown*/per/each
    - ASSETS + RETURN + korun*/crown*
    - ASSETS + PROFIT + produc*/generat*/generuj*/vytvar*/prinas*/make
    - produkcni sil*/earning power
    - earning power + ASSETS
    - ASSETS + efektiv* + vydel*
  net_margin:
    - zustan*/zbyd*/zbud*/zbyv*/zustav*/keep/left/ends up + korun*/stovk*/SALES
    - z kazd*/every/each + korun*/stovk*/crown*/SALES + PROFIT
    - z kazd*/every/each + korun*/stovk*/crown* + zustan*/zbyd*/zbud*/zbyv*/keep
    - SHARE + SALES + PROFIT
    - marz*/margin*
    - PER_CROWN + PROFIT + SALES
    - PER_CROWN + cist*/net + PROFIT + SALES
    - zustan*/zbyd*/zbud*/zbyv*/keep + PER_CROWN + !akci*
    - ziskov*/profitable/vynosn* + SALES
    - each sale/every sale + keep/PROFIT
    - SHARE + SALES + ends up/end up + PROFIT
  goods_margin:
    - marz* + nakupovan*/preprodavan* + zbozi
    - marz*/margin*/prirazk*/markup + zbozi/goods/merchandise
    - prirazk*/markup
    - zbozi/goods/merchandise + zbyv*/zust*/vydel*/make/earn + SHARE
    - zbozi/goods + marz*/margin* + preprod*/resale/resold
    - prirazk*/prirazim*/markup/mark up + zbozi/goods
    - preprod*/resale/reselling + PROFIT/marz*/margin*
    - prirazim*
  cash_flow:
    - CASH + generuj*/generat*/vytvar*/prinas*/prines*/pritek*/tece/tecou/tok/toky/toku/bring in/brings in/burn*/pali*
    - provozn*/operating + cash flow/cashflow
    - CASH_FLOW + provoz*/operat*
    - CASH + provoz*/operat* + generuj*/vygener*/generat*/vytvor*/prines*/prinas*/vydel*/z/from
    - ocf/cfo
    - CASH + provoz*/operat*/core business/podnikani + hod*/pritek*/vytek*/throw* off/produce*/bring*/brought
    - CASH + throw* off/generative
    - tece/pritek*/priteklo + z provozu
  current_ratio:
    - likvid*/solvent*/platebni schopnost*
    - >-
      mame/dost/enough/schopn*/zvlad*/able/can we/dokaz*/stac* + PAY + zavaz*/ucty/faktur*/slozenk*/bills/dluh*/debts/
      obligations + !NUMBER + !SUPPLIERS + !DURATION
    - SHORT + DEBT + pokry*/cover*/zvlad*/stac*/schopn*
    - obezn* aktiv*/obezn* majet*/current assets + SHORT + DEBT/bills + COVERS/stac*/SHARE
    - obezn* aktiv*/obezn* majet*/current assets + SHORT + DEBT + kolikrat/times + prevys*/exceed*/COVERS
    - meet/dostat/dostojime/honour + DEBT + SHORT
    - meet/dostojime + DEBT
    - platebne schop*
  inventories: [STOCK, STOCK + CASH, STOCK + zbozi/goods, STOCK + CASH + lezi/vazan*/tied]
  receivables: [RECEIVABLES, owed to the company/owed to the firm/owed to the business]
  wages: [hrub* mzd*/hrub* mezd/gross wage*/gross pay/gross salar*, STAFF + bez odvod*/bez pojist*/samotn*]
  personnel_costs:
    - STAFF
    - STAFF + COSTS
    - STAFF + PAY
    - STAFF + stoj*/stal*/stali
    - mzdov* naklad*
    - STAFF + kolik ~ stoj*/kolik ~ stal*
    - kolik ~ stoj* ~ lid*/kolik ~ stoj* ~ zamestnanc*/wage bill
    - STAFF + stoj*/stal* + se social*/vcetne social*/i s social*/se vsim + zdravotn*/se vsim
    - STAFF + vcetne/i s/including/with + odvod*/pojist*/contributions/insurance
  materials_and_energy:
    - MATERIAL + !na sklade/zasob*
    - MATERIAL + COSTS
    - MATERIAL + PAY
    - material*/raw materials + energi*/power/energy/elektrin*
    - material*/raw materials + energi*/power/energy + COSTS/PAY/stoj*/stal*/spotreb*
    - MATERIAL + stoj*/stal*/spotreb*/za
  services:
    - sluzb*/sluzeb/services + !SALES
    - sluzb*/sluzeb/services + COSTS
    - sluzb*/sluzeb/services + PAY
    - subdodav*/extern* sluzb*/outsourc*/bought in services/external services
  income_tax:
    - TAX + !pred/po/before/after/pre/sazb*/rate
    - TAX + PAY
    - TAX + odved*/odvad*/z prijm*
    - corporat* tax*/tax charge/tax bill/tax expense
    - corporat* tax* charge/corporate income tax
    - TAX + PROFIT + ze/on + !pred/po/before/after/pre
  profit_before_tax: [PROFIT + pred zdan*/pred dan*/before tax*/pre tax/pretax/hrub*, ebt, PROFIT + nez/before + TAX]
  operating_result:
    - PROFIT + provoz*/operating/operations
    - provozn* vysled*
    - PROFIT + hlavni* cinnost*/core business/samotn* podnikani/bezn* cinnost*
    - vysled* z provozu/vysled* provozu
  retained_earnings:
    - nerozdel*/zadrzen*/kumulovan*/retained/accumulated + PROFIT
    - PROFIT + minulych let/prior years/previous years
    - nerozdel* zisk* + minulych let
    - PROFIT + earlier years/past years/za ta leta/z minulosti/drivejs* let/predchoz* let
    - PROFIT + kept/nechal*/nahromad*/nasetr*/ploughed + years/let/leta
    - nechal*/nastrad*/nahromad* + ve firme + driv*/minul*/za ta leta
  dividends_paid: [DIVIDEND + !STAFF + !SHARE, DIVIDEND + OWNERS + !SHARE]
  eps: [PROFIT + akci*/per share, PROFIT + each share/every share/one share/a share]
  cost_of_goods:
    - nakup*/COSTS + zbozi/goods
    - cogs
    - nakoup*/nakup*/porid*/stalo/bought/purchase*/cost/paid + zbozi/goods/merchandise + prod*/sold/resold/resale
  net_profit:
    - zbylo/zustalo/zbyde + cisteho/cistyho
    - PROFIT
    - cist*/net + PROFIT
    - PROFIT + po zdan*/po dan*/after tax*
    - >-
      did we make/we made/did they make/do we make/did ~ make money/make money/making money/profitable/ziskov* +
      !ziskovost*
    - hospodaril*/vysledek/vysledku/result
    - PROFIT + CASH + vydel*/prodel*/earn*
    - zbyl*/zustal*/left + po zdaneni/po danich/po dani/after tax*
    - zbyl*/zustal*/left + po/after + vsech*/all/everything + COSTS + TAX
    - zbyl*/zustal*/left + po/after + vsech*/all/everything + COSTS
    - vydelav* penize/make any money/pat
    - kolik cisteho/cisteho ~ vydel*/cisteho ~ zbyl*/cisteho ~ zust*
    - skoncil* v + plusu/minusu/zisku/ztrate
    - zustal* cisteho/s jakym vysledkem/company clear/we clear/clear* after tax
  sales_growth:
    - tempo/rychle/fast/rate/kolik procent + UP + SALES
    - tempem/tempo/pace + UP + SALES
    - o kolik/by how much + vyrost*/vzrost*/narost*/grow/grew + SALES + !TWO_YEARS
    - SALES + UP + kolik procent/percent* + mezirocn*/year on year + !TWO_YEARS
    - growth rate/tempo rustu/rust obratu
    - SALES + !PROFIT + UP + what percent*/kolik procent/how fast/jak rychle
    - mezirocn* rust* trzeb
    - o kolik + povyrost*/poskoc*/stoupl*/zvedl* + SALES + !TWO_YEARS
  total_sales: [SALES, prijmy/prijmu + !TAX]
  cost_ratio:
    - nakladovost*/halerov*
    - COSTS + SALES/vynos* + SHARE/korun*/crown*/EATS
    - nakladovost*
    - halerov* + nakladovost*
  total_costs: [COSTS, COSTS + celk*/dohromady/vsech*/total]
  cash:
    - CASH
    - CASH + v pokladn* + na uct*
    - cash on hand/kitty/cash position/cash pile
    - PROFIT + CASH + nejsou/nemame/chybi/no/where + proc/why/kde/where
  asset_wear:
    - FIXED + odepsan*/opotreb*/depreciated + SHARE
    - ASSETS + odepsan*/opotreb*/zastaral*/ojet*/star*/worn/old/depreciated
    - stroj*/vybaven*/machine*/equipment + odepsan*/opotreb*/zastaral*/worn/depreciated
    - FIXED + odepsan*/opotreb*/zastaral*/star*/worn/old/depreciated/ojet*/vybydl*
    - stroj*/vybaven*/machine*/equipment + ojet*/stare/stary/stari/old/age/aged/ageing
  depreciation:
    - odpis*/odepsal*/amortiz*/depreciation
    - odepsal*/odepsano za + ASSETS/budov*/stroj*
    - odepsal* + budov* + stroj*
    - written off/wrote off + ASSETS/equipment/machin*
    - amortis*
  fixed_assets: [LONG + ASSETS]
  land_and_buildings: [nemovitost*/real estate/property]
  equipment:
    - stroj*/machine*/vybaven*
    - aut/auta/vozov* park*/vozidl*/vehicles/fleet
    - stroj*/machine* + aut*/vozidl*/vehicles/zarizen*/equipment
    - strojich/autech
    - strojich + autech
  equity:
    - ASSETS + DEBT + odecet*/odect*/minus + zbyl*/zbyde/zbude/worth/left
    - EQUITY
    - OWNERS + EQUITY
    - ucetni hodnot*/book value + !akci*/share
    - OWNERS + patri/belongs
    - worth on paper/firm* ~ na papire
    - OWNERS + zbyd*/zbyl*/zust*/left + DEBT + po/after
  total_assets:
    - ASSETS
    - bilancni sum*/balance sheet total
    - vlastnime/do we own
    - >-
      size of ~ balance sheet/balance sheet size/velikost rozvahy/velk* ~ rozvah*/big ~ balance sheet/firma vlastni/
      company own/suma rozvahy
  cash_interest_cover: [INTEREST + CASH_FLOW + COVERS/stac*, INTEREST + CASH_FLOW]
  receivables_turnover: [RECEIVABLES + TURNS + !dni/dnu/doba/dobu/days]
  fixed_asset_turnover:
    - FIXED + TURNS/vyuz*/efektiv*/efficien*
    - FIXED + TURNS + rychle/kolikrat/fast/times
    - FIXED + SALES + korun*/per/generat*
  insurance_payables: [DEBT + social*/pojist*/cssz/insurance, DEBT + social* + zdravotn*/health + pojist*/insurance]
  insurance_costs:
    - socialni* + zdravotni* + pojist* + !DEBT + !RECEIVABLES
    - odvody/odvodech/odvodu/contributions
    - social* + zdravotn*/health + PAY/COSTS/odved*/stoj*/stal*
    - socialni*/social security + zdravotni*/health/contributions + !DEBT + !RECEIVABLES
    - socialni* + zdravotni* + odvad*/odved*/stoj*/stal*/PAY + !DEBT
    - socialni* + zdravotni* + stoj*/stal* + STAFF + !DEBT + !vcetne/i s
    - social security contributions
  advances_received:
    - ADVANCES + CUSTOMERS
    - ADVANCES + prijal*/prijat*/vybral*/dostal*/received
    - ADVANCES + CUSTOMERS + vybral*/dostal*/PAY/received
    - CUSTOMERS + predem/dopredu/in advance/upfront + zaplatil*/poslal*/paid
  advances_paid:
    - ADVANCES + SUPPLIERS
    - ADVANCES + SUPPLIERS + SHORT/predem/PAY
    - ADVANCES + poskytl*/dali/zaplatil*
    - SUPPLIERS + predem/dopredu/in advance/upfront + zaplatil*/poslal*/paid/dali
  financial_debt: [DEBT + urocen*/interest bearing]
  net_debt: [DEBT + CASH + po odecteni/odect*/minus/net of/less/after, LOAN/DEBT + CASH + SUBTRACTED]
  equity_multiplier:
    - aktiv* k vlastni* kapital*/assets to equity
    - SHARE + aktiv* k vlastni* kapital*/assets to equity
    - ASSETS + EQUITY + kolikrat/times
  equity_to_fixed_assets: [EQUITY + FIXED, EQUITY + FIXED + COVERS, EQUITY + FIXED + COVERS + SHARE]
  long_term_capital_to_fixed_assets: [dlouhodob* zdroj*/dlouhodob* kapital*/long term capital/long term fund* + FIXED]
  operating_margin:
    - provozn* rentabil*/operating profitab*
    - provozn*/operating + PROFIT + SHARE + SALES
    - provozn* rentabil* trzeb
  ebitda_margin: [ebitda + SALES + SHARE]
  cash_flow_margin:
    - CASH_FLOW + SALES
    - CASH_FLOW + SALES + SHARE
    - provozn*/operating + CASH_FLOW + SALES + SHARE
    - SALES + CASH + promen*/premen*/turn* into/convert*
  gross_cash_flow: [PROFIT + odpis*/depreciation + pric*/plus/add*/zpatky/back/s + !pred/before]
  ebitda:
    - PROFIT + pred odpis*/before depreciation/bez odpis*
    - provozn*/operating + PROFIT + plus/pric*/add* + odpis*/depreciation
  ebit: [PROFIT + pred urok*/before interest + !odpis*/depreciation]
  investing_cash_flow:
    - CASH_FLOW + investic*/investing/investment*
    - CASH_FLOW + investic*/investing + cist*/net/cinnost*/activit*
    - CASH + do investic/into investment*/on investment*
  financing_cash_flow:
    - CASH_FLOW + financni/financovani/financing
    - CASH_FLOW + financni/financovani/financing + cist*/net/cinnost*/activit*
  cf_capital_expenditure:
    - nainvest*/zainvest*/investoval* + ASSETS/FIXED
    - capex/capital expenditure*/capital spending/proinvest*/investicni vydaj*/kolik ~ investoval*/did we invest
    - investoval*/invested/utratil*/spent/spend + FIXED/stroj*/equipment/investic*
    - do investic/na investice/investice do majetku
    - COSTS + porizeni/nakup/purchase*/acquir*/new/nov* + ASSETS/FIXED
  net_cash_change:
    - o kolik + CASH + zmenil*/pribyl*/ubyl*
    - zmena stavu pen*/change in cash/net change in cash/prirustek pen*/ubytek pen*
    - CASH + pribylo/ubylo + !ASKING
    - by how much + CASH + chang*/rise/fall/grow
  quick_ratio:
    - likvid*/liquid*/current ratio + STOCK
    - likvid*/liquid*/current ratio + STOCK + bez/nepocit*/odect*/without/exclud*
    - SHORT + DEBT/bills + bez zasob/without ~ stock/without ~ inventor*
    - SHORT + DEBT + bez/without/aniz + STOCK
    - SHORT + DEBT + bez/without/aniz + STOCK + SALES + PAY/COVERS
  cash_ratio: [CASH + SHORT + DEBT + COVERS/stac*/PAY, likvid*/liquid* + jen/pouze/only/alone + CASH]
  materials: [material*/surovin*/raw materials + na sklade/zasob*/in stock/inventor*/skladem]
  finished_products: [hotov* vyrobk*, hotov* vyrobk*/finished + STOCK]
  goods: [zasob* zbozi]
  work_in_progress:
    - rozpracovan*/nedokoncen* vyrob*/wip
    - rozpracovan* vyrob*
    - rozdelan*/unfinished production/unfinished goods/nedodelan*
    - rozdelan* vyrob*
  inventory_share: [STOCK + ASSETS + SHARE]
  fixed_asset_share:
    - FIXED + SHARE + !EQUITY
    - FIXED + SHARE + ASSETS + !EQUITY
    - ASSETS + SHARE + LONG/vazan* v ~ stal* + !EQUITY + !DEBT + !kapital*/capital/zdroj*
  personnel_to_value_added:
    - STAFF + pridan* hodnot*/value added + SHARE/EATS
    - STAFF + pridan* hodnot*/value added + vuci/relative/k/ku + !na zamestnance/per
  value_added_per_employee:
    - pridan* hodnot*/value added + clovek*/hlavu/pracovnik*/zamestnan*/head/person/worker/employee
    - produktiv*/productiv*
    - produktiv*/productiv* + STAFF
    - vytvor*/vyprodukuj*/produce*/generate* + jeden/kazdy/each/one + STAFF/clovek
  board_remuneration: [odmen*/remuneration/fees/pay/paid + predstavenstv*/statutar*/dozorc*/organ*/board/directors]
  plowback_ratio:
    - PROFIT + SHARE + nechav*/zustav*/ponech*/reinvest*/zadrz*/retain*/keep/kept/plough*/plow* + !SALES
    - retention ratio/retention rate/mira zadrzeni
    - PROFIT + retain/reinvest*/plough back/plow back + how much/kolik + !years/let
  dividend_per_share: [DIVIDEND + na ~ akci*/per share]
  book_value_per_share: [EQUITY/ucetni hodnot*/book value + na ~ akci*/per share]
  distributable_profit:
    - k rozdeleni/rozdeliteln*/distributable
    - PROFIT + k rozdeleni/rozdeliteln*/distributable/available for distribution/k vyplaceni
  one_off_gains:
    - jednoraz*/one off*/one time/non recurring
    - jednoraz*/one off*/one time/non recurring + PROFIT/vynos*/gains/income
  operating_costs:
    - stal* provoz/stoj* provoz/provoz stoj*/provoz stal*/running costs/cost* to run/cost* of running/operating expens*
    - COSTS + na provoz
  tangible_assets: [property plant and equipment/property plant equipment/ppe/hmotn* majet*/dhm]
  intangible_assets: [nehmotn* majet*/nehmotn* aktiv*/intangibles/dnm]
  unfinished_tangibles: [rozestav*/under construction/nedokoncen* investic*, nedokoncen* + hmotn* majet*]
  current_assets: [obezn* majet*, kratkodob* majet*/kratkodob* aktiv*/short term assets]
  securities: [cenn* papir*/securities, SHORT + cenn* papir*/securities]
  long_term_bonds: [dluhopis*/bonds + !statn*/government]
  reserve_fund: [rezervn* fond*/reserve fund*]
  capital_funds: [kapitalov* fond*]
  sales_goods: [SALES + za zbozi/ze zbozi/zbozi/of goods/merchandise + !DURATION + !COSTS + !marz*/margin*]
  sales_products_services: [SALES + vyrobk*/sluzeb/sluzby/products/services]
  revenues: [vynosy/vynosu/total income]
  net_working_capital:
    - obezn* aktiv*/current assets + minus/po odecteni/less + SHORT + DEBT
    - financn* polstar*
    - obezn* aktiv*/obezn* majet*/current assets + SUBTRACTED/prevys*/exceed* + !kolikrat/times + SHORT + DEBT
    - obezn* aktiv*/obezn* majet*/current assets + zbyd*/zust*/zbyv*/left + SHORT + DEBT
  eva:
    - ekonomick* zisk*/economic profit/tvori* hodnot*/vytvar* hodnot*/creat* value
    - creat* ~ value/destroy* ~ value/nicime hodnotu
  leverage_effect:
    - DEBT/LOAN + vyplati se/vyplaci se/se ~ vyplaci/pay off for/work for us + !NUMBER + !REPAY + !vzit/vezm*
    - DEBT/LOAN/paka + pomah*/zvysuj*/zveda/boost*/help*/lift*/magnif* + RETURN/roe + !ASKING + !NUMBER
  altman_z_nonmanufacturing:
    - altman* + nevyrob*/sluzb*/non manufactur*/nonmanufactur*/service*
    - altman* + skore/score + nevyrob*/non manufactur*
  altman_z_czech: [altman* + cesk*/czech, altman* + skore/score/model* + cesk*/czech]
  altman_z: [altman* + burz*/kotovan*/obchodovan*/listed/public/original*/puvodn*]
  zmijewski: [zmijew* score/zmijew* skore]
  taffler: [taffler* score/taffler* skore/taffler* z score]
  springate: [springat* score/springat* skore]
  in05: [index* in/in index*/neumaier*, score + in05]
  opening_cash: [CASH + na zacatku/pocatecn*/vstupoval*/zacinal*/pocatku/opening/start of/beginning/started]
  closing_cash: [konecn* stav/konecn* zustat*/closing + CASH]
  asset_sales:
    - >-
      ASSETS/stroj*/equipment + prodej/prodeje/prodan*/rozprod*/odprod*/selling/sale of/disposal*/sold + !vyuz*/
      efficien*/TURNS/korun*/PROFIT
    - FIXED + prodej*/prodan*/rozprod*/odprod*/selling/sale of/disposal*/sold
    - FIXED + prodej*/prodan*/rozprod*/odprod*/sale of/disposal* + dostal*/utrz*/proceeds/SALES
  financial_result:
    - financn* + PROFIT
    - financn* operac*/financn* cinnost* + PROFIT/vysled*
    - financn* cast* vysledovky/net financial result/net finance cost*
  extraordinary_result: [mimoradn*/extraordinary + PROFIT/polozk*/items]
  provisions: [rezerv/rezervy/rezervach/set aside/provisioned]
  share_capital: [zakladn* jmen*/zapsan* kapital*/paid in capital/paid up capital/zk]
  deferred_tax_liability: [odlozen* dan*/deferred tax* + DEBT]
  prepaid_expenses: [predplacen*/predplatil*/prepaid, COSTS + predem/dopredu/in advance + PAY]
  deferred_income: [unearned/vynos* ~ predem/deferred revenue*]
  estimated_payables: [nevyfaktur* + dodav*/DEBT, accrued liabilities]
  receivable_allowances: [opravn* polozk* + RECEIVABLES, allowance*/provision* + BAD/RECEIVABLES]
  inventory_allowances: [opravn* polozk*/write down*/writedown*/allowance* + STOCK]
  financial_fixed_assets: [financn* investic*/financial investments/podily v ~ firm*/stakes in/dfm]
  land:
    - pozemk*/puda/pudy/parcel*
    - ucetni hodnot*/book value + pozemk*/land
  buildings: [budov*/haly/premises]
  software: [licenc*/programy]
  production_output: [vyrobil*/objem vyroby/output/did we produce]
  taxes_and_fees: [poplatk*/poplatc*/fees and taxes]
  total_equity_and_liabilities: [pasiv/pasiva/pasivech/pasivum]
  long_term_capital: [dlouhodob* zdroj*/long term fund*/long term financing/capital employed/permanent capital]
  net_cash_funds: [CASH + SUBTRACTED + okamzit* splatn*/due now]
  due_now_cover:
    - CASH + okamzit* splatn*/due now/due immediately + COVERS/stac*
    - CASH + okamzit* splatn*/due now/due immediately + COVERS/stac* + DEBT
  trade_gap_days:
    - CUSTOMERS + SUPPLIERS + DURATION
    - CUSTOMERS + SUPPLIERS + DURATION + PAY + !MATERIAL + !STOCK
    - uverujem* + CUSTOMERS
  tax_burden: [PROFIT + TAX + SHARE + zust*/zbyd*/left/keep, efektivn* dan*/effective tax*]
  roce:
    - >-
      RETURN + dlouhodob* kapital*/dlouhodob* zdroj*/investovan* kapital*/capital employed/invested capital/
      long term capital
    - roic
  roa_after_tax: [roa + po zdaneni/after tax, RETURN + ASSETS + po zdaneni/after tax]
  nopat: [provozn*/operating + PROFIT + po zdaneni/po dani/after tax]
  ebit_margin: [ebit + SALES + SHARE/PER_CROWN]
  fixed_asset_growth: [FIXED + UP + rychle/tempo/tempem/fast/rate/o kolik/kolik procent]
  fixed_to_current_assets: [FIXED/stal*/fixed + obezn*/current assets + SHARE/vuci/k]
  price_earnings:
    - p e/pe ratio/pe/earnings multiple
    - cen*/price + akci*/share + PROFIT + nasob*/kolikrat/multiple/times
  dividend_yield: [DIVIDEND + vynos*/yield*]
  beaver_ratio: [CASH_FLOW + DEBT + SHARE/COVERS + !YEARS]
  golden_balance_margin: [FIXED + dlouhodob* zdroj*/long term + COVERS + pravidl*/rule, zlat* bilancni pravidlo]
  kralicek: [kralic*/kralik*]
  creditworthiness_index: [bonit* + index*/indik*/ukazatel*/skore]
  trade_margin: [obchodn* marz*/gross margin/trade margin + v korunach/v kc/absolutn*/in czk/in crowns]
  in01: [score + in01]
  in95: [score + in95]
  in99: [score + in99]
  cash_in_hand:
    - petty cash/in the till
    - CASH + v pokladne + !uct*/bance
    - v pokladne/v kase/v trezoru + !uct*/bance
  bank_accounts: [CASH + bezn* uct*, bezn* uct*, stav/zustatek/balance + uctu/uctech/account* + bance/bank*]
  current_tax: [splatn* dan*]

# Topics that everyday words do not tell apart, so that doubt between them is no reason to ask back.
alike:
  - [cash, liquid_funds, bank_accounts]
  - [receivables, short_term_receivables, trade_receivables]
  - [liabilities, payables, debt_ratio]
  - [bank_loans, financial_debt]
  - [total_costs, operating_costs]
  - [personnel_costs, wages]
  - [operating_result, ebit]
  - [current_ratio, quick_ratio, cash_ratio]
  - [inventory_days, inventory_turnover]
  - [receivables_days, trade_receivables_days]
  - [payables_days, trade_payables_days]
  - [altman_z_private, altman_z]

# An event is tried in this order; the first that fits is taken.
events:
  refinance:
    - refinanc*/prefinanc*/restruktur*
    - SHORT + LONG + LOAN/DEBT
    - prodlouz*/extend* + splatnost*/maturity
    - preved*/prevest/premen*/preklop*/convert*/swap*/move/shift/roll*/switch* + LONG + LOAN/DEBT/SHORT
    - term out/konsolid*
  replace_debt_with_capital:
    - OWNERS/vloz*/vklad*/ze sveho/inject*/put in + REPAY
    - kapitaliz*/capitalis*/capitaliz* + DEBT/LOAN
    - DEBT/LOAN + EQUITY/kapital*/capital + nahrad*/vymen*/premen*/preved*/swap*/convert*/replac*
    - debt for equity
  pay_suppliers:
    - SUPPLIERS + PAY/REPAY/vyrovn*
    - SUPPLIERS + clear/settle/posl*
  repay_loan:
    - doplacen*/splacen*/umoren* + LOAN
    - REPAY + !RECEIVABLES + !CUSTOMERS + !vezm*/vzal*/pujcim*/pujcil*/take/borrow*
    - DOWN + LOAN/DEBT + !INTEREST
    - vrat* + BANK
    - vrat*/zbav*/zaplat*/umaz*/clear/return + LOAN
  add_capital:
    - OWNERS + prihod*/prisyp*/dosyp*/chip* in
    - >-
      vloz*/vklad*/prilij*/prili*/nalij*/nalit/nasyp*/priplat*/dokapitaliz*/inject*/put in/puts in/put ~ into/contribut*
    - UP/add* + kapital*/capital/equity
    - OWNERS + daj*/da/dal*/prines*/invest*/posl*/add*
    - >-
      prisyp*/dosyp*/dolij*/dolit/napump*/z vlastni kapsy/ze sveho/recapitali*/capital injection/top up/chip* in/stump*/
      fresh capital/new capital/fresh equity/new equity/nov* kapital*
    - dam/dame/dat/poslu/put/invest + do firmy/into the company/into the business/in the business
    - OWNERS + prid*/put
  take_short_loan:
    - kontokorent*/overdraft*/revolv*
    - SHORT/provozn*/short + LOAN
    - preklen*/bridg*
    - LOAN + na _ mesic*/na pul roku/for _ month*/na par mesic*
  take_loan: [LOAN, BANK + NUMBER]
  pay_dividend: [DIVIDEND + !STAFF + !cost/costs/overhead*, vyberu/vyberou/vybereme/vybrat/rozdel* + si/OWNERS]
  sell_stock: [STOCK + !postav*/build*/a warehouse/nov* sklad*]
  collect_receivables:
    - RECEIVABLES
    - CUSTOMERS + PAY/vyber*/vybr*/vymo*/dostan*/collect*
    - vymo*/vymah*/inkas*/collect*
    - zinkas*/faktoring*/factoring/vymuz*
    - CUSTOMERS + doplat*/uhrad*/poslou
    - faktur*/invoices + vyb*/proplat*/chase*
  buy_asset:
    - nov*/new + linc*/vuz/vozu/dodavk*/forklift/van
    - forklift/bagr*/soustruh*/traktor*
    - koup*/kupi*/nakoup*/porid*/porizen*/nakup/invest*/postav*/buy*/bought/purchas*/acquir*/build*/capex + !MATERIAL
    - nov*/new + stroj*/hal*/link*/aut*/machine*
    - stroj*/halu/hala/linku/budov*/vozid*/kamion*/technolog*/machine*/equipment/truck*/building + !SALES + !COSTS
  material_cost_change: [MATERIAL, SUPPLIERS + PRICES, nakupn* cen*]
  wage_change: [STAFF, propust*/lay off/hire]
  price_change: [PRICES + !COSTS, cheaper/dearer/charge + !COSTS]
  cost_change: [COSTS, najem*/najm*/sluzb*/rent, na provozu/economi*]
  sales_change: [SALES, CUSTOMERS, objem*/volume*, kontrakt*/contract/business drops/trh/demand]

# The event that goal seek tries when the user names none, by indicator or by its group.
levers:
  inventories: sell_stock
  inventory_days: sell_stock
  inventory_turnover: sell_stock
  cash_cycle_days: sell_stock
  receivables: collect_receivables
  receivables_days: collect_receivables
  trade_receivables_days: collect_receivables
  cash: collect_receivables
  cash_ratio: collect_receivables
  payables_days: pay_suppliers
  bank_loans: repay_loan
  equity: add_capital
  debt_ratio: replace_debt_with_capital
  equity_ratio: replace_debt_with_capital
  debt_to_equity: replace_debt_with_capital
  risk_rule_margin: replace_debt_with_capital
  equity_to_fixed_assets: add_capital
  long_term_capital_to_fixed_assets: refinance
  total_sales: sales_change
  liquidity: refinance
  golden_rules: refinance
  activity: sales_change

sectors:
  DC: [kozen*/kozedel*/kozeluz*/obuv*/leather/shoe*/footwear]
  DA: [potravin*/pekar*/pivovar*/food/bakery/brewery]
  DB: [textil*/odev*/clothing]
  DD: [drev*/truhlar*/wood*]
  DE: [papir*/polygraf*/tiskar*/paper/printing]
  DG: [chemi*]
  DH: [plast*/gumar*/rubber]
  DI: [stavebn* hmot*/building materials]
  DJ: [kovo*/kovu/hutn*/galvan*/metal*/steel]
  DK: [strojir*/stroju/machinery/engineering]
  DL: [elektro*/electronic*/electrical]
  DN: [nabyt*/furniture]
  DM: [automobil*/automotive/dopravn* prostred*]
  A: [zemedel*/farm*/agricultur*]
  B: [rybol*/rybar*/fishing]
  C: [tezb*/tezeb*/dobyvan*/mining]
  E: [energetik*/vodaren*/teplar*/utilit*/energy]
  F: [staveb*/stavar*/construction]
  G: [autoservis*/maloobchod*/velkoobchod*/obchod*/eshop*/e shop*/retail*/wholesale*/trade/trading]
  H: [restaur*/hotel*/gastro*/pohostin*/ubytovan*/hospitality]
  I: [doprav*/autodoprav*/spedic*/logisti*/transport*/haulage]
  D: [vyrob*/prumysl*/manufactur*]
  all: [sluzb*/services/it/softwar*/jin*/other]
