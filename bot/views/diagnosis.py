"""The verdict and the findings: the first screen, the advice, and the reasoning behind them."""

from bot.intent import Intent
from bot.reply import Button, Reply
from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.views.formulas import in_figures, in_words
from bot.views.view import SEVERITY_LIGHTS, VERDICT_LIGHTS, View
from engine.indicators.formula import Node
from engine.problems import Note
from engine.statements.model import shift_months
from rules.assessment import Finding
from rules.narration import Link

ON_FIRST_SCREEN = 3
NOTES_ON_FIRST_SCREEN = 2
STALE_MONTHS = 18
_WORRY_KINDS = ("worry_loan", "worry_credit", "worry_dividend", "worry_failure")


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


def finding_text(view: View, row: int, finding: Finding) -> Html:
    account = view.narrator(row).account(finding, view.dossier.profile.reader)
    light = (
        "🟡" if finding.narrow and finding.rule.severity == "warning" else SEVERITY_LIGHTS[finding.rule.severity or ""]
    )
    caveats = view.caveats(account.caveats & {"cash_flow_estimated", "yield_of_other_year"}, row)
    return join([
        join([light, bold(f"{title_of(view, finding)}."), account.text, *map(italic, caveats)], " "),
        account.unconfirmed and view.t("diagnosis.unconfirmed", rows=account.unconfirmed),
        account.advice and f"→ {account.advice}",
    ])  # fmt: skip


def first_screen_findings(view: View, row: int) -> list[Finding]:
    """Problems first; a sound company also hears one thing that is good."""
    assessment = view.dossier.assessment(row)
    problems = [finding for finding in assessment.leading if finding.is_problem]
    others = [finding for finding in assessment.leading if not finding.is_problem and finding.rule.swot != "none"]
    strengths = [finding for finding in others if finding.rule.severity == "strength"]
    hints = [finding for finding in others if finding.rule.severity == "info"]
    shown = problems[: ON_FIRST_SCREEN - bool(strengths and assessment.verdict == "healthy")]
    return [*shown, *strengths[: 1 if problems else 2], *hints[:1], *strengths[2:]][:ON_FIRST_SCREEN]


def notes_by_relevance(view: View) -> list[Note]:
    """Those that change how everything is read, then the latest period's, then the rest."""
    return sorted(
        view.dossier.books.notes,
        key=lambda note: (note.code in ("restated", "unit_jump"), note.details.get("end", "9")),
        reverse=True,
    )


def summary(view: View, intent: Intent, notes: list[Note] | None = None) -> Reply:
    """`notes`: what an upload has to report about its data."""
    row, t = view.row(intent), view.t
    shown = first_screen_findings(view, row)
    left_out = sum(finding.is_problem and finding not in shown for finding in view.dossier.assessment(row).leading)
    notes = notes or []
    small_print = [
        left_out and t("diagnosis.more_problems", count=left_out),
        *view.narrator(row).gaps(),
        *(join(["ℹ️", t.note(note)], " ") for note in notes[:NOTES_ON_FIRST_SCREEN]),
        len(notes) > NOTES_ON_FIRST_SCREEN and t("diagnosis.more_notes", count=len(notes) - NOTES_ON_FIRST_SCREEN),
    ]
    text = paragraphs(headline(view, row), *(finding_text(view, row, finding) for finding in shown), join(small_print))
    buttons = view.buttons("why", "advice", "indicators", "golden_rules", "chart", row=row)
    return Reply(
        text,
        [*buttons, view.button("report", option="pdf", label=t.plain("button.pdf")), *view.buttons("watch", "more")],
    )


def more(view: View, _: Intent) -> Reply:
    kinds = (
        "findings",
        "swot",
        "models",
        "compare",
        "changes",
        "du_pont",
        "best",
        "forecast",
        "compare_sector",
        "scenarios",
    )
    return Reply(view.t("chat.menu"), view.buttons(*kinds, *_WORRY_KINDS, "data", "companies", "settings"))


def finding_buttons(view: View, row: int, findings: list[Finding]) -> list[Button]:
    return [
        view.button("finding", row=row, option=finding.id, label=title_of(view, finding)) for finding in findings[:8]
    ]


def all_findings(view: View, intent: Intent) -> Reply:
    row = view.row(intent)
    leading = view.dossier.assessment(row).leading
    texts = [finding_text(view, row, finding) for finding in leading] or [view.t("diagnosis.nothing")]
    return Reply(
        paragraphs(headline(view, row), *texts, join(view.narrator(row).gaps())), finding_buttons(view, row, leading)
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
            while finding.explained_by and (cause := assessment.finding(finding.explained_by)):
                finding = cause
            found.append(finding.id)
    return [finding for finding in assessment.leading if finding.id in found]


_TOPIC_OF = {
    **dict.fromkeys(
        ("net_profit", "operating_result", "net_margin", "operating_margin", "roe", "roa", "total_costs"), "profit"
    ),
    **dict.fromkeys(("current_ratio", "cash", "cash_flow"), "liquidity"),
    **dict.fromkeys(("debt_ratio", "liabilities"), "debt"),
}


def priorities(view: View, intent: Intent) -> Reply:
    row = view.row(intent)
    narrator, reader = view.narrator(row), view.dossier.profile.reader
    leading = [finding for finding in view.dossier.assessment(row).leading if narrator.account(finding, reader).advice][
        :4
    ]
    steps = [join([f"{n}.", finding_text(view, row, finding)], " ") for n, finding in enumerate(leading, 1)]
    title = bold(view.t("diagnosis.advice_title", period=view.period(row)))
    text = paragraphs(title, *steps or [view.t("diagnosis.no_advice")], join(narrator.gaps()))
    return Reply(text, view.buttons("findings", "scenarios", row=row))


def chain_lines(view: View, row: int, link: Link, depth: int = 0, seen: set[str] | None = None) -> list[Html]:
    seen = set() if seen is None else seen
    indent = "   " * depth
    if link.comparison:
        node: Node = link.comparison.node
        return [join([f"{indent}• {in_words(view, node, row)}:", bold(in_figures(view, node, row))], " ")]
    assert link.rule
    if link.rule.id in seen:
        return []
    seen.add(link.rule.id)
    own = [join([f"{indent}↳ {link.rule.title.plain(view.t.language)}"])] if link.rule.title else []
    return own + [line for inner in link.because for line in chain_lines(view, row, inner, depth + len(own), seen)]


def why_verdict(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    assessment, narrator = view.dossier.assessment(row), view.narrator(row)
    if rule := assessment.verdict_rule:
        seen: set[str] = set()
        links = [*narrator.chain(rule).because, *(narrator.chain(f.rule) for f in first_screen_findings(view, row))]
        reasons = join(
            [bold(t("diagnosis.because")), *(line for link in links for line in chain_lines(view, row, link, 0, seen))]
        )
    else:
        reasons = join([t("diagnosis.no_verdict"), *narrator.gaps()])
    return Reply(paragraphs(headline(view, row), reasons), finding_buttons(view, row, assessment.leading))


def one_finding(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    assessment = view.dossier.assessment(row)
    if (finding := assessment.finding(intent.option)) is None:
        return Reply(t("diagnosis.not_fired", period=view.period(row)), view.buttons("findings", row=row))
    symptoms = assessment.symptoms_of(finding.id)
    links = view.narrator(row).chain(finding.rule).because
    text = paragraphs(
        finding_text(view, row, finding),
        join([bold(t("diagnosis.chain")), *(line for link in links for line in chain_lines(view, row, link))]),
        symptoms
        and t("diagnosis.symptoms", titles="; ".join(lower_first(title_of(view, other)) for other in symptoms)),
        italic(t("diagnosis.rule_source", id=finding.id, source=finding.rule.source)),
    )
    return Reply(text, finding_buttons(view, row, symptoms))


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


def worry(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    narrator, assessment = view.narrator(row), view.dossier.assessment(row)
    account = narrator.answer(intent.kind.removeprefix("worry_"))
    if account is None:
        return Reply(paragraphs(headline(view, row), join([t("diagnosis.worry_unknown"), *narrator.gaps()])))
    concerns = [lower_first(title_of(view, finding)) for finding in assessment.leading if finding.is_problem][:3]
    end = view.periods[row].end
    text = paragraphs(
        join([bold(account.title), account.text], " "),
        join([headline(view, row), concerns and t("diagnosis.main_concerns", titles="; ".join(concerns))]),
        join([
            account.unconfirmed and t("diagnosis.unconfirmed", rows=account.unconfirmed),
            shift_months(end, STALE_MONTHS) < view.today and italic(t("diagnosis.stale", end=end)),
        ]),
    )  # fmt: skip
    return Reply(text, view.buttons("why", "advice", "models", row=row))
