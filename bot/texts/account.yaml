change: "• {account}: {before:amount} → <b>{after:amount}</b> ({size}) | • {account}: {before:amount} → <b>{after:amount}</b> ({size})"
amount: "• {account}: <b>{amount:amount}</b> | • {account}: <b>{amount:amount}</b>"
rest: "• další účty ({count}): {amount:amount} | • other accounts ({count}): {amount:amount}"
most_moved: "Nejvíc se změnily účty: | The accounts that moved most:"
costs_grew: "Náklady, které rostly nejvíc, {period} | The costs that grew most, {period}"
no_cost_grew: "{period}: žádný nákladový účet nevzrostl. | {period}: no cost account grew."
largest_costs: "Největší náklady, {period} | The largest costs, {period}"
send_last_year: Které účty rostly, poznám, až pošlete předvahu nebo deník i za stejné měsíce předchozího roku. | To see which accounts grew, send the trial balance or the journal for the same months of the year before.
