"""One company's ledgers as statements, and as the balances of its accounts month by month."""

from collections.abc import Mapping
from dataclasses import replace
from statistics import median

from engine.accounts import statements
from engine.accounts.chart import is_known, moved_to
from engine.accounts.joining import join
from engine.accounts.ledger import Balances, Ledger, Month, balance_part, end_of, month_of
from engine.problems import Note
from engine.statements.model import UNITS, Reading, Statement

Files = list[tuple[str, Reading]]
MOST_UNKNOWN = 5  # accounts named in notes


class Timeline:
    def __init__(self, files: Files | None = None, moved: Mapping[str, str] | None = None) -> None:
        self.files, self.moved = files or [], moved or {}
        self.ledgers = [(n, ledger) for n, (_, reading) in enumerate(self.files) for ledger in _as_told(reading)]
        self._filed = [s for _, reading in self.files if not reading.ledgers for s in reading.statements if s.end]
        starts = {month_of(s.end) + 1 for s in self._filed if s.end and s.months >= 12 and not s.periods_back}
        self.joined = join(self.ledgers, starts)
        self.names = {account: name for _, ledger in self.ledgers for account, name in ledger.names.items() if name}

    def restated(self) -> Files:
        """The files, with the statements of each ledger made anew. They go first, so that filed statements win."""
        made = {file: (self.files[file][0], self._reading(file)) for file in dict(self.ledgers)}
        taken = {(s.end, s.form.part) for _, reading in made.values() for s in reading.statements}
        taken |= {(s.end, s.form.part) for s in self._filed}
        for file, statement in self._comparatives():
            if (statement.end, statement.form.part) not in taken:
                made[file][1].statements.append(statement)
        return [*made.values(), *(file for n, file in enumerate(self.files) if n not in made)]

    def statements_at(self, month: Month) -> list[Statement]:
        start, flow = self.joined.flows.get(month, (self.joined.year_start(month), None))
        frame = (self.moved, end_of(month), month - start + 1)
        stock = self.joined.stocks.get(month)
        sheet = statements.balance_sheet(stock, *frame) if stock else []
        return [*sheet, statements.income_statement(flow, *frame)] if flow else sheet

    def stock_at(self, month: Month) -> Balances | None:
        snapshot = self.joined.stocks.get(month) or self.joined.openings.get(month + 1)
        return snapshot.balances if snapshot else None

    def unfinished_on(self, month: Month) -> int | None:
        """The day of the last entry, if the journal seems to stop in the middle of this month."""
        booked = self.joined.booked
        earlier = [booked[other] for other in booked if other < month and booked[other].entries]
        if month not in booked or month + 1 in booked or not earlier or month in self._exported():
            return None
        stops_early = 0 < booked[month].last_day < median(other.last_day for other in earlier) - 6
        return booked[month].last_day if stops_early else None

    def _exported(self) -> set[Month]:
        return {ledger.last for _, ledger in self.ledgers if not ledger.movements or ledger.closes_year}

    def _ends(self, ledger: Ledger) -> list[Month]:
        months = range(ledger.last - len(ledger.movements) + 1, ledger.last)
        return [*(month for month in months if self.joined.year_start(month + 1) == month + 1), ledger.last]

    def _reading(self, file: int) -> Reading:
        reading, own = self.files[file][1], [ledger for n, ledger in self.ledgers if n == file]
        ends = sorted({month for ledger in own for month in self._ends(ledger)})
        made = [statement for month in ends for statement in self.statements_at(month)]
        notes = [*self._notes(own, ends[-1]), *reading.notes]
        if any(note.code == "no_opening_balances" for note in notes):  # the note on maturities would only hide it
            notes = [note for note in notes if note.code not in ("journal", "trial_balance")]
        return replace(reading, statements=made, notes=notes)

    def _notes(self, own: list[Ledger], last: Month) -> list[Note]:
        used = {a for ledger in own for amounts in (ledger.closing, *ledger.movements) for a in amounts if amounts[a]}
        unknown = sorted(account for account in used if not is_known(account) and not moved_to(account, self.moved))
        notes = [Note("unmapped_account", {"account": account}) for account in unknown[:MOST_UNKNOWN]]
        end = end_of(last).isoformat()
        has_sheet = last in self.joined.stocks or any(
            s.end == end_of(last) and s.form.part == "assets" for s in self._filed
        )
        if not has_sheet and balance_part(dict.fromkeys(used, 1)):
            notes.append(Note("no_opening_balances", {"end": end}))
        if day := self.unfinished_on(last):
            notes.append(Note("month_unfinished", {"end": end, "day": end_of(last).replace(day=day).isoformat()}))
        return notes

    def _comparatives(self) -> list[tuple[int, Statement]]:
        """The balance sheets that the years open with, and the same months of the year before the latest."""
        found = [
            (opening.file, statement)
            for start, opening in self.joined.openings.items()
            for statement in statements.opening_sheet(opening, self.moved, end_of(start - 1))
            if not self.statements_at(start - 1)[1:] and self._is_a_past(start)
        ]
        for file, ledger in sorted(self.ledgers, key=lambda pair: pair[1].last)[-1:]:
            if ledger.last - 12 in self.joined.booked:
                found += [(file, statement) for statement in self.statements_at(ledger.last - 12)]
        return found

    def _is_a_past(self, start: Month) -> bool:
        """A company founded in May had no year that ended in April."""
        return start == self.joined.year_start(start) and any(self.joined.openings[start].balances.values())


def _as_told(reading: Reading) -> list[Ledger]:
    """The reading's ledgers in crowns, following what the user answered or corrected about its statements."""
    if not reading.ledgers or not reading.statements:
        return [Ledger.from_json(data) for data in reading.ledgers]
    ledgers = [Ledger.from_json(data) for data in reading.ledgers]
    told = max(reading.statements, key=lambda statement: statement.end or end_of(12))
    assert told.end
    latest = max((ledger.last for ledger in ledgers if ledger.end), default=month_of(told.end))
    scale = UNITS[told.unit or "ones"] / UNITS["ones"]

    def scaled(balances: Balances) -> Balances:
        return {account: amount * scale for account, amount in balances.items()}

    for ledger in ledgers:
        back = latest - ledger.last if ledger.end else 0
        ledger.end = end_of(month_of(told.end) - back)
        if not back and told.months != ledger.read_months and not ledger.movements:
            ledger.months, ledger.opening = told.months, balance_part(ledger.opening or {})
        if scale != 1:
            ledger.opening = ledger.opening and scaled(ledger.opening)
            ledger.closing, ledger.doubts = scaled(ledger.closing), scaled(ledger.doubts)
            ledger.movements = [scaled(movement) for movement in ledger.movements]
    return ledgers
