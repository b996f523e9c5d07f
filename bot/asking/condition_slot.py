"""The slot of a question across companies: a limit, a direction, an order, a finding, or a question to put to each."""

import re
from dataclasses import replace

from bot.asking.guesses import guesses
from bot.asking.kind import AboutCompany, Heard, Slot
from bot.asking.registry import kinds
from bot.asking.understand import SURE, read_as, understand
from bot.intent import Intent
from bot.language.figures import figure_apart_from, listed_figures
from bot.language.parsing import Parsed, parse
from bot.language.stated import RESULTS, numbers_for, with_value
from bot.language.subjects import direction
from bot.language.words import ordinary_words, stem, words_in
from bot.turn import Turn
from engine.text import fold

_WHO = "EVERYONE/FIRMS/kdo/komu/koho/kteri/kterym/kteri/who/whose/klient*/client*/z odberatel*/ze zakazn*/z dodavatel*"
# Words that ask about the chat's companies, unless they are about one company's own partners or people.
_ONE_COMPANYS = (
    "nam/mi/nas/nasi*/jim/jich/tam/firmu/firme/podnik/us/me/our/the company/the business/jednatel*/kdo vlastni"
)
_AMONG = tuple(
    f"{words} + !{_ONE_COMPANYS}"
    for words in (
        "kdo/koho/komu/who/whom/whose",
        "nekdo/nekoho/nekomu/anyone/anybody + !kdyz/kdyby*/if",
        "kter*/nekter*/zadn*/which/any/each + z nich/of them/of these/FIRMS/klient*/client*",
        "vsech*/vsichni/kazd*/all/every + FIRMS/klient*/client*/dohromady/of them",
        "moji klienti/mych klientu/my clients/which ones/top _",
        "u vsech/za vsechny/for everyone/across all",
    )
) + ("ke kazde firme/o kazde firme/u kazde firmy/each company/every company",)
_RISKY = "nejhur/nejhors*/nejrizik*/rizik*/ohrozen*/worst/riskiest/risky/at risk/FAILURE/snizit limit/problem*/pozor*"
_ONE_LINE_MENUS = ("money", "duties")  # the first line of their answers decides
_ORDERS = {
    "lowest": "dochaz*/nejniz*/nejmens*/nejmin/nejmene/vzestupn*/lowest/smallest/least",
    "worst": "nejhor*/nejhur/nejslab*/worst",
}


def across_companies(intent: Intent, text: str, latest_year: int) -> Intent:
    """The reading of a message in a chat of several companies: "who" must not be answered for the active one alone."""
    likeliest = intent.readings[0] if intent.readings else intent
    kind = kinds()[likeliest.kind]
    is_for_one = isinstance(kind.answer, AboutCompany)
    if not (is_for_one or intent.kind in ("unknown", "unsure")):
        return intent
    if not (parsed := parse(text, latest_year)).has(*_AMONG):
        return intent
    if kind.name == "summary":
        return Intent("companies")
    if is_for_one and kind.topic in ("", "hint"):
        is_brief = kind.menu in _ONE_LINE_MENUS or likeliest is intent and not kind.years
        return Intent("compare_companies", slots={"each": likeliest.to_json()}) if is_brief else intent
    read = read_as("compare_companies", parsed)
    return replace(read, slots={**read.slots, "otherwise": intent.to_json()})


def _question_for_each(parsed: Parsed) -> Intent | None:
    """What is left of "kdo z klientů musí mít audit", if that is a question that any company can answer as it stands."""
    who = {parsed.message.words[place] for place in parsed.message.covers(_WHO) or ()}
    text = re.sub(r"[^\W\d]+", lambda word: "" if fold(word[0]) in who else word[0], parsed.text).strip(" ?") + "?"
    ranked = guesses(parse(text, parsed.latest_year), None) if who else []
    best = next(iter(ranked), None)
    if (
        best is None
        or best.chance < SURE
        or best.kind.menu not in _ONE_LINE_MENUS
        or best.kind.topic
        or parsed.has("nej*/most/least")
        or parsed.has("UP/DOWN/pod _/nad _/below _/above _/under _/over _")
        and figure_apart_from(parsed, _WHO)
    ):
        return None
    question = understand(text, parsed.latest_year)
    return question if question.kind == best.kind.name and isinstance(best.kind.answer, AboutCompany) else None


def _read_condition(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    if question := _question_for_each(parsed):
        return replace(intent, topic=None, slots={"each": question.to_json()})
    if "each" in intent.slots and parsed.numbers and not parsed.mentions:  # "a 5 milionů?"
        varied = understand(parsed.text, parsed.latest_year, Intent.from_json(intent.slots["each"]))
        if varied.kind == intent.slots["each"]["kind"]:
            return replace(intent, slots={"each": varied.to_json()})
    if listed := [mention.key for mention in listed_figures(parsed)]:
        return replace(intent, topic=listed[0], also=listed[1:], value=None, slots={})
    topic = figure_apart_from(parsed, _WHO) or (
        intent.topic if heard.before or not parsed.has("CUSTOMERS/SUPPLIERS") else None
    )
    topic = topic or ("total_sales" if parsed.has("rost*/vyrost*/poros*/grew/grow*/grown") else None)
    intent = replace(intent, topic=None if parsed.has(_RISKY) and not parsed.mentions else topic, value=None, slots={})
    intent.slots["words"] = [stem(word) for word in parsed.message.without(parsed.message.covers(_WHO) or set()).words]
    if not intent.topic:
        return intent
    side = parsed.first_of(
        {"below": "pod/below/under/mene nez/min nez/less than", "above": "nad/pres/above/over/vic* nez/more than"}
    )
    if side and parsed.any_numbers and (stated := with_value(intent, numbers_for(intent, parsed)[0])).value is not None:
        return replace(stated, slots={"side": side})
    if parsed.has("dohromady/soucet/v souctu/secti*/together/combined/in total/the total/sum"):
        return replace(intent, slots={"sum": True})
    if parsed.has("ZERO/v minusu") or intent.topic in RESULTS and parsed.has("LOSS/v zisku/ziskov*/profitable + !nej*"):
        is_positive = parsed.has("kladn*/positive/v zisku/ziskov*/profitable")
        return replace(intent, value=0.0, slots={"side": "above" if is_positive else "below"})
    order = parsed.first_of(_ORDERS)
    way = (
        0
        if parsed.has("nej*/highest/lowest/most/serad*/rank/sort")
        else direction(
            parsed.message.without({n for own in parsed.mentions if own.key == intent.topic for n in own.words})
        )
    )
    by = heard.take("share") if way else None
    return replace(intent, slots={**intent.slots, "way": way, "order": order, **({"by": by.value} if by else {})})


def _settle_finding(turn: Turn, intent: Intent) -> None:
    """The message's words are matched with the titles of findings here, where the rule base is at hand, and not kept."""
    words = set(intent.slots.pop("words", ()))
    matches: dict[str, tuple[int, float]] = {}
    for rule in turn.library.reasoner.base.rules.values():
        for title in (rule.title.plain(language) for language in ("cs", "en") if rule.severity and rule.title):
            own = {stem(word) for word in words_in(fold(title)) if word not in ordinary_words()}
            if own and len(own & words) >= max(min(2, len(own)), len(own) * 0.6):
                matches[rule.id] = max(matches.get(rule.id, (0, 0.0)), (len(own & words), len(own & words) / len(own)))
    best = max(matches, key=matches.__getitem__, default=None)
    if best and (not intent.topic and not intent.slots.get("way") or matches[best][0] > 2):
        intent.slots, intent.topic = {"finding": best}, None


CONDITION = Slot("condition", _read_condition, _settle_finding)
