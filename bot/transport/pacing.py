"""Rate limits: Telegram's on what we send, and ours on what a user may ask."""

import asyncio
import time
from collections import deque

OVERALL, PRIVATE_CHAT, GROUP = (30, 1.0), (3, 3.0), (20, 60.0)  # so many messages in so many seconds
PER_USER = (150, 60.0)  # an accountant may forward every client's file at once


class Window:
    def __init__(self, most: int, seconds: float) -> None:
        self._times: deque[float] = deque(maxlen=most)
        self._seconds = seconds

    def wait(self, now: float) -> float:
        return max(self._times[0] + self._seconds - now, 0) if len(self._times) == self._times.maxlen else 0

    def record(self, now: float) -> None:
        self._times.append(now)

    def is_idle(self, now: float) -> bool:
        return not self._times or self._times[-1] + self._seconds < now


class Windows:
    """One window per chat or user, forgotten once idle."""

    def __init__(self) -> None:
        self._windows: dict[int, Window] = {}
        self._swept = time.monotonic()

    def of(self, key: int, limit: tuple[int, float]) -> Window:
        if (now := time.monotonic()) - self._swept > 60:
            self._windows, self._swept = (
                {k: window for k, window in self._windows.items() if not window.is_idle(now)},
                now,
            )
        return self._windows.setdefault(key, Window(*limit))

    def admit(self, key: int, limit: tuple[int, float]) -> bool:
        window, now = self.of(key, limit), time.monotonic()
        if admitted := not window.wait(now):
            window.record(now)
        return admitted


class Pacer:
    def __init__(self) -> None:
        self._overall, self._chats = Window(*OVERALL), Windows()
        self._line = asyncio.Lock()  # first come, first served

    async def turn(self, chat_id: int) -> None:
        while pause := self._chat(chat_id).wait(time.monotonic()):
            await asyncio.sleep(pause)
        async with self._line:
            now = time.monotonic()
            if pause := self._overall.wait(now):
                await asyncio.sleep(pause)
            self._overall.record(now + pause)  # oversleeping would otherwise add up, and lower the rate
            self._chat(chat_id).record(time.monotonic())

    def _chat(self, chat_id: int) -> Window:
        return self._chats.of(chat_id, GROUP if chat_id < 0 else PRIVATE_CHAT)
