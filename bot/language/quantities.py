"""Numbers in a message: amounts, percentages, fractions, spans of time and years."""

import re
from dataclasses import dataclass
from math import log

from bot.language.numerals import with_digits
from engine.statements.amounts import parse_amount
from engine.statements.dates import YEAR

SMALLEST_BARE_AMOUNT = 10_000  # a smaller number with no unit could be crowns, thousands or percent
_FRACTIONS = {
    r"polovi[nc]\w*|pulk\w+|half|halve\w*": 1 / 2, r"tretin\w*|(?:a |one )third|thirds": 1 / 3,
    r"ctvrtin\w*|(?:by |of )a quarter|a quarter(?= of)|(?<=3 )quarters": 1 / 4, r"petin\w*|(?:a |one )fifth|fifths": 1 / 5,
    r"sestin\w*|a sixth": 1 / 6, r"osmin\w*|an eighth": 1 / 8, r"desetin\w*|(?:a |one )tenth": 1 / 10,
    r"dvacetin\w*": 1 / 20, r"zdvojnasob\w*|doubl\w+(?! (?:that|it)\b)": 1.0, r"ztrojnasob\w*|tripp?l\w+": 2.0,
}  # fmt: skip
# In thousands. "kilo" and "litr" are left out: they mean different sums to different people.
_UNITS = {
    r"%|proc\w*|porcen\w*|per ?cent\w*|pct|p\. ?b\b\.?|pb\b|pp\b|bod[yu]?\b|points?\b": ("share", 0.01),
    r"mld\b\.?|miliard\w*|bn\b|billion\w*": ("amount", 1e6),
    r"mil\b\.?|mill?i[oa]n\w*|mil[io]\w+|mio\b|meg[ao]?\b|mic[eu]\b|mn\b|melou?n\w*|m\b": ("amount", 1e3),
    r"tis\b\.?|tisic\w*|(?<=\d)k\b|thousand\w*|grand\b|tac\w+": ("amount", 1.0),
    r"kc\b|czk\b|korun\w*|crowns?\b|eur\w*|,-": ("amount", 0.001),
    r"haler\w*|cents\b": ("share", 0.01),  # of a crown
    r"krat\b|nasob\w*|times\b|(?<=\d)x\b": ("times", 1.0),
    r"let\b|let[aeyi]\w*|rok[yu]?\b|years?\b": ("years", 1.0),
    r"mesic[eu]\b|months?\b": ("months", 1.0),
    r"dn[iuy]\w*|dnech\b|den\b|denni\w*|days?\b": ("days", 1.0),
    r"tydn[yu]\b|weeks?\b": ("days", 7.0),
}
_UNIT = "|".join(_UNITS)
_NUMBER = re.compile(
    rf"\b(?:(?P<count>[1-9]) (?=tretin|ctvrtin|petin|thirds|quarters|fifths))?(?P<fraction>{'|'.join(_FRACTIONS)})\b"
    rf"|(?<![\w.,])(?:(?P<currency>czk|eur|€) ?)?(?P<sign>[-+]|minus )?"
    rf"(?P<digits>\d{{1,3}}(?:[ .,]\d{{3}})+(?:[.,]\d+)?(?!\d)|\d+(?:[.,]\d+)?)(?: ?-?(?P<unit>{_UNIT})|(?![a-z\d]|[.,]\d))"
)
_FROM = re.compile(
    rf"\b(?:ze?|from)(?: [a-z]+ich| the current)? \d[\d .,]*?(?P<unit>{_UNIT})?\.?(?: kc| korun)? (?:na|to) $"
)
_NAMES_WITH_DIGITS = re.compile(r"\b(in) ?-?(01|05|95|99)\b|\b([1-3]|i{1,3})\. ?(?=stup)")
_MONTHS = (
    "led(?:en|n[au])|january", "unor[au]?|february", "brez(?:en|n[au])|march", "dub(?:en|n[au])|april",
    r"kvet(?:en|n[au])|may(?= \d)", "cerv(?:en|n[au])|june", "cerven(?:ec|c[ei])|july", "srp(?:en|n[au])|august",
    "zari|september", "rij(?:en|n[au])|october", "listopadu?|november", "prosin(?:ec|c[ei])|december",
)  # fmt: skip
_YEARS_BACK = {
    r"predlon\w*|predminul\w+|year before last": 2,
    r"v?loni|lon[sc]k\w+|lonsek|minul\w+ (?:rok\w*|roce|obdobi)|pred rokem"
    r"|last years?|previous year|prior year|a year ago": 1,
    r"letos\w*|t[eo][nm]to rok|tomto rok|tenhle rok|posledni\w* ro[kc]e?|this years?|latest year"
    r"|current year": 0,
}
_EARLIER = r"pred ?tim|driv\w*|zp(?:et|atky)|nazpatek|earlier|before|back"
_LATER = r"nato|pote|potom|pozdeji|later|after(?! (?:every|all|tax|the|that))"
_STEPS = {
    rf"pred ?tim|rok (?:{_EARLIER})|predchozi\w* (?:rok|obdobi)|year (?:before(?! last)|earlier|back)|before that|back one": -1,
    rf"rok (?:{_LATER}|nasledujici\w*)|(?:nasledujici|dalsi)\w* rok|year (?:{_LATER})|following year|next one": 1,
}
_COUNTS = {
    "dva": 2, "dve": 2, "dvou": 2, "dvema": 2, "two": 2, "tri": 3, "trech": 3, "tremi": 3, "three": 3, "ctyri": 4,
    "ctyrech": 4, "ctyrmi": 4, "four": 4, "pet": 5, "peti": 5, "five": 5,
}  # fmt: skip
_COUNT = f"[1-9]|{'|'.join(_COUNTS)}"
_LAST_YEARS = re.compile(rf"\b(?:posledni\w*|vsech\w*|uplynul\w+|last|past|all) ({_COUNT}) (?:roky|let\w*|years)\b")
_YEARS_AGO = re.compile(rf"\bpred ({_COUNT}) (?:lety|roky)\b|\b({_COUNT}) years ago\b")
_YEARS_AWAY = re.compile(rf"\b({_COUNT}) (?:roky|let|years) (?:({_EARLIER})|{_LATER})\b")


@dataclass(frozen=True)
class Number:
    value: float
    kind: str  # amount (in thousands), share, years, months, days, times or bare
    start: float | None = None  # in "z 60 na 72 tisíc", the first number in the unit of the second


def like(number: Number, amount: float | None = None, share: float | None = None) -> Number:
    """A bare number in the unit of the size before it: "radši 8" after "5 mil."."""
    if number.kind != "bare" or not number.value:
        return number
    if abs(number.value) >= SMALLEST_BARE_AMOUNT:
        return Number(number.value / 1000, "amount", number.start and number.start / 1000)
    if share:
        return Number(number.value / 100, "share")
    if amount:
        sizes = (number.value * unit for unit in (1, 1e3, 1e6))
        return Number(min(sizes, key=lambda size: abs(log(abs(size / amount)))), "amount")
    return number


def _digits(text: str, scaled: bool) -> float:
    # "1,250 mil." is a decimal; "1,250" alone groups thousands.
    return parse_amount(text, "," if scaled else "") or 0.0


def with_years_named(text: str, latest: int) -> str:
    """Counted years, as in "the last three years", spelt as years, before their count is taken for a number."""
    text = re.sub(r"\b(?:fy|ye) ?'?(?:(\d{4})|(\d\d))\b", lambda m: m[1] or f"20{m[2]}", text)
    text = re.sub(r"\b(than|vs|against|versus|with) last(?=[.,?!]|$)|\blast yr\b|\bpy\b", r"\1 last year", text)
    text = re.sub(rf"\b31\. ?12\. ?(?={YEAR})|\b31(st)? dec\w* |\bdec\w* 31,? |\b31\. prosince ", "", text)
    text = _YEARS_AWAY.sub(lambda m: ("rok driv " if m[2] else "rok pote ") * (_COUNTS.get(m[1]) or int(m[1])), text)
    text = re.sub(r"\bza dva roky\b|\bin two years\b", f"do budoucna {latest + 2}", text)
    text = _YEARS_AGO.sub(lambda m: str(latest - (_COUNTS.get(m[1] or m[2]) or int(m[1] or m[2]))), text)
    return _LAST_YEARS.sub(lambda m: f"{latest + 1 - (_COUNTS.get(m[1]) or int(m[1]))} az {latest}", text)


def extract_numbers(text: str) -> tuple[str, list[Number], list[Number]]:
    """The folded text with # for each number, the numbers, and words that may be numbers. Years stay in the text."""
    text = _NAMES_WITH_DIGITS.sub(
        lambda m: (
            m[1] + m[2]
            if m[1]
            else ("prvniho ", "druheho ", "tretiho ")[(int(m[3]) if m[3].isdigit() else len(m[3])) - 1]
        ),
        text,
    )
    text, spare = with_digits(re.sub(r"\btwice\b|\bdouble(?= that| it| the amount)", "2 times", text))
    text = re.sub(rf"\b({YEAR}) (?=\d)", r"\1 : ", re.sub(rf"\b({YEAR}) ?- ?(?={YEAR})", r"\1 az ", text))
    numbers: list[Number] = []

    def take(found: re.Match[str]) -> str:
        if found["fraction"]:
            at = found.start("fraction")
            share = next(share for words, share in _FRACTIONS.items() if re.compile(words).match(text, at))
            numbers.append(Number(share * int(found["count"] or 1), "share"))
            return f" {found['fraction']} # "
        unit = found["unit"] or found["currency"] and "kc" or ""
        kind, scale = next(
            (meaning for pattern, meaning in _UNITS.items() if re.compile(pattern).match(f"0{unit}", 1)), ("bare", 1.0)
        )
        is_a_count = re.match(" (kusu|akcii|shares|zamestnancu|lidi|employees|people)", text[found.end() :])
        if re.fullmatch(YEAR, found["digits"]) and (kind in ("bare", "years") or unit == "k") and not is_a_count:
            return found[0]
        value = _digits(found["digits"], scaled=scale > 1 or kind == "share") * scale
        start = None
        if (origin := _FROM.search(text, 0, found.start())) and numbers and numbers[-1].kind in ("bare", kind):
            start = numbers[-1].value * (1 if origin["unit"] else scale)
            if not origin["unit"] and scale > 1 and start > 30 * value:  # "z 800 na 1,2 milionu" starts in thousands
                start /= 1000
        numbers.append(Number(-value if found["sign"] in ("-", "minus ") else value, kind, start))
        return " # " + (
            f"{unit} " if kind in ("years", "days", "months", "times") else "up " if found["sign"] == "+" else ""
        )

    return _NUMBER.sub(take, text), numbers, [Number(value, "bare") for value in spare]


def find_step(text: str) -> int:
    """By how many years "the year before" and the like move from a year named elsewhere."""
    return sum(step * len(re.findall(rf"\b(?:{pattern})\b", text)) for pattern, step in _STEPS.items())


def find_periods(text: str, latest: int, with_months: bool = True) -> list[int]:
    """The years that a message names, in order. "Last year" counts back from the latest statements."""
    found = [(match.start(), int(match[0])) for match in re.finditer(rf"\b{YEAR}\b", text)]
    for pattern, back in _YEARS_BACK.items():
        found += [(match.start(), latest - back) for match in re.finditer(rf"\b(?:{pattern})\b", text)]
        text = re.sub(rf"\b(?:{pattern})\b", lambda match: " " * len(match[0]), text)
    years = list(dict.fromkeys(year for _, year in sorted(found)))
    if len(years) == 2 and re.search(rf"\bod\b.*\bdo\b|{YEAR} (az|to|through) {YEAR}|rok po roku|year by year", text):
        return list(range(min(years), max(years) + 1))
    if len(years) == 1 and re.search(rf"\b(od rok\w*|od|since) {YEAR}", text) and 0 < latest - years[0] < 30:
        return list(range(years[0], latest + 1))
    month = next((n for n, name in enumerate(_MONTHS, 1) if re.search(rf"\b(?:{name})\b", text)), None)
    return [year * 100 + month for year in years or [latest]] if month and with_months else years
