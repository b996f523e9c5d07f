"""The projection's lines and drivers, from their declarations."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from engine.indicators.catalogue import in_languages
from engine.indicators.formula import Node, parse
from engine.resources import DATA, load_yaml

STATEMENTS = ("income", "balance", "cash_flow")


@dataclass(frozen=True)
class Driver:
    key: str
    names: dict[str, str]
    unit: str
    default: Node | None = None
    later: Node | None = None
    bad: Node | None = None
    bad_later: Node | None = None
    unless: tuple[str, ...] = ()
    spread: str = ""


@dataclass(frozen=True)
class Line:
    key: str
    names: dict[str, str]
    statement: str
    formula: Node
    total: bool
    start: Node | None
    monthly: Node | None
    moved_by_events: Node | None  # over the statements; its change is added in the first year


@dataclass(frozen=True)
class Plan:
    drivers: dict[str, Driver]
    terms: dict[str, Node]
    lines: dict[str, Line]
    figures: dict[str, Node]


def _formula(fields: dict[str, Any], name: str) -> Node | None:
    return parse(fields[name]) if name in fields else None


def _driver(key: str, fields: dict[str, Any]) -> Driver:
    formulas = {name: _formula(fields, name) for name in ("default", "later", "bad", "bad_later")}
    unless, spread = tuple(fields.get("unless", ())), fields.get("spread", "")
    return Driver(key, in_languages(fields["name"]), fields["unit"], unless=unless, spread=spread, **formulas)


def _line(key: str, statement: str, fields: dict[str, Any]) -> Line:
    return Line(
        key=key,
        names=in_languages(fields["name"]),
        statement=statement,
        formula=parse(fields.get("total") or fields["formula"]),
        total="total" in fields,
        start=_formula(fields, "start"),
        monthly=_formula(fields, "monthly"),
        moved_by_events=_formula(fields, "start" if fields.get("events") is True else "events"),
    )


@cache
def plan() -> Plan:
    declared = load_yaml(DATA / "plan.yaml")
    return Plan(
        {key: _driver(key, fields) for key, fields in declared["drivers"].items()},
        {key: parse(formula) for key, formula in declared["terms"].items()},
        {key: _line(key, part, fields) for part in STATEMENTS for key, fields in declared[part].items()},
        {key: parse(formula) for key, formula in declared["figures"].items()},
    )
