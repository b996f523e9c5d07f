"""CSV with any separator, Markdown, and text pasted from a spreadsheet or a PDF."""

import csv
import io
import re

from engine.grid import Cell, Grid, Place, cell_address
from engine.readers.limits import enforce
from engine.readers.spaced import split_on_spaces
from engine.statements.amounts import is_amount
from engine.text import tidy, without_tex

_SEPARATORS = ";\t|,"
_MARKDOWN = re.compile(r"^[ |:]*-{3}[ |:-]*\||\*\*[\w(-][^*\n]*\*\*|^#{1,6} \S", re.MULTILINE)
_EMPHASIS = re.compile(r"(\*{1,3}|__?|`)(?=[\w(−-])([^*_`|\n]*[^\s*_`|])\1(?![\w*])")


def read_delimited(text: str) -> list[Grid]:
    text = re.sub(r"\A\"?sep=.\"?\s*\n", "\n", text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", ""))
    enforce("rows", text.count("\n"))
    enforce("cells", sum(map(text.count, _SEPARATORS)))
    rows = _markdown_rows(text) if _MARKDOWN.search(text) else None
    if rows is None:
        text = _plain(text) if _MARKDOWN.search(text) else text
        options = [_split(text, separator) for separator in _SEPARATORS if separator in text]
        rows = max(options, key=_tabular_rows, default=[])
        spaced_rows = len(
            re.findall(r"[^\W\d][).:]?[ \u00a0]+[-−–(]?\d[\d .,()−–\u00a0-]*$", text[:100_000], re.MULTILINE)
        )
        if _tabular_rows(rows) < max(2, spaced_rows / 2):
            rows = split_on_spaces(text.split("\n"))
    return [Grid([[Cell(_unwrapped(field), Place(cell=cell_address(r, c))) for c, field in enumerate(row)]
                  for r, row in enumerate(rows)])]  # fmt: skip


def _plain(markdown: str) -> str:
    text = re.sub(r"(?m)^ *(#{1,6}|>|```\w*) *|</?(b|i|u|em|strong)>|<sup>.*?</sup>", "", without_tex(markdown))
    return re.sub(r"<br ?/?>|&nbsp;", " ", _EMPHASIS.sub(r"\2", text)).replace("\\*", "*").replace("\\-", "-")


def _markdown_rows(text: str) -> list[list[str]] | None:
    """Only a line with bars is a table's row, whatever commas and semicolons the prose has."""
    lines = _plain(text).split("\n")
    if sum("|" in line for line in lines) < 3:
        return None
    is_framed = sum(line.lstrip().startswith("|") for line in lines) * 2 > sum("|" in line for line in lines)
    rows = [line.strip().removeprefix("|" * is_framed).removesuffix("|" * is_framed).split("|") for line in lines]
    return [[] if re.fullmatch(r"[ :-]*--[ :-]*", "".join(row)) else row for row in rows]


def _unwrapped(field: str) -> str:
    """Exports write ="007" to keep Excel from dropping the zeros."""
    field = tidy(field)
    return field[2:-1] if field.startswith('="') and field.endswith('"') else field


def _split(text: str, separator: str) -> list[list[str]]:
    # A program with another separator, having saved the file again, leaves its own at the end of each line.
    strays = re.escape(_SEPARATORS.replace(separator, ""))
    text = re.sub(rf"(?m)(?<![{strays}])[{strays}]+ *$", "", text)
    try:
        return list(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:  # a stray quotation mark
        return [[field.strip('" ') for field in line.split(separator)] for line in text.split("\n")]


def _tabular_rows(rows: list[list[str]]) -> int:
    """How many rows have an amount in a field of its own, and none left inside another."""
    return sum(
        any(is_amount(Cell(_unwrapped(field))) for field in row[1:])
        and not any(
            re.search(r"[;\t|] ?[-(]?\d|[^\W\d][).:]*[ \u00a0]+[-−–(]?\d[\d .\u00a0]*$", field[:300]) and len(field) > 5
            for field in row[:1]
        )
        for row in rows[:1000]
    )
