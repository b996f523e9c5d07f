"""Money for the owners: a payout, a wage instead, their loan, and spare cash."""

from bot.asking import slots
from bot.asking.kind import NOT_SUPPOSED, Kind, about_company
from bot.views.decisions import payout

_ASKS_WHAT_IS_LEFT = "zustan*/zbyd*/zbud*/zbyv*/dostanu/prijde/keep/left/get"
KINDS = [
    Kind(
        "worry_dividend",
        about_company(payout.payout),
        """můžu si vyplatit 800 tisíc | můžeme rozdělit 5 milionů zisku | smím si vzít z firmy milion
        unese firma dividendu 3 mil | kolik dostanu po zdanění z podílu 500 tisíc | jaká je daň z dividendy
        kolik mi přijde na účet, když si rozdělím 1,5 milionu | kolik z výplaty zisku sebere stát
        kolik je srážková daň z podílu na zisku | a kolik z toho je čistého | kolik z toho půjde na daň
        a po zdanění? | kolik z toho odvedu | chci milion čistého, kolik musím rozdělit
        kolik zaplatím na dani, když si vyplatím 3 miliony | kolik můžu z firmy vytáhnout
        kolik zisku smíme rozdělit společníkům | můžu si vyplatit zálohu na podíl na zisku
        co dovolí zákon vyplatit | můžu si brát 100 tisíc měsíčně jako podíl na zisku
        kolik může družstvo rozdělit členům | kolik si můžou rozdělit | vyplatím si 2 mega, jde to?
        kolik může dcera poslat matce na dividendě | je bezpečné vyplatit celý zisk
        můžu vyplatit nerozdělený zisk | kolik si můžu poslat na soukromý účet
        kolik mi zbyde z dividendy 400 tisíc | kolik si může majitel vzít | jakou daň zaplatím z výplaty podílu
        lze vyplatit kapitálové fondy | can I pay myself 2 million | how much is left after tax on a 1m dividend
        what tax is due on a payout | how much can we distribute | I want 500k net, can the company pay it
        can we pay an interim dividend | and how much of that is tax
        kolik budu mít čistého ze 2 milionů dividendy | kolik dělá čistá dividenda z milionu
        kolik mi po srážkové dani zůstane z podílu 600 tisíc | kolik obdržím čistého z výplaty zisku 4 miliony
        jak se zdaní vyplacený podíl na zisku | kolik dostane společník na ruku z 900 tisíc
        kolik je srážková daň z milionu | jaká je srážková daň z 500 tisíc | kolik dělá srážková daň""",
        (
            slots.amount("amount"),
            slots.PERIOD,
            slots.choice(
                "tax",
                {
                    "yes": [
                        "TAX/zdan*/srazk*/odved*/stat",
                        f"cist*/net + {_ASKS_WHAT_IS_LEFT}",
                        "zustane mi/mi zustane/mi zbyde/mi zbude/z toho cist*",
                    ]
                },
            ),
            slots.choice(
                "basis",
                {
                    "net": "_ cisteho/_ cistyho/_ cistych/_ na ruku/_ net/_ po zdaneni + !kolik ~ zust*/kolik ~ zby*/kolik je/kolik bude"
                },
            ),
        ),
        buttons=("wage_or_dividend", "spare_cash"),
        menu="money",
        cues=(
            "srazkov* dan*/withholding",
            "DIVIDEND + _ + cist*/na ruku/po zdaneni/po dani/after tax + !zisk/mzd*/PERSON",
            f"muz*/mohu/smim*/can + si vyplatit/pay myself + _ + !mzd*/plat + {NOT_SUPPOSED}",
        ),
        replaces=("value payout_capacity",),
    ),
    Kind(
        "wage_or_dividend",
        about_company(payout.wage_or_dividend),
        """mzda, nebo dividenda? | co je výhodnější, plat nebo podíl na zisku
        mám si platit mzdu, nebo si rozdělit zisk | jak nejlevněji dostat peníze z firmy
        vyplatí se víc odměna jednatele než dividenda | jak se mám jako majitel odměňovat
        kde zaplatím míň na daních, na mzdě nebo na podílu | mám se ve své firmě zaměstnat
        je lepší brát výplatu nebo dividendy | porovnej zdanění mzdy a podílu na zisku
        jak si nejlépe vyplácet peníze | radši vyšší plat, nebo dividendu na konci roku
        jakou formou si vzít milion, mzdou nebo podílem | prémie nebo podíl na zisku
        co vyjde daňově líp, výplata či zisk | jak si vytáhnout peníze s nejmenší daní
        má smysl platit si mzdu, když můžu brát podíl | dividendu nebo plat | kolik ušetřím podílem proti mzdě
        odměna jednatele versus podíl na zisku | brát si peníze přes mzdu nebo přes zisk | salary or dividend
        is it better to pay myself a wage or a dividend | what is the cheapest way to take money out
        bonus versus dividend | should I put myself on the payroll or distribute profit""",
        (slots.amount("amount"),),
        buttons=("worry_dividend",),
        cues=(
            "mzd*/plat/platu/odmen*/salary/wage/bonus + dividend*/podil* na zisku/podil/podilem"
            " + nebo/lepsi/vyhodn*/radsi/versus/vs/or/better",
        ),
    ),
    Kind(
        "repay_owner",
        about_company(payout.owner_loan),
        """můžu si splatit půjčku, kterou jsem dal firmě | může mi firma vrátit 500 tisíc, co jsem jí půjčil
        kolik si můžu vzít zpět ze své zápůjčky | smíme vrátit společníkovi milion
        kdy mi firma vrátí, co jsem do ní dal | za jak dlouho uvidím svoje peníze | můžeme splatit půjčku majiteli
        chci zpátky 200 tisíc ze své půjčky, jde to | můžu si vzít zpátky, co jsem tam půjčil
        je bezpečné splatit půjčku od společníka | kdy se mi vrátí vložené peníze
        můžeme matce splatit 3 miliony z půjčky | kolik můžeme vrátit vlastníkům z jejich půjček
        můžu si umořit část půjčky společníka | má firma na to, aby mi vrátila půjčku | kdy mi eseróčko splatí dluh
        můžu si vrátit svoji půjčku | vrátím si 150 tisíc ze zápůjčky, můžu?
        jak dlouho potrvá, než dostanu půjčku zpět | smí jednatel splatit půjčku sám sobě
        dostanu někdy zpátky, co jsem do firmy nalil | můžu si z půjčky stáhnout 100 tisíc
        kolik z půjčky si můžu vrátit | kdy budu mít své peníze zpět | can the company repay my loan
        can I take back 300k of the money I lent it | when will I get my money back
        can we repay the shareholder loan | how much of the owner's loan can be returned""",
        (slots.amount("amount"), slots.choice("when", {"yes": "kdy/jak dlouho/nekdy/when/how long"})),
        needs="!hypotek*/mortgage",
        cues=(
            "vratit/vracet/splatit/zpatky/zpet/repay/back + zapujck*/pujck*/pujcil*/loan/lent"
            f" + si/mi/moji/svoji/sve/OWNERS/my + CAN/kdy/when + !BANK + {NOT_SUPPOSED}",
            "kdy/jak dlouho/when + svoje penize/sve penize/moje penize/my money + zpatky/zpet/back",
        ),
    ),
    Kind(
        "spare_cash",
        about_company(payout.spare_cash),
        """co s volnými penězi | kam s přebytečnou hotovostí | leží nám peníze na účtu, co s nimi
        jak naložit s penězi ve firmě | mám peníze investovat nebo vyplatit | kolik si mám nechat jako rezervu
        jak velký polštář potřebujeme | kolik peněz máme navíc | nemáme na účtu zbytečně moc
        jak zhodnotit firemní peníze | mám dát peníze na termínovaný vklad | kolik z hotovosti je volných
        kolik z toho na účtu je skutečně naše | co udělat s naspořenými penězi
        mám radši splatit úvěr, nebo si peníze nechat | kolik musí zůstat na účtu | kam uložit přebytek
        co dělat s hotovostí | máme dostatečnou rezervu? | které peníze na účtu jsou moje a které zákazníků
        jak využít volné prostředky | kolik peněz můžu postrádat | co s těmi miliony na účtě
        na kolik z peněz můžu sáhnout | poraď, co s penězi | kolik držet v hotovosti
        kolik peněz na účtě doopravdy patří firmě | what should I do with the cash | how big a reserve do we need
        how much of our cash is spare | where to put surplus money
        how much of the money in the bank is really ours | should we keep the cash or pay it out
        na účtu nám leží 8 milionů, co s nimi | máme v bance 2 miliony, co s tím
        přebývají nám 3 miliony, kam je dát""",
        (slots.choice("asks", {"own": "mych/moje/nase/nasich/patri/ours/mine + kolik/ktere/how much + !co s/delat"}),),
        buttons=("worry_dividend",),
        menu="money",
        cues=(
            "CASH + co s penez*/co s voln*/co s hotov*/co ~ delat s/co s nim*/kam s/kam dat/kam uloz*/zhodnotit/nalozit/to do with"
            " + !nemam*/chybi/dochaz*/malo/nejsou/DOWN",
            "kolik/jak velk*/jakou/how big/how much + rezerv*/polstar*/reserve/buffer + drzet/nechat/potreb*/keep/need",
            "CASH + opravdu/skutecne/doopravdy/really + mych/moje/nase/nasich/ours/mine",
        ),
    ),
]
