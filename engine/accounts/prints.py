"""Pages of a print by account, from a PDF or a scan, as one table. Later pages often have no heading, and a column
may be empty on a whole page, so the columns are found on all the pages together."""

import re
from dataclasses import replace
from functools import partial
from statistics import median

import numpy as np

from engine.accounts.chart import written
from engine.accounts.columns import is_account_title, is_amount_title
from engine.accounts.pages import Page, as_amount, as_number, is_number, shows_cents
from engine.grid import EMPTY, Cell, Grid
from engine.readers.phrases import Phrase, TextLine
from engine.statements import heading
from engine.text import fold

SCALES = np.linspace(0.88, 1.12, 61).tolist()  # photos of one print differ in size
_CAPTION = re.compile(r"\d\.\d+\.\d{4}|^[^\W\d][^:]*: ?\w")
_LEFT_TITLES = [Cell("Účet"), Cell("Název")]


def print_grids(pages: list[Page]) -> list[Grid]:
    """One for each report in the document."""
    reports: list[list[Page]] = [[]]
    kind = None
    for page in pages:
        reports[-1].append(replace(page, lines=[]))
        for line in page.lines:
            titled = "trial" if "predvaha" in fold(line[0].text) else heading.title_kind(line[0].text)
            if titled and titled != kind and any(map(_accounts, reports[-1])):
                reports.append([replace(page, lines=[])])
            kind = titled or kind
            reports[-1][-1].lines.append(line)
    return [_Report(pages).grid() for pages in reports if sum(len(_accounts(page)) for page in pages) >= 2]


def _number(line: TextLine) -> str:
    number = as_number(line[0]).strip(".,-() ")
    return number if line[0].confidence is None else re.sub(r"(?<=\d)[^\w./-]+(?=\d)", "", number)


def _is_account(line: TextLine) -> bool:
    account = written(_number(line))
    return bool(account and len(account.head) >= 3 and any(map(is_number, line[1:])))


def _accounts(page: Page) -> list[TextLine]:
    return [line for line in page.lines if _is_account(line)]


def _margin(page: Page) -> float:
    return median(line[0].left for line in _accounts(page))


def _clusters(edges: list[float], gap: float) -> list[list[float]]:
    found: list[list[float]] = []
    for edge in sorted(edges):
        if not found or edge - found[-1][-1] > gap:
            found.append([])
        found[-1].append(edge)
    return found


def _heading_lines(page: Page) -> list[TextLine]:
    def is_heading(line: TextLine) -> bool:
        known = sum(
            is_amount_title(p.text) or bool(re.search("obdob|uc[et]|nazev|cislo|^za$", fold(p.text))) for p in line
        )
        return 2 * known > len(line) and not any(re.search(r"\d\d|:", phrase.text) for phrase in line)

    above = next((n for n, line in enumerate(page.lines) if _is_account(line)), 0)
    lines = [line for line in page.lines[max(above - 7, 0) : above] if is_heading(line)]
    lines = [
        line
        for line in lines
        if len(line) > 1 or not heading.title_kind(line[0].text) and "predv" not in fold(line[0].text)
    ]
    return lines if any(is_account_title(line[0].text) or len(line) > 2 for line in lines) else []


class _Report:
    def __init__(self, pages: list[Page]) -> None:
        self.pages = pages
        numbers = [p for page in pages for line in _accounts(page) for p in line[1:] if is_number(p)]
        self.has_cents = sum(map(shows_cents, numbers)) > len(numbers) / 2
        self.has_zeros = sum(not as_number(phrase).strip("0,.") for phrase in numbers) > 2
        self.is_scan = numbers[0].confidence is not None
        self.columns = self._columns()  # the right edge of each
        self.width = min(np.diff(self.columns).tolist(), default=8 * pages[0].height)

    def _edges(self, page: Page) -> list[float]:
        lines = _accounts(page)
        return [p.right for line in lines for p in line[1:] if is_number(p) and shows_cents(p) >= self.has_cents]

    def _columns(self) -> list[float]:
        """Every page is laid over the fullest."""
        filled = sorted(filter(self._edges, self.pages), key=lambda page: -len(self._edges(page)))
        model, edges = filled[0], list[float]()

        def misfit(from_margin: np.ndarray, scale: float) -> float:
            known = np.array([median(cluster) for cluster in _clusters(edges, 1.2 * model.height)])
            distances = np.abs((from_margin * scale + _margin(model))[:, None] - known).min(axis=1)
            return float(np.minimum(distances, 2 * model.height).mean() + 4 * model.height * abs(scale - 1))

        for page in filled:
            own = self._edges(page)
            if edges and self.is_scan:
                page.scale = min(SCALES, key=partial(misfit, np.array(own) - _margin(page)))
            page.shift = _margin(model) - _margin(page) * page.scale
            edges += map(page.x, own)
        rows = sum(len(_accounts(page)) for page in filled)
        clusters = _clusters(edges, 1.2 * model.height)
        # Where zeros are printed every column is full, and the rest are specks or numbers in names.
        full = [cluster for cluster in clusters if len(cluster) > 0.7 * rows]
        is_full = self.has_zeros and sum(map(len, full)) > 0.9 * len(edges)
        return [median(cluster) for cluster in (full if is_full else clusters)]

    def grid(self) -> Grid:
        grid, has_heading = Grid(page=self.pages[0].number), False
        for page in self.pages:
            titles = _heading_lines(page)
            for line in page.lines:
                is_title = any(line is other for other in titles)
                if not has_heading and (is_title or _is_account(line)):
                    grid.rows.append([*_LEFT_TITLES, *self._titles(titles, page)])
                    has_heading = True
                if not is_title:
                    grid.rows.append(self._row(line, page))
        return grid

    def _titles(self, lines: list[TextLine], page: Page) -> list[Cell]:
        """A heading belongs to each column that it stands over."""
        titles: list[list[str]] = [[] for _ in self.columns]
        for phrase in (phrase for line in lines for phrase in line):
            left, right = page.x(phrase.left) - page.height / 2, page.x(phrase.right) - page.height / 2
            for title, edge in zip(titles, self.columns, strict=True):
                if min(right, edge) - max(left, edge - self.width) > 0.3 * min(right - left, self.width):
                    title.append(phrase.text)
        return [Cell(" ".join(title)) for title in titles]

    def _row(self, line: TextLine, page: Page) -> list[Cell]:
        amounts: dict[int, Phrase] = {}
        words = []
        for phrase in line[1:]:
            right = page.x(phrase.right)
            n = int(np.abs(np.array(self.columns) - right).argmin())
            if right > self.columns[0] - self.width / 2 and re.search(r"\d|^#+$", phrase.text):
                if not is_number(phrase) and re.search(r"[^\W\d]{3}", phrase.text):
                    continue
                # Of two in one column, the first is the start of the same amount, or a speck.
                is_start = n in amounts and phrase.left - amounts[n].right < page.height and not shows_cents(amounts[n])
                amounts[n] = (
                    amounts[n].joined(phrase) if is_start else max(amounts.get(n, phrase), phrase, key=shows_cents)
                )
            elif right < self.columns[0]:
                words.append(phrase.text)
        if not _is_account(line) and (not amounts or any(_CAPTION.search(phrase.text) for phrase in line)):
            return [page.cell(phrase) for phrase in line]
        has_number = _number(line)[:1].isdigit()
        return [
            page.cell(line[0], _number(line) if has_number else ""),
            Cell(" ".join(words if has_number else [line[0].text, *words])),
            *(
                page.cell(amounts[n], as_amount(amounts[n], self.has_cents)) if n in amounts else EMPTY
                for n in range(len(self.columns))
            ),
        ]
