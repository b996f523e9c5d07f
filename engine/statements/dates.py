"""Dates and periods in titles and column headings."""

import calendar
import re
from collections.abc import Callable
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
    rf"|(?P<wd>\d{{1,2}})(?:\.|st|th)?[ -]?(?P<wm>{_MONTH})[ .,-]*(?P<wy>{YEAR}|(?<=[a-z]-)\d\d(?!\.| [a-z]{{3}}))"
    rf"|\b(?P<um>{_MONTH})\.? (?P<ud>\d{{1,2}})(?:st|th)?,? (?P<uy>{YEAR}))(?!\d)"
)
_MONTH_RANGE = re.compile(
    rf"(?<![\d./])(?:(\d{{1,2}})(?:[/.]({YEAR}))? ?(?:-|az|do) ?)?(\d{{1,2}}) ?/ ?({YEAR})\b(?! ?sb)"
)
_SHORT_START = re.compile(rf"(?:(?<![\d.])\d\d?\. ?(\d\d?)\.?|\b({_MONTH})(?: 1(?:st)?)?) ?(?:-|az|do|to) ?$")
_RANGE_JOINT = re.compile(
    r"[ :,]*(?:\([^()]*\) )?(-|az|until|through|([a-z]+ ){0,2}(do|to)|(konec|(period )?end)[a-z ]{0,20})[ :]*"
)
_OPENS_THE_PERIOD = re.compile(r"(obdobi:? od|(pocatek|zacatek) (ucetniho )?obdobi|period (from|beginning))[ :]*$")
_WHEN_WRITTEN = re.compile(r"(\b(datum|date) ?:|\bv (?!kc|czk|eur|tis|mil|korun)[a-z]+,?) $")
_NOT_THE_PERIOD = re.compile(
    r"(sestaven|vytist|tisk|podpis|schvalen|vyhotoven|vznik|zapis|zalozen|odeslan|export|prepared|printed|signed"
    r"|\bdne\b)\D{0,40}$"
)
_LENGTH = re.compile(r"(?<![\d.,/])(\d{1,2})[ -]?(?:ti ?)?(?:mesic(?:e|u|ni)|mes\.|months?\b)")
_LENGTHS_IN_WORDS = {
    3: "tri|three", 6: "sest|six", 9: "devet|deviti|nine", 12: "dvanact|twelve", 15: "patnact|fifteen",
    13: "trinact|thirteen", 14: "ctrnact|fourteen", 16: "sestnact|sixteen", 17: "sedmnact|seventeen",
    18: "osmnact|eighteen",
}  # fmt: skip
_NAMED_MONTHS = re.compile(rf"\b(?:({_MONTH})(?: ({YEAR}))? ?(?:-|az|do|to) ?)?({_MONTH}) ({YEAR})\b")
_ORDINALS = (r"1\.?|i\.|prvni|first", r"2\.?|ii\.|druhe|second", r"3\.?|iii\.|treti|third", r"4\.?|iv\.|ctvrte|fourth")
_NTH = "|".join(_ORDINALS)
_OF_YEAR = rf"[ /]*(?:roku |of )?(?P<year>{YEAR})"
_PART_OF_YEAR = re.compile(
    rf"\b(?:(?P<first>{_NTH}) ?(?:-|az) ?)?(?P<last>{_NTH}) ?(?P<part>pololeti|half|ctvrtleti|kvartal|quarter|q){_OF_YEAR}"
)
_ROMAN_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
# Other spellings, each rewritten as one that the patterns above know.
_SPELLINGS: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"(?<=dni )(?:\d[ .]{0,3}){7}\d(?!\d)": lambda m: "{}{}.{}{}.{}{}{}{}".format(*re.findall(r"\d", m[0])),
    rf"(?<=\d\.) ?({'|'.join(_ROMAN_MONTHS)})\.(?= ?{YEAR})": lambda m: f"{_ROMAN_MONTHS.index(m[1]) + 1}.",
    rf"\b({YEAR})[/.](\d\d) ?(?:-|az|do) ?({YEAR})[/.](\d\d)\b(?![./]\d)": r"\2/\1-\4/\3",
    rf"(?<![\d.])(?<!\d\. )(\d\d?)\.({YEAR}) ?(?:-|az|do) ?(\d\d?)\.({YEAR})": r"\1/\2-\3/\4",
    rf"(?<![\d./-])(1|01) ?- ?(\d\d?) ({YEAR})": r"\1-\2/\3",
    rf"\brok:? ({YEAR}),? mesic:? (\d\d?)\b(?! \d)": r"\2/\1",
    rf"\b([1-9]|1[01]) (?:mesic[eu]|months)(?: roku| of)? ({YEAR})": r"1-\1/\2",
    rf"(?<![\d./-])(\d\d?) ?- ?(?=\d\d? ?/ ?{YEAR})": r"\1 az ",  # 1-6/2024 is not the first of June
    r"\bfy ?(?:20)?(\d\d)\b": r"20\1",
    rf"(?<![\w-])((?=[a-z]{{3}}-){_MONTH})-(\d\d)\b(?![.,-])": r"\1 20\2",
    r"\bq([1-4])(?: ?- ?q([1-4]))?\b": lambda m: f"{m[1]}-{m[2] or m[1]}q",
    r"\bh([12])\b": r"\1 half",
    r"\bza pololeti": "za 1. pololeti",
}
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
        elif short := _SHORT_START.search(before):
            month = int(short[1]) if short[1] else _month_number(short[2])
            start = date(day.year - (month > day.month), month, 1) if 1 <= month <= 12 else None
        ends_a_month = day == month_end(day.year, day.month)
        if start:  # a longer range is a contract's or a law's
            spans += [(4, Span(day, months))] if (months := months_between(start, day)) < 24 else []
        elif _NOT_THE_PERIOD.search(before) and re.search(rf"\bza rok {YEAR}\b(?! ?/)", text):
            spans.append((0, Span(day)))  # "sestaveno k" may be the period's end or a later day
        elif _THE_PERIOD.search(before):
            spans.append((2 + ends_a_month, Span(day)))
        elif ends_a_month:  # a bare mid-month date is when it was printed or signed
            spans.append((0 if _WHEN_WRITTEN.search(before) else 1, Span(day)))
        previous = (found.end(), day)
    return spans


def _stated_length(text: str) -> int | None:
    if (found := _LENGTH.search(text)) and 0 < int(found[1]) < 24:
        return int(found[1])
    return next(
        (n for n, words in _LENGTHS_IN_WORDS.items() if re.search(rf"\b({words})i?[ -]?(mesic|month)", text)), None
    )


def _length_from_start(text: str, end: date) -> int | None:
    """The period's first day may be named apart from its last."""
    starts = (
        _to_date(found) for found in _DATE.finditer(text) if _OPENS_THE_PERIOD.search(text[: found.start()][-40:])
    )
    return next((n for start in starts if start and start < end and (n := months_between(start, end)) < 24), None)


def _month_span(first: int | None, first_year: str | None, last: int, year: str) -> Span:
    end = month_end(int(year), last)
    months = (end.year - int(first_year or year)) * 12 + last - first + 1 if first else 0
    return Span(end, months if 0 < months < 24 else None)


def _undated_span(text: str) -> Span | None:
    if (found := _MONTH_RANGE.search(text)) and 1 <= int(found[3]) <= 12:
        return _month_span(int(found[1] or 0), found[2], int(found[3]), found[4])
    if found := _NAMED_MONTHS.search(text):
        return _month_span(_month_number(found[1]) if found[1] else None, found[2], _month_number(found[3]), found[4])
    if found := _PART_OF_YEAR.search(text):
        size = 6 if found["part"] in ("pololeti", "half") else 3
        first, last = (
            next(n for n, pattern in enumerate(_ORDINALS, 1) if re.fullmatch(pattern, nth))
            for nth in (found["first"] or found["last"], found["last"])
        )
        is_open = size == 3 and first == last > 1  # a quarter's statements often count from January
        start = None if is_open else (first - 1) * size + 1
        return _month_span(start, None, last * size, found["year"]) if last * size <= 12 else None
    if found := re.search(rf"(?<![\d/])({YEAR}) ?[/-] ?(?:20)?(\d\d)(?![\d/])", text):
        following = int(found[1]) + 1
        is_next = following % 100 == int(found[2])
        return Span(date(following, 12, 31), year_only=True, straddles=True) if is_next else None
    years = set(re.findall(rf"(?<![\d/])(?<!\d[.,])({YEAR})(?![\d/]|[.,]\d)", text))
    return Span(date(int(years.pop()), 12, 31), year_only=True) if len(years) == 1 else None


def find_spans(text: str) -> list[Span]:
    """The periods that a text names most clearly. There are several only where it names them equally so."""
    text = fold(text)
    if not re.search(r"\d", text):
        return []
    for spelling, usual in _SPELLINGS.items():
        text = re.sub(spelling, usual, text)
    ranked = _dated_spans(text)
    best = max((rank for rank, _ in ranked), default=0)
    spans = [span for rank, span in ranked if rank == best]
    undated = None if best else _undated_span(_DATE.sub(" ", text))
    if undated and not (spans and (undated.end >= spans[0].end or undated.end.year < spans[0].end.year - 1)):
        spans = [undated]  # the only date is when it was written
    if spans and spans[0].months is None and not spans[0].year_only:
        spans[0] = replace(spans[0], months=_stated_length(text) or _length_from_start(text, spans[0].end))
    return list({span.end: span for span in reversed(spans)}.values())[::-1]


def find_span(text: str) -> Span | None:
    """The period that a title or heading names."""
    return next(iter(find_spans(text)), None)


def parse_period_end(text: str) -> date | None:
    """A date or a year that a user typed."""
    found = _DATE.search(fold(text))
    span = find_span(text)
    return _to_date(found) if found else span.end if span else None
