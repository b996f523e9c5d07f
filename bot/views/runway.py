"""How long cash will last."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views import values
from bot.views.cash import lasting
from bot.views.outlook import month_name, projected
from bot.views.view import View
from engine.problems import Refusal


def runway(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.latest
    keys = ["cash_cover_months", "runway_months", "monthly_outflow", "ready_money", "monthly_cash_costs"]
    cover, months, outflow, cash, costs = (view.table.value(key, row) for key in keys)
    if cover is None:
        return Reply(view.why_unknown("cash_cover_months", row))
    no_income = t("outlook.cover", cash=cash, lasts=lasting(t, cover), costs=costs)
    if months is not None:
        draining = t("outlook.runway", cash=cash, lasts=lasting(t, months), outflow=outflow)
    else:
        draining = t("outlook.no_outflow", inflow=-outflow) if outflow is not None else Html("")
    first, second = (
        (no_income, draining) if intent.slots.get("income") == "none" or not draining else (draining, no_income)
    )
    try:
        ahead = projected(view)
        month, repayments = ahead.first_month_short, ahead.drivers["repayments"][1]
        shortage = month and t("outlook.by_the_plan", month=month_name(view, month), repayments=repayments)
    except Refusal:
        shortage = None
    reserve = view.table.value("cash_reserve", row)
    thin = reserve is not None and (cash or 0) < reserve and t("outlook.under_reserve", reserve=reserve)
    text = paragraphs(
        join([bold(first), second]),
        join([thin, shortage]),
        join(
            [
                italic(t("outlook.counted_from", end=view.periods[row].end)),
                view.small_print(values.combined_basis(view, keys[:3], row), row),
            ]
        ),
    )
    return Reply(text, view.buttons("cash_bridge", "forecast"))
