"""One question before the rule base, and the shape that all the answers share."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.views.diagnosis import STALE_MONTHS, headline, title_of
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.indicators.formula import Node
from engine.indicators.trace import Basis, Tracer
from engine.planning.events import Step
from engine.planning.what_if import what_if
from engine.problems import Refusal
from engine.statements.model import shift_months
from rules.decisions import Decision, asking, decide

# The assumptions that can move a decision. The others are a tap away, under each indicator.
_TOLD = {"instalments_assumed", "property_at_book", "annualised", "book_value_unknown", "loans_from_interest"}
_RESTING_ON_INSTALMENTS = {"debt_service_cover", "cover_with_loan", "borrowing_capacity", "cash_reserve"}
CONCERNS = 3


class Case:
    def __init__(self, view: View, intent: Intent, **facts: float | None) -> None:
        self.view, self.intent, self.t, self.row = view, intent, view.t, view.row(intent)
        self.table = asking(view.table, **facts)

    def tell(self, **facts: float | None) -> None:
        self.table = asking(self.table, **facts)

    def __getitem__(self, key: str) -> float | None:
        return self.table.value(key, self.row)

    def tell_outcome_of(self, step: Step) -> None:
        """What the financial model makes of the step. Where it cannot say, the answer does without."""
        try:
            scenario = what_if(self.view.table, self.row, [step])
        except Refusal:
            return
        profit = scenario.table.value("ordinary_profit", scenario.first)
        self.tell(
            profit_after=None if profit is None else profit * 12 / self.view.periods[self.row].months,
            cash_after=None if scenario.overdraft[0] > 0 else scenario.table.value("ready_money", scenario.first),
        )

    def decide(self, question: str) -> Decision | None:
        return decide(self.view.dossier.reasoner, self.table, self.row, question, self.t.language)

    def reply(
        self, decision: Decision, *more: object, lead: str = "", notes: Iterable[object] = (), verdict: bool = False
    ) -> Reply:
        """The answer and its figures; `more`; how the question was read; and the verdict, where it weighed.

        `lead` is a first line for a question that the decision answers only in second place.
        """
        if not decision.named & _RESTING_ON_INSTALMENTS:
            decision.basis.caveats.discard("instalments_assumed")
        text = paragraphs(
            join([bold(lead or decision.title), lead and decision.title, decision.text]),
            join([*more, decision.advice and f"→ {decision.advice}"]),
            verdict and self._verdict(),
            self.small_print(decision.basis, [*notes, "cash_reserve" in decision.named and self._reserve()]),
        )
        return Reply(text, decision=decision.rule.decision)

    def cannot_tell(self, *keys: str) -> Reply:
        text = join([self.t("decision.cannot_tell"), self.lacking(*keys)], " ")
        return Reply(text, self.view.buttons("data"), status="declined")

    def lacking(self, *keys: str) -> Html:
        """Names the rows that these quantities lack, or why they mean nothing here."""
        tracer = Tracer(self.table)
        missing = [name for key in keys for name in tracer.missing(Node("name", text=key), self.row)]
        rows = [name for name in missing if catalogue()[name].group == "figures"]
        if rows:
            return self.t("decision.lacks", rows=rows)
        reasons = [self.table.reason(key, self.row) for key in keys]
        reason = next((reason for reason in reasons if reason and reason != "missing_input"), None)
        return self.t("decision.because", reason=reason) if reason else Html("")

    def basis(self, *keys: str) -> Basis:
        tracer, basis = Tracer(self.table), Basis()
        for key in keys:
            basis.add(tracer.of(key, self.row))
        return basis

    def small_print(self, basis: Basis, notes: Iterable[object] = ()) -> Html:
        view, end = self.view, self.view.periods[self.row].end
        unconfirmed = view.company.unconfirmed_in(basis)
        assumed = join([*notes, *view.caveats(basis.caveats & _TOLD, self.row)], " ")
        return join([
            assumed and italic(assumed),
            unconfirmed and self.t("diagnosis.unconfirmed", rows=unconfirmed),
            shift_months(end, STALE_MONTHS) < view.today and self.t("decision.stale", end=end),
        ])  # fmt: skip

    def offer(self, label: str, **slots: Any) -> tuple[str, Intent]:
        """A button for the same question with an assumption changed."""
        return label, replace(self.intent, company=self.view.dossier.id, slots={**self.intent.slots, **slots})

    def _reserve(self) -> Html:
        return self.t("decision.reserve", months=self["reserve_months.low"])

    def _verdict(self) -> Html:
        problems = [finding for finding in self.view.dossier.assessment(self.row).leading if finding.is_problem]
        titles = "; ".join(lower_first(title_of(self.view, finding)) for finding in problems[:CONCERNS])
        return join([headline(self.view, self.row), titles and self.t("decision.concerns", titles=titles)])
