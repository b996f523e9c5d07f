"""The paragraphs that interpret a report's tables and charts. The files beside this one declare them.

A paragraph is a list of remarks. Each may have `when` and `unless`, as a rule has, and is one of:

- `say`: a sentence, left out if a figure in it is unknown;
- `figure`: how a quantity moved and stands against its band and sector, with its `subject`, the `ending` of the Czech
  verb, and what else to `tell`: `why` it moved, and its `course` over the years. With `over: history` it is the
  movement over the years of a table, and with `over: all` over those of the longest chart;
- `first`: the first of these remarks that applies.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from engine.company import Company
from engine.indicators.catalogue import catalogue
from engine.resources import load_yaml
from rules.assessment import Assessment
from rules.fields import as_groups, as_ids, as_sentence, each, one_of, require_fields
from rules.model import Condition, Trigger
from rules.wording import Sentence


@dataclass(frozen=True)
class Figure:
    key: str
    subject: Sentence | None = None
    ending: str = ""
    tell: tuple[str, ...] = ()
    over: str = "year"


@dataclass(frozen=True)
class Remark:
    trigger: Trigger
    content: "Sentence | Figure | tuple[Remark, ...]"


def _remark(fields: Any) -> Remark:
    require_fields(fields, {"when", "unless", "say", "first", "figure", "subject", "ending", "tell", "over"}, set())
    trigger = Trigger(
        as_groups(fields["when"]) if "when" in fields else (), as_ids(fields["unless"]) if "unless" in fields else ()
    )
    if "figure" not in fields:
        return Remark(trigger, each(_remark)(fields["first"]) if "first" in fields else as_sentence(fields["say"]))
    figure = Figure(
        one_of(fields["figure"], catalogue()),
        as_sentence(fields["subject"]) if "subject" in fields else None,
        one_of(fields.get("ending", ""), ("", "a", "o", "y")),
        tuple(one_of(what, ("why", "course")) for what in fields.get("tell", ())),
        one_of(fields.get("over", "year"), ("year", "history", "all")),
    )
    return Remark(trigger, figure)


@cache
def paragraphs() -> dict[str, tuple[Remark, ...]]:
    return {
        name: each(_remark)(remarks)
        for path in sorted(Path(__file__).parent.glob("*.yaml"))
        for name, remarks in load_yaml(path).items()
    }


def comment(name: str, company: Company, assessment: Assessment, language: str) -> list[str | Figure]:
    """The remarks of a paragraph that apply to this period. A rule's id holds if the rule fired."""
    row, value = assessment.row, company.tracer.value

    def holds(condition: Condition) -> bool:
        return condition in assessment.fired if isinstance(condition, str) else value(condition.node, row) == 1

    def made(remark: Remark) -> str | Figure | None:
        trigger, content = remark.trigger, remark.content
        if any(map(holds, trigger.unless)) or not all(any(map(holds, group)) for group in trigger.groups):
            return None
        if isinstance(content, Sentence):
            return content.fill(language, company.books.currency, lambda slot: value(slot.node, row))
        if isinstance(content, Figure):
            return content if company.table.value(content.key, row) is not None else None
        return next(filter(None, map(made, content)), None)

    return list(filter(None, map(made, paragraphs()[name])))
