"""A queue in which owners take turns, so that one's hundreds of jobs never keep another's single job waiting."""

import asyncio
from collections import deque
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from dataclasses import dataclass, field


@dataclass(eq=False)
class Ticket:
    """One upload on its way through the queues."""

    owner: int
    scans: int = 0
    scans_done: int = 0
    steps: dict[object, tuple[str, int, int]] = field(default_factory=dict)  # stage, done and total of each in hand


class FairQueue:
    def __init__(self, capacity: Callable[[], int]) -> None:
        self.capacity = capacity
        self._running: list[int] = []  # the owner of each job in hand
        self._waiting: dict[int, deque[tuple[Ticket, asyncio.Event]]] = {}  # by owner, whoever is next first

    @asynccontextmanager
    async def turn(self, ticket: Ticket) -> AsyncIterator[None]:
        entry = (ticket, admitted := asyncio.Event())
        self._waiting.setdefault(ticket.owner, deque()).append(entry)
        try:
            self.admit()
            await admitted.wait()
            yield
        finally:
            if admitted.is_set():
                self._running.remove(ticket.owner)
            else:
                self._waiting[ticket.owner].remove(entry)
            self._send_to_the_back(ticket.owner)
            self.admit()

    def admit(self) -> None:
        """Call it also when the capacity has grown."""
        while self._waiting and len(self._running) < self.capacity():
            owner = next(iter(self._waiting))
            self._waiting[owner].popleft()[1].set()
            self._running.append(owner)
            self._send_to_the_back(owner)

    def _send_to_the_back(self, owner: int) -> None:
        if jobs := self._waiting.pop(owner, None):
            self._waiting[owner] = jobs

    def place(self, ticket: Ticket) -> int | None:
        """Of the ticket's first waiting job, from 1. An owner with a job in hand goes to the back when it ends."""
        own = [waiting for waiting, _ in self._waiting.get(ticket.owner, ())]
        if ticket not in own:
            return None
        owners = sorted(self._waiting, key=self._running.__contains__)
        rounds, position = own.index(ticket), owners.index(ticket.owner)
        return sum(min(len(self._waiting[owner]), rounds + (n <= position)) for n, owner in enumerate(owners))
