"""Formulas that a workbook was saved without the values of. Sums and arithmetic are worked out; nothing is executed."""

import ast
import operator
import re
from collections.abc import Callable

from engine.grid import cell_position

Address = tuple[str, int, int]  # sheet, row, column
MOST_CELLS, LONGEST = 5000, 2000
_REFERENCE = re.compile(
    r"(?:(?P<sheet>'[^']+'|[^\W\d][\w.]*)!)?(?P<first>\$?[A-Z]{1,3}\$?\d{1,7})(?::(?P<last>\$?[A-Z]{1,3}\$?\d{1,7}))?(?![\w(])"
)
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.USub: operator.neg, ast.UAdd: operator.pos,
}  # fmt: skip


def _sum(*values: float) -> float:
    return sum(values)


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "SUM": _sum,
    "ABS": abs,
    "ROUND": lambda value, digits: round(value * (1 + 1e-12), int(max(-9, min(digits, 9)))),
}


class Calculator:
    def __init__(self, formulas: dict[Address, str], saved: Callable[[Address], float | None]) -> None:
        """`saved` gives any other cell's number: 0 for a blank or a text, None for an error."""
        self.formulas, self.saved = formulas, saved
        self.results: dict[Address, float | None] = {}

    def value(self, address: Address) -> float | None:
        if address not in self.formulas:
            return self.saved(address)
        if address not in self.results:
            self.results[address] = None  # so a circle ends
            try:
                self.results[address] = self._calculate(address)
            except (SyntaxError, ValueError, TypeError, LookupError, ArithmeticError, RecursionError):
                return None
        return self.results[address]

    def _calculate(self, address: Address) -> float:
        ranges: dict[str, list[float]] = {}

        def named(found: re.Match[str]) -> str:
            ranges[name := f"_{len(ranges)}"] = self._range((found["sheet"] or address[0]).strip("'"), found)
            return name

        def values(node: ast.AST) -> list[float]:
            match node:
                case ast.Constant(value=int(number) | float(number)):
                    return [float(number)]
                case ast.Name(id=name):
                    return ranges[name]
                case ast.UnaryOp(op=sign, operand=operand):
                    return [_OPERATORS[type(sign)](*values(operand))]
                case ast.BinOp(left=left, op=sign, right=right):
                    return [_OPERATORS[type(sign)](*values(left), *values(right))]
                case ast.Call(func=ast.Name(id=name), args=arguments):
                    return [_FUNCTIONS[name.upper()](*(value for argument in arguments for value in values(argument)))]
            raise ValueError

        if len(self.formulas[address]) > LONGEST:
            raise ValueError
        (result,) = values(ast.parse(_REFERENCE.sub(named, self.formulas[address]).strip(), mode="eval").body)
        return result

    def _range(self, sheet: str, found: re.Match[str]) -> list[float]:
        (top, left), (bottom, right) = cell_position(found["first"]), cell_position(found["last"] or found["first"])
        if (bottom - top + 1) * (right - left + 1) > MOST_CELLS:
            raise ValueError
        numbers = [self.value((sheet, r, c)) for r in range(top, bottom + 1) for c in range(left, right + 1)]
        if None in numbers:
            raise ValueError
        return [number or 0.0 for number in numbers]
