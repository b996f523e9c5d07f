"""The periods that a message asks about, given those of the question that it goes on from."""

import re

from bot.intent import names_a_month
from bot.language.parsing import Parsed
from bot.language.quantities import find_step

_AGAINST = "o?proti|nez|vs|than|against"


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


def by_the_calendar(parsed: Parsed, periods: list[int], shown: list[int]) -> list[int]:
    """For statements that end last year, where "loni" is their latest year and not the one before it.

    It still counts back if it is set against another period, or would only repeat the periods just `shown`.
    """
    text = parsed.message.text
    relative = re.search(r"\b(v?(pred)?lon(i|sk\w+)|(last|minul\w+) (year|ro[kc]\w*))\b", text)
    if not relative or re.search(rf"\d{{4}}|\b({_AGAINST}|od|since|letos\w*|this)\b", text):
        return periods
    calendar = [period + (100 if names_a_month([period]) else 1) for period in periods]
    return periods if calendar == shown else calendar


def with_the_later_year(parsed: Parsed, periods: list[int]) -> list[int]:
    """In "vyšší než v roce 2024" the year named is where the change starts."""
    is_the_start = len(periods) == 1 and periods[0] < parsed.latest_year
    against = re.search(rf"\b({_AGAINST})( \w+){{0,2}} (\d{{4}}|v?(pred)?lon\w+|last|minul\w+)\b", parsed.message.text)
    return [*periods, parsed.latest_year] if is_the_start and against else periods
