"""Joins the tables that make one statement, and gathers what its own heading says about it."""

import re
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from engine.grid import Cell
from engine.problems import Refusal
from engine.statements import heading
from engine.statements.amounts import find_decimal_mark
from engine.statements.columns import PeriodColumn, find_columns
from engine.statements.dates import Span
from engine.statements.evidence import Standing, strongest
from engine.statements.labels import foreign_form
from engine.statements.periods import column_periods
from engine.statements.tables import LEGALESE_ROWS, Line, Table
from engine.text import fold

FORM_ROWS = 12


@dataclass(eq=False)
class Chapter:
    """Consecutive tables under one title, for the same periods."""

    title: str | None
    spans: list[Span]  # what its own heading says; several contradict each other
    units: list[str]
    consolidated: bool
    is_plan: bool
    tables: list[Table] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    columns: list[dict[object, PeriodColumn]] = field(default_factory=list)  # for each line, by period
    slots: dict[object, PeriodColumn] = field(default_factory=dict)  # one column of each period
    foreign: str | None = None
    decimal_mark: str = ""
    unsettled: Cell | None = None  # a number that could be read both ways

    @property
    def span(self) -> Span | None:
        return self.spans[0] if len(self.spans) == 1 else None

    @property
    def caption(self) -> heading.TextRows:
        return [row for table in self.tables for row in table.caption]

    @property
    def passages(self) -> heading.Passages:
        later = [(min(standing, Standing.SIBLING), rows) for t in self.tables[1:] for standing, rows in t.passages]
        return [*self.tables[0].passages, *later]

    @property
    def footer(self) -> heading.TextRows:
        return [row for table in self.tables for row in table.footer]

    @property
    def is_paged(self) -> bool:
        return bool(self.tables[0].grid.page)

    @cached_property
    def is_scanned(self) -> bool:
        return any(cell.confidence is not None for line in self.lines for cell in line.row)

    @property
    def is_designated(self) -> bool:
        return bool(self.lines) and sum(bool(line.designation) for line in self.lines) * 2 >= len(self.lines)

    @property
    def is_form(self) -> bool:
        """A numbered list is designated too, but not with letters."""
        return self.is_designated and any(re.search(r"[^\d.~]", line.designation) for line in self.lines)

    @property
    def latest(self) -> date | None:
        """As far as its own heading and columns tell."""
        return max((p.end for p in column_periods(self.span, list(self.slots.values())) if p.end), default=None)

    def is_titled(self, part: str) -> bool:
        return self.title == ("balance" if part in ("assets", "liabilities") else part)


def find_chapters(tables: list[Table]) -> tuple[list[Chapter], list[tuple[Table, Refusal]]]:
    """The chapters, and the tables whose columns could not be made out."""
    chapters: list[Chapter] = []
    columns: list[PeriodColumn] = []
    unclear = []
    for table in tables:
        last = chapters[-1] if chapters else None
        follows = bool(last and 0 <= table.grid.page - last.tables[-1].grid.page <= 1)
        chapter = _open(table, last if follows else None)
        is_far = table.title is None or table.prose_above > 1 and len(table.lines) > FORM_ROWS
        skipped = chapter.title == "other" and not (table.is_designated and is_far)  # or a form that lost its title
        try:
            columns = find_columns(table, columns if follows else []) if table.lines and not skipped else []
        except Refusal as refusal:
            unclear.append((table, refusal))
            columns = []
        slots = _slots(chapter, columns)
        if last and follows and _continues(last, chapter, table, slots):
            chapter = last
        else:
            chapters.append(chapter)
        chapter.tables.append(table)
        labels = [cell.text for row in table.caption for cell in row] + [line.label for line in table.lines]
        chapter.foreign = chapter.foreign or foreign_form(*labels)
        if columns:
            chapter.slots = dict(zip(slots, columns, strict=True)) | chapter.slots
            amounts = {n for column in columns for n in (column.net, column.gross, column.adjustment)}
            chapter.lines += [
                replace(line, cells={n: cell for n, cell in line.cells.items() if n in amounts}) for line in table.lines
            ]
            chapter.columns += [dict(zip(slots, columns, strict=True))] * len(table.lines)
    return chapters, unclear


def settle_decimal_marks(chapters: list[Chapter]) -> None:
    """Statements in one unit come from one program, so what any of them shows holds for all."""
    for kind in {(*chapter.units, chapter.is_form) for chapter in chapters}:
        alike = [chapter for chapter in chapters if (*chapter.units, chapter.is_form) == kind]
        mark, unsettled = find_decimal_mark(
            line.cells[n]
            for chapter in (alike if alike[0].units else [c for c in chapters if c.is_form == alike[0].is_form])
            for line, columns in zip(chapter.lines, chapter.columns, strict=True)
            if line.is_known
            for column in columns.values()
            for n in (column.net, column.gross, column.adjustment)
            if n in line.cells
        )
        for chapter in alike:
            chapter.decimal_mark, chapter.unsettled = mark, unsettled


def _open(table: Table, last: Chapter | None) -> Chapter:
    own = [(standing, rows) for standing, rows in table.passages if standing > Standing.ELSEWHERE]
    units = strongest(clue for clue in heading.unit_clues(own) if clue[0] > Standing.ELSEWHERE)
    is_near = table.title == "other" or table.is_designated or table.prose_above <= 1
    chapter = Chapter(
        table.title if is_near else None, _own_spans(table), units, heading.is_consolidated(table.text), _is_plan(table)
    )
    if last is None or table.title or not (table.grid.page or table.grid is last.tables[-1].grid):
        return chapter
    if _is_apart(table, last) or not last.lines and last.title is None:
        return replace(chapter, title="other" if last.title == "other" else None)
    # A running page header may name the year; the statement's own date stands on its first page.
    keeps_date = last.spans and (not chapter.spans or chapter.spans[0].year_only or table.grid.page)
    return Chapter(
        last.title,
        last.spans if keeps_date else chapter.spans,
        units or last.units,
        chapter.consolidated or last.consolidated,
        chapter.is_plan or last.is_plan and not chapter.spans and table.is_designated == last.is_designated,
    )


def _is_apart(table: Table, last: Chapter) -> bool:
    """The report's text has resumed since the table before, or a form meets a table of another kind."""
    has_caption = not table.grid.page and table.headings and len(table.text) > len(table.headings)
    follows_a_form = last.is_form and not table.is_designated and has_caption
    opens_a_form = (
        last.lines and last.title is None and not last.is_designated and table.is_designated and table.headings
    )
    return bool(
        table.lines
        and (follows_a_form or opens_a_form or table.prose_above > (LEGALESE_ROWS if table.is_designated else 0))
    )


def _is_plan(table: Table) -> bool:
    if any(
        re.search(r"skutecn|actual", fold(cell.text)) for row in table.headings for cell in row if len(cell.text) < 15
    ):
        return False  # its columns say which of them are plans
    rows = [row for row in table.passages[0][1] if row not in table.headings]
    lines = [
        table.grid.name,
        *map(heading.line_text, [*table.passages[1][1][-1:], *rows[: None if table.title else 0], *rows[-3:]]),
    ]
    return any(heading.PLAN.search(fold(line)) and not heading.legal_form_of(line) for line in lines)


def _own_spans(table: Table) -> list[Span]:
    """The letterhead may add a day or a length to what the heading says, but never overrules it."""
    below, above = (
        heading.spans_in([row for row in rows if row not in table.headings or _is_a_caption(row)])
        for _, rows in table.passages[:2]
    )
    if len(below) != 1 or below[0].months:
        return below or above
    fuller = [s for s in above if s.end == below[0].end or below[0].year_only and below[0].end.year in s.years]
    return [span for span in fuller if not span.year_only][:1] or below


def _is_a_caption(row: list) -> bool:
    """A row such as "ke dni | 31.12.2022" dates the statement, even where it stands over a column."""
    dated = [cell for cell in row if cell.text and heading.span_in([[cell]])]
    return len(dated) <= 1 or " od " in f" {heading.line_text(row).lower()} "


def _slots(chapter: Chapter, columns: list[PeriodColumn]) -> list[object]:
    return [period.end or period.periods_back for period in column_periods(chapter.span, columns)]


def _continues(last: Chapter, chapter: Chapter, table: Table, slots: list[object]) -> bool:
    if (last.title, last.consolidated, last.is_plan) != (chapter.title, chapter.consolidated, chapter.is_plan):
        return False
    if _is_apart(table, last) or last.is_designated and not table.is_designated and len(table.lines) > 3:
        return False
    if last.units != chapter.units or table.lines and not last.lines and last.spans != chapter.spans:
        return False
    return set(slots) <= last.slots.keys() or last.slots.keys() <= set(slots)
