"""Figures and indicators that a message calls by their declared names. Nothing here is learned."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from bot.language.classifier import figure_classifier
from bot.language.patterns import concepts_of
from bot.language.words import filler, ordinary_words, stem, words_in
from engine.indicators.catalogue import Quantity, catalogue
from engine.statements.forms import row_labels
from engine.text import fold

_LONGEST_NAME = 16
_WIDEST_GAP = 3  # other words that may stand among those of a name
_NOT_NAMING = {
    "a", "z", "ze", "za", "na", "v", "ve", "k", "ke", "s", "se", "o", "nebo", "celkem", "podle", "pro",
    "and", "of", "the", "for", "to", "on", "or", "in", "model", "index",
}  # fmt: skip
# Rows that mean the same as an indicator, which knows what to do when they are missing.
SAME_AS = {
    "sales": "total_sales",
    "operating_cash_flow": "cash_flow",
    "dividends": "dividends_paid",
    "net_turnover": "revenues",
}


@dataclass
class Mention:
    key: str
    words: set[int]
    is_exact: bool = False  # spelt to the letter


def _naming_words(name: str) -> list[str]:
    return [word for word in words_in(fold(name)) if word not in _NOT_NAMING]


def askable() -> Iterator[tuple[str, Quantity]]:
    """Indicators before rows."""
    for key, quantity in sorted(catalogue().items(), key=lambda item: item[1].group == "figures"):
        if not (quantity.helper or key.startswith("printed_") or quantity.group == "inputs" and not quantity.words):
            yield key, quantity


def _all_names() -> Iterator[tuple[str, list[str]]]:
    for key, quantity in askable():
        names = [*quantity.names.values(), *quantity.words, key.replace("_", " ")]
        is_ambiguous = re.search(r"^(long_term|cf|short_term_group|extraordinary)_|_in_|_revenue$", key)
        if quantity.group == "figures" and not is_ambiguous:
            names += row_labels()[key][2:]
        for name in names:
            for variant in (name, re.sub(r"\(.*\)", "", name), *re.findall(r"\(([A-Z/]+)\)", name)):
                if words := _naming_words(variant):
                    yield SAME_AS.get(key, key), words


class _Names:
    def __init__(self) -> None:
        named = list(_all_names())
        self.stemmed = list(dict.fromkeys((key, frozenset(map(stem, words))) for key, words in named))
        self.stems = {word for _, stems in self.stemmed for word in stems}
        printed = {
            " ".join(_naming_words(name)): SAME_AS.get(key, key)
            for key, quantity in reversed(list(askable()))
            for name in quantity.names.values()
        }
        # The names that the bot itself prints win over any synonym.
        self.spelt = {" ".join(words): key for key, words in reversed(named) if len(words) > 1} | printed
        self.long_words = sorted({word for _, words in named for word in words if len(word) >= 6})


_names = cache(_Names)


def is_known(word: str) -> bool:
    return not word.isalpha() or word in ordinary_words() or bool(concepts_of(word)) or stem(word) in _names().stems


@lru_cache(maxsize=20_000)
def repaired(word: str) -> str:
    """The word of a name that this one is a slip of the finger from, or else itself. Short words are too alike."""
    if len(word) < 6 or is_known(word) or figure_classifier().knows(stem(word)):
        return word
    slips = 1 + (len(word) >= 10)
    found = process.extractOne(word, _names().long_words, scorer=DamerauLevenshtein.distance, score_cutoff=slips)
    return found[0] if found and found[0][:2] == word[:2] else word


def find_names(words: list[str]) -> list[Mention]:
    """Best first: the name that accounts for the most words, and among equals one that is spelt to the letter."""
    meaningful = {n for n, word in enumerate(words) if word not in filler()}
    loose = [mention for mention in _in_any_form(words) if mention.words & meaningful or len(mention.words) > 1]
    return sorted(
        [*_spelt_out(words), *loose],
        key=lambda mention: -len(mention.words & meaningful) - 0.6 * len(mention.words - meaningful),
    )


def _spelt_out(words: list[str]) -> Iterator[Mention]:
    """Names with their words in order, which alone tells apart names made of the same words."""
    places = [n for n, word in enumerate(words) if word not in _NOT_NAMING]
    for start in range(len(places)):
        for end in range(start + 1, min(len(places), start + _LONGEST_NAME) + 1):
            if key := _names().spelt.get(" ".join(words[n] for n in places[start:end])):
                yield Mention(key, set(range(places[start], places[end - 1] + 1)), is_exact=True)


def _in_any_form(words: list[str]) -> Iterator[Mention]:
    stems = [stem(word) for word in words]
    present = set(stems)
    for key, name in _names().stemmed:
        if name <= present:
            places = {stems.index(word) for word in name}
            if max(places) - min(places) < len(places) + _WIDEST_GAP:
                yield Mention(key, places)


def distinct(mentions: Iterable[Mention]) -> list[Mention]:
    """The best mentions that share no word."""
    kept: list[Mention] = []
    for mention in mentions:
        if not any(mention.words & other.words for other in kept):
            kept.append(mention)
    return kept


def blended(words: list[str], topic: str) -> str | None:
    """What the words name together with those of the topic before: "totéž pro závazky", "a ty krátkodobé?"."""
    own = {stem(word) for word in words if word not in filler()}
    found = []
    for earlier in ({*map(stem, _naming_words(name))} for name in catalogue()[topic].names.values()):
        found += [
            (len(name), key)
            for key, name in _names().stemmed
            if key != topic and name <= own | earlier and name & own - earlier and name & earlier - own
        ]
    return max(found, key=lambda pair: pair[0])[1] if found else None
