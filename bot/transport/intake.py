"""Gets a message's files from Telegram and has them read, showing progress while a scan is."""

import asyncio
import logging
import math
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from telegram import Bot, Message
from telegram.error import BadRequest, RetryAfter, TelegramError

from bot.intent import Intent
from bot.reply import Button
from bot.texts import Texts
from bot.transport.batches import Content
from bot.transport.fairness import Ticket
from bot.transport.pacing import Pacer
from bot.transport.sender import keyboard, seconds_to_wait
from bot.transport.workshop import Workshop
from engine.problems import Refusal
from engine.readers.files import File, Outcome
from engine.readers.limits import enforce
from engine.text import tidy

DOWNLOAD_PAUSES = (0.5, 1, 2, 4, 8, 16, 0)  # after each try
DOWNLOAD_SECONDS = 120
PROGRESS_SECONDS = 3.0
GROUP_PROGRESS_SECONDS = 10.0  # a group takes 20 messages a minute, and edits count
CANCEL = Intent("cancel").to_button()
log = logging.getLogger("bilance")


@dataclass
class Upload:
    names: list[str]
    ticket: Ticket
    reading: asyncio.Task[list[Outcome]]


def _name(message: Message, t: Texts) -> str:
    name = tidy(message.document.file_name or "")[:120] if message.document else ""
    return name or t.plain("upload.photo")


class Intake:
    def __init__(self, bot: Bot, workshop: Workshop, pacer: Pacer) -> None:
        self._bot, self._workshop, self._pacer = bot, workshop, pacer

    @property
    def scans_at_once(self) -> int:
        return self._workshop.scan_queue.capacity()

    def start(self, content: Content, owner: int, t: Texts) -> Upload:
        pasted = [(t.plain("upload.pasted"), content.pasted.encode(errors="replace"))] if content.pasted else []
        sent, ticket = [(_name(message, t), message) for message in content.files], Ticket(owner)
        names = [name for name, _ in pasted] + [name for name, _ in sent]
        return Upload(names, ticket, asyncio.create_task(self._read(pasted, sent, ticket)))

    def start_on(self, files: list[File], owner: int) -> Upload:
        """For files that did not come through Telegram."""
        ticket = Ticket(owner)
        return Upload([name for name, _ in files], ticket, asyncio.create_task(self._read(list(files), [], ticket)))

    async def _read(self, files: list[File], sent: list[tuple[str, Message]], ticket: Ticket) -> list[Outcome]:
        refused = []
        for name, message in sent:
            try:
                files.append((name, await self._download(message)))
            except Refusal as refusal:
                refused.append(Outcome([(name, b"")], refusal=refusal))
        return refused + (await self._workshop.read(files, ticket.owner, ticket) if files else [])

    async def _download(self, message: Message) -> bytes:
        """The server decides what is too big: Telegram's own stops at 20 MB, and a local one does not."""
        source = message.document or max(message.photo, key=lambda size: size.width * size.height)
        enforce("megabytes", (source.file_size or 0) / 2**20)
        for pause in DOWNLOAD_PAUSES:
            try:
                file = await self._bot.get_file(source.file_id, read_timeout=DOWNLOAD_SECONDS)
                return bytes(await file.download_as_bytearray(read_timeout=DOWNLOAD_SECONDS))
            except (TelegramError, OSError) as error:  # a local server hands over a path
                cause = type(error).__name__
                if isinstance(error, BadRequest) and "too big" in error.message:
                    raise Refusal("telegram_too_big") from None
                # The server gives this one answer for its own 5xx and 429 too.
                if isinstance(error, BadRequest) and "temporarily unavailable" not in error.message:
                    break
                await asyncio.sleep(seconds_to_wait(error) if isinstance(error, RetryAfter) else pause)
        log.warning("A download failed (%s)", cause)
        raise Refusal("download_failed")

    def _status(self, ticket: Ticket, t: Texts) -> str:
        lines = []
        if ticket.scans > 1:
            lines.append(t.plain("chat.scans_done", done=ticket.scans_done, total=ticket.scans))
        if ticket.steps:
            stage, done, total = next(iter(ticket.steps.values()))
            lines.append(t.plain(f"chat.{stage}", done=min(done + 1, total), total=total))
        elif place := self._workshop.scan_queue.place(ticket):
            lines.append(t.plain("chat.queued", place=place))
        return "\n".join(lines)

    async def outcomes(
        self, upload: Upload, chat_id: int, topic: int | None, t: Texts, meanwhile: Callable[[], None]
    ) -> list[Outcome]:
        """Waits for the reading, and calls `meanwhile` now and then."""
        buttons = keyboard([Button(t.plain("button.cancel"), CANCEL)])
        interval = GROUP_PROGRESS_SECONDS if chat_id < 0 else PROGRESS_SECONDS
        message, shown, shown_at = None, "", -math.inf
        while not (await asyncio.wait([upload.reading], timeout=0.25))[0]:
            meanwhile()
            status = self._status(upload.ticket, t)
            if status not in ("", shown) and time.monotonic() > shown_at + interval:
                shown, shown_at = status, time.monotonic()
                with suppress(TelegramError):  # progress is a courtesy, and never worth a retry
                    await self._pacer.turn(chat_id)
                    if message is None:
                        message = await self._bot.send_message(
                            chat_id, shown, reply_markup=buttons, disable_notification=True, message_thread_id=topic
                        )
                    else:
                        await message.edit_text(shown, reply_markup=buttons)
        if message:
            with suppress(TelegramError):
                await message.delete()
        if upload.reading.cancelled():
            return [Outcome([(name, b"") for name in upload.names], refusal=Refusal("cancelled"))]
        return upload.reading.result()
