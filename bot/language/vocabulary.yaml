# Groups of words that mean much the same, folded to lower-case ASCII. The classifiers see a word's groups, so what they
# learn about one member holds for the others. Slots use them in patterns.
#
# A pattern is parts joined by " + ", all of which must occur. A part is a CONCEPT, or terms parted by "/"; "!" before
# it forbids it. In a term, * ends a stem, _ is a number and ~ skips up to three words.
concepts:
  SALES: >-
    trzb*/trzeb/obrat/obratu/obratem/obraty/utrz*/prodej/prodeje/prodeju/prodejum/prodal*/prodam*/prodat/prodame/
    prodaji/prodavaji/prodavame/odbyt*/poptavk*/zakazek/sales/revenue*/turnover/sell/sold/demand/top line/nafaktur*/vyfaktur*/fakturujem*/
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
    uptick/pridat/pridame/bobtn*/vzhuru/vys/piling up/pile up/zvysov*/povyrost*/expansion
  DOWN: >-
    kles*/pokles*/spad*/padn*/propad*/sniz*/zmens*/zlevn*/levn*/slev*/ubr*/uber*/ubyd*/ubud*/usetr*/uspor*/osek*/orez*/
    skrt*/srazi*/omez*/nizs*/min/mene/dolu/prijdeme/ztratime/propust*/oslab*/vyprod*/rozprod*/doprod*/fall*/fell/drop*/
    declin*/decreas*/reduc*/cut*/lower*/less/down/shrink*/cheaper/lose/lost/save/trim*/slash*/discount*/halve*/lay off/
    dip*/slump*/shed/sklouz*/slet*/zhoup*/scvrk*/smrsk*/ubyl*/ubyv*/stlac*/stah*/sraz*/seskrt*/sekn*/seka*/zkrat*/
    odejd*/prijde* o/prisli o/ztrat* zakaz*/vypad* zakaz*/vypadn*/vypadek/zkrouh*/slip*/slid*/plung*/plummet*/tumbl*/
    tank*/sink*/sank/collaps*/shrank/shrunk/contract by/knock*/shave*/savings/saving/cheap*/erod*/deteriorat*/markdown/
    fewer/ubyt*/vysal*/vysav*/drain*/snizeni/ubrat/downturn/loss of/odesel/odesl*/odejit/halving/erode*/eroding/ztraci*/
    ztracim*/utik*/mizi/ztratim/ztratil*/ztratit/prijdu o/prisel o/prisla o/odchaz*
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
  IF: >-
    kdyz/kdyby*/pokud/jestli/jestlize/li/dejme tomu/rekneme/predstav si/simul*/nasimul*/namodel*/scenar*/what if/if/
    suppos*/say/assum*/imagine/scenario/what happens/what would/co by/co se stane/co to ~ udela/co udela/jak ~ dopad*/
    dopad*/ovlivn*/impact/effect/affect/predpoklad*/uvazuj*/vezmi to ze/zkus/zkusme/zkuste/variant*/v pripade/
    pri poklesu/pri rustu/pri zvyseni/pri snizeni/modeluj/zatezov*/stress*/model a/model the/hypothet*/let s/lets/
    were to/what then/co pak/co potom/co to ~ provede/co to hodi/co se zmeni/jak se zmeni/co na to/zahyb*/zamav*/
    projev*/try/zvazuj*/uvazujem*/planuj*/chystam*/chystame/thinking of/considering/planning/run the numbers/
    spocitej co/spocitej dopad/prepocit*/propocit*/by se projevil*/by znamenal*/by udelal*/by zpusobil*/by to vypadalo/
    jak pak/jak potom/co by bylo/would it do/would mean/outcome of/consequence*/dusledk*
  TO_REACH: >-
    aby*/at/k dosazeni/na dosazeni/pro dosazeni/dosah*/dosahn*/dostat ~ na/dostali ~ na/to reach/to get/to make/to hit/
    to bring/to achieve/to have/to lift/to push/to break/so that/for a/for an/in order/would it take/would need/need to/
    must we/have to/chci ~ _/chceme ~ _/potreb* ~ _/want ~ _/cil*/target/dostanem* ~ na/dostal* ~ na/dostan* ~ na/
    dostat ~ pod/dostat ~ nad/je treba/je potreba/potreba/potrebuj*/potrebova*/potrebn*/nutn*/musi*/musel*/stacil*/
    pri jak*/docil*/needed/required/necessary/takes to/take to/get ~ to _/gets ~ to _/bring* ~ to _/lift* ~ to _/must/
    to end up/to land/to keep/solve for/goal/that gives/would give/gives/yields/delivers/da nam/by dal*/by stacil*/
    zajist*/by zved*/by dostal*/vedl* k/gets us/get us/takes us/brings us/puts us/bring us/dostane nas/nas dostane/
    nas dostal*/potrebuju mit/chci mit/chceme mit/mit aspon/mit alespon/at least/no more than/nejvyse
  HOW_MUCH: >-
    kolik/jak moc/jak velk*/co/jak/how/what/by/chci/chceme/want/jak*/which/work out/spocit*/spocti/calculate/find/solve
  ASKING: >-
    kdo/who/kolik/jak/jaky/jaka/jake/jakou/jaci/proc/kdy/kde/co/ktery/ktera/ktere/zda/what/how/why/when/which/where
  ORDER: >-
    ukaz*/zobraz*/rekni/reknete/povez*/dej/dejte/posli/poslete/spocitej*/spoctete/spocti/vypis*/zjisti/nakresl*/
    namaluj*/porovnej*/srovnej*/vysvetli*/udelej*/hlidej*/upozorni*/porad/poradte/prosim/zajima*/potrebuj*/show/tell me/
    give/draw/plot/chart/compare/explain/please/whats/i need
  THEM: >-
    jim/jich/nich/nim/mu/ji/te firme/teto firme/tehle firme/tyhle firme/ta firma/tato firma/them/they/these guys/
    this company/this firm/this customer/this client/tomuto odberatel*/tomuhle/teto spolecnosti/tahle firma/
    tenhle odberatel*/tenhle zakazn*/tomu odberatel*/tomu zakazn*/tomuto zakazn*/u nich/s nimi/tihle/oni/this buyer/
    these people/this lot/this outfit
  CAN: >-
    muz*/mohu/mohl*/smim*/smi/lze/da se/mam/mame/dovolit/unes*/utah*/zvlad*/bezpec*/sanc*/dosahn*/rozumn*/prostor*/can/
    could/should/may/afford/safe*/chance*/room/able/unosn*/udrziteln*/maximaln*/nanejvys/vhodn*/moudr*/dobry napad/
    neohroz*/aniz/mame na/mel bych/meli bychom/prudent/wise/sensible/sustainabl*/maximum/max/without/ok to/okay to/
    capacity/headroom/handle/good idea/advisable/eligible/muzem/muzu/smeli/snesl*/snese*/zvladn*/utahl*/unesl*/allowed/
    permitted
  SECTOR: >-
    odvetv*/obor/oboru/oborem/oborov*/branz*/konkuren*/sektor*/podobn* firm*/podobn* podnik*/ostatn* firm*/jin* firm*/
    na trhu/s trhem/benchmark*/industry/sector/peers/competit*/similar compan*/similar firms/similar business*/
    other compan*/v nasem byznysu/ostatni v/srovnateln*/obdobn* firm*/prumer* firm*/bezn* firm*/typick*/rival*/
    line of business/line of work/our field/our trade/peer/comparable/typical/the market/other firms/other business*/
    companies like/firms like/businesses like/firmy jako/firem jako
  CHANGED: >-
    zmen*/pohn*/pohyb*/skok*/vykyv*/zhors*/zleps*/chang*/move*/swing*/worse*/improve*/UP/DOWN/propad*/obrat k/slab*/
    nizk*/vysok*/spatn*/malo/shift*/swung/low/high/weak*
  SUMMARIES: >-
    prehled*/souhrn*/shrnut*/digest*/summar*/update*/zprav*/report*/novink*/hlaseni/newsletter*/upozornen*/recap*/
    rekapitul*/briefing*/roundup/round up/bulletin*/vypis*/svodk*/rundown/mail*/info
  OFTEN: >-
    denn*/tydn*/tydenn*/mesicn*/ctvrtlet*/kvartal*/pravideln*/kazd* den/kazd* rano/kazd* pondeli/kazd* utery/
    kazd* stredu/kazd* ctvrtek/kazd* patek/v pondeli/v utery/ve stredu/ve ctvrtek/v patek/daily/weekly/monthly/
    quarterly/every day/every morning/every week/every month/every quarter/once a/monday*/tuesday*/wednesday*/thursday*/
    friday*/regular*/casto/often/jednou za/jednou tydne/jednou mesicne/kazd* tyden/kazd* mesic/kazd* ctvrtlet*/
    kazd* kvartal*/each week/each month/each quarter/each morning/periodic*/jednou ~ mesic*/jednou ~ tyd*/jednou denne/
    mesicne/tydne/once a month/once a week/fortnight*/kazde pondeli/kazde rano/po tydnu
  STOP: >-
    neposil*/nepis*/nechci/vypn*/vypnout/zrus*/prestan*/odhlas*/zastav*/smaz*/nehlid*/odeber/stop/off/cancel/
    unsubscribe/no more/dont/don t/remove/delete/disable
  BELOW: pod/mene/min/nizsi/kles*/spad*/below/under/less/drop*/fall*/sklouz*/podlez*/beneath/slip*/dip*/sink*
  ABOVE: nad/pres/presah*/prekroc*/prelez*/prevys*/vic/vice/vyssi/stoup*/above/over/exceed*/more/higher/beyond
  CORRECTING: >-
    oprav*/spravn*/ma byt/maji byt/melo byt/mely byt/mela byt/spatne/chyb*/prepis*/ve skutecnosti/uprav/zmen/nastav/
    correct*/should be/wrong/fix/actually/change/set/update/misread/restat*/overwrite/should read/right figure/use that/
    can t be right/not right/not quite right/cut off/blbe/nesedi/ma tam byt/ma bejt/maj bejt/kdepak/ne _/not _/nebyl* _/
    nikoli*/ne to/vypadl/preklep*/typo
  AFFECTS: >-
    udela*/provede/ovlivn*/dopad*/vliv*/projev*/zmeni/pohne/zahybe/co na to/happen*/affect*/impact*/effect*/do to/
    mean for/leave/change
  ZERO: >-
    na nul*/nula/nulu/nulov*/break even/breakeven/breaking even/bod* zvratu/ve ztrat*/do ztrat*/ze ztrat*/do minusu/
    do cervenych/do zaporu/zaporn*/prodelav*/zero/negative/into a loss/into loss/the red/losing money/lose money/a loss/
    wipe* out/wiped/zmizel zisk/pod nul*/to nothing/kladn*/positive/do plusu
  LOSS: ztrat*/loss/prodel*/lost
  NOTHING: nic/zadn*/nul*/ani korunu/nothing/none/have no/has no/had no/are no/is no/no overdue/no bad/zero/nil/nemame
  PAID_OUT: vyplatil*/vyplacen*/rozdelil*/slo/sly/vybral*/paid/distributed/took/byl*/were/was/cinil*
  NOTING: >-
    dopln*/zapis*/poznamen*/uloz*/zapamat*/pamatuj/zadej/zadavam/eviduj*/pro informaci/pro tvou informaci/pro info/
    ber v uvahu/pocitej s/jen at vis/note/record/fyi/remember/save/enter/for the record/for your information/put down
  SAME: >-
    totez/to same/to samy/stejn*/taky/take pro/same/likewise/too/as well/ditto/radsi/radeji/misto toho/instead/rather/
    make it/make that
  IT: >-
    to/tim/tom/toho/tomu/ho/ji/je/jich/nim/ni/tam/ten/tenhle/tohle/it/that/this/them/there/its/jeho/jeji/jejich/te/ta/
    ty/those/these/one
  OURS: kolik/how much/our/ours/my/mine/u nas/nas*/spocit*/spocti/vychazi/calculate it
  NOW: ted/nyni/dnes/aktualn*/soucasn*/now/today/currently/latest
  BOT_SAYS: >-
    rikas/myslis/tvrdis/pises/soudis/usuzuj*/zaver*/verdikt*/hodnoc*/you say/you think/you saying/verdict/conclu*/
    you reach/you decide/you judge/tak soudis
  RELATIVE: SHARE/vuci/kolikrat/na jednoho/na hlavu/per/relative/times/tempo/tempem
  ALERT: >-
    hlidej*/hlidat/pohlid*/ohlid*/upozorn*/varuj*/varovan*/varovat/ozvi*/ozvat/dej ~ vedet/dejte ~ vedet/dat ~ vedet/
    dej ~ echo/dej ~ zpravu/dej ~ znameni/sleduj*/sledovat/sledovani/alarm*/dohled*/dohliz*/dohledn*/pozor na/na ocich/
    hlas/hlaste/zahlas/pipni/cinkni/houkni/notifik*/monitor*/alert*/notif*/warn*/watch/keep an eye/keep tabs/keep track/
    track/let me know/ping/flag/heads up/shout/buzz/nudge/tripwire/threshold/ohlas*/nahlas/hlidani ~ ~ _/zapni hlid*/
    nastav hlid*/zaloz hlid*/pridej hlid*/hlidac*/strez*/kontroluj/bdi/signal*/zvon*/zazvon*/prozvon*/look out for/
    on the radar/red flag if/trigger/dej pozor/davej pozor/pripomen*/hlask*/rvi/zakric/text me/message me/email me/
    ceiling/a floor/strop
  BETTER: >-
    zleps*/vyleps*/lepsi*/lip/lepe/naprav*/ozdrav*/posil*/zefektiv*/optimaliz*/improv*/better/strengthen*/fix/widen*/
    healthier/turn* ~ around/spravil*/nakop*/pomoc/pomoct/pomoci
  TO_IMPROVE: >-
    zlepsit/zlepsim*/vylepsit/vylepsim*/zvysit/zvysim*/zvednout/zvednem*/snizit/snizim*/zkratit/zkratim*/zrychlit/
    zrychlim*/urychlit/posilit/posilim*/omezit/zbavit/zbavim*/usetrit/dostat/ziskat/uvolnit/vymack*/napravit/resit/
    vyresit/srazit/stahnout/stlacit/oddluz*/primet/donutit/docilit/dosahnout/vydelat/vydelavat/zastavit/zefektivnit/
    optimaliz*/nastartovat/vyhrabat/ozdravit/zmensit/navysit/rozhybat/pohnout/zapracovat/zabranit/predejit/vyhnout/
    zachranit/otocit/zvratit/vyuzit/improve/increase/raise/boost/reduce/cut/lower/shorten/speed/strengthen/fix/free/
    become/save/bring ~ down/get ~ down/get ~ up/lift/widen/grow/trim/shrink/tighten/avoid/prevent/stop/reverse/unlock/
    release/deleverage/turn ~ around/get out/get rid/zredukovat/redukovat/seskrtat/osekat/zkrotit/spravit/dohnat/
    get ~ moving/get ~ faster/get ~ sooner/get ~ to pay/make ~ pay/rein/curb/recover/restore/rebuild/nakopnout/
    nakopnem*/rozjet/rozjedem*/pozvednout/pozvednem*/vytahnout/vyhnat/podporit/zkrouhnout/stlacime/srazime/zmensime/
    omezime/vyresime/spravil*/zlepsil*/zvysil* bys/upravit/osetrit/zamezit/dorovnat/stabilizovat/udrzet/zajistit/
    vylecit/vybrat rychleji/kickstart/revive/push ~ up/push ~ down/bring ~ up/drive ~ down/drive ~ up/beef up/shore up/
    bolster/enhance/optimi*/tackle/address/sort out/deal with/speed up/accelerate/lighten/ease/slim*/odlehcit/ulevit/
    economi*/get back to/get more/vzit pen*/sehnat/nasetrit/udelat vetsi/zatocit/zestihlit/vybruslit/vylizat/prestat/
    postupovat/pripravit se/se pripravit/respond/make ~ ~ more/pomoct
  FAILURE: >-
    krach*/zkrach*/nekrach*/nezkrach*/bankrot*/zbankrot*/nezbankrot*/upad*/insolven*/konkurz*/konkurs*/prezij*/prezit*/
    neprezij*/polozi/nepolozi/polozit/padneme/firma ~ padne/nepadn*/ke dnu/do kytek/do haje/zavrit/zavirat/zavrem*/
    nezavr*/zabalit/na buben/v ohrozeni/ohrozen*/v pruseru/v maleru/zanik*/nezanik*/neskonci*/skoncime/skoncit/
    prijd* o firmu/neprijd* o firmu/exekuc*/kolaps*/zkolab*/na pokraji/nad vodou/platebni neschopn*/bust/bankrupt*/
    surviv*/go under/going under/go broke/going broke/out of business/fail/failing/failure/collapse/in trouble/
    in danger/going concern/fold/folding/belly up/afloat/default*/wound up/shut down/close down/still be around/
    distress/on the brink/doomed/to the wall/liquidation/likvidaci/na odpis/na lopatk*/na kolenou/v haji/v riti/
    hrozi ~ konec/je konec/je po nas/mele z posledniho/na spadnuti/zhrout*/nezhrout*/potop*/nepotop*/zivotaschop*/
    dozije*/dotahne*/prezivam*/neudrzi*/udrzi se/udrzime se/fungovat i za/existovat/write off the company/sinking/
    on the rocks/viable/viability/last another/still exist/stay in business/wind up/insolvency/hit the wall/crash*/
    toast/death/dying/vydrzime/firma ~ vydrzi/ustojime to/predluzen*/do kopru/going to make it/gonna make it/do bot/
    do prusvihu/klekn*/neklekn*/zabalim*/last legs/business last/company last/ma ~ budoucnost/at risk/na huntu
  ALL_MODELS: >-
    modely/modelu/modelech/modelum/models/scoring/skoring*/bankrotni*/bonitni*/indexy/indexu ~ vsech/souhrnn* index*/
    souhrnn* ukazatel*/vsechna skore/scores/every ~ score/indices/indexes/predikcn*
  FIRMS: >-
    firem/firmy/firmami/firmama/firmach/spolecnosti/spolecnostmi/podniku/podniky/klientu/klienty/companies/firms/
    businesses/clients
  QUALIFIER: >-
    kratkodob*/dlouhodob*/short/long/pred zdanenim/po zdaneni/before tax/after tax/provozn*/operating/cist*/net/
    pohotov*/okamzit*/bezn*/quick/obchodn*/trade/investicn*/investing/financni/financing/hmotn*/nehmotn*/odlozen*/
    deferred
  EFFECT_ON: >-
    dopad na/vliv na/impact on/effect on/happens to/happen to/udela s/udela se/udelalo s/udelalo se/stane s/stane se/
    bude s/bude se
  GOOD_OR_BAD: nepoved*/nedaril*/neslo/tratil*/prodelal*/trapil*/bolel*/struggl*/suffer*/hurt/badly/ztrat*/loss/losses
  EXCLUDING: >-
    nezahrnuj/nepocitej/zahrnuj/zahrn/zapocitavej/nezapocitavej/vynech*/vynechavej/pouzivej/pouzij/pocitej/ber/berte/
    prepni/nastav/exclude/include/use/treat/count/switch/leave out
  WONDERING: >-
    jestli/jestlipak/zda/zdali/whether/wonder*/zajima*/je pravda/is it true/nevim/ptam se/overit/check if/i ask/asking if/curious/
    rekni mi/tell me
  APPRAISAL: >-
    dostatec*/dostacuj*/v poradku/v norme/v pohode/v mezich/mezich/bezpecn*/zdrav/zdrava/zdrave/zdravy/slusn*/
    prijateln*/primeren*/rozumn*/optimaln*/idealn*/doporucen* pasm*/doporucen* hodnot*/doporucen* rozmez*/v pasmu/pasmu/
    znepokoj*/alarmuj*/kritick*/problem/splnuj*/plnime/dodrzuj*/porusuj*/drzi se/healthy/adequate/sufficient/enough/
    acceptable/reasonable/decent/safe/concern/concerning/worrying/alarming/within range/in range/satisfy/meet/comply/
    pass/on target/solid/zone/zona/sede/grey/gray/distress zone/tucn*/huben*/thin/fat/strong/weak/siln*/slab*/
    comfortabl*/sound
  TRENDING: >-
    roste/rostou/klesa/klesaji/stoupa/stoupaji/zlepsuj*/zhorsuj*/stagnuj*/hybal*/pohyboval*/pohybuje/kolisa*/menil*/
    meni/po letech/v case/rising/falling/growing/shrinking/improving/worsening/getting better/getting worse/going up/
    going down/trending/figures/every year/by year
  PERSON: >-
    clovek*/lidi/lidem/zamestnanc*/zamestnanec/pracovnik*/pracovnic*/delnik*/ridic*/programator*/vyvojar*/kuchar*/cisnik*/
    servirk*/prodavac*/obchodak*/obchodnik*/skladnik*/ucetni/ucetniho/asistent*/sekretar*/brigadnik*/koleg*/manazer*/
    technik*/mechanik*/zednik*/monter*/mistra/dispecer*/grafik*/tester*/senior*/junior*/uklizeck*/svarec*/remeslnik*/
    posil/posilu/chlap*/kluk*/holk*/vedouci*/reditel*/recepcni*/barman*/stavbyvedouc*/elektrikar*/marketak*/analytik*/
    person/people/employee*/worker*/driver*/developer*/programmer*/engineer*/cook/cooks/chef*/waiter*/manager*/assistant*/
    salesman/salesperson/rep/reps/hire/hires/staff
  EQUIPMENT: >-
    auto/auta/aut/autem/autak*/vuz/vozu/vozy/vozid*/dodavku/dodavka/kamion*/tahac*/naves*/nakladak*/bagr*/jerab*/stroj/
    stroje/stroju/strojem/masin*/linku/linka/linky/soustruh*/frez*/traktor*/kombajn*/robot*/technologi*/vybaveni/
    zarizeni/server*/pocitac*/kuchyn*/pec/pece/halu/hala/haly/budov*/pozem*/nemovitost*/dum/barak*/byt/byty/bytu/
    kancelar*/fotovolt*/vysokozdviz*/car/cars/van/vans/truck*/lorry/forklift*/machine*/equipment/excavator*/building/
    buildings/property/land/vehicle*
  BUY: koup*/kupi*/kupov*/kupuj*/nakoup*/porid*/porizen*/nakup/investuj*/investov*/investic*/postav*/buy*/bought/purchas*/acquir*/invest/investing/build/capex
  EVERYONE: >-
    u vsech/u kazdeho/u kazde/pro vsechny/vsem/vsech firem/vsech klientu/vsechny firmy/vsechny klienty/kdokoli*/kohokoli*/
    kterykoli*/kterehokoli*/nektery klient/nekter* firm*/nektereho/nekdo/nekomu/portfoli*/all my/all clients/all companies/
    all firms/all of them/every client/every company/each client/each company/any client/any company/anyone/everyone/for all
  PER_MONTH: mesicn*/za mesic/na mesic/kazd* mesic/mes/monthly/a month/per month/each month/every month/pm
  PER_YEAR: rocne/rocni*/za rok/na rok/kazd* rok/p a/yearly/annual*/a year/per year/each year/every year
  PER_DAY: denne/denni*/za den/na den/kazd* den/daily/a day/per day/each day/every day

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

# Words that carry no request.
filler: >-
  a i o u v ve s se si z ze k ke na za do od po pro pri pred mezi je jsou byl byla bylo byly byli byt bude jsme jsem jsi
  jste by bych bys bychom mame mam ma maji mel mela meli mely mit nam nas nase nasi nasich naseho nasem nasim nasemu mi
  me mne my muj moje svych sve svym svoji jim jich jejich ho to tom toho tomu tim ten ta ty te tu tak tam tady tento
  tato teto ted nyni dnes uz jeste vubec vlastne asi treba prosim prosimte tedy teda pak ale nebo ani co jak jaky jaka
  jake jakou jakym kolik kolika kdy kde ktery kterem ukaz ukazte ukazat zobraz rekni reknete povez dej dejte posli
  spocitej spocti vypis zjisti chci chtel chtela potrebuji potrebuju zajima vedet videt muzes muzete firma firmy firme
  firmu firmou spolecnost spolecnosti podnik podniku rok roku roky letech let letos loni vloni predloni obdobi celkem
  celkove dohromady vse vsechny vsechno aktualne aktualni soucasne soucasnosti momentalne posledni poslednich poslednim
  konci konec zacatku prumeru prumerne presne zhruba vyse vysi hodnota hodnotu stav vyvoj vyvijel vyvijela vyvijely
  vyviji case casem trend historie cini cinil cinila cinily dela delaji vychazi vysel vysla vyslo dopadl dopadla stojime
  vypada dost dobra dobry spatna poradku norme nejake nejaky nejakou kc korun korunach tisicich cislo cisla ukazatel
  index model rocne rocni rozvaze rozvahy vykazu vykazech vysledovce ucetnictvi podle kazdy jednotlivych jednotlive cele
  cely the an of in on at for from with and or is are was were be been does did has have had we our us you it its they
  their them this that these there what whats how much many which when where show tell give get see please pls can could
  would like want know about now right currently current latest year years last total overall company firm business
  still actually really big large high low good bad ok okay look looks looking doing over time history developed
  development value figure number amount level ratio end per each all any czk balance sheet statement statements average
  so then just also than as t hele no jo hod sem mrkni koukni zajimalo kolikpak jakpak nahodou ono schvalne akorat jen
  pouze prave zrovna tohle tenhle tyhle nasimi vychazela vychazel vychazeji vysly vysoka vysoky vysoke velky velka velke
  drzime evidujeme vykazali vykazujeme vykazuje dosahl dosahla dosahly cinilo delal delala delaly dopadly dopadlo stojim
  neni nejsou nemame uved sdel najdi vytahni castka castku suma objem velikost udaj polozka polozku zustatek koncem
  behem prubehu vyvijelo hi hey kindly need check pull fetch display list stand stands stood come came out reported
  close closing start size sum position ll d re m some anything exactly roughly approximately financial fiscal during
  into got having vedeme vedou hodnote hodnoty hodnotach worth carried booked recorded books ucetni ucetnich vykazem
  zaverce zaverky soucet nejaka nejakych neco nejsme meni menil menila menily vyvijeji slusna slusny sly sel sla slo
  urovni dispozici vytvorene vytvorili vytvorila ocenene oceneny ocenena ocenen den potrebovala potreboval zajimaji mas
  mate pekne dnech procentech length hand outside vedl vedla vedlo vedly moved evolved fared gone across through
  ukazatele hodnot kolikati pritom ramci uvedeno uvedena vykazano vykazana vykazany ucetne realne skutecne konkretne
  precise exact actual available presnou presna presny radsi priklad prikladu vseho celkova celkovy celkovou annual
  yearly volneho volnych volne ruce zni jedeme holding hold levels nakonec uplne

# Ordinary words, which name no subject.
common: >-
  ano ne nic neco nekdo nejak nejaka nekdy nikdy vzdy porad stale znovu zase opet hodne moc malo trochu docela dost
  tolik takhle takto takovy takova takove proto protoze takze jenom aspon alespon nejmene skoro temer priblizne kolem
  okolo cca vuci kvuli diky bez mimo krome vcetne pres nad pod pak potom nejdriv prvni druhy dalsi jiny jina jine sam
  sama sami sobe sebe svuj sva svou tvuj ty vy vas vam on ona oni jeho jeji nami vami nej neho nemu budu budeme budou
  budes bylo mit mival mohli mohla musim musime chce chteji chteli vim vis nevim myslim rikal rikala rika vidim vidis
  vidime koukam zda zdalo prijde jde jdou slo sli dat dal dala dali dam dame dava davame delam delame delali udelej
  udelat udelal nechat nechame nechavame necha nechali brat bereme brali bral vzit drzet stat stal stala stalo zustat
  tvori tvoril tvorily patri obsahuje lezi tedy totiz proste fakt opravdu vazne skutecne vlastni cely cela celou celeho
  novy nova nove stary maly mala male ucetni ucetnich sef kolega manzelka banker vysvetli strach bojim bat obavam spim
  nespim klid jistota riziko velkou vetsi mensi realne normalni normalne bezne obvykle duvod otazka odpoved vec veci
  zpusob miste misto strana tyden mesic den clovek lidsky papire vetach par nekolik obou vsech vsichni vsem kazde kazdou
  kazdeho roce leta lety not no yes but because while though although very too quite rather such only even ever never
  always again yet already here else other another some something nothing everything someone much more most less few
  little bit lot lots around roughly nearly almost least than into onto off out down through across after since until
  without within between among versus being having done going goes went gone make makes made making take takes took
  taken put keep kept let say said says think thought feel seem seems mean find found see seen saw read told ask asked
  use used using work works worked run running hold holding held carry carried come comes came bring brought leave left
  stay sit stand thing things way sort kind point part place case time times day week month guy guys boss accountant
  filing filings accounts books numbers figures worried worry scared afraid nervous sure maybe perhaps really honestly
  basically simply main whole entire new old small bigger smaller normal usual real true right wrong fine nice your
  yours he she his her am will shall might must cannot isn aren don doesn didn haven won wouldn shouldn couldn nejsme
  sebou vsemi temihle tou tu tri dva dve two three four five ten nasi tve try including trva napsat psat mluvi slovo
  poprve slysim dite diteti malemu bakalarky bakalarku diplomku seminarku skolu prace praci potreby poradu porada valnou
  hromadu thesis essay meeting homework student pomer pomeru mozna mozne
