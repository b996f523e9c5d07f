"""The lines of a printed page, with narrow columns taken apart and OCR's amounts spelt out."""

import re
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from engine.grid import Cell, Grid, Place
from engine.readers.phrases import Phrase, TextLine, text_lines

_CENTS = re.compile(r"(?<![\d,.])[-−–]?(?:\d{1,3}(?:[ .]\d{3})+|\d+)[,.]\d\d(?![\d,.])-?")
_NUMBER_FIRST = re.compile(r"\W{0,3}(\d{3}[./ -]?\d{3}(?!\d)|\d{3}(?= )|\d\d?[xX]+)[ :]*[^\W\d]{2}.*")
_LOOK_ALIKES = str.maketrans("OoQIl|–—−", "000111---")
_NEARLY_AMOUNT = re.compile(r"[-(]? ?[\d .,:;'?]*\d[\d .,:;'?]*[-)]?")


@dataclass
class Page:
    number: int
    lines: list[TextLine]
    height: float  # of its text
    scale: float = 1.0
    shift: float = 0.0

    def x(self, position: float) -> float:
        """On the page that the others are laid over."""
        return position * self.scale + self.shift

    def cell(self, phrase: Phrase, text: str | None = None) -> Cell:
        box = (round(phrase.left, 1), round(phrase.top, 1), round(phrase.right, 1), round(phrase.bottom, 1))
        return Cell(phrase.text if text is None else text, Place(page=self.number, box=box), None, phrase.confidence)


def page_of(grid: Grid) -> Page:
    phrases = [
        Phrase(cell.text, *cell.place.box, cell.confidence)
        for cell in grid.phrases
        if cell.place.box and re.search(r"[\w<>]", cell.text)
    ]
    lines = [_apart(line) for line in text_lines(phrases)]
    return Page(grid.page, lines, median([phrase.height for phrase in phrases] or [1.0]))


def cut(phrase: Phrase, places: set[int]) -> list[Phrase]:
    pitch = (phrase.right - phrase.left) / len(phrase.text)
    return [
        Phrase(text, phrase.left + a * pitch, phrase.top, phrase.left + b * pitch, phrase.bottom, phrase.confidence)
        for a, b in pairwise(sorted({0, *places, len(phrase.text)}))
        if (text := phrase.text[a:b].strip())
    ]


def _apart(line: TextLine) -> TextLine:
    """Narrow columns run together: a number into its name, a name into an amount, an amount into the next."""
    pieces: TextLine = []
    while len(line) > 3 and line[0].confidence is not None and len(line[0].text) == 1 and line[1].text[:3].isdigit():
        line = line[1:]  # a speck in the margin
    for phrase in line:
        text = phrase.text
        numbered = _NUMBER_FIRST.fullmatch(text) if phrase is line[0] else None
        places = {numbered.end(1)} if numbered else set()
        for found in _CENTS.finditer(text):
            is_last, is_followed = found.end() >= len(text) - 1, re.match(r" [-\d]", text[found.end() :])
            if (is_last or is_followed) and re.search(r"[^\W\d]{2}", text[: found.start()]):
                places.add(found.start())
            places |= {found.end()} if is_followed else set()
        pieces += cut(phrase, places)
    return pieces


def as_number(phrase: Phrase) -> str:
    """With the letters that OCR takes digits for, and without its specks."""
    if phrase.confidence is None or 2 * sum(map(str.isdigit, phrase.text)) < len(phrase.text.replace(" ", "")) - 1:
        return phrase.text
    return re.sub(r"^[^\w(-]+|[^\w),.-]+$|_", "", phrase.text.translate(_LOOK_ALIKES))


def is_number(phrase: Phrase) -> bool:
    return bool(_NEARLY_AMOUNT.fullmatch(as_number(phrase).replace("−", "-").removesuffix(" Kč")))


def shows_cents(phrase: Phrase) -> bool:
    return bool(re.search(r"[,.] ?\d\d?\D{0,3}$", phrase.text))


def as_amount(phrase: Phrase, has_cents: bool) -> str:
    """Where every amount has two decimals, OCR's separators need not be believed."""
    text = as_number(phrase)
    if phrase.confidence is None or not _NEARLY_AMOUNT.fullmatch(text):
        return text.rstrip(",.")
    sign, digits = "-" * ("-" in text or "(" in text), re.sub(r"\D", "", text)
    printed = re.search(r"[,.] ?(\d{1,2})[-).,]?$|,$", text)
    is_specked = re.search(r"[,.]\d[,.]\d$", text)
    decimals = len(printed[1] or "") if printed and not is_specked else 2 * has_cents
    return f"{sign}{digits[:-decimals] or 0},{digits[-decimals:]}" if decimals else sign + digits
