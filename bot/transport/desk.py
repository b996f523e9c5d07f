"""The one thread that owns the database and runs the conversation, so that the event loop never waits for either."""

import asyncio
import logging
import sqlite3
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from bot.conversation import Conversation
from rules.reasoner import Reasoner
from storage.database import open_database, transaction

T = TypeVar("T")
LONGEST_PAUSE = 5.0
log = logging.getLogger("bilance")


def is_passing(error: BaseException) -> bool:
    """A locked database or a full disk can clear up; a faulty query cannot."""
    passing = (
        sqlite3.SQLITE_BUSY,
        sqlite3.SQLITE_LOCKED,
        sqlite3.SQLITE_FULL,
        sqlite3.SQLITE_IOERR,
        sqlite3.SQLITE_CANTOPEN,
        sqlite3.SQLITE_READONLY,
    )
    return isinstance(error, sqlite3.OperationalError) and getattr(error, "sqlite_errorcode", 0) & 0xFF in passing


class Desk:
    def __init__(self, folder: Path, reasoner: Reasoner, clock: Callable[[], float]) -> None:
        self._thread = ThreadPoolExecutor(1, "desk")
        self.conversation = self._thread.submit(lambda: Conversation(open_database(folder), reasoner, clock)).result()
        self.db = self.conversation.db

    async def run(self, work: Callable[[], T]) -> T:
        """Waits out a locked database or a full disk, however long. Nothing is confirmed or dropped meanwhile."""
        pause = 0.1
        while True:
            try:
                return await asyncio.get_running_loop().run_in_executor(self._thread, work)
            except sqlite3.OperationalError as error:
                if not is_passing(error):
                    raise
                log.warning("The database cannot be written (%s); trying again", error.sqlite_errorname)
                await asyncio.sleep(pause)
                pause = min(pause * 2, LONGEST_PAUSE)

    async def write(self, work: Callable[[], T], bookkeeping: bool = False) -> T:
        """`bookkeeping` outlives a killed process, but does not wait for the disk, so a power cut may undo it."""

        def atomically() -> T:
            self.db.execute(f"pragma synchronous = {'normal' if bookkeeping else 'full'}")
            try:
                with transaction(self.db):
                    result = work()
            finally:
                self.db.execute("pragma synchronous = full")
            self.conversation.scrub_if_needed()
            return result

        return await self.run(atomically)

    def close(self) -> None:
        self._thread.submit(self.db.close).result()
        self._thread.shutdown()
