"""Looking companies up in the public registers, and watching them there."""

from bot.asking.kind import Kind
from bot.registers import overview, requests
from bot.registers.wishes import recognise

_REGISTER = "rejstri*/isir*/ares/aresu/sbir* listin*/justic*/insolvency regist*/public regist*/registr* platc*"
_STATE = (
    "v insolvenci/v likvidaci/v konkurzu/v konkursu/insolvencni rizeni/insolvencni navrh/spolehliv* platc* dph"
    "/nespolehliv* platc*/platc* dph/in insolvency/in liquidation/insolvency proceeding*/unreliable vat"
)
_WHICH = "kdo/koho/ktere/kteri/ktery/kterych/nekter*/vsech*/nekdo z/who/which/any of/all/companies"
_OUTLOOK = "IF/hroz*/skonc*/neskonc*/to na/uspokoj*/veritel*/bud*/mus*/mam/zbyd*/zbud*/dostan*/prihl*/kolik/rizik*/will/must/risk*/end up"

# Whatever sends something out is reached by a strict pattern or a button, never by the classifier alone.
KINDS = [
    Kind("lookup", requests.lookup, claims=recognise, orders=True, menu="partners", commands=("ico",)),
    Kind("lookup_list", requests.lookup_list, orders=True),
    Kind("filing", requests.filing, orders=True),
    Kind("register_watch", requests.watch, orders=True),
    Kind(
        "standing",
        requests.standing,
        cues=(
            f"{_REGISTER} + !{_WHICH} + !kapital*/akci*/do kdy/dokdy/termin*/lhut*/mus*/deadline*",
            f"{_STATE} + !{_WHICH} + !{_OUTLOOK}",
            f"bezi/nebezi/probiha/neprobiha/maji/nemaji + insolvenc* + !{_WHICH} + !{_OUTLOOK}",
        ),
        needs="insolven* / likvidac* / likvidator* / rejstri* / regist* / ares* / isir* / nespolehliv* / platce / platci "
        "/ konkur* / liquidation / unreliable / listin* / justic* / filed / upadku",
        examples="""
        jsou v insolvenci? | nejsou v insolvenci | není ta firma náhodou v insolvenci? | mají záznam v insolvenčním rejstříku
        běží proti nim insolvenční řízení? | podal na ně někdo insolvenční návrh | koukni do insolvenčního rejstříku
        byli někdy v insolvenci | je na ně vyhlášený konkurz? | nejsou už v konkursu | co o nich říká ISIR | mrkni na isir
        je ten odběratel v insolvenčním rejstříku | zkontroluj insolvenční rejstřík | ověř jestli nemají insolvenci
        jsme v insolvenčním rejstříku? | vede se s nimi insolvenční řízení | v jakém stavu je jejich insolvence
        skončila už ta insolvence? | jsou v likvidaci? | nešla ta firma do likvidace | má firma likvidátora
        není dodavatel v likvidaci | je to spolehlivý plátce dph? | nejsou nespolehlivý plátce | jsou plátci DPH?
        ověř spolehlivost plátce | nemají značku nespolehlivého plátce dph | jsme vedeni jako nespolehlivý plátce?
        podívej se do registru plátců | co o nich píšou v rejstříku | co je o firmě v ARESu | najdi je v aresu
        mají čisté rejstříky? | projeď veřejné rejstříky | zkontroluj je v obchodním rejstříku | je něco nového v rejstřících
        stáhni závěrku ze sbírky listin | zveřejňují závěrky ve sbírce listin? | stáhni si výkazy z justice
        mají na justici novější závěrku | vezmi starší roky ze sbírky listin | existuje ta firma ještě podle rejstříku
        are they in insolvency? | is there an insolvency proceeding against them | check the insolvency register
        has anyone filed an insolvency petition | is the company in liquidation | are they an unreliable VAT payer?
        is this supplier registered for VAT | what do the public registers say | are they listed in ISIR
        get their statements from the register | have they filed their accounts | anything on them in ARES?
        """,
    ),
    Kind(
        "registers",
        overview.overview,
        menu="partners",
        cues=(f"{_WHICH} + {_STATE}/{_REGISTER} + !{_OUTLOOK}", "proveren* + firm*/firem/seznam*"),
        needs="prover* / rejstri* / regist* / insolven* / likvidac* / nespolehliv* / looked / liquidation / unreliable",
        examples="""
        které firmy jsem prověřil | seznam prověřených firem | ukaž prověřené firmy | koho hlídáš v rejstřících
        co všechno sleduješ v rejstříku | kdo z odběratelů je v insolvenci | které firmy jsou v insolvenci?
        je někdo z mých klientů v insolvenci | má některý zákazník insolvenční návrh | kdo je v likvidaci
        které z mých firem jsou v likvidaci | kdo z dodavatelů je nespolehlivý plátce | máme mezi partnery nespolehlivé plátce
        přehled firem z rejstříků | stav všech firem v rejstřících | u kterých firem hlídáš insolvenční rejstřík
        kolik firem mám prověřených | vypiš všechny co mají záznam v insolvenčním rejstříku | jak dopadlo prověření seznamu
        which companies have I looked up | who is in insolvency | which of my customers are in liquidation
        list the companies you watch in the registers | are any of my suppliers unreliable VAT payers
        show all companies with an insolvency record
        """,
    ),
]
