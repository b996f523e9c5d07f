"""Goal seek: the amount of an event at which a comparison turns."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.indicators.formula import Node
from engine.indicators.table import Table
from engine.planning.events import Step, limits
from engine.planning.what_if import booked, what_if

Test = Callable[[np.ndarray], np.ndarray]


def _turning(turned: Test, limit: float) -> tuple[float, float] | None:
    """The last amount before the test turns true on the way from zero to the limit, and the first after it.

    Both have three digits, so that an amount as printed is on the same side as the amount itself.
    """
    coarse = np.concatenate([[0], np.geomspace(1e-7, 1, 200)]) * limit
    if not (hits := turned(coarse)).any():
        return None
    if (first := int(hits.argmax())) == 0:
        return 0.0, 0.0
    near, far = abs(coarse[first - 1]), abs(coarse[first])
    step = 10.0 ** (np.floor(np.log10(near or far)) - 2)
    fine = np.minimum(np.arange(np.floor(near / step), np.ceil(far / step) + 1) * step, abs(limit)) * np.sign(limit)
    if not (hits := turned(fine)).any():
        return float(coarse[first - 1]), float(coarse[first])
    first = int(hits.argmax())
    return round(float(fine[max(first - 1, 0)]), 8), round(float(fine[first]), 8)


def _trial(
    table: Table, row: int, step: Step, comparison: Node, after: Sequence[Step]
) -> tuple[Test, tuple[float, float]]:
    def holds(amounts: np.ndarray) -> np.ndarray:
        scenario = what_if(table, row, [*after, Step(step.event, amounts, step.rate, step.years)])
        return scenario.table.evaluate(comparison)[scenario.first :] == 1

    state, at = (booked(table, row, after).table(), table.size) if after else (table, row)
    return holds, limits(state, at, step.event)


def goal_seek(
    table: Table,
    row: int,
    event: str,
    target: Node,
    direction: int = 0,
    after: Sequence[Step] = (),
    rate: float | None = None,
    years: float | None = None,
) -> float | None:
    """The amount nearest to zero that makes the comparison true, or None if no amount does.

    `direction` limits the search to positive (1) or negative (-1) amounts. The steps in `after` are taken first.
    """
    reached, (low, high) = _trial(table, row, Step(event, 0, rate, years), target, after)
    turns = (_turning(reached, limit) for limit in (high, low) if limit and limit * direction >= 0)
    return min((turn[1] for turn in turns if turn), key=abs, default=None)


def most(
    table: Table,
    row: int,
    event: str,
    holds: Node,
    after: Sequence[Step] = (),
    rate: float | None = None,
    years: float | None = None,
) -> float:
    """The largest amount up to which the comparison stays true; zero if it is not true to begin with."""
    still_holds, (_, high) = _trial(table, row, Step(event, 0, rate, years), holds, after)
    turn = _turning(lambda amounts: ~still_holds(amounts), high) if high else None
    return turn[0] if turn else high


def reaching(table: Table, row: int, key: str, value: float) -> Node:
    """The comparison that is true once the quantity has moved from where it is to the value."""
    now = table.value(key, row)
    operator = "<=" if now is not None and now > value else ">="
    return Node(operator, (Node("name", text=key), Node("number", number=np.float64(value))))
