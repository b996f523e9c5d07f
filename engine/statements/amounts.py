"""Amounts as people print and type them."""

import re
from collections.abc import Iterable
from functools import lru_cache

from engine.grid import Cell
from engine.text import fold

_BLANK = re.compile(r"[-x.*_ ]*")
_CURRENCY = r"(?:kc|czk|eur|usd|gbp|[€$£])"
_NOISE = re.compile(rf"^'|{_CURRENCY}|[,.]-{{1,2}}(?= ?{_CURRENCY}?$)")
_DIGITS = re.compile(
    r"\d+(?:[.,]\d+)?(?:e[-+]?\d{1,2})?|[.,]\d+"
    r"|\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d{1,3}(?:\.\d{3})+(?:,\d+)?|\d{1,3}(?:,\d{3})+(?:\.\d+)?",
    re.ASCII,
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
LARGEST_AMOUNT = 1e15


def is_blank(cell: Cell) -> bool:
    return cell.number is None and (not cell.text or bool(_BLANK.fullmatch(fold(cell.text))))


def is_error(cell: Cell) -> bool:
    """A spreadsheet's error, or a formula in place of its value."""
    return cell.text.startswith(("#", "=", "Err:"))


@lru_cache(maxsize=8192)
def _split(text: str) -> tuple[int, str] | None:
    """The sign and the digits with their separators, if the text is an amount."""
    if len(text) > 40:
        return None
    body = _NOISE.sub("", fold(text)).strip().replace("'", " ").replace("’", " ")
    sign = 1
    if body.startswith("(") and body.endswith(")"):
        sign, body = -1, body[1:-1].strip().removeprefix("-")
    elif body.startswith("-") or body.endswith("-"):
        sign, body = -1, body[1:] if body.startswith("-") else body[:-1]
    body = body.strip().removeprefix("+")
    return (sign, body) if _DIGITS.fullmatch(body) else None


def is_amount(cell: Cell) -> bool:
    return cell.number is not None or _split(cell.text) is not None


def parse_amount(text: str, decimal_mark: str = ",") -> float | None:
    """The number in the text. The mark matters only for 1.234 and 1,234."""
    if (parts := _split(text)) is None:
        return None
    sign, body = parts
    either = _EITHER_WAY.fullmatch(body)
    mark = (decimal_mark if either[1] == decimal_mark else "") if either else _decimal_mark_in(body)
    digits = "".join("." if char == mark else char for char in body if char == mark or char not in " .,")
    return sign * float(digits) + 0.0


def amount_of(cell: Cell, decimal_mark: str = ",") -> float | None:
    value = cell.number if cell.number is not None else parse_amount(cell.text, decimal_mark)
    return value if value is not None and abs(value) < LARGEST_AMOUNT else None


def _decimal_mark_in(body: str) -> str:
    marks = [char for char in body if char in ".,"]
    return marks[-1] if marks and marks.count(marks[-1]) == 1 else ""


def find_decimal_mark(cells: Iterable[Cell]) -> tuple[str, Cell | None]:
    """The table's decimal mark ("" for none), and a cell that could be read both ways if nothing settles it."""
    marks: list[str] = []
    unsettled, grouping_shown, small_whole = None, False, False
    for cell in cells:
        if cell.number is not None or (parts := _split(cell.text)) is None:
            continue
        body = parts[1]
        if _EITHER_WAY.fullmatch(body):
            unsettled = unsettled or cell
        elif mark := _decimal_mark_in(body):
            marks.append(mark)
        else:
            grouping_shown |= "." in body or "," in body
            small_whole |= 0 < len(body.lstrip("0")) <= 3
    if marks:
        return max(sorted(set(marks)), key=marks.count), None
    # Whole numbers under a thousand beside only three-digit groups: the separator groups thousands.
    return "", None if grouping_shown or small_whole else unsettled
