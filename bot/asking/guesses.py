"""The readings of a message with their chances: a kind, a figure, and how far it leans on the question before."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from bot.asking.kind import Kind
from bot.asking.registry import kind_classifier, kinds, replacements
from bot.asking.scenario_slot import SCENARIO
from bot.intent import Intent
from bot.language.classifier import Chances, chances
from bot.language.figures import EARLIER, NONE, family_of, figure_chances, is_learned, is_plainly_named, listed_figures
from bot.language.names import blended
from bot.language.parsing import Parsed, parse
from bot.language.scenarios import ADDS
from engine.indicators.catalogue import fact_keys

AGAIN = "again"  # the label of a follow-up that only varies the question before it
CUE = 0.6  # what a kind's cue adds to its margin
GOES_ON = 3  # how many times likelier the earlier kind is after "a …"
RIVALS = 5
_ONLY_NUMBERS = re.compile(
    r"(?:(?:#|a|o|na|za|pod|nad|dn[iuy]|let|roky|krat|and|by|to|for|on|at|below|above|days|years)(?: |$))+"
)


@dataclass
class Guess:
    kind: Kind
    topic: str | None
    chance: float
    continues: bool  # it varies the question before
    inherits: bool  # its topic is that question's


class _Topic(NamedTuple):
    key: str | None
    chance: float = 1.0
    is_inherited: bool = False


def guesses(parsed: Parsed, before: Intent | None) -> list[Guess]:
    """Likeliest first. The earlier question counts only as far as the message itself refers to it."""
    own, figures = kind_chances(parsed), figure_chances(parsed)
    varied = kinds()[before.kind] if before else None
    found: dict[tuple[str, str | None], Guess] = {}
    for name, kind_chance in _in_context(own, parsed, figures, varied)[:RIVALS]:
        leans = own.get(AGAIN, 0) > kind_chance / 2 or parsed.goes_on or parsed.has("SAME", ADDS)
        continues = leans and varied is kinds()[name]
        for topic in _topics(kinds()[name], parsed, figures, before.topic if before else None, continues):
            kind = kinds()[replacements().get(f"{name} {topic.key}", name)]
            guess = Guess(kind, topic.key, 0.0, continues and kind is varied, topic.is_inherited)
            found.setdefault((kind.name, topic.key if kind.topic else None), guess).chance += kind_chance * topic.chance
    return sorted(found.values(), key=lambda guess: -guess.chance)


def kind_chances(parsed: Parsed) -> Chances:
    """By the message alone."""
    words = parsed.message.words
    if _ONLY_NUMBERS.fullmatch(parsed.message.text) and parsed.numbers:
        return {AGAIN: 1.0}
    name = parsed.mentions[0].words if parsed.mentions and parsed.mentions[0].is_exact else set()
    if name and len(parsed.periods) <= 1 and all(word.isdigit() or n in name for n, word in enumerate(words)):
        return {"value": 1.0}
    plain = _without_its_name(parsed)
    margins = kind_classifier().margins(plain.repaired_text)
    if plain is not parsed and len(name) <= 2 and is_learned(parsed.mentions[0].key) and not parsed.numbers:
        as_typed = kind_classifier().margins(parsed.repaired_text)  # a short name that it knows tells it something too
        margins = {label: (margin + as_typed[label]) / 2 for label, margin in margins.items()}
    possible = {AGAIN: margins[AGAIN]}
    for kind in kinds().values():
        if kind.name in margins and (not kind.needs or parsed.has(kind.needs)):
            margin = margins[kind.name]
            possible[kind.name] = max(margin, 0) + CUE if plain.has(*kind.cues) else margin
    return chances(possible)


def _without_its_name(parsed: Parsed) -> Parsed:
    """The words of a name ask for nothing: "rozdíl" in "oceňovací rozdíl" is no comparison. A plain name stands in."""
    best, words = next(iter(parsed.mentions), None), parsed.message.words
    if best is None or not is_plainly_named(parsed, best) or len(words) - len(best.words) > 4:
        return parsed
    is_a_fact = best.key in fact_keys() and bool(parsed.numbers) and not parsed.is_question
    may_mislead = best.is_exact and len(best.words) > 1 or not is_learned(best.key)
    if not (is_a_fact or may_mislead and not parsed.numbers):
        return parsed
    stand_in = "zavazky po splatnosti" if is_a_fact else "zasoby"
    plain = " ".join([*words[: min(best.words)], stand_in, *words[max(best.words) + 1 :]])
    return parse(plain.replace("#", "5 tis") + "?" * ("?" in parsed.text), parsed.latest_year)


def _repeated(parsed: Parsed, figures: Chances, varied: Kind | None) -> str:
    """The kind that a bare follow-up asks for."""
    names_a_figure = next(iter(figures)) not in (NONE, EARLIER) and bool(parsed.mentions or not parsed.any_numbers)
    if varied is None:
        return "value" if names_a_figure else "unknown"
    if varied.name in ("definition", "appraisal") and (parsed.periods or parsed.has("OURS")):
        return "value"
    if names_a_figure:
        is_linked = parsed.goes_on or parsed.has("SAME") or parsed.any_numbers
        return varied.name if varied.topic and is_linked else "value"
    return varied.name if varied.topic or varied.slots or varied.years else "unknown"


def _in_context(own: Chances, parsed: Parsed, figures: Chances, varied: Kind | None) -> list[tuple[str, float]]:
    """The kinds with their chances, likeliest first."""
    keeps_its_plan = varied and any(slot.name == SCENARIO.name for slot in varied.slots) and parsed.has(ADDS)
    likely: dict[str, float] = defaultdict(float)
    for label, chance in own.items():
        name = _repeated(parsed, figures, varied) if label == AGAIN else label
        if varied and keeps_its_plan and name == "what_if":
            name = varied.name
        elif parsed.is_question and kinds()[name].orders:  # a question must change nothing
            name = "value" if kinds()[name].topic else "unknown"
        is_favoured = varied and name == varied.name != "value" and parsed.goes_on
        likely[name] += chance * (GOES_ON if is_favoured else 1)
    total = sum(likely.values())
    return sorted(((name, weight / total) for name, weight in likely.items()), key=lambda pair: -pair[1])


def _refers_back(parsed: Parsed, figures: Chances) -> bool:
    """Whether a message that names no figure means the one before, and not the company as a whole."""
    length, has_a_pronoun = len(parsed.message.words), parsed.has("IT")
    if length <= 1 + parsed.goes_on:
        return True
    is_linked = parsed.goes_on or has_a_pronoun or length <= 4
    return figures[EARLIER] > figures[NONE] * (1 if is_linked else 4) and (len(parsed.periods) < 2 or has_a_pronoun)


def _blend(parsed: Parsed, earlier: str) -> str | None:
    """As in "totéž pro závazky" and "a ty krátkodobé?"."""
    is_named = bool(parsed.mentions) and parsed.mentions[0].is_exact and len(parsed.mentions[0].words) > 1
    may_blend = parsed.has("SAME/QUALIFIER") and len(parsed.message.words) <= 7 and not is_named
    return blended(parsed.message.words, earlier) if may_blend else None


def _topics(kind: Kind, parsed: Parsed, figures: Chances, earlier: str | None, continues: bool) -> list[_Topic]:
    """The likeliest few."""
    if not kind.topic:
        return [_Topic(None)]
    if earlier and (blend := _blend(parsed, earlier)):
        return [_Topic(blend, is_inherited=True)]
    if kind.name == "value" and (listed := listed_figures(parsed)):
        return [_Topic(listed[0].key)]
    refers_back = _refers_back(parsed, figures) and not (kind.topic == "hint" and parsed.numbers)
    implied = earlier if kind.topic == "required" or continues or refers_back else None
    weights: dict[str | None, float] = defaultdict(float)
    for key, chance in figures.items():
        weights[implied if key in (NONE, EARLIER) else key] += chance
    likeliest = sorted(weights, key=lambda key: -weights[key])[:3]
    ranked = [key for key in likeliest if key or kind.topic != "required"]
    if kind.topic == "hint":
        return [_Topic(next((key for key in ranked if key and weights[key] > 0.2), None))]
    if ranked and ranked[0] and not kind.orders:
        family = family_of(ranked[0])
        weights[ranked[0]] = sum(weights[key] for key in family)
        ranked = [ranked[0], *(key for key in ranked if key not in family)]
    is_unnamed = implied is not None and figures[EARLIER] + figures[NONE] > figures.get(implied, 0)
    return [_Topic(key, weights[key], is_unnamed and key == implied) for key in ranked]
