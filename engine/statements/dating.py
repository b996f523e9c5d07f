"""The period of each statement, from its own heading, the figures it shares with the others, and the report's cover."""

import re
from dataclasses import replace
from datetime import date

from engine.problems import Note
from engine.statements import heading
from engine.statements.candidates import Candidate
from engine.statements.chapters import Chapter
from engine.statements.dates import Span
from engine.statements.evidence import Standing, strongest
from engine.statements.model import Statement, shift_months
from engine.statements.periods import column_periods, months_since_previous
from engine.statements.ties import printed_pairs, tie
from engine.text import fold

_BALANCE = ("assets", "liabilities")
_NAMES_THE_REPORT = re.compile(
    r"ucetni zaverk|vyrocni zprav|rozvahov\w+ d(en|n)|ucetni obdobi|annual report|financial statements"
)


def settle_dates(
    candidates: list[Candidate], elsewhere: heading.TextRows, front: heading.TextRows
) -> tuple[list[date], list[Note]]:
    """Leaves no date where the evidence is lacking or torn, and returns the dates that it is torn between.
    `front` is a first sheet or page with no table on it."""
    chapters = list(dict.fromkeys(candidate.chapter for candidate in candidates))
    for candidate in candidates:
        _date(candidate, candidate.chapter.span)
    cover = [
        row for row in elsewhere if _NAMES_THE_REPORT.search(fold(heading.line_text(row))) and heading.span_in([row])
    ]
    stated = [*(span for row in cover for span in heading.spans_in([row])), *map(_firm_span, chapters)]
    lengths = {span.end: span.months for span in stated if span and span.months}
    cover = [row for row in cover if not heading.is_prose(row)] or cover or front
    verdicts = {chapter: _spans(chapter, candidates, cover) for chapter in chapters}
    rivals = [span.end for spans in verdicts.values() if len(spans) > 1 for span in spans]
    for candidate in candidates:
        span = spans[0] if len(spans := verdicts[candidate.chapter]) == 1 else None
        _date(candidate, span and replace(span, months=span.months or lengths.get(span.end)))
    for candidate, dates in [(c, _contradictions(c, candidates)) for c in candidates]:
        rivals += dates
        for statement in candidate.statements if dates else ():
            statement.end = None
    statements = [statement for candidate in candidates for statement in candidate.statements]
    notes = _settle_lengths(candidates, statements) + _settle_comparatives(statements)
    if any(column.order_assumed for chapter in chapters for column in chapter.slots.values()):
        notes.append(Note("column_order_assumed"))
    return sorted(set(rivals), reverse=True), notes


def _date(candidate: Candidate, span: Span | None) -> None:
    slots = candidate.chapter.slots
    for slot, period in zip(slots, column_periods(span, list(slots.values())), strict=True):
        if statement := candidate.by_slot.get(slot):
            statement.end, statement.end_assumed = period.end, period.end_assumed
            statement.periods_back = period.periods_back
            statement.months, statement.months_assumed = period.months or 12, period.months is None


def _latest_column(chapter: Chapter) -> Span | None:
    return max((column.span for column in chapter.slots.values() if column.span), key=lambda s: s.end, default=None)


def _firm_span(chapter: Chapter) -> Span | None:
    """What the chapter itself says, if that names a day."""
    spans = [span for span in (chapter.span, _latest_column(chapter)) if span and not span.year_only]
    return max(spans, key=lambda span: (span.end, span.months or 0), default=None)


def _current(candidates: list[Candidate], chapter: Chapter) -> list[Statement]:
    return [s for c in candidates if c.chapter is chapter for s in c.statements if s.periods_back == 0]


def _spans(chapter: Chapter, candidates: list[Candidate], cover: heading.TextRows) -> list[Span]:
    if span := chapter.span if chapter.span and not chapter.span.year_only else _firm_span(chapter):
        return [span]
    clues: list[tuple[Standing, Span | None]] = [
        (Standing.ELSEWHERE, s) for row in cover for s in heading.spans_in([row])
    ]
    for other in dict.fromkeys(c.chapter for c in candidates if c.chapter is not chapter):
        is_tied = any(tie(own, twin) for own in _current(candidates, chapter) for twin in _current(candidates, other))
        clues.append(
            (Standing.TIE if is_tied else Standing.SIBLING, _firm_span(other) or other.span or _latest_column(other))
        )
    named = chapter.span or _latest_column(chapter)
    found = [(standing, span) for standing, span in clues if span]
    if len(chapter.spans) > 1:
        found = [(standing, span) for standing, span in found if span.end in {own.end for own in chapter.spans}]
    elif named:  # it has a year, and lacks only the day
        found = [(standing, span) for standing, span in found if not span.year_only and named.end.year in span.years]
    dated = [span for _, span in found if not span.year_only]
    spans = strongest(
        (standing, next((day for day in dated if span.year_only and span.end.year in day.years), span))
        for standing, span in found
    )
    return list({span.end: span for span in sorted(spans, key=lambda span: span.months or 0)}.values()) or chapter.spans


def _contradictions(candidate: Candidate, candidates: list[Candidate]) -> list[date]:
    """A heading that none of the columns fits, or two statements with one result and two dates."""
    chapter, ends = candidate.chapter, [s.end for s in candidate.statements if s.end]
    span, years = chapter.span, {column.span.end.year for column in chapter.slots.values() if column.span}
    if span and not span.year_only and ends and 0 < len(years) <= 2 and not span.years & years:
        return [span.end, max(ends)]
    for other in dict.fromkeys(c.chapter for c in candidates if c.chapter is not chapter):
        own, twins = ([s for c in candidates if c.chapter is each for s in c.statements] for each in (chapter, other))
        tied = [(a, b) for a in own for b in twins if a.form.part != b.form.part and tie(a, b)]
        for a, b in tied if all(a.end != b.end for a, b in tied) else ():
            if a.end and b.end and a.periods_back == b.periods_back == 0:
                return [a.end, b.end]
    return []


def _settle_lengths(candidates: list[Candidate], statements: list[Statement]) -> list[Note]:
    known = {s.end: s.months for s in statements if not s.months_assumed}
    assumed: dict[date | None, int] = {}
    for candidate in sorted(candidates, key=lambda candidate: candidate.part not in _BALANCE):
        ends = [s.end for s in candidate.statements if s.end and not s.end_assumed]
        is_within_a_year = any(shift_months(end, -11) < other < end for end in ends for other in ends)
        for end in (end for end in sorted(ends, reverse=True) if end not in known):
            gap = months_since_previous(end, ends)
            if gap and (gap > 12 or gap == 12 and candidate.part in _BALANCE):
                known[end] = gap
            elif is_within_a_year:  # a form's comparative closes the period before; a typed table counts from January
                assumed.setdefault(end, gap or 12 if candidate.chapter.is_form else end.month)
            elif (later := shift_months(end, 12)) in ends:  # the same months of the year before
                assumed.setdefault(end, min(known.get(later) or assumed.get(later, 12), 12))
    for statement in statements:
        if statement.months_assumed and statement.end:
            statement.months = known.get(statement.end) or assumed.get(statement.end, 12)
            statement.months_assumed = statement.end not in known
    return [
        Note("year_assumed", {"end": str(s.end), "months": s.months})
        for s in statements
        if s.end and s.months_assumed and s.periods_back == 0 and (s.end.month, s.months) != (12, 12)
    ]


def _settle_comparatives(statements: list[Statement]) -> list[Note]:
    """Beside a part of a year, the income's comparative is the whole year before only if it has that year's result."""
    current = next((s for s in statements if s.periods_back == 0 and s.end and s.months != 12), None)
    comparatives = [s for s in statements if s.end_assumed and s.periods_back == 1]
    if not current or not current.end or not comparatives:
        return []
    pairs = [
        (a, b) for a in comparatives for b in comparatives if (a.form.part, b.form.part) == ("income", "liabilities")
    ]
    if current.months < 12 and any(
        printed_pairs(*pair) and _differ(*printed_pairs(*pair)[0]) and not tie(*pair) for pair in pairs
    ):
        for statement in (s for s in comparatives if s.form.part in ("income", "cash_flow")):
            statement.end, statement.months = shift_months(current.end, -12), current.months
        return [Note("prior_part_year")]
    return [Note("prior_period_assumed")]


def _differ(one: float, other: float) -> bool:
    return abs(one - other) > 2 + 0.02 * abs(other)
