annualised: Období nemá 12 měsíců, toky jsou přepočtené na rok. | The period is not 12 months, so flows are annualised.
output_for_sales: Výkaz neuvádí tržby, používám výkony. | The statement gives no sales, so I use production (výkony).
receivables_unsplit: Pohledávky nejsou rozdělené podle splatnosti, beru je jako krátkodobé. | Receivables are not split by maturity, so I take them as short-term.
loans_unsplit: Výkaz neuvádí úvěry zvlášť, jsou tedy započtené v závazcích. | The statement does not show loans apart, so they count among the payables.
adjustments_for_depreciation: Výkaz neuvádí odpisy zvlášť, používám všechny úpravy hodnot. | The statement does not show depreciation apart, so I use all value adjustments.
cash_flow_estimated: Cash flow je odhad ze dvou rozvah. | Cash flow is an estimate from two balance sheets.
yield_of_other_year: Výnos dluhopisů pro tento rok nemám, používám rok {bond_yield_year:year}. | I have no bond yield for this year, so I use that of {bond_yield_year:year}.
tax_rate_of_other_year: Sazbu daně pro tento rok nemám ověřenou, používám rok {income_tax_rate_year:year}. | I have no confirmed tax rate for this year, so I use that of {income_tax_rate_year:year}.
no_illiquid_receivables: Nedobytné pohledávky neznám, počítám s nulou. | I do not know the uncollectable receivables, so I count none.
overdue_unknown: Počítáno bez závazků po splatnosti; doplníte je větou „po splatnosti máme 120 tis. Kč“. | Computed without overdue liabilities; add them with “overdue liabilities are 120k”.
economy_weights: Používám váhy pro celou ekonomiku; odvětví není zadáno nebo nemá spolehlivé vlastní. | I use the weights for the whole economy; the sector is not set, or has no reliable ones of its own.
book_equity_for_market: Místo tržní hodnoty akcií používám účetní. | I use book equity in place of its market value.
ruled_by_size: V modelu Karase a Režňákové rozhoduje hlavně velikost firmy; aktiva přepočítávám kulatým kurzem 25 Kč za euro. | Size dominates the Karas–Režňáková model; I convert assets at a round 25 CZK to the euro.
score_not_czech: Skóre je odvozeno z polských firem, ne z českých, a není to pravděpodobnost úpadku. | The score was fitted on Polish companies, not Czech ones, and is no probability of failure.
score_term_unknown: Kde výkazy údaj neuvádějí, počítám body běžné firmy. | Where the statements lack a figure, I count a typical company's points.
