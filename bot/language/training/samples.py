"""Turns labelled questions into samples for the network."""

import random

from bot.intent import EventRequest, Intent, names_a_month
from bot.language import events
from bot.language.cues import NOTHING, after, own_sight
from bot.language.guesses import MAY_HAVE_A_TOPIC, NEED_A_TOPIC, TAKE_NO_YEAR
from bot.language.lexicon import SAME_AS
from bot.language.parsing import Parsed, parse
from bot.language.quantities import find_step
from bot.language.training.fitting import Sample
from bot.language.training.questions import LATEST_YEAR, Question, listed
from bot.language.years import year_readings

OTHER_CONTEXTS = 3
_CAN_STAND_ALONE = ("why", "advice", "chart", "best", "worst", "forecast", "compare_sector")


def _answers(question: Question, parsed: Parsed, before: Intent | None) -> dict[str, list[str]]:
    answers = {"kind": listed(question["intent"])}
    kind, is_whole = answers["kind"][0], not question.get("partial")
    if "topic" in question:
        keys = [SAME_AS.get(key, key) for key in listed(question["topic"])]
        answers["topic"] = sorted(keys, key=lambda key: key != parsed.topic)
    elif is_whole and kind in MAY_HAVE_A_TOPIC:
        answers["topic"] = [NOTHING]
    if "event" in question or is_whole and kind == "goal":
        answers["event"] = listed(question.get("event", NOTHING))
    if "direction" in question:
        answers["sign"] = [str(question["direction"])]
    if is_whole and kind not in (*TAKE_NO_YEAR, "forecast"):
        wanted, readings = set(question.get("years", [])), year_readings(parsed, before)
        if fitting := [name for name, years in readings.items() if set(years) == wanted]:
            answers["years"] = fitting[:1] if before is None else fitting
        if (
            before
            and not parsed.periods
            and set(before.periods) <= {LATEST_YEAR}
            and not find_step(parsed.message.text)
        ):
            answers.pop("years", None)  # it makes no difference whether they are kept, and the labels vary
    return answers


def _roughly_read(text: str, before: Intent | None) -> Intent:
    """What the rules alone make of an earlier message. Those are plainly worded, so it is mostly right."""
    parsed = parse(text, LATEST_YEAR)
    intent = Intent(parsed.kind or (before.kind if before else "summary"), parsed.topic, parsed.periods)
    if intent.kind == "what_if":
        cause, intent.topic = events.split_effect(parsed.message, parsed.clauses)
        event = events.find_event(cause)
        intent.events = [events.sized(event, cause, parsed.numbers)] if event else before.events if before else []
    elif intent.kind == "goal":
        intent.topic, lever = events.split_goal(parsed.message, parsed.clauses, [None, *parsed.numbers][-1])
        intent.events = [EventRequest(lever)] if lever else []
    elif intent.kind not in (*MAY_HAVE_A_TOPIC, *NEED_A_TOPIC):
        intent.topic = None
    elif before:
        intent.topic, intent.periods = intent.topic or before.topic, intent.periods or before.periods
    return intent


def _as_labelled(question: Question) -> Intent:
    topic, event = (listed(question.get(name))[0] for name in ("topic", "event"))
    requests = [EventRequest(event, sign=question.get("direction", 1))] if event else []
    return Intent(listed(question["intent"])[0], SAME_AS.get(topic, topic), question.get("years", []), events=requests)


def samples_of(questions: list[Question]) -> list[Sample]:
    rng, found = random.Random(1), []
    others = [_as_labelled(q) for q in questions if "partial" not in q and q["intent"] not in ("unknown", "thanks")]
    for question in questions:
        parsed = parse(question["q"], LATEST_YEAR)
        # A month is no reason to decline a question, for a company may have interim statements.
        if not parsed.message.words or question["intent"] == "unknown" and names_a_month(parsed.periods):
            continue
        if question.get("after"):
            found += _following(question, parsed)
        else:
            found.append(_alone(question, parsed, rng.sample(others, OTHER_CONTEXTS)))
    return found


def _alone(question: Question, parsed: Parsed, others: list[Intent]) -> Sample:
    """It is also shown after unrelated questions, as in a conversation, unless it would then refer to them."""
    own, answers = own_sight(parsed), _answers(question, parsed, None)
    is_open = not parsed.topic and "topic" not in question and answers["kind"][0] in MAY_HAVE_A_TOPIC
    if is_open and (len(parsed.message.words) <= 2 or parsed.has("IT + !BOT_SAYS + !firm*/na tom")):
        return Sample([own], answers)
    return Sample([own, own, *(after(own, parsed, other) for other in others)], answers)


def _following(question: Question, parsed: Parsed) -> list[Sample]:
    """Twice, for follow-ups are few. One such as "proč?" is also shown with nothing before it, and so no topic."""
    first, *rest = question["after"]
    before = _roughly_read(first, None)
    for text in rest:
        before = _roughly_read(text, before)
    if not before.topic and not parsed.topic and before.kind not in ("what_if", "summary"):
        before.topic = _as_labelled(question).topic  # the rules missed it, and it can come from nowhere else
    own, answers = own_sight(parsed), _answers(question, parsed, before)
    found = [Sample([after(own, parsed, before)], answers)] * 2
    if not parsed.topic and answers["kind"][0] in _CAN_STAND_ALONE and answers.get("topic") == [before.topic]:
        found.append(Sample([own], {"kind": answers["kind"], "topic": [NOTHING]}))
    return found
