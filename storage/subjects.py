"""What one chat has looked up in the public registers, and the look-ups that it waits for."""

import json
from dataclasses import asdict
from typing import Any

from sqlite_utils import Database

from storage.records import Lookup, Subject, from_row, to_row


class Subjects:
    def __init__(self, db: Database, chat_id: int) -> None:
        self.db, self.chat_id = db, chat_id

    def subjects(self) -> list[Subject]:
        rows = self.db.query("select * from subjects where chat_id = ? order by rowid", [self.chat_id])
        return [from_row(Subject, row) for row in rows]

    def names(self) -> dict[str, str | None]:
        query = "select ico, json_extract(checks, '$.ares.value.name') from subjects where chat_id = ?"
        return dict(self.db.execute(query, [self.chat_id]))

    def subject(self, ico: str | None) -> Subject | None:
        rows = self.db.query("select * from subjects where chat_id = ? and ico = ?", [self.chat_id, ico])
        return next((from_row(Subject, row) for row in rows), None)

    def add(self, ico: str) -> Subject:
        """The one that is there already, if any."""
        self.db.execute("insert or ignore into subjects (chat_id, ico) values (?, ?)", [self.chat_id, ico])
        subject = self.subject(ico)
        assert subject
        return subject

    def save(self, subject: Subject) -> None:
        row = to_row(subject)
        changes = ", ".join(f"{name} = :{name}" for name in row if name != "ico")
        self.db.execute(
            f"update subjects set {changes} where chat_id = :chat and ico = :ico", {**row, "chat": self.chat_id}
        )

    def stop_watching(self) -> None:
        self.db.execute("update subjects set watched_since = null where chat_id = ?", [self.chat_id])

    def forget(self, ico: str, lookups: bool = True) -> None:
        self.db.execute("delete from subjects where chat_id = ? and ico = ?", [self.chat_id, ico])
        if lookups:
            query = "delete from lookups where chat_id = ? and json_extract(payload, '$.ico') = ?"
            self.db.execute(query, [self.chat_id, ico])

    def blind(self, register: str, since: float) -> tuple[int, float | None]:
        """How many watched subjects the register has not answered for since then, and the oldest good answer."""
        query = """select count(*), min(good) from (
                     select watched_since, json_extract(checks, :path || '.at') as good from subjects
                     where chat_id = :chat and json_extract(checks, :path || '.problem') != '')
                   where watched_since is not null and coalesce(good, watched_since) <= :since"""
        count, good = self.db.execute(query, {"path": f"$.{register}", "chat": self.chat_id, "since": since}).fetchone()
        return count, good

    def request(self, kind: str, **payload: Any) -> None:
        """Nothing is added while the same request waits."""
        row = [self.chat_id, kind, json.dumps(payload, sort_keys=True)]
        self.db.execute(
            "insert into lookups (chat_id, kind, payload) select ?1, ?2, ?3 "
            "where not exists (select 1 from lookups where chat_id = ?1 and kind = ?2 and payload = ?3)",
            row,
        )

    def request_each(self, kind: str, icos: list[str]) -> None:
        rows = [(self.chat_id, kind, json.dumps({"ico": ico})) for ico in icos]
        self.db.conn.executemany("insert into lookups (chat_id, kind, payload) values (?, ?, ?)", rows)

    def waiting(self, *kinds: str) -> int:
        query = "select count(*) from lookups where chat_id = ? and kind in (select value from json_each(?))"
        return int(self.db.execute(query, [self.chat_id, json.dumps(kinds)]).fetchone()[0])

    def cancel(self, *kinds: str) -> int:
        query = "delete from lookups where chat_id = ? and kind in (select value from json_each(?))"
        return self.db.execute(query, [self.chat_id, json.dumps(kinds)]).rowcount

    def exported(self) -> dict[str, Any]:
        lookups = self.db.query("select * from lookups where chat_id = ? order by id", [self.chat_id])
        return {
            "subjects": [asdict(subject) for subject in self.subjects()],
            "waiting": [asdict(from_row(Lookup, row)) for row in lookups],
        }
