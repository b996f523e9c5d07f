"""A printed journal as one table: each phrase under the heading that it is nearest to."""

import re

from engine.accounts.journal_tables import journal_columns
from engine.accounts.pages import Page, as_amount, as_number, cut, is_number
from engine.grid import EMPTY, Cell, Grid
from engine.readers.phrases import Phrase, TextLine

_RUN_TOGETHER = re.compile(r"^\d\d?\.\d\d?\.\d{4}|(?<![\w.,/-])\d{6}(?![\w.,/-])")
_DATE = re.compile(r"\d\d?[.,] ?\d\d?[.,]")


def journal_print(pages: list[Page]) -> Grid | None:
    grid, titles, margin = Grid(), None, None
    for page in pages:
        if titles is None and page is not pages[0] and page is not pages[1]:
            break
        own = min((line[0].left for line in page.lines if _DATE.match(line[0].text)), default=None)
        page.shift = 0.0 if margin is None or own is None else margin - own
        for line in page.lines:
            if len(line) > 3 and journal_columns([phrase.text for phrase in line]):
                grid.rows += [] if titles else [[page.cell(phrase) for phrase in line]]
                titles, margin, page.shift = line, own, 0.0
            elif titles is None:
                grid.rows.append([page.cell(phrase) for phrase in line])
            else:
                grid.rows.append(_under(titles, line, page))
    return grid if titles else None


def _under(titles: TextLine, line: TextLine, page: Page) -> list[Cell]:
    """Texts are dropped. A line that is no entry stands after the columns, since it may be a total or the period."""
    columns = {n: name for name, n in (journal_columns([title.text for title in titles]) or {}).items()}
    placed: dict[int, Phrase] = {}
    for whole in line:
        for phrase in cut(whole, {edge for found in _RUN_TOGETHER.finditer(whole.text) for edge in found.span()}):
            left, right = page.x(phrase.left), page.x(phrase.right)
            overlaps = [min(right, title.right) - max(left, title.left) for title in titles]
            n = overlaps.index(max(overlaps))
            if n in columns and (is_number(phrase) or columns[n] in ("document", "side")):
                is_rest = n in placed and phrase.left - placed[n].right < page.height and "amount" in columns[n]
                placed[n] = placed[n].joined(phrase) if is_rest else phrase
    if not any(columns[n] in ("debit", "credit", "account") and len(placed[n].text) > 2 for n in placed):
        return [*[EMPTY] * len(titles), *(page.cell(phrase) for phrase in line)]

    def cell(n: int) -> Cell:
        text = as_amount(placed[n], True) if "amount" in columns[n] else as_number(placed[n]).replace(",", ".")
        return page.cell(placed[n], text)

    return [cell(n) if n in placed else EMPTY for n in range(len(titles))]
