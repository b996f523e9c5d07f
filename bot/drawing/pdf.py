"""A document as PDF, set by Typst."""

import json
from pathlib import Path

import matplotlib as mpl
import typst

from bot.drawing.charts import draw
from bot.drawing.looks import COLOURS, Spec, chart_widths


def _with_images(block: Spec) -> Spec:
    if block["kind"] != "charts":
        return block
    with mpl.rc_context({"svg.fonttype": "none"}):  # as text, which is quicker and can be searched
        images = [draw(chart, "svg").decode() for chart in block["charts"]]
    return {**block, "images": images, "widths": chart_widths(block["charts"])}


def make(spec: Spec) -> bytes:
    report = {**spec, "blocks": list(map(_with_images, spec["blocks"]))}
    document = typst.compile(
        Path(__file__).with_name("report.typ").read_bytes(),
        sys_inputs={"report": json.dumps(report), "colours": json.dumps(COLOURS)},
        font_paths=typst.Fonts(include_system_fonts=False, font_paths=[Path(mpl.get_data_path()) / "fonts" / "ttf"]),
        pdf_tags=False,  # tagging every cell makes the file several times larger
    )
    assert isinstance(document, bytes)
    return document
