"""Scores the understanding of a set of questions. The sets are model-written and model-labelled."""

import math
from pathlib import Path

from bot.language.guesses import MAY_HAVE_A_TOPIC, TAKE_NO_YEAR
from bot.language.training.questions import LATEST_YEAR, QUESTIONS, listed, read_questions
from bot.language.understand import understand


def load_questions(name):
    return read_questions(
        QUESTIONS if name == "tuning" else Path(__file__).parents[1] / "data" / f"questions_{name}.jsonl"
    )


def read(question):
    intent = None
    for text in (*question.get("after", []), question["q"]):
        intent = understand(text, LATEST_YEAR, intent)
    return intent


def _close(got, expected):
    return got is not None and math.isclose(got, expected, rel_tol=0.02)


def _change(request):
    return abs(1 - request.share) if request.to_level and request.share else request.share


def _agrees(intent, question):
    request = intent.events[0] if intent.events else None
    years = set(question.get("years", []))
    asked = set(intent.periods)
    checks = {
        "intent": lambda kinds: intent.kind in listed(kinds),
        "topic": lambda keys: intent.topic in listed(keys),
        # The latest year is the default, and a forecast is for the year after it.
        "years": lambda _: intent.kind in ("forecast", *TAKE_NO_YEAR) or years in (asked, asked | {LATEST_YEAR}),
        "event": lambda keys: request is not None and request.event in listed(keys),
        "amount": lambda amount: request is not None and _close(request.amount, amount),
        "percent": lambda percent: request is not None and _close(_change(request), percent / 100),
        "direction": lambda sign: request is not None and (request.sign == sign or request.to_level),
        "value": lambda value: _close(intent.value, value),
    }
    if question["intent"] == "fact" and intent.topic == "sales":  # a correction goes to the row, not the indicator
        intent.topic = "total_sales"
    stray_year = not years and asked - {LATEST_YEAR} and intent.kind not in ("forecast", "formula")
    stray_topic = (
        intent.topic and "topic" not in question and intent.kind in MAY_HAVE_A_TOPIC and intent.kind != "what_if"
    )
    return not (stray_year or stray_topic) and all(
        check(question[name]) for name, check in checks.items() if name in question
    )


def outcome(question):
    """right; unsure, where the bot asks back or says that it did not understand; or wrong, with confidence."""
    intent = read(question)
    # To a question about one month the bot answers that the statements cover whole years.
    declines = intent.kind == "unsure" or intent.kind == "value" and max(intent.periods, default=0) > 9999
    if _agrees(intent, question) or question["intent"] == "unknown" and declines:
        return "right"
    return "unsure" if intent.kind in ("unsure", "unknown") else "wrong"
