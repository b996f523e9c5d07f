"""Delivers the outbox: in order within a chat, within Telegram's limits, and again after any passing failure."""

import asyncio
import logging
import re
import time
import warnings
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from telegram import Bot, InlineKeyboardButton, InlineKeyboardMarkup, LinkPreviewOptions
from telegram.error import BadRequest, ChatMigrated, Forbidden, InvalidToken, RetryAfter, TelegramError

from bot.dialogue.personal_data import export_files, zipped
from bot.reply import Button, Reply, button_rows
from bot.transport.desk import Desk
from bot.transport.pacing import Pacer
from bot.transport.topics import destinations
from bot.transport.workshop import Workshop
from engine.problems import Refusal
from engine.worker import where_it_failed
from storage import chats, queues
from storage.chat_store import ChatStore
from storage.records import Outgoing

MOST_CHATS_AT_ONCE = 10  # of those that a sweep starts, so that replies never queue behind a thousand digests
LONGEST_PAUSE = 300
UPLOAD_SECONDS = 120
MOST_ATTEMPTS = 8  # about a minute
_TOO_LARGE = re.compile(r"too large|too big|\b413\b", re.IGNORECASE)
_TOPIC_GONE = re.compile(r"topic_closed|topic_deleted|thread not found", re.IGNORECASE)
log = logging.getLogger("bilance")


def keyboard(buttons: list[Button]) -> InlineKeyboardMarkup | None:
    rows = [
        [InlineKeyboardButton(button.label, callback_data=button.data) for button in row]
        for row in button_rows(buttons)
    ]
    return InlineKeyboardMarkup(rows) if rows else None


def seconds_to_wait(error: RetryAfter) -> float:
    with warnings.catch_warnings(action="ignore"):  # the library is moving from seconds to a timedelta
        wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


def _chat_is_gone(error: TelegramError) -> bool:
    return isinstance(error, Forbidden) or "chat not found" in error.message.lower()


def _is_hopeless(error: TelegramError, attempts: int) -> bool:
    """Whether the fault lies with this one message."""
    if isinstance(error, RetryAfter | ChatMigrated | InvalidToken) or _chat_is_gone(error):
        return False
    return isinstance(error, BadRequest) or bool(_TOO_LARGE.search(error.message)) or attempts >= MOST_ATTEMPTS


class Sender:
    def __init__(self, bot: Bot, desk: Desk, workshop: Workshop) -> None:
        self._bot, self._desk, self._workshop = bot, desk, workshop
        self.pacer = Pacer()
        self._tasks: dict[int, asyncio.Task[None]] = {}
        self._woken: set[int] = set()
        self.sent = 0
        self.on_bad_token: Callable[[], None] = lambda: None

    def wake(self, chat_id: int) -> None:
        self._woken.add(chat_id)
        if chat_id not in self._tasks:
            self._tasks[chat_id] = asyncio.create_task(self._drain(chat_id))

    async def sweep(self) -> None:
        """Picks up what a crash, a failure or another process left."""
        for chat_id in await self._desk.run(lambda: queues.chats_with_mail(self._desk.db, time.time())):
            while len(self._tasks) >= MOST_CHATS_AT_ONCE and chat_id not in self._tasks:
                await asyncio.wait(self._tasks.values(), return_when=asyncio.FIRST_COMPLETED)
            self.wake(chat_id)

    async def flush(self, patience: float) -> int:
        """Sends until the outbox is empty, or nothing has got through for that many seconds. Returns what is left."""
        sent, deadline = self.sent, time.monotonic() + patience
        while True:
            await self.sweep()
            await asyncio.sleep(0.05)
            if self.sent > sent:
                sent, deadline = self.sent, time.monotonic() + patience
            left = await self._desk.run(lambda: self._desk.db.table("outbox").count)
            if not left or time.monotonic() > deadline:
                return left

    async def finish(self, seconds: float) -> None:
        """What is not out by then stays in the outbox."""
        if self._tasks:
            await asyncio.wait(self._tasks.values(), timeout=seconds)
        tasks = list(self._tasks.values())
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def _drain(self, chat_id: int) -> None:
        db = self._desk.db
        try:
            while chat_id in self._woken:
                self._woken.discard(chat_id)
                while message := await self._desk.write(
                    lambda: queues.claim_next(db, chat_id, time.time()), bookkeeping=True
                ):
                    await self._deliver(message)
        except Exception as error:
            log.error("Sending stopped: %s", where_it_failed(error))
        finally:
            del self._tasks[chat_id]

    async def _deliver(self, message: Outgoing) -> None:
        db, write = self._desk.db, self._desk.write
        try:
            await self._send_or_apologise(message)
            self.sent += 1
        except ChatMigrated as moved:
            new_id = moved.new_chat_id
            await write(lambda: chats.follow_migration(db, message.chat_id, new_id))
            self.wake(new_id)
            return
        except (Forbidden, BadRequest) as error:  # not even an apology gets through
            log.warning("Telegram refused a message (%s)", type(error).__name__)
            if _chat_is_gone(error):
                await write(lambda: chats.set_blocked(db, message.chat_id, True))
        except TelegramError as error:
            if isinstance(error, InvalidToken):
                self.on_bad_token()
            pause = (
                seconds_to_wait(error)
                if isinstance(error, RetryAfter)
                else min(2 ** min(message.attempts, 10) / 2, LONGEST_PAUSE)
            )
            log.warning("Sending failed (%s); next try in %.0f s", type(error).__name__, pause)
            await write(lambda: queues.postpone(db, message, time.time() + pause))
            return
        await write(lambda: queues.remove(db, message), bookkeeping=True)

    async def _send_or_apologise(self, message: Outgoing) -> None:
        """A message is given up only if the apology for it gets through, so an outage loses nothing."""
        chat_id = message.chat_id
        topics = await self._desk.run(lambda: destinations(self._desk.db, message))
        try:
            return await self._send(chat_id, topics, Reply.from_json(message.payload))
        except TelegramError as error:
            if not _is_hopeless(error, message.attempts + 1):
                raise
            log.warning("Giving up on a message (%s)", type(error).__name__)
            key = "chat.too_large" if _TOO_LARGE.search(error.message) else "chat.undeliverable"
        except Refusal as failure:
            log.error("Drawing failed: %s %s", failure.code, failure.details.get("where", ""))
            key = "refusal.internal"
        except Exception as error:
            log.error("A message cannot be made: %s", where_it_failed(error))
            key = "refusal.internal"
        t = await self._desk.run(lambda: self._desk.conversation.texts(chat_id))
        return await self._send(chat_id, topics, Reply(t(key)))

    async def _send(self, chat_id: int, topics: list[int | None], reply: Reply) -> None:
        content = await self._content(chat_id, reply) if reply.attachment else None
        for topic in topics[:-1]:
            try:
                return await self._send_to(chat_id, topic, reply, content)
            except BadRequest as error:
                if not _TOPIC_GONE.search(error.message):
                    raise
        return await self._send_to(chat_id, topics[-1], reply, content)

    async def _send_to(self, chat_id: int, topic: int | None, reply: Reply, content: bytes | None) -> None:
        options: dict[str, Any] = {
            "parse_mode": "HTML",
            "reply_markup": keyboard(reply.buttons),
            "message_thread_id": topic,
        }
        await self.pacer.turn(chat_id)
        if not (reply.attachment and content):
            await self._bot.send_message(
                chat_id, reply.text, link_preview_options=LinkPreviewOptions(is_disabled=True), **options
            )
            return
        send = self._bot.send_photo if reply.attachment.filename.endswith(".png") else self._bot.send_document
        await send(
            chat_id,
            content,
            filename=reply.attachment.filename,
            caption=reply.text or None,
            write_timeout=UPLOAD_SECONDS,
            read_timeout=UPLOAD_SECONDS,
            **options,
        )

    async def _content(self, chat_id: int, reply: Reply) -> bytes:
        attachment = reply.attachment
        assert attachment
        if attachment.maker != "export":
            return await self._workshop.draw(attachment, chat_id)
        return await asyncio.to_thread(
            zipped, await self._desk.run(lambda: export_files(ChatStore(self._desk.db, chat_id), attachment.spec))
        )
