"""Indicators, models and their steps as formulas, and the inputs that no statement has."""

from collections.abc import Iterator

from bot.texts import Html
from bot.views.report import notes
from bot.views.report.tables import unit_name
from bot.views.view import View
from bot.views.workbook.formulas import letters, saved
from bot.views.workbook.layout import Layout
from bot.views.workbook.sheets import Line, Sheet, by_period, line, style_of
from engine.indicators.catalogue import catalogue


def _label(view: View, name: str) -> str:
    key, _, attribute = name.partition(".")
    t, unit = view.t, catalogue()[key].unit
    label = f"{t.name(key)}, {t.plain(f'label.{attribute}')}" if attribute else t.name(key)
    return f"{label} ({unit_name(t, unit)})" if unit in ("amount", "per_share", "days", "months", "years") else label


def _remark(view: View, key: str) -> str:
    value = view.table.value(key, view.latest)
    if value is None:
        return notes.reason(view, key)
    zone = catalogue()[key].zone(value)
    caveats = notes.caveats(view, view.company.tracer.of(key, view.latest).caveats)
    return " ".join([*([f"{view.t.plain(f'zone.{zone}')}."] if zone else []), *caveats])


def _line(view: View, layout: Layout, name: str, has_remarks: bool) -> Line:
    table, rows, node = view.table, range(view.table.size), view.table.formula(name)
    quantity, sheet = catalogue()[name.partition(".")[0]], layout.cells.places[name][0]
    tests = [test for test, _ in quantity.requires]
    cells = [
        layout.cells.formula(sheet, node, row, table.value(name, row), tests) if node else saved(table.value(name, row))
        for row in rows
    ]
    remarks = [(view.band(name) or Html("")).plain(), _remark(view, name)] if has_remarks else []
    inputs = () if node else (row + 1 for row in rows)
    return line(_label(view, name), *cells, *remarks, name, style=style_of(quantity.unit), indent=1, inputs=inputs)


def _highlights(view: View, key: str, number: int) -> Iterator[list[str]]:
    """A value beyond its band changes colour, also after the reader's changes."""
    quantity, first = catalogue()[key], f"B{number + 1}"
    for limit, sign, bad_if in zip(view.table.options.band(key), "<>", ("higher", "lower"), strict=True):
        if limit is not None and (quantity.better == bad_if or not quantity.zones):
            area = f"{first}:{letters(view.table.size)}{number + 1}"
            yield [
                area,
                f"=AND(ISNUMBER({first}),{first}{sign}{limit})",
                "bad" if quantity.better == bad_if else "notable",
            ]


def quantities(view: View, layout: Layout, sheet: str) -> Sheet:
    t, name, size = view.t, layout.names[sheet], view.table.size
    band = {"indicators": "report.band", "models": "report.grey_zone"}.get(sheet)
    remarks = [t.plain(band), t.plain("workbook.remark", period=view.period(view.latest))] if band else []
    lines = [line(name, *map(view.period, range(size)), *remarks, t.plain("report.key"), style="header")]
    highlights: list[list[str]] = []
    for title, keys in layout.sections[sheet].items():
        lines.append(line(t.plain(title), style="section"))
        for key in keys:
            highlights += _highlights(view, key, len(lines)) if band else ()
            lines.append(_line(view, layout, key, bool(band)))
    return by_period(name, lines, size, *([18, 50] if band else []), 30, highlights=highlights)
