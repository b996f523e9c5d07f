"""The vocabulary, compiled: word stems, patterns, and the repair of typos."""

import re
import string
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path

import simplemma
from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from bot.language.patterns import Message, Part, Pattern, PatternBook
from bot.language.quantities import is_time_word
from engine.indicators.catalogue import Quantity, catalogue
from engine.resources import DATA, load_yaml
from engine.statements.forms import row_labels
from engine.text import fold

WORDS = Path(__file__).with_name("words.txt")  # those that recur in the training questions
LANGUAGES = ("cs", "en")
_ENDINGS = re.compile(
    r"(?<=\w{3})(ovych|ovymi|oveho|ovem|iemi|ych|ymi|eho|emu|ich|imi|iho|ach|ami|ech|ama|em|um|am|ou|ym|im|ies|es|[aeiouys])$"
)
_IRREGULAR = {"penez": "peniz", "mezd": "mzd", "urocich": "urok", "zavazcich": "zavazk"}
_CONFUSED = {"i": "y", "y": "i", "z": "s", "s": "z", "v": "w"}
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


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    """One form for all the endings of a Czech or English word. It works without diacritics, unlike a lemmatiser."""
    if word in _IRREGULAR:
        return _IRREGULAR[word]
    bare = re.sub(r"(?<=\w{3})(ov|uv)$|(?<=\w{4})sk$", "", _ENDINGS.sub("", word))
    return re.sub(r"(?<=\w{3})e(?=[bkc]$)", "", bare)  # tržeb and tržby, majetek and majetku


@lru_cache(maxsize=20_000)
def lemma(word: str) -> str:
    """It joins forms that share no stem, such as "klesly" and "klesnout", but needs the word's diacritics."""
    return fold(simplemma.lemmatize(word, lang=LANGUAGES))


def is_in_dictionary(word: str) -> bool:
    return simplemma.is_known(word, lang=LANGUAGES)


def words_in(text: str) -> list[str]:
    text = re.sub(r"\b(ve?|po|\w+em|\w+im|tom|tomto|tomhle) r(?:oc|co)e\b", r"\1 rok", text)  # not the ratio ROCE
    text = re.sub(r"\bd ?& ?a\b", "depreciation", re.sub(r"\bpp ?& ?e\b", "ppe", text))
    return re.findall(r"[a-z0-9]+|#", text)


class Lexicon:
    def __init__(self) -> None:
        finance, dialogue = load_yaml(DATA / "vocabulary.yaml"), load_yaml(Path(__file__).with_name("intents.yaml"))
        self._concepts: dict[str, str] = finance["concepts"] | dialogue["concepts"]
        self.sources = (finance, dialogue)
        self._parts: dict[str, Part] = {}
        self.filler = set(dialogue["filler"].split())
        self.topics, self.events, self.sectors = (self._book(finance[name]) for name in ("topics", "events", "sectors"))
        self.settings = self._book(dialogue["settings"])
        self.intents = self._book({kind: texts for entry in dialogue["intents"] for kind, texts in entry.items()})
        self.concepts = self._book({name: [name] for name in self._concepts})
        self.levers: dict[str, str] = finance["levers"]
        self.alike = {key: family for family in finance["alike"] for key in family}
        named = list(_names())
        self.names = list(dict.fromkeys((key, frozenset(map(stem, words))) for key, words in named))
        self.spellings = {" ".join(words): key for key, words in reversed(named) if len(words) > 1} | _own_names()
        self.name_stems: dict[str, list[int]] = {}  # each with the numbers of the names that have it
        for number, (_, stems) in enumerate(self.names):
            for word in stems:
                self.name_stems.setdefault(word, []).append(number)
        self._well_spelt = {fold(word): word for word in WORDS.read_text(encoding="utf-8").split()}
        self._name_starts = {word[:3] for word in self.name_stems}
        self._long_name_words = [word for word in self._well_spelt if len(word) >= 9 and stem(word) in self.name_stems]
        words = set(" ".join(term for text in self._parts for term in self._terms(text.lstrip("!"))).split())
        self._prefixes = {word[:-1] for word in words if word.endswith("*")}
        self._whole_words = words | self.filler | set(dialogue["common"].split())

    def _book(self, entries: dict[str, list[str]]) -> PatternBook:
        return PatternBook({key: [*map(self.pattern, texts)] for key, texts in entries.items()})

    def pattern(self, text: str) -> Pattern:
        return tuple(self._parts.get(part) or self._part(part) for part in text.split(" + "))

    def _part(self, text: str) -> Part:
        terms = list(self._terms(text.lstrip("!")))
        by_first: dict[str, list[list[str]]] = {}
        for first, *rest in (term.replace("_", "#").split() for term in terms if not term.isupper()):
            by_first.setdefault(first, []).append(rest)
        self._parts[text] = Part(by_first, tuple(term for term in terms if term.isupper()), text.startswith("!"))
        return self._parts[text]

    def _terms(self, text: str) -> Iterator[str]:
        for term in map(str.strip, text.split("/")):
            yield from self._terms(self._concepts[term]) if term in self._concepts else [term]

    def _knows_whole(self, word: str) -> bool:
        return word in self._whole_words or stem(word) in self.name_stems or not word.isalpha() or is_time_word(word)

    def knows(self, word: str) -> bool:
        return self._begins(word, 3) or self._knows_whole(word)

    def spelt(self, word: str) -> str:
        """With the diacritics that it usually has."""
        return self._well_spelt.get(word, word)

    def may_be_a_slip(self, word: str) -> bool:
        """Short words are too easy to confuse."""
        return 4 <= len(word) <= 20 and word not in self._well_spelt and not self._knows_whole(word)

    def repaired(self, word: str) -> str:
        """The known word that this one is a slip of the finger from, or else itself."""
        near, far = _slips(word)
        kept = word[:4] if self.knows(word) else ""  # a known beginning, though a later slip hides it from the names
        for slips in (near, far * (not kept or len(word) > 7)):
            words = [
                slip
                for slip in slips
                if slip.startswith(kept) and (slip in self._well_spelt or self._is_name_word(slip))
            ]
            if words:
                return min(words, key=lambda slip: not self._knows_whole(slip))
        by_beginning = chain(
            (slip for slip in near if self._begins(slip, max(4, len(word) - 5))),
            (slip for slip in far if self._begins(slip, max(6, len(word) - 2))),
        )
        return word if kept else next(by_beginning, None) or self._two_slips_from(word)

    def _two_slips_from(self, word: str) -> str:
        """Only a long word, and only to a word of a name."""
        names = self._long_name_words if len(word) >= 9 else []
        found = process.extractOne(word, names, scorer=DamerauLevenshtein.distance, score_cutoff=2)
        return found[0] if found and found[0][:3] == word[:3] else word

    def _is_name_word(self, word: str) -> bool:
        """The first test spares most of the hundreds of candidates the cost of stemming."""
        return word[:3] in self._name_starts and any(
            word[:n] in self.name_stems and stem(word) == word[:n] for n in range(max(3, len(word) - 3), len(word) + 1)
        )

    def _begins(self, word: str, shortest: int) -> bool:
        return any(word[:n] in self._prefixes for n in range(shortest, len(word) + 1))


def _slips(word: str) -> tuple[list[str], list[str]]:
    """What the word may have been: after the likeliest slips, and after those that only long words can bear."""
    cuts = [(word[:n], word[n:]) for n in range(1, len(word))]
    near = [head + tail[1] + tail[0] + tail[2:] for head, tail in cuts if len(tail) > 1]
    near += [head + _CONFUSED[tail[0]] + tail[1:] for head, tail in cuts if tail[0] in _CONFUSED]
    near += [head + tail[1:] for head, tail in cuts if head[-1] == tail[0]]
    far = [head + letter + tail for head, tail in cuts for letter in string.ascii_lowercase] if len(word) >= 5 else []
    if len(word) >= 7:
        far += [head + tail[1:] for head, tail in cuts]
    if len(word) >= 9:
        far += [head + letter + tail[1:] for head, tail in cuts for letter in string.ascii_lowercase]
    return near, far


def has(message: Message, pattern: str) -> bool:
    return message.covers(lexicon().pattern(pattern)) is not None


def naming_words(words: Iterable[str]) -> list[str]:
    return [word for word in words if word not in _NOT_NAMING]


def askable() -> Iterator[tuple[str, Quantity]]:
    """Indicators before rows."""
    for key, quantity in sorted(catalogue().items(), key=lambda item: item[1].group == "figures"):
        if not (quantity.helper or key.startswith("printed_") or quantity.group == "inputs" and not quantity.words):
            yield key, quantity


def _own_names() -> dict[str, str]:
    """The names that the bot itself prints, which must win over any synonym."""
    return {
        " ".join(naming_words(words_in(fold(name)))): SAME_AS.get(key, key)
        for key, quantity in reversed(list(askable()))
        for name in quantity.names.values()
    }


def _names() -> Iterator[tuple[str, list[str]]]:
    """Each quantity under the words of each of its names."""
    for key, quantity in askable():
        names = [*quantity.names.values(), *quantity.words, key.replace("_", " ")]
        if quantity.group == "figures" and not re.search(
            r"^(long_term|cf|short_term_group|extraordinary)_|_in_|_revenue$", key
        ):
            names += row_labels()[key][2:]
        for name in names:
            for variant in (name, re.sub(r"\(.*\)", "", name), *re.findall(r"\(([A-Z/]+)\)", name)):
                if words := naming_words(words_in(fold(variant))):
                    yield SAME_AS.get(key, key), words


lexicon = cache(Lexicon)
