"""What a message holds, before anything is decided: its words, numbers, years and names."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from bot.intent import names_a_month
from bot.language.names import Mention, find_names, repaired
from bot.language.numerals import small_number
from bot.language.patterns import Message
from bot.language.quantities import Number, extract_numbers, find_periods, with_years_named
from bot.language.words import words_in
from engine.text import fold

LONGEST_QUESTION = 400
_OPENS_A_QUESTION = re.compile(
    r"((a|and|ok|tak|hele|no|so) )?(kdo|kolik|jak(?:[aey]|ou)?|proc|kdy|kde|co|cim|kter\w+|zda|lze|muzu|mohu|da se"
    r"|(?:neni|nejsme|nemame|nejsou)(?! zadn| nic)|what|whats|how|why|when|which|where|who|is|are|was|were|does|did|has"
    r"|have|do(?! (?:count|include|use|treat|set|leave|not))|should(?! (?:be|read))|can|could|would|will)\b"
)
_OPENS_A_CLAUSE = re.compile(r"co|jak\w{0,2}|kolik|kdyz|kdyby\w*|pokud|aby\w*|what|how|where|if|when")
_GOES_ON = re.compile(r"((ok|dobre|fajn|aha|jo|super|diky|thanks) )?(a|and|what about|how about|tak|ted|now)\b")


@dataclass
class Parsed:
    text: str
    latest_year: int
    message: Message
    clauses: list[set[int]]  # positions of words
    asking: set[int]  # those in the sentences that ask or order, as against background
    numbers: list[Number]  # one for each # among the words
    spare_numbers: list[Number]  # words such as "dvacet", which count only where a number is needed and none is given
    periods: list[int]
    asked_periods: list[int]
    mentions: list[Mention]
    is_question: bool

    @property
    def goes_on(self) -> bool:
        return bool(_GOES_ON.match(self.message.text))

    @property
    def likely_numbers(self) -> list[Number]:
        """A spare "one" is seldom a number."""
        return self.numbers or [number for number in self.spare_numbers if number.value != 1]

    @property
    def any_numbers(self) -> list[Number]:
        return self.likely_numbers or self.spare_numbers

    @property
    def number_places(self) -> list[int]:
        return [n for n, word in enumerate(self.message.words) if word == "#"]

    @property
    def asked_numbers(self) -> list[bool]:
        """For each number, whether it is no mere background: it is in a sentence that asks, or none is."""
        asked = [place in self.asking for place in self.number_places]
        return asked if any(asked) else [True] * len(asked)

    def around(self, number: int) -> Message:
        """The few words that go with a number."""
        places = [-1, *self.number_places, len(self.message.words)]
        previous, own, following = places[number : number + 3]
        return self.message.only(range(max(previous + 1, own - 4), min(following, own + 3)))

    def count_of(self, things: str) -> float | None:
        """The number, in digits or in words, that stands just before one of these."""
        bare = {n: own.value for n, own in zip(self.number_places, self.numbers, strict=True) if own.kind == "bare"}
        for place in sorted(self.message.covers(things) or ()):
            for n in range(place - 1, max(place - 4, -1), -1):
                if (value := bare.get(n) or small_number(self.message.words[n])) and 0 < value < 1000:
                    return value
        return None

    @property
    def repaired_text(self) -> str:
        return re.sub(r"[a-z]+", lambda word: repaired(word[0]), fold(self.text))

    def has(self, *patterns: str) -> bool:
        return self.message.has(*patterns)

    def first_of(self, patterns: Mapping[str, str | Sequence[str]]) -> str:
        return self.message.first_of(patterns)

    def as_typed(self, word: str) -> str:
        """With its diacritics."""
        return next((own for own in re.findall(r"[^\W\d]+", self.text.lower()) if fold(own) == word), word)


def parse(text: str, latest_year: int) -> Parsed:
    text = text[:LONGEST_QUESTION].replace("#", " ")
    masked, numbers, spare = extract_numbers(with_years_named(fold(text), latest_year))
    parted = re.split(r"([,;?!]|[.:] | - |$)", masked)
    pieces = [words_in(piece) for piece in parted[::2]]
    message = Message([repaired(word) for piece in pieces for word in piece])
    asking = _asking(message, pieces, parted[1::2])
    periods = find_periods(message.text, latest_year)
    asked_periods = find_periods(message.only(asking).text, latest_year)
    if names_a_month(periods) and not names_a_month(asked_periods):
        periods = find_periods(message.text, latest_year, with_months=False)  # "V lednu bylo hezky. Kolik máme peněz?"
    starts = {0, *accumulate(map(len, pieces))}
    starts |= {n for n, word in enumerate(message.words) if _OPENS_A_CLAUSE.fullmatch(word)}
    return Parsed(
        text=text,
        latest_year=latest_year,
        message=message,
        clauses=[set(range(start, end)) for start, end in pairwise(sorted(starts))],
        asking=asking,
        numbers=numbers,
        spare_numbers=spare,
        periods=periods,
        asked_periods=asked_periods,
        mentions=find_names(message.words),
        is_question=bool("?" in text or _OPENS_A_QUESTION.match(message.text) or message.has("WONDERING")),
    )


def _asking(message: Message, pieces: list[list[str]], marks: list[str]) -> set[int]:
    cues = message.covers("ASKING/ORDER") or set()
    sentences, start, sentence = [], 0, set[int]()
    for piece, mark in zip(pieces, marks, strict=False):
        own = set(range(start, start := start + len(piece)))
        sentence |= own
        if own & cues or mark == "?":
            sentences.append(sentence if mark == "?" and not sentence & cues else own)
        if mark != ",":
            sentence = set()
    return set[int]().union(*sentences) or set(range(start))
