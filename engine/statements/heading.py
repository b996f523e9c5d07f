"""What the text around a table says: title, period, unit and currency."""

import re

from engine.grid import Cell
from engine.statements.dates import YEAR, Span, find_spans
from engine.statements.evidence import Standing, strongest
from engine.statements.labels import split_designation
from engine.statements.model import shift_months
from engine.text import fold

TextRows = list[list[Cell]]
Passages = list[tuple[Standing, TextRows]]

_QUALIFIER = r"(?:(?:priloha (?:c\.? ?)?\w{1,3}|tabulka (?:c\.? ?)?\d+|\d+(?:\.\d+)*)[ .:-]+)?(?:(?:konsolidovan|individualn|mezitimn|zkracen|zjednodusen|planovan)\w+ |(?:consolidated|interim|projected|budgeted|forecast|pro.?forma) )*"  # noqa: E501
_TITLES = {
    "balance": r"r ?o ?z ?v ?a ?h ?a\b|balance ?sheet",
    "income": r"(v\w?kaz ?)?zisk\w ?a ?ztrat|vysledovka|vzz\b|income statement|profit (and|&) loss",
    "cash_flow": r"(prehled ?o?|vykaz ?o?|o) ?peneznich ?to|(vykaz |prehled )?cash.?flow( statement)?($| \(| za| k| for| \d)",
    "other": r"prehled ?o? ?zmen|priloha( k| v| ucetni| rocni|$)|(horizontalni|vertikalni) analyza|(pomerove )?ukazatele\b"
    r"|statement of changes|notes to|zprava nezavisleho",
}
_TITLE = {kind: re.compile(f"{_QUALIFIER}(?:{pattern})") for kind, pattern in _TITLES.items()}
_MONEY = r"(?:kc|czk|korun\w*|eur\w*|usd|gbp|€)"
_UNITS = {
    "millions": re.compile(
        rf"\bmil(?:\.|ion\w*|lions?(?: of)?)? ?{_MONEY}|\b(v|in) (celych )?mil(\b|ion|lion)|\bm(czk|eur)\b"
        rf"|{_MONEY} (mil\b(?! [as]\.)|million|mio\b|mn\b)|\bin {_MONEY} ?m\b"
    ),  # noqa: E501
    "thousands": re.compile(
        rf"tis(?:\.|ic\w*)? ?{_MONEY}|\bv ?(celych ?)?tis(\b|ic)|\(tis\.?\)|thousand"
        rf"|\b[tk](czk|kc|eur|usd)\b|{_MONEY} ?['’]?000s?\b|\b000 ?{_MONEY}\)|\b(v|in|jednotka:?) 1[ ,.]?000 {_MONEY}"
        rf"|{_MONEY}[ ,(]+(tis\b|ths\b|tsd\b|[x×*] ?1 ?000\b)|\bin {_MONEY} ?k\b|\bths\.? {_MONEY}|\b(na|rad:|jednotka:) (cele )?tisice"
    ),  # noqa: E501
    "ones": re.compile(
        rf"\b(v|in|jednotka:?|mena:?) (celych |jednotkach )?{_MONEY}(?!\w)|[(\[]{_MONEY}[)\]]|^{_MONEY}$"
    ),  # noqa: E501
}
_AN_AMOUNT = re.compile(
    rf"(?:(?:kapital|jmeni|vklad|capital)\D{{0,20}}\d|(?<![\d.,])(?<!\bv )(?!(?:\d\d?\. ?\d\d?\. ?|\d\d?/)?{YEAR}\b)\d)[\d ,.]*"
    rf"(?:mil|tis|thousand|[tkm](?=czk|kc|eur))\w*\.?(?: ?{_MONEY})?"
    rf"|(?:kapital|jmeni)\W{{0,3}}(?:v )?(?:tis\W*|mil\W*)?{_MONEY}\W*\d"
    rf"|\b(?:set|sto|nekolik\w*|desit\w+|stov\w+|pul|dva|tri|pet|deset) (?:mil|tis)\w*(?: {_MONEY})?"
)
_CURRENCIES = {"EUR": r"\b[tkm]?eur(o|ech|ach)?\b|€", "USD": r"\b[tk]?usd\b|dolar", "GBP": r"\bgbp\b|librach|\bliber\b"}
LEGAL_FORMS = {
    "sro": r"(?:spol\. ?)?s\.? ?r\. ?o\b\.?|spolecnost s rucenim omezenym|sro\b",
    "as": r"a\. ?s\b\.?|akciova spolecnost|akc\. ?spol\.",
    "other": r"v\. ?o\. ?s\b\.?|k\. ?s\b\.?|s\. ?p\b\.?|druzstvo\b|statni podnik|se$",
}
_FORM_WORD = re.compile(
    "obdob|ucetn|jednot|tis|mil|cel|rozsah|pln|zkrac|zjednod|dni|rok|mesic|konc|nazev|firma|obchodn|sidl|bydl|mist|podnik"
    "|nebo|jiny|vyhlas|zaver|clenen|druhov|bezn|minul|stav|thous|year|month|end|period|the|for"
)
_ASIDE = re.compile(
    r"\((minul|předchoz|srovn|prior|previous|compar)[^()]*\)|zaps[aá]n\w* .{0,60}?dni [\d. ]+", re.IGNORECASE
)
PLAN = re.compile(
    r"\b(plan(u|y|ovan\w+|ned)?|vyhled\w?|rozpocet|prognoz\w|predpoklad\w*|ocekav\w+|odhad|projekce|predikce"
    r"|budget(ed)?|forecast|outlook|project(ed|ion)|estimate|pro.?forma)\b"
)
RUNNING_TITLE = re.compile(r"zprava|zaverka|report|sestaven|vytist")


def line_text(row: list[Cell]) -> str:
    return " ".join(cell.text for cell in row if cell.text)


def is_prose(row: list[Cell]) -> bool:
    """A sentence of the report, as against a line of a form's heading."""
    text = max((cell.text for cell in row), key=len, default="")
    words = [word for word in re.findall(r"[^\W\d]{3,}", text[:400]) if word.islower()]
    return sum(not _FORM_WORD.match(fold(word)) for word in words) >= 5 and not title_kind(text)


def title_kind(text: str) -> str | None:
    if len(text) > 160:
        return None
    folded = fold(split_designation(text)[1]).lstrip(".,·'\"-*# ")
    return next((kind for kind, pattern in _TITLE.items() if pattern.match(folded)), None)


def is_consolidated(rows: TextRows) -> bool:
    cells = (fold(cell.text) for row in rows for cell in row if len(cell.text) < 100)
    return any(
        re.match("konsolidovan|consolidated", text)
        or (re.search(r"[(-] ?(konsolidovan|consolidated)|\bskupin[yu]$", text) and title_kind(text))
        for text in cells
    )


def find_unit(text: str) -> str | None:
    """The unit that the text declares. An amount, such as the share capital in a letterhead, declares none."""
    folded = _AN_AMOUNT.sub(" ", fold(text))
    return next((unit for unit, pattern in _UNITS.items() if pattern.search(folded)), None)


def unit_clues(passages: Passages) -> list[tuple[Standing, str]]:
    clues = []
    for standing, row in ((standing, row) for standing, rows in passages for row in rows):
        for text in (line_text(row), *(cell.text for cell in row if cell.text)):
            if unit := find_unit(text):
                names_only_currency = unit == "ones" and not re.search(r"\b(v|in|jednotka)\b|[(\[]", fold(text))
                clues.append((Standing.ELSEWHERE if names_only_currency else standing, unit))
                break
    return clues


def unit_in(rows: TextRows) -> str | None:
    """The unit that these rows agree on."""
    units = strongest(unit_clues([(Standing.HEADING, rows)]))
    return units[0] if len(units) == 1 else None


def currency_in(rows: TextRows) -> str | None:
    """The currency named where the unit is; a company may well be called EURO something."""
    for cell in (cell for row in reversed(rows) for cell in row):
        text = fold(cell.text)
        if find_unit(text) or re.match(r"(mena|currency)\b", text):
            if re.search(r"kc\b|czk|korun", text):
                return "CZK"
            if code := next((code for code, pattern in _CURRENCIES.items() if re.search(pattern, text)), None):
                return code
    return None


def spans_in(rows: TextRows) -> list[Span]:
    """More than one only where the rows contradict each other."""
    lines = [_ASIDE.sub(" ", line_text(row)) for row in rows]
    spans = find_spans(" ".join(lines))
    if spans and not spans[0].year_only:
        latest = max(spans, key=lambda span: span.end)
        comparatives = (shift_months(latest.end, -12), shift_months(latest.end, -(latest.months or latest.end.month)))
        return [span for span in spans if span.end not in comparatives and span.end > shift_months(latest.end, -36)]
    # A bare year counts only beside a title or the word for it: names and addresses hold such numbers too.
    for line, above in zip(reversed(lines), [*reversed(lines[:-1]), ""], strict=False):
        named = re.search(r"\b(rok|roku|obdobi|year|fy ?\d+)\b", fold(line)) or re.match(r"(rok|year)\b", fold(above))
        if (named or title_kind(line) or RUNNING_TITLE.search(fold(line)) or re.fullmatch(YEAR, line)) and (
            spans := find_spans(line)
        ):
            return spans
    return []


def span_in(rows: TextRows) -> Span | None:
    return next(iter(spans_in(rows)), None)


def legal_form_of(name: str | None) -> str | None:
    folded = fold(name or "")
    return next((kind for kind, pattern in LEGAL_FORMS.items() if re.search(f"[ ,](?:{pattern})", folded)), None)
