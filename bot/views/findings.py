"""The verdict and one finding, as lines of a message."""

from bot.reply import Button
from bot.texts import Html, bold, italic, join
from bot.views.view import SEVERITY_LIGHTS, VERDICT_LIGHTS, View
from rules.assessment import Finding

_TOLD_CAVEATS = {
    "cash_flow_estimated", "yield_of_other_year", "book_value_unknown", "instalments_assumed", "property_at_book",
}  # fmt: skip


def verdict_title(view: View, row: int) -> str:
    rule = view.dossier.assessment(row).verdict_rule
    return rule.title.plain(view.t.language) if rule and rule.title else view.t.plain("diagnosis.insufficient")


def headline(view: View, row: int) -> Html:
    light = VERDICT_LIGHTS[view.dossier.assessment(row).verdict]
    return join([bold(f"{view.name}, {view.period(row)}"), "·", light, verdict_title(view, row)], " ")


def title_of(view: View, finding: Finding) -> str:
    assert finding.rule.title
    title = finding.rule.title.plain(view.t.language)
    return f"{title} ({view.t.plain('diagnosis.narrow')})" if finding.narrow else title


def _light(finding: Finding) -> str:
    if finding.harmless:
        return SEVERITY_LIGHTS["info"]
    mild = finding.rule.severity == "warning" and (finding.narrow or finding.trifling)
    return "🟡" if mild else SEVERITY_LIGHTS[finding.rule.severity or ""]


def finding_text(view: View, row: int, finding: Finding, advice: bool = True, told: set[str] | None = None) -> Html:
    """`told` holds the caveats that the message has already given, and gains this finding's."""
    told = set() if told is None else told
    account = view.dossier.narrator(row, view.t.language).account(finding, view.dossier.profile.reader)
    caveats = view.caveats(account.caveats & _TOLD_CAVEATS - told, row)
    told |= account.caveats
    return join([
        join([_light(finding), bold(f"{title_of(view, finding)}."), account.text, *map(italic, caveats)], " "),
        account.unconfirmed and view.t("diagnosis.unconfirmed", rows=account.unconfirmed),
        advice and account.advice and f"→ {account.advice}",
    ])  # fmt: skip


def finding_buttons(view: View, row: int, findings: list[Finding]) -> list[Button]:
    return [
        view.button("finding", row=row, option=finding.id, label=title_of(view, finding)) for finding in findings[:8]
    ]


def kind_line(view: View, row: int) -> Html:
    """The kind of business that the judgement assumes, with the figures that matter to it."""
    rule = view.dossier.reasoner.base.kind_rule(kind := view.table.kind(row))
    if rule is None:
        return Html("")
    said = "stated" if view.table.options.settings["kind"] == kind else "assumed"
    return join([view.t(f"diagnosis.kind_{said}", kind=f"kind_{kind}"), view.narrator(row).says(rule)], " ")
