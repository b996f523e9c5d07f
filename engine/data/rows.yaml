# Every row of every form: Czech name | English name | other labels that it is printed or typed under.
# Czech labels follow the annexes of decree 500/2002. Case, diacritics and "celkem" do not matter.

# Assets
total_assets: Aktiva celkem | Total assets | Celková aktiva | Bilanční suma | Majetek celkem | Úhrn aktiv
subscribed_capital_receivable: Pohledávky za upsaný základní kapitál | Receivables for subscribed capital | Pohledávky za upsaný vlastní kapitál | Pohledávky za upsané vlastní jmění | Stock subscription receivable
fixed_assets: Stálá aktiva | Fixed assets | Dlouhodobý majetek | Dlouhodobá aktiva | Non-current assets | Long-term assets
intangible_assets: Dlouhodobý nehmotný majetek | Intangible fixed assets | Nehmotný majetek | Nehmotný investiční majetek | Intangible assets
formation_expenses: Zřizovací výdaje | Incorporation expenses
development_results: Nehmotné výsledky vývoje | Development | Nehmotné výsledky výzkumu a vývoje | Research and development | Intangible results of development
valuable_rights: Ocenitelná práva | Valuable rights | Intellectual property rights | Royalties
software: Software | Software
other_valuable_rights: Ostatní ocenitelná práva | Other valuable rights | Other intellectual property rights
goodwill: Goodwill | Goodwill
other_intangibles: Ostatní dlouhodobý nehmotný majetek | Other intangible fixed assets | Jiný dlouhodobý nehmotný majetek
intangible_advances_and_unfinished: Poskytnuté zálohy na dlouhodobý nehmotný majetek a nedokončený dlouhodobý nehmotný majetek | Advances for intangible fixed assets and intangible fixed assets under construction
intangible_advances: Poskytnuté zálohy na dlouhodobý nehmotný majetek | Advances for intangible fixed assets | Prepayments for intangible fixed assets
unfinished_intangibles: Nedokončený dlouhodobý nehmotný majetek | Intangible fixed assets under construction | Intangible fixed assets in progress
tangible_assets: Dlouhodobý hmotný majetek | Tangible fixed assets | Hmotný majetek | Hmotný investiční majetek | Tangible assets
land_and_buildings: Pozemky a stavby | Land and buildings | Land and structures
land: Pozemky | Land
buildings: Stavby | Buildings | Budovy, haly a stavby | Structures
equipment: Hmotné movité věci a jejich soubory | Plant and equipment | Samostatné movité věci a soubory movitých věcí | Samostatné hmotné movité věci a soubory hmotných movitých věcí | Samostatné movité věci | Hmotné movité věci a soubory movitých věcí | Tangible movable assets and sets of tangible movable assets | Equipment
acquisition_adjustment: Oceňovací rozdíl k nabytému majetku | Valuation difference on acquired assets | Opravná položka k nabytému majetku | Adjustments to acquired fixed assets
other_tangibles_group: Ostatní dlouhodobý hmotný majetek | Other tangible fixed assets
perennial_crops: Pěstitelské celky trvalých porostů | Perennial crops | Cultivated areas
adult_livestock: Dospělá zvířata a jejich skupiny | Adult livestock | Základní stádo a tažná zvířata
other_tangibles: Jiný dlouhodobý hmotný majetek | Sundry tangible fixed assets | Other tangible fixed assets
tangible_advances_and_unfinished: Poskytnuté zálohy na dlouhodobý hmotný majetek a nedokončený dlouhodobý hmotný majetek | Advances for tangible fixed assets and tangible fixed assets under construction
tangible_advances: Poskytnuté zálohy na dlouhodobý hmotný majetek | Advances for tangible fixed assets | Prepayments for tangible fixed assets
unfinished_tangibles: Nedokončený dlouhodobý hmotný majetek | Tangible fixed assets under construction | Tangible fixed assets in progress
financial_fixed_assets: Dlouhodobý finanční majetek | Long-term investments | Finanční investice | Non-current financial assets | Long-term financial assets
group_shares: Dlouhodobé podíly – ovládaná nebo ovládající osoba | Equity investments – controlled or controlling entity | Podíly – ovládaná nebo ovládající osoba | Podíly – ovládaná osoba | Podíly v ovládaných a řízených osobách | Equity investments - group undertakings
group_loans_granted: Zápůjčky a úvěry – ovládaná nebo ovládající osoba | Loans – controlled or controlling entity | Půjčky a úvěry – ovládaná nebo ovládající osoba, podstatný vliv | Půjčky a úvěry ovládaným a řízeným osobám | Loans - group undertakings
associate_shares: Podíly – podstatný vliv | Equity investments – significant influence | Podíly v účetních jednotkách pod podstatným vlivem | Equity investments - associated companies
associate_loans_granted: Zápůjčky a úvěry – podstatný vliv | Loans – significant influence | Loans - associated companies
other_long_term_securities: Ostatní dlouhodobé cenné papíry a podíly | Other long-term securities and equity investments
other_loans_granted: Zápůjčky a úvěry – ostatní | Loans – other
other_investments_group: Ostatní dlouhodobý finanční majetek | Other long-term investments
other_investments: Jiný dlouhodobý finanční majetek | Sundry long-term investments | Other long-term investments
investments_in_acquisition: Pořizovaný dlouhodobý finanční majetek | Long-term investments being acquired
investment_advances: Poskytnuté zálohy na dlouhodobý finanční majetek | Advances for long-term investments
current_assets: Oběžná aktiva | Current assets | Oběžný majetek | Krátkodobá aktiva
inventories: Zásoby | Inventories | Inventory | Stock
materials: Materiál | Raw materials | Material
work_in_progress: Nedokončená výroba a polotovary | Work in progress and semi-finished products | Nedokončená výroba
products_and_goods: Výrobky a zboží | Finished goods and goods for resale | Products and goods
finished_products: Výrobky | Finished goods | Products
goods: Zboží | Goods for resale | Merchandise | Goods
young_livestock: Mladá a ostatní zvířata a jejich skupiny | Young and other livestock | Zvířata
inventory_advances: Poskytnuté zálohy na zásoby | Advances for inventories | Prepayments for inventories
receivables: Pohledávky | Receivables
long_term_receivables: Dlouhodobé pohledávky | Long-term receivables | Pohledávky dlouhodobé
long_term_trade_receivables: Dlouhodobé pohledávky z obchodních vztahů | Long-term trade receivables | Pohledávky z obchodních vztahů | Pohledávky z obchodního styku | Trade receivables
long_term_group_receivables: Dlouhodobé pohledávky – ovládaná nebo ovládající osoba | Long-term receivables – controlled or controlling entity | Pohledávky – ovládaná nebo ovládající osoba | Pohledávky – ovládající a řídicí osoba | Receivables - controlled or controlling entity | Receivables - group undertakings
long_term_associate_receivables: Dlouhodobé pohledávky – podstatný vliv | Long-term receivables – significant influence | Pohledávky – podstatný vliv | Receivables - significant influence | Receivables - associated companies
deferred_tax_asset: Odložená daňová pohledávka | Deferred tax asset
long_term_other_receivables_group: Dlouhodobé pohledávky – ostatní | Long-term receivables – other | Pohledávky – ostatní | Receivables - other
long_term_owner_receivables: Dlouhodobé pohledávky za společníky | Long-term receivables from shareholders | Pohledávky za společníky | Pohledávky za společníky, členy družstva a za účastníky sdružení | Receivables from shareholders | Receivables from partners
long_term_advances_paid: Dlouhodobé poskytnuté zálohy | Long-term advances paid | Long-term prepayments made
long_term_estimated_receivables: Dlouhodobé dohadné účty aktivní | Long-term estimated receivables | Dohadné účty aktivní | Estimated receivables
long_term_other_receivables: Jiné dlouhodobé pohledávky | Other long-term receivables | Jiné pohledávky | Other receivables | Sundry receivables
short_term_receivables: Krátkodobé pohledávky | Short-term receivables | Pohledávky krátkodobé
trade_receivables: Pohledávky z obchodních vztahů | Trade receivables | Pohledávky z obchodního styku | Krátkodobé pohledávky z obchodních vztahů | Obchodní pohledávky | Odběratelé
group_receivables: Pohledávky – ovládaná nebo ovládající osoba | Receivables – controlled or controlling entity | Pohledávky – ovládající a řídicí osoba | Receivables - group undertakings
associate_receivables: Pohledávky – podstatný vliv | Receivables – significant influence | Receivables - associated companies
other_receivables_group: Pohledávky – ostatní | Receivables – other | Ostatní pohledávky
owner_receivables: Pohledávky za společníky | Receivables from shareholders | Pohledávky za společníky, členy družstva a za účastníky sdružení | Receivables from partners
insurance_receivables: Sociální zabezpečení a zdravotní pojištění | Social security and health insurance | Sociální a zdravotní pojištění
tax_receivables: Stát – daňové pohledávky | Tax receivables | State - tax receivables
advances_paid: Krátkodobé poskytnuté zálohy | Short-term advances paid | Ostatní poskytnuté zálohy | Short-term prepayments made
estimated_receivables: Dohadné účty aktivní | Estimated receivables
other_receivables: Jiné pohledávky | Other receivables | Sundry receivables
accruals_in_receivables: Časové rozlišení aktiv v pohledávkách | Prepayments and accrued income within receivables | Časové rozlišení aktiv | Prepayments and accrued income | Accruals and deferrals
prepaid_expenses_in_receivables: Náklady příštích období v pohledávkách | Prepaid expenses within receivables | Náklady příštích období | Prepaid expenses
complex_prepaid_in_receivables: Komplexní náklady příštích období v pohledávkách | Complex prepaid expenses within receivables | Komplexní náklady příštích období | Complex prepaid expenses
accrued_income_in_receivables: Příjmy příštích období v pohledávkách | Accrued income within receivables | Příjmy příštích období | Accrued income | Accrued revenues
liquid_funds: Peníze a krátkodobý finanční majetek | Cash and short-term financial assets | Finanční majetek | Krátkodobý finanční majetek | Krátkodobý finanční majetek a peněžní prostředky | Short-term financial assets
securities: Krátkodobý finanční majetek | Short-term financial assets | Current financial assets
short_term_group_shares: Krátkodobé podíly – ovládaná nebo ovládající osoba | Short-term equity investments – controlled or controlling entity | Podíly – ovládaná nebo ovládající osoba | Equity investments - controlled or controlling entity | Equity investments - group undertakings
other_securities: Ostatní krátkodobý finanční majetek | Other short-term financial assets | Krátkodobé cenné papíry a podíly | Short-term securities and shares
securities_in_acquisition: Pořizovaný krátkodobý finanční majetek | Short-term financial assets being acquired
cash: Peněžní prostředky | Cash | Peníze a účty v bankách | Peníze | Hotovost | Cash and cash equivalents | Cash at bank and in hand
cash_in_hand: Peněžní prostředky v pokladně | Cash in hand | Peníze | Pokladna | Peníze v pokladně
bank_accounts: Peněžní prostředky na účtech | Bank accounts | Účty v bankách | Bankovní účty | Cash at bank
accrued_assets: Časové rozlišení aktiv | Prepayments and accrued income | Časové rozlišení | Ostatní aktiva | Accruals and deferrals | Deferrals | Other assets
prepaid_expenses: Náklady příštích období | Prepaid expenses | Deferred expenses
complex_prepaid_expenses: Komplexní náklady příštích období | Complex prepaid expenses | Complex deferred expenses
accrued_income: Příjmy příštích období | Accrued income | Accrued revenues

# Equity and liabilities
total_equity_and_liabilities: Pasiva celkem | Total equity and liabilities | Celková pasiva | Úhrn pasiv | Total liabilities and equity | Total liabilities
equity: Vlastní kapitál | Equity | Vlastní jmění | Shareholders' equity
share_capital: Základní kapitál | Share capital | Základní jmění | Registered capital
registered_capital: Zapsaný základní kapitál | Registered share capital | Základní kapitál | Share capital | Registered capital
own_shares: Vlastní podíly | Own shares | Vlastní akcie a vlastní obchodní podíly | Treasury shares | Own ownership interests
capital_changes: Změny základního kapitálu | Changes in share capital | Changes in registered capital
premium_and_capital_funds: Ážio a kapitálové fondy | Share premium and capital funds | Kapitálové fondy | Premium and capital contributions | Capital funds
share_premium: Ážio | Share premium | Emisní ážio | Premium
capital_funds: Kapitálové fondy | Capital funds | Capital contributions
other_capital_funds: Ostatní kapitálové fondy | Other capital funds | Other capital contributions
revaluation_reserve: Oceňovací rozdíly z přecenění majetku a závazků | Revaluation of assets and liabilities | Gains or losses from the revaluation of assets and liabilities
transformation_revaluation: Oceňovací rozdíly z přecenění při přeměnách obchodních korporací | Revaluation on transformations | Oceňovací rozdíly z přecenění při přeměnách
transformation_differences: Rozdíly z přeměn obchodních korporací | Differences from transformations | Rozdíly z přeměn společností
transformation_valuation: Rozdíly z ocenění při přeměnách obchodních korporací | Valuation differences on transformations | Rozdíly z ocenění při přeměnách společností
profit_funds: Fondy ze zisku | Funds from profit | Rezervní fondy, nedělitelný fond a ostatní fondy ze zisku | Fondy tvořené ze zisku | Rezervní fondy
reserve_fund: Ostatní rezervní fondy | Other reserve funds | Zákonný rezervní fond / Nedělitelný fond | Zákonný rezervní fond | Rezervní fond | Legal reserve fund
statutory_funds: Statutární a ostatní fondy | Statutory and other funds
retained_earnings: Výsledek hospodaření minulých let | Retained earnings | Výsledek hospodaření z minulých let | Profit or loss of prior years | Profit (loss) brought forward
retained_profit: Nerozdělený zisk nebo neuhrazená ztráta minulých let | Retained profits or accumulated losses | Nerozdělený zisk minulých let | Nerozdělený zisk | Retained profits | Accumulated profits or losses brought forward
accumulated_loss: Neuhrazená ztráta minulých let | Accumulated losses | Neuhrazená ztráta
other_retained_earnings: Jiný výsledek hospodaření minulých let | Other retained earnings | Other profit or loss from prior years
current_year_result: Výsledek hospodaření běžného účetního období | Profit or loss for the current period | Výsledek hospodaření běžného období | Výsledek hospodaření běžného roku | Výsledek hospodaření za účetní období | EAT | Net profit (loss) for the current period
advance_distribution: Rozhodnuto o zálohové výplatě podílu na zisku | Approved advance profit distribution | Rozhodnuto o zálohách na výplatu podílu na zisku | Profit share prepayments declared
liabilities: Cizí zdroje | Liabilities | Cizí kapitál | Dluhy celkem | Liabilities and provisions
provisions: Rezervy | Provisions | Reserves
pension_provision: Rezerva na důchody a podobné závazky | Provision for pensions and similar obligations
tax_provision: Rezerva na daň z příjmů | Income tax provision
statutory_provisions: Rezervy podle zvláštních právních předpisů | Provisions under special legislation | Zákonné rezervy | Tax-deductible provisions
other_provisions: Ostatní rezervy | Other provisions | Other reserves
payables: Závazky | Payables | Liabilities
long_term_liabilities: Dlouhodobé závazky | Long-term liabilities | Závazky dlouhodobé | Long-term payables
long_term_payables: Dlouhodobé závazky bez úvěrů | Long-term liabilities without bank loans | Dlouhodobé závazky | Závazky dlouhodobé | Long-term liabilities | Long-term payables
long_term_bonds: Dlouhodobé vydané dluhopisy | Long-term bonds issued | Vydané dluhopisy | Bonds issued | Debentures and bonds issued
long_term_convertible_bonds: Dlouhodobé vyměnitelné dluhopisy | Long-term convertible bonds | Vyměnitelné dluhopisy | Convertible bonds
long_term_other_bonds: Ostatní dlouhodobé dluhopisy | Other long-term bonds | Ostatní dluhopisy | Other bonds
long_term_bank_loans: Dlouhodobé bankovní úvěry | Long-term bank loans | Závazky k úvěrovým institucím | Bankovní úvěry dlouhodobé | Dlouhodobé závazky k úvěrovým institucím | Dlouhodobé úvěry | Liabilities to credit institutions | Payables to credit institutions
long_term_advances_received: Dlouhodobé přijaté zálohy | Long-term advances received | Long-term prepayments received
long_term_trade_payables: Dlouhodobé závazky z obchodních vztahů | Long-term trade payables | Závazky z obchodních vztahů | Závazky z obchodního styku | Trade payables
long_term_bills: Dlouhodobé směnky k úhradě | Long-term bills of exchange payable
long_term_group_payables: Dlouhodobé závazky – ovládaná nebo ovládající osoba | Long-term liabilities – controlled or controlling entity | Závazky – ovládaná nebo ovládající osoba | Závazky – ovládající a řídicí osoba | Payables - controlled or controlling entity | Liabilities - group undertakings
long_term_associate_payables: Dlouhodobé závazky – podstatný vliv | Long-term liabilities – significant influence | Závazky – podstatný vliv | Payables - significant influence | Liabilities - associated companies
deferred_tax_liability: Odložený daňový závazek | Deferred tax liability
long_term_other_payables_group: Dlouhodobé závazky – ostatní | Long-term liabilities – other | Závazky – ostatní | Liabilities - other | Payables - other
long_term_owner_payables: Dlouhodobé závazky ke společníkům | Long-term liabilities to shareholders | Závazky ke společníkům | Závazky ke společníkům, členům družstva a k účastníkům sdružení | Liabilities to shareholders | Payables to partners
long_term_estimated_payables: Dlouhodobé dohadné účty pasivní | Long-term estimated payables | Dohadné účty pasivní | Estimated payables
long_term_other_payables: Jiné dlouhodobé závazky | Other long-term payables | Jiné závazky | Other payables | Sundry payables
short_term_liabilities: Krátkodobé závazky | Short-term liabilities | Závazky krátkodobé | Short-term payables | Current liabilities
short_term_payables: Krátkodobé závazky bez úvěrů | Short-term liabilities without bank loans | Krátkodobé závazky | Závazky krátkodobé | Short-term liabilities | Short-term payables
short_term_bonds: Krátkodobé vydané dluhopisy | Short-term bonds issued | Vydané dluhopisy | Bonds issued | Debentures and bonds issued
short_term_convertible_bonds: Krátkodobé vyměnitelné dluhopisy | Short-term convertible bonds | Vyměnitelné dluhopisy | Convertible bonds
short_term_other_bonds: Ostatní krátkodobé dluhopisy | Other short-term bonds | Ostatní dluhopisy | Other bonds
short_term_bank_loans: Krátkodobé bankovní úvěry | Short-term bank loans | Závazky k úvěrovým institucím | Bankovní úvěry krátkodobé | Běžné bankovní úvěry | Krátkodobé závazky k úvěrovým institucím | Krátkodobé úvěry | Liabilities to credit institutions | Payables to credit institutions
advances_received: Krátkodobé přijaté zálohy | Short-term advances received | Short-term prepayments received
trade_payables: Závazky z obchodních vztahů | Trade payables | Závazky z obchodního styku | Krátkodobé závazky z obchodních vztahů | Obchodní závazky | Dodavatelé
short_term_bills: Krátkodobé směnky k úhradě | Short-term bills of exchange payable
group_payables: Závazky – ovládaná nebo ovládající osoba | Liabilities – controlled or controlling entity | Závazky – ovládající a řídicí osoba | Payables - controlled or controlling entity | Liabilities - group undertakings
associate_payables: Závazky – podstatný vliv | Liabilities – significant influence | Payables - significant influence | Liabilities - associated companies
other_payables_group: Závazky ostatní | Liabilities – other | Ostatní závazky | Payables - other
owner_payables: Závazky ke společníkům | Liabilities to shareholders | Závazky ke společníkům, členům družstva a k účastníkům sdružení | Payables to partners
financial_assistance: Krátkodobé finanční výpomoci | Short-term financial assistance | Short-term borrowings
employee_payables: Závazky k zaměstnancům | Payables to employees | Liabilities to employees
insurance_payables: Závazky ze sociálního zabezpečení a zdravotního pojištění | Social security and health insurance payables | Závazky ze sociálního zabezpečení
tax_payables: Stát – daňové závazky a dotace | Tax liabilities and subsidies | State - tax payables and subsidies
estimated_payables: Dohadné účty pasivní | Estimated payables
other_payables: Jiné závazky | Other payables | Sundry payables
bank_loans: Bankovní úvěry a výpomoci | Bank loans and financial assistance | Bankovní úvěry | Úvěry | Bank loans | Bank loans and borrowings
accruals_in_payables: Časové rozlišení pasiv v závazcích | Accruals and deferred income within payables | Časové rozlišení pasiv | Accruals and deferred income | Accruals and deferrals
accrued_expenses_in_payables: Výdaje příštích období v závazcích | Accrued expenses within payables | Výdaje příštích období | Accrued expenses
deferred_income_in_payables: Výnosy příštích období v závazcích | Deferred income within payables | Výnosy příštích období | Deferred income | Deferred revenues
accrued_liabilities: Časové rozlišení pasiv | Accruals and deferred income | Časové rozlišení | Ostatní pasiva | Accruals and deferrals | Accruals
accrued_expenses: Výdaje příštích období | Accrued expenses
deferred_income: Výnosy příštích období | Deferred income | Deferred revenues

# Profit and loss
sales: Tržby | Sales | Celkové tržby | Tržby z prodeje výrobků, zboží a služeb | Tržby za zboží, výrobky a služby | Obrat | Revenue | Revenue from products, goods and services
sales_products_services: Tržby z prodeje výrobků a služeb | Sales of products and services | Tržby za prodej vlastních výrobků a služeb | Tržby z prodeje vlastních výrobků a služeb | Tržby za výrobky a služby | Tržby za služby | Revenue from products and services
sales_goods: Tržby za prodej zboží | Sales of goods | Tržby za zboží | Revenue from goods | Revenue from merchandise
production_consumption: Výkonová spotřeba | Materials, goods and services consumed | Cost of sales | Purchased consumables and services | Production consumption
cost_of_goods: Náklady vynaložené na prodané zboží | Cost of goods sold | Náklady na prodané zboží | Prodané zboží
materials_and_services: Výkonová spotřeba bez zboží | Materials and services consumed | Výkonová spotřeba | Cost of sales | Purchased consumables and services | Production consumption
materials_and_energy: Spotřeba materiálu a energie | Materials and energy | Materials and consumables | Consumed material and energy
services: Služby | Services | Náklady na služby
trade_margin: Obchodní marže | Margin on goods | Gross margin
production_output: Výkony | Production | Revenue from production
inventory_change_revenue: Změna stavu zásob vlastní činnosti (výnos) | Change in own inventories (revenue) | Změna stavu zásob vlastní výroby | Změna stavu vnitropodnikových zásob vlastní výroby | Změna stavu zásob
capitalisation_revenue: Aktivace (výnos) | Own work capitalised (revenue)
inventory_change: Změna stavu zásob vlastní činnosti | Change in own inventories | Změna stavu zásob vlastní výroby | Změna stavu zásob | Change in inventory of own production | Change in internally produced inventory
capitalisation: Aktivace | Own work capitalised | Capitalisation
printed_value_added: Přidaná hodnota podle výkazu | Value added as printed | Přidaná hodnota | Value added | Added value
personnel_costs: Osobní náklady | Personnel costs | Personnel expenses | Staff costs
wages: Mzdové náklady | Wages and salaries | Mzdy | Payroll costs
board_remuneration: Odměny členům orgánů společnosti a družstva | Remuneration of board members | Odměny členům orgánů obchodní korporace
insurance_and_other_staff_costs: Náklady na sociální zabezpečení, zdravotní pojištění a ostatní náklady | Social security, health insurance and other costs
insurance_costs: Náklady na sociální zabezpečení a zdravotní pojištění | Social security and health insurance costs | Náklady na sociální zabezpečení
other_staff_costs: Ostatní osobní náklady | Other personnel costs | Ostatní náklady | Sociální náklady | Other costs | Other expenses | Social costs
value_adjustments: Úpravy hodnot v provozní oblasti | Operating value adjustments | Adjustments relating to operating activities | Adjustments to values in operating activities
depreciation: Odpisy | Depreciation | Úpravy hodnot dlouhodobého nehmotného a hmotného majetku | Odpisy dlouhodobého nehmotného a hmotného majetku | Odpisy dlouhodobého majetku | Adjustments to intangible and tangible fixed assets | Depreciation and amortisation
permanent_depreciation: Úpravy hodnot dlouhodobého nehmotného a hmotného majetku – trvalé | Adjustments to intangible and tangible fixed assets – permanent | Trvalé | Depreciation and amortisation of intangible and tangible fixed assets
temporary_impairment: Úpravy hodnot dlouhodobého nehmotného a hmotného majetku – dočasné | Adjustments to intangible and tangible fixed assets – temporary | Dočasné | Impairment of intangible and tangible fixed assets
inventory_allowances: Úpravy hodnot zásob | Adjustments to inventories
receivable_allowances: Úpravy hodnot pohledávek | Adjustments to receivables
other_operating_revenues: Ostatní provozní výnosy | Other operating revenues | Other operating income
asset_and_material_sales: Tržby z prodeje dlouhodobého majetku a materiálu | Sales of fixed assets and materials
asset_sales: Tržby z prodaného dlouhodobého majetku | Sales of fixed assets | Tržby z prodeje dlouhodobého majetku | Proceeds from disposals of fixed assets
material_sales: Tržby z prodaného materiálu | Sales of materials | Tržby z prodeje materiálu | Proceeds from disposals of raw materials
sundry_operating_revenues: Jiné provozní výnosy | Sundry operating revenues | Miscellaneous operating revenues
other_operating_costs: Ostatní provozní náklady | Other operating costs | Other operating expenses
assets_and_material_sold: Zůstatková cena prodaného dlouhodobého majetku a materiálu | Book value of fixed assets and materials sold
assets_sold: Zůstatková cena prodaného dlouhodobého majetku | Book value of fixed assets sold | Net book value of fixed assets sold
material_sold: Prodaný materiál | Materials sold | Zůstatková cena prodaného materiálu | Net book value of raw materials sold
taxes_and_fees: Daně a poplatky | Taxes and fees | Daně a poplatky v provozní oblasti | Taxes and charges
provision_change: Rezervy v provozní oblasti a komplexní náklady příštích období | Operating provisions and complex prepaid expenses | Provisions relating to operating activity and complex prepaid expenses
provision_and_allowance_change: Změna stavu rezerv a opravných položek v provozní oblasti | Change in operating provisions and allowances | Změna stavu rezerv a opravných položek v provozní oblasti a komplexních nákladů příštích období | Změna stavu rezerv a opravných položek
sundry_operating_costs: Jiné provozní náklady | Sundry operating costs | Miscellaneous operating expenses
operating_revenue_transfer: Převod provozních výnosů | Transfer of operating revenues
operating_cost_transfer: Převod provozních nákladů | Transfer of operating costs
cost_of_sales: Náklady prodeje | Cost of sales | Náklady prodeje včetně úprav hodnot
gross_profit: Hrubý zisk nebo ztráta | Gross profit or loss | Hrubý zisk | Gross profit
distribution_costs: Odbytové náklady | Distribution costs | Odbytové náklady včetně úprav hodnot | Selling expenses
administrative_costs: Správní náklady | Administrative costs | Správní náklady včetně úprav hodnot | Správní režie | Administrative expenses
operating_result: Provozní výsledek hospodaření | Operating result | Provozní zisk | Provozní výsledek | Výsledek hospodaření z provozní činnosti | Operating profit or loss | Operating profit
securities_sales: Tržby z prodeje cenných papírů a podílů | Sales of securities and shares | Tržby z prodeje cenných papírů a vkladů
securities_sold: Náklady vynaložené na prodané podíly | Cost of equity investments sold | Prodané cenné papíry a podíly | Prodané cenné papíry a vklady | Securities and shares sold
investment_income: Výnosy z dlouhodobého finančního majetku | Income from long-term investments
share_income: Výnosy z dlouhodobého finančního majetku – podíly | Income from long-term investments – equity investments
group_share_income: Výnosy z podílů – ovládaná nebo ovládající osoba | Income from equity investments – controlled or controlling entity | Výnosy z podílů v ovládaných osobách a v účetních jednotkách pod podstatným vlivem | Výnosy z cenných papírů a vkladů v podnicích ve skupině
other_share_income: Ostatní výnosy z podílů | Other income from equity investments | Výnosy z ostatních dlouhodobých cenných papírů a podílů | Výnosy z ostatních dlouhodobých cenných papírů a vkladů
other_investment_income: Výnosy z ostatního dlouhodobého finančního majetku | Income from other long-term investments
group_investment_income: Výnosy z ostatního dlouhodobého finančního majetku – ovládaná nebo ovládající osoba | Income from other long-term investments – controlled or controlling entity
sundry_investment_income: Ostatní výnosy z ostatního dlouhodobého finančního majetku | Other income from other long-term investments
investment_costs: Náklady související s ostatním dlouhodobým finančním majetkem | Costs related to other long-term investments | Náklady z finančního majetku
short_term_investment_income: Výnosy z krátkodobého finančního majetku | Income from short-term financial assets
revaluation_gains: Výnosy z přecenění cenných papírů a derivátů | Gains on revaluation of securities and derivatives
revaluation_losses: Náklady z přecenění cenných papírů a derivátů | Losses on revaluation of securities and derivatives
interest_income: Výnosové úroky | Interest income | Výnosové úroky a podobné výnosy | Interest income and similar income | Interest revenue and similar revenue
group_interest_income: Výnosové úroky a podobné výnosy – ovládaná nebo ovládající osoba | Interest income and similar income – controlled or controlling entity
other_interest_income: Ostatní výnosové úroky a podobné výnosy | Other interest income and similar income
financial_adjustments: Úpravy hodnot a rezervy ve finanční oblasti | Financial value adjustments and provisions | Změna stavu rezerv a opravných položek ve finanční oblasti | Adjustments and provisions relating to financial activity
interest_expense: Nákladové úroky | Interest expense | Nákladové úroky a podobné náklady | Úroky | Úrokové náklady | Interest expense and similar expense
group_interest_expense: Nákladové úroky a podobné náklady – ovládaná nebo ovládající osoba | Interest expense and similar expense – controlled or controlling entity
other_interest_expense: Ostatní nákladové úroky a podobné náklady | Other interest expense and similar expense
other_financial_revenues: Ostatní finanční výnosy | Other financial revenues | Other financial income
other_financial_costs: Ostatní finanční náklady | Other financial costs | Other financial expenses
financial_revenue_transfer: Převod finančních výnosů | Transfer of financial revenues
financial_cost_transfer: Převod finančních nákladů | Transfer of financial costs
financial_result: Finanční výsledek hospodaření | Financial result | Výsledek hospodaření z finančních operací | Finanční výsledek | Profit (loss) from financial operations | Financial profit or loss
profit_before_tax: Zisk před zdaněním | Profit before tax | Výsledek hospodaření před zdaněním | EBT | Profit or loss before tax
income_tax: Daň z příjmů | Income tax
ordinary_income_tax: Daň z příjmů za běžnou činnost | Income tax on ordinary activities | Daň z příjmů | Income tax
current_tax: Daň z příjmů splatná | Current tax | Splatná | Due income tax
deferred_tax: Daň z příjmů odložená | Deferred tax | Odložená | Deferred income tax
ordinary_result: Výsledek hospodaření za běžnou činnost | Result of ordinary activities
extraordinary_revenues: Mimořádné výnosy | Extraordinary revenues
extraordinary_costs: Mimořádné náklady | Extraordinary costs
extraordinary_tax: Daň z příjmů z mimořádné činnosti | Income tax on extraordinary activities
extraordinary_current_tax: Daň z mimořádné činnosti splatná | Current tax on extraordinary activities | Splatná
extraordinary_deferred_tax: Daň z mimořádné činnosti odložená | Deferred tax on extraordinary activities | Odložená
extraordinary_result: Mimořádný výsledek hospodaření | Extraordinary result
profit_after_tax: Výsledek hospodaření po zdanění | Profit after tax | Zisk po zdanění | Profit or loss after tax
profit_transfer: Převod podílu na výsledku hospodaření společníkům | Transfer of profit or loss to partners
net_profit: Čistý zisk | Net profit | Výsledek hospodaření za účetní období | Výsledek hospodaření | EAT | Zisk | Profit or loss for the accounting period | Profit (loss) for the period | Net income
net_turnover: Čistý obrat za účetní období | Net turnover for the accounting period | Čistý obrat | Net turnover
revenues: Výnosy celkem | Total revenues | Celkové výnosy
printed_costs: Náklady celkem podle výkazu | Total costs as printed | Náklady celkem | Celkové náklady | Total costs
printed_ebit: EBIT podle výkazu | EBIT as printed | EBIT | Zisk před úroky a zdaněním
printed_ebitda: EBITDA podle výkazu | EBITDA as printed | EBITDA

# Cash flow
opening_cash: Peníze na začátku období | Cash at the start of the period | Stav peněžních prostředků a peněžních ekvivalentů na začátku účetního období | Počáteční stav peněžních prostředků a peněžních ekvivalentů | Cash and cash equivalents at the beginning of the accounting period
cf_profit: Účetní zisk nebo ztráta před zdaněním | Accounting profit or loss before tax | Výsledek hospodaření před zdaněním | Účetní zisk nebo ztráta z běžné činnosti před zdaněním | Profit or loss before tax
cf_non_cash: Úpravy o nepeněžní operace | Adjustments for non-cash transactions
cf_depreciation: Odpisy stálých aktiv | Depreciation of fixed assets | Odpisy stálých aktiv a umořování opravné položky k nabytému majetku
cf_provisions: Změna stavu opravných položek a rezerv | Change in allowances and provisions
cf_asset_gains: Zisk nebo ztráta z prodeje stálých aktiv | Gain or loss on the sale of fixed assets | Zisk z prodeje stálých aktiv
cf_dividend_income: Výnosy z podílů na zisku | Income from profit shares | Výnosy z dividend a podílů na zisku
cf_net_interest: Vyúčtované nákladové a výnosové úroky | Interest expense and income | Nákladové a výnosové úroky | Vyúčtované nákladové úroky s výjimkou úroků zahrnovaných do ocenění dlouhodobého majetku a vyúčtované výnosové úroky
cf_other_non_cash: Případné úpravy o ostatní nepeněžní operace | Other non-cash adjustments
cf_before_working_capital: Čistý peněžní tok z provozní činnosti před zdaněním a změnami pracovního kapitálu | Operating cash flow before tax and changes in working capital | Čistý provozní peněžní tok před změnami pracovního kapitálu | Čistý peněžní tok z provozní činnosti před zdaněním, změnami pracovního kapitálu a mimořádnými položkami
cf_working_capital: Změny stavu nepeněžních složek pracovního kapitálu | Change in working capital | Změna stavu pracovního kapitálu
cf_receivables: Změna stavu pohledávek z provozní činnosti | Change in operating receivables | Změna stavu pohledávek a časového rozlišení aktiv | Změna stavu pohledávek
cf_payables: Změna stavu krátkodobých závazků z provozní činnosti | Change in operating payables | Změna stavu závazků a časového rozlišení pasiv | Změna stavu závazků
cf_inventories: Změna stavu zásob | Change in inventories
cf_securities: Změna stavu krátkodobého finančního majetku | Change in short-term financial assets | Změna stavu krátkodobého finančního majetku nespadajícího do peněžních prostředků a ekvivalentů
cf_before_tax: Čistý peněžní tok z provozní činnosti před zdaněním | Operating cash flow before tax | Čistý provozní peněžní tok před zdaněním | Čistý peněžní tok z provozní činnosti před zdaněním a mimořádnými položkami
cf_interest_paid: Vyplacené úroky | Interest paid | Vyplacené úroky s výjimkou úroků zahrnovaných do ocenění dlouhodobého majetku
cf_interest_received: Přijaté úroky | Interest received
cf_tax_paid: Zaplacená daň z příjmů | Income tax paid | Zaplacená daň z příjmů a doměrky daně za minulá období
cf_extraordinary: Příjmy a výdaje spojené s mimořádnými účetními případy | Extraordinary receipts and payments
cf_dividends_received: Přijaté podíly na zisku | Profit shares received | Přijaté dividendy a podíly na zisku | Dividends received
operating_cash_flow: Provozní cash flow | Operating cash flow | Čistý peněžní tok z provozní činnosti | Cash flow z provozní činnosti | Peněžní tok z provozní činnosti | Net cash flow from operating activities
cf_capital_expenditure: Výdaje spojené s nabytím stálých aktiv | Purchases of fixed assets | Acquisition of fixed assets
cf_asset_sales: Příjmy z prodeje stálých aktiv | Proceeds from the sale of fixed assets
cf_related_loans: Zápůjčky a úvěry spřízněným osobám | Loans to related parties | Půjčky a úvěry spřízněným osobám
investing_cash_flow: Investiční cash flow | Investing cash flow | Čistý peněžní tok vztahující se k investiční činnosti | Čistý peněžní tok z investiční činnosti | Cash flow z investiční činnosti | Net cash flow from investing activities
cf_debt: Dopady změn dlouhodobých a krátkodobých závazků | Change in financial liabilities | Změna stavu závazků z financování | Dopady změn dlouhodobých, popř. krátkodobých závazků na peněžní prostředky a ekvivalenty
cf_equity: Dopady změn vlastního kapitálu na peněžní prostředky a ekvivalenty | Cash effect of changes in equity
cf_capital_increase: Zvýšení peněžních prostředků z důvodů zvýšení základního kapitálu | Cash from an increase in share capital
cf_capital_repaid: Vyplacení podílů na vlastním kapitálu společníkům | Equity paid out to shareholders
cf_contributions: Další vklady peněžních prostředků společníků a akcionářů | Other cash contributions by shareholders
cf_loss_cover: Úhrada ztráty společníky | Losses covered by shareholders
cf_fund_payments: Přímé platby na vrub fondů | Direct payments from funds
cf_dividends_paid: Vyplacené podíly na zisku | Profit shares paid | Vyplacené dividendy nebo podíly na zisku včetně zaplacené srážkové daně | Vyplacené podíly na zisku včetně zaplacené daně | Dividends paid
financing_cash_flow: Finanční cash flow | Financing cash flow | Čistý peněžní tok vztahující se k finanční činnosti | Čistý peněžní tok z finanční činnosti | Cash flow z finanční činnosti | Net cash flow from financing activities
net_cash_change: Čisté zvýšení nebo snížení peněžních prostředků | Net increase or decrease in cash | Čistá změna peněžních prostředků a peněžních ekvivalentů
closing_cash: Peníze na konci období | Cash at the end of the period | Stav peněžních prostředků a peněžních ekvivalentů na konci účetního období | Konečný stav peněžních prostředků a peněžních ekvivalentů | Cash and cash equivalents at the end of the accounting period
