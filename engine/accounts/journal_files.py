"""Journals in CSV, spreadsheets and XML. They are too long for grids, so they are read line by line."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from engine.accounts.journal import Journal
from engine.accounts.journal_tables import CAPTION_ROWS, Found, Values, find_heading, read_entries
from engine.accounts.reading import journal_reading, read_accounts
from engine.grid import Cell, Grid
from engine.problems import Refusal
from engine.readers.encoding import decode
from engine.readers.limits import enforce
from engine.statements.model import Reading

HEAD_BYTES = 60_000
CHUNK = 2**16
_WORKBOOKS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")
# POHODA's schema calls the MD side `credit` and the Dal side `debit`.
_POHODA = {"date": "Datum", "credit": "MD", "debit": "Dal", "priceSum": "Částka", "numberRequested": "Doklad"}
_FLEXI_JOURNALS = ("ucetni-denik", "pohyb-na-uctech")
_FLEXI_TABLES = ("obratova-predvaha", "hlavni-kniha", "stav-uctu", "rozvaha-po-uctech", "vysledovka-po-uctech")
_FLEXI_ENTRY = ("datUcto", "mdUcet", "dalUcet", "sumTuz", "ucet", "sumTuzMd", "sumTuzDal", "doklad")


def read_journal_file(data: bytes) -> Reading | None:
    """None if the file holds something else."""
    if data.startswith(_WORKBOOKS):
        return _from_workbook(data)
    cut = data.rfind(b"\n", 0, HEAD_BYTES) if len(data) > HEAD_BYTES else len(data)
    head = decode(data[: cut if cut > 0 else HEAD_BYTES])
    if head.lstrip().startswith("<"):
        return _from_xml(data, head) if re.search(r"<(\w+:)?(accountingItem|accountancy|winstrom)\b", head) else None
    for separator in ";\t,|":
        if separator in head and find_heading(list(islice(_csv_rows(head, separator), CAPTION_ROWS))):
            return _from_tables([_csv_rows(decode(data), separator)])
    return None


def _csv_rows(text: str, separator: str) -> Iterator[Values]:
    """A stray quotation mark in a text would swallow the lines after it, so such a file is read without quoting."""

    def rows(quoting: int) -> Iterator[list[str]]:
        lines = io.StringIO(text.replace("\0", ""), newline=None)
        return csv.reader(lines, delimiter=separator, strict=True, quoting=quoting)  # type: ignore[arg-type]

    done = 0
    try:
        for done, row in enumerate(rows(csv.QUOTE_MINIMAL), 1):  # noqa: B007
            yield row
    except csv.Error:
        try:
            yield from ([field.strip('"') for field in row] for row in islice(rows(csv.QUOTE_NONE), done, None))
        except csv.Error:
            return


def _from_tables(tables: list[Iterator[Values]]) -> Reading | None:
    """Several sheets are the parts of one journal."""
    journal, first = Journal(), None
    for rows in tables:
        top = list(islice(rows, CAPTION_ROWS))
        if found := find_heading(top):
            read_entries(found, chain(top[found.row + 1 :], rows), journal)
            first = first or found
    return journal_reading(journal, first.caption) if first else None


def _from_workbook(data: bytes) -> Reading | None:
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        tables: list[Iterator[Values]] = []
        for about in workbook.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
                sheet = workbook.get_sheet_by_name(about.name)
                if sheet.height > 1 and sheet.total_width < 1000:
                    tables.append(iter(sheet.iter_rows()))
        return _from_tables(tables)
    except CalamineError:
        return None  # the reader of spreadsheets names the cause


def _records(data: bytes, head: str, tags: tuple[str, ...]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each record as the texts of its fields, at any depth."""
    is_declared = re.match(rb"(\xef\xbb\xbf)?<\?xml[^>]*encoding", data)
    source: str | bytes = data if is_declared else re.sub(r"^\s*<\?xml.*?\?>", "", decode(data), count=1)
    if re.search(r"<!(DOCTYPE|ENTITY)", head) or not re.search(
        r"<\w", re.sub(r"(?s)<!--.*?(-->|$)|<\?.*?(\?>|$)", "", head)
    ):
        raise Refusal("xml_entities")
    builder = TreeBuilder()
    top, parser = builder.start("top", {}), XMLParser(target=builder)  # so that the tree can be reached as it grows
    try:
        for start in range(0, len(source), CHUNK):
            parser.feed(source[start : start + CHUNK])
            parent = top
            while len(parent) and _bare(parent.tag) not in tags:  # only the last child may be unfinished
                yield from _finished(parent[:-1], tags)
                del parent[:-1]
                parent = parent[0]
        parser.close()
    except (ParseError, LookupError, ValueError):
        raise Refusal("corrupt") from None
    yield from _finished([top], tags)


@lru_cache(maxsize=1024)
def _bare(tag: str) -> str:
    return tag.rpartition("}")[2]


def _finished(elements: Iterable[Element], tags: tuple[str, ...]) -> Iterator[tuple[str, dict[str, str]]]:
    for element in elements:
        if (tag := _bare(element.tag)) not in tags:
            yield from _finished(element, tags)
            continue
        record = {_bare(part.tag): part.text or "" for part in element.iter() if part is not element}
        if "foreignCurrency" in record:  # which has a priceSum too
            record["priceSum"] = element.findtext("{*}homeCurrency/{*}priceSum", "")
        yield tag, record


def _from_xml(data: bytes, head: str) -> Reading | None:
    ico = re.search(r"<(?:\w+:)?(?:responsePack|dataPack)\b[^>]*\sico=[\"'](\d{6,8})[\"']", head)
    caption = [[Cell(f"IČO: {ico[1]}")]] if ico else []
    records = _records(data, head, ("accountingItem", *_FLEXI_JOURNALS, *_FLEXI_TABLES))
    tag, first = next(records, ("", {}))
    if not tag:
        return None
    rest = chain([first], (record for other, record in records if other == tag))
    if tag in _FLEXI_TABLES:
        table = list(islice(rest, 10**6))
        enforce("rows", len(table))
        names = list(dict.fromkeys(name for record in table for name in record))
        names.sort(key=lambda name: name != "ucet")
        rows = [names, *([record.get(name, "").strip() for name in names] for record in table)]
        return read_accounts([Grid([[Cell(text) for text in row] for row in rows])])
    keys = (
        list(_POHODA) if tag == "accountingItem" else [key for key in _FLEXI_ENTRY if key in first or key == "doklad"]
    )
    found = find_heading([[_POHODA.get(key, key) for key in keys]])
    if found is None:
        return None
    journal = Journal()
    read_entries(Found(found.columns, caption, -1), ([record.get(key, "") for key in keys] for record in rest), journal)
    return journal_reading(journal, caption)
