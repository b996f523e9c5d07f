"""Whether the company will fail, and what the law then asks of it."""

from bot.asking import slots
from bot.asking.kind import Kind, about_company
from bot.views.decisions import solvency

AMOUNT = slots.amount("amount")
KINDS = [
    Kind(
        "worry_failure",
        about_company(solvency.failure),
        """jaká je šance, že do roka padnou | s jakou pravděpodobností zkrachujeme | přežijí příští rok?
        how likely are they to go bust | je firma v průšvihu | máme průšvih? | jsme v háji?
        je to s námi zlé, hrozí konec | mám se bát o firmu | jsme v maléru | jdeme ke dnu? | are we in trouble""",
        buttons=("why", "advice", "models"),
        needs="!z _ na _/from _ to _",  # "…, přežijeme to?" asks about that change
        menu="partners",
    ),
    Kind(
        "must_file",
        about_company(solvency.must_file),
        """mám povinnost podat insolvenční návrh | musíme na sebe podat návrh? | musím vyhlásit úpadek
        je firma předlužená | splňujeme znaky úpadku | kdy musí jednatel podat insolvenci | musíme jít do konkurzu
        nejsme už v úpadku podle zákona | jsme v platební neschopnosti? | mám to nahlásit soudu
        znamená záporný kapitál, že musím do insolvence | porušuju zákon, když nepodám insolvenci
        je čas vyhlásit bankrot | jsme právně v úpadku | musí klient podat insolvenční návrh
        vznikla nám povinnost jít do insolvence | mám vyhlásit konkurz | je to už předlužení
        nemusím podat návrh na insolvenci? | půjčka ode mě se taky bere jako dluh?
        počítají se peníze, co jsem firmě půjčil, do dluhů | je půjčka společníka dluh při testu předlužení
        to jsem tam půjčil sám, vadí to? | ten dluh je vůči mně, počítá se | do kdy se musí podat insolvenční návrh
        už jsme v úpadku? | must I file for insolvency | are we legally insolvent
        do we have to declare bankruptcy | is the company over-indebted | does my own loan count as debt
        when does a director have to file""",
        (
            slots.amount("amount", near="OVERDUE"),
            slots.choice(
                "about",
                {"owner_loan": "pujcil*/pujck*/zapujck*/vuci mne/loan/lent + pocita*/bere/je ~ dluh/vadi/count*"},
            ),
        ),
        buttons=("advice",),
        menu="duties",
        cues=(
            "musim*/musi/nemusim*/povinnost*/must/have to + insolven*/upadek/konkurz*/bankrot/bankruptcy",
            "predluz*/over indebted/legally insolvent + !kdy/proc/kterem/pomer",
            "pujcil*/pujck*/loan + pocita*/bere/count* + jako dluh/do dluhu/as debt",
        ),
    ),
    Kind(
        "arrears",
        about_company(solvency.arrears),
        """co se stane, když nezaplatím sociální pojištění | nezaplatili jsme DPH 300 tisíc, co nám hrozí
        dlužíme finančáku půl milionu, co s tím | máme po splatnosti 2 miliony u dodavatelů, co riskujeme
        jsem pozadu s odvody, jaké budou následky | nestíhám platit zdravotní pojištění
        co hrozí za pozdní výplaty | dlužím lidem dvě výplaty, co se může stát
        vynechal jsem splátku bance, co teď | nemám na daň, co mám dělat
        neplatíme faktury včas, čím to může skončit | přijde exekuce za dluh na pojistném?
        dlužíme ČSSZ 150 tisíc, jak to řešit | jaké je penále za nedoplatek
        můžou na nás dodavatelé podat insolvenci | nemám na odvody, co mi udělají
        visím státu 900 tisíc po splatnosti, co mě čeká | co když nezaplatím DPH včas
        dlužíme dodavatelům tři měsíce po splatnosti, co hrozí | mám nedoplatek na dani, je to průšvih?
        nezvládáme platit závazky, co dělat | zpozdili jsme se se splátkou úvěru, co banka udělá
        dlužím pojišťovně 80 tisíc, co z toho bude | co riskuju s dluhy po splatnosti
        we owe the tax office 500k overdue, what do we risk | what happens if I do not pay social insurance
        we missed a loan payment, what now | we are behind with wages, what can happen
        what are the consequences of our overdue debts | co se stane, když neodvedeme pojistné
        co nám hrozí, když nezaplatíme daň | co bude, když nepošlu odvody včas
        co když nebudu mít na DPH, co mi hrozí""",
        (
            AMOUNT,
            slots.choice(
                "creditor",
                {
                    "state": "TAX/social*/zdravotn*/pojist*/odvod*/cssz/ossz/vzp/dph/stat/financni* urad*/vat/insurance",
                    "staff": "vyplat*/mzd*/mezd/lidem/zamestnanc*/wage*/salar*/staff/employees",
                    "bank": "BANK/uver*/splatk*/leasing*/loan",
                },
            ),
        ),
        buttons=("advice",),
        cues=(
            "dluzim*/nedoplat*/nezaplatim*/nezaplatili jsme/neodved*/we owe/OVERDUE"
            " + co ~ hrozi/co ~ stat/co ~ stane/nasledk*/riskuj*/penale/risk + !dluzi nam/odberatel*",
        ),
    ),
    Kind(
        "in_difficulty",
        about_company(solvency.difficulty),
        """jsme podnik v obtížích? | splňuje firma definici podniku v obtížích | udělej test podniku v obtížích
        nejsou podnikem v potížích podle EU | můžeme žádat o dotaci | dosáhneme na evropské dotace
        máme nárok na dotaci | projdeme u dotace přes finanční zdraví | brání nám něco v dotaci
        můžu podepsat prohlášení, že nejsme v obtížích | dají nám grant | smíme čerpat veřejnou podporu
        projde klient testem obtíží podle GBER | má cenu žádat o dotaci z OP TAK
        vyloučí nás z dotace kvůli kapitálu | dostali bychom dotaci na stroj | je firma v obtížích
        podnik v obtížích | jsme způsobilí pro dotační program | nevadí ztráta při žádosti o dotaci
        mají šanci na dotaci | dostane firma podporu z fondů EU | are we an undertaking in difficulty
        can we get a subsidy | do we qualify for an EU grant | would state aid be barred for us""",
        (
            slots.choice(
                "about", {"test": "obtiz*/potiz*/difficult*", "subsidy": "dotac*/grant*/podpor*/fond*/subsid*/aid"}
            ),
        ),
        menu="duties",
        cues=(
            "v obtizich/podnik* v potizich/in difficulty",
            "dotac*/subsid*/grant + dostan*/dosahn*/narok/zadat/sanc*/muz*/qualify/get + !kolik/zauct*",
        ),
    ),
    Kind(
        "close_down",
        about_company(solvency.closing),
        """má cenu pokračovat? | mám firmu zavřít | nemám to radši zabalit | má to podnikání ještě smysl
        mám s tím skončit | stojí to ještě za to | máme firmu zrušit | je lepší firmu zlikvidovat, nebo držet
        mám ukončit činnost | zavřít, nebo jet dál | vyplatí se firmu dál provozovat
        firma nic nedělá, mám ji zrušit | má smysl držet neaktivní eseróčko | není čas to vzdát
        mám jít do likvidace | vyplatí se mi vůbec podnikat | mám ten podnik držet při životě
        nebylo by lepší zavřít krám | má ta firma budoucnost, nebo končit | mám to položit | oplatí se to ještě
        should I close the business | is it worth carrying on | should we wind the company up
        should I liquidate a dormant company | time to give up?""",
        buttons=("advice", "worth"),
        cues=(
            "mam/mame/nemam/should + zavrit/zabalit/zlikvidovat/zrusit/skoncit/liquidate/close"
            " + firmu/to/ji/podnik/business/company + !hlidani/ALERT",
            "smysl/cenu/worth + pokracovat/podnikat/carrying on",
        ),
    ),
]
