"""Words: how a text is parted into them, their stems, and the vocabulary that groups them."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from engine.resources import load_yaml

VOCABULARY = Path(__file__).with_name("vocabulary.yaml")
_ENDINGS = re.compile(
    r"(?<=\w{3})(ovych|ovymi|oveho|ovem|iemi|ych|ymi|eho|emu|ich|imi|iho|ach|ami|ech|ama|em|um|am|ou|ym|im|ies|es|[aeiouys])$"
)
_IRREGULAR = {"penez": "peniz", "mezd": "mzd", "urocich": "urok", "zavazcich": "zavazk"}


@cache
def vocabulary() -> dict[str, Any]:
    return load_yaml(VOCABULARY)


@cache
def filler() -> frozenset[str]:
    return frozenset(vocabulary()["filler"].split())


@cache
def ordinary_words() -> frozenset[str]:
    return filler() | frozenset(vocabulary()["common"].split())


@lru_cache(maxsize=50_000)
def stem(word: str) -> str:
    """One form for all the endings of a Czech or English word. It works without diacritics, unlike a lemmatiser."""
    if word in _IRREGULAR:
        return _IRREGULAR[word]
    bare = re.sub(r"(?<=\w{3})(ov|uv)$|(?<=\w{4})sk$", "", _ENDINGS.sub("", word))
    return re.sub(r"(?<=\w{3})e(?=[bkc]$)", "", bare)  # tržeb and tržby, majetek and majetku


def words_in(text: str) -> list[str]:
    """Of a folded text, in which # stands for a number."""
    text = re.sub(r"\b(ve?|po|\w+em|\w+im|tom|tomto|tomhle) r(?:oc|co)e\b", r"\1 rok", text)  # not the ratio ROCE
    text = re.sub(r"\bd ?& ?a\b", "depreciation", re.sub(r"\bpp ?& ?e\b", "ppe", text))
    return re.findall(r"[a-z0-9]+|#", text)
