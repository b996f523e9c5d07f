"""A message, and what was asked before it, to an intent. Where no reading is likely enough, several are offered."""

from bot.intent import Intent
from bot.language.completion import COMPLETERS
from bot.language.cues import sight_of
from bot.language.guesses import Guess, guesses
from bot.language.network import network
from bot.language.parsing import Parsed, parse
from bot.language.topics import joined_topics
from bot.language.votes import NEED_THEIR_RULE
from bot.language.years import names_a_calendar_year

SURE = 0.8  # chosen on questions left out of the training, for under one confident mistake in a hundred
WORTH_OFFERING = 0.03


def understand(text: str, latest_year: int, before: Intent | None = None, this_year: int | None = None) -> Intent:
    """Years such as "loni" count back from the latest statements, unless those are from just before `this_year`."""
    parsed = parse(text, latest_year)
    before = before.readings[0] if before and before.readings else before  # an offer that was not taken up
    if not parsed.message.words:
        return Intent("unknown")
    chances = network().chances(sight_of(parsed, before))
    ranked = [guess for guess in guesses(parsed, before, chances) if _is_allowed(guess, parsed)]
    for guess in (guess for guess in ranked if guess.kind == "fact" and "QUESTION" in parsed.message.flags):
        guess.kind = "value"
    if this_year == latest_year + 1 and names_a_calendar_year(parsed):
        for guess in (guess for guess in ranked if guess.kind == "value"):
            guess.periods = [year + 1 for year in guess.periods]
    if ranked and ranked[0].chance >= SURE:
        return _reading(ranked[0], parsed)
    return _offer([_reading(guess, parsed) for guess in ranked[:5] if guess.chance >= WORTH_OFFERING])


def warm_up() -> None:
    """Loads the vocabulary, the network and both dictionaries, which takes over a second."""
    understand("tržby, receivables", 2000)


def _is_allowed(guess: Guess, parsed: Parsed) -> bool:
    if guess.kind in ("setting", *NEED_THEIR_RULE) and "QUESTION" in parsed.message.flags:
        return False
    return guess.kind in parsed.kinds or guess.kind not in NEED_THEIR_RULE


def _reading(guess: Guess, parsed: Parsed) -> Intent:
    intent = Intent(guess.kind, guess.topic, guess.periods)
    if guess.kind in COMPLETERS:
        intent = COMPLETERS[guess.kind](intent, parsed, guess)
    if intent.kind == "value" and intent.periods == [parsed.latest_year + 1] and parsed.has("bude/budou/will"):
        intent.kind = "forecast"
    if intent.kind == "value" and intent.topic:
        intent.also = joined_topics(parsed.message, parsed.mentions, intent.topic)
    return intent


def _offer(intents: list[Intent]) -> Intent:
    readings: list[Intent] = []
    for reading in (reading for intent in intents for reading in intent.readings or [intent]):
        if reading.kind in ("report", "setting"):  # offered as the menu that has them, which has a label
            reading = Intent("more" if reading.kind == "report" else "settings")
        if reading.kind not in ("unknown", "start", "thanks", *NEED_THEIR_RULE) and reading not in readings:
            readings.append(reading)
    return Intent("unsure", readings=readings[:3]) if readings else Intent("unknown")
