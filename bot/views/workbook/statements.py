"""The statements, whose rows are the workbook's inputs and whose totals add up, and their analysis."""

from collections.abc import Callable, Iterator
from functools import cache

import pandas as pd

from bot.views.report.tables import TOTALS, indents, unit_name
from bot.views.view import View
from bot.views.workbook.formulas import saved
from bot.views.workbook.layout import Layout
from bot.views.workbook.sheets import Line, Sheet, by_period, line
from engine.indicators.formula import Node, parse
from engine.indicators.structure import horizontal, vertical
from engine.statements.figures import restate
from engine.statements.forms import CURRENT_FORMS, Form, form, home_form

_CHECKS = {"sides": "total_assets - total_equity_and_liabilities", "results": "current_year_result - net_profit"}


@cache
def _recipes() -> dict[str, dict[str, int]]:
    """Each total of today's forms, and each figure made of their rows, as a signed sum."""
    found: dict[str, dict[str, int]] = {}
    for home in map(form, CURRENT_FORMS):
        recipes, _ = restate(home, dict.fromkeys(home.rows, 0.0))
        found |= {key: recipe for key, recipe in recipes.items() if key not in recipe}
        found |= {key: {child.key: child.sign for child in children} for key, children in home.children.items()}
    return found


def _terms(view: View, layout: Layout, key: str, row: int) -> Iterator[tuple[str, int]]:
    """The nearest known rows on the sheet that this one sums."""
    for name, sign in _recipes().get(key, {}).items():
        if name in layout.cells.places and view.table.value(name, row) is not None:
            yield name, sign
        else:
            yield from ((inner, sign * own) for inner, own in _terms(view, layout, name, row))


def _sum(view: View, layout: Layout, key: str, row: int) -> Node | None:
    """What the rows on the sheet leave unexplained stays as a constant, so that a total is always the one printed."""
    table, value, terms = view.table, view.table.value(key, row), dict(_terms(view, layout, key, row))
    if value is None or not terms:
        return None
    rest = round(value - sum(sign * float(table[name][row]) for name, sign in terms.items()), 6)
    text = "".join(f"{'+' if sign > 0 else '-'}{name}" for name, sign in terms.items())
    return parse(text.removeprefix("+") + (f"{rest:+}" if rest else ""))


def _rows(view: View, layout: Layout, make: Callable[[str, int], Line], title: str, all_sections: bool) -> list[Line]:
    lines = [line(title, *map(view.period, range(view.table.size)), style="header")]
    for section, keys in layout.sections["statements"].items():
        shown = [key for key in keys if all_sections or any(view.table.value(key, n) for n in range(view.table.size))]
        home = next((form(name) for name in CURRENT_FORMS if section == f"label.{form(name).part}"), None)
        if all_sections or shown and home:
            lines.append(line(view.t.plain(section), style="section"))
            lines += [
                make(key, indent) for key, indent in (indents(home, shown) if home else dict.fromkeys(shown, 0)).items()
            ]
    return lines


def statements(view: View, layout: Layout) -> Sheet:
    t, name, rows = view.t, layout.names["statements"], range(view.table.size)

    def of(key: str, indent: int) -> Line:
        sums = [_sum(view, layout, key, row) for row in rows]
        cells = [
            layout.cells.formula(name, node, row, view.table.value(key, row))
            if node
            else saved(view.table.value(key, row))
            for row, node in zip(rows, sums, strict=True)
        ]
        inputs = (row + 1 for row in rows if not sums[row])
        return line(t.name(key), *cells, style="amount", indent=indent, total=key in TOTALS, inputs=inputs)

    lines = _rows(view, layout, of, f"{name} ({unit_name(t, 'amount')})", all_sections=True)
    lines.append(line(t.plain("workbook.checks"), style="section"))
    for check, node in zip(_CHECKS, map(parse, _CHECKS.values()), strict=True):
        if set(node.names()) <= layout.cells.places.keys():
            cells = (layout.cells.formula(name, node, row, view.company.tracer.value(node, row)) for row in rows)
            lines.append(line(t.plain(f"workbook.check_{check}"), *cells, style="amount"))
    return by_period(name, lines, len(rows))


def _share(key: str, base: str) -> str:
    return f"{key} / where({base} > 0, {base}, 0)"


def analyses(view: View, layout: Layout) -> Iterator[Sheet]:
    t, rows, (absolute, relative) = view.t, range(view.table.size), horizontal(view.table)

    def analysis(title: str, style: str, frame: pd.DataFrame, formula: Callable[[str, Form], str | None]) -> Sheet:
        name = t.plain(f"report.{title}")

        def of(key: str, indent: int) -> Line:
            home = home_form(key)
            text = home and formula(key, home)
            node = parse(text) if text and set(parse(text).names()) <= layout.cells.places.keys() else None
            cells = [layout.cells.formula(name, node, row, frame[key][row]) for row in rows] if node else []
            return line(t.name(key), *cells, style=style, indent=indent, total=key in TOTALS)

        header = f"{name} ({unit_name(t, 'amount')})" if style == "amount" else name
        return by_period(name, _rows(view, layout, of, header, all_sections=False), len(rows))

    if any(view.previous(row) is not None for row in rows):
        yield analysis("horizontal_amounts", "amount", absolute, lambda key, _: f"{key} - prev({key})")
        change = "({0} - prev({0})) / where({0} * prev({0}) >= 0, abs(prev({0})), 0)"
        yield analysis("horizontal_percent", "percent", relative, lambda key, _: change.format(key))
    yield analysis(
        "vertical",
        "percent",
        vertical(view.table),
        lambda key, home: _share(key, "total_assets" if home.part in ("assets", "liabilities") else "total_sales"),
    )
    yield analysis(
        "vertical_parent",
        "percent",
        vertical(view.table, "parent"),
        lambda key, home: home.rows[key].parent and _share(key, home.rows[key].parent),
    )
