"""Next year for the owner, and the plan with its bad case for the bank. Both are the chat's projection."""

from collections.abc import Sequence

from bot.views import outlook
from bot.views.report import notes, tables
from bot.views.report.blocks import Block, Blocks, charts, heading, listing, section, text
from bot.views.report.tables import Line
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.planning.events import Step
from engine.planning.plan import STATEMENTS
from engine.planning.projection import Projection
from engine.problems import Refusal

_MAIN_LINES = ("total_sales", "ebitda", "net_profit", "cash", "funding_gap", "loans", "equity")
_RESTING_ON = ("principal_due", "variable_costs", "one_off_profit")


def _both_cases(view: View, steps: Sequence[Step] = ()) -> tuple[Projection, Projection] | None:
    try:
        return outlook.projected(view, steps), outlook.projected(view, steps, bad=True)
    except Refusal:  # the statements lack a figure to start from
        return None


def _outcome(view: View, projection: Projection) -> str:
    """The first year's result and cash, and when cash runs out."""
    t, years = view.t, projection.years
    profit, gaps = years["net_profit"][1], years["funding_gap"]
    result = t("cash.profit" if profit >= 0 else "cash.loss", amount=abs(profit))
    sales = years["total_sales"][1]
    words = "report.first_year" if sales else "report.first_year_without_sales"
    first = t.plain(words, year=outlook.year_name(view, 1), sales=sales, result=result)
    if month := projection.first_month_short:
        most = projection.months["funding_gap"][1:].max()
        return f"{first} {t.plain('report.runs_out', month=outlook.month_name(view, month), amount=most)}"
    return f"{first} {t.plain('report.cash_lasts', amount=years['cash'][1])}" if not gaps[1] else first


def _bad_case(view: View, expected: Projection, bad: Projection) -> str:
    wrong = outlook.bad_case(view, expected, bad)
    return wrong and f"{view.t.plain('report.bad_case_is', wrong=wrong)} {_outcome(view, bad)}"


def _start(view: View) -> str:
    period = view.period(view.latest)
    return (
        period
        if view.periods[-1].months == 12
        else view.t.plain("report.annualised", period=view.t.period(view.periods[-1].end))
    )


def _with_the_plan(view: View) -> Projection | None:
    steps = view.dossier.plan(view.latest).steps if view.dossier.profile.reader == "owner" else []
    cases = _both_cases(view, steps) if steps else None
    return cases[0] if cases else None


def next_year(view: View) -> Blocks:
    t, cases = view.t, _both_cases(view)
    yield heading(t.plain("report.next_year"), new_page=bool(cases))
    if cases is None:
        yield from text(t.plain("report.no_plan"))
        return
    (expected, bad), mended = cases, _with_the_plan(view)
    shown = {"expected": expected, **({"mended": mended} if mended else {}), "bad": bad}
    lines = [
        Line(
            line.names[t.language], "amount", [expected.years[key][0], *(case.years[key][1] for case in shown.values())]
        )
        for key, line in ((key, expected.lines[key]) for key in _MAIN_LINES)
    ]
    columns = [_start(view), *(t.plain(f"report.case_{name}") for name in shown)]
    caption = t.plain("report.outlook", year=outlook.year_name(view, 1))
    yield from tables.table(t, caption, columns, (line for line in lines if any(line.values)))
    yield from text(t.plain("report.if_nothing_changes"), _outcome(view, expected))
    yield from text(t.plain("report.if_plan_is_done"), _outcome(view, mended)) if mended else ()
    yield from text(_bad_case(view, expected, bad))
    yield from charts("", outlook.cash_chart(view) | {"reserve": None})
    said = [*outlook.assumptions(view, expected), *notes.assumed(view, _RESTING_ON)]
    yield from text(f"{t.plain('report.assumptions')}:", *said, small=True)


def _cover(view: View, projection: Projection) -> Line:
    years, low = projection.years, view.table.options.band("debt_service_cover")[0] or 0
    earned = (years["ebitda"] - years["one_offs"] - years["income_tax"])[1:]
    repaid = years["loans"][:-1] + projection.drivers["new_loans"][1:] - years["loans"][1:]
    owed = years["interest_expense"][1:] + repaid + years["funding_gap"][:-1]  # what an earlier year left unpaid is due
    covers = [None, *(cash / debt if debt >= 0.5 else None for cash, debt in zip(earned, owed, strict=True))]
    marks = [("below", "bad") if cover is not None and cover < low else None for cover in covers]
    return Line(view.t.plain("report.planned_cover"), catalogue()["debt_service_cover"].unit, covers, marks=marks)


def _by_year(view: View, caption: str, projection: Projection, keys: Sequence[str], *more: Line) -> list[Block]:
    lines = [
        Line(line.names[view.t.language], "amount", values, total=line.total and not more)
        for line, values in ((projection.lines[key], projection.years[key].tolist()) for key in keys)
        if any(abs(value) >= 0.5 for value in values)
    ]
    columns = [_start(view), *(outlook.year_name(view, n) for n in range(1, len(projection.years["cash"])))]
    return tables.table(view.t, caption, columns, [*lines, *more])


def _later(view: View, projection: Projection) -> str:
    t, gaps, years = view.t, projection.years["funding_gap"], projection.years
    end = t.plain(
        "report.last_year",
        year=outlook.year_name(view, len(gaps) - 1),
        loans=years["loans"][-1],
        equity=years["equity"][-1],
    )
    worst = int(gaps[1:].argmax()) + 1
    gap = t.plain("report.largest_gap", year=outlook.year_name(view, worst), amount=gaps[worst])
    return f"{end} {gap if gaps[worst] >= 0.5 else t.plain('report.no_gap')}"


def _plan(view: View, expected: Projection, steps: Sequence[Step]) -> Blocks:
    t = view.t
    said = [*outlook.assumptions(view, expected), t.plain("outlook.later_years"), *notes.assumed(view, _RESTING_ON)]
    yield from text(t.plain("report.plan_is"))
    yield from listing([*(t.plain("report.loan_drawn", amount=step.amount) for step in steps), *said])
    for part in STATEMENTS:
        keys = [key for key, line in expected.lines.items() if line.statement == part]
        yield from _by_year(view, t.plain(f"report.planned_{part}"), expected, keys)
    keys = ["interest_expense", "loans", "funding_gap"]
    service = _by_year(view, t.plain("report.planned_service"), expected, keys, _cover(view, expected))
    yield from service
    yield from text(_outcome(view, expected), _later(view, expected))
    yield from text(t.plain("report.planned_cover_is") if service else "", small=True)


def plan_and_bad_case(view: View, steps: Sequence[Step]) -> Blocks:
    t, cases = view.t, _both_cases(view, steps)
    title = heading(t.plain("report.plan"), series="chapter")
    if cases is None:
        yield from (title, *text(t.plain("report.no_plan")))
        return
    expected, bad = cases
    yield from section(title, _plan(view, expected, steps))
    if story := _bad_case(view, expected, bad):
        chart = outlook.cash_chart(view, steps, by_year=True)
        chart |= {"title": t.plain("report.planned_cash", currency=tables.unit_name(t, "per_share")), "reserve": None}
        yield heading(t.plain("outlook.bad"), series="chapter")
        yield from _by_year(view, t.plain("outlook.bad"), bad, _MAIN_LINES, _cover(view, bad))
        yield from text(story, _later(view, bad))
        yield from charts(t.plain("report.both_cases"), chart)
        yield from text(t.plain("report.both_cases_text"))
