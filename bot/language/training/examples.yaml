# Model-written examples for the network, beside those in questions.jsonl: a kind, perhaps a topic, and
# messages parted by "|". Their words count as well spelt, so no typos here.
# After a change, run `python -m bot.language.train`.
value: >-
  jak jsme na tom s likviditou | kolik dluzime bance | How is our liquidity? | What do we owe the bank? | jak to vypadá
  se zásobami | zajímala by mě výše rezerv | máme nějaké úvěry? | jsme v zisku? | are we making money | tell me the
  equity | is our debt ratio ok? | je naše marže v pořádku? | kolik jsme vydělali | máme dost peněz? | jak se vyvíjely
  tržby | kolik máme zaměstnanců? | kolik je po splatnosti? | what is our ROE | kolik jsme vyplatili na dividendách
why: >-
  proč klesl zisk? | proč to říkáš? | why do you say that | co za tím je | čím to bylo | z čeho tak usuzuješ | what
  makes you think so | co zavinilo ztrátu | co nám kazí marži | what is dragging down ROE | kam se poděly peníze | how
  did we end up with a loss | what led to the higher debt | jak to, že máme tolik zásob | vysvětli ten propad tržeb |
  odkud se vzal ten nárůst nákladů | what is behind the weak liquidity | rozeber mi změnu zisku | co stojí za poklesem
  marže | čím to, že rostou náklady | z čeho pramení ta ztráta | co vyhnalo zásoby nahoru | kvůli čemu spadla likvidita
  | co se podepsalo na horším zisku | kde se bere tak vysoký dluh | co se stalo s tržbami v roce 2004 | co nám ukrojilo
  ze zisku | jak vysvětlíš slabší ROE | kde jsme přišli o peníze | co se pokazilo | jak došlo k tomu propadu cash flow |
  nechápu, že máme míň peněz než loni | co mělo největší vliv na zisk | odkud ten skok v pohledávkách | zajímá mě, co
  vedlo k růstu úvěrů | co hýbe naší rentabilitou | jak se stalo, že jsme ve ztrátě | rozlož mi pokles ROA na příčiny |
  what sank our margin | what triggered the jump in costs | how did receivables get so high | what contributed most to
  the profit change | where has all the cash gone | explain the drop in sales | what is holding ROA back | help me
  understand the fall in equity | what's the story with the rising debt | what lies behind the better result | who or
  what is to blame for the loss | unpack the change in EBITDA | what knocked liquidity down | what gives with the
  inventory spike | na čem ten závěr stavíš | z čeho to vyvozuješ | o co se opíráš | jak víš, že je to špatné | what's
  your reasoning | on what grounds | back that up | how did you reach that verdict | co má na svědomí nižší zisk | čím
  je daný ten pokles | z jakých příčin vzrostly náklady | co se skrývá za růstem dluhu | co přispělo ke zlepšení marže |
  jak si mám vyložit propad likvidity | odkud pramení nárůst pohledávek | pověz mi, co rozhodlo o výsledku | co
  způsobuje tak nízké ROE | díky čemu stoupl zisk | co nám zkazilo cash flow | co nejvíc zahýbalo s tržbami | kvůli čemu
  máme tolik dluhů | co ten skok vysvětluje | kde je zakopaný pes s tou marží | jakto že ubylo peněz | dej mi důvody
  poklesu EBITDA | co udělalo ten rozdíl v zisku | proč tak málo | a čím to | what accounts for the lower margin |
  what's responsible for the rise in debt | what brought equity down | tell me what went wrong with profit | what
  fuelled the growth in sales | where did the improvement in ROA come from | what's weighing on liquidity | root cause
  of the loss | which items drove costs up | how is it that cash fell | what's the explanation for that | decompose the
  change in ROE | for what reason did stock rise | what made the ratio worse | trace the profit decline to its causes
advice: >-
  co mám řešit první? | jak zlepšit cash flow? | What should I fix first? | co s tím | kde můžeme ušetřit | jak z toho
  ven | na čem zapracovat | co by zvedlo marži | jak se zbavit dluhů | what would lift ROE | how do we free up cash |
  where should I start | give me three things to do | jak dostat peníze od zákazníků dřív | co navrhuješ | máš nějaký
  nápad na vyšší zisk | how to avoid bankruptcy | jak předejít krachu | potřebuju zvednout likviditu | help me get the
  debt down | jak nakopnout prodej | co podniknout s vysokými zásobami | jak bys řešil ty dluhy | kudy k vyšší marži |
  čím začít, abychom byli zdravější | co udělat pro lepší likviditu | existuje způsob, jak zkrátit inkaso | jak se
  dostat ze ztráty | kde ubrat náklady | na co si dát pozor a co změnit | co je teď nejnaléhavější | jak zatočit s
  neplatiči | poraď, jak ulevit cash flow | kde máme největší rezervy | jak firmu ozdravit | co bys mi poradil s ROE |
  dej mi návod na snížení zadluženosti | máš recept na vyšší zisk | jak na pohledávky | jak vylepšit čísla pro banku |
  co by firmě nejvíc prospělo | co mám říct vedení, ať udělá | jaké máme možnosti zvýšit rentabilitu | what levers do we
  have on margin | any way to speed up collections | how might we cut the debt | what's the most urgent thing | what
  needs attention first | how can I get customers to pay sooner | what would you tackle | best way to raise ROE | give
  me a plan for liquidity | where can we trim costs | what's the cure for weak cash flow | how do we dig ourselves out |
  what should management prioritise | I want higher profit, where do I begin | how do we get stock moving faster | what
  next steps do you suggest | co s tou zadlužeností uděláme | jakou cestou zvednout rentabilitu | kde bych měl zabrat |
  co by se mělo změnit | jak z téhle situace vybruslit | co bys na mém místě udělal jako první | jaká opatření navrhuješ
  na zásoby | dá se nějak pomoct likviditě | jak docílit vyšší marže | jak uvolnit peníze z pohledávek | co můžu udělat
  hned zítra | co nás nejvíc pálí a jak to řešit | kudy ven ze ztráty | chtělo by to lepší cash flow, co s tím | jak se
  připravit na horší časy | na co se mám vrhnout | co dál | jak přestat prodělávat | jak postupovat při snižování dluhu
  | pomoz mi s likviditou | what's your prescription | how should we respond to falling sales | what ought we to do
  about receivables | suggest ways to lift profit | where's the low-hanging fruit | how can this be turned around | is
  there a fix for the high debt | what would make the biggest difference | how do I make the firm more liquid | what
  moves would help our Z-score | top priorities please | how to stop losing money
definition: >-
  co je EBITDA | What is EBITDA? | co si mám představit pod pojmem likvidita | nevím, co je goodwill | ROCE, to je co? |
  vysvětli mi laicky pracovní kapitál | explain ROA like I am five | what does the quick ratio tell me | k čemu slouží
  úrokové krytí | what is meant by accruals | co měří Tafflerův model | define gearing | co přesně je běžná likvidita |
  co se myslí čistým dluhem | jak chápat ukazatel ROA | přelož mi EBITDA do lidštiny | co vyjadřuje doba obratu zásob |
  k čemu mi je znát ROCE | co se skrývá za zkratkou EVA | pracovní kapitál, to slyším poprvé | co je vlastně zač ten
  Altman | na co je index IN05 | jaký je smysl pari pravidla | vysvětli finanční páku na příkladu | účetní mluví o
  rezervách, o co jde | o čem vypovídá úrokové krytí | co se označuje jako oběžná aktiva | co mi prozradí obrat aktiv |
  přibliž mi pojem přidaná hodnota | jak číst Kralickův test | ebitda??? co to je | what's gearing when it's at home | I
  don't get what ROCE is | what is the point of the cash ratio | break down the term working capital for a beginner |
  what does a Z-score indicate | remind me what EBIT is | how should I read interest cover | tell me about the concept
  of EVA | goodwill in layman's terms | what exactly are provisions | what is the IN95 index for | what does DSO refer
  to | co to vůbec je ta likvidita | co přesně znamená ROCE | můžeš mi říct, co je čistý dluh | jak bys vysvětlil EBITDA
  babičce | nemám tušení, co je EVA | co se schovává pod názvem cizí zdroje | k čemu se hodí doba obratu | co ten
  ukazatel měří | proč se vůbec sleduje ROA | jaký význam má úrokové krytí | co nám sděluje index bonity | v čem spočívá
  pari pravidlo | co je podstatou Tafflerova modelu | ve zkratce, co je goodwill | co si mám vzít z pojmu finanční páka
  | what do people mean by liquidity | give me a definition of equity | what's EBIT supposed to tell me | in simple
  words, what is ROA | why does the quick ratio matter | what is a payout ratio | I'm not an accountant, what are
  accruals | what does the cash cycle capture | can you clarify the notion of net debt | what's the idea of the Z-score
formula: >-
  jak se počítá ROE | z čeho počítáš čistý dluh | co všechno je v EBITDA | ukaž postup výpočtu likvidity | how do you
  work out ROA | what do you divide by what in the quick ratio | jak jsi došel k číslu ROCE | show your workings for the
  Altman score | co do toho zahrnuješ | which items make up net debt | jakým způsobem se určí ROA | z jakých položek se
  skládá čistý dluh | co je v čitateli a co ve jmenovateli ROE | rozepiš mi výpočet EBITDA | podle jakého vztahu počítáš
  likviditu | jak ti vyšla ta marže | jaká čísla jsi dosadil do Altmana | jak bych si ROCE spočítal ručně | z čeho
  vychází výpočet IN05 | počítáš do likvidity i zásoby? | jak se dojde k pracovnímu kapitálu | jak je definován výpočet
  doby obratu | co se čím dělí u zadluženosti | jaké koeficienty má Taffler | how is EVA put together | what's the maths
  for interest cover | spell out the calculation of net debt | how do you get to EBITDA | what goes on top and bottom of
  ROA | which numbers feed the Z-score | how would I compute the quick ratio by hand | walk me through computing ROE |
  what is the cash cycle built from | how is that figure obtained | jak přesně k tomu ROE dojdeš | napiš mi rovnici pro
  likviditu | z jakých čísel je spočítaná marže | ukaž mi mezikroky u EVA | jakou definici EBITu používáš ve výpočtu |
  co odečítáš u čistého dluhu | počítáš ROA z EBITu, nebo z čistého zisku | jak vzniklo to číslo u zadluženosti | jak se
  to vypočte | chci vidět výpočet s čísly | čím se dělí zisk u ROE | jak je ten index sestavený | which figures do you
  plug into ROCE | show the calculation behind the margin | how exactly do you derive EBITDA | what's the recipe for the
  Z-score | what are the terms of IN05 | break down the computation of DSO | do you use average or closing equity in ROE
source: >-
  odkud máš zásoby? | Where did inventories come from? | kde to ve výkazu najdu | ze kterého řádku bereš tržby | na
  které straně je vlastní kapitál | where can I check the cash figure | which row did you use for sales | dolož mi to
  číslo | kde jsi přišel na ty odpisy | show me where the equity number is in the file | kde jsi sebral to číslo u tržeb
  | z jaké tabulky máš zisk | kde v závěrce jsou odpisy | ukaž mi, kde to stojí | pod jakým označením najdu zásoby v
  rozvaze | z kterého souboru je vlastní kapitál | kde si můžu zkontrolovat pohledávky | je to číslo z rozvahy, nebo z
  výsledovky | na kterém listu jsou úvěry | odkud čerpáš mzdy | ten údaj o penězích máš odkud | kde je to napsané |
  where does the sales number appear | which statement did you take equity from | trace the inventory figure for me |
  what's your source for the debt | where in my upload is that | how can I verify the profit figure | which document has
  the receivables | cite the line for depreciation | where was that number pulled from | ze které části výkazu jsou
  peníze | na jakém řádku rozvahy jsou zásoby | kdes to vyčetl | jak víš, kolik máme úvěrů | odkud jsou ta data o mzdách
  | kde to mám v závěrce hledat | ukaž mi podklad pro ten zisk | z jakého místa v PDF jsou tržby | dá se to číslo někde
  dohledat | which page has the equity figure | where exactly is that in the statements | what row is cash on | how do
  you know our debt is that much | show me the original line for sales | is that from the balance sheet or the P&L |
  where did you pick up the tax number
chart: >-
  ukaž graf | Chart sales | ukaž graf tržeb | nakresli vývoj zisku | chci to vidět graficky | dej zásoby do obrázku |
  plot it | can I get a visual of the debt | sloupcový graf nákladů | hoď mi tržby do grafu | vykresli zadluženost po
  letech | chtěl bych vidět křivku zisku | znázorni likviditu | uděláš z toho obrázek? | šlo by to nakreslit | ukaž to
  vizuálně | časová osa ROE v grafu | graph the margin | draw cash over time | can I have that as a picture | bar chart
  of costs | visualise our debt | show a trend line for equity | sketch how sales moved
compare: >-
  Porovnej 2022 a 2023 | Compare 2022 and 2023 | co se změnilo od loňska | jsme na tom líp než loni? | letos versus loni
  | how does this year stack up against last year | are sales higher than in 2004 | jak se liší zisk 2003 a 2005 | jak
  se posunul zisk od roku 2003 do 2005 | 2004 proti 2006 | o kolik se liší tržby letos a loni | byl rok 2005 lepší než
  2004 | postav vedle sebe poslední dva roky | co je letos jinak než loni | polepšili jsme si oproti loňsku | máme letos
  víc zásob než předloni | rozdíl v dluhu mezi 2002 a 2006 | put 2003 next to 2005 | was profit better in 2004 or 2005 |
  how far did equity move between 2002 and 2004 | this year vs last | contrast 2005 with 2006 | what is different from
  last year | did margins improve on last year | jak se změnily zásoby mezi 2003 a 2005 | srovnej letošek s předloňskem
  | kde je největší rozdíl proti loňsku | o kolik jsme si pohoršili od roku 2004 | 2005 vs 2006 zisk | jsou letošní
  náklady vyšší než loňské | how did 2005 differ from 2004 | profit this year relative to last | are we better off than
  two years ago | sales 2003 against 2006
compare_sector: >-
  jak si stojíme proti konkurenci | je taková marže v oboru běžná? | jsme nad průměrem odvětví? | how do we stack up
  against peers | is that typical for firms like ours | mají ostatní firmy taky tolik dluhů | benchmark our ROE | jak
  jsme na tom ve srovnání s oborem | je naše likvidita v branži obvyklá | vyděláváme víc než konkurence | jaký je
  oborový průměr ROE | nezaostáváme za ostatními firmami | kde stojíme v rámci odvětví | mají to podobné podniky stejně
  | je to na náš obor hodně | jsme lepší než průměrná firma | are we above the industry norm | what do similar
  businesses earn | is our margin in line with the sector | how do we rank among competitors | is that normal for a
  manufacturer | do others in our field carry this much stock
compare_companies: >-
  která z mých firem je zdravější | srovnej obě společnosti | which of the two is safer | rank my companies by profit |
  kdo z nich má lepší likviditu | how does the other company compare | postav ty firmy proti sobě | která z těch dvou je
  na tom líp | porovnej mi nahrané firmy mezi sebou | kdo má vyšší zisk, my nebo ta druhá | seřaď klienty podle
  zadluženosti | jak si vede první firma vůči druhé | dej obě společnosti do jedné tabulky | který z mých podniků je
  nejziskovější | which of my businesses has more cash | line up both companies | company A versus company B | who is
  stronger of the two | how do my two firms differ
forecast: >-
  jaký bude zisk příští rok | kam směřují tržby | co nás čeká za rok | když to půjde takhle dál, kde bude zadluženost |
  where will cash be in a year | odhadni vývoj marže | what can we expect next year | extend the sales trend | jak to
  bude vypadat napřesrok | kolik vyděláme příští rok | kam to s dluhem spěje | jaké tržby můžeme čekat | co nás čeká v
  roce 2007 | prodluž trend zisku | jak se bude vyvíjet likvidita | tipni si obrat na další rok | porosteme i dál? | kde
  budeme za dva roky | jaké máme vyhlídky | what will sales be next year | where is profit heading | project equity
  forward | what does the future hold | if trends hold, what's our margin in 2007 | give me an estimate for the coming
  year | will revenue keep growing | jak dopadneme příští rok | co čekat od zisku | kde bude vlastní kapitál za rok |
  jak to půjde dál s tržbami | zkus odhadnout příští rok | bude zadluženost dál růst | what's the trajectory for cash |
  how will next year turn out | best guess for next year's profit | where are we going to be in 2007
best: >-
  kdy se nám dařilo nejvíc | který rok byl rekordní | kdy byly tržby na vrcholu | when did profit peak | our strongest
  year | ve kterém roce jsme vydělali nejvíc | all time high for sales | kdy jsme na tom byli nejlíp | který rok se
  nejvíc povedl | kdy jsme měli nejvíc peněz | kdy ROE kulminovalo | náš zlatý rok | rok s nejvyšší marží | kdy jsme
  prodali nejvíc | which year topped the rest | when was liquidity at its best | record year for profit | when did we
  earn the most | what was our banner year
worst: >-
  kdy to bylo nejhorší | který rok byl nejslabší | kdy byla likvidita na dně | when did cash bottom out | our poorest
  year | ve kterém roce jsme vydělali nejméně | when were we in the worst shape | který rok se nejvíc nepovedl | kdy
  jsme si sáhli na dno | kdy jsme prodali nejmíň | rok s nejnižší marží | kdy nám bylo nejhůř | náš černý rok | kdy byl
  zisk nejubožejší | which year was the toughest | when did we earn the least | rock bottom for ROE | when was cash
  tightest | what was our leanest year
summary: >-
  jak jsme na tom | jak si firma vede | je firma v pořádku? | řekni mi to hlavní | co na tu firmu říkáš | how are we
  doing | give me the big picture | is this a healthy business | sum it up | udělej mi celkové zhodnocení | what do you
  make of these accounts | jak dopadl loňský rok | stručně, dobré nebo špatné? | tak jak to s námi vypadá | co ty na to
  | jak bys firmu ohodnotil | je to dobrá firma | řekni mi v pár slovech, jak stojíme | jaký máš z těch čísel dojem |
  jak je na tom podnik finančně | dej mi rychlý přehled | co z výkazů plyne | vede se nám dobře? | mám být spokojený s
  výsledky? | udělej finanční analýzu | co bych měl o firmě vědět | oznámkuj nás | how's the business looking | what's
  the overall picture | give me the short version | are we in good shape | what stands out | your honest assessment |
  elevator pitch on our finances | how would you rate this company | anything I should know | jak si stojíme | zhodnoť
  firmu | je to v pohodě? | jaká je naše finanční kondice | shrň výsledky | jsme zdraví? | how healthy are we | status?
  | give me your verdict | overall, good or bad | jak na tom ta firma celkově je | co bys řekl o našem hospodaření |
  zhodnocení v jedné větě | je všechno ok? | jak to s firmou vidíš | udělej mi obrázek o firmě | jde to s námi nahoru,
  nebo dolů | projdi výkazy a řekni závěr | how do things stand | is the company financially sound | what's the state of
  play | brief me on this company | thumbs up or down
swot: >-
  silné a slabé stránky | v čem jsme dobří a v čem ne | kde máme slabiny | what are we good and bad at | list the pros
  and cons of this company | jaké máme příležitosti a hrozby | SWOT please | co nám jde a co ne | vypiš přednosti a
  nedostatky | kde jsme silní a kde slabí | co je na firmě dobré a co špatné | v čem vynikáme a kde pokulháváme | naše
  trumfy a bolístky | where do we shine and where do we lag | strong and weak points | upsides and downsides of this
  business | what's working and what isn't | kde máme navrch a kde ztrácíme | co se daří a co skřípe | pozitiva a
  negativa firmy | what are the bright spots and red flags | positives and negatives
models: >-
  co říkají bankrotní modely | ukaž všechny indexy | jak vycházejí bonitní modely | show the bankruptcy models | what do
  the scores say | projeď to všemi modely | do the distress models agree | jak dopadly predikční modely | přehled všech
  skóre | co ukazují indexy důvěryhodnosti a bonity | spusť bankrotní a bonitní testy | shodnou se modely? | všechny
  souhrnné ukazatele | run every credit model | all the scoring results | what do the failure prediction models show |
  table of all the indices
golden_rules: >-
  dodržujeme zlatá pravidla? | plníme pravidla financování | check the golden rules | do we meet the financing rules |
  která bilanční pravidla porušujeme | jak jsme na tom s bilančními pravidly | držíme se zásad financování | porušujeme
  nějaké zlaté pravidlo | zkontroluj všechna čtyři pravidla | do we follow the balance sheet rules | are the golden
  rules satisfied | test the rules of financing
report: >-
  pošli mi to v PDF | chci zprávu ke stažení | dej mi to do excelu | připrav podklady pro banku | export the analysis |
  I need something to print | make a document for my accountant | můžu dostat celou analýzu jako soubor? | vygeneruj
  zprávu pro společníky | chci si to uložit do počítače | dá se to vytisknout | pošli tabulku se všemi ukazateli |
  potřebuju výstup do Wordu | udělej z toho sešit | sepiš to do dokumentu | kde si to stáhnu | chci to přeposlat účetní
  jako přílohu | send me the full report | can I download this | spreadsheet with all the ratios | write it up as a PDF
  | give me a file I can share | I need a printable version | zabal mi to do jednoho souboru | chci výstup pro valnou
  hromadu | pošli kompletní analýzu k tisku | exportuj ukazatele | put everything in a workbook | generate a document
  for the bank | email-ready PDF please
digest: >-
  posílej přehled v pátek v 7 | send the digest on Friday at 7 | chci každý týden souhrn | přestaň mi posílat přehledy |
  ozvi se jednou za měsíc | subscribe me to monthly updates | no more weekly summaries | můžeš mi psát každé pondělí? |
  piš mi každý měsíc, jak na tom jsme | chci pravidelné hlášení | nastav týdenní souhrn | zruš ty pravidelné zprávy |
  stačí mi přehled jednou za čtvrtletí | každé ráno mi pošli novinky | už mi nic neposílej | keep me posted every week |
  monthly recap please | turn off the digest | schedule a summary each Monday | I'd like a regular update | chtěl bych
  dostávat souhrn každý pátek | hlas se mi pravidelně jednou týdně | přehledy už nechci | můžeš mě měsíčně informovat |
  I want a weekly email-style recap | stop the regular reports | check in with me every month
watch: >-
  hlídej běžnou likviditu pod 1,2 | upozorni, když čistý dluh/EBITDA přesáhne 3,5 | Watch the current ratio below 1.2 |
  dávej pozor na zadluženost | ozvi se, až zisk spadne pod milion | tell me if cash goes under 2m | set an alert on ROE
  | můžeš hlídat zásoby? | chci vědět, kdyby marže klesla pod 3 % | hlídej mi peníze, ať nespadnou pod milion | dej
  vědět, kdyby zadluženost přelezla 70 % | chci upozornění na pokles marže pod 2 % | měj na očích zásoby | zazvoň, až
  ROE klesne pod 5 % | kontroluj likviditu a řekni, když bude pod 1 | jakmile dluh překročí 50 milionů, napiš | nastav
  hlídání tržeb | sleduj úrokové krytí | ping me when ROA drops below 3% | raise a flag if debt tops 60% | keep tabs on
  receivables days | I want to know as soon as cash is under 500k | put a limit of 1.5 on the current ratio and warn me
  | notify me should profit turn negative
setting: >-
  jsme s.r.o. | podnikáme ve stavebnictví | je to náš odběratel | počítej s 360 dny | we are a retailer | this is my
  supplier | our industry is transport | děláme do strojírenství | use 365 days | firma je akciová společnost | jsme
  výrobní firma | jsme společnost s ručením omezeným | náš obor je doprava | jsme velkoobchod | ber nás jako výrobní
  podnik | tuhle firmu prověřuju jako odběratele | rok počítej na 365 dní | přepni odvětví na stavebnictví | vyrábíme
  nábytek ze dřeva | živíme se zemědělstvím | je to moje vlastní firma | treat us as a wholesaler | we're in
  construction | use a 360-day year | we are a limited company | set the sector to retail | I'm looking at them as a
  customer | we make machinery | jsme pekárna | náš byznys je velkoobchod s potravinami | právní forma je akciovka |
  chci rok o 365 dnech | dívej se na ně jako na dodavatele | jde o mého zákazníka | we operate in agriculture | our
  legal form is s.r.o. | change the industry to manufacturing | count 360 days in a year
fact: >-
  po splatnosti máme 120 tisíc | Overdue liabilities are 120k | oprav zásoby 2005 na 1 250 tis. Kč | correct inventories
  2005 to 1,250k | máme 45 zaměstnanců | akcie stojí 850 Kč | we paid 2m in dividends last year | zapiš si 300 tisíc
  nedobytných pohledávek | owners expect a 12% return | dlužíme po splatnosti 2 miliony | z pohledávek je 400 tisíc
  nedobytných | zaměstnáváme 80 lidí | je nás ve firmě 25 | vydali jsme 10 000 akcií | jedna akcie má cenu 1 200 Kč |
  loni jsme vyplatili dividendy 3 mil. | majitelé chtějí výnos 15 % | hned splatných je 900 tisíc | pro tvou informaci,
  po splatnosti je 50 tis. | nic po splatnosti nemáme | headcount is 140 | there are 50,000 shares outstanding | about
  1.2m of receivables will never be collected | FYI 300k is past due | our shares trade at 450 | the required return is
  11% | we have 35 staff | po lhůtě splatnosti evidujeme 1,5 mil. | odběratelé nám nikdy nezaplatí 600 tisíc | ve firmě
  pracuje 120 lidí | akcií je celkem 2 500 | kurz naší akcie je 320 Kč | požadujeme návratnost 12 % | na dividendy šly 4
  miliony | do zítřka musíme zaplatit 200 tisíc | we're 750k in arrears | we have 90 on the payroll | bad debts come to
  2m | shareholders want 14% a year | one share is worth 1,500 CZK | dividends were 6 million | ber v potaz, že po
  splatnosti je 340 tis. | nevymahatelné pohledávky dělají 1,1 milionu | máme 18 kmenových zaměstnanců | počet akcií:
  1000 | akcie se obchoduje za 95 korun | náklady vlastního kapitálu ber 9 % | okamžitě splatných máme 700 tisíc | for
  the record, overdue payables are 85k | staff count 230 | we distributed 7m as dividends | cost of equity 10%
what_if: >-
  co když tržby spadnou o pětinu | What if sales drop by a fifth? | vezmeme úvěr 5 mil. na 5 let | we take a loan of 5m
  for 5 years | zdražíme o 4 % | koupíme stroj za 3 miliony | mzdy +8 % | sales down 15% | vyplatím si 2 miliony, co to
  udělá s likviditou | unesli bychom pokles tržeb o 30 %? | thinking of buying a truck for 2m | co když přijdeme o
  třetinu zakázek | dejme tomu, že energie zdraží o 20 % | jak by dopadl zisk při poklesu tržeb o 10 % | přidáme lidem 5
  %, co na to marže | půjčíme si 10 milionů na novou halu | splatíme 3 mil. úvěru, jak se změní zadluženost | majitel
  vloží 5 milionů | co udělá s likviditou výplata dividendy 2 mil. | vyprodáme čtvrtinu skladu | zákazníci doplatí 4
  miliony, co pak | seškrtáme náklady o 8 % | zvažuju koupi linky za 12 milionů | spočítej variantu se slevou 10 % | co
  by se stalo po splacení všech úvěrů | převedeme 6 mil. krátkodobých úvěrů na dlouhodobé | suppose wages rise 6% | how
  would a 10% price cut hit profit | say we borrow 20m | run the numbers on a 5m dividend | sales fall by a quarter,
  what happens to cash | we collect half of the receivables, then what | stress test with revenue down 40% | effect of
  repaying 8m of debt on ROE | owners put in 15 million | tržby dolů o 15 %, co zisk? | a co takhle zdražit o 3 % |
  kdyby nám odešel zákazník za 20 milionů | propustíme desetinu lidí | dodavatelé zdraží o 7 % | nakoupíme auta za 2
  miliony | kdybych si vyplatil milion | umoříme 5 milionů dluhu | navýšíme základní kapitál o 10 mil. | zbavíme se
  zásob za 3 miliony | co by přineslo snížení režie o 5 % | jak by nám pomohlo vybrat 2 mil. pohledávek | what about a
  12% pay rise | let's see a 20% drop in demand | we lose a contract worth 8m | energy bills double | cut overheads by 2
  million | how bad is a 30% sales slump | pay down 4m of the overdraft | prices +5% | could we survive sales halving |
  co když nám banka zruší kontokorent 5 milionů | trh se propadne o 20 %, jak to ustojíme | nájem nám zvednou o 500
  tisíc | zlevníme o 5 %, vyjde to | vezmu si z firmy 3 miliony, co likvidita | rozprodáme zásoby za 4 mil. a uvidíme |
  investujeme 30 milionů do haly | co kdybychom zaplatili dodavatelům 2 mega | společníci přihodí 8 milionů | při růstu
  mezd o 6 % bude zisk jaký | materiál +12 % | tržby -10 % | how does ROE look after a 10m loan | if customers paid 5m
  tomorrow, what would cash be | picture a 15% fall in orders | we hand out 4m to shareholders, what then | give staff
  3% more | would a 2% price rise help much | refinance 10m into long-term debt
goal: >-
  o kolik snížit náklady, aby ROE bylo 10 % | How much must we cut costs to reach ROE of 10%? | kde je bod zvratu | jaké
  tržby potřebujeme na zisk 5 milionů | chci likviditu 2, co pro to udělat | what price rise gets the margin to 8% | how
  far can sales fall before we make a loss | kolik splatit, ať je zadluženost pod 50 % | kolik musíme prodat, abychom
  byli na nule | o kolik zdražit na marži 10 % | jak moc snížit zásoby, ať je likvidita 1,5 | kolik vložit, aby
  zadluženost byla 40 % | jaký růst tržeb dá zisk 20 milionů | co je potřeba k ROE 15 % | chci mít na účtu 10 milionů,
  kolik pohledávek vybrat | při jakých tržbách začneme prodělávat | cílím na úrokové krytí 5, kolik splatit | jak velký
  propad tržeb ještě ustojíme bez ztráty | kolik nejvýš vyplatit, aby likvidita zůstala nad 1,5 | what sales do we need
  for a profit of 50m | how big a cost cut gets ROA to 8% | what would it take to reach a current ratio of 2 | find the
  price rise that gives EBIT of 100 million | target debt ratio 45%, how much to repay | what's our break-even point |
  what sales increase gets us to EBITDA of 30m | na kolik musí vzrůst tržby pro zisk 10 mil. | jak dostat ROE na 12 % |
  zisk 5 milionů, o kolik míň musíme utrácet | kolik pohledávek vybrat na okamžitou likviditu 0,5 | rád bych marži 7 %,
  jaké zdražení to chce | o kolik můžou vzrůst mzdy, než budeme ve ztrátě | kolik si smíme půjčit, aby zadluženost
  nepřesáhla 60 % | how much stock must go for a quick ratio of 1 | we want ROA at 10%, what sales does that need | how
  much equity to inject to get gearing to 1 | what cost saving gives 5m profit | at what level of sales do we break even
  | by how much can wages rise before profit hits zero | kolik by musely být tržby, aby zisk byl 30 mil. | jak hluboko
  seškrtat náklady pro marži 5 % | o kolik méně zásob potřebujeme na dobu obratu 30 dní | kolik dluhu umazat na
  zadluženost 50 % | jaký vklad majitelů zajistí likviditu 2 | chceme ROA 8 %, o kolik zvednout ceny | kolik chybí v
  tržbách do nulového zisku | o kolik smí zdražit materiál, aby zisk neklesl pod 10 milionů | how far must prices go up
  for a 10% margin | what repayment brings interest cover to 6 | sales needed to earn 20m | how much can we borrow and
  keep the debt ratio under 60% | to hit ROE of 15%, what cost cut is required
worry_loan: >-
  dá nám banka úvěr? | Will the bank lend to us? | půjčí nám někdo? | máme šanci na financování | unesli bychom další
  úvěr | how much more could we borrow | would a lender touch us | prošli bychom v bance | are we creditworthy |
  dostaneme úvěr 10 milionů? | vezmou nás v bance vážně | dosáhneme na investiční úvěr | kolik by nám tak půjčili | máme
  ještě prostor se zadlužit | jak nás uvidí úvěrový analytik | má cenu žádat o půjčku | neodmítne nás banka | jsme pro
  banku dost dobří | jaká je naše úvěrová kapacita | utáhneme další dluh | chci jít do banky pro peníze, uspěju? |
  profinancuje nás někdo | would we pass a credit check at the bank | what are our odds of getting financing | can we
  take on more debt | how would a loan officer see us | is a loan application worth trying | would the bank turn us down
  | do we qualify for an overdraft | půjčila by nám spořitelna | obstojíme u banky | jaké máme vyhlídky na úvěr |
  uneseme ještě jednu půjčku | kolik úvěru zvládneme | bude s financováním problém | is the bank likely to say yes | how
  much would a bank lend us | could we get a mortgage on a new hall | do the numbers support a loan | kývne banka na
  další peníze | jsme úvěrovatelní | projde nám žádost o 20 milionů | co nám řeknou v bance | sežene firma financování |
  na jak velkou půjčku máme | would lenders be comfortable with us | any chance of a credit line | how would we fare
  applying for a loan
worry_credit: >-
  můžu jim dodat na fakturu? | Can I supply them on credit? | zaplatí mi? | dá se jim věřit | mám po nich chtít zálohu |
  is it safe to give them 60 day terms | are they good for the money | jak velký limit jim dát | není riskantní s nimi
  obchodovat | should I ask for cash up front | můžu jim dát splatnost 60 dní | nezůstanou mi dlužit | uvidím od nich
  svoje peníze | je bezpečné jim poslat zboží bez zálohy | jaké platební podmínky jim nabídnout | je to solidní plátce |
  mám s nimi jít do obchodu | kolik jim můžu nechat otevřeno | chtějí odklad platby, mám kývnout | nenaletím, když jim
  dodám | raději platbu předem? | je ten odběratel důvěryhodný | can I trust them to pay | should we extend them credit
  | what credit limit would you set | are they a safe customer | will I see my money if I ship first | is net 30 ok for
  this buyer | would you sell to them on account | any risk they won't pay us | dá se jim prodávat na dluh | budou
  schopni mi zaplatit | nový zákazník chce splatnost 90 dnů, jít do toho? | riskuju, když jim pošlu zboží na fakturu |
  mají na to, aby mi zaplatili | is this customer going to pay | how much exposure to them is ok | should I insist on
  prepayment | can they be relied on to settle invoices | můžu se spolehnout, že zaplatí | není to neplatič | dát jim
  zboží dopředu? | jak velké riziko nesu jako jejich dodavatel | vyplatí se jim dát delší splatnost | mám jim nastavit
  kredit | are they creditworthy as a customer | is it risky to invoice them after delivery | would they leave me unpaid
worry_dividend: >-
  kolik si můžu vyplatit? | unese firma dividendu | můžeme rozdělit zisk | how much can I take out | can we afford a
  payout | je z čeho vyplatit společníky | kolik si smím vzít pro sebe | should we pay a dividend this year | můžu si
  letos něco vzít | kolik z firmy vytáhnout, aby to přežila | je prostor na podíly na zisku | neuškodí firmě výplata
  zisku | kolik rozdělit mezi společníky | zbyde něco pro majitele | mám zisk vyplatit, nebo nechat | jak vysokou
  dividendu si můžeme dovolit | chci si poslat peníze z firmy, kolik to snese | smíme vůbec vyplácet | is there room for
  a dividend | what can the owners safely withdraw | how big a distribution is sensible | would a payout hurt the
  company | may I pay myself some of the profit | how much cash can I pull out without harm | jakou odměnu si jako
  majitel můžu vzít | je bezpečné rozdělit loňský zisk | kolik jde vyplatit akcionářům | mám nárok si něco vybrat | what
  dividend can the company bear | is it ok to take 2m out | how much is safe to distribute | kolik si můžeme rozebrat |
  dovolí čísla výplatu podílů | můžu si sáhnout na zisk | co si můžu odnést domů | nevykrvácí firma, když si vezmu
  dividendu | how generous can the dividend be | can the owners draw anything this year | is there spare cash to return
  to shareholders
worry_failure: >-
  nekrachujeme? | přežijeme to? | hrozí nám konec? | nejde firma ke dnu | will we still be here next year | is the
  company at risk of going under | jak blízko jsme úpadku | mám se o firmu bát? | how likely is insolvency | nepoloží se
  ta firma | není ta firma na odpis | nejsme zralí na konkurz | vydržíme ještě rok | neřítíme se do průšvihu | jak vážné
  to s námi je | nehrozí, že zavřeme | neskončíme v insolvenci | je firma životaschopná | mele z posledního? | jaká je
  pravděpodobnost krachu | teče nám do bot? | nejsme na pokraji kolapsu | budeme tu i za rok | are we heading for the
  rocks | could this company go belly up | is the business about to fold | are we in serious trouble | what's the risk
  of default | can we stay afloat | is the end near | how close to the edge are we | nejdeme do kopru | skončíme? |
  nehrozí nám platební neschopnost | je firma v ohrožení | přežije ta firma příští rok | máme se bát krachu | are we
  going to make it | is this firm dying | any danger of bankruptcy | will they go bust | neklekne to | není firma před
  krachem | jak dlouho ještě vydržíme | nespadneme do insolvence | nehrozí, že to zabalíme | má ta firma budoucnost | is
  collapse on the cards | are they on their last legs | will the business last | are we at risk
unknown: >-
  jaké bude počasí | kolik stojí benzín | napiš mi e-mail dodavateli | kolik bere náš ředitel | jak založit s.r.o. | jak
  zaúčtovat leasing | kdy podat daňové přiznání | který výrobek se prodává nejlíp | kolik dáváme za reklamu | pošli
  peníze na účet | what is the capital of France | write me a poem | who is our best salesman | book a meeting for
  Monday | which shares should I buy | how do I fire someone | what are Tesla's sales | jaký zisk má ČEZ | asdf qwer |
  kolik je 2 + 2 | jak se máš | mám hlad | what mortgage rate can I get | how many units did we sell | doporuč mi účetní
  program | jak uvařit guláš | zaplať tu fakturu | my laptop is slow | how do I get more followers | jaká je sazba DPH |
  kolik stojí nová dodávka | jaký je dnes kurz eura | napiš upomínku zákazníkovi | kolik vydělává Agrofert | jak dát
  zaměstnanci výpověď | kdy jsou splatné zálohy na pojištění | který zákazník nám dluží nejvíc | kolik jsme prodali
  včera | jaké tržby měla prodejna v Brně | kolik bere paní Nováková | co mám uvařit k večeři | nakresli mi psa | kdo
  vyhrál ligu | jaká je minimální mzda | kam investovat úspory | objednej toner | převeď 5000 na účet dodavatele | jak
  získat dotaci | kolik platíme za telefon | jak se odepisuje auto podle zákona | proč je nebe modré | jak zhubnout | co
  je to láska | porovnej iPhone a Samsung | jaká bude zítra teplota | doporuč mi knihu | kolik máme zákazníků | jak
  zvýšit návštěvnost webu | kde najdu dobrého daňaře | nastav budík na 7 | draft a contract for a new hire | what's
  Microsoft's revenue | how do I file a VAT return | which product has the best margin | how much did we sell on Monday
  | remind me to call the bank | what is the meaning of life | why is my internet slow | compare Prague and Vienna |
  forecast the weather | draw me a cat | how do I motivate my team | what's the best CRM | what do we pay for rent in
  Ostrava | how many customers do we have | translate this to German | are our employees happy | will interest rates
  fall next year | pay the electricity bill | what is the corporate tax rate in Germany | kolik máme aut | kolik stojí
  účetní | kdo nám dluží | jaký máme podíl na trhu | kolik utrácíme za benzín | jak vyplnit kontrolní hlášení | kolik je
  tržeb z exportu do Německa | zisk za minulý týden | jak napsat podnikatelský plán | máš rád hudbu | kolik dostane Pepa
  prémie | what's the share price of Apple | how many days off do staff get | sales by region | what's our customer
  churn | who audits us | how much is the CEO paid | set a timer | tell me a story | what's our website traffic | kolik
  je průměrná mzda v Česku | jak se počítá DPH | co je to blockchain | jak zlepšit angličtinu | proč zdražuje máslo |
  graf ceny zlata | předpověď počasí na víkend | hlídej mi psa | co když bude pršet | který zaměstnanec je nejlepší |
  kolik stojí Netflix | jaké máme marže na jednotlivých výrobcích | kolik jsme utratili za vánoční večírek | zisk Kofoly
  | kdy máme dovolenou | what is inflation now | how to improve my golf swing | why is oil so expensive | chart the
  dollar | who founded the company | what did we spend on travel | which client pays slowest | what's Amazon's ROE |
  send an invoice to Acme | what does my horoscope say
value total_sales: >-
  kolik jsme loni vyfakturovali | jak velký máme byznys podle obratu | za kolik jsme prodali | how much did we bill last
  year | what did we bring in from sales | jak šly tržby v jednotlivých letech | rostou nám tržby? | are sales going up
  or down | kolik dělá roční obrat | tržby za roky 2004 a 2005 | potřebuju do žádosti o dotaci výši tržeb | jak se hýbal
  obrat | vypiš tržby po letech | revenue figures for every year | jaký děláme obrat | how big is the top line | kolik
  se prodalo | jaké jsme měli příjmy z prodeje | kolik nám zákazníci za rok dali utržit | what was our annual turnover |
  how much business did we do
value net_profit: >-
  kolik nám zůstalo čistého | byli jsme loni ve ztrátě? | vydělává ta firma něco? | did we end the year in the black |
  what was left after tax | how much did the company clear last year | s jakým výsledkem jsme uzavřeli rok | jaký byl
  konečný hospodářský výsledek | net profit over the years | prodělali jsme někdy? | Dobrý den, mohl byste mi prosím
  sdělit výsledek hospodaření? | čau, kolik jsme trhli | bottom line? | Hi, could you tell me the net income please |
  kolik firma vynesla po zdanění | máme černá čísla? | co nám z toho nakonec káplo | jak jsme loni hospodařili | kolik
  se vydělalo | was it a profitable year | did the firm turn a profit | how much did they lose | jak velká byla ztráta
value cash: >-
  kolik nám leží na účtech | kolik máme volných peněz | how much cash is sitting in the bank | what's in the kitty |
  kolik je v kase | stav peněz ke konci roku | cash on hand at year end | s kolika penězi můžeme disponovat | kolik máme
  po ruce peněz | how flush are we with cash | jak tlustý máme účet | how much money have we got right now
value bank_loans: >-
  kolik visíme bankám | kolik zbývá doplatit na úvěrech | how much is outstanding on the loans | kolik máme načerpáno od
  bank | what have we borrowed from banks | má firma nějaké půjčky | jaký je zůstatek úvěrů | kolik máme u banky půjčeno
  | size of our bank borrowings | how deep are we in with the bank
value liabilities: >-
  kolik toho celkem dlužíme | jaké máme dluhy dohromady | how much do we owe in all | total of everything we owe | kolik
  cizích peněz ve firmě je | objem cizího kapitálu | how much outside money is in the business
value equity: >-
  kolik z firmy patří majitelům | jaká je účetní hodnota firmy | what is the company worth on paper | není vlastní
  kapitál v mínusu? | what would be left for owners after paying all debts | kolik zbyde vlastníkům po odečtení dluhů |
  Jak vysoký vlastní kapitál společnost vykazuje? | shareholders' funds at year end | kolik je naše čisté jmění | kolik
  dělají vlastní zdroje
value total_assets: >-
  jak velká je firma podle majetku | kolik všeho vlastníme | what is everything we own worth | jaká je bilanční suma |
  Na kolik zní součet aktiv? | celková hodnota všeho majetku firmy | how large is the company by assets
value inventories: >-
  kolik máme uloženo v zásobách | za kolik máme na skladě | how much is tied up in stock | what's the warehouse worth |
  kolik peněz nám leží ve skladu | jak plný máme sklad | kolik peněz je utopených v zásobách | level of stock we're
  holding
value trade_receivables: >-
  kolik nám visí u odběratelů | kolik máme venku v nezaplacených fakturách | what do customers still owe us | how much
  is outstanding from clients | kolik nám mají zákazníci doplatit
value trade_payables: >-
  kolik dlužíme za dodávky | kolik faktur máme ještě zaplatit dodavatelům | what do we still owe our vendors | unpaid
  supplier bills | jaký je stav závazků k dodavatelům | amount payable to trade creditors | kolik máme nezaplacených
  přijatých faktur
value personnel_costs: >-
  kolik dáváme na lidi | kolik stojí zaměstnanci | what does the workforce cost | how big is the wage bill | kolik
  spolknou výplaty | kolik padlo na platy | kolik ročně vyplatíme na mzdách včetně pojistného | náklady na personál |
  total cost of employing people | what do we shell out on salaries
value interest_expense: >-
  kolik platíme bance na úrocích | na kolik nás přijdou úroky | what does the debt cost us in interest | interest bill
  last year | kolik nás stojí obsluha dluhu na úrocích | kolik si banka vzala na úrocích | finance charges paid on loans
value income_tax: >-
  kolik jsme zaplatili státu na dani | kolik si vzal berňák | how much tax did we pay | what did the taxman take
value depreciation: >-
  kolik jsme odepsali | roční odpisy majetku | how much was depreciation and amortisation | amortisation charge
value materials_and_energy: >-
  kolik utratíme za materiál a energie | kolik spolkla elektřina a suroviny | what do we spend on materials and energy
value total_costs: >-
  kolik firma celkem utratí | add up all our expenses | kolik nás to všechno stálo | how much do we spend altogether
value current_ratio: >-
  máme z čeho platit účty | zvládáme platit běžné závazky | can we pay our bills | kolikrát oběžná aktiva převyšují
  krátkodobé dluhy | are we liquid enough | jsme schopni dostát krátkodobým závazkům | can we meet our short-term
  obligations | je ta likvidita dostatečná? | is the current ratio healthy | drží se běžná likvidita v doporučeném pásmu
  | zlepšuje se nám likvidita? | budeme mít na splátky krátkodobých dluhů | je firma solventní | jak jsme platebně
  schopní | is the firm solvent in the short run | do we have enough to cover what's due soon
value quick_ratio: >-
  zaplatíme krátkodobé dluhy i bez prodeje zásob? | liquidity leaving out inventory | likvidita očištěná o zásoby |
  could we cover short-term debts without selling stock
value cash_ratio: >-
  jakou část krátkodobých závazků zaplatíme hned z peněz | how much of current liabilities could we pay from cash alone
  | likvidita jen z hotovosti
value net_working_capital: >-
  kolik zbyde z oběžných aktiv po zaplacení krátkodobých závazků | current assets minus current liabilities | jaký máme
  finanční polštář | kolik máme volného provozního kapitálu | how big is the working capital cushion
value roe: >-
  kolik vynáší kapitál majitelů | jak se úročí peníze, co jsem do firmy dal | what do shareholders earn on their
  investment | kolik vydělá koruna vlastního kapitálu | is the return on my stake decent | vyplatí se mi mít peníze ve
  firmě | kolik procent nese vlastní kapitál | jaký výnos z toho mají společníci | how well is shareholders' money
  rewarded | what percentage do the owners make
value roa: >-
  kolik vydělá koruna majetku | jak výnosný je majetek | how profitable are our assets | how much profit do the assets
  produce | jakou má firma produkční sílu | jak efektivně majetek vydělává | earning power of the assets
value net_margin: >-
  kolik procent z tržeb je zisk | kolik nám zbude ze stokoruny | how much of each sale do we keep | profit as a
  percentage of revenue | jak ziskový je prodej | s jakou marží jedeme | jak tučnou máme marži | what's our take from
  every 100 of sales | how thin are our margins
value operating_margin: >-
  kolik procent tržeb zbyde na provozní zisk | operating profit as a share of sales
value goods_margin: >-
  kolik si přirážíme na zboží | what markup do we make on resold goods | kolik procent vyděláme na přeprodeji
value receivables_days: >-
  po kolika dnech dostáváme zaplaceno | jak rychle inkasujeme faktury | platí nám zákazníci včas | how long until an
  invoice gets paid | average time to collect | jak dlouho trvá, než nám přijdou peníze od odběratelů | jaká je platební
  morálka zákazníků | jak dlouho čekáme na úhradu | do kolika dnů nám chodí platby | průměrná splatnost našich vydaných
  faktur | how slow are our debtors | days it takes clients to settle
value payables_days: >-
  za kolik dní platíme svoje faktury | jak rychle hradíme dodavatelům | how long do we take to pay our bills | do we pay
  suppliers on time | jak dlouho jim trvá zaplatit dodavatelům | jak dlouho držíme dodavatele bez peněz | s jakým
  zpožděním platíme | how long do suppliers wait for our money
value inventory_days: >-
  kolik dní nám vydrží sklad | jak dlouho se zboží zdrží na skladě | how many days of stock do we hold | na kolik dní
  máme zásoby | how long do goods stay in the warehouse | za jak dlouho prodáme sklad | jak rychle se zbavíme zásob |
  how quickly does stock move | average shelf time of inventory
value inventory_turnover: >-
  kolikrát za rok obměníme sklad | how many times a year does the stock turn over | jak často se zásoby otočí
value cash_cycle_days: >-
  jak dlouho máme peníze vázané v provozu | how long is cash tied up between paying suppliers and getting paid | kolik
  dní musíme financovat provoz
value asset_turnover: >-
  jak dobře využíváme majetek | how hard do our assets work | kolik tržeb vytvoří koruna aktiv | sales per crown of
  assets
value debt_ratio: >-
  jak moc jedeme na dluh | z kolika procent nás financují věřitelé | what share of assets is funded by debt | nejsme
  předlužení moc? | how leveraged are we | podíl cizích zdrojů na aktivech | dluhy v poměru k majetku | je zadluženost v
  bezpečných mezích | roste nám zadluženost? | is our debt level a concern | jsme hodně zadlužení? | kolik procent firmy
  patří věřitelům | jak velkou část majetku dlužíme | how dependent are we on debt
value equity_ratio: >-
  z kolika procent se financujeme sami | how much of the business is funded by the owners | jak jsme nezávislí na cizích
  penězích | equity as a share of total assets | jak silný máme podíl vlastních peněz | how well capitalised are we |
  kapitálová vybavenost
value debt_to_equity: >-
  kolikrát dluhy převyšují vlastní kapitál | debt relative to equity | cizí ku vlastním zdrojům
value interest_cover: >-
  stačí zisk na úroky | kolikrát vyděláme na úroky | can we service the interest | how many times do earnings cover
  interest | neudusí nás úroky | uneseme úroky | kolikrát se úroky vejdou do zisku | is interest comfortably covered by
  earnings
value average_interest_rate: >-
  za kolik procent máme půjčeno | what rate do we pay on our debt | jak drahý je náš dluh | kolik procent si účtuje
  banka
value debt_repayment_years: >-
  za jak dlouho bychom se zbavili všech dluhů | how many years to pay off everything we owe | kolik let bychom spláceli
  dluhy
value net_debt: >-
  dluhy minus peníze | borrowings less cash | kolik dlužíme, když odečtu hotovost
value net_debt_to_ebitda: >-
  kolik ročních EBITDA dlužíme | how many turns of EBITDA is our debt
value cash_flow: >-
  kolik peněz vydělá provoz | generuje firma hotovost? | how much cash does the business throw off | teče nám z provozu
  něco | are we cash generative | kolik hotovosti provoz reálně vyrobí | přináší podnikání peníze | do operations bring
  in cash | jaký je tok hotovosti
value investing_cash_flow: >-
  kolik peněz odteklo do investic | cash flow from investing activities | peněžní tok z investiční činnosti
value financing_cash_flow: >-
  peněžní tok z finanční činnosti | cash flow from financing activities
value cf_capital_expenditure: >-
  kolik jsme dali do investic | how much did we spend on new fixed assets | výdaje na pořízení majetku
value sales_growth: >-
  o kolik procent rosteme | jak rychle roste obrat | what's our growth rate | by what percent did revenue grow |
  meziroční růst tržeb | o kolik nám povyrostl obrat | rate of sales expansion | jak moc tržby meziročně poskočily
value asset_wear: >-
  jak moc máme ojeté stroje | how old is our equipment | z kolika procent je majetek odepsaný
value retained_earnings: >-
  kolik zisku se nastřádalo z minulých let | profits accumulated over the years | kolik jsme nechali ve firmě z
  dřívějška
value dividends_paid: >-
  kolik si majitelé vyplatili | kolik šlo společníkům na podílech na zisku | how much went out to shareholders | were
  any dividends paid last year
value payout_ratio: >-
  jaká část zisku se vyplácí | what share of profit is paid out | jaké procento zisku jde na dividendy
value eps: >-
  kolik vydělá jedna akcie | kolik zisku připadá na akcii | profit for each share
value value_added_per_employee: >-
  kolik vytvoří jeden zaměstnanec | jak produktivní jsou naši lidé | value added per head
value short_term_liabilities: >-
  kolik musíme zaplatit během roku | what falls due within twelve months | current liabilities total
value operating_result: >-
  kolik vydělává samotné podnikání | profit from core operations | výsledek z provozu
value profit_before_tax: >-
  zisk než se odečte daň | earnings before taxes | kolik jsme vydělali před daní
value fixed_assets: >-
  kolik máme v dlouhodobém majetku | what are the non-current assets worth
value related_debt: >-
  kolik do firmy půjčili majitelé | do we owe the parent company anything | dlužíme něco spřízněným osobám
value tax_payables: >-
  dlužíme něco finančnímu úřadu | do we owe any tax
value provisions: >-
  kolik máme odloženo v rezervách | have we set aside any provisions
value employees: >-
  kolik lidí u nás pracuje | how many people work here
value eva: >-
  tvoříme hodnotu pro vlastníky? | are we creating economic value
value altman_z_private: >-
  v jakém pásmu jsme podle Altmana | which zone does the Z-score put us in | co na nás říká Altman | jak dopadl Altmanův
  test | jsme podle Altmana v šedé zóně? | are we in the Altman grey zone | Z skóre prosím
value in05: >-
  kam nás řadí IN05 | how do we score on IN05 | co ukazuje náš IN05 | tvoříme podle IN05 hodnotu
value kralicek: >-
  jakou známku máme od Kralicka | what grade do we get in the quick test
value share_capital: >-
  jaký máme zapsaný základní kapitál v rejstříku | kolik vložili společníci při založení
value short_term_bank_loans: >-
  kolik čerpáme na kontokorentu | bank loans due within a year | kolik úvěrů musíme splatit do roka
value long_term_bank_loans: >-
  kolik zbývá z dlouhodobých úvěrů
value current_assets: >-
  kolik máme krátkodobého majetku | short-term assets total
value intangible_assets: >-
  máme nějaký nehmotný majetek? | what are the intangibles worth
value land_and_buildings: >-
  jakou hodnotu mají naše nemovitosti | what is the real estate carried at
value work_in_progress: >-
  kolik je v rozdělané výrobě | value of unfinished production
value finished_products: >-
  kolik máme hotových výrobků na skladě | finished goods inventory
value cash_in_hand: >-
  kolik je hotovosti v pokladně | how much petty cash is there
value bank_accounts: >-
  zůstatek na bankovních účtech
value employee_payables: >-
  kolik dlužíme zaměstnancům na mzdách | wages owed to staff
value insurance_costs: >-
  kolik odvádíme na sociálním a zdravotním | social security contributions paid
value advances_received: >-
  kolik nám zákazníci zaplatili předem | customer prepayments we hold
value services: >-
  kolik utrácíme za služby | spending on external services
value cost_of_goods: >-
  kolik nás stálo prodané zboží | cost of goods sold
value sales_goods: >-
  kolik jsme utržili za zboží | revenue from merchandise
value sales_products_services: >-
  kolik utržíme za vlastní výrobky | revenue from our own products and services
value financial_result: >-
  jak dopadla finanční část výsledovky | net financial result
value interest_income: >-
  kolik jsme dostali na úrocích | interest we earned on deposits
value ebit: >-
  kolik je zisk před úroky a daněmi | earnings before interest and taxes
value ebitda: >-
  provozní zisk plus odpisy | jak vychází ebitda
value gross_cash_flow: >-
  čistý zisk plus odpisy | profit with depreciation added back
value roce: >-
  jak se zhodnocuje dlouhodobě investovaný kapitál | return on long-term capital
value cost_ratio: >-
  kolik nákladů připadá na korunu výnosů | costs as a share of revenue
value personnel_to_value_added: >-
  kolik z přidané hodnoty jde na mzdy | staff costs relative to value added
value equity_multiplier: >-
  kolikrát je majetek větší než vlastní kapitál | how big is our financial leverage
value interest_burden: >-
  kolik ze zisku padne na úroky | what share of EBIT goes on interest
value leverage_effect: >-
  pomáhá nám dluh zvyšovat rentabilitu? | does borrowing boost our returns
value long_term_capital_to_fixed_assets: >-
  kryjí dlouhodobé zdroje stálá aktiva? | are fixed assets financed by long-term funds
value receivables_turnover: >-
  kolikrát za rok se otočí pohledávky
value trade_gap_days: >-
  platíme dodavatelům dřív, než nám zaplatí zákazníci? | gap between customer and supplier payment days
value loan_repayment_years: >-
  za kolik let splatíme úvěry | how long to pay off the bank
value cash_interest_cover: >-
  pokryje cash flow úroky?
value inventory_share: >-
  kolik procent majetku leží v zásobách | stock as a proportion of assets
value fixed_asset_share: >-
  jakou část aktiv tvoří dlouhodobý majetek
value book_value_per_share: >-
  kolik vlastního kapitálu připadá na jednu akcii | net assets per share
value dividend_per_share: >-
  kolik dostal akcionář na jednu akcii
value plowback_ratio: >-
  kolik procent zisku reinvestujeme | how much of profit do we retain
value price_earnings: >-
  jaké máme P/E | price to earnings multiple
value distributable_profit: >-
  kolik zisku je k rozdělení
value net_cash_change: >-
  přibylo nám peněz, nebo ubylo? | by how much did cash change over the year
value one_off_gains: >-
  byly v zisku nějaké jednorázové položky | any non-recurring income
value overdue_liabilities: >-
  máme něco po splatnosti? | are we behind on any payments
value taffler: >-
  jak si stojíme v Tafflerovi | Taffler score please
value zmijewski: >-
  jakou pravděpodobnost bankrotu dává Zmijewski
value creditworthiness_index: >-
  jak vychází indikátor bonity
value pari_margin: >-
  splňujeme pari pravidlo?
value golden_balance_margin: >-
  dodržujeme zlaté bilanční pravidlo?
value risk_rule_margin: >-
  plníme pravidlo vyrovnání rizika | do we satisfy the risk rule
why net_profit: >-
  co nám sebralo zisk | proč vyděláváme míň, když tržby rostou | what's eroding our earnings | kde se ztrácí zisk | zisk
  spadl, čím to | profit dropped, any idea why | co bylo důvodem ztráty
why roe: >-
  co srazilo ROE | co táhne ROE nahoru | what are the drivers of ROE | rozeber, proč se změnila rentabilita
why cash: >-
  kam nám utíkají peníze | proč máme prázdný účet | why are we always short of cash | kde končí naše hotovost
why inventories: >-
  proč nám bobtná sklad | how come stock keeps piling up | čím to, že přibývá zásob
why debt_ratio: >-
  co žene zadluženost vzhůru | why are we more indebted | z čeho vzešel růst zadluženosti
why receivables_days: >-
  proč zákazníci platí později | why are customers slower to pay
advice net_profit: >-
  jak víc vydělat | co dělat, abychom byli v zisku | how do we get back to profit | čím zvednout zisk | potřebujeme
  vydělávat víc, poradíš?
advice current_ratio: >-
  jak spravit likviditu | co zabere na slabou likviditu | liquidity is poor, what can be done | tips for better
  liquidity
advice inventories: >-
  jak se zbavit ležáků | jak odlehčit skladu | how to slim down inventory
advice total_costs: >-
  kde škrtat | na čem ušetřit | where can we economise | jak zkrotit náklady
advice cash: >-
  kde vzít peníze | jak si udělat větší hotovostní rezervu | how to get more cash in the door
advice receivables_days: >-
  jak donutit odběratele platit včas | how do I get paid faster
advice debt_ratio: >-
  jak snížit zadlužení | what's the way to deleverage
definition roe: >-
  ROE je co | co to to ROE vlastně znamená | můžeš mi osvětlit ROE | ROE meaning | what on earth is ROE | co si pod ROE
  mám představit
definition quick_ratio: >-
  co je myšleno pohotovou likviditou | pohotová likvidita po lopatě | what is the acid test about | educate me on the
  quick ratio
definition depreciation: >-
  co jsou to odpisy | co se rozumí odpisy | what does depreciation actually mean
formula roa: >-
  z čeho ti vyšlo ROA | jak se dělá ROA | jaký zisk bereš do ROA | which profit do you use in ROA | how's ROA worked out
  | dosaď mi čísla do ROA
formula net_debt: >-
  co patří do čistého dluhu | what counts as net debt | z čeho se čistý dluh skládá
source total_sales: >-
  kde jsi našel tržby | z čeho máš tržby | ukaž mi původní řádek s tržbami | where's the revenue figure taken from |
  what is the origin of the sales figure | nevěřím těm tržbám, kde to je
chart net_profit: >-
  zisk graficky | udělej čáru se ziskem | profit as a line chart | picture of profit over time | chci vidět zisk na
  obrázku
forecast total_sales: >-
  kolik utržíme příští rok | jak to vidíš s tržbami do budoucna | what should sales come to next year | kam tržby míří |
  očekávaný obrat
best net_profit: >-
  kdy byl zisk nejtučnější | který rok nám vynesl nejvíc peněz v zisku | most profitable year | when did earnings top
  out
worst net_profit: >-
  kdy jsme prodělali nejvíc | nejhubenější rok v zisku | least profitable year | when was the biggest loss
compare_sector roe: >-
  máme ROE lepší než ostatní | jak je na tom s ROE zbytek trhu | ROE against the industry average
watch cash: >-
  řvi, když budou peníze pod 2 miliony | připomeň se, až hotovost klesne pod 500 tis. | text me if cash falls below 1m |
  chci hlášku, když peníze spadnou pod milion | cash must not go below 3m, watch it
watch debt_ratio: >-
  zadluženost nesmí přes 60 %, hlídej to | dej pozor, ať zadluženost nepřekročí 55 % | set a ceiling of 65% on the debt
  ratio
value receivables: >-
  kolik nám celkem kdo dluží | total amount owed to the company | kolik máme pohledávek dohromady
watch net_profit: >-
  hlídej ztrátu nad milion | upozorni, až budeme ve ztrátě | dej vědět, kdyby ztráta překročila 500 tisíc | ozvi se při
  ztrátě větší než 2 miliony | warn me if the loss exceeds a million | tell me when we make a loss
fact cash_in_hand: oprav pokladnu na 20 tisíc | oprav peníze v pokladně na 75 tisíc | v pokladně má být 12 tisíc, ne 120
