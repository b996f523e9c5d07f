"""The guard is only called here: no socket is opened."""

import os

import pytest

from tests.support.network_guard import ForeignHost, Guard


@pytest.mark.parametrize(
    ("event", "arguments"),
    [
        ("socket.getaddrinfo", ("register.invalid", 443, 0, 0, 0)),
        ("socket.getaddrinfo", (b"localhost.invalid", 443, 0, 0, 0)),
        ("socket.connect", (None, ("192.0.2.1", 443))),
        ("socket.sendto", (None, ("2001:db8::1", 53, 0, 0))),
    ],
)
def test_another_host_is_stopped_and_remembered(event, arguments):
    guard = Guard()
    with pytest.raises(ForeignHost):
        guard(event, arguments)
    assert len(guard.stopped) == 1


def test_this_host_is_let_through():
    guard = Guard()
    for address in (("127.0.0.1", 80), ("::1", 80, 0, 0), ("localhost", 80), "/run/a.socket"):
        guard("socket.connect", (None, address))
    assert guard.stopped == []


def test_the_registers_are_off_for_a_test_and_the_programs_that_it_starts():
    assert os.environ["BILANCE_REGISTERS"] == "off"
