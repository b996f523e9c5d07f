break_even: "Na nulu je třeba utržit {point}; za {period} to bylo {sales}. | Breaking even takes sales of {point}; in {period} they were {sales}."
no_break_even: Firma by nebyla ve ztrátě ani bez tržeb, protože ostatní výnosy pokryjí všechny fixní náklady. | The company would make no loss even without sales, because other income covers all its fixed costs.
per_year: "{amount:amount} ročně | {amount:amount} a year"
per_month: "{amount:amount} měsíčně | {amount:amount} a month"
per_day: "{amount:amount} denně | {amount:amount} a day"
safety: • Tržby mohou klesnout o {share:percent}, než přijde ztráta (bezpečnostní marže). | • Sales can fall by {share:percent} before a loss (the margin of safety).
shortfall: • Tržby by musely vzrůst o {share:percent}. | • Sales would have to rise by {share:percent}.
also_per: "• Bod zvratu jinak vyjádřený: {others}. | • The same break-even: {others}."
margin: • Z tržeb zbude po variabilních nákladech {margin:percent}; z toho se platí fixní náklady {fixed:amount} ročně. | • Variable costs leave {margin:percent} of sales, which pays the fixed costs of {fixed:amount} a year.
leverage: "• Provozní páka je {leverage:ratio}: o tolik procent se změní EBIT s každým procentem prodeje. | • Operating leverage is {leverage:ratio}: EBIT moves by that many per cent with each per cent of volume."
without_one_offs: ⚠️ Bez jednorázových výnosů by bod zvratu byl {point}. | ⚠️ Without one-off gains, break-even would be {point}.
what_varies: S tržbami se mění zboží, materiál, energie a {share:whole_percent} služeb; mzdy, odpisy a úroky jsou fixní. | Goods, materials, energy and {share:whole_percent} of services vary with sales; wages, depreciation and interest are fixed.
with_own_output: Tržby zahrnují změnu rozpracované výroby. | Sales include the change in work in progress.
days: Částky jsou bez DPH a provozních dní je {days:whole}. | Amounts are without VAT, and there are {days:whole} days open.
give_days: Jiný počet zadáte větou „máme 300 provozních dní“. | Give another number with “we have 300 days open”.

growth: Bez dalšího dluhu mohou tržby růst asi o {rate:whole_percent} ročně. | Sales can grow by about {rate:whole_percent} a year with no more debt.
growth_ample: Peníze růst téměř nebrzdí, zisk by zaplatil i {rate:whole_percent} ročně. Dřív narazíte na lidi a zakázky. | Cash hardly limits growth; profit would pay for as much as {rate:whole_percent} a year. People and orders will limit it first.
growth_no_profit: Z vlastních peněz firma růst nemůže, protože běžný provoz nevydělává. | The company cannot pay for any growth itself, because ordinary operations make no profit.
growth_nothing_tied_up: Peníze růst nebrzdí, protože provoz financují dodavatelé a zálohy. | Cash does not limit growth, because suppliers and advances finance operations.
growth_profit: • Čistý výsledek bez jednorázových vlivů je {profit:amount} ročně. | • The net result without one-offs is {profit:amount} a year.
growth_ties: • Provoz váže {capital:amount}, z toho zásoby a pohledávky po odečtení dodavatelů a záloh {working:amount}. Každých 10 % růstu tak stojí {step:amount}. | • Operations tie up {capital:amount}, of which stock and receivables net of suppliers and advances are {working:amount}. So each 10% of growth takes {step:amount}.
growth_too_fast: ⚠️ Naposledy tržby vzrostly o {trend:whole_percent}. Takové tempo potřebuje úvěr, vklad nebo rychlejší obrat zásob a pohledávek. | ⚠️ Sales last grew by {trend:whole_percent}. That pace needs a loan, new capital, or faster stock and receivables.
growth_assumes: Celý zisk zůstane ve firmě, marže se nezmění a majetek, zásoby i pohledávky porostou s tržbami. | All profit stays in the company, margins hold, and assets, stock and receivables grow with sales.
growth_renews: Splacené úvěry ({amount:amount} ročně) se nahradí novými. | Loans repaid ({amount:amount} a year) are replaced by new ones.

ordinary: Bez jednorázových vlivů by zisk před zdaněním za {period} byl {amount:amount}. | Without one-offs, profit before tax for {period} would be {amount:amount}.
ordinary_loss: Bez jednorázových vlivů by za {period} vyšla ztráta {amount:amount} před zdaněním. | Without one-offs, {period} would show a loss of {amount:amount} before tax.
no_one_offs: Ve výkazech za {period} žádné jednorázové položky nevidím; výsledek před zdaněním zůstává {amount:amount}. | I see no one-offs in the statements for {period}; the result before tax stays {amount:amount}.
reported: Vykázaný výsledek před zdaněním je {reported:amount}, z toho jednorázové položky {one_offs:amount}. | The reported result before tax is {reported:amount}, of which one-offs are {one_offs:amount}.
one_offs_are: Za jednorázové beru zisk z prodeje majetku, rozpuštěné rezervy a opravné položky a mimořádné položky. Dotace nebo pojistná plnění z výkazu nepoznám. | One-offs here are gains on selling assets, released provisions and allowances, and extraordinary items. The statement does not reveal grants or insurance claims.

equity_fine: "Vlastní kapitál záporný není: za {period} je {equity:amount}. | Equity is not negative: for {period} it is {equity:amount}."
equity_never: Při dnešním hospodaření nikdy. Vlastní kapitál je {equity:amount} a běžný provoz nevydělává. | Never, as things stand. Equity is {equity:amount}, and ordinary operations make no profit.
equity_in: Při dnešním zisku bude vlastní kapitál kladný asi za {years:years}. | At today's profit, equity turns positive in about {years:years}.
equity_sum: Teď je {equity:amount} a ročně přibývá {profit:amount}. | It is now {equity:amount}, and gains {profit:amount} a year.
equity_taxed: S plnou daní ze zisku by to trvalo {years:years}. | With full tax on the profit it would take {years:years}.
equity_by_loan: → Převod půjček od vlastníků ({loans:amount}) do kapitálu by ho hned zvedl na {after:amount}, bez nových peněz. | → Turning the owners' loans ({loans:amount}) into equity would lift it to {after:amount} at once, with no new cash.
equity_by_capital: → Hned by ho dorovnal vklad vlastníků {amount:amount}. | → A contribution of {amount:amount} from the owners would restore it at once.
equity_assumes: Zisk bez jednorázových vlivů se každý rok opakuje a zůstává ve firmě. | Profit without one-offs recurs each year and stays in the company.
