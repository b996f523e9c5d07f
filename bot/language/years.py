"""The periods that a message asks about, given those of the question that it goes on from."""

import re

from bot.intent import names_a_month
from bot.language.parsing import Parsed
from bot.language.quantities import find_step


def periods_meant(parsed: Parsed, earlier: list[int], compares: bool = False) -> list[int]:
    """`compares`: a year named alone is set against the earlier one."""
    named = parsed.periods if compares else parsed.asked_periods or parsed.periods
    step, start = find_step(parsed.message.text), (named or earlier or [parsed.latest_year])[-1]
    if step < 0 or step and (named or earlier):  # "další rok" alone is the future
        named = [*named, start + step * (100 if names_a_month([start]) else 1)]
        named = named if compares or len(named) == 1 or not earlier else named[-1:]
    if compares and len(named) == 1 and len(earlier) == 1:
        return sorted({*earlier, *named})
    return named or ([] if parsed.has("NOW") and (len(parsed.message.words) <= 2 or not parsed.goes_on) else earlier)


def names_a_calendar_year(parsed: Parsed) -> bool:
    """Whether "last year" stands alone. If it follows or is set against another period, it counts back from that."""
    text = parsed.message.text
    relative = re.search(r"\b(v?(pred)?lon(i|sk\w+)|(last|minul\w+) (year|ro[kc]\w*))\b", text)
    return bool(relative) and not re.search(
        r"^(a|and|what about)\b|\d{4}|\b(o?proti|nez|od|vs|than|since|letos\w*|this)\b", text
    )
