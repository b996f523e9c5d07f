"""Numbers as Czech and English readers write them."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

SPACE = "\u00a0"
_CONTEXT = Context(prec=400, rounding=ROUND_HALF_UP)
_SCALES = {"cs": ("", "tis.", "mil.", "mld."), "en": ("", "k", "m", "bn")}
_CZECH_CURRENCIES = {"CZK": "Kč"}
# Czech nouns after 1, after 2–4, after 0 and 5 or more, and after a decimal; then the English pair.
_NOUNS = {
    "days": ("den", "dny", "dní", "dne", "day", "days"),
    "years": ("rok", "roky", "let", "roku", "year", "years"),
    "months": ("měsíc", "měsíce", "měsíců", "měsíce", "month", "months"),
}
_YEAR_AFTER = {"za": "rok", "pro": "rok", "v": "roce", **dict.fromkeys(("proti", "oproti", "z", "od", "do"), "roku")}
_A_YEAR = re.compile(rf"\b({'|'.join(_YEAR_AFTER)}) období (?=\d{{4}}(?![\d–-]| až | \(\d+\směs))", re.IGNORECASE)
FORMATS = (
    "amount", "exact", "per_share", "percent", "whole_percent", "change", "points", "ratio", "score", "times", "count",
    "year", "whole", "fine", *_NOUNS,
)  # fmt: skip


def number(value: float, language: str, decimals: int = 0, trim: bool = False) -> str:
    rounded = Decimal(f"{value:.12g}").quantize(Decimal(1).scaleb(-decimals), context=_CONTEXT)
    text = f"{rounded.copy_abs():,f}"
    if trim and "." in text:
        text = text.rstrip("0").rstrip(".")
    if language == "cs":
        text = text.replace(",", SPACE).replace(".", ",")
    return ("−" if rounded < 0 else "") + text


def plural_form(count: float, language: str) -> int:
    """0 for one; in Czech 1 for two to four and 2 for more; in English 1 for any other."""
    if abs(count) == 1:
        return 0
    return 1 if language != "cs" or abs(count) in (2, 3, 4) else 2


def _money(digits: str, scale: int, language: str, currency: str) -> str:
    if language == "cs":
        return SPACE.join(filter(None, (digits, _SCALES["cs"][scale], _CZECH_CURRENCIES.get(currency, currency))))
    return f"{'−' if digits[0] == '−' else ''}{currency}{SPACE}{digits.lstrip('−')}{_SCALES['en'][scale]}"


def amount(thousands: float, language: str, currency: str) -> str:
    """Three significant digits."""
    value, scale = thousands * 1000, 0
    while abs(value) >= 999.5 and scale < 3:
        value, scale = value / 1000, scale + 1
    decimals = 0 if abs(value) >= 99.95 or not scale else 1 if abs(value) >= 9.995 else 2
    return _money(number(value, language, decimals, trim=True), scale, language, currency)


def _counted(value: float, noun: str, language: str, decimals: int) -> str:
    digits = number(value, language, decimals, trim=True)
    whole = digits.lstrip("−").isdigit()
    form = (
        plural_form(float(digits.lstrip("−")), language)
        if whole
        else 1
        if language != "cs"
        else 3
        if "," in digits
        else 2
    )
    return f"{digits}{SPACE}{_NOUNS[noun][form + (0 if language == 'cs' else 4)]}"


def _percent(fraction: float, language: str, decimals: int) -> str:
    return number(fraction * 100, language, decimals) + (f"{SPACE}%" if language == "cs" else "%")


def czech_prepositions(text: str) -> str:
    """The preposition z becomes ze before a number that is spoken with a cluster: ze 4, ze 72, ze 150.
    A period that is a calendar year is called one, in the case that its preposition takes."""
    text = _A_YEAR.sub(lambda found: f"{found[1]} {_YEAR_AFTER[found[1].lower()]} ", text)
    return re.sub(r"\b([Zz]) (?=(?:[23467]|1[23467]|[467]\d|[1467]\d\d)(?!\d))", r"\1e ", text)


def format_value(value: float, style: str, language: str, currency: str = "CZK") -> str:
    """`style` is a quantity's unit, or another of FORMATS. Amounts come in thousands."""
    match style:
        case "amount":
            return amount(value, language, currency)
        case "exact":
            return _money(
                number(value, language, 3 if abs(value) < 100 else 0, trim=True), int(bool(value)), language, currency
            )
        case "per_share":
            return _money(number(value, language, 2), 0, language, currency)
        case "percent":
            return _percent(value, language, 2 if 0 < abs(value) < 0.01 else 1)
        case "whole_percent":
            return _percent(value, language, 1 if 0 < abs(value) < 0.03 or 0.0005 <= abs(value - 1) < 0.01 else 0)
        case "change":
            return ("+" if value > 0 else "") + _percent(value, language, 1)
        case "points":
            return number(value * 100, language, 2 if abs(value) < 0.1 else 1) + (
                f"{SPACE}p.{SPACE}b." if language == "cs" else f"{SPACE}pp"
            )
        case "times":
            return number(value, language, 1 if abs(value) < 100 else 0, trim=True) + "×"
        case "year":
            return str(round(value))
        case "fine":
            return number(value, language, 4 if abs(value) < 100 else 0, trim=True)
        case "whole":
            return number(value, language)
        case "count":
            return number(value, language, 2, trim=True)
        case "days" | "months":
            return _counted(value, style, language, 1 if abs(value) < 1 else 0)
        case "years":
            return _counted(value, style, language, 1 if abs(value) < 20 else 0)
    return number(value, language, 3 if 0 < abs(value) < 0.01 else 2)
