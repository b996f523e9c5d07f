"""`bilance analyze --json`. Other programs rely on these keys: add, never rename."""

from typing import Any

from bot.views.findings import title_of, verdict_title
from bot.views.months import months_json
from bot.views.view import View
from engine.indicators.catalogue import catalogue, fact_keys, indicator_keys
from engine.statements.forms import CURRENT_FORMS, form

SCHEMA = 1
_OTHER_FIGURES = (
    "bank_loans",
    "revenues",
    "production_output",
    "cost_of_sales",
    "gross_profit",
    "distribution_costs",
    "administrative_costs",
)


def _public_figures() -> list[str]:
    rows = (key for name in CURRENT_FORMS for key, row in form(name).rows.items() if row.official or row.parent)
    return [*rows, *_OTHER_FIGURES, *fact_keys()]


def _indicator(view: View, key: str, row: int) -> dict[str, Any]:
    if (value := view.table.value(key, row)) is None:
        return {"value": None, "reason": view.table.reason(key, row)}
    basis = view.company.tracer.of(key, row)
    extras = {
        "zone": catalogue()[key].zone(value),
        "caveats": sorted(basis.caveats),
        "unconfirmed": view.company.unconfirmed_in(basis),
    }
    return {"value": value, **{name: extra for name, extra in extras.items() if extra}}


def _findings(view: View, row: int) -> list[dict[str, Any]]:
    narrator, found = view.narrator(row), []
    for finding in view.dossier.assessment(row).findings:
        account = narrator.account(finding, view.dossier.profile.reader)
        found.append({
            "id": finding.id, "severity": finding.rule.severity, "explained_by": finding.explained_by,
            "title": title_of(view, finding), "text": account.text, "advice": account.advice, "unconfirmed": account.unconfirmed,
        })  # fmt: skip
    return found


def as_json(view: View) -> dict[str, Any]:
    books, public = view.dossier.books, _public_figures()
    return {
        "schema": SCHEMA,
        "company": {"name": books.name, "ico": books.ico},
        "currency": books.currency,
        "periods": [
            {
                "end": period.end.isoformat(),
                "months": period.months,
                "figures": {
                    key: int(value) if value == int(value) else value
                    for key in public
                    if (value := period.figures.get(key)) is not None
                },
                "unconfirmed": [key for key in public if key in period.unconfirmed],
                "indicators": {key: _indicator(view, key, row) for key in indicator_keys()},
                "verdict": view.dossier.assessment(row).verdict,
                "verdict_text": verdict_title(view, row),
                "kind": view.table.kind(row),
                "findings": _findings(view, row),
            }
            for row, period in enumerate(books.periods)
        ],
        "months": months_json(view, public),
        "warnings": [{"code": note.code, "text": view.t.note(note).plain()} for note in books.notes],
    }
