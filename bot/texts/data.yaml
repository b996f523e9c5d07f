page: strana {page} | page {page}
cell: buňka {cell} | cell {cell}
sheet_cell: list {sheet}, buňka {cell} | sheet {sheet}, cell {cell}
title: Co jsem načetl | What I read
periods: "Období: {periods} | Periods: {periods}"
files: "Soubory: {files} | Files: {files}"
all_sums_hold: Všechny součty ve výkazech sedí. | All the statements' sums hold.
how_to_correct: Číslo opravíte větou „oprav zásoby {year} na 1 250 tis. Kč“. Původ čísla ukáže „odkud máš zásoby?“. | Correct a figure with “correct inventories {year} to 1,250k”. “Where did inventories come from?” shows its source.
part_missing: Tento výkaz za období {period} nemám. | I do not have this statement for {period}.
stored: "Uloženo: {key:name}, {period}: {value}. | Stored: {key:name}, {period}: {value}."
replaces: Dřívější hodnota byla {value}. Oprava platí i po novém nahrání souboru. | The earlier value was {value}. The correction outlasts a new upload.
undone: Opravu jsem vrátil. | I took the correction back.
negative: "{key:name}: hodnota nemůže být záporná. | {key:name} cannot be negative."
months: Období do {end:date} teď beru jako {months:months}. | I now take the period to {end:date} as {months:months}.
assumed: "📄 Načteno: {what} | 📄 Read as: {what}"
year: rok {year} | year {year}
months_to: "{months:months} do {end:date} | {months:months} to {end:date}"
more_notes: "Další poznámky k datům: {count}. | Further notes on the data: {count}."
unreadable: "Některé buňky neobsahují číslo (třeba „{text}“), takže neznám: {rows:names}. | Some cells hold no number (such as “{text}”), so I do not know: {rows:names}."
in_ones: v korunách | in whole units
in_thousands: v tisících | in thousands
in_millions: v milionech | in millions
