"""XLSX, XLSB, XLS and ODS, as they look on the screen."""

import io
import zipfile
import zlib
from dataclasses import dataclass, replace
from datetime import date

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from engine.grid import EMPTY, Cell, Grid, Place, cell_address
from engine.problems import Note, Refusal
from engine.readers.formulas import Address, Calculator
from engine.readers.limits import enforce
from engine.readers.sheet_details import Details, scale_of, sheet_details, text_of
from engine.statements.amounts import LARGEST_AMOUNT, is_error
from engine.statements.heading import find_unit, unit_in
from engine.statements.model import Reading
from engine.statements.recognise import recognise
from engine.statements.sums import proof
from engine.text import tidy


@dataclass
class Sheet:
    grid: Grid
    details: Details
    is_hidden: bool

    @property
    def visible(self) -> Grid:
        rows, columns = self.details.hidden_rows, self.details.hidden_columns
        shown = [[EMPTY if c in columns else cell for c, cell in enumerate(row)] if columns else row
                 for r, row in enumerate(self.grid.rows) if r not in rows]  # fmt: skip
        return replace(self.grid, rows=shown)


def read_sheets(data: bytes) -> list[Sheet]:
    sheets, cells = {}, 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = workbook.get_sheet_by_name(about.name)
            cells += (sheet.total_height + 1) * (sheet.total_width + 1)
            enforce("cells", cells)
            name = tidy(about.name)
            rows = [[_cell(value, name, r, c) for c, value in enumerate(row)]
                    for r, row in enumerate(sheet.to_python(skip_empty_area=False))]  # fmt: skip
            sheets[about.name] = Sheet(Grid(rows, name), Details(), about.visible != SheetVisibleEnum.Visible)
        for name, details in sheet_details(data).items():
            if name in sheets:
                sheets[name].details = details
    except PasswordError:
        raise Refusal("locked") from None
    except (CalamineError, zipfile.BadZipFile, zlib.error, KeyError, ValueError):
        raise Refusal("corrupt") from None
    _fill_in_formulas(sheets)
    for each in sheets.values():
        _apply_formats(each)
    return list(sheets.values())


def _cell(value: object, sheet: str, row: int, column: int) -> Cell:
    if value == "":
        return EMPTY
    place = Place(sheet, cell_address(row, column))
    if isinstance(value, date):
        return Cell(f"{value.day}.{value.month}.{value.year}", place)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(f"{value:.15g}", place, number=round(float(value), 6))
    return Cell(tidy(str(value)), place)


def _put(grid: Grid, row: int, column: int, value: object) -> None:
    enforce("cells", (row + 1) * (column + 1))
    grid.rows += [[] for _ in range(row + 1 - len(grid.rows))]
    grid.rows[row] += [EMPTY] * (column + 1 - len(grid.rows[row]))
    grid.rows[row][column] = _cell(value, grid.name, row, column)


def _fill_in_formulas(sheets: dict[str, Sheet]) -> None:
    """An error, or a formula that cannot be worked out, stays as text. A blank would pass for zero."""

    def saved(address: Address) -> float | None:
        rows, (_, r, c) = sheets[address[0]].grid.rows, address
        cell = rows[r][c] if r < len(rows) and c < len(rows[r]) else EMPTY
        return None if is_error(cell) else cell.number or 0.0

    for sheet in sheets.values():
        for position, error in sheet.details.errors.items():
            _put(sheet.grid, *position, error)
    formulas = {(name, *at): text for name, sheet in sheets.items() for at, text in sheet.details.formulas.items()}
    calculator = Calculator(formulas, saved)
    for (name, r, c), value in [(address, calculator.value(address)) for address in formulas]:
        _put(
            sheets[name].grid,
            r,
            c,
            value if value is not None and abs(value) < LARGEST_AMOUNT else f"={formulas[name, r, c]}",
        )


def _apply_formats(sheet: Sheet) -> None:
    """A heading speaks of the numbers as they are shown, unless it says that they are crowns."""
    grid, formats = sheet.grid, sheet.details.formats
    if not formats:
        return
    captions = [[cell for cell in row if cell.number is None] for row in grid.rows]
    if unit_in(captions) == "ones":
        return
    for (r, c), code in formats.items():
        if r < len(grid.rows) and c < len(grid.rows[r]) and (number := grid.rows[r][c].number):
            _put(grid, r, c, number / scale_of(code))
    if unit := next(filter(find_unit, (f"v {text_of(code)}" for code in dict.fromkeys(formats.values()))), None):
        grid.name = f"{grid.name} ({unit})"


def read_workbook(sheets: list[Sheet]) -> Reading:
    """Hidden cells are drafts and old years as often as details, so they count only where the sums need them."""
    shown = [sheet for sheet in sheets if not sheet.is_hidden]
    visible = [sheet.visible for sheet in shown]
    if _filled(visible) == _filled([sheet.grid for sheet in sheets]):
        return recognise(visible)
    with_rows = [
        replace(sheet, details=Details(hidden_columns=sheet.details.hidden_columns)).visible for sheet in shown
    ]
    readings = [reading for grids in (visible, with_rows) if (reading := _attempt(grids))]
    if readings:
        reading = max(readings, key=lambda reading: proof(reading.statements))
        everything = _attempt([sheet.grid for sheet in sheets])
        if everything and len(everything.statements) > len(reading.statements):
            reading.notes.append(Note("hidden_skipped"))
        return reading
    reading = recognise([sheet.grid for sheet in sheets])
    reading.notes.append(Note("hidden_used"))
    return reading


def _filled(grids: list[Grid]) -> int:
    return sum(bool(cell.text) for grid in grids for row in grid.rows for cell in row)


def _attempt(grids: list[Grid]) -> Reading | None:
    try:
        return recognise(grids)
    except Refusal:
        return None
