"""Figures typed loosely in a message: "tržby 6,2 mil, zisk 540 tis, na účtu 350 tis"."""

import re
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from engine.grid import Cell, Place
from engine.problems import Note
from engine.resources import DATA, load_yaml
from engine.statements import heading, identity
from engine.statements.amounts import parse_amount
from engine.statements.dates import YEAR, find_span
from engine.statements.forms import CURRENT_FORMS, form
from engine.statements.labels import LIKELY, best_similarity, similar_rows
from engine.statements.model import UNITS, Entry, Reading
from engine.statements.sketch import sketch
from engine.text import fold, tidy

FEWEST_FIGURES, LONGEST = 3, 40  # lines
SURELY_CROWNS = 10_000  # beside amounts in "tis" and "mil", a bare number this large is in crowns
_SCALES = {r"mld|miliard\w*|bn": 1e6, r"mil\w*|mio|mega|m": 1e3, r"tis\w*|thousand|k|t": 1.0}
_CURRENCY = r"kc|czk|korun\w*|eur\w*|€|,-"
_AMOUNT = re.compile(
    rf"(?<![\w.,/])(?P<number>-?\d+(?:(?:,\d{{3}}){{2,}}|(?:[ .]\d{{3}}(?!\d))*)(?:[.,]\d+)?)(?![\d/]|[.,]\d)"
    rf"(?: ?(?P<scale>{'|'.join(_SCALES)})\b\.?)?(?: ?(?P<currency>{_CURRENCY}))?(?! ?%|\w)"
)
_PERIOD = re.compile(rf"\d\d?\. ?\d\d?\. ?(?:{YEAR})?|\b{YEAR}\b(?![.,]\d| ?(?:{'|'.join(_SCALES)}|{_CURRENCY})\b)")
_LAST_YEAR = re.compile("loni|vloni|minuly rok|rok predtim|last year")
_BETWEEN_ITEMS = re.compile(r"[;\n]|,(?![\d-])|(?<!\d),|(?<!tis)(?<!mil)(?<!mld)(?<=[a-z]{3})\. ")
_ANOTHER_YEAR = re.compile(
    rf"\b(splat\w+|do roku|od roku|z roku|zalozen\w*|due|until|since)( v| do| in| roku| roce)* {YEAR}\b"
)
_LIST_NUMBER = re.compile(r"^\d\d?[.)] (?!pololeti|ctvrtleti|kvartal|led)(?=[a-z])")
_HEADCOUNT = re.compile(r"\b\d+ (lid[ie]|zamestnanc\w+|people|employees)\b")
_MILLIONS_AND_THOUSANDS = re.compile(r"(?<![\d.,])(\d+) ?mil\w*\.? (\d{1,3}) ?(?=tis)")
_DASH = re.compile(r"(?<=[a-z:]) ?- (?=\d)")


class Item(NamedTuple):
    key: str | None
    label: str
    number: float
    scale: float | None  # to thousands, where the amount says so itself
    line: int
    year: int | None
    currency: str | None = None


@cache
def _vocabulary() -> dict[str, Any]:
    return load_yaml(DATA / "typed.yaml")


def _key(label: str) -> str | None:
    words = _vocabulary()
    if re.search(words["unsure"], label) or re.search(words["other"], label) or len(label.split()) > 8:
        return None
    bare = " ".join(re.sub(words["fillers"], " ", label).split())
    rows = [key for key, (close, _) in similar_rows(label).items() if close > 97 and len(label.split()) > 1]
    rows = [key for key in rows if any(key in form(name).rows for name in CURRENT_FORMS[:3])]
    if len(rows) == 1:
        return rows[0]
    return next((key for key, pattern in words["words"].items() if re.search(pattern, bare)), None)


def _scale(found: re.Match[str]) -> float | None:
    scales = (scale for pattern, scale in _SCALES.items() if re.fullmatch(pattern, found["scale"] or ""))
    return next(scales, UNITS["ones"] if found["currency"] else None)


def _number(found: re.Match[str]) -> float | None:
    """Before "mil", 1.250 has a decimal point; elsewhere it groups thousands."""
    is_large = (_scale(found) or 0) > 1
    return parse_amount(found["number"], "." if is_large and "." in found["number"] else "," if is_large else "")


def typed_amount(text: str) -> tuple[float, float | None] | None:
    """A message that is only an amount: its number, and its scale to thousands if it names one."""
    found = _AMOUNT.fullmatch(re.sub(_vocabulary()["fillers"], "", fold(text)).strip(" ."))
    return (number, _scale(found)) if found and (number := _number(found)) is not None else None


def _labelled_amounts(piece: str) -> list[tuple[str, re.Match[str]]]:
    undated = _PERIOD.sub(" ", piece)
    piece = undated if _AMOUNT.search(undated) or not _key(undated.strip(" :=")) else piece
    amounts = list(_AMOUNT.finditer(piece))
    edges = [0, *(edge for found in amounts for edge in found.span()), len(piece)]
    between = [piece[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    labels = [" ".join(re.findall("[a-z]+", label.strip(" :").rpartition(":")[2])) for label in between]
    labels = [" ".join(labels).strip()] if len(amounts) == 1 else labels if labels[0] else labels[1:]
    return list(zip(labels, amounts, strict=False))


def _plain_lines(text: str) -> list[str]:
    """Without the numbers that are no amounts, and with each amount in one piece."""
    lines = [fold(line[:600]) for line in text.splitlines()[:LONGEST]]
    lines = [_HEADCOUNT.sub(" ", _ANOTHER_YEAR.sub(" ", _LIST_NUMBER.sub("", line))) for line in lines]
    lines = [_MILLIONS_AND_THOUSANDS.sub(lambda found: f"{found[1]}{found[2]:0>3} ", line) for line in lines]
    dashed = [piece for line in lines for piece in _BETWEEN_ITEMS.split(line) if _DASH.search(piece)]
    # A dash is a minus where only the figures that can be negative have one.
    is_minus = all(re.search(_vocabulary()["signed"], piece) for piece in dashed)
    return [_DASH.sub(" -", line) for line in lines] if is_minus else lines


def _currency(found: re.Match[str]) -> str | None:
    return None if not found["currency"] else "EUR" if found["currency"].startswith(("eur", "€")) else "CZK"


def typed_items(text: str) -> list[Item]:
    """A year holds for the amounts after it, and several years for the amounts of each line in turn."""
    items: list[Item] = []
    years: list[int] = []
    for line_number, line in enumerate(_plain_lines(text), 1):
        for piece in _BETWEEN_ITEMS.split(line):
            amounts = _labelled_amounts(piece)
            named = [int(year) for found in _PERIOD.findall(piece) for year in re.findall(YEAR, found)]
            years = [year for year in named if not any(found["number"] == str(year) for _, found in amounts)] or years
            for column, (label, found) in enumerate(amounts):
                year = years[column if column < len(years) and not label else 0] if years else None
                if column and years and items and (_LAST_YEAR.fullmatch(label) or not label and column < len(years)):
                    label, year = items[-1].label, year - 1 if label and year else year
                if (number := _number(found)) is not None:
                    number = -abs(number) if re.search(_vocabulary()["negative"], label) else number
                    items.append(Item(_key(label), label, number, _scale(found), line_number, year, _currency(found)))
    return items


def _is_a_table(text: str, items: list[Item]) -> bool:
    """It has columns or the labels of a form, and is better read as one."""
    known, lines = [item for item in items if item.key], text.splitlines()
    if len(lines) > LONGEST or sum(not item.label for item in items) > 2 or re.search(r"[\t|;] ?-?\d", text):
        return True
    if sum(item.scale is not None for item in known) > 1 or len({item.line for item in known}) < len(known) / 2:
        return False
    has_headings = any(heading.title_kind(line) or len(re.findall(rf"\b{YEAR}\b", line)) > 1 for line in lines)
    return has_headings or sum(best_similarity(item.label) < LIKELY for item in known) * 4 < len(known)


def read_typed(text: str) -> Reading | None:
    items = [item for item in typed_items(text) if item.key or item.scale or not item.label]
    if sum(bool(item.key) for item in items) < FEWEST_FIGURES or _is_a_table(text, items):
        return None
    unit = heading.unit_in([[Cell(tidy(line))] for line in text.splitlines()])
    if any(item.scale for item in items if item.key):
        items, unit = [item._replace(scale=item.scale or _bare_scale(item, unit)) for item in items], "thousands"
    else:
        items = [item._replace(scale=1.0) for item in items]
    years = sorted({item.year for item in items if item.year}, reverse=True)
    currency = _main_currency(text, items)
    items = [item if item.currency in (None, currency) else item._replace(key=None) for item in items]
    reading = Reading([], *identity.in_message(text), currency)
    for back in [years[0] - year for year in years] or [0]:
        own = [item for item in items if back == (years[0] - item.year if item.year else 0)]
        reading = sketch(reading, _entries(own, reading.notes), unit, back)
    span = find_span(_AMOUNT.sub(lambda found: " " if _scale(found) else found[0], " ".join(_plain_lines(text))))
    end = span.end if span and not span.straddles else date(years[0], 12, 31) if years and not span else None
    return reading.completed(end=end, months=span.months if span else None) if reading.statements else None


def _main_currency(text: str, items: list[Item]) -> str:
    """Euros said of the whole message, or of its first amount. One account in euros does not make the rest so."""
    said_of_all = re.search(
        r"\beur(ech)?\b|€", _AMOUNT.sub(lambda found: " " if found["currency"] else found[0], fold(text))
    )
    return items[0].currency or ("EUR" if said_of_all else "CZK")


def _bare_scale(item: Item, unit: str | None) -> float | None:
    return UNITS[unit] if unit else UNITS["ones"] if abs(item.number) >= SURELY_CROWNS or not item.number else None


def _entries(items: list[Item], notes: list[Note]) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    totals = {item.key: item for item in items if item.key and re.search(_vocabulary()["total"], item.label)}
    for item in items:
        is_additive = item.key in _vocabulary()["additive"]
        if not item.key or (totals.get(item.key, item) is not item if is_additive else item.key in entries):
            notes.append(Note("unrecognised_row", {"label": item.label, "amount": item.number}))
        elif item.scale is None:
            notes.append(Note("amount_without_unit", {"row": item.key, "amount": item.number}))
        else:
            entry = entries.setdefault(item.key, Entry(0.0, Place(cell=f"A{item.line}")))
            entry.value = round((entry.value or 0) + item.number * item.scale, 5)
    return entries
