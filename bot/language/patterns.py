"""Matching of the patterns that engine/data/vocabulary.yaml describes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

WIDEST_GAP = 3


@dataclass(frozen=True, eq=False)
class Part:
    terms: dict[str, list[list[str]]]  # the rest of each term, by its first word
    flags: tuple[str, ...]  # concepts that the caller settles, such as TOPIC
    forbidden: bool


Pattern = tuple[Part, ...]


@lru_cache(maxsize=20_000)
def _keys_of(word: str) -> tuple[str, ...]:
    return (word, *(f"{word[:n]}*" for n in range(1, len(word) + 1)))


class Message:
    def __init__(self, words: list[str], flags: set[str]) -> None:
        self.words, self.flags, self.text = words, flags, " ".join(words)
        self.places: dict[str, list[int]] = {}
        self._hits: dict[Part, list[set[int]]] = {}
        for place, word in enumerate(words):
            for key in _keys_of(word):
                self.places.setdefault(key, []).append(place)

    def hits(self, part: Part) -> list[set[int]]:
        """The positions of the words of each term that occurs, from the left."""
        if part not in self._hits:
            spans = (
                self._continued([place], rest)
                for first in part.terms.keys() & self.places.keys()
                for place in self.places[first]
                for rest in part.terms[first]
            )
            self._hits[part] = [set(span) for span in sorted(filter(None, spans))]
        return self._hits[part]

    def _continued(self, span: list[int], rest: Sequence[str], gap: int = 0) -> list[int] | None:
        if not rest:
            return span
        if rest[0] == "~":
            return self._continued(span, rest[1:], gap + WIDEST_GAP)
        places = (place for place in self.places.get(rest[0], ()) if 0 < place - span[-1] <= gap + 1)
        return next(filter(None, (self._continued([*span, place], rest[1:]) for place in places)), None)

    def covers(self, pattern: Pattern) -> set[int] | None:
        """The positions of the words that satisfy the pattern, or None if it does not fit."""
        covered: set[int] = set()
        for part in pattern:
            hits = self.hits(part)
            if bool(hits or self.flags.intersection(part.flags)) == part.forbidden:
                return None
            covered |= max(hits, key=lambda span: len(span - covered), default=set())
        return covered

    def all_covered(self, pattern: Pattern) -> set[int]:
        """Like `covers`, but with every occurrence of each part, and empty if the pattern does not fit."""
        fits = self.covers(pattern) is not None
        return {place for part in pattern for span in self.hits(part) for place in span} if fits else set()

    def only(self, places: Iterable[int]) -> "Message":
        """The other words are blanked, so that positions stay valid."""
        kept = set(places)
        words = [word if place in kept else "-" for place, word in enumerate(self.words)]
        return Message(words, self.flags if "#" in words else self.flags - {"NUMBER"})

    def without(self, places: set[int]) -> "Message":
        return self.only(set(range(len(self.words))) - places)


class PatternBook:
    """Patterns under their keys. A message is tried only on those whose every part may begin with one of its words."""

    def __init__(self, patterns: Mapping[str, list[Pattern]]) -> None:
        self.patterns = patterns
        self._needs: list[tuple[int, str, Pattern]] = []
        self._begins: dict[str, int] = {}  # a bit for each part that the word may begin
        bits: dict[Part, int] = {}
        for key, own in patterns.items():
            for pattern in own:
                parts = {part for part in pattern if not part.forbidden and not part.flags}
                self._needs.append((sum(bits.setdefault(part, 1 << len(bits)) for part in parts), key, pattern))
        for part, bit in bits.items():
            for first in part.terms:
                self._begins[first] = self._begins.get(first, 0) | bit

    def fitting(self, message: Message) -> Iterator[tuple[str, set[int]]]:
        """The key of each pattern that fits, in their order, with the positions of its words."""
        present = 0
        for first in self._begins.keys() & message.places.keys():
            present |= self._begins[first]
        for needs, key, pattern in self._needs:
            if needs & present == needs and (covered := message.covers(pattern)) is not None:
                yield key, covered

    def keys_for(self, message: Message) -> list[str]:
        return list(dict.fromkeys(key for key, _ in self.fitting(message)))

    def first(self, message: Message) -> str | None:
        return next((key for key, _ in self.fitting(message)), None)
