"""After any change to a company: its stored summary, what there is to tell, and its watches."""

from dataclasses import dataclass
from typing import Any

from bot.alerts import watches
from bot.alerts.changes import baseline, changes_since
from bot.texts import LANGUAGES, Html
from bot.turn import Turn
from bot.views.view import View
from engine.statements.model import shift_months
from storage.records import CompanyRecord


@dataclass
class News:
    view: View
    changes: list[Html]
    watches: list[Html]
    is_new_period: bool


def summary_of(view: View) -> dict[str, Any]:
    """All that portfolios and digests need, so that they analyse nothing."""
    assessment, period = view.dossier.assessment(view.latest), view.periods[view.latest]
    problems = [finding for finding in assessment.leading if finding.is_problem]
    title = problems[0].rule.title if problems else None
    year_end = period.end if period.months >= 12 else shift_months(period.end, -period.months)
    return {
        "rules": view.dossier.reasoner.fingerprint,
        "end": period.end.isoformat(),
        "months": period.months,
        "year_end": year_end.isoformat(),
        "verdict": assessment.verdict,
        "risk": round(sum(finding.rank for finding in problems), 3),
        "risk_score": view.table.value("risk_score", view.latest),
        "kind": view.table.kind(view.latest),
        "concern": {language: title.plain(language) for language in LANGUAGES} if title else None,
        "critical": assessment.verdict == "critical"
        or any(finding.rule.severity == "critical" for finding in problems),
    }


def refresh(turn: Turn, record: CompanyRecord, new_figures: bool = False) -> News:
    """`new_figures`: the next digest should mention the company."""
    turn.store.save_company(record, changed=True)
    view = turn.view(record)
    end_before, state = record.summary.get("end"), record.alerts
    record.summary = summary_of(view)
    is_new_period = end_before is not None and record.summary["end"] > end_before
    lines, worse = [], record.summary["verdict"] in ("at_risk", "critical")
    if "told" in state:
        changes = changes_since(view, state["told"])
        state["told"], lines, worse = changes.told, changes.lines, changes.worse
    else:
        state["told"] = baseline(view)
    alerts = review_watches(turn, view)
    if new_figures:
        state["news"] = True
        state["attention"] = state.get("attention", False) or worse or any("🔔" in alert for alert in alerts)
        state["critical_told_at"] = turn.now
    turn.store.save_company(record)
    return News(view, lines, alerts, is_new_period)


def review_watches(turn: Turn, view: View) -> list[Html]:
    alerts = []
    for watch in turn.store.watches(view.dossier.id):
        alerts.append(watches.review(view, watch, turn.now))
        turn.store.save_watch(watch)
    return [alert for alert in alerts if alert]
