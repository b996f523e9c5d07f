"""Knows a file by its content, and hands it to its reader."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from engine.accounts.journal_files import read_journal_file
from engine.grid import Grid
from engine.icos import listed_icos
from engine.indicators.benchmarks import Benchmark, is_sector_table, read_sector_table
from engine.problems import Refusal
from engine.readers.containers import File, open_zip, unpacked, zip_member
from engine.readers.delimited import read_delimited
from engine.readers.encoding import decode
from engine.readers.limits import enforce
from engine.readers.markup import parse_xml, read_excel_xml, read_html, read_word
from engine.readers.spreadsheet import read_sheets, read_workbook
from engine.readers.tax_xml import read_tax_xml
from engine.readers.typed import read_typed
from engine.statements.model import Reading
from engine.statements.recognise import recognise

Progress = Callable[[str, int, int], None]
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"GIF8")
_OLE = b"\xd0\xcf\x11\xe0"
_HEIF_BRANDS = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")


@dataclass
class Outcome:
    """What came of one file, or of the photos that were sent together."""

    files: list[File]
    reading: Reading | None = None
    refusal: Refusal | None = None
    benchmarks: list[Benchmark] | None = None  # the file is a sector table
    icos: list[str] | None = None  # the file is a list of companies, and refused as a statement

    @property
    def name(self) -> str:
        return ", ".join(dict.fromkeys(name for name, _ in self.files))


def _is_heif(data: bytes) -> bool:
    return data[4:8] == b"ftyp" and data[8:12] in _HEIF_BRANDS


def is_picture(data: bytes) -> bool:
    return data.startswith(_PICTURES) or data[:4] == b"RIFF" and data[8:12] == b"WEBP" or _is_heif(data)


def read_files(files: list[File], progress: Progress = lambda *_: None) -> list[Outcome]:
    """Containers are opened, and all the pictures are read as the pages of one document."""
    outcomes, pictures = [], []
    for file in files:
        try:
            members = unpacked(file)
        except Refusal as refusal:
            outcomes.append(Outcome([file], refusal=refusal))
            continue
        own: list[Outcome] = []
        for member in members:
            if member.refusal:
                own.append(Outcome([member.file], refusal=member.refusal))
            elif is_picture(member.file[1]):
                pictures.append(member.file)
            elif not member.is_cover or len(members) == 1:
                own.append(_attempt([member.file], progress))
            elif not any(outcome.reading and outcome.reading.is_complete for outcome in own):
                cover = _attempt([member.file], progress)
                own += [] if cover.refusal and cover.refusal.code in ("not_a_statement", "empty") else [cover]
        outcomes += own
    return [*outcomes, _attempt(pictures, progress)] if pictures else outcomes


def _attempt(files: list[File], progress: Progress) -> Outcome:
    data = files[0][1]
    try:
        if is_picture(data):
            progress("searching", 0, len(files))
            from engine.readers.ocr.scan import read_photos

            if any(_is_heif(content) for _, content in files):
                from pi_heif import register_heif_opener

                register_heif_opener()
            return Outcome(files, read_photos([content for _, content in files], progress))
        if b"%PDF-" in data[:1024]:
            from engine.readers.pdf import read_pdf

            return Outcome(files, read_pdf(data, progress))
        if journal := read_journal_file(data):
            return Outcome(files, journal)
        found = _read(data)
        return Outcome(files, found) if isinstance(found, Reading) else Outcome(files, benchmarks=found)
    except Refusal as refusal:
        return Outcome(files, refusal=refusal, icos=refusal.details.pop("icos", None))
    except RecursionError:
        return Outcome(files, refusal=Refusal("corrupt"))


def _read(data: bytes) -> Reading | list[Benchmark]:
    if not data.strip():
        raise Refusal("empty")
    if data.startswith(b"PK\3\4"):
        archive = open_zip(data)
        names = archive.namelist()
        if "word/document.xml" in names:
            headers = [name for name in names if name.startswith("word/header")]
            return _read_grids(read_word([zip_member(archive, name) for name in (*headers, "word/document.xml")]))
        if (
            "mimetype" in names
            and b"spreadsheet" not in zip_member(archive, "mimetype")
            or "ppt/presentation.xml" in names
        ):
            raise Refusal("unknown_format")
    elif not data.startswith(_OLE):
        return _read_text(data)
    elif "EncryptedPackage".encode("utf-16-le") in data:
        raise Refusal("locked")
    elif any(stream.encode("utf-16-le") in data for stream in ("WordDocument", "__substg1.0_")):  # or Outlook's
        raise Refusal("unknown_format")
    sheets = read_sheets(data)
    return _read_grids([sheet.grid for sheet in sheets], lambda _: read_workbook(sheets))


def _read_text(data: bytes) -> Reading | list[Benchmark]:
    text = decode(data)
    start = text[:4000].lstrip().lower()
    if not start.startswith("<"):
        return read_typed(text) or _read_grids(read_delimited(text))
    if re.search(r"<(!doctype html|html|body|table|p|div|h\d)\b", start) and "<workbook" not in start:
        return _read_grids(read_html(text))
    declared = re.match(rb"<\?xml[^>]*encoding", data)
    root = parse_xml(data if declared else re.sub(r"^\s*<\?xml.*?\?>", "", text))
    if root.tag == "Workbook":
        return _read_grids(read_excel_xml(root))
    if not any(element.tag.startswith("Veta") for element in root.iter()):
        raise Refusal("not_a_statement")
    return read_tax_xml(root)


def _read_grids(grids: list[Grid], read: Callable[[list[Grid]], Reading] = recognise) -> Reading | list[Benchmark]:
    enforce("rows", sum(any(cell.text for cell in row) for grid in grids for row in grid.rows))
    try:
        return read_sector_table(grids[0]) if grids and is_sector_table(grids[0]) else read(grids)
    except Refusal as refusal:
        raise Refusal(refusal.code, refusal.details, icos=listed_icos(grids) or None) from None
