"""Where two statements print the same figures, they share a period, and their units are in a known ratio."""

from collections import Counter
from collections.abc import Iterable

from engine.statements.model import UNITS, Statement
from engine.statements.sums import SAME_IN_BOTH, rounding_step

TELLING_STEPS = 20  # smaller amounts agree by chance
FEWEST_IN_COMMON = 3
_FACTORS = (1.0, 1e3, 1e-3, 1e6, 1e-6)
_PAIRS = (*SAME_IN_BOTH, ("cash", "closing_cash"), ("profit_before_tax", "cf_profit"))


def printed_pairs(one: Statement, other: Statement) -> list[tuple[float, float]]:
    """The amounts that must be equal if the two are for one period."""
    keys: Iterable[tuple[str, str]] = (*_PAIRS, *(pair[::-1] for pair in _PAIRS))
    if one.form.part == other.form.part:
        keys = zip(one.entries, one.entries, strict=True)
    return [
        (own, twin)
        for key, twin_key in keys
        if key in one.entries and twin_key in other.entries
        if (own := one.entries[key].value) and (twin := other.entries[twin_key].value)
    ]


def tie(one: Statement, other: Statement) -> float | None:
    """What `one`'s amounts must be multiplied by to give `other`'s, if most of them then agree."""
    pairs = printed_pairs(one, other)
    if not pairs or one.form.part == other.form.part and len(pairs) < FEWEST_IN_COMMON:
        return None
    steps = rounding_step(one), rounding_step(other)
    votes: Counter[float] = Counter()
    for factor in _FACTORS:
        step = max(steps[0] * factor, steps[1])
        votes[factor] = sum(abs(own * factor - twin) <= step <= abs(twin) / TELLING_STEPS for own, twin in pairs)
    factor, count = votes.most_common(1)[0]
    return factor if count > 0.6 * len(pairs) else None


def unit_by_tie(factor: float | None, others_unit: str | None) -> str | None:
    scale = factor * UNITS[others_unit] if factor and others_unit else 0
    return next((unit for unit, size in UNITS.items() if abs(scale / size - 1) < 0.01), None)
