"""What the network sees of a message: its cues, and the evidence that points at one answer or another."""

from dataclasses import dataclass
from itertools import pairwise

from bot.intent import Intent, names_a_month
from bot.language import events
from bot.language.doubts import left_over
from bot.language.lexicon import lexicon, stem
from bot.language.parsing import Parsed
from bot.language.quantities import find_step
from bot.language.topics import Mention, blended_topics, distinct, is_narrowed, likenesses, narrowed_topic
from engine.indicators.catalogue import catalogue

NOTHING = ""  # the answer where a message has no topic or event
MOST_MENTIONS = 8
LONGEST_ELLIPSIS = 7
Evidence = list[tuple[str, str]]  # an answer, and what speaks for it


@dataclass
class Sight:
    cues: dict[str, float]
    evidence: dict[str, Evidence]  # by question: kind, topic, event or sign


def sight_of(parsed: Parsed, before: Intent | None) -> Sight:
    return after(own_sight(parsed), parsed, before)


def own_sight(parsed: Parsed) -> Sight:
    cause, effect = (
        events.split_effect(parsed.message, parsed.clauses) if "EVENT" in parsed.message.flags else (None, None)
    )
    number = parsed.numbers[-1] if parsed.numbers else None
    target, lever = events.split_goal(parsed.message, parsed.clauses, number) if number else (None, None)
    fitting = lexicon().events.keys_for(parsed.message)
    direction = events.direction(cause or parsed.message)
    evidence = {
        "kind": [(kind, f"rule {min(n, 2)}") for n, kind in enumerate(parsed.kinds)],
        "topic": [*_topic_evidence(parsed), (effect or NOTHING, "effect"), (target or NOTHING, "target")],
        "event": [
            *((event, f"rule {min(n, 2)}") for n, event in enumerate(fitting)),
            (cause and events.find_event(cause) or NOTHING, "cause"),
            (lever or NOTHING, "lever"),
        ],
        "sign": [(str(direction or 0), "rule")],
    }
    cues = _wording(parsed) | _makeup(parsed) | {f"rule event {event}": 0.7 for event in fitting}
    return Sight(cues, evidence)


def after(sight: Sight, parsed: Parsed, before: Intent | None) -> Sight:
    """With what was asked before. The cues that come in pairs let a short message mean different things."""
    if before is None:
        return sight
    cues = {f"after {before.kind}": 1.0, f"after topic {bool(before.topic)} {bool(parsed.topic)}": 1.0}
    cues[f"after years {bool(before.periods)} {bool(parsed.periods)}"] = 0.7
    cues[f"after {before.kind} {parsed.kind} {bool(parsed.numbers)}"] = 0.7
    cues[f"after and {parsed.message.words[0]}"] = 0.7
    if before.topic and not parsed.topic:
        cues[f"after topic {before.topic}"] = 0.7
        cues |= {f"f {stem(word)}": 0.5 for word in parsed.message.words}
    first = before.events[0] if before.events else None
    carried = {
        "kind": [(before.kind, "before")],
        "topic": [(before.topic, "before")] if before.topic else [],
        "event": [(first.event if first else NOTHING, "before")],
        "sign": [(str(first.sign), "before")] if first else [],
    }
    if before.topic and (narrowed := narrowed_topic(parsed.message, before.topic)):
        carried["topic"].append((narrowed, "narrowed"))
        cues["narrows"] = 1.0
    if before.topic and len(parsed.message.words) <= LONGEST_ELLIPSIS:
        blends = sorted(blended_topics(parsed.message, before.topic))
        carried["topic"] += [(key, "before blended") for key in blends]
        cues[f"after {catalogue()[before.topic].unit} {bool(blends)}"] = 1.0
    return Sight(sight.cues | cues, {name: [*own, *carried[name]] for name, own in sight.evidence.items()})


def _wording(parsed: Parsed) -> dict[str, float]:
    """Pairs are also taken with the topic masked, so that what is learned about one figure holds for all."""
    words = ["Y" if word.isdigit() else word for word in parsed.message.words]
    stems = [stem(word) for word in words]
    topic = parsed.mentions[0].words if parsed.mentions else set()
    masked = ["T" if n in topic else word for n, word in enumerate(stems)]
    masked = [word for last, word in pairwise(["", *masked]) if word != "T" or last != "T"]
    found = {f"g {word[n : n + 4]}": 0.35 for word in (f"^{w}$" for w in words) for n in range(len(word) - 3)}
    found |= {f"w {word}": 0.8 for word in stems}
    found |= {f"q {stems[n]}": 0.6 for n in sorted(parsed.asking - topic)}
    found |= {f"l {lemma}": 0.6 for lemma in parsed.lemmas}
    found |= {f"b {one} {other}": 0.6 for row in (stems, masked) for one, other in pairwise(["^", *row, "$"])}
    return found


def _makeup(parsed: Parsed) -> dict[str, float]:
    message, best = parsed.message, parsed.mentions[0] if parsed.mentions else None
    name = best.words if best and best.is_name and len(best.words) > 1 else set()
    found = {f"flag {flag}": 0.8 for flag in sorted(message.flags)}
    for concept, words in lexicon().concepts.fitting(message):
        found[f"c {concept}{' in name' * (words <= name)}"] = 0.8
        if words & parsed.asking and not words <= name:
            found[f"cq {concept}"] = 0.6
    found |= {f"number {number.kind}": 0.7 for number in parsed.numbers}
    if parsed.spare_numbers and not parsed.numbers:
        found[f"number spelt {parsed.any_numbers[-1].value == 1}"] = 0.7
    found |= {f"rule {kind}": 0.7 for kind in parsed.kinds} | {f"rule first {parsed.kind}": 1.0}
    found |= {f"rule topic {mention.key}": 0.6 for mention in distinct(parsed.mentions)}
    found[f"topics {min(len(distinct(parsed.mentions)), 3)} {bool(best and best.is_name)}"] = 0.7
    found[f"strange {min(len(parsed.strange), 3)} {bool(best)}"] = 0.6
    found[f"loose {min(len(left_over(parsed)), 4)}"] = 0.6
    found[f"length {len(message.words).bit_length()}"] = 0.6
    if best and is_narrowed(message, best):
        found["narrowed"] = 1.0
    is_asked = bool(parsed.asked_periods)
    found[f"years {min(len(parsed.periods), 3)} {is_asked} {bool(find_step(message.text))}"] = 1.0
    if names_a_month(parsed.periods):
        found[f"month {is_asked}"] = 1.0
    return found


def _topic_evidence(parsed: Parsed) -> Evidence:
    leading = distinct(parsed.mentions)
    firsts: dict[str, Mention] = {}
    for mention in parsed.mentions:
        firsts.setdefault(mention.key, mention)
    found: Evidence = []
    for rank, mention in enumerate(list(firsts.values())[:MOST_MENTIONS]):
        is_inside = any(mention.words < other.words for other in parsed.mentions)
        standing = "leads" if mention in leading else "inside" if is_inside else "rival"
        start, end, words = min(mention.words), max(mention.words), ["^", *parsed.message.words, "$"]
        is_sized = any(clause & mention.words and any(words[n + 1] == "#" for n in clause) for clause in parsed.clauses)
        marks = [
            f"rank {min(rank, 3)}",
            f"{standing} size {min(len(mention.words), 4)}",
            f"{standing} name {any(other.is_name for other in parsed.mentions if other.key == mention.key)}",
            f"{standing} plain {mention.is_plain}",
            f"{standing} asked {bool(mention.words & parsed.asking)}",
            f"{standing} sized {is_sized}",
        ]
        if standing != "inside":
            marks += [f"follows {stem(words[start])}", f"precedes {stem(words[end + 2])}"]
        if len(leading) > 1 and standing != "inside":
            marks.append(f"order {min(sum(min(other.words) < start for other in leading), 2)}")
        found += [(mention.key, mark) for mark in marks]
    for key, (there, missing) in likenesses(parsed.message).items():
        found.append((key, f"like {min(there, 4)} {min(missing, 2)}"))
    return found
