"""Draws the README's pictures from the product's own replies on Baťa's statements: python -m docs.pictures"""

import io
import json
import re
from contextlib import closing
from pathlib import Path

import matplotlib as mpl
import pypdfium2 as pdfium
import typst
from PIL import Image, ImageOps

from bot.drawing.makers import make
from bot.reply import button_rows
from bot.texts import Html
from rules.reasoner import Reasoner
from tests.support.chatting import Office
from tests.support.samples import BATA

HERE = Path(__file__).parent
QUESTION = "Can we carry a loan of 200 million over 5 years?"
LIGHTS = {"🟢": "#2f9e5a", "🟡": "#e6b422", "🟠": "#e8802a", "🔴": "#d23c3c", "🔵": "#2b6cb0", "✅": "#2f9e5a"}
CHAT = b"""
#let chat = json(bytes(sys.inputs.chat))
#set page(width: 168mm, height: auto, margin: 4mm, fill: rgb("#dfe8f0"))
#set text(font: "DejaVu Sans", size: 8pt)
#let piece((style, words)) = if style == "b" { strong(words) } else if style == "i" { emph(words) } else if style == "" {
  words
} else { text(rgb(style), sym.circle.filled) }
#for (is_users, lines, buttons) in chat {
  let bubble = block(
    width: if is_users { auto } else { 92% }, inset: 6pt, radius: 5pt, spacing: 5pt,
    fill: if is_users { rgb("#d9f5c5") } else { white }, lines.map(line => line.map(piece).join()).join(linebreak()),
  )
  align(if is_users { right } else { left }, bubble)
  for row in buttons {
    block(width: 92%, above: 2pt, below: 2pt, grid(columns: (1fr,) * row.len(), gutter: 2pt, inset: 4pt, align: center,
      fill: rgb("#8fa6ba"), ..row.map(label => text(white, label))))
  }
}
"""


def pieces(line):
    """Each stretch of a line with its tag, or a light with its colour."""
    line = re.sub(f"(?![{''.join(LIGHTS)}])[\U0001f000-\U0001ffff] ?", "", line)  # the font has no pictographs
    for found in re.finditer(f"<([bi])>(.*?)</\\1>|([{''.join(LIGHTS)}])|([^<{''.join(LIGHTS)}]+)", line):
        yield (LIGHTS[found[3]], "") if found[3] else (found[1] or "", Html(found[2] or found[4]).plain())


def bubble(reply):
    lines = [list(pieces(line)) for line in reply.text.split("\n")]
    return False, lines, [[button.label for button in row] for row in button_rows(reply.buttons)]


def save(image, name):
    image.convert("RGB").quantize(96, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        HERE / name, optimize=True
    )


def main():
    with closing(Reasoner()) as reasoner, closing(Office(reasoner)) as office:
        office.say("/language en")
        diagnosis, answer = office.send(BATA.read_bytes()).replies[0], office.say(QUESTION).replies[0]
        report = office.press("report|1|||pdf").replies[0].attachment
    chat = [(True, [[("b", BATA.name)]], []), bubble(diagnosis), (True, [[("", QUESTION)]], []), bubble(answer)]
    fonts = [Path(mpl.get_data_path()) / "fonts" / "ttf"]
    drawn = typst.compile(CHAT, format="png", ppi=150, font_paths=fonts, sys_inputs={"chat": json.dumps(chat)})
    save(Image.open(io.BytesIO(drawn)), "exchange.png")
    with pdfium.PdfDocument(make(report.maker, report.spec)) as document:
        save(ImageOps.expand(document[0].render(scale=1.5).to_pil(), 1, "#a0aec0"), "report.png")


if __name__ == "__main__":
    main()
