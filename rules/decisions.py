"""Answers a question by running the rule base with what was asked as further facts."""

from dataclasses import dataclass

import numpy as np

from engine.indicators.table import Table
from engine.indicators.trace import Basis, Tracer
from rules.model import Rule
from rules.reasoner import Reasoner
from rules.wording import Sentence


@dataclass
class Decision:
    rule: Rule
    title: str
    text: str
    advice: str
    named: set[str]  # the quantities in its sentences
    basis: Basis  # what those rest on


def asking(table: Table, **facts: float | None) -> Table:
    """The table with these inputs as well, for the time of one question. None leaves an input as it was."""
    told = {name: np.full(table.size, float(value)) for name, value in facts.items() if value is not None}
    return Table({**table.given, **told}, table.links, table.options)


def decide(reasoner: Reasoner, table: Table, row: int, question: str, language: str) -> Decision | None:
    """The first rule for the question that fires, and whose title has its figures."""
    answers = reasoner.base.ids(lambda rule: rule.answers == question)
    fired, tracer, basis = set(reasoner.fired(table, [row], answers)[0]), Tracer(table), Basis()
    named: set[str] = set()

    def filled(sentence: Sentence) -> str:
        text = sentence.fill(language, table.options.currency, lambda slot: tracer.value(slot.node, row))
        for slot in sentence.slots(language) if text else ():
            named.update(slot.node.names())
            basis.add(tracer.of_formula(slot.node, row))
        return text or ""

    for rule in reasoner.base.rules.values():
        if rule.answers == question and rule.id in fired and rule.title and (title := filled(rule.title)):
            weighed = [(tracer.value(cause.weight, row) or 0, cause.say) for cause in rule.causes]
            weight, cause = max(weighed, key=lambda pair: pair[0], default=(0, None))
            sentences = [*([cause] if cause and weight > 0 else []), *rule.text]
            advice = (filled(item.say) for item in rule.advice if item.id in fired and not item.event)
            text = " ".join(filter(None, map(filled, sentences)))
            return Decision(rule, title, text, next(filter(None, advice), ""), named, basis)
    return None
