lookup: Prověřit firmu podle IČO nebo názvu | Look a company up by IČO or name
registers: Prověřené a hlídané firmy | Companies looked up and watched
