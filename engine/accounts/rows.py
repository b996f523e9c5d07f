"""The amounts of each account under a layout, with the signs that make the rows and the books add up."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

from engine.accounts.chart import home_of, numbers_of, usual_side
from engine.accounts.columns import Layout, Sides
from engine.accounts.tables import Line, Table
from engine.grid import Cell
from engine.statements.amounts import amount_of, find_decimal_mark, is_blank
from engine.text import fold

CROWN = 1.0  # a gap under this is rounding, or a clipped haléř
_SIDE_MARKS = {"md": 1, "m": 1, "dr": 1, "d": -1, "dal": -1, "cr": -1}
_MARKED = re.compile(r"(.*\d) ?(md|dal|d|dr|cr)")


class Amount(NamedTuple):
    side: int  # 0 where the row's sign decides
    cell: Cell
    value: float | None


@dataclass
class Row:
    account: str
    line: Line
    stages: dict[str, list[Amount]] = field(default_factory=dict)
    sign: int = 1

    def net(self, stage: str) -> float:
        """Debit less credit. What cannot be read counts as nothing."""
        amounts = self.stages.get(stage, ())
        return round(sum((amount.side or self.sign) * (amount.value or 0) for amount in amounts), 2)

    def is_legible(self, stage: str) -> bool:
        return all(amount.value is not None for amount in self.stages.get(stage, ()))

    @property
    def is_provable(self) -> bool:
        return "turnover" in self.stages and "closing" in self.stages

    @property
    def gap(self) -> float:
        return round(self.net("opening") + self.net("turnover") - self.net("closing"), 2) if self.is_provable else 0.0

    @property
    def closing(self) -> float:
        if "closing" in self.stages:
            return self.net("closing")
        moved = (self.net(stage) for stage in self.stages if stage == "turnover" or stage.isdigit())
        return round(self.net("opening") + sum(moved), 2)

    @property
    def fails(self) -> bool:
        return abs(self.gap) > 1.5 * CROWN


def read_row(account: str, line: Line, layout: Layout, mark: str) -> Row:
    def amount(side: int, column: int) -> Amount:
        cell = line.cell(column)
        if not side and (marked := _MARKED.fullmatch(fold(cell.text))):  # "1 200,00 D"
            return Amount(_SIDE_MARKS[marked[2]], cell, amount_of(Cell(marked[1]), mark))
        side = side or _SIDE_MARKS.get(fold(line.cell(column + 1).text), 0)
        return Amount(side, cell, 0.0 if is_blank(cell) else amount_of(cell, mark))

    stages: dict[str, Sides | None] = {
        "opening": layout.opening,
        "turnover": layout.turnover,
        "closing": layout.closing,
    }
    stages |= {"year_opening": layout.year_opening} | {str(month): sides for month, sides in layout.months.items()}
    return Row(
        account, line, {name: [amount(*pair) for pair in sides.items()] for name, sides in stages.items() if sides}
    )


def decimal_mark(table: Table) -> str:
    return find_decimal_mark(cell for line in table.lines for cell in line.cells[2:] or line.cells[1:])[0]


def best_rows(table: Table) -> tuple[Layout, list[Row]] | None:
    """The headings are believed unless the rows' own sums speak clearly for another layout."""
    mark = decimal_mark(table)
    trials = [(layout, _rows(table, layout, mark)) for layout in table.layouts]
    best = min(trials, key=lambda trial: _failures(trial[1]), default=None)
    if best and not best[1]:
        return None
    if best and _failures(best[1]) == 0 and (best[1][0].is_provable or not table.lines[0].cells[0].place.page):
        return best
    guesses = [(layout, _rows(table, layout, mark)) for layout in table.guesses]
    guess = min(guesses, key=lambda trial: _failures(trial[1]), default=None)
    if guess and (moving := sum(bool(row.net("turnover")) for row in guess[1])) >= 3:
        beats_headings = best is None or not best[1][0].is_provable or _failures(guess[1]) < _failures(best[1])
        if beats_headings and _failures(guess[1]) <= 0.3 * moving:
            return guess
    if best and _failures(best[1]) > 0.4 * len(best[1]):  # the turnovers are those of the last month only
        layout = replace(best[0], turnover=None, has_rivals=True)
        return layout, _rows(table, layout, mark)
    return best


def _failures(rows: list[Row]) -> int:
    return sum(row.fails for row in rows)


def _rows(table: Table, layout: Layout, mark: str) -> list[Row]:
    accounts = [(line.account, line) for line in table.lines if line.account]
    numbers = numbers_of(account for account, _ in accounts)
    rows = _without_subtotals([read_row(numbers[account], line, layout, mark) for account, line in accounts])
    _settle_signs(rows)
    return rows


def _without_subtotals(rows: list[Row]) -> list[Row]:
    """50 above 501 and 502, or 221 above 221001 and 221002."""

    def digits(row: Row) -> str:
        assert row.line.account
        return row.line.account.head + row.line.account.tail

    below: dict[str, list[Row]] = {}
    for row in rows:
        for length in range(2, len(row.account)):
            below.setdefault(row.account[:length], []).append(row)
    groups = {*below}

    def is_subtotal(row: Row, prefix: str) -> bool:
        parts = [part for part in below.get(prefix, ()) if part is not row]
        leaves = [part for part in parts if part.account not in groups]
        gaps = (abs(sum(part.closing for part in some) - row.closing) for some in (parts, leaves))
        return bool(parts) and (min(gaps) < CROWN or row.line.cells[0].confidence is not None)

    has_zeros = any(digits(row)[0] == "0" for row in rows)
    rows = [row for row in rows if len(digits(row)) > 2 or not has_zeros and not is_subtotal(row, digits(row))]
    return [row for row in rows if not is_subtotal(row, row.account)]


def _conventions() -> list[Callable[[Row], int]]:
    """Programs print credit balances as negative, or each balance as positive on its usual side or in its section."""

    def natural(allowances: int, losses: int) -> Callable[[Row], int]:
        def side(row: Row) -> int:
            if row.account[0] < "5" and home_of(row.account).allowance and row.line.side >= 0:
                return allowances
            return losses if row.account[:3] == "429" else row.line.side or usual_side(row.account)

        return side

    return [lambda _: 1, lambda _: -1, *(natural(*sides) for sides in product((1, -1), (-1, 1)))]


def _settle_signs(rows: list[Row]) -> None:
    if all(amount.side for row in rows for amounts in row.stages.values() for amount in amounts):
        return
    books = [row for row in rows if row.account < "72"]

    def apply(convention: Callable[[Row], int]) -> tuple[int, bool, float]:
        for row in books:
            row.sign = convention(row)
        usual = sum(math.copysign(abs(row.closing) ** 0.5, row.closing) * usual_side(row.account) for row in books)
        return _failures(books), abs(sum(row.closing for row in books)) > max(CROWN, len(books) ** 0.5), -usual

    apply(min(_conventions(), key=apply))
    for row in books:  # an account that is printed on the side where its balance is, such as VAT owed to the company
        if row.fails:
            row.sign = -row.sign
            row.sign *= -1 if row.fails else 1
