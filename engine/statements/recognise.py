"""The one recogniser: grids from any reader become a company's statements."""

from dataclasses import dataclass, field
from datetime import date

from engine.accounts.reading import read_accounts
from engine.grid import EMPTY, Cell, Grid, Place
from engine.problems import Note, Refusal
from engine.statements import heading
from engine.statements.align import Match, align, with_gaps_filled
from engine.statements.amounts import amount_of, is_amount, is_blank
from engine.statements.chapters import Chapter, find_chapters, settle_decimal_marks
from engine.statements.dates import Span
from engine.statements.forms import Form, all_forms
from engine.statements.forms import form as form_named
from engine.statements.model import Entry, Reading, Statement
from engine.statements.sums import audit
from engine.statements.tables import Line, find_tables, upright

FEWEST_ROWS = 3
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


@dataclass
class _Candidate:
    """One part of a form, in all its columns."""

    chapter: Chapter
    statements: list[Statement]
    score: float
    notes: list[Note] = field(default_factory=list)

    @property
    def part(self) -> str:
        return self.statements[0].form.part

    @property
    def size(self) -> int:
        return max(sum(not entry.blank for entry in s.entries.values()) for s in self.statements)


def recognise(grids: list[Grid]) -> Reading:
    if reading := read_accounts(grids):
        return reading
    tables = [table for grid in grids for half in upright(grid) for table in find_tables(half)]
    chapters, problem = find_chapters(tables)
    settle_decimal_marks(chapters)
    candidates = [found for chapter in chapters if not chapter.foreign for found in _candidates(chapter)]
    paged = any(grid.page for grid in grids)
    if paged:
        candidates = _without_summaries(candidates)
    foreign = next((chapter.foreign for chapter in chapters if chapter.foreign), None)
    if foreign and not (paged and any(c.part == "assets" and c.chapter.is_designated for c in candidates)):
        raise Refusal(f"form_{foreign}")
    if problem and not (paged and candidates):
        raise problem
    for chapter in (candidate.chapter for candidate in candidates):
        if chapter.unsettled and any(period.unit == "millions" for period in chapter.periods.values()):
            raise Refusal("ambiguous_number", text=chapter.unsettled.text, place=chapter.unsettled.place)
        chapter.notes += [Note("separator_assumed", {"text": chapter.unsettled.text})] if chapter.unsettled else []
    if sum(candidate.size for candidate in candidates) < FEWEST_ROWS:
        raise Refusal("not_a_statement")
    return _assemble(candidates, chapters)


def _candidates(chapter: Chapter) -> list[_Candidate]:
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


def _read_as(form: Form, chapter: Chapter, numbers: list[int], barred: tuple[str, ...] = ()) -> _Candidate | None:
    score, matches = align([chapter.lines[n] for n in numbers], [form], None, may_repeat=False, barred=barred)
    matched = {numbers[n]: match for n, match in matches.items()}
    if chapter.is_scanned:
        matched = with_gaps_filled(matched, chapter.lines)
    statements, notes = list[Statement](), list[Note]()
    for slot, period in chapter.periods.items():
        entries = _entries(chapter, slot, matched, notes)
        if any(entry.value for entry in entries.values()):
            _make_costs_positive(form, entries)
            statements.append(
                Statement(form.name, entries, period.end, period.months, period.unit, period.periods_back)
            )
    if not statements:
        return None
    strays = [n for n in numbers if n not in matched and any(_amounts(chapter, n))]
    if chapter.is_paged:  # what follows the last row on a page is a footer
        strays = [n for n in strays if n < max(matched)]
    for n in strays:
        notes.append(
            Note(
                "unrecognised_row",
                {"label": chapter.lines[n].label[:80], "amount": next(filter(None, _amounts(chapter, n)))},
            )
        )
    # A sum that holds in one column shows that its rows are all there, so it must hold in the others.
    complete = {check.total for statement in statements for check in audit(statement).held}
    if chapter.is_designated and not (strays and form.part == "cash_flow"):
        complete = set(form.children)
    for statement in statements:
        statement.complete = sorted(complete & statement.entries.keys())
        statement.scanned = chapter.is_scanned
    audits = [audit(statement) for statement in statements]
    score += sum(len(a.held) - len(a.broken) - len(a.partial) for a in audits) * 1.5 / len(audits)
    latest = max((statement.end.year for statement in statements if statement.end), default=9999)
    return _Candidate(chapter, statements, score + (0.3 if form.is_old == (latest < 2016) else 0), notes)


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


def _without_summaries(candidates: list[_Candidate]) -> list[_Candidate]:
    """An annual report repeats parts of its statements in summaries and notes."""
    official = [c for c in candidates if c.size >= 2 and (c.chapter.is_designated or c.chapter.is_titled(c.part))]
    kept = [c for c in official if c.chapter.is_designated] or official or candidates
    kept += [c for c in official if c.part not in {other.part for other in kept}]
    largest = {part: max(c.size for c in kept if c.part == part) for part in {c.part for c in kept}}
    return [c for c in kept if c.size >= 0.4 * largest[c.part] or c.chapter.consolidated is False and c.size >= 5]


def _assemble(candidates: list[_Candidate], chapters: list[Chapter]) -> Reading:
    notes: list[Note] = []
    if any(candidate.chapter.consolidated for candidate in candidates):
        individual = [candidate for candidate in candidates if not candidate.chapter.consolidated]
        notes.append(Note("consolidated_skipped" if individual else "consolidated"))
        candidates = individual or candidates
    statements: dict[tuple, Statement] = {}
    used: list[Chapter] = []
    for candidate in sorted(candidates, key=lambda candidate: -candidate.score):
        taken = False
        for statement in candidate.statements:
            slot = (candidate.part, statement.end or statement.periods_back, candidate.chapter.latest)
            if statements.setdefault(slot, statement) is statement:
                taken = True
            elif candidate.chapter.is_paged and statements[slot].is_continued_by(statement):
                statements[slot], taken = statements[slot].joined(statement), True
            elif not candidate.chapter.is_paged and _disagree(statement, statements[slot]):
                notes.append(Note("repeated_statement", {"part": candidate.part}))
        if taken:
            notes += candidate.notes + candidate.chapter.notes
            used.append(candidate.chapter)
    used = [chapter for chapter in chapters if chapter in used]
    text = [row for chapter in used for row in chapter.text]
    everything = [row for chapter in chapters for row in (*chapter.text, *chapter.footer)]
    currencies = {currency for chapter in used if (currency := heading.currency_in(chapter.text))}
    if len(currencies) > 1:
        raise Refusal("mixed_currencies", currencies=", ".join(sorted(currencies)))
    if len({ico for chapter in used if (ico := heading.ico_in(chapter.text))}) > 1 and not used[0].is_paged:
        raise Refusal("several_companies")
    return Reading(
        statements=_sharing_unit_and_date(list(statements.values()), used, everything),
        name=heading.company_name_in(text) or heading.company_name_in(everything),
        ico=heading.ico_in(text) or heading.ico_in([row for chapter in used for row in chapter.footer]),
        currency=next(iter(currencies), "CZK"),
        notes=[note for n, note in enumerate(notes) if note not in notes[:n]],
    )


def _disagree(one: Statement, other: Statement) -> bool:
    return any(key in other.entries and other.entries[key].value != entry.value for key, entry in one.entries.items())


def _sharing_unit_and_date(statements: list[Statement], used: list[Chapter], text: heading.TextRows) -> list[Statement]:
    """A statement that states no unit or date takes the one that the rest of the file agrees on."""
    units = {statement.unit for statement in statements} - {None}
    unit = units.pop() if len(units) == 1 else None if units or used[0].is_paged else heading.unit_in(text)
    ends: set[date] = {chapter.latest for chapter in used if chapter.latest}
    if not ends and not used[0].is_paged:
        span: Span | None = heading.span_in(text)
        ends = {span.end} if span else set()
    shared = Reading(statements).completed(unit, ends.pop() if len(ends) == 1 else None)
    return shared.statements
