"""Checks and converts the value of one field of a rule file."""

import re
from collections.abc import Callable
from typing import Any, TypeVar

from engine.indicators.catalogue import Band, catalogue, check_names
from engine.indicators.formula import COMPARISONS, FormulaError, Node, parse
from engine.indicators.kinds import KINDS, Signs
from engine.planning.events import events
from rules.model import (
    DECISIONS,
    Advice,
    Cause,
    Comparison,
    Condition,
    Excuse,
    Trigger,
)
from rules.wording import Sentence, parse_sentence

ID = re.compile(r"[a-z][a-z0-9_]{0,39}")
T = TypeVar("T")


def as_list(value: Any) -> list:
    if not isinstance(value, list) or not value:
        raise FormulaError("expected a list with at least one item")
    return value


def each(read: Callable[[Any], T]) -> Callable[[Any], tuple[T, ...]]:
    return lambda value: tuple(map(read, as_list(value)))


def as_text(value: Any) -> str:
    if not isinstance(value, str):
        raise FormulaError("expected text; put it in quotes if it holds `: ` or starts with `{`")
    return value


def as_number(value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e15:
        raise FormulaError(f"`{value}` is not a number")
    return float(value)


def one_of(value: Any, allowed: Any) -> str:
    if as_text(value) not in allowed:
        raise FormulaError(f"`{value}` is not one of: {', '.join(list(allowed)[:30])}")
    return value


def require_fields(value: Any, allowed: set[str] | None, required: set[str]) -> None:
    if not isinstance(value, dict):
        raise FormulaError("expected fields of the form `name: value`")
    if allowed and (unknown := next((field for field in value if field not in allowed), None)) is not None:
        raise FormulaError(f"unknown field `{unknown}`")
    if missing := sorted(required - value.keys()):
        raise FormulaError(f"`{missing[0]}` is missing")


def as_ids(value: Any) -> tuple[str, ...]:
    return each(as_text)(value)


def as_formula(value: Any) -> Node:
    node = parse(as_text(value))
    check_names(node)
    return node


def as_sentence(value: Any) -> Sentence:
    return parse_sentence(as_text(value))


def as_title(value: Any) -> Sentence:
    if "{" in as_text(value):
        raise FormulaError("a title holds no figures")
    return as_sentence(value)


def as_decision(value: Any) -> str:
    """YAML reads a bare yes or no as a boolean."""
    return ("yes" if value else "no") if isinstance(value, bool) else one_of(value, DECISIONS)


def _comparison(value: Any) -> Comparison:
    node = as_formula(value)
    if node.op not in COMPARISONS.values():
        raise FormulaError(f"`{value}` is neither a comparison nor the id of a rule")
    return Comparison(value, node)


def _condition(value: Any) -> Condition:
    return value if ID.fullmatch(as_text(value)) else _comparison(value)


def as_groups(value: Any) -> tuple[tuple[Condition, ...], ...]:
    def group(item: Any) -> tuple[Condition, ...]:
        if not isinstance(item, dict):
            return (_condition(item),)
        require_fields(item, {"any"}, {"any"})
        return each(_condition)(_rejoined(item["any"]))

    return each(group)(_rejoined(value))


def as_signs(kind: Any, groups: tuple[tuple[Condition, ...], ...]) -> tuple[Signs, Trigger]:
    """A kind is settled before the rules run, so its rule only reports it."""
    if any(isinstance(condition, str) for group in groups for condition in group):
        raise FormulaError("a kind is recognised first, so its conditions cannot name other rules")
    nodes = tuple(tuple(c.node for c in group if isinstance(c, Comparison)) for group in groups)
    return Signs(one_of(kind, KINDS), nodes), Trigger(((_comparison(f"is_{kind} == 1"),),))


def _rejoined(value: Any) -> list:
    """In [a < max(b, c), d] YAML also splits at the comma inside the brackets."""
    items: list = []
    for item in as_list(value):
        if items and isinstance(items[-1], str) and items[-1].count("(") > items[-1].count(")"):
            items[-1] += f", {item}"
        else:
            items.append(item)
    return items


def as_cause(fields: Any) -> Cause:
    require_fields(fields, {"weight", "say", "advice"}, {"weight", "say"})
    return Cause(
        as_formula(fields["weight"]),
        as_sentence(fields["say"]),
        as_sentence(fields["advice"]) if "advice" in fields else None,
    )


def as_advice(finding: str, number: int, fields: Any) -> Advice:
    sized = isinstance(fields, dict) and bool({"event", "until", "most"} & fields.keys())
    required = {"say", "event", "most" if "most" in fields else "until"} if sized else {"say"}
    require_fields(fields, {"when", "unless", "event", "until", "most", "say"}, required)
    groups = as_groups(fields["when"]) if "when" in fields else ()
    return Advice(
        id=f"{finding}/advice_{number}",
        trigger=Trigger(((finding,), *groups), as_ids(fields["unless"]) if "unless" in fields else ()),
        say=parse_sentence(as_text(fields["say"]), sized),
        event=one_of(fields["event"], events()) if sized else None,
        until=_comparison(fields["until"]).node if "until" in fields else None,
        most=as_formula(fields["most"]) if "most" in fields else None,
    )


def as_excuse(finding: str, number: int, fields: Any) -> Excuse:
    require_fields(fields, {"findings", "when"}, {"findings"})
    groups = as_groups(fields["when"]) if "when" in fields else ()
    return Excuse(f"{finding}/excuse_{number}", Trigger(((finding,), *groups)), as_ids(fields["findings"]))


def as_example(values: Any) -> dict[str, list[float]]:
    require_fields(values, None, set())
    for name in values:
        check_names(Node("name", text=as_text(name)))
    example = {
        name: [*map(as_number, as_list(value) if isinstance(value, list) else [value])]
        for name, value in values.items()
    }
    if len({len(series) for series in example.values()} - {1}) > 1:
        raise FormulaError("the lists of an example must cover the same number of years")
    return example


def as_bands(fields: Any) -> dict[str, Band]:
    require_fields(fields, set(catalogue()), set())
    if any(len(as_list(limits)) != 2 for limits in fields.values()):
        raise FormulaError("a band is [low, high], with null for no limit")
    return {
        key: (low if low is None else as_number(low), high if high is None else as_number(high))
        for key, (low, high) in fields.items()
    }
