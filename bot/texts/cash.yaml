headline: "{period}: {result} a {change}. | In {period} there was {result}, and {change}."
profit: čistý zisk {amount:amount} | a net profit of {amount:amount}
loss: ztráta {amount:amount} | a loss of {amount:amount}
rose: peněz přibylo {amount:amount} | cash rose by {amount:amount}
fell: peněz ubylo {amount:amount} | cash fell by {amount:amount}
stayed: stav peněz se nezměnil | cash did not move
took_most: "Kam peníze hlavně šly: {parts}. | What took most: {parts}."
brought_most: "Co rozdíl hlavně vysvětluje: {parts}. | What mainly explains the gap: {parts}."
bridge_title: Od zisku k penězům, {period} | From profit to cash, {period}
statement_title: Přehled o peněžních tocích, {period} | Cash flow statement, {period}
ends: Na začátku {opening:exact}, na konci {closing:exact}. | {opening:exact} at the start, {closing:exact} at the end.
printed: Podle výkazu cash flow v závěrce. | From the cash flow statement in the accounts.
derived: Odvozeno nepřímou metodou ze dvou rozvah a výsledovky. Investice a úvěry jsou čisté změny, po odečtení prodejů a splátek. | Derived by the indirect method from two balance sheets and the income statement. Investment and loans are net of disposals and repayments.
needs_opening: Peněžní toky za {period} odvodím, až budu mít i rozvahu k začátku tohoto období. Pošlete předchozí závěrku nebo výkaz cash flow. | To derive the cash flows of {period} I need the balance sheet at its start too. Send the previous accounts, or the cash flow statement.

flow_depreciation_in: Odpisy (náklad, který se neplatí) | Depreciation (a cost that is not paid)
flow_depreciation_out: Zrušené odpisy | Depreciation reversed
flow_stock_in: Pokles zásob | Less stock
flow_stock_out: Nárůst zásob | More stock
flow_receivables_in: Pokles pohledávek | Fewer receivables
flow_receivables_out: Nárůst pohledávek | More receivables
flow_lent_to_owners_in: Vráceno od vlastníků a skupiny | Returned by owners and the group
flow_lent_to_owners_out: Půjčeno vlastníkům a skupině | Lent to owners and the group
flow_payables_in: Nárůst nezaplacených závazků a záloh | More unpaid bills and advances
flow_payables_out: Pokles závazků a přijatých záloh | Fewer payables and advances
flow_other_operating_in: Rezervy a ostatní provozní položky | Provisions and other operating items
flow_other_operating_out: Rezervy a ostatní provozní položky | Provisions and other operating items
investment_flow_in: Prodej majetku | Assets sold
investment_flow_out: Investice do majetku | Investment in assets
flow_loans_in: Nové úvěry | New loans
flow_loans_out: Splátky úvěrů | Loans repaid
flow_owner_loans_in: Půjčky od vlastníků a skupiny | Loans from owners and the group
flow_owner_loans_out: Splátky vlastníkům a skupině | Repaid to owners and the group
flow_other_debts_in: Nárůst ostatních dlouhodobých závazků | More other long-term liabilities
flow_other_debts_out: Pokles ostatních dlouhodobých závazků | Fewer other long-term liabilities
flow_owners_in: Vklady vlastníků a jiný růst kapitálu | Owners' contributions and other rises in equity
flow_owners_out: Výplaty vlastníkům a jiný pokles kapitálu | Payouts to owners and other falls in equity
flow_unexplained_in: Rozdíl, který výkazy nevysvětlují | Difference that the statements do not explain
flow_unexplained_out: Rozdíl, který výkazy nevysvětlují | Difference that the statements do not explain
under_a_day: necelý den | less than a day
