title: Nastavení | Settings
chat: "Číslo chatu: {chat} | Chat number: {chat}"
changed: "Nastaveno: {setting}. | Set: {setting}."
choose_sector: V jakém oboru firma podniká? Vyberte, nebo to napište („jsme pekárna“, „CZ-NACE 25“). Mění se tím srovnání s oborem, váhy IN95 a některá obvyklá pásma. | What sector is the company in? Choose one, or write it (“we are a bakery”, “NACE 25”). It changes the sector comparison, the IN95 weights and some usual bands.
choose_method: Učebnice se liší. Klepnutím přepnete na druhou možnost. | Textbooks differ. Tap to switch to the other choice.
band_hint: Vlastní pásmo nastavíte větou „pásmo běžné likvidity 1,2 až 2“. | Set your own band with “band for the current ratio 1.2 to 2”.
reader: je to {value:key.label} | it is {value:key.label}
sector: obor „{value}“ | sector “{value}”
peer_group: srovnání s odvětvím {value} | comparison with the sector {value}
band: "{key:name}, {side:key.label} {value} | {key:name}, {side:key.label} {value}"
ebit_ebt_plus_interest: EBIT = zisk před zdaněním + úroky | EBIT = profit before tax + interest
ebit_operating_result: EBIT = provozní výsledek | EBIT = operating result
days_360: rok má 360 dní | a year has 360 days
days_365: rok má 365 dní | a year has 365 days
turnover_sales: obrat z tržeb | turnover from sales
turnover_revenues: obrat ze všech výnosů | turnover from all revenues
provisions_included: rezervy jsou dlouhodobý kapitál | provisions are long-term capital
provisions_excluded: rezervy nejsou dlouhodobý kapitál | provisions are not long-term capital
long_term_receivables_included: likvidita s dlouhodobými pohledávkami | liquidity with long-term receivables
long_term_receivables_excluded: likvidita bez dlouhodobých pohledávek | liquidity without long-term receivables
altman_equity_book: Altman s vlastním kapitálem | Altman with book equity
altman_equity_share_capital: Altman se základním kapitálem | Altman with share capital
interest_cover_cap_9: úrokové krytí v IN nejvýš 9 | interest cover in IN capped at 9
interest_cover_cap_none: úrokové krytí v IN bez stropu | interest cover in IN uncapped
overdue_term_subtracted: závazky po splatnosti skóre snižují | overdue liabilities lower the score
overdue_term_added: závazky po splatnosti se přičítají | overdue liabilities are added
legal_form_unknown: právní forma neznámá | legal form unknown
legal_form_sro: společnost s ručením omezeným | limited liability company
legal_form_as: akciová společnost | joint-stock company
legal_form_other: jiná právní forma | another legal form
kind_auto: druh podnikání podle výkazů | kind of business as the statements show
kind_dormant: spící firma | a dormant company
kind_holding: holding | a holding company
kind_landlord: pronajímatel nemovitostí | a landlord
kind_contractor: zakázková firma | a contractor
kind_trader: obchodní firma | a trading company
kind_manufacturer: výrobní firma | a manufacturer
kind_services: firma ve službách | a service business
owner_loans_near_equity: velké půjčky vlastníků jsou téměř kapitál | large loans from owners are near-equity
owner_loans_debt: půjčky vlastníků jsou běžný dluh | loans from owners are ordinary debt
choose_kind: Druh podnikání rozhoduje o tom, která zjištění platí, jaká pásma používám a co radím. Pokud nesedí, vyberte jiný. | The kind of business decides which findings apply, which bands I use and what I advise. If it is wrong, choose another.
kind_unknown: Z výkazů druh podnikání nepoznám, a tak firmu posuzuji jako běžnou. | The statements do not show the kind of business, so I judge it as an ordinary one.
same_diagnosis: Na diagnóze to nic nemění. | That does not change the diagnosis.
dismiss_which: Které zjištění nemám uvádět? | Which finding should I stop showing?
dismissed: "Zjištění „{title}“ už u této firmy neuvádím ani na ně neupozorňuji. | I will no longer show “{title}” for this company, or alert you to it."
verdict_stays: Verdikt stojí na číslech, takže se tím nemění. Pokud firmu posuzuji podle špatných měřítek, změňte druh podnikání. | The verdict rests on the figures, so it does not change. If I am using the wrong yardsticks, change the kind of business.
nothing_to_dismiss: Není tu žádné zjištění, které by šlo skrýt. Kritická zjištění uvádím vždy. | There is no finding here that could be hidden. I always show critical ones.
restored: "Znovu uvádím: {titles}. | Shown again: {titles}."
nothing_dismissed: U této firmy žádné zjištění neskrývám. | I am hiding no finding for this company.
