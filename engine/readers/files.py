"""Knows a file by its content, and hands it to its reader."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath

from engine.accounts.journal_files import read_journal_file
from engine.grid import Grid
from engine.indicators.benchmarks import Benchmark, is_sector_table, read_sector_table
from engine.problems import Refusal
from engine.readers.delimited import read_delimited
from engine.readers.encoding import decode
from engine.readers.limits import enforce
from engine.readers.markup import parse_xml, read_excel_xml, read_html, read_word
from engine.readers.spreadsheet import read_spreadsheet
from engine.readers.tax_xml import read_tax_xml
from engine.statements.model import Reading
from engine.statements.recognise import recognise

File = tuple[str, bytes]
Progress = Callable[[str, int, int], None]
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"GIF8")
_OLE = b"\xd0\xcf\x11\xe0"
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError, KeyError)


@dataclass
class Outcome:
    """What came of one file, or of the photos that were sent together."""

    files: list[File]
    reading: Reading | None = None
    refusal: Refusal | None = None
    benchmarks: list[Benchmark] | None = None  # the file is a sector table

    @property
    def name(self) -> str:
        return ", ".join(dict.fromkeys(name for name, _ in self.files))


def is_picture(data: bytes) -> bool:
    return data.startswith(_PICTURES) or data[:4] == b"RIFF" and data[8:12] == b"WEBP"


def read_files(files: list[File], progress: Progress = lambda *_: None) -> list[Outcome]:
    """Archives are opened, and all the pictures are read as the pages of one document."""
    outcomes, pictures = [], []
    for file in files:
        try:
            members = list(_unpacked(*file))
        except Refusal as refusal:
            outcomes.append(Outcome([file], refusal=refusal))
            continue
        pictures += [member for member in members if is_picture(member[1])]
        outcomes += [_attempt([member], progress) for member in members if not is_picture(member[1])]
    return [*outcomes, _attempt(pictures, progress)] if pictures else outcomes


def read_without_ocr(files: list[File]) -> list[Outcome] | None:
    """None if the files need OCR, which belongs in a worker that other files do not wait for."""

    def stop(*_: object) -> None:
        raise _NeedsOcr

    try:
        return read_files(files, stop)
    except _NeedsOcr:
        return None


class _NeedsOcr(Exception):
    pass


def _attempt(files: list[File], progress: Progress) -> Outcome:
    data = files[0][1]
    try:
        if is_picture(data):
            progress("searching", 0, len(files))
            from engine.readers.ocr.scan import read_photos

            return Outcome(files, read_photos([content for _, content in files], progress))
        if b"%PDF-" in data[:1024]:
            from engine.readers.pdf import read_pdf

            return Outcome(files, read_pdf(data, progress))
        if journal := read_journal_file(data):
            return Outcome(files, journal)
        grids = _grids(data)
        enforce("rows", sum(any(cell.text for cell in row) for grid in grids for row in grid.rows))
        if grids and is_sector_table(grids[0]):
            return Outcome(files, benchmarks=read_sector_table(grids[0]))
        return Outcome(files, recognise(grids))
    except Refusal as refusal:
        return Outcome(files, refusal=refusal)
    except RecursionError:
        return Outcome(files, refusal=Refusal("corrupt"))


def _open_zip(data: bytes) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _ZIP_ERRORS:
        raise Refusal("corrupt") from None
    enforce("unpacked_megabytes", sum(member.file_size for member in archive.infolist()) / 2**20)
    if any(member.flag_bits & 1 for member in archive.infolist()):
        raise Refusal("locked")
    return archive


def _member(archive: zipfile.ZipFile, name: str) -> bytes:
    try:
        return archive.read(name)
    except _ZIP_ERRORS:
        raise Refusal("corrupt") from None


def _unpacked(name: str, data: bytes, inside_archive: bool = False) -> Iterator[File]:
    enforce("megabytes", len(data) / 2**20)
    archive = _open_zip(data) if data.startswith(b"PK\3\4") else None
    if archive is None or {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
        yield name, data
        return
    if inside_archive:
        raise Refusal("nested_archive")
    paths = [PurePosixPath(member.filename) for member in archive.infolist() if not member.is_dir()]
    paths = [path for path in paths if not path.name.startswith(".") and "__MACOSX" not in path.parts]
    enforce("files_in_archive", len(paths))
    if not paths:
        raise Refusal("empty")
    for path in sorted(paths, key=lambda path: re.sub(r"\d+", lambda digits: digits[0].zfill(9), str(path))):
        yield from _unpacked(path.name, _member(archive, str(path)), inside_archive=True)


def _grids(data: bytes) -> list[Grid]:
    if not data.strip():
        raise Refusal("empty")
    if data.startswith(b"PK\3\4"):
        archive = _open_zip(data)
        names = archive.namelist()
        if "word/document.xml" in names:
            headers = [name for name in names if name.startswith("word/header")]
            return read_word([_member(archive, name) for name in (*headers, "word/document.xml")])
        if (
            "mimetype" in names
            and b"spreadsheet" not in _member(archive, "mimetype")
            or "ppt/presentation.xml" in names
        ):
            raise Refusal("unknown_format")
        return read_spreadsheet(data)
    if data.startswith(_OLE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise Refusal("locked")
        if "WordDocument".encode("utf-16-le") in data:
            raise Refusal("unknown_format")
        return read_spreadsheet(data)
    text = decode(data)
    start = text[:4000].lstrip().lower()
    if not start.startswith("<"):
        return read_delimited(text)
    if re.search(r"<(!doctype html|html|body|table)\b", start) and "<workbook" not in start:
        return read_html(text)
    declared = re.match(rb"<\?xml[^>]*encoding", data)
    root = parse_xml(data if declared else re.sub(r"^\s*<\?xml.*?\?>", "", text))
    if root.tag == "Workbook":
        return read_excel_xml(root)
    if not any(element.tag.startswith("Veta") for element in root.iter()):
        raise Refusal("not_a_statement")
    return read_tax_xml(root)
