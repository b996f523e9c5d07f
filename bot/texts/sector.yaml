own_title: Srovnání s odvětvím, {period} | Against the sector, {period}
title: "Firma v období {period} proti oboru: {sector} | The company in {period} against its sector: {sector}"
line: "• {key:name}: <b>{value}</b>, v oboru {sector} ({year}) | • {key:name}: <b>{value}</b>, sector {sector} ({year})"
line_alone: "• {key:name}: v oboru {sector} ({year}) | • {key:name}: sector {sector} ({year})"
size: "{year}, firmy s {persons} lidmi | {year}, companies with {persons} people"
same: podobně | about the same
above: firma má víc | the company is higher
below: firma má méně | the company is lower
which: V jakém oboru firma podniká? Vyberte, nebo to napište („jsme pekárna“, „CZ-NACE 25“). | What sector is the company in? Choose one, or write it (“we are a bakery”, “NACE 25”).
guessed: Obor odhaduji z výkazů; upřesníte ho větou jako „jsme e-shop“. | I take the sector from the statements; narrow it with a sentence such as “we are an online shop”.
give_employees: Pro srovnání na osobu napište třeba „máme 12 zaměstnanců“. | For a comparison per person, write for example “we have 12 employees”.
other_years: Výkazy jsou z jiné doby než čísla za obor, částky proto srovnávejte opatrně. | The statements and the sector's figures are years apart, so compare amounts with care.
only_these: Tento údaj za obor nemám; srovnat umím jen to, co následuje. | I do not have this figure for the sector; I can compare only what follows.
none_for: "Pro obor „{sector}“ taková čísla nemám a nevymýšlím si je. | I have no such figures for the sector “{sector}”, and I do not invent them."
not_in_table: Tento ukazatel ve vaší tabulce odvětví není. | Your sector table does not have this indicator.
send_table: Můžete poslat tabulku CSV nebo XLSX se sloupcem „ukazatel“ (třeba roe, current_ratio) a sloupci podle let. | You can send a CSV or XLSX table with a column “indicator” (such as roe, current_ratio) and a column for each year.
credit: "Zdroj: Eurostat, structural business statistics (sbs_sc_ovw), Česko; euro po 25 Kč. Jsou to poměry součtů za celý obor, ne typická firma, a marži zvyšuje vlastní práce živnostníků. Na verdikt nemají vliv. | Source: Eurostat, structural business statistics (sbs_sc_ovw), Czechia; 25 CZK to the euro. These are ratios of sector totals, not a typical company, and sole traders' own work lifts the margin. They have no part in the verdict."
