"""One figure: its value, whether that is a lot, its meaning, its formula and its source."""

from dataclasses import replace

from bot.asking import slots
from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.month_slot import MONTHS
from bot.intent import Intent
from bot.language.figures import family_of, figures_set_against, listed_figures
from bot.language.names import distinct
from bot.language.stated import numbers_for, with_value
from bot.reply import Reply
from bot.texts import join, paragraphs
from bot.turn import Turn
from bot.views import formulas, meanings, values

_LIMITS = {
    "at_least": "aspon _/alespon _/minimalne _/nejmene _/min _/at least _/minimum ~ _",
    "at_most": "nejvys* _/maximalne _/max _/nanejvys _/at most _/no more than _/maximum ~ _",
}


def _with_the_others(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    if intent.kind == "value" and intent.periods == [parsed.latest_year + 1] and parsed.has("bude/budou/will"):
        return replace(intent, kind="forecast")
    is_a_pair = intent.kind == "definition" and parsed.has("rozdil*/lisi/difference/differ*/vs/versus")
    named = distinct(parsed.mentions) if is_a_pair else listed_figures(parsed)
    if not named:
        pair = figures_set_against(parsed)
        named = pair if any(intent.topic in family_of(own.key) for own in pair) else []
    listed = [mention.key for mention in named]
    return replace(intent, topic=listed[0], also=listed[1:4]) if len(listed) > 1 else intent


def _against_a_limit(intent: Intent, heard: Heard) -> Intent:
    """As a bank's covenant: "kapitál aspoň 30 %, splňujeme to?"."""
    parsed, kept = heard.parsed, {name: own for name, own in intent.slots.items() if name not in _LIMITS}
    side = parsed.first_of(_LIMITS) if parsed.numbers and intent.kind == "value" and intent.topic else ""
    limit = with_value(intent, numbers_for(intent, parsed)[0]).value if side else None
    return replace(intent, slots=kept if limit is None else {**kept, side: limit})


def _definition(turn: Turn, intent: Intent) -> Reply | list[Reply]:
    if turn.chat.active_company is not None:
        return about_company(meanings.definition)(turn, intent)
    keys = [intent.topic or "", *intent.also]
    return Reply(paragraphs(*(join([f"{turn.t.name(key)}.", values.meaning(turn.t, key)], " ") for key in keys)))


_OTHERS = Slot("also", _with_the_others)
KINDS = [
    Kind(
        "value",
        about_company(values.value),
        """ROE, ROA a ROCE po letech | jak rychle v průměru rostly tržby | tržby a náklady za tři roky
        máme mít běžnou likviditu minimálně 1,5, dodržujeme to? | smlouva povoluje zadluženost nejvýš 70 %, neporušujeme ji?
        the bank wants an equity ratio of at least 25%, do we comply?""",
        (_OTHERS, Slot("limit", _against_a_limit), slots.choice("per", {"month": "PER_MONTH/jeden mesic"}), MONTHS),
        topic="required",
        years=True,
        cues=(
            f"{'/'.join(_LIMITS.values())} + splnuj*/plnime/porusuj*/neporusuj*/dodrzuj*/comply/meet/breach* + !ALERT",
        ),
    ),
    Kind(
        "appraisal",
        about_company(meanings.appraisal),
        """je to hodně? | to je moc nebo málo | není to málo? | je to dobře nebo špatně? | a je to v pořádku?
        stačí to? | je to normální? | to je špatný? | to je dost, ne? | mám se kvůli tomu bát? | je to problém?
        není toho moc | je to ok | to je dobrý číslo? | vadí to? | a to je dobré? | je to v normě | není to příliš?
        je to vysoké? | to je málo? | is that a lot? | is that good or bad | is that too much? | is that ok?
        should I worry about that? | is it enough | is that normal | is that high?""",
        topic="required",
        years=True,
        cues=(
            "je to/neni to/to je/is that/is it/isn t that + moc/hodne/malo/dobre/spatne/dobry/spatny/v poradku/"
            "normalni/ok/dost/a lot/good/bad/too much/enough/normal + !_/FIRMS/firma/s nami/CUSTOMERS/SUPPLIERS/"
            "SALES/PROFIT/CASH/DEBT/STOCK/ASKING",
        ),
    ),
    Kind(
        "definition",
        _definition,
        """čím se liší EBIT a EBITDA | jaký je rozdíl mezi běžnou a pohotovou likviditou | rozdíl mezi ROE a ROA
        jaká je doporučená hodnota zadluženosti a kdo ji uvádí | jaké pásmo se doporučuje pro ROE
        z jaké literatury je to rozmezí | kolik má správně být běžná likvidita podle učebnic
        what is the difference between EBIT and EBITDA
        what is the recommended range for the quick ratio, and who says so""",
        (_OTHERS,),
        topic="required",
        cues=(
            "rozdil mezi/cim se lisi/difference between + !CASH/proc/19*/20*/loni/letos/rok*/year*/PAY/SALES/FIRMS",
            "doporucen* hodnot*/doporucen* pasm*/recommended range/recommended value* + jak*/what/kolik + !nastav*/"
            "splnuj*/jsme/mame",
        ),
    ),
    Kind(
        "formula",
        about_company(formulas.formula),
        """mně vychází ROE jinak | proč mám jinou běžnou likviditu než ty | v učebnici mi vyšla jiná doba obratu zásob
        proč se tvůj Altman liší od mého | moje ROCE nesedí s tvým | proč ti zadluženost vyšla jinak než mně
        why is your ROE different from mine | I get a different quick ratio""",
        topic="required",
        years=True,
        cues=(
            "vychazi/vyslo/vysla/vysel/mam/get/got + jinak/jinou/jine/jiny/different* + mi/mne/ty/tobe/ti/i/your/yours",
        ),
    ),
    Kind("source", about_company(formulas.source), topic="required", years=True),
]
