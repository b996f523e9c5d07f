# Names of things that several messages share
healthy: zdravá | healthy
watch: vyžaduje pozornost | needs watching
at_risk: ohrožená | at risk
critical: kritický stav | critical
insufficient_data: málo údajů | too little data
unnamed: Firma bez názvu | Unnamed company
base: Základní veličiny | Basic quantities
liquidity: Likvidita | Liquidity
profitability: Rentabilita | Profitability
activity: Aktivita | Activity
debt: Zadluženost | Debt
cash_flow: Peněžní toky | Cash flow
structure: Struktura majetku | Asset structure
golden_rules: Zlatá pravidla | Golden rules
market: Akcie a výplaty | Shares and payouts
models: Modely | Models
assets: Aktiva | Assets
liabilities: Pasiva | Equity and liabilities
income: Výkaz zisku a ztráty | Profit and loss
strength: Silné stránky | Strengths
weakness: Slabé stránky | Weaknesses
opportunity: Příležitosti | Opportunities
threat: Hrozby | Threats
rest: Ostatní dohromady | All else
ones: Koruny | Whole units
thousands: Tisíce | Thousands
millions: Miliony | Millions
below: pod | below
above: nad | above
daily: denně | daily
weekly: týdně | weekly
monthly: měsíčně | monthly
"off": vypnuto | off
owner: moje firma | my company
customer: odběratel | a customer
supplier: dodavatel | a supplier
weekday_0: v pondělí | on Monday
weekday_1: v úterý | on Tuesday
weekday_2: ve středu | on Wednesday
weekday_3: ve čtvrtek | on Thursday
weekday_4: v pátek | on Friday
weekday_5: v sobotu | on Saturday
weekday_6: v neděli | on Sunday
prev: minule | previous
opening: na začátku | opening
annual: ročně | annualised
low: dolní mez | lower limit
high: horní mez | upper limit
sector: odvětví | sector
kind_dormant: spící firma | a dormant company
kind_holding: holding | a holding company
kind_landlord: pronajímatel nemovitostí | a landlord
kind_contractor: zakázková firma | a contractor
kind_trader: obchodní firma | a trading company
kind_manufacturer: výrobní firma | a manufacturer
kind_services: firma ve službách | a service business
