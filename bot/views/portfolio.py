"""Companies as lines of a list, from their stored summaries."""

from bot.texts import Html, Texts, bold, join, lower_first
from bot.views.view import VERDICT_LIGHTS
from storage.records import CompanyRecord

_RISK_ORDER = ("critical", "at_risk", "watch", "insufficient_data", "healthy")


def by_risk(records: list[CompanyRecord]) -> list[CompanyRecord]:
    def safety(record: CompanyRecord) -> tuple[int, float, float]:
        summary = record.summary
        return _RISK_ORDER.index(summary["verdict"]), -(summary.get("risk_score") or 0), -summary["risk"]

    return sorted(records, key=safety)


def company_line(t: Texts, record: CompanyRecord) -> Html:
    summary = record.summary
    concern = summary["concern"] and f"– {lower_first(summary['concern'][t.language])}"
    state = f"({t.period(summary['end'])}): {t.plain('label.' + summary['verdict'])}"
    return join(
        [VERDICT_LIGHTS[summary["verdict"]], bold(record.name or t.plain("label.unnamed")), state, concern], " "
    )
