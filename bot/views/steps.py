"""What the user said would happen, as steps of the model, and those steps said back in the user's terms."""

from dataclasses import replace

from bot.intent import EventRequest
from bot.texts import Html, join, lower_first
from bot.views.view import View
from engine.planning.events import Step, cannot_tell, events, limits
from engine.planning.loans import annuity, terms
from engine.planning.what_if import booked
from engine.problems import Refusal

_SIGNED = {"amount": "total_sales", "days": "inventory_days", "percent": "average_interest_rate"}  # one of each unit


def event_name(view: View, event: str) -> str:
    return events()[event].names[view.t.language]


def base_of(view: View, event: str, row: int, after: list[Step] | None = None) -> float | None:
    """What a percentage of the event refers to, once the earlier steps are taken."""
    node = events()[event].base
    table, at = (booked(view.table, row, after).table(), view.table.size) if after else (view.table, row)
    value = float(table.evaluate(node)[at]) if node else float("nan")
    return value if value == value else None


def _step(view: View, request: EventRequest, row: int, after: list[Step]) -> Step | None:
    if request.event == "lease" and request.monthly:  # the payment is known, and the price is not
        request = replace(request, event="services_cost_change")
    event = events()[request.event]
    _, most = limits(view.table, row, event.key)  # refuses with the missing figure's name
    size = {"days": request.days, "percent": request.rate}.get(event.unit, request.amount)
    if size is not None and event.recurring:
        size *= view.periods[row].months / 12
    share = 1.0 if event.whole and size is None and request.share is None else request.share
    if event.base and (request.to_level or share is not None):
        if (base := base_of(view, event.key, row, after)) is None:
            raise cannot_tell(view.table, row, event.base)
        if share is not None and not base:
            if event.whole and most:
                return None
            raise Refusal("event_has_no_base", rows=event.base.names()[:1])
        size = abs(base) * share if share is not None and size is None else size
        if request.to_level and size is not None:
            size = size - base if event.key.endswith("_change") else base - size
            return Step(event.key, size, request.rate, request.years)
    if not size:
        return None
    return Step(event.key, size if size < 0 else size * request.sign, request.rate, request.years)


def steps_of(view: View, requests: list[EventRequest], row: int) -> list[Step]:
    """A step for each request, up to the first that lacks its size."""
    steps: list[Step] = []
    for request in requests:
        if (step := _step(view, request, row, steps)) is None:
            break
        steps.append(step)
    return steps


def size_text(view: View, row: int, step: Step, after: list[Step] | None = None) -> Html:
    t, event, amount = view.t, events()[step.event], float(step.amount)
    base, signed = base_of(view, step.event, row, after), view.difference(_SIGNED[event.unit], amount)
    if event.unit != "amount":
        ends = {"before": t.number(base or 0, event.unit), "after": t.number((base or 0) + amount, event.unit)}
        return t("scenario.size_level", size=signed, **ends)
    if step.event == "hire":
        cost = amount * (1 + view.table["employer_insurance"][row])
        return t("scenario.size_hire", monthly=abs(amount) / 12, cost=view.difference("total_sales", cost))
    share = amount / base if base and base > 0 else None
    if not event.recurring:
        of_base = share is not None and 0 < share <= 1 and step.event.startswith(("sell_stock", "collect", "repay"))
        return join([t.number(amount, "amount"), of_base and f"({t.number(share or 0, 'whole_percent')})"], " ")
    yearly = t("scenario.size_yearly", size=view.difference("total_sales", amount * 12 / view.periods[row].months))
    return yearly if share is None else t("scenario.size_share", share=share, size=yearly)


def readings(view: View, row: int, steps: list[Step], requests: list[EventRequest]) -> Html:
    """How the question was read."""
    t, lines = view.t, []
    for n, (step, request) in enumerate(zip(steps, requests, strict=True)):
        name = lower_first(event_name(view, step.event))
        if request.count and step.event == "hire":
            name += f" ({'+' if request.sign > 0 else '−'}{t.number(request.count, 'count')})"
        monthly = request.monthly and request.amount and step.event != "hire" and not request.to_level
        lines.append(
            join(
                [
                    t("scenario.said", said=request.said, event=name) if request.said else name,
                    size_text(view, row, step, steps[:n]),
                    monthly and t("scenario.size_monthly", amount=abs(request.amount or 0) / 12),
                ],
                " ",
            )
        )
    return t("scenario.read_as", readings=join(lines, "; "))


def instalment(view: View, row: int, step: Step) -> Html:
    rate, years = terms(view.table, row, step)
    payment = annuity(float(step.amount), rate, years)
    return view.t("scenario.instalment", years=years, rate=rate, monthly=payment / 12, payment=payment)


def assumed_for(view: View, row: int, steps: list[Step]) -> list[str]:
    """The sentences that say what the steps take for granted."""
    t, said = view.t, []
    for step in steps:
        event, (rate, years) = events()[step.event], terms(view.table, row, step)
        said.append(event.assumptions[t.language])
        if event.needs_rate:
            said.append(t.plain("scenario.rate_assumed" if step.rate is None else "scenario.rate", rate=rate))
        if step.event in ("buy_asset", "refinance"):
            said.append(t.plain(f"scenario.years_of_{step.event}", years=years))
        if step.event.endswith("owner_loan") and not view.table.value("all_owner_loans", row):
            said.append(t.plain("scenario.owner_loan_not_shown"))
        if step.event == "sales_change" and view.table.value("bought_services", row):
            said.append(t.plain("scenario.services", share=view.table.value("services_variability", row)))
    return list(dict.fromkeys(said))
