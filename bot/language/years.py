"""The ways in which the years that a message names, and those before it, may be the ones that it asks about."""

import re

from bot.intent import Intent, names_a_month
from bot.language.parsing import Parsed
from bot.language.quantities import find_step

LONGEST_SPAN = 30


def year_readings(parsed: Parsed, before: Intent | None) -> dict[str, list[int]]:
    """The plainest first."""
    earlier, named = before.periods if before else [], parsed.periods
    step, start = find_step(parsed.message.text), (named or earlier or [parsed.latest_year])[-1]
    has_a_start = step < 0 or step and (named or earlier)  # "další rok" alone is the future
    stepped = [*named, start + step * (100 if names_a_month([start]) else 1)] if has_a_start else named
    return {
        "named": stepped,
        "unstepped": named,
        "none": [],
        "kept": sorted({*earlier, *stepped}),
        "asked": parsed.asked_periods,
        "last": stepped[-1:],
        "first": named[:1],
        "ends": sorted({*stepped[:1], *stepped[-1:]}),
        "span": _span(stepped),
        "span kept": _span([*earlier, *stepped]),
        "since": _span([*stepped, parsed.latest_year]) if stepped else [],
    }


def _span(periods: list[int]) -> list[int]:
    fits = periods and max(periods) - min(periods) < LONGEST_SPAN and not names_a_month(periods)
    return list(range(min(periods), max(periods) + 1)) if fits else periods


def names_a_calendar_year(parsed: Parsed) -> bool:
    """Whether "last year" stands alone. If it follows or is set against another period, it counts back from that."""
    text = parsed.message.text
    relative = re.search(r"\b(v?(pred)?lon(i|sk\w+)|(last|minul\w+) (year|ro[kc]\w*))\b", text)
    return bool(relative) and not re.search(
        r"^(a|and|what about)\b|\d{4}|\b(o?proti|nez|od|vs|than|since|letos\w*|this)\b", text
    )
