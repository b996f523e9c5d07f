cash_bridge: Kam šly peníze | Where cash went
cash_statement: Výkaz cash flow | Cash flow statement
runway: Jak dlouho vydrží peníze | How long cash lasts
break_even: Bod zvratu | Break-even
growth_limit: Jak rychle lze růst | How fast we can grow
without_one_offs: Zisk bez jednorázových vlivů | Profit without one-offs
positive_equity: Kdy bude kapitál kladný | When equity turns positive
five_years: Na pět let | Five years
one_year: Na rok | One year
trend: Jen podle trendu | By trend alone
services_share: Variabilní služby {share:whole_percent} | Variable services {share:whole_percent}
