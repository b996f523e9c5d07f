"""Where the cash went, the cash flow statement, and how long cash will last."""

from bot.asking import slots
from bot.asking.kind import Kind, about_company
from bot.views import cash
from bot.views.runway import runway

_BRIDGE = """
kam se poděly peníze | kam zmizely peníze z účtu | kde jsou ty peníze, co jsme vydělali | kam nám utekly prachy
máme zisk, ale účet je prázdný, jak to | vyděláváme a stejně nemáme na faktury, čím to je | kde je ten zisk
účetní tvrdí, že jsme v plusu, ale v bance nic není | na papíře zisk a v kase nula | zisk vidím jen na papíře, proč
proč je na účtu míň než loni, když firma vydělala | za co jsme loni utratili peníze | kam odtekla hotovost
co nám sežralo cash | co nám bere peníze | v čem máme utopené peníze | kam jdou naše peníze | kde ty peníze skončily
jak to, že se zisk neprojevil na účtu | proč zisk neodpovídá penězům | vysvětli rozdíl mezi ziskem a penězi na účtu
tržby rostou, ale peníze nikde | daří se nám a přitom jsme pořád bez peněz | makáme jak šroubi a na kontě pořád nic
proč jsme furt na suchu | proč nám pořád chybí hotovost | čím to, že nemáme žádné peníze | proč máme prázdný účet
odkud se vzaly peníze na účtu | jsme ve ztrátě a peněz přibylo, jak je to možné | kde firma vzala peníze
kam ta firma dala peníze | kam jim mizí peníze | na co padl loňský zisk | co se stalo s penězi v roce 2023
kam šel zisk | kde se ztrácí cash | most od zisku k penězům | ukaž, kam tečou peníze | rozbor změny peněz
proč nevidím zisk v bance | mám platit daň ze zisku, ale ty peníze nemám, kde jsou | kde mám ty vydělané miliony
prodáváme čím dál víc a peněz je čím dál míň | kam se to všechno rozkutálelo | proč se nám tenčí účet
kam šly peníze | kam šly peníze loni | kam odešly peníze v roce 2021 | kam se ztratily peníze za rok 2019
where did the cash go | where has all the money gone | we made a profit but the bank account is empty, why
why is there no cash when we are profitable | what ate our cash | profit to cash bridge | show me a cash bridge
why doesn't profit show up in the bank | where is the money we earned | what did we spend the cash on last year
sales are booming but we are always broke | where did their cash come from | reconcile profit with cash
why are we always short of money | where does our money go
"""
_STATEMENT = """
výkaz cash flow | sestav výkaz cash flow | sestav mi cash flow | přehled peněžních toků | výkaz peněžních toků
ukaž celý výkaz o peněžních tocích | potřebuju cashflow výkaz pro banku | vytvoř výkaz CF | odvoď cash flow z rozvahy
cash flow z rozvahy a výsledovky | spočítej peněžní toky nepřímo | nepřímá metoda cash flow | rozepiš cash flow
cash flow po položkách | rozděl cash flow na provozní, investiční a finanční | provozní, investiční a finanční cash flow
struktura peněžních toků | udělej cash flow za rok 2022 | chci vidět celé cash flow | podrobné cash flow
peněžní toky podle činností | v závěrce chybí cash flow, dopočítáš ho | zpracuj přehled o peněžních tocích za loňsko
tabulka cash flow | příjmy a výdaje peněz za rok | vypiš peněžní toky | cashflow statement prosím | kompletní výkaz cashflow
do diplomky potřebuji výkaz cash flow | umíš sestavit přehled o peněžních tocích | analýza peněžních toků
cash flow sestavené nepřímou metodou | spočítej cashflow nepřímou metodou | peněžní tok nepřímou metodou za rok 2020
cash flow statement | build a cash flow statement | derive the statement of cash flows | indirect method cash flow
show the full cash flow statement for 2021 | operating, investing and financing cash flows | break down the cash flow
I need a statement of cash flows | cash flows by activity | detailed cash flow
"""
_RUNWAY = """
na jak dlouho máme peníze | na kolik měsíců nám stačí hotovost | kdy nám dojdou peníze | kdy dojde cash | kdy budeme na suchu
jak dlouho to ještě utáhneme | jak dlouho přežijeme bez tržeb | kolik měsíců přežijeme, když nic neprodáme
jak dlouho vydržíme, kdyby přestali platit všichni | na jak dlouho vystačí to, co je na účtu | do kdy nám vystačí prachy
jak dlouho můžeme fungovat bez zakázek | kolik času máme, než dojdou peníze | za jak dlouho budeme bez peněz
jak rychle pálíme peníze | kolik měsíčně propálíme | jaký máme runway | jaký je náš burn rate | máme dost peněz na půl roku
kolik týdnů provozu pokryje hotovost | na kolik měsíců máme rezervu | jak velký máme polštář v měsících
kdybychom museli zavřít, jak dlouho to ustojíme | přežijeme tři měsíce bez příjmů | vydržíme zimu bez tržeb
jak dlouho jim vydrží hotovost | kdy té firmě dojdou peníze | dojdou nám peníze | hrozí, že nám dojde hotovost
jak dlouho se dá takhle prodělávat | kolik dní vydrží účet | vystačíme s penězi do konce roku | jak dlouho vyžijeme z úspor
kolik měsíců nákladů mám na účtu | jak dlouho firma vydrží s nulovými příjmy | výdrž peněz | jak dlouho ještě vydržíme
how long will our cash last | when do we run out of money | what is our runway | how many months of cash do we have
how long can we survive with no revenue | what is the burn rate | could we last three months without income
will we run out of cash | how long until the money is gone | how many weeks can we keep going if sales stop
how long before the cash runs out at this rate | dva měsíce nebudeme fakturovat, vyjdeme s penězi?
co když budeme muset na dva měsíce zavřít
how long can they keep burning cash | months of expenses in the bank
"""
_NO_INCOME = (
    "bez ~ prijm*/bez ~ trzeb/bez ~ zakaz*/nulov*/nefaktur*/nebud* faktur*/zavrit/zavreme/neproda*/neprij*/nevydela*/prestal*/nic"
    "/no income/no revenue*/no sales/without/zero/stop*"
)

KINDS = [
    Kind(
        "cash_bridge",
        about_company(cash.bridge),
        examples=_BRIDGE,
        years=True,
        menu="money",
        replaces=("why cash", "why ready_money", "why liquid_funds", "why bank_accounts"),
        cues=(
            "kam/kde/where + CASH/zisk/vydelan*/miliony + podel*/zmizel*/sly/slo/sel/odesl*/odtek*/tecou/mizi/"
            "skoncil*/utek*/rozkutal*/gone/go/went/jsou + !CASH_FLOW/najdu/vzit/sehnat/ziskat/vzal/vykaz*/souboru/rozvaze/"
            "usetrit/get/find",
            "proc/jak to ze/cim to/why/ale/but/presto*/prestoze/a stejne/a pritom + CASH + nemam*/neni/nejsou/nic/"
            "prazdn*/malo/chybi/nezbyv*/nezust*/nevidim/dochaz*/empty/no/short/out of/t show + !ALERT/TO_IMPROVE/_/"
            "muzu/muzeme/can",
            "proc/why/cim to + na suchu/svorc/bez koruny/broke/jen na papire/only on paper",
            "za co/what ~ spend/what ~ spent + utrat*/spend/spent + CASH",
        ),
    ),
    Kind(
        "cash_statement",
        about_company(cash.statement),
        examples=_STATEMENT,
        years=True,
        menu="analysis",
        cues=(
            "CASH_FLOW + vykaz/vykazu o/prehled/sestav*/neprim*/statement/indirect*/podle cinnosti/rozpis + !odkud/"
            "source/where/co je/what is/per the/ve vykazu/z vykazu/in the/from the/graf*/chart",
            "provozni + investicni + financni + CASH_FLOW/tok*/cinnost*",
        ),
    ),
    Kind(
        "runway",
        about_company(runway),
        examples=_RUNWAY,
        slots=(slots.choice("income", {"none": _NO_INCOME}),),
        menu="money",
        replaces=("value runway_months", "forecast runway_months"),
        cues=(
            "jak dlouho/kolik mesicu/kolik tydnu/kolik dni/na kolik/dokdy/do kdy/how long/how many months/"
            "how many weeks + vydrz*/vystac*/vyzij*/prezij*/ustoj*/utahnem*/last/survive/keep going/"
            "hold out + !zasob*/sklad*/stock/inventor*/zakazk* + !kdyby*/co kdyz/what if",
            "na kolik dni/na kolik tydnu/na kolik mesicu/na jak dlouho + CASH + !STOCK/CUSTOMERS/vazan*/IF",
            "kdy/when/za jak dlouho/how long + dojd*/run out/runs out + CASH",
            "runway/burn rate/propal*/burning/burn through",
            "jak dlouho/how long + bez prijm*/bez trzeb/bez zakaz*/no income/no revenue/without income/"
            "without revenue/without sales",
        ),
    ),
]
