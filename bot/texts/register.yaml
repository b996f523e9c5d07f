ico: IČO {ico} | IČO {ico}
how_to: Pošlete IČO, nebo napište „prověř firmu“ a její název. Seznam IČO, vložený nebo v tabulce, prověřím celý. | Send an IČO, or write “look up company” and its name. I can check a whole list of IČO too, pasted or as a table.
confirm: Mám „{name}“ vyhledat ve veřejných rejstřících? | Shall I look “{name}” up in the public registers?
offer: Z výkazů to nepoznám, ale mohu se podívat do ARES, insolvenčního rejstříku a registru plátců DPH. Odešlu jen {sent}. | The statements do not show that, but I can ask ARES, the insolvency register and the register of VAT payers. Only {sent} will be sent.
look_yourself: To z výkazů poznat nejde a do rejstříků se odsud podívat nemohu. Insolvenční rejstřík je na isir.justice.cz, likvidace a sbírka listin na or.justice.cz a spolehlivost plátce DPH na mojedane.gov.cz. | The statements cannot tell that, and I cannot ask the registers from here. The insolvency register is at isir.justice.cz, liquidations and filings are at or.justice.cz, and VAT payers are at mojedane.gov.cz.
checking: Prověřuji IČO {ico}… | Checking IČO {ico}…
searching: Hledám „{name}“ v ARES… | Searching ARES for “{name}”…
cancelled: Prověřování jsem zastavil. | I have stopped the look-up.

name_ares: ARES | ARES
name_trade: obor podnikání | the trade
name_isir: insolvenční rejstřík | the insolvency register
name_vat: registr plátců DPH | the register of VAT payers
name_justice: sbírku listin | the filed documents
why_outage: služba neodpovídá | the service is not answering
why_refused: služba přístup odmítla | the service refused access
why_strange: odpovědi služby nerozumím | the service's reply is not one that I know
why_limit: vyčerpal jsem povolený počet dotazů | I have used up the requests allowed
why_off: provozovatel rejstříky vypnul | the operator has switched the registers off
why_too_large: odpověď je příliš velká | the reply is too large
why_elsewhere: služba odkazuje na jiný server | the service points to another server
why_no_dic: z ARES nemám DIČ | I have no DIČ from ARES
unchecked: "⚪ <b>Nepodařilo se ověřit {register:key.register}</b>: {why:key.register}. | ⚪ <b>I could not check {register:key.register}</b>: {why:key.register}."
last_checked: Poslední úspěšná kontrola proběhla {moment}. | The last good check was on {moment}.
never_checked: Starší výsledek nemám. | I have no earlier result.

search_failed: "Podle názvu teď hledat nemohu: {why:key.register}. Zkuste to později, nebo pošlete IČO. | I cannot search by name now: {why:key.register}. Try later, or send the IČO."
no_match: Firmu „{name}“ jsem v ARES nenašel. Zkuste název v prvním pádě, jen jeho část, nebo IČO. | I did not find “{name}” in ARES. Try a part of the name, or the IČO.
too_many_matches: Názvu „{name}“ odpovídá příliš mnoho firem. Napište ho přesněji, nebo pošlete IČO. | Too many companies match “{name}”. Give more of the name, or the IČO.
which: Kterou firmu myslíte? | Which company do you mean?
more_matches: Shod je celkem {count}. Není-li tu ta pravá, upřesněte název, nebo pošlete IČO. | There are {count} matches in all. If yours is not here, give more of the name, or the IČO.

founded: "vznik {day:date} ({years} {years:plural:rok/roky/let}) | founded {day:date} ({years} {years:plural:year/years/years} old)"
founded_lately: "vznik {day:date} (necelý rok) | founded {day:date} (under a year old)"
trade: "Obor: {name} (CZ-NACE {nace}) | Trade: {name} (CZ-NACE {nace})"
sole_trader: podnikající fyzická osoba | sole trader
person: Jde o fyzickou osobu, proto si o ní nic neukládám a nemohu ji hlídat. Máte-li její výkazy, pošlete je. | This is a person, so I store nothing about them and cannot watch them. If you have their statements, send them.
form_111: veřejná obchodní společnost | general partnership
form_112: společnost s ručením omezeným | limited liability company
form_113: komanditní společnost | limited partnership
form_117: nadace | foundation
form_118: nadační fond | endowment fund
form_121: akciová společnost | joint-stock company
form_141: obecně prospěšná společnost | public benefit company
form_145: společenství vlastníků jednotek | association of flat owners
form_161: ústav | institute
form_205: družstvo | cooperative
form_301: státní podnik | state enterprise
form_302: národní podnik | national enterprise
form_325: organizační složka státu | state body
form_331: příspěvková organizace | publicly funded organisation
form_421: odštěpný závod zahraniční právnické osoby | branch of a foreign company
form_601: vysoká škola | university
form_706: spolek | association
form_707: odborová organizace | trade union
form_736: pobočný spolek | branch of an association
form_801: obec | municipality
form_804: kraj | region
form_932: evropská společnost | European company
form_other: právní forma č. {code} | legal form no. {code}

not_in_ares: 🔴 <b>ARES tuto firmu už nevede.</b> Obvykle to znamená, že byla vymazána. | 🔴 <b>ARES no longer lists this company.</b> That usually means that it was struck off.
dissolved: 🔴 <b>Firma zanikla</b> {day:date}. | 🔴 <b>The company ceased to exist</b> on {day:date}.
ending: 🟠 <b>Firma má zapsán zánik</b> k {day:date}. | 🟠 <b>The company is registered to end</b> on {day:date}.
in_liquidation: "🟠 <b>Firma je v likvidaci</b> a ukončuje činnost.\n→ Pohledávky přihlaste likvidátorovi a na fakturu už nedodávejte. | 🟠 <b>The company is in liquidation</b>, and is winding up.\n→ Register your claims with the liquidator, and give it no more credit."
liquidation_over: 🔵 Firma už není vedena jako v likvidaci. | 🔵 The company is no longer listed as in liquidation.
no_insolvency: 🟢 V insolvenčním rejstříku nemá záznam. | 🟢 It has no entry in the insolvency register.
case_running: "🔴 <b>Probíhá insolvenční řízení</b> ({details}).\n→ Dodávejte jen proti platbě předem. Pohledávky přihlaste soudu včas, zpravidla do dvou měsíců od rozhodnutí o úpadku. | 🔴 <b>An insolvency proceeding is running</b> ({details}).\n→ Supply only against prepayment. File your claims with the court in time, as a rule within two months of the ruling on insolvency."
case_petition: "🟠 <b>Byl podán insolvenční návrh</b> ({details}). Soud o něm zatím nerozhodl a návrh sám úpadek nedokazuje.\n→ Zjistěte, kdo ho podal a proč; do té doby chtějte platbu předem. | 🟠 <b>An insolvency petition has been filed</b> ({details}). The court has not ruled on it yet, and a petition alone proves nothing.\n→ Find out who filed it and why; until then, ask for prepayment."
case_ended: 🔵 Dřívější insolvenční řízení skončilo ({details}). | 🔵 An earlier insolvency proceeding has ended ({details}).
case_gone: 🔵 Řízení {reference} už insolvenční rejstřík neuvádí. | 🔵 The insolvency register no longer lists case {reference}.
since: od {day:date} | since {day:date}
until: konec {day:date} | on {day:date}
state_moratorium: moratorium | moratorium
state_upadek: soud zjistil úpadek | declared insolvent
state_konkurs: konkurs | bankruptcy
state_reorganiz: reorganizace | reorganisation
state_oddluzeni: oddlužení | debt relief
state_zrusenovs: rozhodnutí zrušil vrchní soud | a ruling was quashed on appeal
state_kpozrus: konkurs po zrušeném rozhodnutí | bankruptcy after a quashed ruling
state_obzivla: obnovené řízení | revived
state_nevyrpost: postoupeno jinému soudu | moved to another court
reliable_payer: 🟢 Je spolehlivým plátcem DPH. | 🟢 It is a VAT payer, and is not marked as unreliable.
no_payer: 🔵 Mezi plátci DPH není. | 🔵 It is not registered for VAT.
unreliable_payer: "🟠 <b>Je nespolehlivým plátcem DPH</b>{since}.\n→ Nakupujete-li od ní, ručíte za DPH, kterou neodvede. Daň můžete zaplatit přímo finančnímu úřadu (§ 109 a 109a zákona o DPH). | 🟠 <b>It is an unreliable VAT payer</b>{since}.\n→ If you buy from it, you are liable for the VAT that it does not pay. You may pay the tax straight to the tax office (sections 109 and 109a of the VAT Act)."
reliable_again: 🔵 Označení nespolehlivého plátce DPH už nemá. | 🔵 It is no longer marked as an unreliable VAT payer.

fetching: Stahuji a čtu závěrku za rok {year}… | Fetching and reading the statements for {year}…
source: "Zdroj: sbírka listin, {numbers}. | Source: the sbírka listin, {numbers}."
unproved: Dokument je ve spisu této firmy, ale její název ani IČO jsem v něm nepřečetl. | The document is in this company's file, but I could read neither its name nor its IČO in it.
other_years: Ze sbírky listin mohu načíst i tyto roky. | I can also read these years from the sbírka listin.
download_failed: "⚪ Závěrku za rok {year} se nepodařilo stáhnout celou: {why:key.register}. | ⚪ I could not fetch all of the statements for {year}: {why:key.register}."
strangers_document: ⚠️ Dokument založený za rok {year} uvádí jinou firmu ({stranger}), proto jsem ho nepoužil. | ⚠️ A document filed for {year} names another company ({stranger}), so I did not use it.
unreadable: "⚪ Z dokumentů za rok {year} jsem výkazy nepřečetl. {cause} | ⚪ I could not read statements in the documents for {year}. {cause}"
on_paper: ⚪ Závěrka za rok {year} není na portálu ke stažení. | ⚪ The statements for {year} cannot be downloaded from the portal.
send_the_file: "Stáhněte závěrku sami a pošlete mi soubor: {link} | Download the statements yourself, and send me the file: {link}"
ask_them: "Vyžádejte si výkazy přímo od firmy a pošlete mi je. Sbírka listin: {link} | Ask the company itself for its statements, and send them to me. Its filings: {link}"
no_credit: → Bez výkazů limit nestanovím; do té doby dodávejte proti platbě předem. | → Without statements I cannot set a limit; until then, supply against prepayment.
never_filed: 🟠 <b>Firma nezveřejnila žádnou účetní závěrku</b>, ačkoli jí to ukládá § 21a zákona o účetnictví. | 🟠 <b>The company has not filed any statements</b>, although section 21a of the Accounting Act requires it.
filed_late: 🟠 <b>Firma nezveřejňuje závěrky.</b> Poslední je za rok {year}, a ve sbírce listin už měla být i za rok {due}. | 🟠 <b>The company has stopped filing its statements.</b> The last are for {year}, and those for {due} are overdue.
not_due_yet: 🔵 Firma zatím žádnou závěrku nezveřejnila. Je mladá a lhůta jí ještě neuplynula. | 🔵 The company has not filed any statements yet. It is young, and they are not due.
not_on_portal: ⚪ Ve veřejném rejstříku jsem tento subjekt nenašel, takže jeho závěrky nemám odkud vzít. | ⚪ I did not find it in the commercial register, so I have nowhere to get its statements.
filing_statements: • {year} účetní závěrka, {number} | • {year} statements, {number}
filing_annual_report: • {year} výroční zpráva, {number} | • {year} annual report, {number}
nothing_saved: "Nic jsem nestáhl. Sbírka listin: {link} | Nothing was downloaded. The company's filings: {link}"

list_found: "„{file}“ je seznam firem, počet IČO: {count}. | “{file}” is a list of companies, with {count} IČO."
list_offer: Mám je prověřit a denně hlídat? Do rejstříků odešlu jen jejich IČO a DIČ. | Shall I check them, and watch them daily? Only their IČO and DIČ will go to the registers.
list_skipped: "Vynechám, co není IČO ({count}): {entries} | I will leave out what is no IČO ({count}): {entries}"
checking_list: "Prověřuji {count} {count:plural:firmu/firmy/firem}… | Checking {count} {count:plural:company/companies/companies}…"
takes_minutes: "Potrvá to asi {minutes} {minutes:plural:minutu/minuty/minut}. | It will take about {minutes} {minutes:plural:minute/minutes/minutes}."
list_unknown: "Tato IČO ARES nezná: {icos} | ARES does not know these IČO: {icos}"
list_people: "Fyzické osoby ({count}) jsem prověřil, ale neukládám je ani nehlídám: | I checked the sole traders ({count}), but neither store nor watch them:"
list_watched: "Firmy ze seznamu ({count}) odteď denně hlídám. Postupně načtu jejich závěrky a pak se ozvu. | I will now watch the listed companies ({count}) daily. I will read their statements one by one, and then report."
list_unwatched: Tyto firmy už v rejstřících nehlídám. | I no longer watch these companies in the registers.
backfilled: Závěrky firem ze seznamu jsem prošel. | I have been through the statements of the listed companies.
overview: "Prověřené firmy: {count}, z toho hlídané: {watched} | Companies looked up: {count}, of which watched: {watched}"
as_of: Stav k {moment} nebo novější. | As of {moment} or later.
without_statements: "Prověřené firmy bez načtených výkazů: {count}. | Companies looked up whose statements I do not have: {count}."
mark_insolvency_running: probíhá insolvenční řízení | insolvency proceeding running
mark_insolvency_petition: podán insolvenční návrh | insolvency petition filed
mark_insolvency_ended: skončené insolvenční řízení | an ended insolvency proceeding
mark_dissolved: zanikla | no longer exists
mark_in_liquidation: v likvidaci | in liquidation
mark_unreliable_vat_payer: nespolehlivý plátce DPH | unreliable VAT payer
mark_unfiled_years: nezveřejňuje závěrky | does not file its statements
mark_unchecked: nepodařilo se ověřit {registers} | could not check {registers}
mark_none: v rejstřících bez varování | no warning in the registers
mark_verdict: "výkazy {end:period}: {verdict:key.label} | statements for {end:period}: {verdict:key.label}"

watched: "Každé ráno teď kontroluji {company}. Ozvu se při insolvenci, likvidaci, nespolehlivosti v DPH nebo nové závěrce. | I will check {company} every morning, and tell you of an insolvency, a liquidation, a VAT mark or new statements."
unwatched: "{company} už v rejstřících nehlídám. | I no longer watch {company} in the registers."
forgotten: "{company} už v seznamu není. | {company} is off the list."
watch_needs_ico: K hlídání v rejstřících potřebuji IČO. Napište třeba „hlídej 00514152“. | To watch the registers I need an IČO. Write, for example, “watch 00514152”.
cannot_watch: IČO {ico} podle ARES nepatří žádné právnické osobě, proto ho dál nehlídám. | ARES says that IČO {ico} is no company's, so I no longer watch it.
alert: "🔔 {company}: změna v rejstřících | 🔔 {company}: a change in the registers"
newly_filed: "🔔 {company} zveřejnila závěrku za rok {year}. | 🔔 {company} has filed its statements for {year}."
no_change: Na hodnocení se nic podstatného nemění. | Nothing of substance changes in the diagnosis.
blind: "⚠️ <b>Už několik dní se mi nedaří ověřit:</b> | ⚠️ <b>For some days I have been unable to check:</b>"
blind_for: "• {register:key.register} u {count} {count:plural:hlídané firmy/hlídaných firem/hlídaných firem}. | • {register:key.register}, for {count} watched {count:plural:company/companies/companies}."
blind_means: Že se neozývám, tedy neznamená, že je vše v pořádku. | So my silence does not mean that all is well.
sighted: "Znovu se mi daří ověřovat {register:key.register}. | I can check {register:key.register} again."
