"""How much of a message the rules leave unexplained."""

from bot.language.lexicon import lexicon
from bot.language.parsing import Parsed
from bot.language.quantities import is_time_word


def left_over(parsed: Parsed) -> set[int]:
    """The positions of the meaningful words that neither the topic nor the first fitting rule accounts for."""
    message = parsed.message
    explained = {n for mention in parsed.mentions if mention.key == parsed.topic for n in mention.words}
    frame = message.without(parsed.mentions[0].words if parsed.mentions else set())
    explained = explained.union(*map(frame.all_covered, lexicon().intents.patterns.get(parsed.kind, [])))
    if parsed.kind == "value" and not parsed.has("co/cim/kde/kam/where"):
        explained |= frame.all_covered(lexicon().pattern("APPRAISAL/TRENDING"))
    if parsed.kind == "why":
        explained |= frame.all_covered(lexicon().pattern("CHANGED"))
    return {
        n
        for n, word in enumerate(message.words)
        if n not in explained and word not in lexicon().filler and word.isalpha() and not is_time_word(word)
    }


def is_plain(parsed: Parsed) -> bool:
    """Whether the rules account for every word, which leaves nothing for a second opinion to go on."""
    if parsed.kind == "value" and parsed.numbers:
        return False
    return not left_over(parsed)
