"""Whether a message is a statement to read, or something to answer."""

import re

from engine.readers.typed import typed_items
from engine.statements.labels import LIKELY, best_similarity, split_designation
from engine.text import fold

FEWEST_FIGURES = 3
_ROW = re.compile(r"(.*?[^\W\d]{2}.*?)[\s;|:,*]+[-−–(]?\d[\d\s.,;|*()x−–-]*(?:(?:tis|mil)\.? ?)?(?:Kč)?\W*")
_ONLY_YEARS = re.compile(r"\D*(?:\b(?:19|20)\d\d(?:[^\d\t;]+|$))+")
_ASKS = re.compile(
    r"\?|\b(kdy[zb]\w*|pokud|co|jak\w*|kolik|proc|muz[ue]\w*|mohu|chc[ie]\w*|oprav|hlidej|nastav|ukaz|o \d+"
    r"|if|what|how|why|can|should|correct|watch|show|by \d+)\b"
)


def is_pasted_statement(text: str) -> bool:
    """It takes three rows or accounts with amounts. A question is never one, nor is a row that names only a year."""
    lines = [line[:400] for line in text.splitlines()[:400]]
    lines = [line for line in lines if not _ASKS.search(fold(line)) and not _ONLY_YEARS.fullmatch(line.strip())]
    rows = sum(map(_is_row, lines))
    return rows >= FEWEST_FIGURES or sum(bool(item.key) for item in typed_items("\n".join(lines))) >= FEWEST_FIGURES


def _is_row(line: str) -> bool:
    if re.search(r"\d\W*[\t;|]\W*\d", line) or re.match(r"\W*\d{3}.*[^\W\d]{3}.*\d\W*$", line):
        return True  # columns of numbers, or an account with its balance
    found = _ROW.fullmatch(line.strip("|\t; "))
    return bool(found and best_similarity(split_designation(found[1])[1]) >= LIKELY)
