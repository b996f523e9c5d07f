"""Company numbers (IČO) as people write them, alone or as a column of a table."""

import re

from engine.grid import Cell, Grid
from engine.statements.identity import is_valid_ico
from engine.text import fold

_CAPTION = re.compile(r"(?:ico?|identifikacni cislo|company (?:id|no|number)|reg\.? no)\b.{0,25}")
HEADING_ROWS = 10


def as_ico(text: str) -> str | None:
    """With its leading zeros, which spreadsheets drop. The check digit is not asked for: some live numbers fail it."""
    found = re.fullmatch(r"(?:ico?:?|cz)?([0-9]{3,8})(?:[.,]0+)?", fold(text).replace(" ", "").lstrip("'"))
    return found[1].zfill(8) if found and int(found[1]) else None


def is_surely_ico(text: str) -> bool:
    return bool((ico := as_ico(text)) and is_valid_ico(ico) and len(re.sub(r"\D", "", text)) > 5)


def _text(cell: Cell) -> str:
    return f"{cell.number:.0f}" if cell.number is not None and float(cell.number).is_integer() else cell.text.strip()


def listed_icos(grids: list[Grid]) -> list[str]:
    """The entries, as written, of each column that is headed IČO or is nearly all valid ones."""
    found = []
    for grid in grids:
        width = max(map(len, grid.rows), default=0)
        columns = [[text for row in grid.rows if n < len(row) and (text := _text(row[n]))] for n in range(width)]
        headed = [entries for column in columns if (entries := _under_caption(column))]
        for column in headed or columns:
            sure = sum(map(is_surely_ico, column))
            if headed or sure > 1 and sure >= 0.8 * (len(column) - 1):
                found += column if headed else [text for text in column if as_ico(text)]
    return found


def _under_caption(column: list[str]) -> list[str]:
    at = next((n for n, text in enumerate(column[:HEADING_ROWS]) if _CAPTION.fullmatch(fold(text))), None)
    entries = [] if at is None or as_ico(column[at]) else column[at + 1 :]
    return entries if 2 * sum(map(is_surely_ico, entries)) >= len(entries) else []
