"""Runs a compiled ruleset in durable-rules. This belongs in a worker process: the library can crash or hang."""

import itertools
import math
import uuid
import warnings
import zlib
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from engine.problems import Refusal

RULESET = "bilance"
SHELVES = 16
OPENING = "@0"  # a fact that always fires a rule


@dataclass
class Program:
    rules: dict[str, dict[str, Any]]
    gates: list[str]
    wanted: frozenset[str]  # the kinds of fact that some rule looks at
    id: str = field(default_factory=lambda: uuid.uuid4().hex)


def safe_number(value: float) -> float:
    """The library's parser rejects an exponent with no decimal point, such as 1e-07."""
    value = max(min(value, 1.5e300), -1.5e300)
    return math.nextafter(value, math.inf) if "." not in repr(value) else value


@cache
def shelf_of(kind: str) -> str:
    """The library hangs past 512 values of a property under one test, so facts are first sorted onto shelves."""
    return f"g{zlib.crc32(kind.encode()) % SHELVES}"


class _Engine:
    def __init__(self, program: Program) -> None:
        try:
            from durable import engine
        except ImportError:
            raise Refusal("rule_engine_missing") from None
        warnings.filterwarnings("ignore", category=DeprecationWarning, module="durable")

        class Host(engine.Host):
            def _run(self) -> None:
                """No timer threads: we use no timers, and they race with our calls."""

        self.program = program
        self.matched: list[str] = []
        self.sessions = itertools.count(1)
        self.unwanted = engine.MessageNotHandledException
        rules = {name: {"all": deepcopy(rule["all"]), "run": self._recorder(rule["concludes"])}
                 for name, rule in program.rules.items()}  # fmt: skip
        self.host = Host({RULESET: rules})

    def _recorder(self, conclusion: str) -> Callable[[Any], None]:
        return lambda _: self.matched.append(conclusion)  # an action that does more can fail unnoticed

    def conclude(self, measures: dict[str, float]) -> list[str]:
        sid = f"s{next(self.sessions)}"
        fired: dict[str, None] = {}

        def tell(kind: str, value: float = 0.0) -> None:
            try:
                state = self.host.assert_fact(
                    RULESET, {"sid": sid, "id": kind, "g": shelf_of(kind), "k": kind, "v": safe_number(value)}
                )
            except self.unwanted:
                return
            if state and "exception" in state:
                raise RuntimeError("an action failed")

        def chain() -> None:
            while self.matched:
                if (conclusion := self.matched.pop(0)) not in fired:
                    fired[conclusion] = None
                    if conclusion in self.program.wanted:
                        tell(conclusion)

        # The library leaves part of a session uninitialised until an action has run, and frees it on delete.
        tell(OPENING)
        self.matched.clear()
        try:
            for kind, value in measures.items():
                tell(kind, value)
            chain()
            for gate in self.program.gates:
                tell(gate)
                chain()
        finally:
            self.matched.clear()
            self.host.delete_state(RULESET, sid)
        return list(fired)


_loaded: _Engine | None = None


def load(program: Program) -> None:
    global _loaded
    _loaded = _Engine(program)


def conclude(program_id: str, cases: list[dict[str, float]]) -> list[list[str]] | None:
    """For each case, the rules that fired, in order. None if this process has yet to load the program."""
    if _loaded is None or _loaded.program.id != program_id:
        return None
    return [_loaded.conclude(case) for case in cases]
