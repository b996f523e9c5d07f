"""Tables in HTML, in Word documents, and in Excel's 2003 XML."""

from html.parser import HTMLParser
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from engine.grid import EMPTY, Cell, Grid, Place, cell_address
from engine.problems import Refusal
from engine.readers.limits import enforce
from engine.text import tidy, without_tex

WIDEST_SPAN = 50


def parse_xml(data: bytes | str) -> Element:
    try:
        root: Element = fromstring(data, forbid_dtd=True)
    except DefusedXmlException:
        raise Refusal("xml_entities") from None
    except (ParseError, LookupError, ValueError):
        raise Refusal("corrupt") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    return root


def _span(text: str | None, default: int = 1) -> int:
    return min(int(text), WIDEST_SPAN) if text and text.isascii() and text.isdigit() and len(text) < 9 else default


class _Builder:
    """One grid for a whole document: paragraphs are rows of one cell, so titles stay above their tables."""

    def __init__(self, name: str = "") -> None:
        self.grid = Grid(name=name)
        self.cells = 0

    def start_row(self) -> None:
        self.grid.rows.append([])

    def add(self, text: str, span: int = 1, number: float | None = None) -> None:
        row = self.grid.rows[-1]
        self.cells += span
        enforce("cells", self.cells)
        place = Place(self.grid.name, cell_address(len(self.grid.rows) - 1, len(row)))
        row += [Cell(tidy(without_tex(text)), place, number), *[EMPTY] * (span - 1)]

    def paragraph(self, text: str) -> None:
        if text.strip():
            self.start_row()
            for part in text.split("\t"):
                self.add(part)


class _HtmlTables(HTMLParser):
    _BLOCKS = frozenset(("p", "div", "br", "h1", "h2", "h3", "h4", "h5", "h6", "li", "caption", "title", "table", "tr"))

    def __init__(self) -> None:
        super().__init__()
        self.builder = _Builder()
        self.text = ""
        self.cell: tuple[int, int] | None = None  # its column span and row span
        self.hidden = False
        self.row = 0
        self.covered: set[tuple[int, int]] = set()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.hidden = tag in ("script", "style", "sup")
        if tag in ("td", "th", "tr", "table") or tag in self._BLOCKS and not self.cell:
            self.flush()
        if tag == "tr" or tag in ("td", "th") and not self.builder.grid.rows:
            self.builder.start_row()
            self.row += 1
        if tag in ("td", "th"):
            self.cell = (_span(dict(attrs).get("colspan")) or 1, _span(dict(attrs).get("rowspan")))
        elif tag in self._BLOCKS:
            self.text += " "

    def handle_endtag(self, tag: str) -> None:
        self.hidden = False
        if tag in ("td", "th", "tr", "table") or tag in self._BLOCKS and not self.cell:
            self.flush()

    def handle_data(self, data: str) -> None:
        self.text += "" if self.hidden else data

    def flush(self) -> None:
        if self.cell:
            cells, (columns, rows) = self.builder.grid.rows[-1], self.cell
            while (self.row, len(cells)) in self.covered:
                cells.append(EMPTY)
            self.covered |= {(self.row + r, len(cells) + c) for r in range(1, rows) for c in range(columns)}
            self.builder.add(self.text, columns)
        else:
            self.builder.paragraph(tidy(self.text))
        self.text, self.cell = "", None


def read_html(text: str) -> list[Grid]:
    parser = _HtmlTables()
    try:
        parser.feed(text)
        parser.close()
    except AssertionError:  # how the standard parser rejects a malformed declaration
        raise Refusal("corrupt") from None
    parser.flush()
    return [parser.builder.grid]


def read_word(parts: list[bytes]) -> list[Grid]:
    """`parts` are the XML of the page headers and then of the body."""
    builder = _Builder()

    def text_of(element: Element) -> str:
        marks = {"tab": "\t", "br": " ", "p": " ", "noBreakHyphen": "-"}
        return "".join(node.text or "" if node.tag == "t" else marks.get(node.tag, "") for node in element.iter())

    def setting(element: Element, path: str, default: int) -> int:
        found = element.find(path)
        return default if found is None else _span(found.get("val"), default)

    def walk(element: Element) -> None:
        if element.tag == "p":
            builder.paragraph(text_of(element).strip())
        elif element.tag == "tr" and element.find(".//tbl") is None:
            builder.start_row()
            builder.grid.rows[-1] += [EMPTY] * setting(element, "trPr/gridBefore", 0)
            for cell in element.iter("tc"):
                builder.add(text_of(cell), setting(cell, "tcPr/gridSpan", 1))
        else:
            for child in element:
                walk(child)

    for part in parts:
        walk(parse_xml(part))
    return [builder.grid]


def read_excel_xml(root: Element) -> list[Grid]:
    grids = []
    for sheet in root.iter("Worksheet"):
        builder = _Builder(tidy(sheet.get("Name", "")))
        for row in sheet.iter("Row"):
            builder.start_row()
            for cell in row.iter("Cell"):
                builder.grid.rows[-1] += [EMPTY] * (_span(cell.get("Index"), 0) - 1 - len(builder.grid.rows[-1]))
                data = cell.find("Data")
                text = "" if data is None else "".join(data.itertext())
                try:
                    number = float(text) if data is not None and data.get("Type") == "Number" else None
                except ValueError:
                    number = None
                builder.add(text, _span(cell.get("MergeAcross"), 0) + 1, number)
        grids.append(builder.grid)
    return grids
