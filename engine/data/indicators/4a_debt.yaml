# What a lender looks at. The bands are the limits of the borrowing tests.
state_debt:
  name: Dluhy vůči státu | Debts to the state
  unit: amount
  better: lower
  formula: tax_payables + insurance_payables
  meaning: Daně a sociální a zdravotní pojištění, které firma k rozvahovému dni dlužila, ať už splatné, nebo ne. | Taxes and social and health insurance owed on the balance sheet date, whether yet due or not.
  words: dlužíme státu, dlužím státu, dluh státu, dluží státu, závazky vůči státu, owe state, owe government
loans_owed:
  name: Úvěry | Loans
  unit: amount
  helper: true
  # An abridged balance sheet does not show loans apart, but interest gives them away.
  formula: either(financial_debt, noted(min(annual(interest_expense) / (bond_yield + 0.03), debt), loans_from_interest))
principal_owed:
  name: Roční splátky jistiny | Yearly principal
  unit: amount
  helper: true
  formula: either(principal_due, loans_owed / usual_loan_years)
ordinary_ebitda:
  name: Běžná roční EBITDA | Ordinary yearly EBITDA
  unit: amount
  better: higher
  formula: annual(ebitda - ebit + interest_expense + ordinary_profit - either(interest_income, 0))
  meaning: Roční zisk před úroky, daní a odpisy, bez jednorázových výnosů a úroků z vkladů. | A year's profit before interest, tax and depreciation, without one-off gains and interest earned.
  words: očištěná EBITDA, normalizovaná EBITDA, adjusted EBITDA
cash_for_debt:
  name: Peníze na úroky a splátky | Cash for debt service
  unit: amount
  helper: true
  formula: ordinary_ebitda - annual(max(either(current_tax, income_tax, profit_before_tax - net_profit), 0))
debt_service:
  name: Roční úroky a splátky | Yearly debt service
  unit: amount
  better: lower
  formula: annual(interest_expense) + principal_owed
  meaning: Kolik firma za rok zaplatí na úrocích a splátkách úvěrů. Kontokorent se za splátku nepočítá. | What the company pays in a year in interest and loan principal. An overdraft is not principal falling due.
  words: dluhová služba, ročně splácím, ročně splácíme, debt service
debt_service_cover:
  name: Krytí splátek (DSCR) | Debt service cover (DSCR)
  unit: ratio
  band: [1.2, null]
  better: higher
  formula: cash_for_debt / debt_service
  requires: {debt_service > 0: no_debt_service}
  meaning: Kolikrát běžná EBITDA po dani pokryje roční úroky a splátky. Banky chtějí kolem 1,2. | How many times ordinary EBITDA after tax covers a year's interest and principal. Banks want about 1.2.
  source: Common lending practice
  words: DSCR, krytí dluhové služby, krytí splátek, debt service coverage
loans_to_ebitda:
  name: Úvěry k běžné EBITDA | Loans to ordinary EBITDA
  unit: ratio
  band: [null, 3.5]
  better: lower
  formula: loans_owed / ordinary_ebitda
  requires: {ordinary_ebitda > 0: no_ebitda}
  meaning: Kolik ročních EBITDA firma dluží bankám. Pronajímané nemovitosti se tak neposuzují. | How many years of EBITDA the company owes its lenders. Let property is not judged this way.
  source: Common lending practice
book_property:
  name: Nemovitosti v účetní hodnotě | Property at book value
  unit: amount
  helper: true
  formula: either(land_and_buildings, land + buildings, where(is_landlord == 1, tangible_assets, land_and_buildings))
property_worth:
  name: Hodnota nemovitostí | Value of property
  unit: amount
  helper: true
  formula: either(property_value, noted(book_property, property_at_book))
loan_to_value:
  name: Úvěry k hodnotě nemovitostí (LTV) | Loan to value (LTV)
  unit: percent
  band: [null, 0.7]
  better: lower
  formula: loans_owed / property_worth
  requires: {property_worth > 0: no_property}
  meaning: Jakou část hodnoty pozemků a staveb tvoří úvěry. Na pronajímané nemovitosti banky půjčují zhruba do 70 %. | Loans as a share of the value of land and buildings. Banks lend up to about 70% on let property.
  source: Common lending practice
  words: LTV, loan to value, úvěr k hodnotě nemovitosti, poměr úvěru k hodnotě, hypotéka k ceně nemovitosti
soft_assets:
  name: Majetek, který věřitel nepočítá | Assets that a creditor leaves out
  unit: amount
  helper: true
  formula: either(intangible_assets, 0) + either(subscribed_capital_receivable, 0)
tangible_equity:
  name: Hmotný vlastní kapitál | Tangible equity
  unit: amount
  better: higher
  formula: equity - soft_assets
  meaning: Vlastní kapitál bez nehmotného majetku a nesplacených vkladů. | Equity without intangibles and unpaid capital.
  words: tangible net worth
hidden_property_gain:
  name: Tržní cena nemovitostí nad účetní | Market value of property above book
  unit: amount
  helper: true
  formula: either(property_value - book_property, 0)
tangible_equity_ratio:
  name: Podíl hmotného kapitálu | Tangible equity ratio
  unit: percent
  band: [0.2, null]
  better: higher
  helper: true
  formula: (tangible_equity + hidden_property_gain) / (total_assets - soft_assets + hidden_property_gain)

loan_rate:
  name: Sazba nového úvěru | Rate of a new loan
  unit: percent
  helper: true
  formula: either(asked_rate, bond_yield + 0.03)
loan_years:
  name: Doba splácení nového úvěru | Term of a new loan
  unit: years
  helper: true
  formula: either(asked_years, usual_loan_years)
loan_constant:
  name: Roční platba z koruny nového úvěru | Yearly payment per unit of a new loan
  unit: percent
  helper: true
  formula: >-
    where(known(asked_revolving) == 1, loan_rate,
    either(loan_rate / (1 - (1 + loan_rate / 12) ** (-12 * loan_years)), 1 / loan_years))
room_by_cover:
  name: Prostor podle krytí splátek | Room by debt service cover
  unit: amount
  helper: true
  formula: (cash_for_debt / debt_service_cover.low - debt_service) / max(loan_constant, 0.001)
room_by_profit:
  name: Prostor podle zisku na úroky | Room by profit for interest
  unit: amount
  helper: true
  formula: annual(ordinary_profit) / max(loan_rate, 0.001)
room_by_ebitda:
  name: Prostor podle EBITDA | Room by EBITDA
  unit: amount
  helper: true
  formula: loans_to_ebitda.high * ordinary_ebitda - loans_owed
room_by_property:
  name: Prostor podle hodnoty nemovitostí | Room by loan to value
  unit: amount
  helper: true
  formula: loan_to_value.high * property_worth - loans_owed
room_by_equity:
  name: Prostor podle vlastního kapitálu | Room by equity
  unit: amount
  helper: true
  formula: >-
    (tangible_equity + hidden_property_gain) / tangible_equity_ratio.low
    - (total_assets - soft_assets + hidden_property_gain)
least_room:
  name: Nejmenší z prostorů pro úvěr | The least of the rooms for a loan
  unit: amount
  helper: true
  formula: min(room_by_cover, room_by_profit, room_by_equity, where(is_landlord == 1, room_by_property, room_by_ebitda))
borrowing_capacity:
  name: Prostor pro další úvěr | Borrowing capacity
  unit: amount
  better: higher
  formula: max(least_room, 0)
  meaning: Nejmenší z částek, které dovolí krytí splátek, zisk na úroky, vlastní kapitál a poměr úvěrů k EBITDA (u pronájmu k hodnotě nemovitostí). | The least that debt service cover, profit for interest, equity, and loans to EBITDA (for let property, loan to value) allow.
  source: Common lending practice; this project's judgement
  words: úvěrová kapacita, dluhová kapacita, debt capacity, borrowing capacity
new_debt_service:
  name: Roční splátky žádaného úvěru | Yearly payments on the loan asked for
  unit: amount
  helper: true
  formula: asked_loan * loan_constant
cover_with_loan:
  name: Krytí splátek s žádaným úvěrem | Debt service cover with the loan
  unit: ratio
  helper: true
  formula: cash_for_debt / (debt_service + new_debt_service)
ebitda_years_with_loan:
  name: Úvěry k EBITDA s žádaným úvěrem | Loans to EBITDA with the loan
  unit: ratio
  helper: true
  formula: (loans_owed + asked_loan) / ordinary_ebitda
  requires: {ordinary_ebitda > 0: no_ebitda}
ltv_with_loan:
  name: LTV s žádaným úvěrem | Loan to value with the loan
  unit: percent
  helper: true
  formula: (loans_owed + asked_loan) / property_worth
equity_ratio_with_loan:
  name: Podíl hmotného kapitálu s žádaným úvěrem | Tangible equity ratio with the loan
  unit: percent
  helper: true
  formula: (tangible_equity + hidden_property_gain) / (total_assets - soft_assets + hidden_property_gain + asked_loan)
