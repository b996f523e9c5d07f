"""Background work that is repeated, and outlives its own failures."""

import asyncio
import logging
from collections.abc import Awaitable, Callable

from engine.worker import where_it_failed

log = logging.getLogger("bilance")


async def repeat(chore: Callable[[], Awaitable[None]], seconds: float, name: str = "A background task") -> None:
    while True:
        try:
            await chore()
        except Exception as error:
            log.error("%s failed: %s", name, where_it_failed(error))
        await asyncio.sleep(seconds)
