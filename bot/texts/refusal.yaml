empty: Soubor je prázdný. Pošlete prosím rozvahu nebo výkaz zisku a ztráty. | The file is empty. Please send a balance sheet or a profit and loss statement.
not_a_statement: Nenašel jsem tu řádky účetních výkazů s částkami. Pošlete rozvahu, výkaz zisku a ztráty nebo obratovou předvahu, případně vyplňte šablonu (/template). | I found no statement rows with amounts here. Send a balance sheet, a profit and loss statement or a trial balance, or fill in the template (/template).
scan_unreadable: Na obrázcích jsem nenašel čitelnou rozvahu ani výkaz zisku a ztráty. Vyfoťte celou stránku zblízka, ostře a shora, nebo ji pošlete jako soubor. | I found no legible balance sheet or profit and loss statement in the pictures. Photograph the whole page close up, sharp and from above, or send it as a file.
unknown_format: Tento formát souboru neumím přečíst. Pošlete PDF, XLSX, XLS, ODS, CSV, XML, DOCX, HTML, ZIP, e-mail (EML) nebo fotku JPEG, PNG či HEIC. | I cannot read this file format. Send a PDF, XLSX, XLS, ODS, CSV, XML, DOCX, HTML, ZIP, an e-mail (EML), or a JPEG, PNG or HEIC photo.
corrupt: Soubor je poškozený nebo neúplný. Stáhněte nebo uložte ho znovu a pošlete ještě jednou. | The file is damaged or cut short. Download or save it again, and resend it.
locked: Soubor je chráněný heslem. Uložte kopii bez hesla a pošlete tu. | The file is protected by a password. Save a copy without one and send that.
nested_archive: Archiv obsahuje další archiv. Rozbalte ho a pošlete samotné výkazy. | The archive holds another archive. Unpack it and send the statements themselves.
xml_entities: XML obsahuje definici DTD nebo entit, a ty nezpracovávám. Pošlete XML tak, jak ho uložil daňový portál. | The XML holds a DTD or entities, which I do not process. Send the XML as the tax portal saved it.
form_nonprofit: Toto je výkaz neziskové organizace (vyhláška 504/2002 Sb.). Jeho řádky znamenají něco jiného než u firem, takže by rozbor byl chybný. Posoudit umím jen běžnou firmu, třeba s.r.o., kterou tato organizace vlastní nebo se kterou obchoduje. | This is a non-profit's statement (decree 504/2002). Its rows mean something other than a company's, so the analysis would be wrong. I can judge only an ordinary company, such as one that this organisation owns or trades with.
form_public_sector: Toto je výkaz veřejného sektoru (vyhláška 410/2009 Sb.). Jeho řádky znamenají něco jiného než u firem. Posoudit umím jen běžnou firmu, třeba s.r.o., kterou tato organizace vlastní nebo se kterou obchoduje. | This is a public-sector statement (decree 410/2009). Its rows mean something other than a company's. I can judge only an ordinary company, such as one that this organisation owns or trades with.
form_two_activities: Výkaz se dělí na hlavní a hospodářskou činnost, takže patří organizaci veřejného sektoru nebo neziskové. Jeho řádky znamenají něco jiného než u firem. Posoudit umím jen běžnou firmu, třeba s.r.o., kterou tato organizace vlastní nebo se kterou obchoduje. | The statement is split into main and economic activity, so it is a public-sector body's or a non-profit's. Its rows mean something other than a company's. I can judge only an ordinary company, such as one that this organisation owns or trades with.
form_bank: Toto je výkaz banky nebo jiné finanční instituce (vyhláška 501/2002 Sb.), na který se běžné ukazatele nehodí. Posoudit umím jen běžnou firmu, třeba s.r.o., kterou tato organizace vlastní nebo se kterou obchoduje. | This is the statement of a bank or other financial institution (decree 501/2002), which ordinary ratios do not suit. I can judge only an ordinary company, such as one that this organisation owns or trades with.
form_insurer: Toto je výkaz pojišťovny (vyhláška 502/2002 Sb.), na který se běžné ukazatele nehodí. Posoudit umím jen běžnou firmu, třeba s.r.o., kterou tato organizace vlastní nebo se kterou obchoduje. | This is an insurer's statement (decree 502/2002), which ordinary ratios do not suit. I can judge only an ordinary company, such as one that this organisation owns or trades with.
form_ifrs: Toto je závěrka podle IFRS, jejíž řádky českým výkazům neodpovídají. Přepište prosím hlavní čísla do šablony (/template). | These are IFRS statements, whose rows do not match the Czech forms. Please copy the main figures into the template (/template).
form_slovak: Toto je slovenský výkaz, který se člení jinak než český. Přepište prosím čísla do šablony (/template). | This is a Slovak statement, which is laid out differently from a Czech one. Please copy the figures into the template (/template).
tax_form_too_old: XML z daňového portálu čtu od roku 2016. Starší výkazy pošlete jako PDF nebo tabulku. | I read the tax portal's XML from 2016 on. Send older statements as a PDF or a spreadsheet.
tax_form_by_function: Toto XML obsahuje jen výsledovku v účelovém členění, jejíž čísla řádků neznám. Pošlete ji jako PDF nebo tabulku. | This XML holds only a profit and loss statement by function, whose row codes I do not know. Send it as a PDF or a spreadsheet.
tax_form_without_statements: Toto přiznání nemá vyplněnou rozvahu ani výsledovku. Pošlete výkazy, které k němu byly přiloženy. | This return has no balance sheet or profit and loss statement filled in. Send the statements that were attached to it.
columns_unlabelled: Tabulka má {count} {count:plural:sloupec/sloupce/sloupců} s částkami, ale nepoznám, kterým obdobím patří. Napište nad každý sloupec rok, nebo čísla přepište do šablony (/template). | The table has {count} {count:plural:column/columns} of amounts, and I cannot tell their periods. Put the year above each column, or copy the figures into the template (/template).
ambiguous_columns: Na řádku {line} („{text}“) nepoznám, které mezery oddělují tisíce a které sloupce. Oddělte sloupce středníkem, nebo pošlete soubor. | On line {line} (“{text}”) I cannot tell which spaces part thousands and which part columns. Separate the columns with semicolons, or send a file.
ambiguous_number: Číslo „{text}“ ({place:place}) lze číst s desetinnou čárkou i s oddělovačem tisíců. Uložte čísla bez oddělovače tisíců, nebo jako XLSX. | The number “{text}” ({place:place}) could have a decimal mark or a thousands separator. Save the numbers without thousands separators, or as XLSX.
mixed_currencies: Výkazy jsou v různých měnách ({currencies}), takže je nemohu spojit. Pošlete každou měnu zvlášť. | The statements are in different currencies ({currencies}), so I cannot join them. Send each currency separately.
several_companies: Výkazy patří různým firmám. Pošlete každou firmu zvlášť. | The statements belong to different companies. Send each company separately.
missing_unit: Soubor neuvádí, zda jsou částky v korunách, tisících nebo milionech. Přidejte --unit ones, thousands nebo millions. | The file does not say whether its amounts are in crowns, thousands or millions. Add --unit ones, thousands or millions.
missing_period: Soubor neuvádí období. Přidejte --period s rokem nebo rozvahovým dnem, například --period 2024-12-31. | The file does not state its period. Add --period with the year or the closing date, for example --period 2024-12-31.
conflicting_unit: "Údaje o jednotce si v souboru odporují, nebo neodpovídají velikosti částek ({rivals}). Určete ji: --unit ones, thousands nebo millions. | What the file says of its unit is contradictory, or does not fit the size of its amounts ({rivals}). Settle it with --unit ones, thousands or millions."
conflicting_period: "Údaje o období si v souboru odporují ({rivals}). Určete rozvahový den pomocí --period. | What the file says of its period is contradictory ({rivals}). Give the closing date with --period."
contradicting_files: "{file} uvádí za {end:period} úplně jiná čísla než předchozí soubor, takže jeden z nich má nejspíš jiný rok, jednotku nebo firmu. Vynechte ho, nebo přidejte --replace, aby platil ten pozdější. | {file} gives wholly different figures for {end:period} than an earlier file, so one of them probably has another year, unit or company. Leave it out, or add --replace to let the later one stand."
not_a_sector_table: Tabulce odvětví nerozumím. První sloupec se má jmenovat „ukazatel“ a další podle let. | I cannot make out the sector table. Its first column should be called “indicator”, and the others by year.
choose_peer_group: "Tabulka obsahuje více odvětví ({groups}). Vyberte jedno: --set peer_group=NÁZEV. | The table holds several sectors ({groups}). Choose one: --set peer_group=NAME."
too_many_megabytes: Soubor je větší než {limit} MB. Pošlete jen stránky s výkazy. | The file is over {limit} MB. Send only the pages with the statements.
too_many_unpacked_megabytes: Po rozbalení má soubor přes {limit} MB. Pošlete jen samotné výkazy. | Unpacked, the file is over {limit} MB. Send only the statements.
too_many_files_in_archive: Archiv obsahuje přes {limit} souborů. Rozdělte ho. | The archive holds over {limit} files. Split it.
too_many_cells: Tabulka má přes {limit:whole} buněk. Pošlete jen listy s výkazy. | The table has over {limit:whole} cells. Send only the sheets with the statements.
too_many_rows: Tabulka má přes {limit:whole} řádků. Pošlete jen samotné výkazy. | The table has over {limit:whole} rows. Send only the statements.
too_many_pages: Dokument má přes {limit:whole} stran. Pošlete jen stránky s výkazy. | The document has over {limit:whole} pages. Send only the pages with the statements.
too_many_scanned_pages: Sken má přes {limit} stran. Pošlete jen stránky s výkazy. | The scan has over {limit} pages. Send only the pages with the statements.
too_many_megapixels: Obrázek má přes {limit} megapixelů. Zmenšete ho. | The picture has over {limit} megapixels. Make it smaller.
telegram_too_big: Telegram dovoluje botům stáhnout nejvýš 20 MB. Uložte jen stránky s výkazy (tisk do PDF), nebo je vyfoťte. | Telegram lets bots download at most 20 MB. Save only the pages with the statements (print to PDF), or photograph them.
download_failed: Soubor se z Telegramu nepodařilo stáhnout. Pošlete ho prosím znovu. | The file could not be downloaded from Telegram. Please send it again.
storage_quota: Tento chat už má uloženo {limit} MB souborů. Smažte firmy, které nepotřebujete (/companies). | This chat already holds {limit} MB of files. Delete the companies that you do not need (/companies).
cancelled: Čtení jsem zrušil a nic jsem neuložil. | I cancelled the reading and stored nothing.
worker_died: Zpracování nečekaně skončilo. Pokud šlo o soubor, uložte ho znovu nebo v jiném formátu. | Processing stopped unexpectedly. If it was a file, save it again or in another format.
worker_timeout: Zpracování trvalo příliš dlouho, tak jsem ho zastavil. Pokud šlo o soubor, pošlete jen stránky s výkazy. | Processing took too long, so I stopped it. If it was a file, send only the pages with the statements.
worker_memory: Zpracování potřebovalo příliš mnoho paměti. Pošlete jen stránky nebo listy s výkazy. | Processing needed too much memory. Send only the pages or sheets with the statements.
worker_error: Při zpracování nastala chyba na mé straně. Pokud šlo o soubor, zkuste ho uložit v jiném formátu. | Something failed on my side. If it was a file, try saving it in another format.
internal: Tohle se mi nepodařilo zpracovat; chyba je na mé straně. Vaše uložená data zůstala beze změny. | I could not process this, and the fault is mine. Your stored data is unchanged.
event_needs: "Tohle spočítat neumím, protože ve výkazech chybí: {rows:names}. | I cannot work this out, because the statements lack: {rows:names}."
event_out_of_range: Tak velká změna není možná. Výkazy dovolují nejvýš {limit:amount}. | A change that large is not possible. The statements allow at most {limit:amount}.
no_such_period: "Za období {asked} výkazy nemám. Mám: {known}. | I have no statements for {asked}. I have: {known}."
no_company: Nejdřív mi pošlete výkazy firmy, nebo si vyzkoušejte ukázkovou (/example). | First send me a company's statements, or try the example (/example).
company_gone: Firma, ke které toto tlačítko patří, už tu není. Seznam firem ukáže /companies. | The company that this button belongs to is no longer here. /companies lists your companies.
old_button: Toto tlačítko už neplatí. Zeptejte se prosím znovu. | This button no longer works. Please ask again.
unknown_setting: "Nastavení „{name}“ neznám. Znám: {known}. | I do not know the setting “{name}”. I know: {known}."
bad_setting: "Nastavení {name} nemůže být „{value}“. Možnosti: {known}. | The setting {name} cannot be “{value}”. It can be: {known}."
bad_number: "{name}: „{value}“ není platné číslo. | {name}: “{value}” is not a valid number."
bad_date: „{value}“ není datum ani rok. Použijte například 2024-12-31. | “{value}” is not a date or a year. Use, for example, 2024-12-31.
bad_time_zone: Časové pásmo „{value}“ neznám. Napište třeba „časové pásmo Europe/London“. | I do not know the time zone “{value}”. Try “time zone Europe/London”.
no_such_file: "Soubor nelze otevřít: {path} | Cannot open the file: {path}"
cannot_write: "Nelze zapsat {path}: {cause} | Cannot write {path}: {cause}"
would_overwrite: Přepsal bych {path}. Nejdřív soubor přesuňte, nebo zvolte jiné místo. | That would overwrite {path}. Move it first, or choose another place.
screen_columns: "Tabulka musí mít sloupce company a year a klíče údajů. Chybí: {missing}. | The table needs the columns company and year, and figure keys. Missing: {missing}."
screen_value: "Řádek {line}, sloupec {column}: „{text}“ není platné číslo. | Line {line}, column {column}: “{text}” is not a valid number."
screen_empty: "Řádek {line}: sloupec {column} je prázdný. | Line {line}: the column {column} is empty."
screen_duplicate: Řádek {line} opakuje firmu a rok, které už v tabulce jsou. | Line {line} repeats a company and year that the table already has.
screen_malformed: "Tabulku nelze přečíst: {cause} | The table cannot be read: {cause}"
bad_rules: "Chyba v pravidlech: {cause} | A rule is at fault: {cause}"
rule_engine_missing: "Knihovna durable-rules nejde načíst. Přeinstalujte ji: CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject pip install --force-reinstall --no-cache-dir --no-deps durable-rules==2.0.28 | The durable-rules library does not load. Reinstall it: CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject pip install --force-reinstall --no-cache-dir --no-deps durable-rules==2.0.28"
storage_unusable: "Databázi v {path} nelze použít: {cause} | The database at {path} cannot be used: {cause}"
storage_too_new: Databáze pochází z novější verze programu (formát {found}, tato zná {known}). Nezměnil jsem ji; aktualizujte program. | The database comes from a newer release (format {found}; this one knows {known}). It is untouched; upgrade the program.
already_running: Nad složkou {path} už běží jiný bot. | Another bot is already running on {path}.
no_token: Chybí BILANCE_TOKEN. Token vydá @BotFather v Telegramu; bez něj funguje „bilance chat“. | BILANCE_TOKEN is not set. @BotFather in Telegram issues one; “bilance chat” works without it.
bad_token: Telegram token odmítl. Zkontrolujte BILANCE_TOKEN. | Telegram rejected the token. Check BILANCE_TOKEN.
telegram_unreachable: S Telegramem se nelze spojit. Neodeslané zprávy zůstávají ve frontě. | Telegram cannot be reached. Unsent messages stay in the queue.
bad_environment: "Proměnná {name} má neplatnou hodnotu. Očekávám: {expected}. | The variable {name} is not valid. Expected: {expected}."
webhook_secret: Webhook potřebuje BILANCE_WEBHOOK_SECRET o 16 až 256 znacích A–Z, a–z, 0–9, _ a -. | A webhook needs BILANCE_WEBHOOK_SECRET, 16 to 256 characters of A–Z, a–z, 0–9, _ and -.
cannot_listen: Na adrese {address} nelze naslouchat. | Cannot listen on {address}.
unknown_chat: Chat {chat} neznám. Napište nejdřív botovi; číslo chatu ukáže /settings. | I do not know chat {chat}. Write to the bot first; /settings shows the chat's number.
in_file: "{file}: {cause} | {file}: {cause}"
only_one_company: Zatím tu máte jedinou firmu. Pošlete výkazy další. | You have only one company so far. Send another's statements.
too_many_watches: U jedné firmy lze hlídat nejvýš {limit} hodnot. | One company can have at most {limit} watches.
screen_extra_field: Řádek {line} má víc polí než záhlaví. Čísla s desetinnou čárkou dejte do uvozovek, nebo oddělte sloupce středníkem. | Line {line} has more fields than the header. Quote numbers with a decimal comma, or separate the columns with semicolons.
disk_nearly_full: Na disku se složkou {path} zbývá méně než 200 MB. | Under 200 MB is free on the disk that holds {path}.
checks_failed: "Neprošlo: {names}. | Failed: {names}."
ocr_missing: Rozpoznávání obrázků není správně nainstalované. Provozovatel zjistí příčinu příkazem „bilance doctor“; pomůže přeinstalovat balíčky rapidocr a onnxruntime. | Reading pictures is not installed properly. The operator can check with “bilance doctor”, and reinstall the packages rapidocr and onnxruntime.
