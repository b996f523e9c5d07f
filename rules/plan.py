"""One plan for a company: a few steps in order, each sized on what the earlier ones have left."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from engine.company import Company
from engine.planning.events import Step
from rules.assessment import Assessment, Finding, gravity_of, verdict_rule
from rules.causes import main_cause
from rules.model import Rule, RuleBase
from rules.reasoner import Reasoner
from rules.sizing import Action, sized, state_after, worded

MOST_STEPS = 6
MOST_WITH_WORDS_ONLY = 3  # advice without an amount joins the plan only while it is this short
LEAST_SHARE = 0.01  # of total assets; a smaller step is not worth a line, unless solvency is at stake


@dataclass
class Plan:
    verdict_rule: Rule | None  # the verdict that the steps would reach
    actions: list[Action] = field(default_factory=list)
    by_finding: dict[str, list[Action]] = field(default_factory=dict)

    @property
    def steps(self) -> list[Step]:
        return [action.step for action in self.actions if action.step]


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


class _Planner:
    def __init__(self, company: Company, reasoner: Reasoner, assessment: Assessment) -> None:
        self.company, self.reasoner, self.assessment = company, reasoner, assessment
        self.table, self.row = company.table, assessment.row
        self.plan, self.fired = Plan(assessment.verdict_rule), set(assessment.fired)
        found = {finding.id for finding in assessment.findings if finding.is_weighty}
        self.followed = reasoner.base.ids(lambda rule: rule.verdict or rule.stage == "plan") | found

    def is_open(self, finding: Finding) -> bool:
        """It still fires after the steps so far, or has had only words for an answer."""
        answers = self.plan.by_finding.get(finding.id, [])
        return finding.id in self.fired or bool(answers) and answers[0].step is None

    def take(self, action: Action, findings: Iterable[str]) -> None:
        """Unless it would leave the company with a worse verdict."""
        if action.step:
            state, at = state_after(self.table, self.row, [*self.plan.steps, action.step])
            fired = set(self.reasoner.fired(state, [at], self.followed)[0])
            verdict = verdict_rule(self.reasoner.base, fired)
            if gravity_of(verdict) > gravity_of(self.plan.verdict_rule) > 0:
                return
            self.fired, self.plan.verdict_rule = fired, verdict
        self.plan.actions.append(action)
        for name in findings:
            self.plan.by_finding.setdefault(name, []).append(action)

    def try_own_advice(self, finding: Finding) -> None:
        action = own_advice(self.company, self.reasoner.base, self.assessment, finding)
        if action and action.step and self.plan.steps:  # sized again, on what the steps so far have left
            advice = next(advice for advice in finding.rule.advice if advice.say is action.say)
            action = sized(advice, self.table, self.row, self.plan.steps)
        if action and all(action.say.parts != other.say.parts for other in self.plan.actions):
            self.take(action, [finding.id])

    def try_remedy(self, rule: Rule) -> None:
        treated = [f for f in self.assessment.findings if f.id in rule.treats and f.is_weighty and self.is_open(f)]
        urgent = any(finding.rule.topic == "solvency" for finding in treated)
        least = 0 if urgent else LEAST_SHARE * abs(self.table.value("total_assets", self.row) or 0)
        for advice in (advice for advice in rule.advice if treated and advice.id in self.fired):
            if advice.event:
                action = sized(advice, self.table, self.row, self.plan.steps)
            else:
                action = worded(advice.say, *state_after(self.table, self.row, self.plan.steps))
            if action:
                if action.step is None or abs(float(action.step.amount)) >= least:
                    self.take(action, (finding.id for finding in treated))
                return


def plan_for(company: Company, reasoner: Reasoner, assessment: Assessment) -> Plan:
    """Critical findings with advice of their own, then the `plan` rules in their order, then what is left over."""
    planner = _Planner(company, reasoner, assessment)
    plan, problems = planner.plan, [finding for finding in assessment.leading if finding.is_weighty]
    remedies = [rule for rule in reasoner.base.rules.values() if rule.stage == "plan"]
    for finding in problems:
        if finding.rule.severity == "critical" and not any(finding.id in rule.treats for rule in remedies):
            planner.try_own_advice(finding)
    for rule in remedies:
        if len(plan.actions) < MOST_STEPS:
            planner.try_remedy(rule)
    hints = [assessment.story, *(finding for finding in assessment.leading if finding.rule.swot == "opportunity")]
    for finding in problems or [hint for hint in hints if hint and hint.rule.advice and not hint.trifling][:1]:
        symptoms = [] if finding.rule.story else assessment.symptoms_of(finding.id)
        answered = any(other.id in plan.by_finding for other in (finding, *symptoms))
        if len(plan.actions) < MOST_WITH_WORDS_ONLY and finding.id in planner.fired and not answered:
            planner.try_own_advice(finding)
    return plan
