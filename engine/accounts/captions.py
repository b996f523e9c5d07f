"""The period of an export, from the lines above and below its table."""

import re
from datetime import date
from typing import NamedTuple

from engine.accounts.ledger import end_of, month_of
from engine.accounts.titles import names_accounts
from engine.grid import Cell
from engine.problems import Note
from engine.statements import heading
from engine.statements.dates import YEAR, Span, find_span, months_between, parse_period_end
from engine.text import fold

_MONTHS = (
    "led(en|n[au])?|jan(uary)?", "uno(r[au]?)?|feb(ruary)?", "bre(zen|zn[au])?|mar(ch)?", "dub(en|n[au])?|apr(il)?",
    "kve(ten|tn[au])?|may", "cerv(en|n[au])|june?", "cerven(ec|c[ei])|july?", "srp(en|n[au])?|aug(ust)?",
    "zari?|sep(tember)?", "rij(en|n[au])?|oct(ober)?", "lis(topadu?)?|nov(ember)?", "pro(sinec|sinc[ei])?|dec(ember)?",
)  # fmt: skip
_DAY = r"\d{1,2} ?[.,] ?\d{1,2} ?[.,] ?\d{4}|\d{4}-\d\d-\d\d"
_FROM = re.compile(rf"(?:datum|obdobi)[a-z ]{{0,25}}(?:>[ .,]?=?|≥|\bod:?) ?({_DAY})")
_UP_TO = re.compile(rf"(?:datum|obdobi)(?:[a-z ]{{0,25}}(?:<[ .,]?=?|≤|\bdo:?)| od:? ?(?:{_DAY})[ ,]*do:?) ?({_DAY})")
_PRINTED = re.compile(rf"\b(?:dne|vytisteno|datum tisku|tisk|vytvoreno|printed)\W{{0,3}}({_DAY})")
_NAMED_YEAR = re.compile(rf"\b(?:rok|roku|obdobi|year)\W{{0,3}}({YEAR})(?![\d/-]|\.\d)")
_TO = r"(?:-|az|do|\.\.)"
_MONTH_NUMBERS = re.compile(
    rf"\b(?:obdobi|mesic\w*)\W{{0,2}}(?:od\W{{0,2}})?(?:(\d\d?)\.? ?{_TO}\W{{0,2}})?(\d\d?)(?![\d/]|\. ?\d)"
)
_YEAR_FIRST = re.compile(rf"(?<![\d.])(?:({YEAR})[/.-]?(\d\d) ?{_TO} ?)?({YEAR})[/.-]?(0[1-9]|1[0-2])(?![\d/.-])")
_MONTH_FIRST = re.compile(rf"(?<![\d./])(\d\d?)[._-]({YEAR})\b")
_QUARTER = re.compile(r"\b(?:q([1-4])|([1-4]|i{1,3}|iv)\.? ?(?:q\b|ctvrtlet|kvartal))|\b([12]|ii?)\.? ?pololet")


class Frame(NamedTuple):
    end: date | None = None
    months: int | None = None  # None: from the start of the year
    notes: tuple[Note, ...] = ()
    is_stated: bool = True  # false where only the year, or the day of printing, is
    year: int | None = None  # of a running year, whose end is unknown


def month_named(word: str) -> int | None:
    return next((n for n, name in enumerate(_MONTHS, 1) if re.fullmatch(name, word.rstrip("."))), None)


def frame_of(rows: heading.TextRows, sheet: str = "") -> Frame:
    text = fold(" | ".join(heading.line_text(row)[:300] for row in rows))
    named = _NAMED_YEAR.search(text)
    printed = _PRINTED.search(text)
    if printed is None and named and not re.search(rf"(\b(k|ke dni|k datu|do|od|at)|[-<>=])\W{{0,2}}({_DAY})", text):
        printed = re.search(f"({_DAY})", text)  # a bare date beside the year
    day = _day(printed[1]) if printed else None
    undated = _PRINTED.sub(" ", text.replace(printed[0], " ") if printed else text)
    span = find_span(undated) or find_span(sheet)
    year = int(named[1]) if named else span.end.year if span else None
    frame = _stated(undated, span, year) or _by_months(f"obdobi {fold(sheet)}" * (len(sheet) > 3), year)
    day = None if day and year and day.year < year else day
    if frame and frame.end and month_of(frame.end) > month_of(day or date.today()):
        # A range that reaches past the day of printing holds only what was booked by then.
        cut = _whole_months(day, None) if day else Frame(year=year)
        months = frame.months and cut.end and frame.months - (month_of(frame.end) - month_of(cut.end))
        return cut._replace(months=months if months and months > 0 else None, is_stated=False)
    if frame:
        return frame
    if named and day and day.year == year:
        return _whole_months(day, None)._replace(is_stated=False)
    is_titled = names_accounts(undated) or heading.span_in([*rows, [Cell(sheet)]])
    return _year_frame(year if named or is_titled else None)


def _day(text: str) -> date | None:
    return parse_period_end(text.replace(",", "."))


def _stated(text: str, span: Span | None, year: int | None) -> Frame | None:
    if (found := _UP_TO.search(text)) and (end := _day(found[1])):
        start = _day(since[1]) if (since := _FROM.search(text)) else None
        return _whole_months(end, months_between(start, end) if start and start < end else None)
    if span and not span.year_only and (span.months or not _named_months(text)[1:]):
        return _whole_months(span.end, span.months)
    return _by_months(text, year)


def _year_frame(year: int | None) -> Frame:
    """An export that names only its year holds all of it, unless that year is still running."""
    if year is None or year * 12 + 11 > month_of(date.today()):
        return Frame(is_stated=False, year=year)
    end = date(year, 12, 31)
    return Frame(end, None, (Note("year_assumed", {"end": end.isoformat(), "months": 12}),), is_stated=False)


def _named_months(text: str) -> list[int]:
    """Only where they speak of time: a company may be called Květen."""
    words = re.findall(
        rf"(?:\b(?:obdobi|mesic\w*|za|od|do|az)\W+|- ?)([a-z]{{4,}})|\b([a-z]{{4,}})(?= ?(?:-|az |{YEAR}))", text
    )
    return [month for pair in words if (month := month_named("".join(pair)))]


def _by_months(text: str, year: int | None) -> Frame | None:
    first = last = 0
    if found := _YEAR_FIRST.search(text):
        year, last = int(found[3]), int(found[4])
        first = int(found[2]) - 12 * (year - int(found[1])) if found[1] else 0
        if found[1] and first <= 0:
            return Frame(end_of(year * 12 + last - 1), last - first + 1)
    elif found := _MONTH_FIRST.search(text):
        year, last = int(found[2]), int(found[1])
    elif months := _named_months(text):
        first, last = months[0] * (len(months) > 1), months[-1]
    elif found := _MONTH_NUMBERS.search(text):
        first, last = int(found[1] or 0), int(found[2])
    elif found := _QUARTER.search(text):
        number = next(filter(None, found.groups()))
        last = (6 if found[3] else 3) * (int(number) if number.isdigit() else 4 if number == "iv" else len(number))
    if not year or not 1 <= last <= 12 or first > 12:
        return None
    return Frame(end_of(year * 12 + last - 1), (last - first) % 12 + 1 if first else None)


def _whole_months(day: date, months: int | None) -> Frame:
    """Figures are kept by month, so a day in between goes to the nearest month's end."""
    end = end_of(month_of(day) - (day.day < 15 and day.month > 1))
    notes = () if end == day else (Note("mid_month_export", {"end": end.isoformat(), "day": day.isoformat()}),)
    return Frame(end, months, notes)
