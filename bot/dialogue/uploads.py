"""Files that were read: storing them, asking what they do not say, and matching them to companies."""

from dataclasses import asdict
from datetime import date
from pathlib import Path

from bot.alerts.news import refresh
from bot.alerts.schedule import next_digest
from bot.dialogue import corrections, portfolio
from bot.dossier import Profile
from bot.intent import Intent
from bot.reply import Button, Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views import changes, data, diagnosis
from engine.indicators.benchmarks import Benchmark
from engine.problems import Note, Refusal
from engine.readers.files import Outcome, is_picture, read_files
from engine.statements.books import same_company
from engine.statements.dates import parse_period_end
from engine.statements.model import UNITS, Reading
from storage.records import CompanyRecord, Upload

EXAMPLE = Path(__file__).parents[1] / "data" / "bata_2002-2006.csv"
STORAGE_MEGABYTES = 500
SAME_SITTING_SECONDS = 1800
MOST_DIAGNOSES = 3  # more companies in one upload get a list


def receive(turn: Turn, outcomes: list[Outcome], unattended: bool = False) -> list[Reply]:
    """`unattended`: nobody is waiting for an answer, so only news is worth a message."""
    t, remarks, touched = turn.t, list[Html](), dict[int, bool]()
    waiting: list[Upload] = []
    # Files that name their company go first, so that the others can follow them.
    for outcome in sorted(
        outcomes, key=lambda outcome: not (outcome.reading and (outcome.reading.ico or outcome.reading.name))
    ):
        if outcome.refusal:
            remarks.append(t("upload.refused", file=outcome.name, cause=t.refusal(outcome.refusal)))
        elif outcome.reading:
            upload = turn.store.upload_of(outcome.files)
            if upload and upload.company_id:
                touched.setdefault(upload.company_id, False)
                remarks += [] if unattended else [t("upload.known", file=outcome.name)]
                continue
            upload = upload or _store(turn, outcome, outcome.reading)
            if record := _place(turn, upload, next(iter(touched)) if len(touched) == 1 else None):
                touched[record.id] = True
            else:
                waiting.append(upload)
    replies = _report(turn, touched, unattended) + [_question(turn, upload) for upload in waiting[:5]]
    if touched and turn.chat.next_digest_at is None:
        turn.chat.next_digest_at = next_digest(turn.chat, turn.now)
    replies += [_attach_sector_table(turn, outcome.benchmarks) for outcome in outcomes if outcome.benchmarks]
    if remarks and replies:
        replies[0].text = paragraphs(join(remarks), replies[0].text)
    return replies or ([Reply(join(remarks))] if remarks else [])


def _store(turn: Turn, outcome: Outcome, reading: Reading) -> Upload:
    if turn.store.stored_bytes() + sum(len(content) for _, content in outcome.files) > STORAGE_MEGABYTES * 2**20:
        raise Refusal("storage_quota", limit=STORAGE_MEGABYTES)
    is_photo = is_picture(outcome.files[0][1])
    earlier = turn.store.upload(turn.chat.context.get("photo")) if is_photo else None
    if (
        earlier
        and earlier.company_id
        and turn.now - earlier.received_at < SAME_SITTING_SECONDS
        and not (reading.name or reading.ico)
    ):
        reading = _following(reading, Reading.from_json(earlier.reading), turn.record(earlier.company_id))
    upload = turn.store.add_upload(outcome.name, outcome.files, reading.to_json(), turn.now)
    if is_photo:
        turn.chat.context["photo"] = upload.id
    return upload


def _following(reading: Reading, earlier: Reading, record: CompanyRecord) -> Reading:
    """Only the first page of a statement says whose it is, for when, and in what unit."""
    first = min(earlier.statements, key=lambda statement: statement.periods_back)
    reading = reading.completed(first.unit, first.end, first.months if reading.missing else None)
    reading.name, reading.ico, reading.currency = record.name, record.ico, record.currency
    reading.notes.append(Note("follows_previous_photo"))
    return reading


def _candidates(turn: Turn, reading: Reading) -> tuple[CompanyRecord | None, list[CompanyRecord]]:
    """The company that it surely belongs to, and those that it might."""
    records = [record for record in turn.store.companies() if record.currency == reading.currency]
    likeness = [(record, same_company(reading.name, reading.ico, record.name, record.ico)) for record in records]
    sure = [record for record, same in likeness if same]
    sure = [record for record in sure if reading.ico and record.ico == reading.ico] or sure
    return (sure[0], []) if len(sure) == 1 else (None, sure or [record for record, same in likeness if same is None])


def _place(turn: Turn, upload: Upload, companion: int | None = None) -> CompanyRecord | None:
    """Puts the upload with its company, unless a question must be asked first. `companion` came in the same batch."""
    reading = Reading.from_json(upload.reading)
    if reading.missing:
        return None
    record, maybe = _candidates(turn, reading)
    if record is None and not (reading.name or reading.ico):
        record = next((other for other in maybe if other.id == companion), None)
    return None if record is None and maybe else _assign(turn, upload, reading, record)


def _assign(turn: Turn, upload: Upload, reading: Reading, record: CompanyRecord | None) -> CompanyRecord:
    record = record or turn.store.add_company(reading.name, reading.ico, reading.currency)
    record.name, record.ico, upload.company_id = record.name or reading.name, record.ico or reading.ico, record.id
    record.alerts.setdefault("unreported", []).append(upload.id)
    turn.store.save_company(record, changed=True)
    turn.store.save_upload(upload)
    return record


def _report(turn: Turn, touched: dict[int, bool], unattended: bool) -> list[Reply]:
    t, replies, active = turn.t, [], turn.chat.active_company
    for company_id, has_new_files in touched.items():
        record = turn.record(company_id)
        if not has_new_files:
            replies += [] if unattended else [diagnosis.summary(turn.view(record), Intent("summary"))]
            continue
        is_known = bool(record.summary)
        fresh = [upload for number in record.alerts.pop("unreported", []) if (upload := turn.store.upload(number))]
        news = refresh(turn, record, new_figures=True)
        view, notes = news.view, _notes_about(fresh, data.notes_by_relevance(news.view))
        if unattended and is_known:
            serious = [t.note(note) for note in notes if note.code in ("restated", "statements_disagree", "unit_jump")]
            if news.changes or news.watches or serious:
                title = t("alert.new_figures", company=view.name, period=view.period(view.latest))
                replies.append(
                    Reply(
                        paragraphs(title, join(news.changes), join(news.watches), join(serious)),
                        view.buttons("summary", "why", "advice"),
                    )
                )
            continue
        reply = data.first_reply(view, view.latest, notes)
        if not turn.chat.context.get("disclaimed"):
            reply.text, turn.chat.context["disclaimed"] = paragraphs(reply.text, italic(t("chat.disclaimer"))), True
        replies.append(reply)
        if news.is_new_period and news.changes or news.watches:
            replies.append(
                Reply(
                    paragraphs(
                        news.is_new_period and news.changes and join([bold(t("alert.title")), *news.changes]),
                        join(news.watches),
                    )
                )
            )
        replies += corrections.next_doubt(turn, view)
    if len(touched) > MOST_DIAGNOSES and not unattended:
        listed = portfolio.companies(turn, Intent("companies"))
        replies = [Reply(paragraphs(t("upload.many", count=len(touched)), listed.text), listed.buttons)]
    if unattended:
        turn.chat.active_company = active or turn.chat.active_company  # a conversation may be under way
    elif touched:
        turn.chat.context.pop("last", None)
    return replies


def _notes_about(uploads: list[Upload], notes: list[Note]) -> list[Note]:
    """What older files had to say was said when they came."""
    ends = {statement["end"] for upload in uploads for statement in upload.reading["statements"]}
    own = [Note(**note) for upload in uploads for note in upload.reading["notes"]]
    return [note for note in notes if note in own or note.details.get("end") in ends]


def _question(turn: Turn, upload: Upload) -> Reply:
    t, reading = turn.t, Reading.from_json(upload.reading)

    def choice(answer: str, label: str) -> Button:
        return turn.button("upload", f"{upload.id}:{answer}", label)

    if reading.missing == "unit":
        largest = max(abs(entry.value or 0) for statement in reading.statements for entry in statement.entries.values())
        text, buttons = (
            t("upload.ask_unit", file=upload.name, largest=largest),
            [choice(f"unit={unit}", t.plain(f"label.{unit}")) for unit in UNITS],
        )
    elif reading.missing == "period":
        turn.chat.context["awaiting"] = {"upload": upload.id}
        years = range(turn.today.year, turn.today.year - 6, -1)
        text, buttons = (
            t("upload.ask_period", file=upload.name),
            [choice(f"period={year}", str(year)) for year in years],
        )
    else:
        maybe = sorted(
            _candidates(turn, reading)[1], key=lambda record: (record.id != turn.chat.active_company, -record.id)
        )
        buttons = [
            *(choice(f"company={record.id}", turn.name(record)) for record in maybe[:8]),
            choice("company=new", t.plain("button.new_company")),
        ]
        text = t("upload.ask_company", file=upload.name)
    return Reply(text, [*buttons, choice("discard=", t.plain("button.cancel"))])


def answer(turn: Turn, intent: Intent) -> list[Reply]:
    """The user's reply to a question about an upload."""
    number, _, rest = intent.option.partition(":")
    what, _, value = rest.partition("=")
    upload = turn.store.upload(int(number[:15])) if number.isdigit() else None
    if upload is None or upload.company_id:
        raise Refusal("old_button")
    turn.chat.context.pop("awaiting", None)
    if what == "discard":
        turn.store.delete_upload(upload.id)
        return [Reply(turn.t("upload.discarded"))]
    end: date | None = parse_period_end(value) if what == "period" else None
    reading = Reading.from_json(upload.reading).completed(value if what == "unit" and value in UNITS else None, end)
    upload.reading = reading.to_json()
    turn.store.save_upload(upload)
    if what == "company" and not reading.missing:
        record: CompanyRecord | None = _assign(
            turn, upload, reading, turn.record(int(value[:15])) if value.isdigit() else None
        )
    else:
        record = _place(turn, upload)
    if record is None:
        return [_question(turn, upload)]
    turn.chat.next_digest_at = turn.chat.next_digest_at or next_digest(turn.chat, turn.now)
    return _report(turn, {record.id: True}, unattended=False)


def example(turn: Turn, _: Intent) -> list[Reply]:
    scheduled = turn.chat.next_digest_at
    replies = receive(turn, read_files([(EXAMPLE.name, EXAMPLE.read_bytes())]))
    turn.chat.next_digest_at = scheduled  # trying the example subscribes to nothing
    return replies


def _attach_sector_table(turn: Turn, benchmarks: list[Benchmark]) -> Reply:
    record, t = turn.record(), turn.t
    profile = Profile(**record.profile)
    profile.use_benchmarks(benchmarks)
    record.profile = asdict(profile)
    view = refresh(turn, record).view
    if len(profile.peer_groups) > 1:
        return Reply(
            t("upload.ask_peer_group"),
            [view.button("peer_group", option=str(n), label=name) for n, name in enumerate(profile.peer_groups[:40])],
        )
    reply = changes.against_sector(view, Intent("compare_sector"))
    return Reply(paragraphs(t("upload.sector_table", company=view.name), reply.text), reply.buttons)
