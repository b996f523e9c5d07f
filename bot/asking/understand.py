"""A message, and what was asked before it, to an intent. Where no reading is likely enough, several are offered."""

import re
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass, replace

from bot.asking.kind import Heard, Kind
from bot.asking.registry import kind_classifier, kinds, replacements
from bot.asking.scenario_slot import SCENARIO
from bot.intent import Intent
from bot.language.classifier import Chances, chances
from bot.language.figures import EARLIER, NONE, family_of, figure_chances, is_learned, is_plainly_named, listed_figures
from bot.language.names import blended
from bot.language.parsing import Parsed, parse
from bot.language.scenarios import ADDS
from bot.language.years import names_a_calendar_year, periods_meant
from engine.indicators.catalogue import fact_keys

# Chosen on the tuning questions. A reading that is less than sure is still taken if it has no real rival.
SURE, UNRIVALLED, RIVAL = 0.6, 0.4, 0.12
GOES_ON = 3  # how many times likelier the earlier kind is after "a …"
CUE = 0.6  # what a kind's cue adds to its margin
WORTH_OFFERING = 0.08
AGAIN = "again"  # the label of a follow-up that only varies the question before it
_OVER_TIME = ("chart", "best", "worst", "advice", "forecast")  # one year of the question before does not limit them
LONGEST_REPLY = 6  # words
_ONLY_NUMBERS = re.compile(
    r"(?:(?:#|a|o|na|za|pod|nad|dn[iuy]|let|roky|krat|and|by|to|for|on|at|below|above|days|years)(?: |$))+"
)
_NEXT_QUESTION = re.compile(
    r"(?<=\?)\s+|,?\s+(?=(?:a|and)\s+(?:taky\s+|také\s+|also\s+)?(?:kolik|jak\w{0,2}|co|pro[cč]|kdy|kde|how|what|why|when)\b)",
    re.IGNORECASE,
)


@dataclass
class _Guess:
    kind: Kind
    topic: str | None
    chance: float
    continues: bool  # it varies the question before
    inherits: bool  # its topic is that question's


def understand(text: str, latest_year: int, before: Intent | None = None, this_year: int | None = None) -> Intent:
    """Years such as "loni" count back from the latest statements, unless those are from just before `this_year`."""
    parsed = parse(text, latest_year)
    before = before.readings[0] if before and before.readings else before  # an offer that was not taken up
    before = before if before and before.kind in kinds() else None
    if not parsed.message.words:
        return Intent("unknown")
    if before and before.awaits and (completed := _as_a_reply(parsed, before)):
        return completed
    guesses = _guesses(parsed, before)
    if _is_clear(guesses):
        return _reading(guesses[0], parsed, before, this_year)
    likely = [guess for guess in guesses if guess.chance >= WORTH_OFFERING]
    readings: list[Intent] = []
    for intent in (_reading(guess, parsed, before, this_year) for guess in likely):
        readings += [reading for reading in intent.readings or [intent] if reading not in readings]
    return Intent("unsure", readings=readings) if readings else Intent("unknown")


def separate_questions(text: str, latest_year: int) -> list[str]:
    """The parts of a message that asks two or three different things, each plainly; or else the whole."""
    parts = [part for part in _NEXT_QUESTION.split(text) if part.strip()]
    if not 1 < len(parts) <= 3 or len(parts[0].split()) < 2:
        return [text]
    firsts = [next(iter(_guesses(parse(part, latest_year), None)), None) for part in parts]
    if not all(
        guess and guess.chance >= SURE and guess.kind.name not in ("unknown", "start", "thanks") for guess in firsts
    ):
        return [text]
    asked = {(guess.kind.name, guess.topic) for guess in firsts if guess}
    # "Co když tržby klesnou? Jaký bude zisk?" is one question.
    return parts if len(asked) > 1 and not {"what_if", "goal"} & {kind for kind, _ in asked} else [text]


def warm_up() -> None:
    """Loads the kinds and the classifiers, and fits those if this is their first use."""
    understand("co když zdražíme o 5 %", 2000)


def _is_clear(guesses: list[_Guess]) -> bool:
    first, second, *_ = [*(guess.chance for guess in guesses), 0, 0]
    return first >= SURE or first >= UNRIVALLED and second < RIVAL


def _as_a_reply(parsed: Parsed, before: Intent) -> Intent | None:
    """The question that was waiting, if the message gives what the bot asked for."""
    is_brief = len(parsed.message.words) <= LONGEST_REPLY and not parsed.has("ASKING")
    if not is_brief and next(iter(_kind_chances(parsed))) != AGAIN:
        return None
    slot = next((slot for slot in kinds()[before.kind].slots if slot.name == before.awaits), None)
    waiting = replace(before, awaits="")
    if slot is None or slot.read(deepcopy(waiting), Heard(parsed, before)) == waiting:
        return None
    return _filled(kinds()[before.kind], deepcopy(waiting), Heard(parsed, before))


def _without_its_name(parsed: Parsed) -> Parsed:
    """The words of a name ask for nothing: "rozdíl" in "oceňovací rozdíl" is no comparison. A plain name stands in."""
    best, words = next(iter(parsed.mentions), None), parsed.message.words
    if best is None or not is_plainly_named(parsed, best) or len(words) - len(best.words) > 4:
        return parsed
    is_a_fact = best.key in fact_keys() and bool(parsed.numbers) and not parsed.is_question
    if not (is_a_fact or not parsed.numbers and (best.is_exact and len(best.words) > 1 or not is_learned(best.key))):
        return parsed
    plain = [
        *words[: min(best.words)],
        "zavazky po splatnosti" if is_a_fact else "zasoby",
        *words[max(best.words) + 1 :],
    ]
    return parse(" ".join(plain).replace("#", "5 tis") + "?" * ("?" in parsed.text), parsed.latest_year)


def _kind_chances(parsed: Parsed) -> Chances:
    words = parsed.message.words
    if _ONLY_NUMBERS.fullmatch(parsed.message.text) and parsed.numbers:
        return {AGAIN: 1.0}
    name = parsed.mentions[0].words if parsed.mentions and parsed.mentions[0].is_exact else set()
    if name and len(parsed.periods) <= 1 and all(word.isdigit() or n in name for n, word in enumerate(words)):
        return {"value": 1.0}
    plain = _without_its_name(parsed)
    margins = kind_classifier().margins(plain.repaired_text)
    if (
        plain is not parsed
        and is_learned(parsed.mentions[0].key)
        and len(parsed.mentions[0].words) <= 2
        and not parsed.numbers
    ):
        as_typed = kind_classifier().margins(parsed.repaired_text)  # a short name that it knows tells it something too
        margins = {name: (margin + as_typed[name]) / 2 for name, margin in margins.items()}
    margins = {name: margin for name, margin in margins.items() if _is_possible(name, parsed)}
    for kind in kinds().values():
        if kind.name in margins and plain.has(*kind.cues):
            margins[kind.name] = max(margins[kind.name], 0) + CUE
    return chances(margins)


def _is_possible(name: str, parsed: Parsed) -> bool:
    kind = kinds().get(name)
    return name == AGAIN if kind is None else not kind.needs or parsed.has(kind.needs)


def _guesses(parsed: Parsed, before: Intent | None) -> list[_Guess]:
    """Likeliest first. The earlier question counts only as far as the message itself refers to it."""
    likely, figures = Counter(_kind_chances(parsed)), figure_chances(parsed)
    again = likely.pop(AGAIN, 0.0)
    names_a_figure = next(iter(figures)) not in (NONE, EARLIER) and bool(parsed.mentions or not parsed.any_numbers)
    varied = kinds()[before.kind] if before else None
    is_linked = parsed.goes_on or parsed.has("SAME") or bool(parsed.any_numbers)
    if varied and varied.name in ("definition", "appraisal") and (parsed.periods or parsed.has("OURS")):
        likely["value"] += again  # type: ignore[assignment]
    elif varied and (varied.topic and is_linked if names_a_figure else varied.topic or varied.slots or varied.years):
        likely[varied.name] += again  # type: ignore[assignment]
    else:
        likely["value" if names_a_figure else "unknown"] += again  # type: ignore[assignment]
    if varied and varied.name != "value" and parsed.goes_on:
        likely[varied.name] *= GOES_ON
    if (
        varied and any(slot.name == SCENARIO.name for slot in varied.slots) and parsed.has(ADDS)
    ):  # a change on top of a plan stays in it
        likely[varied.name] += likely.pop("what_if", 0)
    if parsed.is_question:  # which must change nothing
        for name in [name for name in likely if kinds()[name].orders]:
            likely["value" if kinds()[name].topic else "unknown"] += likely.pop(name)
    found: dict[tuple[str, str | None], _Guess] = {}
    for name, weight in likely.most_common(5):
        kind_chance = weight / likely.total()
        continues = varied is kinds()[name] and (again > kind_chance / 2 or parsed.goes_on or parsed.has("SAME", ADDS))
        for topic, chance, inherits in _topics(kinds()[name], parsed, figures, before, continues):
            kind = kinds()[replacements().get(f"{name} {topic}", name)]
            guess = _Guess(kind, topic, 0.0, continues and kind is varied, inherits)
            found.setdefault((kind.name, topic if kind.topic else None), guess).chance += kind_chance * chance
    return sorted(found.values(), key=lambda guess: -guess.chance)


def _topics(
    kind: Kind, parsed: Parsed, figures: Chances, before: Intent | None, continues: bool
) -> list[tuple[str | None, float, bool]]:
    """The likeliest few, each with its chance and whether it comes from the question before."""
    if not kind.topic:
        return [(None, 1.0, False)]
    earlier = before.topic if before else None
    if (
        earlier
        and parsed.has("SAME/QUALIFIER")
        and len(parsed.message.words) <= 7
        and (blend := blended(parsed.message.words, earlier))
    ):
        return [(blend, 1.0, True)]
    if kind.name == "value" and (listed := listed_figures(parsed)):
        return [(listed[0].key, 1.0, False)]
    weights: Counter[str | None] = Counter(
        {key: chance for key, chance in figures.items() if key not in (NONE, EARLIER)}
    )  # type: ignore[misc]
    no_figure, words = figures[EARLIER] + figures[NONE], parsed.message.words
    is_linked = parsed.goes_on or parsed.has("IT") or len(words) <= 4
    refers = figures[EARLIER] > figures[NONE] * (1 if is_linked else 4) and (
        len(parsed.periods) < 2 or parsed.has("IT")
    )
    inherits = bool(earlier) and (kind.topic == "required" or continues or refers or len(words) <= 1 + parsed.goes_on)
    weights[earlier if inherits else None] += no_figure  # type: ignore[assignment]
    ranked = [(key, chance) for key, chance in weights.most_common(3) if key or kind.topic != "required"]
    if kind.topic == "hint":
        return [(next((key for key, chance in ranked if key and chance > 0.2), None), 1.0, False)]
    if ranked and ranked[0][0] and not kind.orders:
        family = family_of(ranked[0][0])
        ranked = [
            (ranked[0][0], sum(weights[key] for key in family)),
            *(pair for pair in ranked if pair[0] not in family),
        ]
    return [
        (key, chance, inherits and key == earlier and no_figure > figures.get(key or "", 0)) for key, chance in ranked
    ]


def _reading(guess: _Guess, parsed: Parsed, before: Intent | None, this_year: int | None) -> Intent:
    kind, continued = guess.kind, before if guess.continues else None
    intent = replace(deepcopy(continued), awaits="", also=[]) if continued else Intent(kind.name)
    intent.topic = guess.topic
    if kind.years:
        goes_on = guess.continues or guess.inherits or parsed.goes_on and not parsed.periods and kind.topic
        earlier = before.periods if before and goes_on else []
        earlier = [] if kind.name in _OVER_TIME and len(earlier) == 1 else earlier
        intent.periods = periods_meant(parsed, earlier, compares=kind.name == "compare")
        if kind.name == "value" and this_year == parsed.latest_year + 1 and names_a_calendar_year(parsed):
            intent.periods = [year + 1 for year in intent.periods]
    return _filled(kind, intent, Heard(parsed, continued, before))


def _filled(kind: Kind, intent: Intent, heard: Heard) -> Intent:
    """The slot that was asked for reads first. A slot may find that the message is of another kind."""
    for slot in sorted(kind.slots, key=lambda slot: slot.name != heard.asked):
        if (intent := slot.read(intent, heard)).kind != kind.name:
            break
    return intent
