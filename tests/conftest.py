import os
import sys
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from rules.reasoner import Reasoner
from tests.support.chatting import Office
from tests.support.network_guard import Guard
from tests.support.register_server import RegisterServer
from tests.support.telegram_server import TelegramServer

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
GUARD = Guard()
sys.addaudithook(GUARD)
os.environ["BILANCE_REGISTERS"] = "off"  # also for what outlives one test


@pytest.fixture(autouse=True)
def no_settings_from_outside(monkeypatch, tmp_path):
    for name in [name for name in os.environ if name.startswith("BILANCE_") and name != "BILANCE_CORPUS"]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("BILANCE_REGISTERS", "off")


@pytest.fixture(autouse=True)
def no_other_host():
    yield
    stopped, GUARD.stopped = GUARD.stopped, []
    assert not stopped, "a test may talk only to servers on loopback"


@pytest.fixture(scope="session")
def corpus():
    if not (folder := os.environ.get("BILANCE_CORPUS")):
        pytest.skip("BILANCE_CORPUS is not set")
    return Path(folder)


@pytest.fixture(scope="session")
def reference(corpus):
    if not (folder := corpus.parent / "reference").is_dir():
        pytest.skip("there is no reference folder beside BILANCE_CORPUS")
    return folder


@pytest.fixture(scope="session")
def reasoner():
    with closing(Reasoner()) as running:
        yield running


@pytest.fixture
def office(reasoner):
    with closing(Office(reasoner)) as opened:
        yield opened


@pytest.fixture
def telegram():
    with closing(TelegramServer()) as server:
        yield server


@pytest.fixture
def registers(monkeypatch, no_settings_from_outside):
    """The only way for a test to switch the registers on: all four are then this server."""
    with closing(RegisterServer()) as server:
        for name, value in server.environment().items():
            monkeypatch.setenv(name, value)
        monkeypatch.setattr(
            "bot.registers.services.gateway.LIMITS", dict.fromkeys(("ares", "isir", "vat", "justice"), ())
        )
        yield server
