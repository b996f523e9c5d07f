"""One value with its meaning, band and trend; lists of indicators; definitions and outlooks."""

from typing import Any

from bot.intent import Intent, names_a_month
from bot.reply import Reply
from bot.texts import Html, Texts, bold, italic, join, paragraphs
from bot.views.diagnosis import findings_about, title_of
from bot.views.view import SEVERITY_LIGHTS, View
from engine.accounts.months import is_flow
from engine.indicators.benchmarks import nearest
from engine.indicators.catalogue import catalogue, fact_keys, indicator_keys, row_meanings
from engine.indicators.trace import Basis
from engine.statements.forms import home_form

KEY_INDICATORS = (
    "total_sales", "net_profit", "roe", "roa", "operating_margin", "current_ratio", "quick_ratio", "debt_ratio",
    "interest_cover", "cash_flow", "altman_z_private", "in05",
)  # fmt: skip
GROUPS = ("liquidity", "profitability", "activity", "debt", "cash_flow", "structure", "market", "base")
HISTORY = 6
# An everyday word such as "likvidita" or "marže" stands for a family.
FAMILY = {
    "current_ratio": ("quick_ratio", "cash_ratio"),
    "roe": ("roa",),
    "net_margin": ("goods_margin", "operating_margin"),
    "operating_margin": ("goods_margin", "net_margin"),
    "interest_expense": ("average_interest_rate",),
    "equity_multiplier": ("leverage_effect",),
    "tax_payables": ("insurance_payables", "state_debt"),
    "debt_ratio": ("liabilities", "interest_cover"),
    "bank_loans": ("long_term_bank_loans", "short_term_bank_loans"),
    "payables_days": ("trade_payables_days",),
    "receivables": ("short_term_receivables", "trade_receivables"),
}
_COSTS = (
    "cost_of_goods", "materials_and_energy", "services", "personnel_costs", "wages", "production_consumption",
    "total_costs", "operating_costs",
)  # fmt: skip
# What an abridged statement has in place of a row.
_STAND_INS = {
    "cash": "liquid_funds", "bank_accounts": "cash", "net_profit": "current_year_result", "trade_receivables": "receivables",
    "wages": "personnel_costs", "short_term_receivables": "receivables", "depreciation": "value_adjustments",
    "cf_inventories": "inventory_change", "retained_profit": "retained_earnings",
}  # fmt: skip


def available(view: View, key: str, row: int) -> str:
    stand_in = _STAND_INS.get(key)
    return (
        stand_in
        if stand_in and view.table.value(key, row) is None and view.table.value(stand_in, row) is not None
        else key
    )


def meaning(t: Texts, key: str) -> Html:
    quantity, home = catalogue()[key], home_form(key)
    if text := quantity.meanings or row_meanings().get(key):
        return join([text[t.language]])
    if home is None:
        return t("value.fact_meaning") if quantity.words else Html("")
    parent = home.rows[key].parent
    return join([t("value.row_meaning", part=home.part), parent and t("value.row_within", key=parent)], " ")


def position(view: View, key: str, value: float) -> str:
    """below, in or above the band; empty where there is none."""
    low, high = view.table.options.band(key)
    if low is None and high is None:
        return ""
    return "below" if low is not None and value < low else "above" if high is not None and value > high else "in"


def rating(view: View, key: str, value: float) -> Html:
    quantity = catalogue()[key]
    if zone := quantity.zone(value):
        return view.t(
            "value.zone_with_band" if len(quantity.cuts) == 2 else "value.zone", zone=zone, band=view.band(key)
        )
    place = position(view, key, value)
    return view.t(f"value.{place}_band", band=view.band(key)) if place else Html("")


def light(view: View, key: str, row: int) -> str:
    quantity, value = catalogue()[key], view.table.value(key, row)
    if value is None or not quantity.better:
        return "▫️"
    if quantity.zones and quantity.band == (None, None):
        return "🟢" if quantity.zone(value) == "safe" else "🟠"
    place = position(view, key, value)
    if place == ("below" if quantity.better == "higher" else "above"):
        return "🟠"
    return "▫️" if not place else "🟡" if quantity.zones and place == "in" else "🟢"


def history(view: View, key: str, rows: list[int]) -> Html:
    known = [f"{view.period(row)}: {view.value(key, row)}" for row in rows if view.table.value(key, row) is not None]
    return view.t("value.history", values=join(known, " · ")) if len(known) > 2 else Html("")


def change_since_last(view: View, key: str, row: int, value: float) -> Html:
    earlier = view.previous(row)
    before = None if earlier is None else view.table.value(key, earlier)
    if earlier is None or before is None:
        return Html("")
    now_given, then_given = (
        {name for name, _ in view.company.tracer.of(key, at).inputs} & {*fact_keys()} for at in (row, earlier)
    )
    if now_given != then_given:  # a market value against last year's book value is no change
        return Html("")
    relative = catalogue()[key].unit == "amount" and before > 0 and value >= 0
    change = (
        Html(view.t.number(abs(value / before - 1), "percent"))
        if relative
        else view.difference(key, value - before, signed=False)
    )
    way = "same" if value == before else "rose" if value > before else "fell"
    return view.t(f"value.{way}", period=view.period(earlier), before=view.value(key, earlier), change=change)


def _against_sales(view: View, key: str, row: int) -> Html:
    """Whether a cost is high shows only beside the sales."""

    def share(at: int | None) -> float | None:
        cost, sales = (None if at is None else view.table.value(name, at) for name in (key, "total_sales"))
        return cost / sales if cost and sales and sales > 0 else None

    now, before = share(row), share(view.previous(row))
    if key not in _COSTS or now is None:
        return Html("")
    return (
        view.t("value.of_sales", share=now)
        if before is None
        else view.t("value.of_sales_after", share=now, before=before)
    )


def _average_growth(view: View, key: str, row: int) -> Html:
    rows = [n for n in view.comparable(row) if (view.table.value("total_sales", n) or 0) > 0]
    if key not in ("total_sales", "sales_growth") or len(rows) < 3:
        return Html("")
    first, last = view.periods[rows[0]].end, view.periods[rows[-1]].end
    ratio = float(view.table["total_sales"][rows[-1]] / view.table["total_sales"][rows[0]])
    is_even = view.periods[rows[0]].months == view.periods[rows[-1]].months
    growth = ratio ** (365.25 / (last - first).days) - 1
    return view.t("value.average_growth", change=growth, year=first.year) if is_even else Html("")


def _describe(view: View, key: str, row: int, asked: list[int]) -> Html:
    t, value = view.t, view.table.value(key, row)
    if value is None:
        known = [n for n in view.comparable(row) if view.table.value(key, n) is not None]
        last = known and t("value.headline", key=key, period=view.period(known[-1]), value=view.value(key, known[-1]))
        left = -(view.table.value("flow_owners", row) or 0) if key == "dividends_paid" else 0
        estimate = left > 0 and t("value.payout_implied", period=view.period(row), amount=left)
        return join([estimate, view.why_unknown(key, row), last])
    benchmark = nearest(view.company.benchmarks, key, view.periods[row].end.year)
    exact = t.number(value, "exact") if catalogue()[key].unit == "amount" and abs(value) >= 1000 else ""
    quantity = catalogue()[key]
    return join(
        [
            join(
                [
                    t("value.headline", key=key, period=view.period(row), value=view.value(key, row)),
                    exact and f"({exact})",
                ],
                " ",
            ),
            join(
                [
                    key == "net_profit" and value < 0 and t("value.loss"),
                    quantity.formulas and meaning(t, key),
                    rating(view, key, value),
                    change_since_last(view, key, row, value),
                    _against_sales(view, key, row),
                ],
                " ",
            ),
            benchmark and t("value.sector", year=benchmark.year, value=t.value(key, benchmark.middle)),
            history(view, key, asked if len(asked) > 2 else [] if asked else view.comparable(row)[-HISTORY:]),
            not asked and _average_growth(view, key, row),
            view.small_print(view.company.tracer.of(key, row), row),
        ]
    )


def _as_asked(view: View, key: str, row: int, slots: dict[str, Any]) -> Html:
    """The first line, where the question names a limit or asks for a month's share of the period."""
    t, now, months = view.t, view.table.value(key, row), view.periods[row].months
    if now is None:
        return Html("")
    for side, sign in (("at_least", 1), ("at_most", -1)):
        if side in slots:
            outcome = "met" if sign * (now - slots[side]) >= 0 else "missed"
            return bold(t(f"value.{side}_{outcome}", limit=t.value(key, slots[side]), value=view.value(key, row)))
    if not slots.get("per") or months <= 1:
        return Html("")
    inputs = [name for name, _ in view.company.tracer.of(key, row).inputs if home_form(name)]
    accrues = catalogue()[key].unit == "amount" and inputs and all(map(is_flow, inputs))
    return bold(t("value.a_month", amount=now / months)) if accrues else Html("")


def value(view: View, intent: Intent) -> Reply:
    row = view.row(intent)
    key = available(view, intent.topic or "", row)
    blocks = [_describe(view, available(view, name, row), row, view.rows(intent)) for name in (key, *intent.also)]
    family = [
        line(view, name, row)
        for name in FAMILY.get(key, ())
        if view.table.value(name, row) is not None and name not in intent.also
    ]
    if names_a_month(intent.periods) and view.periods[row].months > 1:
        blocks.append(italic(view.t("value.whole_period")))
    problems = [finding for finding in findings_about(view, row, key) if finding.is_problem][:1]
    warnings = [f"{SEVERITY_LIGHTS[finding.rule.severity or '']} {title_of(view, finding)}." for finding in problems]
    kinds = ("why", "chart", "advice", "formula" if view.table.formula(key) else "source", "watch")
    text = paragraphs(_as_asked(view, key, row, intent.slots), *blocks, join(family), join(warnings))
    return Reply(text, view.buttons(*kinds, topic=key, row=row))


def line(view: View, key: str, row: int) -> Html:
    t, number, earlier = view.t, view.table.value(key, row), view.previous(row)
    if number is None:
        return join([f"▫️ {t.name(key)}:", italic(t(f"reason.{view.table.reason(key, row)}"))], " ")
    zone = catalogue()[key].zone(number)
    before = (
        earlier is not None
        and view.table.value(key, earlier) is not None
        and t("value.before", value=view.value(key, earlier or 0))
    )
    remarks = join([zone and t(f"zone.{zone}"), before], "; ")
    return join(
        [light(view, key, row), f"{t.name(key)}:", bold(view.value(key, row)), remarks and Html(f"({remarks})")], " "
    )


def keys_of(group: str) -> list[str]:
    return [key for key in indicator_keys() if catalogue()[key].group == group]


def combined_basis(view: View, keys: list[str], row: int) -> Basis:
    basis = Basis()
    for key in keys:
        if view.table.value(key, row) is not None:
            basis.add(view.company.tracer.of(key, row))
    return basis


def indicators(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    group = "models" if intent.kind == "models" else intent.option if intent.option in GROUPS else ""
    keys = keys_of(group) if group else [key for key in KEY_INDICATORS if view.table.value(key, row) is not None]
    keys = [key for key in keys if group != "models" or catalogue()[key].zones and key != "kralicek_points"]
    title = (
        t("value.indicators", group=group, period=view.period(row))
        if group
        else t("value.key_indicators", period=view.period(row))
    )
    text = paragraphs(
        join([bold(title), *(line(view, key, row) for key in keys)]),
        join(
            [
                group == "models" and t("diagnosis.models_caution"),
                view.small_print(combined_basis(view, keys, row), row),
            ]
        ),
    )
    if group:
        buttons = [
            view.button("value", key, row, label=t.name(key)) for key in keys if view.table.value(key, row) is not None
        ]
        return Reply(text, [view.button("chart", option="models")] * (group == "models") + buttons)
    groups = [view.button("indicators", row=row, option=name, label=t.plain(f"label.{name}")) for name in GROUPS]
    return Reply(text, [*groups, view.button("models", row=row)])


def golden_rules(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    blocks = []
    for key in keys_of("golden_rules")[:4]:
        if (margin := view.table.value(key, row)) is None:
            blocks.append(view.why_unknown(key, row))
            continue
        holds = position(view, key, margin) == "in"
        mark = "✅" if holds else "🔵" if key == "pari_margin" else "❌"
        state = t("diagnosis.holds" if holds else "diagnosis.broken")
        blocks.append(
            join(
                [
                    join([mark, bold(f"{t.name(key)}: {state}"), f"({view.difference(key, margin)})"], " "),
                    meaning(t, key),
                ]
            )
        )
    small_print = view.small_print(combined_basis(view, keys_of("golden_rules"), row), row)
    return Reply(
        paragraphs(bold(t("value.indicators", group="golden_rules", period=view.period(row))), *blocks, small_print),
        view.buttons("advice", row=row),
    )
