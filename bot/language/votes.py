"""Where a message is so plain that the rules can be trusted, they get a vote beside the network."""

import re
from collections.abc import Iterator

from bot.intent import Intent
from bot.language.cues import NOTHING
from bot.language.doubts import is_plain, left_over
from bot.language.network import Chances
from bot.language.parsing import Parsed
from bot.language.topics import blended_topics, joined_topics

NEED_THEIR_RULE = ("band", "months", "erase", "rename", "time_zone")  # which also makes sure of their details
_ABOUT_THAT_YEAR = ("why", "formula", "source")
_AROUND_A_NUMBER = re.compile(r"(?:(?:#|a|o|na|za|pod|nad|nasobek|krat|and|by|to|below|above|times)(?: |$))+")
UNTHINKABLE = 0.01
WEAK, DECISIVE = 0.3, 0.92  # shares of the whole chance


def with_votes(chances: Chances, parsed: Parsed, before: Intent | None) -> Chances:
    voted = dict(chances)
    for question, pick, vote in _votes(parsed, before, chances["kind"]):
        mixed = {answer: chance * (1 - vote) for answer, chance in voted[question].items()}
        mixed[pick] = mixed.get(pick, 0) + vote
        voted[question] = dict(sorted(mixed.items(), key=lambda item: -item[1]))
    return voted


def _votes(parsed: Parsed, before: Intent | None, kinds: dict[str, float]) -> Iterator[tuple[str, str, float]]:
    earlier = before and before.topic
    if earlier and next(iter(kinds)) in _ABOUT_THAT_YEAR and not (parsed.topic or parsed.periods or parsed.has("NOW")):
        yield "years", "kept", DECISIVE
    if parsed.kind in NEED_THEIR_RULE:
        yield "kind", parsed.kind, DECISIVE
    elif parsed.kind == "why" and not parsed.topic and parsed.has("BOT_SAYS"):
        yield "topic", NOTHING, DECISIVE
    elif (
        before
        and before.kind in ("what_if", "goal", "watch")
        and parsed.numbers
        and _AROUND_A_NUMBER.fullmatch(parsed.message.text)
    ):
        yield "kind", before.kind, DECISIVE
        yield "years", "kept", DECISIVE
        yield "topic", before.topic or NOTHING, DECISIVE
        yield "event", before.events[0].event if before.events else NOTHING, DECISIVE
    elif parsed.kind == "value" and _is_a_list_of_figures(parsed):
        yield "kind", "value", DECISIVE
        yield "topic", parsed.mentions[0].key, DECISIVE
    elif parsed.kind not in ("", "statement") and is_plain(parsed):
        yield from _plain_votes(parsed, before, kinds)


def _plain_votes(parsed: Parsed, before: Intent | None, kinds: dict[str, float]) -> Iterator[tuple[str, str, float]]:
    """They decide where a figure is named to the letter."""
    is_named, earlier = bool(parsed.mentions) and parsed.mentions[0].is_name, before and before.topic
    if parsed.kind != "value" or not before or before.kind == "value":  # else "a zásoby?" may repeat the kind
        yield "kind", parsed.kind, DECISIVE if is_named and kinds.get(parsed.kind, 0) > UNTHINKABLE else WEAK
    if not parsed.topic:
        if not earlier or parsed.has("firma/podnik/company/business"):
            yield "topic", NOTHING, DECISIVE
        return
    # "A náklady?" after extraordinary revenues.
    may_lean = earlier and (not is_named or parsed.goes_on and blended_topics(parsed.message, earlier))
    if not may_lean and parsed.kind not in ("what_if", "goal"):
        yield "topic", parsed.topic, DECISIVE if is_named else WEAK


def _is_a_list_of_figures(parsed: Parsed) -> bool:
    others = joined_topics(parsed.message, parsed.mentions, parsed.mentions[0].key)
    theirs = {n for mention in parsed.mentions if mention.key in others for n in mention.words}
    return bool(others) and not parsed.numbers and left_over(parsed) <= theirs
