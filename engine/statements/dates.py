"""Dates and periods in titles and column headings."""

import calendar
import re
from dataclasses import dataclass, field, replace
from datetime import date, timedelta

from engine.text import fold

_MONTHS = (
    "led(?:en|n[au])|jan", "unor|feb", "brez(?:en|n[au])|mar", "dub(?:en|n[au])|apr", "kvet(?:en|n[au])|may",
    r"cerv(?:en\b|n[au])|jun", "cerven(?:ec|c[ei])|jul", "srp(?:en|n[au])|aug", "zari|sep", "rij(?:en|n[au])|oct",
    "listopad|nov", "prosin(?:ec|c[ei])|dec",
)  # fmt: skip
_MONTH = "(?:" + "|".join(_MONTHS) + ")[a-z]*"
YEAR = r"(?:199\d|20[0-5]\d)"
_DATE = re.compile(
    rf"(?<!\d)(?:(?P<d>\d{{1,2}}) ?[./,-] ?(?P<m>\d{{1,2}}) ?[./,-] ?(?P<y>{YEAR}|(?<=\d[./])\d\d(?![./]))"
    rf"|(?P<iy>{YEAR})[-/.](?P<im>\d{{1,2}})[-/.](?P<id>\d{{1,2}})"
    rf"|(?P<wd>\d{{1,2}})(?:\.|st|th)?[ -]?(?P<wm>{_MONTH})[ .,-]*(?P<wy>{YEAR})"
    rf"|\b(?P<um>{_MONTH})\.? (?P<ud>\d{{1,2}}),? (?P<uy>{YEAR}))(?!\d)"
)
_MONTH_RANGE = re.compile(
    rf"(?<![\d./])(?:(\d{{1,2}})(?:[/.]({YEAR}))? ?(?:-|az|do) ?)?(\d{{1,2}}) ?/ ?({YEAR})\b(?! ?sb)"
)
_SHORT_START = re.compile(r"(?<![\d.])(\d{1,2})\. ?(\d{1,2})\.? ?(?:-|az|do) ?$")
_RANGE_JOINT = re.compile(r"[ :]*(-|az|do|to|until)[ :]*")
_NOT_THE_PERIOD = re.compile(
    r"(sestaven|vytist|tisk|podpis|schvalen|vyhotoven|vznik|zapis|zalozen|odeslan|export|prepared|printed|signed"
    r"|\bdne\b)\D{0,40}$"
)
_LENGTH = re.compile(r"(?<![\d.,/])(\d{1,2})[ -]?(?:ti ?)?(?:mesic(?:e|u|ni)|months?\b)")
_LENGTHS_IN_WORDS = {
    3: "tri|three", 6: "sest|six", 9: "devet|deviti|nine", 12: "dvanact|twelve", 15: "patnact|fifteen",
    18: "osmnact|eighteen",
}  # fmt: skip
_NAMED_MONTHS = re.compile(rf"\b(?:({_MONTH})(?: ({YEAR}))? ?(?:-|az|do|to) ?)?({_MONTH}) ({YEAR})\b")
_FIRST_HALF = re.compile(rf"\b(?:(?:1\.|i\.|prvni) ?pololeti|h1|first half(?: of)?)[ /]*(?:roku )?({YEAR})")
_THE_PERIOD = re.compile(r"(ke? ?dni|k datu|\bk|\bdo|koncici|\bat|\bof|ended|ending|obdobi|den)\W{0,3}$")


@dataclass(frozen=True)
class Span:
    """A period as far as a text states it."""

    end: date
    months: int | None = None
    year_only: bool = False
    straddles: bool = field(default=False, compare=False)  # a business year such as 2017/18, which ends who knows when

    @property
    def years(self) -> set[int]:
        """Those that people may call it by."""
        return {self.end.year, (self.end.year * 12 + self.end.month - (self.months or 12)) // 12}


def month_end(year: int, month: int) -> date:
    return date(year, month, calendar.monthrange(year, month)[1])


def months_between(start: date, end: date) -> int:
    return max(1, round((end + timedelta(days=1) - start).days / 30.4375))


def as_year(text: str) -> str:
    """A year that a spreadsheet formatted as an amount, such as 2,006 or 2 006,00, in four digits."""
    return re.sub(r"^([12])[ ,.']?(\d{3})(?:[.,]0+)?(?: ?k[cč])?$", r"\1\2", text, flags=re.IGNORECASE)


def _month_number(name: str) -> int:
    return next(n for n, pattern in enumerate(_MONTHS, 1) if re.match(pattern, name))


def _to_date(found: re.Match[str]) -> date | None:
    year, month, day = (
        next(found[n] for n in (part, "i" + part, "w" + part, "u" + part) if found[n]) for part in "ymd"
    )
    number = int(month) if month.isdigit() else _month_number(month)
    if number > 12 and "/" in found[0]:  # 12/31/2024
        number, day = int(day), str(number)
    try:
        return date(int(year) + (2000 if len(year) == 2 else 0), number, int(day))
    except ValueError:
        return None


def _dated_spans(text: str) -> list[tuple[int, Span]]:
    """Each date or range of dates, with how clearly the words before it name it as the period."""
    spans: list[tuple[int, Span]] = []
    previous: tuple[int, date] | None = None
    for found in _DATE.finditer(text):
        day, before = _to_date(found), text[max(0, found.start() - 70) : found.start()]
        if day is None or _NOT_THE_PERIOD.search(before) and not _THE_PERIOD.search(before):
            continue
        start = None
        if previous and previous[1] < day and _RANGE_JOINT.fullmatch(text[previous[0] : found.start()]):
            start = previous[1]
        elif (short := _SHORT_START.search(before)) and 1 <= int(short[2]) <= 12:
            start = date(day.year - (int(short[2]) > day.month), int(short[2]), 1)
        ends_a_month = day == month_end(day.year, day.month)
        if start and months_between(start, day) < 24:
            spans.append((4, Span(day, months_between(start, day))))
        elif _THE_PERIOD.search(before):
            spans.append((2 + ends_a_month, Span(day)))
        elif ends_a_month:  # a bare mid-month date is when it was printed or signed
            spans.append((1, Span(day)))
        previous = (found.end(), day)
    return spans


def _stated_length(text: str) -> int | None:
    if (found := _LENGTH.search(text)) and 0 < int(found[1]) < 24:
        return int(found[1])
    return next(
        (n for n, words in _LENGTHS_IN_WORDS.items() if re.search(rf"\b({words})i?[ -]?(mesic|month)", text)), None
    )


def _month_span(first: int | None, first_year: str | None, last: int, year: str) -> Span:
    end = month_end(int(year), last)
    months = (end.year - int(first_year or year)) * 12 + last - first + 1 if first else 0
    return Span(end, months if 0 < months < 24 else None)


def _undated_span(text: str) -> Span | None:
    if (found := _MONTH_RANGE.search(text)) and 1 <= int(found[3]) <= 12:
        return _month_span(int(found[1] or 0), found[2], int(found[3]), found[4])
    if found := _NAMED_MONTHS.search(text):
        return _month_span(_month_number(found[1]) if found[1] else None, found[2], _month_number(found[3]), found[4])
    if found := _FIRST_HALF.search(text):
        return _month_span(1, None, 6, found[1])
    if found := re.search(rf"(?<![\d/])({YEAR}) ?[/-] ?(?:20)?(\d\d)(?![\d/])", text):
        following = int(found[1]) + 1
        is_next = following % 100 == int(found[2])
        return Span(date(following, 12, 31), year_only=True, straddles=True) if is_next else None
    years = set(re.findall(rf"(?<![\d/])(?<!\d[.,])({YEAR})(?![\d/]|[.,]\d)", text))
    return Span(date(int(years.pop()), 12, 31), year_only=True) if len(years) == 1 else None


def find_spans(text: str) -> list[Span]:
    """The periods that a text names most clearly. There are several only where it names them equally so."""
    text = fold(text)
    ranked = _dated_spans(text)
    best = max((rank for rank, _ in ranked), default=0)
    spans = [span for rank, span in ranked if rank == best] or [*filter(None, [_undated_span(_DATE.sub(" ", text))])]
    if spans and spans[0].months is None and not spans[0].year_only:
        spans[0] = replace(spans[0], months=_stated_length(text))
    return list({span.end: span for span in reversed(spans)}.values())[::-1]


def find_span(text: str) -> Span | None:
    """The period that a title or heading names."""
    return next(iter(find_spans(text)), None)


def parse_period_end(text: str) -> date | None:
    """A date or a year that a user typed."""
    found = _DATE.search(fold(text))
    span = find_span(text)
    return _to_date(found) if found else span.end if span else None
