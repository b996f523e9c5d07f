"""How much can be borrowed, whether a named loan can, today's instalments, and factoring."""

from bot.asking import slots
from bot.asking.kind import NOT_SUPPOSED, Heard, Kind, Slot, about_company
from bot.asking.loan_terms import PAYMENT, RATE, YEARS
from bot.intent import Intent
from bot.views.decisions import borrowing

# Czech borrows with "půjčit si", and lends with "půjčit" and whom to.
_LENDS = (
    "pujcit/pujcim/pujcime/pujcil*/zapujcit/lend + GROUP/spolecnikovi/majiteli/kamarad*/znamemu/to a/to our/to my"
    " + !si/nam/mi/od/us/me/from/BANK"
)
_AMOUNT = slots.amount("amount")


def _unless_lent(intent: Intent, heard: Heard) -> Intent:
    return _AMOUNT.read(Intent("lend"), heard) if heard.parsed.has(_LENDS) else intent


PRODUCT = slots.choice(
    "product",
    {
        "overdraft": "kontokorent*/kontokorentn*/revolving*/provozni* uver*/overdraft*/credit line/line of credit",
        "guarantee": "zaruk* + !uver*/pujc*/loan*/vlastnik*/majitel*",
        "loan": "hypotek*/investicni*/splatkov*/mortgage/term loan",
    },
)
KINDS = [
    Kind(
        "worry_loan",
        about_company(borrowing.loan),
        """půjčí nám banka 4 miliony? | chci si půjčit 1,5 mil na pět let, projde to
        unesli bychom úvěr 10 milionů na 8 let za 6 % | dosáhneme na kontokorent 500 tisíc
        schválí nám revolving 2 mega | vystaví nám banka záruku 3 miliony do tendru
        potřebuju bankovní záruku na 800 tisíc, mám šanci | jak velký úvěr firma utáhne | kolik nám maximálně půjčí
        jaký máme úvěrový strop | na jak vysokou hypotéku dosáhneme | můžeme se ještě zadlužit
        kolik dalšího dluhu uneseme | utáhneme další úvěr 2 miliony? | můžu si dovolit půjčku 700 tisíc
        zvládli bychom splácet nový úvěr 5 milionů | jaká by byla splátka úvěru 3 miliony na 7 let
        kolik si půjčím při splátce 40 tisíc měsíčně | navýší nám kontokorent o milion?
        jak velký kontokorent dostaneme | dostanu provozní úvěr milion a půl | má cenu žádat o úvěr 6 milionů
        sežene firma 20 milionů od banky | je úvěr 900 tisíc moc? | dostane holding úvěr | půjčila by jim banka
        kolik by nám spořitelna dala | vezmu si úvěr 12 milionů na halu, dají mi ho? | můžu si vzít úvěr 2 miliony
        refinancuje nám banka další 3 miliony | projdu v bance s žádostí o 400 tisíc | kolik si ještě můžeme půjčit
        how much can we borrow | will the bank give us a 2m overdraft
        can we carry a loan of 5 million over 7 years at 6% | would we get a bank guarantee for 1m
        what is the largest loan we could get | can I afford a 800k loan | could we take on more debt
        kolik se dá od banky získat | jakou částku by nám banka poskytla
        unesu půjčku se splátkou 20 tisíc měsíčně | úvěr za 50 tisíc měsíčně, utáhneme ho
        kolik můžeme čerpat od banky | máme na úvěr se splátkou 80 tisíc | kolik by firma dostala na úvěru
        poskytne nám banka garanci 4 miliony | banka nabízí 3 miliony na 6 let, máme to vzít
        máme nabídku úvěru 8 milionů, uneseme ho | can we borrow 3 million more
        could the company borrow half a million""",
        (Slot("lent", _unless_lent), PAYMENT, _AMOUNT, YEARS, RATE, PRODUCT),
        buttons=("instalments", "advice"),
        menu="money",
        cues=(
            "LOAN + _ + dovolit/dovolim*/utah*/unes*/udych*/afford/carry + !BUY/EQUIPMENT/na uver/leasing*/lease/vrat*/THEM"
            f" + {NOT_SUPPOSED}",
            f"BANK + kontokorent*/zaruk*/garanc*/revolving*/overdraft*/guarantee + _ + !THEM/chtit + {NOT_SUPPOSED}",
        ),
        replaces=("value borrowing_capacity",),
    ),
    Kind(
        "lend",
        about_company(borrowing.lending),
        """můžeme půjčit dceřiné firmě 2 miliony | kolik můžu půjčit sesterské společnosti
        půjčíme matce milion, nebude nám chybět? | může firma půjčit společníkovi 500 tisíc
        can we lend 2m to our subsidiary | how much could we lend to the parent""",
        (_AMOUNT,),
        buttons=("spare_cash",),
        cues=(_LENDS,),
        needs=_LENDS,
    ),
    Kind(
        "instalments",
        about_company(borrowing.instalments),
        """utáhneme splátky úvěrů? | budeme mít na splátky | stačí nám zisk na splácení
        vyděláme si na splátky a úroky | zvládáme splácet banku | nejsou splátky moc vysoké | uneseme dnešní úvěry
        dokážeme splácet, co máme půjčené | udýcháme leasingy a úvěry | dám ty splátky?
        zvládne firma splácet své úvěry | hrozí, že nebudeme mít na splátku | nezadusí nás splátky
        máme z čeho splácet hypotéku | pokryje nájem splátky hypotéky | vyjdeme se splátkami příští rok
        ustojíme splátkový kalendář | jsme schopni splácet | nebudeme mít problém se splácením
        utáhnu to, co dlužím bance | zvládají splácet úvěry | mají na splátky bance | stíháme splácet?
        kolik nám chybí na splátky | kolik zbyde po splátkách | bojím se, že nezvládnu splácet
        zvládneme letos splátky | udržím splátky | mám požádat o odklad splátek | mám si nechat rozložit splátky
        kolik platíme bance za rok na splátkách | kolik nás ročně stojí splátky
        can we keep up with our loan payments | can I manage my instalments | do we earn enough to service the debt
        are the repayments too high | will we be able to repay the bank | can they service their loans
        can we afford our current loans | how much do we repay each year | vyděláváme dost na to, abychom spláceli
        stačí výdělek na splácení dluhů bance | generuje firma dost peněz na splátky úvěrů
        kolik ročně posíláme bance | kolik dělají roční splátky | kolik splácíme za rok | unesou splácení
        zvládne firma splatit, co letos musí | dokážeme letos splatit úvěry | splatíme, co máme tento rok splatit
        pokryjí příjmy splátky i úroky | je náš dluh ještě únosný | máme hypotéku, není ten dluh moc velký""",
        (slots.choice("asks", {"amount": "kolik/how much + !chybi/zbyd*/zbud*/short/left"}),),
        buttons=("worry_loan",),
        menu="money",
        needs="!mimoradn* splat*/predcasn* splat*/extra repayment",
        cues=(
            "splatk*/splac*/instalment*/repayments"
            f" + zvlad*/utah*/unes*/udych*/ustoj*/stac*/mit na/mame na/mam na/manage/afford/keep up + !_ + {NOT_SUPPOSED}",
            "kolik/how much + splacim/splacime/splaci/repay + rocne/za rok/mesicne/each year/a year",
        ),
        replaces=("value instalments",),
    ),
    Kind(
        "factoring",
        about_company(borrowing.factoring),
        """má pro nás smysl faktoring | mám jít do faktoringu? | kolik by nám faktoring uvolnil | co by stál factoring
        pomohl by nám faktoring | co takhle prodat faktury | mám si nechat proplácet faktury předem
        je faktoring drahý | nabízejí nám odkup pohledávek, brát? | hodí se pro nás financování faktur
        faktoring ano nebo ne | je lepší faktoring nebo kontokorent | vyplatí se prodávat pohledávky
        co kdybychom použili faktoring | kolik dostanu za faktury od faktoringovky | zvažuju factoring
        vyřeší faktoring naše cash flow | mám postoupit pohledávky bance | oplatí se nám odkup faktur | faktoring
        banka nám nabízí faktoring za 8 % | dává faktoring smysl | is factoring worth it
        should we factor our invoices | how much would invoice financing release | what would factoring cost us
        should I sell our receivables | would invoice discounting help""",
        (RATE,),
        cues=(
            "faktoring*/factoring*/invoice financing/invoice discounting + !ALERT/co to udela",
            "odkup* faktur*/odkup* pohledav*/proda* faktury/factor our",
        ),
    ),
]
