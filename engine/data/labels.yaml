# How labels are shortened, and which words must never be taken for each other. All text is folded to plain ASCII.
abbreviations:
  dhm: dlouhodoby hmotny majetek
  dnm: dlouhodoby nehmotny majetek
  dfm: dlouhodoby financni majetek
  dnahm: dlouhodoby nehmotny hmotny majetek
  dm: dlouhodoby majetek
  kfm: kratkodoby financni majetek
  oa: obezna aktiva
  vh: vysledek hospodareni
  hv: vysledek hospodareni
  vk: vlastni kapital
  zk: zakladni kapital
  cz: cizi zdroje
  cp: cenne papiry
  op: opravne polozky
  zc: zustatkova cena
  bc: beznou cinnost
  uj: ucetni jednotky
  szp: socialni zabezpeceni zdravotni pojisteni
  smv: samostatne movite veci
  pp: penezni prostredky
  cf: cash flow
  dl: dlouhodobe
  kr: kratkodobe
  fin: financni
  soc: socialni
  poj: pojisteni
  uc: ucetni
  min: minulych
  vl: vlastni
  st: stavu
  mat: materialu
  maj: majetek
  obl: oblasti
  obd: obdobi
  ost: ostatni
fillers: [a, z, ze, za, na, v, ve, k, ke, s, o, i, nebo, resp, celkem, toho, netto, and, of, the, for, from, to, or, total]
opposites:
  - [dlouhodob|long, kratkodob|short]
  - [(?<!ne)hmot|(?<!in)tangible, nehmot|intangible]
  - [vynos|trzby|income|revenue, naklad|expense|cost]
  - [pohledav|receivable, zavaz|payable|liabilit]
  - [provoz|operating, financ, investic|investing]
  - [\bpred\b|before, \bpo\b|after]
  - [aktiv(?!ac), pasiv]
  - [minul, bezn]
  - [zacat|pocat|beginning|start, konc|konec|\bend\b]
  - [prijat|received, poskyt|vyplac|paid]
  - [ebit\b, ebt\b, ebitda, \beat\b]
# Forms that look like ours and mean something else, with the titles and rows that give them away.
foreign_forms:
  nonprofit: ['504 ?/ ?2002', '^vlastni zdroje celkem', '^jmeni celkem', '^prijate (clenske )?prispevky', '^opravky k dlouhodobemu majetku celkem']
  public_sector: ['410 ?/ ?2009', '^jmeni ucetni jednotky', '^fondy ucetni jednotky', '^transfery na porizeni', '^(naklady|vynosy) z cinnosti$', '^(naklady na transfery|vynosy z transferu)', '505 ?/ ?2002', '^(?!(pro|komu|odberatel|adresat):)(|.*, ?|.*: )(statni )?prispevkova organizace\W*$', '^.{3,80}, p\. ?o\.$', 'prispevkov\w+ organizac\w+.*(uzemn|organizacn)|(uzemni samospravne celky|organizacni slozky statu)', '^prispevky a dotace na provoz', '^fond (reprodukce majetku|dlouhodobeho majetku)']
  bank: ['501 ?/ ?2002', '^pohledavky za bankami', '^pokladni hotovost a vklady', '^zavazky vuci (bankam|klientum)', '^cist[ey] urokov[ey] vynos', '^loans and advances to (banks|customers)']
  insurer: ['502 ?/ ?2002', '^technicke rezervy', '^predepsane hrube pojistne', '^zaslouzene pojistne', '^technicky ucet k', '^technical provisions']
  ifrs: ['^(konsolidovany |individualni |samostatny )?vykaz (o )?(financni (situac|pozic)|uplne[mh]o? vysledku)', '^(consolidated |separate )?statement of (financial position|comprehensive income|profit or loss)', '^(ostatni )?uplny vysledek', '^(other|total) comprehensive income', '^aktiva z prav\w* (k |na )?uzivani', '^right.of.use assets', '^pozemky, budovy a zarizeni', '^(?!.*(matersk|skupin|group|parent)).{0,60}\b(podle|dle|v souladu s|under|with) (mezinarodni\w* standard|ifrs)']
  slovak: ['^suvaha', '^spolu majetok', '^vlastne imanie', '^neobezny majetok']
  # Both of the first two kinds split their results like this.
  two_activities: ['^(cinnost )?(hospodarska|doplnkova)( cinnost)?( \d)?$', '^.{0,30}\b(hosp\.|hospodarska|doplnkova) ?cinnost( \d)?$']
