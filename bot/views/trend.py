"""A figure's statistical trend, carried a year on."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import italic, join, paragraphs
from bot.views.values import HISTORY, history
from bot.views.view import View
from engine.indicators.trends import fit_trend


def forecast(view: View, intent: Intent) -> Reply:
    t, blocks = view.t, []
    for key in [intent.topic] if intent.topic else ["total_sales", "net_profit", "debt_ratio"]:
        rows = [
            n for n, period in enumerate(view.periods) if period.months == 12 and view.table.value(key, n) is not None
        ]
        years = [view.periods[n].end.year + view.periods[n].end.month / 12 for n in rows]
        if (trend := fit_trend(years, view.table[key][rows].tolist())) is None:
            blocks.append(t("value.forecast_short", key=key))
            continue
        title = t(
            "value.forecast",
            key=key,
            year=view.periods[rows[-1]].end.year + 1,
            value=t.value(key, trend.projection),
            error=view.difference(key, trend.error, signed=False),
        )
        method = t("value.forecast_trend", degree=trend.degree) if trend.degree else t("value.forecast_flat")
        blocks.append(join([title, method, history(view, key, rows[-HISTORY:])]))
    return Reply(paragraphs(*blocks, italic(t("value.forecast_caution"))), view.buttons("chart", topic=intent.topic))
