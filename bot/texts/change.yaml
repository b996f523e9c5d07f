headline: "<b>{key:name}: {before} → {after}</b> ({start} → {end}) | <b>{key:name}: {before} → {after}</b> ({start} → {end})"
rose: Hodnota vzrostla o {change}. | It rose by {change}.
fell: Hodnota klesla o {change}. | It fell by {change}.
same: Hodnota se nezměnila. | It did not change.
because: "Přispělo k tomu: | What contributed:"
line: "• {name}: <b>{effect}</b> ({before} → {after}) | • {name}: <b>{effect}</b> ({before} → {after})"
rest: "• Ostatní dohromady: <b>{effect}</b> | • All else together: <b>{effect}</b>"
within: "  z toho {parts} |   of which {parts}"
no_parts: Výkazy tuto položku dál nečlení, takže příčinu z nich nevyčtu. | The statements do not split this item further, so they cannot show the cause.
needs_two: Na srovnání potřebuji dvě srovnatelná období. Pošlete výkazy za předchozí rok. | A comparison needs two comparable periods. Send the statements for the year before.
compare: Srovnání {start} a {end} | {start} against {end}
different_lengths: Období jsou různě dlouhá, takže tržby a náklady nelze srovnávat přímo. | The periods differ in length, so sales and costs do not compare directly.
largest: Největší změny ve výkazech, {start} → {end} | The largest changes in the statements, {start} → {end}
best: "<b>{key:name}: nejlepší období je {period}</b> ({value}) | <b>{key:name}: the best period is {period}</b> ({value})"
worst: "<b>{key:name}: nejhorší období je {period}</b> ({value}) | <b>{key:name}: the worst period is {period}</b> ({value})"
highest: "<b>{key:name}: nejvýš v období {period}</b> ({value}) | <b>{key:name}: highest in {period}</b> ({value})"
lowest: "<b>{key:name}: nejníž v období {period}</b> ({value}) | <b>{key:name}: lowest in {period}</b> ({value})"
du_pont: Du Pontův rozklad, {period} | Du Pont analysis, {period}
structure: Struktura rozvahy, {period} | Balance sheet structure, {period}
of_sales: "{share:percent} tržeb | {share:percent} of sales"
cost_grew_most: "Nejvíc vzrostla položka „{key:name}“, o {amount:amount} ({period}). | “{key:name}” grew most, by {amount:amount} ({period})."
largest_cost: "Největší je položka „{key:name}“, {amount:amount} ({period}). | “{key:name}” is the largest, at {amount:amount} ({period})."
no_cost_grew: Žádná skupina nákladů nevzrostla. | No group of costs grew.
sales_meanwhile: "Tržby za stejnou dobu: {change:change}. | Sales over the same time: {change:change}."
output_beside_sales: "Tržby ale neukazují práci, která ještě není vyfakturovaná: nedokončená výroba a vlastní výrobky se změnily o {stock}. Výkony včetně nich: {before} → <b>{after}</b>. | But sales leave out work that is not invoiced yet: work in progress and own products changed by {stock}. Output including them: {before} → <b>{after}</b>."
volume_or_price: Zda za tím jsou ceny, množství nebo jednotliví zákazníci, výkazy neukazují. | The statements do not show whether prices, volumes or particular customers are behind it.
method_functional: Změnu dělím funkcionální metodou; logaritmická vyžaduje samé kladné činitele. | The change is split by the functional method; the logarithmic one needs every factor to be positive.
method_logarithmic: Změnu dělím logaritmickou metodou. | The change is split by the logarithmic method.
each_percent: "→ Úspory hledejte nejdřív v položce „{key:name}“; každé její procento je {amount:amount}. | → Look for savings first in “{key:name}”; each per cent of it is {amount:amount}."
