"""What all chats and processes share of the public registers: the work due, recent answers, and the pace."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple

from sqlite_utils import Database

from storage.records import Lookup, from_row

DAY = 86400
# The terminal's chat is served by the terminal alone.
_SERVED = "(chat_id = 0) = :terminal and chat_id not in (select id from chats where blocked)"
_DUE = {"standing": "standing_due_at", "filings": "filings_due_at"}


class Pause(NamedTuple):
    problem: str
    failures: int
    failed_at: float
    seconds: float


def next_lookups(db: Database, now: float, terminal: bool) -> list[Lookup]:
    """The oldest of each kind in each chat."""
    query = f"""select * from lookups where id in (
                  select min(id) from lookups where not_before <= :now and {_SERVED} group by chat_id, kind)
                order by id"""
    return [from_row(Lookup, row) for row in db.query(query, {"now": now, "terminal": terminal})]


def count_attempt(db: Database, lookup: Lookup) -> None:
    db.execute("update lookups set attempts = attempts + 1 where id = ?", [lookup.id])


def chat_waiting_for(db: Database, lookup: Lookup) -> int | None:
    """None once it is done, cancelled or erased. A group's id may have changed meanwhile."""
    return next((row[0] for row in db.execute("select chat_id from lookups where id = ?", [lookup.id])), None)


def finish(db: Database, lookup: Lookup) -> None:
    db.execute("delete from lookups where id = ?", [lookup.id])


def postpone(db: Database, lookup: Lookup, until: float) -> None:
    db.execute(
        "update lookups set not_before = ?, attempts = 0, payload = ? where id = ?",
        [until, json.dumps(lookup.payload, sort_keys=True), lookup.id],
    )


def due(db: Database, what: str, now: float, terminal: bool, limit: int) -> list[str]:
    """In no fixed order, so that a few on which a register always fails cannot hold up the rest."""
    query = f"""select ico from subjects where watched_since is not null and {_DUE[what]} <= :now and {_SERVED}
                group by ico order by random() limit :limit"""
    return [row[0] for row in db.execute(query, {"now": now, "terminal": terminal, "limit": limit})]


def watchers(db: Database, ico: str, terminal: bool) -> list[int]:
    query = f"select chat_id from subjects where ico = :ico and watched_since is not null and {_SERVED}"
    return [row[0] for row in db.execute(query, {"ico": ico, "terminal": terminal})]


def put_off(db: Database, what: str, chat_id: int, ico: str, until: float) -> None:
    db.execute(f"update subjects set {_DUE[what]} = ? where chat_id = ? and ico = ?", [until, chat_id, ico])


def answers(db: Database, source: str, icos: list[str], now: float) -> dict[str, tuple[Any, float]]:
    """The last good ones, each with its time."""
    query = """select ico, answer, received_at from register_answers
               where source = ? and ico in (select value from json_each(?)) and received_at <= ?"""
    return {ico: (json.loads(answer), at) for ico, answer, at in db.execute(query, [source, json.dumps(icos), now])}


def keep_answers(db: Database, source: str, by_ico: dict[str, Any], now: float) -> None:
    rows = [(ico, source, json.dumps(answer), now) for ico, answer in by_ico.items()]
    db.conn.executemany("insert or replace into register_answers values (?, ?, ?, ?)", rows)


def forget_old(db: Database, now: float) -> None:
    """An answer about a company that no chat has is kept for an hour."""
    db.execute(
        "delete from register_answers where ico not in (select ico from subjects) and received_at < ?", [now - 3600]
    )
    db.execute("delete from register_requests where sent_at < ?", [now - DAY])


def take_turn(db: Database, address: str, limits: Iterable[tuple[int, float]], now: float) -> float:
    """Counts a request and returns 0; or the seconds until it fits all the limits, each so many in so many seconds."""
    query = "select sent_at from register_requests where address = ? order by sent_at desc limit 1 offset ?"
    waits = [
        min(row[0], now) + seconds - now for most, seconds in limits for row in db.execute(query, [address, most - 1])
    ]
    if (wait := max(waits, default=0)) > 0:
        return float(wait)
    db.execute("insert into register_requests values (?, ?)", [address, now])
    return 0


def pause_of(db: Database, address: str) -> Pause | None:
    query = "select problem, failures, failed_at, seconds from register_pauses where address = ?"
    return next((Pause(*row) for row in db.execute(query, [address])), None)


def set_pause(db: Database, address: str, pause: Pause | None) -> None:
    db.execute("delete from register_pauses where address = ?", [address])
    if pause:
        db.execute("insert into register_pauses values (?, ?, ?, ?, ?)", [address, *pause])
