"""The errands that read filed statements: for a user who waits, for a new portfolio, and for a watch."""

from dataclasses import replace

from bot.intent import Intent
from bot.registers import documents, keeping, overview
from bot.registers.documents import Haul
from bot.registers.errand import Errand
from bot.registers.facts import Extract
from bot.registers.services.gateway import BACKGROUND, BULK
from bot.registers.services.inquiry import Inquiry
from bot.registers.settings import portal_link
from bot.registers.wording import wording_for
from bot.reply import Button, Reply
from bot.texts import Html, italic, join, paragraphs
from bot.turn import Turn
from bot.views import diagnosis
from storage import registers

SHARES = {"statements": 1, "news": BACKGROUND, "backfill": BULK}
RETRY_SECONDS, MOST_RETRIES = 3600, 12
OLDER_YEARS = 4


async def run(errand: Errand) -> None:
    kind, wish = errand.lookup.kind, errand.lookup.payload
    extract = await errand.step(lambda turn: keeping.known(turn, wish["ico"]))
    async with errand.office.gateway.visit(SHARES[kind]) as visit:
        inquiry = Inquiry(visit)
        answer = await inquiry.filings(extract.ico)
        if kind == "backfill":
            answer = replace(answer, trade=(await inquiry.with_trade(extract)).trade)
        extract = await errand.step(lambda turn: keeping.keep(turn, answer))
        hauls = await _fetch(errand, inquiry, extract)
    problem = extract.justice.problem or next((haul.problem for haul in hauls if haul.problem), "")
    if kind != "statements" and (problem == "limit" or problem == "outage" and wish.get("retries", 0) < MOST_RETRIES):
        wish["retries"] = wish.get("retries", 0) + (problem == "outage")
        await errand.step(lambda turn: registers.postpone(turn.store.db, errand.lookup, turn.now + RETRY_SECONDS))
    else:
        report = {"statements": _for_the_user, "news": _for_a_watch, "backfill": _for_a_portfolio}[kind]
        await errand.finish(lambda turn: report(errand, turn, extract, hauls))


async def _fetch(errand: Errand, inquiry: Inquiry, extract: Extract) -> list[Haul]:
    """The year asked for; or the latest, and the one before if the latest holds nothing that can be read."""
    lookup, listed, hauls = errand.lookup, extract.justice.current, list[Haul]()
    is_attended, asked = lookup.kind == "statements", lookup.payload.get("year")
    for year in [] if listed is None else [asked] if asked else listed.years[:2]:
        if await errand.step(lambda turn, year=year: _has(turn, extract, year, is_asked=bool(asked))):  # type: ignore[misc]
            break
        if is_attended and not asked:
            await errand.say(lambda turn, year=year: [Reply(turn.t("register.fetching", year=year))])  # type: ignore[misc]
        haul = await documents.fetch(
            inquiry, extract, year, lambda file: errand.office.read(lookup.chat_id, [file], is_attended)
        )
        hauls.append(haul)
        if haul.outcomes or haul.problem or haul.refusal and haul.refusal.code == "cancelled":
            break
    return hauls


def _has(turn: Turn, extract: Extract, year: int, is_asked: bool) -> bool:
    """Whether that filing was read already. Unasked, a filing does not replace figures that are as recent."""
    subject, records = turn.store.registers.subject(extract.ico), turn.store.companies_with(extract.ico)
    filings = extract.justice.value.of_year(year) if extract.justice.value else []
    if not (subject and records):
        return False
    is_read = any(filing.document in subject.filings_read for filing in filings[:1])
    return is_read or not is_asked and any(int(record.summary["year_end"][:4]) >= year for record in records)


def _take_in(errand: Errand, turn: Turn, extract: Extract, haul: Haul, unattended: bool) -> list[Reply]:
    replies = errand.office.conversation.receive(turn.chat.id, haul.outcomes, unattended=unattended)
    uploads = (turn.store.upload_of(outcome.files) for outcome in haul.outcomes)
    is_placed = all(upload and upload.company_id for upload in uploads)  # no question about them is open
    if is_placed and not haul.problem and (subject := turn.store.registers.subject(extract.ico)):
        subject.filings_read = sorted({*subject.filings_read, *(filing.document for filing in haul.filings)})
        turn.store.registers.save(subject)
    changed = turn.store.chat()
    # In the background, the company under discussion and any open question stay as they were.
    turn.chat = replace(turn.chat, next_digest_at=changed.next_digest_at) if unattended else changed
    return replies


def _link(extract: Extract) -> str:
    return portal_link(extract.ico, extract.justice.value.subject_id if extract.justice.value else "")


def _trouble(turn: Turn, haul: Haul) -> Html | None:
    t, year = turn.t, haul.year
    if haul.problem:
        return t("register.download_failed", year=year, why=f"why_{haul.problem}")
    if haul.stranger:
        return t("register.strangers_document", year=year, stranger=haul.stranger)
    if haul.outcomes:
        return None
    return (
        t("register.unreadable", year=year, cause=t.refusal(haul.refusal))
        if haul.refusal
        else t("register.on_paper", year=year)
    )


def _source(turn: Turn, haul: Haul) -> Html:
    numbers = ", ".join(filing.number for filing in haul.filings)
    return join([turn.t("register.source", numbers=numbers), not haul.is_proved and turn.t("register.unproved")], " ")


def _older_years(turn: Turn, extract: Extract) -> list[Button]:
    subject, listed = turn.store.registers.subject(extract.ico), extract.justice.current
    if not (subject and listed):
        return []
    read = {filing.year for filing in listed.filings if filing.document in subject.filings_read}
    years = [year for year in listed.years if year not in read][:OLDER_YEARS]
    return [turn.button("filing", f"{extract.ico}:{year}", turn.t.plain("button.filing", year=year)) for year in years]


def _for_the_user(errand: Errand, turn: Turn, extract: Extract, hauls: list[Haul]) -> list[Reply]:
    t, words, conversation = turn.t, wording_for(turn), errand.office.conversation
    if hauls and hauls[-1].refusal and hauls[-1].refusal.code == "cancelled":
        return [Reply(t("register.cancelled"))]
    haul = next((haul for haul in hauls if haul.outcomes), None)
    replies = _take_in(errand, turn, extract, haul, unattended=False) if haul else []
    records, is_first = turn.store.companies_with(extract.ico), "year" not in errand.lookup.payload
    if records and (is_first or not hauls):
        for kind in ["summary"] * (not haul) + ["worry_credit"] * is_first:
            replies += conversation.press(turn.chat.id, Intent(kind, company=records[0].id).to_button())
        turn.chat = turn.store.chat()
    if not records:  # another look-up may have finished since this one's card
        turn.chat.active_company, turn.chat.context["subject"] = None, extract.ico
    troubles = [words.unchecked(extract, "justice"), *(_trouble(turn, haul) for haul in hauls)]
    is_wanting = any(troubles) or not (records or haul)
    text = join([
        *troubles,
        not haul and not extract.justice.problem and words.unfiled(extract),
        haul and italic(_source(turn, haul)),
        is_wanting and t("register.send_the_file" if any(troubles) else "register.ask_them", link=_link(extract)),
        not (records or haul) and extract.unfiled_years(turn.today) and t("register.no_credit"),
    ])  # fmt: skip
    buttons = _older_years(turn, extract)
    text = text or (t("register.other_years") if buttons else text)
    return [*replies, Reply(join([words.title(extract), text]) if is_wanting else text, buttons)] if text else replies


def _for_a_watch(errand: Errand, turn: Turn, extract: Extract, hauls: list[Haul]) -> list[Reply]:
    t, words = turn.t, wording_for(turn)
    if not keeping.is_watched(turn, extract.ico) or not (hauls or extract.justice.problem):
        return []
    title = t("register.newly_filed", company=words.title(extract), year=errand.lookup.payload["year"])
    if not (hauls and hauls[0].outcomes):
        trouble = _trouble(turn, hauls[0]) if hauls else words.unchecked(extract, "justice")
        return [Reply(join([title, trouble, t("register.send_the_file", link=_link(extract))]))]
    replies = _take_in(errand, turn, extract, hauls[0], unattended=True)
    if not replies and (records := turn.store.companies_with(extract.ico)):
        view = turn.view(records[0])
        replies = [
            Reply(join([diagnosis.headline(view, view.latest), t("register.no_change")]), view.buttons("summary"))
        ]
    if replies:
        replies[0].text = paragraphs(title, replies[0].text, _trouble(turn, hauls[0]), italic(_source(turn, hauls[0])))
    return replies


def _for_a_portfolio(errand: Errand, turn: Turn, extract: Extract, hauls: list[Haul]) -> list[Reply]:
    """Silent until the last one. A file that needs a question answered waits until its company is looked up."""
    for haul in hauls:
        if haul.is_proved and not any(outcome.reading and outcome.reading.missing for outcome in haul.outcomes):
            _take_in(errand, turn, extract, haul, unattended=True)
    if turn.store.registers.waiting("backfill"):
        return []
    listed = overview.overview(turn, Intent("registers"))
    lacking, _ = overview.without_statements(turn)
    return [Reply(paragraphs(turn.t("register.backfilled"), listed.text, lacking), listed.buttons)]
