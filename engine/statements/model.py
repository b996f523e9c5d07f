"""What was read from one file. `Reading.to_json` is a storage format: add to it, never rename."""

import calendar
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from typing import Any

from engine.grid import Place, stored_place
from engine.problems import Note
from engine.statements.forms import Form, form

UNITS = {"ones": 0.001, "thousands": 1.0, "millions": 1000.0}  # in thousands


def shift_months(day: date, months: int) -> date:
    """The same day in another month; the end of a month stays the end of a month."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    last = calendar.monthrange(year, month + 1)[1]
    at_end = day.day == calendar.monthrange(day.year, day.month)[1]
    return date(year, month + 1, last if at_end else min(day.day, last))


def period_before(end: date, months: int, back: int) -> date:
    """The end of an earlier period, if all those before this one were years."""
    return shift_months(end, -months - 12 * (back - 1)) if back else end


@dataclass
class Entry:
    """One amount, in the statement's own unit."""

    value: float | None  # None: the cell holds something that is not a number
    place: Place = Place()
    blank: bool = False
    gross: float | None = None
    adjustment: float | None = None
    doubtful: bool = False  # OCR was unsure, and no sum settles it
    inverted: bool = False  # its sign is not that of the printed digits
    crop: str = ""  # a doubtful cell's picture, as PNG in base64


@dataclass
class Statement:
    """One column of one part of a form."""

    form_name: str
    entries: dict[str, Entry]
    end: date | None
    months: int = 12
    unit: str | None = None
    periods_back: int = 0  # 1 for a comparative
    complete: list[str] = field(default_factory=list)  # totals whose non-zero rows are all listed
    scanned: bool = False
    end_assumed: bool = False  # a comparative that is dated only by counting back
    months_assumed: bool = False

    @property
    def form(self) -> Form:
        return form(self.form_name)

    @property
    def scale(self) -> float:
        """What turns its amounts into thousands."""
        return UNITS[self.unit or "thousands"]

    def is_continued_by(self, other: "Statement") -> bool:
        """Pages read apart each hold some rows of one statement."""
        alike = (self.form_name, self.unit, self.periods_back) == (other.form_name, other.unit, other.periods_back)
        return alike and not self.entries.keys() & other.entries.keys()

    def joined(self, other: "Statement") -> "Statement":
        return replace(self, entries=self.entries | other.entries, complete=self.complete + other.complete)


@dataclass
class Reading:
    statements: list[Statement]
    name: str | None = None
    ico: str | None = None
    currency: str = "CZK"
    notes: list[Note] = field(default_factory=list)
    ledgers: list[dict[str, Any]] = field(default_factory=list)  # the accounts behind the statements, as JSON
    nace: str | None = None
    facts: dict[str, float] = field(default_factory=dict)  # about its latest period, and not rows of a form
    rivals: dict[str, list[str]] = field(default_factory=dict)  # the units or periods that its evidence is torn between
    confirmed: bool = False  # the user stands by it, whatever earlier files say
    typed: bool = False  # loose figures from a message

    @property
    def end(self) -> date | None:
        return max((statement.end for statement in self.statements if statement.end), default=None)

    @property
    def missing(self) -> str | None:
        """What the user must supply before the figures mean anything."""
        if any(statement.unit is None for statement in self.statements):
            return "unit"
        return "period" if any(statement.end is None for statement in self.statements) else None

    @property
    def is_complete(self) -> bool:
        return {"assets", "liabilities", "income"} <= {statement.form.part for statement in self.statements}

    def completed(self, unit: str | None = None, end: date | None = None, months: int | None = None) -> "Reading":
        """With the user's answers. A unit or date that the file states is kept."""
        current = [statement for statement in self.statements if statement.periods_back == 0]
        length = months or next((statement.months for statement in current), 12)
        statements = []
        for statement in self.statements:
            counted = statement.end_assumed and (end if statement.end is None else months and self.end)
            if counted:
                statement = replace(statement, end=period_before(counted, length, statement.periods_back), months=12)
            else:
                answered = shift_months(end, -12 * statement.periods_back) if end else None
                statement = replace(statement, end=statement.end or answered)
                statement = replace(statement, months=months, months_assumed=False) if months else statement
            statements.append(replace(statement, unit=statement.unit or unit))
        notes = [note for note in self.notes if not (months and note.code == "year_assumed")]
        return replace(self, statements=statements, notes=notes)

    def moved_to(self, end: date) -> "Reading":
        """With its latest period ending then, whatever the file says, and the others as far before it as they were."""
        latest = self.end or end
        months = (end.year - latest.year) * 12 + end.month - latest.month
        statements = [
            replace(s, end=end if s.end == latest else s.end and shift_months(s.end, months)) for s in self.statements
        ]
        notes = [note for note in self.notes if note.code != "year_assumed"]
        return replace(self, statements=statements, notes=notes).completed(end=end)

    def lasting(self, months: int) -> "Reading":
        """With its latest period so long, whatever the file says."""
        changed = self.completed(months=months)
        statements = [
            new if old.end == self.end or old.end_assumed else old
            for old, new in zip(self.statements, changed.statements, strict=True)
        ]
        return replace(changed, statements=statements)

    @property
    def unit(self) -> str | None:
        """That of its first statement."""
        return self.statements[0].unit

    def in_unit(self, unit: str) -> "Reading":
        """Whatever the file says. A statement in a unit of its own keeps it."""
        return replace(self, statements=[replace(s, unit=unit) if s.unit == self.unit else s for s in self.statements])

    def to_json(self) -> dict[str, Any]:
        def statement(part: Statement) -> dict[str, Any]:
            entries = {key: dict(vars(entry)) for key, entry in part.entries.items()}  # asdict is ten times slower
            return {**vars(part), "entries": entries, "end": part.end and part.end.isoformat()}

        return {**vars(self), "statements": [*map(statement, self.statements)], "notes": [*map(asdict, self.notes)]}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Reading":
        def entry(fields: dict[str, Any]) -> Entry:
            return Entry(**{**fields, "place": stored_place(fields["place"])})

        def statement(fields: dict[str, Any]) -> Statement:
            entries = {key: entry(value) for key, value in fields["entries"].items()}
            end = fields["end"] and date.fromisoformat(fields["end"])
            return Statement(**{**fields, "entries": entries, "end": end})

        statements = [statement(fields) for fields in data["statements"]]
        return cls(**{**data, "statements": statements, "notes": [Note(**note) for note in data["notes"]]})
