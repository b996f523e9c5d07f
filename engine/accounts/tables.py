"""Finds the tables by account in grids, with the text that belongs to each."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from rapidfuzz.distance import Levenshtein

from engine.accounts.captions import Frame, frame_of
from engine.accounts.chart import Written, written
from engine.accounts.columns import (
    Layout,
    is_account_title,
    is_amount_title,
    is_name_title,
    titled_layouts,
    usual_layouts,
    words_of,
)
from engine.accounts.titles import names_accounts
from engine.grid import EMPTY, Cell, Grid
from engine.statements import heading
from engine.statements.amounts import is_amount
from engine.text import fold

_SECTIONS = {
    "aktiva": 1,
    "naklady": 1,
    "assets": 1,
    "expenses": 1,
    "pasiva": -1,
    "vynosy": -1,
    "liabilities": -1,
    "revenues": -1,
}
_TOTAL = re.compile(r"\b(celkem|soucet|total)\b")
_PERIOD_TITLE = re.compile(r"(ucetni )?obdobi|rok|mesic|period|year")
_CODE_TITLE = re.compile(r"stredisk|zakazk|cinnost|^id\b|^typ|^druh|radek|^mena")


@dataclass
class Line:
    cells: list[Cell]
    account: Written | None  # None in a total
    name: str
    side: int = 0  # that of its section: 1 under Aktiva and Náklady, -1 under Pasiva and Výnosy

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else EMPTY


@dataclass
class Table:
    titles: list[str]
    layouts: list[Layout]  # by its headings
    text: heading.TextRows
    sheet: str = ""
    lines: list[Line] = field(default_factory=list)
    totals: list[Line] = field(default_factory=list)
    frame: Frame = Frame()

    @property
    def guesses(self) -> list[Layout]:
        """By the number of its columns."""
        start = 1 + max(
            (n for line in self.lines[:1] for n, c in enumerate(line.cells) if c.text == line.name != ""), default=0
        )
        filled = {n for line in self.lines for n, cell in enumerate(line.cells) if n >= start and is_amount(cell)}
        return usual_layouts(sorted(filled))


def section_named(label: str) -> str | None:
    word = re.sub(r"[^a-z]|celkem|total", "", fold(label))
    return next((name for name in _SECTIONS if Levenshtein.distance(word, name) <= 1), None)


def find_tables(grids: list[Grid]) -> list[Table]:
    tables: list[Table] = []
    for table in (table for grid in grids for table in _tables_in(grid)):
        table.frame = frame_of(table.text, table.sheet)
        if tables and _continues(tables[-1], table):
            tables[-1].lines += table.lines
            tables[-1].totals += table.totals
            tables[-1].text += table.text
            tables[-1].frame = frame_of(tables[-1].text, tables[-1].sheet)
        else:
            tables.append(table)
    return [part for table in tables for part in _by_period(table)]


def _continues(table: Table, following: Table) -> bool:
    """The next page, or the other statement of the same books."""
    ends = {part.frame.end for part in (table, following) if part.frame.is_stated}
    repeated = {line.account for line in table.lines} & {line.account for line in following.lines}
    is_apart = len(ends) > 1 or len(repeated) > 0.3 * min(len(table.lines), len(following.lines)) + 1
    return table.titles == following.titles and not is_apart


def _tables_in(grid: Grid) -> list[Table]:
    rows = grid.rows
    starts = [n for n, row in enumerate(rows) if _account_column(row) is not None]
    starts = [n for n in starts if not {n - 1, n - 2} & set(starts)]
    is_untitled = not starts
    if is_untitled:
        starts = [n for n, row in enumerate(rows[:40]) if row and written(row[0].text) and len(row) > 4][:1]
    found: list[Table] = []
    loose = rows[: starts[0]] if starts else []
    for start, end in pairwise([*starts, len(rows)]):
        titles = [] if is_untitled else _titles(rows, start)
        column = _account_column(rows[start]) or 0
        table = Table(titles, titled_layouts(titles), [], grid.name)
        footer = next((n for n, row in enumerate(loose) if _is_title(row)), 0) if found else 0
        if found:
            found[-1].text += loose[:footer]
        table.text = [*loose[footer:], *([] if is_untitled else [rows[start]])]
        loose = _fill(table, rows[start + (not is_untitled) : end], column)
        found.append(table)
    if found:
        found[-1].text += loose
    return [table for table in found if table.lines]


def _account_column(row: list[Cell]) -> int | None:
    found = next(
        (n for n, cell in enumerate(row[:100]) if 1 < len(cell.text) < 40 and is_account_title(cell.text)), None
    )
    return None if found is None or any(len(c.text) > 2 and (is_amount(c) or written(c.text)) for c in row) else found


def _is_title(row: list[Cell]) -> bool:
    text = heading.line_text(row)
    return names_accounts(text) or heading.title_kind(text) in ("balance", "income")


def _titles(rows: list[list[Cell]], start: int) -> list[str]:
    """A wrapped heading takes several lines."""

    def is_heading(row: list[Cell]) -> bool:
        texts = [cell.text for cell in row[1:] if cell.text]
        known = sum(is_amount_title(text) or "obdob" in text for text in texts)
        return 2 * known > len(texts) and not any(map(is_amount, row)) and not any(":" in text[:-1] for text in texts)

    near = [row for row in rows[max(start - 1, 0) : start + 4] if row is rows[start] or is_heading(row)]
    return [" ".join(row[n].text for row in near if n < len(row)).strip() for n in range(max(map(len, near)))]


def _fill(table: Table, rows: list[list[Cell]], column: int) -> heading.TextRows:
    """Sorts the rows into accounts and totals, and returns the text after them."""
    words = [words_of(title) for title in table.titles]
    others = {n for n, text in enumerate(words) if _PERIOD_TITLE.fullmatch(text) or _CODE_TITLE.search(text)}
    named = next((n for n, text in enumerate(words) if n != column and is_name_title(text)), None)
    amounts = {n for layout in table.layouts for n in layout.columns}
    first_amount = min((n for n in amounts if n > column), default=column + 2)
    others |= amounts
    loose: heading.TextRows = []
    side = next((_SECTIONS[name] for row in table.text[-2:] for cell in row if (name := section_named(cell.text))), 0)
    for row in rows:
        left = [cell.text for n, cell in enumerate(row[:first_amount]) if cell.text and n not in others]
        own = row[column].text if column < len(row) and row[column].text else next(iter(left), "")
        account, label = written(own), next((text for text in left if re.search(r"[^\W\d]{2}", text)), "")
        name = row[named].text if named is not None and named < len(row) else "" if label == own else label
        has_amounts = any(is_amount(cell) for n, cell in enumerate(row) if n > column or n in amounts)
        if account and (has_amounts or len(account.head) > 4) and not _TOTAL.search(fold(name or account.name)):
            apart = (
                row[column + 1].text if column + 1 < min(len(row), first_amount) and column + 1 not in others else ""
            )
            account = account._replace(tail=account.tail or apart * (apart.isdigit() and len(account.head) <= 3))
            table.lines.append(Line(row, account._replace(name=""), name or account.name, side))
            table.text += loose
            loose = []
        elif (section := section_named(label)) and not _TOTAL.search(fold(label)):
            side = _SECTIONS[section]
        elif has_amounts and table.lines and not re.search(r"strana|rok\b|\bico?\b", fold(heading.line_text(row))):
            table.totals.append(Line(row, None, "" if account or own[:1].isdigit() else label, side))
        elif any(cell.text for cell in row):
            loose.append(row)
    return loose


def _plain(period: str) -> str:
    """A spreadsheet may show a year as 2 015 or 2015.0."""
    return re.sub(r"^2[ ,.]?(0\d\d)([.,]0+)?$", r"2\1", period.removeprefix("code:"))


def _by_period(table: Table) -> list[Table]:
    """Where a column gives each row's period, one table may hold several."""
    columns = [n for n, title in enumerate(table.titles) if _PERIOD_TITLE.fullmatch(words_of(title))]
    if not columns:
        return [table]
    parts: dict[str, Table] = {}
    for line in table.lines:
        said = " ".join(f"{words_of(table.titles[n])} {_plain(line.cell(n).text)}" for n in columns)
        if said not in parts:
            frame = table.frame if table.frame.is_stated else frame_of([*table.text, [Cell(said)]], table.sheet)
            parts[said] = Table(table.titles, table.layouts, table.text, table.sheet, frame=frame)
        parts[said].lines.append(line)
    if len({part.frame[:2] for part in parts.values()}) == 1:
        table.frame = next(iter(parts.values())).frame
        return [table]
    return list(parts.values())
