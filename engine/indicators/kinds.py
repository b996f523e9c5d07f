"""The kind of business in each row of a table. The signs of each kind come from the rule base."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.indicators.formula import Node

if TYPE_CHECKING:
    from engine.indicators.table import Table

KINDS = ("dormant", "holding", "landlord", "contractor", "trader", "manufacturer", "services")


class Signs(NamedTuple):
    """They show the kind when one comparison of every group holds."""

    kind: str
    groups: tuple[tuple[Node, ...], ...]


def recognise(table: "Table", all_signs: Sequence[Signs]) -> np.ndarray:
    """Each row's index in KINDS, or -1. The user's word wins, then the first kind whose signs hold."""
    stated = table.options.settings["kind"]
    found = np.full(table.size, KINDS.index(stated) if stated in KINDS else -1)
    if stated in KINDS:
        return found
    for kind, groups in reversed(all_signs):
        holds = [np.any([table.evaluate(node) == 1 for node in group], axis=0) for group in groups]
        found[np.all(holds, axis=0)] = KINDS.index(kind)
    # Interim figures and a lone statement show less than the year before did. A shell, though, may have woken.
    opening = table.links["opening"]
    earlier = np.where(opening >= 0, found[opening], -1)
    return np.where((earlier > KINDS.index("dormant")) & ((found < 0) | (table["months"] < 12)), earlier, found)
