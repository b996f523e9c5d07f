"""The companies that a message names."""

import re
from collections import Counter
from collections.abc import Mapping

from bot.language.names import is_known
from bot.language.words import stem
from engine.statements.books import bare_name
from engine.text import fold

_STANDS_IN = "\0"


def named_companies(names: Mapping[int, str], text: str) -> tuple[list[int], str]:
    """Those named by a word of their own, and the message with "firma" for them. An everyday word needs its capital."""
    words = {company: bare_name(name).split() for company, name in names.items()}
    counts = Counter(word for own in words.values() for word in set(own))
    owners = {
        stem(word): company for company, own in words.items() for word in own if counts[word] == 1 and len(word) > 2
    }
    found: dict[int, None] = {}

    def take(match: re.Match[str]) -> str:
        word = fold(match[0])
        company = owners.get(stem(word))
        is_capitalised = match[0].istitle() and re.search(r"\w $", text[: match.start()])
        if company is None or not is_capitalised and (is_known(word) or len(names) == 1):
            return match[0]
        found[company] = None
        return _STANDS_IN

    rest = re.sub(r"[^\W\d]+", take, text)
    return list(found), re.sub(rf"{_STANDS_IN}( (\w )?{_STANDS_IN})*", "firma", rest)
