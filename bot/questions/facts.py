"""What the user tells the bot about the figures: facts, corrections, and answers about an upload."""

import re
from dataclasses import replace

from bot.asking.answering import handle
from bot.asking.kind import AboutCompany, Heard, Kind, Slot
from bot.asking.registry import kinds
from bot.dialogue import corrections, uploads
from bot.intent import Intent
from bot.language.quantities import Number
from bot.language.stated import numbers_for, with_value
from bot.reply import Reply
from bot.turn import Turn
from engine.indicators.catalogue import catalogue, fact_keys
from engine.problems import Refusal

_ROW_BEHIND = {"dividends_paid": "dividends", "total_sales": "sales", "cash_flow": "operating_cash_flow"}


def _stated(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    key, asked = _ROW_BEHIND.get(intent.topic or "", intent.topic or ""), replace(intent, kind="value", value=None)
    is_nothing = not parsed.numbers and parsed.has("NOTHING")
    if catalogue()[key].formulas or not (parsed.likely_numbers or is_nothing):
        return asked
    numbers = [Number(0.0, "bare")] if is_nothing else numbers_for(replace(intent, topic=key), parsed)
    fact, *rivals = (with_value(replace(intent, topic=key), number) for number in numbers)
    if rivals:  # "… na 18 400 tis., inventura našla manko 300 tisíc"
        return Intent("unsure", readings=[own for each in (*rivals[::-1], fact) for own in each.readings or [each]][:3])
    if key in fact_keys() or parsed.has("CORRECTING/NOTING") or re.match("ne |no (it|that|the) ", parsed.message.text):
        return fact
    # It may be a question, which must change nothing.
    return Intent("unsure", readings=[asked, *(fact.readings or [fact])])


def _store(turn: Turn, intent: Intent) -> list[Reply]:
    """If the fact changes the answer to the question before it, that answer is given again."""
    last = Intent.from_json(turn.chat.context["last"]) if "last" in turn.chat.context else Intent("")
    kind = kinds().get(last.kind)
    if (
        intent.topic not in fact_keys()
        or last.awaits
        or last.kind == "summary"
        or not (kind and isinstance(kind.answer, AboutCompany))
    ):
        return corrections.fact(turn, intent)

    def answered() -> list[Reply]:
        try:
            return handle(turn, replace(last, company=intent.company))
        except Refusal:
            return []

    before = [reply.text for reply in answered()]
    stored = corrections.fact(turn, intent)
    after = answered()
    return stored + after if [reply.text for reply in after] != before else stored


def _length(intent: Intent, heard: Heard) -> Intent:
    months = heard.take("months")
    return replace(intent, value=months.value if months else None)


KINDS = [
    Kind(
        "fact",
        _store,
        """plánujeme investovat 2 mil. | v plánu máme investice za 800 tisíc | plánujeme vyplatit 500 tisíc
        máme 250 provozních dní | splátky jistiny jsou 500 tis. Kč | variabilní podíl služeb je 40 %
        we plan to grow 20% | we plan to invest 2m | we plan to pay out 300k | we have 300 days open
        barák má hodnotu 30 milionů | tržní cena bytů je 55 mil. | nemáme žádné závazky po splatnosti
        po splatnosti nemáme nic | budova má dnes tržní hodnotu 45 milionů | nemovitost je oceněná na 60 mil.
        roční splátky úvěrů jsou 1,2 milionu | příští rok splatíme na jistině 900 tisíc | variabilní je 30 % služeb
        plánujeme růst 15 % | máme otevřeno 300 dní v roce | the property is worth 50m
        next year's instalments are 800k""",
        (Slot("value", _stated),),
        topic="required",
        years=True,
        orders=True,
    ),
    Kind(
        "months",
        corrections.months,
        "období má 6 měsíců | the period has 6 months",
        (Slot("value", _length),),
        years=True,
        orders=True,
        needs="obdobi/period/vykaz*/statement* + _ mesic*/_ month*",
    ),
    Kind("undo", corrections.undo, topic="required"),
    Kind("mend", corrections.mend, topic="required"),
    Kind("upload", uploads.answer),
]
