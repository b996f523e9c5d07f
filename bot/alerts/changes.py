"""What opened, worsened, eased or closed since the user was last told."""

from dataclasses import dataclass, field
from typing import Any

from bot.texts import Html, join, lower_first
from bot.views.findings import title_of, verdict_title
from bot.views.view import VERDICT_LIGHTS, View
from rules.assessment import Assessment, Finding
from rules.model import VERDICTS, Rule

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
    return {
        "open": {f.id: f.stake for f in assessment.findings if f.is_problem},
        "verdict": assessment.verdict,
        "months": view.periods[view.latest].months,
    }


def _moved(view: View, stakes: dict[str, float], comparable: bool) -> dict[str, tuple[str, Finding]]:
    least = NOTABLE_SHARE * abs(view.table.value("total_assets", view.latest) or 0)
    moved = {}
    for finding in (finding for finding in view.dossier.assessment(view.latest).findings if finding.is_problem):
        before = stakes.get(finding.id)
        if before is None:
            if not finding.narrow and not finding.trifling:
                moved[finding.id] = ("opened", finding)
        elif abs(finding.stake - before) > max(NOTABLE_CHANGE * max(before, finding.stake), least):
            # Half a year's loss is smaller than a year's without being any better, and so is a stake that is unknown.
            measured = finding.rule.stake and view.company.tracer.value(finding.rule.stake, view.latest) is not None
            if measured and (comparable or finding.rule.topic in ("liquidity", "solvency")):
                moved[finding.id] = ("worsened" if finding.stake > before else "eased", finding)
    return moved


def _gave_way(rule: Rule, assessment: Assessment, worse: list[Finding]) -> bool:
    """It stopped firing for no good reason: something worse took its place, or only its symptoms are left."""
    problems = [finding for finding in assessment.findings if finding.is_problem]
    return (
        any(name in assessment.fired for name in rule.trigger.unless)
        or any(rule.id in finding.rule.explains for finding in worse)
        or any(finding.rule.topic == rule.topic and finding.rule.danger >= rule.danger for finding in worse)
        or (rule.stage == "diagnosis" and any(finding.id in rule.explains for finding in problems))
    )


def _titles(view: View, names: list[str]) -> list[str]:
    """Without those that another of them explains."""
    rules = view.dossier.reasoner.base.rules
    symptoms = {symptom for name in names for symptom in rules[name].explains}
    return [title.plain(view.t.language) for name in names if name not in symptoms and (title := rules[name].title)]


def changes_since(view: View, told: dict[str, Any]) -> Changes:
    """A finding opens only once it is clearly past its threshold, and closes only once it is clearly back, so a value
    that hovers there says nothing. One that the new figures cannot judge stays as it was."""
    t, row, months = view.t, view.latest, view.periods[view.latest].months
    assessment, rules = view.dossier.assessment(row), view.dossier.reasoner.base.rules
    stakes: dict[str, float] = {name: stake for name, stake in told["open"].items() if name in rules}
    comparable = told.get("months", 12) == months
    moved = _moved(view, stakes, comparable)
    worse = [finding for kind, finding in moved.values() if kind != "eased"]
    unjudged = [name for name in stakes if assessment.is_unjudged(name)]
    standing = {*assessment.fired, *assessment.nearly, *unjudged}
    silent = {name for name in stakes if name not in standing and _gave_way(rules[name], assessment, worse)}
    closed = [name for name in stakes if name not in standing | silent and name not in view.dossier.profile.dismissed]
    remeasured = [f for f in assessment.findings if f.id in moved or (f.id in stakes and not comparable)]
    stakes = {name: stake for name, stake in stakes.items() if name in standing} | {f.id: f.stake for f in remeasured}

    lines = [
        t(f"alert.{kind}", title=title_of(view, finding), text=view.narrator(row).account(finding).text)
        for kind, finding in moved.values()
        if finding.explained_by not in moved
    ]
    lines += [t("alert.closed", title=title) for title in _titles(view, closed)]
    if len(lines) > MOST_LINES:
        lines[MOST_LINES:] = [t("alert.and_more", count=len(lines) - MOST_LINES)]
    verdict, got_worse = told["verdict"], bool(worse)
    if assessment.verdict not in (verdict, VERDICTS[0]) and (lines or not _hangs_by_a_hair(view, verdict)):
        after = join([VERDICT_LIGHTS[assessment.verdict], verdict_title(view, row)], " ")
        lines.insert(0, t("alert.verdict", before=verdict, after=after))
        got_worse |= VERDICTS.index(assessment.verdict) > max(VERDICTS.index(verdict), 1)
        verdict = assessment.verdict
    if lines and (titles := _titles(view, [name for name in unjudged if name not in told.get("unjudged", ())])):
        lines.append(t("alert.unjudged", titles="; ".join(map(lower_first, titles[:3]))))
    return Changes({"open": stakes, "verdict": verdict, "months": months, "unjudged": unjudged}, lines, got_worse)


def _hangs_by_a_hair(view: View, verdict: str) -> bool:
    assessment = view.dossier.assessment(view.latest)
    findings = (rule.id for rule in view.dossier.reasoner.base.rules.values() if rule.severity)
    close = assessment.nearly or any(finding.narrow for finding in assessment.findings)
    return {verdict, assessment.verdict} == {"healthy", "watch"} and bool(
        close or any(map(assessment.is_unjudged, findings))
    )
