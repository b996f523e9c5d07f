"""One look-up in progress, and what it may do: ask the registers, have files read, and speak to its chat."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import TypeVar

from bot.conversation import Conversation
from bot.registers.services.gateway import Gateway
from bot.reply import Reply
from bot.turn import Turn
from engine.readers.files import File, Outcome
from storage import registers
from storage.chat_store import ChatStore
from storage.records import Lookup

T = TypeVar("T")
Read = Callable[[int, list[File], bool], Awaitable[list[Outcome]]]  # a chat, its files, and whether someone waits


class Withdrawn(Exception):
    """The look-up was cancelled, its chat erased, or another process has finished it."""


@dataclass
class Office:
    conversation: Conversation
    gateway: Gateway
    read: Read
    wake: Callable[[int], None] = lambda _: None
    show: Callable[[list[Reply]], None] | None = None  # takes the place of the outbox in a terminal

    @property
    def is_terminal(self) -> bool:
        return self.show is not None

    def turn(self, chat_id: int) -> Turn:
        store = ChatStore(self.conversation.db, chat_id)
        return Turn(store, store.chat(), self.conversation.library, self.gateway.clock())

    async def speak(self, work: Callable[[], dict[int, list[Reply]]]) -> None:
        """The work and its replies to each chat are one transaction, so each thing is said exactly once."""

        def posted() -> dict[int, list[Reply]]:
            replies = work()
            for chat_id in () if self.show else replies:
                self.conversation.post(chat_id, replies[chat_id])
            return replies

        for chat_id, replies in (await self.gateway.write(posted, bookkeeping=True)).items():
            if replies and self.show:
                self.show(replies)
            elif replies:
                self.wake(chat_id)


@dataclass
class Errand:
    office: Office
    lookup: Lookup

    def _turn(self) -> Turn:
        if (chat_id := registers.chat_waiting_for(self.office.conversation.db, self.lookup)) is None:
            raise Withdrawn
        return self.office.turn(chat_id)

    async def step(self, work: Callable[[Turn], T]) -> T:
        return await self.office.gateway.write(lambda: work(self._turn()), bookkeeping=True)

    async def say(self, work: Callable[[Turn], list[Reply]], is_last: bool = False) -> None:
        def spoken() -> dict[int, list[Reply]]:
            turn = self._turn()
            if is_last:
                registers.finish(turn.store.db, self.lookup)
            replies = work(turn)
            turn.store.save_chat(turn.chat)
            return {} if turn.chat.blocked else {turn.chat.id: replies}

        await self.office.speak(spoken)

    async def finish(self, work: Callable[[Turn], list[Reply]]) -> None:
        await self.say(work, is_last=True)
