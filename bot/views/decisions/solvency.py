"""Whether the company will fail, must file for insolvency, can get a subsidy, or should close."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import bold, join, paragraphs
from bot.views.decisions.case import Case
from bot.views.view import View


def failure(view: View, intent: Intent) -> Reply:
    case = Case(view, intent)
    if not (decision := case.decide("failure")):
        return case.cannot_tell("equity", "net_working_capital", "period_result")
    return case.reply(decision, verdict=True)


def must_file(view: View, intent: Intent) -> Reply:
    case = Case(view, intent, overdue_liabilities=intent.slots.get("amount"))
    if not (decision := case.decide("insolvency")):
        return case.cannot_tell("equity")
    loans, equity = case["all_owner_loans"], case["equity"] or 0
    if intent.slots.get("about") == "owner_loan":
        effect = loans and view.t("decision.without_owner_loans", loans=loans, equity=equity, then=equity + loans)
        text = paragraphs(
            join([bold(view.t("decision.owner_loan_is_debt")), effect]), view.t("decision.owner_loan_softer")
        )
        return Reply(text, decision="yes")
    unknown = case["overdue_liabilities"] is None and view.t("decision.overdue_unknown")
    return case.reply(decision, view.t("decision.insolvency_test"), notes=[unknown, view.t("decision.lawyer_decides")])


def arrears(view: View, intent: Intent) -> Reply:
    """What overdue debts risk. The amount counts for this answer only."""
    t, amount = view.t, intent.slots.get("amount")
    case = Case(view, intent, overdue_liabilities=amount)
    if not (decision := case.decide("insolvency")):
        return case.cannot_tell("equity")
    creditor = intent.slots.get("creditor", "other")
    decision.title = t.plain("decision.must_file", answer=decision.title)
    notes = [amount and t("decision.store_overdue", amount=amount), t("decision.lawyer_decides")]
    reply = case.reply(
        decision, t("decision.insolvency_test"), t(f"decision.remedy_{creditor}"),
        lead=t(f"decision.risk_{creditor}"), notes=notes,
    )  # fmt: skip
    reply.decision = None
    return reply


def difficulty(view: View, intent: Intent) -> Reply:
    """The test, or its consequence for a subsidy, where a yes to the one is a no to the other."""
    t, case = view.t, Case(view, intent)
    if not (decision := case.decide("difficulty")):
        return case.cannot_tell("equity", "share_capital")
    barred = decision.rule.decision == "yes"
    notes = [t("decision.difficulty_limits")]
    if intent.slots.get("about") != "subsidy":
        return case.reply(decision, barred and t("decision.subsidy_barred"), notes=notes)
    decision.title = t.plain("decision.in_difficulty", answer=decision.title)
    lead = t("decision.subsidy_barred" if barred else "decision.subsidy_open")
    reply = case.reply(decision, lead=lead, notes=notes)
    reply.decision = "no" if barred else "conditional"
    return reply


def closing(view: View, intent: Intent) -> Reply:
    case = Case(view, intent)
    if not (decision := case.decide("closing")):
        return case.cannot_tell("ordinary_profit")
    return case.reply(decision, verdict=True)
