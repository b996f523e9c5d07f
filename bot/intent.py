"""What the user asks for, whether by a question, a command or a button."""

import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

_BUTTON = re.compile(r"([a-z_]{1,20})\|(\d{0,15})\|([a-z0-9_]{0,60})\|(\d{4}|\d{6}|)\|([\w.:=+-]{0,60})", re.ASCII)


def names_a_month(periods: Iterable[int]) -> bool:
    return any(period > 9999 for period in periods)


@dataclass
class EventRequest:
    """One change in a scenario. Stored as JSON in a chat's context: add fields with defaults, never rename."""

    event: str
    amount: float | None = None  # thousands; for a whole year where it recurs
    share: float | None = None  # of the event's base
    sign: int = 1
    rate: float | None = None
    years: float | None = None
    to_level: bool = False  # the size is where the base should end up
    days: float | None = None
    count: float | None = None  # of people
    monthly: bool = False  # the user gave the amount by the month
    said: str = ""  # the user's own word for the subject
    unclear: str = ""  # what must be asked about its size: its unit, its period, or the part that it applies to


@dataclass
class Intent:
    kind: str
    topic: str | None = None
    periods: list[int] = field(default_factory=list)  # a year, or a year and month as 202406
    company: int | None = None  # the active one if None
    option: str = ""
    value: float | None = None
    events: list[EventRequest] = field(default_factory=list)
    also: list[str] = field(default_factory=list)  # more topics in the same question
    readings: list["Intent"] = field(default_factory=list)  # what an unsure message may have meant
    slots: dict[str, Any] = field(default_factory=dict)  # what the kind's own slots hold, as JSON values
    awaits: str = ""  # the slot that the bot has asked for

    def to_button(self) -> str:
        """Old messages keep their buttons, so this format must stay readable."""
        return f"{self.kind}|{self.company or ''}|{self.topic or ''}|{self.periods[0] if self.periods else ''}|{self.option}"

    @classmethod
    def from_button(cls, data: str) -> "Intent | None":
        if not (found := _BUTTON.fullmatch(data)):
            return None
        kind, company, topic, period, option = found.groups()
        return cls(kind, topic or None, [int(period)] if period else [], int(company) if company else None, option)

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Intent":
        events = [EventRequest(**event) for event in data["events"]]
        return cls(**{**data, "events": events, "readings": [cls.from_json(other) for other in data["readings"]]})
