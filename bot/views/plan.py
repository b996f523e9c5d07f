"""What to do: the owner's one plan, or the precautions of a customer's or supplier's partner."""

from bot.texts import Html, lower_first
from bot.views.view import VERDICT_LIGHTS, View

MOST_PRECAUTIONS = 3


def plan_steps(view: View, row: int) -> list[str]:
    dossier, language = view.dossier, view.t.language
    if dossier.profile.reader == "owner":
        return [action.text(language, dossier.books.currency) for action in dossier.plan(row).actions]
    assessment, narrator = dossier.assessment(row), view.narrator(row)
    findings = [finding for finding in assessment.leading if finding.is_weighty or finding is assessment.story]
    # One for each topic, and none beside that for insolvency, which is the strictest.
    findings = [finding for finding in findings if finding.rule.topic == "solvency"][:1] or findings
    by_topic = {finding.rule.topic: finding for finding in reversed(findings)}
    advice = (narrator.account(f, dossier.profile.reader).advice for f in findings if by_topic[f.rule.topic] is f)
    return list(dict.fromkeys(filter(None, advice)))[:MOST_PRECAUTIONS]


def plan_outcome(view: View, row: int) -> Html:
    """The verdict that the steps with an amount would reach."""
    if view.dossier.profile.reader != "owner" or not (plan := view.dossier.plan(row)).steps:
        return Html("")
    rule, now = plan.verdict_rule, view.dossier.assessment(row).verdict
    if rule is None or rule.verdict is None or rule.title is None or rule.verdict == now == "healthy":
        return Html("")
    if rule is view.dossier.assessment(row).verdict_rule:
        return view.t("diagnosis.plan_changes_nothing")
    verdict = f"{VERDICT_LIGHTS[rule.verdict]} {lower_first(rule.title.plain(view.t.language))}"
    return view.t("diagnosis.plan_reaches", verdict=verdict)


def plan_lines(view: View, row: int, most: int | None = None) -> list[Html]:
    steps = plan_steps(view, row)
    shown = steps[:most]
    lines = [view.t("diagnosis.step", number=n, text=step) for n, step in enumerate(shown, 1)]
    if len(steps) == 1:
        lines = [view.t("diagnosis.only_step", text=steps[0])]
    if left_out := len(steps) - len(shown):
        lines.append(view.t("diagnosis.more_steps", count=left_out))
    return [*lines, *filter(None, [plan_outcome(view, row)])]
