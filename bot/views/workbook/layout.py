"""Which quantities the workbook needs, and on which sheet and line each stands."""

from dataclasses import dataclass

from bot.views import data
from bot.views.view import View
from bot.views.workbook.formulas import Cells
from engine.indicators.catalogue import catalogue, indicator_keys
from engine.indicators.formula import Node
from engine.indicators.table import Table
from engine.planning.plan import plan
from engine.statements.forms import CURRENT_FORMS, form

Sections = dict[str, list[str]]  # the keys under each title's text


@dataclass
class Layout:
    names: dict[str, str]  # of the sheets
    sections: dict[str, Sections]  # by sheet
    cells: Cells


def _needed(table: Table) -> list[str]:
    """Every indicator, what the plan starts from, and all that their formulas read."""
    starts = (
        name for line in plan().lines.values() if line.start for name in line.start.names() if name in catalogue()
    )
    found = list(dict.fromkeys(("months", *indicator_keys(), *starts)))
    for name in found:  # which grows as it is read
        if node := table.formula(name):
            nodes = (node, *(test for test, _ in catalogue()[name].requires))
            found += [other for other in Node("", nodes).names() if other not in found]
    return found


def layout(view: View) -> Layout:
    table, needed = view.table, _needed(view.table)
    statements: Sections = {}
    for home in map(form, CURRENT_FORMS):
        shown = data.known_rows(view, home, list(range(table.size)))
        statements[f"label.{home.part}"] = [
            *(key for key in shown if key not in home.rows),
            *(key for key, row in home.rows.items() if key in shown or key in needed and (row.official or row.parent)),
        ]
    printed = {key for keys in statements.values() for key in keys}
    computed = [key for key in catalogue() if key in needed and (table.formula(key) or key in indicator_keys())]
    given = [key for key in needed if key not in printed and key not in computed]
    statements["workbook.other_rows"] = [
        key for key in given if key in catalogue() and catalogue()[key].group == "figures"
    ]
    groups: Sections = {}
    for key in computed:
        groups.setdefault("" if catalogue()[key].helper else f"label.{catalogue()[key].group}", []).append(key)
    sections = {
        "statements": statements,
        "inputs": {
            "workbook.facts": sorted(
                set(given) - set(statements["workbook.other_rows"]), key=lambda key: ("." in key, needed.index(key))
            )
        },
        "models": {"label.models": groups.pop("label.models")},
        "steps": {"workbook.steps": groups.pop("")},
        "indicators": groups,
    }
    names = {sheet: view.t.plain(f"workbook.{sheet}") for sheet in sections}
    places: dict[str, tuple[str, int]] = {}
    for sheet, titled in sections.items():
        keys = ["", *(key for keys in titled.values() for key in ("", *keys))]  # the header, and each section's title
        places |= {key: (names[sheet], number) for number, key in enumerate(keys) if key}
    return Layout(names, sections, Cells(places, {name: links.tolist() for name, links in table.links.items()}))
