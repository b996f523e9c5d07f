"""The content of the full report, as plain blocks for bot.drawing to typeset."""

from collections.abc import Callable, Iterator
from typing import Any

from bot.texts import Html, Texts
from bot.views import data, diagnosis, pictures, values
from bot.views.formulas import in_words
from bot.views.view import View
from engine.indicators.catalogue import catalogue, sectors, setting_values
from engine.indicators.structure import horizontal, vertical
from engine.statements.forms import CURRENT_FORMS, form
from rules.assessment import Finding

Block = dict[str, Any]
COLUMNS_PER_TABLE = 6
REPORTED_GROUPS = ("liquidity", "profitability", "activity", "debt", "cash_flow", "structure", "golden_rules", "market")
_TOTALS = {
    "total_assets", "fixed_assets", "current_assets", "total_equity_and_liabilities", "equity", "liabilities",
    "operating_result", "financial_result", "profit_before_tax", "net_profit", "operating_cash_flow",
    "investing_cash_flow", "financing_cash_flow",
}  # fmt: skip
_CHARTED = {
    "liquidity": ("current_ratio", "net_working_capital"),
    "profitability": ("roe", "operating_margin"),
    "activity": ("inventory_days", "receivables_days"),
    "debt": ("debt_ratio", "net_debt"),
}


def describe_setting(t: Texts, name: str, value: str) -> Html:
    key, _, side = name.partition(".")
    if side:
        return t("setting.band", key=key, side=side, value=t.value(key, float(value)))
    if name in ("reader", "peer_group", "sector"):
        return t(f"setting.{name}", value=sectors()[value][t.language] if name == "sector" else value)
    return t(f"setting.{name}_{value}")


def settings_in_force(view: View) -> list[str]:
    chosen = {name: view.table.options.settings[name] for name in setting_values()} | view.dossier.profile.limits
    return [describe_setting(view.t, name, str(value)).plain() for name, value in chosen.items()]


def _heading(text: str, level: int = 1, new_page: bool = False) -> Block:
    return {"kind": "heading", "text": text, "level": level, "new_page": new_page}


def _text(text: str, small: bool = False) -> Block:
    return {"kind": "text", "text": text, "small": small}


def _charts(*charts: pictures.Chart | None) -> list[Block]:
    drawn = [chart for chart in charts if chart]
    return [{"kind": "charts", "charts": drawn}] if drawn else []


def _finding(view: View, finding: Finding) -> Block:
    account = view.narrator(view.latest).account(finding, view.dossier.profile.reader)
    doubt = (
        view.t.plain("diagnosis.unconfirmed", rows=account.unconfirmed).removeprefix("⚠️") if account.unconfirmed else ""
    )
    return {
        "kind": "finding",
        "tone": finding.rule.severity,
        "title": diagnosis.title_of(view, finding),
        "text": account.text + doubt,
        "advice": account.advice,
    }


def _tables(
    view: View,
    keys: list[str],
    rows: list[int],
    cell: Callable[[str, int], str],
    indent: Callable[[str], int] | None = None,
    extra: bool = False,
) -> Iterator[Block]:
    """A long history is cut into several tables, the latest years together."""
    t = view.t
    extra = extra and any(map(view.band, keys))
    starts = range(len(rows) % COLUMNS_PER_TABLE - COLUMNS_PER_TABLE, len(rows), COLUMNS_PER_TABLE)
    for columns in (rows[max(start, 0) : start + COLUMNS_PER_TABLE] for start in starts):
        if columns and keys:
            bands = [[(view.band(key) or Html("")).plain()] * extra for key in keys]
            yield {
                "kind": "table",
                "header": [
                    "",
                    *(view.t.period(view.periods[n].end) for n in columns),
                    *[t.plain("report.band")] * extra,
                ],
                "rows": [
                    [t.name(key), *(cell(key, n) for n in columns), *band]
                    for key, band in zip(keys, bands, strict=True)
                ],
                "indents": [indent(key) if indent else 0 for key in keys],
                "totals": [bool(indent) and key in _TOTALS for key in keys],
            }


def _summary(view: View) -> Iterator[Block]:
    t, row = view.t, view.latest
    yield {
        "kind": "verdict",
        "tone": view.dossier.assessment(row).verdict,
        "text": f"{view.period(row)}: {diagnosis.verdict_title(view, row)}",
    }
    yield from (_finding(view, finding) for finding in diagnosis.first_screen_findings(view, row))
    yield from map(_text, view.narrator(row).gaps())
    rows = view.comparable(row)[-5:]
    keys = [
        key
        for key in (*values.KEY_INDICATORS[:2], "total_assets", "equity", *values.KEY_INDICATORS[2:])
        if view.table.value(key, row) is not None
    ]
    yield _heading(t.plain("report.key_figures"), 2)
    yield from _tables(view, keys, rows, lambda key, n: str(view.value(key, n)), extra=True)
    yield _text(t.plain("chat.disclaimer"), small=True)


def _findings(view: View) -> Iterator[Block]:
    t, row = view.t, view.latest
    assessment = view.dossier.assessment(row)
    yield _heading(t.plain("report.findings"), new_page=True)
    yield from [_finding(view, finding) for finding in assessment.leading] or [_text(t.plain("diagnosis.nothing"))]
    for name, findings in diagnosis.swot_groups(view, row).items():
        yield {
            "kind": "pairs",
            "pairs": [[t.plain(f"label.{name}"), "; ".join(diagnosis.title_of(view, f) for f in findings)]],
        }


def _indicators(view: View, rows: list[int]) -> Iterator[Block]:
    t, row = view.t, view.latest
    yield _heading(t.plain("report.indicators"))
    if len(rows) > 1:
        yield from _charts(pictures.over_time(view, "total_sales"), pictures.over_time(view, "net_profit"))
    for group in (*REPORTED_GROUPS, "models"):
        keys = [key for key in values.keys_of(group) if any(view.table.value(key, n) is not None for n in rows)]
        if not keys:
            continue
        yield _heading(t.plain(f"label.{group}"), 2)
        yield from _tables(view, keys, rows, lambda key, n: str(view.value(key, n)), extra=True)
        reasons = [
            f"{t.name(key)} ({t.plain(f'reason.{reason}')})" for key in keys if (reason := view.table.reason(key, row))
        ]
        remarks = [caveat.plain() for caveat in view.caveats(values.combined_basis(view, keys, row).caveats, row)]
        remarks += [t.plain("report.not_computed", items=Html("; ".join(reasons)))] if reasons else []
        remarks += [t.plain("diagnosis.models_caution")] if group == "models" else []
        yield from [_text(" ".join(remarks), small=True)] if remarks else []
        if len(rows) > 1:
            yield from _charts(*(pictures.over_time(view, key) for key in _CHARTED.get(group, ())))
        if group == "profitability":
            yield from _charts(
                pictures.du_pont_tree(view, row), pictures.waterfall(view, "net_profit", view.previous(row), row)
            )
        if group == "structure":
            yield from _charts(pictures.balance_structure(view))
    yield from _charts(pictures.models_against_zones(view, row))


def _statements(view: View, rows: list[int]) -> Iterator[Block]:
    t = view.t
    relative, shares = horizontal(view.table)[1], vertical(view.table)

    def shown(value: float | None, style: str) -> str:
        return "–" if value is None or value != value else t.number(value, style)

    sections: list[tuple[str, str, list[int], int, Callable[[str, int], str]]] = [
        (
            "statements",
            t.plain("report.in_thousands", currency=t.currency),
            rows,
            9,
            lambda key, n: shown(view.table.value(key, n), "whole"),
        ),
        (
            "horizontal",
            "",
            [n for n in rows if view.previous(n) is not None],
            2,
            lambda key, n: shown(relative[key][n], "change"),
        ),
        ("vertical", t.plain("report.vertical_note"), rows, 2, lambda key, n: shown(shares[key][n], "percent")),
    ]
    for title, remark, columns, deepest, cell in sections:
        if columns:
            yield _heading(t.plain(f"report.{title}"))
            yield from [_text(remark, small=True)] if remark else []
        for home in map(form, CURRENT_FORMS if title == "statements" else CURRENT_FORMS[:3]):
            limit = deepest if home.part != "income" or title == "statements" else 0
            keys = [key for key in data.known_rows(view, home, columns) if data.depth(home, key) <= limit]
            if keys:
                yield _heading(t.plain(f"label.{home.part}"), 2)
                yield from _tables(view, keys, columns, cell, lambda key, home=home: data.depth(home, key))  # type: ignore[misc]


def data_notes(view: View) -> list[str]:
    notes = [view.t.note(note).plain() for note in diagnosis.notes_by_relevance(view)]
    return [
        view.t.plain("data.files", files=", ".join(data.files_of(view))),
        *(notes or [view.t.plain("data.all_sums_hold")]),
    ]


def _method(view: View) -> Iterator[Block]:
    t, row = view.t, view.latest
    yield _heading(t.plain("report.data_notes"))
    yield from map(_text, data_notes(view))
    yield _heading(t.plain("report.method"))
    yield _text(t.plain("report.method_text"))
    yield _text(t.plain("report.settings", settings=Html("; ".join(settings_in_force(view)))))
    yield _heading(t.plain("report.formulas"), 2)
    keys = [
        key
        for group in ("base", *REPORTED_GROUPS, "models")
        for key in values.keys_of(group)
        if view.table.value(key, row) is not None
    ]
    formulas = [
        [
            t.name(key),
            in_words(view, node, row)
            + (
                f" [{catalogue()[key].source}]"
                if catalogue()[key].group == "models" and catalogue()[key].source
                else ""
            ),
        ]
        for key in keys
        if (node := view.table.formula(key))
    ]
    yield {"kind": "pairs", "pairs": formulas, "small": True}


def document(view: View) -> dict[str, Any]:
    t, rows = view.t, list(range(len(view.periods)))
    periods = " – ".join(dict.fromkeys((view.period(0), view.period(view.latest))))
    ico = view.dossier.books.ico
    return {
        "language": t.language,
        "title": t.plain("report.title"),
        "company": view.name,
        "subtitle": " · ".join(
            filter(
                None,
                (
                    ico and f"IČO {ico}",
                    t.plain("report.subtitle", periods=periods),
                    t.plain("report.created", day=view.today),
                ),
            )
        ),
        "blocks": [
            *_summary(view),
            *_findings(view),
            *_indicators(view, rows),
            *_statements(view, rows),
            *_method(view),
        ],
    }
