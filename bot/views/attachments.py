"""Reports as files to send, and the conclusion as text to paste."""

import re
from dataclasses import replace

from bot.intent import Intent
from bot.reply import Attachment, Reply
from bot.texts import italic, join, paragraphs
from bot.views.report import AUDIENCES, Loan, document, notes, parts
from bot.views.report.bank import stated_loan
from bot.views.view import View
from bot.views.workbook import workbook
from engine.text import fold

FORMATS = ("pdf", "docx", "xlsx")
_MENU = (("owner", "pdf"), ("bank", "pdf"), ("analyst", "pdf"), ("analyst", "docx"), ("analyst", "xlsx"))


def report_attachment(view: View, kind: str, audience: str = "analyst", loan: Loan | None = None) -> Attachment:
    """There is one workbook, whoever it is for."""
    name = "-".join(re.findall(r"[a-z0-9]+", fold(view.name))[:4] or ["report"])[:60]
    reader = "" if kind == "xlsx" or audience == "analyst" else view.t.plain(f"report.file_{audience}")
    spec = workbook(view) if kind == "xlsx" else document(view, audience, loan)
    return Attachment(f"{name}-{view.periods[-1].end.year}{reader}.{kind}", kind, spec)


def report(view: View, intent: Intent) -> Reply:
    """The option names a reader, a format, or both as "bank.pdf". The slots hold the loan to apply for."""
    t, said = view.t, intent.option.split(".")
    audience = next((word for word in said if word in AUDIENCES), "")
    kind = next((word for word in said if word in FORMATS), "")
    chosen = ("analyst" if kind == "xlsx" else audience or "analyst", kind or "pdf") if audience or kind else None
    terms = {name: value for name, value in intent.slots.items() if name in ("amount", "years", "rate", "revolving")}
    loan = Loan(**terms) if terms.get("amount") else None
    if chosen is None:
        reply, choices = Reply(t("report.choose")), list(_MENU)
    else:
        caption = t(f"report.caption_{'xlsx' if kind == 'xlsx' else chosen[0]}", company=view.name)
        applied = (loan or stated_loan(view)) if chosen[0] == "bank" else None
        asked = (
            t("report.with_loan_of", amount=applied.amount)
            if applied
            else chosen[0] == "bank" and t("report.add_a_loan")
        )
        reply = Reply(join([caption, asked]), attachment=report_attachment(view, chosen[1], chosen[0], loan))
        other_format = (chosen[0], "docx" if chosen[1] == "pdf" else "pdf")
        choices = [choice for choice in dict.fromkeys((other_format, *_MENU)) if choice != chosen]
    for choice in choices:
        label, option = t.plain(f"report.button_{'_'.join(choice)}"), ".".join(choice)
        if loan and choice[0] == "bank":
            reply.offers.append((label, replace(intent, option=option, company=view.dossier.id, slots=terms)))
        else:
            reply.buttons.append(view.button("report", option=option, label=label))
    return reply


def written_summary(view: View, _: Intent) -> Reply:
    """Plain paragraphs, with no lights or bullets, for a mail or a thesis."""
    t = view.t
    steps = parts.steps(view)
    text = paragraphs(
        join(parts.conclusion(view), " "),
        steps and join([t("report.summary_steps"), *steps], " "),
        join(notes.gaps(view), " "),
        italic(t("report.summary_basis", end=view.periods[-1].end)),
    )
    return Reply(text, [view.button("report", option="docx", label=t.plain("report.button_analyst_docx"))])
