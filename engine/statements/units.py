"""The unit of each statement, from its own heading, the figures it shares with the others, and the rest of the file."""

from engine.statements import heading
from engine.statements.candidates import Candidate
from engine.statements.evidence import Standing, strongest
from engine.statements.model import UNITS, Statement
from engine.statements.ties import tie, unit_by_tie

LARGEST_COMPANY = 2e9  # in thousands of crowns, twice the assets of the largest in the country
COMPARABLE = (1 / 150, 60)  # how the size of one statement of a company may relate to another's
MANY_AMOUNTS = 12


def settle_units(candidates: list[Candidate], elsewhere: heading.Passages) -> list[str]:
    """Leaves no unit where the evidence is lacking or torn, and returns the units that it is torn between."""
    stated = {c: c.chapter.units[0] if len(c.chapter.units) == 1 else None for c in candidates}
    said_elsewhere = [(Standing.ELSEWHERE, unit) for _, unit in heading.unit_clues(elsewhere)]
    rivals: list[str] = []
    verdicts = {}
    for candidate in candidates:
        others = [c for c in candidates if c.chapter is not candidate.chapter and stated[c]]
        tied = [(c, unit) for c in others for factor in _ties(candidate, c) if (unit := unit_by_tie(factor, stated[c]))]
        own = candidate.chapter.units
        if len(own) > 1:
            units = [unit for unit in own if unit in dict(tied).values()] or own
        elif own:
            # Of two that print the same result in different digits, the one with more has kept a template's heading.
            finer = {unit for _, unit in tied if UNITS[unit] < UNITS[own[0]]}
            units = [*own, *(finer if len(finer) == len({unit for _, unit in tied}) else ())]
        else:
            siblings = [stated[c] for c in others if COMPARABLE[0] < _size(candidate) / _size(c) < COMPARABLE[1]]
            clues = [*((Standing.TIE, unit) for _, unit in tied), *((Standing.SIBLING, unit) for unit in siblings)]
            units = strongest(clues if others else said_elsewhere)
        verdicts[candidate] = units
    if any(units and _is_implausible(c, units[0]) for c, units in verdicts.items()):
        verdicts = {c: [*units, "ones"] if units not in ([], ["ones"]) else units for c, units in verdicts.items()}
    for candidate, units in verdicts.items():
        for slot, statement in candidate.by_slot.items():
            statement.unit = candidate.chapter.slots[slot].unit or (units[0] if len(units) == 1 else None)
            rivals += units if statement.unit is None else []
    return list(dict.fromkeys(rivals))


def _ties(one: Candidate, other: Candidate) -> list[float | None]:
    return [tie(own, twin) for own in one.statements for twin in other.statements]


def largest_amount(statement: Statement) -> float:
    return max((abs(entry.value or 0) for entry in statement.entries.values()), default=0)


def _size(candidate: Candidate) -> float:
    return max(map(largest_amount, candidate.statements))


def _is_implausible(candidate: Candidate, unit: str) -> bool:
    """Crowns under a heading that says thousands: too large, or with hellers, or all in round thousands."""
    if unit == "ones" or candidate.chapter.is_scanned:
        return False
    values = {entry.value for statement in candidate.statements for entry in statement.entries.values() if entry.value}
    has_hellers = all(round(value, 2) == value for value in values) and any(
        round(value, 1) != value for value in values
    )
    is_round = len(values) >= MANY_AMOUNTS and all(value % 1000 == 0 for value in values)
    size = _size(candidate) * UNITS[unit]
    return size > LARGEST_COMPANY or size > 1e6 and unit == "thousands" and (has_hellers or is_round)
