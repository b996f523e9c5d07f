"""Messages, buttons and files in; replies out. Each step is one transaction."""

import time
from collections.abc import Callable

from sqlite_utils import Database

from bot.asking.answering import handle
from bot.asking.interpret import interpret
from bot.asking.registry import kinds
from bot.dialogue import uploads
from bot.dossier import Library
from bot.intent import Intent
from bot.language.parsing import parse
from bot.questions.watches import extend_standing_watches
from bot.reply import Reply
from bot.texts import Texts
from bot.turn import Speaker, Turn
from engine.problems import Refusal
from engine.readers.files import Outcome
from engine.statements.dates import find_span
from engine.statements.heading import find_unit
from engine.text import fold
from rules.reasoner import Reasoner
from storage import queues
from storage.chat_store import ChatStore
from storage.database import scrub, transaction

# What a caption such as "rozvaha 2024" or "díky" is read as. Unless it asks, it only describes the file.
_SAID_OF_A_FILE = ("unknown", "unsure", "start", "thanks", "value", "data", "structure")


class Conversation:
    def __init__(self, db: Database, reasoner: Reasoner, clock: Callable[[], float] = time.time) -> None:
        self.db, self.library, self.clock = db, Library(reasoner), clock
        self._must_scrub = False

    def say(self, chat_id: int, text: str, language: str | None = None, speaker: Speaker | None = None) -> list[Reply]:
        """`language` is the user's own, which holds until they choose one."""
        return self._step(chat_id, language, lambda turn: _answer(turn, text), speaker)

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
        speaker: Speaker | None = None,
    ) -> list[Reply]:
        """`caption` came with the files. It may state their unit or period, or ask about them."""
        return self._step(
            chat_id,
            language,
            lambda turn: _receive(turn, outcomes, unattended, caption),
            speaker,
            by_user=not unattended,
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
                asked, turn = turn.asked, begin()
                if asked:
                    turn.remember(asked)
                record = store.company(turn.chat.active_company)
                replies = [
                    Reply(
                        Texts(turn.chat.language, record.currency if record else "CZK").refusal(refusal),
                        status="declined",
                    )
                ]
            if not turn.erased:
                store.save_chat(turn.chat)
        self._must_scrub |= turn.deleted
        self.scrub_if_needed()
        return replies if not turn.chat.blocked else []


def _answer(turn: Turn, text: str) -> list[Reply]:
    return [reply for intent in interpret(turn, text.strip()) for reply in handle(turn, intent)]


def _receive(turn: Turn, outcomes: list[Outcome], unattended: bool, caption: str) -> list[Reply]:
    """A caption fills in only what the files leave open. If it asks something, that is answered after the diagnosis."""
    unit, span = find_unit(fold(caption)), find_span(caption)
    end, months = (span.end, span.months) if span else (None, None)
    for outcome in outcomes:
        if outcome.reading and outcome.reading.missing and (unit or span):
            outcome.reading = outcome.reading.completed(unit, end, months)
    known = {record.id for record in turn.store.companies()} if turn.chat.context.get("standing_watches") else set()
    replies = uploads.receive(turn, outcomes, unattended)
    extend_standing_watches(turn, known)
    if not caption.strip() or turn.store.uploads(None) or not any(outcome.reading for outcome in outcomes):
        return replies
    asks = caption.startswith("/") or parse(caption, turn.today.year).is_question
    try:
        with transaction(turn.store.db):
            for intent in interpret(turn, caption.strip()):
                kind = kinds()[intent.kind]
                is_a_label = intent.kind in _SAID_OF_A_FILE or kind.orders
                if intent.kind != "summary" and (asks or not (is_a_label or unit)):
                    replies += handle(turn, intent)
    except Refusal as refusal:
        replies.append(Reply(turn.t.refusal(refusal)))
    return replies
