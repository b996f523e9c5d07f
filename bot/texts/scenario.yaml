how_much_amount: "{event}: o jakou částku jde? Napište třeba „5 mil. Kč“ nebo „o 10 %“. | {event}: how much? Write for example “5m” or “by 10%”."
how_much_days: "{event}: o kolik dní? | {event}: by how many days?"
how_much_percent: "{event}: o kolik bodů, nebo na kolik procent? | {event}: by how many points, or to what per cent?"
menu: Napište vlastní scénář, třeba „vezmeme úvěr 5 mil. na 5 let“, nebo si vyberte. | Write your own scenario, such as “we take a loan of 5m for 5 years”, or choose one.

profit_rises: Zisk před zdaněním by vzrostl o {change:amount} na {after:amount}. | Profit before tax would rise by {change:amount} to {after:amount}.
profit_falls: Zisk před zdaněním by klesl o {change:amount} na {after:amount}. | Profit before tax would fall by {change:amount} to {after:amount}.
into_loss: Firma by spadla do ztráty {after:amount} před zdaněním; výsledek by se zhoršil o {change:amount}. | The company would fall into a loss of {after:amount} before tax, {change:amount} worse than now.
into_profit: Ztráta by se změnila v zisk {after:amount} před zdaněním; výsledek by se zlepšil o {change:amount}. | The loss would turn into a profit of {after:amount} before tax, {change:amount} better than now.
loss_grows: Ztráta před zdaněním by se prohloubila o {change:amount} na {after:amount}. | The loss before tax would deepen by {change:amount} to {after:amount}.
loss_shrinks: Ztráta před zdaněním by se zmenšila o {change:amount} na {after:amount}. | The loss before tax would shrink by {change:amount} to {after:amount}.
cash_up: Peněz by přibylo {amount:amount}. | Cash would rise by {amount:amount}.
cash_down: Stálo by to {amount:amount} v penězích. | It would take {amount:amount} of cash.
rises: "{key:name}: nárůst z {before} na {after}. | {key:name} would rise from {before} to {after}."
falls: "{key:name}: pokles z {before} na {after}. | {key:name} would fall from {before} to {after}."
no_effect: Na zisk, peníze ani dluhy by to nemělo vliv. | It would not move profit, cash or debt.
growth_costs: Takový růst potřebuje {amount:amount} na zásoby a pohledávky. | Such growth needs {amount:amount} for stock and receivables.

overdraft: ⚠️ Peníze by nestačily. Chybějících {amount:amount} počítám jako krátkodobý úvěr. | ⚠️ Cash would run out. I count the missing {amount:amount} as a short-term loan.
under_reserve: ⚠️ Zbylé peníze by pokryly výdaje na {lasts}. Bezpečná rezerva je {reserve:amount}. | ⚠️ The cash left would cover {lasts} of costs. A safe reserve is {reserve:amount}.
growth_first: Zaplatit to bude třeba dřív, než přijde vyšší zisk, a na účtech je teď {cash:amount}. | It must be paid before the higher profit arrives, and cash is now {cash:amount}.
cash: Peníze | Cash
growth_ties: Zásoby a pohledávky by po odečtení dodavatelů vázaly o {amount:amount} víc, a to dřív, než přijde vyšší zisk. | Stock and receivables, net of suppliers, would tie up {amount:amount} more, and before the higher profit arrives.
fall_releases: V penězích je už započteno {amount:amount} jednorázově uvolněných ze zásob a pohledávek. | Cash already includes {amount:amount} released once from stock and receivables.
overheads_follow: Kdyby s tržbami rostly i mzdy a režie, byl by výsledek před zdaněním jen {profit:amount} a peněz by bylo méně. | If wages and overheads grew with sales too, the result before tax would be only {profit:amount}, and cash lower.
instalment: Splátka na {years:years} při {rate:percent} je {monthly:amount} měsíčně, tedy {payment:amount} ročně. | Over {years:years} at {rate:percent}, the instalment is {monthly:amount} a month, or {payment:amount} a year.
net_payout: Z výplaty {gross:amount} zbude fyzické osobě po srážkové dani {rate:whole_percent} čistých {amount:amount}. | Of a payout of {gross:amount}, an individual keeps {amount:amount} after {rate:whole_percent} withholding tax.
over_ceiling: ⚠️ Zákon dovoluje rozdělit nejvýš {ceiling:amount}. | ⚠️ The law allows at most {ceiling:amount} to be distributed.
offset_by_price: Vyrovnalo by to zvýšení vlastních cen o {share:percent}. | Raising your own prices by {share:percent} would make up for it.
volume_needed: Pro stejný zisk by bylo třeba prodat o {share:whole_percent} víc. | The same profit would take {share:whole_percent} more volume.
volume_spare: Vyplatí se to, dokud prodej neklesne o víc než {share:whole_percent}. | It pays unless volume falls by more than {share:whole_percent}.
no_volume_offsets: Takovou slevu by nevyrovnal ani mnohonásobný prodej. | Not even many times the volume would make up for such a discount.
verdict: "Verdikt: {before:key.label} → <b>{after:key.label}</b> | Verdict: {before:key.label} → <b>{after:key.label}</b>"
verdict_same: "Verdikt zůstává: {after}. | The verdict stays: {after}."

read_as: "Zadání: {readings}. | Read as: {readings}."
said: "„{said}“ = {event} | “{said}” = {event}"
size_yearly: "{size} ročně | {size} a year"
size_share: "{share:change}, tj. {size} | {share:change}, or {size}"
size_monthly: ({amount:amount} měsíčně) | ({amount:amount} a month)
size_level: "{size} (z {before} na {after}) | {size} (from {before} to {after})"
size_hire: při hrubých mzdách celkem {monthly:amount} měsíčně, tj. {cost} ročně i s pojistným zaměstnavatele | at gross wages of {monthly:amount} a month in all, or {cost} a year with the employer's insurance
assumptions: "Předpoklady: {assumptions} | Assumptions: {assumptions}"
as_if: Přepočítávám výkazy za {period}, jako by změna platila od prvního dne. | I restate {period} as if the change had applied from its first day.
rate_assumed: Úrok {rate:percent} je odhad (státní dluhopisy + 3 body); můžete zadat vlastní. | The rate of {rate:percent} is an estimate (government bonds + 3 points); you can name your own.
rate: Úrok je {rate:percent}. | The rate is {rate:percent}.
years_of_buy_asset: Doba odepisování je {years:years}. | It is depreciated over {years:years}.
years_of_refinance: Splatnost je {years:years}. | The term is {years:years}.
owner_loan_not_shown: Půjčku od vlastníka výkazy zvlášť neukazují, beru ji z ostatních závazků. | The statements do not show an owner's loan apart, so I take it from the other liabilities.
services: Variabilní podíl služeb je {share:whole_percent}. | The variable share of services is {share:whole_percent}.
tax: Daň je {rate:whole_percent} ze změny zisku, ze ztráty žádná. | Tax is {rate:whole_percent} of the change in profit, and none on a loss.
no_income: Bez výsledovky nepočítám s daní. | With no profit and loss statement, I count no tax.

goal_needs: "{event}: {size}. Tím se {key} dostane na {target}. | {event}: {size}. That brings {key} to {target}."
goal_room: "Prostor k hranici {target} – {event}: {size}. | The room left to {target} – {event}: {size}."
goal_met: "{key:name}: už teď {value}, cíl {target} je tedy splněn. | {key:name}: already {value}, so the target of {target} is met."
goal_unreachable: "{key:name}: teď {value}. Na {target} to touto cestou ({event}) dostat nelze, při žádné částce. | {key:name}: now {value}. No amount of this ({event}) brings it to {target}."
goal_for_period: Cíl beru jako {yearly:amount} ročně a přepočítávám ho na {months:months}. | I take the target as {yearly:amount} a year, and scale it to {months:months}.
