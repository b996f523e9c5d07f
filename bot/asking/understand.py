"""A message, and what was asked before it, to an intent. Where no reading is likely enough, several are offered."""

import re
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from dataclasses import replace

from bot.asking.guesses import AGAIN, Guess, guesses, kind_chances
from bot.asking.kind import Heard, Kind
from bot.asking.registry import kind_classifier, kinds
from bot.intent import Intent
from bot.language.classifier import figure_classifier
from bot.language.parsing import Parsed, parse
from bot.language.subjects import event_classifier
from bot.language.years import by_the_calendar, periods_meant, with_the_later_year

# Chosen on the tuning questions. A reading that is less than sure is still taken if it has no real rival.
SURE, UNRIVALLED, RIVAL = 0.6, 0.4, 0.12
WORTH_OFFERING = 0.08
_OVER_TIME = ("chart", "best", "worst", "advice", "forecast")  # one year of the question before does not limit them
LONGEST_REPLY, LONGEST_VARIATION = 6, 12  # words
_TREND = "TRENDING + IT"  # the answer about a figure shows its course
_NEXT_QUESTION = re.compile(
    r"(?<=\?)\s+|,?\s+(?=(?:a|and)\s+(?:taky\s+|také\s+|also\s+)?(?:kolik|jak\w{0,2}|co|pro[cč]|kdy|kde|how|what|why|when)\b)",
    re.IGNORECASE,
)


def understand(text: str, latest_year: int, before: Intent | None = None, this_year: int | None = None) -> Intent:
    """Years such as "loni" count back from the latest statements, unless those are from just before `this_year`."""
    parsed = parse(text, latest_year)
    before = before.readings[0] if before and before.readings else before  # an offer that was not taken up
    before = before if before and before.kind in kinds() else None
    if not parsed.message.words:
        return Intent("unknown")
    if before and before.awaits and (completed := _as_a_reply(parsed, before)):
        return completed
    found: list[tuple[Intent, float]] = []
    for guess in guesses(parsed, before):
        if guess.chance < WORTH_OFFERING:
            break
        intent = _reading(guess, parsed, before, this_year)
        if guess.chance >= SURE:
            found = [(intent, guess.chance)]
            break
        same = [chance for other, chance in found if other == intent]  # the slots may make one reading of two guesses
        found = [pair for pair in found if pair[0] != intent] + [(intent, guess.chance + sum(same))]
    chosen = _chosen(sorted(found, key=lambda pair: -pair[1]))
    return (before and chosen.kind in ("unsure", "unknown") and _as_a_variation(parsed, before, chosen)) or chosen


def separate_questions(text: str, latest_year: int) -> list[str]:
    """The parts of a message that asks two or three different things, each plainly; or else the whole."""
    parts = [part for part in _NEXT_QUESTION.split(text) if part.strip()]
    if not 1 < len(parts) <= 3 or len(parts[0].split()) < 2:
        return [text]
    firsts = [next(iter(guesses(parse(part, latest_year), None)), None) for part in parts]
    if not all(
        guess and guess.chance >= SURE and guess.kind.name not in ("unknown", "start", "thanks") for guess in firsts
    ):
        return [text]
    asked = {(guess.kind.name, guess.topic) for guess in firsts if guess}
    # "Co když tržby klesnou? Jaký bude zisk?" is one question.
    return parts if len(asked) > 1 and not {"what_if", "goal"} & {kind for kind, _ in asked} else [text]


def warm_up() -> None:
    """Loads the kinds and the classifiers, and fits those if this is their first use."""
    kinds()
    with ThreadPoolExecutor() as threads:  # each fits in a process of its own
        for loading in [threads.submit(load) for load in (figure_classifier, kind_classifier, event_classifier)]:
            loading.result()
    understand("co když zdražíme o 5 %", 2000)


def _chosen(ranked: list[tuple[Intent, float]]) -> Intent:
    """The likeliest reading if it is clear enough, and otherwise an offer of them all."""
    first, second, *_ = [*(chance for _, chance in ranked), 0, 0]
    if first >= SURE or first >= UNRIVALLED and second < RIVAL:
        return ranked[0][0]
    readings = [reading for intent, _ in ranked for reading in intent.readings or [intent]]
    return Intent("unsure", readings=readings) if readings else Intent("unknown")


def _as_a_reply(parsed: Parsed, before: Intent) -> Intent | None:
    """The question that was waiting, if the message gives what the bot asked for."""
    length, (likeliest, chance) = len(parsed.message.words), next(iter(kind_chances(parsed).items()))
    is_another = length > 3 and chance > SURE and likeliest not in (before.kind, "unknown")
    if likeliest != AGAIN and (length > LONGEST_REPLY or is_another or parsed.has("ASKING")):
        return None
    slot = next((slot for slot in kinds()[before.kind].slots if slot.name == before.awaits), None)
    waiting = replace(before, awaits="")
    if slot is None or slot.read(deepcopy(waiting), Heard(parsed, before)) == waiting:
        return None
    return _filled(kinds()[before.kind], deepcopy(waiting), Heard(parsed, before))


def _as_a_variation(parsed: Parsed, before: Intent, unclear: Intent) -> Intent | None:
    """A message that is unclear by itself, but goes on from a decision and changes one of its terms."""
    kind, waiting = kinds()[before.kind], replace(before, awaits="")
    if kind.topic or kind.orders or not parsed.goes_on or len(parsed.message.words) > LONGEST_VARIATION:
        return None
    if unclear.readings and unclear.readings[0].kind == kind.name:
        return unclear.readings[0]
    if any(kinds()[other.kind].topic != "required" and other.kind != "unknown" for other in unclear.readings):
        return None  # it may be another decision; a mere figure, as "úvěr" in "a na úvěr?", is no rival
    varied = _filled(kind, deepcopy(waiting), Heard(parsed, before))
    return varied if varied.kind == kind.name and varied != waiting and not parsed.has("ASKING/IF") else None


def read_as(name: str, parsed: Parsed) -> Intent:
    """The message with its kind already settled."""
    return _filled(kinds()[name], Intent(name), Heard(parsed))


def _reading(guess: Guess, parsed: Parsed, before: Intent | None, this_year: int | None) -> Intent:
    kind, continued = guess.kind, before if guess.continues else None
    intent = replace(deepcopy(continued), awaits="", also=[]) if continued else Intent(kind.name)
    intent.topic = guess.topic
    if kind.years:
        goes_on = guess.continues or guess.inherits or parsed.goes_on and not parsed.periods and kind.topic
        earlier = before.periods if before and goes_on else []
        earlier = [] if kind.name in _OVER_TIME and len(earlier) == 1 else earlier
        intent.periods = periods_meant(parsed, earlier, compares=kind.name == "compare")
        if kind.name != "compare" and this_year == parsed.latest_year + 1:
            shown = before.periods or [parsed.latest_year] if before and (goes_on or parsed.goes_on) else []
            intent.periods = by_the_calendar(parsed, intent.periods, shown)
        if kind.name == "why":
            intent.periods = with_the_later_year(parsed, intent.periods)
    intent = _filled(kind, intent, Heard(parsed, continued, before))
    names_nothing = len(parsed.message.words) > 3 and not parsed.mentions and (guess.inherits or not guess.topic)
    if continued and names_nothing and not parsed.has(_TREND) and intent == replace(continued, awaits=""):
        return Intent("unknown")  # the same answer again would pass for an answer to the new words
    return intent


def _filled(kind: Kind, intent: Intent, heard: Heard) -> Intent:
    """The slot that was asked for reads first. A slot may find that the message is of another kind."""
    for slot in sorted(kind.slots, key=lambda slot: slot.name != heard.asked):
        if (intent := slot.read(intent, heard)).kind != kind.name:
            break
    return intent
