"""Loans, overdrafts and guarantees, today's instalments, and factoring."""

import math
from dataclasses import replace

from bot.intent import Intent
from bot.reply import Reply
from bot.views.decisions.case import Case
from bot.views.view import View
from engine.planning.events import Step

REVOLVING = ("overdraft", "guarantee")
OTHER_TERMS = (3, 5, 8, 15)  # years


def loan(view: View, intent: Intent, event: str = "", down: float = 0.0) -> Reply:
    """`event` is the model's name for the purchase that the loan pays for; `down`, the share paid from cash."""
    slots, t = intent.slots, view.t
    product = slots.get("product", "loan")
    revolving = product in REVOLVING
    case = Case(
        view,
        intent,
        asked_rate=slots.get("rate"),
        asked_years=slots.get("years") or None,
        asked_revolving=1 if revolving else None,
    )
    amount = _principal(case, down)
    case.tell(asked_loan=amount)
    if event and amount:
        case.tell_outcome_of(Step(event, amount / (1 - down), case["loan_rate"], case["loan_years"]))
    if not (decision := case.decide("loan")):
        return case.cannot_tell("borrowing_capacity")
    terms = {"rate": case["loan_rate"], "years": case["loan_years"]}
    payment, profit = case["new_debt_service"], case["profit_after"]
    ltv = case["is_landlord"] and case["loan_to_value.high"] and case["ltv_with_loan"]
    if ltv:
        decision.basis.add(case.basis("ltv_with_loan"))
    reply = case.reply(
        decision,
        payment is not None
        and product != "guarantee"
        and t("decision.interest_only" if revolving else "decision.instalment", month=payment / 12, year=payment),
        ltv and t("decision.ltv", ltv=ltv, most=case["loan_to_value.high"]),
        profit is not None and t("decision.profit_after", profit=profit),
        case["borrowing_capacity"] is None and case.lacking("borrowing_capacity"),
        notes=[
            t(f"decision.read_{product}" if revolving else "decision.read_loan", **terms),
            event and t("decision.earns_nothing"),
        ],
        verdict=decision.rule.id == "loan_unlikely",
    )
    if not revolving and case["borrowing_capacity"]:
        reply.offers = [
            case.offer(t.plain("decision.over_years", years=years), years=years, payment=None, amount=slots.get("amount", amount))
            for years in OTHER_TERMS
            if years != terms["years"]
        ]  # fmt: skip
    if amount and reply.decision != "no":
        asked = {"amount": amount, **terms, "revolving": revolving}
        report = Intent("report", company=view.dossier.id, option="bank.pdf", slots=asked)
        reply.offers += [(t.plain("decision.for_bank"), report)]
    return reply


def _principal(case: Case, down: float) -> float | None:
    """A monthly payment gives the loan, or, beside the loan, its term."""
    amount, payment = case.intent.slots.get("amount"), case.intent.slots.get("payment")
    if not amount:
        return payment and 12 * payment / (case["loan_constant"] or 1) or None
    amount *= 1 - down
    rate = (case["loan_rate"] or 0) / 12
    if payment and payment > amount * rate:
        months = -math.log(1 - amount * rate / payment) / math.log(1 + rate) if rate else amount / payment
        case.tell(asked_years=months / 12)
    return amount


def lending(view: View, intent: Intent) -> Reply:
    case = Case(view, intent, asked_lending=intent.slots.get("amount"))
    if not (decision := case.decide("lending")):
        return case.cannot_tell("spare_cash")
    return case.reply(decision)


def instalments(view: View, intent: Intent) -> Reply:
    case = Case(view, intent)
    if not (decision := case.decide("instalments")):
        return case.cannot_tell("debt_service_cover")
    if intent.slots.get("asks") != "amount" or not (yearly := case["debt_service"]):
        return case.reply(decision)
    decision.title = view.t.plain("decision.earns_them", answer=decision.title)
    return replace(
        case.reply(decision, lead=view.t("decision.debt_service", year=yearly, month=yearly / 12)), decision=None
    )


def factoring(view: View, intent: Intent) -> Reply:
    case = Case(view, intent, asked_rate=intent.slots.get("rate"))
    if not (decision := case.decide("factoring")):
        return case.cannot_tell("factoring_advance", "factoring_fee")
    priced = "factoring_fee" in decision.named
    return case.reply(decision, notes=[priced and view.t("decision.read_factoring", rate=case["loan_rate"])])
