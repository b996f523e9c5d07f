"""Figures that the user gives: facts that no statement has, corrections, and cells that OCR was unsure of."""

from datetime import date

from bot.alerts.news import refresh
from bot.dialogue import amending, sketching
from bot.intent import Intent
from bot.reply import Attachment, Reply
from bot.texts import Html, join, paragraphs
from bot.turn import Turn
from bot.views import diagnosis
from bot.views.view import View
from engine.indicators.catalogue import catalogue, fact_keys
from engine.problems import Refusal
from engine.statements.amounts import LARGEST_AMOUNT, parse_amount
from engine.statements.model import UNITS, Reading


def _stated(view: View, key: str, value: float) -> Html:
    return Html(view.t.number(value, "exact")) if catalogue()[key].unit == "amount" else view.t.value(key, value)


def fact(turn: Turn, intent: Intent) -> list[Reply]:
    record = turn.record(intent.company)
    view, key = turn.view(record), intent.topic or ""
    if intent.value is None or catalogue()[key].formulas or abs(intent.value) >= LARGEST_AMOUNT:
        raise Refusal("old_button")
    if key in fact_keys() and intent.value < 0:
        return [Reply(view.t("data.negative", key=key))]
    row = view.row(intent)
    before, verdict = view.periods[row].figures.get(key), view.dossier.assessment(row).verdict
    turn.store.correct(record, view.periods[row].end, key, intent.value)
    news = refresh(turn, record)
    view, t = news.view, news.view.t
    end = view.periods[row].end.isoformat()
    broken = [
        t.note(note) for note in view.dossier.books.notes if note.details.get("end") == end and "summed" in note.details
    ]
    text = paragraphs(
        join([
            t("data.stored", key=key, period=view.period(row), value=_stated(view, key, intent.value)),
            before is not None and before != intent.value and t("data.replaces", value=_stated(view, key, before)),
        ], " "),
        key not in fact_keys() and join(join(["ℹ️", note], " ") for note in broken[:2]),
        join(news.changes) or view.dossier.assessment(row).verdict != verdict and diagnosis.headline(view, row),
        join(news.watches),
    )  # fmt: skip
    return [Reply(text, [view.button("undo", key, row), view.button("summary")]), *next_doubt(turn, view)]


def undo(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    view = turn.view(record)
    turn.store.correct(record, view.periods[view.row(intent)].end, intent.topic or "", None)
    return Reply(paragraphs(turn.t("data.undone"), join(refresh(turn, record).watches)), view.buttons("summary"))


def mend(turn: Turn, intent: Intent) -> list[Reply]:
    """The user accepts the value that the sums suggest, or confirms the one that OCR read."""
    view = turn.view(turn.record(intent.company))
    period = view.periods[view.row(intent)]
    if intent.topic in period.crops and intent.topic in period.figures:
        return fact(
            turn, Intent("fact", intent.topic, intent.periods, intent.company, value=period.figures[intent.topic])
        )
    for note in view.dossier.books.notes:
        if note.details.get("end") == period.end.isoformat() and note.details.get("suspect") == intent.topic:
            return fact(
                turn, Intent("fact", intent.topic, intent.periods, intent.company, value=note.details["needed"])
            )
    raise Refusal("old_button")


def months(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    view = turn.view(record)
    end = view.periods[view.row(intent)].end
    if not intent.value or not 1 <= intent.value <= 23:
        raise Refusal("bad_number", name="months", value=f"{intent.value or 0:g}")
    for upload in turn.store.uploads(record.id):  # its comparatives end where the period begins
        if (reading := Reading.from_json(upload.reading)).end == end:
            upload.reading = reading.lasting(round(intent.value)).to_json()
            turn.store.save_upload(upload)
    record.profile.setdefault("months", {})[end.isoformat()] = round(intent.value)
    reply = diagnosis.summary(refresh(turn, record).view, Intent("summary"))
    return Reply(paragraphs(turn.t("data.months", end=end, months=round(intent.value)), reply.text), reply.buttons)


def next_doubt(turn: Turn, view: View) -> list[Reply]:
    """Shows one doubtful cell at a time, the latest period's first."""
    for row in reversed(range(len(view.periods))):
        period = view.periods[row]
        for key, crop in period.crops.items():
            turn.chat.context["awaiting"] = {"company": view.dossier.id, "end": period.end.isoformat(), "key": key}
            picture = Attachment("cell.png", "stored", {"content": crop})
            if (value := period.figures.get(key)) is None:
                return [Reply(view.t("upload.ask_unread_cell", row=key, end=period.end), attachment=picture)]
            confirm = view.button("mend", key, row, label=view.t.plain("button.confirm"))
            return [Reply(view.t("upload.ask_cell", row=key, end=period.end, value=value), [confirm], picture)]
    return []


def typed_cell(turn: Turn, awaiting: dict, text: str) -> Intent | None:
    """A bare number in reply to a doubtful cell is in the unit that the statement is printed in."""
    if "amending" in awaiting:
        return amending.typed_date(awaiting, text)
    if "sketch" in awaiting:
        return sketching.typed_figure(awaiting, text)
    if (value := parse_amount(text.strip(), "")) is None:
        return None
    units = (
        statement["unit"]
        for upload in reversed(turn.store.uploads(awaiting["company"]))
        for statement in upload.reading["statements"]
        if statement["end"] == awaiting["end"] and awaiting["key"] in statement["entries"]
    )
    end = date.fromisoformat(awaiting["end"])
    return Intent(
        "fact",
        awaiting["key"],
        [end.year * 100 + end.month],
        awaiting["company"],
        value=value * UNITS[next(units, "thousands")],
    )
