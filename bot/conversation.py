"""Messages, buttons and files in; replies out. Each step is one transaction."""

import re
import time
from collections.abc import Callable

from sqlite_utils import Database

from bot.dialogue import corrections, portfolio, uploads
from bot.dialogue.handlers import ABOUT_A_COMPANY, ABOUT_THE_CHAT, COMMANDS, NEED_A_TOPIC, handle
from bot.dossier import Library
from bot.intent import Intent
from bot.language.understand import understand
from bot.reply import Reply
from bot.texts import Texts
from bot.turn import Speaker, Turn
from engine.problems import Refusal
from engine.readers.files import Outcome
from engine.statements.dates import parse_period_end
from rules.reasoner import Reasoner
from storage import queues
from storage.chat_store import ChatStore
from storage.database import scrub, transaction

_COMMAND = re.compile(r"/(\w+)(?:@\w+)?\s*(.*)", re.DOTALL)
_TAKE_NO_ARGUMENT = ("erase", "delete", "merge", "upload", "pick", "start", "example", "export")


def is_pasted_statement(text: str) -> bool:
    return sum(bool(re.search(r"[^\W\d]{2}.*\d\W*$", line[:300])) for line in text.splitlines()) >= 3


class Conversation:
    def __init__(self, db: Database, reasoner: Reasoner, clock: Callable[[], float] = time.time) -> None:
        self.db, self.library, self.clock = db, Library(reasoner), clock
        self._must_scrub = False

    def say(self, chat_id: int, text: str, language: str | None = None, speaker: Speaker | None = None) -> list[Reply]:
        """`language` is the user's own, which holds until they choose one."""
        return self._step(chat_id, language, lambda turn: handle(turn, _interpret(turn, text.strip())), speaker)

    def press(
        self, chat_id: int, data: str, language: str | None = None, speaker: Speaker | None = None
    ) -> list[Reply]:
        return self._step(chat_id, language, lambda turn: handle(turn, Intent.from_button(data) or Intent("")), speaker)

    def receive(
        self,
        chat_id: int,
        outcomes: list[Outcome],
        language: str | None = None,
        unattended: bool = False,
        caption: str = "",
    ) -> list[Reply]:
        """`caption` came with the files. It may state their unit or period, or ask about them."""
        return self._step(
            chat_id, language, lambda turn: uploads.receive(turn, outcomes, unattended), by_user=not unattended
        )

    def texts(self, chat_id: int, language: str | None = None) -> Texts:
        """In the chat's language, without storing anything about a chat that is not known yet."""
        rows = self.db.execute("select language, language_chosen from chats where id = ?", [chat_id]).fetchall()
        return Texts(rows[0][0] if rows and (rows[0][1] or not language) else language or "cs")

    def post(self, chat_id: int, replies: list[Reply]) -> None:
        for reply in replies:
            for part in reply.within_limits():
                queues.enqueue(self.db, chat_id, part.to_json())

    def scrub_if_needed(self) -> None:
        """Call outside any transaction."""
        if self._must_scrub and not self.db.conn.in_transaction:
            self._must_scrub = not scrub(self.db)

    def _step(
        self,
        chat_id: int,
        language: str | None,
        action: Callable[[Turn], list[Reply]],
        speaker: Speaker | None = None,
        by_user: bool = True,
    ) -> list[Reply]:
        store = ChatStore(self.db, chat_id)

        def begin() -> Turn:
            chat = store.chat(language or "cs")
            chat.blocked = chat.blocked and not by_user
            if language and not chat.language_chosen and chat_id >= 0:  # a group keeps the language it began in
                chat.language = language
            return Turn(store, chat, self.library, self.clock(), speaker or Speaker())

        with transaction(self.db):
            turn = begin()
            try:
                with transaction(self.db):
                    replies = action(turn)
            except Refusal as refusal:
                turn = begin()
                record = store.company(turn.chat.active_company)
                replies = [Reply(Texts(turn.chat.language, record.currency if record else "CZK").refusal(refusal))]
            if not turn.erased:
                store.save_chat(turn.chat)
        self._must_scrub |= turn.deleted
        self.scrub_if_needed()
        return replies if not turn.chat.blocked else []


def _interpret(turn: Turn, text: str) -> Intent:
    awaiting = turn.chat.context.pop("awaiting", {})
    if "upload" in awaiting and len(text) < 30 and (end := parse_period_end(text)):
        return Intent("upload", option=f"{awaiting['upload']}:period={end.isoformat()}")
    if "key" in awaiting and (intent := corrections.typed_cell(turn, awaiting, text)):
        return intent
    if not (command := _COMMAND.fullmatch(text)):
        return _question(turn, text)
    name, argument = command[1].lower(), command[2]
    kind = COMMANDS.get(name, name)
    if kind in ("en", "cs"):
        return Intent("language", option=kind)
    if argument and kind in ("ask", "chart", "watches", "scenarios", "digest"):
        return _question(turn, {"ask": "", "scenarios": "what if"}.get(kind, name) + f" {argument}")
    if kind in NEED_A_TOPIC or kind not in ABOUT_A_COMPANY and kind not in ABOUT_THE_CHAT:
        return Intent("help")
    return Intent(kind, option="" if kind in _TAKE_NO_ARGUMENT else argument[:100])


def _question(turn: Turn, text: str) -> Intent:
    named, rest = portfolio.named_companies(turn, text[:1000])
    record = turn.store.company(named[0] if len(named) == 1 else turn.chat.active_company)
    before = Intent.from_json(turn.chat.context["last"]) if "last" in turn.chat.context else None
    latest_year = int(record.summary["end"][:4]) if record else turn.today.year
    intent = understand(rest, latest_year, before, turn.today.year)
    if intent.kind == "rename":
        return understand(text, latest_year)
    if len(named) > 1:
        return Intent("compare_companies", intent.topic, option=":".join(map(str, named)))
    if named and intent.kind == "compare" and not intent.periods and named[0] != turn.chat.active_company:
        return Intent("compare_companies", intent.topic, option=f"{named[0]}:{turn.chat.active_company}")
    if named and intent.kind == "unknown" and len(re.findall(r"\w+", rest)) <= 3:
        intent = before if before and re.match(r"\W*(a|and|what about)\b", rest, re.IGNORECASE) else Intent("summary")
        intent.periods = []
    intent.company = named[0] if named else None
    return intent
