"""The analyst's appendices: every model, indicator and row for every period, and the formulas."""

from collections.abc import Collection

import pandas as pd

from bot.texts import lower_first
from bot.views import data, values
from bot.views.report import models, notes, tables
from bot.views.report.blocks import Block, Blocks, heading, pairs, section, text
from bot.views.report.prose import in_a_row
from bot.views.view import View
from engine.indicators.catalogue import catalogue, indicator_keys
from engine.indicators.structure import horizontal, vertical
from engine.statements.forms import CURRENT_FORMS, Form, form

ITEMS_NAMED = 3


def groups() -> list[str]:
    return list(dict.fromkeys(catalogue()[key].group for key in indicator_keys()))


def _against_bands(view: View, keys: list[str]) -> list[Block]:
    t, row, earlier = view.t, view.latest, view.previous(view.latest)
    now = {key: value for key in keys if (value := view.table.value(key, row)) is not None}
    places = {key: place for key, value in now.items() if (place := values.position(view, key, value))}
    outside = [f"{lower_first(t.name(key))} ({view.value(key, row)})" for key, place in places.items() if place != "in"]
    before = {} if earlier is None else {key: value for key in now if (value := view.table.value(key, earlier))}
    moved = max(before, key=lambda key: abs(now[key] / before[key] - 1), default=None)
    return text(
        t.plain("prose.out_of_band", items=in_a_row(view, outside))
        if outside
        else t.plain("prose.all_in_band" if places else "prose.no_bands"),
        t.plain("prose.most_moved", key=moved, before=t.value(moved, before[moved]), after=view.value(moved, row))
        if moved and t.value(moved, before[moved]) != view.value(moved, row)
        else "",
    )


def _indicators(view: View, rows: list[int], shown: Collection[str]) -> Blocks:
    for group in groups():
        keys = [key for key in values.keys_of(group) if key not in shown and group != "models"]
        if table := tables.indicators(view, view.t.plain(f"label.{group}"), keys, rows):
            yield from (*table, *_against_bands(view, keys), *notes.small_print(view, keys))


def _leaders(view: View, home: Form, keys: list[str], sizes: pd.Series, style: str, sentence: str) -> list[Block]:
    """Names the rows with the largest `sizes`, among those just under the totals."""
    t, keys = view.t, [key for key in keys if key not in tables.MINOR]
    opened = tables.TOTALS & {parent for key in keys if key in home.rows for parent, _ in home.ancestors(key)}
    lines = [key for key in keys if key not in opened]
    sizes = sizes.filter([key for key, indent in tables.indents(home, lines).items() if not indent]).dropna()
    largest = sizes[sizes != 0].abs().nlargest(ITEMS_NAMED).index
    sign = "+" * (sentence == "largest_changes")
    items = [
        f"{lower_first(t.name(key))} ({sign * int(sizes[key] > 0)}{t.number(sizes[key], style)})" for key in largest
    ]
    return text(
        t.plain(f"prose.{sentence}", items=in_a_row(view, items)) if items else t.plain("prose.none_stands_out")
    )


def _statements(view: View, rows: list[int]) -> Blocks:
    for home in map(form, CURRENT_FORMS):
        keys = data.known_rows(view, home, rows)
        amounts = pd.Series({key: view.table.value(key, view.latest) for key in keys}, dtype=float)
        if table := tables.statement(view, view.t.plain("report.in_full", part=home.part), home, keys, rows):
            yield from (*table, *_leaders(view, home, keys, amounts, "amount", "largest_shares"))


def _analysis(view: View, name: str, rows: list[int], percents: pd.DataFrame, sizes: pd.DataFrame) -> Blocks:
    style, sentence = ("amount", "largest_changes") if name == "horizontal" else ("percent", "largest_shares")
    for home in map(form, CURRENT_FORMS[:3]):
        keys = tables.main_rows(view, home, list(range(len(view.periods))))
        caption = view.t.plain(f"report.{name}_{home.part}")
        if table := tables.statement(view, caption, home, keys, rows, "percent", lambda key, n: percents[key][n]):
            yield from (*table, *_leaders(view, home, keys, sizes.iloc[view.latest], style, sentence))


def _formulas(view: View) -> list[Block]:
    def cited(key: str) -> str | None:
        formula, quantity = notes.formula(view, key), catalogue()[key]
        return (
            f"{formula} [{notes.source_of(view.t, key)}]"
            if formula and quantity.group == "models" and quantity.source
            else formula
        )

    return pairs(((view.t.name(key), cited(key)) for key in indicator_keys()), small=True)


def appendices(view: View, shown: Collection[str]) -> Blocks:
    """`shown`: the indicators that the chapters give."""
    rows = list(range(len(view.periods)))
    changed = [row for row in rows if view.previous(row) is not None]
    (absolute, relative), shares = horizontal(view.table), vertical(view.table)
    contents = {
        "all_models": models.all_models(view, rows),
        "more_indicators": _indicators(view, rows, shown if rows == tables.recent(view) else ()),
        "statements": _statements(view, rows),
        "horizontal": _analysis(view, "horizontal", changed, relative, absolute),
        "vertical": _analysis(view, "vertical", rows, shares, shares),
        "formulas": _formulas(view),
    }
    is_first = True
    for name, content in contents.items():
        blocks = section(heading(view.t.plain(f"report.{name}"), new_page=is_first, series="appendix"), content)
        is_first = is_first and not blocks
        yield from blocks
