"""Money for the owners: a payout and its tax, their loan, and what to do with spare cash."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import bold, italic, join, paragraphs
from bot.views.decisions.case import Case
from bot.views.view import View
from engine.duties import law
from engine.planning.events import Step
from engine.statements.model import shift_months

EXAMPLE = 100  # thousands


def payout(view: View, intent: Intent) -> Reply:
    slots, t, case = intent.slots, view.t, Case(view, intent)
    rate, asked, period = case["withholding_rate"] or 0, slots.get("amount"), view.periods[case.row]
    if asked:
        asked *= (12 if slots.get("period") == "month" else 1) / (1 - rate if slots.get("basis") == "net" else 1)
        case.tell_outcome_of(Step("pay_dividend", asked))
    # Annual statements serve until the next year ends, and interim ones until their own does.
    last_day = shift_months(period.end, 12 - period.months if period.months < 12 else 12)
    case.tell(asked_payout=asked, statements_expired=view.today > last_day)
    if not (decision := case.decide("dividend")):
        return case.cannot_tell("payout_capacity")
    allowed = decision.rule.decision != "no"
    capacity = case["payout_capacity"] if allowed or decision.rule.id == "dividend_too_large" else None
    gross = asked if asked and (allowed or slots.get("tax")) else capacity
    net = gross and t("decision.net", gross=gross, rate=rate, tax=gross * rate, net=gross * (1 - rate))
    lead = net if net and slots.get("tax") else ""
    profit = case["distributable_profit"] or 0
    with_funds = "payout_ceiling" in decision.named and (case["payout_ceiling"] or 0) > profit + 1
    notes = [
        with_funds and t("decision.ceiling_has_funds", profit=profit),
        asked and slots.get("period") == "month" and t("decision.read_monthly_payout", year=asked),
        net and t("decision.withholding"),
        allowed and period.months >= 12 and t("decision.payout_steps", last=last_day),
    ]
    reply = case.reply(
        decision,
        not lead and net,
        not net and slots.get("tax") and t("decision.tax_rate_only", rate=rate),
        lead=lead,
        notes=notes,
        verdict=decision.rule.id == "dividend_risks_insolvency",
    )
    if asked:
        other = "gross" if slots.get("basis") == "net" else "net"
        reply.offers = [case.offer(t.plain(f"decision.payout_is_{other}"), basis=other)]
    return reply


def wage_or_dividend(view: View, intent: Intent) -> Reply:
    t, employee = view.t, law()["employee"]
    today = Case(view, intent, year=view.today.year)
    spent = intent.slots.get("amount") or EXAMPLE
    tax, withheld, insurance = (today[key] or 0 for key in ("tax_rate", "withholding_rate", "employer_insurance"))
    dividend = spent * (1 - tax) * (1 - withheld)
    wage = spent / (1 + insurance) * (1 - employee["insurance"] - employee["tax"])
    ceiling = Case(view, intent)["payout_ceiling"]
    barred = ceiling is not None and ceiling <= 0
    text = paragraphs(
        join([
            bold(t("decision.only_wage" if barred else "decision.dividend_cheaper")),
            t("decision.both_routes", spent=spent, dividend=dividend, wage=wage),
            t("decision.route_dividend", tax=tax, withheld=withheld),
            t("decision.route_wage", employer=insurance, employee=employee["insurance"], tax=employee["tax"]),
        ]),
        t("decision.small_wage", credit=employee["credit"], wage=employee["credit"] / employee["tax"] / 12),
        italic(t("decision.ask_tax_adviser")),
    )  # fmt: skip
    return Reply(text)


def owner_loan(view: View, intent: Intent) -> Reply:
    asked = intent.slots.get("amount")
    case = Case(view, intent, asked_repayment=asked)
    if asked:
        case.tell_outcome_of(Step("repay_owner_loan", asked))
    if not (decision := case.decide("owner_loan")):
        return case.cannot_tell("owner_loan_capacity")
    years = case["owner_loan_repayment_years"]
    lead = view.t("decision.back_in", years=years) if intent.slots.get("when") and years else ""
    reply = case.reply(decision, lead=lead)
    reply.decision = None if lead else reply.decision
    return reply


def spare_cash(view: View, intent: Intent) -> Reply:
    t, case = view.t, Case(view, intent)
    if not (decision := case.decide("spare_cash")):
        return case.cannot_tell("spare_cash")
    spare, cash = max(case["spare_cash"] or 0, 0), case["ready_money"] or 0
    loans, advances = min(case["financial_debt"] or 0, spare), case["advances_received"] or 0
    rate = case["average_interest_rate"]
    unearned = max(advances - (case["work_in_progress"] or 0), 0)
    payable = case["payout_capacity"] if payout(view, Intent(intent.kind)).decision != "no" else None
    theirs = t("decision.customers_money", advances=advances, unearned=unearned, own=max(cash - unearned, 0))
    asks_own = advances > 0 and intent.slots.get("asks") == "own"
    return case.reply(
        decision,
        advances > 0.1 * cash and not asks_own and theirs,
        cash > (case["monthly_cash_costs"] or 0) / 2 and t("decision.use_deposit", point=cash / 100),
        loans and rate and t("decision.use_loans", loans=loans, saved=loans * rate),
        spare and case["owner_loan_capacity"] and t("decision.use_owner_loan", amount=case["owner_loan_capacity"]),
        payable and t("decision.use_payout", gross=payable, net=payable * (1 - (case["withholding_rate"] or 0))),
        lead=theirs if asks_own else "",
    )  # fmt: skip
