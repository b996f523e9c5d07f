"""Matching of the patterns that vocabulary.yaml describes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from bot.language.words import vocabulary

WIDEST_GAP = 3


@dataclass(frozen=True, eq=False)
class _Part:
    terms: dict[str, list[list[str]]]  # the rest of each term, by its first word
    forbidden: bool


def _terms(text: str) -> Iterator[str]:
    for term in map(str.strip, text.split("/")):
        yield from _terms(vocabulary()["concepts"][term]) if term.isupper() and " " not in term else [term]


@cache
def _part(text: str) -> _Part:
    by_first: dict[str, list[list[str]]] = {}
    for first, *rest in (term.replace("_", "#").split() for term in _terms(text.lstrip("!"))):
        by_first.setdefault(first, []).append(rest)
    return _Part(by_first, text.startswith("!"))


@lru_cache(maxsize=20_000)
def _keys_of(word: str) -> tuple[str, ...]:
    return (word, *(f"{word[:n]}*" for n in range(1, len(word) + 1)))


@cache
def _concepts_by_term() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for concept in vocabulary()["concepts"]:
        for term in _terms(concept):
            found.setdefault(term, []).append(concept)
    return found


@lru_cache(maxsize=50_000)
def concepts_of(word: str) -> frozenset[str]:
    return frozenset(concept for key in _keys_of(word) for concept in _concepts_by_term().get(key, ()))


class Message:
    def __init__(self, words: list[str]) -> None:
        self.words, self.text = words, " ".join(words)
        self._places: dict[str, list[int]] = {}
        for place, word in enumerate(words):
            for key in _keys_of(word):
                self._places.setdefault(key, []).append(place)

    def _hits(self, part: _Part) -> list[set[int]]:
        """The positions of the words of each term that occurs, from the left."""
        spans = (
            self._continued([place], rest)
            for first in part.terms.keys() & self._places.keys()
            for place in self._places[first]
            for rest in part.terms[first]
        )
        return [set(span) for span in sorted(filter(None, spans))]

    def _continued(self, span: list[int], rest: Sequence[str], gap: int = 0) -> list[int] | None:
        if not rest:
            return span
        if rest[0] == "~":
            return self._continued(span, rest[1:], gap + WIDEST_GAP)
        places = (place for place in self._places.get(rest[0], ()) if 0 < place - span[-1] <= gap + 1)
        return next(filter(None, (self._continued([*span, place], rest[1:]) for place in places)), None)

    def covers(self, pattern: str) -> set[int] | None:
        """The positions of all the words that satisfy the pattern, or None if it does not fit."""
        covered: set[int] = set()
        for part in map(_part, pattern.split(" + ")):
            if bool(hits := self._hits(part)) == part.forbidden:
                return None
            covered = covered.union(*hits)
        return covered

    def has(self, *patterns: str) -> bool:
        return any(self.covers(pattern) is not None for pattern in patterns)

    def first_of(self, patterns: Mapping[str, str | Sequence[str]]) -> str:
        """The first key with a pattern that fits, or an empty one."""
        return next((key for key, own in patterns.items() if self.has(*[own] if isinstance(own, str) else own)), "")

    def only(self, places: Iterable[int]) -> "Message":
        """The other words are blanked, so that positions stay valid."""
        kept = set(places)
        return Message([word if place in kept else "-" for place, word in enumerate(self.words)])

    def without(self, places: set[int]) -> "Message":
        return self.only(set(range(len(self.words))) - places)
