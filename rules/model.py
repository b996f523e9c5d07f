"""What a rule is, once it has been read and checked."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from engine.indicators.catalogue import Band
from engine.indicators.formula import Node
from engine.indicators.kinds import Signs
from engine.indicators.sectors import WHOLE_ECONOMY, sectors
from rules.wording import Sentence

VERDICTS = ("insufficient_data", "healthy", "watch", "at_risk", "critical")  # from best to worst
SEVERITIES = ("strength", "info", "warning", "critical")
WORRIES = (
    "loan", "credit", "dividend", "failure", "instalments", "cost", "purchase", "payroll", "order", "owner_loan",
    "spare_cash", "factoring", "advance", "collection", "offer", "insolvency", "difficulty", "closing", "lending",
)  # fmt: skip
DECISIONS = ("yes", "no", "conditional")
# Fired with the verdict, for rules that build on it.
VERDICT_STEPS = {"verdict_watch_or_worse": VERDICTS[2:], "verdict_at_risk_or_worse": VERDICTS[3:]}
READERS = ("owner", "customer", "supplier")


class RuleError(Exception):
    def __init__(self, file: str, line: int, cause: str) -> None:
        super().__init__(f"{file}:{line}: {cause}")


@dataclass(frozen=True)
class Comparison:
    text: str
    node: Node


Condition = Comparison | str  # or the id of a rule that must have fired


@dataclass(frozen=True)
class Trigger:
    """Fires when one condition of every group holds, and none of `unless` has fired."""

    groups: tuple[tuple[Condition, ...], ...]
    unless: tuple[str, ...] = ()

    @property
    def conditions(self) -> list[Condition]:
        return [condition for group in self.groups for condition in group]

    @property
    def depends_on(self) -> list[str]:
        return [*(condition for condition in self.conditions if isinstance(condition, str)), *self.unless]


@dataclass(frozen=True)
class Advice:
    """A recommendation is a rule of its own, which fires after its finding."""

    id: str
    trigger: Trigger
    say: Sentence
    event: str | None = None
    until: Node | None = None
    most: Node | None = None  # the largest amount that is feasible


@dataclass(frozen=True)
class Excuse:
    """While it fires, these findings are true but no problem."""

    id: str
    trigger: Trigger
    findings: tuple[str, ...]


@dataclass(frozen=True)
class Cause:
    weight: Node
    say: Sentence
    advice: Sentence | None = None


@dataclass(frozen=True)
class Rule:
    id: str
    file: str
    line: int
    stage: str
    trigger: Trigger
    source: str
    fires: tuple[dict, ...]
    quiet: tuple[dict, ...]
    severity: str | None = None  # None for a step in the reasoning that is not shown
    verdict: str | None = None
    answers: str | None = None  # the everyday worry that its text answers
    decision: str | None = None  # what that answer comes down to
    topic: str = ""
    swot: str = "none"
    danger: float = 1.0
    stake: Node | None = None
    explains: tuple[str, ...] = ()
    excuses: tuple[Excuse, ...] = ()
    treats: tuple[str, ...] = ()  # the findings that a step of the plan answers
    story: float = 0.0  # the finding with the highest leads the diagnosis
    effect: Node | None = None  # what its causes have to explain
    title: Sentence | None = None
    text: tuple[Sentence, ...] = ()
    causes: tuple[Cause, ...] = ()
    advice: tuple[Advice, ...] = ()
    partner: Sentence | None = None
    signs: Signs | None = None  # of the kind of business that it recognises
    bands: dict[str, Band] = field(default_factory=dict, compare=False)  # those of that kind

    @property
    def parts(self) -> list[Advice | Excuse]:
        """Each fires on its own, after the rule."""
        return [*self.advice, *self.excuses]


@dataclass(frozen=True)
class Topic:
    advice: dict[str, Sentence]  # by reader
    needs: Node | None = None
    gap: Sentence | None = None  # asks for the statement
    lacks: Sentence | None = None  # is followed by the rows that a statement sent does not show


@dataclass
class RuleBase:
    rules: dict[str, Rule]
    topics: dict[str, Topic]
    sector_bands: dict[str, dict[str, Band]] = field(default_factory=dict)
    customised: set[str] = field(default_factory=set)  # the ids that the user added, replaced or switched off

    @property
    def triggers(self) -> dict[str, Trigger]:
        """Verdicts, and steps in the reasoning, see a finding only while nothing excuses it."""
        found = {rule.id: rule.trigger for rule in self.rules.values()}
        found |= {part.id: part.trigger for rule in self.rules.values() for part in rule.parts}
        excused: dict[str, list[str]] = {}
        for excuse in (excuse for rule in self.rules.values() for excuse in rule.excuses):
            for name in excuse.findings:
                excused.setdefault(name, []).append(excuse.id)

        def counting(condition: Condition) -> Condition:
            if not isinstance(condition, str) or condition not in excused or condition not in self.rules:
                return condition
            found[f"{condition}/counts"] = Trigger(((condition,),), tuple(excused[condition]))
            return f"{condition}/counts"

        for rule in self.rules.values():
            if not rule.severity and not rule.answers:
                groups = tuple(tuple(map(counting, group)) for group in rule.trigger.groups)
                found[rule.id] = Trigger(groups, rule.trigger.unless)
        return found

    def building_on(self, names: Iterable[str]) -> set[str]:
        """The ids of whatever cites one of these, directly or through others."""
        cited = {name: set(trigger.depends_on) for name, trigger in self.triggers.items()}
        found: set[str] = set()
        latest = set(names)
        while latest := {name for name, others in cited.items() if others & latest} - found:
            found |= latest
        return found

    def ids(self, test: Callable[[Rule], object]) -> frozenset[str]:
        """Of the rules that pass the test, with their recommendations and excuses."""
        return frozenset(item.id for rule in self.rules.values() if test(rule) for item in (rule, *rule.parts))

    @cached_property
    def diagnosis(self) -> frozenset[str]:
        return self.ids(lambda rule: not rule.answers)

    @cached_property
    def verdicts(self) -> frozenset[str]:
        return self.ids(lambda rule: rule.verdict)

    @property
    def testable(self) -> list[Rule]:
        """A built-in rule's examples no longer bind once the user has changed a rule that it builds on."""
        outdated = self.building_on(self.customised) - self.customised
        return [rule for rule in self.rules.values() if rule.id not in outdated]

    @property
    def kinds(self) -> tuple[Signs, ...]:
        return tuple(rule.signs for rule in self.rules.values() if rule.signs)

    def kind_rule(self, kind: str | None) -> Rule | None:
        return next((rule for rule in self.rules.values() if rule.signs and rule.signs.kind == kind), None)

    def bands_for(self, sector: str, kind: str | None = None) -> dict[str, Band]:
        """The kind's, and over them the sector's, from the widest sector to the narrowest."""
        rule, okec = self.kind_rule(kind), sectors()[sector]["okec"]
        bands = dict(rule.bands) if rule else {}
        for code in (WHOLE_ECONOMY, okec[0], okec, sector[:2], sector):
            bands |= self.sector_bands.get(code, {})
        return bands
