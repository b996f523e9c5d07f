"""Words with boxes, from a PDF's text or from OCR, to lines of text and the rows that they make."""

import re
from dataclasses import dataclass
from statistics import median

from engine.grid import EMPTY, Cell
from engine.statements.amounts import is_amount
from engine.statements.heading import title_kind
from engine.statements.labels import LIKELY, best_similarity, resembles_designation, split_designation
from engine.statements.tables import is_heading_row

_UNFINISHED = re.compile(r"(,| ([-–]|a|nebo|ve?|na|ze?|ke?|za|do|pro|of|and|to|for|in|from))$", re.IGNORECASE)


@dataclass
class Phrase:
    """Words that stand together on a line. The y axis points down."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    confidence: float | None = None

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def is_amount(self) -> bool:
        return is_amount(Cell(self.text))

    @property
    def is_words(self) -> bool:
        return bool(re.search(r"[^\W\d]{3}", self.text)) and not resembles_designation(self.text)

    def joined(self, other: "Phrase") -> "Phrase":
        confidence = None if self.confidence is None else min(self.confidence, other.confidence or 0)
        return Phrase(f"{self.text} {other.text}", min(self.left, other.left), min(self.top, other.top),
                      max(self.right, other.right), max(self.bottom, other.bottom), confidence)  # fmt: skip


TextLine = list[Phrase]


def text_lines(phrases: list[Phrase]) -> list[TextLine]:
    lines: list[TextLine] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.middle):
        line = lines[-1] if lines else []
        level = sum(other.middle for other in line) / len(line) if line else 0
        stacked = any(min(o.right, phrase.right) - max(o.left, phrase.left) > phrase.height for o in line)
        if line and not stacked and phrase.middle - level < 0.5 * max(phrase.height, median(o.height for o in line)):
            line.append(phrase)
        else:
            lines.append([phrase])
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def text_rows(lines: list[TextLine]) -> list[TextLine]:
    """The lines, with each label in one piece."""
    return _unwrap([_whole_labels(line) for line in lines])


def _whole_labels(line: TextLine) -> TextLine:
    """A dash that OCR did not see leaves a label in two pieces."""
    joined = line[:1]
    for phrase in line[1:]:
        last = joined[-1]
        near = last.is_words and phrase.is_words and phrase.left - last.right < 2.5 * last.height
        if near and _similarity(f"{last.text} {phrase.text}") >= max(_similarity(last.text) - 8, LIKELY + 5):
            joined[-1] = last.joined(phrase)
        else:
            joined.append(phrase)
    return joined


def label_of(line: TextLine) -> Phrase | None:
    return next((phrase for phrase in line if phrase.is_words), None)


def amounts_of(line: TextLine) -> list[Phrase]:
    label = label_of(line)
    return [phrase for phrase in line if phrase.is_amount and (label is None or phrase.left > label.left)]


def _similarity(text: str) -> float:
    return best_similarity(split_designation(text)[1])


def is_heading_line(line: TextLine) -> bool:
    cells = [Cell(phrase.text) for phrase in line]
    is_title = not amounts_of(line) and any(title_kind(phrase.text) for phrase in line)
    return is_title or is_heading_row(cells if len(cells) > 1 else [EMPTY, *cells], inside_table=True)


def _unwrap(lines: list[TextLine]) -> list[TextLine]:
    """Joins the lines of a wrapped label. Its amounts may stand at its top, middle or bottom."""
    rows: list[TextLine] = []
    for line, following in zip(lines, [*lines[1:], []], strict=False):
        if rows and _belongs_to(rows[-1], line, following):
            above, below = label_of(rows[-1]), label_of(line)
            rest = [phrase for phrase in (*rows[-1], *line) if phrase is not above and phrase is not below]
            labels = [above.joined(below)] if above and below else [label for label in (above, below) if label]
            rows[-1] = sorted(rest + labels, key=lambda phrase: phrase.left)
        else:
            rows.append(line)
    return rows


def _gap(upper: TextLine, lower: TextLine) -> float:
    return min(phrase.top for phrase in lower) - max(phrase.bottom for phrase in upper)


def _belongs_to(row: TextLine, line: TextLine, following: TextLine) -> bool:
    above, below = label_of(row), label_of(line)
    height = median(phrase.height for phrase in (*row, *line))
    if (
        _gap(row, line) > (1.4 if below and below.text[0].islower() else 0.9) * height
        or is_heading_line(line)
        and not below
        or is_heading_line(row)
    ):
        return False
    if any(a.left < b.right and b.left < a.right for a in amounts_of(row) for b in amounts_of(line)):
        return False
    if below is None:
        return not following or _gap(row, line) <= _gap(line, following) + 0.2 * height or bool(amounts_of(following))
    if above is None:
        return _gap(row, line) < 0.3 * height
    if abs(above.left - below.left) > 6 * height or line[0] is not below and row[0] is not above:
        return False
    if below.text[0].islower() or below.text[0] == "(" or _UNFINISHED.search(above.text):
        return True
    whole = _similarity(f"{above.text} {below.text}")
    return whole >= LIKELY and whole > _similarity(above.text) and whole >= _similarity(below.text)


def is_statement_row(line: TextLine) -> bool:
    label = label_of(line)
    return bool(label and amounts_of(line) and _similarity(label.text) >= LIKELY)
