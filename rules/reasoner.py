"""Measures a table's rows, and has durable-rules draw the conclusions in a worker process."""

import hashlib
import os
import threading
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path

import pandas as pd

from engine.indicators.table import Options, Table
from engine.worker import Worker
from rules.compiler import compile_rules
from rules.loader import load_rules
from rules.model import RuleError

SECONDS_PER_BATCH = 15
BATCH = 100
EXAMPLE_YEAR = 2020


def extra_rules_folder() -> Path | None:
    return Path(folder) if (folder := os.environ.get("BILANCE_RULES")) else None


class Reasoner:
    def __init__(self, extra_folder: Path | None = None) -> None:
        self._worker = Worker()
        self._worker.start("rules.session")
        self._lock = threading.Lock()
        try:
            self.base = load_rules(extra_folder)
            self._compiled = compile_rules(self.base)
        except RuleError:
            self.close()
            raise
        self._measures_for = lru_cache(maxsize=256)(self._compiled.measures_for)

    @cached_property
    def fingerprint(self) -> str:
        """Changes with the rules, so that what was stored under others can be told apart."""
        files = sorted({rule.file for rule in self.base.rules.values()})
        return hashlib.sha256(
            b"".join(Path(file).read_bytes() for file in files) + " ".join(self.base.rules).encode()
        ).hexdigest()[:16]

    def fired(self, table: Table, rows: Sequence[int], among: frozenset[str] | None = None) -> list[list[str]]:
        """For each row, the ids of the rules and recommendations that fired. An unknown measure is no fact at all.
        With `among`, only those are reported, and only what they need is measured."""
        measures = self._compiled.measures if among is None else self._measures_for(among)
        kinds, program = list(measures), self._compiled.program
        values = table.evaluate_all(measures.values())[:, list(rows)].T
        results: list[list[str]] = []
        for start in range(0, len(rows), BATCH):
            cases = [{kind: value for kind, value in zip(kinds, case, strict=True) if value == value}
                     for case in values[start : start + BATCH].tolist()]  # fmt: skip
            with self._lock:
                while (found := self._call("conclude", program.id, cases)) is None:
                    self._call("load", program)
            results += found if among is None else [[name for name in names if name in among] for names in found]
        return results

    def _call(self, function: str, *args: object) -> list[list[str]] | None:
        return self._worker.call(f"rules.session:{function}", *args, seconds=SECONDS_PER_BATCH)

    def check(self) -> None:
        """Raises unless durable-rules loads the rule base and runs it."""
        self.fired(example_table({"equity": [1.0]}), [0])

    def failed_examples(self) -> list[RuleError]:
        """Runs the rules' own firing and non-firing examples."""
        failures = []
        for rule in self.base.testable:
            for expected, name, examples in ((True, "fires", rule.fires), (False, "quiet", rule.quiet)):
                for number, example in enumerate(examples, 1):
                    table = example_table(example, Options(kinds=self.base.kinds))
                    if (rule.id in self.fired(table, [table.size - 1])[0]) != expected:
                        outcome = "does not fire" if expected else "fires"
                        failures.append(
                            RuleError(rule.file, rule.line, f"`{rule.id}` {outcome} on `{name}` example {number}")
                        )
        return failures

    def close(self) -> None:
        self._worker.close()


def example_table(example: dict[str, list[float]], options: Options | None = None) -> Table:
    """A list runs from the oldest year to the one judged; a single value holds in all of them."""
    years = max(map(len, example.values()), default=1)
    columns = {name: values * (years // len(values)) for name, values in example.items()}
    return Table.of(pd.DataFrame({"year": range(EXAMPLE_YEAR - years + 1, EXAMPLE_YEAR + 1), **columns}), options)
