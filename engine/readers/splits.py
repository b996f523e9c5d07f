"""The ways to cut a run of digit groups into columns, and the one that the statement's sums choose."""

import heapq
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice
from statistics import median
from typing import NamedTuple

from engine.grid import Cell
from engine.statements.align import align
from engine.statements.amounts import is_amount, parse_amount
from engine.statements.forms import all_forms
from engine.statements.labels import split_designation
from engine.statements.tables import Line

Way = tuple[str, ...]
Amounts = tuple[float, ...]
# Costs are in orders of magnitude by which a reading is surprising.
BLANK, BROKEN_SUM, DECISIVE = 0.7, 4.0, 0.8
ROUNDED = 0.9
MOST_TRIED, MOST_WAYS, BEAM = 3000, 10, 60


@dataclass
class Split:
    label: str
    ways: list[Way]
    has_gross: bool


class _Option(NamedTuple):
    cost: float
    chosen: frozenset[tuple[int, Way]]  # by line
    unsure: frozenset[int]  # lines that a nearly as good option reads otherwise


def _cuts(words: list[str], most: int) -> Iterator[list[str]]:
    if not words:
        yield []
    for size in range(1, min(len(words), 4) + 1) if words and most and len(words) <= 4 * most else ():
        amount = " ".join(words[:size])
        is_dash = size == 1 and not re.search(r"\d", amount)
        if is_dash or is_amount(Cell(amount)) and not re.match(r"\W?0[\d ]|\D ", amount):
            yield from ([amount, *rest] for rest in _cuts(words[size:], most - 1))


def ways_to_split(text: str, count: int, wide: bool) -> list[Way]:
    """`wide`: columns stand two spaces apart or more. Otherwise one space parts them, and each further one is a blank."""
    if not text.strip():
        return []
    exact: list[Way] = []
    if wide:
        cuts = [[field for field in re.split(r" {2,}", text.strip()) if field]]
    else:
        words = text.removeprefix(" ").split(" ")
        exact = [
            (*cut,) for cut in islice(_cuts([word or "x" for word in words], count), MOST_TRIED) if len(cut) == count
        ]
        if exact and "" in words[:-1]:  # a space at the very end may also be a stray one
            return exact
        cuts = list(islice(_cuts(text.split(), count), MOST_TRIED))
        cuts = cuts or list(islice(_cuts(re.sub(r"([-−–]) (?=\d)", r"\1", text).split(), count), MOST_TRIED))
    ways = (
        tuple(dict(zip(places, cut, strict=True)).get(n, "") for n in range(count))
        for cut in sorted(cuts, key=len, reverse=True)
        for places in combinations(range(count), len(cut))
    )
    return list(dict.fromkeys([*exact, *islice(ways, MOST_TRIED)]))


def _values(way: Way) -> Amounts:
    """Any reading of 1.234 will do here, if it is the same in all rows."""
    return tuple(parse_amount(re.sub(r"[ .,'](?=\d{3})", "", amount)) or 0.0 for amount in way)


def _misfit(one: float, other: float) -> float:
    return 0 if abs(one - other) < 1e-6 else ROUNDED if abs(one - other) <= 2 else BROKEN_SUM


def _surprise(way: Way, has_gross: bool, largest: float) -> float:
    values, cost = _values(way), 0.0
    if has_gross:
        cost = _misfit(values[0] - abs(values[1]), values[2])
        way, values = way[2:], values[2:]
    sizes = [math.log10(abs(value) + 1) for value in values if value]
    spread = max(sizes, default=0) - min(sizes, default=0)
    return cost + spread + BLANK * way.count("") + 2 * max(0, max(sizes, default=0) - largest)


def choose_splits(splits: list[Split], count: int) -> list[Way | None]:
    """For each line its amounts, or None where neither the sums nor the sizes decide."""
    if all(len(split.ways) <= 1 for split in splits):
        return [next(iter(split.ways), None) for split in splits]
    likeliest = [min((_surprise(way, s.has_gross, math.inf), way) for way in s.ways)[1] for s in splits if s.ways]
    sizes = sorted(math.log10(max(map(abs, _values(way))) + 1) for way in likeliest)
    largest = median(sizes[-3:]) + 0.5
    options = [
        heapq.nsmallest(MOST_WAYS, ((_surprise(way, split.has_gross, largest), way) for way in split.ways))
        for split in splits
    ]
    children = _tree(splits)
    skipped = 2 * splits[0].has_gross

    def solve(line: int) -> dict[Amounts, _Option]:
        sums = {(0.0,) * (count - skipped): _Option(0.0, frozenset(), frozenset())}
        for child, sign in children.get(line, []):
            sums = _added(sums, solve(child), sign)
        found: dict[Amounts, _Option] = {}
        for cost, way in options[line]:
            own = _values(way)[skipped:]
            for total, below in sums.items():
                misfit = sum(map(_misfit, own, total)) if line in children else 0
                _keep(found, own, _Option(cost + below.cost + misfit, below.chosen | {(line, way)}, below.unsure))
        return found

    ways: list[Way | None] = [None] * len(splits)
    for root in {n for n, split in enumerate(splits) if split.ways} - {
        n for terms in children.values() for n, _ in terms
    }:
        best: dict[Amounts, _Option] = {}
        for option in solve(root).values():
            _keep(best, (), option)
        for line, way in best[()].chosen:
            ways[line] = None if line in best[()].unsure else way
    return ways


def _tree(splits: list[Split]) -> dict[int, list[tuple[int, int]]]:
    """For each line that is a total, the lines that it sums and their signs."""
    lines = [Line(*split_designation(split.label)[::-1], {1: Cell("1")} if split.ways else {}, []) for split in splits]
    matches = align(lines, all_forms(), None, may_repeat=True)[1]
    filled = {(match.repeat, match.form, match.key): n for n, match in matches.items() if splits[n].ways}
    children: dict[int, list[tuple[int, int]]] = {}
    for (repeat, form, key), line in filled.items():
        above = [
            (filled[repeat, form, name], sign) for name, sign in form.ancestors(key) if (repeat, form, name) in filled
        ]
        for parent, sign in above[:1]:
            children.setdefault(parent, []).append((line, sign))
    return children


def _added(sums: dict[Amounts, _Option], terms: dict[Amounts, _Option], sign: int) -> dict[Amounts, _Option]:
    pairs = ((one.cost + other.cost, total, term) for total, one in sums.items() for term, other in terms.items())
    found: dict[Amounts, _Option] = {}
    for cost, total, term in heapq.nsmallest(BEAM, pairs):
        one, other = sums[total], terms[term]
        amounts = tuple(a + sign * b for a, b in zip(total, term, strict=True))
        _keep(found, amounts, _Option(cost, one.chosen | other.chosen, one.unsure | other.unsure))
    return found


def _keep(found: dict[Amounts, _Option], amounts: Amounts, option: _Option) -> None:
    best, rival = sorted((found.get(amounts, option), option), key=lambda other: other.cost)
    if rival is not best and rival.cost - best.cost < DECISIVE:
        differing = {
            line for line, way in best.chosen - rival.chosen if _values(way) != _values(dict(rival.chosen)[line])
        }
        best = best._replace(unsure=best.unsure | rival.unsure | differing)
    found[amounts] = best
