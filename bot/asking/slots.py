"""The slots that many kinds need: an amount, a term, a share, a count, a choice. Each fills `intent.slots[name]`."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from bot.asking.kind import Heard, Slot
from bot.intent import Intent
from bot.language.quantities import Number, like
from bot.reply import Reply
from bot.turn import Turn
from bot.views.view import View

Offers = Callable[[View], Iterable[float]]
_UNITLESS = "unitless"  # holds, by slot, a number that may be crowns, thousands or millions
_A_SPAN = {"days": ("na mesic/for a month/mesicni splatnost*", 30.0), "years": ("na rok/for a year", 1.0)}


def _with(intent: Intent, name: str, value: object) -> Intent:
    slots = {key: own for key, own in intent.slots.items() if key != f"{_UNITLESS} {name}"}
    return replace(intent, slots={**slots, name: value})


def _asking(name: str, text: str, offers: Offers | None, style: str) -> Callable[[Turn, Intent], Reply | None]:
    def ask(turn: Turn, intent: Intent) -> Reply | None:
        bare = intent.slots.get(f"{_UNITLESS} {name}")
        if bare is None and (name in intent.slots or not text):
            return None
        view = turn.view(turn.record(intent.company))
        values = [bare / 1000, bare, bare * 1000] if bare is not None else offers(view) if offers else []
        labelled = {view.t.number(value, style): _with(intent, name, value) for value in values}
        return Reply(view.t(text if bare is None else "chat.unsure_unit"), offers=list(labelled.items()))

    return ask


def _span_of(number: Number, heard: Heard) -> Number | None:
    """The amount after "from … to", if this number is at either end of it."""
    for first, second in pairwise(heard.parsed.numbers):
        if second.start and number in (first, second) and like(second).kind == "amount":
            return like(second)
    return None


def amount(name: str, ask: str = "", offers: Offers | None = None, near: str = "", added: bool = False) -> Slot:
    """In thousands. `added`: of "from 60 to 72" it takes the difference."""

    def read(intent: Intent, heard: Heard) -> Intent:
        own = "" if heard.asked == name else near
        number = heard.take("amount", near=own) or heard.take("bare", near=own)
        if number is None:
            return intent
        if moved := _span_of(number, heard):
            number = Number(max(moved.value - (moved.start or 0), 0) if added else moved.value, "amount")
        number = like(number, intent.slots.get(name))
        if number.kind == "bare" and number.value:
            return replace(intent, slots={**intent.slots, f"{_UNITLESS} {name}": abs(number.value)})
        return _with(intent, name, abs(number.value))

    return Slot(name, read, _asking(name, ask, offers, "amount"))


def _measure(style: str, scales: Mapping[str, float], bare: float) -> Callable[..., Slot]:
    """`scales` turns each kind of number that fits into the slot's unit. A bare one fits only as a reply."""

    def slot(name: str, ask: str = "", offers: Offers | None = None, near: str = "") -> Slot:
        def read(intent: Intent, heard: Heard) -> Intent:
            fitting = {**scales, "bare": bare} if heard.asked == name else scales
            if number := heard.take(*fitting, near="" if heard.asked == name else near):
                return _with(intent, name, abs(number.value) * fitting[number.kind])
            words, span = _A_SPAN.get(style, ("", 0))
            return _with(intent, name, span) if words and heard.parsed.has(words) else intent

        return Slot(name, read, _asking(name, ask, offers, style))

    return slot


days = _measure("days", {"days": 1, "months": 30}, bare=1)
years = _measure("years", {"years": 1, "months": 1 / 12}, bare=1)
share = _measure("percent", {"share": 1}, bare=0.01)


def count(name: str, ask: str = "", offers: Offers | None = None, near: str = "") -> Slot:
    """Of people or things."""

    def read(intent: Intent, heard: Heard) -> Intent:
        parsed = heard.parsed
        number = parsed.count_of(near or "PERSON/EQUIPMENT")
        is_all_it_says = heard.before and len(parsed.message.words) <= 3 and not parsed.numbers
        if number is None and (heard.asked == name or is_all_it_says) and parsed.any_numbers:
            number = parsed.any_numbers[0].value
        if number is None:
            return intent
        if any(own.kind == "bare" and own.value == number for own in parsed.numbers):
            heard.take("bare")
        return _with(intent, name, number)

    return Slot(name, read, _asking(name, ask, offers, "count"))


def choice(name: str, patterns: Mapping[str, str | Sequence[str]], ask: str = "", labels: str = "") -> Slot:
    """The first value whose pattern fits. The label of its button is the text `labels` + the value."""

    def read(intent: Intent, heard: Heard) -> Intent:
        value = heard.parsed.first_of(patterns)
        return _with(intent, name, value) if value else intent

    def question(turn: Turn, intent: Intent) -> Reply | None:
        if name in intent.slots or not ask:
            return None
        return Reply(turn.t(ask), offers=[(turn.t.plain(labels + own), _with(intent, name, own)) for own in patterns])

    return Slot(name, read, question)


def option(patterns: Mapping[str, str | Sequence[str]], otherwise: str = "") -> Slot:
    """A choice that goes into `intent.option`, which a plain button can carry."""
    return Slot(
        "option",
        lambda intent, heard: replace(intent, option=heard.parsed.first_of(patterns) or intent.option or otherwise),
    )


def quoted(expression: str) -> Slot:
    """The user's own words that the expression's group finds, in `intent.option`."""

    def read(intent: Intent, heard: Heard) -> Intent:
        found = re.search(expression, heard.parsed.text, re.IGNORECASE)
        return replace(intent, option=found[1].strip(' „“"') if found else "")

    return Slot("option", read)


PERIOD = choice("period", {"month": "PER_MONTH", "year": "PER_YEAR", "day": "PER_DAY"})
