"""Writes the two references from the declarations: `make docs`."""

from itertools import groupby
from pathlib import Path

from engine.indicators.catalogue import Quantity, catalogue, fact_keys
from engine.indicators.formula import Node, spell
from rules.loader import load_rules
from rules.model import Comparison, Rule

HERE = Path(__file__).parent
NOTICE = "Written by `make docs` from `{}`. Change those files, not this one."


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _table(heading: list[str], rows: list[str]) -> list[str]:
    return [_row(*heading), _row(*["---"] * len(heading)), *rows, ""]


def _formula(node: Node) -> str:
    def write(part: Node) -> str | Node | None:
        if part.op in ("name", "number"):
            return part.text if part.op == "name" else f"{part.number:.10g}"
        return part.args[0] if part.op == "noted" else None

    return f"`{spell(node, write)}`"


def _limits(quantity: Quantity) -> str:
    if quantity.zones:
        cuts = [f" < {cut:g} < " for cut in quantity.cuts]
        return "".join(zone + cut for zone, cut in zip(quantity.zones, [*cuts, ""], strict=True))
    return " ".join(
        f"{word} {limit:g}" for word, limit in zip(("from", "to"), quantity.band, strict=True) if limit is not None
    )


def _quantity(quantity: Quantity) -> str:
    formulas = [
        f"{quantity.setting}={value}: " * bool(value) + _formula(node) for value, node in quantity.formulas.items()
    ]
    names = f"{quantity.names['en']}<br>{quantity.names['cs']}"
    key = f"`{quantity.key}`" + " (step)" * quantity.helper
    return _row(key, names, quantity.unit, "<br>".join(formulas), _limits(quantity), quantity.source)


def indicators() -> str:
    lines = ["# Indicators", "", NOTICE.format("engine/data"), ""]
    lines += ["A step is used by other formulas and not reported. [Methods](methods.md) explains the notation.", ""]
    computed = (quantity for quantity in catalogue().values() if quantity.formulas)
    for group, members in groupby(computed, lambda quantity: quantity.group):
        lines += [f"## {group.replace('_', ' ').capitalize()}", ""]
        lines += _table(["Key", "Name", "Unit", "Formula", "Band or zones", "Source"], [*map(_quantity, members)])
    facts = [_row(f"`{key}`", catalogue()[key].names["en"], catalogue()[key].unit) for key in fact_keys()]
    lines += ["## Facts that the user gives", "", *_table(["Key", "Name", "Unit"], facts)]
    return "\n".join([*lines, "The keys of statement rows are in `engine/data/rows.yaml`.", ""])


def _rule(rule: Rule) -> str:
    groups = [
        " or ".join(f"`{option.text if isinstance(option, Comparison) else option}`" for option in group)
        for group in rule.trigger.groups
    ]
    if rule.signs:
        groups = [" or ".join(map(_formula, group)) for group in rule.signs.groups]
    groups += [f"not `{name}`" for name in rule.trigger.unless]
    kind = (
        rule.severity or rule.verdict or rule.answers or ("kind" if rule.signs else "plan" if rule.treats else "step")
    )
    folded = [*rule.explains, *rule.treats, *(name for excuse in rule.excuses for name in excuse.findings)]
    title = rule.title.plain("en") if rule.title else ""
    return _row(f"`{rule.id}`", kind, title, "<br>".join(groups), ", ".join(folded), rule.source)


def rules() -> str:
    lines = ["# Rules", "", NOTICE.format("rules/base"), ""]
    lines += ["A rule fires when every line of its condition holds. See also [writing rules](writing-rules.md).", ""]
    for file, members in groupby(load_rules().rules.values(), lambda rule: Path(rule.file).stem):
        lines += [f"## {file.partition('_')[2].capitalize()}", ""]
        lines += _table(["Id", "Kind", "Title", "Condition", "Explains", "Source"], [*map(_rule, members)])
    return "\n".join(lines)


PAGES = {HERE / "indicators.md": indicators, HERE / "rules.md": rules}

if __name__ == "__main__":
    for path, write in PAGES.items():
        path.write_text(write(), encoding="utf-8")
