"""Opening balance plus turnovers proves each row, and the books' total proves them all. Where a row fails, these two
say which of its cells was misread or clipped."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from rapidfuzz.distance import DamerauLevenshtein

from engine.accounts.ledger import Balances
from engine.accounts.rows import CROWN, Amount, Row
from engine.grid import Cell

SecondLook = Callable[[Cell], dict[int, float]]  # the chance of each run of digits
NEAR = 1.0  # the cost of one wrong digit
FAR = 4.0  # a cell that is nothing like what the sums ask for
BEAM = 3000


class _Choice(NamedTuple):
    opening: float
    closing: float
    cost: float


@dataclass
class Proved:
    opening: list[float]  # for each row
    closing: list[float]
    doubts: Balances = field(default_factory=dict)
    mended: list[str] = field(default_factory=list)
    gap: float = 0.0  # by which the closing balances miss their total
    opening_holds: bool = True


class _Prover:
    def __init__(self, rows: list[Row], look: SecondLook, slack: float) -> None:
        self.rows, self.look, self.slack = rows, look, slack
        self._looks: dict[Cell, dict[int, float]] = {}

    def cost(self, row: Row, stage: str, change: float, looking: bool = True) -> float:
        """How unlikely it is that this stage is really so much higher."""
        costs = (
            self._misreading(amount, (amount.value or 0) + change * (amount.side or row.sign), looking)
            for amount in row.stages.get(stage, ())
        )
        return min(costs, default=math.inf)

    def _misreading(self, amount: Amount, needed: float, looking: bool) -> float:
        if amount.value is None:
            return 0.0
        read = re.sub(r"[^-\d]", "", amount.cell.text)
        spellings = [f"{needed:.2f}".replace(".", ""), *([f"{needed:.0f}"] if round(needed, 2) % 1 == 0 else [])]
        if read and any(text.startswith(read) and len(text) - len(read) <= 4 for text in spellings):
            return NEAR / 2  # clipped
        if looking and amount.cell.confidence is not None:
            if amount.cell not in self._looks:
                self._looks[amount.cell] = self.look(amount.cell)
            if any(self._looks[amount.cell].get(int(text), 0) > 0.05 for text in spellings):
                return NEAR / 4
        edits = min(DamerauLevenshtein.distance(read, text) for text in spellings)
        return min(edits * NEAR, FAR) if read else 2 * NEAR  # OCR passes over a cell more often than it invents one

    def choices(self, row: Row) -> list[_Choice]:
        opening, closing, gap = row.net("opening"), row.closing, row.gap
        if not row.fails:
            return [_Choice(opening, closing, 0.0)]
        options = [
            _Choice(opening, closing, self.cost(row, "turnover", -gap)),
            _Choice(opening, closing + gap, self.cost(row, "closing", gap)),
            _Choice(opening - gap, closing, self.cost(row, "opening", -gap)),
        ]
        return sorted((option for option in options if option.cost < math.inf), key=lambda option: option.cost)

    def miss(self, total: float, targets: list[float]) -> float:
        gap = min((total - target for target in targets), key=abs, default=0.0)
        return gap if abs(gap) > self.slack else 0.0

    def search(self, closings: list[float], openings: list[float]) -> list[_Choice]:
        """The cheapest choice for each row by which the totals hold."""
        options = [self.choices(row) for row in self.rows]
        if closings and not self.miss(sum(row.closing for row in self.rows), closings):
            options = [[c for c in cs if c.closing == row.closing] for row, cs in zip(self.rows, options, strict=True)]
        picked = [choices[0] for choices in options]
        states: dict[tuple[float, float], tuple[float, tuple[tuple[int, _Choice], ...]]] = {(0.0, 0.0): (0.0, ())}
        for n, choices in enumerate(options):
            if len(choices) > 1:
                moves = [(c.opening - picked[n].opening, c.closing - picked[n].closing, c) for c in choices]
                grown = [
                    ((round(opening + up, 2), round(closing + on, 2)), (cost + choice.cost, (*path, (n, choice))))
                    for (opening, closing), (cost, path) in states.items()
                    for up, on, choice in moves
                ]
                states = dict(reversed(sorted(grown, key=lambda state: state[1][0])[:BEAM]))
        opening, closing = sum(c.opening for c in picked), sum(c.closing for c in picked)

        def merit(shift: tuple[float, float]) -> tuple[bool, bool, float]:
            return (
                bool(self.miss(closing + shift[1], closings)),
                bool(self.miss(opening + shift[0], openings)),
                states[shift][0],
            )

        for n, choice in states[min(states, key=merit)][1]:
            picked[n] = choice
        return picked

    def last_suspect(self, picked: list[_Choice], gap: float) -> int | None:
        """The one row that would close what is left: it has two bad cells, or the same one in two places."""
        costs = {
            n: self.cost(row, "closing", picked[n].closing - gap - row.closing, looking=row.fails)
            for n, row in enumerate(self.rows)
            if row.fails or not row.is_legible("closing")
        }
        # A row that is lost altogether leaves a gap too, so the cell must be very like what closes it.
        near = [n for n, cost in costs.items() if cost <= NEAR]
        if not near:
            twice = [
                n
                for n, row in enumerate(self.rows)
                if _repeats_closing(row) and self.cost(row, "closing", -gap, False) <= NEAR
            ]
            near = [n for n in twice[:40] if self.cost(self.rows[n], "closing", -gap) < NEAR]
        return near[0] if len(near) == 1 else None


def _repeats_closing(row: Row) -> bool:
    """Its closing balance is proved only by a copy of itself, if at all."""
    printed = [amount for stage in ("opening", "turnover") for amount in row.stages.get(stage, ()) if amount.value]
    return bool(row.line.cells[0].place.page) and len(printed) <= 1 and bool(row.closing)


def prove(rows: list[Row], closings: list[float], openings: list[float], look: SecondLook) -> Proved:
    """`closings` and `openings` are what the balances may add up to; none where the export does not say."""
    is_whole = all(row.closing % 1 == 0 for row in rows)
    is_clipped = any(re.search(r"[,.]\d?\??$", a.cell.text) for row in rows for a in row.stages.get("closing", ()))
    prover = _Prover(rows, look, max(CROWN, len(rows) ** 0.5 if is_whole or is_clipped else 0))
    picked = prover.search(closings, openings)
    gap = prover.miss(sum(choice.closing for choice in picked), closings)
    opening_gap = prover.miss(sum(choice.opening for choice in picked), openings)
    mended, doubts = [row.account for row in rows if row.fails], Balances()
    if gap and (n := prover.last_suspect(picked, gap)) is not None:
        also = gap if abs(opening_gap - gap) <= prover.slack else 0.0
        picked[n] = _Choice(picked[n].opening - also, picked[n].closing - gap, 0.0)
        # The total is spent on this row, so only its turnover can still confirm it.
        left = picked[n].closing - picked[n].opening - rows[n].net("turnover")
        if abs(left) > prover.slack and prover.cost(rows[n], "turnover", left) > NEAR:
            doubts[rows[n].account] = abs(gap)
        gap, opening_gap = 0.0, opening_gap - also
        mended.append(rows[n].account)
    proved = Proved([c.opening for c in picked], [c.closing for c in picked], doubts, mended, gap)
    proved.opening_holds = abs(opening_gap) <= prover.slack
    for row in rows if gap or not closings else ():
        ranked = prover.choices(row)
        is_settled = ranked[0].cost <= NEAR and all(other.cost > ranked[0].cost for other in ranked[1:]) and not gap
        if row.fails and not is_settled:
            proved.doubts[row.account] = abs(row.gap)
        elif not row.is_provable and any((a.cell.confidence or 1) < 0.97 for a in row.stages.get("closing", ())):
            proved.doubts[row.account] = abs(row.closing)
    return proved
