"""A table by account becomes a ledger: a trial balance, or a balance sheet or a P&L by account."""

import re
from collections import defaultdict
from collections.abc import Iterable

from engine.accounts.captions import Frame
from engine.accounts.chart import is_known, refuse_other_charts
from engine.accounts.columns import Layout
from engine.accounts.ledger import Balances, Ledger, added, end_of, has_capital, income_part
from engine.accounts.proof import Proved, SecondLook, prove
from engine.accounts.rows import CROWN, Row, best_rows, decimal_mark, read_row
from engine.accounts.tables import Table, section_named
from engine.grid import Place
from engine.problems import Note, Refusal
from engine.statements import heading
from engine.statements.amounts import amount_of
from engine.statements.labels import foreign_form
from engine.text import fold

FEWEST_ACCOUNTS = 5
BEARABLE_GAP = 0.001  # of the balances, in a scan
_RESULT = re.compile(r"hospodar|zisk|ztrata|vysledek|profit|loss")


def read_export(table: Table, look: SecondLook) -> tuple[Ledger, list[Note]] | None:
    """None if the table only resembles one."""
    layout, everything = best_rows(table) or (Layout(), [])
    rows = [row for row in everything if row.account < "7"]
    if not _is_export(table, everything, rows):
        return None
    if kind := next(filter(None, (foreign_form(cell.text) for row in table.text for cell in row)), None):
        raise Refusal(f"form_{kind}")
    refuse_other_charts(_summed(everything, (row.closing for row in everything)))
    _require_numbers(rows)
    technical = {number: [row for row in everything if row.account[:3] == number] for number in ("701", "702", "710")}
    ledger = Ledger(table.frame.end, table.frame.months, parts=_parts(table, rows))
    ledger.names = _names(rows)
    notes = list(table.frame.notes)
    if layout.months:
        return ledger, _by_months(ledger, table.frame, layout, rows)
    unposted = sum(row.closing for group in technical.values() for row in group)
    closings = [-unposted] if len(ledger.parts) == 2 else _printed_totals(table, layout, rows)
    openings = [0.0, -sum(row.net("opening") for row in technical["701"]), -unposted] if len(ledger.parts) == 2 else []
    proved = prove(rows, closings, openings, look)
    notes += _judged(proved, rows)
    ledger.closing, ledger.doubts = _summed(rows, proved.closing), proved.doubts | _out_of_order(rows)
    ledger.places = {row.account: _place(row) for row in rows if row.account in ledger.closing}
    if layout.opening and proved.opening_holds:
        ledger.opening = _summed(rows, proved.opening)
    _settle_frame(ledger, table.frame, layout, rows, notes)
    notes += _after_closing(ledger, rows, technical["710"])
    notes += with_unposted_result(ledger, sum(row.closing for row in technical["701"]))
    if (
        len(ledger.parts) == 2
        and has_capital(ledger.closing)
        and abs(left := sum(ledger.closing.values())) <= len(rows)
    ):
        ledger.closing = added(ledger.closing, {"428": -left})  # rounding, so that both statements show one result
    _require_whole(ledger, rows, has_total=bool(closings))
    return ledger, notes


def _is_export(table: Table, everything: list[Row], rows: list[Row]) -> bool:
    classes = {row.account[0] for row in rows}
    known = sum(is_known(row.account) for row in rows)
    is_sure = bool(table.layouts) and any(
        re.search("analytick|predvaha", fold(heading.line_text(r))) for r in table.text
    )
    is_many = len({row.account for row in everything}) >= (2 if is_sure else FEWEST_ACCOUNTS)
    return is_many and known >= 0.7 * len(rows) and bool(classes - {"0", "1"} or is_sure and classes)


def _parts(table: Table, rows: list[Row]) -> list[str]:
    if all(row.account >= "5" for row in rows):
        return ["income"]
    is_sheet = any(row.line.side for row in rows) or any(
        heading.title_kind(cell.text) == "balance" or re.match("soupis aktiv", fold(cell.text))
        for row in table.text
        for cell in row
    )
    return ["balance"] if is_sheet and all(row.account < "5" for row in rows) else ["balance", "income"]


def _names(rows: list[Row]) -> dict[str, str]:
    """A print cuts them all at about the same length."""
    longest = max(len(row.line.name) for row in rows)
    cut = {row.account for row in rows if longest - 1 <= len(row.line.name) and 8 < longest < 16}
    return {row.account: row.line.name[:60] + "…" * (row.account in cut and len(cut) > len(rows) / 3) for row in rows}


def _summed(rows: list[Row], amounts: Iterable[float]) -> Balances:
    """An account may have a row for each currency or cost centre."""
    total: Balances = defaultdict(float)
    for row, amount in zip(rows, amounts, strict=True):
        total[row.account] += amount
    return added(total, {})


def _place(row: Row) -> Place:
    return next(
        (amount.cell.place for amount in row.stages.get("closing", ()) if amount.value), row.line.cells[0].place
    )


def _is_scan(rows: list[Row]) -> bool:
    return rows[0].line.cells[0].confidence is not None


def _require_numbers(rows: list[Row]) -> None:
    for row in [] if _is_scan(rows) else rows:
        bad = [amount for amounts in row.stages.values() for amount in amounts if amount.value is None]
        needed = not row.is_legible("closing") or "closing" not in row.stages
        if bad and needed and (len(bad) > 1 or not row.is_provable):
            raise Refusal("unreadable_account", account=row.account, text=bad[-1].cell.text[:30])


def _printed_totals(table: Table, layout: Layout, rows: list[Row]) -> list[float]:
    """One statement alone does not add to zero, but to the result, which it prints or which its sections give."""
    mark, totals, sections = decimal_mark(table), list[float](), dict[str, float]()
    for line in table.totals:
        row = read_row("", line, layout, mark)
        if _RESULT.search(fold(line.name)):
            last = next((amount for cell in reversed(line.cells) if (amount := amount_of(cell, mark))), 0.0)
            totals += [sign * (row.closing or last) for sign in (1, -1)]
        elif section := section_named(line.name):
            sections[section] = abs(row.closing)
        elif fold(line.name).rstrip(":") in ("celkem", "total") and len(layout.closing or {}) == 2:
            totals.append(row.closing)
    if len(sections) == 2:
        one, other = sections.values()
        totals += [one - other, other - one] if abs(one - other) > CROWN or rows[0].account >= "5" else []
    return totals


def _judged(proved: Proved, rows: list[Row]) -> list[Note]:
    if proved.gap:
        volume = sum(map(abs, proved.closing)) / 2
        if not _is_scan(rows):
            raise Refusal("trial_balance_unbalanced", difference=f"{abs(proved.gap):,.2f}".replace(",", " "))
        if abs(proved.gap) > BEARABLE_GAP * volume:
            raise Refusal("accounts_scan_unproved")
        unproved = [row for row in rows if row.account in proved.doubts] or rows
        proved.doubts = {row.account: max(proved.doubts.get(row.account, 0), abs(proved.gap)) for row in unproved}
        return [Note("accounts_scan_gap", {"gap": abs(proved.gap) / 1000})]
    if proved.mended and not _is_scan(rows) or proved.doubts:
        accounts = list(proved.doubts or proved.mended)
        return [
            Note("accounts_in_doubt" if proved.doubts else "accounts_mended", {"accounts": ", ".join(accounts[:5])})
        ]
    return []


def _out_of_order(rows: list[Row]) -> Balances:
    """No sum proves an account's number, but prints are sorted by it."""
    numbers = [row.account[:3] for row in rows]
    strays = [
        row
        for row, before, own, after in zip(rows[1:], numbers, numbers[1:], numbers[2:], strict=False)
        if before <= after and not before <= own <= after and not row.line.side * (own[0] in "234")
    ]
    return {row.account: abs(row.closing) for row in strays} if _is_scan(rows) else {}


def _settle_frame(ledger: Ledger, frame: Frame, layout: Layout, rows: list[Row], notes: list[Note]) -> None:
    if layout.has_rivals and not income_part(ledger.opening or {}) and (ledger.months or 12) <= 3:
        ledger.months = None  # the dates are those of the month's turnover, and the opening is the year's
    if frame.is_stated or not income_part(ledger.opening or {}):
        return
    # It starts in the middle of the year, so it is for chosen months, and does not say which.
    ledger.end, ledger.months, notes[: len(frame.notes)] = None, None, []
    ledger.opening = _summed(rows, (row.net("year_opening") for row in rows)) if layout.year_opening else None


def _by_months(ledger: Ledger, frame: Frame, layout: Layout, rows: list[Row]) -> list[Note]:
    ledger.opening = _summed(rows, (row.net("opening") for row in rows)) if layout.opening else None
    order = list(layout.months)
    movements = [_summed(rows, (row.net(str(month)) for row in rows)) for month in order]
    if layout.states:
        movements = [added(b, a, -1) for a, b in zip([ledger.opening or {}, *movements], movements, strict=False)]
    if not any(movements):
        raise Refusal("trial_balance_closed")
    has_both = len(ledger.parts) == 2
    if has_both and (gap := max(abs(sum(movement.values())) for movement in movements)) > len(rows) ** 0.5:
        raise Refusal("trial_balance_unbalanced", difference=f"{gap:,.2f}".replace(",", " "))
    count = max(n for n, movement in enumerate(movements, 1) if movement)
    ledger.movements, ledger.months = movements[:count], count
    if frame.end and frame.months and frame.is_stated:
        ledger.end = end_of(ledger.last - frame.months + count)
    elif year := frame.end.year if frame.end else frame.year:
        ledger.end = end_of(year * 12 + order[0] + count - 2)
    return []


def _after_closing(ledger: Ledger, rows: list[Row], result: list[Row]) -> list[Note]:
    """Closed books show no balances. The turnovers still give the P&L, as far as those of account 710 confirm it."""
    if income_part(ledger.closing) or ledger.closing and not result:
        return []
    usual = [
        next(
            (a.value or 0 for a in row.stages.get("turnover", ()) if a.side == (-1 if row.account[0] == "6" else 1)), 0
        )
        for row in rows
    ]
    income = income_part(
        _summed(rows, (-x if row.account[0] == "6" else x for row, x in zip(rows, usual, strict=True)))
    )
    closed = [abs(amount.value or 0) for row in result for amount in row.stages.get("turnover", ())]
    by_class = {digit: abs(sum(x for account, x in income.items() if account[0] == digit)) for digit in "56"}
    unproved = [digit for digit, total in by_class.items() if not any(abs(total - x) < CROWN for x in closed)]
    if not income and ledger.closing:
        return []
    if len(unproved) == 2 or not income or income_part(ledger.opening or {}):
        raise Refusal("trial_balance_closed")
    ledger.closing, ledger.closes_year = ledger.closing | income, True
    ledger.doubts |= {account: abs(amount) for account, amount in income.items() if account[0] in unproved}
    if has_capital(ledger.closing):
        return []
    ledger.parts = ["income"]
    return [Note("books_closed")]


def with_unposted_result(ledger: Ledger, unposted: float) -> list[Note]:
    """Until last year is closed, its result waits on account 701. Without capital, opening balances are missing."""
    if abs(unposted) <= CROWN or not has_capital(ledger.closing or ledger.opening or {}):
        return []
    if ledger.opening and abs(sum(ledger.opening.values()) + unposted) <= CROWN:
        ledger.opening = added(ledger.opening, {"431": unposted})
    if ledger.closing:
        ledger.closing = added(ledger.closing, {"431": unposted})
    return [Note("result_unposted", {"amount": -unposted / 1000})]


def _require_whole(ledger: Ledger, rows: list[Row], has_total: bool) -> None:
    """One statement alone has no zero to add up to, so a page may be missing without a trace."""
    classes = {row.account[0] for row in rows}
    is_print = bool(rows[0].line.cells[0].place.page)
    if ledger.parts == ["balance"] and not has_capital(ledger.closing):
        raise Refusal("accounts_incomplete" if "4" not in classes else "sheet_without_openings")
    if classes <= {"5", "6"} and len(classes) == 1 and not has_total:
        raise Refusal("accounts_incomplete")
    if is_print and not has_total and any(row.line.side for row in rows):
        raise Refusal("accounts_incomplete")
