"""Sheets and their lines, as plain data for bot.drawing.excel. The outbox stores them: add fields, never rename."""

from collections.abc import Iterable
from typing import Any

Line = dict[str, Any]  # its cells, and how they look
Sheet = dict[str, Any]
LABEL_WIDTH, NUMBER_WIDTH = 64, 13


def line(*cells: object, style: str = "text", indent: int = 0, total: bool = False, inputs: Iterable[int] = ()) -> Line:
    """`inputs`: the columns that the reader may change."""
    return {"cells": list(cells), "style": style, "indent": indent, "total": total, "inputs": list(inputs)}


def sheet(name: str, lines: list[Line], widths: list[int], **more: Any) -> Sheet:
    return {"name": name, "lines": lines, "widths": widths, **more}


def by_period(name: str, lines: list[Line], periods: int, *more_widths: int, **more: Any) -> Sheet:
    return sheet(name, lines, [LABEL_WIDTH, *[NUMBER_WIDTH] * periods, *more_widths], **more)


def style_of(unit: str) -> str:
    return unit if unit in ("amount", "percent", "year") else "ratio"


def column_chart(title: str, style: str, places: list[tuple[str, int]], first: int, last: int) -> dict[str, Any]:
    """Of these lines, between two columns. A line chart would fall to zero at an unknown value."""
    return {"title": title, "style": style, "series": places, "columns": [first, last]}
