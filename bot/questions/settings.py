"""Settings given in words: a method, the reader, the legal form, the sector, a band."""

import re

from bot.asking.kind import Heard, Kind, Slot
from bot.dialogue import preferences
from bot.intent import Intent
from bot.language.parsing import parse
from bot.language.quantities import Number
from bot.language.stated import in_unit_of
from bot.language.trades import kind_in, names_a_kind, names_of_trades, sector_in

_OWNERS_LOAN = "pujc*/zapujc*/loan* + spolecni*/majitel*/vlastni*/matk*/skupin*/owner*/shareholder*/group"
_SETTINGS = {
    "owner_loans=debt": [f"{_OWNERS_LOAN} + jako ~ dluh*/jako ~ zavaz*/as ~ debt"],
    "owner_loans=near_equity": [f"{_OWNERS_LOAN} + jako ~ kapital*/as ~ equity/as ~ capital"],
    "kind=auto": ["druh/kind + sam/automatic*/podle vykazu/yourself"],
    "legal_form=as": ["akciov*/a s/joint stock/plc"],
    "legal_form=sro": ["sro/s r o/eserock*/rucenim/limited/ltd/llc"],
    "ebit=operating_result": ["ebit* + provozn*/operating", "jako/as + provozn* vysled*/operating result"],
    "ebit=ebt_plus_interest": ["ebit + INTEREST"],
    "provisions=excluded": [
        "rezerv*/provisions + nezahrn*/nepocit*/nezapocit*/nedavej*/neber*/vynech*/vyrad*/bez/exclud*/leave ~ out/don t/not"
    ],
    "provisions=included": ["rezerv*/provisions + zahrn*/pocitej/zapocit*/pridej/ber/berte/includ*/count/treat"],
    "long_term_receivables=excluded": [
        "dlouhodob* pohled*/long term receivables + nezahrn*/nepocit*/nezapocit*/vynech*/bez/exclud*/leave ~ out/don t/not"
    ],
    "long_term_receivables=included": [
        "dlouhodob* pohled*/long term receivables + zahrn*/pocitej/zapocit*/includ*/count"
    ],
    "turnover=revenues": ["obrat*/turnover + vynosu/vynosy/revenues"],
    "turnover=sales": ["obrat*/turnover + trzeb/trzby/sales"],
    "altman_equity=share_capital": ["altman* + zakladn* kapital*/share capital"],
    "altman_equity=book": ["altman* + EQUITY"],
    "reader=customer": [
        "odberatel*/zakazni*/customer*/client/kupujici/od nas ~ odebir*/od nas ~ kupuj*/od nas ~ nakupuj*/jim dodav*/we sell to"
    ],
    "reader=supplier": ["dodavatel*/subdodav*/supplier*/vendor*/we buy from/od ~ ~ nakupujem*/od ~ ~ odebiram*"],
    "reader=owner": ["moje firma/nase firma/vlastni firma/my company/our company/my own/klient*"],
}
_ABOUT_OURSELVES = "jsme/jsem/delame/delam/we are/we re/i am"
_EXAMPLES = """
jsme IT firma | jsme realitní firma a pronajímáme kanceláře | my jsme holding | jsme spící firma | firma nic nedělá, jen spí
je to holding, žije z dividend dcer | ber nás jako holding | posuzuj nás jako obchodní firmu | nejsme výroba, jsme obchod
pronajímáme byty | vlastníme činžák a pronajímáme ho | živíme se pronájmem hal | děláme stavby na zakázku
jsme zakázková výroba | jsme výrobní podnik | jsme firma ve službách | poskytujeme služby | provozujeme restauraci
mám hospodu | máme e-shop s oblečením | provozuju autodopravu | jezdíme s kamiony | vyvíjíme software | jsme softwarovka
jsme účetní kancelář | jsem instalatér | máme autoservis | jsme malá pekárna | podnikáme v gastru | náš obor je reklama
obor je velkoobchod | CZ-NACE máme 62 | nace 25620 | nastav obor na strojírenství | změň druh podnikání | špatný druh podnikání
nejsme spící firma | my žádný holding nejsme | nejsme obchod, ale výroba | nejsme firma ve službách, jsme pronajímatel
nejsme zakázková firma | jsme holding, ne služby | nejsme výrobní firma | we are not a holding | not a landlord, we are a hotel
nejsme pronajímatel | to není holding | druh podnikání urči sám | je to stavební firma | oni dělají kovovýrobu
jsme zubní ordinace | máme úklidovou firmu | jsme marketingová agentura | děláme do realit, hypotéku máme na dlouho
půjčky od společníků ber jako normální dluh | půjčku majitele počítej jako kapitál | we are an IT company | we are a holding
we let flats | treat us as a landlord | the company is dormant | we run a restaurant | we are builders | our sector is retail
change the kind of business | treat the owner's loan as ordinary debt | we sell software | it is a haulage firm
"""
_OPENINGS = (
    "jsme", "nejsme", "jsem", "jsme mala", "jsme maly", "provozujeme", "provozuj*", "podnikame v", "podnikam v", "je to",
    "nas jako", "we are a", "we are an", "we run a", "us as a",
)  # fmt: skip
_NO_QUESTION = "!ASKING/IF/CAN/_/nez/proti/than"
_CUES = (
    "nace/cznace/druh podnikani/kind of business + !ASKING/srovn*/porovn*/obvykl*/compar*",
    "/".join(f"{opening} {name}" for opening in _OPENINGS for name in names_of_trades()) + f" + {_NO_QUESTION}",
)


def _setting(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    option = parsed.first_of(_SETTINGS)
    if parsed.numbers and parsed.numbers[0].value in (360, 365):
        option = f"days={parsed.numbers[0].value:g}"
    if option and not option.startswith(("reader", "legal_form")):
        return Intent("setting", option=option)
    business = [
        f"{name}={value}" for name, value in (("sector", sector_in(parsed)), ("kind", kind_in(parsed))) if value
    ]
    if (business or option == "reader=supplier") and option.startswith("reader") and parsed.has(_ABOUT_OURSELVES):
        option = ""  # "jsme dodavatel oceli" is about the trade
    if option or business:
        return Intent("setting", option=" ".join(filter(None, [option, *business])))
    asks_for_kind = parsed.has("druh/typ/kind/type") or names_a_kind(parsed)
    return Intent(
        "settings", option="kind" if asks_for_kind else "sector" if parsed.has("SECTOR", _ABOUT_OURSELVES) else ""
    )


def _denial(text: str) -> Intent | None:
    """A message such as "nejsme holding" opens like a question, and would otherwise change nothing."""
    if not re.fullmatch(r"nejs(me|em) [^?\d]{3,60}", text.strip(), re.IGNORECASE):
        return None
    parsed = parse(text, 0)
    return _setting(Intent("setting"), Heard(parsed)) if names_a_kind(parsed) else None


def _band(intent: Intent, heard: Heard) -> Intent:
    assert intent.topic
    parsed = heard.parsed
    kind = next((number.kind for number in parsed.numbers if number.kind != "bare"), "bare")
    scale = 0.01 if kind == "share" else 1
    numbers = [Number(own.value * (scale if own.kind == "bare" else 1), kind) for own in parsed.numbers[:2]]
    values = [abs(in_unit_of(intent.topic, number)) for number in numbers]
    sides = ["low", "high"] if len(values) == 2 else ["high" if parsed.has("horni/max*/nejvys*/upper/do") else "low"]
    limits = (f"{intent.topic}.{side}={value:g}" for side, value in zip(sides, values, strict=True))
    return Intent("setting", option=" ".join(limits))


KINDS = [
    Kind("settings", preferences.settings, menu="chat"),
    Kind(
        "setting",
        preferences.setting,
        _EXAMPLES,
        slots=(Slot("option", _setting),),
        orders=True,
        cues=_CUES,
        claims=_denial,
    ),
    Kind(
        "band",
        preferences.settings,
        "pásmo běžné likvidity 1,2 až 2 | band for the current ratio 1.2 to 2",
        (Slot("option", _band),),
        topic="required",
        orders=True,
        needs="pasmo/pasma/mez/meze/rozmezi/band/range + _",
    ),
]
