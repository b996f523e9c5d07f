"""Updates that came in and messages that must go out. Both outlive a crash."""

import json
import os
from typing import Any

from sqlite_utils import Database

from storage.chat_store import update_row
from storage.records import Outgoing, from_row

REMEMBER_UPDATES_SECONDS = 3 * 86400  # Telegram repeats an update for a day at most
CLAIM_SECONDS = 600


def store_update(db: Database, update_id: int, chat_id: int, payload: dict[str, Any], now: float) -> bool:
    """False for a duplicate."""
    insert = "insert or ignore into inbox (update_id, chat_id, payload, received_at) values (?, ?, ?, ?)"
    return db.execute(insert, [update_id, chat_id, json.dumps(payload), now]).rowcount == 1


def unfinished_updates(db: Database) -> list[dict[str, Any]]:
    return [
        json.loads(row["payload"]) for row in db.table("inbox").rows_where("payload is not null", order_by="update_id")
    ]


def count_attempt(db: Database, update_id: int) -> int:
    rows = db.execute(
        "update inbox set attempts = attempts + 1 where update_id = ? returning attempts", [update_id]
    ).fetchall()
    return int(rows[0][0]) if rows else 1


def finish_update(db: Database, update_id: int) -> None:
    """Only the id stays, to recognise a duplicate."""
    update_row(db, "inbox", {"payload": None, "chat_id": None}, "update_id = ?", update_id)


def forget_old_updates(db: Database, now: float) -> None:
    db.table("inbox").delete_where("payload is null and received_at < ?", [now - REMEMBER_UPDATES_SECONDS])


def enqueue(db: Database, chat_id: int, payload: dict[str, Any]) -> None:
    db.execute("insert into outbox (chat_id, payload) values (?, ?)", [chat_id, json.dumps(payload)])


def chats_with_mail(db: Database, now: float) -> list[int]:
    return [
        row[0]
        for row in db.execute(
            "select chat_id from outbox group by chat_id having max(not_before) <= ? order by min(id)", [now]
        )
    ]


def _is_running(pid: int) -> bool:
    try:
        os.kill(pid, 0)
    except OSError as error:
        return isinstance(error, PermissionError)
    return True


def claim_next(db: Database, chat_id: int, now: float) -> Outgoing | None:
    """The chat's oldest message, unless it must wait or another living process is sending it."""
    row = next(db.query("select * from outbox where chat_id = ? order by id limit 1", [chat_id]), None)
    if row is None or row["not_before"] > now:
        return None
    if row["claimed_until"] > now and row["claimed_by"] != os.getpid() and _is_running(row["claimed_by"]):
        return None
    update_row(db, "outbox", {"claimed_by": os.getpid(), "claimed_until": now + CLAIM_SECONDS}, "id = ?", row["id"])
    return from_row(Outgoing, row)


def remove(db: Database, message: Outgoing) -> None:
    db.execute("delete from outbox where id = ?", [message.id])


def postpone(db: Database, message: Outgoing, until: float) -> None:
    update_row(
        db, "outbox", {"not_before": until, "claimed_until": 0, "attempts": message.attempts + 1}, "id = ?", message.id
    )


def newest_message(db: Database) -> int:
    return int(db.execute("select coalesce(max(id), 0) from outbox").fetchone()[0])


def set_topic(db: Database, chat_id: int, after: int, topic: int | None) -> None:
    """Of the chat's messages that are newer than `after`."""
    db.execute(
        "update outbox set payload = json_set(payload, '$.topic', ?) where chat_id = ? and id > ?",
        [topic, chat_id, after],
    )
