instalments: Zvládneme splátky? | Can we meet instalments?
factoring: Faktoring | Factoring
afford_person: Máme na dalšího člověka? | Can we afford a hire?
afford_purchase: Máme na nákup či leasing? | Can we afford a purchase?
afford_cost: Máme na vyšší náklady? | Can we afford more costs?
take_order: Vzít zakázku? | Take an order?
payroll: Bude na výplaty? | Can we make payroll?
wage_or_dividend: Mzda, nebo podíl? | Wage or dividend?
repay_owner: Vrátit půjčku vlastníkovi? | Repay the owner's loan?
lend: Půjčit jinému? | Lend to another?
spare_cash: Co s volnými penězi | What to do with cash
pay_advance: Poslat jim zálohu? | Pay them an advance?
security: Jaké zajištění chtít | What security to ask
unpaid_invoice: Nezaplatili fakturu | An unpaid invoice
recovery: Výtěžek z konkurzu | Recovery in bankruptcy
must_file: Podat insolvenční návrh? | Must we file?
arrears: Co hrozí za dluhy po splatnosti | What arrears risk
in_difficulty: Podnik v obtížích a dotace | Difficulty and subsidies
close_down: Pokračovat, nebo zavřít? | Carry on or close?
worth: Hodnota firmy | What it is worth
income_tax_due: Daň a zálohy | Tax and advances
audit_and_size: Audit a kategorie | Audit and size
deadlines: Zákonné lhůty | Statutory deadlines
