"""What a figure means, and whether its value is all right."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views.diagnosis import finding_text, findings_about
from bot.views.formulas import in_words
from bot.views.values import FAMILY, available, change_since_last, light, meaning, rating
from bot.views.view import View
from engine.indicators.catalogue import catalogue


def appraisal(view: View, intent: Intent) -> Reply:
    """Whether a value is all right: by its band, by what the rules found, or else by its own past."""
    row, t = view.row(intent), view.t
    key = available(view, intent.topic or "", row)
    if (now := view.table.value(key, row)) is None:
        return Reply(view.why_unknown(key, row))
    problems = [finding for finding in findings_about(view, row, key) if finding.is_problem][:1]
    mark = light(view, key, row)
    verdict = (
        "poor" if mark == "🟠" else "concern" if problems else {"🟢": "fine", "🟡": "grey"}.get(mark, "no_yardstick")
    )
    figures = [
        t("value.headline", key=key, period=view.period(row), value=view.value(key, row)),
        rating(view, key, now),
        change_since_last(view, key, row, now),
    ]
    text = paragraphs(
        bold(t(f"value.appraisal_{verdict}")),
        join(figures),
        *(finding_text(view, row, finding) for finding in problems),
    )
    return Reply(text, view.buttons("why", "advice", "compare_sector", topic=key, row=row))


def _defined(view: View, key: str, row: int) -> Html:
    t, node, band, quantity = view.t, view.table.formula(key), view.band(key), catalogue()[key]
    known = view.table.value(key, row) is not None
    return join([
        join([bold(f"{t.name(key)}."), meaning(t, key)], " "),
        node and t("value.formula", formula=Html(join([in_words(view, node, row)]))),
        band and t("value.grey" if quantity.zones else "value.usual", band=band),
        band and quantity.source and italic(t("value.source_of_band", source=quantity.source)),
        known and t("value.headline", key=key, period=view.period(row), value=view.value(key, row)),
        known and view.small_print(view.company.tracer.of(key, row), row),
    ])  # fmt: skip


def definition(view: View, intent: Intent) -> Reply:
    row = view.row(intent)
    key = available(view, intent.topic or "", row)
    kin = [name for name in FAMILY.get(key, ()) if view.band(key) and view.band(name) and name not in intent.also]
    bands = [join([f"• {view.t.name(name)}:", view.band(name)], " ") for name in kin]
    text = paragraphs(*(_defined(view, name, row) for name in (key, *intent.also)), join(bands))
    return Reply(text, view.buttons("formula", "chart", topic=key, row=row))
