new_figures: "<b>{company}</b>: nové údaje za {period} | <b>{company}</b>: new figures for {period}"
title: Změny proti minulému stavu | Changes since last time
verdict: "Verdikt: {before:key.label} → <b>{after}</b> | Verdict: {before:key.label} → <b>{after}</b>"
opened: "🆕 {title}. {text} | 🆕 {title}. {text}"
worsened: "🔺 Zhoršilo se: {title}. {text} | 🔺 Worse: {title}. {text}"
eased: "🔻 Zmírnilo se: {title}. | 🔻 Eased: {title}."
closed: "✅ Už neplatí: {title}. | ✅ No longer so: {title}."
unjudged: "❔ Z nových údajů nepoznám, zda ještě platí: {titles}. | ❔ The new figures do not show whether this still holds: {titles}."
watch: "{key:name} {side:key.label} {threshold} | {key:name} {side:key.label} {threshold}"
watch_set: "Hlídám: <b>{watch}</b>. | Watching: <b>{watch}</b>."
watch_now: Teď je to {value}. | It is now {value}.
watch_past: Teď je to {value}, tedy už za hranicí. | It is now {value}, already past the limit.
headroom: Rezerva je {amount:amount}. | The headroom is {amount:amount}.
headroom_by: Rezerva je {amount:amount} ({event}). | The headroom is {amount:amount} ({event}).
way_back: "Zpět vede {event}: {amount:amount}. | The way back is {event}: {amount:amount}."
breached: "🔔 Hranice překročena: <b>{watch}</b>. | 🔔 Limit crossed: <b>{watch}</b>."
warned: "⚠️ Blíží se hranice: <b>{watch}</b>. Při stejné změně jako posledně by ji příští období překročilo. | ⚠️ Nearing the limit: <b>{watch}</b>. The same change as last time would cross it next period."
ok: "✅ Znovu v pořádku: <b>{watch}</b>. | ✅ Fine again: <b>{watch}</b>."
watch_ask: "{key:name}: při jaké hodnotě se mám ozvat? Napište třeba „{side:key.label} {example}“. | {key:name}: at what value should I tell you? Write for example “{side:key.label} {example}”."
watches: Hlídání u firmy {company} | Watches for {company}
watches_hint: Nové hlídání nebo změnu napište, třeba „hlídej běžnou likviditu pod 1,2“. Kontroluji je při každých nových údajích. | To add or change one, write for example “watch the current ratio below 1.2”. I check them whenever new figures arrive.
snoozed: Odloženo do {until:date}. | Snoozed until {until:date}.
removed: Hlídání jsem zrušil. | I stopped watching it.
digest_title: Přehled k {day:date} | Digest, {day:date}
attention: Vyžaduje pozornost | Needs attention
other_news: Další novinky | Other news
and_more: …a další ({count}). | …and {count} more.
updated: nové údaje za {end:period} | new figures for {end:period}
digest_first: Toto je první přehled. Další pošlu, jen když bude co říct. Jak často chodí, změníte příkazem /digest. | This is the first digest. I will send the next only when there is something to say. /digest changes how often they come.
digest_quiet: "Nic nového. Sledovaných firem: {count}. | Nothing new. Companies followed: {count}."
digest_settings: "Přehledy: <b>{rhythm}</b>. | Digests: <b>{rhythm}</b>."
digest_when: "{rhythm:key.label} {day} v {hour}:00, {zone} | {rhythm:key.label} {day} at {hour}:00, {zone}"
digest_first_of_month: první den v měsíci | on the first of the month
digest_hint: Čas změníte větou „posílej přehled v pátek v 7“, pásmo větou „časové pásmo Europe/London“. | Change the time with “send the digest on Friday at 7”, and the zone with “time zone Europe/London”.
stale: poslední údaje jsou k {end:date}; pošlete novější | the latest figures are as at {end:date}; send newer ones
approval: valná hromada má závěrku k {end:date} projednat do {due:date} (§ 181 a § 403 zákona o obchodních korporacích) | the general meeting must consider the statements as at {end:date} by {due:date} (sections 181 and 403 of the Corporations Act)
register: závěrka k {end:date} má být ve sbírce listin nejpozději {due:date} (§ 21a zákona o účetnictví) | the statements as at {end:date} must be in the public register by {due:date} (section 21a of the Accounting Act)
critical: "stále platí: {title} | still stands: {title}"
by_pay_dividend: tolik peněz může z firmy odejít | that much cash can leave the company
by_cost_change: o tolik může klesnout provozní výsledek | the operating result can fall by that much
by_sell_stock: o tolik se mohou změnit zásoby | stock can change by that much
by_collect_receivables: o tolik se mohou změnit pohledávky | receivables can change by that much
by_other: při jinak stejných číslech | all else being equal
heading_there: Při stejné změně jako posledně by příští období hranici překročilo. | The same change as last time would cross the limit next period.
