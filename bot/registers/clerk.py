"""Runs the look-ups that the conversation has left in the database, and the daily checks. A crash loses none."""

import asyncio
import logging
import time
from collections.abc import Awaitable, Callable
from contextlib import closing, suppress
from functools import partial

from bot.chores import repeat
from bot.conversation import Conversation
from bot.registers import keeping, lookups, statements, watch
from bot.registers.errand import Errand, Office, Read, Withdrawn
from bot.registers.services.gateway import Gateway, Write, written_here
from bot.registers.wording import wording_for
from bot.reply import Reply
from bot.texts import join
from bot.turn import Turn
from engine.problems import Refusal
from engine.readers.files import File, Outcome
from engine.worker import where_it_failed
from storage import registers
from storage.chat_store import ChatStore
from storage.chats import TERMINAL_CHAT
from storage.records import Lookup

# Each kind's work, and how many of it may run at once. A chat has one of each kind at a time, so chats take turns.
ERRANDS: dict[str, tuple[Callable[[Errand], Awaitable[None]], int]] = {
    "card": (lookups.card, 20),
    "search": (lookups.search, 20),
    "list": (lookups.portfolio, 4),
    "statements": (statements.run, 12),
    "news": (statements.run, 2),
    "backfill": (statements.run, 2),
}
MOST_ATTEMPTS = 4  # a look-up that keeps bringing the whole bot down is given up
POLL_SECONDS, WATCH_SECONDS = 0.2, 60.0
log = logging.getLogger("bilance")
_forever = partial(repeat, name="Work for the registers")


class Clerk:
    def __init__(
        self,
        conversation: Conversation,
        write: Write,
        read: Read,
        wake: Callable[[int], None] = lambda _: None,
        show: Callable[[list[Reply]], None] | None = None,
    ) -> None:
        self._gateway = Gateway(conversation.db, write, conversation.clock)
        self._office = Office(conversation, self._gateway, read, wake, show)
        self._places = {kind: asyncio.Semaphore(most) for kind, (_, most) in ERRANDS.items()}
        self._running: dict[tuple[int, str], asyncio.Task[None]] = {}

    async def serve(self) -> None:
        """Until it is cancelled. What is then unfinished is taken up at the next start."""
        try:
            await asyncio.gather(
                _forever(self._start_errands, POLL_SECONDS),
                _forever(self._tidy_up, WATCH_SECONDS),
                *(_forever(partial(watch.check, self._office, what), WATCH_SECONDS) for what in watch.ROUNDS),
            )
        finally:
            await self._stop()

    async def drain(self, now: float | None = None) -> None:
        """All that is due, once. `now`: act as if it were this time."""
        clock, started = self._gateway.clock, time.monotonic()
        if now is not None:
            self._gateway.clock = lambda: now + time.monotonic() - started
        try:
            for what in watch.ROUNDS:
                await watch.check(self._office, what)
            await self._start_errands()
            while self._running:
                await asyncio.wait(self._running.values(), return_when=asyncio.FIRST_COMPLETED)
                await self._start_errands()
            await self._tidy_up()
        finally:
            self._gateway.clock = clock
            await self._stop()

    async def _stop(self) -> None:
        for task in (tasks := list(self._running.values())):
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def _tidy_up(self) -> None:
        await self._gateway.write(lambda: registers.forget_old(self._gateway.db, time.time()), bookkeeping=True)

    async def _start_errands(self) -> None:
        gateway, busy = self._gateway, set(self._running)  # one that ends meanwhile may still be in the list
        waiting = await gateway.write(
            lambda: registers.next_lookups(gateway.db, gateway.clock(), self._office.is_terminal), bookkeeping=True
        )
        for lookup in waiting:
            if (lookup.chat_id, lookup.kind) not in busy:
                self._running[lookup.chat_id, lookup.kind] = asyncio.create_task(self._run(lookup))

    async def _run(self, lookup: Lookup) -> None:
        errand = Errand(self._office, lookup)
        try:
            async with self._places[lookup.kind]:
                with suppress(Withdrawn):
                    if refusal := await self._attempt(errand):
                        await errand.finish(partial(_apology, lookup, refusal))
        finally:
            del self._running[lookup.chat_id, lookup.kind]

    async def _attempt(self, errand: Errand) -> Refusal | None:
        if errand.lookup.attempts >= MOST_ATTEMPTS:
            return Refusal("lookup_failed")
        try:
            await errand.step(lambda turn: registers.count_attempt(turn.store.db, errand.lookup))
            await ERRANDS[errand.lookup.kind][0](errand)
        except Withdrawn:
            raise
        except Refusal as refusal:
            return refusal
        except Exception as error:
            log.error("A look-up failed: %s", where_it_failed(error))
            return Refusal("lookup_failed")
        return None


def _apology(lookup: Lookup, refusal: Refusal, turn: Turn) -> list[Reply]:
    """A portfolio's last errand speaks for all of them."""
    if lookup.kind == "backfill" and turn.store.registers.waiting("backfill"):
        return []
    title = "ico" in lookup.payload and wording_for(turn).title(keeping.known(turn, lookup.payload["ico"]))
    return [Reply(join([title, turn.t.refusal(refusal)]))]


def attend(
    conversation: Conversation, read: Callable[[list[File]], list[Outcome]], show: Callable[[list[Reply]], None]
) -> None:
    """Does the terminal's look-ups and watches there and then, on this thread."""

    async def read_now(_chat: int, files: list[File], _attended: bool) -> list[Outcome]:
        return read(files)

    clerk = Clerk(conversation, written_here(conversation.db), read_now, show=show)
    with closing(asyncio.new_event_loop()) as loop:  # asyncio.run would hold Ctrl+C back while a scan is read
        work = loop.create_task(clerk.drain())
        try:
            loop.run_until_complete(work)
        except KeyboardInterrupt:
            work.cancel()
            loop.run_until_complete(asyncio.gather(work, return_exceptions=True))
            ChatStore(conversation.db, TERMINAL_CHAT).registers.cancel(*ERRANDS)
            raise
