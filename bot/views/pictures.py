"""What each chart shows, as plain data for bot.drawing.charts."""

from typing import Any

from bot.intent import Intent
from bot.reply import Attachment, Reply
from bot.texts import Html, bold, join
from bot.views import changes, values
from bot.views.view import View
from engine.indicators.attribution import DU_PONT, REST
from engine.indicators.catalogue import catalogue

Chart = dict[str, Any]
MOST_PERIODS = 12
MOST_BARS = 7
COMPARED_MODELS = (
    "altman_z_private",
    "altman_z_nonmanufacturing",
    "in05",
    "in95",
    "in99",
    "taffler",
    "creditworthiness_index",
    "kralicek",
)


def short(view: View, key: str, value: float | None) -> str:
    """A label on a chart whose title already gives the currency."""
    if value is None:
        return "–"
    text = view.t.number(value, "whole") if catalogue()[key].unit == "days" else view.t.value(key, value)
    return text.replace("\u00a0Kč", "").replace(f"{view.t.currency}\u00a0", "").replace(f"\u00a0{view.t.currency}", "")


def titled(view: View, key: str, title: str) -> str:
    unit = catalogue()[key].unit
    currency = "Kč" if (view.t.language, view.t.currency) == ("cs", "CZK") else view.t.currency
    return (
        f"{title} ({currency})"
        if unit in ("amount", "per_share")
        else f"{title} ({view.t.number(5, 'days')[2:]})"
        if unit == "days"
        else title
    )


def over_time(view: View, key: str, rows: list[int] | None = None) -> Chart | None:
    rows = rows or view.comparable(view.latest)[-MOST_PERIODS:]
    points = [view.table.value(key, row) for row in rows]
    if all(point is None for point in points):
        return None
    band = view.band(key)
    by_year = {item.year: item.middle for item in view.company.benchmarks if item.key == key}
    return {
        "kind": "series",
        "title": titled(view, key, view.t.name(key)),
        "periods": [view.t.period(view.periods[row].end) for row in rows],
        "values": points,
        "labels": [short(view, key, point) for point in points],
        "bars": catalogue()[key].unit == "amount",
        "band": view.table.options.band(key) if band and catalogue()[key].unit != "amount" else None,
        "band_label": band
        and f"{view.t.plain('zone.grey' if catalogue()[key].zones else 'report.usual_band')} {band.plain()}",
        "grey": bool(catalogue()[key].zones),
        "sector": [by_year.get(view.periods[row].end.year) for row in rows],
        "sector_label": view.t.plain("label.sector"),
    }


def balance_structure(view: View, rows: list[int] | None = None) -> Chart | None:
    asked = rows or range(len(view.periods))
    rows = [row for row in asked if (view.table.value("total_assets", row) or 0) > 0][-MOST_PERIODS:]
    panels = []
    for part, keys in changes.MAIN_ROWS.items():
        if any(view.table.value(key, row) is None for key in keys for row in rows):
            keys = (keys[0], "current_assets" if part == "assets" else "liabilities")
        shares = {
            view.t.name(key): [(view.table.value(key, n) or 0) / view.table["total_assets"][n] for n in rows]
            for key in keys
        }
        shares[view.t.plain(f"report.other_{part}")] = [
            1 - sum(column) for column in zip(*shares.values(), strict=True)
        ]
        panels.append({"title": f"{view.t.plain(f'label.{part}')} (%)", "shares": shares})
    periods = [view.t.period(view.periods[row].end) for row in rows]
    return (
        {"kind": "structure", "title": view.t.plain("button.structure"), "periods": periods, "panels": panels}
        if rows
        else None
    )


def du_pont_tree(view: View, row: int) -> Chart | None:
    keys = ("roe", *DU_PONT["three"], "net_profit", "total_sales", "total_assets", "equity")
    if any(view.table.value(key, row) is None for key in keys):
        return None
    earlier = view.previous(row)

    def box(key: str) -> list[str]:
        known_before = earlier is not None and view.table.value(key, earlier) is not None
        before = view.t.plain("value.before", value=view.value(key, earlier or 0)) if known_before else ""
        return ["ROE" if key == "roe" else view.t.name(key), str(view.value(key, row)), before]

    return {
        "kind": "tree",
        "title": view.t.plain("change.du_pont", period=view.period(row)),
        "boxes": [box(key) for key in keys],
    }


def waterfall(view: View, key: str, start: int | None, end: int) -> Chart | None:
    parts = [] if start is None else changes.causes(view, key, start, end)
    if start is None or not parts:
        return None
    shown = [part for part in parts if part.key != REST][:MOST_BARS]
    steps = [(changes.cause_name(view, part), part.effect) for part in shown]
    if len(shown) < len(parts):
        steps.append((view.t.plain("label.rest"), sum(part.effect for part in parts if part not in shown)))
    is_amount = catalogue()[key].unit == "amount"
    return {
        "kind": "waterfall",
        "title": titled(view, key, view.t.plain("report.what_moved", key=key)),
        "ends": [
            [view.period(row), view.table.value(key, row), short(view, key, view.table.value(key, row))]
            for row in (start, end)
        ],
        "steps": [
            [
                name,
                effect,
                "+" * (effect > 0) + short(view, key, effect) if is_amount else str(view.difference(key, effect)),
            ]
            for name, effect in steps
        ],
        "higher_is_better": catalogue()[key].better != "lower",
    }


def models_against_zones(view: View, row: int) -> Chart | None:
    def scaled(key: str, at: int | None) -> float | None:
        value = None if at is None else view.table.value(key, at)
        return None if value is None else catalogue()[key].on_common_scale(value)

    earlier = view.previous(row)
    models = [
        [view.t.name(key), scaled(key, row), scaled(key, earlier), str(view.value(key, row))] for key in COMPARED_MODELS
    ]
    models = [model for model in models if model[1] is not None]
    return {
        "kind": "zones",
        "title": view.t.plain("report.common_scale"),
        "models": models,
        "zones": [view.t.plain(f"zone.{zone}") for zone in ("distress", "grey", "safe")],
        "periods": [view.period(row), "" if earlier is None else view.period(earlier)],
    } if models else None  # fmt: skip


def chart(view: View, intent: Intent) -> Reply:
    t, row, rows = view.t, view.row(intent), view.rows(intent)
    key = intent.topic and values.available(view, intent.topic, row)
    caption = Html("")
    if intent.option == "waterfall":
        spec = waterfall(view, key or "net_profit", *changes.span(view, intent))
    elif intent.option == "du_pont":
        spec = du_pont_tree(view, row)
    elif intent.option == "structure":
        spec = balance_structure(view)
    elif intent.option == "models":
        spec = models_against_zones(view, row)
    elif key:
        rows = list(range(rows[0], rows[-1] + 1)) if len(rows) > 1 else view.comparable(row)[-MOST_PERIODS:]
        spec = over_time(view, key, rows)
        caption = join(
            [
                join((f"{view.period(n)}: {view.value(key, n)}" for n in rows), " · "),
                view.small_print(view.company.tracer.of(key, row), row),
            ]
        )
    else:
        buttons = [
            view.button("chart", row=row, option=kind, label=t.plain(f"button.{kind}"))
            for kind in ("structure", "waterfall", "du_pont", "models")
        ]
        names = [
            name
            for name in ("total_sales", "net_profit", "roe", "current_ratio", "debt_ratio")
            if view.table.value(name, row) is not None
        ]
        return Reply(
            t("report.choose_chart"), buttons + [view.button("chart", name, label=t.name(name)) for name in names]
        )
    if spec is None:
        return Reply(
            view.why_unknown(key, row) if key and view.table.value(key, row) is None else t("report.nothing_to_draw")
        )
    return drawn(view, spec, caption)


def drawn(view: View, spec: Chart, caption: Html | None = None) -> Reply:
    title = bold(f"{view.name} – {spec['title']}")
    return Reply(join([title, caption]), attachment=Attachment("chart.png", "chart", spec))
