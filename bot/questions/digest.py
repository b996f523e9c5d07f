"""How often, and when, the digest comes."""

import re

from bot.asking.kind import Heard, Kind, Slot
from bot.dialogue import preferences
from bot.intent import Intent
from engine.text import fold

_WEEKDAYS = (
    "pondel*/monday*", "uter*/tuesday*", "stred*/wednesday*", "ctvrtek/thursday*", "patek/friday*", "sobot*/saturday*",
    "nedel*/sunday*",
)  # fmt: skip
_RHYTHMS = {
    "off": "STOP",
    "daily": "denn*/kazd* den/kazd* rano/daily/every day/every morning",
    "weekly": "tydn*/tyden*/week*",
    "monthly": "mesic*/month*",
}


def _schedule(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    weekday = parsed.first_of({str(n): pattern for n, pattern in enumerate(_WEEKDAYS)})
    rhythm = parsed.first_of(_RHYTHMS) or ("weekly" if weekday else "")
    hour = re.search(r"\b(?:v|ve|at) (\d{1,2})(?:[:.]\d\d)? ?(pm|odpoledne|vecer)?", fold(parsed.text))
    at = "" if hour is None else int(hour[1]) % 12 + 12 if hour[2] else hour[1]
    return Intent(intent.kind, option=f"{rhythm}:{at}:{weekday}")


KINDS = [Kind("digest", preferences.digest, slots=(Slot("option", _schedule),), menu="chat")]
