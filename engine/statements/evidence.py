"""No sum checks whose a statement is, for when, or in what unit. These are decided by clues, ranked by where they stand."""

from collections import Counter
from collections.abc import Hashable, Iterable
from enum import IntEnum
from typing import TypeVar

T = TypeVar("T", bound=Hashable)


class Standing(IntEnum):
    """Weakest first."""

    ELSEWHERE = 1  # the cover, the report's text, a page's footer
    SIBLING = 2  # another statement's heading
    TIE = 3  # another statement that repeats this one's figures
    LETTERHEAD = 4  # above the form's title, or on its later pages
    HEADING = 5  # from the form's title down to its table
    FIELD = 6  # in a box that the form has for it


def strongest(clues: Iterable[tuple[Standing, T | None]]) -> list[T]:
    """What the best-placed clues say, the most frequent first. One value settles the matter; more are a conflict."""
    found = [(standing, value) for standing, value in clues if value is not None]
    best = max((standing for standing, _ in found), default=None)
    return [value for value, _ in Counter(value for standing, value in found if standing == best).most_common()]
