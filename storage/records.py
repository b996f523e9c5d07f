"""Rows as the rest of the program sees them. Dict fields are stored as JSON."""

import json
from dataclasses import dataclass, fields
from typing import Any, TypeVar

_JSON_FIELDS = ("context", "profile", "summary", "alerts", "reading", "seen", "payload", "checks", "filings_read")
R = TypeVar("R")


@dataclass
class Chat:
    id: int
    language: str
    language_chosen: bool
    time_zone: str
    digest: str
    digest_hour: int
    digest_weekday: int
    next_digest_at: float | None
    last_digest_at: float | None
    blocked: bool
    active_company: int | None
    context: dict[str, Any]


@dataclass
class CompanyRecord:
    id: int
    name: str | None
    ico: str | None
    currency: str
    version: str  # changes whenever anything that its analysis depends on does
    profile: dict[str, Any]
    summary: dict[str, Any]
    alerts: dict[str, Any]


@dataclass
class Upload:
    id: int
    company_id: int | None  # None while a question about it is open
    name: str
    size: int
    received_at: float
    reading: dict[str, Any]


@dataclass
class Watch:
    id: int
    company_id: int
    key: str
    side: str  # "below" or "above"
    threshold: float
    state: str
    snoozed_until: float


@dataclass
class Folder:
    path: str
    chat_id: int
    seen: dict[str, Any]


@dataclass
class Outgoing:
    id: int
    chat_id: int
    payload: dict[str, Any]
    attempts: int


@dataclass
class Subject:
    """A company as the public registers know it. A chat may have one without any statements."""

    ico: str
    checks: dict[str, Any]  # by register
    filings_read: list[str]
    watched_since: float | None
    standing_due_at: float
    filings_due_at: float


@dataclass
class Lookup:
    """Work for the registers that is not done yet."""

    id: int
    chat_id: int
    kind: str
    payload: dict[str, Any]
    attempts: int


def from_row(kind: type[R], row: dict[str, Any]) -> R:
    names = (field.name for field in fields(kind))  # type: ignore[arg-type]
    return kind(*(json.loads(row[name]) if name in _JSON_FIELDS else row[name] for name in names))


def to_row(record: Any) -> dict[str, Any]:
    return {name: json.dumps(value) if name in _JSON_FIELDS else value for name, value in vars(record).items()}
