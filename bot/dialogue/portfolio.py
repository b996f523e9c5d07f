"""A chat's companies as a list, a page at a time."""

from bot.intent import Intent
from bot.registers import overview
from bot.reply import Reply
from bot.texts import bold, join
from bot.turn import Turn
from bot.views.portfolio import by_risk, company_line
from engine.problems import Refusal
from storage.records import CompanyRecord

PAGE = 15


def page_of(records: list[CompanyRecord], page_text: str) -> tuple[list[CompanyRecord], int | None]:
    """And the number of the next page, if there is one."""
    page = int(page_text) if page_text.isdigit() and int(page_text) * PAGE < len(records) else 0
    return records[page * PAGE : (page + 1) * PAGE], page + 1 if (page + 1) * PAGE < len(records) else None


def companies(turn: Turn, intent: Intent) -> Reply:
    records, t = by_risk(turn.store.companies()), turn.t
    looked_up, to_registers = overview.without_statements(turn)
    if not records and to_registers:
        return overview.overview(turn, Intent("registers"))
    if not records:
        raise Refusal("no_company")
    shown, following = page_of(records, intent.option)
    buttons = [turn.button("company", label=turn.name(record), company=record.id) for record in shown]
    buttons += [turn.button("companies", str(following), t.plain("button.next"))] if following else []
    buttons += [turn.button("compare_companies")] if len(records) > 1 else []
    return Reply(
        join(
            [bold(t("portfolio.title", count=len(records))), *(company_line(t, record) for record in shown), looked_up]
        ),
        buttons + to_registers,
    )
