"""Reports as files to send."""

import re

from bot.intent import Intent
from bot.reply import Attachment, Reply
from bot.views.report import document
from bot.views.view import View
from bot.views.workbook import workbook
from engine.text import fold

FORMATS = ("pdf", "docx", "xlsx")


def report_attachment(view: View, kind: str, audience: str = "analyst") -> Attachment:
    """There is one workbook, whoever it is for."""
    name = "-".join(re.findall(r"[a-z0-9]+", fold(view.name))[:4] or ["report"])[:60]
    reader = "" if kind == "xlsx" or audience == "analyst" else view.t.plain(f"report.file_{audience}")
    spec = workbook(view) if kind == "xlsx" else document(view, audience)
    return Attachment(f"{name}-{view.periods[-1].end.year}{reader}.{kind}", kind, spec)


def report(view: View, intent: Intent) -> Reply:
    choices = {
        kind: view.button("report", option=kind, label=view.t.plain(f"button.{kind}")) for kind in ("pdf", "xlsx")
    }
    if choices.pop(intent.option, None) is None:
        return Reply(view.t("report.choose"), list(choices.values()))
    return Reply(
        view.t("report.caption", company=view.name), list(choices.values()), report_attachment(view, intent.option)
    )
