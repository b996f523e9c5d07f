# A document's wording of the chat's caveats, reasons and notes, which speak in the first person.
caveat_output_for_sales: Výkaz neuvádí tržby; nahrazují je výkony. | The statement gives no sales, so production (výkony) stands in for them.
caveat_receivables_unsplit: Pohledávky nejsou rozdělené podle splatnosti a počítají se jako krátkodobé. | Receivables are not split by maturity, and count as short-term.
caveat_adjustments_for_depreciation: Výkaz neuvádí odpisy zvlášť; nahrazují je všechny úpravy hodnot. | The statement does not show depreciation apart, so all value adjustments stand in for it.
caveat_yield_of_other_year: Výnos dluhopisů je za rok {bond_yield_year:year}. | The bond yield is that of {bond_yield_year:year}.
caveat_tax_rate_of_other_year: Sazba daně je za rok {income_tax_rate_year:year}. | The tax rate is that of {income_tax_rate_year:year}.
caveat_no_illiquid_receivables: Nedobytné pohledávky nejsou známy a počítají se jako nula. | Uncollectable receivables are not known, and count as none.
caveat_overdue_unknown: Závazky po splatnosti nejsou známy a do modelů nevstupují. | Overdue liabilities are not known, and are left out of the models.
caveat_economy_weights: Index IN95 používá váhy pro celou ekonomiku. | IN95 uses the weights for the whole economy.
caveat_book_equity_for_market: Tržní hodnotu akcií nahrazuje účetní. | Book equity stands in for its market value.
caveat_ruled_by_size: V modelu Karase a Režňákové rozhoduje hlavně velikost firmy; aktiva jsou přepočtena kurzem 25 Kč za euro. | Size dominates the Karas–Režňáková model; assets are converted at 25 CZK to the euro.
reason_no_rate_for_currency: sazba je k dispozici jen pro koruny | the rate is available only for CZK
note_rows_left_out: "{row:name} {end:period}: uvedeno {printed:exact}, ale vypsané řádky dávají {summed:exact}; zbytek není znám. | {row:name} {end:period}: stated as {printed:exact}, but the rows listed give {summed:exact}; the rest is unknown."
note_unrecognised_row: Řádek „{label}“ s částkou {amount:count} nebyl rozpoznán ani použit. | The row “{label}”, with the amount {amount:count}, was not recognised or used.
note_year_assumed: Výkaz neuvádí začátek období; počítá se {months:months} do {end:date}. | The statement gives no start date, so it is taken as the {months:months} to {end:date}.
note_prior_period_assumed: Minulé období se počítá jako celý rok, který skončil před začátkem běžného. | The prior column is taken as the full year that ended before the current period began.
note_column_order_assumed: Sloupce nejsou popsané; první se počítá jako běžné období, druhý jako minulé. | The columns have no headings; the first is taken as the current period and the second as the prior one.
note_loans_taken_as_short_term: Bankovní úvěry nejsou rozdělené podle splatnosti a z opatrnosti se počítají jako krátkodobé. | Bank loans are not split by maturity, and to be prudent they count as short-term.
note_consolidated_skipped: Soubor obsahuje i konsolidované výkazy; použity jsou individuální. | The file also holds consolidated statements; the individual ones are used.
