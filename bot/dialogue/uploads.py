"""Files that were read: storing them, the first reply, and the answers to questions about them."""

from dataclasses import asdict
from pathlib import Path

from bot.alerts.news import refresh
from bot.alerts.schedule import next_digest
from bot.dialogue import amending, corrections, filing, portfolio, sketching
from bot.dossier import Profile
from bot.intent import Intent
from bot.registers import requests
from bot.reply import Button, Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views import data, diagnosis
from bot.views.sector import against_sector
from bot.views.view import View
from engine.indicators.benchmarks import Benchmark
from engine.problems import Note, Refusal
from engine.readers.files import Outcome, is_picture, read_files
from engine.statements.model import Reading
from storage.records import CompanyRecord, Upload

EXAMPLE = Path(__file__).parents[1] / "data" / "bata_2002-2006.csv"
STORAGE_MEGABYTES = 500
SAME_SITTING_SECONDS = 1800
MOST_DIAGNOSES = 3  # more companies in one upload get a list
_WORTH_A_MESSAGE = ("restated", "statements_disagree", "unit_jump")
_WHILE_WAITING = ("unit", "period", "company", "year", "scale", "confirm", "discard")
_ONCE_FILED = ("amend", "year", "scale", "length", "move", "figure", "bare")


def receive(turn: Turn, outcomes: list[Outcome], unattended: bool = False) -> list[Reply]:
    """`unattended`: nobody is waiting for an answer, so only news is worth a message."""
    t, remarks, touched = turn.t, list[Html](), dict[int, bool]()
    questions: list[Reply] = []
    for outcome in sorted(outcomes, key=_says_less):
        if outcome.icos and not unattended:
            questions.append(requests.offer_list(turn, outcome.name, outcome.icos))
        elif outcome.refusal:
            remarks.append(t("upload.refused", file=outcome.name, cause=t.refusal(outcome.refusal)))
        elif outcome.reading:
            upload = turn.store.upload_of(outcome.files)
            if upload and upload.company_id:
                enriched = _add_accounts(turn, upload, outcome.reading)
                touched[upload.company_id] = touched.get(upload.company_id, False) or enriched
                remarks += [] if unattended or enriched else [t("upload.known", file=outcome.name)]
                continue
            upload = upload or _store(turn, outcome, outcome.reading)
            placed = filing.place(turn, upload, companion=next(iter(touched)) if len(touched) == 1 else None)
            if isinstance(placed, Reply):
                questions.append(placed)
            else:
                touched[placed.id] = True
    replies = _report(turn, touched, unattended) + questions[:5]
    if touched and turn.chat.next_digest_at is None:
        turn.chat.next_digest_at = next_digest(turn.chat, turn.now)
    replies += [_attach_sector_table(turn, outcome.benchmarks) for outcome in outcomes if outcome.benchmarks]
    if remarks and replies:
        replies[0].text = paragraphs(join(remarks), replies[0].text)
    return replies or ([Reply(join(remarks))] if remarks else [])


def _add_accounts(turn: Turn, upload: Upload, reading: Reading) -> bool:
    """The first release stored a trial balance without its accounts. Sending it again brings them in."""
    if "ledgers" in upload.reading or not reading.ledgers or reading.missing:
        return False
    upload.reading = reading.to_json()
    turn.store.save_upload(upload)
    return True


def _says_less(outcome: Outcome) -> tuple[bool, bool]:
    """Files that state their company, period and unit go first, so that the others can follow them."""
    reading = outcome.reading
    return (bool(reading.missing), not (reading.ico or reading.name)) if reading else (False, False)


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
        view = news.view
        if unattended and is_known:
            serious = [view.t.note(note) for note in _notes_about(fresh, view) if note.code in _WORTH_A_MESSAGE]
            if news.changes or news.watches or serious:
                title = t("alert.new_figures", company=view.name, period=view.period(view.latest))
                replies.append(
                    Reply(
                        paragraphs(title, join(news.changes), join(news.watches), join(serious)),
                        view.buttons("summary", "why", "advice"),
                    )
                )
            continue
        if fresh and (question := sketching.next_question(turn, fresh[-1])):
            reading = Reading.from_json(fresh[-1].reading)
            notes = [join(["ℹ️", view.t.note(note)], " ") for note in reading.notes[:1]]
            heard = join([data.assumed(view, _row_of(view, fresh)), sketching.understood(view.t, reading), *notes])
            replies.append(
                Reply(paragraphs(heard, question.text), [*question.buttons, *_amend_button(turn, view, fresh)])
            )
            continue
        replies.append(_first_reply(turn, view, fresh))
        if not unattended and not any(upload.name == EXAMPLE.name for upload in fresh):
            replies[-1].buttons += requests.lookup_buttons(turn, record)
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


def _row_of(view: View, uploads: list[Upload]) -> int:
    """The latest period that they brought."""
    ends = {statement["end"] for upload in uploads for statement in upload.reading["statements"]}
    return max((n for n, period in enumerate(view.periods) if str(period.end) in ends), default=view.latest)


def _amend_button(turn: Turn, view: View, uploads: list[Upload]) -> list[Button]:
    end = view.periods[_row_of(view, uploads)].end
    latest = [upload for upload in uploads if Reading.from_json(upload.reading).end == end]
    return filing.buttons(turn, latest[-1], [("amend=", turn.t.plain("button.amend"))]) if latest else []


def _first_reply(turn: Turn, view: View, uploads: list[Upload]) -> Reply:
    reply = data.first_reply(view, _row_of(view, uploads), _notes_about(uploads, view))
    if not turn.chat.context.get("disclaimed"):
        reply.text, turn.chat.context["disclaimed"] = paragraphs(reply.text, italic(turn.t("chat.disclaimer"))), True
    reply.buttons += _amend_button(turn, view, uploads)
    return reply


def _notes_about(uploads: list[Upload], view: View) -> list[Note]:
    """What older files had to say was said when they came."""
    ends = {statement["end"] for upload in uploads for statement in upload.reading["statements"]}
    own = [Note(**note) for upload in uploads for note in upload.reading["notes"]]
    return [note for note in data.notes_by_relevance(view) if note in own or note.details.get("end") in ends]


def answer(turn: Turn, intent: Intent) -> list[Reply]:
    """The user's reply to a question about an upload, or their correction of what it was read as."""
    number, _, rest = intent.option.partition(":")
    what, _, value = rest.partition("=")
    upload = turn.store.upload(int(number[:15])) if number.isdigit() else None
    turn.chat.context.pop("awaiting", None)
    if upload is None or what not in (_ONCE_FILED if upload.company_id else _WHILE_WAITING):
        raise Refusal("old_button")
    if what == "discard":
        turn.store.delete_upload(upload.id)
        return [Reply(turn.t("upload.discarded"))]
    if what == "amend":
        return [amending.menu(turn, upload, turn.record(upload.company_id))]
    if what in ("figure", "bare"):
        question, record = sketching.answer(turn, upload, what, value), turn.record(upload.company_id)
        record.alerts.pop("told", None)
        view = refresh(turn, record, new_figures=True).view
        return [question or _first_reply(turn, view, [upload])]
    return _refile(turn, upload, what, value, intent.company)


def _refile(turn: Turn, upload: Upload, what: str, value: str, company_id: int | None) -> list[Reply]:
    before, uploads = turn.store.company(upload.company_id), amending.sent_together(turn, upload)
    names_company = what in ("company", "move")
    chosen = (int(value[:15]) if value.isdigit() else None) if names_company else upload.company_id or company_id
    record = turn.record(chosen) if chosen else None
    amending.detach(turn, uploads, what, value)
    if record and before:
        record.alerts.pop("told", None)  # what was told before rested on a misreading
    placed: list[CompanyRecord | Reply] = []
    for each in uploads:
        is_new = names_company and record is None and not Reading.from_json(each.reading).missing
        placed.append(filing.assign(turn, each, None) if is_new else filing.place(turn, each, record))
        record = next((found for found in placed if isinstance(found, CompanyRecord)), record)
    touched = {found.id: True for found in placed if isinstance(found, CompanyRecord)}
    if before and before.id not in touched:
        amending.leave(turn, before, record if touched else None)
    if touched:
        turn.chat.next_digest_at = turn.chat.next_digest_at or next_digest(turn.chat, turn.now)
    return [*_report(turn, touched, unattended=False), *(found for found in placed if isinstance(found, Reply))]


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
    reply = against_sector(view, Intent("compare_sector"))
    return Reply(paragraphs(t("upload.sector_table", company=view.name), reply.text), reply.buttons)
