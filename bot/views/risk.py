"""The risk score, term by term."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views.findings import headline
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.indicators.scorecard import terms

KEY = "risk_score"


def _whole_points(view: View, row: int) -> dict[str, int]:
    """Rounded so that they add up to the score as printed, largest first."""
    exact = {key: view.table.value(key, row) or 0.0 for key in terms()}
    points = {key: int(value) for key, value in exact.items()}
    spare = int(sum(exact.values()) + 0.5) - sum(points.values())
    for key in sorted(exact, key=lambda key: points[key] - exact[key])[:spare]:
        points[key] += 1
    return dict(sorted(points.items(), key=lambda item: -item[1]))


def term_lines(view: View, row: int) -> list[Html]:
    t, lines, clean = view.t, [], []
    for key, points in _whole_points(view, row).items():
        ratio = f"{key}_ratio"
        if not points:
            clean += [ratio] * (view.table.value(ratio, row) is not None)
        elif view.table.value(ratio, row) is None:
            lines.append(t("risk.term_unknown", key=ratio, points=points))
        else:
            best = t.value(ratio, terms()[key].best)
            limit = t(f"risk.none_{terms()[key].better}", best=best)
            lines.append(t("risk.term", key=ratio, value=view.value(ratio, row), points=points, limit=limit))
    return [*lines, *([t("risk.clean", count=len(clean), total=len(terms()))] if clean else [])]


def risk_score(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    buttons = view.buttons("why", "advice", "models", row=row)
    if (score := view.table.value(KEY, row)) is None:
        return Reply(paragraphs(headline(view, row), view.why_unknown(KEY, row), italic(t("risk.no_rating"))), buttons)
    earlier, (low, high) = view.previous(row), catalogue()[KEY].cuts
    before = None if earlier is None else view.table.value(KEY, earlier)
    text = paragraphs(
        join([
            headline(view, row),
            bold(t("risk.title", score=score, zone=catalogue()[KEY].zone(score))),
            join([
                t("risk.scale", low=low, high=high),
                earlier is not None and before is not None and t("risk.before", period=view.period(earlier), score=before),
            ], " "),
        ]),
        join(term_lines(view, row)),
        t("risk.landlord" if view.table.kind(row) == "landlord" else "risk.one_input"),
        join([view.small_print(view.company.tracer.of(KEY, row), row), italic(t("risk.no_rating"))], " "),
    )  # fmt: skip
    return Reply(text, buttons)
