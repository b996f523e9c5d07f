"""The bot's worker processes. Scans, other files and drawing each have their own, so none waits for another."""

import asyncio
import logging
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import TypeVar

from bot import jobs
from bot.reply import Attachment
from bot.transport.cluster import Cluster, ClusterFailure
from bot.transport.fairness import FairQueue, Ticket
from engine.machine import cores, scans_at_once
from engine.readers.files import File, Outcome
from engine.worker import Worker, WorkerFailure

T = TypeVar("T")
Job = Callable[[Worker, threading.Event], T]  # the event tells it to stop
SMALL_FILE = 300_000  # bytes; a typical spreadsheet, which should not wait behind a long PDF
IDLE_SECONDS = 120
log = logging.getLogger("bilance")


class _Bench:
    """A worker that need not stay is ended when idle, since it never gives back the memory of its largest job."""

    def __init__(self, niceness: int, stays: bool = False) -> None:
        self.worker, self.is_busy = Worker(niceness), False
        self._thread, self._stays = ThreadPoolExecutor(1, "bench"), stays
        self._ending: asyncio.TimerHandle | None = None

    async def run(self, job: Job[T]) -> T:
        loop, unwanted = asyncio.get_running_loop(), threading.Event()
        self._keep()
        self.is_busy = True
        try:
            return await loop.run_in_executor(self._thread, job, self.worker, unwanted)
        finally:
            unwanted.set()
            self.is_busy = False
            if not self._stays:
                self._ending = loop.call_later(IDLE_SECONDS, self._thread.submit, self.worker.close)

    def _keep(self) -> None:
        if self._ending:
            self._ending.cancel()

    def close(self) -> None:
        self._keep()
        self._thread.shutdown(wait=False, cancel_futures=True)
        self.worker.kill()
        self._thread.shutdown()
        self.worker.close()


class _Pool:
    """A bench starts its process with its first job, and the first free one is taken, so a quiet bot runs few."""

    def __init__(self, size: int, niceness: int, elsewhere: Callable[[], int] = int) -> None:
        self.benches = [_Bench(niceness, stays=not (niceness or n)) for n in range(size)]
        self.queue = FairQueue(lambda: size + elsewhere())

    def free_bench(self) -> _Bench | None:
        return next((bench for bench in self.benches if not bench.is_busy), None)

    async def run(self, ticket: Ticket, job: Job[T]) -> T:
        async with self.queue.turn(ticket):
            bench = self.free_bench()
            assert bench
            return await bench.run(job)


class Workshop:
    def __init__(self, scan_workers: int | None = None, cluster: Cluster | None = None) -> None:
        self._cluster, size = cluster, max(cores() // 2, 1)
        self._small, self._large, self._drawing = _Pool(size, 0), _Pool(size, 5), _Pool(size, 5)
        self._scans = _Pool(
            scans_at_once() if scan_workers is None else scan_workers, 15, lambda: cluster.capacity if cluster else 0
        )
        self.scan_queue = self._scans.queue

    def warm_up(self) -> None:
        self._small.benches[0].worker.start(jobs.READER)

    async def read(self, files: list[File], owner: int, ticket: Ticket | None = None) -> list[Outcome]:
        """`owner` is the user or chat whose turns this takes. Each scan among the files takes a turn of its own."""
        ticket = ticket or Ticket(owner)
        pool = self._small if sum(len(content) for _, content in files) < SMALL_FILE else self._large
        first_pass = await pool.run(ticket, lambda worker, unwanted: jobs.read_all_but_scans(worker, files, unwanted))
        async with asyncio.TaskGroup() as group:
            scans = {
                n: group.create_task(self._scan(outcome.files, ticket))
                for n, outcome in enumerate(first_pass)
                if jobs.needs_ocr(outcome)
            }
            ticket.scans = len(scans)
        read = [one for n, first in enumerate(first_pass) for one in (scans[n].result() if n in scans else [first])]
        # A scanned PDF brings its attachments again.
        outcomes = list({tuple(outcome.files): outcome for outcome in read}.values())
        for outcome in outcomes:
            if isinstance(outcome.refusal, WorkerFailure):
                log.warning("Reading stopped: %s %s", outcome.refusal.code, outcome.refusal.details.get("where", ""))
        return outcomes

    async def _scan(self, files: list[File], ticket: Ticket) -> list[Outcome]:
        while True:
            with suppress(ClusterFailure):  # the scan queues again, for whichever machine is left
                async with self.scan_queue.turn(ticket):
                    with _reporting(ticket) as progress:
                        outcomes = await self._scan_somewhere(files, progress)
                ticket.scans_done += 1
                return outcomes

    async def _scan_somewhere(self, files: list[File], progress: jobs.Progress) -> list[Outcome]:
        if bench := self._scans.free_bench():
            return await bench.run(lambda worker, unwanted: jobs.read(worker, files, progress, unwanted))
        assert self._cluster
        return await self._cluster.read(files, progress)

    async def draw(self, attachment: Attachment, owner: int) -> bytes:
        return await self._drawing.run(Ticket(owner), lambda worker, _: jobs.draw(worker, attachment))

    def close(self) -> None:
        for pool in (self._small, self._large, self._drawing, self._scans):
            for bench in pool.benches:
                bench.close()


@contextmanager
def _reporting(ticket: Ticket) -> Iterator[jobs.Progress]:
    loop, scan = asyncio.get_running_loop(), object()

    def note(step: tuple[str, int, int]) -> None:
        if scan in ticket.steps:
            ticket.steps[scan] = step

    def progress(stage: str, done: int, total: int) -> None:
        loop.call_soon_threadsafe(note, (stage, done, total))

    ticket.steps[scan] = ("starting", 0, 0)
    try:
        yield progress
    finally:
        del ticket.steps[scan]
