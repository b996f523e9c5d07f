"""Income tax and its advances, the size category and audit, and the filing deadlines."""

from datetime import date

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views.decisions.case import Case
from bot.views.view import View
from engine import duties
from engine.statements.model import shift_months

UNUSUAL_RATE = 0.03  # how far from the statutory rate the effective one must be to need a reason


def _last_full_year(view: View, intent: Intent) -> Case:
    row = view.row(intent) if intent.periods else (duties.full_years(view.company) or [view.latest])[-1]
    case = Case(view, intent)
    case.row = row
    return case


def income_tax(view: View, intent: Intent) -> Reply:
    t, case = view.t, _last_full_year(view, intent)
    booked, profit, months = case["income_tax"], case["profit_before_tax"], view.periods[case.row].months
    if profit is None or booked is None and months >= 12:
        return case.cannot_tell("income_tax", "profit_before_tax")
    small_print = case.small_print(case.basis("effective_tax_rate"), [t("duty.return_decides")])
    running = Case(view, Intent(intent.kind))
    estimate = view.periods[view.latest].months < 12 and _estimate(running)
    if booked is None or months < 12:
        return Reply(paragraphs(bold(estimate or _estimate(case)), t("duty.advances_need_year"), small_print))
    due = booked if case["current_tax"] is None else case["current_tax"] or 0
    tax = t("duty.tax", period=view.period(case.row), tax=due, profit=profit)
    advances = _advances(view, due, view.periods[case.row].end) if case["is_czk"] else ""
    lines = [advances, tax] if advances and intent.slots.get("about") == "advances" else [tax, advances]
    deferred = abs(booked - due) >= 1 and t("duty.deferred", total=booked)
    details = join([deferred, _rates(case), estimate], " ")
    return Reply(paragraphs(join([bold(lines[0]), lines[1]]), details, small_print))


def _estimate(case: Case) -> Html:
    profit = case["profit_before_tax"]
    if profit is None:
        return Html("")
    yearly = profit * 12 / case.view.periods[case.row].months
    return case.t("duty.estimate", profit=yearly, tax=max(yearly, 0) * (case["tax_rate"] or 0))


def _advances(view: View, tax: float, year_end: date) -> Html:
    advance, months = duties.tax_advance(tax)
    if not months:
        return view.t("duty.no_advances")
    days = sorted(shift_months(year_end, month).month for month in months)
    when = ", ".join(f"15. {month}." if view.t.language == "cs" else f"15 {date(2000, month, 1):%b}" for month in days)
    return view.t("duty.quarterly" if len(months) == 4 else "duty.half_yearly", advance=advance, when=when)


def _rates(case: Case) -> Html:
    t, effective, statutory = case.t, case["effective_tax_rate"], case["tax_rate"] or 0
    if effective is None:
        return t("duty.no_profit")
    reason = ""
    if effective > statutory + UNUSUAL_RATE:
        reason = "duty.higher"
    elif effective < statutory - UNUSUAL_RATE:
        earlier = case.view.previous(case.row)
        last_result = 0 if earlier is None else case.table.value("period_result", earlier) or 0
        lost = min(case["retained_earnings"] or 0, last_result) < 0
        exempt = (case["share_income"] or 0) > (case["profit_before_tax"] or 0) / 4
        reason = "duty.lower_exempt" if exempt else "duty.lower_losses" if lost else "duty.lower"
    return join([t("duty.rates", effective=effective, statutory=statutory), reason and t(reason)], " ")


def size_and_audit(view: View, intent: Intent) -> Reply:
    t, case = view.t, _last_full_year(view, Intent(intent.kind))
    if not case["is_czk"] or not duties.full_years(view.company):
        return Reply(t("duty.needs_year" if case["is_czk"] else "duty.not_in_crowns"), status="declined")
    few, many = duties.sizes(view.company, most=False), duties.sizes(view.company, most=True)
    if not few:
        return case.cannot_tell("total_assets", "total_sales")
    # The least and the most that an unknown headcount and legal form allow.
    joint_stock, last, end = case["is_joint_stock"], few[-1], view.periods[case.row].end
    least, most = duties.standing(few, joint_stock == 1), duties.standing(many, joint_stock != 0)
    years = {"last": t.period(end), "next": t.period(shift_months(end, 12))}
    now, then = _state(least.audit_last, most.audit_last), _state(least.audit_next, most.audit_next)
    audit = t(f"duty.audit_{now}" if now == then else f"duty.audit_{now}_then_{then}", **years)
    sure = least.category == most.category
    category = t("duty.category" if sure else "duty.categories", least=least.category, most=most.category, **years)
    about_size = intent.slots.get("about") == "size"
    first, second = (category, audit) if about_size else (audit, category)
    shown = {"large": "medium"}.get(least.category, least.category) if about_size else "small"
    figures = [
        t("duty.measures", assets=last.measures[0], turnover=last.measures[1]),
        t(
            "duty.limits",
            category=shown,
            **dict(zip(("assets", "turnover", "people"), last.limits[shown], strict=True)),
        ),
        last.start < duties.law()["small_audit"]["until"] and least.category == "small" and t("duty.small_audit"),
    ]
    notes = [
        least != most and case["employees"] is None and t("duty.give_headcount"),
        len(few) < 2 and t("duty.one_year"),
        last.start < min(duties.law()["size_limits"]) and t("duty.before_categories"),
        t("duty.audit_law"),
    ]
    text = paragraphs(
        join([bold(first), second]), join(figures, " "), case.small_print(case.basis("total_assets"), notes)
    )
    return Reply(text, decision=None if about_size else now if now == then else "conditional")


def _state(least: bool, most: bool) -> str:
    return "yes" if least else "conditional" if most else "no"


def deadlines(view: View, intent: Intent) -> Reply:
    t, period = view.t, view.periods[view.latest]
    year_end = period.end if period.months >= 12 else shift_months(period.end, -period.months)
    if intent.periods:
        year_end = shift_months(year_end, 12 * (int(str(intent.periods[-1])[:4]) - year_end.year))
    while not intent.periods and duties.deadline("register", year_end) < view.today:
        year_end = shift_months(year_end, 12)
    due = {duty: duties.deadline(duty, year_end) for duty in duties.law()["deadlines"]}
    lines = {
        "register": t("duty.register", end=year_end, due=due["register"]),
        "approval": t("duty.approval", end=year_end, due=due["approval"]),
        "return": t("duty.return", end=year_end, due=due["return_electronic"], later=due["return_adviser"]),
    }
    first = lines.pop(intent.slots.get("about", "register"))
    return Reply(paragraphs(bold(first), join(lines.values()), italic(t("duty.deadline_law"))))
