"""Settings given in words: a method, the reader, the legal form, the sector, a band."""

from bot.asking.kind import Heard, Kind, Slot
from bot.dialogue import preferences
from bot.intent import Intent
from bot.language.quantities import Number
from bot.language.stated import in_unit_of

_SETTINGS = {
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
_SECTORS = {
    "DC": ["kozen*/kozedel*/kozeluz*/obuv*/leather/shoe*/footwear"],
    "DA": ["potravin*/pekar*/pivovar*/food/bakery/brewery"],
    "DB": ["textil*/odev*/clothing"],
    "DD": ["drev*/truhlar*/wood*"],
    "DE": ["papir*/polygraf*/tiskar*/paper/printing"],
    "DG": ["chemi*"],
    "DH": ["plast*/gumar*/rubber"],
    "DI": ["stavebn* hmot*/building materials"],
    "DJ": ["kovo*/kovu/hutn*/galvan*/metal*/steel"],
    "DK": ["strojir*/stroju/machinery/engineering"],
    "DL": ["elektro*/electronic*/electrical"],
    "DN": ["nabyt*/furniture"],
    "DM": ["automobil*/automotive/dopravn* prostred*"],
    "A": ["zemedel*/farm*/agricultur*"],
    "B": ["rybol*/rybar*/fishing"],
    "C": ["tezb*/tezeb*/dobyvan*/mining"],
    "E": ["energetik*/vodaren*/teplar*/utilit*/energy"],
    "F": ["staveb*/stavar*/construction"],
    "G": ["autoservis*/maloobchod*/velkoobchod*/obchod*/eshop*/e shop*/retail*/wholesale*/trade/trading"],
    "H": ["restaur*/hotel*/gastro*/pohostin*/ubytovan*/hospitality"],
    "I": ["doprav*/autodoprav*/spedic*/logisti*/transport*/haulage"],
    "D": ["vyrob*/prumysl*/manufactur*"],
    "all": ["sluzb*/services/it/softwar*/jin*/other"],
}


def _setting(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    option = parsed.first_of(_SETTINGS)
    if parsed.numbers and parsed.numbers[0].value in (360, 365):
        option = f"days={parsed.numbers[0].value:g}"
    sector = parsed.first_of(_SECTORS)
    if option or sector:
        return Intent("setting", option=option or f"sector={sector}")
    return Intent("settings", option="sector" if parsed.has("SECTOR") else "")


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
    Kind("setting", preferences.setting, slots=(Slot("option", _setting),), orders=True),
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
