"""Eurostat's figures for Czech sectors. They give context: no rule reads them."""

from dataclasses import dataclass
from functools import cache

from engine.indicators.catalogue import catalogue
from engine.indicators.sectors import sectors
from engine.indicators.table import ROUND_EURO_RATES
from engine.resources import DATA, load_table

KEYS = ("ebitda_margin", "personnel_to_value_added", "sales_per_employee", "cost_per_employee")
_SIZES = {"0-9": 10, "10-19": 20, "20-49": 50, "50-249": 250, "250+": float("inf")}  # with the count that each is under


@dataclass(frozen=True)
class SectorFigure:
    value: float  # in the unit of its indicator
    year: str
    persons: str  # its size class; empty for all sizes


@cache
def _lines() -> dict[tuple[str, str, str], dict[str, str]]:
    return {(line["nace"], line["persons"], line["key"]): line for line in load_table(DATA / "sector_figures.csv")}


def sector_figure(sector: str, key: str, currency: str, employees: float | None = None) -> SectorFigure | None:
    """For companies of this size where there is such a figure, and otherwise for the whole sector."""
    nace = sectors()[sector]["nace"]
    size = next(name for name, limit in _SIZES.items() if employees < limit) if employees else ""
    line = _lines().get((nace, size, key)) or _lines().get((nace, "", key))
    rate = ROUND_EURO_RATES.get(currency) if catalogue()[key].unit == "amount" else 1
    return SectorFigure(float(line["value"]) * rate, line["year"], line["persons"]) if line and rate else None
