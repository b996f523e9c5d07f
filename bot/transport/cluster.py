"""More machines for scans, through Dask distributed. It is only an executor: the queue and the files stay with the bot."""

import asyncio
import logging
import pickle
import threading
import uuid
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from importlib.util import find_spec
from typing import Any

from bot import jobs
from bot.config import ClusterAccess
from engine.problems import Refusal
from engine.readers.files import File, Outcome
from engine.worker import Worker

CONNECT_SECONDS = 10
CENSUS_SECONDS = 2.0
RETRY_SECONDS = 15.0
NICENESS = 15
_PROGRESS = "bilance-progress"
_dask_thread = threading.local()
log = logging.getLogger("bilance")


class ClusterFailure(Exception):
    """The scan was not read, through no fault of its own."""


def read_on_a_worker(packed: bytes, key: str) -> bytes:
    """Runs in one of Dask's threads, with a child process under the same limits as the bot's own. Dask would log
    the arguments of a task that raises, so nothing is raised, and no bytes mean a failure."""
    from distributed import get_worker

    try:
        host = get_worker()
        if not hasattr(_dask_thread, "worker"):
            _dask_thread.worker = Worker(NICENESS)
        outcomes = jobs.read(
            _dask_thread.worker, pickle.loads(packed), lambda *step: host.log_event(_PROGRESS, [key, *step])
        )
        if any(outcome.refusal and outcome.refusal.code == "ocr_missing" for outcome in outcomes):
            return b""
        return pickle.dumps(outcomes)
    except Exception:
        return b""


@asynccontextmanager
async def _connected(access: ClusterAccess) -> AsyncIterator[Any]:
    import dask
    from distributed import Client, Security

    dask.config.set({"distributed.admin.large-graph-warning-threshold": "1GB"})
    security = Security(
        require_encryption=True,
        tls_ca_file=str(access.authority),
        tls_client_cert=str(access.certificate),
        tls_client_key=str(access.key),
    )
    client = Client(access.address, security=security, asynchronous=True, set_as_default=False, timeout=CONNECT_SECONDS)
    try:
        yield await client
    finally:
        with suppress(Exception):
            await asyncio.wait_for(client.close(), CONNECT_SECONDS)


async def _threads(client: Any) -> int:
    return sum((await asyncio.wait_for(client.nthreads(), CONNECT_SECONDS)).values())


class Cluster:
    def __init__(self, access: ClusterAccess) -> None:
        if not find_spec("distributed"):
            raise Refusal("cluster_missing")
        self._access = access
        self._client: Any = None
        self._listeners: dict[str, jobs.Progress] = {}
        self.capacity = 0  # scans at once

    async def count_workers(self) -> int:
        try:
            async with _connected(self._access) as client:
                return await _threads(client)
        except Exception as error:
            raise Refusal("cluster_unreachable", address=self._access.address, cause=type(error).__name__) from None

    async def keep_in_touch(self, on_census: Callable[[], None]) -> None:
        """Never returns. While the scheduler is away, the capacity is nil."""
        while True:
            try:
                async with _connected(self._access) as client:
                    await self._follow(client, on_census)
            except Exception as error:
                log.warning("The cluster cannot be used (%s); trying again", type(error).__name__)
            await asyncio.sleep(RETRY_SECONDS)

    async def _follow(self, client: Any, on_census: Callable[[], None]) -> None:
        client.subscribe_topic(_PROGRESS, self._pass_on)
        self._client = client
        try:
            while True:
                threads = await _threads(client)
                if self._client is None:
                    raise ClusterFailure
                if threads != self.capacity:
                    log.info("The cluster reads %d scans at once", threads)
                self.capacity = threads
                on_census()
                await asyncio.sleep(CENSUS_SECONDS)
        finally:
            self._client, self.capacity = None, 0

    def _pass_on(self, event: tuple[float, list[Any]]) -> None:
        key, *step = event[1]
        if progress := self._listeners.get(key):
            progress(*step)

    async def read(self, files: list[File], progress: jobs.Progress) -> list[Outcome]:
        """When a worker dies, Dask itself gives the scan to another."""
        client, key = self._client, f"scan-{uuid.uuid4().hex}"
        self._listeners[key] = progress
        try:
            return pickle.loads(await self._result(client, pickle.dumps(files), key))
        except ClusterFailure:
            raise
        except Exception as error:  # such as a worker without Bilance: rest the cluster rather than loop on it
            log.warning("The cluster failed to read a scan (%s)", type(error).__name__)
            if self._client is client:
                self._client, self.capacity = None, 0
            raise ClusterFailure from None
        finally:
            del self._listeners[key]

    async def _result(self, client: Any, packed: bytes, key: str) -> bytes:
        future = client.submit(read_on_a_worker, packed, key, key=key)
        result = asyncio.ensure_future(client.gather(future))
        try:
            while not (await asyncio.wait([result], timeout=CENSUS_SECONDS))[0]:
                if self._client is not client or not self.capacity:
                    raise ClusterFailure
            if result.cancelled():
                raise ConnectionError
            return result.result()
        finally:
            result.cancel()
            future.release()
