names: leden únor březen duben květen červen červenec srpen září říjen listopad prosinec | January February March April May June July August September October November December
span: "{first} až {last} | {first} to {last}"
year_before: o rok dřív | a year earlier
against: "({when} {value}, {change}) | ({when} {value}, {change})"
to_date: "• Od začátku roku: {value} | • Year to date: {value}"
last_twelve: "• Posledních dvanáct měsíců: {value} | • Last twelve months: {value}"
compared_with: Srovnávám s obdobím {span}. | Compared with {span}.
year_end_items: Poslední měsíc roku nese i to, co se účtuje až při závěrce (odpisy, daň, dohadné položky). | The last month of the year also bears what is booked only at closing (depreciation, tax, accruals).
before_year_end: Odpisy zatím zaúčtované nejsou; spolu s daní a dohadnými položkami přibudou při závěrce a výsledek obvykle sníží. | No depreciation is booked yet; with tax and accruals it comes at the year's end, and usually lowers the result.
before_tax_and_accruals: Daň a dohadné položky se obvykle účtují až při závěrce. | Tax and accruals are usually booked only at the year's end.
unknown: Za {span} údaje nemám. | I have no figures for {span}.
have: "Po měsících znám {span}. | Month by month I know {span}."
none: Jednotlivé měsíce z těchto podkladů nevyčtu. | These files do not show single months.
send: Pošlete účetní deník, nebo obratové předvahy po měsících. | Send the journal, or a trial balance for each month.
no_value: "{key:name}: po měsících to z těchto podkladů spočítat nejde. | {key:name}: these files do not give it by month."
chart_title: "{key:name} po měsících | {key:name} by month"
highest: "Nejvíc: {month}, {value} | Highest: {month}, {value}"
lowest: "Nejméně: {month}, {value} | Lowest: {month}, {value}"
profit: zisk před zdaněním {amount:amount} | a profit before tax of {amount:amount}
loss: ztráta {amount:amount} | a loss of {amount:amount}
year_will_end: "Odhad za celý rok {end:period}: tržby {sales:amount} a {result}. | Estimate for the whole of {end:period}: sales of {sales:amount} and {result}."
so_far: "• Zatím ({span}): tržby {sales:amount}, {result} | • So far ({span}): sales of {sales:amount}, {result}"
after_tax: "• Po dani asi {tax:amount} zbude z celého roku {amount:amount} | • After tax of about {tax:amount}, the year leaves {amount:amount}"
last_year: "• Předchozí rok: tržby {sales:amount}, {result} | • The year before: sales of {sales:amount}, {result}"
cash_short: ⚠️ Půjde-li to takto dál, peníze dojdou v {month}; během roku bude chybět až {amount:amount}. | ⚠️ If things go on like this, cash runs short in {month}; within a year up to {amount:amount} will be missing.
cash_holds: Půjde-li to takto dál, peníze příštích dvanáct měsíců vystačí; nejméně jich bude v {month}, asi {amount:amount}. | If things go on like this, cash lasts the next twelve months; it is lowest in {month}, at about {amount:amount}.
by_pace: Zbytek roku počítám dosavadním tempem, protože sezónnost neznám; ukázaly by ji loňské měsíce. | I run the rest of the year at the pace so far, since I do not know the seasons; last year's months would show them.
by_last_year: Zbytek roku počítám podle loňských měsíců, s letošní změnou tržeb ({change:change}) a nákladů. | The rest of the year follows last year's months, with this year's change in sales ({change:change}) and costs.
as_last_year: Zbytek roku počítám stejný jako loni. | I take the rest of the year to be as it was last year.
one_offs: Jednorázové položky ({amount:amount}) neopakuji. | I do not repeat the one-off items ({amount:amount}).
depreciation_added: Odpisy ještě nejsou zaúčtované, proto jsem je doplnil podle loňska ({amount:amount}). | Depreciation is not booked yet, so I added it as it was last year ({amount:amount}).
depreciation_missing: Odpisy nejsou zaúčtované a loňské neznám, takže skutečný výsledek bude o ně nižší. | No depreciation is booked and I do not know last year's, so the real result will be lower by it.
accruals_as_last_year: Dohadné položky ze závěrky beru jako loni. | Year-end accruals are as last year's.
accruals_missing: Dohadné a opravné položky, které se účtují až při závěrce, v odhadu nejsou. | Accruals and allowances that are booked only at the year's end are not in the estimate.
tax_estimated: Daň odhaduji sazbou {rate:whole_percent} z účetního zisku. | I estimate tax at {rate:whole_percent} of the book profit.
cash: "Peníze k {day:date}: <b>{amount:amount}</b>. | Cash at {day:date}: <b>{amount:amount}</b>."
to_do: "Co udělat: | The one thing to do:"
check_cost: Projděte účet {account}. Vzrostl z {before:amount} na {after:amount}, rychleji než tržby. | Look through account {account}. It rose from {before:amount} to {after:amount}, faster than sales.
nothing_to_do: Nic naléhavého nevidím. | I see nothing urgent.
send_the_rest: Pošlete celé výkazy nebo předvahu, abych mohl firmu posoudit. | Send the whole statements or a trial balance, so that I can judge the company.
