"""Sums a journal's entries into each account's months. Its texts and partners are never kept."""

from collections import Counter, defaultdict
from datetime import date
from statistics import median

from engine.accounts.captions import Frame
from engine.accounts.chart import is_known, numbers_of, refuse_other_charts, written
from engine.accounts.exports import with_unposted_result
from engine.accounts.ledger import Balances, Ledger, Month, added, balance_part, end_of, has_capital, month_of
from engine.problems import Note, Refusal

LONGEST_PAUSE = 6  # months with no entry, after which a few more are taken for slips in the date
_OPENING, _CLOSING = "701", ("702", "710")
Half = tuple[date, str, str, float]  # one side of an entry: day, document, account, and the amount as a debit


class Journal:
    def __init__(self) -> None:
        self.pairs: dict[tuple[date, str, str], float] = defaultdict(float)  # by day, debit and credit, as written
        self.halves: list[Half] = []
        self.days: Counter[date] = Counter()
        self.unposted = 0  # entries that have no accounts yet

    def add(self, day: date, debit: str, credit: str, amount: float, document: str = "") -> None:
        if debit and credit:
            self.pairs[day, debit, credit] += amount
        elif debit or credit:
            self.halves.append((day, document, debit or credit, amount if debit else -amount))
        else:
            self.unposted += bool(amount)
            return
        self.days[day] += 1

    def ledgers(self, frame: Frame) -> tuple[list[Ledger], list[Note]]:
        """One for each year that has opening entries."""
        sums = _Sums(self)
        notes = [Note("entries_unposted", {"count": self.unposted})] if self.unposted else []
        notes += sums.right_way_round()
        if not sums.movements:
            raise Refusal("journal_empty")
        first, last = sums.extent(frame, notes)
        openings = sums.year_openings(first, last)
        first = min([first, *openings])
        starts = sorted({first, *openings})
        ledgers = []
        for start, following in zip(starts, [*starts[1:], last + 1], strict=True):
            months = range(start, following)
            ledger = Ledger(end_of(months[-1]), len(months), movements=[sums.movements.get(m, {}) for m in months])
            ledger.entries = [sums.entries.get(month, [0, 0, 0]) for month in months]
            ledger.closes_year = months[-1] in sums.closed
            ledger.opening = openings.get(start) or (_founding(ledger) if start == first else None)
            notes += with_unposted_result(ledger, -sum((ledger.opening or {}).values()))
            ledgers.append(ledger)
        return ledgers, notes


def _founding(ledger: Ledger) -> Balances | None:
    """A company in its first year starts from nothing: its capital comes first, and it has no past to settle."""
    total: Balances = {}
    for movement in ledger.movements[:12]:
        total = added(total, movement)
        if any(account[:2] in ("42", "43") or account[:2] in ("21", "31") and total[account] < -1 for account in total):
            return None
    return {} if any(account[:3] == "411" and amount < 0 for account, amount in ledger.movements[0].items()) else None


class _Sums:
    """The entries by month, with those that open and close the books set apart."""

    def __init__(self, journal: Journal) -> None:
        self.movements: dict[Month, Balances] = defaultdict(lambda: defaultdict(float))
        self.openings: dict[Month, Balances] = defaultdict(lambda: defaultdict(float))
        self.closed: set[Month] = set()
        self.numbers = _numbers(journal)
        for (day, *sides), amount in journal.pairs.items():
            debit, credit = (self.numbers[side] for side in sides)
            kind = _kind({debit[:3], credit[:3]})
            self._post(day, kind, debit, amount)
            self._post(day, kind, credit, -amount)
        for (day, _, account, amount), kind in zip(journal.halves, self._kinds(journal.halves), strict=True):
            self._post(day, kind, self.numbers[account], amount)
        self.movements = {month: added(amounts, {}) for month, amounts in self.movements.items()}
        self.entries: dict[Month, list[int]] = {}
        for day, count in sorted(journal.days.items()):
            entries = self.entries.setdefault(month_of(day), [0, day.day, day.day])
            entries[0], entries[2] = entries[0] + count, day.day
        everything: Balances = {}
        for amounts in (*self.openings.values(), *self.movements.values()):
            everything = added(everything, amounts)
        refuse_other_charts(everything)
        self.movements = {m: {a: x for a, x in amounts.items() if a < "7"} for m, amounts in self.movements.items()}
        gap = sum(sum(amounts.values()) for amounts in self.movements.values())
        if abs(gap) > 1 and journal.halves:
            raise Refusal("journal_unbalanced", difference=abs(gap) / 1000)

    def _post(self, day: date, kind: str, account: str, amount: float) -> None:
        month = month_of(day)
        if kind == "closing":
            self.closed.add(month - (day.day == 1))
        elif kind == "opening":
            self.openings[month + (day == end_of(month))][account] += amount
        else:
            self.movements[month][account] += amount

    def _kinds(self, halves: list[Half]) -> list[str]:
        """One side alone does not show what it is for. Its document does, or the same amount on 701, 702 or 710."""
        kinds = [_kind({self.numbers[account][:3]}) for _, _, account, _ in halves]
        by_document = {
            (day, paper): kind for (day, paper, _, _), kind in zip(halves, kinds, strict=True) if kind and paper
        }
        wanted: dict[tuple[date, float], list[str]] = defaultdict(list)
        for (day, paper, _, amount), kind in zip(halves, kinds, strict=True):
            if kind and not paper:
                wanted[day, -amount].append(kind)
        for n, (day, paper, _, amount) in reversed(list(enumerate(halves))) if by_document or wanted else ():
            matches = wanted.get((day, amount))
            kinds[n] = kinds[n] or by_document.get((day, paper)) or (matches.pop() if matches else "")
        return kinds

    def right_way_round(self) -> list[Note]:
        """Sales are credits and wages debits, whatever the columns are called."""
        amounts = [pair for balances in self.movements.values() for pair in balances.items()]
        costs = sum(amount for account, amount in amounts if account[:2] in ("50", "51", "52"))
        sales = -sum(amount for account, amount in amounts if account[:2] == "60")
        if max(costs, sales) > 0 or costs == sales == 0:
            return []
        for table in (self.movements, self.openings):
            table.update({month: added({}, balances, -1) for month, balances in table.items()})
        return [Note("sides_swapped")]

    def extent(self, frame: Frame, notes: list[Note]) -> tuple[Month, Month]:
        """Its first and last month, without slips in the year and without what is booked ahead."""
        months = sorted(self.movements)
        busiest = max(months, key=lambda month: self.entries[month][0])
        usual = median([self.entries[month][0] for month in months if self._moves_money(month)] or [0])
        runs = [[months[0]]]
        for month in months[1:]:
            runs += [[]] if month - runs[-1][-1] > LONGEST_PAUSE else []
            runs[-1].append(month)
        lines = sum(self.entries[month][0] for month in months)
        kept = [m for run in runs if busiest in run or sum(self.entries[m][0] for m in run) > 0.02 * lines for m in run]
        while len(kept) > 1 and self._is_stray(kept[-1], usual) and not self._ends_year(kept[-1]):
            kept.pop()
        while len(kept) > 1 and self._is_stray(kept[0], usual) and kept[0] not in self.openings and kept[0] % 12 == 11:
            kept.pop(0)
        first, last = kept[0], max([kept[-1], *(month for month in self.closed if month - kept[-1] < 12)])
        # Where entries are few, empty months at the end are no sign that the books are behind.
        if frame.is_stated and frame.end and 0 <= month_of(frame.end) - last < (12 if usual < 20 else 1):
            last = month_of(frame.end)
            first = min(first, last - frame.months + 1) if frame.months else first
        if left := sum(self.entries[month][0] for month in months if not first <= month <= last):
            notes.append(
                Note(
                    "entries_outside",
                    {
                        "count": left,
                        "start": end_of(first).replace(day=1).isoformat(),
                        "until": end_of(last).isoformat(),
                    },
                )
            )
        if last - first > 600:
            raise Refusal("journal_empty")
        return first, last

    def _is_stray(self, month: Month, usual: float) -> bool:
        """Few entries, and no money moved: depreciation or accruals that a program posts in advance."""
        return self.entries[month][0] < 0.1 * usual and not self._moves_money(month)

    def _moves_money(self, month: Month) -> bool:
        return any(account[:2] in ("21", "22") for account in self.movements[month])

    def _ends_year(self, month: Month) -> bool:
        return month in self.closed or any(account[:2] == "59" for account in self.movements[month])

    def year_openings(self, first: Month, last: Month) -> dict[Month, Balances]:
        """Opening entries that were posted late belong to the start of their year."""
        found: dict[Month, Balances] = {}
        for month in sorted(month for month in self.openings if first - 12 < month <= last):
            start = max(found, default=first)
            if month <= first or month % 12 == 0 or month - 1 in self.closed or month - start >= 12:
                start = month
            found[start] = added(found.get(start, {}), balance_part(self.openings[month]))
        return {start: opening for start, opening in found.items() if has_capital(opening)}


def _kind(numbers: set[str]) -> str:
    closes_directly = "431" in numbers and any(number[0] in "56" for number in numbers)
    return "opening" if _OPENING in numbers else "closing" if closes_directly or numbers & {*_CLOSING} else ""


def _numbers(journal: Journal) -> dict[str, str]:
    texts = {text for _, *sides in journal.pairs for text in sides} | {half[2] for half in journal.halves}
    parsed = {text: account._replace(name="") for text in texts if (account := written(text))}
    numbers = numbers_of(parsed.values())
    known = sum(is_known(number) or number >= "7" for number in numbers.values())
    if len(parsed) < len(texts) or known < 0.6 * len(numbers):
        raise Refusal("journal_other_accounts")
    return {text: numbers[account] for text, account in parsed.items()}
