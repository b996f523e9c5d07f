refused: "<b>{file}</b>: {cause} | <b>{file}</b>: {cause}"
pasted: vložený text | pasted text
photo: fotka | photo
known: Soubor {file} už mám, nic se nezměnilo. | I already have {file}; nothing changed.
ask_unit: "<b>{file}</b> neuvádí jednotku. V čem jsou částky (největší je {largest:count})? | <b>{file}</b> states no unit. What are the amounts in (the largest is {largest:count})?"
ask_period: "<b>{file}</b> neuvádí období. Za který rok je? Můžete i napsat datum, třeba 30. 6. 2024. | <b>{file}</b> states no period. Which year is it for? You can also type a date, such as 30.6.2024."
ask_company: Ke které firmě patří <b>{file}</b>? | Which company does <b>{file}</b> belong to?
discarded: Soubor jsem zahodil. | I discarded the file.
ask_cell: "{row:name}, {end:period}: čtu {value:exact}, ale nejsem si jistý. Souhlasí to? Pokud ne, napište správné číslo, jak je vytištěné. | {row:name}, {end:period}: I read {value:exact}, but I am not sure. Is that right? If not, type the number as it is printed."
ask_unread_cell: "{row:name}, {end:period}: toto číslo nepřečtu. Napište ho prosím, jak je vytištěné. | {row:name}, {end:period}: I cannot read this number. Please type it as it is printed."
many: Načetl jsem výkazy {count} firem. | I read the statements of {count} companies.
sector_table: Tabulku odvětví jsem přiřadil k firmě {company}. | I attached the sector table to {company}.
ask_peer_group: Tabulka obsahuje více odvětví. Se kterým srovnávat? | The table holds several sectors. Which one should I compare with?
ask_which_unit: "U <b>{file}</b> si nejsem jistý jednotkou: nadpisy si odporují, nebo neodpovídají velikosti částek. V čem jsou (největší je {largest:count})? | I am not sure of the unit of <b>{file}</b>: its headings disagree, or do not fit the size of its amounts. What are they in (the largest is {largest:count})?"
ask_which_period: "<b>{file}</b> uvádí různá data. Ke kterému dni jsou výkazy sestavené? Můžete i napsat jiné datum. | <b>{file}</b> gives different dates. Which is the closing date of the statements? You can also type another."
ask_contradiction: "<b>{file}</b> má za {end:period} úplně jiná čísla, než mám uložená. {row:name}: {new:amount} místo {old:amount}. Na opravu výkazů je to moc změn, tak jsem zatím nic nepřepsal. Čím to je? | <b>{file}</b> has wholly different figures for {end:period} than those stored. {row:name}: {new:amount} instead of {old:amount}. That is too much for a restatement, so I have replaced nothing yet. What is the cause?"
ask_jump: "Podle <b>{file}</b> má firma za {end:period} aktiva {new:amount}, ale za {old_end:period} mám uloženo {old:amount}. Není někde špatná jednotka? | By <b>{file}</b> the company has assets of {new:amount} for {end:period}, but I have {old:amount} stored for {old_end:period}. Is a unit wrong?"
amend: "<b>{file}</b> čtu jako výkazy firmy {company} za {months:months} do {end:date}, s částkami {unit}. Co nesedí?\nJiný rozvahový den stačí napsat, třeba 30. 6. 2024. Název změníte větou „přejmenuj firmu na …“. | I read <b>{file}</b> as the statements of {company} for the {months:months} to {end:date}, with amounts {unit}. What is wrong?\nFor another closing date, just type it, such as 30.6.2024. To change the name, write “rename the company to …”."
understood: "Rozumím takto: {figures}. | I understood: {figures}."
still_needed: K posouzení potřebuji ještě {count} {count:plural:údaj/údaje/údajů}. Stačí přibližně, třeba „1,2 mil“. | To judge the company I need {count} more {count:plural:figure/figures}. Rough ones will do, such as “1.2m”.
how_much: Kolik to je? | How much is that?
need_sales: Jaké byly tržby za rok do {end:date}, bez DPH? | What were the sales for the year to {end:date}, without VAT?
need_net_profit: Jaký byl zisk po zdanění? Ztrátu napište s minusem. | What was the profit after tax? Type a loss with a minus.
need_cash: Kolik měla firma k {end:date} na účtech a v pokladně? | How much did the company have in the bank and in cash on {end:date}?
need_short_term_receivables: Kolik jí k {end:date} dlužili zákazníci a ostatní? | How much did customers and others owe it on {end:date}?
need_inventories: Jakou hodnotu měly k {end:date} zásoby? | What was the stock worth on {end:date}?
need_fixed_assets: Jakou hodnotu měly k {end:date} stroje, auta a budovy (po odpisech)? | What were the machines, vehicles and buildings worth on {end:date}, after depreciation?
need_short_term_liabilities: Kolik celkem firma k {end:date} dlužila se splatností do roka (dodavatelé, mzdy, daně a roční splátky úvěrů)? | How much did it owe on {end:date} that falls due within a year (suppliers, wages, taxes and a year's loan instalments)?
need_long_term_liabilities: A kolik se splatností za víc než rok (zbytek úvěrů, půjčky od společníků)? | And how much that falls due later (the rest of its loans, and loans from owners)?
need_interest_expense: Kolik za rok zaplatila na úrocích? | How much interest did it pay in the year?
need_income_tax: Kolik vyšla daň z příjmů? | How much was its income tax?
