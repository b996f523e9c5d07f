"""One company's books with the user's choices, as a table of every quantity."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from engine.indicators.benchmarks import Benchmark, nearest
from engine.indicators.catalogue import Band
from engine.indicators.kinds import Signs
from engine.indicators.table import Options, Table
from engine.indicators.trace import Basis, Tracer
from engine.statements.books import Books, Period
from engine.statements.forms import home_form
from engine.statements.heading import legal_form_of

OLDEST_BENCHMARK = 2  # years; an older sector table is shown, but no rule judges by it
TRIFLE = 0.001  # of total assets
KEY_FIGURES = frozenset((
    "total_assets", "fixed_assets", "current_assets", "equity", "liabilities", "short_term_liabilities", "sales",
    "operating_result", "net_profit", "cash",
))  # fmt: skip


def _in_real_doubt(period: Period) -> set[str]:
    """Unconfirmed figures, less those that could be off by too little to move any conclusion."""
    trifle = TRIFLE * abs(period.figures.get("total_assets", 0))
    return {key for key, doubt in period.unconfirmed.items() if doubt > trifle}


@dataclass
class Company:
    books: Books
    settings: Mapping[str, str] = field(default_factory=dict)
    bands: Mapping[str, Band] = field(default_factory=dict)
    benchmarks: list[Benchmark] = field(default_factory=list)
    kinds: tuple[Signs, ...] = ()
    latest_facts: Mapping[str, float] = field(default_factory=dict)  # what holds today, such as a register's entries

    def __post_init__(self) -> None:
        settings = {"legal_form": legal_form_of(self.books.name) or "unknown", **self.settings}
        self.table = Table.of(self._frame(), Options(settings, self.bands, self.books.currency, self.kinds))
        self.tracer = Tracer(self.table)

    def use_bands(self, bands: Mapping[str, Band]) -> None:
        self.bands, self.table = bands, self.table.with_bands(bands)
        self.tracer = Tracer(self.table)

    @property
    def latest(self) -> int:
        return len(self.books.periods) - 1

    def unconfirmed_in(self, basis: Basis) -> list[str]:
        return list(dict.fromkeys(key for key, row in basis.inputs if key in _in_real_doubt(self.books.periods[row])))

    def doubt_in(self, basis: Basis) -> float:
        """How far off its figures may be: by their own doubt, or by the gap of a sum that they head or stand in."""
        gaps = {
            (note.details["end"], note.details["row"]): abs(note.details["printed"] - note.details["summed"])
            for note in self.books.notes
            if note.code == "subtotal_mismatch"
        }
        doubts = [0.0]
        for key, row in basis.inputs:
            period, home = self.books.periods[row], home_form(key)
            sums = [key, *(parent for parent, _ in home.ancestors(key)[:1])] if home else []
            doubts += [period.unconfirmed.get(key, 0), *(gaps.get((period.end.isoformat(), name), 0) for name in sums)]
        return max(doubts)

    def _frame(self) -> pd.DataFrame:
        rows = []
        for period in self.books.periods:
            row = {"year": period.end.year, "month": period.end.month, "months": period.months, **period.figures}
            row["unconfirmed_key_figures"] = len(KEY_FIGURES & _in_real_doubt(period))
            for key in {item.key for item in self.benchmarks}:
                item = nearest(self.benchmarks, key, period.end.year)
                if item and abs(item.year - period.end.year) <= OLDEST_BENCHMARK:
                    row[f"{key}.sector"] = item.middle
            rows.append(row)
        rows[-1] |= self.latest_facts
        keys = list(dict.fromkeys(key for row in rows for key in row))
        return pd.DataFrame(
            np.array([[row.get(key, np.nan) for key in keys] for row in rows], dtype=float), columns=keys
        )
