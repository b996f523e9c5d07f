"""What every reader yields: cells in rows, each knowing where it came from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

Box = tuple[float, float, float, float]


class Place(NamedTuple):
    """A sheet and cell, or a page and a box on it (left, top, right, bottom)."""

    sheet: str = ""
    cell: str = ""
    page: int = 0
    box: Box | None = None


class Cell(NamedTuple):
    text: str
    place: Place = Place()
    number: float | None = None  # set where the file itself stores a number
    confidence: float | None = None  # set where OCR read the text


EMPTY = Cell("")


@dataclass
class Grid:
    """A sheet, a table or a part of a page."""

    rows: list[list[Cell]] = field(default_factory=list)
    name: str = ""
    page: int = 0
    phrases: list[Cell] = field(default_factory=list)  # a page's text as it stood, before it was put into rows
    second_look: Callable[[Box], dict[int, float]] | None = None  # OCR's chance of each run of digits in a box


def cell_address(row: int, column: int) -> str:
    """The spreadsheet name of a zero-based position: (0, 27) is AB1."""
    letters = ""
    column += 1
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(65 + rest) + letters
    return f"{letters}{row + 1}"


def cell_position(address: str) -> tuple[int, int]:
    """The reverse of `cell_address`."""
    letters = [char for char in address if char.isalpha()]
    column = sum((ord(char) - 64) * 26**n for n, char in enumerate(reversed(letters)))
    return int("".join(filter(str.isdigit, address))) - 1, column - 1


def stored_place(fields: Sequence[Any]) -> Place:
    """JSON gives a place, and its box, back as lists."""
    sheet, cell, page, box = fields
    return Place(sheet, cell, page, box and tuple(box))
