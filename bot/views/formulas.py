"""Formulas in words and in figures, and where each figure came from."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, Texts, bold, italic, join, lower_first, paragraphs
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.indicators.formula import Node, spell
from rules.wording import unit_of

MOST_STEPS = 8
MOST_SOURCES = 14


def name_in_formula(t: Texts, name: str) -> str:
    key, _, attribute = name.partition(".")
    return t.plain(f"label.{attribute}") if attribute else lower_first(t.name(key))


def _constant(t: Texts, node: Node) -> str:
    return (
        f"{node.number:g}".replace("-", "−").replace(".", "," if t.language == "cs" else ".")
        if abs(node.number) < 1000
        else t.number(node.number, "count")
    )


def in_words(view: View, node: Node, row: int, dated: bool = False, binding: int = 0) -> str:
    """With only the branches that this period takes."""
    t = view.t

    def write(part: Node) -> str | Node | None:
        if part.op == "name":
            return name_in_formula(t, part.text) + (f" {view.period(row)}" if dated else "")
        if part.op in view.table.links and (earlier := int(view.table.links[part.op][row])) >= 0:
            return in_words(view, part.args[0], earlier, dated=True, binding=9)
        if part.op == "number":
            return _constant(t, part)
        if part.op == "annual" and view.periods[row].months == 12:
            return part.args[0]
        if part.op in ("prev", "opening", "annual"):
            return f"{spell(part.args[0], write, 9)} ({t.plain(f'label.{part.op}')})"
        return view.company.tracer.taken(part, row)

    return spell(node, write, binding)


def in_figures(view: View, node: Node, row: int) -> str:
    t, tracer = view.t, view.company.tracer
    sides = [side for side in node.args if side.op != "number"] if node.op in ("<", "<=", ">", ">=") else []
    in_percent = len(sides) == 1 and unit_of(sides[0]) == "percent"

    def write(part: Node) -> str | Node | None:
        if part.op == "number":
            return t.number(part.number, "percent") if in_percent and part in node.args else _constant(t, part)
        if part.op != "neg" and (unit := unit_of(part)):
            value = tracer.value(part, row)
            # A percentage times a weight reads better as a plain number.
            style = (
                "exact"
                if unit == "amount" and not sides
                else "fine"
                if unit in ("percent", "ratio") and not sides
                else unit
            )
            return (
                "?"
                if value is None
                else f"({t.number(value, style)})"
                if value < 0 and part not in (node, *sides)
                else t.number(value, style)
            )
        if part.op in ("prev", "opening"):
            value = tracer.value(part, row)
            return "?" if value is None else t.number(value, "fine")
        return tracer.taken(part, row) or (
            part.args[0] if part.op == "annual" and view.periods[row].months == 12 else None
        )

    return spell(node, write)


def formula(view: View, intent: Intent) -> Reply:
    key, row, t = intent.topic or "", view.row(intent), view.t
    node = view.table.formula(key)
    if node is None:
        return source(view, intent)
    steps = [
        f"• {t.name(name)} = {in_words(view, inner, row)} = {view.value(name, row)}"
        for name, at in view.company.tracer.direct(node, row).inputs
        if at == row and (inner := view.table.formula(name)) and len(view.company.tracer.direct(inner, row).inputs) > 1
    ]
    value = view.table.value(key, row)
    text = paragraphs(
        join(
            [
                join([bold(t.name(key)), "=", in_words(view, node, row)], " "),
                view.why_unknown(key, row)
                if value is None
                else join([f"{view.period(row)}: {in_figures(view, node, row)} =", bold(view.value(key, row))], " "),
            ]
        ),
        steps and join([f"{t('value.where')}:", *steps[:MOST_STEPS]]),
        join(
            [
                view.small_print(view.company.tracer.of(key, row), row),
                catalogue()[key].unit != "amount" and italic(t("value.conventions")),
                catalogue()[key].source and italic(t("value.literature", source=catalogue()[key].source)),
            ]
        ),
    )
    return Reply(text, view.buttons("source", "why", "chart", topic=key, row=row))


def _origin(view: View, key: str, row: int) -> Html:
    t, period = view.t, view.periods[row]
    sources = [source for source in period.sources.get(key, []) if source.value or len(period.sources[key]) == 1]
    if key not in period.figures:
        return t("value.from_rates")
    if not sources:
        return t("value.derived_zero") if not period.figures[key] else Html("")
    places, file = [], ""
    for found in sources[:4]:
        where = (
            ", ".join(filter(None, (found.file if found.file != file else "", t.place(found.place))))
            if found.file
            else t.plain("value.from_user")
        )
        places.append(
            where
            if found.row == key
            else f"{lower_first(t.name(found.row))} {t.number(found.value, 'exact')} ({where})"
        )
        file = found.file
    return join([*places, len(sources) > 4 and "…"], "; ")


def source(view: View, intent: Intent) -> Reply:
    key, row, t = intent.topic or "", view.row(intent), view.t
    if view.table.value(key, row) is None:
        return Reply(view.why_unknown(key, row))
    basis = view.company.tracer.of(key, row)
    lines = []
    for name, at in basis.inputs:
        unprinted = name != key and not view.periods[at].sources.get(name) and view.table.value(name, at) == 0
        if "." not in name and not unprinted and (value := view.table.value(name, at)) is not None:
            unit = catalogue()[name].unit
            figure = t.number(value, "exact" if unit == "amount" else unit)
            lines.append(
                join([f"• {t.name(name)}, {view.period(at)}:", bold(figure), "–", _origin(view, name, at)], " ")
            )
    title = t("value.headline", key=key, period=view.period(row), value=view.value(key, row))
    return Reply(
        join([title, *lines[:MOST_SOURCES], len(lines) > MOST_SOURCES and "…", view.small_print(basis, row)]),
        view.buttons("data"),
    )
