example: Ukázková firma | Example company
template: Prázdná šablona | Blank template
help: Na co se ptát | What to ask
summary: Diagnóza | Diagnosis
why: Proč? | Why?
advice: Co dělat | What to do
findings: Všechna zjištění | All findings
indicators: Ukazatele | Indicators
golden_rules: Zlatá pravidla | Golden rules
models: Modely | Models
chart: Graf | Chart
pdf: Zpráva PDF | PDF report
watch: Hlídat | Watch
watches: Hlídání | Watches
more: Další… | More…
formula: Výpočet | Formula
source: Odkud to je | Source
forecast: Výhled | Outlook
best: Nejlepší rok | Best year
compare: Srovnání let | Compare years
compare_sector: Odvětví | Sector
compare_companies: Srovnat firmy | Compare companies
swot: Silné a slabé stránky | Strengths and weaknesses
scenarios: Co kdyby… | What if…
worry_loan: Dá banka úvěr? | Will a bank lend?
worry_credit: Dodat na fakturu? | Supply on credit?
worry_dividend: Kolik vyplatit? | How much to pay out?
worry_failure: Hrozí úpadek? | Risk of failure?
du_pont: Du Pontův rozklad | Du Pont
structure: Struktura rozvahy | Balance sheet structure
waterfall: Co změnilo zisk | What moved profit
changes: Co se změnilo | What changed
data: Načtená data | What I read
settings: Nastavení | Settings
companies: Firmy | Companies
digest: Přehledy | Digests
sector: Odvětví firmy | Company's sector
methods: Metody výpočtu | Methods
language: English | Česky
rename: Přejmenovat | Rename
merge: Sloučit s jinou | Merge with another
delete: Smazat | Delete
confirm_delete: Ano, smazat | Yes, delete
confirm_merge: Ano, sloučit | Yes, merge
confirm: Souhlasí | That is right
use: Opravit na {value:exact} | Correct to {value:exact}
undo: Vrátit zpět | Undo
cancel: Zrušit | Cancel
new_company: Nová firma | A new company
snooze: Odložit o 30 dní | Snooze 30 days
resume: Obnovit | Resume
remove: Přestat hlídat | Stop watching
next: Další strana | Next page
export: Stáhnout moje data | Export my data
worst: Nejhorší rok | Worst year
definition: Co to znamená | What it means
privacy: Soukromí | Privacy
unwatch: Zrušit hlídání | Stop watching
appraisal: Je to v pořádku? | Is that all right?
what_if: Co když… | What if…
goal: Jak dosáhnout cíle | How to reach a goal
legal_matter: Právní otázka | A legal question
tax_matter: Daňová otázka | A tax question
costs: Náklady | Costs
