"""The way in for grids: a table by account or a journal becomes a reading."""

from dataclasses import replace
from datetime import date

from engine.accounts.captions import frame_of
from engine.accounts.exports import read_export
from engine.accounts.journal import Journal
from engine.accounts.journal_prints import journal_print
from engine.accounts.journal_tables import find_heading, read_entries
from engine.accounts.ledger import Ledger
from engine.accounts.pages import page_of
from engine.accounts.prints import print_grids
from engine.accounts.tables import find_tables
from engine.accounts.timeline import Timeline
from engine.grid import Cell, Grid
from engine.problems import Note, Refusal
from engine.statements import heading
from engine.statements.amounts import amount_of, is_amount
from engine.statements.identity import company_name_in, ico_in
from engine.statements.model import Reading

ANY_YEAR_END = date(2000, 12, 31)  # for an export that does not say when it is from


def read_accounts(grids: list[Grid]) -> Reading | None:
    """None if the grids hold something else."""
    pages = [page_of(grid) for grid in grids if grid.phrases]
    printed = journal_print(pages)
    if reading := _journal_in([printed] if printed else [grid for grid in grids if not grid.phrases]):
        return reading
    looks = {grid.page: grid.second_look for grid in grids}

    def look(cell: Cell) -> dict[int, float]:
        again = looks.get(cell.place.page)
        return again(cell.place.box) if again and cell.place.box else {}

    tables = find_tables([*print_grids(pages), *(grid for grid in grids if not grid.phrases)])
    if not tables or _statements_come_first(grids, tables[0].lines[0].cells[0]):
        return None
    read = [(table, *found) for table in tables if (found := read_export(table, look))]
    if not read:
        return None
    ends = [ledger.end for _, ledger, _ in read if ledger.end]
    for table, ledger, _ in read:
        if ledger.end is None and len(set(ends)) == 1 and len(read) == 2 and len(ledger.parts) == 1:
            ledger.end = ends[0]  # one caption above both statements
        elif ledger.end is None and (ends or sum(set(ledger.parts) <= set(other.parts) for _, other, _ in read) > 1):
            raise Refusal("accounts_undated_table", sheet=table.sheet or "?")
    text = [row for table, _, _ in read for row in table.text]
    notes = [*(note for _, _, notes in read for note in notes), Note("trial_balance")]
    return _reading([ledger for _, ledger, _ in read], text, notes)


def _statements_come_first(grids: list[Grid], first_account: Cell) -> bool:
    """Accounts that follow the statements, in their notes or on a later sheet, only detail them."""
    is_titled, filled = False, 0
    for page, row in ((grid.page, row) for grid in grids for row in grid.rows):
        if page >= first_account.place.page > 0 or any(cell is first_account for cell in row):
            break
        is_titled |= heading.title_kind(heading.line_text(row)) in ("balance", "income")
        filled += is_titled and any(map(is_amount, row[1:]))
    return filled >= 8


def _journal_in(grids: list[Grid]) -> Reading | None:
    for grid in grids:
        rows = [[cell.text if cell.number is None else cell.number for cell in row] for row in grid.rows[:40]]
        if found := find_heading(list(rows)):
            body, journal = grid.rows[found.row + 1 :], Journal()
            is_scan = any(cell.confidence is not None for row in body for cell in row)
            try:
                read_entries(found, ([c.text if c.number is None else c.number for c in row] for row in body), journal)
            except Refusal as refusal:
                raise Refusal("journal_scan_unreadable") if is_scan else refusal from None
            footer = [row for row in body[-3:] if "atum" in heading.line_text(row)]
            total = sum(journal.pairs.values())
            is_proved = any(abs((amount_of(cell) or 0) - total) < 1 for row in body[-5:] for cell in row)
            return journal_reading(journal, [*grid.rows[: found.row], *footer], is_scan and not is_proved)
    return None


def journal_reading(journal: Journal, caption: heading.TextRows, is_unproved: bool = False) -> Reading:
    ledgers, notes = journal.ledgers(frame_of(caption))
    for ledger in ledgers if is_unproved else ():
        ledger.doubts = {account: abs(amount) for movement in ledger.movements for account, amount in movement.items()}
    return _reading(ledgers, caption, [*[Note("journal_scan_unproved")] * is_unproved, *notes, Note("journal")])


def _reading(ledgers: list[Ledger], text: heading.TextRows, notes: list[Note]) -> Reading:
    """It carries the closing statements as this file alone gives them. They are made anew beside other files."""
    is_undated = not all(ledger.end for ledger in ledgers)
    dated = [replace(ledger, end=ledger.end or ANY_YEAR_END).to_json() for ledger in ledgers]
    timeline = Timeline([("", Reading([], ledgers=dated))])
    last = max(ledger.last for _, ledger in timeline.ledgers)
    statements = timeline.statements_at(last)
    if not statements:
        raise Refusal("sheet_without_openings")
    unit = heading.unit_in(text) or "ones"
    if is_undated:  # nor is its length known, so any that the user gives is noticed
        statements = [replace(statement, end=None, months=0) for statement in statements]
    for ledger in ledgers:
        ledger.read_months = statements[0].months
    return Reading(
        [replace(statement, unit=unit) for statement in statements],
        company_name_in(text),
        ico_in(text),
        heading.currency_in(text) or "CZK",
        [note for n, note in enumerate(notes) if note not in notes[:n]],
        ledgers=[ledger.to_json() for ledger in ledgers],
    )
