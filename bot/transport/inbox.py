"""Decides which updates are for us, and stores each before Telegram is told that we have it."""

import asyncio
import time
from collections import OrderedDict
from collections.abc import Callable

from telegram import Message, Update

from bot.reply import Reply
from bot.transport import batches
from bot.transport.desk import Desk
from bot.transport.pacing import PER_USER, Windows
from bot.transport.topics import answering_in
from bot.transport.updates import is_addressed, is_housekeeping, language_of, message_of, sender_of, topic_of
from storage import queues

NOTICE = (1, 60.0)  # a refused user hears why once a minute
REMEMBERED_MESSAGES = 20_000
FRESH_EDIT_SECONDS = 600


class _Edits:
    """Telegram also reports a reaction or a link's preview as an edit, and those must not be answered again."""

    def __init__(self) -> None:
        self._hashes: OrderedDict[tuple[int, int], int] = OrderedDict()

    def is_news(self, message: Message, edited: bool) -> bool:
        file = message.document or (message.photo[-1] if message.photo else None)
        words, key = message.text or message.caption, (message.chat_id, message.message_id)
        before, self._hashes[key] = self._hashes.get(key), hash((words, file and file.file_unique_id))
        if len(self._hashes) > REMEMBERED_MESSAGES:
            self._hashes.popitem(last=False)
        if not edited:
            return True
        if before is not None:
            return before != self._hashes[key] and bool(words or file)
        age = ((message.edit_date or message.date) - message.date).total_seconds()
        return age < FRESH_EDIT_SECONDS and bool(words or file)


class StoringQueue(asyncio.Queue):
    """python-telegram-bot confirms an update, by polling or by webhook, only once `put` has returned."""

    def __init__(self, desk: Desk, allowed_users: frozenset[int]) -> None:
        super().__init__()
        self._desk, self._allowed_users = desk, allowed_users
        self._rates, self._notices, self._edits = Windows(), Windows(), _Edits()
        self._pasting: dict[tuple[int, int], float] = {}  # by chat and sender, when their last long text came
        self.is_full: Callable[[int], bool] = lambda _: False
        self.on_mail: Callable[[int], None] = lambda _: None

    async def put(self, item: object) -> None:
        if not isinstance(item, Update) or await self._admit(item):
            self.put_nowait(item)

    async def _admit(self, update: Update) -> bool:
        chat, sender, message = update.effective_chat, sender_of(update), message_of(update)
        if chat is None or not (message or update.callback_query or update.my_chat_member):
            return False
        if not is_housekeeping(update):
            if sender is None or message and not self._edits.is_news(message, bool(update.edited_message)):
                return False
            addressed = is_addressed(update, update.get_bot())
            if not (update.message and self._is_piece(update.message, sender) or addressed):
                return False
            if self._allowed_users and sender not in self._allowed_users:
                key = "chat.not_allowed" if sender > 0 else "chat.not_allowed_anonymously"
                return addressed and await self._refuse(update, chat.id, sender, key)
            if self.is_full(chat.id) or not self._rates.admit(sender, PER_USER):
                return addressed and await self._refuse(update, chat.id, sender, "chat.slow_down")
        return await self._desk.write(
            lambda: queues.store_update(self._desk.db, update.update_id, chat.id, update.to_dict(), time.time())
        )

    def _is_piece(self, message: Message, sender: int) -> bool:
        """Only one piece of an album or a long paste carries the mention, and it need not come first."""
        now, key = time.monotonic(), (message.chat_id, sender)
        self._pasting = {who: at for who, at in self._pasting.items() if now - at < batches.PART_SECONDS}
        follows = self._pasting.pop(key, None) is not None
        if message.text and batches.may_go_on(message):
            self._pasting[key] = now
        return batches.may_go_on(message) or follows and bool(message.text)

    async def _refuse(self, update: Update, chat_id: int, sender: int, key: str) -> bool:
        conversation = self._desk.conversation

        def tell() -> None:
            with answering_in(conversation.db, chat_id, topic_of(update)):
                conversation.post(
                    chat_id, [Reply(conversation.texts(chat_id, language_of(update))(key, user=str(sender)))]
                )

        if self._notices.admit(sender, NOTICE):
            await self._desk.write(tell)
            self.on_mail(chat_id)
        return False
