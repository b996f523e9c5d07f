"""Evaluates the declared formulas over a frame of company-periods."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import TypeVar

import numpy as np
import pandas as pd

from engine.indicators.catalogue import Band, catalogue, indicator_keys, with_defaults
from engine.indicators.formula import Node, evaluate
from engine.indicators.kinds import KINDS, Signs, recognise
from engine.indicators.sectors import WHOLE_ECONOMY, sectors
from engine.resources import DATA, load_table

# Only Karas–Režňáková needs a rate, and a tenth off moves it by about 0.3.
ROUND_EURO_RATES = {"CZK": 25.0, "EUR": 1.0}
T = TypeVar("T")
_RATES = ("bond_yield", "income_tax_rate")


@dataclass(frozen=True)
class Options:
    settings: Mapping[str, str] = field(default_factory=dict)
    bands: Mapping[str, Band] = field(default_factory=dict)  # in place of the declared ones
    currency: str = "CZK"
    kinds: tuple[Signs, ...] = ()  # without them, only a kind that the settings name is known

    def band(self, key: str) -> Band:
        return self.bands.get(key) or catalogue()[key].band


@cache
def reason_codes() -> tuple[str, ...]:
    declared = {reason for quantity in catalogue().values() for _, reason in quantity.requires}
    return ("", "missing_input", "no_previous_period", "zero_denominator", *sorted(declared))


_MISSING, _NO_PREVIOUS, _ZERO = 1, 2, 3


@cache
def _rate_table(name: str) -> tuple[np.ndarray, np.ndarray]:
    lines = [line for line in load_table(DATA / "rates.csv") if line[name]]
    return np.array([float(line["year"]) for line in lines]), np.array([float(line[name]) for line in lines])


@cache
def _inputs_of(node: Node, links: tuple[str, ...] = ()) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """Each name that a formula cannot do without, with the steps back in time that lead to it."""
    if node.op == "name":
        return ((node.text, links),)
    if node.op == "known" or node.op == "either" and not node.args[-1].names():
        return ()
    inner = (*links, node.op) if node.op in ("prev", "opening") else links
    args = node.args[::-1] if node.op == "either" else node.args
    return tuple(dict.fromkeys(found for arg in args for found in _inputs_of(arg, inner)))


class Table:
    """Any quantity for every row, computed when first asked for. NaN is unknown, and always has a reason."""

    def __init__(self, given: Mapping[str, np.ndarray], links: Mapping[str, np.ndarray], options: Options) -> None:
        self.given, self.links = given, links  # a link holds each row's earlier row, or -1
        self.options = replace(options, settings=with_defaults(options.settings))
        self.size = len(links["prev"])
        self.deferred: dict[str, Callable[[], np.ndarray]] = {}  # inputs that are worked out on first use
        self._values: dict[str, np.ndarray] = dict(given)
        self._reasons: dict[str, np.ndarray] = {}
        self._failed: dict[str, list[tuple[np.ndarray, str]]] = {}
        self._silenced = False
        self._unknown = np.full(self.size, np.nan)

    @classmethod
    def of(cls, frame: pd.DataFrame, options: Options | None = None) -> "Table":
        """`frame` has a row per company and period: `year`, figure keys, and optionally `company`, `month`, `months`."""
        numbers = frame.drop(columns="company") if "company" in frame else frame
        given = dict(
            zip(
                numbers.columns.tolist(),
                np.ascontiguousarray(numbers.to_numpy(dtype=float, na_value=np.nan).T),
                strict=True,
            )
        )
        given.setdefault("months", np.full(len(frame), 12.0))
        company = pd.factorize(frame["company"])[0] if "company" in frame else np.zeros(len(frame))
        ends = (company * 100_000 + given["year"] * 12 + given.pop("month", 12)).astype(np.int64)
        return cls(given, _link_periods(ends, given["months"].astype(np.int64)), options or Options())

    def with_bands(self, bands: Mapping[str, Band]) -> "Table":
        """Bands follow from the kind of business, so the kinds stay as they were recognised."""
        table = Table(self.given, self.links, replace(self.options, bands=bands))
        table._kinds = self._kinds
        return table

    def __getitem__(self, name: str) -> np.ndarray:
        if name not in self._values:
            self._values[name] = self._quietly(self._compute, name)
        return self._values[name]

    def formula(self, name: str) -> Node | None:
        quantity = catalogue().get(name)
        return None if quantity is None or name in self.given else quantity.formula(self.options.settings)

    def evaluate(self, node: Node) -> np.ndarray:
        if node.op == "name":
            return self[node.text]
        values = self._quietly(evaluate, node, self)
        return values if values.ndim else np.full(self.size, values)

    def evaluate_all(self, nodes: Iterable[Node]) -> np.ndarray:
        """A row for each formula."""
        return np.array(self._quietly(list, map(self.evaluate, nodes))).reshape(-1, self.size)

    def _quietly(self, work: Callable[..., T], *args: object) -> T:
        """Without NumPy's warnings of unknown values. Silencing costs more than most formulas, so it is not nested."""
        if self._silenced:
            return work(*args)
        self._silenced = True
        try:
            with np.errstate(all="ignore"):
                return work(*args)
        finally:
            self._silenced = False

    def shifted(self, values: np.ndarray, link: str) -> np.ndarray:
        rows = self.links[link]
        return np.where(rows >= 0, values[rows] if np.ndim(values) else values, np.nan)

    def value(self, name: str, row: int) -> float | None:
        value = float(self[name][row])
        return value + 0.0 if math.isfinite(value) else None

    def kind(self, row: int) -> str | None:
        return KINDS[self._kinds[row]] if self._kinds[row] >= 0 else None

    @cached_property
    def _kinds(self) -> np.ndarray:
        # On a copy that knows no kinds, so that a sign cannot depend on its own outcome.
        return recognise(Table(self.given, self.links, replace(self.options, kinds=())), self.options.kinds)

    def reason(self, name: str, row: int) -> str | None:
        return reason_codes()[self._reason(name)[row]] or None

    def results(self, keys: Iterable[str] | None = None) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The values, and for each unknown one its index in `reason_codes()`."""
        keys = list(keys or indicator_keys())
        values = pd.DataFrame(np.array([self[key] for key in keys]).T, columns=keys, copy=False)
        return values, pd.DataFrame(np.array([self._reason(key) for key in keys]).T, columns=values.columns, copy=False)

    def _compute(self, name: str) -> np.ndarray:
        if name in self.deferred:
            return self.deferred.pop(name)()  # unknown to itself meanwhile
        node = self.formula(name)
        if node is None:
            return self._parameter(name)
        values = evaluate(node, self)
        if not values.ndim:
            values = np.full(self.size, values)
        for test, reason in catalogue()[name].requires:
            passed = evaluate(test, self)
            self._failed.setdefault(name, []).append((passed == 0, reason))
            values = np.where(passed == 1, values, np.nan)
        return values

    def _parameter(self, name: str) -> np.ndarray:
        """Bands, rates and weights; anything else that was not given is unknown."""
        key, _, attribute = name.partition(".")
        if name.removesuffix("_year") in _RATES:
            years, rates = _rate_table(name.removesuffix("_year"))
            nearest = (np.clip(self["year"], years[0], years[-1]) - years[0]).astype(int)
            return (rates if name in _RATES else years)[nearest]
        if name.startswith("is_") and name[3:] in KINDS:
            return (self._kinds == KINDS.index(name[3:])) * 1.0
        value: float | None = None
        sector = sectors()[self.options.settings["sector"]]
        if attribute in ("low", "high"):
            value = self.options.band(key)[attribute == "high"]
        elif name.startswith("in95_v"):
            value = float(sector[name[-2:]] or sectors()[WHOLE_ECONOMY][name[-2:]])
        elif name == "has_sector_weights":
            value = bool(sector["v1"]) and sector["okec"] != WHOLE_ECONOMY
        elif name == "nace_division" and sector["division"]:
            value = int(sector["division"])
        elif name == "euro_rate":
            value = ROUND_EURO_RATES.get(self.options.currency)
        elif name == "is_czk":
            value = self.options.currency == "CZK"
        elif name == "is_joint_stock" and self.options.settings["legal_form"] != "unknown":
            value = self.options.settings["legal_form"] == "as"
        return self._unknown if value is None else np.full(self.size, float(value))

    def _reason(self, name: str) -> np.ndarray:
        if name not in self._reasons:
            unknown = np.isnan(self[name])
            node = self.formula(name)
            codes = unknown.astype(np.int8)
            if node is not None and unknown.any():
                codes[:] = _ZERO
                for source, links in reversed(_inputs_of(node)):
                    inherited = self._reason(source)
                    for link in reversed(links):
                        inherited = np.where(self.links[link] >= 0, inherited[self.links[link]], _NO_PREVIOUS)
                    np.copyto(codes, inherited, where=inherited > 0)
                for failed, reason in reversed(self._failed.get(name, [])):
                    codes[failed] = reason_codes().index(reason)
                codes *= unknown
            self._reasons[name] = codes
        return self._reasons[name]


def _link_periods(ends: np.ndarray, months: np.ndarray) -> dict[str, np.ndarray]:
    """`opening` ends where a period starts. `prev` is the period to compare with: like with like for part-years."""
    order = np.argsort(ends)

    def row_ending(wanted: np.ndarray) -> np.ndarray:
        rows = order[np.minimum(np.searchsorted(ends, wanted, sorter=order), len(ends) - 1)]
        return np.where(ends[rows] == wanted, rows, -1)

    opening, year_ago = row_ending(ends - months), row_ending(ends - 12)
    alike = (year_ago >= 0) & (months[year_ago] == months)
    return {"opening": opening, "prev": np.where(alike, year_ago, np.where(months >= 12, opening, -1))}
