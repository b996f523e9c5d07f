# Inputs that are not rows of a form. Those with `words` can be given by the user.
overdue_liabilities: {name: Závazky po splatnosti | Overdue liabilities, unit: amount, words: "po splatnosti, overdue, past due"}
liabilities_due_now: {name: Okamžitě splatné závazky | Liabilities due now, unit: amount, words: "okamžitě splatné, splatné ihned, due now, due immediately"}
illiquid_receivables: {name: Nedobytné pohledávky | Illiquid receivables, unit: amount, words: "nelikvidní pohledávky, nedobytné, pohledávky po splatnosti, overdue receivables, bad debts, uncollectible"}
dividends: {name: Vyplacené dividendy | Dividends paid out, unit: amount, words: "dividendy, vyplatili, dividends"}
share_count: {name: Počet akcií | Number of shares, unit: count, words: "akcií, shares, share count"}
share_price: {name: Cena akcie | Share price, unit: per_share, words: "akcie stojí, kurz akcie, shares trade, price per share"}
employees: {name: Počet zaměstnanců | Number of employees, unit: count, words: "zaměstnanců, lidí, employees, headcount, people"}
cost_of_equity: {name: Náklady vlastního kapitálu | Cost of equity, unit: percent, words: "požadovaný výnos, required return"}
tangible_assets_gross: {name: Dlouhodobý hmotný majetek brutto | Tangible fixed assets at cost, unit: amount}
months: {name: Délka období v měsících | Months in the period, unit: count}
year: {name: Rok | Year, unit: year}
bond_yield: {name: Výnos desetiletých státních dluhopisů | Ten-year government bond yield, unit: percent}
bond_yield_year: {name: Rok použitého výnosu dluhopisů | Year of the bond yield used, unit: year}
income_tax_rate: {name: Zákonná sazba daně | Statutory tax rate, unit: percent}
income_tax_rate_year: {name: Rok použité sazby daně | Year of the tax rate used, unit: year}
euro_rate: {name: Kurz eura | Price of a euro, unit: ratio}
is_czk: {name: Výkazy jsou v korunách | Statements are in CZK, unit: count}
is_joint_stock: {name: Akciová společnost | Joint-stock company, unit: count}
has_sector_weights: {name: Odvětví má vlastní váhy IN95 | The sector has its own IN95 weights, unit: count}
in95_v1: {name: Váha V1 | Weight V1, unit: ratio}
in95_v3: {name: Váha V3 | Weight V3, unit: ratio}
in95_v4: {name: Váha V4 | Weight V4, unit: ratio}
in95_v6: {name: Váha V6 | Weight V6, unit: ratio}
unconfirmed_key_figures: {name: Nepotvrzené klíčové údaje | Unconfirmed key figures, unit: count}
nace_division: {name: Oddíl CZ-NACE | CZ-NACE division, unit: count}
is_dormant: {name: Spící firma | Dormant company, unit: count}
is_holding: {name: Holding | Holding company, unit: count}
is_landlord: {name: Pronajímatel nemovitostí | Landlord, unit: count}
is_contractor: {name: Zakázková firma | Contractor, unit: count}
is_trader: {name: Obchodní firma | Trading company, unit: count}
is_manufacturer: {name: Výrobní firma | Manufacturer, unit: count}
is_services: {name: Firma ve službách | Service business, unit: count}
twelve_month_profit: {name: Zisk před zdaněním za posledních 12 měsíců | Profit before tax over the last twelve months, unit: amount}
