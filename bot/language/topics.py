"""Which figure or indicator a message is about."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from bot.language.lexicon import has, lexicon, naming_words, stem, words_in
from bot.language.patterns import Message
from engine.indicators.catalogue import catalogue
from engine.text import fold

_NARROWING = {
    "na", "za", "v", "ve", "z", "ze", "u", "od", "pro", "podle", "of", "for", "in", "on", "from", "per", "by", "at",
}  # fmt: skip
_LONGEST_NAME = 16
_WIDEST_NAME_GAP = 3  # other words that may stand among those of a name


@dataclass
class Mention:
    key: str
    words: set[int]
    is_name: bool = False  # spelt to the letter
    is_plain: bool = True  # its words stand together, so they hardly belong to different things


def find_topics(message: Message) -> list[Mention]:
    """Best first: the topic that accounts for the most words, and among equals one that is named to the letter."""
    paraphrased = [
        Mention(key, words, is_plain=max(words) - min(words) <= len(words))
        for key, words in lexicon().topics.fitting(message)
        if words
    ]
    meaningful = {n for n, word in enumerate(message.words) if word not in lexicon().filler}
    named = [mention for mention in _named(message) if mention.words & meaningful or len(mention.words) > 1]
    return sorted(
        [*_spelt_out(message), *paraphrased, *named],
        key=lambda mention: -len(mention.words & meaningful) - 0.6 * len(mention.words - meaningful),
    )


def _spelt_out(message: Message) -> Iterator[Mention]:
    """Names with their words in order, which alone tells apart names made of the same words."""
    places = [n for n, word in enumerate(message.words) if naming_words([word])]
    for start in range(len(places)):
        for end in range(start + 1, min(len(places), start + _LONGEST_NAME) + 1):
            if key := lexicon().spellings.get(" ".join(message.words[n] for n in places[start:end])):
                yield Mention(key, set(range(places[start], places[end - 1] + 1)), is_name=True)


def _named(message: Message) -> Iterator[Mention]:
    stems = [stem(word) for word in message.words]
    present = set(stems)
    for key, name in lexicon().names:
        if name <= present:
            words = {stems.index(word) for word in name}
            if max(words) - min(words) < len(words) + _WIDEST_NAME_GAP:
                yield Mention(key, words)


def likenesses(message: Message) -> dict[str, tuple[int, int]]:
    """For each topic with a name that is half there or more: how many of its words are there, and how many are not."""
    names, found = lexicon().names, dict[str, tuple[int, int]]()
    stems = dict.fromkeys(map(stem, message.words))
    for number, there in Counter(n for word in stems for n in lexicon().name_stems.get(word, ())).items():
        key, name = names[number]
        missing, best = len(name) - there, found.get(key)
        if there >= missing and (best is None or there - missing > best[0] - best[1]):
            found[key] = (there, missing)
    return found


def distinct(mentions: list[Mention]) -> list[Mention]:
    """The best mentions that share no word."""
    kept: list[Mention] = []
    for mention in mentions:
        if not any(mention.words & other.words for other in kept):
            kept.append(mention)
    return kept


def joined_topics(message: Message, mentions: list[Mention], topic: str) -> list[str]:
    """The other topics of a question such as "tržby a zisk"."""
    taken, keys = next((set(mention.words) for mention in mentions if mention.key == topic), set()), [topic]
    if not taken:
        return []
    joints = {n for n, word in enumerate(message.words) if word in ("a", "and", "i") and n and n not in taken}
    for mention in mentions:
        if (
            mention.key not in keys
            and not mention.words & taken
            and any(min(taken | mention.words) < n < max(taken | mention.words) for n in joints)
        ):
            keys.append(mention.key)
        if mention.key in keys:
            taken |= mention.words
    return keys[1:3]


def is_narrowed(message: Message, mention: Mention) -> bool:
    """Whether it asks for a part that statements do not show, as in "náklady na reklamu"."""
    words, known = message.words, lexicon().knows
    after = words[max(mention.words) + 1 :][:3]
    after = [word for word in after if word not in ("the", "our", "nasi", "nase")]
    before = words[min(mention.words) - 1] if min(mention.words) else ""
    english_modifier = (
        bool(before)
        and not known(before)
        and words[min(mention.words)] in ("costs", "expenses", "sales", "revenue", "spending")
    )
    return len(after) > 1 and after[0] in _NARROWING and not known(after[1]) or english_modifier


def blended_topics(message: Message, topic: str) -> set[str]:
    """What the message's words name together with those of the topic before: "totéž pro závazky", "a v % tržeb?"."""
    own, alone, found = len(message.words), likenesses(message), set()
    for name in catalogue()[topic].names.values():
        joined = Message([*message.words, *words_in(fold(name))], set())
        spanning = [mention for mention in find_topics(joined) if min(mention.words) < own <= max(mention.words)]
        found |= {mention.key for mention in spanning[:2]}
        found |= {
            key
            for key, (there, missing) in likenesses(joined).items()
            if there > 2 and not missing and alone.get(key, (0, 1))[1]
        }
    return found - {topic}


def narrowed_topic(message: Message, topic: str) -> str | None:
    """Another topic that the message's narrowing word makes of this one: "a ty krátkodobé?"."""
    if not (qualifier := message.covers(lexicon().pattern("QUALIFIER"))):
        return None
    for name in catalogue()[topic].names.values():
        own = [word for word in words_in(fold(name)) if not has(Message([word], set()), "QUALIFIER")]
        joined = Message([*(message.words[n] for n in sorted(qualifier)), *own], set())
        if found := next((mention for mention in find_topics(joined) if 0 in mention.words), None):
            return found.key
    return None
