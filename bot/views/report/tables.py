"""Tables with a column for each period. Every amount is in thousands, and a row has one unit and one precision."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from bot.texts import Texts
from bot.views import data, values
from bot.views.report.blocks import Block
from bot.views.view import View
from engine.formatting import number
from engine.indicators.catalogue import catalogue
from engine.statements.forms import Form

PERIODS_PER_TABLE = 6
TOTALS = {
    "total_assets", "fixed_assets", "current_assets", "total_equity_and_liabilities", "equity", "liabilities",
    "operating_result", "financial_result", "profit_before_tax", "net_profit", "operating_cash_flow",
    "investing_cash_flow", "financing_cash_flow",
}  # fmt: skip
_MAIN_DETAIL = {
    "trade_receivables", "long_term_bank_loans", "short_term_bank_loans", "trade_payables", "cost_of_goods",
    "materials_and_energy", "services", "long_term_liabilities", "short_term_liabilities", "advances_received",
    "insurance_payables", "tax_payables", "owner_payables", "group_payables", "long_term_owner_payables",
    "long_term_group_payables",
}  # fmt: skip
MINOR = {
    "payables", "profit_after_tax", "net_turnover", "prepaid_expenses", "complex_prepaid_expenses", "accrued_income",
    "accrued_expenses", "deferred_income", "opening_cash", "closing_cash", "cf_before_working_capital", "cf_before_tax",
}  # fmt: skip
_DECIMALS = {"amount": 0, "days": 0, "count": 0, "whole": 0, "percent": 1, "times": 1, "years": 1, "months": 1}
_NAMED_UNITS = ("amount", "per_share", "percent", "points", "days", "months", "years", "times")
_SIGNS = {"below": "▼", "above": "▲", "bad": "●", "grey": "○"}

Mark = tuple[str, str]  # a key of _SIGNS, and whether it is "bad" or only "notable"


@dataclass
class Line:
    name: str
    unit: str
    values: Sequence[float | None]
    indent: int = 0
    total: bool = False
    marks: Sequence[Mark | None] = ()
    remarks: dict[str, str] = field(default_factory=dict)  # by the heading of a column after the periods


def unit_name(t: Texts, unit: str) -> str:
    currency = "Kč" if (t.language, t.currency) == ("cs", "CZK") else t.currency
    return t.plain(f"report.unit_{unit}", currency=currency) if unit in _NAMED_UNITS else ""


def bare(t: Texts, value: float | None, unit: str) -> str:
    if value is None or value != value:
        return "–"
    return number(value * (100 if unit in ("percent", "points") else 1), t.language, _DECIMALS.get(unit, 2))


def table(t: Texts, caption: str, columns: Sequence[str], lines: Iterable[Line]) -> list[Block]:
    """A long history is cut into tables of about one width. A line with no value is left out."""
    lines = [line for line in lines if any(value is not None and value == value for value in line.values)]
    if not lines:
        return []
    units = {unit_name(t, line.unit) for line in lines}
    if len(units) == 1 and (unit := units.pop()):
        caption = f"{caption} ({unit})"
    mixed = len(units) > 1
    remarks = list(dict.fromkeys(name for line in lines for name, remark in line.remarks.items() if remark))
    count = -(-len(columns) // PERIODS_PER_TABLE)
    blocks = []
    for part in range(count):
        shown = range(part * len(columns) // count, (part + 1) * len(columns) // count)
        after = remarks if part == count - 1 else []
        marks = {(y, n): line.marks[n] for y, line in enumerate(lines) for n in shown if line.marks and line.marks[n]}
        used = {mark[0] for mark in marks.values() if mark}
        blocks.append({
            "kind": "table",
            "caption": "" if part else caption,
            "header": ["", *[t.plain("report.unit")] * mixed, *(columns[n] for n in shown), *after],
            "rows": [
                [line.name, *[unit_name(t, line.unit)] * mixed, *(bare(t, line.values[n], line.unit) for n in shown),
                 *(line.remarks.get(name, "") for name in after)]
                for line in lines
            ],
            "indents": [line.indent for line in lines],
            "totals": [line.total for line in lines],
            "marks": [[y, 1 + mixed + n - shown[0], _SIGNS[mark[0]], mark[1]] for (y, n), mark in marks.items() if mark],
            "legend": "\u2003".join(f"{sign} {t.plain(f'report.mark_{name}')}" for name, sign in _SIGNS.items() if name in used),
        })  # fmt: skip
    return blocks


def by_period(view: View, caption: str, rows: Sequence[int], lines: Iterable[Line]) -> list[Block]:
    return table(view.t, caption, [view.period(row) for row in rows], lines)


def recent(view: View, count: int = PERIODS_PER_TABLE) -> list[int]:
    """The latest periods. A part-year stands beside the full years, and its heading says how long it is."""
    return list(range(len(view.periods)))[-count:]


def charted(view: View) -> list[int]:
    """The latest periods that compare with each other."""
    return view.comparable(view.latest)[-PERIODS_PER_TABLE:]


def _mark(view: View, key: str, value: float | None) -> Mark | None:
    if value is None:
        return None
    quantity, place = catalogue()[key], values.position(view, key, value)
    is_bad = place == {"higher": "below", "lower": "above"}.get(quantity.better) or quantity.zone(value) == "distress"
    if quantity.zones:
        return ("bad", "bad") if is_bad else ("grey", "notable") if place == "in" else None
    return (place, "bad" if is_bad else "notable") if place in ("below", "above") else None


def band_in_table(view: View, key: str) -> str:
    low, high = (
        None if limit is None else bare(view.t, limit, catalogue()[key].unit) for limit in view.table.options.band(key)
    )
    side = "both" if low and high else "low" if low else "high"
    return view.t.plain(f"value.band_{side}", low=low, high=high) if low or high else ""


def line_of(view: View, key: str, numbers: Sequence[float | None], total: bool = False) -> Line:
    """Marked against its band. A model's grey zone is no target, so it has a column of its own."""
    quantity, t = catalogue()[key], view.t
    remarks = {t.plain("report.grey_zone" if quantity.zones else "report.band"): band_in_table(view, key)}
    return Line(t.name(key), quantity.unit, numbers, 0, total, [_mark(view, key, value) for value in numbers], remarks)


def indicator(view: View, key: str, rows: Sequence[int], total: bool = False) -> Line:
    return line_of(view, key, [view.table.value(key, row) for row in rows], total)


def indicators(view: View, caption: str, keys: Iterable[str], rows: Sequence[int]) -> list[Block]:
    return by_period(view, caption, rows, (indicator(view, key, rows) for key in keys))


def indents(home: Form, keys: list[str]) -> dict[str, int]:
    """A row is indented only under parents that stand above it, so never under a neighbour."""
    return {
        key: sum(parent in keys[:n] for parent, _ in home.ancestors(key)) if key in home.rows else 0
        for n, key in enumerate(keys)
    }


def main_rows(view: View, home: Form, rows: list[int]) -> list[str]:
    """The rows of an abridged statement, and the few deeper ones that the analysis reads."""
    deepest = 2 if home.part in ("assets", "liabilities") else 0
    keys = [key for key in data.known_rows(view, home, rows) if key not in MINOR]
    return [key for key in keys if data.depth(home, key) <= deepest or key in _MAIN_DETAIL]


def statement(
    view: View,
    caption: str,
    home: Form,
    keys: list[str],
    rows: Sequence[int],
    unit: str = "amount",
    value: Callable[[str, int], float | None] | None = None,
) -> list[Block]:
    lines = (
        Line(view.t.name(key), unit, [(value or view.table.value)(key, row) for row in rows], indent, key in TOTALS)
        for key, indent in indents(home, keys).items()
    )
    return by_period(view, caption, rows, lines)
