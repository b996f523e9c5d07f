"""Cuts grids into tables: labelled lines under one set of column headings."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain

from engine.grid import Cell, Grid
from engine.statements.amounts import is_amount, is_blank
from engine.statements.dates import YEAR, as_year, find_span
from engine.statements.evidence import Standing
from engine.statements.heading import RUNNING_TITLE, Passages, TextRows, is_prose, title_kind
from engine.statements.labels import (
    LIKELY,
    best_similarity,
    designation_of,
    resembles_designation,
    similar_rows,
    split_designation,
)
from engine.text import fold

HEADING_ROWS = 15
LEGALESE_ROWS = 3  # a form's own heading may hold so many sentences
_HEADING_WORD = re.compile(
    r"\b(brutto|korekce|netto|gross|adjust\w*|net|bezn\w+|minul\w+|sledovan\w+|predchoz\w+|current|prior|previous"
    r"|radku|rad|radek|skutecnost|plan|vyhled|rozpocet|actual|budget|forecast)\b"
)
_OPENS_LIABILITIES = ("total_equity_and_liabilities", "equity")
_SIDE = re.compile(r"(aktiva|pasiva|assets|(equity and )?liabilities( and equity)?)( b| ?\(.*| v .*)?")


@dataclass
class Line:
    label: str
    designation: str
    cells: dict[int, Cell]  # right of the label, by column
    row: list[Cell]
    label_at: int = 0

    @property
    def has_amounts(self) -> bool:
        return any(is_amount(cell) for cell in self.cells.values())

    @property
    def is_known(self) -> bool:
        return best_similarity(self.label) >= LIKELY


@dataclass
class Table:
    grid: Grid
    text: TextRows = field(default_factory=list)  # whatever stands above it
    headings: TextRows = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    footer: TextRows = field(default_factory=list)
    title: str | None = None
    title_at: int = 0  # its row in `text`

    @cached_property
    def passages(self) -> Passages:
        """The text above it, by how surely it speaks of this table."""
        prose = [n for n, row in enumerate(self.text) if row not in self.headings and is_prose(row)]
        is_titled = self.title and sum(n > self.title_at for n in prose) <= LEGALESE_ROWS
        start = self.title_at if is_titled else max(len(self.text) - HEADING_ROWS, prose[-1] + 1 if prose else 0)
        earlier = [n + 1 for n in prose if n < start][:-1]
        top = max(start - HEADING_ROWS, *earlier[-1:], 0) if is_titled else start
        passages: dict[Standing, TextRows] = {Standing.HEADING: [], Standing.LETTERHEAD: [], Standing.ELSEWHERE: []}
        for n, row in enumerate(self.text):
            own = Standing.HEADING if n >= start else Standing.LETTERHEAD
            passages[Standing.ELSEWHERE if n < top or n in prose else own].append(row)
        return list(passages.items())

    @property
    def caption(self) -> TextRows:
        return [row for standing, rows in self.passages[::-1] if standing > Standing.ELSEWHERE for row in rows]

    @property
    def prose_above(self) -> int:
        """How many sentences part it from its title, or from the table before."""
        return sum(map(is_prose, self.text[self.title_at :]))

    @property
    def is_designated(self) -> bool:
        return sum(bool(line.designation) for line in self.lines) * 2 >= len(self.lines)


def is_text(cell: Cell) -> bool:
    return sum(map(str.isalpha, cell.text[:40])) >= 2 and not is_amount(cell) and not resembles_designation(cell.text)


def read_line(row: list[Cell]) -> Line | None:
    texts = [n for n, cell in enumerate(row) if cell.text and is_text(cell)]
    if not texts:
        return _line_without_label(row)
    at = max(
        texts[:3], key=lambda n: (similarity := best_similarity(split_designation(row[n].text)[1])) >= 60 and similarity
    )
    leading, label = split_designation(row[at].text)
    marks = [cell.text for cell in row[:at] if cell.text and not (cell.text.isdigit() and cell.text[0] == "0")]
    marks = [mark for mark in marks if designation_of(mark)]
    if marks and marks[0].isdigit() and (len(marks) > 1 or leading):  # a row number before the designation
        marks = marks[1:]
    designation = designation_of(" ".join([*marks, leading]).strip()) or ""
    if row[at].confidence is not None and not designation:  # OCR garbles them, but they still hint
        designation = next((f"~{cell.text}" for cell in row[:at] if 0 < len(cell.text) < 14), "")
    return Line(label, designation, {n: cell for n, cell in enumerate(row) if n > at and cell.text}, row, at)


def _line_without_label(row: list[Cell]) -> Line | None:
    at = next((n for n, cell in enumerate(row) if cell.text), 0)
    designation = designation_of(row[at].text) if row and "." in row[at].text and not is_amount(row[at]) else None
    cells = {n: cell for n, cell in enumerate(row) if n > at and cell.text}
    if sum(cell.confidence is not None and is_amount(cell) for cell in row) >= 2:  # OCR lost the label
        return Line("", designation or "", {n: cell for n, cell in enumerate(row) if cell.text}, row)
    return Line("", designation, cells, row) if designation else None


def _is_year(cell: Cell) -> bool:
    return bool(re.fullmatch(YEAR, as_year(cell.text)))


def is_heading_row(row: list[Cell], inside_table: bool = False) -> bool:
    filled = [cell for cell in row if not is_blank(cell)]
    numbers = [cell for cell in filled if is_amount(cell)]
    texts = [cell for cell in filled if not is_amount(cell)]
    if len(filled) > 1 and all(re.fullmatch(r"[a-c1-8]", cell.text.lower()) for cell in filled):
        return len({cell.text for cell in filled}) == len(filled) and (not inside_table or len(texts) > 1)
    if numbers:
        years = sorted({int(as_year(cell.text)) for cell in numbers if _is_year(cell)})
        if not all(map(_is_year, numbers)):
            return False
        if any(best_similarity(cell.text) >= LIKELY and not _is_caption(cell) for cell in texts):
            return False
        return (
            not inside_table or len(years) > 1 and years[-1] - years[0] < 2 * len(years) or any(map(_is_caption, texts))
        )
    later = [cell for cell in row[1:] if 0 < len(cell.text) < 70]
    return any(
        (_HEADING_WORD.search(fold(cell.text)) or find_span(cell.text))
        and not cell.text.lower().startswith(("součet", "("))
        and (len(cell.text) < 14 or best_similarity(split_designation(cell.text)[1]) < 70)
        and not (title_kind(cell.text) or RUNNING_TITLE.search(fold(cell.text)))
        for cell in later
    )


def _is_caption(cell: Cell) -> bool:
    return bool(_SIDE.fullmatch(fold(cell.text)) or title_kind(cell.text))


def find_tables(grid: Grid) -> Iterator[Table]:
    """Tables with a row that we know. Other text goes to the table below it, or to the footer of the last."""
    found: list[Table] = []
    table = Table(grid, text=[[Cell(grid.name)]] if grid.name else [])

    def close() -> Table:
        while table.lines and not table.lines[-1].has_amounts and not table.lines[-1].is_known:
            table.footer.insert(0, table.lines.pop().row)
        if any(line.has_amounts and line.is_known for line in table.lines):
            found.extend(_halves(_straightened(table)))
            return Table(grid, text=list(table.footer))
        text = [*table.text, *(line.row for line in table.lines), *table.footer]
        return Table(grid, text=text, title=table.title, title_at=table.title_at)

    for row in grid.rows:
        if not any(cell.text for cell in row):
            continue
        heading = is_heading_row(row, inside_table=bool(table.lines))
        has_amounts = not heading and any(is_amount(cell) and not _is_year(cell) for cell in row[1:])
        title = None if has_amounts else next(filter(None, (title_kind(cell.text) for cell in row if cell.text)), None)
        if table.lines and (title or heading or _is_a_sentence(row)):
            table = close()
        if title:
            repeats = title == table.title and not table.prose_above and len(table.text) - table.title_at < HEADING_ROWS
            table.title, table.headings, table.title_at = title, [], table.title_at if repeats else len(table.text)
        line = None if title or heading else read_line(row)
        if line and not line.has_amounts and any(map(_is_caption, row)):
            continue
        if line and (table.lines or line.is_known or line.has_amounts and table.headings and line.designation):
            table.lines.append(line)
        elif not table.lines:
            table.text.append(row)
            if heading:
                table.headings = [*table.headings[-4:], row]
    rest = close()
    if found:
        found[-1].footer = rest.text
    yield from found or [rest]


def _is_a_sentence(row: list[Cell]) -> bool:
    texts = [cell.text for cell in row if cell.text]
    return len(texts) == 1 and texts[0].endswith((".", ":")) and is_prose(row) and best_similarity(texts[0]) < 60


def _straightened(table: Table) -> Table:
    """A row with a cell too few or too many before its label has its amounts out of their columns."""
    (label_at, width), _ = Counter((line.label_at, len(line.row)) for line in table.lines).most_common(1)[0]
    for line in table.lines:
        shift = label_at - line.label_at
        is_ragged = len(line.row) + shift == width or any(n <= label_at and is_amount(c) for n, c in line.cells.items())
        if line.label and shift and is_ragged and not table.grid.page:
            line.cells = {n + shift: cell for n, cell in line.cells.items()}
    return table


def _halves(table: Table) -> list[Table]:
    """The liabilities have fewer columns than the assets, whether or not a heading that says so is legible."""

    def columns(lines: list[Line]) -> set[int]:
        counts = Counter(n for line in lines for n, cell in line.cells.items() if is_amount(cell))
        return {n for n, count in counts.items() if count > len(lines) / 10}

    for n, line in enumerate(table.lines):
        similar = similar_rows(line.label)
        if n and line.has_amounts and any(similar.get(key, (0,))[0] >= LIKELY for key in _OPENS_LIABILITIES):
            above, below = columns(table.lines[:n]), columns(table.lines[n:])
            if max(len(below), 2) < len(above) and sum(map(_is_year, chain(*table.headings))) < 3:
                return [
                    replace(table, lines=table.lines[:n], footer=[]),
                    Table(table.grid, [], [], table.lines[n:], table.footer),
                ]
            break
    return [table]
