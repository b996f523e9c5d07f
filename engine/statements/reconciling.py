"""A new file against the company's other files: what they settle for it, and where it contradicts them."""

import math
from datetime import date
from typing import NamedTuple

from engine.statements.filings import is_a_jump, with_comparatives_placed
from engine.statements.model import UNITS, Reading, Statement, shift_months
from engine.statements.ties import printed_pairs, tie, unit_by_tie

WHOLESALE = 0.85  # the share of figures that must differ; a restatement leaves more of them alone
FEWEST_TO_CONTRADICT = 6


class Contradiction(NamedTuple):
    """One figure that shows it, and what would reconcile the files."""

    row: str
    end: date
    new: float
    old_end: date
    old: float
    better_unit: str | None = None
    better_end: date | None = None


def _by_ties(reading: Reading, stored: list[Statement]) -> tuple[str | None, date | None]:
    """The unit and the closing date that the reading has if the figures it shares with stored ones are no accident."""
    tied = [(own, other, factor) for own in reading.statements for other in stored if (factor := tie(own, other))]
    units = {unit_by_tie(factor, other.unit) for own, other, factor in tied if own.unit == reading.unit or not own.unit}
    ends = {shift_months(other.end, 12 * own.periods_back) for own, other, _ in tied if other.end}
    return units.pop() if len(units) == 1 else None, ends.pop() if len(ends) == 1 else None


def completed_from(reading: Reading, others: list[Reading]) -> Reading:
    """A unit or period that the file lacks, from the company's other files whose figures it repeats."""
    if not reading.missing:
        return reading
    stored = [s for other in others if not other.missing for s in other.statements]
    unit, end = _by_ties(reading, stored)
    is_own_year = any(tie(own, other) for own in reading.statements if not own.periods_back for other in stored)
    return reading.completed(unit, end if is_own_year else None)  # a later period may be any part of a year


def likely_end(reading: Reading, others: list[Reading]) -> date | None:
    return _by_ties(reading, [s for other in others for s in other.statements])[1]


def contradiction(reading: Reading, others: list[Reading]) -> Contradiction | None:
    """Figures that differ from a stored period's nearly all, or from its neighbour's a thousandfold, restate nothing."""
    others = [other for other in others if not (other.typed or other.ledgers or other.missing)]
    if reading.confirmed or reading.ledgers or reading.missing or not others:
        return None
    *placed, new = [placed for _, placed in with_comparatives_placed([("", r) for r in (*others, reading)])]
    stored = [statement for other in placed for statement in other.statements]
    found = _wholesale(new, stored) or _jump(new, stored)
    if found is None:
        return None
    unit, end = _by_ties(new, stored)
    if found.old and found.new and is_a_jump(abs(found.old), abs(found.new)) and new.unit:
        needed = UNITS[new.unit] * abs(found.old / found.new)
        unit = unit or min(UNITS, key=lambda unit: abs(math.log(UNITS[unit] / needed)))
    return found._replace(better_unit=unit if unit != new.unit else None, better_end=end if end != new.end else None)


def _wholesale(new: Reading, stored: list[Statement]) -> Contradiction | None:
    for own in sorted(new.statements, key=lambda statement: statement.periods_back):
        rivals = [other for other in stored if (other.form.part, other.end) == (own.form.part, own.end)]
        if own.end and rivals and all(_differ_wholesale(own, other) for other in rivals):
            _, row = max((abs(_value(own, key)), key) for key in own.entries if key in rivals[-1].entries)
            return Contradiction(row, own.end, _value(own, row), own.end, _value(rivals[-1], row))
    return None


def _jump(new: Reading, stored: list[Statement]) -> Contradiction | None:
    """The total assets of the two periods that lie closest together."""
    own, others = ([(s.end, _value(s, "total_assets")) for s in side if s.end] for side in (new.statements, stored))
    pairs = [Contradiction("total_assets", *a, *b) for a in own for b in others if a[1] > 0 and b[1] > 0]
    nearest = min(pairs, key=lambda pair: abs(pair.end - pair.old_end), default=None)
    return nearest if nearest and is_a_jump(nearest.old, nearest.new) else None


def _value(statement: Statement, key: str) -> float:
    return (statement.entries[key].value or 0) * statement.scale if key in statement.entries else 0.0


def _differ_wholesale(one: Statement, other: Statement) -> bool:
    pairs = {(own * one.scale, twin * other.scale) for own, twin in printed_pairs(one, other)}
    differing = sum(abs(own - twin) > max(1, 0.01 * abs(twin)) for own, twin in pairs)
    return len(pairs) >= FEWEST_TO_CONTRADICT and differing >= WHOLESALE * len(pairs)
