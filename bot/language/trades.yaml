# How people name a kind of business, and a sector by its CZ-NACE number or OKEČ letter. The patterns are those of
# vocabulary.yaml. The first that fits wins, so narrow trades stand before wide ones.
kinds:
  dormant: spici/spi/neaktivn*/necinn*/nepodnik*/bez cinnosti/nic nedela/dormant/inactive/shell/not trading
  holding: holding*/materska spolecnost/materska firma/parent company
  landlord:
    - pronajimatel*/landlord*/cinzak*/cinzovni*
    - pronajim*/pronajm*/pronajem/let/rent out/letting + byt*/nemovit*/kancelar*/hal*/dum/domy/domu/budov*/prostor*/sklady/areal*/flat*/apartment*/propert*/office*/building*
  contractor: zakazkov*/na zakazku/contractor*/to order
  trader: obchodni firm*/obchodnik*/jsme obchod/preprodav*/trader*/trading company
  manufacturer: vyrobni/vyrobce/jsme vyroba/manufacturer*
  services: ve sluzbach/sluzby/service business/service company/services
sectors:
  "479": eshop*/e shop*/internetov* obchod*/prodav* online/prodav* pres internet/online shop/online store/e commerce/ecommerce
  "452": autoservis*/autodiln*/pneuservis*/opravujeme auta/garage/car repair
  "45": autosalon*/autobazar*/prodavame auta/car dealer*
  "46": velkoobchod*/distribu*/wholesale*
  "47": maloobchod*/prodejn*/kram*/lekarn*/retail*
  "62":
    - softwar*/programator*/programuj*/vyvojar*/ajtac*/ajtak*/informacni* technolog*/aplikac*/weby/webov*/saas/apps/websites
    - it firm*/it sluzb*/it spolecnost*/v it/do it/jsme it/obor ~ it/it compan*/it services/in it/it business*/it consult*
  "63": hosting*/datove centrum/data centre
  "61": telekom*/telecom*/poskytovatel internetu
  "68":
    - realit*/nemovitost*/cinzak*/cinzovni*/pronajimatel*/real estate/property/landlord*
    - pronajim*/pronajm*/pronajem/let/rent out/letting + byt*/kancelar*/hal*/dum/domy/domu/budov*/prostor*/sklady/areal*/flat*/apartment*/office*/building*
  "56": restaur*/hospod/hospoda/hospodu/hospody/hospodam*/hospodsk*/kavarn*/bistr*/bar/gastr*/jideln*/catering*/pizzer*/pohostin*/pub/cafe
  "55": hotel*/penzion*/kemp*/ubytov*/guest house/accommodation
  "29": automobil*/automotive/autodil*/dopravn* prostred*
  "42": stavime silnice/dopravni stavby/inzenyrsk* stav*/civil engineering
  "52": spedic*/logisti*/skladovani/warehous*/forwarding
  "53": kuryr*/courier*
  "49": doprav*/autodoprav*/kamion*/taxi*/transport*/haulage/haulier*/trucking
  "23": stavebn* hmot*/sklar*/betonar*/keramik*/cihel*/building materials/glass*
  "43": remesl*/instalater*/elektrikar*/elektroinstal*/pokryvac*/topenar*/zednik*/zednic*/zemni prace/plumb*/electrician*/roofer*
  "41": stavime domy/developersk*/pozemni stavby/housebuilder*
  F: staveb*/stavar*/stavby/stavime/stavarin*/construction/builder*
  "01": zemedel*/farm/farma/farmu/farmar*/statek/pestujem*/chovame/vinar*/farming/agricultur*
  "02": lesni*/forestry
  "03": rybol*/rybar*/fishing/fishery
  "08": kamenolom*/piskovn*/quarry
  C: tezb*/tezeb*/dobyvan*/mining
  "11": pivovar*/lihovar*/mostarn*/napoj*/brewery
  "10": potravinar*/vyrabime potraviny/pekar*/reznic*/mlekar*/cukrar*/food/bakery
  "15": kozen*/kozedel*/kozeluz*/obuv*/leather/shoe*/footwear
  "14": odev*/sijeme/clothing
  "13": textil*
  "31": nabyt*/truhlar*/furniture/joinery
  "16": drev*/pila/pilu/wood*/sawmill
  "18": polygraf*/tiskar*/printing
  "17": papir*/paper
  "21": farmaceut*/pharma*
  "20": chemi*
  "22": plast*/gumar*/lisovn*/vstrikovn*/rubber
  "24": hutn*/slevar*/foundry/steel
  "25": kovo*/kovu/galvan*/zamecni*/obrab*/obrobn*/nastrojar*/metal*
  "33": servis stroju/opravujeme stroje
  "28": strojir*/stroju/vyrabime stroje/machinery/engineering
  "26": elektronik*/electronic*
  "27": elektro*/rozvadec*/electrical
  "35": energetik*/elektrarn*/teplar*/fotovolta*/utilit*/energy
  "36": vodaren*/vodarn*
  "38": odpad*/recykl*/recycl*/waste
  "58": nakladatel*/vydavatel*/publish*
  "59": filmov*/film production
  "66": financni porad*/makler*/insurance broker*
  "69": ucetni firm*/ucetni kancelar*/delame ucetnictvi/vedeme ucetnictvi/advokat*/pravni kancelar/danov* porad*/auditor*/law firm/accounting firm
  "70": poraden*/konzult*/consult*
  "71": architek*/projekcn*/projektant*/geodet*/architect*
  "72": vyzkum*/research
  "73": reklam*/marketing*/advertising
  "74": preklad*/grafick*/fotograf*/design studio
  "75": veterin*/vet
  "77": pujcovn*
  "78": personalni agentur*/agentur* prace/recruitment
  "79": cestovk*/cestovni/travel agen*
  "80": ostrah*/bezpecnostni agentur*/security
  "81": uklid*/zahradni*/cleaning
  "85": skol*/jazykovk*/autoskol*/vzdelav*/school/education
  "86": ordinac*/klinik*/zubar*/zubni/lekar*/zdravotni*/clinic/dentist*
  "87": domov pro seniory/care home
  "93": fitness*/fitko/posilovn*/sportovn*/fotbal*/hokej*/gym/sports club/football
  "96": kadern*/kosmetick*/pradeln*/pohrebn*/hairdress*
  G: obchod*/prodavame zbozi/trade/trading/trader*/shop
  D: vyrob*/vyrabime/prumysl*/manufactur*
  all: cela ekonomika/zadny obor/jiny obor/whole economy/no sector
