"""The formula language: arithmetic over named quantities. It is parsed, never executed."""

import ast
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import Protocol

import numpy as np

LONGEST_FORMULA = 1000
COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_ARGUMENTS = {
    "prev": (1, 1), "opening": (1, 1), "annual": (1, 1), "abs": (1, 1), "known": (1, 1), "noted": (2, 2),
    "where": (3, 3), "min": (2, 9), "max": (2, 9), "either": (2, 9),
}  # fmt: skip
_ATTRIBUTES = ("low", "high", "sector")


class FormulaError(ValueError):
    pass


@dataclass(frozen=True, eq=False)
class Node:
    """`op` is an operator, a function, "number" or "name". `text` is the name, or the code of a caveat."""

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""
    number: float = 0.0

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def names(self) -> list[str]:
        return list(dict.fromkeys(node.text for node in self.walk() if node.op == "name"))


class Scope(Protocol):
    def __getitem__(self, name: str) -> np.ndarray: ...
    def shifted(self, values: np.ndarray, link: str) -> np.ndarray: ...


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(f"a formula may have {LONGEST_FORMULA} characters at most")
    try:
        return _convert(ast.parse(" ".join(text.split()), mode="eval").body, 0)
    except (SyntaxError, RecursionError, MemoryError, OverflowError) as error:
        raise FormulaError(f"cannot read the formula `{text}`") from error


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > 40:
        raise FormulaError("the formula is nested too deeply")

    def of(*children: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(child, depth + 1) for child in children)

    match node:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool) and np.isfinite(float(value)):
            return Node("number", number=np.float64(value))
        case ast.Name(id=name):
            return Node("name", text=name)
        case ast.Attribute(value=ast.Name(id=name), attr=attribute) if attribute in _ATTRIBUTES:
            return Node("name", text=f"{name}.{attribute}")
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            (inner,) = of(operand)
            return Node("number", number=-inner.number) if inner.op == "number" else Node("neg", (inner,))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
            return Node(_ARITHMETIC[type(op)], of(left, right))
        case ast.Compare(left=left, ops=[op], comparators=[right]) if type(op) in COMPARISONS:
            return Node(COMPARISONS[type(op)], of(left, right))
        case ast.Call(func=ast.Name(id="noted"), args=[value, ast.Name(id=caveat)], keywords=[]):
            return Node("noted", of(value), text=caveat)
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in _ARGUMENTS and name != "noted":
            if not _ARGUMENTS[name][0] <= len(args) <= _ARGUMENTS[name][1]:
                raise FormulaError(f"wrong number of arguments to {name}()")
            return Node(name, of(*args))
    raise FormulaError(f"`{ast.unparse(node)[:60]}` is not allowed in a formula")


def _finite(values: np.ndarray) -> np.ndarray:
    return values + (values - values)  # infinity becomes NaN


def _first_known(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(first), second, first)


def _comparison(test: Callable) -> Callable:
    return lambda left, right: test(left, right) + ((left - left) + (right - right))  # unknown if either side is


OPERATIONS: dict[str, Callable] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": lambda left, right: _finite(left / right),
    "**": lambda left, right: _finite(left**right) + left * 0.0,
    "neg": np.negative,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "known": lambda values: (values == values) * 1.0,
    "noted": lambda values: values,
    "either": lambda *values: reduce(_first_known, values),
    "where": lambda test, yes, no: np.where(test == 1, yes, no) + test * 0.0,
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "==": _comparison(np.equal),
    "!=": _comparison(np.not_equal),
}


def evaluate(node: Node, scope: Scope, fixed: Mapping[Node, np.ndarray] | None = None) -> np.ndarray:
    """The formula for every row at once. NaN means unknown. `fixed` replaces parts of the formula."""
    if fixed and node in fixed:
        return fixed[node]
    op = node.op
    if op == "name":
        return scope[node.text]
    if op == "number":
        return node.number  # type: ignore[return-value]
    first = evaluate(node.args[0], scope, fixed)
    if op in ("prev", "opening"):
        return scope.shifted(first, op)
    if op == "annual":
        return first * (12 / scope["months"])
    if len(node.args) == 2:  # by far the commonest, and worth not building a list for
        return OPERATIONS[op](first, evaluate(node.args[1], scope, fixed))
    return OPERATIONS[op](first, *[evaluate(arg, scope, fixed) for arg in node.args[1:]])


def name_by_name(node: Node, shift: str = "") -> Node:
    """The same formula with prev(), opening() and annual() each around a single name, so that names vary alone."""
    several = len(node.names()) > 1
    if several and node.op == "annual":
        return name_by_name(Node("*", (node.args[0], parse("12 / months"))), shift)
    if several and node.op in ("prev", "opening") and not shift:
        return name_by_name(node.args[0], node.op)
    if several and node.op not in ("prev", "opening"):
        return replace(node, args=tuple(name_by_name(arg, shift) for arg in node.args))
    return Node(shift, (node,)) if shift and node.names() else node


_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "neg": 3, "**": 4, **dict.fromkeys(COMPARISONS.values(), 0)}
_PRINTED = {"*": "×", "-": "−", "**": "^", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def spell(node: Node, write: Callable[[Node], "str | Node | None"], binding: int = 0) -> str:
    """The formula as text. `write` gives the text for a node, a node to write in its place, or None."""
    written = write(node)
    if isinstance(written, Node):
        return spell(written, write, binding)
    if written is not None:
        return written
    if node.op not in _BINDING:
        return f"{node.op}({'; '.join(spell(arg, write) for arg in node.args)})"
    own = _BINDING[node.op]
    if node.op == "neg":
        text = "−" + spell(node.args[0], write, own)
    else:
        left, right = spell(node.args[0], write, own), spell(node.args[1], write, own + (node.op not in "+*"))
        text = f"{left} {_PRINTED.get(node.op, node.op)} {right}"
    return f"({text})" if own < binding else text
