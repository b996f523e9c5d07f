"""What a sheet's values leave out: what is hidden, formats, errors, and formulas with no saved value."""

import io
import re
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from engine.grid import cell_position
from engine.readers.markup import parse_xml

Position = tuple[int, int]
MOST_REPEATS = 20_000


@dataclass
class Details:
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    formats: dict[Position, str] = field(default_factory=dict)  # only those that scale a number or name its unit
    errors: dict[Position, str] = field(default_factory=dict)
    formulas: dict[Position, str] = field(default_factory=dict)  # only those with no saved value


def scale_of(number_format: str) -> int:
    """Each comma after the last digit shows the number a thousand times smaller."""
    code = re.sub(r'"[^"]*"|\\.|\[[^]]*]|_.', "", number_format).split(";")[0]
    return 1000 ** sum(map(len, re.findall(r"(?<=[0#?]),+(?![,0#?])", code)))


def text_of(number_format: str) -> str:
    """What the format writes beside a positive number, in quotes or escaped letter by letter."""
    return "".join(map("".join, re.findall(r'"([^"]*)"|\\(.)', number_format.split(";")[0]))).strip()


def _matters(number_format: str) -> bool:
    return scale_of(number_format) > 1 or bool(re.search("tis|mil", text_of(number_format)))


def sheet_details(data: bytes) -> dict[str, Details]:
    """By sheet name. XLSB yields none."""
    found: dict[str, Details] = defaultdict(Details)
    if not data.startswith(b"PK"):
        _read_xls(data, found)
        return found
    archive = zipfile.ZipFile(io.BytesIO(data))
    if "xl/workbook.xml" in archive.namelist():
        _read_xlsx(archive, found)
    elif "content.xml" in archive.namelist():
        _read_ods(archive, found)
    return found


def _is_on(element: Element, name: str) -> bool:
    return element.get(name) in ("1", "true")


def _read_xlsx(archive: zipfile.ZipFile, found: dict[str, Details]) -> None:
    formats = {}
    if "xl/styles.xml" in archive.namelist():
        styles = parse_xml(archive.read("xl/styles.xml"))
        codes = {item.get("numFmtId"): item.get("formatCode", "") for item in styles.iterfind("numFmts/numFmt")}
        used = (codes.get(style.get("numFmtId"), "") for style in styles.iterfind("cellXfs/xf"))
        formats = {str(n): code for n, code in enumerate(used) if _matters(code)}
    paths = {link.get("Id"): link.get("Target", "") for link in parse_xml(archive.read("xl/_rels/workbook.xml.rels"))}
    saved: list[tuple[Details, Position, str, str]] = []
    for sheet in parse_xml(archive.read("xl/workbook.xml")).iter("sheet"):
        path = paths[sheet.get("id")]
        content = archive.read(path[1:] if path.startswith("/") else f"xl/{path}")
        if not formats and not re.search(rb'hidden="[1t]|t="e"|[<:]f[ >]', content):
            continue
        details, root = found[sheet.get("name", "")], parse_xml(content)
        for column in (column for column in root.iter("col") if _is_on(column, "hidden")):
            details.hidden_columns |= set(
                range(int(column.get("min", 1)) - 1, min(int(column.get("max", 1)), MOST_REPEATS))
            )
        r = -1
        for row in root.iter("row"):
            r, c = int(row.get("r", r + 2)) - 1, -1
            details.hidden_rows |= {r} if _is_on(row, "hidden") else set()
            for cell in row.iter("c"):
                c, value = cell_position(cell.attrib["r"])[1] if "r" in cell.attrib else c + 1, cell.findtext("v") or ""
                if cell.get("s") in formats:
                    details.formats[r, c] = formats[cell.attrib["s"]]
                if cell.get("t") == "e":
                    details.errors[r, c] = value or "#N/A"
                elif (formula := cell.findtext("f")) is not None and cell.get("t") != "str":
                    saved.append((details, (r, c), formula, value))
    # Some libraries save no value for a formula, and others save 0 for each.
    is_calculated = any(value not in ("", "0") for *_, value in saved)
    for details, position, formula, value in saved:
        if not value or not is_calculated:
            details.formulas[position] = formula


def _read_xls(data: bytes, found: dict[str, Details]) -> None:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO(), ragged_rows=True)
    except Exception:  # it fails in many ways on files whose values are readable
        return
    codes = [getattr(book.format_map.get(style.format_key), "format_str", "") or "" for style in book.xf_list]
    formats = {n: code for n, code in enumerate(codes) if _matters(code)}
    for sheet in book.sheets():
        details = found[sheet.name]
        details.hidden_rows = {n for n, row in sheet.rowinfo_map.items() if row.hidden}
        details.hidden_columns = {n for n, column in sheet.colinfo_map.items() if column.hidden}
        for r in range(sheet.nrows):
            for c, cell in enumerate(sheet.row(r)):
                if cell.xf_index in formats:
                    details.formats[r, c] = formats[cell.xf_index]
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    details.errors[r, c] = xlrd.error_text_from_code.get(cell.value, "#N/A")


def _repeated(elements: list[Element], attribute: str) -> list[tuple[range, Element]]:
    spans, start = [], 0
    for element in elements:
        end = min(start + int(element.get(attribute, 1)), MOST_REPEATS)
        spans.append((range(start, end), element))
        start = end
    return spans


def _read_ods(archive: zipfile.ZipFile, found: dict[str, Details]) -> None:
    parts = [archive.read(name) for name in ("content.xml", "styles.xml") if name in archive.namelist()]
    if not any(re.search(rb"table:visibility=|table:formula=|display-factor", part) for part in parts):
        return
    roots = [parse_xml(part) for part in parts]
    factors = {
        style.get("name"): number.get("display-factor", "1")
        for root in roots for style in root.iter("number-style") for number in style.iter("number")
    }  # fmt: skip
    commas = {
        s.get("name"): factors.get(s.get("data-style-name"), "").count("000")
        for root in roots
        for s in root.iter("style")
    }
    for table in roots[0].iter("table"):
        details, defaults = found[table.get("name", "")], dict[int, str | None]()
        for columns, column in _repeated(list(table.iter("table-column")), "number-columns-repeated"):
            details.hidden_columns |= set(columns if column.get("visibility", "visible") != "visible" else ())
            defaults |= dict.fromkeys(columns, column.get("default-cell-style-name"))
        for rows, row in _repeated(list(table.iter("table-row")), "number-rows-repeated"):
            details.hidden_rows |= set(rows if row.get("visibility", "visible") != "visible" else ())
            for columns, cell in _repeated(list(row), "number-columns-repeated"):
                text = "".join(cell.itertext())
                for position in ((r, c) for r in rows[:50] for c in columns[:50] if text or "formula" in cell.attrib):
                    if scale := commas.get(cell.get("style-name") or defaults.get(position[1])):
                        details.formats[position] = "0" + "," * scale
                    if "formula" in cell.attrib and (
                        text.startswith(("#", "Err:")) or "value-type" not in cell.attrib and not len(cell)
                    ):
                        details.errors[position] = text or "=?"
