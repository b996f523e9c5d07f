"""What-if, goal seek, and what would improve a figure."""

import numpy as np

from bot.intent import EventRequest, Intent
from bot.reply import Reply
from bot.texts import bold, join, lower_first, paragraphs
from bot.views import diagnosis, values
from bot.views.outcomes import Outcome
from bot.views.steps import base_of, event_name, readings, size_text, steps_of
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.planning.events import Step, events, lever_for
from engine.planning.goals import goal_seek, reaching
from engine.planning.what_if import what_if
from engine.problems import Refusal
from engine.statements.forms import home_form

# Ready-made scenarios for the buttons: an event and a share of its base.
_PRESETS = {
    "sales_change": -0.1, "price_change": 0.03, "wage_change": 0.05, "material_cost_change": 0.1, "sell_stock": 0.2,
    "collect_receivables": 0.2, "refinance": 0.2, "pay_dividend": 0.5,
}  # fmt: skip
_FLOWS = ("total_sales", "ebit", "ebitda", "ordinary_profit", "cash_flow", "value_added", "current_year_result")
_LEVERS = {
    "price_change": 0.01,
    "cost_change": -0.01,
    "sell_stock": 0.1,
    "collect_receivables": 0.1,
    "refinance": 0.1,
    "repay_loan": 0.1,
}


def ask_size(view: View, request: EventRequest) -> Reply:
    question = f"scenario.how_much_{events()[request.event].unit}"
    return Reply(view.t(question, event=event_name(view, request.event)), status="asked_back")


def scenario(view: View, intent: Intent) -> Reply:
    row, requests = view.row(intent), intent.events
    if intent.option in _PRESETS:
        share = _PRESETS[intent.option]
        requests = [EventRequest(intent.option, share=abs(share), sign=1 if share > 0 else -1)]
    if not requests:
        return menu(view, intent)
    try:
        return _scenario_in(view, row, requests, intent.topic)
    except Refusal as refusal:
        full_year = int(view.table.links["opening"][row])
        if refusal.code != "event_needs" or intent.periods or view.periods[row].months >= 12 or full_year < 0:
            raise
        return _scenario_in(view, full_year, requests, intent.topic)  # interim statements often have fewer rows


def _scenario_in(view: View, row: int, requests: list[EventRequest], topic: str | None) -> Reply:
    steps = steps_of(view, requests, row)
    if len(steps) < len(requests):
        return ask_size(view, requests[len(steps)])
    outcome = Outcome(view, row, steps, topic)
    text = paragraphs(outcome.headline(), outcome.details(readings(view, row, steps, requests)))
    return Reply(text, view.buttons("scenarios"))


def menu(view: View, _: Intent) -> Reply:
    buttons = [
        view.button(
            "what_if",
            option=event,
            label=f"{event_name(view, event)} {view.t.number(share, 'change' if event.endswith('_change') else 'whole_percent')}",
        )
        for event, share in _PRESETS.items()
        if (base_of(view, event, view.latest) or 0) > 0
    ]
    return Reply(view.t("scenario.menu"), buttons)


def goal(view: View, intent: Intent) -> Reply:
    """The last event without a size is the lever; those with one happen first."""
    row, t, target = view.row(intent), view.t, intent.value or 0.0
    key = values.available(view, intent.topic or "", row)
    if (now := view.table.value(key, row)) is None:
        return Reply(view.why_unknown(key, row))
    months, home = view.periods[row].months, home_form(key)
    yearly = months != 12 and target and (key in _FLOWS or home and home.part == "income")
    scaled = t("scenario.goal_for_period", yearly=target, months=months) if yearly else None
    target *= months / 12 if yearly else 1
    sized = [item for item in intent.events if item.amount or item.share or item.days]
    levers = [item.event for item in intent.events if item not in sized]
    event, given = levers[-1] if levers else lever_for(key), steps_of(view, sized, row) if levers else []
    start, at = (what_if(view.table, row, given).table, view.table.size) if given else (view.table, row)
    amount = goal_seek(view.table, row, event, reaching(start, at, key, target), after=given)
    now = start.value(key, at) or 0.0 if given else now
    aim = {"key": key, "target": t.value(key, target), "event": lower_first(event_name(view, event))}
    better = catalogue()[key].better or ("higher" if key.endswith(("profit", "result", "profit_before_tax")) else "")
    already = (now >= target if better == "higher" else now <= target) if better else now == target
    met = already and bold(t("scenario.goal_met", value=t.value(key, now), **aim))
    if not amount:
        return Reply(join([met or t("scenario.goal_unreachable", value=t.value(key, now), **aim), scaled]))
    step = Step(event, amount)
    size = size_text(view, row, step, given)
    lever = {"event": event_name(view, event), "key": lower_first(t.name(key)), "target": aim["target"]}
    needs = t("scenario.goal_room", size=size, **aim) if met else bold(t("scenario.goal_needs", size=size, **lever))
    reading = readings(view, row, given, sized[: len(given)]) if given else None
    return Reply(paragraphs(join([met, needs, scaled]), Outcome(view, row, [*given, step], key).details(reading)))


def advice(view: View, intent: Intent) -> Reply:
    if not intent.topic:
        return diagnosis.priorities(view, intent)
    row, t = view.row(intent), view.t
    key = values.available(view, intent.topic, row)
    if (now := view.table.value(key, row)) is None:
        return Reply(view.why_unknown(key, row))
    about = [finding for finding in diagnosis.findings_about(view, row, key) if finding.rule.advice][:2]
    wants_lower = (
        catalogue()[key].better == "lower"
        or lever_for(key) in ("sell_stock", "repay_loan")
        and not catalogue()[key].better
    )
    wants_lower |= key.endswith(("costs", "receivables", "liabilities", "expense"))
    effects = []
    for event, share in _LEVERS.items():
        if event == "refinance" and "poor_credit" in view.dossier.assessment(row).fired:
            continue
        try:
            step = Step(event, share * (base_of(view, event, row) or 0))
            after = float(what_if(view.table, row, [step]).table[key][-1])
        except Refusal:
            continue
        if np.isfinite(after) and (after < now) == wants_lower and t.value(key, after) != view.value(key, row):
            effects.append(
                (
                    abs(after - now),
                    join(
                        [f"• {event_name(view, event)}:", size_text(view, row, step), "→", bold(t.value(key, after))],
                        " ",
                    ),
                )
            )
    text = paragraphs(
        join(
            [
                t("value.headline", key=key, period=view.period(row), value=view.value(key, row)),
                values.rating(view, key, now),
            ]
        ),
        *[diagnosis.finding_text(view, row, finding) for finding in about] or [t("diagnosis.no_finding")],
        effects and join([bold(t("diagnosis.levers")), *(line for _, line in sorted(effects, reverse=True)[:4])]),
        view.small_print(view.company.tracer.of(key, row), row),
    )
    return Reply(text, [*view.buttons("why", topic=key, row=row), view.button("scenarios")])
