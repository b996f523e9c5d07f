"""The network's separate answers, joined into whole readings with their chances."""

from collections import Counter
from dataclasses import dataclass
from itertools import product

from bot.intent import Intent, names_a_month
from bot.language.cues import NOTHING
from bot.language.lexicon import lexicon
from bot.language.network import Chances
from bot.language.parsing import Parsed
from bot.language.votes import with_votes
from bot.language.years import year_readings

NEED_A_TOPIC = ("value", "definition", "formula", "source", "goal", "fact", "band")
MAY_HAVE_A_TOPIC = (
    "why", "advice", "chart", "compare", "compare_sector", "compare_companies", "best", "worst", "forecast", "what_if",
    "watch", "unwatch", "snooze",
)  # fmt: skip
TAKE_NO_YEAR = ("unknown", "definition", "watch", "unwatch", "snooze", "setting", "digest", "thanks", "start", "help")
_LOOK_AHEAD = ("what_if", "goal", "advice")
RIVALS = 3


@dataclass
class Guess:
    kind: str
    topic: str | None
    event: str | None
    sign: int  # 0 where the message does not say which way
    periods: list[int]
    chance: float
    before: Intent | None  # if it is of the same kind, and so may lend its numbers


def guesses(parsed: Parsed, before: Intent | None, chances: Chances) -> list[Guess]:
    """Likeliest first."""
    chances = with_votes(chances, parsed, before)
    readings, years = year_readings(parsed, before), Counter[tuple[int, ...]]()
    for name, chance in chances["years"].items():
        years[tuple(readings[name])] += chance  # type: ignore[assignment]
    sign, sign_chance = next(iter(chances["sign"].items()))
    found = []
    for kind, kind_chance in list(chances["kind"].items())[: RIVALS + 1]:
        for (topic, topic_chance), (event, event_chance), (periods, years_chance) in product(
            _topics(kind, chances["topic"]),
            _events(kind, chances["event"]),
            [((), 1.0)] if kind in TAKE_NO_YEAR else years.most_common(1),
        ):
            chance = kind_chance * topic_chance * event_chance * (years_chance / years.total() if periods else 1)
            if kind.startswith("worry_") or kind in _LOOK_AHEAD:  # "od ledna" and "do roku 2030" name no statements
                periods = tuple(
                    year
                    for year in periods
                    if year <= parsed.latest_year or names_a_month([year]) and parsed.has("19*/20*")
                )
            lender = before if before and before.kind == kind else None
            way = int(sign) if sign_chance >= 0.8 else 0
            found.append(Guess(kind, topic or None, event or None, way, list(periods), chance, lender))
    return sorted(found, key=lambda guess: -guess.chance)


def _topics(kind: str, chances: dict[str, float]) -> list[tuple[str, float]]:
    if kind == "what_if":  # its topic only adds a line to the answer, so a wrong one does no harm
        return [(next((key for key, chance in chances.items() if key and chance > 0.1), NOTHING), 1.0)]
    if kind not in (*NEED_A_TOPIC, *MAY_HAVE_A_TOPIC):
        return [(NOTHING, 1.0)]
    ranked = [(key, chance) for key, chance in chances.items() if key or kind not in NEED_A_TOPIC][:RIVALS]
    if ranked and kind != "fact" and (family := lexicon().alike.get(ranked[0][0])):
        ranked[0] = (ranked[0][0], sum(chances.get(key, 0) for key in family))
    return ranked


def _events(kind: str, chances: dict[str, float]) -> list[tuple[str, float]]:
    if kind not in ("what_if", "goal"):
        return [(NOTHING, 1.0)]
    if kind == "goal" and chances.get(NOTHING, 0) > 0.3:  # it has a usual lever, and the answer names it
        return [(NOTHING, max(chances[NOTHING], 0.8))]
    return [(key, chance) for key, chance in chances.items() if key][:RIVALS] or [(NOTHING, 0.1)]
