subtotal_mismatch: "{row:name} {end:period}: uvedeno {printed:exact}, ale součet řádků je {summed:exact}. | {row:name} {end:period}: stated as {printed:exact}, but its rows add up to {summed:exact}."
suspect: Nejspíš nesedí řádek „{suspect:name}“ ({read:exact}); sedělo by {needed:exact}. | The likeliest slip is “{suspect:name}” ({read:exact}); {needed:exact} would fit.
netto_mismatch: "{row:name} {end:period}: netto je {printed:exact}, ale brutto bez korekce dává {summed:exact}. | {row:name} {end:period}: netto is {printed:exact}, but brutto less korekce gives {summed:exact}."
statements_disagree: "{end:period}: „{row:name}“ ({printed:exact}) se má rovnat řádku „{other:name}“ ({summed:exact}). | {end:period}: “{row:name}” ({printed:exact}) should equal “{other:name}” ({summed:exact})."
rows_left_out: "{row:name} {end:period}: uvedeno {printed:exact}, ale vypsané řádky dávají {summed:exact}. Zbytek považuji za neznámý. | {row:name} {end:period}: stated as {printed:exact}, but the rows listed give {summed:exact}. I treat the rest as unknown."
unrecognised_row: Řádek „{label}“ s částkou {amount:count} jsem nepoznal a nepoužil. | I did not recognise or use the row “{label}”, with the amount {amount:count}.
unreadable_amount: "{row:name}: „{text}“ ({place:place}) není číslo, údaj považuji za neznámý. | {row:name}: “{text}” ({place:place}) is not a number, so I treat the figure as unknown."
restated: "Údaje za {end:period} jsem nahradil novějšími ze souboru {file}. Největší změna: {row:name} z {old:exact} na {new:exact} (změněných údajů: {count}). | I replaced the figures for {end:period} with later ones from {file}. The largest change: {row:name} from {old:exact} to {new:exact} (figures changed: {count})."
year_assumed: Výkaz neuvádí začátek období; beru ho jako {months:months} do {end:date}. Pokud to tak není, napište třeba „období má 6 měsíců“. | The statement gives no start date, so I take it as the {months:months} to {end:date}. If that is wrong, write for example “the period has 6 months”.
prior_period_assumed: Minulé období beru jako celý rok, který skončil před začátkem běžného. | I take the prior column as the full year that ended before the current period began.
column_order_assumed: Sloupce nejsou popsané; první beru jako běžné období, druhý jako minulé. | The columns have no headings; I take the first as the current period and the second as the prior one.
separator_assumed: V číslech jako „{text}“ čtu znaménko jako oddělovač tisíců. | In numbers like “{text}” I read the mark as a thousands separator.
unit_jump: Aktiva za {end:period} se od předchozího období liší stonásobně nebo víc. Ověřte, zda výkazy uvádějí správnou jednotku. | Total assets for {end:period} differ hundreds of times from the period before. Check that the statements state the right unit.
loans_taken_as_short_term: Bankovní úvěry nejsou rozdělené podle splatnosti; z opatrnosti je počítám jako krátkodobé. | Bank loans are not split by maturity; to be prudent I count them as short-term.
consolidated: Jde o konsolidované výkazy celé skupiny, ne jedné firmy. | These are the consolidated statements of a group, not of one company.
consolidated_skipped: Soubor obsahuje i konsolidované výkazy; použil jsem individuální. | The file also holds consolidated statements; I used the individual ones.
repeated_statement: Soubor obsahuje stejný výkaz za stejné období víckrát a s různými čísly; použil jsem ten úplnější. | The file holds the same statement for the same period more than once, with different figures; I used the fuller one.
unconfirmed_figures: "{end:period}: tato čísla byla špatně čitelná a součty je nepotvrzují: {rows:names}. | {end:period}: these figures were hard to read, and no sum confirms them: {rows:names}."
follows_previous_photo: Fotku beru jako pokračování té předchozí, se stejnou firmou, obdobím a jednotkou. | I take the photo as following the previous one, with the same company, period and unit.
file_skipped: "{file}: {cause} | {file}: {cause}"
page_skipped: Na straně {page} jsem nerozeznal sloupce, takže její řádky chybějí. | I could not make out the columns on page {page}, so its rows are missing.
table_skipped: V tabulce s řádkem „{label}“ jsem nerozeznal sloupce, takže její řádky chybějí. | I could not make out the columns of the table with the row “{label}”, so its rows are missing.
half_missing: "Z rozvahy za {end:period} mám jen polovinu; chybí část {part:key.label}. Pošlete ji prosím. | I have only half of the balance sheet for {end:period}; “{part:key.label}” is missing. Please send it."
plan: Podle nadpisu jde o plán, ne o skutečnost. | Its heading says that this is a plan, not actual figures.
prior_part_year: Minulé období ve výsledovce beru jako stejnou část předchozího roku, protože nemá jeho celoroční výsledek. | I take the prior column of the profit and loss statement as the same part of the year before, since it does not show that year's whole result.
excerpt_skipped: Soubor {file} uvádí za {end:period} jen několik údajů, a jiných; ponechal jsem úplný výkaz. | {file} gives only a few figures for {end:period}, and different ones; I kept the full statement.
amount_without_unit: "{row:name}: u čísla {amount:count} nevím, zda jde o koruny, nebo tisíce, tak jsem ho nepoužil. | {row:name}: I cannot tell whether {amount:count} is in crowns or thousands, so I did not use it."
hidden_skipped: Skryté listy, řádky a sloupce sešitu jsem nečetl. | I did not read the workbook's hidden sheets, rows and columns.
hidden_used: Výkazy jsem našel jen ve skryté části sešitu. Ověřte, že nejde o starou verzi. | I found statements only in a hidden part of the workbook. Check that they are not an old version.
income_by_function_skipped: Výsledovku v účelovém členění z tohoto XML přečíst neumím, takže mám jen rozvahu. Pošlete výsledovku jako PDF nebo tabulku. | I cannot read the profit and loss statement by function from this XML, so I have only the balance sheet. Send that statement as a PDF or a spreadsheet.
