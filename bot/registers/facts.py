"""What the registers say of a company. All of it is stored as JSON: add fields with defaults, never rename."""

import re
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from typing import Any, Generic, TypeVar

from engine.text import fold

T = TypeVar("T")
STAGES = ("none", "ended", "petition", "running")  # the worst last
STANDING = ("ares", "isir", "vat")
REGISTERS = (*STANDING, "justice")
MOST_FILINGS = 4  # of one year


@dataclass
class Identity:
    exists: bool = True
    person: bool = False  # a sole trader, of whom nothing is ever stored
    name: str = ""
    legal_form: str = ""
    founded: str = ""
    ended: str = ""  # may lie ahead
    town: str = ""
    dic: str = ""  # without "CZ"; a group's, for its member
    only_nace: str = ""  # where it lists one activity alone

    @property
    def in_liquidation(self) -> bool:
        return bool(re.search(r"\bv likvidaci\b", fold(self.name)))

    def is_dissolved(self, today: date) -> bool:
        """ARES forgets most deleted companies, so one that it knew and no longer does counts too."""
        return bool(self.ended and self.ended <= today.isoformat() or self.name and not self.exists)


@dataclass
class Trade:
    nace: str = ""  # Rev. 2


@dataclass
class Case:
    reference: str
    stage: str
    state: str  # the register's own code
    court: str = ""
    began: str = ""
    ended: str = ""


@dataclass
class Insolvency:
    cases: list[Case] = field(default_factory=list)

    @property
    def stage(self) -> str:
        return max((case.stage for case in self.cases), key=STAGES.index, default="none")


@dataclass
class Vat:
    payer: bool = False
    unreliable: bool = False
    since: str = ""


@dataclass
class Filing:
    document: str
    file: str  # the court's file that holds it
    number: str
    year: int
    kind: str  # "statements" or "annual_report"
    filed: str = ""


@dataclass
class Collection:
    """The sbírka listin's statements and annual reports, newest first."""

    subject_id: str = ""  # empty: the portal does not know the company
    filings: list[Filing] = field(default_factory=list)

    @property
    def years(self) -> list[int]:
        return sorted({filing.year for filing in self.filings}, reverse=True)

    def of_year(self, year: int) -> list[Filing]:
        """Statements before annual reports, and a later filing before the one that it may correct."""
        filings = [filing for filing in self.filings if filing.year == year]
        return sorted(filings, key=lambda filing: filing.kind != "statements")[:MOST_FILINGS]


KINDS: dict[str, Any] = {"ares": Identity, "trade": Trade, "isir": Insolvency, "vat": Vat, "justice": Collection}


def value_from_json(source: str, data: dict[str, Any]) -> Any:
    lists = {
        name: [kind(**item) for item in data[name]]
        for name, kind in (("cases", Case), ("filings", Filing))
        if name in data
    }
    return KINDS[source](**data | lists)


@dataclass
class Check(Generic[T]):
    """The last good answer with its time, and what went wrong if a later request failed."""

    value: T | None = None
    at: float | None = None
    problem: str = ""

    @property
    def current(self) -> T | None:
        return None if self.problem else self.value

    def followed_by(self, later: "Check[T]") -> "Check[T]":
        if not later.problem:
            return self if later.value is None else later
        return replace(later if (later.at or 0) > (self.at or 0) else self, problem=later.problem)


@dataclass
class Extract:
    ico: str
    ares: Check[Identity] = field(default_factory=Check)
    trade: Check[Trade] = field(default_factory=Check)
    isir: Check[Insolvency] = field(default_factory=Check)
    vat: Check[Vat] = field(default_factory=Check)
    justice: Check[Collection] = field(default_factory=Check)

    @classmethod
    def from_json(cls, ico: str, checks: dict[str, Any]) -> "Extract":
        return cls(ico, **{
            source: Check(check["value"] and value_from_json(source, check["value"]), check["at"], check["problem"])
            for source, check in checks.items()
        })  # fmt: skip

    def to_json(self) -> dict[str, Any]:
        return {source: asdict(self.check(source)) for source in KINDS}

    def check(self, source: str) -> Check[Any]:
        return getattr(self, source)

    def followed_by(self, later: "Extract") -> "Extract":
        merged = Extract(self.ico, **{source: self.check(source).followed_by(later.check(source)) for source in KINDS})
        if merged.ares.value and not merged.ares.value.exists and self.name:
            merged.ares = replace(merged.ares, value=replace(self.identity, exists=False))
        return merged

    @property
    def identity(self) -> Identity:
        return self.ares.value or Identity()

    @property
    def name(self) -> str:
        return self.identity.name

    @property
    def nace(self) -> str:
        return self.trade.value and self.trade.value.nace or self.identity.only_nace

    @property
    def is_nobody(self) -> bool:
        """No register has heard of it."""
        return not (self.identity.exists or self.name or self.isir.value and self.isir.value.cases)

    def unfiled_years(self, today: date) -> int | None:
        """A year's statements are due twelve months after its end (section 21a of act 563/1991). A company founded
        in the last three months of a year may add them to the next (section 3)."""
        collection = self.justice.value
        if not (collection and collection.subject_id and (collection.filings or self.identity.founded)):
            return None
        if collection.filings:
            covered = collection.years[0]
        else:
            founded = date.fromisoformat(self.identity.founded)
            covered = founded.year - (founded.month < 10)
        return max(today.year - 2 - covered, 0)

    def for_rules(self, today: date) -> dict[str, float]:
        """When a register fails, a warning from its last answer stands, but a clean record becomes unknown."""
        stage, identity = self.isir.value and self.isir.value.stage, self.ares.value
        facts: list[tuple[str, Check[Any], Any]] = [
            *((f"insolvency_{name}", self.isir, stage == name) for name in STAGES[1:]),
            ("in_liquidation", self.ares, identity and identity.in_liquidation),
            ("dissolved", self.ares, identity and identity.is_dissolved(today)),
            ("unreliable_vat_payer", self.vat, self.vat.value and self.vat.value.unreliable),
            ("unfiled_years", self.justice, self.unfiled_years(today)),
        ]
        return {key: float(value) for key, check, value in facts if value is not None and (value or check.current)}
