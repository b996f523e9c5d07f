"""The blank form for typing statements in."""

from datetime import date
from typing import Any

from bot.texts import Texts
from bot.views import data
from bot.views.workbook.sheets import line, sheet
from engine.statements.forms import CURRENT_FORMS, form, row_labels

_TEMPLATE_DETAIL = {
    "long_term_receivables", "short_term_receivables", "trade_receivables", "long_term_bank_loans",
    "short_term_bank_loans", "trade_payables", "cost_of_goods", "materials_and_energy", "services", "depreciation",
}  # fmt: skip


def template(t: Texts, today: date) -> dict[str, Any]:
    """The abridged form, with the few deeper rows that the analysis needs."""
    lines = [line("", t.plain(f"report.template_{name}"), "", style="input") for name in ("name", "ico")]
    lines += [line("", t.plain("report.template_unit")), line("", t.plain("report.template_hint"))]
    for home in map(form, CURRENT_FORMS[:3]):
        if home.part != "liabilities":
            lines += [
                line(),
                line(
                    "",
                    t.plain("report.template_balance" if home.part == "assets" else "report.template_income"),
                    style="section",
                ),
            ]
        lines.append(
            line(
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
                    line(
                        designation + "." * designation[-1:].isalnum(),
                        label,
                        "",
                        "",
                        "",
                        style="input",
                        indent=data.depth(home, key),
                    )
                )
    return {"sheets": [sheet(t.plain("report.statements"), lines, [10, 64, 14, 14, 14])]}
