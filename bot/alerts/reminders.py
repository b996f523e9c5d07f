"""Stale figures, statutory deadlines and critical findings that still stand. Each is said once."""

from datetime import date, timedelta

from bot.texts import Html, Texts, lower_first
from engine.duties import deadline
from engine.statements.heading import legal_form_of
from engine.statements.model import shift_months
from engine.text import fold
from storage.records import CompanyRecord

STALE_MONTHS_ANNUAL, STALE_MONTHS_MONTHLY = 18, 3
NOTICE = timedelta(days=45)  # more than a month, so that a monthly digest always falls inside it
# Every fourth week, and every month for a monthly digest. A critical finding is recalled as often, or that digest
# would say "nothing new" instead.
SIGN_OF_LIFE_SECONDS = 27.5 * 86400


def due_reminders(record: CompanyRecord, t: Texts, today: date, now: float) -> list[Html]:
    """Marks them as said in the record, which the caller must save."""
    summary, said = record.summary, record.alerts.setdefault("reminded", {})
    end = date.fromisoformat(summary["end"])
    due: dict[str, tuple[date, dict]] = {}
    if shift_months(end, STALE_MONTHS_ANNUAL if summary["months"] >= 12 else STALE_MONTHS_MONTHLY) < today:
        due["stale"] = (end, {})
    if record.profile.get("reader", "owner") == "owner":
        year_end = date.fromisoformat(summary["year_end"])
        for duty, kind in (("approval", _meeting(record)), ("register", "register")):
            for ended in (year_end, shift_months(year_end, 12)):
                last_day = deadline(duty, ended)
                if kind and last_day - NOTICE <= today <= last_day:
                    due[kind] = (ended, {"due": last_day})
    lines = [
        t(f"alert.{kind}", end=day, **more) for kind, (day, more) in due.items() if said.get(kind) != day.isoformat()
    ]
    said.update({kind: day.isoformat() for kind, (day, _) in due.items()})
    # Figures that have gone stale no longer show that anything still stands.
    if (
        summary["critical"]
        and "stale" not in due
        and now - record.alerts.get("critical_told_at", 0) >= SIGN_OF_LIFE_SECONDS
    ):
        record.alerts["critical_told_at"] = now
        lines.insert(
            0,
            t(
                "alert.critical",
                title=lower_first((summary["concern"] or {}).get(t.language) or t.plain("label.critical")),
            ),
        )
    return lines


def _meeting(record: CompanyRecord) -> str:
    """The reminder of the body that approves the statements. A partnership has none."""
    form = record.profile.get("settings", {}).get("legal_form") or legal_form_of(record.name)
    if form not in ("sro", "as") and "druzstvo" in fold(record.name or ""):
        return "approval_cooperative"
    return "" if form == "other" else "approval"
