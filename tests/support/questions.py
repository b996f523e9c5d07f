"""Scores the understanding of a set of questions. The sets are model-written and model-labelled."""

import json
import math
from pathlib import Path

from bot.asking.registry import kinds, replacements
from bot.asking.understand import understand
from bot.language.names import SAME_AS

LATEST_YEAR = 2006  # of the company that the questions are about
# The labels know only the broader event.
_BROADER = {
    "hire": ["wage_change"],
    "goods_cost_change": ["material_cost_change"],
    "supplier_prices": ["material_cost_change"],
    "services_cost_change": ["cost_change"],
    "rent": ["cost_change"],
    "buy_asset_on_loan": ["buy_asset", "take_loan"],
    "capitalise_owner_loan": ["replace_debt_with_capital"],
}


def load_questions(name):
    path = Path(__file__).parents[1] / "data" / f"questions_{name}.jsonl"
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def listed(label):
    return label if isinstance(label, list) else [label]


def read(question):
    intent = None
    for text in (*question.get("after", []), question["q"]):
        intent = understand(text, LATEST_YEAR, intent)
    return intent


def _close(got, expected):
    return got is not None and math.isclose(got, expected, rel_tol=0.02)


def _change(request):
    return abs(1 - request.share) if request.to_level and request.share else request.share


def _is_of_kind(intent, question):
    """Or of the kind that declares itself the better answer to that one."""
    labelled = listed(question["intent"])
    better = [replacements().get(f"{kind} {key}") for kind in labelled for key in listed(question.get("topic"))]
    return intent.kind in labelled + better or intent.kind == "appraisal" and "value" in labelled


def _agrees(intent, question):
    request, kind = intent.events[0] if intent.events else None, kinds()[intent.kind]
    years, asked = set(question.get("years", [])), set(intent.periods)
    checks = {
        "intent": lambda _: _is_of_kind(intent, question),
        "topic": lambda keys: (
            SAME_AS.get(intent.topic, intent.topic) in [SAME_AS.get(key, key) for key in listed(keys)]
        ),
        # The latest year is the default, and a forecast is for the year after it.
        "years": lambda _: intent.kind == "forecast" or not kind.years or years in (asked, asked | {LATEST_YEAR}),
        "event": lambda keys: (
            request is not None and {request.event, *_BROADER.get(request.event, ())} & set(listed(keys))
        ),
        "amount": lambda amount: request is not None and _close(request.amount, amount),
        "percent": lambda percent: request is not None and _close(_change(request), percent / 100),
        "direction": lambda sign: request is not None and (request.sign == sign or request.to_level),
        "value": lambda value: _close(intent.value, value),
    }
    if not kind.topic and _is_of_kind(intent, question):
        del checks["topic"]
    if intent.kind == "break_even":  # once the goal of no loss, by a change in sales
        return (
            "goal" in listed(question["intent"])
            and question.get("value") == 0
            and question.get("event", "sales_change") == "sales_change"
        )
    stray_year = not years and asked - {LATEST_YEAR} and intent.kind not in ("forecast", "formula")
    stray_topic = intent.topic and "topic" not in question and kind.topic == "optional"
    return not (stray_year or stray_topic) and all(
        check(question[name]) for name, check in checks.items() if name in question
    )


def _asks_back(intent):
    is_open = (
        not request.event
        or not request.sign
        or request.unclear == "unit"
        or not (request.amount or request.share or request.days or request.rate)
        for request in intent.events
    )
    return (
        intent.kind in ("unsure", "unknown")
        or intent.kind == "what_if"
        and any(is_open)
        or intent.kind == "goal"
        and intent.value is None
    )


def outcome(question):
    """right; unsure, where the bot asks back or says that it did not understand; or wrong, with confidence."""
    intent = read(question)
    # To a question about one month the bot answers that the statements cover whole years.
    declines = intent.kind in ("unsure", "legal_matter", "tax_matter") or max(intent.periods, default=0) > 9999
    if _agrees(intent, question) or question["intent"] == "unknown" and declines:
        return "right"
    return "unsure" if _asks_back(intent) else "wrong"
