"""Limits that the user set on an indicator: their state, and the headroom left."""

from bot.texts import Html, join, lower_first
from bot.views.steps import event_name
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.planning.events import lever_for
from engine.planning.goals import goal_seek, reaching
from engine.problems import Refusal
from storage.records import Watch

CLEARANCE = 0.03  # of the limit: how far back a value must come before it counts as fine again


def describe(view: View, watch: Watch) -> Html:
    return view.t("alert.watch", key=watch.key, side=watch.side, threshold=view.t.value(watch.key, watch.threshold))


def _margin(view: View, watch: Watch, row: int | None) -> float | None:
    value = None if row is None else view.table.value(watch.key, row)
    return None if value is None else (value - watch.threshold) * (1 if watch.side == "below" else -1)


def state_of(view: View, watch: Watch) -> str:
    """ok, warned or breached."""
    margin, earlier = _margin(view, watch, view.latest), _margin(view, watch, _last_time(view, watch))
    if margin is None:
        # Debt against no earnings, or against no equity, is past any limit.
        beyond = view.table.reason(watch.key, view.latest) in ("no_ebitda", "no_cash_flow", "negative_equity")
        return (
            "breached"
            if beyond and (watch.key != "net_debt_to_ebitda" or view.table["net_debt"][view.latest] > 0)
            else watch.state
        )
    if margin < 0 or watch.state == "breached" and margin < CLEARANCE * abs(watch.threshold):
        return "breached"
    if earlier is not None and margin < earlier - margin:
        return "warned"
    return "warned" if watch.state == "warned" and (earlier is None or margin <= earlier) else "ok"


def _last_time(view: View, watch: Watch) -> int | None:
    """A ratio can be followed month by month; an amount only against the same span."""
    return view.latest - 1 if view.latest and catalogue()[watch.key].unit != "amount" else view.previous(view.latest)


def standing(view: View, watch: Watch) -> Html:
    t, row = view.t, view.latest
    margin = _margin(view, watch, row)
    if margin is None:
        return view.why_unknown(watch.key, row)
    now = t("alert.watch_now" if margin >= 0 else "alert.watch_past", value=view.value(watch.key, row))
    if catalogue()[watch.key].unit == "amount":
        return join([now, margin >= 0 and t("alert.headroom", amount=margin)], " ")
    lever = lever_for(watch.key)
    if (
        margin >= 0
        and lever in ("refinance", "replace_debt_with_capital", "add_capital")
        or watch.key == "cash_ratio"
        and margin >= 0
    ):
        lever = "pay_dividend"
    try:
        amount = goal_seek(view.table, row, lever, reaching(view.table, row, watch.key, watch.threshold))
    except Refusal:
        amount = None
    if not amount:
        return now
    if margin < 0:
        return join([now, t("alert.way_back", amount=amount, event=lower_first(event_name(view, lever)))], " ")
    return join(
        [
            now,
            t(
                "alert.headroom_by",
                amount=abs(amount),
                event=t(f"alert.by_{lever}" if lever in _WORDED else "alert.by_other"),
            ),
        ],
        " ",
    )


_WORDED = ("pay_dividend", "cost_change", "sell_stock", "collect_receivables")


def review(view: View, watch: Watch, now: float) -> Html:
    """Moves the watch to its new state, and gives the alert if there is one."""
    if watch.snoozed_until > now:
        return Html("")
    before, watch.state, watch.snoozed_until = watch.state, state_of(view, watch), 0
    if watch.state == before or (before, watch.state) == ("warned", "ok"):
        return Html("")
    news = "ok" if before == "breached" else watch.state
    return join([view.t(f"alert.{news}", watch=describe(view, watch)), standing(view, watch)], " ")
