"""The details that an intent of each kind needs: its number, event or option."""

import re
from collections.abc import Callable
from dataclasses import replace

from bot.intent import EventRequest, Intent
from bot.language import events
from bot.language.guesses import Guess
from bot.language.lexicon import lexicon
from bot.language.parsing import Parsed
from bot.language.quantities import Number
from bot.language.stated import in_unit_of, numbers_for, with_limit, with_value
from engine.indicators.catalogue import catalogue, fact_keys
from engine.text import fold

_ROW_BEHIND = {"dividends_paid": "dividends", "total_sales": "sales", "cash_flow": "operating_cash_flow"}


def _fact(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
    key, asked = _ROW_BEHIND.get(intent.topic or "", intent.topic or ""), replace(intent, kind="value")
    is_nothing = not parsed.numbers and parsed.has("NOTHING")
    if catalogue()[key].formulas or not (parsed.likely_numbers or is_nothing):
        return asked
    numbers = [Number(0.0, "bare")] if is_nothing else numbers_for(intent, parsed)
    fact, *rivals = (with_value(replace(intent, topic=key), number) for number in numbers)
    if rivals:  # "… na 18 400 tis., inventura našla manko 300 tisíc"
        return Intent("unsure", readings=[own for each in (*rivals[::-1], fact) for own in each.readings or [each]][:3])
    if key in fact_keys() or parsed.has("CORRECTING/NOTING") or re.match("ne |no (it|that|the) ", parsed.message.text):
        return fact
    # It may be a question, which must change nothing.
    return Intent("unsure", readings=[asked, *(fact.readings or [fact])])


def _watch(intent: Intent, parsed: Parsed, guess: Guess) -> Intent:
    sides = {"pod/below/under/beneath": "below", "nad/pres/above/over": "above", "ABOVE": "above", "BELOW": "below"}
    kept = guess.before.option if guess.before and (guess.before.topic == intent.topic or not parsed.numbers) else ""
    intent.option = next((side for words, side in sides.items() if parsed.has(words)), kept)
    if "QUESTION" in parsed.message.flags and guess.before and not (parsed.goes_on or parsed.has("ALERT/SAME")):
        return Intent("unsure", readings=[Intent("value", intent.topic)] * bool(intent.topic))  # "je to pod 5 %?"
    if not parsed.numbers and parsed.has("ZERO"):
        intent.option = "above" if parsed.has("kladn*/positive/do plusu/nad/above") else "below"
    elif intent.topic in events.RESULTS and parsed.has("LOSS + !pod/below"):  # "a loss of over a million"
        intent.option = "below"
    return intent.topic and with_limit(intent, parsed, guess) or intent


def _band(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
    assert intent.topic
    kind = next((number.kind for number in parsed.numbers if number.kind != "bare"), "bare")
    scale = 0.01 if kind == "share" else 1
    values = [
        abs(in_unit_of(intent.topic, Number(n.value * (scale if n.kind == "bare" else 1), kind)))
        for n in parsed.numbers[:2]
    ]
    sides = ["low", "high"] if len(values) == 2 else ["high" if parsed.has("horni/max*/nejvys*/upper/do") else "low"]
    return Intent(
        "setting",
        option=" ".join(f"{intent.topic}.{side}={value:g}" for side, value in zip(sides, values, strict=True)),
    )


def _what_if(intent: Intent, parsed: Parsed, guess: Guess) -> Intent:
    if guess.event is None:
        return Intent("unsure", readings=[Intent("scenarios")])
    cause, _ = events.split_effect(parsed.message, parsed.clauses)
    earlier = guess.before.events if guess.before else []
    if len(requests := events.separate_events(cause, parsed.numbers)) < 2:
        goes_on = parsed.goes_on or parsed.has("SAME/nebo/or")
        varied = earlier[0] if earlier and (earlier[0].event == guess.event or goes_on) else None
        numbers = _sizes(parsed, guess.event) or (parsed.likely_numbers if varied else [])
        request = events.sized(guess.event, cause, numbers, varied)
        if request.amount and parsed.spare_numbers and re.search(r"\bpo #|# (each|apiece)", parsed.message.text):
            request.amount *= parsed.spare_numbers[0].value
        if request.event == "take_loan" and (request.years or 1) < 1:
            request.event = "take_short_loan"
        if guess.event.endswith("_change"):
            request.sign = guess.sign or (request.sign if varied else 0)
        requests = [request, *(earlier[1:] if earlier[:1] == [request] else events.purchase(request, cause))]
    if requests[0].sign == 0 and not requests[0].to_level:
        ways = [[replace(requests[0], sign=sign), *requests[1:]] for sign in (-1, 1)]
        return Intent("unsure", readings=[replace(intent, events=way) for way in ways])
    return replace(intent, events=requests)


def _sizes(parsed: Parsed, event: str) -> list[Number]:
    """Without those in the background, but for the terms of a loan."""
    is_a_loan = event.startswith("take_")
    sizing = ("amount",) if is_a_loan else ("amount", "share")  # a loan's share is its rate
    numbers = [
        number
        for number, is_asked in zip(parsed.numbers, parsed.asked_numbers, strict=False)
        if is_asked or is_a_loan and number.kind != "amount"
    ]
    if not any(number.kind in (*sizing, "bare") for number in numbers):
        numbers = parsed.numbers
    has_a_size = any(number.kind in sizing for number in numbers)
    return [number for number in numbers if number.kind != "bare" or not has_a_size]


def _goal(intent: Intent, parsed: Parsed, guess: Guess) -> Intent:
    intent.events = [EventRequest(guess.event)] if guess.event else []
    if not intent.events and not parsed.numbers and intent.topic == "net_profit" and parsed.has("ZERO"):
        intent.events = [EventRequest("sales_change")]  # the break-even point
    return with_limit(intent, parsed, guess) or Intent(
        "unsure", readings=[Intent("advice", intent.topic), Intent("scenarios")]
    )


def _setting(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
    option = lexicon().settings.first(parsed.message)
    if parsed.numbers and parsed.numbers[0].value in (360, 365):
        option = f"days={parsed.numbers[0].value:g}"
    sector = lexicon().sectors.first(parsed.message)
    if option or sector:
        return Intent("setting", option=option or f"sector={sector}")
    if parsed.has("SECTOR"):
        return Intent("settings", option="sector")
    return Intent("unsure", readings=[Intent("settings")])


def _digest(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
    days = (
        "pondel*/monday*",
        "uter*/tuesday*",
        "stred*/wednesday*",
        "ctvrtek/thursday*",
        "patek/friday*",
        "sobot*/saturday*",
        "nedel*/sunday*",
    )
    weekday = next((str(n) for n, pattern in enumerate(days) if parsed.has(pattern)), "")
    rhythms = {
        "off": "STOP",
        "daily": "denn*/kazd* den/kazd* rano/daily/every day/every morning",
        "weekly": "tydn*/tyden*/week*",
        "monthly": "mesic*/month*",
    }
    rhythm = parsed.first_of(rhythms) or ("weekly" if weekday else "")
    hour = re.search(r"\b(?:v|ve|at) (\d{1,2})(?:[:.]\d\d)? ?(pm|odpoledne|vecer)?", fold(parsed.text))
    return Intent(
        "digest", option=f"{rhythm}:{int(hour[1]) % 12 + 12 if hour and hour[2] else hour[1] if hour else ''}:{weekday}"
    )


def _quoted(pattern: str) -> "Completer":
    def complete(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
        found = re.search(pattern, parsed.text, re.IGNORECASE)
        return Intent(intent.kind, option=found[1].strip(' „“"') if found else "")

    return complete


def _choosing(pattern: str, then: str, otherwise: str) -> "Completer":
    return lambda intent, parsed, _: replace(intent, option=then if parsed.has(pattern) else otherwise)


def _chart(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
    kinds = {
        "du_pont": "du pont*/dupont*/pyramid*",
        "structure": "struktur*/slozeni/rozvah*/structure/balance sheet",
        "waterfall": "vodopad*/waterfall/zmenilo/changed/bridge",
        "models": "modely/modelu/models + !TOPIC_MODEL",
    }
    return replace(intent, option=parsed.first_of(kinds))


def _group(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
    groups = {
        "liquidity": "likvid*/liquidity",
        "profitability": "rentabil*/ziskovost*/profitability",
        "activity": "aktivit*/obrat*/activity/efficiency/turnover",
        "debt": "zadluz*/dluh*/debt/leverage/solvency",
        "cash_flow": "CASH_FLOW",
        "market": "trzni*/akci*/market",
    }
    return replace(intent, option=parsed.first_of(groups))


def _extreme(intent: Intent, parsed: Parsed, _: Guess) -> Intent:
    """The highest debt is not the best."""
    qualities = {
        "best": "nejlep*/nejlip/nejsiln*/nejuspes*/best/strongest",
        "worst": "nejhor*/nejhur*/nejslab*/worst/weakest",
    }
    kind = parsed.first_of(qualities)
    return replace(intent, kind=kind) if kind else replace(intent, option="by_size")


Completer = Callable[[Intent, Parsed, Guess], Intent]
COMPLETERS: dict[str, Completer] = {
    "fact": _fact,
    "watch": _watch,
    "band": _band,
    "what_if": _what_if,
    "goal": _goal,
    "setting": _setting,
    "digest": _digest,
    "months": lambda intent, parsed, _: replace(intent, value=parsed.numbers[0].value),
    "chart": _chart,
    "indicators": _group,
    "best": _extreme,
    "worst": _extreme,
    "rename": _quoted(r"\b(?:na|to)\s+(.+)"),
    "time_zone": _quoted(r"(\w+/[\w/+-]+|\bUTC\b)"),
    "language": _choosing("anglick*/english", "en", "cs"),
    "report": _choosing("xlsx/excel*/spreadsheet*/tabulk*", "xlsx", "pdf"),
}
