"""The slot of a question across companies: a limit, a direction, an order, a finding, or a question to put to each."""

from dataclasses import replace

from bot.asking.guesses import guesses
from bot.asking.kind import AboutCompany, Heard, Slot
from bot.asking.understand import SURE, understand
from bot.intent import Intent
from bot.language.figures import figure_apart_from
from bot.language.parsing import Parsed, parse
from bot.language.stated import RESULTS, numbers_for, with_value
from bot.language.subjects import direction
from bot.language.words import ordinary_words, stem, words_in
from bot.turn import Turn
from engine.text import fold

_WHO = "EVERYONE/FIRMS/kdo/komu/koho/kteri/kterym/kteri/who/whose/klient*/client*/z odberatel*/ze zakazn*/z dodavatel*"
_RISKY = "nejhur/nejhors*/nejrizik*/rizik*/ohrozen*/worst/riskiest/risky/at risk/FAILURE/snizit limit/problem*/pozor*"
_ORDERS = {
    "lowest": "dochaz*/nejniz*/nejmens*/nejmin/nejmene/vzestupn*/lowest/smallest/least",
    "worst": "nejhor*/nejhur/nejslab*/worst",
}


def _question_for_each(parsed: Parsed) -> Intent | None:
    """What is left of "kdo z klientů musí mít audit", if that is a question that any company can answer as it stands."""
    rest = parsed.message.without(parsed.message.covers(_WHO) or set()).words
    text = " ".join(word for word in rest if word != "-") + "?"
    ranked = guesses(parse(text, parsed.latest_year), None) if rest.count("-") < len(rest) else []
    best = next(iter(ranked), None)
    if (
        best is None
        or best.chance < SURE
        or best.kind.menu not in ("money", "duties")
        or best.kind.topic
        or parsed.has("_/nej*/most/least/UP/DOWN")
    ):
        return None
    question = understand(text, parsed.latest_year)
    return question if question.kind == best.kind.name and isinstance(best.kind.answer, AboutCompany) else None


def _read_condition(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    if question := _question_for_each(parsed):
        return replace(intent, topic=None, slots={"each": question.to_json()})
    topic = figure_apart_from(parsed, _WHO) or (intent.topic if heard.before else None)
    intent = replace(intent, topic=None if parsed.has(_RISKY) and not parsed.mentions else topic, value=None, slots={})
    intent.slots["words"] = [stem(word) for word in parsed.message.without(parsed.message.covers(_WHO) or set()).words]
    if not intent.topic:
        return intent
    side = parsed.first_of(
        {"below": "pod/below/under/mene nez/min nez/less than", "above": "nad/pres/above/over/vic* nez/more than"}
    )
    if side and parsed.any_numbers and (stated := with_value(intent, numbers_for(intent, parsed)[0])).value is not None:
        return replace(stated, slots={"side": side})
    if parsed.has("ZERO") or intent.topic in RESULTS and parsed.has("LOSS/v zisku/ziskov*/profitable + !nej*"):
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
    return replace(intent, slots={**intent.slots, "way": way, "order": order})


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
