"""The kind of business and the sector that a message names."""

import re
from functools import cache
from pathlib import Path

from bot.language.parsing import Parsed
from bot.language.patterns import Message
from engine.indicators.sectors import nace_sector
from engine.resources import load_yaml

_CODE = re.compile(r"nace\D{0,12}?(\d\d[\d.]*)", re.IGNORECASE)
_DENIAL = "nejsme/nejsem/neni/nedelame/nikoli*/ne/not/aren t/isn t"


@cache
def _patterns() -> dict[str, dict[str, str | list[str]]]:
    return load_yaml(Path(__file__).with_name("trades.yaml"))


def names_of_trades() -> list[str]:
    """The terms that name a kind or a sector by themselves."""
    listed = (own for group in _patterns().values() for own in group.values())
    patterns = (pattern for own in listed for pattern in ([own] if isinstance(own, str) else own))
    return [term for pattern in patterns if " + " not in pattern for term in pattern.split("/")]


def _affirmed(parsed: Parsed) -> Message:
    """Without the clauses that deny: "nejsme výroba, jsme obchod"."""
    denied = [clause for clause in parsed.clauses if parsed.message.only(clause).has(_DENIAL)]
    return parsed.message.without(set().union(*denied))


def sector_in(parsed: Parsed) -> str:
    if found := _CODE.search(parsed.text):
        return nace_sector(found[1].rstrip(".")) or ""
    if re.fullmatch(r"\W*it\W*", parsed.text, re.IGNORECASE):
        return "62"
    return _affirmed(parsed).first_of(_patterns()["sectors"])


def kind_in(parsed: Parsed) -> str:
    return _affirmed(parsed).first_of(_patterns()["kinds"])


def names_a_kind(parsed: Parsed) -> bool:
    """Even to deny it."""
    return bool(parsed.message.first_of(_patterns()["kinds"]))
