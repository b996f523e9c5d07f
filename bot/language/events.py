"""The business event and the target in a what-if or a how-much question."""

import re
from itertools import accumulate, pairwise
from math import log

from bot.intent import EventRequest
from bot.language.lexicon import has, lexicon
from bot.language.patterns import Message
from bot.language.quantities import Number
from bot.language.topics import Mention, distinct, find_topics
from engine.indicators.catalogue import catalogue

SMALLEST_BARE_AMOUNT = 10_000  # a smaller number with no unit could be crowns, thousands or percent
_OPENS_A_CLAUSE = re.compile(r"co|jak\w{0,2}|kolik|kdyz|kdyby\w*|pokud|aby\w*|what|how|where|if|when")
_CAN_TAKE_ALL = (
    "repay_loan", "sell_stock", "collect_receivables", "pay_suppliers", "pay_dividend", "refinance",
    "replace_debt_with_capital",
)  # fmt: skip
_ALL = "vsech*/vseck*/cely/cele/celou/celeho/vesker*/uplne/all/entire/whole"
_PART_OF_THAT = "polovi*/pulk*/half/z toho/of that/of it"
_FREES_MONEY = "vyber*/vybr*/vymo*/vymuz*/inkas*/zinkas*/prod*/vyprod*/odprod*/rozprod*/collect*/sell/sold/chase*"
RESULTS = (
    "net_profit", "operating_result", "profit_before_tax", "financial_result", "current_year_result", "ebit", "ebitda",
)  # fmt: skip


def clauses_of(message: Message, pieces: list[list[str]]) -> list[set[int]]:
    """Parted at punctuation, which made the pieces, and before conjunctions and question words."""
    starts = {0, *accumulate(map(len, pieces))}
    starts |= {n for n, word in enumerate(message.words) if _OPENS_A_CLAUSE.fullmatch(word)}
    return [set(range(start, end)) for start, end in pairwise(sorted(starts))]


def find_event(message: Message) -> str | None:
    return lexicon().events.first(message)


def _is_outcome(mention: Mention) -> bool:
    """A ratio or a result follows from events; nobody changes it directly."""
    is_a_ratio = catalogue()[mention.key].unit != "amount" and mention.is_plain
    return is_a_ratio or mention.key in (*RESULTS, "cash_flow", "net_working_capital")


def split_effect(message: Message, clauses: list[set[int]]) -> tuple[Message, str | None]:
    """What happens, and the figure that the user wants to see it move: "…, co to udělá se ziskem"."""
    sized_words = {n for clause in clauses if any(message.words[n] == "#" for n in clause) for n in clause}
    cause = message.only(sized_words)
    if not find_event(cause):
        cause, sized_words = message, set(range(len(message.words)))
    asked = find_topics(message.without(sized_words))
    opening = cause.covers(lexicon().pattern("EFFECT_ON")) or set()
    inside = [
        mention
        for mention in distinct(find_topics(cause))
        if _is_outcome(mention) or opening and min(mention.words) - max(opening) in (1, 2)
    ]
    if inside and find_event(rest := cause.without(inside[0].words)):
        cause, asked = rest, [*asked, inside[0]]
    elif (tail := _effect_tail(cause)) and find_event(rest := cause.without(tail)):
        cause, asked = rest, [*asked, *find_topics(cause.only(tail))]
    return cause, next((mention.key for mention in asked), None)


def _effect_tail(message: Message) -> set[int]:
    """The words after the last number, where they name what is affected: "… by 10% do to cash"."""
    after = max((n + 1 for n, word in enumerate(message.words) if word == "#"), default=len(message.words))
    start = message.only(range(after, len(message.words))).covers(lexicon().pattern("AFFECTS"))
    return set(range(min(start), len(message.words))) if start else set()


def split_goal(message: Message, clauses: list[set[int]], number: Number | None) -> tuple[str | None, str | None]:
    """The figure that is to reach the number, and the event that is to get it there."""
    end = len(message.words)
    place = max((n for n, word in enumerate(message.words) if word == "#"), default=end)

    def remoteness(mention: Mention) -> tuple[bool, bool, bool, int]:
        is_amount = catalogue()[mention.key].unit == "amount"
        misfits = number is not None and is_amount != (number.kind == "amount")
        elsewhere = not any(place in clause and mention.words & clause for clause in clauses)
        return misfits, elsewhere, not mention.is_plain, min(abs(place - n) for n in mention.words)

    own_clause = {n for clause in clauses if place in clause for n in clause}
    near = find_topics(message.only(own_clause.intersection(range(place - 4, place + 4))))[:1]
    everywhere = distinct(find_topics(message))
    named = [mention for mention in everywhere if mention.is_plain]
    target = min([*named, *near, *everywhere], key=remoteness, default=None)
    if target is None:
        return None, find_event(message)
    rest = message.without(target.words)
    return target.key, find_event(rest) or (None if target.is_plain else find_event(message))


def direction(message: Message) -> int | None:
    up, down = (message.covers(lexicon().pattern(concept)) for concept in ("UP", "DOWN"))
    return -1 if down and (not up or min(down) <= min(up) or has(message, "dolu/down")) else 1 if up else None


def separate_events(message: Message, numbers: list[Number]) -> list[EventRequest]:
    """One request for each clause that has an event and a size of its own."""
    clauses = [Message(text.split(), message.flags) for text in re.split(r" (?:a|and|plus) ", message.text)]
    remaining, requests = list(numbers), []
    for clause in clauses:
        count = clause.words.count("#")
        own, remaining = remaining[:count], remaining[count:]
        if own and (event := find_event(clause)) and ((request := sized(event, clause, own)).amount or request.share):
            requests.append(request)
    return requests


def purchase(request: EventRequest, message: Message) -> list[EventRequest]:
    """What a loan is to be spent on, if the message says."""
    buys = "koup*/porid*/buy*/na stroj*/na halu/na investic*/nov* stroj*/nov* hal*/new machine*"
    return [EventRequest("buy_asset", request.amount)] * (request.event.startswith("take_") and has(message, buys))


def sized(event: str, message: Message, numbers: list[Number], before: EventRequest | None = None) -> EventRequest:
    """`before` is the request that a follow-up such as "a o 15?" varies."""
    is_same = before is not None and before.event == event
    request = EventRequest(event, rate=before.rate, years=before.years) if before and is_same else EventRequest(event)
    is_a_part_of_that = before and before.amount and has(message, _PART_OF_THAT) and not direction(message)
    factor = None
    for number in (like(number, before) for number in numbers):
        if number.kind in ("years", "months"):
            request.years = abs(number.value) / (12 if number.kind == "months" else 1)
        elif number.kind == "times" or number.kind == "share" and is_a_part_of_that:
            factor = number.value
        elif number.kind == "share" and event.startswith("take_"):
            request.rate = number.value
        elif number.kind == "share" and (request.amount or 0) < 1:  # a few crowns are the price of one piece
            request.amount, request.share = None, abs(number.value)
        elif number.kind == "amount" and request.share is None:
            request.amount = abs(number.value)
    way = -1 if any(number.value < 0 for number in numbers) else direction(message)
    if request.amount is None and request.share is None:
        is_brief = before is None or len(message.words) <= 6
        if event in _CAN_TAKE_ALL and is_brief and has(message, _ALL):
            request.share = 1.0
        elif before:
            scale = factor or 1
            request.amount, request.share = (
                before.amount and before.amount * scale,
                before.share and before.share * scale,
            )
            request.to_level = before.to_level
        elif factor and event.endswith("_change"):
            request.share = 1 - 1 / factor if way == -1 else factor - 1
    if event.endswith("_change"):
        request.sign = way or (before.sign if before else 0)
    elif event in ("sell_stock", "collect_receivables") and way == 1 and not has(message, _FREES_MONEY):
        request.sign = -1
    if event.endswith("_change") or event in ("sell_stock", "collect_receivables"):
        level = re.search(r"\b(?:na|to)(?: polovi\w+| half)? #( \w+)?|(?<!\bo )# (dnesni|soucasn)", message.text)
        # "Citlivost na 5% pokles" names no level.
        is_a_change = level and level[1] and direction(Message([level[1].strip()], set()))
        request.to_level |= bool(level) and not is_a_change and all(number.value >= 0 for number in numbers)
    return request


def like(number: Number, before: EventRequest | None) -> Number:
    """A bare number in the unit of the size before it: "radši 8" after "5 mil."."""
    if number.kind != "bare" or not number.value:
        return number
    if abs(number.value) >= SMALLEST_BARE_AMOUNT:
        return Number(number.value / 1000, "amount")
    if before and before.share:
        return Number(number.value / 100, "share")
    if before and (amount := before.amount):
        return Number(
            min((number.value * unit for unit in (1, 1e3, 1e6)), key=lambda size: abs(log(abs(size / amount)))),
            "amount",
        )
    return number
