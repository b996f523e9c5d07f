"""Which figure a message is about: what the classifier makes of a paraphrase, weighed with the names in it."""

from bot.language.classifier import Chances, chances, figure_classifier
from bot.language.names import Mention, distinct
from bot.language.parsing import Parsed, parse
from bot.language.patterns import concepts_of
from bot.language.words import filler, vocabulary
from engine.indicators.catalogue import catalogue

NONE, EARLIER = "none", "it"  # labels: about no figure, and about the one before
_UNLEARNED = -0.5  # the margin of a figure that the classifier does not know, before its name counts
# What a name adds to a margin: for each word after its first; alone in the message; the same for a figure that the
# classifier does not know; and over all the rest where it is spelt as the bot prints it.
_PER_WORD, _PLAINLY_NAMED, _NEW, _PRINTED = 0.2, 0.3, 0.9, 0.6
_OWN_SUBJECT = 0.4  # what "the figure before" loses where the message has a subject of its own
_SUBJECTS = frozenset((
    "SALES", "PROFIT", "CASH", "DEBT", "LOAN", "BANK", "INTEREST", "STOCK", "RECEIVABLES", "CUSTOMERS", "SUPPLIERS",
    "OWNERS", "EQUITY", "ASSETS", "STAFF", "MATERIAL", "COSTS", "TAX", "DIVIDEND", "GROUP", "ADVANCES",
))  # fmt: skip
_MONEY_WORDS = _SUBJECTS | {
    "DURATION", "SHARE", "RETURN", "QUALIFIER", "OVERDUE", "BAD", "TURNS", "COVERS", "SUBTRACTED", "RELATIVE", "EATS",
    "PER_CROWN",
}  # fmt: skip


def has_a_subject(words: list[str]) -> bool:
    return any(concepts_of(word) & _SUBJECTS for word in words)


def is_learned(key: str) -> bool:
    return key in figure_classifier().labels


def is_plainly_named(parsed: Parsed, mention: Mention) -> bool:
    """By a name, with no other word that could make it a different figure."""
    rest = [word for n, word in enumerate(parsed.message.words) if n not in mention.words and word not in filler()]
    is_whole = mention.is_exact or len(mention.words) > 1 or not is_learned(mention.key)
    return is_whole and not any(concepts_of(word) & _MONEY_WORDS for word in rest)


def figure_chances(parsed: Parsed) -> Chances:
    margins = figure_classifier().margins(parsed.repaired_text)
    unlearned = max(margins.pop("other"), _UNLEARNED)
    margins = {key: margin for key, margin in margins.items() if key in catalogue() or key in (NONE, EARLIER)}
    if has_a_subject(parsed.message.words):
        margins[EARLIER] -= _OWN_SUBJECT
    named: dict[str, float] = {}
    for mention in parsed.mentions:
        if not any(mention.words < other.words for other in parsed.mentions):
            # The classifier has learned a one-word name already, and several names together often describe a third.
            weight = _PER_WORD * (min(len(mention.words), 4) - 1) / len(distinct(parsed.mentions))
            named[mention.key] = max(named.get(mention.key, 0), weight)
    for key, weight in named.items():
        margins[key] = margins.get(key, unlearned) + weight
    if parsed.mentions and is_plainly_named(parsed, best := parsed.mentions[0]):
        is_brief = len(parsed.message.words) <= 5
        is_printed = (
            best.is_exact
            and len(best.words) > 1
            and len(parsed.message.words) - len(best.words) <= 4
            or is_brief
            and (best.is_exact or not is_learned(best.key))
        )
        is_new = not is_learned(best.key)
        margins[best.key] = (
            max(margins.values()) + _PRINTED if is_printed else margins[best.key] + (_NEW if is_new else _PLAINLY_NAMED)
        )
    return chances(margins)


def figure_apart_from(parsed: Parsed, pattern: str) -> str | None:
    """The figure that the other words name: in "kteří klienti mají dluhy" the clients are no receivables."""
    rest = parsed.message.without(parsed.message.covers(pattern) or set()).words
    figures = figure_chances(parse(" ".join(word for word in rest if word not in "-#"), parsed.latest_year))
    key = next(iter(figures))
    chance = sum(figures.get(own, 0) for own in family_of(key))
    rival = next(own for other, own in figures.items() if other not in (NONE, EARLIER, *family_of(key)))
    return key if key not in (NONE, EARLIER) and chance > min(0.4, max(0.2, 4 * rival)) else None


def family_of(key: str) -> list[str]:
    """The figures that everyday words do not tell apart from this one."""
    return next((family for family in vocabulary()["alike"] if key in family), [key])


def listed_figures(parsed: Parsed) -> list[Mention]:
    """Those of a list such as "ROE, ROA a ROS", in their order; none if it names only one."""
    mentions = sorted(distinct(parsed.mentions), key=lambda mention: min(mention.words))
    starts, words = {min(clause) for clause in parsed.clauses}, parsed.message.words
    run: list[Mention] = []
    for mention in mentions:
        between = words[max(run[-1].words) + 1 : min(mention.words)] if run else []
        is_joined = between in (["a"], ["and"], ["i"]) or not between and min(mention.words) in starts
        if not is_joined and len(run) > 1:
            break
        run = [*run, mention] if is_joined else [mention]
    listed = {n for mention in run for n in mention.words}
    # "Stačí peníze a pohledávky na dluhy?" describes a ratio, and lists nothing.
    describes = any(
        concepts_of(word) & _MONEY_WORDS for n, word in enumerate(words) if n not in listed and word not in filler()
    )
    is_another = describes and not {*family_of(next(iter(figure_chances(parsed))))} & {mention.key for mention in run}
    return run if len({mention.key for mention in run}) > 1 and not is_another else []


def figures_set_against(parsed: Parsed) -> list[Mention]:
    """The two of "rostou mzdy rychleji než tržby", each on its side of the word that compares them."""
    joints = parsed.message.covers("nez/than/vs/versus/against/oproti") or set()
    mentions = sorted(distinct(parsed.mentions), key=lambda mention: min(mention.words))
    if len(mentions) != 2 or mentions[0].key in family_of(mentions[1].key):
        return []
    return mentions if any(max(mentions[0].words) < n < min(mentions[1].words) for n in joints) else []
