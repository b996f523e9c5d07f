"""The conversation with a clock that tests can move, and every reply checked as Telegram would."""

from datetime import datetime
from zoneinfo import ZoneInfo

from bot.conversation import Conversation
from bot.reply import Reply
from bot.rounds.passes import pass_steps
from storage import queues
from storage.chat_store import ChatStore
from storage.database import open_database
from tests.support.reading import outcome_of
from tests.support.telegram_server import visible_text

PRAGUE = ZoneInfo("Europe/Prague")


def moment(text):
    return datetime.fromisoformat(text).replace(tzinfo=PRAGUE).timestamp()


class Answer(str):
    """The visible text of all the replies, with ordinary spaces."""

    def __new__(cls, replies):
        parts = [part for reply in replies for part in reply.within_limits()]
        answer = super().__new__(
            cls, "\n\n".join(visible_text(part.text, 4096) for part in parts).replace("\u00a0", " ")
        )
        answer.replies = replies
        answer.buttons = {
            button.label.replace("\u00a0", " "): button.data for reply in replies for button in reply.buttons
        }
        assert all(0 < len(data.encode()) <= 64 and label for label, data in answer.buttons.items())
        return answer

    def button(self, start):
        return next(data for label, data in self.buttons.items() if label.startswith(start))


class Office:
    def __init__(self, reasoner, folder=None):
        self.now = moment("2025-01-15T10:00")
        self.db = open_database(folder)
        self.conversation = Conversation(self.db, reasoner, lambda: self.now)

    def say(self, text, chat=1, language=None):
        return Answer(self.conversation.say(chat, text, language))

    def press(self, data, chat=1):
        return Answer(self.conversation.press(chat, data))

    def send(self, *contents, chat=1, **options):
        return Answer(self.conversation.receive(chat, outcome_of(*contents), **options))

    def store(self, chat=1):
        return ChatStore(self.db, chat)

    def mail(self):
        """Runs a pass of alerts, and empties the outbox."""
        for step in pass_steps(self.conversation, self.now):
            while step():
                pass
        replies = []
        for chat in queues.chats_with_mail(self.db, self.now):
            while message := queues.claim_next(self.db, chat, self.now):
                replies.append(Reply.from_json(message.payload))
                queues.remove(self.db, message)
        return Answer(replies)

    def close(self):
        self.db.close()
