"""The only way out to a register: within its limits, on its own host, and bounded in time and size."""

import asyncio
import logging
import ssl
import time
from collections import defaultdict
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from functools import cache
from typing import Any, NamedTuple, Protocol, TypeVar

import httpx
from sqlite_utils import Database

from bot.registers.settings import ADDRESSES, address_of, is_enabled
from storage import registers
from storage.database import transaction
from storage.registers import DAY, Pause

T = TypeVar("T")
# So many requests in so many seconds. Those for a second, and the portal's for a minute, are our own caution.
LIMITS: dict[str, list[tuple[int, float]]] = {
    "ares": [(7, 1), (450, 60)],
    "isir": [(5, 1)],
    "vat": [(3, 1), (1900, 3600), (9500, DAY)],
    "justice": [(5, 1), (50, 60), (2900, DAY)],
}
SECONDS = {"ares": 8.0, "isir": 10.0, "vat": 8.0, "justice": 20.0}
BACKGROUND, BULK = 0.85, 0.75  # the share of each limit for daily checks, and for filling a portfolio
IN_PARALLEL = 2  # for waiting users, and as many again for the background
LARGEST_REPLY = 5 * 2**20
LONGEST_WAIT = 65
MOST_REDIRECTS = 4
FAILURES_BEFORE_A_PAUSE, FIRST_PAUSE, LONGEST_PAUSE = 3, 30, 3600
log = logging.getLogger("bilance")


class Write(Protocol):
    """Runs the work in a transaction, on the thread that owns the database."""

    async def __call__(self, work: Callable[[], T], bookkeeping: bool = False) -> T: ...


def written_here(db: Database) -> Write:
    """For a command whose one thread owns the database."""

    async def write(work: Callable[[], T], bookkeeping: bool = False) -> T:
        with transaction(db):
            return work()

    return write


class Unavailable(Exception):
    """`problem` has words in the catalogue, as register.why_PROBLEM."""

    def __init__(self, problem: str, pause: float = 0) -> None:
        super().__init__(problem)
        self.problem, self.pause = problem, pause


class Response(NamedTuple):
    status: int
    body: bytes
    url: httpx.URL


def expect(condition: object) -> None:
    if not condition:
        raise Unavailable("strange")


@cache
def _trusted() -> ssl.SSLContext:
    return httpx.create_ssl_context()


class Gateway:
    """The pace and the pauses are in the database, so they hold across chats, processes and restarts."""

    def __init__(self, db: Database, write: Write, clock: Callable[[], float]) -> None:
        for register in ADDRESSES if is_enabled() else ():
            address_of(register)  # a bad one is refused at the start
        self.db, self.write, self.clock = db, write, clock
        self.slots: dict[tuple[str, bool], asyncio.Semaphore] = defaultdict(lambda: asyncio.Semaphore(IN_PARALLEL))
        self.searches: dict[str, tuple[float, Any]] = {}  # what users typed stays off the disk

    @asynccontextmanager
    async def visit(self, share: float = 1) -> AsyncIterator["Visit"]:
        """`share` of each limit may be used, so that work in the background leaves room for a user who waits."""
        trusted = await asyncio.to_thread(_trusted)
        headers = {"User-Agent": "Bilance", "Accept-Encoding": "identity"}
        async with httpx.AsyncClient(verify=trusted, headers=headers, timeout=None) as client:
            yield Visit(self, client, share)


class Visit:
    """One piece of work with its own cookies: the portal's links hold only in the session that got them."""

    def __init__(self, gateway: Gateway, client: httpx.AsyncClient, share: float) -> None:
        self.gateway, self._client, self._share = gateway, client, share

    async def ask(
        self,
        register: str,
        url: str,
        parse: Callable[[Response], T],
        largest: int = LARGEST_REPLY,
        seconds: float | None = None,
        **post: Any,
    ) -> T:
        """A GET, unless `post` holds httpx's arguments for a body. Any failure is `Unavailable`."""
        if not is_enabled():
            raise Unavailable("off")
        address, redirects, had_failed = address_of(register), 0, False
        try:
            request = self._client.build_request("POST" if post else "GET", url, **post)
            while True:
                if _origin(request.url) != _origin(httpx.URL(address)):
                    raise Unavailable("elsewhere")
                had_failed = await self._wait_for_turn(register, address)
                async with self.gateway.slots[register, self._share < 1], asyncio.timeout(seconds or SECONDS[register]):
                    response, following = await self._exchange(request, largest)
                if following is None:
                    break
                request, redirects = following, redirects + 1
                expect(redirects <= MOST_REDIRECTS)
            value = await asyncio.to_thread(parse, response)
        except (httpx.HTTPError, TimeoutError):
            await self._note_failure(register, address, failure := Unavailable("outage"))
            raise failure from None
        except (ValueError, LookupError, TypeError, AttributeError, SyntaxError, RecursionError, httpx.InvalidURL):
            raise Unavailable("strange") from None  # a reply of another shape than the parser knows
        except _Paused:
            raise
        except Unavailable as failure:
            if failure.problem in ("outage", "refused"):
                await self._note_failure(register, address, failure)
            raise
        if had_failed:
            await self.gateway.write(lambda: registers.set_pause(self.gateway.db, address, None), bookkeeping=True)
        return value

    async def _wait_for_turn(self, register: str, address: str) -> bool:
        """Whether the request before this one failed."""
        db = self.gateway.db
        limits = [(max(int(most * self._share), 1), seconds) for most, seconds in LIMITS[register]]

        def take() -> tuple[float, bool]:
            pause = registers.pause_of(db, address)
            if pause and 0 <= self.gateway.clock() - pause.failed_at < pause.seconds:
                raise _Paused(pause.problem)
            return registers.take_turn(db, address, limits, time.time()), bool(pause)  # a limit knows no --now

        while True:
            wait, had_failed = await self.gateway.write(take, bookkeeping=True)
            if not wait:
                return had_failed
            if wait > LONGEST_WAIT:
                raise Unavailable("limit")
            await asyncio.sleep(wait)

    async def _exchange(self, request: httpx.Request, largest: int) -> tuple[Response, httpx.Request | None]:
        response, body = await self._client.send(request, stream=True), bytearray()
        try:
            status, retry_after = response.status_code, response.headers.get("Retry-After", "")
            pause = min(int(retry_after), DAY) if retry_after.isdecimal() else 0
            if status in (401, 403, 451):
                raise Unavailable("refused", LONGEST_PAUSE)
            if status == 429 or status >= 500:
                raise Unavailable("outage", pause or (2 * FIRST_PAUSE if status == 429 else 0))
            async for chunk in response.aiter_bytes():
                body += chunk
                if len(body) > largest:
                    raise Unavailable("too_large")
        finally:
            await response.aclose()
        return Response(status, bytes(body), response.url), response.next_request

    async def _note_failure(self, register: str, address: str, failure: Unavailable) -> None:
        db, now = self.gateway.db, self.gateway.clock()

        def note() -> None:
            before = registers.pause_of(db, address)
            failures = before.failures + 1 if before else 1
            doublings = min(failures - FAILURES_BEFORE_A_PAUSE, 10)
            seconds = max(min(FIRST_PAUSE * 2**doublings, LONGEST_PAUSE) if doublings >= 0 else 0, failure.pause)
            if before and before.failed_at <= now < before.failed_at + before.seconds - seconds:
                return  # a request that was already on its way does not shorten a pause
            registers.set_pause(db, address, Pause(failure.problem, failures, now, seconds))
            if seconds:
                log.warning("The register %s failed (%s); leaving it for %d s", register, failure.problem, seconds)

        await self.gateway.write(note, bookkeeping=True)


class _Paused(Unavailable):
    """The last failure, repeated without asking."""


def _origin(url: httpx.URL) -> tuple[str, str, int | None]:
    return url.scheme, url.host, url.port
