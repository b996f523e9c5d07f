"""One lane per chat: its updates are handled in order, and no chat waits for another."""

import asyncio
import itertools
import logging
import re
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass, field

from telegram import Bot, ChatMember, Update
from telegram.constants import ChatType
from telegram.error import BadRequest, Forbidden, TelegramError

from bot.reply import Reply
from bot.texts import Texts
from bot.transport.batches import Content, content_of, next_batch
from bot.transport.desk import Desk
from bot.transport.intake import CANCEL, Intake, Upload
from bot.transport.sender import Sender
from bot.transport.topics import LAST, answering_in, noting_alerts
from bot.transport.updates import is_addressed, is_housekeeping, language_of, message_of, sender_of, topic_of
from bot.turn import Speaker
from engine.readers.files import File, Outcome
from engine.worker import where_it_failed
from storage import chats, queues

MOST_WAITING = 200
MOST_ATTEMPTS = 8  # an update that keeps bringing the whole bot down is given up
log = logging.getLogger("bilance")


@dataclass
class _Lane:
    waiting: deque[Update] = field(default_factory=deque)
    task: asyncio.Task[None] | None = None
    ahead: dict[int, Upload] = field(default_factory=dict)  # by update: still waiting, but already being read


class Lanes:
    def __init__(self, bot: Bot, desk: Desk, intake: Intake, sender: Sender) -> None:
        self._bot, self._desk, self._intake, self._sender = bot, desk, intake, sender
        self._lanes: dict[int, _Lane] = {}
        self._awaited: list[tuple[int, Upload]] = []  # with their chats, which can cancel them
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
        awaited = [upload for chat, upload in self._awaited if chat == chat_id]
        text = update.message.text or "" if update.message else ""
        if awaited and (
            query and query.data == CANCEL or re.fullmatch(r"/cancel(@\w+)?|zru[sš](it)?|stop|cancel", text.lower())
        ):
            for upload in awaited:
                upload.reading.cancel()
            await self._finish([update], list)
            return
        lane = self._lanes.setdefault(chat_id, _Lane())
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
                updates = await next_batch(lane.waiting)
                try:
                    await self._handle(chat_id, lane, updates)
                except Exception as error:
                    log.error("An update failed: %s", where_it_failed(error))
                    await self._apologise(chat_id, updates)
                self.handled += len(updates)
        finally:
            del self._lanes[chat_id]
            for upload in lane.ahead.values():
                upload.reading.cancel()

    async def _handle(self, chat_id: int, lane: _Lane, updates: list[Update]) -> None:
        first, conversation = updates[0], self._desk.conversation
        language, message, content = language_of(first), message_of(first), content_of(updates, self._bot)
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
            speaker = await self._speaker(first)
            await self._finish(updates, lambda: conversation.press(chat_id, query.data or "", language, speaker))
        elif content.files or content.pasted:
            outcomes = await self._read(chat_id, lane, first, content)
            speaker = await self._speaker(first)
            await self._finish(
                updates,
                lambda: conversation.receive(chat_id, outcomes, language, caption=content.words, speaker=speaker),
            )
        elif message and (message.text or content.words):
            speaker = await self._speaker(first)
            await self._finish(updates, lambda: conversation.say(chat_id, content.words, language, speaker))
        else:
            has_content = bool(message and message.effective_attachment and first.message)
            await self._finish(
                updates, lambda: [Reply(conversation.texts(chat_id, language)("chat.unsupported"))] * has_content
            )

    async def _speaker(self, update: Update) -> Speaker:
        """Asked anew each time, since an administrator may have been dismissed a moment ago."""
        chat, sender = update.effective_chat, sender_of(update)
        assert chat and sender
        if chat.type == ChatType.PRIVATE or sender == chat.id:  # only administrators write in the group's name
            return Speaker(sender, True)
        for pause in (0.5, 2, 0):
            try:
                administrators = await self._bot.get_chat_administrators(chat.id)
                return Speaker(sender, any(member.user.id == sender for member in administrators))
            except (BadRequest, Forbidden):
                break
            except TelegramError:
                await asyncio.sleep(pause)
        return Speaker(sender, False)

    async def _read(self, chat_id: int, lane: _Lane, first: Update, content: Content) -> list[Outcome]:
        t = await self._desk.run(lambda: self._desk.conversation.texts(chat_id, language_of(first)))
        upload = lane.ahead.pop(first.update_id, None) or self._intake.start(content, sender_of(first) or chat_id, t)
        with self._cancellable(chat_id, upload):
            return await self._intake.outcomes(upload, chat_id, topic_of(first), t, lambda: self._read_ahead(lane, t))

    async def read_fetched(self, chat_id: int, files: list[File], attended: bool) -> list[Outcome]:
        """Files that the bot got for the chat by itself. `attended`: somebody is waiting, so progress is shown."""
        db, conversation = self._desk.db, self._desk.conversation
        t, topics = await self._desk.run(lambda: (conversation.texts(chat_id), chats.topics(db, chat_id)))
        upload = self._intake.start_on(files, chat_id)
        if not attended:
            return await upload.reading
        with self._cancellable(chat_id, upload):
            return await self._intake.outcomes(upload, chat_id, topics.get(LAST), t, lambda: None)

    @contextmanager
    def _cancellable(self, chat_id: int, upload: Upload) -> Iterator[None]:
        self._awaited.append((chat_id, upload))
        try:
            yield
        finally:
            self._awaited.remove((chat_id, upload))
            upload.reading.cancel()

    def _read_ahead(self, lane: _Lane, t: Texts) -> None:
        """Idle cores start on the chat's next files. The answers still come in order."""
        for update in itertools.islice(lane.waiting, max(self._intake.scans_at_once - 1, 0)):
            message, sender = update.message, sender_of(update)
            is_single_file = message and message.document and not message.media_group_id
            if is_single_file and sender and update.update_id not in lane.ahead:
                content = content_of([update], self._bot)
                if content.files:
                    lane.ahead[update.update_id] = self._intake.start(content, sender, t)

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
        chat, topic, db = updates[0].effective_chat, topic_of(updates[0]), self._desk.db
        assert chat
        chat_id, has_topics = chat.id, chat.is_forum or topic is not None

        def commit() -> None:
            for update in updates:
                queues.finish_update(db, update.update_id)
            with answering_in(db, chat_id, topic), noting_alerts(db, chat_id, topic) if has_topics else nullcontext():
                self._desk.conversation.post(chat_id, respond())

        await self._desk.write(commit)
        self._sender.wake(chat_id)
