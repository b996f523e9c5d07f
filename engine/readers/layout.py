"""Finds the columns that a page's rows of text stand in, and makes a grid of them."""

import re
from bisect import bisect_left
from dataclasses import replace
from statistics import median, median_low

import numpy as np

from engine.grid import EMPTY, Cell, Grid, Place
from engine.readers.phrases import (
    Phrase,
    TextLine,
    amounts_of,
    is_heading_line,
    is_statement_row,
    label_of,
    text_lines,
    text_rows,
)
from engine.statements.dates import YEAR

_DATE = re.compile(rf"[\d. ]*{YEAR}")
LEFT_CELLS = 4  # for a row number, a designation, the label and its formula


def page_grid(phrases: list[Phrase], page: int) -> Grid:
    grid = Grid(page=page)
    grid.phrases = [
        Cell(p.text, Place(page=page, box=(p.left, p.top, p.right, p.bottom)), confidence=p.confidence) for p in phrases
    ]
    for block in _blocks(text_rows(text_lines(phrases))):
        columns = _columns(block)
        grid.rows += [_row(line, columns, page) for line in block]
    return grid


def _blocks(lines: list[TextLine]) -> list[list[TextLine]]:
    """A new heading starts a table with columns of its own."""
    blocks: list[list[TextLine]] = [[]]
    has_body = False
    for line in lines:
        if is_heading_line(line):
            if has_body:
                blocks.append([])
            has_body = False
        else:
            has_body |= is_statement_row(line)
        blocks[-1].append(line)
    return blocks


def _columns(block: list[TextLine]) -> list[tuple[float, float]]:
    """The stretches of x that amounts occupy."""
    accounts = [line for line in block if re.match(r"\d{3}", line[0].text) and label_of(line) and amounts_of(line)]
    rows = (
        accounts
        if len(accounts) >= 3
        else [line for line in block if is_statement_row(line) and not is_heading_line(line)]
    )
    amounts = [phrase for line in rows for phrase in amounts_of(line)]
    if not amounts:
        return []
    origin = min(phrase.left for phrase in amounts)
    amounts += [dash for dash in _empty_cells(rows) if dash.left > origin]
    step = max((max(phrase.right for phrase in amounts) - origin) / 2000, 1e-6)
    cover = np.zeros(2003, dtype=int)
    for phrase in amounts:
        cover[int((phrase.left - origin) / step) : int((phrase.right - origin) / step) + 1] += 1
    columns = []
    for start, end in _runs(cover > 0):
        peak = cover[start:end].max()
        if peak == 1 and len(rows) > 5 and amounts[0].confidence is not None:
            continue  # a speck, or a stamp
        # One box that bridges two columns must not make them one.
        cores = _runs(cover[start:end] > max(1, peak * 0.12))
        cuts = [start, *(start + core_end for _, core_end in cores[:-1]), end]
        columns += [(origin + a * step, origin + b * step) for a, b in zip(cuts, cuts[1:], strict=False)]
    return _without_false_splits(columns, rows)


def _empty_cells(rows: list[TextLine]) -> list[Phrase]:
    """Dashes that cannot be minus signs: no number follows, or nearly every row has one at that place.
    A column that holds nothing else must still be a column, or its dashes would negate the next one."""
    dashes = [
        (phrase, following)
        for line in rows
        for phrase, following in zip(line, [*line[1:], None], strict=True)
        if phrase.text in ("-", "–", "—")
    ]
    return [
        dash
        for dash, following in dashes
        if not (following and following.is_amount)
        or sum(abs(other.right - dash.right) < dash.height for other, _ in dashes) > max(0.8 * len(rows), 2)
    ]


def _without_false_splits(columns: list[tuple[float, float]], rows: list[TextLine]) -> list[tuple[float, float]]:
    """Neighbours that touch, and that no row fills both of, are one column."""
    filled = [{_column_of(phrase, columns, phrase.height) for phrase in amounts_of(line)} for line in rows]
    height = median(phrase.height for line in rows for phrase in line)
    merged = columns[:1]
    for n, (left, right) in enumerate(columns[1:], 1):
        if left - merged[-1][1] < height and sum(n in row and n - 1 in row for row in filled) <= len(rows) / 20:
            merged[-1] = (merged[-1][0], right)
        else:
            merged.append((left, right))
    return merged


def _runs(mask: np.ndarray) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(np.concatenate(([0], mask.astype(int), [0]))))
    return list(zip(edges[::2].tolist(), edges[1::2].tolist(), strict=True))


def _column_of(phrase: Phrase, columns: list[tuple[float, float]], height: float) -> int | None:
    centre = (phrase.left + phrase.right) / 2
    overlaps = [min(right, phrase.right) - max(left, phrase.left) for left, right in columns]
    touched = [n for n, overlap in enumerate(overlaps) if overlap > 0]
    if not columns or centre < columns[0][0] - (1.5 if touched else 4) * height:
        return None
    if touched and (phrase.is_amount or len(touched) == 1):
        return max(touched, key=lambda n: overlaps[n])
    # A heading is centred in its cell while short amounts keep to the right, so the two need not overlap.
    return bisect_left([right + height / 2 for _, right in columns], centre)


def _one_number(first: Phrase, second: Phrase) -> Phrase:
    """Kerning can open a gap inside a number, as in "81 1"."""
    joined = first.joined(second)
    closed = replace(joined, text=joined.text.replace(" ", ""))
    is_kerned = joined.confidence is None and second.left - first.right < 0.35 * first.height and not joined.is_amount
    return closed if is_kerned and closed.is_amount else joined


def _row(line: TextLine, columns: list[tuple[float, float]], page: int) -> list[Cell]:
    def cell(phrase: Phrase | None) -> Cell:
        if phrase is None:
            return EMPTY
        box = (round(phrase.left, 1), round(phrase.top, 1), round(phrase.right, 1), round(phrase.bottom, 1))
        return Cell(phrase.text, Place(page=page, box=box), confidence=phrase.confidence)

    left: list[Phrase] = []
    is_heading = is_heading_line(line)
    placed: dict[int, Phrase] = {}
    for phrase in line:
        n = _column_of(phrase, columns, median_low(other.height for other in line))
        if n is None and is_heading and len(columns) > 1 and _DATE.fullmatch(phrase.text):
            # Centred in a wide cell, it may stand well to the left of a column of short amounts.
            n = 0 if columns[0][1] - phrase.left < columns[1][1] - columns[0][1] else None
        if n is None:
            left.append(phrase)
        elif n not in placed or is_heading and n < len(columns):  # the heading further right is the column's own
            placed[n] = phrase
        else:
            placed[n] = _one_number(placed[n], phrase)
    while len(left) > LEFT_CELLS:
        left[-2:] = [left[-2].joined(left[-1])]
    if columns and is_statement_row(line):  # a number inside a label is not an amount
        label = label_of(line)
        left = [phrase for phrase in left if not (label and phrase.is_amount and phrase.left > label.left)]
    return [
        *map(cell, left),
        *[EMPTY] * (LEFT_CELLS - len(left)),
        *(cell(placed.get(n)) for n in range(len(columns) + 1)),
    ]
