"""What opened, worsened, eased or closed since the user was last told."""

from dataclasses import dataclass, field
from typing import Any

from bot.texts import Html, join
from bot.views.diagnosis import title_of, verdict_title
from bot.views.view import VERDICT_LIGHTS, View
from rules.assessment import Finding
from rules.model import VERDICTS

NOTABLE_CHANGE = 0.3  # of the money at stake
NOTABLE_SHARE = 0.01  # of total assets
MOST_LINES = 6


@dataclass
class Changes:
    told: dict[str, Any]  # the state to remember: the open findings with their stakes, and the verdict
    lines: list[Html] = field(default_factory=list)
    worse: bool = False


def baseline(view: View) -> dict[str, Any]:
    assessment = view.dossier.assessment(view.latest)
    return {"open": {f.id: f.stake for f in assessment.findings if f.is_problem}, "verdict": assessment.verdict}


def changes_since(view: View, told: dict[str, Any]) -> Changes:
    """A finding opens only once it is clearly past its threshold, and closes only once it is clearly back, so a value
    that hovers there says nothing. One that the new figures cannot judge stays as it was."""
    t, row = view.t, view.latest
    assessment, rules = view.dossier.assessment(row), view.dossier.reasoner.base.rules
    stakes: dict[str, float] = {name: stake for name, stake in told["open"].items() if name in rules}
    least = NOTABLE_SHARE * abs(view.table.value("total_assets", row) or 0)
    moved: dict[str, tuple[str, Finding]] = {}
    for finding in (finding for finding in assessment.findings if finding.is_problem):
        before = stakes.get(finding.id)
        if before is None and not finding.narrow:
            moved[finding.id] = ("opened", finding)
        elif before is not None and abs(finding.stake - before) > max(
            NOTABLE_CHANGE * max(before, finding.stake), least
        ):
            moved[finding.id] = ("worsened" if finding.stake > before else "eased", finding)
    standing = {*assessment.fired, *assessment.nearly, *filter(assessment.is_unjudged, stakes)}
    closed = [name for name in stakes if name not in standing]
    stakes = {name: stake for name, stake in stakes.items() if name in standing} | {
        name: f.stake for name, (_, f) in moved.items()
    }

    lines = [
        t(f"alert.{kind}", title=title_of(view, finding), text=view.narrator(row).account(finding).text)
        for kind, finding in moved.values()
        if finding.explained_by not in moved
    ]
    symptoms = {symptom for name in closed for symptom in rules[name].explains}
    lines += [
        t("alert.closed", title=title.plain(t.language))
        for name in closed
        if name not in symptoms and (title := rules[name].title)
    ]
    if len(lines) > MOST_LINES:
        lines[MOST_LINES:] = [t("alert.and_more", count=len(lines) - MOST_LINES)]
    verdict = told["verdict"]
    worse = any(kind != "eased" for kind, _ in moved.values())
    if assessment.verdict not in (verdict, VERDICTS[0]) and (lines or not _hangs_by_a_hair(view, verdict)):
        after = join([VERDICT_LIGHTS[assessment.verdict], verdict_title(view, row)], " ")
        lines.insert(0, t("alert.verdict", before=verdict, after=after))
        worse |= VERDICTS.index(assessment.verdict) > max(VERDICTS.index(verdict), 1)
        verdict = assessment.verdict
    return Changes({"open": stakes, "verdict": verdict}, lines, worse)


def _hangs_by_a_hair(view: View, verdict: str) -> bool:
    assessment = view.dossier.assessment(view.latest)
    findings = (rule.id for rule in view.dossier.reasoner.base.rules.values() if rule.severity)
    close = assessment.nearly or any(finding.narrow for finding in assessment.findings)
    return {verdict, assessment.verdict} == {"healthy", "watch"} and bool(
        close or any(map(assessment.is_unjudged, findings))
    )
