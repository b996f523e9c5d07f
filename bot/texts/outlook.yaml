headline: "Výhled na rok {year}: tržby {sales:amount}, {result}. | Outlook for {year}: sales of {sales:amount}, {result}."
headline_to: "Výhled na rok končící {year}: tržby {sales:amount}, {result}. | Outlook for the year to {year}: sales of {sales:amount}, {result}."
result: "{profit}, {cash} | {profit}, {cash}"
cash_left: na konci {amount:amount} na účtech | {amount:amount} of cash at the end
cash_missing: na konci chybí {amount:amount} | {amount:amount} short at the end
year: "• <b>{year}</b>: tržby {sales:amount}, {result} | • <b>{year}</b>: sales of {sales:amount}, {result}"
short: ⚠️ Bez nových půjček peníze dojdou v {month}; během roku bude chybět až {amount:amount}. | ⚠️ With no new borrowing, cash runs out in {month}; up to {amount:amount} will be missing within the year.
short_by_repayments: Splátky úvěrů ({amount:amount}) je třeba rozložit nebo nahradit novým úvěrem. | The loan repayments ({amount:amount}) need to be spread out or refinanced.
bad_case: "<b>Špatný scénář</b> ({wrong}): {result}. | <b>The bad case</b> ({wrong}): {result}."
bad_sales: tržby {change:change} při stejných mzdách a režii | sales {change:change} with the same wages and overheads
bad_stock: zásoby zůstanou ležet | stock stays unsold
bad_dividends: poloviční přijaté dividendy | dividends received halve
bad_days: odběratelé platí o {days:days} později | customers pay {days:days} later
bad_rate: úroky o {rate:points} výš | interest {rate:points} higher

growth_planned: Prodej {growth:change} podle plánu firmy, náklady stejným tempem. | Volume {growth:change} as planned, and costs at the same pace.
growth_from_trend: Prodej {growth:change} (polovina posledních {trend:change}, nejvýš 10 %), náklady stejným tempem. | Volume {growth:change} (half of the latest {trend:change}, 10% at most), and costs at the same pace.
no_growth: Prodej i náklady jinak zůstávají na dnešní úrovni. | Volume and costs otherwise stay at today's level.
money: Doby obratu se nemění, investice jsou {investment:amount} a výplata vlastníkům {payout:amount}. | Days of stock, receivables and payables stay; investment is {investment:amount}, and the payout to owners {payout:amount}.
loans: Na úvěrech se splatí {repayments:amount}, úrok je {rate:percent}. | Loan repayments are {repayments:amount}, and interest {rate:percent}.
loans_unknown: Výkazy neuvádějí úvěry zvlášť, takže jejich splátky ve výhledu chybějí. | The statements do not show loans apart, so their repayments are missing from the outlook.
tax: Daň je {rate:whole_percent}, bez odpočtu starých ztrát. | Tax is {rate:whole_percent}, with no relief for past losses.
one_offs: Jednorázové položky ({amount:amount}) se neopakují. | One-offs ({amount:amount}) do not recur.
own_output: Základem jsou tržby včetně změny rozpracované výroby ({amount:amount}). | The base is sales with the change in work in progress ({amount:amount}).
seasons_known: Sezónnost odpovídá posledním dvanácti měsícům. | Seasons follow the last twelve months.
seasons_unknown: Sezónnost není bez měsíčních údajů známa, měsíce se počítají jako stejné. | Without monthly figures the seasons are not known, so all months count as alike.
later_years: V dalších letech se prodej mění stejně, nejvýš o 10 %, majetek se jen obnovuje a zisk zůstává ve firmě. | In later years volume moves alike, by 10% at most, assets are only renewed, and profit stays in the company.
how_to_change: Změníte to větou jako „plánujeme růst 20 %“ nebo „plánujeme investovat 2 mil.“ | Change these with a sentence such as “we plan to grow 20%” or “we plan to invest 2m”.

chart_title: Výhled peněz bez nových půjček | Projected cash with no new borrowing
expected: Očekávaný vývoj | Expected
bad: Špatný scénář | Bad case
reserve: Rezerva {amount} | Reserve {amount}

runway: Při dosavadním čistém odlivu {outflow:amount} měsíčně vystačí peníze ({cash:amount}) na {lasts}. | At the net outflow so far, {outflow:amount} a month, cash ({cash:amount}) lasts {lasts}.
no_outflow: "Peníze zatím nedocházejí: z provozu po investicích a splátkách bance zbývá {inflow:amount} měsíčně. | Cash is not running out so far: operations leave {inflow:amount} a month after investment and bank repayments."
cover: Úplně bez příjmů by peníze ({cash:amount}) vystačily na {lasts}; výdaje jsou {costs:amount} měsíčně. | With no income at all, cash ({cash:amount}) would last {lasts}; costs are {costs:amount} a month.
under_reserve: Peněz je méně než bezpečná rezerva {reserve:amount}. | Cash is less than a safe reserve of {reserve:amount}.
by_the_plan: ⚠️ Výhled počítá se všemi splátkami ({repayments:amount}) a s žádnou novou půjčkou; podle něj peníze dojdou v {month}. | ⚠️ The outlook counts every repayment ({repayments:amount}) and no new loan; by it, cash runs out in {month}.
counted_from: Počítáno od {end:date}, z průměrného měsíce, bez nevyčerpaného kontokorentu. Bez příjmů znamená i bez inkasa dnešních pohledávek. | Counted from {end:date}, on an average month, without any unused overdraft. No income also means that today's receivables are not collected.
figure: "{name}, výhled na {year}: {value}. | {name}, outlook for {year}: {value}."
