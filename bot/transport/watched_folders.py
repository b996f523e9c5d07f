"""Reads the watched folders side by side, each taking its chat's turns in the queues."""

import asyncio
import logging
from collections import deque
from collections.abc import Callable
from functools import partial

from bot.rounds import folders
from bot.transport.desk import Desk
from bot.transport.workshop import Workshop
from engine.problems import Refusal
from engine.readers.files import Outcome
from engine.worker import where_it_failed
from storage import chats
from storage.records import Folder

log = logging.getLogger("bilance")


class WatchedFolders:
    def __init__(self, desk: Desk, workshop: Workshop, clock: Callable[[], float]) -> None:
        self._desk, self._workshop, self._clock = desk, workshop, clock
        self.tasks: dict[str, asyncio.Task[None]] = {}  # by path

    async def look(self) -> None:
        """Starts on each folder that is not being read already."""
        self.tasks = {path: task for path, task in self.tasks.items() if not task.done()}
        for folder in await self._desk.run(lambda: chats.folders(self._desk.db)):
            if folder.path not in self.tasks:
                self.tasks[folder.path] = asyncio.create_task(self._visit(folder))

    async def read_all(self) -> None:
        await self.look()
        await asyncio.gather(*self.tasks.values())

    async def _visit(self, folder: Folder) -> None:
        try:
            readable = await asyncio.to_thread(folders.is_readable, folder)
            if await self._desk.run(partial(folders.report_state, self._desk.conversation, folder.path, readable)):
                log.warning("The watched folder %s %s", folder.path, "is back" if readable else "cannot be opened")
            if readable:
                await self._read(folder)
        except Exception as error:
            log.error("Reading a folder failed: %s", where_it_failed(error))

    async def _read(self, folder: Folder) -> None:
        """Several files at once, but stored in their order."""
        arrivals = folders.arrivals(folder, self._clock())
        in_hand: deque[tuple[folders.Arrival, asyncio.Task[list[Outcome]]]] = deque()
        try:
            while (arrival := await asyncio.to_thread(next, arrivals, None)) or in_hand:
                if arrival:
                    in_hand.append((arrival, asyncio.create_task(self._outcomes(arrival))))
                if not arrival or len(in_hand) >= self._workshop.scan_queue.capacity():
                    oldest, reading = in_hand.popleft()
                    await self._desk.run(partial(folders.take_in, self._desk.conversation, oldest, await reading))
        finally:
            for _, reading in in_hand:
                reading.cancel()

    async def _outcomes(self, arrival: folders.Arrival) -> list[Outcome]:
        if arrival.is_forbidden:
            return [Outcome([arrival.file], refusal=Refusal("file_forbidden"))]
        return await self._workshop.read([arrival.file], arrival.folder.chat_id)
