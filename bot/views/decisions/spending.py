"""Whether the company can afford a person, a standing cost, a purchase, an order or its payroll."""

from dataclasses import replace

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, join
from bot.views.decisions.borrowing import loan
from bot.views.decisions.case import Case
from bot.views.view import View
from engine.duties import gross_wage
from engine.planning.events import Step
from rules.decisions import asking

SURELY_MONTHLY_WAGE = 200  # thousands of CZK; no full-time wage for a year is lower
FINANCED = {"loan": "buy_asset_on_loan", "lease": "lease"}
TIMES_A_YEAR = {"day": 365, "month": 12, "year": 1}
ORDER_MONTHS = (3, 6, 12)
LONG_ORDER = 3  # months of the company's costs


def person(view: View, intent: Intent) -> Reply:
    slots, t, case = intent.slots, view.t, Case(view, intent)
    people, basis = slots.get("people", 1), slots.get("basis", "gross")
    period = slots.get("period") or ("month" if slots["wage"] < SURELY_MONTHLY_WAGE and case["is_czk"] else "")
    if not period:
        return _ask_period(case, slots["wage"])
    monthly = slots["wage"] * TIMES_A_YEAR[period] / 12 * (250 / 365 if period == "day" else 1)  # working days
    monthly /= people if slots.get("together") else 1
    monthly = gross_wage(monthly) if basis == "net" else monthly
    insurance = case["employer_insurance"] or 0
    each = 12 * monthly * (1 if basis == "total" else 1 + insurance)
    reading = t(
        "decision.read_total" if basis == "total" else "decision.read_wage",
        people=people, wage=monthly, insurance=insurance, month=people * each / 12,
    )  # fmt: skip
    most = (case["cost_capacity"] or 0) / (people * each) * monthly if people * each else 0
    reply = _cost(case, people * each, Step("hire", people * each / (1 + insurance)), reading, most)
    others = [other for other in ("gross", "net", "total") if other != basis]
    reply.offers = [case.offer(t.plain(f"decision.wage_is_{other}"), basis=other) for other in others]
    return reply


def cost(view: View, intent: Intent) -> Reply:
    """A standing cost or a pay rise; with no size, the most that the company can carry."""
    slots, t, case = intent.slots, view.t, Case(view, intent)
    amount, period, is_pay = slots.get("amount"), slots.get("period"), slots.get("subject") == "wages"
    if not amount:
        return _rise(case, slots.get("share")) if is_pay else _cost(case, None, None, "")
    if not period:
        return _ask_period(case, amount)
    yearly = amount * TIMES_A_YEAR[period]
    if not is_pay:
        step = Step("cost_change", yearly * view.periods[case.row].months / 12)
        return _cost(case, yearly, step, t("decision.read_cost", month=yearly / 12, year=yearly))
    people, insurance = slots.get("people") or 1, case["employer_insurance"] or 0
    total = people * yearly * (1 + insurance)
    reading = t("decision.read_wage", people=people, wage=yearly / 12, insurance=insurance, month=total / 12)
    return _cost(case, total, Step("hire", people * yearly), reading)


def _rise(case: Case, share: float | None) -> Reply:
    if not (wages := case["personnel_costs"]):
        return case.cannot_tell("personnel_costs") if wages is None else Reply(case.t("decision.no_staff"))
    yearly = wages * 12 / case.view.periods[case.row].months
    if share:
        reading = case.t("decision.read_rise", share=share, wages=yearly)
        return _cost(case, yearly * share, Step("wage_change", wages * share), reading)
    most = (case["cost_capacity"] or 0) / yearly
    return _cost(case, None, None, "", more=case.t("decision.rise_room", point=yearly / 100, share=most))


def _cost(case: Case, yearly: float | None, step: Step | None, reading: str, wage: float = 0, more: str = "") -> Reply:
    """`wage` is the most that the people asked about could be paid."""
    t, margin = case.t, case["contribution_margin"] or 0
    case.tell(asked_cost=yearly)
    if step:
        case.tell_outcome_of(step)
    if not (decision := case.decide("cost")):
        return case.cannot_tell("cost_capacity")
    return case.reply(
        decision,
        more,
        wage and decision.rule.decision == "no" and t("decision.most_wage", wage=wage),
        yearly and margin > 0 and t("decision.pays_for_itself", sales=yearly / margin),
        notes=[reading, yearly and t("decision.earns_nothing")],
    )


def _ask_period(case: Case, amount: float) -> Reply:
    offers = [case.offer(case.t.plain(f"decision.per_{period}"), period=period) for period in ("month", "year")]
    return Reply(case.t("decision.ask_period", amount=amount), status="asked_back", offers=offers)


def purchase(view: View, intent: Intent) -> Reply:
    slots, t = intent.slots, view.t
    price = slots.get("amount", 0) * (slots.get("count", 1) if slots.get("each") else 1)
    paying = slots.get("paying") or ("loan" if price and slots.get("payment") else "cash")
    paying = "loan" if paying == "cash" and slots.get("down") else paying  # only that part is paid from cash
    if paying in FINANCED:
        down = min(slots.get("down", 0), 0.99)
        reply = loan(view, replace(intent, slots={**slots, "amount": price, "count": 1}), FINANCED[paying], down)
        return _with_down_payment(Case(view, intent), reply, price * down)
    if not price:
        return cost(view, replace(intent, slots={**slots, "amount": slots.get("payment"), "period": "month"}))
    case = Case(
        view, intent, asked_purchase=price, asked_rate=slots.get("rate"), asked_years=slots.get("years") or None
    )
    case.tell(asked_loan=max(price - max(case["spare_cash"] or 0, 0), 0) or None)
    case.tell_outcome_of(Step("buy_asset", price, years=case["loan_years"]))
    if not (decision := case.decide("purchase")):
        return case.cannot_tell("spare_cash")
    borrowed = "new_debt_service" in decision.named
    notes = [
        t("decision.read_purchase", years=case["loan_years"]),
        borrowed and t("decision.read_loan", rate=case["loan_rate"], years=case["loan_years"]),
        t("decision.earns_nothing"),
    ]
    reply = case.reply(decision, notes=notes)
    reply.offers = [case.offer(t.plain(f"decision.pay_by_{way}"), paying=way) for way in FINANCED]
    return reply


def _with_down_payment(case: Case, reply: Reply, down: float) -> Reply:
    if down and reply.status == "answered":
        short = down > (case["spare_cash"] or 0)
        note: Html = case.t("decision.down_short" if short else "decision.down_paid", down=down)
        first, _, rest = reply.text.partition("\n")
        reply.text = join([Html(first), note, Html(rest)])
        reply.decision = "conditional" if short and reply.decision == "yes" else reply.decision
    return reply


def order(view: View, intent: Intent) -> Reply:
    slots, t = intent.slots, view.t
    months = slots.get("duration") and slots["duration"] * 12
    case = Case(
        view, intent,
        asked_order=slots["amount"], asked_days=slots.get("days"), asked_months=months or None, asked_share=slots.get("share"),
    )  # fmt: skip
    if not (decision := case.decide("order")):
        return case.cannot_tell("order_need", "order_funds")
    need, equity = case["order_need"] or 0, case["equity"]
    notes = [
        t("decision.read_order", costs=case["order_cost_share"], days=case["order_days"]),
        t("decision.billed_monthly", months=months) if months else t("decision.billed_at_end"),
        slots.get("share") and t("decision.order_advance", share=slots["share"]),
    ]
    spread = asking(case.table, asked_months=12).value("order_need", case.row)
    is_long = not months and slots["amount"] > LONG_ORDER * (case["monthly_cash_costs"] or 0)
    reply = case.reply(
        decision,
        is_long and spread and spread < need and t("decision.order_if_spread", need=spread),
        equity is not None and need > equity > 0 and t("decision.order_risk"),
        notes=notes,
    )
    reply.offers = [
        case.offer(t.plain("decision.bill_monthly", months=other), duration=other / 12)
        for other in ORDER_MONTHS
        if other != months
    ]
    return reply


def payroll(view: View, intent: Intent) -> Reply:
    case = Case(view, intent)
    if not (decision := case.decide("payroll")):
        return case.cannot_tell("ready_money", "personnel_costs")
    return case.reply(decision, notes=[view.t("decision.cash_as_at", end=view.periods[case.row].end)])
