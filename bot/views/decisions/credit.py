"""Trusting the company with goods or money: a limit, an advance, security, and an invoice that it has not paid."""

from datetime import date, timedelta

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views.decisions.case import Case
from bot.views.view import View
from rules.model import VERDICTS

FRESH_LOOKUP = timedelta(days=2)
USUAL_TERM = 30  # days, for regular deliveries whose term is not given
REGISTER_ENTRIES = ("insolvency_running", "dissolved", "in_liquidation", "insolvency_petition")


def _case(view: View, intent: Intent, limit: str, days: float | None = None) -> Case:
    rank = VERDICTS.index(view.dossier.assessment(view.row(intent)).verdict)
    case = Case(view, intent, verdict_rank=rank, asked_credit=intent.slots.get("amount") or None, asked_days=days)
    case.tell(granted_limit=0 if case["verdict_factor"] == 0 else case[limit], granted_days=case["credit_term"])
    return case


def _answer(case: Case, question: str, *notes: object) -> Reply:
    view, t = case.view, case.t
    if not (decision := case.decide(question)):
        return case.cannot_tell("tangible_equity")
    checked = view.dossier.profile.registers_checked
    unchecked = not checked or view.today - date.fromisoformat(checked) > FRESH_LOOKUP
    if entry := next((key for key in REGISTER_ENTRIES if case[key]), ""):
        decision.text = f"{t.name(entry)}. {decision.text}"
    whose = question == "collection" and view.dossier.profile.reader == "owner"
    notes += (whose and t("decision.as_debtor", company=view.name), unchecked and t("decision.check_register"))
    reply = case.reply(decision, notes=notes, verdict=True)
    reply.buttons = view.buttons("lookup") if unchecked else []
    return reply


def _how_limited(case: Case, cap: str) -> Html:
    t, limit = case.t, case["granted_limit"]
    if not limit:
        return Html("")
    start, verdict, slowness = (case[key] or 0 for key in ("equity_for_credit", "verdict_factor", "slowness_factor"))
    capped = limit < 0.999 * start * verdict * slowness
    steps = [
        t("decision.limit_start", share=case["credit_share.high"], amount=start),
        capped and t(cap, days=case["credit_term"], amount=limit / verdict / slowness),
        verdict < 1 and t("decision.limit_verdict", share=verdict),
        slowness < 1 and t("decision.limit_slowness", share=slowness),
    ]
    return Html(join(steps, ", ") + ".")


def credit(view: View, intent: Intent) -> Reply:
    amount, months = intent.slots.get("amount"), {"month": 1, "year": 12}.get(intent.slots.get("period", ""))
    case = _case(view, intent, "credit_limit", intent.slots.get("days") or (USUAL_TERM if amount and months else None))
    reading = ""
    if amount and months:  # they owe as many months of deliveries as the term is long
        case.tell(asked_credit=amount / months * max((case["asked_days"] or 0) / 30, 1))
        reading = view.t("decision.read_deliveries", month=amount / months, owed=case["asked_credit"])
    return _answer(case, "credit", reading, _how_limited(case, "decision.limit_purchases"))


def advance(view: View, intent: Intent) -> Reply:
    case = _case(view, intent, "advance_limit")
    return _answer(case, "advance", _how_limited(case, "decision.limit_sales"))


def collection(view: View, intent: Intent) -> Reply:
    case = _case(view, intent, "credit_limit")
    case.tell(asked_overdue=intent.slots.get("days"))
    return _answer(case, "collection")


def security(view: View, intent: Intent) -> Reply:
    t, case = view.t, _case(view, intent, "credit_limit")
    if (limit := case["granted_limit"]) is None:
        return case.cannot_tell("tangible_equity")
    pledged, assets = case["financial_debt"], case["tangible_assets"] or 0
    ways = [
        t("decision.secure_advance"),
        t("decision.secure_guarantee"),
        t("decision.secure_owner"),
        limit and t("decision.secure_insurance"),
        assets > limit and t("decision.secure_pledge_taken" if pledged else "decision.secure_pledge", assets=assets),
        t("decision.secure_title"),
    ]
    first = t("decision.secure_above", limit=limit) if limit else t("decision.secure_all")
    small_print = case.small_print(case.basis("credit_limit"), [t("decision.ask_lawyer")])
    return Reply(paragraphs(bold(first), join(f"• {way.plain()}" for way in ways if way), small_print))


def recovery(view: View, intent: Intent) -> Reply:
    t, case = view.t, Case(view, intent)
    assets, debt, loans = case["total_assets"], case["debt"], case["financial_debt"]
    figures = assets is not None and debt is not None and t("decision.recovery_figures", assets=assets, debt=debt)
    first = loans and t("decision.recovery_banks", loans=loans)
    text = paragraphs(t("decision.recovery"), join([figures, first], " "), italic(t("decision.recovery_who")))
    return Reply(text, status="declined")
