"""What a classifier sees of a text: its words, stems and pieces, their concepts, and pairs of these."""

import re
from functools import lru_cache
from itertools import combinations, pairwise

from bot.language.patterns import concepts_of
from bot.language.words import filler, stem, words_in
from engine.text import fold

_YEAR = re.compile(r"\b(?:fy ?)?(?:19|20)\d\d\b(?! ?(?:tis|kc|k\b))|\bfy ?\d\d\b")
_NUMBER = re.compile(r"(?<![a-z\d])\d+(?:[ .,]\d+)*")


@lru_cache(maxsize=50_000)
def _of_word(word: str) -> tuple[str, ...]:
    marked = f"^{word}$" if word not in filler() else ""
    pieces = (
        *(f"p {word[:n]}" for n in (4, 6) if len(word) >= n),
        *(f"g {marked[n : n + 4]}" for n in range(len(marked) - 3)),
    )
    return (f"w {word}", f"s {stem(word)}", *pieces, *(f"c {concept}" for concept in concepts_of(word)))


def features(text: str) -> set[str]:
    words = words_in(_NUMBER.sub(" # ", _YEAR.sub(" yyyy ", fold(text))).replace("%", " procent "))
    found = {feature for word in words for feature in _of_word(word)}
    found |= {f"b {one} {other}" for one, other in pairwise(["^", *map(stem, words), "$"])}
    concepts = {concept for word in words for concept in concepts_of(word)} | ({"#"} & set(words))
    found |= {f"x {one} {other}" for one, other in combinations(sorted(concepts), 2)}
    return found | {f"length {len(words).bit_length()}"} | ({"?"} & set(text))
