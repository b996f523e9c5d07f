"""A finding in words: its figures filled in, its cause named and its advice taken from the plan."""

from collections.abc import Callable
from dataclasses import dataclass

from engine.company import Company
from engine.indicators.catalogue import name_of
from engine.indicators.trace import Basis
from engine.planning.events import Step
from engine.statements.forms import home_form
from rules.assessment import Assessment, Finding
from rules.causes import main_cause
from rules.model import Comparison, Rule, RuleBase
from rules.plan import Plan, own_advice
from rules.wording import Sentence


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
    def __init__(
        self,
        company: Company,
        base: RuleBase,
        assessment: Assessment,
        language: str,
        plan: Callable[[], Plan] | None = None,
    ) -> None:
        self.company, self.base, self.assessment, self.language = company, base, assessment, language
        self.row, self.tracer = assessment.row, company.tracer
        self._plan = plan

    def account(self, finding: Finding, reader: str = "owner") -> Account:
        rule = finding.rule
        cause = main_cause(self.company, rule, self.row)
        sentences = [*rule.text, *([cause.say] if cause else [])]
        basis = self._basis(self.chain(rule))
        for slot in (slot for sentence in sentences for slot in sentence.slots(self.language)):
            if self.tracer.value(slot.node, self.row) is not None:
                basis.add(self.tracer.of_formula(slot.node, self.row))
        advice, action = self._advice(finding) if reader == "owner" else (self._partners_advice(finding, reader), None)
        assert rule.title
        text = " ".join(filter(None, map(self._fill, sentences)))
        return Account(
            rule.title.plain(self.language),
            text,
            advice,
            action,
            self.company.unconfirmed_in(basis),
            basis.caveats,
        )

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
        found = []
        for topic in self.base.topics.values():
            if not topic.needs or not topic.gap or self.tracer.value(topic.needs, self.row) is not None:
                continue
            missing = self.tracer.missing(topic.needs, self.row)
            sent = self.company.books.periods[self.row].forms
            if topic.lacks and missing and all((home := home_form(key)) and home.part in sent for key in missing):
                names = ", ".join(name_of(key, self.language).lower() for key in missing)
                found.append(f"{topic.lacks.plain(self.language)} {names}.")
            else:
                found.append(topic.gap.plain(self.language))
        return found

    def says(self, rule: Rule) -> str:
        """The text of a rule that is no finding: a verdict or a kind."""
        return " ".join(filter(None, map(self._fill, rule.text)))

    def _advice(self, finding: Finding) -> tuple[str, Step | None]:
        """The plan's steps for it, so that one remedy has one amount; or else its own advice."""
        planned = self._plan().by_finding.get(finding.id) if self._plan and finding.is_problem else None
        actions = planned or list(filter(None, [own_advice(self.company, self.base, self.assessment, finding)]))
        text = " ".join(action.text(self.language, self.company.books.currency) for action in actions)
        return text, next((action.step for action in actions if action.step), None)

    def _partners_advice(self, finding: Finding, reader: str) -> str:
        own = finding.rule.partner and self._fill(finding.rule.partner)
        return own or (finding.is_problem and self._fill(self.base.topics[finding.rule.topic].advice[reader])) or ""

    def _basis(self, link: Link) -> Basis:
        basis = self.tracer.of_formula(link.comparison.node, self.row) if link.comparison else Basis()
        for inner in link.because:
            basis.add(self._basis(inner))
        return basis

    def _fill(self, sentence: Sentence) -> str | None:
        return sentence.fill(
            self.language, self.company.books.currency, lambda slot: self.tracer.value(slot.node, self.row)
        )
