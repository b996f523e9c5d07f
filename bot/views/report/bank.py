"""The report for a bank: neutral in tone, with no verdict or advice, and with every adverse fact."""

import re
from dataclasses import dataclass

from bot.views.report import cash_flows, future, notes, parts, tables
from bot.views.report.blocks import Block, Blocks, chapter, listing, pairs, text
from bot.views.report.prose import explained, paragraph
from bot.views.view import View
from engine.planning.events import Step
from engine.problems import Refusal
from rules.assessment import Finding
from rules.commentary import paragraphs
from rules.decisions import asking

_KEY_FIGURES = (
    "total_sales", "ebitda", "period_result", "cash_flow", "total_assets", "equity", "financial_debt", "ready_money",
)  # fmt: skip
_RATIOS = (
    "current_ratio", "quick_ratio", "equity_ratio", "debt_ratio", "interest_cover", "ebitda_margin", "inventory_days",
    "receivables_days", "payables_days",
)  # fmt: skip
_SERVICE = ("ordinary_ebitda", "cash_for_debt", "principal_due", "debt_service", "debt_service_cover")
# Each measure, and what it is with the loan.
_WITH_LOAN = {
    "debt_service_cover": "cover_with_loan",
    "loans_to_ebitda": "ebitda_years_with_loan",
    "tangible_equity_ratio": "equity_ratio_with_loan",
    "loan_to_value": "ltv_with_loan",
}


@dataclass(frozen=True)
class Loan:
    amount: float
    years: float | None = None
    rate: float | None = None
    revolving: bool = False


def stated_loan(view: View) -> Loan | None:
    amount, years, rate = (view.table.value(f"loan_requested{part}", view.latest) for part in ("", "_years", "_rate"))
    if rate is not None and rate >= 1:
        raise Refusal("rate_not_a_fraction", rate=rate)
    return Loan(amount, years, rate) if amount else None


def _as_fact(view: View, rule_id: str) -> str:
    """In the wording declared for a bank; failing that, its title and those of its sentences that give a figure."""
    if f"fact_{rule_id}" in paragraphs() and (words := paragraph(view, f"fact_{rule_id}")):
        return words
    found = parts.finding(view, Finding(view.dossier.reasoner.base.rules[rule_id], 0, False, 0))
    figures = (sentence for sentence in notes.SENTENCE_END.split(found["text"]) if re.search(r"\d", sentence))
    return " ".join((f"{found['title']}.", *figures))


def _facts(view: View) -> list[Block]:
    """Every warning that fired, also one that the diagnosis folds away or that the user has dismissed."""
    rules, fired = view.dossier.reasoner.base.rules, view.dossier.assessment(view.latest).fired
    adverse = [
        name
        for gravity in ("critical", "warning")
        for name in rules
        if name in fired and rules[name].severity == gravity
    ]
    facts = [
        *(_as_fact(view, name) for name in adverse),
        *notes.SENTENCE_END.split(paragraph(view, "always_disclosed")),
    ]
    return listing(dict.fromkeys(filter(None, facts))) or text(view.t.plain("report.no_adverse_facts"))


def _size_of_debt(view: View) -> str:
    """Let property is judged by its value, and any other business by its earnings."""
    return "loan_to_value" if view.table.kind(view.latest) == "landlord" else "loans_to_ebitda"


def _debt_service(view: View) -> list[Block]:
    return parts.ratios(view, view.t.plain("report.debt_service"), (*_SERVICE, _size_of_debt(view)), "debt_service")


def _loan(view: View, loan: Loan) -> tuple[list[Block], Step]:
    t, row = view.t, view.latest
    asked = asking(
        view.table,
        asked_loan=loan.amount,
        asked_years=loan.years or None,
        asked_rate=loan.rate,
        asked_revolving=loan.revolving or None,
    )
    rate, years = float(asked["loan_rate"][row]), float(asked["loan_years"][row])

    def term(words: str, given: float | None) -> str:
        return words if given is not None else t.plain("report.assumed", value=words)

    terms = {
        "amount": t.number(loan.amount, "amount"),
        "years": t.plain("report.revolving") if loan.revolving else term(t.number(years, "years"), loan.years or None),
        "rate": term(t.number(rate, "percent"), loan.rate),
        "payment": t.number(float(asked["new_debt_service"][row]) / 12, "amount"),
    }
    keys = ("debt_service_cover", _size_of_debt(view), "tangible_equity_ratio")
    lines = [tables.line_of(view, key, [asked.value(key, row), asked.value(_WITH_LOAN[key], row)]) for key in keys]
    table = tables.table(
        t, t.plain("report.with_the_loan"), [t.plain("report.without_loan"), t.plain("report.with_loan")], lines
    )
    blocks = [*pairs((t.plain(f"report.loan_{name}"), words) for name, words in terms.items()), *table]
    step = Step(
        "take_short_loan" if loan.revolving else "take_loan", loan.amount, rate, None if loan.revolving else years
    )
    return [
        *blocks,
        *text(t.plain("report.loan_basis" if table else "report.loan_untested", period=view.period(row))),
    ], step


def blocks(view: View, loan: Loan | None = None) -> Blocks:
    t, rows, loan = view.t, tables.recent(view, 5), loan or stated_loan(view)
    figures = explained(view, tables.indicators(view, t.plain("report.key_figures"), _KEY_FIGURES, rows), "overview")
    statements = (
        block for part in ("assets", "liabilities", "income") for block in parts.main_statement(view, part, rows)
    )
    application, step = _loan(view, loan) if loan else ([], None)
    yield from chapter(t, "report.company", [*parts.company(view), *figures])
    yield from chapter(t, "report.loan", application)
    yield from chapter(t, "report.facts", _facts(view))
    yield from chapter(t, "report.statements", statements)
    yield from chapter(t, "label.cash_flow", cash_flows.statement(view) or text(t.plain("report.no_bridge")))
    yield from chapter(t, "report.ratios", parts.ratios(view, t.plain("report.ratios"), _RATIOS, "for_a_lender"))
    yield from chapter(t, "report.debt_service", _debt_service(view) or text(t.plain("report.no_cover")))
    yield from future.plan_and_bad_case(view, [step] if step else [])
    closing = [
        *parts.about_the_data(view),
        *parts.method(view, small=True),
        *text(t.plain("report.not_audited"), small=True),
    ]
    yield from chapter(t, "report.data_notes", closing)
