"""One lane per chat: its updates are handled in order, and no chat waits for another."""

import asyncio
import logging
import re
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

from telegram import Bot, ChatMember, Message, Update
from telegram.error import TelegramError

from bot.conversation import is_pasted_statement
from bot.reply import Reply
from bot.transport.desk import Desk
from bot.transport.inbox import is_addressed, is_housekeeping, language_of
from bot.transport.intake import CANCEL, Intake
from bot.transport.sender import Sender
from engine.worker import where_it_failed
from storage import chats, queues

ALBUM_SECONDS = 1.2  # an album has no end marker
SPLIT_TEXT = 3500  # Telegram cuts a long paste into messages of up to 4,096 characters
MOST_WAITING = 200
MOST_ATTEMPTS = 8  # an update that keeps bringing the whole bot down is given up
log = logging.getLogger("bilance")


@dataclass
class _Lane:
    waiting: deque[Update] = field(default_factory=deque)
    task: asyncio.Task[None] | None = None
    cancel: threading.Event | None = None  # set while files are being read


def _has_statement(message: Message) -> bool:
    return bool(message.document or message.photo or is_pasted_statement(message.text or ""))


class Lanes:
    def __init__(self, bot: Bot, desk: Desk, intake: Intake, sender: Sender) -> None:
        self._bot, self._desk, self._intake, self._sender = bot, desk, intake, sender
        self._lanes: dict[int, _Lane] = {}
        self._side_tasks: set[asyncio.Task[None]] = set()
        self.handled = 0

    def is_full(self, chat_id: int) -> bool:
        return chat_id in self._lanes and len(self._lanes[chat_id].waiting) >= MOST_WAITING

    async def accept(self, update: Update, _context: object = None) -> None:
        assert update.effective_chat
        chat_id, query = update.effective_chat.id, update.callback_query
        if query:
            task = asyncio.create_task(self._acknowledge(query.id))
            self._side_tasks.add(task)
            task.add_done_callback(self._side_tasks.discard)
        lane = self._lanes.setdefault(chat_id, _Lane())
        text = update.message.text or "" if update.message else ""
        if lane.cancel and (
            query and query.data == CANCEL or re.fullmatch(r"/cancel(@\w+)?|zru[sš](it)?|stop|cancel", text.lower())
        ):
            lane.cancel.set()
            await self._finish([update], list)
            return
        lane.waiting.append(update)
        lane.task = lane.task or asyncio.create_task(self._work(chat_id, lane))

    async def _acknowledge(self, query_id: str) -> None:
        with suppress(TelegramError):  # too old after a restart, and only a spinner depends on it
            await self._bot.answer_callback_query(query_id)

    async def finish(self, seconds: float) -> None:
        """What is not done by then stays in the inbox for the next start."""
        tasks = [lane.task for lane in self._lanes.values() if lane.task] + list(self._side_tasks)
        if tasks:
            await asyncio.wait(tasks, timeout=seconds)
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def _work(self, chat_id: int, lane: _Lane) -> None:
        try:
            while lane.waiting:
                updates = await self._next_batch(lane)
                try:
                    await self._handle(chat_id, lane, updates)
                except Exception as error:
                    log.error("An update failed: %s", where_it_failed(error))
                    await self._apologise(chat_id, updates)
                self.handled += len(updates)
        finally:
            del self._lanes[chat_id]

    async def _next_batch(self, lane: _Lane) -> list[Update]:
        """An album, or a paste that Telegram split, is one upload."""
        batch = [lane.waiting.popleft()]
        deadline = time.monotonic() + ALBUM_SECONDS
        while (last := batch[-1].message) and (last.media_group_id or len(last.text or "") > SPLIT_TEXT):
            if not lane.waiting:
                if time.monotonic() > deadline:
                    break
                await asyncio.sleep(0.05)
                continue
            following = lane.waiting[0].message
            if not following or not (following.media_group_id if last.media_group_id else following.text):
                break
            if following.media_group_id != last.media_group_id and not (
                following.photo and last.photo and last.chat.type == "private"
            ):
                break  # but more than ten photos come as several albums
            batch.append(lane.waiting.popleft())
            deadline = time.monotonic() + ALBUM_SECONDS
        return batch

    async def _handle(self, chat_id: int, lane: _Lane, updates: list[Update]) -> None:
        first, conversation = updates[0], self._desk.conversation
        language, message = language_of(first), first.message
        if is_housekeeping(first):
            await self._finish(updates, lambda: self._keep_house(chat_id, first))
        elif not any(is_addressed(update, self._bot) for update in updates):
            await self._finish(updates, list)
        elif (
            await self._desk.write(lambda: queues.count_attempt(self._desk.db, first.update_id), bookkeeping=True)
            > MOST_ATTEMPTS
        ):
            await self._apologise(chat_id, updates)
        elif query := first.callback_query:
            await self._finish(updates, lambda: conversation.press(chat_id, query.data or "", language))
        elif message and _has_statement(message):
            t = await self._desk.run(lambda: conversation.texts(chat_id, language))
            messages = [
                update.message
                for update in updates
                if update.message and (_has_statement(update.message) or update.message.text)
            ]
            lane.cancel = threading.Event()
            try:
                outcomes = await self._intake.read(messages, t, lane.cancel)
            finally:
                lane.cancel = None
            await self._finish(updates, lambda: conversation.receive(chat_id, outcomes, language))
        elif message and message.text:
            text = re.sub(rf"(?<!\S)@{self._bot.username}\b[,:]?", "", message.text, flags=re.IGNORECASE)
            await self._finish(updates, lambda: conversation.say(chat_id, text, language))
        else:
            has_content = bool(message and message.effective_attachment)
            await self._finish(
                updates, lambda: [Reply(conversation.texts(chat_id, language)("chat.unsupported"))] * has_content
            )

    def _keep_house(self, chat_id: int, update: Update) -> list[Reply]:
        if membership := update.my_chat_member:
            chats.set_blocked(
                self._desk.db, chat_id, membership.new_chat_member.status in (ChatMember.BANNED, ChatMember.LEFT)
            )
        elif message := update.message:
            chats.follow_migration(
                self._desk.db, message.migrate_from_chat_id or chat_id, message.migrate_to_chat_id or chat_id
            )
        return []

    async def _apologise(self, chat_id: int, updates: list[Update]) -> None:
        await self._finish(
            updates,
            lambda: [Reply(self._desk.conversation.texts(chat_id, language_of(updates[0]))("refusal.internal"))],
        )

    async def _finish(self, updates: list[Update], respond: Callable[[], list[Reply]]) -> None:
        """The effect, the reply and the end of the update are one transaction, so each happens exactly once."""
        assert updates[0].effective_chat
        chat_id = updates[0].effective_chat.id

        def commit() -> None:
            for update in updates:
                queues.finish_update(self._desk.db, update.update_id)
            self._desk.conversation.post(chat_id, respond())

        await self._desk.write(commit)
        self._sender.wake(chat_id)
