"""One plan for a company: a few steps in order, each sized on what the earlier ones have left."""

from dataclasses import dataclass, field

from engine.company import Company
from engine.planning.events import Step
from rules.assessment import Assessment, Finding, verdict_rule
from rules.causes import main_cause
from rules.model import Rule, RuleBase
from rules.reasoner import Reasoner
from rules.sizing import Action, sized, state_after, worded

MOST_STEPS = 5
MOST_WITH_WORDS_ONLY = 3  # advice without an amount joins the plan only while it is this short
LEAST_SHARE = 0.01  # of total assets; a smaller step that has no target is not worth a line


@dataclass
class Plan:
    verdict_rule: Rule | None  # the verdict that the steps would reach
    actions: list[Action] = field(default_factory=list)
    by_finding: dict[str, list[Action]] = field(default_factory=dict)

    @property
    def steps(self) -> list[Step]:
        return [action.step for action in self.actions if action.step]

    def add(self, action: Action, findings: tuple[str, ...]) -> None:
        self.actions.append(action)
        for name in findings:
            self.by_finding.setdefault(name, []).append(action)


def own_advice(company: Company, base: RuleBase, assessment: Assessment, finding: Finding) -> Action | None:
    """What a finding recommends by itself: its first advice that applies, or for a problem its topic's."""
    table, row, rule = company.table, assessment.row, finding.rule
    if finding.harmless:
        return None
    cause = main_cause(company, rule, row)
    for advice in (advice for advice in rule.advice if advice.id in assessment.fired):
        if advice.event:
            action = sized(advice, table, row)
        else:
            action = (cause and cause.advice and worded(cause.advice, table, row)) or worded(advice.say, table, row)
        if action:
            return action
    return worded(base.topics[rule.topic].advice["owner"], table, row) if finding.is_problem else None


def plan_for(company: Company, reasoner: Reasoner, assessment: Assessment) -> Plan:
    """Critical findings with advice of their own, then the `plan` rules in their order, then what is left over."""
    base, table, row = reasoner.base, company.table, assessment.row
    plan, fired = Plan(assessment.verdict_rule), set(assessment.fired)
    problems = [finding for finding in assessment.leading if finding.is_weighty]
    open_ids = {finding.id for finding in assessment.findings if finding.is_weighty}
    remedies = [rule for rule in base.rules.values() if rule.stage == "plan"]
    treatable = {name for rule in remedies for name in rule.treats}
    least = LEAST_SHARE * abs(table.value("total_assets", row) or 0)

    def take(action: Action, findings: tuple[str, ...]) -> None:
        nonlocal fired
        plan.add(action, findings)
        if action.step:
            state, at = state_after(table, row, plan.steps)
            fired = set(reasoner.fired(state, [at])[0])

    def take_own(finding: Finding) -> None:
        action = own_advice(company, base, assessment, finding)
        if action and action.step and plan.steps:  # sized again, on what the steps so far have left
            advice = next(advice for advice in finding.rule.advice if advice.say is action.say)
            action = sized(advice, table, row, plan.steps)
        if action and all(action.say.parts != other.say.parts for other in plan.actions):
            take(action, (finding.id,))

    for finding in problems:
        if finding.rule.severity == "critical" and finding.id not in treatable:
            take_own(finding)
    for rule in remedies:
        if len(plan.actions) >= MOST_STEPS or not open_ids & fired & set(rule.treats):
            continue
        for advice in (advice for advice in rule.advice if advice.id in fired):
            action = (
                sized(advice, table, row, plan.steps)
                if advice.event
                else worded(advice.say, *state_after(table, row, plan.steps))
            )
            if action and (action.step is None or advice.until or abs(action.step.amount) >= least):
                take(action, rule.treats)
                break
    hints = [finding for finding in assessment.leading if finding.rule.swot == "opportunity"]
    for finding in problems or hints[:1]:
        if len(plan.actions) < MOST_WITH_WORDS_ONLY and finding.id in fired and finding.id not in plan.by_finding:
            take_own(finding)
    plan.verdict_rule = verdict_rule(base, fired)
    return plan
