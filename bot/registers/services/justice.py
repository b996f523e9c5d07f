"""The sbírka listin, read from the pages of the Ministry of Justice's portal."""

import re
from datetime import date
from typing import NamedTuple

from lxml import html
from lxml.etree import LxmlError

from bot.registers.facts import Collection, Filing
from bot.registers.services.gateway import Response, Unavailable, Visit, expect
from bot.registers.settings import portal_link, portal_page
from engine.text import fold, tidy

LARGEST_FILE = 60 * 2**20
DOWNLOAD_SECONDS = 180
_YEAR = r"(?<!\d)(?:19|20)\d\d(?!\d)"
_KINDS = {"statements": "ucetni zaverk|rozvah|vykaz zisk", "annual_report": "vyrocni zprav"}


class Link(NamedTuple):
    name: str
    url: str


def filing_link(collection: Collection, filing: Filing) -> str:
    query = f"dokument={filing.document}&subjektId={collection.subject_id}&spis={filing.file}"
    return portal_page(f"vypis-sl-detail?{query}")


def _words(element: html.HtmlElement) -> str:
    return tidy(element.text_content())


def _page(response: Response) -> html.HtmlElement:
    expect(response.status == 200)
    try:
        return html.document_fromstring(response.body, html.HTMLParser(encoding="utf-8"))
    except LxmlError:
        raise Unavailable("strange") from None


def _is_about(element: html.HtmlElement, ico: str) -> bool:
    """Unless it states another IČO."""
    cells = element.xpath(".//th[contains(., 'IČO') or contains(., 'Identifikační číslo')]/following-sibling::td[1]")
    return not cells or re.sub(r"\D", "", _words(cells[0])).zfill(8) == ico


def _parameter(link: html.HtmlElement, name: str) -> str:
    return next(iter(re.findall(rf"[?&]{name}=([0-9]{{1,15}})", link.get("href"))), "")


def _subject_id(response: Response, ico: str) -> str:
    page = _page(response)
    if re.search(r"pocet nalezenych subjektu: ?0(?!\d)", fold(_words(page))):
        return ""
    found = page.xpath("//a[contains(@href, 'vypis-sl-firma')]")
    results = [(next(iter(link.xpath("ancestor::*[.//table][1]")), page), link) for link in found]
    own = [(fold(_words(result)), link) for result, link in results if _is_about(result, ico)]
    # A branch, and the entry at a former court, carry the same IČO.
    _, link = min(own, key=lambda pair: bool(re.search("odstepny zavod|vymaz", pair[0])))
    expect(subject_id := _parameter(link, "subjektId"))
    return subject_id


def _filing(link: html.HtmlElement) -> Filing | None:
    """None for any other document. Its description may name people, so only its kind and year are kept."""
    cells = [_words(cell) for cell in link.xpath("ancestor::tr[1]/td")]
    label = fold(cells[1])
    days = [
        date(int(y), int(m), int(d)) for d, m, y in re.findall(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})", "|".join(cells[2:]))
    ]
    expect(re.search("[a-z]{3}", label) and _parameter(link, "dokument"))
    if re.match("ostatni|notarsk|rozhod", label) and re.search("schval|zapis|rozhodnuti", label):
        return None  # a decision on statements
    parts = [part for part in label.split(",") if "konsolid" not in part]  # a group's figures are not the company's
    for kind, words in _KINDS.items():
        if named := [part for part in parts if re.search(words, part)]:
            years = re.findall(_YEAR, " ".join(named)) or re.findall(_YEAR, label)
            year = max(map(int, years)) if years else max(days).year - 1
            filed = max(days).isoformat() if days else ""
            return Filing(_parameter(link, "dokument"), _parameter(link, "spis"), cells[0][:40], year, kind, filed)
    return None


def _filings(response: Response, ico: str) -> list[Filing]:
    page = _page(response)
    expect(_is_about(page, ico))
    links = page.xpath("//tr//a[contains(@href, 'vypis-sl-detail')]")
    if not links:  # only a page that shows an empty list means that nothing was filed
        expect(b"</html" in response.body.lower())  # and not one that was cut short
        tables = page.xpath("//table[.//th[contains(., 'Typ listiny')]]")
        is_empty = tables and not tables[0].xpath(".//tr[count(td) > 1]")
        expect(is_empty or not tables and re.search(r"zadn\w+ listin", fold(_words(page))))
    filings = {filing.document: filing for filing in map(_filing, links) if filing}
    return sorted(filings.values(), key=lambda filing: (filing.year, filing.filed), reverse=True)


async def collection(visit: Visit, ico: str, subject_id: str = "") -> Collection:
    subject_id = subject_id or await visit.ask("justice", portal_link(ico), lambda page: _subject_id(page, ico))
    if not subject_id:
        return Collection()
    return Collection(
        subject_id, await visit.ask("justice", portal_link(ico, subject_id), lambda page: _filings(page, ico))
    )


async def links(visit: Visit, ico: str, listed: Collection, filing: Filing) -> list[Link]:
    """A filing's files; none if it exists only on paper. The links soon expire."""

    def parse(response: Response) -> list[Link]:
        page = _page(response)
        found = page.xpath("//a[contains(@href, 'content/download')]")
        expect(_is_about(page, ico) and (found or "digitalni podoba" in fold(_words(page))))
        return [
            Link(re.sub(r"\s*\(\d[\d ]* ?[kM]?B.*", "", _words(link)), str(response.url.join(link.get("href"))))
            for link in found
        ]

    return await visit.ask("justice", filing_link(listed, filing), parse)


async def download(visit: Visit, link: Link) -> bytes | None:
    """None if the link has expired."""

    def parse(response: Response) -> bytes | None:
        if response.status in (404, 410):
            return None
        is_page = re.match(rb"\s*<(!doctype html|html)", response.body[:200], re.IGNORECASE)
        expect(response.status == 200 and response.body and (not is_page or "htm" in link.name.lower()))
        return response.body

    return await visit.ask("justice", link.url, parse, largest=LARGEST_FILE, seconds=DOWNLOAD_SECONDS)
