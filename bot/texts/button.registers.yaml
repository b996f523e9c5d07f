lookup: Prověřit v rejstřících | Check the registers
standing: Insolvence, likvidace, DPH | Insolvency, liquidation, VAT
lookup_list: Prověřit a hlídat | Check and watch
registers: Prověřené firmy | Companies looked up
register_watch: Hlídat v rejstřících | Watch the registers
register_unwatch: Přestat hlídat rejstříky | Stop watching the registers
unwatch_all: Přestat hlídat všechny | Stop watching all
forget: Odebrat ze seznamu | Remove from the list
filing: Závěrka {year} | Statements {year}
