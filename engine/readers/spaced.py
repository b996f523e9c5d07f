"""Text with only spaces between its columns, as a messenger delivers a pasted table."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from engine.grid import Cell
from engine.problems import Refusal
from engine.readers.splits import Split, choose_splits, ways_to_split
from engine.statements.dates import YEAR
from engine.statements.heading import title_kind
from engine.statements.labels import LIKELY, best_similarity, split_designation
from engine.statements.tables import is_heading_row
from engine.text import fold, tidy

MOST_WORDS = 40
_WORD = r"(?:[-−–(+]?\d[\d.,']*(?:\)|,-)?|[-–—x])"
_AMOUNTS = re.compile(rf"(?:^|(?<=[ :]))(?:{_WORD}(?: +|$))+$")
_DAY = r"\d\d?\. ?\d\d?\. ?"
_PERIOD = re.compile(
    rf"(?:{_DAY}(?:{YEAR})? ?(?:-|az|do) ?)?{_DAY}{YEAR}|{YEAR}-\d\d-\d\d|(?:\d\d?-)?\d\d?/{YEAR}|\b{YEAR}(?:/(?:20)?\d\d)?\b"
    r"(?: ?\(?(?:plan|vyhled|odhad)\)?)?|(?:plan|vyhled|odhad|rozpocet) \d{4}|\b(?:zmena|rozdil|index)\b(?: ?%)?"
)
_PERIOD_WORD = re.compile(r"\b(?:bezn|sledovan|current|minul|predchoz|prior|previous|letos|loni)\w*")


@dataclass
class _Line:
    text: str
    label: str
    amounts: str  # with the spaces before and between them

    @property
    def is_row(self) -> bool:
        designation, label = split_designation(self.label)
        return bool(self.amounts.strip()) and (best_similarity(label) >= LIKELY or "." in designation)


def split_on_spaces(lines: list[str]) -> list[list[str]]:
    """With no separator, a space parts both thousands and columns."""
    lines = [re.sub(r"[ \u00a0]{2,}", lambda gap: " " * len(gap[0]), line) for line in lines]  # as HTML keeps a gap
    parsed = [_parse(line[:500]) for line in lines]
    gaps = Counter(len(gap) for line in parsed if line.is_row for gap in re.findall(r" {2,}", line.amounts.rstrip()))
    wide = sum(line.amounts.startswith("  ") for line in parsed if line.is_row) > 0.7 * sum(
        line.is_row for line in parsed
    )
    if wide and gaps and all(width % min(gaps) == 0 for width in gaps):  # each tab became so many spaces
        return [line.split(" " * min(gaps)) for line in lines]
    rows: list[list[str]] = []
    periods: list[str] = []
    for above, body in _sections(parsed):
        periods, has_gross = _headings(above, rows) or (periods, False)
        is_numbered = any(re.search(r"\brad(ek|ku|\b)", fold(line.text)) for line in above[-3:])
        rows += _body(_without_row_numbers(body, is_numbered), periods, has_gross, wide, len(rows))
    return rows


def _parse(text: str) -> _Line:
    line = re.sub(r"(?<=\d)[\u00a0\u202f](?=\d{3})", "'", text).replace("\t", "  ")  # these never part columns
    line = re.sub(r"(?<=\d) (tis\. ?)?Kč\b", "", line.replace("\u00a0", " "))
    found = _AMOUNTS.search(line) if len(line.split()) < 2 * MOST_WORDS else None
    if not found or len(found[0].split()) > MOST_WORDS:
        return _Line(text, tidy(line), "")
    label = line[: found.start()].rstrip(" :")
    return _Line(text, tidy(label), line[len(label) :].removeprefix(":"))


def _periods(text: str) -> list[str]:
    return _PERIOD.findall(fold(text)) or _PERIOD_WORD.findall(fold(text))


def _is_heading(line: _Line) -> bool:
    if line.is_row:  # "Aktiva 2024 2023" heads its rows, and "Aktiva celkem 2024 2023" is one
        return is_heading_row([Cell(line.label), *map(Cell, line.amounts.split())])
    is_label = best_similarity(split_designation(line.label)[1]) >= LIKELY
    if line.amounts.strip() and (is_label or len(_PERIOD_WORD.findall(fold(line.label))) < 2):
        return all(re.fullmatch(rf"[\d.]*{YEAR}", word) for word in line.amounts.split())
    return bool(title_kind(line.label) or not is_label and (_periods(line.text) or "brutto" in fold(line.text)))


def _sections(lines: list[_Line]) -> list[tuple[list[_Line], list[_Line]]]:
    """Each table as the lines above it and its rows. The liabilities are a table of their own."""
    sections: list[tuple[list[_Line], list[_Line]]] = [([], [])]
    for line in lines:
        is_heading = _is_heading(line)
        if sections[-1][1] and (is_heading or fold(line.label).startswith("pasiva")):
            sections.append(([], []))
        above, body = sections[-1]
        (body if body or line.is_row and not is_heading else above).append(line)
    return sections


def _headings(above: list[_Line], rows: list[list[str]]) -> tuple[list[str], bool] | None:
    """Adds these lines to the rows, and returns the columns that the last of them name."""
    rows += [[line.text] for line in above]
    last = [line for line in above if line.text.strip()][-3:]
    has_gross = any("brutto" in fold(line.text) for line in last)
    for n, line in reversed(list(enumerate(last))):
        periods, text = _periods(line.text), fold(line.text)
        is_caption = title_kind(line.text) or re.search(r"\b(ke? dni|k datu|za obdobi|za rok|as at)\b", text)
        if len(periods) > 1 or periods and not is_caption and (_PERIOD_WORD.search(text) or n == len(last) - 1):
            if not is_caption:  # its dates go over the columns, and the rest may hold the unit
                rows[len(rows) - len(above) + above.index(line)] = [
                    _PERIOD.sub(" ", line.text) if len(periods) > 1 else line.text
                ]
            return periods, has_gross
    return (["bezne", "minule"], True) if has_gross else None


def _without_row_numbers(lines: list[_Line], is_announced: bool) -> list[_Line]:
    firsts = [line.amounts.split()[0] for line in lines if line.is_row]
    steps = [a.isdigit() and b.isdigit() and 0 < int(b) - int(a) < 45 and len(b) < 4 for a, b in pairwise(firsts)]
    is_padded = any(re.fullmatch(r"0\d\d?", first) for first in firsts)
    fewest, share = (2, 0.5) if is_announced else (6, 0.8)
    if not is_padded and (len(steps) < fewest or sum(steps) < share * len(steps)):
        return lines
    return [_Line(line.text, line.label, re.sub(r"^ *\d{1,3}(?= |$)", "", line.amounts)) for line in lines]


def _body(lines: list[_Line], periods: list[str], has_gross: bool, wide: bool, offset: int) -> list[list[str]]:
    if not lines:
        return []
    rows = [line for line in lines if line.is_row]
    count = len(periods) + 2 * has_gross if periods else _count_columns(rows, wide, offset + 1)
    edges = _right_edges(rows, count) if wide else []
    splits = [
        Split(line.label, _by_position(line, edges) or ways_to_split(line.amounts, count, wide), has_gross)
        for line in lines
    ]
    misfits = [n for n, line in enumerate(lines) if line.is_row and not splits[n].ways]
    if len(misfits) * 3 > len(rows):
        raise Refusal("ambiguous_columns", line=offset + misfits[0] + 1, text=tidy(lines[misfits[0]].text)[:80])
    headings = ["", *(["Brutto", "Korekce"] if has_gross else []), *periods]
    result = [headings] if periods else []
    for line, way in zip(lines, choose_splits(splits, count), strict=True):
        unclear = [f"{tidy(line.amounts)} ?"] * count if line.is_row else []
        result.append([line.label, *(way or unclear)] if way or unclear else [line.text])
    return result


def _count_columns(rows: list[_Line], wide: bool, first_line: int) -> int:
    """With no heading: the fewest that nearly every row fills, unless one more fits as well."""

    def full(count: int) -> list[list[tuple[str, ...]]]:
        ways = ([way for way in ways_to_split(row.amounts, count, wide) if all(way)] for row in rows)
        return [found for found in ways if found]

    fitting = [n for n in range(1, 9) if all(ways_to_split(row.amounts, n, wide) for row in rows)]
    if fitting and (wide or len(rows) < 3 or not _are_alike(full(fitting[0] + 1), len(rows))):
        return fitting[0]
    raise Refusal("ambiguous_columns", line=first_line, text=tidy(rows[0].text)[:80] if rows else "")


def _are_alike(ways: list[list[tuple[str, ...]]], rows: int) -> bool:
    """Years of one company have amounts of much the same length."""
    return sum(any(len({len(amount) for amount in way}) == 1 for way in found) for found in ways) > 0.8 * rows


def _fields(line: _Line) -> list[tuple[str, int]]:
    """Amounts set apart by wide gaps, each with where it ends on the line."""
    start = len(line.text.rstrip()) - len(line.amounts.rstrip())
    return [(found[0], start + found.end()) for found in re.finditer(r"\S+(?: \S+)*", line.amounts)]


def _right_edges(rows: list[_Line], count: int) -> list[int]:
    """Where the columns end, in text that is laid out as on a typewriter."""
    full = [[edge for _, edge in fields] for row in rows if len(fields := _fields(row)) == count]
    usual = [Counter(edges).most_common(1)[0][0] for edges in zip(*full, strict=True)]
    aligned = sum(all(abs(a - b) <= 2 for a, b in zip(edges, usual, strict=True)) for edges in full)
    return usual if aligned > max(2, 0.8 * len(full)) else []


def _by_position(line: _Line, edges: list[int]) -> list[tuple[str, ...]]:
    fields = _fields(line)
    placed = {n: text for text, end in fields for n, edge in enumerate(edges) if abs(end - edge) <= 2}
    return [tuple(placed.get(n, "") for n in range(len(edges)))] if placed and len(placed) == len(fields) else []
