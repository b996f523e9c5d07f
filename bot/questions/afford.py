"""Whether the company can afford a person, a purchase, a standing cost, an order, or its payroll."""

from dataclasses import replace

from bot.asking import slots
from bot.asking.kind import NOT_SUPPOSED, Kind, about_company
from bot.asking.loan_terms import DOWN_PAYMENT, PAYMENT, RATE, YEARS
from bot.intent import Intent
from bot.views.decisions import spending


def _is_per_person(intent: Intent) -> bool:
    return {"each", "amount", "subject"} <= intent.slots.keys()


_AFFORDS = "dovolit/dovolim*/utah*/uzivi/uzivim*/uzivit/unes*/mame na/mam na/mam penize na/mame penize na/afford"
BASIS = slots.choice(
    "basis",
    {
        "net": "cist*/na ruku/netto/net/take home",
        "total": [
            "na ico/na fakturu/osvc/zivnostni*/extern*/contractor*/freelanc*",
            "vcetne odvodu/s odvody/superhrub*/celkov* naklad*/all in/total cost",
        ],
        "gross": "hrub*/brutto/gross",
    },
)
_PRICE = slots.amount("amount", ask="decision.ask_price", offers=lambda view: [300, 1000, 3000])
PRICE = replace(_PRICE, ask=lambda turn, intent: None if intent.slots.get("payment") else _PRICE.ask(turn, intent))
_RAISED = slots.count("people", ask="decision.ask_people", offers=lambda view: [1, 5, 10, 20], near="PERSON")
RAISED = replace(_RAISED, ask=lambda turn, intent: _RAISED.ask(turn, intent) if _is_per_person(intent) else None)
PAYING = slots.choice(
    "paying",
    {
        "lease": "leasing*/lizing*/operak*/lease/leased",
        "cash": "za hotove/v hotovosti/hotove/ze sveho/z vlastnich/bez uveru/z uctu/for cash/in cash/outright/without a loan",
        "loan": "uver*/pujck*/na splatky/na dluh/hypotek*/loan/on credit/on finance/financed/mortgage",
    },
)
KINDS = [
    Kind(
        "afford_person",
        about_company(spending.person),
        """můžu si dovolit dalšího řidiče za 45 tisíc | utáhneme ještě jednoho člověka?
        máme na novou účetní za 38 tisíc hrubého | uživíme dva další techniky po 50 tisících
        můžu přijmout obchodníka | unese firma asistentku za 30 tis měsíčně
        chci nabrat kuchaře za 42 tisíc, vyjde to? | zaplatíme tři nové lidi | je na dalšího zaměstnance
        můžeme zaměstnat skladníka | mám na to vzít manažera za 120 tisíc
        dá se vzít brigádník za 15 tisíc měsíčně | zvládneme posilu do dílny za 36 000 Kč
        mám si najmout prodavačku | můžu si dovolit vývojáře na IČO za 110 tisíc
        utáhnu zedníka za 35 tisíc čistého | vydělá firma na ředitele | můžeme si dovolit rozšířit tým o 4 lidi
        vejde se nám do rozpočtu nový kolega za 55k | můžu nabrat další servírku | snese firma další plat 60 tisíc
        mám na dalšího mechanika? | můžeme přibrat projektanta s platem 70 tisíc | můžu si dovolit někoho přijmout
        uživí firma manželku za 25 tisíc | je rozumné teď nabírat lidi | dovolíme si marketéra za 900 tisíc ročně
        můžu vzít dva svářeče po 48 tisících | můžu zaměstnat syna
        kolik mě bude stát zaměstnanec s hrubou mzdou 40 tisíc a mám na něj | stačí nám zisk na nového dispečera
        můžem si dovolit druhou recepční | can I afford another developer at 90k a month
        can we hire two more people at 50k each | do we have the money for a new salesperson
        should I take on an assistant for 35 thousand | can the company support one more employee
        can we afford to hire a manager | is there room for a new hire on 60k gross | could we pay a driver 40k net
        můžu si dovolit grafika za 55 tisíc | máme na údržbáře za 38 tisíc | utáhneme analytika za 80k
        uživím uklízečku za 22 tisíc | mám na číšníka | můžeme si dovolit právníka na plný úvazek
        unese firma personalistku | máme na mistra do výroby za 60 tisíc | můžu si dovolit učně | mám na parťáka
        můžu si dovolit elektrikáře, chce 50 tisíc | utáhneme lékaře za 130 tisíc | máme na konstruktéra
        dovolím si kadeřnici za 28 tisíc | nový šofér za 44 tisíc, jde to | can I afford an engineer for 85k
        can we afford a chef on 45k | can I afford a receptionist | can we afford an accountant at 55 thousand
        mám peníze na dalšího pracovníka | máme finance na novou zaměstnankyni | uneseme dva nové prodejce po 50
        uživíme další tři pracovníky | dva prodavači po 30 tisících hrubého, dáme to?""",
        (
            slots.count("people"),
            slots.amount("wage", ask="decision.ask_wage", offers=lambda view: [35, 50, 80]),
            slots.PERIOD,
            BASIS,
            slots.choice("together", {"yes": "dohromady/celkem/za oba/za vsechny/together/in total/combined"}),
        ),
        cues=(
            f"{_AFFORDS} + PERSON + !pridat/pridani/zaplatit/DIVIDEND/THEM/kolik + {NOT_SUPPOSED}",
            "muz*/mohu/mohl*/can/could/should/mam + zamestnat/prijmout/nabrat/najmout/pribrat/hire"
            f" + !zakazk*/objednav*/nabidk*/kontrakt* + {NOT_SUPPOSED}",
            f"{_AFFORDS} + _ hrub*/_ cist*/_ gross + !DIVIDEND + {NOT_SUPPOSED}",
        ),
    ),
    Kind(
        "afford_purchase",
        about_company(spending.purchase),
        """můžu si koupit dodávku za 900 tisíc | máme na nový stroj za 4 miliony? | utáhneme CNC za 6 mil na úvěr
        můžeme si pořídit auto na leasing | dovolíme si halu za 25 milionů na hypotéku
        chci vzít kamion na leasing za 2,8 milionu, zvládneme to | mám na novou pec za 350 tisíc
        můžu si dovolit traktor za 3 mega | uneseme investici 10 milionů | můžeme koupit sklad za hotové
        vyjde nám na nakladač za 1,8 mil na splátky | mám kupovat linku za 12 milionů
        utáhnu leasing 18 tisíc měsíčně | můžu si vzít auto na operák za 15 tisíc měsíčně
        je rozumné koupit jeřáb za 5 milionů | zvládneme rekonstrukci za 2 miliony
        můžeme investovat 700 tisíc do softwaru | máme na fotovoltaiku
        můžu si pořídit dvě dodávky po 800 tisících | můžu koupit další byt za 6 milionů
        dá se koupit vysokozdvižný vozík za 600 tis z vlastního | unese firma nový lis na úvěr na 7 let
        můžu si dovolit nové vybavení provozovny | můžeme vzít návěs na leasing s akontací 20 %
        můžu si na firmu koupit BMW za 2 miliony | mám dost peněz na nové počítače za 200 tisíc
        můžeme postavit dílnu za 8 milionů | stroj za 3 miliony se splátkou 60 tisíc měsíčně, dáme to?
        můžu si vzít další auto na leasing | můžeme si dovolit koupit pozemek | can I afford a van for 900k
        can we buy a machine for 4 million on a loan | should we lease a truck for 3m
        do we have the money for a new oven | can we afford a lease of 20k a month
        can the company pay cash for a 1.5m car | could we invest 10 million in a warehouse
        máme na kompresor za 250 tisíc | máme na novou lakovnu za 3 miliony? | mám na kávovar za 180 tisíc
        máme na střechu za 900 tisíc | můžu si dovolit soustruh za 700 tisíc
        můžu si dovolit leasing za 12 tisíc měsíčně | zvládneme leasing se splátkou 40 tisíc
        dovolíme si tiskárnu za 450 tisíc | utáhneme kombajn za 9 milionů | máme na chladicí box za 320 tisíc
        můžu si dovolit server za 500 tis | můžeme si dovolit autobus za 5 milionů | můžu si dovolit rypadlo
        máme na nové regály | unese firma nákup budovy | můžeme si dovolit operativní leasing na tři auta
        můžu si dovolit dodávku za 1,3 milionu | utáhnu novou dodávku
        je reálné pořídit obráběcí centrum za 7 milionů na úvěr | dá se pořídit robot za 4 mil na úvěr
        myčka stojí 150 tisíc, mám na ni? | nový kotel by stál 600 tisíc, máme na něj?""",
        (
            DOWN_PAYMENT,
            PAYMENT,
            slots.count("count", near="EQUIPMENT"),
            PRICE,
            RATE,
            YEARS,
            PAYING,
            slots.choice("each", {"yes": "po _/kazd* za/_ kazd*/za kus/each/apiece"}),
        ),
        cues=(
            f"{_AFFORDS} + EQUIPMENT/BUY/leasing*/lease + !PERSON/THEM/DIVIDEND/firmu/kolik/proc/mesicne + {NOT_SUPPOSED}",
            "muz*/mohu/mohl*/can/could/should/realne/zvladn* + koupit/poridit/buy/lease/na leasing"
            f" + !firmu/podil*/company/how/THEM + {NOT_SUPPOSED}",
        ),
    ),
    Kind(
        "afford_cost",
        about_company(spending.cost),
        """můžu si dovolit kancelář za 40 tisíc měsíčně | utáhneme vyšší nájem o 15 tisíc měsíčně
        kolik můžu utratit za marketing | kolik si můžeme dovolit dát na propagaci
        jaký rozpočet na reklamu uneseme | máme na kampaň za 600 tisíc ročně | kolik můžu přidat zaměstnancům
        o kolik můžeme zvednout mzdy | můžu přidat lidem 5 % | uneseme zvýšení platů o 10 procent
        je prostor na přidání | kolik můžu dát na odměny | máme na třinácté platy
        jak velké prémie si můžeme dovolit | můžu si zvednout plat o 20 tisíc měsíčně
        kolik nákladů navíc firma snese | můžeme si dovolit nový software za 12 tisíc měsíčně
        dovolíme si větší sklad za 80 tisíc měsíčně | kolik můžu měsíčně utrácet navíc
        máme na benefity za 300 tisíc ročně | kolik můžeme dát na sponzoring | jak drahý nájem utáhneme
        unese firma agenturu za 50 tisíc měsíčně | o kolik procent se dá přidat řidičům
        můžeme si dovolit valorizaci mezd | kolik máme prostoru na další výdaje | kolik smím dát do vývoje
        zvládneme přidat všem 7 % | mám na to platit poradce 25 tisíc měsíčně | kolik můžu investovat do inzerce
        můžu lidem přidat? | how much can I spend on advertising | can we afford an office for 40k a month
        how big a pay rise can we give | can we give everyone 5% more | what extra costs can the company carry
        can we afford bonuses of 500k a year | how much room is there for marketing
        můžu si dovolit billboardy za 150 tisíc | máme na marketing za 400 tisíc
        utáhneme reklamní kampaň za 90 tisíc | můžu si dovolit veletrh za 250 tisíc
        máme na školení za 120 tisíc ročně | dovolíme si reklamu v rádiu | můžu přidat každému 2 tisíce měsíčně
        můžu si dovolit dražší pojištění za 8 tisíc měsíčně""",
        (
            RAISED,
            slots.amount("amount", added=True),
            slots.share("share"),
            slots.choice("each", {"yes": "kazdemu/vsem/lidem/na hlavu/na osobu/na cloveka/each/everyone/per person"}),
            slots.PERIOD,
            slots.choice(
                "subject",
                {
                    "wages": "STAFF/PERSON/pridat/pridani/pridam/valoriz*/pay rise/raise/everyone/vsem + !reklam*/marketing*"
                },
            ),
        ),
        cues=(
            f"{_AFFORDS}/kolik muz*/how much can"
            f" + reklam*/marketing*/kampan*/propagac*/najem/najmem/inzerc*/benefit*/advertis*/rent + {NOT_SUPPOSED}",
            "muz*/mohu/dovolit/dovolim*/unes*/afford/can"
            f" + pridat/zvednout plat*/zvednout mzd*/zvysit plat*/zvysit mzd*/pay rise + !cen*/kapital* + {NOT_SUPPOSED}",
        ),
    ),
    Kind(
        "take_order",
        about_company(spending.order),
        """můžeme přijmout zakázku za 8 milionů | utáhneme objednávku za 2 mil se splatností 60 dní
        mám vzít kontrakt za 15 milionů | ufinancujeme zakázku za 40 milionů na rok
        máme na předfinancování zakázky 5 milionů | zvládneme velkou zakázku? | mám jít do tendru za 20 mega
        dostali jsme poptávku za 3 miliony, platí za 90 dní, máme na to | kolik peněz spolkne zakázka za 12 milionů
        můžu podepsat smlouvu na dodávku za 6 mil | unese naše cash flow projekt za 10 milionů
        nepoloží nás zakázka za 25 milionů | můžu vzít stavbu za 18 milionů se zálohou 20 %
        jakou zálohu mám chtít u zakázky za 4 miliony | vystačíme s penězi na zakázku 7 milionů na 6 měsíců
        máme kývnout na objednávku za 900 tisíc | můžeme si dovolit vzít zakázku za milion a půl
        kolik potřebuju na rozjezd zakázky za 9 milionů | mám přijmout zakázku se splatností 120 dní
        nabízejí nám projekt za 2,4 milionu, zaplatí po dokončení, můžeme to vzít | přežijeme zakázku za 50 milionů
        bereme zakázku za 11 mil? | řetězec chce od nás objednávku za 5 milionů, ufinancujeme ji
        můžu se pustit do zakázky za 700 tisíc | zvládnu předfinancovat kšeft za 3 mega
        can we take an order for 8 million | can I take on a 5m contract paid in 90 days
        can we finance a project of 12m over six months | should we accept a big order
        how much cash would a 3m job tie up | can we fund this contract with a 20% advance""",
        (
            slots.amount("amount", ask="decision.ask_order"),
            slots.days("days", near="splatn*/plati*/zaplat*/dni/dnu/paid/pay*/terms/days/net"),
            slots.years("duration"),
            slots.share("share", near="zaloh*/predem/advance/deposit/upfront"),
        ),
        cues=(
            "zakazk*/objednavk*/kontrakt*/tendr*/an order/contract"
            f" + vzit/prijmout/dovolit/dovolim*/utah*/unes*/ufinanc*/predfinanc*/zvladn*/take/accept/afford + {NOT_SUPPOSED}",
        ),
    ),
    Kind(
        "payroll",
        about_company(spending.payroll),
        """budeme mít na mzdy? | mám z čeho zaplatit lidi | vyjde nám na výplaty | stačí peníze na platy
        zvládneme vyplatit mzdy příští měsíc | bude na výplaty zaměstnanců | nedojdou nám peníze na mzdy
        máme na účtu dost na výplaty | dokážu zaplatit zaměstnance | pokryjeme mzdy a odvody
        bojím se, že nebudu mít na mzdy | dám dohromady výplaty | budou mít lidi výplatu včas | mají na výplaty
        utáhneme mzdy tenhle měsíc | hrozí, že nezaplatím lidi | zbyde na platy | bude z čeho platit mzdy
        seženu na výplaty | budu mít v lednu na výplaty | máme na mzdy | can we make payroll
        will I be able to pay my staff | is there enough cash for wages | can we pay salaries next month""",
        cues=(
            "na vyplaty/na mzdy/na platy/for wages + budu/budem*/bude/vyjd*/stac*/zbyd*/zbud*/dost/enough + !_/kolik",
            "make payroll/meet payroll",
            "cim/z ceho + zaplatit/platit + STAFF",
        ),
    ),
]
