"""Text made comparable, whatever its case, diacritics and spacing."""

import re
import unicodedata
from functools import lru_cache

_INVISIBLE = re.compile(
    "[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\x00-\x08\x0e-\x1b\x7f\ud800-\udfff]"
)
_ACCENTS = re.compile("[\u0300-\u036fˇ´˚]")
COMBINING = {"ˇ": "\u030c", "˚": "\u030a", "´": "\u0301"}
_SPACING = {combining: spacing for spacing, combining in COMBINING.items()}
_DETACHED = re.compile("[ˇ˚´]| [\u030c\u030a\u0301]")
_CZECH = "áčďéěíňóřšťúůýž"
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-"))


def _with_accents_attached(text: str) -> str:
    """Text copied out of a PDF may have each accent before its letter, or each one after it."""
    text = re.sub(" ([\u030c\u030a\u0301])", lambda found: _SPACING[found[1]], text).replace("ı", "i")
    readings = [
        unicodedata.normalize("NFC", re.sub(pattern, lambda found: found["letter"] + COMBINING[found["mark"]], text))
        for pattern in (r"(?P<mark>[ˇ´˚]) ?(?P<letter>[A-Za-z])", r"(?P<letter>[A-Za-z])(?P<mark>[ˇ´˚])")
    ]
    return min(readings, key=lambda reading: sum(char > "~" and char.lower() not in _CZECH for char in reading))


def tidy(text: str) -> str:
    """Single plain spaces, composed letters and nothing invisible."""
    if not text.isascii() and _DETACHED.search(text):
        text = _with_accents_attached(text)
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Lower case without diacritics."""
    bare = unicodedata.normalize("NFKD", _ACCENTS.sub("", tidy(text)))
    return _ACCENTS.sub("", bare).lower().translate(_DASHES)


def without_tex(text: str) -> str:
    """Converters of scans write bold and negative numbers as formulas: $\\mathbf{-1 200}$."""

    def plain(found: re.Match[str]) -> str:
        return re.sub(
            r"\\(begin|end)\{\w+}|\\[a-zA-Z]+|\\[\\, ]|[{}~]", lambda part: " " * (part[0][-1] in "\\,~ "), found[1]
        )

    return re.sub(r"\$+(?=[\\(-])([^$|\n]{1,200})\$+", plain, text) if "$" in text else text
