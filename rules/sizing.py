"""A piece of advice with its figures worked out, on the statements as earlier steps have left them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.indicators.formula import Node
from engine.indicators.table import Table
from engine.planning.events import Step, limits
from engine.planning.goals import goal_seek
from engine.planning.what_if import what_if
from engine.problems import Refusal
from rules.model import Advice
from rules.wording import Sentence, Slot

NEARLY_ALL = 0.9  # of what an event can take; above it, the step takes all that is feasible


@dataclass
class Action:
    say: Sentence
    values: dict[Slot, float | None]
    step: Step | None = None  # the event and amount that it names

    def text(self, language: str, currency: str) -> str:
        return self.say.fill(language, currency, self.values.get) or ""


def _value(table: Table, row: int, node: Node) -> float | None:
    value = float(table.evaluate(node)[row])
    return value if math.isfinite(value) else None


def state_after(table: Table, row: int, steps: Sequence[Step]) -> tuple[Table, int]:
    return (what_if(table, row, steps).table, table.size) if steps else (table, row)


def _action(say: Sentence, before: tuple[Table, int], after: tuple[Table, int], step: Step | None) -> Action | None:
    slots = [slot for language in say.parts for slot in say.slots(language)]
    values = {slot: _value(*(after if slot.after_action else before), slot.node) for slot in slots}
    return None if None in values.values() else Action(say, values, step)


def worded(say: Sentence, table: Table, row: int) -> Action | None:
    """None if a figure in it is unknown."""
    return _action(say, (table, row), (table, row), None)


def _rounded_down(amount: float) -> float:
    """To two digits: a judgement of what is feasible has no more."""
    unit = 10 ** (math.floor(math.log10(amount)) - 1)
    return round(math.floor(amount / unit + 1e-9) * unit, 8)


def _amount(advice: Advice, event: str, table: Table, row: int, earlier: Sequence[Step]) -> float | None:
    needed = goal_seek(table, row, event, advice.until, after=earlier) if advice.until else None
    if advice.most is None or needed == 0:
        return needed
    state = state_after(table, row, earlier)
    whole, feasible = limits(*state, event)[1], _value(*state, advice.most) or 0
    if min(whole, feasible) <= 0:
        return None
    if needed and 0 < needed <= min(feasible, NEARLY_ALL * whole):
        return needed
    return whole if feasible >= whole else _rounded_down(feasible)


def sized(advice: Advice, table: Table, row: int, earlier: Sequence[Step] = ()) -> Action | None:
    """What reaches `until`, but no more than `most`. None where the event cannot help."""
    assert advice.event
    try:
        amount = _amount(advice, advice.event, table, row, earlier)
    except Refusal:
        return None
    if not amount:
        return None
    step = Step(advice.event, amount)
    state, at = state_after(table, row, earlier)
    before = Table({**state.given, "amount": np.full(state.size, abs(amount))}, state.links, state.options)
    return _action(advice.say, (before, at), state_after(table, row, [*earlier, step]), step)
