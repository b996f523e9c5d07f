not_allowed_anonymously: Tento bot je soukromý a vy píšete anonymně, jménem skupiny nebo kanálu. Napište pod vlastním jménem, nebo požádejte provozovatele, ať povolí ID {user}. | This bot is private, and you are writing anonymously, in the name of a group or channel. Write under your own name, or ask the operator to allow the id {user}.
queued: Sken čeká, ve frontě je {place}. v pořadí… | The scan is number {place} in the queue…
starting: Začínám číst sken… | Starting on the scan…
scans_done: "Přečtené skeny: {done} z {total} | Scans read: {done} of {total}"
too_large: Soubor, který jsem vám chtěl poslat, je pro Telegram příliš velký, a tak jsem ho vynechal. Požádejte o něj provozovatele bota. | A file that I meant to send you is too large for Telegram, so I left it out. Ask the bot's operator for it.
undeliverable: Jednu zprávu se mi nepodařilo doručit, a tak jsem ji vynechal. Pokud vám chybí odpověď, zeptejte se prosím znovu. | I could not deliver one message, so I left it out. If you are missing an answer, please ask again.
export_cut: Velké soubory jsou rozdělené na díly .001, .002 a další. Rozbalte všechny části do jedné složky a díly spojte, třeba programem 7-Zip. | Large files are cut into pieces .001, .002 and so on. Unpack all the parts into one folder and join the pieces, with 7-Zip for example.
folder_unreadable: Sledovanou složku „{name}“ nemohu otevřít, takže z ní nepřicházejí nová čísla. Dejte prosím vědět provozovateli bota. | I cannot open the watched folder “{name}”, so no new figures come from it. Please tell the bot's operator.
folder_readable: Sledovanou složku „{name}“ už zase čtu. | I can read the watched folder “{name}” again.
