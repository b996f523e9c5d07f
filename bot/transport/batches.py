"""Puts together what Telegram delivers in pieces: an album, or a paste that the user's app cut up."""

import asyncio
import re
import time
from collections import deque
from dataclasses import dataclass, field

from telegram import Bot, Message, Update
from telegram.constants import ChatType, MessageLimit

from bot.transport.updates import is_ours, message_of, replied_to, sender_of, topic_of, without_mention
from engine.readers.pasted import is_pasted_statement

PAUSE_SECONDS = 1.2  # neither has an end marker
LONGEST_PART = MessageLimit.MAX_TEXT_LENGTH
SHORTEST_PART = 2000  # an app may go back half a message to cut at a paragraph
PART_SECONDS = 5  # between two parts, by Telegram's clock
_TRIMMED = 16  # spaces and empty lines that vanish at a cut


@dataclass
class Content:
    """What a batch asks of us. With files or a paste, `words` are their caption."""

    words: str = ""
    pasted: str = ""
    files: list[Message] = field(default_factory=list)


def _length(message: Message) -> int:
    return len((message.text or "").encode("utf-16-le", "replace")) // 2


def may_go_on(message: Message) -> bool:
    return bool(message.media_group_id) or _length(message) >= SHORTEST_PART


def continues(last: Message, following: Message) -> bool:
    """Both are from one sender."""
    if last.media_group_id:
        # More than ten photos come as several albums.
        more_photos = following.media_group_id and following.photo and last.photo and last.chat.type == ChatType.PRIVATE
        return following.media_group_id == last.media_group_id or bool(more_photos)
    text = following.text or ""
    if not text or text.startswith("/") or (following.date - last.date).total_seconds() > PART_SECONDS:
        return False
    is_remark = "\n" not in text and (text.endswith("?") or not re.search(r"\d", text))
    return _length(last) + _length(following) + _TRIMMED > LONGEST_PART and not is_remark  # or nothing needed cutting


async def next_batch(waiting: deque[Update]) -> list[Update]:
    """Takes the first update and those that continue it. Other members' messages may lie between them."""
    batch = [waiting.popleft()]
    origin, deadline = (sender_of(batch[0]), topic_of(batch[0])), time.monotonic() + PAUSE_SECONDS
    while (last := batch[-1].message) and may_go_on(last):
        following = next((u for u in waiting if u.message and (sender_of(u), topic_of(u)) == origin), None)
        if following is None and time.monotonic() < deadline:
            await asyncio.sleep(0.05)
        elif following and following.message and continues(last, following.message):
            waiting.remove(following)
            batch.append(following)
            deadline = time.monotonic() + PAUSE_SECONDS
        else:
            break
    return batch


def _rejoined(parts: list[Message]) -> str:
    """Most apps cut between lines. Some cut at a space or at the very limit, which may be inside an amount."""
    text = parts[0].text or ""
    for before, part in zip(parts, parts[1:], strict=False):
        tail, head = text.rpartition("\n")[2], (part.text or "").partition("\n")[0]
        is_full = _length(before) == LONGEST_PART
        goes_on = not re.search(r"\d\W*$", tail) or tail[:1].isalpha() and re.match(r"[\d;,]", head)
        inside_a_line = not re.search(r"[^\W\d]{2}", head) or is_full and goes_on
        text += ("\n" if not inside_a_line else "" if is_full else " ") + (part.text or "")
    return text


def _has_file(message: Message) -> bool:
    return bool(message.photo or message.document and not message.animation)


def content_of(batch: list[Update], bot: Bot) -> Content:
    messages = [message for update in batch if (message := message_of(update))]
    if not messages:
        return Content()
    first = messages[0]
    if not first.text:
        captions = " ".join(without_mention(message.caption, bot) for message in messages if message.caption)
        # An edit brings one page of an album that was already read whole.
        was_read = batch[0].edited_message and first.media_group_id and first.chat.type == ChatType.PRIVATE
        return Content(captions.strip(), files=[] if was_read else list(filter(_has_file, messages)))
    text = without_mention(_rejoined(messages), bot).strip()
    if is_pasted_statement(table := re.sub(r"^/\w+(@\w+)?\s*", "", text)):
        return Content(pasted=table)
    original = replied_to(first)
    if original is None or first.chat.type == ChatType.PRIVATE or is_ours(original, bot):
        return Content(text)
    if _has_file(original):
        return Content(text, files=[original])
    if is_pasted_statement(theirs := original.text or ""):
        return Content(text, pasted=theirs)
    return Content(text or theirs)  # a bare mention passes on the colleague's question
