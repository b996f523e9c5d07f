"""chat and ask: the conversation without Telegram."""

import json
import os
import sys
import time
from argparse import Namespace
from collections.abc import Callable
from contextlib import closing
from dataclasses import asdict
from datetime import date, datetime
from zoneinfo import ZoneInfo

from bot.alerts.news import refresh
from bot.asking.understand import warm_up
from bot.commands.analysis import choices
from bot.commands.inputs import loaded_rules, read_as_told
from bot.config import data_folder
from bot.conversation import Conversation
from bot.reply import Reply
from bot.texts import Texts
from bot.turn import Turn
from engine.problems import Refusal
from engine.readers.files import Outcome
from engine.statements.books import merge, same_company
from engine.worker import Worker
from storage.chat_store import ChatStore
from storage.chats import TERMINAL_CHAT
from storage.database import open_database


def chat(args: Namespace, worker: Worker, _: Texts) -> None:
    """It remembers between runs only where the user has named a folder for that."""
    from bot.commands.terminal import Terminal  # `ask` need not load the registers' clients

    folder = data_folder() if os.environ.get("BILANCE_DATA") else None
    with loaded_rules() as reasoner, closing(open_database(folder)) as db:
        warm_up()
        Terminal(Conversation(db, reasoner), worker, args.lang).run(args.files, args.example)


def _as_companies(outcomes: list[Outcome], t: Texts) -> list[Outcome]:
    """Nobody is there to ask, so files that nothing tells apart are one company, as in `analyze`."""
    readings = [outcome.reading for outcome in outcomes if outcome.reading]
    if not readings:
        raise Refusal("not_a_statement")
    groups: list[list] = []
    for reading in sorted(readings, key=lambda reading: not (reading.ico or reading.name)):
        group = next(
            (g for g in groups if same_company(reading.name, reading.ico, g[0].name, g[0].ico) is not False), None
        )
        if group is None:
            groups.append([reading])
        else:
            group.append(reading)
    for group in groups:
        books = merge(("", reading) for reading in group)  # also refuses a missing unit or period
        for reading in group:
            reading.name, reading.ico = books.name or t.plain("label.unnamed"), books.ico
    return [outcome for outcome in outcomes if outcome.reading]


def _clock(day: str | None) -> Callable[[], float]:
    if day is None:
        return time.time
    try:
        noon = datetime.fromisoformat(day).replace(hour=12, tzinfo=ZoneInfo("Europe/Prague")).timestamp()
    except ValueError:
        raise Refusal("bad_date", value=day) from None
    return lambda: noon


def _as_json(question: str, replies: list[Reply]) -> dict[str, str | None]:
    """Of two answers to one message, the one that asks back or else answers gives the status."""
    statuses = {reply.status for reply in replies}
    return {
        "question": question,
        "status": next((status for status in ("asked_back", "answered") if status in statuses), "declined"),
        "decision": next((reply.decision for reply in replies if reply.decision), None),
        "text": "\n\n".join(reply.text.plain() for reply in replies),
    }


def ask(args: Namespace, worker: Worker, t: Texts) -> None:
    clock = _clock(args.now)
    with loaded_rules() as reasoner, closing(open_database(None)) as db:
        conversation, store = Conversation(db, reasoner, clock), ChatStore(db, TERMINAL_CHAT)
        warm_up()
        outcomes = read_as_told(worker, args, t)
        profile, facts = choices(args.set, outcomes)
        conversation.receive(TERMINAL_CHAT, _as_companies(outcomes, t), t.language)
        turn = Turn(store, store.chat(), conversation.library, conversation.clock())
        turn.chat.context["offline"] = True  # it never asks a register
        store.save_chat(turn.chat)
        for record in store.companies():
            record.profile = asdict(profile)
            for key, value in facts.items():
                store.correct(record, date.fromisoformat(record.summary["end"]), key, value)
            refresh(turn, record)
        answers = []
        for question in args.question:
            replies = conversation.say(TERMINAL_CHAT, question)
            answers.append(_as_json(question, replies))
            if any(reply.attachment for reply in replies):
                print(t.plain("chat.no_files_here"), file=sys.stderr)
    plain = "\n\n".join(answer["text"] or "" for answer in answers)
    print(json.dumps(answers, ensure_ascii=False, indent=1) if args.json else plain)
