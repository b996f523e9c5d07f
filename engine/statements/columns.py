"""Which columns of a table hold which period's amounts."""

import re
from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import pairwise
from statistics import median

from engine.problems import Refusal
from engine.statements.amounts import amount_of, is_amount, is_blank, is_error
from engine.statements.dates import YEAR, Span, as_year, find_span
from engine.statements.heading import PLAN, RUNNING_TITLE, find_unit
from engine.statements.tables import Table
from engine.text import fold

_ROW_NUMBER = re.compile(
    r"\bcislo\b|\brad(ek|ku)?\b|\bc\. ?r\b|^r\.$|\b(row|line|notes?|ref)\b|\bpozn|\bbod\b|priloh|^ucet$|^ucty$"
)
_DERIVED = re.compile(
    rf"%|zmena|rozdil|index|podil|absolut|relativ|change|{PLAN.pattern}|\bplan|\b(cil|navrh|target)\b"
    r"|(20|fy ?)\d\d ?\(?[bef]\b|(20|fy ?)\d\d(p| ?\(p)\b"  # analysts write 2025F
)
_ROLES = {"net": r"\bnett?o?\b", "adjustment": r"korek|adjust|allowance|provision|opravky", "gross": r"brut|gross"}
_DAY_OR_YEAR = re.compile(rf"(?:\d\d?\. ?\d\d?\. ?)?{YEAR}")
_MOVEMENT = re.compile(r"(zvysen|snizen|prirustk|ubytk)\w\b(?! ?[/(,])")
_QUARTER = re.compile(r"\b(q[1-4]|[1-4]\.? ?q)\b|ctvrtlet|kvartal|quarter")
_PRIOR = re.compile(r"minul|predchoz|prior|previous|srovnavaci|lonsk|last year")
_CURRENT = re.compile(r"bezn|sledovan|aktualn|current|letos|this year")


@dataclass(frozen=True)
class PeriodColumn:
    net: int
    gross: int | None = None
    adjustment: int | None = None
    span: Span | None = None  # as its heading states
    periods_back: int = 0
    unit: str | None = None
    order_assumed: bool = False
    right: float = 0.0  # where its amounts end on a page


def find_columns(table: Table, before: list[PeriodColumn]) -> list[PeriodColumn]:
    """`before` holds the columns of the previous table, which one without headings carries on."""
    if any(_MOVEMENT.match(fold(cell.text)) for row in table.headings for cell in row):
        return []  # the changes in equity or in assets, whose rows are the balance sheet's
    lines = [line for line in table.lines if line.is_known or line.designation]
    used = sorted({n for line in lines for n, cell in line.cells.items() if is_amount(cell) or is_error(cell)})
    heading = {n: _heading(table, n) for n in used}
    used = [n for n in used if not _ROW_NUMBER.search(heading[n]) and not _DERIVED.search(heading[n])]
    has_dashes = any(cell.text and is_blank(cell) for line in lines for cell in line.cells.values())
    fewest_columns = 1 if has_dashes else 2  # beside dashes, the only column of numbers may be the row numbers
    if len(used) >= fewest_columns and _counts_rows(
        table, used[0], 8 if find_span(heading[used[0]]) or _role(heading[used[0]]) else 3
    ):
        used = used[1:]
    used = [n for n in used if heading[n] or not _is_specks(table, n)]
    if before and not table.headings and not table.grid.page and {column.net for column in before} >= set(used):
        return before
    groups = _group(table, used, heading)
    columns = _with_opening_dates(_with_crowded_dates(table, [_described(table, group) for group in groups]))
    dated = [column for column in columns if column.span]
    if table.grid.page and dated and any(not heading[column.net] and column.net < dated[-1].net for column in columns):
        raise Refusal("columns_unlabelled", count=len(columns))  # it may be a piece of its neighbour's amounts
    if len(dated) > 1 or len(dated) == len(columns):
        return list({column.span: column for column in reversed(dated)}.values())[::-1]
    if not table.headings and table.grid.page and len(columns) < len(before):  # one is empty on this page
        before = [min(before, key=lambda old: abs(old.right - new.right)) for new in columns]
    if not table.headings and len(before) == len(columns):
        return [replace(old, net=new.net, gross=new.gross, adjustment=new.adjustment)
                for old, new in zip(before, columns, strict=True)]  # fmt: skip
    return _current_and_prior(table, columns)


def _heading(table: Table, first: int, last: int | None = None) -> str:
    cells = (cell for row in table.headings for cell in row[first : (last or first) + 1])
    return fold(
        " ".join(
            cell.text
            for cell in cells
            if (len(cell.text) > 1 or cell.text == "%") and not RUNNING_TITLE.search(fold(cell.text))
        )
    )


def _role(heading: str) -> str | None:
    return next((role for role, pattern in _ROLES.items() if re.search(pattern, heading)), None)


def _values(table: Table, column: int) -> list[float | None]:
    return [amount_of(line.cells[column]) if column in line.cells else None for line in table.lines]


def _is_specks(table: Table, column: int) -> bool:
    cells = [line.cells[column] for line in table.lines if column in line.cells]
    unsure = all(cell.confidence is not None and len(cell.text) <= 2 and cell.text != "0" for cell in cells)
    return unsure and len(cells) * 4 <= len(table.lines)


def _counts_rows(table: Table, column: int, fewest_steps: int) -> bool:
    numbers = [value for value in _values(table, column) if value is not None]
    if any(re.fullmatch(r"0\d+", line.cells[column].text) for line in table.lines if column in line.cells):
        return sum(value < 1000 for value in numbers) > len(numbers) * 0.8
    steps = [0 < after - value < 45 and after < 1000 for value, after in pairwise(numbers)]
    if len(numbers) > 2 and all(after - value == 1 for value, after in pairwise(numbers)) and fewest_steps < 8:
        return True
    return len(steps) >= fewest_steps and sum(steps) >= len(steps) * 0.8


def _group(table: Table, used: list[int], heading: dict[int, str]) -> list[PeriodColumn]:
    """Brutto, korekce and netto make one period; any other column is a period of its own."""
    gross, adjustment = ([n for n in used if _role(heading[n]) == role] for role in ("gross", "adjustment"))
    if len(gross) == len(adjustment) == 1:  # so named, they may stand in any order
        rest = [n for n in used if n not in (*gross, *adjustment)]
        for net in sorted(rest, key=lambda n: (bool(_PRIOR.search(heading[n])), n < adjustment[0])):
            if _nets(table, [*gross, *adjustment, net], needed=True):
                return [PeriodColumn(n, gross[0], adjustment[0]) if n == net else PeriodColumn(n) for n in rest]
    groups, n = [], 0
    while n < len(used):
        ahead = used[n : n + 3]
        roles = [_role(heading[column]) for column in ahead]
        if len(ahead) == 3 and (
            roles[1] == "adjustment" or roles[1] is None and _nets(table, ahead, needed=len(used) > 3)
        ):
            group = PeriodColumn(ahead[2], ahead[0], ahead[1])
        elif len(ahead) > 1 and (
            roles[0] == "gross" or roles[0] is None and len(used) == 3 and _same(table, *ahead[:2])
        ):
            group = PeriodColumn(ahead[1], ahead[0])
        else:
            group = PeriodColumn(ahead[0])
        if group.gross is not None or roles[0] not in ("gross", "adjustment"):
            groups.append(group)
        n = used.index(group.net) + 1
    return groups


def _nets(table: Table, columns: list[int], needed: bool) -> bool:
    rows = zip(*(_values(table, column) for column in columns), strict=True)
    fits = [abs(whole - abs(less or 0) - (left or 0)) <= min(1, abs(whole) / 50) for whole, less, left in rows if whole]
    return bool(fits) and sum(fits) >= len(fits) * (0.6 if needed else 0.9)


def _same(table: Table, first: int, second: int) -> bool:
    pairs = [a == b for a, b in zip(_values(table, first), _values(table, second), strict=True) if a]
    return bool(pairs) and sum(pairs) >= len(pairs) * 0.8 and not find_span(_heading(table, second))


def _described(table: Table, group: PeriodColumn) -> PeriodColumn:
    heading = _heading(table, group.net if group.gross is None else min(group.gross, group.net), group.net)
    prior = bool(_PRIOR.search(_heading(table, group.net))) and not _CURRENT.search(heading) and group.gross is None
    span = find_span(f"k {as_year(heading)}")
    if span and not span.months and not span.year_only and _QUARTER.search(heading):
        span = replace(span, months=3)
    edges = [box[2] for line in table.lines if group.net in line.cells and (box := line.cells[group.net].place.box)]
    return replace(group, span=span, periods_back=int(prior), unit=find_unit(heading), right=median(edges or [0.0]))


def _with_crowded_dates(table: Table, columns: list[PeriodColumn]) -> list[PeriodColumn]:
    """Headings that ran together, or stand beside their columns, still come in the columns' order."""
    if len({column.span for column in columns} - {None}) < len(columns):
        for row in table.headings:
            texts = [cell.text for cell in row if cell.text and not _DAY_OR_YEAR.sub("", cell.text).strip()]
            spans = [find_span(f"k {found}") for found in _DAY_OR_YEAR.findall(" ".join(texts))]
            if len(set(spans) - {None}) == len(spans) == len(columns) > 1:
                return [replace(column, span=span) for column, span in zip(columns, spans, strict=True)]
    return columns


def _with_opening_dates(columns: list[PeriodColumn]) -> list[PeriodColumn]:
    """Beside a closing date, the balance on the first of a month is the one that closed the day before."""
    if not any(column.span and column.span.end.day > 1 for column in columns):
        return columns
    return [
        replace(c, span=Span(c.span.end - timedelta(days=1))) if c.span and c.span.end.day == 1 else c for c in columns
    ]


def _current_and_prior(table: Table, columns: list[PeriodColumn]) -> list[PeriodColumn]:
    if len(columns) > 2 and sum(column.periods_back for column in columns) > 1:
        return [replace(column, span=None, periods_back=n) for n, column in enumerate(columns)]
    if len(columns) > 2:
        raise Refusal("columns_unlabelled", count=len(columns))
    if len(columns) == 1:
        return columns
    first, second = (replace(column, span=None) for column in columns)
    if first.periods_back and not second.periods_back:
        return [first, second]
    stated = second.periods_back or first.gross is not None or table.is_designated
    return [replace(first, periods_back=0, order_assumed=not stated), replace(second, periods_back=1)]
