"""Whose statements they are: the name and the IČO, told from a printer's, an auditor's and an owner's."""

import re
from collections.abc import Iterator
from itertools import pairwise

from engine.grid import Cell
from engine.statements.evidence import Standing, strongest
from engine.statements.heading import (
    LEGAL_FORMS,
    Passages,
    TextRows,
    find_unit,
    is_prose,
    line_text,
    title_kind,
)
from engine.text import fold, tidy

_LEGAL_FORM = re.compile(r"(?<=[ ,])(?:" + "|".join(LEGAL_FORMS.values()) + ")")
_NAME_CAPTION = re.compile(
    r"(.*(obchodni firma|nazev\b.*jednotky)[^:]*|(nazev )?(firm[ay]|spolecnosti?)|ucetni jednotka|nazev|company( name)?)(: *|$)"
)
_NAME_FIELD = re.compile(r"obchodni firma|nazev\b.*jednotky|^(nazev )?ucetni jednotk[ay]$")
_CAPTION_RUN_ON = re.compile(r"[^:]*(nazev|firma)\b[^:]*jednotky (?=[^:]+$)")  # the name stood on the line below
_TITLE_BEFORE_NAME = re.compile(
    r"(rozvaha|vykaz|vysledovka|prehled|ucetni zaverka|vyrocni zprava|obratova|balance sheet).*?"
    r"(spolecnosti|firmy|podniku| -|:| of|\d{4},?) |(rozvaha|vykaz zisk\w a ztraty?) "
)
_LEAD_IN = re.compile(r"(.*\b(spolecnosti|firmy)|spolecnost(?! pro )|.* spolecnost(?= .* \S+ \S+$)|.*:|>+) (?=\w)")
_ADVISER = re.compile(
    r"auditor(?!sk)|auditorsk\w+ (spolecnost|firm|zprav)|audit(ed by|u\b|:| provedl)|opravneni|overeno|overil|poradce:"
)
# Such names are mostly on a stamp or an imprint, but these firms have statements of their own too.
_ADVISING_FIRM = re.compile(r"audit(?!ovan|ed)|(ucetni|danova) (kancelar|firma)|danov\w+ porad")
_SUPPLYING_FIRM = re.compile(
    r"formulare|tiskopisy|^licence|\b(stormware|seyfor|solitea|asseco|abra) ?(\w+ ?)?,? [as]\."
)
_SOMEONE_ELSE = re.compile(
    r"^tisk:|\b(tiskopis|formular|vytvor|vytist|vytisk|zpracova|vygenerov|sestavil|vyhotovil|dodal|vydal)"
    r"(en|an|n|l)?[aoeyu]?\b(?<!formulare)(?<!tiskopisy)"
    r"|©|\(c\)|copyright|\b(v|ze?) (programu|systemu|aplikac[ei])|\b(program|system|software):"
    r"|(printed|prepared|generated|powered) (by|with)|(ucetnictvi|ucto) vede|matersk(?!\w+ (skol|centr))|akcionar|spolecnik\b|ovladajici"
    r"|bankovni spojeni|^(pro|komu|adresat|prijemce|banka|for|to):"
)
_OTHER_FIELD = re.compile(
    r"\b(sidlo|bydliste|ic|ico|dic|oznaceni|aktiva|pasiva|ke dni|tisicich|rozsahu|jednotky|obdobi|rok)\b"
)
_ICO_CAPTION = re.compile(
    r"\b([il1]c[o0]?|i[. ]c([. ]o)?|identifikacni cislo"
    r"|(company|identification|business|registration|reg\.|id\.?) (id|no|number))(?![a-z])"
)
# A spreadsheet drops the leading zeros, and some forms print the digits in groups.
_ICO = re.compile(r"(?<!\d)(\d{6,8}|\d{3} \d\d \d{3}|\d{3} \d{5}|\d\d \d\d \d\d \d\d)(?!\d)")
_BOXES = re.compile(r"(?<!\d)\d(?:[ |]\d){7,}(?!\d)")


def _stamp(lines: list[str]) -> range:
    """An auditor's lines go on to their address and IČO, and end at a title, a field or a second company."""
    names = 0
    for n, line in enumerate(lines):
        names += bool(_LEGAL_FORM.search(line))
        if n and (names > 1 or title_kind(line) or _NAME_FIELD.search(line) or _NAME_CAPTION.match(line)):
            return range(n)
    return range(len(lines) if names else 2)


def _own_rows(rows: TextRows, any_trade: bool = False) -> TextRows:
    """An auditor's stamp and a printer's imprint carry a name and an IČO too.
    `any_trade`: a name is not held against its bearer, and only a stated role is."""

    def is_foreign(text: str) -> bool:
        return bool(_SOMEONE_ELSE.search(text) or not any_trade and _SUPPLYING_FIRM.search(text))

    lines = [fold(line_text(row)) for row in rows]
    stamps = (
        n for n, line in enumerate(lines) if _ADVISER.search(line) or not any_trade and _ADVISING_FIRM.search(line)
    )
    stamped = {n + step for n in stamps for step in _stamp(lines[n:][:5])}
    return [
        [cell for cell in row if not is_foreign(fold(cell.text))]
        for n, row in enumerate(rows)
        if n not in stamped and not (is_foreign(lines[n]) and sum(bool(cell.text) for cell in row) < 3)
    ]


def _has_a_suspect_trade(name: str | None) -> bool:
    return any(trade.search(fold(name or "")) for trade in (_ADVISING_FIRM, _SUPPLYING_FIRM))


def _name_with_legal_form(text: str) -> str | None:
    folded = fold(text)
    if len(folded) != len(text) or "pravni forma" in folded and "nazev" not in folded:
        return None
    prefix = _CAPTION_RUN_ON.match(folded) or _NAME_CAPTION.match(folded) or _TITLE_BEFORE_NAME.match(folded)
    start = prefix.end() if prefix else 0
    if not (ending := _LEGAL_FORM.search(folded, start + 1)):
        return None
    if (second := _LEGAL_FORM.search(folded, ending.end())) and second.start() - ending.end() <= 2:
        ending = second  # the first is a part of the name
    if (lead_in := _LEAD_IN.match(folded[start:])) and start + lead_in.end() < ending.start():
        start += lead_in.end()
    name = text[start : None if ending[0] == "druzstvo" else ending.end()].lstrip(" .,").rstrip(" ,")
    return name if ending.start() - start < 80 and not is_prose([Cell(name)]) else None


def _field_value(rows: TextRows, n: int, column: int) -> str | None:
    """What stands after a caption, beside it or under it."""
    text = rows[n][column].text
    if not _NAME_CAPTION.match(folded := fold(text)) or not (":" in text or _NAME_FIELD.search(folded)):
        return None
    below = [row[column] if column < len(row) else Cell("") for row in rows[n + 1 : n + 3]]
    places = [text.partition(":")[2].strip(), *(cell.text for cell in (*rows[n][column + 1 :], *below))]
    value = next(filter(None, places), "")
    return value if _could_be_a_name(value) else None


def _could_be_a_name(text: str) -> bool:
    is_of_the_form = _OTHER_FIELD.search(fold(text)) or title_kind(text) or find_unit(text)
    return bool(re.search(r"[^\W\d]{2}", text)) and len(text) < 80 and not text[0].islower() and not is_of_the_form


def _names(standing: Standing, rows: TextRows, any_trade: bool) -> Iterator[tuple[Standing, str | None]]:
    rows = _own_rows(rows, any_trade)
    for n, row in enumerate(rows):
        for column, cell in enumerate(row):
            if not 0 < len(cell.text) < 200:
                continue
            yield standing, _name_with_legal_form(cell.text)
            if value := _field_value(rows, n, column):
                yield (
                    Standing.FIELD if standing > Standing.ELSEWHERE else standing,
                    _name_with_legal_form(value) or value,
                )


def _letters(name: str) -> str:
    return re.sub(r"\W", "", fold(name))


def find_name(passages: Passages, any_trade: bool = False) -> str | None:
    clues = [(standing, name) for passage in passages for standing, name in _names(*passage, any_trade) if name]
    if not (best := strongest(clues)):
        return None
    # A box may hold the name without its legal form, which the letterhead has.
    fuller = [
        clue for clue in clues if _letters(clue[1]).startswith(_letters(best[0])) and _LEGAL_FORM.search(fold(clue[1]))
    ]
    return (strongest(clue for clue in fuller if clue[0] > Standing.ELSEWHERE) or best)[0]


def is_valid_ico(digits: str) -> bool:
    weighted = sum(int(digit) * weight for digit, weight in zip(digits, range(8, 1, -1), strict=False))
    return len(digits) == 8 and (11 - weighted % 11) % 10 == int(digits[7])


def _icos(rows: TextRows, name: str | None) -> list[str]:
    rows = _own_rows(rows, _has_a_suspect_trade(name))
    lines = [fold(line_text(row)) for row in rows]
    found = []
    for n, line in enumerate(lines):
        if caption := _ICO_CAPTION.search(line):
            nearby = " | ".join([line[caption.end() :], *lines[n + 1 : n + 3]])
            nearby += f" | {lines[n - 1]}" if n and _BOXES.fullmatch(lines[n - 1]) else ""
            boxed = [re.sub("[ |]", "", run) for run in _BOXES.findall(nearby)]  # the date's boxes may adjoin
            numbers = [*_ICO.findall(nearby), *(run[-8:] for run in boxed), *(run[:8] for run in boxed)]
            found += [ico for number in numbers if is_valid_ico(ico := number.replace(" ", "").zfill(8))][:1]
    # OCR often loses the two letters, but eight digits alone that pass the check are hardly anything else.
    alone = (cell.text for row in rows for cell in row if cell.confidence is not None or len(row) == 1)
    return found or [text for text in alone if re.fullmatch("[0-9]{8}", text) and is_valid_ico(text)]


def find_ico(passages: Passages, name: str | None = None) -> str | None:
    return next(iter(strongest((standing, ico) for standing, rows in passages for ico in _icos(rows, name))), None)


def company_name_in(rows: TextRows) -> str | None:
    return find_name([(Standing.HEADING, rows)])


def ico_in(rows: TextRows) -> str | None:
    return find_ico([(Standing.HEADING, rows)])


def name_without_caption(rows: TextRows) -> str | None:
    """With neither a caption nor a legal form, the line just above the IČO."""
    lines = [line_text(row) for row in _own_rows(rows)]
    above = (line for line, below in pairwise(lines) if _ICO_CAPTION.match(fold(below)))
    return next((line for line in above if _could_be_a_name(line) and not re.search(r"[\d:()]", line)), None)


def in_message(text: str) -> tuple[str | None, str | None]:
    """The name and IČO in a message with figures."""
    rows = [[Cell(tidy(line))] for line in text.splitlines()]
    top = [[Cell(re.sub(r"(?<=\.[os]\.).*", "", row[0].text))] for row in rows[:2]]
    name = find_name([(Standing.HEADING, top)], any_trade=True)
    return name, find_ico([(Standing.HEADING, rows)], name)
