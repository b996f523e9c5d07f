start: "Jsem <b>Bilance</b>, finanční poradce pro české firmy.\nPošlete mi rozvahu a výsledovku (tabulku, PDF nebo fotku), nebo jen IČO, a řeknu vám, jak na tom firma je a co s tím.\nPak se ptejte, třeba „proč klesl zisk?“. | I am <b>Bilance</b>, a financial adviser for Czech companies.\nSend me a balance sheet and a profit and loss statement (spreadsheet, PDF or photo), or just an IČO, and I will tell you how the company is doing and what to do about it.\nThen ask, for example “why did profit fall?”."
help: "<b>Ptejte se vlastními slovy</b>\n• Jak jsme na tom? Proč klesl zisk? Co mám řešit první?\n• Kam se poděly peníze? Jaký je bod zvratu?\n• Můžu si dovolit řidiče za 45 tisíc? Kolik si můžu vyplatit?\n• Dá nám banka úvěr 3 miliony? Jakou má firma hodnotu?\n• Můžu jim dodat za 500 tisíc na 30 dní?\n• Co když tržby spadnou o pětinu? Jak dopadne příští rok?\n• Porovnej 2022 a 2023. Ukaž graf tržeb. Co je EBITDA?\n• Po splatnosti máme 120 tis. Kč.\n• Hlídej běžnou likviditu pod 1,2. Komu klesly tržby?\n• Prověř firmu Kofola, nebo pošlete IČO či celý seznam. | <b>Ask in your own words</b>\n• How are we doing? Why did profit fall? What should I fix first?\n• Where did the cash go? What is our break-even?\n• Can I afford a driver at 45k? How much can I pay out?\n• Will the bank lend us 3m? What is the firm worth?\n• Can I supply them 500k on 30 days?\n• What if sales drop by a fifth? How will next year go?\n• Compare 2022 and 2023. Chart sales. What is EBITDA?\n• Overdue liabilities are 120k.\n• Watch the current ratio below 1.2. Whose sales fell?\n• Look up company Kofola, or send an IČO or a whole list."
unknown: Tomu nerozumím, nebo to z výkazů zjistit nejde. | I do not understand that, or the statements cannot tell it.
for_a_lawyer: To z výkazů nepoznám; záleží to na zákoně a na tom, co jste podepsali, takže se zeptejte advokáta. | Statements cannot tell that; it depends on the law and on what you have signed, so ask a lawyer.
for_a_tax_adviser: To z výkazů nepoznám; záleží to na podrobnostech, které posoudí daňový poradce nebo váš účetní. | Statements cannot tell that; it depends on details that a tax adviser or your accountant can judge.
no_such_chart: Takový graf nekreslím. | I do not draw that kind of chart.
unsure: Nejsem si jistý, na co se ptáte. Myslíte tohle? | I am not sure what you mean. Is it this?
unsure_unit: V jaké jednotce to číslo je? | In what unit is that number?
reading_fact: "Uložit: {topic:name} {value} | Store: {topic:name} {value}"
reading_watch: "Hlídat: {topic:name} {value} | Watch: {topic:name} {value}"
reading_goal: "{topic:name} {value} | {topic:name} {value}"
menu_money: Peníze a rozhodnutí | Money and decisions
menu_partners: Odběratelé a další firmy | Customers and other companies
menu_outlook: Výhled a scénáře | Outlook and scenarios
menu_analysis: Rozbor | Analysis
menu_duties: Daně a povinnosti | Tax and duties
menu_chat: Data a nastavení | Data and settings
thanks: Rádo se stalo. | You are welcome.
menu: Co vás zajímá? | What would you like to see?
disclaimer: Jde o rozbor výkazů, ne o audit ani právní radu. | This is an analysis of statements, not an audit or legal advice.
language: Odteď mluvím česky. | I will speak English from now on.
not_allowed: Tento bot je soukromý. O přístup požádejte jeho provozovatele; vaše ID je {user}. | This bot is private. Ask its operator for access; your id is {user}.
slow_down: Přichází příliš mnoho zpráv najednou a některé jsem nezpracoval. Chvíli počkejte a pošlete je znovu. | Too many messages are arriving at once, and I did not process some. Wait a little and send them again.
unsupported: Umím číst text, soubory a fotky. | I can read text, files and photos.
nothing_to_cancel: Teď nic nečtu. | I am not reading anything now.
searching: Hledám výkazy… strana {done} z {total} | Looking for the statements… page {done} of {total}
reading: Čtu výkazy… strana {done} z {total} | Reading the statements… page {done} of {total}
checking: Ověřuji součty… | Checking the sums…
finished: Čtení skončilo. | Reading has finished.
privacy: "<b>Soukromí</b>\nUkládám soubory, které pošlete, čísla z nich, vaše opravy, hlídání a nastavení, číslo chatu a zadání několika posledních otázek. Text zprávy držím jen do jejího zpracování.\nVše je na počítači provozovatele bota, který k tomu má přístup; jiné chaty ne. Ve skupině data sdílejí všichni členové.\nZprávy a soubory přenáší Telegram, který je také ukládá a nešifruje koncově. Do veřejných rejstříků (ARES, insolvenční rejstřík, plátci DPH, sbírka listin) odchází jen IČO, DIČ nebo hledaný název, a jen když o prověření požádáte nebo zapnete hlídání; samotným nahráním souboru neodejde nic. Z odpovědí ukládám údaje o firmě, ne o lidech. Provozovatel to může vypnout (BILANCE_REGISTERS=off). Nikam jinam nic neposílám.\n/export vše stáhne, /erase vše smaže. Zálohy provozovatele a historii v Telegramu tím nesmažete. | <b>Privacy</b>\nI keep the files that you send, their figures, your corrections, watches and settings, the chat's number and what your last few questions asked for. I hold a message's text only until it is processed.\nAll of it is on the machine of the bot's operator, who can access it; other chats cannot. In a group, all members share the data.\nTelegram carries the messages and files; it stores them too, without end-to-end encryption. Only an IČO, a DIČ or a searched name goes to the public registers (ARES, insolvency, VAT payers, filed statements), and only when you ask for a look-up or turn on a watch; an upload alone sends nothing. Of their answers I keep facts about the company, not about people. The operator can switch this off (BILANCE_REGISTERS=off). I send nothing anywhere else.\n/export downloads everything, and /erase deletes it. That does not delete the operator's backups or your history in Telegram."
erase_ask: Opravdu smazat všechny firmy, soubory, opravy a nastavení tohoto chatu? Nejde to vrátit. | Really erase all the companies, files, corrections and settings of this chat? It cannot be undone.
erased: Vše je smazáno, včetně původních souborů. | Everything is erased, including the original files.
export: Vaše data, část {part} z {parts}. | Your data, part {part} of {parts}.
template: Vyplňte, co znáte, v tisících Kč, a pošlete soubor zpět. | Fill in what you know, in thousands of CZK, and send the file back.
saved_to: "Uloženo: {path} | Saved: {path}"
terminal: Napište otázku, číslo tlačítka nebo cestu k souboru. Ukončíte klávesami Ctrl+D. | Type a question, a button's number or a file's path. Ctrl+D quits.
no_files_here: Tento příkaz soubory neukládá. Grafy a zprávy získáte příkazy „bilance chat“ a „bilance report“. | This command saves no files. “bilance chat” and “bilance report” give charts and reports.
