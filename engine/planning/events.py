"""The business events that the model can book, from their declarations."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from engine.indicators.catalogue import catalogue, in_languages
from engine.indicators.formula import Node, parse
from engine.indicators.table import Table
from engine.indicators.trace import Tracer
from engine.problems import Refusal
from engine.resources import DATA, load_yaml


@dataclass(frozen=True)
class Event:
    key: str
    names: dict[str, str]
    assumptions: dict[str, str]
    postings: dict[str, Node]
    limits: tuple[Node, Node]
    base: Node | None
    unit: str
    operating: bool
    recurring: bool
    whole: bool
    lever_of: tuple[str, ...]

    def reads(self, *names: str) -> bool:
        return any(name in node.names() for node in self.postings.values() for name in names)

    @property
    def needs_rate(self) -> bool:
        return self.reads("rate", "payment")

    @property
    def has_instalments(self) -> bool:
        return self.reads("payment")


@dataclass(frozen=True)
class Step:
    event: str
    amount: float | np.ndarray  # in the event's unit; an array tries several amounts at once
    rate: float | None = None
    years: float | None = None


def _drawn_in_order(rows: list[str]) -> dict[str, str]:
    held = [f"max(either({row}, 0), 0)" for row in rows]
    return {row: f"-min(max({' - '.join(['amount', *held[:n]])}, 0), {held[n]})" for n, row in enumerate(rows)}


def _declared(key: str, fields: dict[str, Any]) -> Event:
    postings = _drawn_in_order(fields.get("draws", [])) | fields["post"]
    low, high = (parse(str(limit)) for limit in fields["range"])
    return Event(
        key=key,
        names=in_languages(fields["name"]),
        assumptions=in_languages(fields["assumes"]),
        postings={row: parse(formula) for row, formula in postings.items()},
        limits=(low, high),
        base=parse(fields["base"]) if "base" in fields else None,
        unit=fields.get("unit", "amount"),
        lever_of=tuple(fields.get("lever_of", ())),
        **{mark: mark in fields.get("marks", ()) for mark in ("operating", "recurring", "whole")},
    )


@cache
def events() -> dict[str, Event]:
    files = sorted(DATA.glob("events*.yaml"), key=lambda path: len(path.name))
    return {key: _declared(key, fields) for path in files for key, fields in load_yaml(path).items()}


def lever_for(key: str) -> str:
    """The event that most naturally moves a quantity: its own, its group's, or else costs."""
    levers = {name: event.key for event in events().values() for name in event.lever_of}
    return levers.get(key) or levers.get(catalogue()[key].group, "cost_change")


def cannot_tell(table: Table, row: int, node: Node) -> Refusal:
    """Why a formula has no value: figures are missing, or else it divides by one that is zero."""
    tracer = Tracer(table)
    zero = [name for name, at in tracer.direct(node, row).inputs if table.value(name, at) == 0]
    divisors = [name for part in node.walk() if part.op == "/" for name in part.args[1].names() if name in zero]
    if missing := not divisors and tracer.missing(node, row):
        return Refusal("event_needs", rows=missing)
    unknown = [name for name in node.names() if table.value(name, row) is None]
    inner = table.formula(unknown[0]) if unknown and not divisors else None
    return cannot_tell(table, row, inner) if inner else Refusal("event_has_no_base", rows=divisors or zero or unknown)


def limits(table: Table, row: int, event: str) -> tuple[float, float]:
    """The least and the greatest amount that the statements allow."""
    bounds = []
    for node in events()[event].limits:
        bounds.append(float(table.evaluate(node)[row]))
        if np.isnan(bounds[-1]):
            raise cannot_tell(table, row, node)
    return min(bounds[0], 0), max(bounds[1], 0)
