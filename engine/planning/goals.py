"""Goal seek: the least amount of an event that makes a comparison true."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.indicators.formula import Node
from engine.indicators.table import Table
from engine.planning.events import Step, limits
from engine.planning.what_if import booked, what_if


def _first_reaching(reached: Callable[[np.ndarray], np.ndarray], limit: float) -> float | None:
    """On the way from zero to the limit. Rounded outwards to three digits, so that the amount as printed reaches too."""
    coarse = np.concatenate([[0], np.geomspace(1e-7, 1, 200)]) * limit
    if not (hits := reached(coarse)).any():
        return None
    if (first := int(hits.argmax())) == 0:
        return 0.0
    near, far = abs(coarse[first - 1]), abs(coarse[first])
    step = 10.0 ** (np.floor(np.log10(near or far)) - 2)
    fine = np.minimum(np.arange(np.floor(near / step), np.ceil(far / step) + 1) * step, abs(limit)) * np.sign(limit)
    hits = reached(fine)
    return round(float(fine[hits.argmax()] if hits.any() else coarse[first]), 8)


def goal_seek(
    table: Table, row: int, event: str, target: Node, direction: int = 0, after: Sequence[Step] = ()
) -> float | None:
    """The amount nearest to zero that makes the comparison true, or None if no amount does.

    `direction` limits the search to positive (1) or negative (-1) amounts. The steps in `after` are taken first.
    """

    def reached(amounts: np.ndarray) -> np.ndarray:
        scenario = what_if(table, row, [*after, Step(event, amounts)])
        return scenario.table.evaluate(target)[scenario.first :] == 1

    low, high = limits(booked(table, row, after).table(), table.size, event) if after else limits(table, row, event)
    found = (_first_reaching(reached, limit) for limit in (high, low) if limit and limit * direction >= 0)
    return min((amount for amount in found if amount is not None), key=abs, default=None)


def reaching(table: Table, row: int, key: str, value: float) -> Node:
    """The comparison that is true once the quantity has moved from where it is to the value."""
    now = table.value(key, row)
    operator = "<=" if now is not None and now > value else ">="
    return Node(operator, (Node("name", text=key), Node("number", number=np.float64(value))))
