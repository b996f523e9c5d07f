"""One pass of all that is due. Each step writes its messages to the outbox in the transaction that marks it done."""

import logging
import sqlite3
from collections.abc import Callable, Iterator
from functools import partial

from bot.alerts.changes import changes_since
from bot.alerts.digests import digest
from bot.alerts.news import review_watches, summary_of
from bot.alerts.schedule import next_digest
from bot.conversation import Conversation
from bot.reply import Reply
from bot.texts import bold, join
from bot.turn import Turn
from engine.worker import where_it_failed
from storage import chats, queues
from storage.chat_store import ChatStore
from storage.database import transaction

CHATS_PER_STEP = 100
log = logging.getLogger("bilance")


def pass_steps(conversation: Conversation, now: float) -> Iterator[Callable[[], bool]]:
    """Short steps, so that a running bot can answer between them. Repeat each until it returns False."""
    db, library = conversation.db, conversation.library

    def attempt(turn: Turn, action: Callable[[], Reply | None]) -> None:
        """One chat's trouble must not hold up the others."""
        try:
            with transaction(db):
                if (reply := action()) and not turn.chat.blocked:
                    conversation.post(turn.chat.id, [reply])
        except sqlite3.OperationalError:
            raise
        except Exception as error:
            log.error("An alert failed: %s", where_it_failed(error))

    def for_companies(
        find: Callable[[], list[tuple[int, int]]], action: Callable[[Turn, int], Reply | None]
    ) -> Callable[[], bool]:
        waiting: list[tuple[int, int]] | None = None

        def step() -> bool:
            nonlocal waiting
            waiting = find() if waiting is None else waiting
            if waiting:
                chat_id, company_id = waiting.pop()
                with transaction(db):
                    store = ChatStore(db, chat_id)
                    if store.company(company_id):
                        turn = Turn(store, store.chat(), library, now)
                        attempt(turn, lambda: action(turn, company_id))
            return bool(waiting)

        return step

    def send_digests() -> bool:
        with transaction(db):
            due = chats.due_for_digest(db, now, CHATS_PER_STEP)
            for chat in due:
                turn = Turn(ChatStore(db, chat.id), chat, library, now)
                chat.next_digest_at = next_digest(chat, now)
                attempt(turn, partial(digest, turn))
                turn.store.save_chat(chat)
            if not due:
                queues.forget_old_updates(db, min(now, conversation.clock()))
        return bool(due)

    yield for_companies(lambda: chats.outdated_summaries(db, library.reasoner.fingerprint), _summarise_again)
    yield for_companies(lambda: chats.ended_snoozes(db, now), _wake_watches)
    yield send_digests


def _summarise_again(turn: Turn, company_id: int) -> None:
    """What other rules make of the same figures is no news, so it counts as told."""
    record = turn.record(company_id)
    view = turn.view(record)
    record.summary = summary_of(view)
    if "told" in record.alerts:
        record.alerts["told"] = changes_since(view, record.alerts["told"]).told
    turn.store.save_company(record)


def _wake_watches(turn: Turn, company_id: int) -> Reply | None:
    view = turn.view(turn.record(company_id))
    alerts = review_watches(turn, view)
    return Reply(join([bold(view.name), *alerts]), view.buttons("watches")) if alerts else None
