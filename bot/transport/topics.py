"""Forum topics: an answer goes where it was asked for, and an alert where it was set. None is the general topic."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sqlite_utils import Database

from bot.intent import Intent
from storage import chats, queues
from storage.chat_store import ChatStore
from storage.records import Outgoing

# Keys of the chat's context["topics"]. The others are the ids of companies.
DIGEST, LAST = "digest", "last"


@contextmanager
def answering_in(db: Database, chat_id: int, topic: int | None) -> Iterator[None]:
    """What is posted meanwhile goes to this topic."""
    newest = queues.newest_message(db)
    yield
    queues.set_topic(db, chat_id, newest, topic)


def _alert_settings(store: ChatStore) -> dict[str, set[Any]]:
    if not chats.chat_exists(store.db, store.chat_id):
        return {}
    chat = store.chat()
    settings: dict[str, set[Any]] = {str(record.id): set() for record in store.companies()}
    for watch in store.watches():
        settings[str(watch.company_id)].add((watch.key, watch.side, watch.threshold))
    return {**settings, DIGEST: {(chat.digest, chat.digest_hour, chat.digest_weekday, chat.next_digest_at)}}


@contextmanager
def noting_alerts(db: Database, chat_id: int, topic: int | None) -> Iterator[None]:
    """A company that is added or newly watched meanwhile, or a digest that is set, reports to this topic."""
    store = ChatStore(db, chat_id)
    before = _alert_settings(store)
    yield
    if after := _alert_settings(store):
        chat = store.chat()
        kept = {key: old for key, old in chat.context.get("topics", {}).items() if key in after}
        changed = [key for key in after if key not in before or after[key] - before[key]]
        chat.context["topics"] = {**kept, **dict.fromkeys([*changed, LAST], topic)}
        store.save_chat(chat)


def destinations(db: Database, message: Outgoing) -> list[int | None]:
    """The message's own topic, and then those to try if that one is closed or deleted."""
    topics = chats.topics(db, message.chat_id)
    intents = [Intent.from_button(data) for _, data in message.payload.get("buttons", [])] if topics else []
    companies = {intent and intent.company for intent in intents}
    subject = str(companies.pop()) if len(companies) == 1 else DIGEST
    own = message.payload.get("topic", topics.get(subject, topics.get(DIGEST)))
    return list(dict.fromkeys([own, None, topics.get(LAST)]))
