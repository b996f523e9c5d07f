"""Which tables are the statements, among a report's summaries, notes and plans."""

from datetime import date
from enum import IntEnum
from typing import cast

from engine.statements.candidates import Candidate
from engine.statements.model import Statement
from engine.statements.ties import tie

SUBSTANTIAL_ROWS = 5
SHARE_OF_LARGEST = 0.4  # a smaller table is an excerpt


class Rank(IntEnum):
    PLAN = 0
    TABLE = 1
    TITLED = 2
    FORM = 3


def rank(candidate: Candidate) -> Rank:
    chapter = candidate.chapter
    if chapter.is_plan:
        return Rank.PLAN
    if candidate.size < 2:
        return Rank.TABLE
    if chapter.is_form:
        return Rank.FORM
    shares_a_title = chapter.title in ("balance", "income") and candidate.size >= SUBSTANTIAL_ROWS
    return Rank.TITLED if chapter.is_titled(candidate.part) or shares_a_title else Rank.TABLE


def choose(candidates: list[Candidate], is_report: bool) -> list[Candidate]:
    """`is_report`: the file has text around its tables. A bare workbook is trusted more, since people type their own."""
    actual = {(c.part, c.chapter.latest) for c in candidates if rank(c) > Rank.TABLE}
    for c in (c for c in candidates if c.chapter.is_form and (c.part, c.chapter.latest) not in actual):
        # A form that completes the set for its date only happens to stand under such a word.
        c.chapter.is_plan &= all(c.chapter.latest != latest for _, latest in actual)
    candidates = [c for c in candidates if rank(c) > Rank.PLAN] or candidates
    if any(c.chapter.consolidated for c in candidates):
        candidates = [c for c in candidates if not c.chapter.consolidated and rank(c) > Rank.TABLE] or candidates
        candidates = [c for c in candidates if not c.chapter.consolidated] or candidates
    official = [c for c in candidates if rank(c) > Rank.TABLE]
    if not official:
        return candidates
    chosen = []
    for candidate in candidates:
        peers = [c for c in official if c.part == candidate.part]
        best = max(map(rank, peers), default=Rank.TABLE)
        share = candidate.size / max((c.size for c in peers if rank(c) == best), default=1)
        if not peers:
            keep = _stands_in(candidate, official, is_report)
        elif rank(candidate) == best:
            keep = not is_report or share >= SHARE_OF_LARGEST or _is_no_excerpt(candidate, peers)
        else:
            keep = not is_report and share >= 1 - SHARE_OF_LARGEST and candidate.size > 2 * SUBSTANTIAL_ROWS
        chosen += [candidate] if keep else []
    return chosen


def _is_no_excerpt(small: Candidate, peers: list[Candidate]) -> bool:
    """It is another page of the statement, or another year's statement in a shorter form."""
    largest = max(peers, key=lambda peer: peer.size)
    rows, others = (set(c.statements[0].entries) for c in (small, largest))
    is_another_year = small.chapter.is_titled(small.part) and small.chapter.latest != largest.chapter.latest
    return len(rows & others) * 2 < len(rows) and small.size >= 2 or is_another_year and small.size >= SUBSTANTIAL_ROWS


def _stands_in(table: Candidate, official: list[Candidate], is_report: bool) -> bool:
    """A plain table may supply a part that no statement has. In a report it must repeat one of their figures."""
    latest = max((c.chapter.latest for c in official if c.chapter.latest), default=None)
    if latest and table.chapter.latest and table.chapter.latest.year > latest.year:
        return False  # it looks ahead
    if not is_report:
        return table.size >= SUBSTANTIAL_ROWS or any(
            table.chapter is c.chapter or rank(c) < Rank.FORM for c in official
        )
    is_tied = any(tie(own, other) for c in official for other in c.statements for own in table.statements)
    if not is_tied or table.size < SUBSTANTIAL_ROWS:
        return False
    columns = max(len(c.by_slot) for c in official)
    table.by_slot = dict(sorted(table.by_slot.items(), key=_newest_first)[:columns])
    return True


def _newest_first(item: tuple[object, Statement]) -> int:
    slot = item[0]
    return -slot.toordinal() if isinstance(slot, date) else cast(int, slot)
