"""What a chat keeps of the registers' answers, and how they reach the analysis of its companies."""

import logging
import sqlite3
from dataclasses import asdict
from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

from bot.alerts.news import refresh
from bot.dossier import Profile
from bot.registers.facts import Collection, Extract
from bot.turn import Turn
from engine.statements.books import same_company
from engine.worker import where_it_failed
from storage.database import transaction
from storage.records import CompanyRecord

PRAGUE = ZoneInfo("Europe/Prague")
CHECK_AT = time(6)  # after the registers' nightly maintenance, and before work
log = logging.getLogger("bilance")


def morning(now: float, days_on: int = 0) -> float:
    """The time of the latest daily check, or of one after it."""
    moment = datetime.fromtimestamp(now, PRAGUE)
    day = moment.date() + timedelta(days=days_on - (moment.time() < CHECK_AT))
    return datetime.combine(day, CHECK_AT, PRAGUE).timestamp()


def known(turn: Turn, ico: str) -> Extract:
    subject = turn.store.registers.subject(ico)
    return Extract.from_json(ico, subject.checks if subject else {})


def is_watched(turn: Turn, ico: str | None) -> bool:
    subject = turn.store.registers.subject(ico)
    return bool(subject and subject.watched_since is not None)


def set_watch(turn: Turn, ico: str, on: bool) -> None:
    if (subject := turn.store.registers.subject(ico)) and on != (subject.watched_since is not None):
        subject.watched_since = turn.now if on else None
        subject.standing_due_at = subject.filings_due_at = morning(turn.now, 1)
        turn.store.registers.save(subject)


def keep(turn: Turn, answer: Extract) -> Extract:
    """Adds an answer to what is known. Nothing is kept of a person, or of a number that is nobody's."""
    before = known(turn, answer.ico)
    extract, registers = before.followed_by(answer), turn.store.registers
    if extract.identity.person or extract.is_nobody:
        registers.forget(answer.ico, lookups=False)
        return extract
    subject = registers.add(answer.ico)
    subject.checks = extract.to_json()
    registers.save(subject)
    for record in turn.store.companies_with(answer.ico):
        is_changed = _apply(turn, record, extract)
        turn.store.save_company(record, changed=True)
        if is_changed:
            _judge_again(turn, record)
    if subject.watched_since is not None and (year := _newly_filed(before.justice.value, answer.justice.current)):
        registers.request("news", ico=answer.ico, year=year)
    return extract


def adopt(turn: Turn, record: CompanyRecord) -> None:
    """Gives a company that has got statements what is known of it already. The caller saves and refreshes it."""
    if not record.ico and record.name:
        names = turn.store.registers.names().items()
        alike = [ico for ico, name in names if same_company(record.name, None, name, None)]
        record.ico = alike[0] if len(alike) == 1 else None
    if record.ico and turn.store.registers.subject(record.ico):
        if not record.summary:
            record.profile.setdefault("reader", "customer")  # who begins with a look-up is checking someone else
        _apply(turn, record, known(turn, record.ico))


def _judge_again(turn: Turn, record: CompanyRecord) -> None:
    """An analysis that fails must not keep the news from the user. The next pass of alerts renews the summary."""
    try:
        with transaction(turn.store.db):
            refresh(turn, record)
    except sqlite3.OperationalError:
        raise
    except Exception as error:
        log.error("A company could not be judged again: %s", where_it_failed(error))
        if stored := turn.store.company(record.id):
            stored.summary["rules"] = ""
            turn.store.save_company(stored)


def _apply(turn: Turn, record: CompanyRecord, extract: Extract) -> bool:
    """Whether its diagnosis may change."""
    profile, facts = Profile(**record.profile), extract.for_rules(turn.today)
    changed = any(facts.get(key, 0) != profile.register_facts.get(key, 0) for key in facts | profile.register_facts)
    profile.register_facts, profile.registers_checked = facts, ""
    if extract.isir.current and extract.isir.at:
        profile.registers_checked = datetime.fromtimestamp(extract.isir.at, PRAGUE).date().isoformat()
    changed |= profile.adopt_nace(extract.nace)
    record.profile = asdict(profile)
    return changed


def _newly_filed(before: Collection | None, after: Collection | None) -> int | None:
    """The latest year, if it is new or its statements were filed again. A late filing for an old year is no news."""
    if before is None or after is None or not after.filings:
        return None
    year, seen = after.years[0], {filing.document for filing in before.filings}
    fresh = [filing for filing in after.filings if filing.year == year and filing.document not in seen]
    return year if any(year not in before.years or filing.kind == "statements" for filing in fresh) else None
