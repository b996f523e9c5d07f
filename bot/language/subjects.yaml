# The words without which a scenario is never taken to be about an event of engine/data/events.yaml.
# The pattern language is described in vocabulary.yaml. Where none fits, the bot asks.

# The first that fits decides. `rent` and `supplier_prices` depend on the company, and `unknown` is always asked about.
plain:
  unknown:
    - korun*/eur/euro/eura/eurem/dolar*/kurz*/crown/koruna/dollar/currency/exchange rate + oslab*/posil*/zpevn*/weaken*/strengthen*/kurz*/exchange rate
    - inflac*/inflation/dph/vat/cla/clo/tariff*/sazb* dan*/tax rate
    - DIVIDEND + dcery/dcerky/dcerine/subsidiar* + DOWN/UP/vypad*/prestan*/stop*
    - DIVIDEND + od dcer*/z dcer*/prijat*/prijim*/dostan*/dostav*/from ~ subsidiar*/receive* + DOWN/UP/vypad*
  forgive_owner_loan:
    - odpustim/odpustit/odpustil*/prominu + firme/spolecnosti/ji
    - odpust*/promin*/forgiv*/waive*/vzda* se/se vzda* + DEBT/LOAN/pohledav* + !CUSTOMERS
  capitalise_owner_loan:
    - kapitaliz*/kapitalis*/capitalis*/capitaliz*/zapoct* + DEBT/LOAN/pohledav* + !bank*
    - pujck*/pujcek/zapujck*/owner* loan/shareholder loan/my loan + kapital*/capital/equity/priplat* + preved*/prevest/prevod*/premen*/preklop*/zmen*/udel*/convert*/turn*/swap* + !bank*
  repay_owner_loan:
    - si ~ vrat*/vrat* si/si ~ splat*/splat* si/si ~ zpatky/si ~ zpet/pay myself back/repay myself + LOAN/zapujck*
    - vrat*/REPAY + LOAN/zapujck* + spolecnik*/spolecnic*/majitel*/sobe/svou/svoji/owner*/shareholder* + !bank*/vloz*/vklad*/inject*/put in/daj*/da
    - vratim*/vratit/vratil*/splatim*/splatit/repay/pay back + spolecnikovi/spolecnikum/majiteli/majitelum/sobe/the owner*/the shareholder* + !bank*
  bad_debt:
    - nezaplat*/neuhrad*/nedoplat*/nedobytn*/nevymuz*/nevymoz*/nedostan* zaplac*/bad debt*/default*/t pay/never pay*/not pay/t get paid + !SUPPLIERS/DIVIDEND/TAX
    - CUSTOMERS/investor* + zkrach*/krachn*/zbankrot*/insolvenc*/konkur*/padne/bust/bankrupt* + !SALES/SHARE
    - odepis*/odeps*/write off/written off/prijd* o/prisl* o/prisel o/nedostan*/lose + RECEIVABLES/faktur*/invoice*
  write_off_stock:
    - odepis*/odeps*/odpis/vyhod*/zlikviduj*/write off/write down/scrap + STOCK
  sell_stock:
    - vyprod*/rozprod*/odprod*/sell off/clear out + STOCK + !_ dn*/_ day*
  price_change:
    - sazb*/rate/rates + za kilometr/za km/za hodinu/hodinov*/per km/per hour/hourly/daily rate/day rate
  payable_days_change:
    - budu platit/budeme platit/budem platit/bych platil*/kdybych platil*/bychom platili/kdybychom platili/platime/platim/zaplatim*/we pay/i pay + _ dn*/_ day*/_ tydn*/_ week*/o mesic/o tyden + !LOAN
    - SUPPLIERS/zavazk*/payable* + _ dn*/_ den*/_ day*/_ tydn*/_ week*/o mesic/o tyden/a month later/a week
  inventory_days_change:
    - STOCK + _ dn*/_ den*/_ day*/_ tydn*/_ week*/o mesic/o tyden
  receivable_days_change:
    - CUSTOMERS/RECEIVABLES/splatnost*/PAY/inkas*/faktur* + _ dn*/_ den*/_ day*/_ tydn*/_ week*/o mesic/o tyden/a month later/a month sooner + !LOAN
  collect_receivables:
    - CUSTOMERS + PAY/cough up/vrat* + owe/owed/dluzi/dluzne
  interest_rate_change:
    - urok/uroky/uroku/urokov*/sazb*/pribor*/repo/interest/rates + UP/DOWN/zmen*/bude/budou/fixac*/refix*/go/goes + !vezm*/vzal*/pujcim*/pujcil*/take/took/borrow*/REPAY/kryti/cover*/nov* uver*/new loan
    - fixac*/refix* + _
    - hypotek*/uver/uvery/mortgage/loans + zdraz*/podraz*/zlevn*/dearer/cheaper
  lease: [leasing*/lizing*/leasu/operak*/lease/leased/leasem + !PRICES]
  sell_asset:
    - prodam/prodame/prodal*/prodat/prodaj*/proda/odprod*/zbav*/prodej/prodejem/sell/sold/selling + EQUIPMENT/majet*/asset*/one flat/a flat/apartment* + !STOCK/o _/by _/vic/min/more/fewer
  buy_asset_on_loan:
    - BUY + na uver/na splatky/na dluh/na hypotek*/z uveru/on credit/with a loan/on a loan/on finance
  hire:
    - prijm*/prijal*/prijmout/naber*/nabr*/najm*/najal*/zamestnam*/vezm*/vzal*/vzit/priber*/hire*/hiring/take on/recruit* + PERSON + !LOAN/DIVIDEND/najmu/najmy/SHARE/_ procent*
    - propust*/vyhod*/lay off/fire/sack/let go + PERSON + !SHARE/polovin*/tretin*/ctvrtin*/petin*/desetin*
    - dalsi*/nov*/another/new/extra + PERSON + za _/po _/at _/for _ + !LOAN
  sales_change:
    - prazdn*/neobsazen*/obsazen*/vacan*/empty/occupancy/navstevnost*/footfall + !ucet/uctu/STOCK
    - prijde/prijdou/prisl*/chodi*/dorazi*/ubyde/ubude/pribyde/pribude + lidi/hostu/zakazniku/navstevniku + min/mene/vic/vice/ubyde/ubude/pribyde/pribude
    - hoste/hostu/hosty/guests/najemnik*/najemnic*/tenant*/visitors + DOWN/vic/vice/more/leave* + !PRICES/najem/najmy/najemn*ho/rent/rents
    - rust o _/rustu o _/rust _/growth of _/poros*/vyros*/rostli/porostem*/we grow/business grows + !COSTS/STAFF/MATERIAL/STOCK/RECEIVABLES/PRICES/DEBT/LOAN/INTEREST/najem/najmy/ASSETS/MATERIAL
  rent:
    - najem/najmu/najmy/najemne/najemneho/najmech/pronajem/pronajmu/cinz*/rent/rents
    - najemnikum + zved*/zvys*/zdraz*/sniz*
    - kancelar*/provozovn*/prostory/office/premises + zdraz*/podraz*/zlevn*/dearer + PER_MONTH
  goods_cost_change:
    - nakup* zbozi/nakupk*/cen* zbozi/naklad* na ~ zbozi/zbozi zdrazi/zbozi podrazi/zdrazi zbozi/podrazi zbozi/cost of goods/cogs + !prodejn*/selling
  supplier_prices:
    - SUPPLIERS + PRICES/podraz*/draz*/dearer/cheaper/charge* + !MATERIAL
    - nakupn* cen*/purchase price*/buying price*/nakup* levnej*/nakup* draz* + !MATERIAL
  services_cost_change:
    - marketing*/reklam*/advertis*/ads/subk*/subdodav*/subcontract*/outsourc*/mytn*/myto/naklad* na sluzby/za sluzby/sluzby zdrazi/sluzby podrazi/zdrazi sluzby/cost of services/poradens*/udrzb*/maintenance/pojistk*
  material_cost_change:
    - naft*/benzin*/pohonn*/phm/diesel/petrol/potravin*/ocel*/drev*/mouk*/maso/masa/ingredien*/steel/timber/teplo/tepla + !BUY/STOCK/SALES/LOAN/nase ceny/zdrazim*

# Among those that fit, the classifier chooses.
likely:
  refinance:
    - refinanc*/prefinanc*/restruktur*/term out/konsolid*
    - SHORT + LONG + LOAN/DEBT
    - prodlouz*/extend*/rozloz*/stretch* + splatnost*/maturity/LOAN/DEBT
    - preved*/prevest/prevod*/premen*/preklop*/predel*/convert*/swap*/move/shift/roll*/switch* + LONG
  replace_debt_with_capital:
    - OWNERS/vloz*/vklad*/ze sveho/inject*/put in/kapital*/capital/equity + REPAY/DEBT/LOAN
  pay_suppliers: [SUPPLIERS + PAY/REPAY/vyrovn*/clear/settle/posl*/DOWN, PAY + faktur*/bills/payables/zavazk*]
  repay_loan: [REPAY, DOWN + LOAN/DEBT, vrat*/posl* + BANK, vrat*/zbav*/zaplat*/umaz*/clear/return + LOAN/DEBT]
  add_capital:
    - vloz*/vklad*/prilij*/prili*/nalij*/nalit/nasyp*/priplat*/dokapitaliz*/inject*/put in/puts in/put ~ into/contribut*
    - UP/add*/raise* + kapital*/capital/equity
    - OWNERS + daj*/da/dal*/prines*/invest*/posl*/add*/prid*/put*/prihod*/chip* in/vstoup*
    - prisyp*/dosyp*/dolij*/dolit/napump*/z vlastni kapsy/ze sveho/recapitali*/top up/stump*/fresh capital/new capital/fresh equity/new equity/nov* kapital*
    - dam/dame/dat/poslu/put/invest + do firmy/into the company/into the business/in the business
  take_short_loan: [kontokorent*/overdraft*/revolv*/preklen*/bridg*, SHORT/provozn*/short + LOAN, LOAN + _ mesic*/_ month*/par mesic*/pul roku]
  take_loan: [LOAN, BANK + _]
  pay_dividend: [DIVIDEND, vyberu/vyberou/vybereme/vybrat/rozdel*/vezm* + si/OWNERS]
  sell_stock: [STOCK]
  collect_receivables:
    - RECEIVABLES/vymo*/vymah*/inkas*/collect*/zinkas*/faktoring*/factoring/vymuz*
    - CUSTOMERS/faktur*/invoices + PAY/vyber*/vybr*/dostan*/doplat*/poslou/proplat*/chase*
  buy_asset: [BUY, EQUIPMENT + !DOWN/PRICES/draz*/stal*]
  material_cost_change: [MATERIAL/naft*/benzin*/pohonn*/phm/diesel/petrol/potravin*/ocel*/drev*/mouk*/maso/masa/ingredien*/steel/timber/teplo/tepla]
  wage_change: [STAFF/PERSON/propust*/lay off/pridam*/pridat/pridal*]
  price_change: [PRICES/cheaper/dearer/charge*/draz*/levnej*/sazb*/hodinovk*]
  cost_change: [COSTS/na provozu/economi*/sluzb*]
  sales_change: [SALES/CUSTOMERS/objem*/volume*/kontrakt*/contract/business/trh/demand/vyrob*/byznys*]
