"""The bot's worker processes. Scans, other files and drawing each have their own, so none waits for another."""

import asyncio
import logging
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from bot import jobs
from bot.reply import Attachment
from engine.readers.files import File, Outcome
from engine.worker import Worker, WorkerFailure

T = TypeVar("T")
SMALL_FILE = 300_000  # bytes; a typical spreadsheet, which should not wait behind a long PDF
IDLE_SECONDS = 120
log = logging.getLogger("bilance")


class _Bench:
    """A worker in the background is ended when idle, since it never gives back the memory of its largest job."""

    def __init__(self, niceness: int = 0) -> None:
        self.worker = Worker(niceness)
        self.thread = ThreadPoolExecutor(1, "bench")
        self._stays, self._jobs = not niceness, 0
        self._ending: asyncio.TimerHandle | None = None

    async def run(self, job: Callable[[Worker], T]) -> T:
        loop = asyncio.get_running_loop()
        self._jobs += 1
        self._keep()
        try:
            return await loop.run_in_executor(self.thread, job, self.worker)
        finally:
            self._jobs -= 1
            if not (self._jobs or self._stays):
                self._ending = loop.call_later(IDLE_SECONDS, self.thread.submit, self.worker.close)

    def _keep(self) -> None:
        if self._ending:
            self._ending.cancel()

    def close(self) -> None:
        self._keep()
        self.thread.shutdown(wait=False, cancel_futures=True)
        self.worker.kill()
        self.thread.shutdown()
        self.worker.close()


class Workshop:
    def __init__(self) -> None:
        self._small, self._large, self._drawing, self._scans = _Bench(), _Bench(5), _Bench(5), _Bench(15)

    def warm_up(self) -> None:
        self._small.worker.start(jobs.READER)

    async def read_without_ocr(self, files: list[File], cancel: threading.Event) -> list[Outcome] | None:
        bench = self._small if sum(len(content) for _, content in files) < SMALL_FILE else self._large
        return _logged(await bench.run(lambda worker: jobs.read_without_ocr(worker, files, cancel)))

    async def read(
        self, files: list[File], progress: Callable[[str, int, int], None], cancel: threading.Event
    ) -> list[Outcome]:
        def job(worker: Worker) -> list[Outcome]:
            return [] if cancel.is_set() else jobs.read(worker, files, progress, cancel)

        return _logged(await self._scans.run(job)) or []

    async def draw(self, attachment: Attachment) -> bytes:
        return await self._drawing.run(lambda worker: jobs.draw(worker, attachment))

    def close(self) -> None:
        for bench in (self._small, self._large, self._drawing, self._scans):
            bench.close()


def _logged(outcomes: list[Outcome] | None) -> list[Outcome] | None:
    for outcome in outcomes or []:
        if isinstance(outcome.refusal, WorkerFailure):
            log.warning("Reading stopped: %s %s", outcome.refusal.code, outcome.refusal.details.get("where", ""))
    return outcomes
