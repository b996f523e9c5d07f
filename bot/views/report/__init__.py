"""The owner's, the bank's and the analyst's report, made of the same parts."""

from typing import Any

from bot.views.report import analyst, bank, owner
from bot.views.report.bank import Loan
from bot.views.report.blocks import numbered
from bot.views.report.notes import describe_setting, settings_in_force
from bot.views.view import View

__all__ = ["AUDIENCES", "Loan", "describe_setting", "document", "settings_in_force"]

AUDIENCES = ("owner", "bank", "analyst")


def document(view: View, audience: str = "analyst", loan: Loan | None = None) -> dict[str, Any]:
    t, ico = view.t, view.dossier.books.ico
    periods = " – ".join(dict.fromkeys((view.period(0), view.period(view.latest))))
    about = (
        ico and f"IČO {ico}",
        t.plain("report.subtitle", periods=periods),
        t.plain("report.created", day=view.today),
    )
    blocks = (
        bank.blocks(view, loan) if audience == "bank" else {"owner": owner, "analyst": analyst}[audience].blocks(view)
    )
    return {
        "language": t.language,
        "title": t.plain(f"report.title_{audience}"),
        "company": view.name,
        "subtitle": " · ".join(filter(None, about)),
        "blocks": numbered(t, list(blocks), captions=audience != "owner"),
    }
