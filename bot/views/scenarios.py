"""What-if, goal seek, and what would improve a figure."""

import numpy as np

from bot.intent import EventRequest, Intent
from bot.language.lexicon import lexicon
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views import diagnosis, values
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.planning.events import Step, events, limits
from engine.planning.goals import goal_seek, reaching
from engine.planning.loans import annuity, terms
from engine.planning.what_if import what_if
from engine.problems import Refusal
from rules.assessment import verdict_rule

_SHOWN = (
    "total_sales", "operating_result", "net_profit", "ready_money", "current_ratio", "quick_ratio", "debt_ratio",
    "interest_cover", "net_debt_to_ebitda", "roe",
)  # fmt: skip
# Ready-made scenarios for the buttons: an event and a share of its base.
_PRESETS = {
    "sales_change": -0.1, "price_change": 0.03, "wage_change": 0.05, "material_cost_change": 0.1, "sell_stock": 0.2,
    "collect_receivables": 0.2, "refinance": 0.2, "pay_dividend": 0.5,
}  # fmt: skip
_LEVERS = {
    "price_change": 0.01,
    "cost_change": -0.01,
    "sell_stock": 0.1,
    "collect_receivables": 0.1,
    "refinance": 0.1,
    "repay_loan": 0.1,
}


def event_name(view: View, event: str) -> str:
    return events()[event].names[view.t.language]


def lever_for(key: str) -> str:
    return lexicon().levers.get(key) or lexicon().levers.get(catalogue()[key].group, "cost_change")


def _base(view: View, event: str, row: int) -> float | None:
    node = events()[event].base
    return view.company.tracer.value(node, row) if node else None


def _step(view: View, request: EventRequest, row: int) -> Step | None:
    limits(view.table, row, request.event)  # refuses with the missing figure's name
    base = _base(view, request.event, row)
    size = request.amount if request.share is None else base and abs(base) * request.share
    if not size:
        return None
    if request.to_level and base:
        size = size - base if request.event.endswith("_change") else base - size
    return Step(request.event, size * (1 if request.to_level else request.sign), request.rate, request.years)


def _sized(view: View, step: Step, row: int) -> Html:
    amount, base = float(step.amount), _base(view, step.event, row)
    signed = step.event.endswith("_change")
    share = base and base > 0 and view.t.number(amount / base, "change" if signed else "percent")
    return join(
        [view.difference("total_sales", amount) if signed else view.t.number(amount, "amount"), share and f"({share})"],
        " ",
    )


def _outcome(view: View, row: int, steps: list[Step], topic: str | None) -> Html:
    t, table = view.t, view.table
    scenario = what_if(table, row, steps)
    lines = []
    for key in dict.fromkeys(filter(None, (topic, *_SHOWN))):
        after = scenario.table.value(key, scenario.first)
        text = Html("–") if after is None else t.value(key, after)
        if text != view.value(key, row) or key == topic:
            lines.append(join([f"• {t.name(key)}: {view.value(key, row)} →", bold(text)], " "))
    reasoner = view.dossier.reasoner
    rule = verdict_rule(reasoner.base, reasoner.fired(scenario.table, [scenario.first])[0])
    before, after_verdict = view.dossier.assessment(row).verdict, rule.verdict if rule else "insufficient_data"
    remarks = [
        t(
            "scenario.verdict" if before != after_verdict else "scenario.verdict_same",
            before=before,
            after=after_verdict,
        )
    ]
    if scenario.overdraft[0] > 0:
        remarks.append(t("scenario.overdraft", amount=float(scenario.overdraft[0])))
    assumptions = []
    for step in steps:
        event = events()[step.event]
        assumptions += [event.assumptions[t.language]] if len(steps) == 1 or not event.needs_rate else []
        if event.needs_rate:
            rate = terms(table, row, step)[0]
            assumptions.append(t.plain("scenario.rate_assumed" if step.rate is None else "scenario.rate", rate=rate))
            generated = table.value("gross_cash_flow", row)
            if step.years:
                remarks.append(
                    t("scenario.instalment", years=step.years, payment=annuity(float(step.amount), rate, step.years))
                )
                remarks += (
                    [t("scenario.generated", amount=generated * 12 / view.periods[row].months)]
                    if generated is not None
                    else []
                )
        if step.event == "buy_asset":
            assumptions.append(t.plain("scenario.life", years=terms(table, row, step)[1]))
    if table.value("profit_before_tax", row) is None:
        assumptions.append(t.plain("scenario.no_income"))
    elif scenario.table.value("profit_before_tax", scenario.first) != table.value("profit_before_tax", row):
        assumptions.append(t.plain("scenario.tax", rate=table.value("tax_rate", row)))
    basis = values.combined_basis(view, list(_SHOWN), row)
    return paragraphs(
        join(lines),
        join(remarks),
        join([italic(t("scenario.assumptions", assumptions=join(assumptions, " "))), view.small_print(basis, row)]),
    )


def scenario(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    requests = intent.events
    if intent.option in _PRESETS:
        share = _PRESETS[intent.option]
        requests = [EventRequest(intent.option, share=abs(share), sign=1 if share > 0 else -1)]
    if not requests:
        return menu(view, intent)
    steps = [step for request in requests if (step := _step(view, request, row))]
    if len(steps) < len(requests):
        return Reply(t("scenario.how_much", event=event_name(view, requests[0].event)))
    title = [bold(t("scenario.title", period=view.period(row)))]
    title += [t("scenario.event", event=event_name(view, step.event), amount=_sized(view, step, row)) for step in steps]
    return Reply(paragraphs(join(title), _outcome(view, row, steps, intent.topic)), view.buttons("scenarios"))


def menu(view: View, _: Intent) -> Reply:
    buttons = [
        view.button(
            "what_if",
            option=event,
            label=f"{event_name(view, event)} {view.t.number(share, 'change' if event.endswith('_change') else 'whole_percent')}",
        )
        for event, share in _PRESETS.items()
        if (_base(view, event, view.latest) or 0) > 0
    ]
    return Reply(view.t("scenario.menu"), buttons)


def goal(view: View, intent: Intent) -> Reply:
    row, t, target = view.row(intent), view.t, intent.value or 0.0
    key = values.available(view, intent.topic or "", row)
    if (now := view.table.value(key, row)) is None:
        return Reply(view.why_unknown(key, row))
    event = intent.events[0].event if intent.events else lever_for(key)
    amount = goal_seek(view.table, row, event, reaching(view.table, row, key, target))
    title = t(
        "scenario.goal", key=key, before=view.value(key, row), target=t.value(key, target), period=view.period(row)
    )
    better = catalogue()[key].better or ("higher" if key.endswith(("profit", "result")) else "")
    already = (now >= target if better == "higher" else now <= target) if better else now == target
    met = already and t("scenario.goal_met", key=key, value=view.value(key, row), target=t.value(key, target))
    if not amount:
        return Reply(met or join([title, t("scenario.goal_unreachable", event=event_name(view, event))]))
    step = Step(event, amount)
    needs = t("scenario.goal_needs", event=event_name(view, event), amount=_sized(view, step, row))
    return Reply(paragraphs(met, join([title, needs]), _outcome(view, row, [step], key)))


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
            step = Step(event, share * (_base(view, event, row) or 0))
            after = float(what_if(view.table, row, [step]).table[key][-1])
        except Refusal:
            continue
        if np.isfinite(after) and (after < now) == wants_lower and t.value(key, after) != view.value(key, row):
            effects.append(
                (
                    abs(after - now),
                    join(
                        [f"• {event_name(view, event)}:", _sized(view, step, row), "→", bold(t.value(key, after))], " "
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
