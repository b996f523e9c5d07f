"""A journal as rows of plain values: finds its columns, and reads its dates and amounts at speed."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cache
from itertools import chain, islice
from typing import Any

from engine.accounts.captions import frame_of
from engine.accounts.chart import written
from engine.accounts.columns import words_of
from engine.accounts.journal import Journal
from engine.grid import Cell
from engine.problems import Refusal
from engine.readers.limits import LIMITS, enforce
from engine.statements import heading
from engine.statements.amounts import LARGEST_AMOUNT, find_decimal_mark, is_blank, parse_amount
from engine.statements.dates import parse_period_end
from engine.text import tidy

Values = Sequence[Any]
Parts = tuple[str | None, str | None, float | None]  # debit, credit and amount; None where unreadable
CAPTION_ROWS = 30
SAMPLE_ROWS = 2000
_DEBIT, _CREDIT = r"(md|ma dati|debet|debit|dr)", r"(d|dal|kredit|credit|cr)"
_HOME = r"\W*(v )?(kc|czk|tuz\w*|celkem)?\W*"
_SUM = r"(castka|sum|suma|obrat|amount|kc|hodnota|price sum)"
# For each column its headings, the surest first.
_TITLES = {
    "day": (r"dat\w*\.? ?(uct|zauct|uc\b).*|(posting|accounting) date", r"datum|date|den", r"dat(?!.*(splat|uhr|zdan|dph))\w*\b.*"),
    "debit": (rf"(ucet |u|account |strana )?{_DEBIT}( ucet| account)?",),
    "credit": (rf"(ucet |u|account |strana )?{_CREDIT}( ucet| account)?",),
    "amount": (rf"{_SUM}\W*(v )?(kc|czk|tuz\w*)\W*", rf"{_SUM}{_HOME}|czk|celkem|cena|castka bez dph"),
    "account": (r"(cislo )?(ucet|uctu)|account",),
    "debit_amount": (rf"{_SUM}{_HOME}{_DEBIT}{_HOME}|{_DEBIT}\W*{_SUM}{_HOME}", rf"{_DEBIT}{_HOME}"),
    "credit_amount": (rf"{_SUM}{_HOME}{_CREDIT}{_HOME}|{_CREDIT}\W*{_SUM}{_HOME}", rf"{_CREDIT}{_HOME}"),
    "side": (r"strana( uctu)?|side|md ?/ ?d(al)?",),
    "document": (r"(cislo |c\. ?)?doklad\w*|id dokl|document|cislo",),
}  # fmt: skip
_LAYOUTS = (
    ("day", "debit", "credit", "amount"),
    ("day", "account", "debit_amount", "credit_amount"),
    ("day", "account", "side", "amount"),
)
_DAY = re.compile(r"(\d{1,2}) ?([./-]) ?(\d{1,2}) ?[./-]? ?(\d{4}|\d\d(?![\d:]))?(?:[ T].*)?")
_ISO_DAY = re.compile(r"(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)(?:[ T+Z-].*)?")


@dataclass
class Found:
    """A journal's heading: its columns, and the rows above it."""

    columns: dict[str, int]
    caption: heading.TextRows
    row: int


def journal_columns(titles: Values, below: Sequence[Values] = ()) -> dict[str, int] | None:
    """MD and Dal may head accounts or amounts; the rows below tell which."""
    words = [words_of(title) if isinstance(title, str) else "" for title in titles[:200]]
    found = {}
    for name, patterns in _TITLES.items():
        matches = (n for pattern in patterns for n, text in enumerate(words) if text and re.fullmatch(pattern, text))
        if (column := next(matches, None)) is not None:
            found[name] = column
    sides = [row[n] for row in below for name in ("debit", "credit") if (n := found.get(name, len(row))) < len(row)]
    are_amounts = "account" in found and 2 * sum(bool(_account(value)) for value in sides) <= len(sides) > 0
    for needed in _LAYOUTS[are_amounts:]:
        if all(name in found for name in needed):
            return {name: found[name] for name in (*needed, "document") if name in found}
    return None


def find_heading(rows: list[Values]) -> Found | None:
    for n, row in enumerate(rows[:CAPTION_ROWS]):
        if len(row) > 3 and (columns := journal_columns(row, rows[n + 1 : n + 9])):
            return Found(columns, [[Cell(_text(value)) for value in above] for above in rows[:n]], n)
    return None


def _text(value: Any) -> str:
    if isinstance(value, date):
        return f"{value.day}.{value.month}.{value.year}"
    return f"{value:.15g}" if isinstance(value, float) else tidy(str(value)).removeprefix('="').removesuffix('"')


def read_entries(found: Found, rows: Iterable[Values], journal: Journal) -> None:
    """`rows` are those under the heading."""
    columns, rest = found.columns, iter(rows)
    sample = list(islice(rest, SAMPLE_ROWS))
    width = max(columns.values()) + 1
    full = [row for row in sample if len(row) >= width]
    frame, at_day, at_paper = frame_of(found.caption), columns["day"], columns.get("document")
    day_of = _day_reader([row[at_day] for row in full], frame.end.year if frame.end else frame.year)
    entry_of = _entry_reader(columns, full)
    day, room = None, LIMITS["journal_lines"] - journal.days.total()
    for count, row in enumerate(chain(sample, rest), 1):
        if count > room:
            enforce("journal_lines", math.inf)
        if len(row) < width:
            row = [*row, *[""] * width]
        printed, (debit, credit, amount) = day_of(row[at_day]), entry_of(row)
        if printed is None and not (debit or credit):
            continue  # a total, a repeated heading or an empty line
        day = printed or (day if row[at_day] == "" else None)  # the lines of one document may share its date
        if day is None or amount is None or debit is None or credit is None:
            what = "date" if day is None else "amount" if amount is None else "account"
            raise Refusal(f"journal_bad_{what}", line=found.row + count + 1)
        journal.add(day, debit, credit, amount, "" if at_paper is None else row[at_paper])


def _entry_reader(at: dict[str, int], sample: list[Values]) -> Callable[[Values], Parts]:
    amount_of = _amount_reader([row[n] for row in sample for name, n in at.items() if name.endswith("amount")])
    account_of = cache(_account)

    def paired(row: Values) -> Parts:
        return account_of(row[at["debit"]]), account_of(row[at["credit"]]), amount_of(row[at["amount"]])

    def two_amounts(row: Values) -> Parts:
        debit, credit = amount_of(row[at["debit_amount"]]), amount_of(row[at["credit_amount"]])
        return account_of(row[at["account"]]), "", None if debit is None or credit is None else debit - credit

    def marked(row: Values) -> Parts:
        account, amount = account_of(row[at["account"]]), amount_of(row[at["amount"]])
        is_debit = str(row[at["side"]]).strip().lower().startswith(("m", "deb", "dr"))
        return (account, "", amount) if is_debit else ("", account, amount)

    return paired if "debit" in at else marked if "side" in at else two_amounts


def _account(value: Any) -> str | None:
    """Empty where the entry has none, and None for something that is no account."""
    text = _text(value)
    return text if written(text) else "" if is_blank(Cell(text)) or text == "0" else None


def _day_reader(sample: list[Any], year: int | None) -> Callable[[Any], date | None]:
    slashed = [found for value in sample if isinstance(value, str) and (found := _DAY.fullmatch(value.strip()))]
    is_american = any(found[2] == "/" and int(found[3]) > 12 for found in slashed)

    @cache
    def day_of(value: Any) -> date | None:
        if isinstance(value, date):
            return value.date() if isinstance(value, datetime) else value
        text = _text(value)
        try:
            if re.fullmatch(r"[345]\d{4}([.,]\d+)?", text):  # a spreadsheet's count of days
                return date(1899, 12, 30) + timedelta(int(text[:5]))
            if (found := _DAY.fullmatch(text)) and (said := int(found[4] or year or 0)):
                day, month = (found[3], found[1]) if is_american else (found[1], found[3])
                return date(said + 2000 * (said < 100), int(month), int(day))
            if found := _ISO_DAY.fullmatch(text):
                return date(*map(int, found.groups()))
        except ValueError:
            return None
        return parse_period_end(text) if re.fullmatch(r"\d\d?\W+[^\W\d]+\W+\d{4}|[^\W\d]+ \d\d?, \d{4}", text) else None

    return day_of


def _amount_reader(sample: list[Any]) -> Callable[[Any], float | None]:
    mark, unsettled = find_decimal_mark(Cell(_text(value)) for value in sample if isinstance(value, str))
    if unsettled:
        raise Refusal("journal_ambiguous_amount", text=unsettled.text)
    is_plain = re.compile(r"-?\d{1,13}(?:[.,]\d\d?)?", re.ASCII).fullmatch

    def amount_of(value: Any) -> float | None:
        if not isinstance(value, str):
            return float(value) if isinstance(value, int | float) and abs(value) < LARGEST_AMOUNT else None
        bare = value.replace(" ", "").replace("\u00a0", "").removesuffix("Kč")
        if is_plain(bare):
            return float(bare.replace(",", "."))
        amount = 0.0 if not bare or is_blank(Cell(value)) else parse_amount(_text(value), mark)
        return amount if amount is not None and abs(amount) < LARGEST_AMOUNT else None

    return amount_of
