"""Declared formulas as a spreadsheet's. An unknown value is the text "–", on which arithmetic fails, as NaN would."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.indicators.formula import COMPARISONS, Node

UNKNOWN = "–"
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2}
_SIGNS = {"==": "=", "!=": "<>"}
_FUNCTIONS = {"abs": "ABS", "min": "MIN", "max": "MAX", "**": "POWER"}


def letters(column: int) -> str:
    """The name of a column, counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def saved(value: float | None) -> float | str:
    return UNKNOWN if value is None or value != value else float(value)


@dataclass
class Cells:
    """Where each quantity stands. On every sheet, a line's label is followed by one column for each period."""

    places: Mapping[str, tuple[str, int]]  # a sheet's name, and a line counted from 0
    links: Mapping[str, Sequence[int]]  # each period's earlier one, or -1
    constants: Mapping[str, float] = field(default_factory=dict)  # quantities that have no cell

    def formula(
        self, sheet: str, node: Node, period: int, value: float | None, tests: Sequence[Node] = ()
    ) -> dict[str, Any]:
        """A cell, with the engine's value saved in it for readers that do not calculate."""
        writer = _Writer(self, sheet, period)
        text = writer.number(node)
        for test in reversed(tests):
            text = f"IF({writer.test(test)},{text},NA())"
        return {"formula": f'=IFERROR({text},"{UNKNOWN}")', "value": saved(value)}


@dataclass
class _Writer:
    cells: Cells
    sheet: str
    period: int

    def number(self, node: Node) -> str:
        """Functions and comparisons pass over text, so a bare reference is first made to add up."""
        text = self.write(node)
        bare = node
        while bare.op in ("noted", *self.cells.links):
            bare = bare.args[0]
        return f"{text}+0" if bare.op == "name" else text

    def test(self, node: Node) -> str:
        if node.op in COMPARISONS.values():
            return _SIGNS.get(node.op, node.op).join(map(self.number, node.args))
        return f"{self.number(node)}=1"

    def write(self, node: Node, binding: int = 0) -> str:
        op, args = node.op, node.args
        match op:
            case "name" if node.text in self.cells.constants:
                return self.write(Node("number", number=self.cells.constants[node.text]), binding)
            case "name":
                sheet, line = self.cells.places[node.text]
                return f"'{sheet}'!" * (sheet != self.sheet) + f"{letters(self.period + 1)}{line + 1}"
            case "number":
                return f"({node.number:.15g})" if node.number < 0 and binding else f"{node.number:.15g}".upper()
            case "prev" | "opening":
                earlier = int(self.cells.links[op][self.period])
                return _Writer(self.cells, self.sheet, earlier).write(args[0], binding) if earlier >= 0 else "NA()"
            case "annual":
                return self.write(Node("*", (args[0], _PER_YEAR)), binding)
            case "noted":
                return self.write(args[0], binding)
            case "neg":
                return f"(-{self.write(args[0], 3)})"
            case "known":
                return f"IF(ISNUMBER({self.write(args[0])}),1,0)"
            case "either":
                rest = args[1] if len(args) == 2 else Node(op, args[1:])
                return f"IFERROR({self.number(args[0])},{self.number(rest)})"
            case "where":
                return f"IF({self.test(args[0])},{self.number(args[1])},{self.number(args[2])})"
        if op in _BINDING:
            text = f"{self.write(args[0], _BINDING[op])}{op}{self.write(args[1], _BINDING[op] + 1)}"
            return f"({text})" if _BINDING[op] < binding else text
        if op in COMPARISONS.values():
            return f"IF({self.test(node)},1,0)"
        return f"{_FUNCTIONS[op]}({','.join(map(self.number, args))})"


_PER_YEAR = Node("/", (Node("number", number=12), Node("name", text="months")))
