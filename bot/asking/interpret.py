"""A chat's message to its intents: an awaited answer, a command, or one or two questions, perhaps about named companies."""

import re
from collections.abc import Iterator
from dataclasses import replace

from bot.asking.condition_slot import across_companies
from bot.asking.named import named_companies
from bot.asking.registry import kinds
from bot.asking.understand import separate_questions, understand
from bot.dialogue import corrections
from bot.intent import Intent
from bot.turn import Turn
from engine.statements.dates import parse_period_end

_COMMAND = re.compile(r"/(\w+)(?:@\w+)?\s*(.*)", re.DOTALL)
_TAKE_NO_ARGUMENT = ("erase", "delete", "merge", "upload", "pick", "start", "example", "export")
# Commands whose argument is read as a question, with the words that begin it.
_ASK = {"ask": "", "chart": "chart", "watch": "watch", "whatif": "what if", "scenarios": "what if", "digest": "digest"}


def interpret(turn: Turn, text: str) -> Iterator[Intent]:
    """Lazily, so that a second question goes on from the answer to the first."""
    awaiting = turn.chat.context.pop("awaiting", {})
    if "upload" in awaiting and len(text) < 30 and (end := parse_period_end(text)):
        yield Intent("upload", option=f"{awaiting['upload']}:period={end.isoformat()}")
    elif "key" in awaiting and (intent := corrections.typed_cell(turn, awaiting, text)):
        yield intent
    elif command := _COMMAND.fullmatch(text):
        yield _command(turn, command[1].lower(), command[2])
    elif claimed := next(filter(None, (kind.claims(text) for kind in kinds().values() if kind.claims)), None):
        yield claimed
    else:
        for question in separate_questions(text[:1000], turn.today.year):
            yield _question(turn, question)


def _command(turn: Turn, name: str, argument: str) -> Intent:
    if name in ("en", "cs"):
        return Intent("language", option=name)
    if argument and name in _ASK:
        return _question(turn, f"{_ASK[name]} {argument}"[:1000])
    kind = next((kind for kind in kinds().values() if name in kind.commands), kinds().get(name))
    if kind is None or kind.topic == "required":
        return Intent("help")
    return Intent(kind.name, option="" if kind.name in _TAKE_NO_ARGUMENT else argument[: 4096 if kind.claims else 100])


def _question(turn: Turn, text: str) -> Intent:
    active = turn.chat.active_company
    names = turn.store.company_names()
    named, rest = named_companies(names, text)
    record = turn.store.company(named[0] if len(named) == 1 else active)
    before = Intent.from_json(turn.chat.context["last"]) if "last" in turn.chat.context else None
    latest_year = int(record.summary["end"][:4]) if record else turn.today.year
    if len(named) == 1 and re.fullmatch(r"\W*((a|and|what about|co|u|pro|for)\W+)*firma\W*", rest, re.IGNORECASE):
        goes_on = before and before.kind in kinds() and not kinds()[before.kind].orders and len(rest.split()) > 1
        return (
            replace(before, company=named[0], periods=[], awaits="")
            if before and goes_on
            else Intent("summary", company=named[0])
        )
    intent = understand(rest, latest_year, before, turn.today.year)
    if intent.kind == "rename":
        return understand(text, latest_year)
    if (
        len(named) == 1
        and intent.kind in ("compare", "compare_companies")
        and not intent.periods
        and named[0] != active
    ):
        named.append(active or 0)
    if len(named) > 1:
        topic = intent.topic or next((reading.topic for reading in intent.readings), None)
        return Intent("compare_companies", topic, option=":".join(map(str, named)))
    if not named and len(names) > 1:
        return across_companies(intent, rest, latest_year)
    return replace(intent, company=named[0] if named else None)
