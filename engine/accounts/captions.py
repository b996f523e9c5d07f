"""The period of an export, from the lines above and below its table."""

import re
from datetime import date
from typing import NamedTuple

from engine.accounts.ledger import end_of, month_of
from engine.grid import Cell
from engine.problems import Note
from engine.statements import heading
from engine.statements.dates import YEAR, find_span, months_between, parse_period_end
from engine.text import fold

_MONTHS = (
    "led(en|n[au])?|jan(uary)?", "uno(r[au]?)?|feb(ruary)?", "bre(zen|zn[au])?|mar(ch)?", "dub(en|n[au])?|apr(il)?",
    "kve(ten|tn[au])?|may", "cerv(en|n[au])|june?", "cerven(ec|c[ei])|july?", "srp(en|n[au])?|aug(ust)?",
    "zari?|sep(tember)?", "rij(en|n[au])?|oct(ober)?", "lis(topadu?)?|nov(ember)?", "pro(sinec|sinc[ei])?|dec(ember)?",
)  # fmt: skip
_DAY = r"\d{1,2} ?[.,] ?\d{1,2} ?[.,] ?\d{4}|\d{4}-\d\d-\d\d"
_FROM = re.compile(rf"(?:datum|obdobi)[a-z ]{{0,25}}(?:> ?=?|≥|\bod:?) ?({_DAY})")
_UP_TO = re.compile(rf"(?:datum|obdobi)(?:[a-z ]{{0,25}}(?:< ?=?|≤|\bdo:?)| od:? ?(?:{_DAY})[ ,]*do:?) ?({_DAY})")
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
    undated = _PRINTED.sub(" ", text)
    named = _NAMED_YEAR.search(undated)
    span = find_span(undated) or find_span(sheet)
    year = int(named[1]) if named else span.end.year if span else None
    if (found := _UP_TO.search(text)) and (end := parse_period_end(found[1].replace(",", "."))):
        since = _FROM.search(text)
        start = parse_period_end(since[1].replace(",", ".")) if since else None
        return _whole_months(end, months_between(start, end) if start and start < end else None)
    if span and not span.year_only and (span.months or not _named_months(undated)[1:]):
        return _whole_months(span.end, span.months)
    for source in (undated, fold(sheet)):
        if frame := _by_months(source, year):
            return frame
    printed = _PRINTED.search(text)
    day = parse_period_end(printed[1].replace(",", ".")) if printed else None
    if named and day and day.year == year:
        return _whole_months(day, None)._replace(is_stated=False)
    titled = (
        heading.span_in([*rows, [Cell(sheet)]]) or span if re.search(r"predvaha|analytick|denik", undated) else None
    )
    return year_frame(year if named or titled else None, is_over=bool(day and year and day.year > year))


def year_frame(year: int | None, is_over: bool = False) -> Frame:
    """An export that names only its year holds all of it, unless that year is still running."""
    if year is None or year >= date.today().year and not is_over:
        return Frame(is_stated=False, year=year)
    end = date(year, 12, 31)
    return Frame(end, None, (Note("year_assumed", {"end": end.isoformat(), "months": 12}),), is_stated=False)


def _named_months(text: str) -> list[int]:
    return [month for word in re.findall(r"\b[a-z]{4,}\b", text) if (month := month_named(word))]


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
