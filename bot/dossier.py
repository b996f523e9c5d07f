"""A company ready to be talked about: its books, the user's choices, and what the rules make of them."""

from collections import OrderedDict
from dataclasses import asdict, dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from engine.accounts.months import Months
from engine.company import Company
from engine.indicators.benchmarks import Benchmark
from engine.indicators.catalogue import Band, catalogue, setting_values
from engine.indicators.sectors import nace_sector, sector_code
from engine.indicators.table import Table
from engine.problems import Note, Refusal
from engine.statements.amounts import LARGEST_AMOUNT, parse_amount
from engine.statements.books import Books, merge
from engine.statements.model import Reading
from rules.assessment import Assessment, assess
from rules.model import READERS, VERDICTS
from rules.narration import Narrator
from rules.plan import Plan, plan_for
from rules.reasoner import Reasoner
from storage.records import CompanyRecord

if TYPE_CHECKING:  # commands that store nothing need not load sqlite-utils
    from storage.chat_store import ChatStore

CACHED_COMPANIES = 200


def parse_number(name: str, text: str) -> float:
    value = parse_amount(text, "," if "," in text else ".")
    if value is None or abs(value) >= LARGEST_AMOUNT:
        raise Refusal("bad_number", name=name, value=text)
    return value


@dataclass
class Profile:
    """The user's choices for one company. Stored as JSON: add fields with defaults, never rename."""

    settings: dict[str, str] = field(default_factory=dict)
    limits: dict[str, float] = field(default_factory=dict)  # such as current_ratio.low
    reader: str = "owner"
    benchmarks: list[dict[str, Any]] = field(default_factory=list)
    peer_group: str = ""
    months: dict[str, int] = field(default_factory=dict)  # by the period's end, where the statement does not say
    register_facts: dict[str, float] = field(default_factory=dict)  # inputs of the latest period
    registers_checked: str = ""  # the day of the last good insolvency check
    moved_accounts: dict[str, str] = field(default_factory=dict)  # the row that the user gave an account
    dismissed: list[str] = field(default_factory=list)  # ids of findings

    @property
    def peer_groups(self) -> list[str]:
        return list(dict.fromkeys(item["sector"] for item in self.benchmarks))

    def use_benchmarks(self, benchmarks: list[Benchmark]) -> None:
        self.benchmarks = [asdict(item) for item in benchmarks]
        self.peer_group = self.peer_groups[0] if len(self.peer_groups) == 1 else ""

    def adopt_nace(self, nace: str) -> bool:
        """Takes the sector from a register, unless one is set already."""
        if "sector" in self.settings or not (code := nace_sector(nace)):
            return False
        self.settings["sector"] = code
        return True

    def choose(self, name: str, value: str) -> None:
        key, _, side = name.partition(".")
        if side in ("low", "high") and key in catalogue():
            self.limits[name] = parse_number(name, value)
            return
        if name == "sector":
            value = sector_code(value) or value
        choices = {**setting_values(), "reader": READERS, "peer_group": self.peer_groups}
        if name not in choices:
            raise Refusal("unknown_setting", name=name, known=", ".join(choices))
        if value not in choices[name]:
            raise Refusal("bad_setting", name=name, value=value, known=", ".join(choices[name]))
        if name in setting_values():
            self.settings[name] = value
        else:
            setattr(self, name, value)

    def bands(self, reasoner: Reasoner, table: Table) -> dict[str, Band]:
        """Those of the sector and of the latest period's kind, with the user's own limits."""
        bands = reasoner.base.bands_for(table.options.settings["sector"], table.kind(table.size - 1))
        for name, limit in self.limits.items():
            key, _, side = name.partition(".")
            low, high = bands.get(key) or catalogue()[key].band
            bands[key] = (limit, high) if side == "low" else (low, limit)
        return bands


def _last_twelve_months(books: Books) -> dict[str, float]:
    """What tells a part-year's seasonal loss from a real one."""
    if books.periods[-1].months >= 12:
        return {}
    months = Months(books)
    profit = (months.flow(months.latest - 11, months.latest) or {}).get("profit_before_tax")
    return {} if profit is None else {"twelve_month_profit": profit}


class Dossier:
    def __init__(self, books: Books, profile: Profile, reasoner: Reasoner, company_id: int | None = None) -> None:
        for period in books.periods:
            period.months = profile.months.get(period.end.isoformat(), period.months)
        books.notes = [n for n in books.notes if n.code != "year_assumed" or n.details["end"] not in profile.months]
        books.notes += [
            Note("unconfirmed_figures", {"end": p.end.isoformat(), "rows": list(p.crops)})
            for p in books.periods
            if p.crops
        ]
        benchmarks = [Benchmark(**item) for item in profile.benchmarks if item["sector"] == profile.peer_group]
        self.id, self.books, self.profile, self.reasoner = company_id, books, profile, reasoner
        sector = nace_sector(books.nace)
        settings = {"sector": sector, **profile.settings} if sector else profile.settings
        self.company = Company(
            books, settings, {}, benchmarks, reasoner.base.kinds, profile.register_facts | _last_twelve_months(books)
        )
        self.company.use_bands(profile.bands(reasoner, self.company.table))
        self.company.table.deferred["verdict_rank"] = self._verdict_ranks
        self._assessments: dict[int, Assessment] = {}
        self._plans: dict[int, Plan] = {}

    def assessment(self, row: int) -> Assessment:
        """Most answers need a period or two. After those, the rest are judged together, which is cheaper."""
        if row not in self._assessments:
            rest = [other for other in range(self.company.table.size) if other not in self._assessments]
            rows = [row] if len(self._assessments) < 2 else rest
            self._assessments |= {
                found.row: found for found in assess(self.company, self.reasoner, rows, self.profile.dismissed)
            }
        return self._assessments[row]

    def plan(self, row: int) -> Plan:
        if row not in self._plans:
            self._plans[row] = plan_for(self.company, self.reasoner, self.assessment(row))
        return self._plans[row]

    def narrator(self, row: int, language: str) -> Narrator:
        return Narrator(self.company, self.reasoner.base, self.assessment(row), language, lambda: self.plan(row))

    def _verdict_ranks(self) -> np.ndarray:
        return np.array([float(VERDICTS.index(self.assessment(row).verdict)) for row in range(self.company.table.size)])


class Library:
    """The dossiers in recent use. Anything derived is rebuilt from the stored readings and corrections."""

    def __init__(self, reasoner: Reasoner) -> None:
        self.reasoner = reasoner
        self._recent: OrderedDict[int, tuple[str, Dossier]] = OrderedDict()

    def dossier(self, store: "ChatStore", record: CompanyRecord) -> Dossier:
        version, dossier = self._recent.pop(record.id, ("", None))
        if dossier is None or version != record.version:
            files = [(upload.name, Reading.from_json(upload.reading)) for upload in store.uploads(record.id)]
            profile = Profile(**record.profile)
            books = merge(files, store.corrections(record.id), profile.moved_accounts)
            dossier = Dossier(replace(books, name=record.name, ico=record.ico), profile, self.reasoner, record.id)
        self._recent[record.id] = (record.version, dossier)
        if len(self._recent) > CACHED_COMPANIES:
            self._recent.popitem(last=False)
        return dossier

    def forget(self, company_id: int) -> None:
        self._recent.pop(company_id, None)
