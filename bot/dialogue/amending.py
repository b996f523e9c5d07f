"""What an upload was read as, put right by the user: its year, length, unit and company."""

import re
from dataclasses import replace
from datetime import date

from bot.alerts.news import refresh
from bot.dialogue import filing
from bot.intent import Intent
from bot.reply import Reply
from bot.turn import Turn
from engine.problems import Refusal
from engine.statements.dates import parse_period_end
from engine.statements.forms import home_form
from engine.statements.model import UNITS, Reading
from storage.records import CompanyRecord, Upload


def menu(turn: Turn, upload: Upload, record: CompanyRecord) -> Reply:
    t, reading = turn.t, Reading.from_json(upload.reading)
    assert reading.end
    months = next(s.months for s in reversed(reading.statements) if s.end == reading.end)
    lengths = {12, reading.end.month, reading.end.month + 12} if reading.end.month != 12 else {6, 12, 18}
    others = [other for other in turn.store.companies() if other.id != record.id and other.currency == record.currency]
    answers = [
        *filing.other_years(t, reading.end),
        *((f"length={n}", t.plain("button.its_length", months=n)) for n in sorted(lengths - {months})),
        *(filing.other_unit(t, unit) for unit in UNITS if unit != reading.unit),
        *((f"move={other.id}", t.plain("button.belongs_to", name=turn.name(other))) for other in others[::-1][:4]),
    ]
    if len(turn.store.uploads(record.id)) > len(sent_together(turn, upload)):
        answers.append(("move=new", t.plain("button.other_company")))
    turn.chat.context["awaiting"] = {"amending": upload.id, "key": "end"}
    text = t(
        "upload.amend",
        file=upload.name,
        company=turn.name(record),
        end=reading.end,
        months=months,
        unit=t(f"data.in_{reading.unit}"),
    )
    return Reply(text, filing.buttons(turn, upload, answers))


def typed_date(awaiting: dict, text: str) -> Intent | None:
    """Only a date on its own, since a question may name a year too."""
    end = parse_period_end(text) if re.fullmatch(r"(?i)(ke? |do |za |rok )*[\d ./-]{4,14}", text.strip()) else None
    return Intent("upload", option=f"{awaiting['amending']}:year={end}") if end else None


def sent_together(turn: Turn, upload: Upload) -> list[Upload]:
    """A filing may come as a file for each statement, and what is wrong in one is wrong in all."""
    if upload.company_id is None:
        return [upload]
    end = Reading.from_json(upload.reading).end
    return [
        other
        for other in turn.store.uploads(upload.company_id)
        if other.received_at == upload.received_at and Reading.from_json(other.reading).end == end
    ]


def amended(reading: Reading, what: str, value: str) -> Reading:
    """`unit` and `period` fill a gap; `scale`, `year` and `length` overrule the file."""
    end = parse_period_end(value) if what in ("period", "year") else None
    if what in ("unit", "scale") and value in UNITS:
        return reading.completed(unit=value) if what == "unit" else reading.in_unit(value)
    if end:
        return reading.completed(end=end) if what == "period" and reading.missing else reading.moved_to(end)
    if what == "length" and value in map(str, range(1, 24)):
        return reading.lasting(int(value))
    if what == "confirm":
        return replace(reading, confirmed=True)
    if what not in ("company", "move"):
        raise Refusal("old_button")
    return reading


def detach(turn: Turn, uploads: list[Upload], what: str, value: str) -> None:
    """Amends the uploads and takes them from their company, so that they can be filed again."""
    record, moves = turn.store.company(uploads[0].company_id), {}
    for upload in uploads:
        old = Reading.from_json(upload.reading)
        new = amended(old, what, value)
        if what == "move" and record and (new.name, new.ico) == (record.name, record.ico):
            new.name = new.ico = None  # they led to the wrong company
        for before, after in zip(old.statements, new.statements, strict=True):
            moves[before.end] = (after.end, after.scale / before.scale)
        upload.reading, upload.company_id = new.to_json(), None
        turn.store.save_upload(upload)
    if record:
        _move_corrections(turn, record, moves)


def _move_corrections(turn: Turn, record: CompanyRecord, moves: dict[date | None, tuple[date | None, float]]) -> None:
    """A corrected cell goes with its statement, where no other file has that period."""
    kept = {s["end"] for upload in turn.store.uploads(record.id) for s in upload.reading["statements"]}
    moving = [
        (end, key, value)
        for end, figures in turn.store.corrections(record.id).items()
        for key, value in figures.items()
        if end in moves and str(end) not in kept
    ]
    for end, key, _ in moving:
        turn.store.correct(record, end, key, None)
    for end, key, value in moving:
        new_end, factor = moves[end]
        turn.store.correct(record, new_end or end, key, value * factor if home_form(key) else value)


def leave(turn: Turn, record: CompanyRecord, heir: CompanyRecord | None) -> None:
    """After uploads went from it to `heir`."""
    if turn.store.uploads(record.id):
        refresh(turn, record)
        return
    if heir:
        turn.store.merge_companies(record, heir)
    turn.store.delete_company(record.id)
    turn.library.forget(record.id)
