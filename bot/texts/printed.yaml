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
caveat_property_at_book: Nemovitosti jsou v účetní hodnotě. | Property is at book value.
caveat_services_share_assumed: Podíl služeb, které se mění s tržbami, je odhad. | The share of services that varies with sales is an estimate.
caveat_instalments_assumed: Splátky jistiny jsou odhadnuty z rozvahy, ne ze splátkových kalendářů. | Principal repayments are estimated from the balance sheet, not from loan schedules.
caveat_book_value_unknown: Zůstatkovou cenu prodaného majetku výkaz neuvádí; celá tržba za něj se počítá jako zisk. | The statement gives no book value of the assets sold, so all the proceeds count as a gain.
caveat_outflow_from_profit: Odliv peněz je odhadnut ze zisku, odpisů a splátek. | The cash outflow is estimated from profit, depreciation and repayments.
caveat_suppliers_unsplit: Výkaz neuvádí dodavatele zvlášť; nahrazují je všechny provozní závazky. | The statement does not show suppliers apart, so all operating liabilities stand in for them.
caveat_depreciation_not_booked: Odpisy běžného roku zjevně nejsou zaúčtované; nahrazují je loňské. | This year's depreciation is evidently not booked, so last year's stands in for it.
caveat_score_term_unknown: Kde výkazy údaj neuvádějí, má skóre body běžné firmy. | Where the statements lack a figure, the score takes a typical company's points.
note_trial_balance: Výkazy jsou sestaveny z předvahy a splatnost je určena podle čísla účtu. Odpisy, daň a zásoby jsou jen v zaúčtované výši. | The statements are built from a trial balance, with maturity taken from account numbers. Depreciation, tax and stock are only as booked.
note_journal: Výkazy jsou sestaveny z účetního deníku a splatnost je určena podle čísla účtu. Odpisy, daň a zásoby jsou jen v zaúčtované výši. | The statements are built from the journal, with maturity taken from account numbers. Depreciation, tax and stock are only as booked.
note_unmapped_account: Neznámý účet {account} je zařazen mezi ostatní položky své třídy. | The unknown account {account} is put among the other items of its class.
note_restated: "Údaje za {end:period} jsou nahrazeny novějšími ze souboru {file}; nejvíc se změnil řádek „{row:name}“, z {old:exact} na {new:exact}. | The figures for {end:period} are replaced by later ones from {file}; “{row:name}” changed most, from {old:exact} to {new:exact}."
note_unreadable_amount: "{row:name}: „{text}“ ({place:place}) není číslo, údaj proto není znám. | {row:name}: “{text}” ({place:place}) is not a number, so the figure is unknown."
note_hidden_skipped: Skryté listy, řádky a sloupce sešitu nejsou použity. | The workbook's hidden sheets, rows and columns are not used.
note_sketched: Součty jsou složeny z několika zadaných položek, ne z účetních výkazů. | The totals are made of a few figures given, not of financial statements.
source_risk_score: Vlastní odhad na datech polských firem (Tomczak 2016, UCI, CC BY 4.0) | Fitted on Polish companies (Tomczak 2016, UCI, CC BY 4.0)
caveat_annualised: Období nemá 12 měsíců; v poměrových ukazatelích jsou toky přepočteny na rok. | The period is not 12 months, so ratios use annualised flows.
note_no_opening_balances: Chybějí počáteční stavy účtů, takže jsou známy jen výnosy a náklady. | The accounts' opening balances are missing, so only revenues and costs are known.
note_mid_month_export: Sestava je z {day:date} a počítá se jako stav k {end:date}. | The export is dated {day:date}, and is taken as at {end:date}.
note_entries_unposted: Zápisy, které ještě nemají účty ({count:whole}), jsou vynechány. | Entries that have no accounts yet ({count:whole}) are left out.
note_sides_swapped: Strany MD a Dal byly v souboru prohozené a jsou otočeny. | The file's debit and credit were swapped, and have been turned round.
note_result_unposted: Počáteční stavy aktiv a pasiv se liší o {amount:exact}; rozdíl se počítá jako nepřevedený výsledek minulého roku. | The opening assets and liabilities differ by {amount:exact}, which counts as last year's result not yet posted.
