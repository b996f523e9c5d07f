"""What a message holds, before anything is decided: words, numbers, years, topics and the rules that fit."""

import re
from dataclasses import dataclass

from bot.intent import names_a_month
from bot.language import events
from bot.language.lexicon import has, is_in_dictionary, lemma, lexicon, words_in
from bot.language.patterns import Message
from bot.language.quantities import Number, extract_numbers, find_periods, with_years_named
from bot.language.topics import Mention, find_topics
from engine.indicators.catalogue import catalogue, fact_keys
from engine.text import fold

LONGEST_QUESTION = 400
MOST_REPAIRS = 6  # each costs time
_LONGEST_EVERYDAY_NAME = 4
_READ_NAMES = ("worry_loan", "worry_dividend", "setting", "what_if", "goal")  # their cues may be part of a name
_OPENS_A_QUESTION = re.compile(
    r"((a|and|ok|tak|hele|no|so) )?(kdo|kolik|jak(?:[aey]|ou)?|proc|kdy|kde|co|cim|kter\w+|zda|lze|muzu|mohu|da se"
    r"|neni|nejsme|nemame|nejsou|what|whats|how|why|when|which|where|who|is|are|was|were|does|did|has|have"
    r"|do(?! (?:count|include|use|treat|set|leave))|should(?! (?:be|read))|can|could|would|will)\b"
)
_GOES_ON = re.compile(r"((ok|dobre|fajn|aha|jo|super|diky|thanks) )?(a|and|what about|how about|tak|ted|now)\b")
_CAPITALISED = re.compile(r"(?<=[^\W\d] )[^\W\d]{3,}")


@dataclass
class Parsed:
    text: str
    latest_year: int
    message: Message
    lemmas: list[str]
    clauses: list[set[int]]  # positions of words
    asking: set[int]
    numbers: list[Number]
    spare_numbers: list[Number]  # words such as "dvacet", which count only where a number is needed and none is given
    periods: list[int]
    asked_periods: list[int]  # those in the sentences that ask
    mentions: list[Mention]
    strange: list[str]  # words that no pattern knows
    kinds: list[str]  # of the rules that fit, in their order

    @property
    def topic(self) -> str | None:
        return self.mentions[0].key if self.mentions else None

    @property
    def kind(self) -> str:
        return self.kinds[0] if self.kinds else ""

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
    def asked_numbers(self) -> list[bool]:
        """For each number, whether it is no mere background: it is in a sentence that asks, or none is."""
        asked = [n in self.asking for n, word in enumerate(self.message.words) if word == "#"][: len(self.numbers)]
        return asked if any(asked) else [True] * len(self.numbers)

    def has(self, pattern: str) -> bool:
        return has(self.message, pattern)

    def first_of(self, patterns: dict[str, str]) -> str:
        """The key of the first pattern that fits, or an empty one."""
        return next((key for key, pattern in patterns.items() if self.has(pattern)), "")


def parse(text: str, latest_year: int) -> Parsed:
    text = text[:LONGEST_QUESTION]
    masked, numbers, spare = extract_numbers(with_years_named(fold(text), latest_year))
    parted = re.split(r"([,;?!]|[.:] | - |$)", masked)
    pieces = [words_in(piece) for piece in parted[::2]]
    written = [word for piece in pieces for word in piece]
    accented = {fold(word): word for word in re.findall(r"[^\W\d]+", text.lower()) if not word.isascii()}
    suspects = [word for word in dict.fromkeys(written) if lexicon().may_be_a_slip(word)]
    suspects = [word for word in suspects if not is_in_dictionary(accented.get(word, word))]
    repairs = {word: lexicon().repaired(word) for word in suspects[:MOST_REPAIRS]}
    message = Message([repairs.get(word, word) for word in written], set())
    asking = _asking(message, pieces, parted[1::2])
    periods = find_periods(message.text, latest_year)
    asked_periods = find_periods(message.only(asking).text, latest_year)
    if names_a_month(periods) and not names_a_month(asked_periods):
        periods = find_periods(message.text, latest_year, with_months=False)  # "V lednu bylo hezky. Kolik máme peněz?"
    is_question = "?" in text or _OPENS_A_QUESTION.match(message.text) or has(message, "WONDERING")
    message.flags |= _flags(
        NUMBER=numbers,
        YEAR=periods,
        TWO_YEARS=len(periods) == 2,
        SHORT_MESSAGE=len(message.words) <= 3,
        SIGNED=re.search(r"\s[-+]\d[\d,.]* ?%", text),
        QUESTION=is_question,
        STATED=numbers and not is_question and not has(message, "IF/UP/DOWN"),
        PROPER_NAME=any(word.istitle() and not lexicon().knows(fold(word)) for word in _CAPITALISED.findall(text)),
    )
    mentions = find_topics(message)
    topic = mentions[0].key if mentions else None
    quantity = catalogue().get(topic or "")
    message.flags |= _flags(
        TOPIC=topic,
        FACT=topic in fact_keys() or topic == "dividends_paid" and has(message, "PAID_OUT"),
        TOPIC_MODEL=quantity and quantity.group == "models",
        TOPIC_RATIO=quantity and quantity.unit != "amount",
        EVENT=events.find_event(message),
    )
    # A word inside a long name asks for nothing: "rozdíl" in "oceňovací rozdíl" is no comparison.
    name = mentions[0].words if mentions and mentions[0].is_name and len(mentions[0].words) > 1 else set()
    frame = message.without(name)
    in_full = frame if len(name) > _LONGEST_EVERYDAY_NAME else message
    framed = lexicon().intents.keys_for(frame)
    unframed = framed if in_full is frame or not name else lexicon().intents.keys_for(in_full)
    kinds = [kind for kind in lexicon().intents.patterns if kind in (unframed if kind in _READ_NAMES else framed)]
    strange = [word for word in message.words if not lexicon().knows(word)]
    clauses = events.clauses_of(message, pieces)
    lemmas = [lemma(accented.get(word) or lexicon().spelt(word)) for word in message.words]
    return Parsed(
        text,
        latest_year,
        message,
        lemmas,
        clauses,
        asking,
        numbers,
        spare,
        periods,
        asked_periods,
        mentions,
        strange,
        kinds,
    )


def _asking(message: Message, pieces: list[list[str]], marks: list[str]) -> set[int]:
    """The words of the sentences that ask or order something, as against those that give background."""
    cues = message.all_covered(lexicon().pattern("ASKING/ORDER"))
    sentences, start, sentence = [], 0, set[int]()
    for piece, mark in zip(pieces, marks, strict=False):
        own = set(range(start, start := start + len(piece)))
        sentence |= own
        if own & cues or mark == "?":
            sentences.append(sentence if mark == "?" and not sentence & cues else own)
        if mark != ",":
            sentence = set()
    return set[int]().union(*sentences) or set(range(start))


def _flags(**conditions: object) -> set[str]:
    return {name for name, holds in conditions.items() if holds}
