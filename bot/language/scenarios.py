"""The changes that a what-if names. Each is a subject, a direction, a size and a period; what is not said stays open."""

import re
from dataclasses import replace

from bot.intent import EventRequest
from bot.language.parsing import Parsed
from bot.language.patterns import Message
from bot.language.quantities import Number, like
from bot.language.subjects import (
    direction,
    is_outside_the_company,
    names_a_subject,
    narrowing_word,
    strange_words,
    subject_of,
)

MONTHLY_WAGES_BELOW, YEARLY_WAGES_ABOVE = 200, 300  # thousands a person; between them it could be either
LARGEST_RATE = 0.2  # a larger percentage is a change of the interest bill, not a rate
BY_COMPANY = ("rent", "supplier_prices")
LOANS = ("take_loan", "take_short_loan", "buy_asset_on_loan", "lease")
WHOLE_BY_DEFAULT = ("capitalise_owner_loan", "forgive_owner_loan", "repay_owner_loan")
_SIZES = ("amount", "share", "days")
_LEVEL = re.compile(
    r"\b(?:na|to|at|(?:obsazenost|occupancy) (?:bude |is )?(?:jen|pouze|only|bude|is))(?: polovi\w+| half)? #( \w+)?"
    r"|(?<!\bo )# (dnesni|soucasn)"
)
_IS_SO = "mame/mam/ma/maji/dela/delaji/delal*/je/jsou/byl*/tvori/cini/have/has/is/are/was/were/makes up/accounts for"
_NEW_MONEY = ("add_capital", "pay_dividend", "buy_asset", *LOANS)
_STOPS = "prestan*/prestal*/uz ne*/nebud*/stop*/no longer/halve*"
_BALANCES = ("sell_stock", "collect_receivables")
_ALL = "vsech*/vseck*/cely/cele/celou/celeho/vesker*/uplne/all/entire/whole"
ADDS = (
    "k tomu/navic jeste/a navic/zaroven/soucasne/a do toho/do toho jeste/jeste k/pritom/a jeste/"
    "plus/on top/as well/also/in addition/at the same time"
)
_PART_OF_THAT = "polovi*/pulk*/half/z toho/of that/of it"
_FREES_MONEY = "vyber*/vybr*/vymo*/vymuz*/inkas*/zinkas*/prod*/vyprod*/odprod*/rozprod*/collect*/sell/sold/chase*/PAY"
_SOONER = "driv*/rychlej*/zrychl*/zkrat*/zkrac*/kratsi/sooner/earlier/faster/quicker/shorten*"
_LATER = "pozdej*/pomalej*/prodlouz*/protah*/dele/dyl/delsi/zpozd*/later/slower/longer/extend*/delay*/stretch*"
_A_WHILE = (
    "black friday/vanoc*/vikend*/na mesic/na tyden/v lete/v zime/pres leto/pres zimu/vyprodej*/akci/akce/na _ mesic*/"
    "na _ dn*/na _ tydn*/christmas/weekend*/for a month/for a week/for _ month*/for _ week*/in summer"
)
_PART_OF_A_ROW = (
    "naft*/benzin*/pohonn*/phm/diesel/petrol/fuel/elektrin*/electricity/plyn*/teplo/tepla/energi*/energy/surovin*/potravin*/"
    "ocel*/drev*/mouk*/maso/masa/steel/timber/marketing*/reklam*/advertis*/subk*/subdodav*/subcontract*/mytn*/myto/udrzb*/"
    "maintenance/pojistk*/poradens*/najem/najmu/najmy/najemne*/cinz*/rent/rents/PERSON + !lidem/lidi/zamestnanc*/people/staff/employees"
)


def is_signed(event: str) -> bool:
    return event.endswith("_change") or event in BY_COMPANY or not event


def is_recurring(event: str) -> bool:
    return is_signed(event) and not event.endswith(("_days_change", "_rate_change"))


def requests_in(parsed: Parsed, earlier: list[EventRequest]) -> list[EventRequest]:
    """`earlier` is the scenario that a follow-up varies, or adds to."""
    clauses = _sized_clauses(parsed)
    if len(clauses) > 1:
        found = [sized(_new(parsed, words, _text(words)), parsed, words) for words in clauses]
        return [*earlier, *found] if parsed.has(ADDS) else found
    words = _cause(parsed, clauses[0] if clauses else None)
    names_another = subject_of(words, parsed.repaired_text) or strange_words(words) and direction(words)
    if earlier and not names_another:
        return [*earlier[:-1], sized(earlier[-1], parsed, parsed.message)]
    request = _new(parsed, words, parsed.repaired_text)
    if earlier and parsed.has(ADDS):
        return [*earlier, sized(request, parsed, words)]
    if earlier and (
        request.event == earlier[-1].event or not parsed.any_numbers and request.event not in WHOLE_BY_DEFAULT
    ):
        last = earlier[-1]  # "a mzdy?" is the same change of another thing
        is_alike = request.event == last.event or is_recurring(request.event) == is_recurring(last.event)
        request = replace(last, event=request.event, said=request.said) if is_alike else request
    request = sized(request, parsed, words)
    buys = "BUY/na stroj*/na halu/nov* stroj*/nov* hal*/new machine*"
    spent = request.event.startswith("take_") and request.amount and parsed.has(buys)
    repaid = request.event == "sell_asset" and request.amount and parsed.has("REPAY + LOAN/DEBT")
    then = "buy_asset" if spent else "repay_loan" if repaid else ""
    return [request, EventRequest(then, request.amount)] if then else [request]


def _text(message: Message) -> str:
    return " ".join(word for word in message.words if word != "-").replace("#", "5")


def _sized_clauses(parsed: Parsed) -> list[Message]:
    """The clauses that each have a size and a subject. Those that only give background are left out."""
    words, found = parsed.message.words, []
    sizes = {place for place, own in zip(parsed.number_places, parsed.numbers, strict=True) if own.kind in _SIZES}
    for clause in parsed.clauses:
        joints = [n for n in sorted(clause) if words[n] in ("a", "and", "ale", "but", "plus", "zatimco", "while")]
        for start, end in zip([min(clause), *joints], [*joints, max(clause) + 1], strict=True):
            own = parsed.message.only(range(start, end))
            if sizes & set(range(start, end)) and (names_a_subject(own) or strange_words(own) and direction(own)):
                found.append(own)
    happening = [own for own in found if direction(own) or not own.has(_IS_SO)]
    parts_of_a_deal = [own for own in happening if own.has("LOAN/BUY/INTEREST/EQUIPMENT") and not direction(own)]
    return [] if len(parts_of_a_deal) == len(happening) > 1 else happening or found[:1]


def _cause(parsed: Parsed, sized_clause: Message | None) -> Message:
    """What happens, without the clause that asks what it does to some figure."""
    effect = {
        n
        for clause in parsed.clauses
        if parsed.message.only(clause).has("ASKING + !_ + !kdyz/kdyby*/if")
        for n in clause
    }
    rest = parsed.message.without(effect)
    if sized_clause and not sized_clause.has("LOAN/BUY/EQUIPMENT") and direction(sized_clause):
        return sized_clause
    return rest if names_a_subject(rest) else parsed.message


def _beside_the_verb(words: Message) -> list[int]:
    """The strange words that stand next to the one that gives the direction: those are what goes up or down."""
    verbs = words.covers("UP/DOWN/PRICES") or ()
    return [n for n in strange_words(words) if any(abs(n - verb) <= 2 for verb in verbs)]


def _new(parsed: Parsed, words: Message, text: str) -> EventRequest:
    event = subject_of(words, text)
    if event in ("hire", "lease") and not words.has("_") and not parsed.count_of("PERSON") and parsed.numbers:
        event = ""
    if event == "hire" and any(number.kind == "share" for number in parsed.numbers):
        event = "wage_change"
    if event in _NEW_MONEY and parsed.has(_STOPS):  # "investoři přestanou dávat" brings no money in
        event = ""
    if event == "refinance" and [number.kind for number in parsed.numbers] == ["share"] and words.has("na _/at _/to _"):
        event = "interest_rate_change"
    named = sorted(words.covers(_PART_OF_A_ROW) or ()) if event else _beside_the_verb(words)
    said = words.words[named[0]] if named and is_recurring(event) else ""
    narrowed = narrowing_word(words, {"cost_change": "COSTS", "sales_change": "SALES"}.get(event, "-x"))
    return EventRequest(event, sign=0 if is_signed(event) else 1, said=parsed.as_typed(narrowed or said))


def _numbers(parsed: Parsed, words: Message, request: EventRequest) -> list[Number]:
    """Those of this clause, without the background's, but for the terms of a loan."""
    own = [n for n, place in enumerate(parsed.number_places) if words.words[place] == "#"] or range(len(parsed.numbers))
    asked = [n for n in own if parsed.asked_numbers[n] or request.event in LOANS and parsed.numbers[n].kind != "amount"]
    has_a_size = any(parsed.numbers[n].kind in _SIZES for n in asked)
    numbers = [parsed.numbers[n] for n in (asked if has_a_size else own)]
    if any(number.kind in _SIZES for number in numbers):
        return [number for number in numbers if number.kind != "bare"]
    return numbers or (parsed.likely_numbers if request.amount or request.share or request.days else [])


def _shared_direction(parsed: Parsed) -> int:
    """That of "mzdy vzrostou o 5 % a nájem o 3 %", where the whole message goes only one way."""
    ways = {direction(parsed.message.only(clause)) for clause in parsed.clauses} - {0}
    return 0 if len(ways) != 1 or len(parsed.numbers) > 1 and parsed.has("UP + DOWN") else ways.pop()


def sized(request: EventRequest, parsed: Parsed, words: Message) -> EventRequest:
    """The request with the size, direction and period that these words give. What they do not give is kept."""
    numbers, event = _numbers(parsed, words, request), request.event
    way = -1 if any(number.value < 0 for number in numbers) else direction(words) or _shared_direction(parsed)
    level = _LEVEL.search(words.text)
    # "Citlivost na 5% pokles" names no level.
    to_level = bool(level) and not (level and level[1] and direction(Message([level[1].strip()])))
    to_level = to_level and not any(number.value < 0 for number in numbers) and not re.search(r"\b(o|by) #", words.text)
    if event.endswith("_days_change"):
        return _in_days(request, words, numbers, way)
    if event == "interest_rate_change":
        return _in_points(request, words, numbers, way)
    if event == "hire":
        return _per_person(request, parsed, numbers)
    moved = next((own for own in map(like, numbers) if own.start and own.kind != "share"), None)
    if moved and is_recurring(event) and not any(own.kind == "share" for own in numbers):
        return _from_one_to_another(request, parsed, moved)
    new = _amount_or_share(request, words, numbers, way)
    is_resized = (new.amount, new.share) != (request.amount, request.share)
    if is_signed(event):  # a weaker crown may raise a cost or a revenue, so its direction says nothing
        new.sign = request.sign if not event and is_outside_the_company(words) else way or request.sign
    elif event in _BALANCES and way == 1 and not words.has(_FREES_MONEY):
        new.sign = -1
    if is_resized and (is_signed(event) or event in _BALANCES):
        new.to_level = to_level
    if event == "take_loan" and (new.years or 1) < 1:
        new.event = "take_short_loan"
    if is_resized and is_recurring(event):
        _settle_period(new, request, parsed)
    return new


def _from_one_to_another(request: EventRequest, parsed: Parsed, moved: Number) -> EventRequest:
    """A price, a wage or a whole row moves by that share. A bill within a row moves by the difference."""
    assert moved.start
    change = moved.value - moved.start
    new = replace(request, amount=None, share=abs(change / moved.start), sign=1 if change > 0 else -1, to_level=False)
    new.monthly, new.unclear = False, ""
    is_a_row = request.event in ("price_change", "wage_change") or request.event == "sales_change" and not request.said
    if moved.kind == "amount" and moved.start >= 1 and not is_a_row:
        share, new.share, new.amount = new.share, None, abs(change)
        _settle_period(new, request, parsed)
        new.share = share if request.event == "rent" else None  # which of the two holds depends on who pays it
    return new


def _amount_or_share(request: EventRequest, words: Message, numbers: list[Number], way: int) -> EventRequest:
    new, factor, is_given = replace(request), None, False
    earlier = request.amount and request.amount / (12 if request.monthly else 1)
    is_a_part_of_that = request.amount and words.has(_PART_OF_THAT) and not direction(words)
    for number in (like(number, earlier, request.share) for number in numbers):
        if number.kind in ("years", "months") and not is_recurring(request.event):
            new.years = abs(number.value) / (12 if number.kind == "months" else 1)
        elif number.kind == "times" or number.kind == "share" and is_a_part_of_that:
            factor = number.value
        elif number.kind == "share" and request.event in LOANS:
            new.rate = number.value
        elif number.kind == "share" and not (
            is_given and (new.share or (new.amount or 0) >= 1)
        ):  # a few crowns are a unit price
            new.amount, new.share, new.unclear, is_given = None, abs(number.value), "", True
        elif number.kind in ("amount", "bare") and not is_given:
            new.amount, new.share, is_given = abs(number.value), None, True
            new.unclear = "unit" if number.kind == "bare" else ""
    if is_given:
        return new
    if not is_signed(request.event) and words.has(_ALL) and request.event not in LOANS and len(numbers) == 0:
        return replace(new, amount=None, share=1.0) if not request.amount or len(words.words) <= 6 else new
    if factor and (request.amount or request.share):
        return replace(new, amount=earlier and earlier * factor, share=request.share and request.share * factor)
    return (
        replace(new, share=1 - 1 / factor if way == -1 else factor - 1) if factor and is_signed(request.event) else new
    )


def _settle_period(new: EventRequest, earlier: EventRequest, parsed: Parsed) -> None:
    """An amount is stored for a whole year."""
    if new.share:
        new.monthly = False
        new.unclear = "part" if new.event in ("price_change", "sales_change") and parsed.has(_A_WHILE) else ""
    elif new.amount and not new.unclear:
        new.monthly = parsed.has("PER_MONTH") or earlier.monthly and not parsed.has("PER_YEAR")
        new.amount *= 12 if new.monthly else 52 if parsed.has("tydne/weekly/a week/per week") else 1
        if new.amount < 1 or parsed.has(
            "PER_DAY/kazdemu/na hlavu/na cloveka/na osobu/each/per head/na hodinu/za hodinu/za litr/na litr/za kus/an hour"
        ):
            new.amount, new.unclear = None, "total"
        elif not (new.monthly or earlier.amount or parsed.has("PER_YEAR/tydne/weekly")):
            new.unclear = "period"


def _in_days(request: EventRequest, words: Message, numbers: list[Number], way: int) -> EventRequest:
    spans = [
        abs(own.value) * (30 if own.kind == "months" else 1)
        for own in numbers
        if own.kind in ("days", "months", "bare")
    ]
    days = spans[-1] if spans else 30 if words.has("o mesic/a month") else 7 if words.has("o tyden/a week") else None
    sign = -1 if words.has(_SOONER) else 1 if words.has(_LATER) else way or request.sign
    if days is None:
        return replace(request, sign=sign)
    if words.has("misto _/instead of _") and len(spans) > 1 and not words.has("misto _ ~ _"):
        days = spans[0]
    is_a_level = not words.has("o _/by _/o mesic/o tyden") and (
        words.has("na _/za _/do _/po _/to _/in _/within _") or not sign
    )
    return replace(request, days=days, sign=sign or 1 if is_a_level else sign, to_level=is_a_level)


def _in_points(request: EventRequest, words: Message, numbers: list[Number], way: int) -> EventRequest:
    rates = [abs(own.value) * (0.01 if own.kind == "bare" else 1) for own in numbers if own.kind in ("share", "bare")]
    if not rates:
        amount = next((abs(own.value) for own in numbers if own.kind == "amount"), None)
        return replace(
            request, event="cost_change" if amount else request.event, amount=amount, sign=way or request.sign
        )
    if rates[-1] > LARGEST_RATE:
        return replace(request, rate=None, share=rates[-1], to_level=False, sign=way or request.sign)
    is_a_level = not words.has("o _/by _") and (
        words.has("na _/to _/bude _/budou _/je _/be _/is _") or not way and (request.to_level or not request.rate)
    )
    return replace(
        request, rate=rates[-1], share=None, to_level=is_a_level, sign=way or request.sign or int(is_a_level)
    )


def _per_person(request: EventRequest, parsed: Parsed, numbers: list[Number]) -> EventRequest:
    count = parsed.count_of("PERSON") or request.count or 1
    earlier = request.amount and request.amount / (request.count or 1) / (12 if request.monthly else 1)
    wages = [
        own
        for own in (like(number, earlier) for number in numbers if number.value != count or number.kind != "bare")
        if own.kind == "amount"
    ]
    sign = -1 if parsed.has("propust*/vyhod*/lay off/fire/sack/let go") else request.sign
    wage = (
        abs(wages[0].value) / (count if parsed.has("celkem/dohromady/in total/altogether") else 1) if wages else earlier
    )
    if not wage:
        return replace(request, count=count, sign=sign)
    is_said = parsed.has("PER_MONTH/PER_YEAR")
    monthly = parsed.has("PER_MONTH") if is_said else wage < MONTHLY_WAGES_BELOW
    unclear = "period" if not is_said and MONTHLY_WAGES_BELOW <= wage <= YEARLY_WAGES_ABOVE else ""
    return replace(
        request, count=count, sign=sign, amount=wage * count * (12 if monthly else 1), monthly=monthly, unclear=unclear
    )
