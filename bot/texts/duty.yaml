not_in_crowns: Limity jsou v korunách a tyto výkazy ne; přepočet kurzem k rozvahovému dni udělá účetní. | The limits are in crowns and these statements are not; an accountant can convert them at the balance sheet date's rate.
needs_year: K tomu potřebuji závěrku za celý rok. | For that I need statements for a full year.

tax: Daň z příjmů za rok {period} je {tax:amount}, při výsledku před zdaněním {profit:amount}. | Income tax for {period} is {tax:amount}, on a result before tax of {profit:amount}.
deferred: S odloženou daní, která se neplatí, je v nákladech {total:amount}. | With deferred tax, which is not paid, the charge is {total:amount}.
estimate: Při letošním tempu (výsledek {profit:amount} za rok) by daň byla asi {tax:amount}. | At this year's pace (a result of {profit:amount} for the year), tax would be about {tax:amount}.
advances_need_year: Zálohy se řídí daní za poslední celý rok; pošlete mi jeho závěrku. | Advances follow the tax of the last full year; send me its statements.
no_advances: Zálohy se neplatí, daň nepřesáhla 30 tis. Kč. | No advances are due, as the tax was not above CZK 30k.
half_yearly: Zálohy jsou pololetní, po {advance:amount} (40 % daně), splatné {when} | Advances are half-yearly, {advance:amount} each (40% of the tax), due {when}.
quarterly: Zálohy jsou čtvrtletní, po {advance:amount}, splatné {when} | Advances are quarterly, {advance:amount} each, due {when}.
rates: Efektivní sazba je {effective:percent}, zákonná {statutory:whole_percent}. | The effective rate is {effective:percent}, and the statutory one {statutory:whole_percent}.
no_profit: Bez zisku se daň obvykle neplatí a daňovou ztrátu lze odečíst v dalších pěti letech. | With no profit there is usually no tax, and a tax loss can be deducted in the next five years.
higher: Vyšší bývá kvůli daňově neuznatelným nákladům, třeba rezervám nebo reprezentaci. | It is usually higher because of costs that are not deductible, such as provisions or entertainment.
lower: Nižší bývá kvůli daňovým odpisům, odpočtům nebo slevám. | It is usually lower because of tax depreciation, deductions or credits.
lower_losses: Nižší je nejspíš proto, že firma odečetla ztráty minulých let. | It is lower probably because the company deducted past years' losses.
lower_exempt: Nižší je nejspíš proto, že podíly na zisku od dceřiných firem jsou osvobozené. | It is lower probably because dividends from subsidiaries are exempt.
return_decides: Přesnou daň určí přiznání. Nová výše záloh platí až po lhůtě pro jeho podání (§ 38a zákona o daních z příjmů). | The return settles the exact tax. New advances start only after its deadline (section 38a of the Income Tax Act).

audit_no: Ne, audit povinný není, za rok {last} ani {next}. | No, an audit is not required, for {last} or for {next}.
audit_yes: Ano, audit je povinný za rok {last} i {next}. | Yes, an audit is required for {last} and for {next}.
audit_conditional: Zda je audit za rok {last} a {next} povinný, záleží na počtu zaměstnanců či právní formě. | Whether an audit is required for {last} and {next} depends on the headcount or the legal form.
audit_yes_then_no: Za rok {last} je audit ještě povinný, za rok {next} už ne. | An audit is still required for {last}, but no longer for {next}.
audit_yes_then_conditional: Za rok {last} je audit povinný, za rok {next} záleží na počtu zaměstnanců. | An audit is required for {last}; for {next} it depends on the headcount.
audit_no_then_yes: Za rok {last} audit ještě povinný není, za rok {next} už bude. | An audit is not yet required for {last}, but will be for {next}.
audit_no_then_conditional: Za rok {last} audit povinný není, za rok {next} záleží na počtu zaměstnanců. | An audit is not required for {last}; for {next} it depends on the headcount.
audit_conditional_then_no: Za rok {next} audit povinný není. Za rok {last} záleží na počtu zaměstnanců či právní formě. | An audit is not required for {next}. For {last} it depends on the headcount or the legal form.
audit_conditional_then_yes: Za rok {next} bude audit povinný. Za rok {last} záleží na počtu zaměstnanců či právní formě. | An audit will be required for {next}. For {last} it depends on the headcount or the legal form.
category: Pro rok {next} je firma {least:key.size} účetní jednotka. | For {next} the company is a {least:key.size} accounting entity.
categories: Pro rok {next} je firma {least:key.size}, nebo {most:key.size} účetní jednotka, podle počtu zaměstnanců. | For {next} the company is a {least:key.size} or a {most:key.size} accounting entity, depending on its headcount.
measures: Aktiva jsou {assets:amount} a čistý obrat {turnover:amount}. | Assets are {assets:amount}, and net turnover {turnover:amount}.
limits: "Kategorii „{category:key.size}“ firma přeroste, když dva roky po sobě překročí dvě ze tří hranic: aktiva {assets:amount}, obrat {turnover:amount} a {people:whole} zaměstnanců. Střední a velké jednotky mají audit vždy. | A company outgrows the “{category:key.size}” category when two years running it exceeds two of three limits: assets of {assets:amount}, turnover of {turnover:amount}, and {people:whole} employees. Medium and large entities are always audited."
small_audit: Za období započatá před rokem 2026 ho má i malá, která dva roky dosahuje dvou (a.s. jedné) z hodnot 40 mil. Kč aktiv, 80 mil. Kč obratu a 50 zaměstnanců. | For periods begun before 2026 so is a small one that for two years reaches two (an a.s., one) of CZK 40m of assets, CZK 80m of turnover, and 50 employees.
give_headcount: Doplníte to větou „máme 35 zaměstnanců“. | Add it with “we have 35 employees”.
before_categories: Kategorie zákon zavedl až v roce 2016, používám jejich tehdejší limity. | The law brought in the categories only in 2016, and I use its limits of then.
one_year: Znám jen jeden rok a beru, že předchozí byl podobný. | I know only one year, and take the one before to be alike.
audit_law: Podle § 1b, § 1e a § 20 zákona o účetnictví; audit může vyžadovat i banka, dotace nebo stanovy. | Under sections 1b, 1e and 20 of the Accounting Act; a bank, a subsidy or the articles may require an audit too.

register: Závěrka k {end:date} musí být ve sbírce listin nejpozději {due:date}. | The statements as at {end:date} must be in the public register by {due:date}.
approval: Valná hromada (v družstvu členská schůze) má závěrku k {end:date} projednat do {due:date}. | The general or members' meeting must consider the statements as at {end:date} by {due:date}.
return: Přiznání k dani z příjmů za období do {end:date} se podává a platí do {due:date}, s daňovým poradcem nebo povinným auditem do {later:date}. | The income tax return for the period to {end:date} is filed and paid by {due:date}, or by {later:date} with a tax adviser or a statutory audit.
deadline_law: Auditovaná závěrka se zveřejňuje už do 30 dnů od ověření a schválení (§ 21a zákona o účetnictví). Daňová lhůta platí pro elektronické podání (§ 136 daňového řádu). | Audited statements must be published within 30 days of their audit and approval (section 21a of the Accounting Act). The tax deadline is for electronic filing (section 136 of the Tax Code).
