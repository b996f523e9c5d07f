"""Tells a print by account from a few of its lines, before its pages are read in full."""

import re

from engine.text import fold

_TITLE = re.compile(
    r"predvaha|(rozvaha|vysledovka|zisk\w a ztraty?)\W+(analytick|syntetick|po uctech|podle uct|dle uct)"
    r"|hlavni ?kniha|ucetni ?denik|stavy? uctu|trial balance|general (ledger|journal)"
)
_COLUMNS = re.compile(r"obraty? (za obdobi )?md|(pocatecni|koncovy) stav (md|d|dal)\b|\bmd (ucet )?(dal|d)\b")


def names_accounts(text: str) -> bool:
    """The text is the title or the column headings of a print by account."""
    folded = fold(text[:1500])
    return bool(_TITLE.search(folded) or _COLUMNS.search(folded))
