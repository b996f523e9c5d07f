"""The content of the XLSX report and of the blank template, as plain sheets for bot.drawing to write."""

from collections.abc import Callable
from datetime import date
from typing import Any

import pandas as pd

from bot.texts import Html, Texts
from bot.views import data, diagnosis, report, values
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.indicators.structure import horizontal, vertical
from engine.statements.forms import CURRENT_FORMS, form, row_labels

Line = dict[str, Any]  # its cells, and how they look
_TEMPLATE_DETAIL = {
    "long_term_receivables", "short_term_receivables", "trade_receivables", "long_term_bank_loans",
    "short_term_bank_loans", "trade_payables", "cost_of_goods", "materials_and_energy", "services", "depreciation",
}  # fmt: skip


def _line(*cells: object, style: str = "text", indent: int = 0) -> Line:
    return {"cells": [None if cell != cell else cell for cell in cells], "style": style, "indent": indent}


def _sheet(name: str, lines: list[Line], widths: list[int]) -> dict[str, Any]:
    return {"name": name[:31], "lines": lines, "widths": widths}


def workbook(view: View) -> dict[str, Any]:
    t, rows = view.t, list(range(len(view.periods)))
    header = [view.period(row) for row in rows]
    thousands = t.plain("report.in_thousands", currency=t.currency)

    def by_form(title: str, remark: str, style: str, cell: Callable[[str, int], float | None]) -> dict[str, Any]:
        lines = [
            _line(
                f"{t.plain(f'report.{title}')} – {remark}" if remark else t.plain(f"report.{title}"),
                *header,
                style="header",
            )
        ]
        for home in map(form, CURRENT_FORMS):
            keys = data.known_rows(view, home, rows)
            lines += [_line(t.plain(f"label.{home.part}"), style="section")] if keys else []
            lines += [
                _line(t.name(key), *(cell(key, n) for n in rows), style=style, indent=data.depth(home, key))
                for key in keys
            ]
        return _sheet(t.plain(f"report.{title}"), lines, [64, *[13] * len(rows)])

    def of(frame: pd.DataFrame) -> Callable[[str, int], float]:
        return lambda key, n: float(frame[key][n])

    def by_indicator(name: str, groups: tuple[str, ...]) -> dict[str, Any]:
        lines = [
            _line(
                name, *header, t.plain("report.band"), t.plain("report.detail"), t.plain("report.key"), style="header"
            )
        ]
        for group in groups:
            lines.append(_line(t.plain(f"label.{group}"), style="section"))
            for key in values.keys_of(group):
                quantity, value = catalogue()[key], view.table.value(key, view.latest)
                zone = quantity.zone(value) if value is not None else None
                remark = (
                    t.plain(f"reason.{view.table.reason(key, view.latest)}")
                    if value is None
                    else t.plain(f"zone.{zone}")
                    if zone
                    else ""
                )
                caveats = (
                    [] if value is None else view.caveats(view.company.tracer.of(key, view.latest).caveats, view.latest)
                )
                label = f"{t.name(key)} ({thousands})" if quantity.unit == "amount" else t.name(key)
                numbers = [view.table.value(key, n) for n in rows]
                style = quantity.unit if quantity.unit in ("amount", "percent") else "ratio"
                lines.append(
                    _line(
                        label,
                        *numbers,
                        (view.band(key) or Html("")).plain(),
                        " ".join([remark, *(c.plain() for c in caveats)]).strip(),
                        key,
                        style=style,
                        indent=1,
                    )
                )
        return _sheet(name, lines, [64, *[13] * len(rows), 18, 50, 30])

    narrator = view.narrator(view.latest)
    summary = [
        _line(
            view.name, f"{view.period(view.latest)}: {diagnosis.verdict_title(view, view.latest)}", "", style="header"
        ),
        _line(*(t.plain(f"report.{name}") for name in ("finding", "detail", "action")), style="section"),
    ]
    for finding in view.dossier.assessment(view.latest).leading:
        account = narrator.account(finding, view.dossier.profile.reader)
        summary.append(_line(diagnosis.title_of(view, finding), account.text, account.advice))
    summary.append(_line(t.plain("report.data_notes"), style="section"))
    remarks = [
        *narrator.gaps(),
        *report.data_notes(view),
        "; ".join(report.settings_in_force(view)),
        t.plain("chat.disclaimer"),
    ]
    summary += [_line("", remark) for remark in remarks]
    absolute, relative = horizontal(view.table)
    return {"sheets": [
        _sheet(t.plain("report.summary"), summary, [42, 80, 60]),
        by_form("statements", thousands, "amount", view.table.value),
        by_form("horizontal_amounts", thousands, "amount", of(absolute)),
        by_form("horizontal_percent", "", "percent", of(relative)),
        by_form("vertical", "", "percent", of(vertical(view.table))),
        by_form("vertical_parent", "", "percent", of(vertical(view.table, "parent"))),
        by_indicator(t.plain("report.indicators"), ("base", *report.REPORTED_GROUPS)),
        by_indicator(t.plain("label.models"), ("models",)),
    ]}  # fmt: skip


def template(t: Texts, today: date) -> dict[str, Any]:
    """The abridged form, with the few deeper rows that the analysis needs."""
    lines = [_line("", t.plain(f"report.template_{name}"), "", style="input") for name in ("name", "ico")]
    lines += [_line("", t.plain("report.template_unit")), _line("", t.plain("report.template_hint"))]
    for home in map(form, CURRENT_FORMS[:3]):
        if home.part != "liabilities":
            lines += [
                _line(),
                _line(
                    "",
                    t.plain("report.template_balance" if home.part == "assets" else "report.template_income"),
                    style="section",
                ),
            ]
        lines.append(
            _line(
                "",
                t.plain(f"label.{home.part}") if home.part != "income" else t.plain("report.item"),
                *(str(today.year - n) for n in (1, 2, 3)),
                style="header",
            )
        )
        for key, row in home.rows.items():
            designation = next(iter(row.designations), "")
            is_main = designation.count(".") == 0 or designation.split(".")[1].isalpha() and designation.count(".") == 1
            if (
                row.official
                and (is_main or key in _TEMPLATE_DETAIL)
                and key not in ("net_turnover", "accruals_in_payables")
            ):
                label = row_labels()[key][t.language == "en"]
                lines.append(
                    _line(
                        designation + "." * designation[-1:].isalnum(),
                        label,
                        "",
                        "",
                        "",
                        style="input",
                        indent=data.depth(home, key),
                    )
                )
    return {"sheets": [_sheet(t.plain("report.statements"), lines, [10, 64, 14, 14, 14])]}
