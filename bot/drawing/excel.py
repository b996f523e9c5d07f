"""A workbook as XLSX. A cell is a number, a text, or {"formula", "value"}; only the last is ever a formula."""

import io
import textwrap
from functools import cache
from typing import Any

import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from bot.drawing.looks import COLOURS, Spec

_STYLES: dict[str, dict[str, Any]] = {
    "text": {"text_wrap": True, "valign": "top"},
    "header": {"bold": True, "font_color": "white", "bg_color": f"#{COLOURS['info']}"},
    "section": {"bold": True},
    "note": {"italic": True, "font_color": f"#{COLOURS['muted']}"},
    "amount": {"num_format": "#,##0"},
    "percent": {"num_format": "0.0%"},
    "ratio": {"num_format": "#,##0.00"},
    "year": {"num_format": "0"},
    "input": {"num_format": "#,##0", "bottom": 1, "bottom_color": "#cbd5e0"},
}
_EDITABLE = {"font_color": "#0000ff", "bg_color": f"#{COLOURS['input_fill']}"}
_SERIES = ("info", "watch", "strength", "neutral")


def _look(described: Spec, line: Spec, column: int) -> dict[str, Any]:
    widths, cell = described["widths"], line["cells"][column]
    label_column = int(widths[0] < widths[1] / 4)
    look = {**_STYLES[line["style"]], "indent": line["indent"] * (column == label_column)}
    if line.get("total"):
        look["bold"] = True
    if column > label_column and widths[column] < 15 and (cell or line["style"] == "header"):
        look["align"] = "right"
    elif column > label_column and isinstance(cell, str):
        look |= {"align": "left", "indent": 1}
    return look | _EDITABLE if column in line.get("inputs", ()) else look


def _write(sheet: Worksheet, row: int, column: int, cell: Any, style: Any) -> None:
    if isinstance(cell, dict):
        sheet.write_formula(row, column, cell["formula"], style, cell["value"])
    elif isinstance(cell, int | float):
        sheet.write_number(row, column, cell, style)
    elif cell:
        sheet.write_string(row, column, cell, style)  # never a formula, whatever it starts with
    else:
        sheet.write_blank(row, column, None, style)


def _chart(workbook: xlsxwriter.Workbook, described: Spec) -> Any:
    """It draws rows of a sheet, so it follows their formulas."""
    chart = workbook.add_chart({"type": "column"})
    first, last = described["columns"]
    for (sheet, row), colour in zip(described["series"], _SERIES, strict=False):
        chart.add_series({
            "name": [sheet, row, 0],
            "categories": [sheet, 0, first, 0, last],
            "values": [sheet, row, first, row, last],
            "fill": {"color": f"#{COLOURS[colour]}"},
        })  # fmt: skip
    chart.set_title({"name": described["title"], "name_font": {"size": 12}})
    chart.set_legend({"position": "bottom"})
    chart.set_x_axis({"label_position": "low"})
    grid = {"visible": True, "line": {"color": f"#{COLOURS['rule']}"}}
    chart.set_y_axis({"num_format": _STYLES[described["style"]]["num_format"], "major_gridlines": grid})
    chart.set_size({"width": 560, "height": 320})
    return chart


def make(spec: Spec) -> bytes:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        style_of = cache(lambda *look: workbook.add_format(dict(look)))
        for described in spec["sheets"]:
            sheet = workbook.add_worksheet(described["name"])
            sheet.set_landscape()
            sheet.set_paper(9)  # A4
            sheet.fit_to_pages(1, 0)
            for column, width in enumerate(described["widths"]):
                sheet.set_column(column, column, width)
            if described["lines"] and described["lines"][0]["style"] == "header":
                sheet.freeze_panes(1, 1)
                sheet.repeat_rows(0)
            for row, line in enumerate(described["lines"]):
                if _STYLES[line["style"]].get("text_wrap"):  # not every spreadsheet program fits a row to its text
                    texts = zip(map(str, line["cells"]), described["widths"], strict=False)
                    sheet.set_row(row, 15 * max([1, *(len(textwrap.wrap(text, width)) for text, width in texts)]) + 3)
                for column, cell in enumerate(line["cells"]):
                    _write(sheet, row, column, cell, style_of(*_look(described, line, column).items()))
            for area, criteria, tone in described.get("highlights", ()):
                fill = style_of(("bg_color", f"#{COLOURS[f'{tone}_fill']}"))
                sheet.conditional_format(area, {"type": "formula", "criteria": criteria, "format": fill})
            for n, chart in enumerate(described.get("charts", ())):
                sheet.insert_chart(
                    n // 2 * 17, 0, _chart(workbook, chart), {"x_offset": n % 2 * 575 + 5, "y_offset": 5}
                )
    return output.getvalue()
