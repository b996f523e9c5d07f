"""Break-even, the growth that profit pays for, profit without one-offs, and the way to positive equity."""

from bot.asking import slots
from bot.asking.kind import Kind, about_company
from bot.views import earning_power

_BREAK_EVEN = """
kde máme bod zvratu | spočítej bod zvratu | bod zvratu za měsíc | denní bod zvratu | kde je náš break even | break-even tržby
kolik musíme prodat, abychom pokryli náklady | jaké tržby potřebujeme, abychom nebyli ve ztrátě | při jakém obratu jsme na nule
od jakých tržeb začínáme vydělávat | kolik potřebuju měsíčně utržit na pokrytí nákladů | jaká denní tržba nás uživí
kolik musí udělat kasa za den, ať nejsme v mínusu | minimální obrat, aby se to vyplatilo | jaké jsou minimální tržby na přežití
kolik musíme každý měsíc fakturovat, ať netratíme | o kolik můžou klesnout tržby, než budeme ve ztrátě
jak velký pokles prodeje ještě ustojíme | kolik tržeb si můžeme dovolit ztratit | jak daleko jsme od ztráty
kolik nám chybí v tržbách do nuly | kdy se dostaneme na černou nulu, při jakém obratu | práh rentability | hranice ziskovosti
kritický objem tržeb | nulový bod | kolik musí prodat, aby neprodělávali | jaký obrat zaplatí fixní náklady
kolik musím vydělat, abych zaplatil provoz | kolik denně potřebujeme, abychom byli na svém | tržby potřebné na nulový zisk
analýza bodu zvratu | jsme nad bodem zvratu | kolik musí měsíčně přitéct, abychom nešli do ztráty
jaký nejmenší měsíční obrat nám stačí | kolik je potřeba prodat za rok, aby firma neprodělala | od kolika jsme v plusu
kolik musíme měsíčně prodat, abychom byli na nule | kolik musím utržit, abych skončil na nule | jaké tržby nás dostanou na nulu
kolik musím za měsíc udělat, abych nebyl ve ztrátě | kolik je třeba ročně vyfakturovat, abychom vyšli na nulu
kolik musíme denně prodat, abychom byli aspoň na nule | o kolik musí vzrůst tržby, abychom se dostali na nulu
kde je bod zvratu | kde leží náš bod zvratu | kde mám bod zvratu | kde má firma bod zvratu | kolik je bod zvratu
what is our break-even | break even point | how much do we need to sell to cover our costs | monthly break-even sales
what daily takings do we need to not lose money | how far can sales fall before we make a loss | at what revenue do we break even
minimum turnover to stay out of the red | how much must we invoice a month to break even | are we above break-even
what sales cover the fixed costs | break-even analysis
"""
_GROWTH = """
jak rychle můžeme růst | jaký růst si můžeme dovolit | jaký růst ufinancujeme sami | kolik růstu zaplatíme ze zisku
o kolik procent můžeme ročně růst bez půjčky | jak moc můžeme vyrůst z vlastních peněz | jaké tempo růstu je udržitelné
nerosteme moc rychle | není náš růst příliš rychlý | utáhneme takové tempo růstu | kde je strop růstu bez banky
jak rychle se dá expandovat bez cizích peněz | jaký růst zvládneme bez investora | maximální růst bez zadlužení
o kolik můžu zvětšit firmu, aniž bych si půjčil | jaký růst unese naše cash flow | jak rychle smíme růst, aby nedošly peníze
můžeme růst bez úvěru | stačí zisk na financování růstu | jaké je bezpečné tempo růstu | vnitřní míra růstu
samofinancovatelný růst | jak rychle mohou růst z vlastních zdrojů
jak svižně lze rozšiřovat firmu bez půjčování | neuroste se firma k smrti | na jaký růst máme | limit růstu
jak velký růst tržeb zvládneme profinancovat | dá se růst jen ze zisku, a o kolik
how fast can we grow | how fast can we grow without borrowing | what growth can we finance ourselves | are we growing too fast
sustainable growth rate | how much growth can our profit pay for | what pace of growth can we afford | can we expand without new debt
maximum growth without outside money | internal growth rate
"""
_ONE_OFFS = """
jaký je zisk bez jednorázových vlivů | kolik jsme vydělali bez mimořádných výnosů | zisk bez prodeje majetku
kolik by zbylo, kdybychom neprodali tu halu | jaký by byl výsledek bez prodeje stroje | zisk očištěný o jednorázovky
kolik ze zisku je jednorázové | je ten zisk opakovatelný | není zisk nafouknutý prodejem majetku | očisti zisk
jak bychom dopadli bez prodeje pozemku | výsledek bez rozpuštění rezerv | kolik vydělává samotný běžný provoz bez mimořádností
byli bychom v zisku i bez prodeje budovy | jsou v zisku nějaké jednorázové položky | skutečný zisk bez výjimečných věcí
kolik dělá zisk, když odečtu prodanou dodávku | vylepšili si zisk něčím jednorázovým | jaká je kvalita zisku
co zbude ze zisku po odečtení mimořádných položek | zisk bez toho prodaného kamionu | hospodářský výsledek bez prodeje vozidel
kolik by to bylo bez té jednorázové věci | jaký je běžný, opakovatelný zisk | normalizuj výsledek hospodaření
nebýt prodeje nemovitosti, jsme ve ztrátě | zisk po očištění | stojí zisk na prodeji majetku | výsledek bez jednorázových zisků
what is profit without one-offs | profit excluding the asset sale | how much of the profit is non-recurring | strip out one-off gains
would we be profitable without selling the building | is the profit repeatable | earnings before exceptional items
what would the result be without the sale of the van | quality of earnings | recurring profit
"""
_EQUITY = """
kdy bude vlastní kapitál kladný | kdy se dostaneme ze záporného kapitálu | za kolik let smažeme záporný vlastní kapitál
jak dlouho potrvá, než bude kapitál v plusu | kdy budeme mít kladné vlastní jmění | kdy přestaneme být předlužení
jak dlouho budeme v záporném kapitálu | kdy se kapitál přehoupne do plusu | za jak dlouho se vyhrabeme z mínusu v kapitálu
kolik let zisku potřebujeme na kladný kapitál | dostaneme se někdy do kladného kapitálu | kdy bude kapitál zase nad nulou
za jak dlouho dorovnáme záporné jmění | kdy se firma dostane z předlužení | jak dlouho jim potrvá srovnat záporný kapitál
kdy vyrovnáme díru ve vlastním kapitálu | ve kterém roce bude vlastní kapitál kladný | doba návratu ke kladnému kapitálu
za kolik let zisk zaplní záporný kapitál | kdy už nebudeme mít vlastní kapitál v mínusu | jak rychle se zbavíme záporného kapitálu
kdy bude VK kladný | bude kapitál někdy v černých číslech | kolik roků ještě budeme pod nulou s kapitálem
when will equity be positive | how long until we are out of negative equity | how many years to restore equity
when does equity turn positive again | will equity ever get above zero | how long to wipe out the negative net worth
when will they stop having negative equity | years until positive equity
"""

KINDS = [
    Kind(
        "break_even",
        about_company(earning_power.break_even),
        examples=_BREAK_EVEN,
        slots=(slots.PERIOD,),
        years=True,
        buttons=("scenarios",),
        menu="outlook",
        replaces=("value break_even_sales", "source break_even_sales"),
        cues=(
            "bod* zvratu/break even/breakeven/bezpecnostni marz*/margin of safety + !co je/co znamena/what is a/"
            "PRICES/COSTS/STAFF/graf*/chart/ALERT/IF",
            "kolik/jak*/pri jak*/how much/what/minim*/nejmen* + SALES/udelat/vydelat/fakturovat + na nul*/"
            "nulov* zisk/neprodel*/nebyl* ve ztrat*/pokryl* naklady/pokryt naklady/zaplatil* naklady/ze ztraty/"
            "out of the red/cover costs/cover our costs/not ~ lose + !PRICES/ALERT",
        ),
    ),
    Kind(
        "growth_limit",
        about_company(earning_power.growth),
        examples=_GROWTH,
        needs="rust*/rost*/vyrust*/nerost*/neurost*/porost*/expan*/zvets*/rozsir*/grow*",
        buttons=("forecast",),
        menu="outlook",
        replaces=("value self_financed_growth",),
        cues=(
            "jak rychle/jakym tempem/jaky rust/o kolik/kolik procent/how fast/how much growth + rust/vyrust/grow/"
            "growth/expandovat + CAN/ufinanc*/financ* + !COSTS/STAFF/DEBT/INTEREST/PRICES/nez/before + !kdyby*/"
            "co kdyz/what if",
            "rust*/rost*/grow* + bez ~ uver*/bez ~ pujc*/bez ~ dluh*/z vlastniho/z vlastnich/without ~ debt/"
            "without ~ loan*/without borrowing/udrziteln*/sustainabl*/moc rychle/prilis rychle/too fast + !DIVIDEND",
        ),
    ),
    Kind(
        "without_one_offs",
        about_company(earning_power.without_one_offs),
        examples=_ONE_OFFS,
        years=True,
        cues=(
            "PROFIT/vysledek + bez/ocisten*/without/excluding/odect* + jednoraz*/mimoradn*/prodeje/prodej/dotac*/"
            "one off*/non recurring/sale of/windfall*",
            "PROFIT + opakovateln*/udrziteln*/repeatable/recurring/underlying + !DIVIDEND",
        ),
    ),
    Kind(
        "positive_equity",
        about_company(earning_power.positive_equity),
        examples=_EQUITY,
        needs="kapital*/jmeni*/vk/predluz*/equity/net worth",
        replaces=("value years_to_positive_equity",),
        cues=(
            "kdy/za jak dlouho/za kolik let/when/how long + EQUITY/kapital + kladn*/v plusu/do plusu/z minusu/"
            "ze zaporu/positive + !byl/byly/was/ALERT",
            "kdy/za jak dlouho/za kolik let/when/how long + smaz*/umor*/pokry*/dozen*/vyrovna*/wipe*/make up/"
            "clear + ztrat*/losses",
        ),
    ),
]
