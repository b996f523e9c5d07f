"""Everything that one chat has stored. Each query is bound to the chat, so no id from outside reaches another's data."""

import hashlib
import json
import uuid
from datetime import date
from typing import Any

from sqlite_utils import Database

from storage.records import Chat, CompanyRecord, Upload, Watch, from_row, to_row
from storage.subjects import Subjects

File = tuple[str, bytes]
_OWN = "company_id in (select id from companies where chat_id = ?)"


def digest_of(files: list[File]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(content).digest() for _, content in files)).hexdigest()


def update_row(db: Database, table: str, changes: dict[str, Any], where: str, *values: Any) -> None:
    db.execute(
        f"update {table} set {', '.join(f'{name} = ?' for name in changes)} where {where}", [*changes.values(), *values]
    )


class ChatStore:
    def __init__(self, db: Database, chat_id: int) -> None:
        self.db, self.chat_id = db, chat_id
        self.registers = Subjects(db, chat_id)

    def _rows(self, table: str, where: str, *values: Any) -> list[dict[str, Any]]:
        return list(self.db.query(f"select * from {table} where {where}", [self.chat_id, *values]))

    def chat(self, language: str = "cs") -> Chat:
        """Created on first use, in this language."""
        if not (rows := self._rows("chats", "id = ?")):
            self.db.table("chats").insert({"id": self.chat_id, "language": language})
            rows = self._rows("chats", "id = ?")
        return from_row(Chat, rows[0])

    def save_chat(self, chat: Chat) -> None:
        changes = to_row(chat)
        del changes["id"]
        update_row(self.db, "chats", changes, "id = ?", self.chat_id)

    def erase(self) -> None:
        self.db.table("outbox").delete_where("chat_id = ?", [self.chat_id])
        self.db.table("chats").delete_where("id = ?", [self.chat_id])

    def companies(self) -> list[CompanyRecord]:
        return [from_row(CompanyRecord, row) for row in self._rows("companies", "chat_id = ? order by id")]

    def company_names(self) -> dict[int, str]:
        return dict(
            self.db.execute("select id, name from companies where chat_id = ? and name is not null", [self.chat_id])
        )

    def company(self, company_id: int | None) -> CompanyRecord | None:
        rows = self._rows("companies", "chat_id = ? and id = ?", company_id)
        return from_row(CompanyRecord, rows[0]) if rows else None

    def companies_with(self, ico: str) -> list[CompanyRecord]:
        """One for each currency, as a rule."""
        return [
            from_row(CompanyRecord, row) for row in self._rows("companies", "chat_id = ? and ico = ? order by id", ico)
        ]

    def add_company(self, name: str | None, ico: str | None, currency: str) -> CompanyRecord:
        row = {"chat_id": self.chat_id, "name": name, "ico": ico, "currency": currency, "version": uuid.uuid4().hex}
        record = self.company(self.db.table("companies").insert(row).last_pk)
        assert record
        return record

    def save_company(self, record: CompanyRecord, changed: bool = False) -> None:
        """`changed`: its analysis must be redone."""
        if changed:
            record.version = uuid.uuid4().hex
        changes = to_row(record)
        update_row(self.db, "companies", changes, "chat_id = ? and id = ?", self.chat_id, changes.pop("id"))

    def delete_company(self, company_id: int, from_registers: bool = True) -> None:
        """`from_registers`: its look-ups and its watch in them go too."""
        record = self.company(company_id)
        self.db.table("companies").delete_where("chat_id = ? and id = ?", [self.chat_id, company_id])
        if from_registers and record and record.ico and not self.companies_with(record.ico):
            self.registers.forget(record.ico)

    def merge_companies(self, source: CompanyRecord, target: CompanyRecord) -> None:
        """Where both have a correction or a watch, the target's stays."""
        for table in ("uploads", "corrections", "watches"):
            self.db.execute(f"update or ignore {table} set company_id = ? where {_OWN} and company_id = ?",
                            [target.id, self.chat_id, source.id])  # fmt: skip
        self.delete_company(source.id, from_registers=False)

    def uploads(self, company_id: int | None) -> list[Upload]:
        return [
            from_row(Upload, row)
            for row in self._rows("uploads", "chat_id = ? and company_id is ? order by id", company_id)
        ]

    def upload(self, upload_id: int | None) -> Upload | None:
        return next((from_row(Upload, row) for row in self._rows("uploads", "chat_id = ? and id = ?", upload_id)), None)

    def upload_of(self, files: list[File]) -> Upload | None:
        return next(
            (from_row(Upload, row) for row in self._rows("uploads", "chat_id = ? and sha256 = ?", digest_of(files))),
            None,
        )

    def add_upload(self, name: str, files: list[File], reading: dict[str, Any], now: float) -> Upload:
        size = sum(len(content) for _, content in files)
        row = {"chat_id": self.chat_id, "name": name, "sha256": digest_of(files), "size": size, "received_at": now}
        upload_id = self.db.table("uploads").insert({**row, "reading": json.dumps(reading)}).last_pk
        assert upload_id
        self.db.table("originals").insert_all(
            {"upload_id": upload_id, "name": n, "content": content} for n, content in files
        )
        return Upload(upload_id, None, name, size, now, reading)

    def save_upload(self, upload: Upload) -> None:
        changes = {"company_id": upload.company_id, "reading": json.dumps(upload.reading)}
        update_row(self.db, "uploads", changes, "chat_id = ? and id = ?", self.chat_id, upload.id)

    def delete_upload(self, upload_id: int) -> None:
        self.db.table("uploads").delete_where("chat_id = ? and id = ?", [self.chat_id, upload_id])

    def originals(self, upload_id: int) -> list[File]:
        rows = self._rows(
            "originals", "upload_id = (select id from uploads where chat_id = ? and id = ?) order by id", upload_id
        )
        return [(row["name"], row["content"]) for row in rows]

    def stored_bytes(self) -> int:
        return int(self.db.execute("select total(size) from uploads where chat_id = ?", [self.chat_id]).fetchone()[0])

    def corrections(self, company_id: int) -> dict[date, dict[str, float]]:
        found: dict[date, dict[str, float]] = {}
        for row in self._rows("corrections", f"{_OWN} and company_id = ?", company_id):
            found.setdefault(date.fromisoformat(row["period_end"]), {})[row["key"]] = row["value"]
        return found

    def correct(self, company: CompanyRecord, end: date, key: str, value: float | None) -> None:
        """None takes a correction back."""
        table, identity = (
            self.db.table("corrections"),
            {"company_id": company.id, "period_end": end.isoformat(), "key": key},
        )
        table.delete_where("company_id = ? and period_end = ? and key = ?", list(identity.values()))
        if value is not None:
            table.insert({**identity, "value": value})

    def watches(self, company_id: int | None = None) -> list[Watch]:
        rows = self._rows("watches", f"{_OWN} and company_id = coalesce(?, company_id) order by id", company_id)
        return [from_row(Watch, row) for row in rows]

    def set_watch(self, company: CompanyRecord, key: str, side: str, threshold: float) -> Watch:
        self.db.execute(
            "insert into watches (company_id, key, side, threshold) values (?, ?, ?, ?) "
            "on conflict do update set threshold = excluded.threshold, state = 'ok', snoozed_until = 0",
            [company.id, key, side, threshold],
        )
        return next(watch for watch in self.watches(company.id) if (watch.key, watch.side) == (key, side))

    def save_watch(self, watch: Watch) -> None:
        changes = {"state": watch.state, "snoozed_until": watch.snoozed_until}
        update_row(self.db, "watches", changes, f"{_OWN} and id = ?", self.chat_id, watch.id)

    def delete_watch(self, watch_id: int) -> None:
        self.db.table("watches").delete_where(f"{_OWN} and id = ?", [self.chat_id, watch_id])
