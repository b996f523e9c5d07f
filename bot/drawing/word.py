"""A document as DOCX that is good to edit: real styles, captions and contents, and tables whose heading repeats."""

import io
import re
from datetime import UTC, datetime
from xml.sax.saxutils import escape

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor
from docx.text.paragraph import Paragraph

from bot.drawing.charts import draw
from bot.drawing.looks import COLOURS, TEXT_WIDTH, Spec, chart_widths

W = nsdecls("w")
# Points, colour, bold, and the space before and after.
_STYLES = {
    "Normal": (10.5, "", False, 0, 6), "Title": (21, "", True, 0, 2), "Subtitle": (11, "muted", False, 0, 6),
    "Heading 1": (14, "info", True, 16, 6), "Heading 2": (12, "info", True, 12, 4), "Caption": (9.5, "", True, 10, 3),
    "TOC Heading": (14, "info", True, 16, 6), "toc 1": (10.5, "", False, 0, 1), "toc 2": (10.5, "", False, 0, 1),
    "Footer": (8.5, "muted", False, 0, 0), "Small": (8.5, "muted", False, 3, 6), "Cell": (8, "", False, 1, 1),
}  # fmt: skip
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TWIPS = 56.7  # in a millimetre


def _run(text: str, bold: bool = False, italic: bool = False, colour: str = "", points: int = 0) -> str:
    look = "<w:b/>" * bold + "<w:i/>" * italic
    look += f'<w:color w:val="{colour}"/>' * bool(colour) + f'<w:sz w:val="{points * 2}"/>' * bool(points)
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{escape(_NOT_XML.sub("", text))}</w:t></w:r>'


def _field_start(code: str) -> str:
    return (
        f'<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


_FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def _paragraph(runs: str, style: str = "Normal", look: str = "") -> str:
    return f'<w:p {W}><w:pPr><w:pStyle w:val="{style.replace(" ", "")}"/>{look}</w:pPr>{runs}</w:p>'


def _cell(paragraphs: str, fill: str = "", rule: str = "") -> str:
    border = f'<w:tcBorders><w:bottom w:val="single" w:sz="4" w:color="{COLOURS[rule]}"/></w:tcBorders>' if rule else ""
    return f"<w:tc><w:tcPr>{border}{_shade(fill)}</w:tcPr>{paragraphs}</w:tc>"


def _shade(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{COLOURS[colour]}"/>' if colour else ""


def _table(widths: list[float], rows: list[list[str]], has_header: bool = False) -> list[str]:
    """Written as XML, since python-docx takes seconds to fill a few thousand cells."""
    grid = "".join(f'<w:gridCol w:w="{round(width * _TWIPS)}"/>' for width in widths)
    sizes = [f'<w:tcPr><w:tcW w:w="{round(width * _TWIPS)}" w:type="dxa"/>' for width in widths]
    rows = [[cell.replace("<w:tcPr>", size, 1) for cell, size in zip(row, sizes, strict=True)] for row in rows]
    lines = "".join(
        f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * (has_header and not n)}</w:trPr>{''.join(row)}</w:tr>"
        for n, row in enumerate(rows)
    )
    margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
    look = f'<w:tblW w:w="{round(sum(widths) * _TWIPS)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>{margins}'
    return [f"<w:tbl {W}><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{lines}</w:tbl>"]


_GAP = _paragraph("", look='<w:spacing w:after="0" w:line="120" w:lineRule="exact"/>')


def _caption(block: Spec) -> list[str]:
    name, count = block.get("label", ("", 0))
    label = _run(f"{name} ") + _field_start(f"SEQ {name} \\* ARABIC") + _run(str(count)) + _FIELD_END + _run(": ")
    return [_paragraph(label * bool(name) + _run(block["caption"]), "Caption")] if block["caption"] else []


def _figures(block: Spec) -> list[str]:
    lines, height = [block["header"], *block["rows"]], len(block["rows"])
    marks = {(y + 1, x): (sign, tone) for y, x, sign, tone in block["marks"]}
    bold = [True, *block["totals"]]
    widths = [  # with room for a wide font standing in for a missing one
        max(
            15, 3 + max((len(line[x]) + 2 * ((y, x) in marks)) * (1.65 + 0.3 * bold[y]) for y, line in enumerate(lines))
        )
        for x in range(1, len(lines[0]))
    ]

    def cell(y: int, x: int) -> str:
        sign, tone = marks.get((y, x), ("", ""))
        runs = _run(f"{sign}\u00a0", colour=COLOURS[tone], points=7) if sign else ""
        is_tied = (height <= 14 or y < 5 or y > height - 4) and (y < height or bool(block["legend"]))
        place = '<w:jc w:val="right"/>' if x else f'<w:ind w:left="{140 * block["indents"][y - 1] * bool(y)}"/>'
        text = _paragraph(runs + _run(lines[y][x], bold[y]), "Cell", "<w:keepNext/>" * is_tied + place)
        return _cell(text, tone and f"{tone}_fill", "rule" if y else "info")

    rows = [[cell(y, x) for x in range(len(line))] for y, line in enumerate(lines)]
    table = _table([max(TEXT_WIDTH - sum(widths), 30), *widths], rows, has_header=True)
    return [*_caption(block), *table, _paragraph(_run(block["legend"]), "Small") if block["legend"] else _GAP]


def _contents(block: Spec, blocks: list[Spec]) -> list[str]:
    """Only the word processor knows the pages; it adds them when the reader updates the field."""
    entries = [other for other in blocks if other["kind"] == "heading" and other["series"]]
    start = _field_start('TOC \\o "1-2" \\h')
    lines = [
        _paragraph(
            start * (not n) + _run(entry["text"]) + _FIELD_END * (entry is entries[-1]),
            f"toc {entry['level']}",
        )
        for n, entry in enumerate(entries)
    ]
    return [_paragraph(_run(block["text"]), "TOC Heading", "<w:pageBreakBefore/>"), *lines]


def _panels(panels: list[str], across: int) -> list[str]:
    rows = [[_cell(panel, "panel") for panel in panels[n : n + across]] for n in range(0, len(panels), across)]
    return [*_table([TEXT_WIDTH / across] * across, rows), _GAP]


def _markup(block: Spec, blocks: list[Spec]) -> list[str]:
    left = '<w:jc w:val="left"/>'
    match block["kind"]:
        case "heading":
            return [
                _paragraph(_run(block["text"]), f"Heading {block['level']}", "<w:pageBreakBefore/>" * block["new_page"])
            ]
        case "contents":
            return _contents(block, blocks)
        case "text":
            return [_paragraph(_run(block["text"]), "Small" if block["small"] else "Normal")]
        case "list":
            style = "List Number" if block["numbered"] else "List Bullet"
            return [_paragraph(_run(item, points=9 * block["small"]), style) for item in block["items"]]
        case "verdict":
            words = _run(block["text"], bold=True, colour="ffffff", points=13)
            text = _paragraph(words, look=f'<w:spacing w:before="120" w:after="120"/>{left}')
            return [*_table([TEXT_WIDTH], [[_cell(text, block["tone"])]]), _GAP]
        case "finding":
            bar = f'<w:left w:val="single" w:sz="18" w:space="6" w:color="{COLOURS[block["tone"]]}"/>'
            advice = "<w:r><w:br/></w:r>" + _run(f"→ {block['advice']}", italic=True) if block["advice"] else ""
            runs = _run(f"{block['title']}. ", bold=True) + _run(block["text"]) + advice
            return [_paragraph(runs, look=f'<w:keepLines/><w:pBdr>{bar}</w:pBdr><w:ind w:left="160"/>{left}')]
        case "tiles":
            tiles = [
                _paragraph(_run(name), "Cell")
                + _paragraph(_run(value, bold=True, points=13), "Cell")
                + _paragraph(_run(remark), "Cell")
                for name, value, remark in block["tiles"]
            ]
            return _panels(tiles, len(tiles))
        case "quadrants":
            panels = [
                _paragraph(_run(name, bold=True, colour=COLOURS[tone]), look="<w:keepNext/>")
                + "".join(_paragraph(_run(item), "List Bullet", left) for item in items)
                for name, tone, items in block["quadrants"]
            ]
            return _panels(panels, 2)
        case "pairs":
            points = 0 if block["small"] else 10
            rows = [
                [_cell(_paragraph(_run(text, bold=not x, points=points), "Cell")) for x, text in enumerate(pair)]
                for pair in block["pairs"]
            ]
            return [*_table([TEXT_WIDTH * 0.31, TEXT_WIDTH * 0.69], rows), _GAP]
        case "table":
            return _figures(block)
    return _caption(block)


def _pictures(paragraph: Paragraph, charts: list[Spec]) -> None:
    paragraph.paragraph_format.keep_with_next = True
    paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for chart, width in zip(charts, chart_widths(charts), strict=True):
        picture = paragraph.add_run().add_picture(io.BytesIO(draw(chart)), width=Mm(width))
        picture._inline.docPr.set("descr", chart["title"])
        picture._inline.attrib.update({"distL": "0", "distR": "0"})  # or two do not fit side by side


def _blank(spec: Spec) -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm((210 - TEXT_WIDTH) / 2)
    for name, (points, colour, bold, before, after) in _STYLES.items():
        if name not in document.styles:
            document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.lower().startswith("toc"))
        style = document.styles[name]
        style.font.size, style.font.bold, style.font.italic = Pt(points), bold, False
        style.font.color.rgb = RGBColor.from_string(COLOURS.get(colour, "000000"))
        style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(before), Pt(after)
        style.paragraph_format.line_spacing = 1.1 if name == "Normal" else 1
    document.styles["Caption"].paragraph_format.keep_with_next = True
    document.styles["toc 2"].paragraph_format.left_indent = Mm(5)
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), {"cs": "cs-CZ", "en": "en-GB"}[spec["language"]])
    about = document.core_properties
    about.title, about.author, about.comments = spec["title"], "Bilance", ""
    about.created = about.modified = datetime.now(UTC)
    footer = _run(f"{spec['company']} · {spec['title']} · ") + _field_start("PAGE") + _run("1") + _FIELD_END
    empty = page.footer.paragraphs[0]._p
    empty.getparent().replace(empty, parse_xml(_paragraph(footer, "Footer")))
    return document


def make(spec: Spec) -> bytes:
    document = _blank(spec)
    end = document.element.body[-1]  # the section's properties close the body
    for name, style in (("title", "Subtitle"), ("company", "Title"), ("subtitle", "Subtitle")):
        end.addprevious(parse_xml(_paragraph(_run(spec[name]), style)))
    for block in spec["blocks"]:
        for markup in _markup(block, spec["blocks"]):
            end.addprevious(parse_xml(markup))
        if block["kind"] == "charts":
            _pictures(document.add_paragraph(), block["charts"])
    output = io.BytesIO()
    document.save(output)
    return output.getvalue()
