"""Where the cash came from and went: the printed cash flow statement, or one derived from two balance sheets."""

from dataclasses import dataclass

from engine.indicators.table import Table

# Each total, with the lines that add up to it.
SECTIONS = {
    "cash_flow": (
        "period_result", "flow_depreciation", "flow_stock", "flow_receivables", "flow_lent_to_owners", "flow_payables",
        "flow_other_operating",
    ),
    "investment_flow": (),
    "financing_flow": ("flow_loans", "flow_owner_loans", "flow_other_debts", "flow_owners"),
    "flow_unexplained": (),
}  # fmt: skip
NOTHING = 1e-6


@dataclass(frozen=True)
class CashFlow:
    values: dict[str, float]  # in the order of printing: each total after its lines, and `cash_change` last
    printed: bool

    @property
    def bridge(self) -> list[tuple[str, float]]:
        """What lies between the period's result and the change in cash, largest first."""
        keys = [key for total, lines in SECTIONS.items() for key in lines or (total,) if key != "period_result"]
        parts = [(key, self.values[key]) for key in keys if abs(self.values[key]) > NOTHING]
        return sorted(parts, key=lambda part: -abs(part[1]))


def cash_flow(table: Table, row: int) -> CashFlow | None:
    """None where there is neither a printed statement nor enough to derive one."""
    keys = [*(key for total, lines in SECTIONS.items() for key in (*lines, total)), "cash_change"]
    values = {key: value for key in keys if (value := table.value(key, row)) is not None}
    return CashFlow(values, table.value("cash_flow_is_printed", row) == 1) if len(values) == len(keys) else None
