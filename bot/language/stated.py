"""The value that a message states for a figure: a fact, a goal or a limit."""

import re
from dataclasses import replace
from itertools import chain, repeat

from bot.intent import Intent
from bot.language.parsing import Parsed
from bot.language.quantities import Number, like
from engine.indicators.catalogue import catalogue

RESULTS = (
    "net_profit", "operating_result", "profit_before_tax", "financial_result", "current_year_result", "ebit", "ebitda",
)  # fmt: skip
# The kinds of number that can stand for each unit, beside a bare one. The first is its own.
_FITTING = {
    "amount": ("amount",), "per_share": ("amount",), "count": ("bare", "amount"), "percent": ("share", "times"),
    "days": ("days",), "years": ("years", "times"), "times": ("times", "share", "amount"),
}  # fmt: skip
_FIT_A_RATIO = ("bare", "times", "share", "years", "amount")
_DENIALS = r"ne|nikoli\w*|misto|neni|nebyl\w?|z|ze|from|not|instead of"


def in_unit_of(key: str, number: Number) -> float:
    unit = catalogue()[key].unit
    if number.kind == "amount":
        return number.value if unit == "amount" else number.value * 1000
    if number.kind == "bare" and unit == "percent" and abs(number.value) >= 1:
        return number.value / 100
    return number.value / 1000 if number.kind == "bare" and unit == "amount" else number.value


def with_value(intent: Intent, number: Number) -> Intent:
    """A bare number for an amount may be crowns or thousands, and a wrong guess is a thousandfold error."""
    assert intent.topic
    intent = replace(intent, value=in_unit_of(intent.topic, number))
    assert intent.topic
    unit = catalogue()[intent.topic].unit
    if number.kind not in ("bare", *_FITTING.get(unit, _FIT_A_RATIO)):
        return Intent("unsure", readings=[Intent("value", intent.topic)])
    if unit == "amount" and number.kind == "bare" and number.value:
        return Intent("unsure", readings=[replace(intent, value=number.value), intent], option="unit")
    return intent


def numbers_for(intent: Intent, parsed: Parsed) -> list[Number]:
    """Those in the topic's unit that are not denied, as the first is in "ne 5, ale 7". The last comes first."""
    assert intent.topic
    own = _FITTING.get(catalogue()[intent.topic].unit, _FIT_A_RATIO)[0]
    denied = [bool(denial) for denial in re.findall(rf"(\b(?:{_DENIALS}) )?#", parsed.message.text)]
    asked = parsed.asked_numbers if intent.kind != "fact" else []
    marked = zip(parsed.any_numbers, chain(denied, repeat(False)), chain(asked, repeat(True)), strict=False)
    faults = {
        number: (is_denied, number.kind != own, number.kind != "bare", not is_asked)
        for number, is_denied, is_asked in marked
    }
    numbers = [number for number in reversed(faults) if faults[number] == min(faults.values())]
    if own == "share" and parsed.has("stovk*/stokorun*/hundred"):  # crowns of a hundred
        numbers = [Number(number.value * 10, "share") if number.kind == "amount" else number for number in numbers]
    is_a_loss = (
        intent.topic in RESULTS and parsed.has("LOSS") and (intent.kind == "fact" or not parsed.has("zisk*/profit"))
    )
    return [Number(-abs(number.value), number.kind) for number in numbers] if is_a_loss else numbers


def with_limit(intent: Intent, parsed: Parsed, before: Intent | None) -> Intent | None:
    """The value of a goal or a watch: given, zero, or that of the one before."""
    assert intent.topic
    unit = catalogue()[intent.topic].unit
    earlier = before.value if before and before.topic and catalogue()[before.topic].unit == unit else None
    if not parsed.numbers and parsed.has("ZERO"):
        return replace(intent, value=0.0)
    if before and earlier is not None and not parsed.numbers:
        is_varied = before.topic != intent.topic and (parsed.goes_on or parsed.has("SAME/i"))
        if is_varied or before.topic == intent.topic and (before.events != intent.events or not parsed.spare_numbers):
            return replace(intent, value=earlier)
    # "O 2 %" is no level.
    is_a_change = len(parsed.numbers) == 1 and re.search(r"\b(o|by)( \w+in\w| a \w+)? #", parsed.message.text)
    is_a_difference = intent.topic.endswith("growth") or parsed.has("prevys*/exceed*")
    if is_a_change and not is_a_difference or not parsed.any_numbers:
        return None
    number = numbers_for(intent, parsed)[0]
    return with_value(intent, like(number, earlier) if earlier and unit == "amount" else number)
