"""What an update says about itself: who sent it, in which topic, and whether to us."""

import re

from telegram import Bot, Message, Update
from telegram.constants import ChatType

WANTED_UPDATES = [Update.MESSAGE, Update.EDITED_MESSAGE, Update.CALLBACK_QUERY, Update.MY_CHAT_MEMBER]


def message_of(update: Update) -> Message | None:
    return update.message or update.edited_message


def language_of(update: Update) -> str | None:
    code = update.effective_user.language_code if update.effective_user else None
    return None if not code else "cs" if code[:2] in ("cs", "sk") else "en"


def sender_of(update: Update) -> int | None:
    """Whoever writes in a chat's name, as an anonymous administrator does, counts as that chat. The user that
    Telegram puts in their place is the same in every group."""
    message = message_of(update)
    if message and message.sender_chat:
        return message.sender_chat.id
    return update.effective_user.id if update.effective_user else None


def topic_of(update: Update) -> int | None:
    """A chain of replies has a thread id too, but nothing can be sent to it."""
    message = update.effective_message
    return message.message_thread_id if message and message.is_topic_message else None


def replied_to(message: Message) -> Message | None:
    """Within a topic, every message that replies to nothing replies to the topic's opening."""
    original = message.reply_to_message
    return original if original and not original.forum_topic_created else None


def is_ours(message: Message, bot: Bot) -> bool:
    return bool(message.from_user and message.from_user.id == bot.id)


def without_mention(text: str, bot: Bot) -> str:
    return re.sub(rf"(?<![\w/])@{bot.username}\b[,:]?", "", text, flags=re.IGNORECASE)


def is_addressed(update: Update, bot: Bot) -> bool:
    """In a group: a command, a mention, a reply to the bot, or one of its buttons."""
    message = message_of(update)
    if message is None or message.chat.type == ChatType.PRIVATE:
        return True
    text, original = message.text or message.caption or "", replied_to(message)
    if text.startswith("/"):
        return text.split()[0].partition("@")[2].lower() in ("", bot.username.lower())
    return without_mention(text, bot) != text or bool(original and is_ours(original, bot))


def is_housekeeping(update: Update) -> bool:
    message = update.message
    return bool(update.my_chat_member or message and (message.migrate_to_chat_id or message.migrate_from_chat_id))
