import io
import re

import pypdfium2 as pdfium
import pytest
from PIL import Image

from bot.drawing.makers import make
from tests.support.samples import BATA, GALVANOVNA, small_company

HOSTILE = '=1+1 #panic("x") $a$ <b>'


def drawn(office, button):
    attachment = office.press(button).replies[0].attachment
    return make(attachment.maker, attachment.spec)


def page_texts(pdf):
    with pdfium.PdfDocument(pdf) as document:
        return [page.get_textpage().get_text_range() for page in document]


@pytest.mark.parametrize(
    ("statements", "language"),
    [(GALVANOVNA.read_text(), "cs"), (small_company({2024: {}}), "en")],
    ids=["twelve years", "one year"],
)
def test_the_pdf_opens_with_the_verdict_and_keeps_a_name_as_text(office, statements, language):
    office.say(f"/language {language}")
    office.send(statements)
    office.say(f"/rename {HOSTILE}")
    verdict = re.search(r"[🟢🟡🟠🔴] (\w+ \w+)", office.say("/diagnosis"))[1]
    pages = page_texts(drawn(office, "report|1|||pdf"))
    assert HOSTILE in pages[0] and verdict in pages[0]
    assert not re.search(r"\b(nan|inf|None)\b|[{}]", " ".join(pages))


def test_every_chart_in_the_menu_is_drawn(office):
    office.send(BATA.read_bytes())
    replies = [office.press(data).replies[0] for data in office.say("/chart").buttons.values()]
    pictures = [
        Image.open(io.BytesIO(make(reply.attachment.maker, reply.attachment.spec)))
        for reply in replies
        if reply.attachment
    ]
    assert len(pictures) >= 5 and all(
        picture.width >= 800 and picture.convert("L").getextrema()[0] < 100 for picture in pictures
    )
