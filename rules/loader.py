"""Reads and checks rule files. Whatever is wrong is reported with its file and line."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any, TypeVar

import yaml

from engine.indicators.formula import FormulaError, parse
from engine.indicators.sectors import sectors
from engine.resources import SafeLoader, load_yaml
from rules.fields import (
    ID,
    as_advice,
    as_bands,
    as_cause,
    as_decision,
    as_example,
    as_excuse,
    as_formula,
    as_groups,
    as_ids,
    as_list,
    as_number,
    as_sentence,
    as_signs,
    as_text,
    as_title,
    each,
    one_of,
    require_fields,
)
from rules.model import (
    READERS,
    SEVERITIES,
    VERDICT_STEPS,
    VERDICTS,
    WORRIES,
    Rule,
    RuleBase,
    RuleError,
    Topic,
    Trigger,
)
from rules.wording import parse_sentence

HERE = Path(__file__).parent
LARGEST_FILE = 2**20
_FIELDS = {
    "stage", "answers", "topic", "severity", "verdict", "swot", "danger", "when", "unless", "explains", "stake", "title", "text",
    "causes", "advice", "partner", "source", "fires", "quiet", "kind", "bands", "decision", "excuses", "treats",
    "story", "effect",
}  # fmt: skip
_DEFAULT_SWOT = {"strength": "strength", "info": "none", "warning": "weakness", "critical": "threat"}
T = TypeVar("T")


def load_rules(extra_folder: Path | None = None) -> RuleBase:
    """The built-in rules, then the folder's. A rule with a known id replaces it, and `id: off` switches it off."""
    topics = {
        name: Topic(
            {reader: parse_sentence(fields[reader]) for reader in READERS},
            parse(fields["needs"]) if "needs" in fields else None,
            *(parse_sentence(fields[field]) if field in fields else None for field in ("gap", "lacks")),
        )
        for name, fields in load_yaml(HERE / "data" / "topics.yaml").items()
    }
    lists = {name: causes for path in (HERE / "data").glob("causes*.yaml") for name, causes in load_yaml(path).items()}
    shared = {name: tuple(map(as_cause, causes)) for name, causes in lists.items()}
    base = RuleBase({}, topics)
    paths = [*sorted((HERE / "base").glob("*.yaml")), HERE / "data" / "bands.yaml"]
    if extra_folder:
        if not extra_folder.is_dir():
            raise RuleError(str(extra_folder), 0, "there is no such folder")
        paths += sorted(path for path in extra_folder.iterdir() if path.suffix in (".yaml", ".yml"))
    switched_off = set()
    for path in paths:
        for name, fields, lines in _entries(path):
            with _blamed_on(path, lines[""]):
                if path.stem == "bands":
                    base.sector_bands.setdefault(one_of(name, sectors()), {}).update(as_bands(fields))
                elif fields is False:
                    switched_off.add(base.rules.pop(one_of(name, base.rules)).id)
                else:
                    base.rules[name] = _rule(name, fields, path, lines, base, shared)
            if path.parent == extra_folder and path.stem != "bands":
                base.customised.add(name)
    _keep_users_advice(base)
    base.rules |= {rule.id: rule for rule in _verdict_steps(base)}
    _check_references(base, switched_off)
    return base


@contextmanager
def _blamed_on(path: Path, line: int) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise RuleError(str(path), line, str(error)) from None


def _entries(path: Path) -> Iterator[tuple[str, Any, dict[str, int]]]:
    """Each top-level name, its value, and the lines on which it and its fields stand."""
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise RuleError(str(path), 1, "the file is larger than 1 MB")
        text = path.read_text(encoding="utf-8-sig")
        depth = 0
        for event in yaml.parse(text, Loader=SafeLoader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if isinstance(event, yaml.AliasEvent) or depth > 10:
                line = event.start_mark.line + 1 if event.start_mark else 1
                raise RuleError(str(path), line, "YAML aliases and deep nesting are not allowed")
        loader = SafeLoader(text)
        root = loader.get_single_node()
        if root is not None and not isinstance(root, yaml.MappingNode):
            raise RuleError(str(path), 1, "the file must map ids to rules")
        seen = set()
        for key, node in root.value if root else []:
            name, lines = str(key.value), {"": key.start_mark.line + 1}
            if name in seen:
                raise RuleError(str(path), lines[""], f"`{name}` is in this file twice")
            seen.add(name)
            for field, _ in node.value if isinstance(node, yaml.MappingNode) else []:
                if str(field.value) in lines:
                    raise RuleError(str(path), field.start_mark.line + 1, f"`{field.value}` is in this rule twice")
                lines[str(field.value)] = field.start_mark.line + 1
            yield name, loader.construct_object(node, deep=True), lines
    except yaml.MarkedYAMLError as error:
        raise RuleError(
            str(path), error.problem_mark.line + 1 if error.problem_mark else 1, str(error.problem)
        ) from None
    except (yaml.YAMLError, ValueError, OSError) as error:
        raise RuleError(str(path), 1, f"cannot be read as UTF-8 YAML ({type(error).__name__})") from None


def _rule(name: str, fields: Any, path: Path, lines: dict[str, int], base: RuleBase, shared: dict) -> Rule:
    if not ID.fullmatch(name):
        raise FormulaError("an id is up to 40 lower-case letters, digits and underscores")
    require_fields(fields, None, {"when", "source", "fires", "quiet"})
    if unknown := next((field for field in fields if field not in _FIELDS), None):
        raise RuleError(str(path), lines.get(str(unknown), lines[""]), f"unknown field `{unknown}`")
    require_fields(
        fields,
        None,
        {"title", "text", "topic"}
        if "severity" in fields
        else {"title"}
        if {"verdict", "answers"} & fields.keys()
        else set(),
    )

    def get(field: str, read: Callable[[Any], T], default: T) -> T:
        with _blamed_on(path, lines.get(field, lines[""])):
            return read(fields[field]) if field in fields else default

    def numbered(read: Callable[[str, int, Any], T]) -> Callable[[Any], tuple[T, ...]]:
        return lambda value: tuple(read(name, n, item) for n, item in enumerate(as_list(value), 1))

    severity = get("severity", lambda value: one_of(value, SEVERITIES), None)
    verdict = get("verdict", lambda value: one_of(value, VERDICTS), None)
    trigger = Trigger(get("when", as_groups, ()), get("unless", as_ids, ()))
    replaced, signs = base.rules.get(name), None
    if "kind" in fields:
        with _blamed_on(path, lines["kind"]):
            signs, trigger = as_signs(fields["kind"], trigger.groups)
    return Rule(
        id=name,
        file=str(path),
        line=lines[""],
        stage="verdict"
        if verdict
        else get("stage", lambda value: one_of(value, ("observation", "diagnosis", "plan")), "observation"),
        trigger=trigger,
        source=get("source", as_text, ""),
        fires=get("fires", each(as_example), ()),
        quiet=get("quiet", each(as_example), ()),
        severity=severity,
        verdict=verdict,
        answers=get("answers", lambda value: one_of(value, WORRIES), None),
        decision=get("decision", as_decision, replaced.decision if replaced and "answers" in fields else None),
        topic=get("topic", lambda value: one_of(value, base.topics), ""),
        swot=get(
            "swot",
            lambda value: one_of(value, ("strength", "weakness", "opportunity", "threat", "none")),
            _DEFAULT_SWOT.get(severity or "", "none"),
        ),
        danger=get("danger", as_number, 1.0),
        stake=get("stake", as_formula, None),
        explains=get("explains", as_ids, ()),
        excuses=get("excuses", numbered(as_excuse), ()),
        treats=get("treats", as_ids, ()),
        story=get("story", as_number, 0.0),
        effect=get("effect", as_formula, None),
        title=get("title", as_sentence if "answers" in fields else as_title, None),
        text=get(
            "text",
            lambda value: (
                base.rules[one_of(value, base.rules)].text if isinstance(value, str) else each(as_sentence)(value)
            ),
            (),
        ),
        causes=get(
            "causes",
            lambda value: shared[one_of(value, shared)] if isinstance(value, str) else each(as_cause)(value),
            (),
        ),
        advice=get("advice", numbered(as_advice), ()),
        partner=get("partner", as_sentence, None),
        signs=signs,
        bands=get("bands", as_bands, {}),
    )


def _keep_users_advice(base: RuleBase) -> None:
    """No built-in step of the plan takes the place of advice that the user wrote."""
    advised = {rule.id for rule in base.rules.values() if rule.id in base.customised and rule.advice}
    for rule in list(base.rules.values()):
        if rule.id not in base.customised and advised.intersection(rule.treats):
            base.rules[rule.id] = replace(rule, treats=tuple(name for name in rule.treats if name not in advised))


def _verdict_steps(base: RuleBase) -> Iterator[Rule]:
    """A verdict rule that itself builds on these steps, say through an answer, cannot also feed them."""
    later = base.building_on(VERDICT_STEPS)
    for name, verdicts in VERDICT_STEPS.items():
        options = tuple(rule.id for rule in base.rules.values() if rule.verdict in verdicts and rule.id not in later)
        yield Rule(
            name, str(HERE / "base" / "6_verdicts.yaml"), 1, "diagnosis", Trigger((options,)), "The verdict", (), ()
        )


def _check_references(base: RuleBase, switched_off: set[str]) -> None:
    for rule in base.rules.values():
        named = [
            *rule.trigger.depends_on,
            *rule.explains,
            *rule.treats,
            *(name for part in rule.parts for name in part.trigger.depends_on),
            *(name for excuse in rule.excuses for name in excuse.findings),
        ]
        if unknown := next((name for name in named if name not in base.rules and name not in switched_off), None):
            raise RuleError(rule.file, rule.line, f"there is no rule called `{unknown}`")
    graphs = {
        "depend on": {name: trigger.depends_on for name, trigger in base.triggers.items()},
        "explain": {
            rule.id: [*rule.explains, *(name for excuse in rule.excuses for name in excuse.findings)]
            for rule in base.rules.values()
        },
    }
    for verb, graph in graphs.items():
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            rules = (base.rules[name.partition("/")[0]] for name in error.args[1])
            rule = max(rules, key=lambda rule: not rule.file.startswith(str(HERE)))
            raise RuleError(
                rule.file, rule.line, f"rules {verb} each other in a circle: {' → '.join(error.args[1])}"
            ) from None
