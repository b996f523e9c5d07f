change: "• {account}: {before:amount} → <b>{after:amount}</b> ({size}) | • {account}: {before:amount} → <b>{after:amount}</b> ({size})"
amount: "• {account}: <b>{amount:amount}</b> | • {account}: <b>{amount:amount}</b>"
rest: "• další účty ({count}): {amount:amount} | • other accounts ({count}): {amount:amount}"
most_moved: "Nejvíc se změnily účty: | The accounts that moved most:"
costs_grew: "Náklady, které rostly nejvíc, {period} | The costs that grew most, {period}"
no_cost_grew: "{period}: žádný nákladový účet nevzrostl. | {period}: no cost account grew."
largest_costs: "Největší náklady, {period} | The largest costs, {period}"
send_last_year: Které účty rostly, poznám, až pošlete předvahu nebo deník i za stejné měsíce předchozího roku. | To see which accounts grew, send the trial balance or the journal for the same months of the year before.
balance: "{account}, {when}: <b>{amount:amount}</b> | {account}, {when}: <b>{amount:amount}</b>"
year_before: (o rok dřív {amount:amount}) | (a year earlier {amount:amount})
in_row: "• {account}: <b>{amount:amount}</b>, {rows} | • {account}: <b>{amount:amount}</b>, {rows}"
counted_in: "Ve výkazech: {rows}. | In the statements: {rows}."
by_account: "{key:name} po účtech, {when} | {key:name} by account, {when}"
nothing_under: "{key:name}: za {span} k tomu nemám žádné účty se zůstatkem. | {key:name}: I have no accounts with a balance for {span}."
none: Jednotlivé účty z výkazů nevyčtu. Pošlete obratovou předvahu nebo účetní deník. | Statements do not show single accounts. Send a trial balance or the journal.
no_such: Účet {account} v poslaných knihách není. | There is no account {account} in the books that you sent.
how_to_ask: Napište číslo účtu, třeba „účet 518“, nebo položku, třeba „služby po účtech“. | Give an account's number, such as “account 518”, or an item, such as “services by account”.
moves: "Přeřazené účty: | Moved accounts:"
ask_which: Který účet mám přeřadit? Napište jeho číslo. | Which account should I move? Write its number.
ask_where: Kam mám účet {account} zařadit? Napište název řádku výkazu. | Where should account {account} go? Write the name of a row of the statements.
ask_row: Do kterého řádku mám účet {account} zařadit? | Which row should account {account} go to?
to_short: Mezi krátkodobé | Short-term
to_long: Mezi dlouhodobé | Long-term
to_back: Vrátit zpět | Move it back
no_maturity: Splatnost mají jen pohledávky a závazky. U tohoto účtu napište řádek výkazu, do kterého patří. | Only receivables and payables have a maturity. For this account, name the row of the statements that it belongs to.
wrong_part: Tam účet přeřadit nejde. Náklady a výnosy musí zůstat ve výkazu zisku a ztráty, ostatní účty v rozvaze. | The account cannot go there. Costs and revenues must stay in the profit and loss statement, and other accounts in the balance sheet.
moved: Účet {account} teď počítám do řádku <b>{rows}</b>. Platí to pro všechny předvahy a deníky této firmy, i pro ty příští. | I now count account {account} in the row <b>{rows}</b>. This holds for all this company's trial balances and journals, later ones too.
moved_back: Účet {account} je zpět v řádku <b>{rows}</b>. | Account {account} is back in the row <b>{rows}</b>.
