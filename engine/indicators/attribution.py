"""Why a value changed between two periods, as contributions that sum exactly to the change."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from engine.indicators.formula import Node, evaluate, name_by_name
from engine.indicators.table import Table
from engine.statements.forms import home_form

DU_PONT = {
    "three": ("net_margin", "sales_to_assets", "equity_multiplier"),
    "five": ("tax_burden", "ebit_margin", "sales_to_assets", "interest_reduction", "equity_multiplier"),
    "leverage": ("tax_burden", "roa", "leverage_effect"),
}
REST = "rest"  # rows that a statement does not split, and its rounding
# Subtotals that explain nothing until they are opened.
_OPENED = {
    "profit_after_tax", "profit_before_tax", "operating_result", "financial_result", "production_consumption",
    "payables", "receivables",
}  # fmt: skip


@dataclass(frozen=True)
class Contribution:
    key: str
    before: float
    after: float
    effect: float
    earlier: bool = False  # the factor is the value of the period before
    parts: list["Contribution"] = field(default_factory=list)  # their effects sum to this one

    def scaled(self, factor: float) -> "Contribution":
        return replace(self, effect=self.effect * factor, parts=[part.scaled(factor) for part in self.parts])


def shapley(function: Callable[[list[np.ndarray]], np.ndarray], before: list[float], after: list[float]) -> list[float]:
    """Each factor's effect, averaged over every order in which the factors could have changed."""
    count = len(before)
    subsets = np.arange(2**count)
    changed = [(subsets >> n) & 1 == 1 for n in range(count)]
    with np.errstate(all="ignore"):
        outcomes = function([np.where(changed[n], after[n], before[n]) for n in range(count)])
    sizes = np.sum(changed, axis=0)
    weights = np.array([1 / (count * math.comb(count - 1, size)) for size in range(count)])
    return [
        float(np.sum(weights[sizes[~own]] * (outcomes[subsets[~own] | 1 << n] - outcomes[~own])))
        for n, own in enumerate(changed)
    ]


def du_pont(
    table: Table, start: int, end: int, factors: str = "three", method: str = "functional"
) -> list[Contribution]:
    """The change in ROE by its factors. The logarithmic method needs them all positive."""
    keys = DU_PONT[factors]
    before, after = ([float(table[key][row]) for key in keys] for row in (start, end))
    if np.isnan([*before, *after]).any() or method == "logarithmic" and min(*before, *after) <= 0:
        return []
    if method == "logarithmic":
        first, last = math.prod(before), math.prod(after)
        mean = first if math.isclose(first, last) else (last - first) / math.log(last / first)
        effects = [mean * math.log(new / old) for old, new in zip(before, after, strict=True)]
    else:
        effects = shapley(lambda values: np.prod(values, axis=0), before, after)
    return [Contribution(*fields) for fields in zip(keys, before, after, effects, strict=True)]


def attribute(table: Table, key: str, start: int, end: int, depth: int = 3) -> list[Contribution]:
    """Largest first. Empty where the value has no parts, or is unknown at either end."""
    before, after = table.value(key, start), table.value(key, end)
    if before is None or after is None:
        return []
    node = table.formula(key)
    found = _by_formula(table, name_by_name(node), start, end) if node else _by_rows(table, key, start, end)
    rest = after - before - sum(part.effect for part in found)
    if found and abs(rest) > 1e-9 * max(1, abs(before), abs(after)):
        found.append(Contribution(REST, 0, rest, rest))
    if len(found) == 1 and node and math.isclose(found[0].effect, found[0].after - found[0].before):
        return attribute(table, found[0].key, start, end, depth) or found  # only another name for it
    if depth > 1:
        found = [_with_parts(table, part, start, end, depth - 1) for part in found]
    return sorted(found, key=lambda part: -abs(part.effect))


def _with_parts(table: Table, part: Contribution, start: int, end: int, depth: int) -> Contribution:
    if part.key == REST or part.earlier:
        return part
    inner = attribute(table, part.key, start, end, depth)
    change = sum(other.effect for other in inner)
    return replace(part, parts=[other.scaled(part.effect / change) for other in inner]) if abs(change) > 1e-9 else part


def _factors(node: Node, earlier: bool = False) -> list[tuple[Node, str, bool]]:
    names = node.names()
    if node.op == "name" or len(names) == 1 and node.op in ("prev", "opening", "annual"):
        return [(node, names[0], earlier or node.op in ("prev", "opening"))]
    return [found for arg in node.args for found in _factors(arg, earlier)]


def _by_formula(table: Table, node: Node, start: int, end: int) -> list[Contribution]:
    factors = [(part, key, earlier, table.evaluate(part)[[start, end]]) for part, key, earlier in _factors(node)]
    moving = list(
        dict.fromkeys(
            (key, earlier)
            for _, key, earlier, ends in factors
            if not np.array_equal(ends[:1], ends[1:], equal_nan=True)
        )
    )
    if not moving:
        return []

    def outcome(switches: list[np.ndarray]) -> np.ndarray:
        moved = dict(zip(moving, switches, strict=True))
        fixed = {
            part: np.where(moved.get((key, earlier), 0) == 1, ends[1], ends[0]) for part, key, earlier, ends in factors
        }
        return evaluate(node, table, fixed)

    effects = shapley(outcome, [0.0] * len(moving), [1.0] * len(moving))
    if np.isnan(effects).any():
        return []
    ends_of = {(key, earlier): np.nan_to_num(ends) for _, key, earlier, ends in reversed(factors)}
    return [Contribution(key, float(ends_of[key, earlier][0]), float(ends_of[key, earlier][1]), effect, earlier)
            for (key, earlier), effect in zip(moving, effects, strict=True) if effect]  # fmt: skip


def _by_rows(table: Table, key: str, start: int, end: int) -> list[Contribution]:
    key = "net_profit" if key == "current_year_result" else key
    home, found = home_form(key), []
    for row in home.children.get(key, []) if home else []:
        name = "total_sales" if row.key == "sales" else row.key
        before, after = table.value(name, start), table.value(name, end)
        inner = _by_rows(table, row.key, start, end) if row.key in _OPENED or before is None or after is None else []
        if before is None or after is None or inner and _explains(inner, after - before, row.key):
            found += [part.scaled(row.sign) for part in inner]
        elif after != before:
            found.append(Contribution(name, before, after, row.sign * (after - before)))
    return found


def _explains(parts: list[Contribution], change: float, key: str) -> bool:
    return key != "production_consumption" or abs(sum(part.effect for part in parts) - change) <= 4
