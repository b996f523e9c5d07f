"""Tables in other shapes, brought to the usual one: labels down the left, and each period in one column."""

from collections import Counter
from dataclasses import replace

from engine.grid import EMPTY, Cell, Grid
from engine.statements.amounts import is_amount
from engine.statements.dates import find_span
from engine.statements.labels import LIKELY, best_similarity, designation_of, split_designation
from engine.statements.tables import is_text


def upright(grid: Grid) -> list[Grid]:
    """Turned if years run down the side, and cut if two tables stand side by side."""
    return _turned(grid) or _side_by_side(grid if grid.page else _labels_first(grid))


def _labels_first(grid: Grid) -> Grid:
    trailing: Counter[int] = Counter()
    leading = 0
    for row in grid.rows[:400]:
        amounts = [n for n, cell in enumerate(row) if cell.text and is_amount(cell)]
        labels = (n for n, cell in enumerate(row) if is_text(cell))
        at = (
            next((n for n in labels if best_similarity(split_designation(row[n].text)[1]) >= LIKELY), None)
            if amounts
            else None
        )
        if at is not None and at > amounts[-1]:
            trailing[amounts[-1] + 1] += 1
        elif at is not None:
            leading += 1
    if trailing.total() < max(3, 4 * leading):
        return grid
    cut = max(trailing)
    width = max(map(len, grid.rows))

    def rotated(row: list[Cell]) -> list[Cell]:
        padded = [*row, *[EMPTY] * (width - len(row))]
        return [*padded[cut:], *padded[:cut]] if len(row) > 1 and any(cell.text for cell in row[1:]) else row

    return replace(grid, rows=[rotated(row) for row in grid.rows])


def _turned(grid: Grid) -> list[Grid]:
    rows, turned, n = grid.rows, False, 0
    result: list[list[Cell]] = []
    while n < len(rows):
        end = n + 1
        if sum(bool(cell.text) and not is_amount(cell) for cell in rows[n]) >= 3:
            while end < len(rows) and _starts_with_period(rows[end]):
                end += 1
        if end > n + 1 and sum(best_similarity(cell.text) >= LIKELY for cell in rows[n]) >= 3:
            width = max(map(len, rows[n:end]))
            result += [[row[c] if c < len(row) else EMPTY for row in rows[n:end]] for c in range(width)]
            turned, n = True, end
        else:
            result.append(rows[n])
            n += 1
    return [Grid(result, grid.name, grid.page)] if turned else []


def _starts_with_period(row: list[Cell]) -> bool:
    filled = [cell for cell in row if cell.text]
    return len(filled) > 2 and len(filled[0].text) < 30 and find_span(filled[0].text) is not None


def _side_by_side(grid: Grid) -> list[Grid]:
    cuts = []
    for row in grid.rows:
        first_amount = next(
            (n for n, cell in enumerate(row) if n and is_amount(cell) and is_text(row[n - 1])), len(row)
        )
        for n in range(first_amount + 1, len(row) - 1):
            if (
                row[n].text
                and is_text(row[n])
                and best_similarity(row[n].text) >= 90
                and any(map(is_amount, row[n + 1 :]))
            ):
                cuts.append(n - 1 if designation_of(row[n - 1].text) and not is_amount(row[n - 1]) else n)
                break
    if len(cuts) < 3:
        return [grid]
    cut = min(cuts)
    return [Grid([row[half] for row in grid.rows], grid.name, grid.page) for half in (slice(cut), slice(cut, None))]
