"""Compiles the rule base to a durable-rules ruleset, in the only shapes that the library runs correctly.

Arithmetic stays in the engine: each comparison becomes a measure and a constant threshold. `any` becomes separate
rules, since `$or` fires twice and breaks joins. A rule with `unless` waits for a gate fact, since `$not` does not see
facts that arrive later. docs/architecture.md lists the library's faults and limits.
"""

from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import product
from math import prod
from typing import Any

from engine.indicators.formula import Node
from rules.model import VERDICT_STEPS, Comparison, RuleBase, RuleError
from rules.session import OPENING, Program, safe_number, shelf_of

# Each is a little under the point at which durable-rules hangs or fails; kinds of fact were tried up to 1,300.
MOST_FACT_KINDS, MOST_CLAUSES, MOST_THRESHOLDS, MOST_USES, MOST_RULES = 1200, 15, 60, 250, 4000
MOST_ALTERNATIVES = 64
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "==": "$lte", "!=": "$gt"}


@dataclass
class Compiled:
    program: Program
    measures: dict[str, Node]
    tested: dict[str, set[str]]  # by rule, the measures in its own conditions
    cited: dict[str, list[str]]  # by rule, the rules that it builds on

    def measures_for(self, names: frozenset[str]) -> dict[str, Node]:
        """Those that settle these rules, directly or through others."""
        reached: set[str] = set()
        latest = set(names)
        while latest := (latest & self.cited.keys()) - reached:
            reached |= latest
            latest = {other for name in latest for other in self.cited[name]}
        needed = {kind for name in reached for kind in self.tested[name]}
        return {kind: node for kind, node in self.measures.items() if kind in needed}


def _shape(node: Node) -> tuple:
    return (node.op, node.text, node.number, *map(_shape, node.args))


def _clause(kind: str, tests: list[dict[str, Any]]) -> dict[str, Any]:
    # Without the harmless last group, the library reads past the end of an array.
    return {"$and": [{"g": shelf_of(kind)}, {"k": kind}, *tests, {"$and": [{"$ex": {"k": 1}}]}]}


def compile_rules(base: RuleBase) -> Compiled:
    triggers = base.triggers
    measures: dict[tuple, tuple[str, Node]] = {}
    thresholds: dict[str, set[str]] = {}
    tested: dict[str, set[str]] = {name: set() for name in triggers}
    uses: Counter[str] = Counter()
    rulesets: dict[str, dict[str, Any]] = {"opening": {"all": [{"c0": _clause(OPENING, [])}], "concludes": OPENING}}

    @cache
    def level(name: str) -> int:
        """How many rounds of absence must be settled before this rule is."""
        trigger = triggers.get(name)
        return (
            max((level(other) + (other in trigger.unless) for other in trigger.depends_on), default=0) if trigger else 0
        )

    def test(comparison: Comparison) -> tuple[str, dict[str, Any]]:
        (left, right), op = comparison.node.args, comparison.node.op
        measure, limit = (left, float(right.number)) if right.op == "number" else (Node("-", (left, right)), 0.0)
        if op in ("==", "!="):
            measure, limit = Node("abs", (Node("-", (left, right)),)), 0.0
        kind, _ = measures.setdefault(_shape(measure), (f"#{len(measures)}", measure))
        return kind, {_OPERATORS[op]: {"v": safe_number(limit)}}

    for name, trigger in triggers.items():
        rule = base.rules[name.partition("/")[0]]
        if prod(map(len, trigger.groups)) > MOST_ALTERNATIVES and name not in VERDICT_STEPS:
            raise RuleError(rule.file, rule.line, f"its `any` lists combine in more than {MOST_ALTERNATIVES} ways")
        for number, conditions in enumerate(product(*trigger.groups)):
            # One fact cannot satisfy two clauses, so all the tests of a measure share one.
            tests: dict[str, list[dict[str, Any]]] = {f"@{level(name)}": []} if trigger.unless else {}
            for condition in conditions:
                if isinstance(condition, str):
                    tests.setdefault(condition, [])
                else:
                    kind, check = test(condition)
                    tests.setdefault(kind, []).append(check)
                    tested[name].add(kind)
                    thresholds.setdefault(kind, set()).add(str(tests[kind]))
            clauses = [{f"c{n}": _clause(kind, checks)} for n, (kind, checks) in enumerate(tests.items())]
            clauses += [{f"n{n}$not": _clause(kind, [])} for n, kind in enumerate(dict.fromkeys(trigger.unless))]
            uses.update([*tests, *trigger.unless])
            rulesets[f"r{len(rulesets)}_{number}"] = {"all": clauses, "concludes": name}
            for amount, most, what in (
                (len(clauses), MOST_CLAUSES, "conditions in one rule"),
                (len(uses), MOST_FACT_KINDS, "different conditions in the rule base"),
                (max(len(thresholds.get(kind, ())) for kind in tests), MOST_THRESHOLDS, "thresholds on one formula"),
                (max(uses[kind] for kind in (*tests, *trigger.unless)), MOST_USES, "rules with the same condition"),
                (len(rulesets), MOST_RULES, "rules"),
            ):
                if amount > most:
                    raise RuleError(rule.file, rule.line, f"durable-rules cannot take more than {most} {what}")
    gates = [f"@{n}" for n in range(1, max(map(level, triggers), default=0) + 1)]
    cited = {name: trigger.depends_on for name, trigger in triggers.items()}
    return Compiled(Program(rulesets, gates, frozenset(uses)), dict(measures.values()), tested, cited)
