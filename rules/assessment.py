"""What fired for one period: findings ranked and folded under their causes, and the verdict."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field

from engine.company import Company
from engine.indicators.trace import Tracer
from rules.model import SEVERITIES, VERDICTS, Comparison, Condition, Rule, RuleBase
from rules.reasoner import Reasoner
from rules.wording import unit_of

HAIR = 0.05  # of the threshold; for a threshold of zero, a quarter of that of the company's size
# Of the company's size: a finding with less at stake is listed, but does not lead.
TRIFLES = {"warning": 0.005, "info": 0.05}
# A ratio with no value for one of these reasons settles its finding; for any other, the finding cannot be judged.
_NOTHING_TO_FEAR = {"no_interest", "no_debt", "no_short_term_liabilities", "no_debt_service"}
_WEIGHTS = {"critical": 100.0, "warning": 10.0, "info": 1.0, "strength": 1.0}


@dataclass
class Finding:
    rule: Rule
    stake: float  # thousands
    narrow: bool  # its threshold is breached by a hair
    rank: float
    explained_by: str | None = None
    harmless: bool = False  # another finding explains it away
    trifling: bool = False
    dismissed: bool = False  # by the user

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def is_problem(self) -> bool:
        return self.rule.severity in ("warning", "critical") and not self.harmless and not self.dismissed

    @property
    def can_be_dismissed(self) -> bool:
        return self.rule.severity in ("info", "warning") and not self.dismissed

    @property
    def is_weighty(self) -> bool:
        return self.is_problem and not self.trifling


@dataclass
class Assessment:
    row: int
    fired: list[str]
    findings: list[Finding]  # most important first
    verdict_rule: Rule | None
    nearly: set[str] = field(default_factory=set)  # findings that miss their threshold by a hair
    is_unjudged: Callable[[str], bool] = lambda _: False  # the data can neither confirm nor rule out this finding

    @property
    def verdict(self) -> str:
        return verdict_of(self.verdict_rule)

    @property
    def leading(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.explained_by is None and not finding.dismissed]

    @property
    def story(self) -> Finding | None:
        """What an adviser would say first."""
        stories = [finding for finding in self.leading if finding.rule.story and not finding.trifling]
        return max(stories, key=lambda finding: finding.rule.story, default=None)

    def root_of(self, finding: Finding) -> Finding:
        while finding.explained_by and (cause := self.finding(finding.explained_by)):
            finding = cause
        return finding

    def finding(self, name: str) -> Finding | None:
        return next((finding for finding in self.findings if finding.id == name), None)

    def symptoms_of(self, name: str) -> list[Finding]:
        direct = [finding for finding in self.findings if finding.explained_by == name]
        return [found for finding in direct for found in (finding, *self.symptoms_of(finding.id))]


def verdict_of(rule: Rule | None) -> str:
    return rule.verdict if rule and rule.verdict else VERDICTS[0]


def gravity_of(rule: Rule | None) -> int:
    return VERDICTS.index(verdict_of(rule))


def verdict_rule(base: RuleBase, fired: Iterable[str]) -> Rule | None:
    fired = set(fired)
    rules = [rule for rule in base.rules.values() if rule.verdict and rule.id in fired]
    return max(rules, key=gravity_of, default=None)


def assess(
    company: Company, reasoner: Reasoner, rows: Sequence[int] = (), dismissed: Collection[str] = ()
) -> list[Assessment]:
    """One for each of these periods, or for all."""
    rows = rows or range(company.table.size)
    return [assessment_of(reasoner.base, company.tracer, row, fired, dismissed)
            for row, fired in zip(rows, reasoner.fired(company.table, rows, reasoner.base.diagnosis), strict=True)]  # fmt: skip


def assessment_of(
    base: RuleBase, tracer: Tracer, row: int, fired: list[str], dismissed: Collection[str] = ()
) -> Assessment:
    size = tracer.table.value("total_assets", row) or tracer.table.value("total_sales", row) or 1.0
    findings, nearly = [], set()
    for rule in (rule for rule in base.rules.values() if rule.severity):
        narrow = rule.severity != "strength" and _is_close(rule, tracer, row, abs(size))
        if rule.id in fired:
            measured = tracer.value(rule.stake, row) if rule.stake else None
            stake = max(measured or 0.0, 0.0)
            rank = _WEIGHTS[rule.severity or ""] * rule.danger * (0.002 + min(stake / abs(size), 0.5)) ** 0.5
            finding = Finding(rule, stake, narrow, rank * (0.4 if narrow else 1))
            least = 0 if rule.severity == "info" and rule.story else TRIFLES.get(rule.severity or "", 0)
            weight = rule.danger if rule.severity == "warning" else 1
            finding.trifling = measured is not None and stake * weight < least * abs(size)
            finding.dismissed = rule.id in dismissed and finding.can_be_dismissed
            findings.append(finding)
        elif narrow:
            nearly.add(rule.id)
    _fold(findings, fired)
    findings.sort(key=lambda f: (not f.is_problem, f.rule.severity != "critical", f.trifling, -f.rule.story, -f.rank))
    return Assessment(
        row,
        fired,
        findings,
        verdict_rule(base, fired),
        nearly,
        lambda name: name not in fired and _is_unjudged(name, base, tracer, row),
    )


def _is_unjudged(condition: Condition, base: RuleBase, tracer: Tracer, row: int) -> bool:
    if isinstance(condition, Comparison):
        reasons = {tracer.table.reason(name, row) for name in condition.node.names()}
        return tracer.value(condition.node, row) is None and not reasons & _NOTHING_TO_FEAR
    groups = base.rules[condition].trigger.groups if condition in base.rules else ()
    return any(all(_is_unjudged(option, base, tracer, row) for option in group) for group in groups)


def _is_close(rule: Rule, tracer: Tracer, row: int, size: float) -> bool:
    """Whether the rule's first condition is within a hair of its threshold."""
    condition = rule.trigger.groups[0][0]
    if rule.stage != "observation" or not isinstance(condition, Comparison):
        return False
    left, right = (tracer.value(side, row) for side in condition.node.args)
    if left is None or right is None or any(node.op == "prev" for node in condition.node.args[1].walk()):
        return False
    if right:
        return 0 < abs(left - right) <= HAIR * abs(right) or left == right and rule.topic != "data"
    scale = (
        size if unit_of(condition.node.args[0]) == "amount" else 100 if unit_of(condition.node.args[0]) == "days" else 1
    )
    return abs(left) <= HAIR / 4 * scale


def _fold(findings: list[Finding], fired: list[str]) -> None:
    """A symptom goes under its weightiest cause, which then ranks no lower than the symptom did."""

    def gravity(finding: Finding) -> int:
        return SEVERITIES.index(finding.rule.severity or "")

    def excuses(cause: Finding, finding: Finding) -> bool:
        if cause.rule.severity == "strength" and finding.id in cause.rule.explains:
            return True
        return any(excuse.id in fired and finding.id in excuse.findings for excuse in cause.rule.excuses)

    by_id = {finding.id: finding for finding in findings}
    for finding in findings:
        if excusers := [other for other in findings if excuses(other, finding)]:
            finding.explained_by, finding.harmless = max(excusers, key=lambda cause: cause.rank).id, True
    for finding in (finding for finding in findings if not finding.harmless):
        causes = [
            other
            for other in findings
            if finding.id in other.rule.explains
            and gravity(other) >= gravity(finding)
            and not (other.harmless and finding.is_problem)
            and not (other.dismissed and finding.rule.story)
        ]
        finding.explained_by = max(causes, key=lambda cause: cause.rank).id if causes else None
    for finding in (finding for finding in findings if not finding.harmless):
        cause = finding
        while cause.explained_by:
            cause = by_id[cause.explained_by]
            cause.rank = max(cause.rank, finding.rank * 1.0001)
            cause.trifling &= finding.trifling or not finding.is_problem
            finding.dismissed |= cause.dismissed
