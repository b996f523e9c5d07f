"""Why a verdict or a finding holds."""

from collections.abc import Iterator

from bot.texts import Html, bold, join, lower_first, paragraphs
from bot.views.findings import finding_text, title_of
from bot.views.formulas import in_figures, in_words
from bot.views.view import View
from rules.assessment import Finding
from rules.model import Rule
from rules.narration import Link

MOST_REASONS = 4


def chain_lines(view: View, row: int, link: Link, depth: int = 0, seen: set[str] | None = None) -> list[Html]:
    """The comparisons behind a conclusion, in words and in figures."""
    seen = set() if seen is None else seen
    indent = "   " * depth
    if link.comparison:
        node = link.comparison.node
        return [join([f"{indent}• {in_words(view, node, row)}:", bold(in_figures(view, node, row))], " ")]
    assert link.rule
    if link.rule.id in seen:
        return []
    seen.add(link.rule.id)
    own = [join([f"{indent}↳ {link.rule.title.plain(view.t.language)}"])] if link.rule.title else []
    because = () if link.rule.signs else link.because
    return own + [line for inner in because for line in chain_lines(view, row, inner, depth + len(own), seen)]


def _rules_behind(link: Link) -> Iterator[Rule]:
    """Through the steps in the reasoning, down to the first findings."""
    if link.rule:
        yield link.rule
        for inner in () if link.rule.severity else link.because:
            yield from _rules_behind(inner)


def grounds(view: View, row: int) -> list[Finding]:
    """The findings that the verdict's own rule rests on, weightiest first."""
    assessment = view.dossier.assessment(row)
    rule = assessment.verdict_rule
    names = {rule.id for rule in _rules_behind(view.narrator(row).chain(rule))} if rule else set()
    return [finding for finding in assessment.findings if finding.id in names and not finding.harmless]


def verdict_reasons(view: View, row: int, rule: Rule) -> Html:
    t, assessment, narrator = view.t, view.dossier.assessment(row), view.narrator(row)
    chain = narrator.chain(rule)
    roots = [assessment.root_of(finding) for finding in grounds(view, row)]
    findings = [finding for finding in assessment.findings if finding in roots]
    said = " ".join(
        filter(None, (narrator.says(step) for step in _rules_behind(chain) if not step.severity and not step.signs))
    )
    raw = [] if findings or said else [line for link in chain.because for line in chain_lines(view, row, link)]
    others = [finding for finding in assessment.leading if finding.is_weighty and finding not in roots]
    excusing = [
        cause
        for cause in assessment.leading
        if any(f.harmless and f.explained_by == cause.id for f in assessment.findings)
    ]
    excused = [f for f in assessment.findings if f.harmless and f.rule.severity in ("warning", "critical")]

    def titles(found: list[Finding]) -> str:
        return "; ".join(lower_first(title_of(view, finding)) for finding in found[:MOST_REASONS])

    return paragraphs(
        join([bold(t("diagnosis.because")), *(finding_text(view, row, f, advice=False) for f in findings[:MOST_REASONS]), said, *raw]),
        join([
            others and t("diagnosis.other_weak_spots", titles=titles(others)),
            excused and t("diagnosis.excused", titles=titles(excused), causes=titles(excusing)),
        ]),
    )  # fmt: skip
