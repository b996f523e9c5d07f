"""What the columns of a table by account hold: from their headings, or from their number."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product

from engine.accounts.captions import month_named
from engine.text import fold

Sides = dict[int, int]  # the column for each side: 1 debit, -1 credit, 0 one signed amount
_ACCOUNT = re.compile(
    r"^(c\.? ?|cislo |synteticky |analyticky |synt\. ?|kod )?(ucet|uctu|su|konto|account|acc)\b(?! ?name)"
)
_NAME = re.compile(r"nazev|popis|name|text|description")
_STAGES = {
    "ignored": re.compile(
        r"rozdil|minul|predchoz|lonsk|plan|rozpocet|%|cizi men|v mene|previous|prior|budget|\bpocet\b"
    ),
    "opening": re.compile(r"poc(\.|at|\b)|\bp[sz]\b|opening|beginning"),
    "turnover": re.compile(r"obrat|turnover|pohyb|movement|change"),
    "closing": re.compile(
        r"kon(\.|ec|c)|\bk[sz]\b|zust|closing|ending|saldo|balance|\bstav\b|^(bezne obdobi|castka.{0,6})$"
    ),
}
_SIDES = {1: re.compile(r"\bmd\b|ma dati|debet|debit|\bdr\b"), -1: re.compile(r"\bd\b|\bdal\b|kredit|credit|\bcr\b")}
_NUMBERED_MONTH = re.compile(
    r"(?:obrat|stav)(?: md| dal| d)? ?(\d\d)|(\d\d?) ?[/.] ?20\d\d|20\d\d[-/](\d\d)|^(\d\d?)\.?$"
)
# The orders in which programs print their amounts: o, t and c are the stages, with + for debit and - for credit.
_USUAL_ORDERS = (
    "o+ o- t+ t- c+ c-", "o t+ t- _ c", "o t+ t- c", "o t+ t- c+ c-", "o+ o- t+ t- c", "t+ t- c", "t+ t- c+ c-",
    "o+ t+ t- c+ c-", "o+ o- _ _ t+ t- c+ c-", "o+ o- t+ t- _ _ c+ c-", "o _ _ t+ t- c", "o t+ t- _ _ c",
    "o+ o- t+ t- _ c+ c-", "t+ t- _ c",
)  # fmt: skip


@dataclass
class Layout:
    """One way to read the amounts of a row."""

    opening: Sides | None = None
    turnover: Sides | None = None
    closing: Sides | None = None
    months: dict[int, Sides] = field(default_factory=dict)  # turnovers, by the number of the month
    states: bool = False  # those are balances at each month's end instead
    # With several openings or turnovers, the heading's dates may be those of another column.
    has_rivals: bool = False
    year_opening: Sides | None = None

    @property
    def columns(self) -> set[int]:
        stages = (self.opening, self.turnover, self.closing, *self.months.values())
        return {column for sides in stages for column in (sides or {}).values()}


@lru_cache(maxsize=4096)
def words_of(title: str) -> str:
    """Folded, with the words of an API name such as obratMdVyb apart."""
    return fold(re.sub(r"(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=\d)|_", " ", title[:120])).strip(" :")


def is_account_title(title: str) -> bool:
    return bool(_ACCOUNT.match(words_of(title)))


def is_name_title(title: str) -> bool:
    return bool(_NAME.search(words_of(title)))


def is_amount_title(title: str) -> bool:
    text = words_of(title)
    return any(pattern.search(text) for pattern in (*_STAGES.values(), *_SIDES.values())) and len(text) < 90


def _stage(text: str) -> str:
    if re.search(r"obrat.*(poc|roku)", text) and not _STAGES["ignored"].search(text):  # obrat od počátku roku
        return "turnover"
    return next((name for name, pattern in _STAGES.items() if pattern.search(text)), "")


def _month(text: str) -> int | None:
    found = _NUMBERED_MONTH.fullmatch(text)
    return int(next(filter(None, found.groups()))) if found else month_named(text.split(" ")[0])


def _groups(titles: list[str]) -> dict[str, list[Sides]]:
    """Each stage's sets of columns. A month is a stage too, named by its number."""
    found: dict[str, list[Sides]] = {}
    stage = ""
    has_months = len({_month(text) for text in titles} - {None}) >= 3
    for n, text in enumerate(titles):
        side = next((side for side, pattern in _SIDES.items() if pattern.search(text)), 0)
        named = _stage(text)
        if has_months and (month := _month(text)):
            named = f"{'state' if named == 'closing' else 'month'} {month}"
        if side == 1 and not named and n + 1 < len(titles):  # a heading centred over both sides
            named = _stage(titles[n + 1])
        stage = named or (stage if side == -1 else "turnover" if side else "")
        if not stage or not (named or side):
            continue
        sets = found.setdefault(stage, [])
        waiting = next((sides for sides in sets if side and set(sides) == {-side}), None)
        if waiting is None:
            sets.append({side: n})
        else:
            waiting[side] = n
    # Two sides say more than a sign, so they are tried first.
    return {stage: sorted(sets, key=lambda sides: -len(sides)) for stage, sets in found.items()}


def titled_layouts(titles: list[str]) -> list[Layout]:
    """Every way to pick an opening, a turnover and a closing."""
    words = ["" if is_account_title(title) else words_of(title) for title in titles]
    groups = _groups(words)
    openings, turnovers, closings = (groups.get(stage, []) for stage in ("opening", "turnover", "closing"))
    for kind in ("month", "state"):
        if months := {int(stage[6:]): sets[0] for stage, sets in groups.items() if stage.startswith(kind)}:
            return [Layout(next(iter(openings), None), months=months, states=kind == "state")]
    if not closings and not any(len(sides) == 2 for sides in turnovers):
        return []
    whole_year = next(
        (sides for sides in openings if re.search(r"^pocatek( vse)?$|rok", words[min(sides.values())])), None
    )
    return [
        Layout(opening, turnover, closing, has_rivals=len(turnovers) > 1, year_opening=whole_year)
        for closing, opening, turnover in product(closings or [{}], openings or [{}], turnovers or [{}])
    ][:24]


def usual_layouts(columns: list[int]) -> list[Layout]:
    """For amounts whose headings are lost. Only the rows' own sums can tell whether one of these is right."""
    layouts = []
    for order in (order.split() for order in _USUAL_ORDERS):
        if len(order) == len(columns):
            stages: dict[str, Sides] = {"o": {}, "t": {}, "c": {}, "_": {}}
            for role, column in zip(order, columns, strict=True):
                stages[role[0]][{"+": 1, "-": -1, "": 0}[role[1:]]] = column
            layouts.append(Layout(stages["o"], stages["t"], stages["c"], has_rivals=order.count("_") > 1))
    return layouts
