"""A statement proves itself: its sums, which rows they settle, and which cell breaks them."""

import math
from dataclasses import dataclass, field

from rapidfuzz.distance import DamerauLevenshtein

from engine.statements.model import UNITS, Statement

Terms = dict[str, int]
MATERIAL_SHARE = 0.005
SAME_IN_BOTH = (("total_assets", "total_equity_and_liabilities"), ("current_year_result", "net_profit"))

# Before 2016 the result before tax stood outside the chain of subtotals.
_OLD_PROFIT_BEFORE_TAX = {
    "operating_result": 1, "financial_result": 1, "extraordinary_revenues": 1, "extraordinary_costs": -1,
}  # fmt: skip
# Few firms have these, so a summary that leaves them out does not leave their total open.
_RARE = {"profit_transfer", "extraordinary_result", "subscribed_capital_receivable"}


@dataclass(frozen=True)
class Sum:
    """total = Σ sign × term, over cells that the statement prints."""

    total: str
    terms: Terms
    tolerance: float

    def gap(self, values: dict[str, float]) -> float:
        return round(values[self.total] - sum(sign * values[key] for key, sign in self.terms.items()), 6)

    def holds(self, values: dict[str, float]) -> bool:
        return abs(self.gap(values)) <= self.tolerance

    @property
    def cells(self) -> Terms:
        """Each cell with the direction in which it must move to close a positive gap."""
        return {self.total: -1, **self.terms}


@dataclass
class Audit:
    values: dict[str, float] = field(default_factory=dict)  # printed, derived, and zero for rows left out
    held: list[Sum] = field(default_factory=list)
    broken: list[Sum] = field(default_factory=list)
    partial: list[Sum] = field(default_factory=list)  # a typed table may list only some rows of a total
    step: float = 1.0  # what the amounts are rounded to


def rounding_step(statement: Statement) -> float:
    values = [entry.value for entry in statement.entries.values() if entry.value]
    one_thousand = 1 / UNITS[statement.unit or "thousands"]
    steps = [step for step in (1000, 1, 0.1, 0.01) if step <= max(one_thousand, 1) and (step <= 1 or len(values) > 3)]
    fitting = (step for step in steps if all(abs(value / step - round(value / step)) < 1e-6 for value in values))
    step = next(fitting, 0.001)
    return max(step, 1) if statement.unit == "ones" else step


def audit(statement: Statement) -> Audit:
    return _Auditor(statement).run()


def proof(statements: list[Statement]) -> int:
    """How well the sums vouch for a reading, to choose between two readings of one file."""
    unread = sum(entry.value is None for statement in statements for entry in statement.entries.values())
    return sum(len(a.held) - len(a.broken) - len(a.partial) for a in map(audit, statements)) - unread


class _Auditor:
    def __init__(self, statement: Statement) -> None:
        self.statement, self.form = statement, statement.form
        self.result = Audit(step=rounding_step(statement))
        entries = statement.entries
        self.unreadable = {key for key, entry in entries.items() if entry.value is None}
        self.within_rounding: set[str] = set()  # unreadable, and perhaps what a sum that holds is off by
        self.printed = {key: entry.value for key, entry in entries.items() if entry.value is not None}
        filled = self.form.above(key for key, value in self.printed.items() if value)
        for key in filled & self.printed.keys():
            if entries[key].blank:  # a heading, or a formula saved without its value
                del self.printed[key]
        self.above_printed = self.form.above(self.printed)

    def run(self) -> Audit:
        for row in self.form.rows.values():
            if not row.parent:
                self._visit(row.key, proven=False)
        values = self.result.values
        if self.form.name == "income_2003" and {"profit_before_tax", *_OLD_PROFIT_BEFORE_TAX} <= values.keys():
            check = self._sum("profit_before_tax", _OLD_PROFIT_BEFORE_TAX)
            (self.result.held if check.holds(values) else self.result.broken).append(check)
        return self.result

    def _terms(self, key: str) -> Terms:
        """The nearest printed rows under this one."""
        terms: Terms = {}
        for child in self.form.children[key] if key in self.above_printed else ():
            below = {child.key: 1} if child.key in self.printed else self._terms(child.key)
            terms.update({name: sign * child.sign for name, sign in below.items()})
        return terms

    def _is_listed_in_full(self, key: str) -> bool:
        children = self.form.children.get(key, [])
        return bool(children) and all(
            child.key in self.printed or child.key in _RARE or self._is_listed_in_full(child.key) for child in children
        )

    def _sum(self, total: str, terms: Terms) -> Sum:
        filled = sum(bool(self.printed.get(key)) for key in terms)
        return Sum(total, terms, self.result.step * max(2, math.ceil((filled + 1) / 2)) + 1e-9)

    def _visit(self, key: str, proven: bool) -> None:
        """`proven`: a sum above holds, so whatever is not printed here is zero or the sum of its rows."""
        values, terms = self.result.values, self._terms(key)
        if key not in self.printed:
            proven = proven and (bool(terms) or key not in self.within_rounding) or self._is_listed_in_full(key)
            if proven:
                values[key] = round(sum(sign * self.printed[name] for name, sign in terms.items()), 6)
        else:
            values[key] = self.printed[key]
            proven = values[key] == 0
            if any(self.printed[name] for name in terms):
                proven = self._check(self._sum(key, terms))
            elif not proven:  # an abridged statement on a full template: the rows below are not filled in
                return
        for child in self.form.children.get(key, []):
            self._visit(child.key, proven)

    def _total_of(self, key: str) -> str | None:
        return next((parent for parent, _ in self.form.ancestors(key) if parent in self.printed), None)

    def _check(self, check: Sum) -> bool:
        """Files the sum, and tells whether it is close enough to show that no row of weight is left out."""
        unread = set() if self.statement.scanned else {k for k in self.unreadable if self._total_of(k) == check.total}
        if check.holds(self.printed):
            self.within_rounding |= unread if check.gap(self.printed) else set()
            self.result.held.append(check)
            return True
        complete = check.total in self.statement.complete or self._is_listed_in_full(check.total)
        exceeded = self.form.part == "assets" and check.gap(self.printed) < 0
        if not unread and not any(check.total == self.form.rows[key].parent for key in self.unreadable):
            (self.result.broken if complete or exceeded else self.result.partial).append(check)
        largest = max(map(abs, self.printed.values()))
        return (
            complete
            and abs(check.gap(self.printed)) <= MATERIAL_SHARE * largest
            and not (self.unreadable or self.statement.scanned)
        )


def netto_gap(statement: Statement, key: str) -> float | None:
    """brutto − korekce − netto, where the row prints them. Korekce comes with either sign, and may revalue upwards."""
    entry = statement.entries.get(key)
    if entry is None or entry.gross is None or entry.value is None:
        return None
    adjustment = entry.adjustment or 0.0
    return min((round(entry.gross + sign * abs(adjustment) - entry.value, 6) for sign in (-1, 1)), key=abs)


def _digits(value: float) -> str:
    return f"{value:.6f}".rstrip("0").rstrip(".")


def likeliest_slip(statement: Statement, result: Audit, check: Sum) -> tuple[str, float] | None:
    """The one cell that would mend this sum and break no other, and the value that it would need."""
    ranked = []
    for key, direction in check.cells.items():
        needed = round(result.values[key] + direction * check.gap(result.values), 6)
        trial = {**result.values, key: needed}
        others = [other for other in (*result.held, *result.broken) if other is not check and key in other.cells]
        netto = netto_gap(statement, key)
        if not all(other.holds(trial) for other in others):
            continue
        if netto is not None and abs(netto + result.values[key] - needed) > 2 * result.step:
            continue
        edits = DamerauLevenshtein.distance(_digits(result.values[key]), _digits(needed))
        witnesses = len(others) + (netto is not None)
        if witnesses or edits == 1:
            ranked.append(((-witnesses, edits), key, needed))
    ranked.sort()
    if not ranked or len(ranked) > 1 and ranked[0][0] == ranked[1][0]:
        return None
    return ranked[0][1:]


def unsupported_cells(statement: Statement, result: Audit, check: Sum) -> set[str]:
    """The cells of a broken sum that nothing else vouches for."""
    if statement.scanned:
        return _unsupported_in_a_scan(statement, result, check)
    vouched = {key for other in result.held for key in other.cells}
    vouched |= {key for key in check.cells if netto_gap(statement, key) == 0 and result.values[key]}
    cells = set(check.cells) - vouched or {check.total}
    gap = abs(check.gap(result.values))
    return {key for key in cells if gap > MATERIAL_SHARE * abs(result.values[key])}  # the rest it could barely move


def _unsupported_in_a_scan(statement: Statement, result: Audit, check: Sum) -> set[str]:
    """OCR tends to misread the same digits the same way, so a mere repeat of an amount vouches for nothing."""
    groups = [
        {key for key in other.cells if result.values[key]} for other in result.held if not other.gap(result.values)
    ]
    vouched = {key for group in groups if len(group) > 2 for key in group}
    vouched |= {key for key in check.cells if netto_gap(statement, key) == 0 and statement.entries[key].adjustment}
    cells = set(check.cells) - vouched or {check.total}
    while repeats := {key for group in groups if len(group) == 2 and group & cells for key in group} - cells - vouched:
        cells |= repeats
    return cells
