"""Reads a chapter's lines as the parts of a form, each as the version of the form that fits it best."""

import re
from dataclasses import dataclass, field

from engine.grid import EMPTY, Cell, Place
from engine.problems import Note
from engine.statements.align import Match, align, with_gaps_filled
from engine.statements.amounts import amount_of, is_amount, is_blank
from engine.statements.chapters import Chapter
from engine.statements.forms import Form, all_forms
from engine.statements.forms import form as form_named
from engine.statements.model import Entry, Statement
from engine.statements.sums import audit
from engine.statements.tables import Line
from engine.text import fold

SURE_CONFIDENCE = 0.97  # of OCR, for its least certain character
_OUTER_ACCRUALS = {
    "assets": ("accrued_assets", "prepaid_expenses", "complex_prepaid_expenses", "accrued_income"),
    "liabilities": ("accrued_liabilities", "accrued_expenses", "deferred_income"),
}
_TYPICAL_COSTS = (
    "personnel_costs",
    "production_consumption",
    "materials_and_services",
    "cost_of_sales",
    "cost_of_goods",
)


@dataclass(eq=False)
class Candidate:
    """One part of a form, in all its columns."""

    chapter: Chapter
    by_slot: dict[object, Statement]  # undated until the whole file has been weighed
    score: float
    notes: list[Note] = field(default_factory=list)

    @property
    def statements(self) -> list[Statement]:
        return list(self.by_slot.values())

    @property
    def part(self) -> str:
        return self.statements[0].form.part

    @property
    def size(self) -> int:
        return max(sum(not entry.blank for entry in s.entries.values()) for s in self.statements)


def find_candidates(chapter: Chapter) -> list[Candidate]:
    lines = chapter.lines
    _, matches = align(lines, all_forms(), chapter.title, may_repeat=True)
    groups: dict[tuple[int, str], list[int]] = {}
    group = next(((match.repeat, match.form.part) for match in matches.values()), None)
    for number in range(len(lines)):
        if number in matches:
            group = (matches[number].repeat, matches[number].form.part)
        if group:
            groups.setdefault(group, []).append(number)
    found = []
    for (_, part), numbers in groups.items():
        readings = [_read_as(form, chapter, numbers) for form in all_forms() if form.part == part]
        if part in _OUTER_ACCRUALS and not chapter.is_designated:  # only the sums tell where the accruals stand
            readings.append(_read_as(form_named(f"{part}_2016"), chapter, numbers, _OUTER_ACCRUALS[part]))
        if best := max(filter(None, readings), key=lambda candidate: candidate.score, default=None):
            found.append(best)
    return found


def _read_as(form: Form, chapter: Chapter, numbers: list[int], barred: tuple[str, ...] = ()) -> Candidate | None:
    score, matches = align([chapter.lines[n] for n in numbers], [form], None, may_repeat=False, barred=barred)
    matched = {numbers[n]: match for n, match in matches.items()}
    if chapter.is_scanned:
        matched = with_gaps_filled(matched, chapter.lines)
    strays = [n for n in numbers if n not in matched and any(_amounts(chapter, n))]
    if chapter.is_paged:  # what follows the last row on a page is a footer
        strays = [n for n in strays if n < max(matched, default=0)]
    hides_sales = chapter.is_scanned or any(
        re.search("trzb|sales|revenue", fold(chapter.lines[n].label)) for n in strays
    )
    by_slot, notes = dict[object, Statement](), list[Note]()
    for slot, column in chapter.slots.items():
        entries = _entries(chapter, slot, matched, notes)
        if any(entry.value for entry in entries.values()):
            _make_costs_positive(form, entries)
            if not hides_sales:
                complete_sales(entries)
            by_slot[slot] = Statement(form.name, entries, None, unit=column.unit or next(iter(chapter.units), None))
    if not (statements := list(by_slot.values())):
        return None
    # A sum that holds in one column shows that its rows are all there, so it must hold in the others.
    complete = {check.total for statement in statements for check in audit(statement).held}
    if chapter.is_designated and not (strays and form.part == "cash_flow"):
        complete = set(form.children)
    for statement in statements:
        statement.complete = sorted(complete & statement.entries.keys())
        statement.scanned = chapter.is_scanned
    audits = [audit(statement) for statement in statements]
    score += sum(len(a.held) - len(a.broken) - len(a.partial) for a in audits) * 1.5 / len(audits)
    if not (chapter.is_form and all(a.held and not a.broken and not a.partial for a in audits)):  # else none is missed
        notes += [
            Note(
                "unrecognised_row",
                {"label": chapter.lines[n].label[:80], "amount": next(filter(None, _amounts(chapter, n)))},
            )
            for n in strays
        ]
    is_old = chapter.latest is not None and chapter.latest.year < 2016
    return Candidate(chapter, by_slot, score + (0.3 if form.is_old == is_old else 0), notes)


def _amounts(chapter: Chapter, number: int) -> list[float | None]:
    cells = chapter.lines[number].cells
    return [amount_of(cells.get(column.net, EMPTY)) for column in chapter.columns[number].values()]


def _entries(chapter: Chapter, slot: object, matched: dict[int, Match], notes: list[Note]) -> dict[str, Entry]:
    mark = chapter.decimal_mark
    entries: dict[str, Entry] = {}
    for number, match in matched.items():
        line, column = chapter.lines[number], chapter.columns[number].get(slot)
        cell = line.cells.get(column.net, EMPTY) if column else EMPTY
        if is_blank(cell):
            entry = Entry(0.0, cell.place if cell.text else _row_place(line), blank=True)
        else:
            doubtful = cell.confidence is not None and cell.confidence < SURE_CONFIDENCE
            entry = Entry(amount_of(cell, mark), cell.place, doubtful=doubtful, inverted=cell.text.startswith("("))
        if column and column.gross is not None and is_amount(line.cells.get(column.gross, EMPTY)):
            entry.gross = amount_of(line.cells[column.gross], mark)
            entry.adjustment = amount_of(line.cells.get(column.adjustment or -1, Cell("0")), mark)
        if entry.value is None and cell.confidence is None:
            notes.append(Note("unreadable_amount", {"row": match.key, "text": cell.text[:30], "place": cell.place}))
        if match.key not in entries or not entry.blank:
            entries[match.key] = entry
    return entries


def _row_place(line: Line) -> Place:
    """On a page, where an empty cell's row is, so that OCR can look there again."""
    return next((cell.place for cell in reversed(line.row) if cell.place.box), Place())


def _make_costs_positive(form: Form, entries: dict[str, Entry]) -> None:
    """Some tables print every cost with a minus."""
    typical = [entries[key].value or 0 for key in _TYPICAL_COSTS if key in entries]
    if typical and max(typical) <= 0 and min(typical) < 0:
        for key, entry in entries.items():
            if entry.value and form.is_cost(key):
                entry.value, entry.inverted = -entry.value, not entry.inverted


def complete_sales(entries: dict[str, Entry]) -> None:
    """A summary that names one kind of sales has no other."""
    kinds = {"sales_products_services", "sales_goods"}
    if len(kinds & entries.keys()) == 1 and "sales" not in entries:
        (absent,) = kinds - entries.keys()
        if absent == "sales_goods" or "production_output" not in entries:
            entries[absent] = Entry(0.0, blank=True)
