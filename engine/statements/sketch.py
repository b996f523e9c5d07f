"""Statements sketched from a few loose figures, and which figures they still need."""

from dataclasses import replace

from engine.grid import Place
from engine.problems import Note
from engine.statements.candidates import complete_sales
from engine.statements.forms import CURRENT_FORMS, form
from engine.statements.model import UNITS, Entry, Reading, Statement

# A small firm's balance sheet in the items that its owner knows by heart.
_TOTALS = (
    ("current_assets", {"cash": 1, "short_term_receivables": 1, "inventories": 1}),
    ("total_assets", {"fixed_assets": 1, "current_assets": 1}),
    ("liabilities", {"short_term_liabilities": 1, "long_term_liabilities": 1}),
    ("liabilities", {"total_assets": 1, "equity": -1}),
    ("equity", {"total_assets": 1, "liabilities": -1}),
    ("total_equity_and_liabilities", {"equity": 1, "liabilities": 1}),
    ("current_year_result", {"net_profit": 1}),
    ("profit_before_tax", {"net_profit": 1, "income_tax": 1}),
    ("net_profit", {"profit_before_tax": 1, "income_tax": -1}),
    ("operating_result", {"profit_before_tax": 1, "interest_expense": 1}),
)
# Each figure worth asking for, and the one that makes the question needless.
_NEEDED = {
    "sales": "sales_products_services", "net_profit": "", "cash": "current_assets",
    "short_term_receivables": "current_assets", "inventories": "current_assets", "fixed_assets": "total_assets",
    "short_term_liabilities": "", "long_term_liabilities": "liabilities",
    "interest_expense": "operating_result", "income_tax": "profit_before_tax",
}  # fmt: skip


def sketch(reading: Reading, entries: dict[str, Entry], unit: str | None, back: int = 0) -> Reading:
    """The reading with these figures as one period's statements. A total is added only where all its items are given."""
    entries, notes = dict(entries), list(reading.notes)
    complete_sales(entries)
    for total, terms in _TOTALS:
        if total not in entries and terms.keys() <= entries.keys():
            entries[total] = Entry(round(sum(sign * (entries[key].value or 0) for key, sign in terms.items()), 5))
            if total in ("total_assets", "operating_result") and Note("sketched") not in notes:
                notes.append(Note("sketched"))
    months = reading.statements[0].months if reading.statements else 12
    statements = [
        Statement(name, rows, reading.end, months, unit, back)
        for name in CURRENT_FORMS[:3]
        if (rows := {key: entries.pop(key) for key in form(name).rows if key in entries})
    ]
    others = [statement for statement in reading.statements if statement.periods_back != back]
    facts = {key: entry.value or 0.0 for key, entry in entries.items() if not back and unit == "thousands"}
    return replace(reading, statements=others + statements, notes=notes, facts=reading.facts | facts, typed=True)


def _entries(reading: Reading) -> dict[str, Entry]:
    return {key: entry for s in reading.statements if not s.periods_back for key, entry in s.entries.items()}


def given_figures(reading: Reading) -> dict[str, float]:
    """In thousands and in the order typed, without the totals that were added."""
    typed = sorted((e.place.cell.zfill(4), key, e.value or 0) for key, e in _entries(reading).items() if e.place.cell)
    return {key: value * reading.statements[0].scale for _, key, value in typed} | reading.facts


def still_needed(reading: Reading, after: str | None = None) -> list[str]:
    """`after`: the last one asked for. Those before it, the user does not know."""
    known, keys = _entries(reading).keys(), list(_NEEDED)
    keys = keys[keys.index(after) + 1 :] if after else keys
    return [key for key in keys if reading.typed and not {key, _NEEDED[key]} & known]


def with_figure(reading: Reading, key: str, thousands: float) -> Reading:
    unit = reading.statements[0].unit
    entry = Entry(round(thousands / UNITS[unit or "thousands"], 5), Place())
    return sketch(reading, _entries(reading) | {key: entry}, unit)
