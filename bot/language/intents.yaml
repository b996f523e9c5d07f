# What a message asks for. The pattern language is described in engine/data/vocabulary.yaml, whose concepts hold here
# too, with the flags that parsing.py sets: TOPIC, EVENT, NUMBER, YEAR, QUESTION, FACT (a topic that the user may give)…
# The rules only advise the network, and every concept is one of its cues.
# After a change, run `python -m bot.language.train`.
concepts:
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
  SOUGHT_ELSEWHERE: >-
    ktery zakazn*/ktery odberatel*/ktery dodavatel*/kteri/ktery produkt*/ktery vyrob*/ktere zbozi/ktere vyrob*/
    ktere produkt*/prodejna/prodejny/prodejne/prodejen/poboc*/stredisk*/region*/divize/boty/nejvetsi zakazn*/
    nejvetsi odberatel*/nejvetsi dodavatel*/nejlepsi zakazn*/nejprodavan*/which customer*/which supplier*/
    which product*/which store*/which shop*/which branch*/biggest customer*/largest customer*/top customer*/
    biggest supplier*/by product/by customer/per customer/best selling/dph/vat/priznani/tax return/pocasi/weather/vtip*/
    joke/bitcoin*/krypt*/crypto*/kurz eur*/kurz dolar*/kurz korun*/exchange rate/inflac*/inflation/cnb/hdp/gdp/kilowat*/
    kwh/cena elektrin*/cena plyn*/cena benzin*/cena nafty/price of/vystav/zauctov*/zauctuj*/uctuje se/reditel*/
    jednatel*/ceo/minimalni mzd*/minimum wage/prumern* mzd*/prumern* plat/average salary/average wage/trzni podil*/
    podil na trhu/market share/vypoved*/smlouv*/vcera/yesterday/tento tyden/minuly tyden/this week/last week/
    tento mesic/minuly mesic/this month/last month/q1/q2/q3/q4/heslo/password/telefon*/adres*/ktera banka/ktere bance/
    ktere banky/which bank/kdo/who/whom/v ~ ctvrtleti/za ~ ctvrtleti/za ~ kvartal*/v ~ kvartal*/last quarter/
    this quarter/first quarter/second quarter/third quarter/dovolenou/dovolene/dovolena/branch*/which of our/fluktuac*/
    staff turnover/employee turnover/morale/silnicn*/do kdy se/deadline*/faktur* cislo/invoice number/invoice no/
    restaurac*/restaurant*/wifi/printer/fotbal*/hokej*/football/basn*/poem*/translate/letenk*/flight*/film*/movie*/
    pizz*/objednej/zavolej/rezervuj/book a/book me/marketing*/reklam*/advertis*/logo/slogan*/web/website/zakonik*/
    pravnik*/lawyer/narozenin*/birthday/kolik je hodin/what time/hlavni mesto/capital of/prezident*/president/volby/
    election*/nemocensk*/stravenk*/datov* schrank*/kontroln* hlaseni/ico/iban/cislo uctu/account number/zivotopis*/
    inzerat*/job ad/e mail*/an email/na burze/stock market/zlato/gold/akcie cez/najmout/should i hire/minul* pondeli/
    minul* utery/minul* stredu/minul* ctvrtek/minul* patek/o vikendu/last monday/last tuesday/last friday/weekend/
    dnes rano/this morning/kusu/units/obchodak*/salesman/salesperson/sales rep*/konkretn* faktur*/ktere faktury/
    ktera faktura/which invoice*/jmeno/jmenuje/name of/sidlo/pobock*/uvar*/preloz ~ do anglict*/preloz ~ do nemc*/
    spokojeni/spokojenost*/satisfied/satisfaction/kolik mame aut/kolik mame zakazniku/how many customers/how many cars/
    churn/export* do/zahranic*/abroad/benzin*/naft*/premie/bonus*/which client*/which buyer*/ktery klient*/
    ktery zamestnan*/which employee*/jednotliv* vyrob*/jednotliv* zakazn*/jednotliv* produkt*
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

# The first that fits is what the rules say.
intents:
  - erase:
      - >-
        smaz/smazte/smazat/vymaz/vymazte/vymazat/zapomen/zapomente/erase/delete/forget + vsechn*/vse/moje data/ma data/
        all/everything/my data + !hlidan*/watch* + !ne/nechci/not/don t/dont/never/if/kdyz/kdyby*
  - export: [export*/stahn*/download + moje data/ma data/vsechna data/my data/all data]
  - privacy:
      - soukromi/gdpr/privacy/co o mne uklad*/co uklad*
      - QUESTION + smaz*/vymaz*/erase/delete/uklad*/store + data/udaje/vsechno/everything
  - language:
      - anglick*/english/cesky/cestin*/czech + !TOPIC
      - anglictin* + !TOPIC
  - rename: [prejmenuj/prejmenujte/prejmenovat/rename + !ne/nechci/not/don t/dont/never/if/kdyz/kdyby*]
  - time_zone: [casov* pasm*/casov* zon*/time zone/timezone + !ne/nechci/not/don t/dont/never/if/kdyz/kdyby*]
  - months: [obdobi/period + _ mesic*/_ month* + !ASKING]
  - template: [sablon*/prazdn* formular*/template/blank form]
  - digest:
      - SUMMARIES + dostavat/chodit/chodil*/zasilat/receive
      - SUMMARIES + OFTEN
      - SUMMARIES + STOP + !TOPIC
      - posilej/pis/piste/posilejte/ozyvej + OFTEN
      - digest*
      - SUMMARIES + posilej/posilejte/zapni
      - SUMMARIES + prihlas*/odebir*/odber/subscribe/sign me up
      - send/message/write/ping/update/ozvi/informuj + OFTEN + !TOPIC
      - >-
        OFTEN + napsat/psat/posilat/poslat/ozvat/informovat/reportovat/hlasit/keep me posted/keep me updated + !BELOW +
        !ABOVE
  - snooze: [odloz/ztlum/pozastav/snooze/mute/pause + hlid*/sledov*/watch*/TOPIC]
  - unwatch: [STOP + hlid*/sledov*/watch*, nehlid*/unwatch]
  - watch:
      - chci/posli/poslete + hlaseni/upozorneni/zpravu/echo + kdyz/kdyby/az/jakmile/pokud + TOPIC + NUMBER
      - ALERT + TOPIC + !graf*/chart* + !proc/why/jak se/how do/how is/co je/co to
      - >-
        napis*/rekni/pipni/informuj/nahlas/oznam/tell me/message me + kdyz/kdyby/az/jakmile/pokud/if/when + BELOW/
        ABOVE + TOPIC + NUMBER + !proc/why/jak se/how do/how is/co je/co to
      - >-
        rekni/napis*/tell me/chci vedet/want to know + jakmile/az/as soon as/whenever/the moment/kdykoli* + TOPIC + !YEAR +
        !proc/why/jak se/how do/how is/co je/co to
  - watches: [hlidani/hlidas/co sledujes/watches/my alerts/watching]
  - band: [pasmo/pasma/mez/band + TOPIC + NUMBER + !ASKING]
  - setting:
      - >-
        _ dn*/_ dni/_ day*/_ days + pocit*/pouz*/ber/rok*/use/year/basis/nastav*/prepn*/switch + !TOPIC + !splatnost*/
        terms
      - >-
        jsme/je to/jde o/we are/we re/it is/it s/pravni form* + akciov*/sro/s r o/a s/eserock*/rucenim/joint stock/
        limited/ltd/llc + !ASKING
      - >-
        je to/jsou to/to je/tohle je/jde o/firma je/je muj/je nas/it is/it s/this is/they are/they re/proveruj*/
        checking + odberatel*/zakazni*/dodavatel*/klient*/customer/client/supplier/moje firma/vlastni firma/nase firma/
        my company/our company/my own + !ASKING + !NUMBER + !CAN
      - >-
        podnikam*/vyrabime/we make/we manufacture/we produce/pusobim*/delame v*/zabyvame/nas obor/nase odvetvi/obor je/
        odvetvi je/jsme v oboru/nastav ~ odvetvi/nastav ~ obor/our sector/our industry/we are in/we re in/we operate/
        set ~ sector/set ~ industry + !ASKING + !porovn*/srovn*/compar*/against
      - ebit + ber/berte/pocitej/pouzij/pouzivej/use/treat/take + provozn*/operating
      - >-
        jsme/we are/we re + velkoobchod*/maloobchod*/wholesaler/vyrobce/dopravce/stavebn*/vyrobn*/obchodn*/eshop*/
        restaurace/retailer/manufacturer + !ASKING + !TOPIC
      - >-
        oborem je/odvetvim je/obor firmy je/nas* branz* je/obor podnikani je/zarad*/patrime do/spadame/zivime se/
        business is/sector is/industry is/we work in/we run a/provozujem* + !ASKING + !porovn*/srovn*/compar*/against +
        !TOPIC
      - zmen/prepni/nastav/switch/change/set + odvetvi/obor/sector/industry/pravni form*/legal form
      - >-
        ber/berte/povazuj/posuzuj/divej/treat/view + jako/as/z pohledu + odberatel*/zakazni*/dodavatel*/customer/
        supplier
      - EXCLUDING + rok*/year/dni/dnu/days/day + NUMBER + !IF + !ALERT + !BELOW + !ABOVE + !splatnost*/terms
      - treat us/treat it/treat the company/ber nas/berte nas/povazuj nas/classify us/zarad nas/count us + !ASKING
      - >-
        nezahrnuj/nepocitej/zahrnuj/zapocitavej/nezapocitavej/vynechavej/exclude/leave out + rezerv*/provisions/
        casov* rozlis*/accruals + !ASKING
      - >-
        pouzivej/pocitej/ber/use + prumern* stav*/prumerne hodnoty/prumery/konecn* stav*/average balances/averages/
        closing balances/year end balances + !ASKING
      - EXCLUDING + dlouhodob* pohled*/long term receivables + likvid*/liquidity + !ASKING
      - pouzivej/pocitej/ber/use/base + obrat*/turnover + vynosu/trzeb/revenues + !ASKING
      - pouzivej/pouzij/pocitej/ber/use + altman* + kapital*/capital/equity + !ASKING
      - zahrn/zahrnuj/zapocitej/include/count + rezerv*/provisions + kapital*/capital + !ASKING
      - legal form/pravni forma + sro/s r o/a s/akciov*/ltd/limited/joint stock + !ASKING
      - byznys je/jsme + pekarna/pivovar/hotel/farma/tiskarna/velkoobchod*/maloobchod*/strojirn*/truhlarna + !ASKING
  - settings: [nastaveni/settings/preferences]
  - report:
      - >-
        pdf/xlsx/excel*/spreadsheet*/soubor*/dokument*/report*/vytisk*/tisk/tisku/vystup/stahni/stahnu/ke stazeni/
        stahnout ~ analyz*/si ~ stahnout/stazeni/export*/download*/print/printable/printout/zpravu/podklad* pro bank* +
        !odkud/pochaz*/kde v/kde ve/ktere*/where/which/nacetl/precetl
      - >-
        vyexport*/tabulku/sesit*/workbook/ke stazeni/prilo*/attachment/a file/vygeneruj zprav*/pisemn* + !odkud/ktere*/
        which/nacetl/precetl/TOPIC
  - goal:
      - TO_REACH + HOW_MUCH + NUMBER + TOPIC + !NOTING + !co to s/co to udela/co to provede/co kdyz/co kdyby*/what if
      - TO_REACH + na nul*/break even/nebyli ve ztrat*/bod zvratu
      - bod zvratu/break even/breakeven
      - HOW_MUCH + TO_REACH/nez/before/until/aniz/without + ZERO + EVENT
      - >-
        jak velk*/jak vysok*/jake/jaky/jaka/jakou/kolik/o kolik/what/how much/how big/how large + EVENT + TOPIC + na _/
        na hodnotu _/to _/pod _/nad _/na uroven _ + !kdyz/kdyby*/pokud/if/co to/happens/a/for _
      - >-
        HOW_MUCH + EVENT + NUMBER + and keep/and stay/while keeping/without ~ exceed*/pro marzi/pro zisk/pro roe/
        pro roa/pro likviditu
      - kolik chybi/how far off/how far short + ZERO/NUMBER + TOPIC
  - fact:
      - zadn*/no + OVERDUE + nemame/nejsou/have + !QUESTION + !NUMBER
      - FACT + NUMBER + !IF + !QUESTION + !vyplatime/vyplatim/chci/chceme/aby*
      - CORRECTING + TOPIC + NUMBER + !IF + !ASKING + !o _/by _
      - NOTING + TOPIC + NUMBER + !QUESTION + !IF + !UP + !DOWN
      - OVERDUE/BAD + NOTHING + !QUESTION + !NUMBER + nic/nemame/nejsou/neni/have/are/is
      - je nas/nas je/there are _ of us/_ of us + NUMBER + !QUESTION + !TOPIC + !IF
  - worry_credit:
      - >-
        na fakturu/na splatnost/na dluh/na sekeru/on invoice/on credit/on account/open account + THEM/dod*/prod*/supply/
        sell/ship/deliver
      - >-
        platb* predem/zaloh*/predfaktur*/proform*/upfront/up front/prepay*/in advance + THEM/chtit/pozadovat/ask/demand/
        require
      - kreditn* limit*/uverov* limit*/credit limit/trade credit/payment terms/day terms/days terms/credit terms/net _
      - >-
        zaplat*/pay/paid + mi/nam/me/us/my/moji/nasi/our + !ASKING + !CUSTOMERS + !IF + !NUMBER + !DURATION + !can we/
        muzeme + !DIVIDEND
      - >-
        THEM + verit/duverovat/spolehn*/trust*/dodat/dodavat/prodat/prodavat/obchodovat/supply/ship/do business/
        extend credit/give ~ credit/limit*
      - splatnost* + THEM/chteji/chce/kyvn*/povolit/dat/poskytn* + !doba/dobu/po
      - >-
        spolehliv*/reliable/bezpecn*/safe/risky/rizikov* + odberatel*/zakazni*/platce/partner*/customer/payer/dodavat/
        dodat
      - dostanu + zaplaceno/sve penize/svoje penize + !DURATION
      - will + i get paid/we get paid + !DURATION
      - >-
        THEM + uvizn*/neuvizn*/neprijd* o/prijd* o/dobytn*/nezaplat*/zaplati/good for/stiff*/risk*/rizik*/odklad*/
        odlozen*/kredit*/credit/terms/invoice/faktur*/kseft*/spolupr*/obchod + !BANK + !proc/why + !kolik ~ dluz*/owe +
        !DURATION
      - odlozen* splatnost*/odlozen* platb*/dodavatelsk* uver*/obchodn* uver* + CAN/THEM/dat/poskyt*
      - platebn* podmink*/podminky/terms + THEM/nabid*/dat/offer/give + !BANK
      - THEM + posl*/dod*/ship*/deliver* + kdyz/pokud/if + !NUMBER
      - going to pay/gonna pay + this customer/they/this client
      - exposure + THEM
      - insist/trvat + prepay*/zaloh*/predem/upfront
      - creditworthy/bonitni/solventni/solidni + CUSTOMERS/platce/payer
      - neplatic/neplatici + neni/nejsou/je to/jsou to
  - what_if:
      - IF + EVENT + NUMBER + !proc/why
      - >-
        EVENT + NUMBER + vezm*/pujcim*/koupim*/poridim*/splatim*/vlozim*/vyplatim*/zdrazim*/zlevnim*/snizim*/zvysim*/
        zvednem*/pridam*/klesnou/spadnou/vzrostou/stoupnou/podrazi/chci/chceme/planujem*/we take/we borrow/we buy/
        we cut/we raise/we plan/we want + !proc/why + !da nam/pujci nam/dostaneme/will the bank
      - co kdyz/co kdyby*/what if + EVENT
      - EVENT + o _/by _/up _/down _ + !proc/why/cim/YEAR + !klesl*/vzrostl*/spadl*/stoupl*/did/fell/rose
      - >-
        EVENT + NUMBER + co to/co by/co se/co bude/co na/co pak/co potom/jak to/jak se/jak by/kolik bude/kolik zb*/
        what then/what happens/what would/what does/how would/how does/then what + !proc/why
      - >-
        EVENT + NUMBER + vratime/zaplatime/postavime/zinkasujeme/usetrime/prijdeme/ztratime/prodame/vyprodame/vybereme/
        propustime/refinancujeme/investujeme/we lose/we repay/we sell/we collect/we invest/we pay/we hire + !proc/why/
        HOW_MUCH
      - EVENT + NUMBER + s nov*/po/with a/with/after + kam/jak*/kolik/where/what/how + TOPIC_RATIO + !proc/why
      - >-
        by se projevil*/by se stalo/by znamenal*/by udelal*/co kdybysme/co kdybych*/what would happen/would happen +
        EVENT
      - EVENT + NUMBER + kolik zust*/kolik pak/kolik nam zust*/jak pak/jak budeme/how much is left/what s left
      - >-
        EVENT + NUMBER + nakoupime/umorime/zbavime/navysime/seskrtame/omezime/prevedeme/dame/dam/uvolnime/nabereme/
        vymuzeme/how bad/survive/ustali/prezili/unesli/zvladli + !proc/why + !LOAN
      - REPAY + NUMBER + umorime/splatime/doplatime
      - EVENT + NUMBER + SIGNED
  - worry_dividend:
      - >-
        DIVIDEND + CAN + !dluh/loni/predloni/byl*/vyplatil*/did/YEAR + !jak se pocit*/pomer*/vynos*/ratio/yield/
        na akcii/per share + !vyplati se
      - muz*/smim*/mohu + si + vzit/vybrat/nechat poslat + !LOAN + !DEBT
      - zbyva/zbyde/enough/je z ceho/je na + DIVIDEND
      - mame/zbyde/zbyva/je/bude + na dividend*/na vyplatu zisku/na podil* na zisku
      - DIVIDEND + nechat ve firme/ponechat/leave it in/keep it in/reinvest* + nebo/or
      - DIVIDEND + FAILURE/ubliz*/neubliz*/uskod*/neuskod*/poskod*/hurt*/harm*/damag* + !NUMBER
      - >-
        kolik/how much + rozdelit/vyplatit/vybrat/vytahnout/to pay out/to distribute/to take out + !NUMBER +
        !RECEIVABLES + !STAFF
      - sahnout na/return to shareholders/return to owners/owners draw/rozebrat + CAN/spare/je
  - worry_loan:
      - >-
        LOAN + CAN + !pujceno/velky mame/vysoky mame/velke mame/vysoke mame/nejak*/any/drah*/stoj*/kolik ~ mame/
        kolik mame/jake mame/mame ~ uveru/can i see/can you/muzes/muzete/graf*/chart/proc/why/odkud + !splatit/repay/
        pay ~ off + !DOWN
      - >-
        pujc*/da/dala/daji/dostan*/dostal*/schval*/poskyt*/projd*/prosl*/ziska*/lend/give/get/approve*/qualify/grant +
        BANK/uver*/pujck*/loan/financovani/financing/credit + !kolik jsme/kolik nam ~ pujcil*/did + !INTEREST + !CASH +
        !ma firma/nejake/nejaky + !pujceno
      - >-
        BANK + divat/koukat/vid*/hodnot*/rekne/rekla/libit/presvedc*/obstoj*/obstal*/think/see us/view/look at/pozad*/
        zadost*
      - uveruschop*/uverovateln*/bankable/creditworthy/bonitni + !CUSTOMERS + !model*/index*
      - >-
        BANK + vyhod*/nevyhod*/odmit*/neodmit*/zamit*/nezamit*/vysmej*/uspe*/sanc*/zajimav*/atraktiv*/duver*/
        vyjde vstric/kyvn*/reject*/refus*/turn ~ down/say yes/say no/laugh/impress*/attractive/chance*/finance us/happy/
        comfortable
      - >-
        schval*/dostan*/dosahn*/dali/dala/ziska*/projde/approv*/qualif* + LOAN + by/bychom/bych/nam/would/will/could +
        !DEBT
      - >-
        uverov* kapacit*/dluhov* kapacit*/debt capacity/borrowing capacity/take on more debt/vic se zadluzit/
        jeste zadluzit
      - headroom/room/prostor/space + LOAN/DEBT
      - >-
        CAN + dalsi dluh*/dalsi uver*/nov* dluh*/vic dluh*/se zadluzit/zadluzit se/more debt/new debt/further debt/
        additional debt/another loan/leasing
      - by/bychom + pujcil*/pujcila
      - vyhlidk*/sance/nadej*/odds/prospects/support/justify + LOAN/financovani
  - worry_failure:
      - FAILURE + !NUMBER + !DIVIDEND + !model*/index*/indic*/ukazatel*/score*/skore + !TOPIC_MODEL + !proc/why
  - source:
      - >-
        odkud/kde ~ vzal jsi/kde jsi ~ vzal/kdes vzal/kde jste ~ vzal*/kde ~ nasel/kde ~ nasli/kde ~ beres/kde ~ najdu/
        kde ~ vycetl/z ceho ~ vzal/z ktereho/z jakeho radk*/z jakeho vykaz*/na ktere* stran*/na jake* stran*/
        na kterem radk*/ktery radek/zdroj cisla/zdroj udaj*/zdroj toho/puvod*/kde ve vykaz*/kde v rozvaze/
        where ~ ~ from/where did you/where do you/where does/where in/what row/which row/ze ktere/jakeho mista/hledat/
        podklad pro ten/which line/which page/which cell/what page/what line/source + !zisk pochazi + !narust*/pokles*/
        propad*/increase/drop
      - >-
        vycetl*/vzal jsi/jsi vzal/jsi ~ nasel/cerpas/cerpal*/pochazi ~ cislo/cislo ~ pochazi/radek/radku/ktere strane/
        jake strane/stranu/bunk*/dohledat/v podkladech/overit/overim/dolozit/doloz/point me/the page/page number/cell/
        line item/trace/verify/where ~ find/where ~ read/where ~ taken/taken from/provenance/cite + !zisk pochazi +
        !narust*/pokles*/propad*/increase/drop
      - >-
        kde/where + v pdf/v souboru/v dokumentu/v tabulce/v excelu/v zaverce/in the pdf/in the file/in the accounts/
        in the statements/in the document/in the report/check/stoji/uveden*/napsan*/listed/shown/appear*
      - >-
        jakeho/ktereho/ktere/jake/which/what + dokument*/soubor*/vykaz*/listu/document/file/statement/sheet + pochaz*/
        from/je/beres/bral/mas + !balance sheet
      - z ceho mas/z ceho mate/origin/kde to je/kde to mas/kde to stoji
  - formula:
      - >-
        vzor*/vzorec*/jak se ~ pocit*/jak se ~ spocit*/jak se ~ vypocit*/jak ~ pocitas/jak ~ pocitate/jak ~ spocital*/
        jak ~ vypocital*/jak spocitat/jak vypocitat/z ceho se ~ pocit*/vypoct*/vypocet/jmenovatel*/citatel*/rovnic*/
        dosad*/dosazen*/vahy/co vstupuje/co ~ vstupuje/formula*/how ~ calculat*/how ~ comput*/how ~ derive*/
        how ~ work* ~ out/how is ~ ~ calculated/calculation/equation/numerator/denominator/goes into/the math*
      - >-
        zapocit*/zahrnuj*/zahrnut*/co vsechno ~ pocit*/kalkuluj*/metodik*/dopocit*/cim del*/se deli/delis/postup/
        postupem/mezikrok*/computation/krok za krokem/z ceho se sklada/z ceho vznik*/jak ~ urcuj*/jak ~ stanov*/
        jak ~ ziskas/jak ~ odvod*/jak ~ ~ spocitat/jak ~ vznik*/jak* ~ pocitas/mezivypoc*/methodolog*/method/divided by/
        divide/arithmetic/workings/step by step/included in/you include/you count/made up of/components/inputs to/
        how ~ arrive*/how ~ built/how ~ measured/weights/coefficients/koeficienty + !rozvah*/balance sheet/ASSETS
      - jak/how + dosel/prisel/dospel/dostal/you get + TOPIC + k/ke/na/to/the/jsi
      - >-
        matemat*/zapis ~ vzor*/scit*/odcit*/odecit*/nasob*/v citateli/plug*/worked out/work it out/the sum behind/
        numbers behind/recipe for + !SUBTRACTED + !akci*
      - >-
        jakym zpusobem/jakym postupem/podle jakeho/podle ceho/jak + stanov*/urcuj*/urci/vztah*/pocita*/ziska se/
        zjistuj*/zjisti se/meri se/se meri/konstru*/sestav*/skladas/tvori se + !UP + !DOWN
      - >-
        go into/goes into/feed* into/feeds/make up/makes up/ingredients/variables/promenn*/slozky/slozek/vstupy do/
        vstupuj* + TOPIC_RATIO/ebit*
      - built from/built up/put together/obtained/constructed/assembled
      - how + calculated/computed/derived
      - jak + pocita/vypocita/spocita/vypocte
      - >-
        jak se dela/z ceho ~ vysl*/z ceho se ~ ~ sklad*/co patri do/co se pocita do/beres do/pouzivas v/pouzivas pro/
        what counts/counts as/do you use + TOPIC + !rozvah*/balance sheet/ASSETS
  - chart:
      - >-
        graf*/sketch/trend line/nacrtn*/nakresl*/vykresl*/namaluj/znazorn*/vizualiz*/diagram*/krivk*/chart*/graph*/plot/
        draw/visuali*/a picture
      - >-
        obrazek/obrazku/picture/vizualn*/sloupc*/sloupec*/kolac*/visual* + TOPIC/IT + !v kostce/celkov*/zakladn*/big/
        overall
  - du_pont: [du pont*/dupont*/pyramid*/rozklad* roe]
  - compare_companies:
      - >-
        firem/firmy/firmami/firmama/spolecnosti/spolecnostmi/klientu/klienty/companies/firms/businesses/clients + obe/
        obou/dvou/dve/mych/moje/moji*/svych/vsech*/ktera z/ktery z/both/two/my/all/which of + !podobn*/similar/SECTOR +
        porovn*/srovn*/ktera/ktery/compar*/which/rank*/serad*/vedle sebe/side by side
      - druh* firm*/druh* spolecnost*/the other company/other firm/second company
      - ktera firma/ktera spolecnost/which company/which firm
      - porovn*/srovn*/compare + firmy/spolecnosti/companies + !SECTOR + !YEAR + !TOPIC
      - FIRMS + obe/obou/oba/dvou/dve/dva/both/two/nahran*/nahral*/uploaded + !SECTOR
      - prvni/first/jedn* + druh*/second/other + firm*/spolecnost*/podnik*/company/one + !SECTOR
      - ktera z nich/ktery z nich/which of them/which of the two/whose/z tech dvou
      - >-
        te druhe/tou druhou/ta druha/tu druhou/the other one/the second one/tou prvni/vedle te + !YEAR + !rok*/year +
        !SECTOR
  - compare_sector:
      - SECTOR
      - oproti ostatnim/nez ostatni/s ostatnimi/than others/to others
      - zbytek trhu/zbytek oboru/rest of the market/nez ostatni
  - companies: [portfolio/moje firmy/me firmy/seznam firem/seznam klientu/my companies/list ~ companies/my clients]
  - forecast:
      - vyvoj + ceka
      - >-
        predpov*/trajectory/cekat od/going to be in/best guess/vyhlidky do/kam ~ miri/ocekavan*/expected/porostem*/
        poroste/porostou/prospects/keep growing/keep falling/prognoz*/predikuj*/predikce/projekc*/vyhled*/odhadn*/
        pristi rok/pristim roce/pristi* rok*/napresrok/za rok bude/do budouc*/v budouc*/smeruj*/smeruje/kolik bude/
        jak* bude/jak* budou/budeme mit/forecast*/predict*/project*/outlook/next year*/heading/headed/future/
        extrapol* + !model*
      - >-
        odhad/odhadem/ocekavat/cekat pristi/dalsi rok/dalsim rok*/nadchazej*/kam to ~ spej*/kam ~ mirime/pujde dal/
        bude pokracovat/timhle tempem/timto tempem/bude vyvijet/budou vyvijet/za dva roky/protahn*/going forward/
        coming year/year ahead/trend continues/at this rate/expect next/estimate/will ~ ~ be + !model*
      - da cekat/lze cekat/muzeme cekat/mame cekat/budem mit/nas ceka/bude za rok + !YEAR
      - da cekat/lze cekat/muzeme cekat/mame cekat/budem mit/budem/budeme + TOPIC + !NUMBER + !ZERO + !schopn*
      - in a year/year from now/in two years + will/be
      - za dva roky/za tri roky/za par let/za _ rok*/za _ let/in _ years/in two years/in three years + bude*/will
      - nas ceka/ceka nas/ceka firmu/in store/lies ahead
      - vyhlidk* + !LOAN
      - kde bude/kde budou/where will + TOPIC
  - why:
      - >-
        proc/procpak/na svedomi/zpusobuj*/skryva za/rozhodlo/zakopany pes/explanation for/diky cemu/cim je dan*/cim to/
        cim je/cim ~ zpusob*/cim si/jak to ze/jaktoze/kvuli cemu/z jakeho duvodu/duvod*/pricin*/zpusobil*/zapricin*/
        stoji za/stalo za/je za/muze za/mohlo za/co tahl*/co tahne/co ovlivnil*/co srazil*/co stahl*/co zvedl*/
        kam ~ podel*/kam ~ zmizel*/kam ~ ztratil*/kam sly/kam mizi/zduvodn*/why/whys/how come/caus*/reason*/drove/
        drives/driven/driver*/driving/s behind/is behind/was behind/lies behind/where did ~ ~ go/where ~ ~ gone/
        what happened/what made/what makes/co se stalo + !matter/matters/important/se sleduje/sleduje/dulezit*
      - vysvetl*/objasn*/explain* + CHANGED
      - jak to + SHORT_MESSAGE + !TO_IMPROVE/bylo/je/vypad*/pocit*/zlepsit/funguje/dopad*
      - >-
        dosel/dosli/prisel/usuzuj*/na zaklade ceho/z ceho vychaz*/podle ceho/conclu*/based on what/basis/justify/
        how do you know + !NUMBER
      - >-
        tahne/tahlo/stahuj*/srazi/srazilo/vysal*/vysav*/sebral*/snizil*/zvysil*/zhorsil*/zlepsil*/zvedl*/nafoukl*/
        vyvolal*/odcerpal*/srazel*/brzdi/sezral*/spolkl*/uzira/kazi/zkazil*/pohnul*/hnal*/vyhnal*/vedlo/zavinil*/vinik*/
        na vine/ovlivnil*/prispel* + co/cim/ktere + !NUMBER
      - >-
        jak je mozne/jak to prijde/oduvodn*/faktor*/kde se ~ ztratil*/kde ~ zmizel*/kde ~ vzal* ~ ztrat*/kam se ~ del*/
        kam ~ ~ podel*/cim vysvetl*/co je s/factors/account for/accounts for/what ~ moved/what moved/what ate/
        what s eating/what pushed/what pulled/what dragged/dragging/what hurt/what led/what explains/blame/culprit/
        responsible for/attribut*/due to what/went wrong
      - kde se vzal*/odkud se vzal*/odkud ~ prisel/where did ~ ~ come from + UP/DOWN/ztrat*/loss
      - >-
        how did you ~ reach/how did you ~ decide/how do you figure/how come/how so/jak jsi na to prisel/z ceho to plyne/
        z ceho ~ vyvozuj*/evidence + !TOPIC
      - >-
        vdecime/vdeci/zasluh*/prameni/plyne/vyplyva/odkud se bere/kde se bere/owe ~ to/thanks to what/stems/stem from/
        down to what/was it that + TOPIC + CHANGED
      - build up in/reason for
      - how did + get so/become so/end up/got so
      - holding ~ back/holds ~ back/held ~ back/co se pokazilo/co hybe/what grounds/co se podepsalo
      - kam/kde + utik*/odtek*/konci/mizi/ztraci/tece/tecou/leak* + TOPIC
      - co/what + zene/zenou/eroding/squeezing/hurting/killing/draining/pushing/pulling/weighing + TOPIC
  - advice:
      - >-
        doporuc/doporucte/doporucis/doporucite/doporucuj*/doporucil*/doporuceni/doporucit/porad/poradis/poradite/
        poradte/radu/rady/radis/tip/tipy/kroky/krok/priorit*/zamerit/soustredit/opatreni/advice/advise/recommend*/
        suggest*/tips/steps/focus/action*
      - >-
        co/what + delat/udelat/resit/podniknout/zmenit/zlepsit/napravit/opravit/fix/tackle/improve/should ~ do/can ~ do/
        to do + !kdyz/kdyby*
      - jak/how/kde/where/ways/way/cim/da se/lze/jde/slo by/muzeme/can we + TO_IMPROVE + !did/se podarilo/fast/quickly
      - >-
        co s tim/co ted/cim zacit/kde zacit/kde mam zacit/what now/where ~ start/nejvetsi problem*/biggest problem*/
        nejvic hori/main problem*
      - potrebuj*/chci/chceme/pomoz*/help + zlepsit/zvysit/snizit/zkratit/improve/reduce
      - pomuze/pomohl*/pomohou/prospel*/zabral*/would help/will help/helps + co/cim/what + !co s
      - >-
        napad/napady/navrh*/navrhn*/rada/rad/akcni plan*/co bys/co byste/kdybys/byt tebou/na mem miste/jak na to/paky/
        ukoly/ideas/idea for/to do list/action plan/would you do/would you change/if you were/in my shoes/
        anything we can/can be done/levers/quick wins/next move/remed*/options
      - cim/how + bychom/by/could/might + BETTER
      - jak + lip/lepe + TOPIC
      - da se/lze/muzeme/mame/jde + neco + delat/udelat/podniknout
      - prostor*/rezerv*/room/scope/potencial* + ke zlepseni/pro zlepseni/na zlepseni/to improve/for improvement
      - >-
        jak bys/jak byste/how would you/how could we/how might we/jak bychom mohli/jak by slo + !NUMBER + !spocit*/
        calculat*/popsal*/vysvetl*/describe/explain/hodnot*/zhodnot*/rate/assess/shrn*/summar*
      - jak na + TOPIC + !tom/to
      - kde + ubrat/pridat/skrtat/skrtnout/zabrat
      - needs attention/most urgent/nejnalehav*/nejpalciv*/recept na/navod*
      - co + zabere/zabira/funguje na/plati na
      - co dal/kudy/co s + !UP + !DOWN + !NUMBER + !udela/udelalo/provede + !stalo
      - pomoz*/help me with + TOPIC
  - swot:
      - >-
        swot/pozitiva/negativa/positives/negatives/bright spots/navrch/siln* ~ strank*/slab* ~ strank*/slabin*/
        prednost*/prilezitost*/hrozb*/plusy/v cem ~ dobri/strength*/weakness*/weak spots/weak points/opportunit*/threat*
      - >-
        co nam jde/co nejde/v cem ~ vynik*/v cem ~ zaostav*/klady/zapory/pro a proti/plusy a minusy/pros and cons/
        good and bad/good at/strong points/strong and weak/silna mista/slaba mista/silne a slabe
      - swot*
  - definition:
      - za zkratk*/zkratka/stand for/supposed to measure
      - >-
        co ~ znamen*/clarify/notion/idea of/capture/captures/sdeluje/schovava/pod nazvem/matter/matters/se ~ sleduje/
        osvetl*/po lopate/educate/on earth/the hell/the heck/znamena/co je to/co to je/co to ~ je/to je co/co jsou/
        co to jsou/co je vlastne/co se mysli/co ~ rozumi/co ~ predstavit/co ~ vyjadruj*/co ~ meri/co rika/co mi rika/
        co nam rika/co to rika/co ~ prozrad*/priblizi*/pribliz/oznacuje/refer to/refers to/indicate*/should i read/
        co ~ ukazuje/co ~ udava/o cem ~ vypovid*/k cemu/vysvetl*/objasn*/definic*/definuj/vyznam*/pojem/pojm*/zkratk*/
        lidsky/polopat*/jak ~ cist/jak ~ chapat/mean/means/meaning/meant/defin*/explain*/stand for/stands for/
        what is it/what s that/what is that/never heard/what does ~ ~ measure/what does ~ ~ tell/what does ~ ~ show/
        understand/plain english/simple terms/eli5 + !YEAR + !NUMBER + !model* rikaj*/modely/models/pravidla
      - co je/co presne je/co vlastne je/co jsou + TOPIC + !YEAR + !nas*/moje/co je s/co je za/pric*/duvod*
      - what is/what s/whats/what are/what exactly + TOPIC + !YEAR + !our/my/their/the/we/its/now
      - >-
        nerozum*/nechap*/netusim/nevim co/neznam/o cem je/o co jde/co ~ zac/k cemu/popis/popsat/laik*/laicky/jednoduse/
        princip*/smysl/myslenk*/interpret*/co si ~ pod/co je ~ za/describe/idea behind/concept/purpose/sort of thing/
        kind of thing/point of/layman*/plain words/in plain/like i m/the term/termin/terminu/terminem/rozumet/chapat/
        pouziva/slouzi/vyznam/good for/used for/no idea what/jargon + TOPIC/IT + !YEAR + !NUMBER + !CHANGED + !shrn*/
        summar*
      - >-
        v cem spociva/co obnasi/o cem ~ je/co se skryva/co je mysleno/slysim poprve/nikdy ~ neslys*/co to obnasi/oc jde/
        co to jako je/what ~ ~ about/wtf/huh/meaning of/in a sentence + TOPIC + !YEAR + !NUMBER + !what about +
        !how about
      - what s/what is + TOPIC + index for/ratio for/score for/model for/it for + !YEAR
      - TOPIC + je co/jsou co/co to/is what + !YEAR + !NUMBER + !udela*/provede
  - best:
      - >-
        nejlep*/nejlip/nejdel*/nejdyl/longest/max/nejvys*/nejvic*/
        nejvets*/nejsiln*/nejuspes*/nejziskov*/nejzdrav*/nejrychl*/nejlikvid*/nejvynos*/
        healthiest/largest/greatest/fastest/high point/time high/rekord*/nejtucn*/top out/topped/kulmin*/banner/vrchol*/
        maxim*/best/highest/strongest/peak*/most/biggest/record/top + kdy/rok*/roce/year/when/obdobi/point/ever/
        historick*/all time/SHORT_MESSAGE + !GOOD_OR_BAD
  - worst:
      - >-
        nejkrat*/shortest/nejhor*/nejhuben*/
        nejubo*/leanest/tightest/rock bottom/nejhur*/nejniz*/nejmen*/nejmin/nejslab*/nejbid*/
        nejmizer*/nejtez*/nejkrit*/nejpomal*/nejchud*/low point/time low/trough/toughest/slowest/hardest/minimu*/na dne/
        dno/worst/lowest/weakest/least/smallest/bottom*/poorest + !bottom line + kdy/rok*/roce/year/when/obdobi/point/
        ever/historick*/all time/SHORT_MESSAGE
      - GOOD_OR_BAD + nejvic*/nejvets*/nejvys*/nejhlub*/most/biggest/largest/deepest + kdy/rok*/year/when
  - compare:
      - >-
        porovn*/srovn*/oproti/proti/versus/vs/rozdil*/vedle sebe/mezirocne/mezirocni srovnani/mezirocni zmen*/contrast/
        lisi/lisil*/compar*/differ*/against/side by side/year on year/year over year/yoy + !SHARE
      - TWO_YEARS + !TOPIC
      - lepsi/horsi/lip/hur/vic/min/vyssi/nizsi/better/worse/higher/lower/more/less + nez/than + YEAR
      - co se ~ zmenilo/what ~ changed/co je noveho
      - TWO_YEARS + mezi/between/CHANGED/nez/than/nebo/or/x/k/ku/vuci
      - jak se ~ lisi*/posun*/stack* up/stacks/vuci lonsku/od lonska/since last year + YEAR
  - golden_rules:
      - zlat* ~ pravidla/zlat* ~ pravidel/zlat* ~ pravidl* + !bilancni pravidlo/pari/rustov*/rizik*
      - bilancn* pravidla/bilancnich pravid*/pravidla financovani/golden rule*/financing rules + !golden balance
      - pravidla/pravidel/rules + financ*/bilanc*/balance/zlat*/dodrz*/splnuj*/plnime
      - >-
        bilancn* pravidly/zlat* pravidly/bilancn* pravidlum/zlat* ~ pravidlech/pravidly financovani/balance sheet rules/
        rules of thumb/rules of financing
  - models: [ALL_MODELS + !TOPIC_MODEL]
  - structure:
      - >-
        struktur*/slozeni/vertikaln*/z ceho se sklad*/structure/composition/vertical/breakdown + rozvah*/balance sheet/
        ASSETS/pasiv*/analyz*/analysis
  - changes: [horizontaln*/horizontal]
  - data:
      - >-
        nacetl*/precetl*/nactena/nactene/prectene/jaka data/what did you read/what you read/ukaz ~ vykaz*/
        ukaz ~ rozvah*/ukaz ~ vysledovk*/show ~ statement*/show ~ balance sheet/nesedi/data notes + !TOPIC
  - indicators: [ukazatele/ukazatelu/indicators/ratios/kpi*/metrics/klicova cisla/key figures + !TOPIC]
  - unknown: [SOUGHT_ELSEWHERE]
  - statement: [TOPIC + NUMBER + je/jsou/byl*/cini*/mame/meli/is/are/was/were/have + !ASKING + !BELOW + !ABOVE]
  - value: [TOPIC]
  - summary:
      - >-
        jak ~ na tom/jak si ~ stoj*/jak si ~ ved*/jak se ~ dari*/jak ~ dopad*/jak ~ vypad*/zdrava/zdravi/zdravy/zdrave/
        status/kondic*/zhodno*/vsechno ok/vse ok/everything ok/financially sound/things stand/brief me/hodnocen*/shrn*/
        souhrn*/diagnoz*/verdikt*/celkov*/rozbor*/analyz*/situac*/stav/v poradku/v pohode/prehled*/nazor/rikas/myslis/
        how are we/how is ~ doing/how are ~ doing/how s ~ doing/how did we do/health*/overall/overview/summar*/
        big picture/verdict/diagnos*/assess*/shape/doing ok/doing well/nutshell/analy*
      - >-
        v kostce/ve zkratce/v par vetach/strucne/dari se/jak nam to jde/jak to jde/jak ~ slape/hlavni zavery/to hlavni/
        to podstatne/nejdulezitejsi/obrazek o/posud*/proklepn*/mrkni/koukni/takeaways/highlights/tl dr/tldr/rundown/
        gist/in short/how are things/how s business/check up/checkup/state of/your take/your opinion/impression/review/
        evaluate
      - co z ~ ~ vyplyva/co z toho plyne/co ~ vycist/co ~ vidis/co na to rikas/make of
  - help: [pomoc*/napoved*/co umis/co dokazes/jak to funguje/help/what can you/how does this work]
  - start: [ahoj/cau/dobry den/zdravim/hello/hi/hey]
  - thanks: [dik*/dekuj*/thanks/thank/thx/super/ok/dobre/great]

# What a setting sets. The first that fits is taken, and the sectors come last.
settings:
  legal_form=as: [akciov*/a s/joint stock/plc]
  legal_form=sro: [sro/s r o/eserock*/rucenim/limited/ltd/llc]
  ebit=operating_result: [ebit* + provozn*/operating, jako/as + provozn* vysled*/operating result]
  ebit=ebt_plus_interest: [ebit + INTEREST]
  provisions=excluded:
    - rezerv*/provisions + nezahrn*/nepocit*/nezapocit*/nedavej*/neber*/vynech*/vyrad*/bez/exclud*/leave ~ out/don t/not
  provisions=included: [rezerv*/provisions + zahrn*/pocitej/zapocit*/pridej/ber/berte/includ*/count/treat]
  long_term_receivables=excluded:
    - dlouhodob* pohled*/long term receivables + nezahrn*/nepocit*/nezapocit*/vynech*/bez/exclud*/leave ~ out/don t/not
  long_term_receivables=included: [dlouhodob* pohled*/long term receivables + zahrn*/pocitej/zapocit*/includ*/count]
  turnover=revenues: [obrat*/turnover + vynosu/vynosy/revenues]
  turnover=sales: [obrat*/turnover + trzeb/trzby/sales]
  altman_equity=share_capital: [altman* + zakladn* kapital*/share capital]
  altman_equity=book: [altman* + EQUITY]
  reader=customer:
    - odberatel*/zakazni*/customer*/client/kupujici/od nas ~ odebir*/od nas ~ kupuj*/od nas ~ nakupuj*/jim dodav*/we sell to
  reader=supplier: [dodavatel*/subdodav*/supplier*/vendor*/we buy from/od ~ ~ nakupujem*/od ~ ~ odebiram*]
  reader=owner: [moje firma/nase firma/vlastni firma/my company/our company/my own/klient*]

# Words that carry no request. Any other word that no pattern knows makes a reading less sure.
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

# Ordinary words, which are neither typos nor signs of a foreign subject.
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
