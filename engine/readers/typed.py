"""Figures typed loosely in a message: "tržby 6,2 mil, zisk 540 tis, na účtu 350 tis"."""

import re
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

FEWEST_FIGURES = 3
SURELY_CROWNS = 10_000  # beside amounts in "tis" and "mil", a bare number this large is in crowns
_SCALES = {r"mld|miliard\w*|bn": 1e6, r"mil\w*|mio|mega|m": 1e3, r"tis\w*|thousand|k|t": 1.0}
_CURRENCY = r"kc|czk|korun\w*|eur\w*|€|,-"
_AMOUNT = re.compile(
    rf"(?<![\w.,/])(?P<number>-?\d+(?:[ .]\d{{3}}(?!\d))*(?:[.,]\d+)?)(?![\d/]|[.,]\d)"
    rf"(?: ?(?P<scale>{'|'.join(_SCALES)})\b\.?)?(?: ?(?P<currency>{_CURRENCY}))?(?! ?%|\w)"
)
_PERIOD = re.compile(rf"\d\d?\. ?\d\d?\. ?(?:{YEAR})?|\b{YEAR}\b(?![.,]\d| ?(?:{'|'.join(_SCALES)}|{_CURRENCY})\b)")
_BETWEEN_ITEMS = re.compile(r"[;\n]|,(?![\d-])|(?<!\d),|(?<!tis)(?<!mil)(?<!mld)(?<=[a-z]{3})\. ")


class Item(NamedTuple):
    key: str | None
    label: str
    number: float
    scale: float | None  # to thousands, where the amount says so itself
    line: int


@cache
def _vocabulary() -> dict[str, Any]:
    return load_yaml(DATA / "typed.yaml")


def _key(label: str) -> str | None:
    words = _vocabulary()
    if re.search(words["unsure"], label) or len(label.split()) > 8:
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


def typed_items(text: str) -> list[Item]:
    items = []
    for line_number, line in enumerate(text.splitlines()[:60], 1):
        for piece in _BETWEEN_ITEMS.split(fold(line[:600])):
            undated = _PERIOD.sub(" ", piece)
            piece = undated if _AMOUNT.search(undated) or not _key(undated.strip(" :=")) else piece
            amounts = list(_AMOUNT.finditer(piece))
            edges = [0, *(edge for found in amounts for edge in found.span()), len(piece)]
            labels = [piece[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
            labels = [" ".join(re.findall("[a-z]+", label.strip(" :").rpartition(":")[2])) for label in labels]
            if len(amounts) == 1:
                labels = [" ".join(labels).strip()]
            for found, label in zip(amounts, labels if labels[0] else labels[1:], strict=False):
                if (number := _number(found)) is not None:
                    number = -abs(number) if re.search(_vocabulary()["negative"], label) else number
                    items.append(Item(_key(label), label, number, _scale(found), line_number))
    return items


def read_typed(text: str) -> Reading | None:
    """None for a table, which has columns or the labels of a form, and is better read as one."""
    items = [item for item in typed_items(text) if item.key or item.scale or not item.label]
    known = [item for item in items if item.key]
    is_loose = sum(item.scale is not None for item in known) > 1 or len({item.line for item in known}) < len(known) / 2
    is_colloquial = sum(best_similarity(item.label) < LIKELY for item in known) * 4 >= len(known)
    is_table = (
        len(text.splitlines()) > 40 or sum(not item.label for item in items) > 2 or re.search(r"[\t|;] ?-?\d", text)
    )
    if len(known) < FEWEST_FIGURES or is_table or not (is_loose or is_colloquial):
        return None
    rows = [[Cell(tidy(line))] for line in text.splitlines()]
    unit = heading.unit_in(rows)
    has_scales = any(item.scale for item in known)
    notes = [Note("unrecognised_row", {"label": item.label, "amount": item.number}) for item in items if not item.key]
    entries: dict[str, Entry] = {}
    for item in known:
        assert item.key
        place = Place(cell=f"A{item.line}")
        is_crowns = abs(item.number) >= SURELY_CROWNS or not item.number
        scale = item.scale or (1.0 if not has_scales else UNITS[unit] if unit else UNITS["ones"] if is_crowns else None)
        if scale is None:
            notes.append(Note("amount_without_unit", {"row": item.key, "amount": item.number}))
        elif item.key in entries and any(other.label == item.label and other is not item for other in known):
            return None  # the same figure again is another year's
        else:
            entry = entries.setdefault(item.key, Entry(0.0, place))
            entry.value = round((entry.value or 0) + item.number * scale, 5)
    span = find_span(_AMOUNT.sub(lambda found: " " if _scale(found) else found[0], fold(text)))
    reading = Reading([], *identity.in_message(text), "EUR" if re.search(r"\beur\b|€", fold(text)) else "CZK", notes)
    reading = sketch(reading, entries, "thousands" if has_scales else unit)
    reading = reading.completed(end=span and span.end, months=span and span.months)
    return reading if reading.statements else None
