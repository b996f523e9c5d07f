"""The one recogniser: grids from any reader become a company's statements."""

import re

from engine.accounts.reading import read_accounts
from engine.grid import Grid
from engine.problems import Note, Refusal
from engine.statements import heading, identity
from engine.statements.candidates import Candidate, find_candidates
from engine.statements.chapters import Chapter, find_chapters, settle_decimal_marks
from engine.statements.choice import Rank, choose, rank
from engine.statements.dating import settle_dates
from engine.statements.evidence import Standing
from engine.statements.labels import foreign_form
from engine.statements.model import Reading, Statement
from engine.statements.shapes import upright
from engine.statements.tables import Table, find_tables
from engine.statements.ties import tie
from engine.statements.units import settle_units
from engine.text import fold

FEWEST_ROWS = 3
REPORT_SENTENCES = 3


def recognise(grids: list[Grid]) -> Reading:
    if reading := read_accounts(grids):
        return reading
    tables = [table for grid in grids for half in upright(grid) for table in find_tables(half)]
    chapters, unclear = find_chapters(tables)
    settle_decimal_marks(chapters)
    text = [row for table in tables for row in table.text] + [row for table in tables[-1:] for row in table.footer]
    is_report = (
        any(t.grid.page or t.title == "other" for t in tables) or sum(map(heading.is_prose, text)) >= REPORT_SENTENCES
    )
    found = [candidate for chapter in chapters if not chapter.foreign for candidate in find_candidates(chapter)]
    chosen = choose(found, is_report)
    _refuse_other_forms(chapters, chosen, text, is_report)
    notes = _unclear_tables(unclear, chosen, is_report)
    if sum(candidate.size for candidate in chosen) < FEWEST_ROWS:
        raise Refusal("not_a_statement")
    if any(candidate.chapter.consolidated for candidate in found):
        notes.append(Note("consolidated" if chosen[0].chapter.consolidated else "consolidated_skipped"))
    notes += [Note("plan")] if chosen[0].chapter.is_plan else []
    return _assemble(chosen, chapters, text, notes)


def _refuse_other_forms(
    chapters: list[Chapter], chosen: list[Candidate], text: heading.TextRows, is_report: bool
) -> None:
    """A report may hold its group's IFRS tables, or mention them, beside a company's own form."""
    has_own_form = any(c.part == "assets" and rank(c) == Rank.FORM for c in chosen)
    foreign = next((chapter.foreign for chapter in chapters if chapter.foreign), None)
    if foreign is None and not any(rank(c) == Rank.FORM for c in chosen):
        foreign = foreign_form(*(cell.text for row in text for cell in row))
    if foreign and not (is_report and has_own_form):
        raise Refusal(f"form_{foreign}")


def _unclear_tables(unclear: list[tuple[Table, Refusal]], chosen: list[Candidate], is_report: bool) -> list[Note]:
    """One that may be a statement is named. It refuses the file only if it is the best that the file has."""
    notes = []
    for table, refusal in unclear:
        rows = [line for line in table.lines if line.is_known and line.has_amounts]
        if not chosen or not is_report and len(rows) > sum(candidate.size for candidate in chosen):
            raise refusal
        if table.is_designated or table.title and table.prose_above <= 1:
            page = table.grid.page
            notes.append(
                Note("page_skipped", {"page": page}) if page else Note("table_skipped", {"label": rows[0].label[:80]})
            )
    return notes


def _assemble(chosen: list[Candidate], chapters: list[Chapter], text: heading.TextRows, notes: list[Note]) -> Reading:
    used = [chapter for chapter in chapters if any(candidate.chapter is chapter for candidate in chosen)]
    # What stands over a summary or a note speaks of that table only.
    loose = [
        rows
        for c in chapters
        for standing, rows in c.passages
        if c in used or not c.lines or standing == Standing.ELSEWHERE
    ]
    elsewhere = [row for rows in (*loose, used[-1].footer) for row in rows]
    rival_units = settle_units(chosen, [(Standing.ELSEWHERE, elsewhere)])
    first = chapters[0].tables[0]
    front = [] if first.lines or any(map(heading.is_prose, first.text)) else first.text
    rival_dates, dating_notes = settle_dates(chosen, text, front)
    for candidate, cell in ((c, c.chapter.unsettled) for c in chosen if c.chapter.unsettled):
        if any(statement.unit == "millions" for statement in candidate.statements):
            raise Refusal("ambiguous_number", text=cell.text, place=cell.place)
        candidate.notes.append(Note("separator_assumed", {"text": cell.text}))
    currencies = {currency for chapter in used if (currency := heading.currency_in(chapter.caption))}
    if len(currencies) > 1:
        raise Refusal("mixed_currencies", currencies=", ".join(sorted(currencies)))
    if len({ico for chapter in used if (ico := identity.ico_in(chapter.caption))}) > 1 and not used[0].is_paged:
        raise Refusal("several_companies")
    statements = _one_of_each(chosen, notes)
    notes += dating_notes
    name, ico = _identity(used, chapters)
    return Reading(
        statements,
        name,
        ico,
        currency=next(iter(currencies), None)
        or heading.currency_in(elsewhere if not any(c.units for c in used) else [])
        or "CZK",
        notes=[note for n, note in enumerate(notes) if note not in notes[:n]],
        rivals={what: [*map(str, found)] for what, found in (("unit", rival_units), ("period", rival_dates)) if found},
    )


def _identity(used: list[Chapter], chapters: list[Chapter]) -> tuple[str | None, str | None]:
    footers = [row for chapter in used for row in chapter.footer]
    own = [(standing, [row for row in rows if row not in footers or standing == Standing.HEADING and chapter.title])
           for chapter in used for standing, rows in chapter.passages if standing > Standing.ELSEWHERE]  # fmt: skip
    # A name at the foot of a page is the printer's, unless it stands with the report's title.
    running = [row for row in footers if re.search("zprava|zaverka|report", fold(heading.line_text(row)))]
    cover = chapters[0].tables[0].text[:40]
    text = [row for chapter in chapters for table in chapter.tables for row in table.text if row not in footers]
    # A firm called Audit is the company only below the form's own title, and where the cover names no other first.
    suspect = identity.find_name([passage for passage in own if passage[0] == Standing.HEADING], any_trade=True)
    name = (
        identity.find_name([*own, (Standing.ELSEWHERE, running)])
        or identity.name_without_caption(used[0].caption)
        or (suspect if suspect == identity.find_name([(Standing.HEADING, cover)], any_trade=True) else None)
        or identity.company_name_in(cover)
        or suspect
        or identity.company_name_in(text)
    )
    is_on_cover = name is not None and name == identity.company_name_in(cover)
    ico = identity.find_ico(own, name) or identity.ico_in(footers) or identity.ico_in(cover if is_on_cover else [])
    return name, ico


def _one_of_each(chosen: list[Candidate], notes: list[Note]) -> list[Statement]:
    statements: dict[tuple, Statement] = {}
    for candidate in sorted(
        chosen, key=lambda candidate: (-rank(candidate), not _is_tied(candidate, chosen), -candidate.score)
    ):
        taken, is_paged = False, candidate.chapter.is_paged
        for statement in candidate.statements:
            slot = (candidate.part, statement.end, statement.periods_back)
            if statements.setdefault(slot, statement) is statement:
                taken = True
            elif statements[slot].is_continued_by(statement) and (is_paged or rank(candidate) == Rank.FORM):
                statements[slot], taken = statements[slot].joined(statement), True
            elif not is_paged and _disagree(statement, statements[slot]):
                notes.append(Note("repeated_statement", {"part": candidate.part}))
        notes += candidate.notes if taken else []
    return list(statements.values())


def _is_tied(candidate: Candidate, chosen: list[Candidate]) -> bool:
    """Of two income statements for one period, the company's own has the balance sheet's result."""
    sheets = [s for other in chosen if other.part == "liabilities" for s in other.statements]
    return candidate.part == "income" and any(tie(own, sheet) for own in candidate.statements for sheet in sheets)


def _disagree(one: Statement, other: Statement) -> bool:
    return any(key in other.entries and other.entries[key].value != entry.value for key, entry in one.entries.items())
