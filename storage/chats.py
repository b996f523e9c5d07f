"""Queries across chats, for schedules and housekeeping."""

import json

from sqlite_utils import Database

from storage.chat_store import update_row
from storage.records import Chat, Folder, from_row

TERMINAL_CHAT = 0  # no Telegram chat has this id


def chat_exists(db: Database, chat_id: int) -> bool:
    return db.table("chats").count_where("id = ?", [chat_id]) > 0


def due_for_digest(db: Database, now: float, limit: int) -> list[Chat]:
    rows = db.table("chats").rows_where(
        "next_digest_at <= ? and not blocked and id != ?", [now, TERMINAL_CHAT], limit=limit
    )
    return [from_row(Chat, row) for row in rows]


def outdated_summaries(db: Database, fingerprint: str) -> list[tuple[int, int]]:
    """Chat and company ids whose summary was made under other rules."""
    query = "select chat_id, id from companies where json_extract(summary, '$.rules') is not ?"
    return list(db.execute(query, [fingerprint]))


def ended_snoozes(db: Database, now: float) -> list[tuple[int, int]]:
    query = """select distinct chat_id, company_id from watches join companies on companies.id = company_id
               where snoozed_until > 0 and snoozed_until <= ?"""
    return list(db.execute(query, [now]))


def topics(db: Database, chat_id: int) -> dict[str, int | None]:
    row = db.execute("select json_extract(context, '$.topics') from chats where id = ?", [chat_id]).fetchone()
    return json.loads(row[0]) if row and row[0] else {}


def original_sizes(db: Database, chat_id: int) -> list[tuple[int, int, int]]:
    """Each original's upload, its number within that from 1, and its bytes."""
    query = """select upload_id, row_number() over (partition by upload_id order by original), bytes from (
                   select upload_id, originals.id as original, length(content) as bytes
                   from originals join uploads on uploads.id = upload_id where chat_id = ?
               ) order by 1, 2"""
    return list(db.execute(query, [chat_id]))


def set_blocked(db: Database, chat_id: int, blocked: bool) -> None:
    update_row(db, "chats", {"blocked": blocked}, "id = ?", chat_id)
    if blocked:
        db.table("outbox").delete_where("chat_id = ?", [chat_id])


def follow_migration(db: Database, old: int, new: int) -> None:
    """A group became a supergroup. It may already have spoken under its new id."""
    if chat_exists(db, old) and chat_exists(db, new):
        for table in ("companies", "uploads", "folders", "subjects", "lookups"):
            db.execute(f"update or ignore {table} set chat_id = ? where chat_id = ?", [old, new])
        db.table("chats").delete_where("id = ?", [new])
    update_row(db, "chats", {"id": new}, "id = ?", old)
    update_row(db, "outbox", {"chat_id": new, "claimed_until": 0}, "chat_id = ?", old)


def folders(db: Database) -> list[Folder]:
    return [from_row(Folder, row) for row in db.table("folders").rows]


def save_folder(db: Database, folder: Folder) -> None:
    db.table("folders").insert(
        {"path": folder.path, "chat_id": folder.chat_id, "seen": json.dumps(folder.seen)}, replace=True
    )


def remove_folder(db: Database, path: str) -> None:
    db.table("folders").delete_where("path = ?", [path])
