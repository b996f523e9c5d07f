"""A finding in words: its figures filled in, its cause named and its advice sized by goal seek."""

from dataclasses import dataclass

import numpy as np

from engine.company import Company
from engine.indicators.table import Table
from engine.indicators.trace import Basis
from engine.planning.events import Step
from engine.planning.goals import goal_seek
from engine.planning.what_if import what_if
from engine.problems import Refusal
from rules.assessment import Assessment, Finding
from rules.model import Advice, Cause, Comparison, Rule, RuleBase
from rules.wording import Sentence, Slot


@dataclass
class Account:
    title: str
    text: str
    advice: str
    action: Step | None  # the event and amount that the advice names
    unconfirmed: list[str]  # figures that the finding rests on
    caveats: set[str]


@dataclass
class Link:
    """A step in the chain behind a conclusion: a rule with what made it fire, or a comparison that held."""

    rule: Rule | None = None
    comparison: Comparison | None = None
    because: tuple["Link", ...] = ()


class Narrator:
    def __init__(self, company: Company, base: RuleBase, assessment: Assessment, language: str) -> None:
        self.company, self.base, self.assessment, self.language = company, base, assessment, language
        self.row, self.tracer = assessment.row, company.tracer

    def account(self, finding: Finding, reader: str = "owner") -> Account:
        rule = finding.rule
        cause = self._cause(rule)
        sentences = [*rule.text, *([cause.say] if cause else [])]
        basis = self._basis(self.chain(rule))
        for slot in (slot for sentence in sentences for slot in sentence.slots(self.language)):
            if self.tracer.value(slot.node, self.row) is not None:
                basis.add(self.tracer.of_formula(slot.node, self.row))
        advice, action = (
            self._advice(rule, cause) if reader == "owner" else (rule.partner and self._fill(rule.partner), None)
        )
        if not advice and finding.is_problem:  # no amount of the rule's own remedy would be enough
            advice = self._fill(self.base.topics[rule.topic].advice[reader])
        assert rule.title
        text = " ".join(filter(None, map(self._fill, sentences)))
        return Account(
            rule.title.plain(self.language),
            text,
            advice or "",
            action,
            self.company.unconfirmed_in(basis),
            basis.caveats,
        )

    def answer(self, worry: str) -> Account | None:
        """The first rule for this worry that fired."""
        rules = (
            rule for rule in self.base.rules.values() if rule.answers == worry and rule.id in self.assessment.fired
        )
        return next((self.account(Finding(rule, 0, False, 0)) for rule in rules), None)

    def chain(self, rule: Rule) -> Link:
        because = []
        for condition in rule.trigger.conditions:
            if isinstance(condition, str):
                because += [self.chain(self.base.rules[condition])] if condition in self.assessment.fired else []
            elif self.tracer.value(condition.node, self.row) == 1:
                because.append(Link(comparison=condition))
        return Link(rule, because=tuple(because))

    def gaps(self) -> list[str]:
        """What could not be judged, and which file would help."""
        topics = self.base.topics.values()
        return [
            t.gap.plain(self.language)
            for t in topics
            if t.needs and t.gap and self.tracer.value(t.needs, self.row) is None
        ]

    def _basis(self, link: Link) -> Basis:
        basis = self.tracer.of_formula(link.comparison.node, self.row) if link.comparison else Basis()
        for inner in link.because:
            basis.add(self._basis(inner))
        return basis

    def _fill(self, sentence: Sentence) -> str | None:
        return sentence.fill(
            self.language, self.company.books.currency, lambda slot: self.tracer.value(slot.node, self.row)
        )

    def _cause(self, rule: Rule) -> Cause | None:
        weights = {
            cause_number: self.tracer.value(cause.weight, self.row) or 0
            for cause_number, cause in enumerate(rule.causes)
        }
        heaviest = max(weights, key=lambda number: weights[number], default=None)
        return rule.causes[heaviest] if heaviest is not None and weights[heaviest] > 0 else None

    def _advice(self, rule: Rule, cause: Cause | None) -> tuple[str, Step | None]:
        for advice in (advice for advice in rule.advice if advice.id in self.assessment.fired):
            if advice.event:
                if sized := self._sized(advice):
                    return sized
            elif text := (cause and cause.advice and self._fill(cause.advice)) or self._fill(advice.say):
                return text, None
        return "", None

    def _sized(self, advice: Advice) -> tuple[str, Step] | None:
        assert advice.event and advice.until
        table = self.company.table
        try:
            amount = goal_seek(table, self.row, advice.event, advice.until)
        except Refusal:
            return None
        if not amount:
            return None
        step = Step(advice.event, amount)
        before = Table({**table.given, "amount": np.full(table.size, abs(amount))}, table.links, table.options)

        def value_of(slot: Slot) -> float | None:
            scope, row = (
                (what_if(table, self.row, [step]).table, table.size) if slot.after_action else (before, self.row)
            )
            value = float(scope.evaluate(slot.node)[row])
            return value if np.isfinite(value) else None

        text = advice.say.fill(self.language, self.company.books.currency, value_of)
        return (text, step) if text else None
