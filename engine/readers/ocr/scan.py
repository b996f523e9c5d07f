"""Finds the statements among pictures of pages, reads only those, and proves what it read."""

import io
from collections.abc import Callable
from datetime import date
from functools import partial

import cv2
import numpy as np
from PIL import Image, ImageOps

from engine.accounts.titles import names_accounts
from engine.grid import Grid
from engine.problems import Refusal
from engine.readers.layout import page_grid
from engine.readers.limits import enforce
from engine.readers.ocr.page import READING_SIDE, Page
from engine.readers.ocr.proofing import proofread
from engine.readers.ocr.survey import SURVEY_SIDE, Glance, glance, has_passed_the_statements, likely_pages, titled_pages
from engine.statements.identity import company_name_in
from engine.statements.model import Reading
from engine.statements.recognise import recognise
from engine.statements.sums import audit

Progress = Callable[[str, int, int], None]  # stage, done, total
PageSource = Callable[[int], np.ndarray]  # the page in grey, with at most so many pixels on its longer side
FEW_PAGES = 4  # so few are all read, whatever they look like
MOST_PHOTOS = 12  # and so are the photos of an album
MOST_READ, MOST_BY_ACCOUNT = 40, 100  # a page that was read keeps 15 MB for second looks
HEADING_PHRASES = 40
FULL_FORM_ROWS = 15  # an abridged balance sheet has fewer rows of assets


def read_scan(
    sources: dict[int, PageSource], text_grids: list[Grid], progress: Progress, is_photo: bool = False
) -> Reading:
    """`sources` are by page number; `text_grids` are the document's other pages."""
    scan = _Scan(sources, text_grids, progress, is_photo)
    if len(sources) <= (MOST_PHOTOS if is_photo else FEW_PAGES):
        scan.survey(until_found=False)
        scan.read(list(sources))
        return scan.result()
    scan.survey(until_found=True)
    scan.read(titled_pages(scan.glances))
    if len(scan.glances) < len(sources) and not scan.is_whole():
        scan.survey(until_found=False)
        scan.read(titled_pages(scan.glances))
    if not (scan.by_account or scan.reading and scan.reading.is_complete):
        scan.read(likely_pages(scan.glances))
    if not (scan.by_account or scan.reading):  # nothing at a glance tells a trial balance
        scan.read([number for number, seen in scan.glances.items() if seen.table_rows][:2])
    if scan.by_account:  # its later pages have no title, and its sums need every one
        if len(sources) > MOST_BY_ACCOUNT:
            raise Refusal("too_many_scanned_pages", limit=MOST_BY_ACCOUNT)
        scan.read(list(sources), MOST_BY_ACCOUNT)
    return scan.result()


class _Scan:
    def __init__(self, sources: dict[int, PageSource], grids: list[Grid], progress: Progress, is_photo: bool) -> None:
        self._sources, self._progress, self._is_photo = sources, progress, is_photo
        self._grids, self._refusal, self._is_proofread = list(grids), Refusal("scan_unreadable"), False
        self._pages: dict[int, Page] = {}
        self.glances: dict[int, Glance] = {}
        self.reading: Reading | None = None
        self.by_account = False

    def survey(self, until_found: bool) -> None:
        for number in list(self._sources)[len(self.glances) :]:
            self._progress("searching", len(self.glances), len(self._sources))
            self.glances[number] = glance(self._sources[number](SURVEY_SIDE), self._is_photo)
            if until_found and has_passed_the_statements(self.glances):
                return

    def _page(self, number: int) -> Page:
        return Page(self._sources[number](READING_SIDE), self.glances[number].quarter_turns, self._is_photo)

    def read(self, numbers: list[int], most: int = MOST_READ) -> None:
        wanted = [number for number in numbers if number not in self._pages][: max(most - len(self._pages), 0)]
        for done, number in enumerate(wanted):
            self._progress("reading", done, len(wanted))
            page = self._pages[number] = self._page(number)
            grid = page_grid(page.phrases(), number)
            grid.second_look = page.second_look
            self._grids.append(grid)
            self.by_account |= names_accounts(" ".join(cell.text for cell in grid.phrases[:HEADING_PHRASES]))
        if wanted or self.reading is None:
            try:
                self.reading, self._is_proofread = recognise(sorted(self._grids, key=lambda grid: grid.page)), False
            except Refusal as refusal:
                self._refusal = self._refusal if refusal.code == "not_a_statement" else refusal
                self.reading = None if self.by_account else self.reading  # a part of the accounts is no statement

    def _proofread(self, reading: Reading) -> None:
        if not self._is_proofread:
            self._progress("checking", 0, 1)
            proofread(reading, self._pages)
            self._is_proofread = True

    def is_whole(self) -> bool:
        """The company's own full statements, with the cash flow, and the latest period adds up: the rest is notes."""
        reading = self.reading
        if not (reading and reading.is_complete) or self.by_account:
            return False
        self._proofread(reading)
        last = max(statement.end or date.min for statement in reading.statements)
        latest = {s.form.part: s for s in reading.statements if (s.end or date.min) == last and not s.periods_back}
        return (
            {"assets", "liabilities", "income", "cash_flow"} <= latest.keys()
            and len(latest["assets"].entries) >= FULL_FORM_ROWS
            and not any(note.code in ("consolidated", "plan") for note in reading.notes)
            and not any(result.broken or result.partial for result in map(audit, latest.values()))
        )

    def result(self) -> Reading:
        if (reading := self.reading) is None:
            raise self._refusal
        self._proofread(reading)
        for number in list(self._sources)[:2]:  # a cover names the company where the statements do not
            if reading.name is None and number not in self._pages and not self._is_photo:
                reading.name = company_name_in(page_grid(self._page(number).phrases(), number).rows)
        return reading


def _decoded(data: bytes, frame: int, longer_side: int) -> np.ndarray:
    try:
        with Image.open(io.BytesIO(data)) as opened:
            opened.seek(frame)
            enforce("megapixels", opened.width * opened.height / 1e6)
            opened.draft(None, (longer_side, longer_side))
            picture = ImageOps.exif_transpose(opened)
            if picture.has_transparency_data:
                picture = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
            # Coloured stamps and signatures fade in the brightest channel, and black print does not.
            image = (
                np.asarray(picture.convert("RGB")).max(axis=2)
                if picture.mode == "RGB"
                else np.asarray(picture.convert("L"))
            )
    except (OSError, ValueError, SyntaxError, EOFError):
        raise Refusal("corrupt") from None
    if min(image.shape) < 64:
        raise Refusal("scan_unreadable")
    scale = longer_side / max(image.shape)
    return cv2.resize(image, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA) if scale < 1 else image


def read_photos(pictures: list[bytes], progress: Progress) -> Reading:
    Image.MAX_IMAGE_PIXELS = None  # our own limit names its cause
    sources: list[PageSource] = []
    for data in pictures:
        try:
            with Image.open(io.BytesIO(data)) as opened:
                count = getattr(opened, "n_frames", 1) if opened.format == "TIFF" else 1
        except (OSError, ValueError, SyntaxError):
            raise Refusal("corrupt") from None
        sources += [partial(_decoded, data, frame) for frame in range(count)]
    enforce("scanned_pages", len(sources))
    return read_scan(dict(enumerate(sources, 1)), [], progress, is_photo=True)
