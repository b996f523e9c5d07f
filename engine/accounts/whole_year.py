"""How a year that is under way will end: the months so far, the rest of it, and what is booked only at its end."""

from dataclasses import dataclass
from typing import NamedTuple

from engine.accounts.ledger import Month
from engine.accounts.months import Figures, Months

UNBOOKED = 0.5  # of last year's pace; less depreciation than this is waiting for the year's end
FASTEST_CHANGE = 3.0  # against last year; beyond it, last year says nothing about the rest of this one


class Lines(NamedTuple):
    """A P&L in the parts that behave differently. Costs are positive."""

    sales: float
    variable: float
    fixed: float
    depreciation: float
    one_offs: float

    @property
    def profit(self) -> float:
        return self.sales - self.variable - self.fixed - self.depreciation + self.one_offs


@dataclass
class WholeYear:
    first: Month
    last: Month  # the last that is known
    so_far: Lines
    expected: Lines
    tax: float
    last_year: Lines | None
    is_seasonal: bool  # the rest follows last year's, rather than this year's pace
    growth: float | None  # of sales, against the same months of last year
    added_depreciation: float  # not booked yet, and taken from last year
    lacks_depreciation: bool  # not booked yet, and unknown


def _lines(figures: Figures | None, variable: tuple[str, ...]) -> Lines | None:
    if not figures or "sales" not in figures or "profit_before_tax" not in figures:
        return None
    sales, bought = figures["sales"], sum(figures.get(key, 0) for key in variable)
    depreciation = figures.get("depreciation", figures.get("value_adjustments", 0))
    one_offs = figures.get("asset_sales", 0) - figures.get("assets_sold", 0) - figures.get("provision_change", 0)
    fixed = sales - bought - depreciation + one_offs - figures["profit_before_tax"]
    return Lines(sales, bought, fixed, depreciation, one_offs)


def _ratio(now: float, before: float) -> float | None:
    return now / before if before > 0 and 1 / FASTEST_CHANGE < now / before < FASTEST_CHANGE else None


def whole_year(months: Months, tax_rate: float) -> WholeYear | None:
    """None unless the latest figures are a part-year's P&L."""
    last = months.last_whole
    length = months.periods[months.latest].months - (months.latest - last)
    first = last - length + 1
    left = months.year_start(last) + 11 - last
    if length < 1 or length >= 12 or left < 1:
        return None
    spans = ((first, last), (first - 12, last - 12), (last - 11, last + left - 12), (first - 12, last + left - 12))
    flows = [months.flow(*span) for span in spans]
    is_split = all("materials_and_energy" in figures for figures in flows if figures)
    variable = ("cost_of_goods", "materials_and_energy") if is_split else ("production_consumption",)
    so_far, same_before, rest_before, last_year = (_lines(figures, variable) for figures in flows)
    if so_far is None:
        return None
    growth = _ratio(so_far.sales, same_before.sales) if same_before else None
    rest = Lines(*(value * left / length for value in so_far))._replace(one_offs=0.0)
    is_seasonal = bool(rest_before and rest_before.sales > 0 and so_far.sales > 0 and (growth or not same_before))
    if rest_before and is_seasonal:
        sales = rest_before.sales * (growth or 1)
        if same_before:
            share = _ratio(so_far.variable / so_far.sales, same_before.variable / same_before.sales) or 1
            variable_costs = rest_before.variable * (growth or 1) * share
            # What changed each month goes on. Last year's own rest brings its accruals and its bonuses.
            fixed = rest_before.fixed + (so_far.fixed - same_before.fixed) * left / length
        else:
            variable_costs, fixed = rest_before.variable, rest_before.fixed
        rest = rest._replace(sales=sales, variable=variable_costs, fixed=fixed)
    yearly = last_year.depreciation if last_year else rest_before.depreciation if rest_before else None
    is_unbooked = yearly is not None and so_far.depreciation < UNBOOKED * yearly * length / 12
    if yearly is not None and is_unbooked:
        rest = rest._replace(depreciation=yearly - so_far.depreciation)
    expected = Lines(*(a + b for a, b in zip(so_far, rest, strict=True)))
    stock = months.stock(months.latest)
    wears_out = stock.get("tangible_assets", stock.get("fixed_assets", 1)) - stock.get("land", 0) > 0
    return WholeYear(
        first,
        last,
        so_far,
        expected,
        tax=max(expected.profit, 0) * tax_rate,
        last_year=last_year,
        is_seasonal=is_seasonal,
        growth=growth if is_seasonal else None,
        added_depreciation=rest.depreciation if is_unbooked else 0.0,
        lacks_depreciation=yearly is None and not so_far.depreciation and wears_out,
    )
