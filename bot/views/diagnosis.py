"""The verdict and the findings: the first screen, the advice, and the reasoning behind them."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.views.findings import finding_buttons, finding_text, headline, kind_line, title_of
from bot.views.findings import verdict_title as verdict_title
from bot.views.plan import plan_lines
from bot.views.reasons import chain_lines, grounds, verdict_reasons
from bot.views.view import View
from rules.assessment import Finding

ON_FIRST_SCREEN = 3
STALE_MONTHS = 18


def first_screen_findings(view: View, row: int) -> list[Finding]:
    """What is critical, the main story, what the verdict rests on, then other problems; and something good."""
    assessment = view.dossier.assessment(row)
    problems = [finding for finding in assessment.leading if finding.is_weighty]
    roots = [assessment.root_of(finding) for finding in grounds(view, row)]
    others = [finding for finding in assessment.leading if not finding.is_problem and finding.rule.swot != "none"]
    strengths = sorted((f for f in others if f.rule.severity == "strength"), key=lambda f: -f.rule.story)
    hints = [f for f in others if f.rule.severity == "info" and not f.trifling]
    hints.sort(key=lambda f: f.rule.swot != "opportunity")
    story = assessment.story
    if story and not story.is_problem and assessment.verdict in ("at_risk", "critical"):
        hints.insert(0, story)  # bad news is not kept waiting
        story = None
    ranked = [
        *(finding for finding in problems if finding.rule.severity == "critical"),
        *([story] if story else []),
        *[finding for finding in roots if finding.rule.danger >= 1 and not finding.dismissed][:1],
        *problems[: ON_FIRST_SCREEN - bool(strengths and assessment.verdict == "healthy")],
        *strengths[: 1 if problems or story else 2],
        *(hints[:1] if len(problems) < 2 else []),
    ]
    return list({finding.id: finding for finding in ranked}.values())[:ON_FIRST_SCREEN]


def _plan(view: View, row: int, most: int | None = None) -> Html:
    lines = plan_lines(view, row, most)
    return join([bold(view.t("diagnosis.plan_title")), *lines] if lines else [])


def _dismissed(view: View, row: int) -> Html:
    findings = view.dossier.assessment(row).findings
    titles = [
        lower_first(title_of(view, f)) for f in findings if f.dismissed and f.id in view.dossier.profile.dismissed
    ]
    return view.t("diagnosis.dismissed", titles="; ".join(titles)) if titles else Html("")


def summary(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    shown = first_screen_findings(view, row)
    left_out = sum(finding.is_weighty and finding not in shown for finding in view.dossier.assessment(row).leading)
    rule = view.dossier.assessment(row).verdict_rule
    told: set[str] = set()
    text = paragraphs(
        join([headline(view, row), rule and not grounds(view, row) and view.narrator(row).says(rule)]),
        *(finding_text(view, row, finding, advice=False, told=told) for finding in shown),
        _plan(view, row, ON_FIRST_SCREEN),
        join([
            left_out and t("diagnosis.more_problems", count=left_out),
            _dismissed(view, row),
            *view.narrator(row).gaps(),
            (kind := kind_line(view, row)) and italic(kind),
        ]),
    )  # fmt: skip
    buttons = [
        *view.buttons("why", "advice", "indicators", "golden_rules", "chart", row=row),
        view.button("report", option="pdf", label=t.plain("button.pdf")),
        *view.buttons("watch", "more"),
        view.button("settings", option="kind", label=t.plain("button.kind")),
    ]
    return Reply(text, [*buttons, *(view.buttons("restore") if view.dossier.profile.dismissed else [])])


def all_findings(view: View, intent: Intent) -> Reply:
    row = view.row(intent)
    leading = view.dossier.assessment(row).leading
    told: set[str] = set()
    texts = [finding_text(view, row, f, not f.is_problem, told) for f in leading] or [view.t("diagnosis.nothing")]
    small_print = join([_dismissed(view, row), *view.narrator(row).gaps()])
    return Reply(
        paragraphs(headline(view, row), *texts, _plan(view, row), small_print), finding_buttons(view, row, leading)
    )


def findings_about(view: View, row: int, key: str) -> list[Finding]:
    """Findings whose own conditions use this quantity, each as the cause that it folds under."""
    assessment, tracer = view.dossier.assessment(row), view.company.tracer
    figures = {name for name, _ in tracer.of(key, row).inputs}
    found = []
    for finding in assessment.findings:
        nodes = [condition.node for condition in finding.rule.trigger.conditions if not isinstance(condition, str)]
        names = {name for node in nodes for name in node.names()}
        same = any({figure for figure, _ in tracer.of(name, row).inputs} == figures for name in names)
        if key in names or same or finding.rule.topic == _TOPIC_OF.get(key):
            found.append(assessment.root_of(finding).id)
    return [finding for finding in assessment.leading if finding.id in found]


_TOPIC_OF = {
    **dict.fromkeys(
        ("net_profit", "operating_result", "net_margin", "operating_margin", "roe", "roa", "total_costs"), "profit"
    ),
    **dict.fromkeys(("current_ratio", "cash", "cash_flow"), "liquidity"),
    **dict.fromkeys(("debt_ratio", "liabilities"), "debt"),
}


def priorities(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    problems = [finding for finding in view.dossier.assessment(row).leading if finding.is_weighty]
    titles = "; ".join(lower_first(title_of(view, finding)) for finding in problems[:ON_FIRST_SCREEN])
    text = paragraphs(
        join(
            [
                bold(t("diagnosis.advice_title", period=view.period(row))),
                *(plan_lines(view, row) or [t("diagnosis.no_advice")]),
            ]
        ),
        join([titles and t("diagnosis.main_concerns", titles=titles), *view.narrator(row).gaps()]),
        view.dossier.profile.reader == "owner" and view.dossier.plan(row).steps and italic(t("diagnosis.plan_method")),
    )
    return Reply(text, view.buttons("findings", "scenarios", row=row))


def why_verdict(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    assessment = view.dossier.assessment(row)
    if rule := assessment.verdict_rule:
        reasons = verdict_reasons(view, row, rule)
    else:
        reasons = join([t("diagnosis.no_verdict"), *view.narrator(row).gaps()])
    kind = kind_line(view, row)
    return Reply(
        paragraphs(headline(view, row), reasons, kind and italic(kind)),
        [*view.buttons("advice", row=row), *finding_buttons(view, row, assessment.leading)],
    )


def one_finding(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    assessment = view.dossier.assessment(row)
    if (finding := assessment.finding(intent.option)) is None:
        return Reply(t("diagnosis.not_fired", period=view.period(row)), view.buttons("findings", row=row))
    symptoms = assessment.symptoms_of(finding.id)
    links = view.narrator(row).chain(finding.rule).because
    cause = assessment.finding(finding.explained_by or "") if finding.harmless else None
    text = paragraphs(
        finding_text(view, row, finding),
        cause and t("diagnosis.harmless", cause=lower_first(title_of(view, cause))),
        join([bold(t("diagnosis.chain")), *(line for link in links for line in chain_lines(view, row, link))]),
        symptoms
        and t("diagnosis.symptoms", titles="; ".join(lower_first(title_of(view, other)) for other in symptoms)),
        italic(t("diagnosis.rule_source", id=finding.id, source=finding.rule.source)),
    )
    dismiss = [view.button("dismiss", option=finding.id)] if finding.can_be_dismissed else []
    return Reply(text, [*finding_buttons(view, row, symptoms), *dismiss])


def swot_groups(view: View, row: int) -> dict[str, list[Finding]]:
    leading = view.dossier.assessment(row).leading
    groups = {
        name: [f for f in leading if f.rule.swot == name] for name in ("strength", "weakness", "opportunity", "threat")
    }
    return {name: findings for name, findings in groups.items() if findings}


def swot(view: View, intent: Intent) -> Reply:
    row = view.row(intent)
    narrator = view.narrator(row)
    blocks = [
        join([bold(view.t(f"label.{name}")), *(f"• {title_of(view, f)}. {narrator.account(f).text}" for f in findings)])
        for name, findings in swot_groups(view, row).items()
    ]
    return Reply(
        paragraphs(headline(view, row), *blocks, italic(view.t("diagnosis.swot_limit"))),
        view.buttons("advice", row=row),
    )
