# What the user may add to the statements.
property_value: {name: Tržní cena nemovitostí | Market value of property, unit: amount, words: "tržní cena, tržní cenu, tržní hodnota, tržní hodnotu, odhad nemovitosti, market value"}

# The question at hand. These are known only while it is being answered.
asked_loan: {name: Žádaný úvěr | Loan asked for, unit: amount}
asked_purchase: {name: Cena zamýšleného nákupu | Price of the purchase, unit: amount}
asked_lending: {name: Zamýšlená půjčka jinému | Loan to another asked about, unit: amount}
asked_cost: {name: Nový roční náklad | New yearly cost, unit: amount}
asked_payout: {name: Zamýšlená výplata | Payout asked about, unit: amount}
asked_repayment: {name: Zamýšlená splátka vlastníkovi | Repayment to the owner, unit: amount}
asked_credit: {name: Žádaný obchodní úvěr | Trade credit asked for, unit: amount}
asked_overdue: {name: Dny po splatnosti | Days overdue, unit: days}
asked_order: {name: Cena zakázky | Price of the order, unit: amount}
asked_price: {name: Nabízená cena firmy | Price offered for the company, unit: amount}
asked_months: {name: Délka zakázky | Length of the order, unit: months}
asked_share: {name: Záloha od zákazníka | Advance from the customer, unit: percent}
asked_days: {name: Žádaná splatnost | Term asked for, unit: days}
asked_rate: {name: Zadaná úroková sazba | Interest rate given, unit: percent}
asked_years: {name: Zadaná doba splácení | Repayment period given, unit: years}
asked_revolving: {name: Úvěr se nesplácí postupně | The loan has no instalments, unit: count}
statements_expired: {name: Podle závěrky už nelze dělit zisk | The statements are too old to distribute on, unit: count}
profit_after: {name: Roční zisk před zdaněním po změně | Yearly profit before tax after the change, unit: amount}
cash_after: {name: Peníze po změně | Cash after the change, unit: amount}
# The credit limit and its longest term follow from the verdict, so rules are told them once the verdict is in.
granted_limit: {name: Přiznaný limit | Limit granted, unit: amount}
granted_days: {name: Přiznaná splatnost | Term granted, unit: days}

# 0 too little data, 1 healthy, 2 watch, 3 at risk, 4 critical.
verdict_rank: {name: Stupeň verdiktu | Grade of the verdict, unit: count}

# Limits that are this project's judgement. Only their bands are used, so a bands.yaml can change them.
reserve_months: {name: Rezerva v měsících výdajů | Reserve in months of costs, unit: months, band: [2, null]}
profit_spent: {name: Část zisku na nové náklady | Share of profit for new costs, unit: percent, band: [null, 0.8]}
credit_share: {name: Limit jako podíl hmotného kapitálu | Limit as a share of tangible equity, unit: percent, band: [null, 0.1]}
credit_cut: {name: Část limitu při nedostatku údajů a při varování | Share of the limit with too little data and with warnings, unit: percent, band: [0.25, 0.5]}
credit_days: {name: Obvyklá splatnost | Usual payment term, unit: days, band: [30, 60]}
worth_multiple: {name: Násobek EBITDA | EBITDA multiple, unit: times, band: [3, 6]}
rent_multiple: {name: Násobek čistého nájemného | Multiple of net rent, unit: times, band: [12, 18]}
