"""The real service against the strict server."""

from contextlib import asynccontextmanager

import pytest

from bot.config import Config
from bot.transport import pacing
from bot.transport.service import Service
from tests.support.telegram_server import TOKEN


@pytest.fixture
def bot(telegram, reasoner, tmp_path, monkeypatch):
    monkeypatch.setattr(pacing, "PRIVATE_CHAT", (100, 1.0))
    monkeypatch.setattr(pacing, "GROUP", (100, 1.0))

    @asynccontextmanager
    async def running(**options):
        service = Service(Config(options.pop("token", TOKEN), tmp_path, telegram.url, **options), reasoner)
        async with service.running():
            yield service

    return running
