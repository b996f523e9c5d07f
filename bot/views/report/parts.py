"""The parts that the reports share: the verdict, findings, the company, its statements and its data."""

import re

from bot.texts import Html, lower_first
from bot.views import data, diagnosis, findings, pictures, plan, reasons, sector
from bot.views.report import notes, tables
from bot.views.report.blocks import Block, Blocks, charts, listing, pairs, text
from bot.views.report.prose import explained, paragraph
from bot.views.view import VERDICT_LIGHTS, View
from engine.indicators.sectors import WHOLE_ECONOMY
from engine.statements.forms import CURRENT_FORMS, form
from rules.assessment import Finding

MOST_NAMED = 4


def verdict(view: View) -> Block:
    words = f"{view.period(view.latest)}: {findings.verdict_title(view, view.latest)}"
    return {"kind": "verdict", "tone": view.dossier.assessment(view.latest).verdict, "text": words}


def finding(view: View, found: Finding, advise: bool = False) -> Block:
    account = view.narrator(view.latest).account(found, view.dossier.profile.reader)
    doubt = view.t.plain("report.unconfirmed", rows=account.unconfirmed) if account.unconfirmed else ""
    return {
        "kind": "finding",
        "tone": "info" if found.harmless else found.rule.severity,
        "title": findings.title_of(view, found),
        "text": " ".join(filter(None, (notes.on_paper(account.text), doubt))),
        "advice": notes.on_paper(account.advice) if advise else "",
    }


def other_findings(view: View) -> list[Finding]:
    """Those that the first page does not give."""
    first = diagnosis.first_screen_findings(view, view.latest)
    return [found for found in view.dossier.assessment(view.latest).leading if found not in first]


def story(view: View) -> Blocks:
    """What the chat's first reply says."""
    row, rule = view.latest, view.dossier.assessment(view.latest).verdict_rule
    yield from text(view.narrator(row).says(rule) if rule and not reasons.grounds(view, row) else "")
    yield from (finding(view, found) for found in diagnosis.first_screen_findings(view, row))


def kind(view: View) -> str:
    return notes.on_paper(findings.kind_line(view, view.latest).plain())


def steps(view: View) -> list[str]:
    return list(filter(None, map(notes.on_paper, plan.plan_steps(view, view.latest))))


def what_to_do(view: View) -> list[Block]:
    t, row, planned = view.t, view.latest, steps(view)
    outcome = re.sub(f"[{''.join(VERDICT_LIGHTS.values())}] ", "", plan.plan_outcome(view, row).plain())
    is_sized = view.dossier.profile.reader == "owner" and len(view.dossier.plan(row).steps) > 1
    return [
        *(
            listing(planned, numbered=True)
            if len(planned) > 1
            else text(*planned or [t.plain("report.nothing_urgent")])
        ),
        *text(outcome),
        *text(t.plain("diagnosis.plan_method") if is_sized else "", small=True),
    ]


def conclusion(view: View) -> list[str]:
    """The whole analysis in a paragraph."""
    t, row = view.t, view.latest
    words = [
        t.plain(
            "prose.verdict",
            company=view.name,
            period=view.period(row),
            verdict=lower_first(findings.verdict_title(view, row)),
        )
    ]
    words.append(paragraph(view, "conclusion"))
    leading = view.dossier.assessment(row).leading
    for name, named in (
        ("strengths", [found for found in leading if found.rule.severity == "strength"]),
        ("problems", [found for found in leading if found.is_weighty]),
    ):
        titles = "; ".join(lower_first(findings.title_of(view, found)) for found in named[:MOST_NAMED])
        words += [t.plain(f"prose.{name}", titles=Html(titles))] if titles else []
    return words


def company(view: View) -> list[Block]:
    t, books, settings = view.t, view.dossier.books, view.table.options.settings
    employees = view.table.value("employees", view.latest)
    legal_form = settings["legal_form"]
    facts = {
        "name": view.name,
        "ico": books.ico,
        "legal_form": t.plain(f"setting.legal_form_{legal_form}") if legal_form in ("sro", "as") else None,
        "sector": sector.sector_name(t, settings["sector"]) if settings["sector"] != WHOLE_ECONOMY else None,
        "kind": t.plain(f"label.kind_{business}") if (business := view.table.kind(view.latest)) else None,
        "employees": t.number(employees, "count") if employees else None,
        "periods": ", ".join(map(view.period, range(len(view.periods)))),
        "balance_date": t.day(view.periods[-1].end),
        "registers": t.day(checked) if (checked := view.dossier.profile.registers_checked) else None,
        "files": ", ".join(data.files_of(view)),
    }
    return pairs((t.plain(f"report.about_{name}"), value) for name, value in facts.items())


def main_statement(view: View, part: str, rows: list[int]) -> list[Block]:
    home = next(form(name) for name in CURRENT_FORMS if form(name).part == part)
    table = tables.statement(view, view.t.plain(f"label.{part}"), home, tables.main_rows(view, home, rows), rows)
    return explained(view, table, part)


def sales_and_profit(view: View) -> list[Block]:
    course = (pictures.over_time(view, key) for key in ("total_sales", "net_profit"))
    return explained(view, charts(view.t.plain("report.sales_and_profit"), *course), "sales_and_profit")


def ratios(view: View, caption: str, keys: tuple[str, ...], paragraph: str) -> list[Block]:
    table = tables.indicators(view, caption, keys, tables.recent(view))
    return [*explained(view, table, paragraph), *notes.small_print(view, keys)] if table else []


def about_the_data(view: View) -> Blocks:
    yield from text(*notes.gaps(view))
    remarks = notes.data_notes(view)
    yield from listing(remarks, small=True) if len(remarks) > 1 else text(*remarks)


def method(view: View, small: bool = False) -> list[Block]:
    settings = Html("; ".join(notes.settings_in_force(view)))
    return text(view.t.plain("report.method_text"), view.t.plain("report.settings", settings=settings), small=small)
