"""The periodic digest: an adviser's note on new figures, what needs attention first, and nothing when there is
nothing to say."""

from bot.alerts.reminders import SIGN_OF_LIFE_SECONDS, due_reminders
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views.monthly_note import monthly_note
from bot.views.portfolio import by_risk, company_line
from storage.records import CompanyRecord

MOST_COMPANIES = 15
MOST_NOTES = 3  # the riskiest companies get one; it needs an analysis, while a line needs only the stored summary


def digest(turn: Turn) -> Reply | None:
    """Also marks what it said."""
    chat, t, today = turn.chat, turn.t, turn.today
    records = by_risk(turn.store.companies())
    is_first = chat.last_digest_at is None
    urgent: list[tuple[CompanyRecord, Html]] = []
    other: list[tuple[CompanyRecord, Html]] = []
    notes = 0
    for record in records:
        reminders = due_reminders(record, t, today, turn.now)
        updated, attention = record.alerts.pop("news", False), record.alerts.pop("attention", False)
        if not (reminders or updated or is_first):
            continue
        turn.store.save_company(record)
        remarks = [updated and not is_first and t("alert.updated", end=record.summary["end"]), *reminders]
        entry = join([company_line(t, record), *(join(["   •", remark], " ") for remark in remarks if remark)])
        if (updated or is_first) and notes < MOST_NOTES:
            entry, notes = join([entry, monthly_note(turn.view(record))]), notes + 1
        (urgent if attention or record.summary["verdict"] in ("at_risk", "critical") else other).append((record, entry))
    if not records or not (urgent or other) and turn.now - (chat.last_digest_at or 0) < SIGN_OF_LIFE_SECONDS:
        return None
    chat.last_digest_at = turn.now
    text = paragraphs(
        bold(t("alert.digest_title", day=today)),
        urgent and join([bold(t("alert.attention")), *_listed(turn, urgent)]),
        other and join([urgent and bold(t("alert.other_news")), *_listed(turn, other)]),
        not (urgent or other) and t("alert.digest_quiet", count=len(records)),
        is_first and italic(t("alert.digest_first")),
    )
    buttons = [
        turn.button("summary", label=turn.name(record), company=record.id) for record, _ in (urgent or other)[:5]
    ]
    return Reply(text, [*buttons, turn.button("companies"), turn.button("digest")])


def _listed(turn: Turn, entries: list[tuple[CompanyRecord, Html]]) -> list[Html]:
    rest = [turn.t("alert.and_more", count=len(entries) - MOST_COMPANIES)] if len(entries) > MOST_COMPANIES else []
    shown = [entry for _, entry in entries[:MOST_COMPANIES]] + rest
    return [Html(entry + "\n") if entry.count("\n") > 2 else entry for entry in shown[:-1]] + shown[-1:]
