"""Numbers spelt in Czech or English, such as "tři a půl milionu", rewritten in digits. The text is folded."""

import re

_UNITS = {
    1: "jed(?:en|n[aeou]u?|nick[auo]u?)|one", 2: "dv(?:a|e|ou|ema|oj|ojk[auo]u?|ojce)|two",
    3: "tr(?:i|ech|emi|oj|ojk[auo]u?|ojce)|three", 4: "ctyr(?:i|ech|mi|k[auo]u?)?|four", 5: "pet(?:i|k[au])?|five",
    6: "sesti?|six", 7: "sedu?mi?|seven", 8: "osu?mi?|eight", 9: "devet|deviti|nine",
}  # fmt: skip
_TEENS = {
    10: "des[ei]ti?", 11: "jedenacti?|eleven", 12: "dvanacti?|twelve", 13: "trinacti?|thirteen",
    14: "ctrnacti?|fourteen", 15: "patnacti?|fifteen", 16: "sestnacti?|sixteen", 17: "sedu?mnacti?|seventeen",
    18: "osu?mnacti?|eighteen", 19: "devatenacti?|nineteen",
}  # fmt: skip
_TENS = {
    20: "dvac[ei]ti?|twenty", 30: "tric[ei]ti?|thirty", 40: "ctyric[ei]ti?|forty", 50: "padesati?|fifty",
    60: "sedesati?|sixty", 70: "sedu?mdesati?|seventy", 80: "osu?mdesati?|eighty", 90: "devadesati?|ninety",
}  # fmt: skip
_PARTS = {0.75: "tri ?ctvrte|three quarters of a", 0.5: "pul|half an?|a half", 0.25: "ctvrt|(?:a )?quarter(?: of a)?"}
_WORDS = _TENS | _TEENS | _UNITS
_UNIT, _TEEN, _TEN, _PART = (f"(?:{'|'.join(words.values())})" for words in (_UNITS, _TEENS, _TENS, _PARTS))
_HUNDRED = "(?:st[oae]|set|stov(?:ek|ky)|hundred)"
_BELOW_100 = rf"(?:(?:jedn|{_UNIT})a{_TEN}|{_TEN}(?:[ -]?{_UNIT})?|{_TEEN}|{_UNIT})"
_WHOLE = (
    rf"(?:(?:{_BELOW_100} ?|a (?=hundred)|(?=st[oa]\b|sto[pt])){_HUNDRED}(?: ?(?:and )?{_BELOW_100})?|{_BELOW_100})"
)
_GLUED = r"procent|milion|miliard|tisic|krat\b|nasob|denn|let[aeyi]|mesicn"
_SPELT = re.compile(
    rf"\b(?:(?P<part>{_PART})(?= ?(?:mil|meg|melou|billion|proc|per ?cent|roku))"
    rf"|(?:(?P<whole>{_WHOLE})|(?P<digits>\d+)(?= a(?:nd)? {_PART}\b))"
    rf"(?: a(?:nd)? (?P<plus>{_PART})| (?:cel[aey]\w*|point) (?P<decimals>{_BELOW_100}))?)(?:\b|(?={_GLUED}))"
)
_MILLIONS = r"mil\b\.?|mill?i[oa]n\w*|meg[ao]|melou?n\w*"
_THOUSANDS = r"tis\b\.?|tisic\w*|thousand"
# What shows that a word counts something, unlike "one of our customers" or "obě dvě firmy".
_COUNTED = re.compile(
    rf"[ -]?(?:{_GLUED}|{_MILLIONS}|{_THOUSANDS}|mil|billion|proc[^ ]|per ?cent|%|korun|crowns|kc\b|haler|cents|let\b"
    r"|rok[uy]|years|mesic[eu]|months|dn[iuy]|dnech|days|tydn[yu]|weeks|bod[yu]?\b|points?|times|zamestnanc[ui]|lidi|people|employees|akcii|shares|kusu"
    r"|tretin|ctvrtin|petin|thirds|quarters|fifths)|-(?:month|year|day)"
)


_LEADS_TO_A_NUMBER = re.compile(
    r"\b(o|pod|nad|aspon|alespon|byla|byt|mame|celkem|dohromady|by|below|above|under|over|least) $"
)
_FOLLOWS_A_NUMBER = re.compile(r"[.,?!]|$| ku | of us| \w+ (po|at) \d")
# In Czech, "ten milion" is "that million".
_ENGLISH_TEN = re.compile(
    r"\bten(?=[ -](?:million|billion|thousand|per ?cent|times|days|years?|months|crowns))|(?<=by )ten\b"
)


def _value(words: str) -> float:
    total = 0.0
    tokens = "|".join(f"(?P<n{value}>{pattern})" for value, pattern in _WORDS.items())
    for token in re.finditer(f"{tokens}|{_HUNDRED}", re.sub(rf"\b(?!jedna)({_UNIT})a(?={_TEN})", r"\1 ", words)):
        total = total + int(token.lastgroup[1:]) if token.lastgroup else (total or 1) * 100
    return total


def _part(words: str | None) -> float:
    return next((value for value, pattern in _PARTS.items() if words and re.fullmatch(pattern, words)), 0.0)


def _written(value: float) -> str:
    return f"{value:.10g}".replace(".", ",")


def _read(digits: str) -> float:
    return float(digits.replace(",", "."))


def small_number(word: str) -> float | None:
    return _value(word) if re.fullmatch(_BELOW_100, word) else None


def with_digits(text: str) -> tuple[str, list[float]]:
    """The text, and the values of the words that were left as they are because they may count nothing."""
    spare = []

    def in_digits(found: re.Match[str]) -> str:
        value = float(found["digits"] or _value(found["whole"] or "")) + _part(found["part"] or found["plus"])
        if found["decimals"]:
            value += float(f"0.{_value(found['decimals']):.0f}")
        if _COUNTED.match(text, found.end()) and (
            value != 1 or not re.match(r" (korun|crown|akci)", text[found.end() :])
        ):
            return f"{_written(value)} "
        if _LEADS_TO_A_NUMBER.search(text[: found.start()]) or _FOLLOWS_A_NUMBER.match(text, found.end()):
            spare.append(value)
        return found[0]

    text = _ENGLISH_TEN.sub("deset", text)
    text = re.sub(r"\bze sta korun\b", "ze stovky", text)
    digits = re.sub(" +", " ", _SPELT.sub(in_digits, text))
    digits = re.sub(r"\b(?:a|one) (?=mill?ion|billion|thousand)", "1 ", digits)
    digits = re.sub(
        r"(?<!\d )(?<!\d)\b(?=(?:milion|milionem|miliardu|mega|meloun|(?<!stejn[eyo] )procento)\b)", "1 ", digits
    )
    digits = re.sub(r"\b(o|by) (?:a )?(?=(?:procentni |percentage )?(?:bod|point)\b)", r"\1 1 ", digits)
    count = r"(?<![\d.,])(\d+(?:[.,]\d+)?)"
    digits = re.sub(
        rf"{count} ?({_MILLIONS}|procent\w*) a(?:nd)? ({_PART})\b(?! roku)",
        lambda found: f"{_written(_read(found[1]) + _part(found[3]))} {found[2]}",
        digits,
    )
    digits = re.sub(
        rf"{count} ?(?:{_MILLIONS}) (\d{{1,3}}) ?(?:{_THOUSANDS})",
        lambda found: f"{_written(_read(found[1]) * 1000 + int(found[2]))} tis",
        digits,
    )
    digits = re.sub(rf"\b(\d{{1,3}}) ?(?:{_THOUSANDS}) (\d{{3}}) (?=korun|crowns|kc)", r"\1\2 ", digits)
    return digits, spare
