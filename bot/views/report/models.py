"""Du Pont's analysis, and the bankruptcy models term by term."""

from bot.views import pictures, values
from bot.views.formulas import in_words
from bot.views.report import notes, tables
from bot.views.report.blocks import Block, Blocks, charts, heading, section, text
from bot.views.report.prose import explained
from bot.views.report.tables import Line
from bot.views.view import View
from engine.indicators.attribution import DU_PONT, du_pont
from engine.indicators.catalogue import catalogue
from engine.indicators.formula import Node

EXPLAINED = ("altman_z_private", "in05", "kralicek", "risk_score")
_GRADES = tuple(f"kralicek_{name}_grade" for name in ("equity", "repayment", "cash_flow", "return"))


def du_pont_analysis(view: View) -> Blocks:
    t, rows = view.t, tables.recent(view)
    if all(view.table.value("roe", row) is None or view.table.value("net_margin", row) is None for row in rows):
        if view.table.reason("roe", view.latest) == "negative_equity":
            yield from text(t.plain("report.no_du_pont"))
        return
    keys = dict.fromkeys((*DU_PONT["three"], "roe", *DU_PONT["five"]))
    lines = (tables.indicator(view, key, rows, total=key == "roe") for key in keys)
    yield from explained(view, tables.by_period(view, t.plain("report.du_pont_factors"), rows, lines), "du_pont")
    changes = {
        row: parts
        for row in rows
        if (start := view.previous(row)) is not None and (parts := du_pont(view.table, start, row))
    }
    effects = [
        Line(t.name(key), "points", [parts[n].effect for parts in changes.values()])
        for n, key in enumerate(DU_PONT["three"])
    ]
    total = [sum(part.effect for part in parts) for parts in changes.values()]
    effects.append(Line(t.plain("report.roe_change"), "points", total, total=True))
    yield from explained(
        view, tables.by_period(view, t.plain("report.du_pont_effects"), list(changes), effects), "du_pont_change"
    )
    yield from explained(
        view, charts(t.plain("report.du_pont_tree"), pictures.du_pont_tree(view, view.latest)), "du_pont_tree"
    )


def _terms(node: Node) -> list[Node]:
    return [term for side in node.args for term in _terms(side)] if node.op in ("+", "noted") else [node]


def _term_by_term(view: View, key: str) -> list[Block]:
    rows, node = tables.recent(view), view.table.formula(key)
    if node is None or all(view.table.value(key, row) is None for row in rows):
        return []
    if key == "kralicek":
        lines = [Line(view.t.name(name), "count", [view.table.value(name, row) for row in rows]) for name in _GRADES]
    else:
        lines = [
            Line(
                view.t.name(term.text) if term.text else in_words(view, term, view.latest),
                catalogue()[key].unit,
                [view.company.tracer.value(term, row) for row in rows],
            )
            for term in _terms(node)
        ]
    lines.append(tables.indicator(view, key, rows, total=True))
    table = tables.by_period(view, view.t.plain("report.terms", key=key), rows, lines)
    return [*explained(view, table, key), *notes.small_print(view, [key])]


def models(view: View) -> Blocks:
    t = view.t
    for key in EXPLAINED:
        yield from section(heading(t.name(key), 2, series="chapter"), _term_by_term(view, key))
    chart = charts(t.plain("report.models_chart"), pictures.models_against_zones(view, view.latest))
    yield from section(
        heading(t.plain("report.models_together"), 2, series="chapter"), explained(view, chart, "models")
    )


def all_models(view: View, rows: list[int]) -> list[Block]:
    t, lines = view.t, []
    keys = values.keys_of("models")
    for key in keys:
        line, value = tables.indicator(view, key, rows), view.table.value(key, view.latest)
        if value is not None and (zone := catalogue()[key].zone(value)):
            line.remarks[f"{t.plain('report.rating')} {view.period(view.latest)}"] = t.plain(f"zone.{zone}")
        lines.append(line)
    table = tables.by_period(view, t.plain("report.all_models"), rows, lines)
    return [*explained(view, table, "models"), *notes.small_print(view, keys)] if table else []
