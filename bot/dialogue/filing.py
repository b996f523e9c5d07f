"""Puts an upload with its company, or asks what must be known first."""

from datetime import date

from bot.registers import keeping
from bot.reply import Button, Reply
from bot.texts import Html, Texts
from bot.turn import Turn
from engine.statements.books import same_company
from engine.statements.model import UNITS, Reading, shift_months
from engine.statements.reconciling import Contradiction, completed_from, contradiction, likely_end
from engine.statements.units import largest_amount
from storage.records import CompanyRecord, Upload

Answer = tuple[str, str]  # its code, and its label


def buttons(turn: Turn, upload: Upload, answers: list[Answer], record: CompanyRecord | None = None) -> list[Button]:
    return [
        turn.button("upload", f"{upload.id}:{code}", label, record.id if record else None) for code, label in answers
    ]


def _stored(turn: Turn, record: CompanyRecord | None) -> list[Reading]:
    return [Reading.from_json(upload.reading) for upload in turn.store.uploads(record.id)] if record else []


def _candidates(turn: Turn, reading: Reading) -> tuple[CompanyRecord | None, list[CompanyRecord]]:
    """The company that it surely belongs to, and those that it might."""
    records = [record for record in turn.store.companies() if record.currency == reading.currency]
    likeness = [(record, same_company(reading.name, reading.ico, record.name, record.ico)) for record in records]
    sure = [record for record, same in likeness if same]
    sure = [record for record in sure if reading.ico and record.ico == reading.ico] or sure
    return (sure[0], []) if len(sure) == 1 else (None, sure or [record for record, same in likeness if same is None])


def place(
    turn: Turn, upload: Upload, chosen: CompanyRecord | None = None, companion: int | None = None
) -> CompanyRecord | Reply:
    """The company that now has it, or the question. The user has `chosen` one; `companion` came in the same batch."""
    reading = Reading.from_json(upload.reading)
    record, maybe = (chosen, []) if chosen else _candidates(turn, reading)
    if record is None and not (reading.name or reading.ico):
        record = next((other for other in maybe if other.id == companion), None)
    stored = _stored(turn, record)
    reading = completed_from(reading, stored)
    upload.reading = reading.to_json()
    turn.store.save_upload(upload)
    t = Texts(turn.chat.language, reading.currency)
    if reading.missing == "unit":
        text, answers = _ask_unit(t, upload, reading)
    elif reading.missing == "period":
        turn.chat.context["awaiting"] = {"upload": upload.id}
        text, answers = _ask_period(t, upload, reading, likely_end(reading, stored), turn.today)
    elif record is None and maybe:
        maybe.sort(key=lambda other: (other.id != turn.chat.active_company, -other.id))
        answers = [(f"company={other.id}", turn.name(other)) for other in maybe[:8]]
        text, answers = (
            t("upload.ask_company", file=upload.name),
            [*answers, ("company=new", t.plain("button.new_company"))],
        )
    elif found := contradiction(reading, stored):
        text, answers = _ask_which_stands(t, upload, reading, found)
    else:
        return assign(turn, upload, record)
    return Reply(text, buttons(turn, upload, [*answers, ("discard=", t.plain("button.cancel"))], record))


def assign(turn: Turn, upload: Upload, record: CompanyRecord | None) -> CompanyRecord:
    name, ico, currency = (upload.reading[key] for key in ("name", "ico", "currency"))
    record = record or turn.store.add_company(name, ico, currency)
    record.name, record.ico, upload.company_id = record.name or name, record.ico or ico, record.id
    record.alerts.setdefault("unreported", []).append(upload.id)
    keeping.adopt(turn, record)
    turn.store.save_company(record, changed=True)
    turn.store.save_upload(upload)
    return record


def _ask_unit(t: Texts, upload: Upload, reading: Reading) -> tuple[Html, list[Answer]]:
    unsettled = [statement for statement in reading.statements if statement.unit is None]
    largest = max(unsettled, key=largest_amount)
    part = "" if len(unsettled) == len(reading.statements) else f" ({t.plain(f'label.{largest.form.part}')})"
    key = "upload.ask_which_unit" if "unit" in reading.rivals else "upload.ask_unit"
    text = t(key, file=upload.name + part, largest=largest_amount(largest))
    return text, [(f"unit={unit}", t.plain(f"label.{unit}")) for unit in UNITS]


def _ask_period(
    t: Texts, upload: Upload, reading: Reading, likely: date | None, today: date
) -> tuple[Html, list[Answer]]:
    if rivals := reading.rivals.get("period"):
        return t("upload.ask_which_period", file=upload.name), [(f"period={end}", t.day(end)) for end in rivals[:6]]
    years = [date(today.year - back, 12, 31) for back in range(6)]
    ends = dict.fromkeys([likely, *years] if likely else years)
    return t("upload.ask_period", file=upload.name), [(f"period={end}", t.period(end)) for end in ends]


def other_years(t: Texts, end: date) -> list[Answer]:
    return [_year(t, shift_months(end, months)) for months in (-12, 12)]


def _year(t: Texts, end: date) -> Answer:
    return f"year={end}", t.plain("button.its_year", end=end)


def other_unit(t: Texts, unit: str) -> Answer:
    return f"scale={unit}", t.plain(f"button.in_{unit}")


def _ask_which_stands(t: Texts, upload: Upload, reading: Reading, found: Contradiction) -> tuple[Html, list[Answer]]:
    assert reading.end
    is_jump = found.end != found.old_end
    answers = [other_unit(t, found.better_unit)] if found.better_unit else []
    answers += [_year(t, found.better_end)] if found.better_end else [] if answers else other_years(t, reading.end)
    answers += [("company=new", t.plain("button.other_company"))]
    answers += [("confirm=", t.plain("button.confirm" if is_jump else "button.replace_stored"))]
    return t("upload.ask_jump" if is_jump else "upload.ask_contradiction", file=upload.name, **found._asdict()), answers
