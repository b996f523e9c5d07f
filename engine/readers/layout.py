"""Words with boxes, from a PDF's text or from OCR, to a grid of rows and columns."""

import re
from bisect import bisect_left
from dataclasses import dataclass, replace
from statistics import median, median_low

import numpy as np

from engine.grid import EMPTY, Cell, Grid, Place
from engine.statements.amounts import is_amount
from engine.statements.dates import YEAR
from engine.statements.heading import title_kind
from engine.statements.labels import LIKELY, best_similarity, resembles_designation, split_designation
from engine.statements.tables import is_heading_row

_DATE = re.compile(rf"[\d. ]*{YEAR}")
_UNFINISHED = re.compile(r"(,| ([-–]|a|nebo|ve?|na|ze?|ke?|za|do|pro|of|and|to|for|in|from))$", re.IGNORECASE)
LEFT_CELLS = 4  # for a row number, a designation, the label and its formula


@dataclass
class Phrase:
    """Words that stand together on a line. The y axis points down."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    confidence: float | None = None

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def is_amount(self) -> bool:
        return is_amount(Cell(self.text))

    @property
    def is_words(self) -> bool:
        return bool(re.search(r"[^\W\d]{3}", self.text)) and not resembles_designation(self.text)

    def joined(self, other: "Phrase") -> "Phrase":
        confidence = None if self.confidence is None else min(self.confidence, other.confidence or 0)
        return Phrase(f"{self.text} {other.text}", min(self.left, other.left), min(self.top, other.top),
                      max(self.right, other.right), max(self.bottom, other.bottom), confidence)  # fmt: skip


TextLine = list[Phrase]


def text_lines(phrases: list[Phrase]) -> list[TextLine]:
    lines: list[TextLine] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.middle):
        line = lines[-1] if lines else []
        level = sum(other.middle for other in line) / len(line) if line else 0
        stacked = any(min(o.right, phrase.right) - max(o.left, phrase.left) > phrase.height for o in line)
        if line and not stacked and phrase.middle - level < 0.5 * max(phrase.height, median(o.height for o in line)):
            line.append(phrase)
        else:
            lines.append([phrase])
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def page_grid(phrases: list[Phrase], page: int) -> Grid:
    grid = Grid(page=page)
    grid.phrases = [
        Cell(p.text, Place(page=page, box=(p.left, p.top, p.right, p.bottom)), confidence=p.confidence) for p in phrases
    ]
    for block in _blocks(_unwrap([_whole_labels(line) for line in text_lines(phrases)])):
        columns = _columns(block)
        grid.rows += [_row(line, columns, page) for line in block]
    return grid


def _whole_labels(line: TextLine) -> TextLine:
    """A dash that OCR did not see leaves a label in two pieces."""
    joined = line[:1]
    for phrase in line[1:]:
        last = joined[-1]
        near = last.is_words and phrase.is_words and phrase.left - last.right < 2.5 * last.height
        if near and _similarity(f"{last.text} {phrase.text}") >= max(_similarity(last.text) - 8, LIKELY + 5):
            joined[-1] = last.joined(phrase)
        else:
            joined.append(phrase)
    return joined


def _label(line: TextLine) -> Phrase | None:
    return next((phrase for phrase in line if phrase.is_words), None)


def _amounts(line: TextLine) -> list[Phrase]:
    label = _label(line)
    return [phrase for phrase in line if phrase.is_amount and (label is None or phrase.left > label.left)]


def _similarity(text: str) -> float:
    return best_similarity(split_designation(text)[1])


def _is_heading(line: TextLine) -> bool:
    cells = [Cell(phrase.text) for phrase in line]
    is_title = not _amounts(line) and any(title_kind(phrase.text) for phrase in line)
    return is_title or is_heading_row(cells if len(cells) > 1 else [EMPTY, *cells], inside_table=True)


def _unwrap(lines: list[TextLine]) -> list[TextLine]:
    """Joins the lines of a wrapped label. Its amounts may stand at its top, middle or bottom."""
    rows: list[TextLine] = []
    for line, following in zip(lines, [*lines[1:], []], strict=False):
        if rows and _belongs_to(rows[-1], line, following):
            above, below = _label(rows[-1]), _label(line)
            rest = [phrase for phrase in (*rows[-1], *line) if phrase is not above and phrase is not below]
            labels = [above.joined(below)] if above and below else [label for label in (above, below) if label]
            rows[-1] = sorted(rest + labels, key=lambda phrase: phrase.left)
        else:
            rows.append(line)
    return rows


def _gap(upper: TextLine, lower: TextLine) -> float:
    return min(phrase.top for phrase in lower) - max(phrase.bottom for phrase in upper)


def _belongs_to(row: TextLine, line: TextLine, following: TextLine) -> bool:
    above, below = _label(row), _label(line)
    height = median(phrase.height for phrase in (*row, *line))
    if (
        _gap(row, line) > (1.4 if below and below.text[0].islower() else 0.9) * height
        or _is_heading(line)
        and not below
        or _is_heading(row)
    ):
        return False
    if any(a.left < b.right and b.left < a.right for a in _amounts(row) for b in _amounts(line)):
        return False
    if below is None:
        return not following or _gap(row, line) <= _gap(line, following) + 0.2 * height or bool(_amounts(following))
    if above is None:
        return _gap(row, line) < 0.3 * height
    if abs(above.left - below.left) > 6 * height or line[0] is not below and row[0] is not above:
        return False
    if below.text[0].islower() or below.text[0] == "(" or _UNFINISHED.search(above.text):
        return True
    whole = _similarity(f"{above.text} {below.text}")
    return whole >= LIKELY and whole > _similarity(above.text) and whole >= _similarity(below.text)


def _blocks(lines: list[TextLine]) -> list[list[TextLine]]:
    """A new heading starts a table with columns of its own."""
    blocks: list[list[TextLine]] = [[]]
    has_body = False
    for line in lines:
        if _is_heading(line):
            if has_body:
                blocks.append([])
            has_body = False
        else:
            has_body |= _is_statement_row(line)
        blocks[-1].append(line)
    return blocks


def _is_statement_row(line: TextLine) -> bool:
    label = _label(line)
    return bool(label and _amounts(line) and _similarity(label.text) >= LIKELY)


def _columns(block: list[TextLine]) -> list[tuple[float, float]]:
    """The stretches of x that amounts occupy."""
    accounts = [line for line in block if re.match(r"\d{3}", line[0].text) and _label(line) and _amounts(line)]
    rows = (
        accounts
        if len(accounts) >= 3
        else [line for line in block if _is_statement_row(line) and not _is_heading(line)]
    )
    amounts = [phrase for line in rows for phrase in _amounts(line)]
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
    filled = [{_column_of(phrase, columns, phrase.height) for phrase in _amounts(line)} for line in rows]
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
    is_heading = _is_heading(line)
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
    if columns and _is_statement_row(line):  # a number inside a label is not an amount
        label = _label(line)
        left = [phrase for phrase in left if not (label and phrase.is_amount and phrase.left > label.left)]
    return [
        *map(cell, left),
        *[EMPTY] * (LEFT_CELLS - len(left)),
        *(cell(placed.get(n)) for n in range(len(columns) + 1)),
    ]
