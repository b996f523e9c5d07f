"""The forms of decree 500/2002: their rows, names and sums."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache

from engine.resources import DATA, load_table, load_yaml

PARTS = ("assets", "liabilities", "income", "cash_flow")
FORM_NAMES = (
    "assets_2016", "assets_2003", "liabilities_2016", "liabilities_2003",
    "income_2016", "income_2003", "income_by_function", "cash_flow",
)  # fmt: skip
# Figures are kept in the terms of these forms. The 2016 forms here also hold the rows added in 2018.
CURRENT_FORMS = ("assets_2016", "liabilities_2016", "income_2016", "cash_flow")


@dataclass(frozen=True)
class Row:
    key: str
    designations: tuple[str, ...]
    parent: str
    sign: int
    official: bool  # false for a subtotal that only typed tables have
    tax_row: int | None


@dataclass(eq=False)
class Form:
    name: str
    part: str
    rows: dict[str, Row]
    children: dict[str, list[Row]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for row in self.rows.values():
            if row.parent:
                self.children.setdefault(row.parent, []).append(row)

    @property
    def is_old(self) -> bool:
        return self.name.endswith("2003")

    def ancestors(self, key: str) -> list[tuple[str, int]]:
        """Each row that this one is summed into, nearest first, with the sign it has there."""
        found, sign, row = [], 1, self.rows[key]
        while row.parent:
            sign *= row.sign
            found.append((row.parent, sign))
            row = self.rows[row.parent]
        return found

    def above(self, keys: Iterable[str]) -> set[str]:
        """Every row that one of these is summed into."""
        found: set[str] = set()
        for key in keys:
            while (key := self.rows[key].parent) and key not in found:
                found.add(key)
        return found

    def is_cost(self, key: str) -> bool:
        chain = self.ancestors(key)
        return bool(chain) and chain[-1][1] < 0


@cache
def form(name: str) -> Form:
    rows = {
        line["key"]: Row(
            key=line["key"],
            designations=tuple(filter(None, line["designation"].split("/"))),
            parent=line["parent"],
            sign=-1 if line["sign"] == "-" else 1,
            official=line["official"] == "yes",
            tax_row=int(line["tax_row"]) if line["tax_row"] else None,
        )
        for line in load_table(DATA / "forms" / f"{name}.csv")
    }
    return Form(name, next(part for part in PARTS if name.startswith(part)), rows)


def all_forms() -> list[Form]:
    return [form(name) for name in FORM_NAMES]


@cache
def home_form(key: str) -> Form | None:
    """The form that a figure belongs to, today's if it is in one."""
    return next((form(name) for name in (*CURRENT_FORMS, *FORM_NAMES) if key in form(name).rows), None)


@cache
def row_labels() -> dict[str, list[str]]:
    return {key: labels.split(" | ") for key, labels in load_yaml(DATA / "rows.yaml").items()}


def row_name(key: str, language: str) -> str:
    return row_labels()[key][0 if language == "cs" else 1]
