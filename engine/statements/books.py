"""Merges the readings of many files, and the user's corrections, into one company's checked figures."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz import fuzz

from engine.accounts.timeline import Timeline
from engine.grid import Place
from engine.problems import Note, Refusal
from engine.statements import sums
from engine.statements.figures import restate
from engine.statements.filings import Filed, is_a_jump, latest_version, with_comparatives_placed
from engine.statements.forms import PARTS
from engine.statements.heading import LEGAL_FORMS
from engine.statements.model import Entry, Reading, Statement
from engine.text import fold

Corrections = Mapping[date, Mapping[str, float]]


class Source(NamedTuple):
    """A printed row behind a figure."""

    row: str
    value: float
    file: str  # empty where the user gave the value
    place: Place


@dataclass
class Period:
    end: date
    months: int = 12
    figures: dict[str, float] = field(default_factory=dict)  # in thousands
    unconfirmed: dict[str, float] = field(default_factory=dict)  # with how far off each may be
    crops: dict[str, str] = field(default_factory=dict)  # pictures of the scanned cells that were hard to read
    sources: dict[str, list[Source]] = field(default_factory=dict)
    forms: dict[str, str] = field(default_factory=dict)  # by part
    step: float = 0.0  # the coarsest rounding among its statements


@dataclass
class Books:
    name: str | None
    ico: str | None
    currency: str
    periods: list[Period]  # oldest first
    notes: list[Note]
    nace: str | None = None
    accounts: Timeline = field(default_factory=Timeline)


def bare_name(name: str) -> str:
    return " ".join(re.findall(r"\w+", re.sub(r"[ ,]+(?:" + "|".join(LEGAL_FORMS.values()) + ")", " ", fold(name))))


def same_company(name: str | None, ico: str | None, other_name: str | None, other_ico: str | None) -> bool | None:
    """By IČO, then by name; None where that does not settle it."""
    if ico and other_ico:
        return ico == other_ico
    if not name or not other_name:
        return None
    one, other = bare_name(name), bare_name(other_name)
    if one.replace(" ", "") == other.replace(" ", ""):
        return True
    return None if fuzz.ratio(one, other) >= 75 or fuzz.token_set_ratio(one, other) == 100 else False


def require_one_company(readings: list[Reading]) -> None:
    for n, one in enumerate(readings):
        if any(same_company(one.name, one.ico, other.name, other.ico) is False for other in readings[:n]):
            raise Refusal("several_companies")


def merge(
    files: Iterable[tuple[str, Reading]], corrections: Corrections | None = None, moved: Mapping[str, str] | None = None
) -> Books:
    """Files come in the order received. For each period the latest filing wins, then the latest upload."""
    files = list(files)
    readings = [reading for _, reading in files]
    if missing := next((reading.missing for reading in readings if reading.missing), None):
        rivals = next((reading.rivals.get(missing) for reading in readings if reading.missing == missing), None)
        raise Refusal(f"conflicting_{missing}", rivals=", ".join(rivals)) if rivals else Refusal(f"missing_{missing}")
    if len(currencies := {reading.currency for reading in readings}) > 1:
        raise Refusal("mixed_currencies", currencies=", ".join(sorted(currencies)))
    accounts = Timeline(files, moved)
    files = with_comparatives_placed(accounts.restated())
    readings = [reading for _, reading in files]
    versions: dict[tuple[date, str], list[Filed]] = {}
    for name, reading in files:
        for statement in reading.statements:
            assert statement.end
            versions.setdefault((statement.end, statement.form.part), []).append(
                Filed(statement, name, reading.confirmed)
            )
    notes = [note for reading in readings for note in reading.notes]
    periods = []
    for end in sorted({end for end, _ in versions}):
        period, corrected = Period(end), (corrections or {}).get(end, {})
        for part in PARTS:
            if (end, part) in versions:
                _enter(period, latest_version(versions[end, part], notes), corrected, notes)
        for name, reading in files:
            for key, value in reading.facts.items() if reading.end == end else ():
                period.figures[key], period.sources[key] = value, [Source(key, value, name, Place())]
        for key, value in corrected.items():
            if key not in period.sources or period.figures[key] != value:
                period.figures[key], period.sources[key] = value, [Source(key, value, "", Place())]
            period.unconfirmed.pop(key, None)
        _compare_statements(period, notes)
        periods.append(period)
    notes += _unit_jumps(periods) + _missing_halves(periods, readings)
    return Books(
        name=next((reading.name for reading in reversed(readings) if reading.name), None),
        ico=next((reading.ico for reading in reversed(readings) if reading.ico), None),
        currency=currencies.pop(),
        periods=periods,
        notes=[note for n, note in enumerate(notes) if note not in notes[:n]],
        nace=next((reading.nace for reading in reversed(readings) if reading.nace), None),
        accounts=accounts,
    )


def _enter(period: Period, filed: Filed, corrected: Mapping[str, float], notes: list[Note]) -> None:
    statement, scale = filed.statement, filed.statement.scale
    own = {key: Entry(value / scale) for key, value in corrected.items() if key in statement.form.rows}
    statement = replace(statement, entries={**statement.entries, **own})
    result = sums.audit(statement)
    doubtful = {key: entry for key, entry in statement.entries.items() if entry.doubtful}
    shaky = _report_mismatches(statement, result, notes) | dict.fromkeys(doubtful, math.inf)
    recipes, assumed = restate(statement.form, result.values)
    if assumed:
        notes.append(Note("loans_taken_as_short_term"))
    mentioned = statement.form.above(statement.entries).union(statement.entries)
    for key, recipe in recipes.items():
        if mentioned.isdisjoint(recipe) and key not in assumed:  # most rows of a form: left out, and so zero
            period.figures[key], period.sources[key] = 0.0, []
            continue
        period.figures[key] = round(sum(sign * result.values[row] for row, sign in recipe.items()) * scale, 5) + 0.0
        rows = [printed for row in recipe for printed in _printed_rows(statement, row)]
        period.sources[key] = [
            Source(
                row,
                (statement.entries[row].value or 0) * scale,
                "" if row in own else filed.file,
                statement.entries[row].place,
            )
            for row in rows
        ]
        if (
            doubt := math.inf
            if key in assumed
            else max((shaky.get(row, 0) for row in rows if row not in own), default=0)
        ):
            period.unconfirmed[key] = doubt * scale
    period.crops |= {key: entry.crop for key, entry in doubtful.items() if entry.crop}
    period.forms[statement.form.part] = statement.form_name
    period.step = max(period.step, result.step * scale)
    if statement.form.part != "cash_flow" or len(period.forms) == 1:
        period.months = statement.months
    gross = statement.entries.get("tangible_assets", Entry(None)).gross
    if gross and abs(sums.netto_gap(statement, "tangible_assets") or 0) <= 2 * result.step:
        period.figures["tangible_assets_gross"] = gross * scale


def _printed_rows(statement: Statement, key: str) -> list[str]:
    """The row itself, or the rows that it was summed from."""
    entry = statement.entries.get(key)
    own = [key] if entry and entry.value is not None else []
    if entry and own and not entry.blank:
        return own
    return [row for child in statement.form.children.get(key, []) for row in _printed_rows(statement, child.key)] or own


def _report_mismatches(statement: Statement, result: sums.Audit, notes: list[Note]) -> dict[str, float]:
    """Notes each broken sum, and returns the rows that it puts in doubt, with its gap."""
    assert statement.end
    scale, shaky, blamed = statement.scale, dict[str, float](), set[str]()
    end = statement.end.isoformat()
    for check in (*result.broken, *result.partial):
        if blamed & check.cells.keys() and not statement.scanned:
            continue
        printed = result.values[check.total] * scale
        details = {
            "end": end,
            "row": check.total,
            "printed": printed,
            "summed": printed - check.gap(result.values) * scale,
        }
        if check in result.partial:
            if statement.form.part in ("assets", "liabilities") and not statement.form.rows[check.total].parent:
                notes.append(Note("rows_left_out", details))
            continue
        if slip := sums.likeliest_slip(statement, result, check):
            key, needed = slip
            blamed.add(key)
            shaky[key] = abs(check.gap(result.values))
            details |= {"suspect": key, "read": result.values[key] * scale, "needed": needed * scale}
        if statement.scanned or not slip:
            shaky |= dict.fromkeys(sums.unsupported_cells(statement, result, check), abs(check.gap(result.values)))
        notes.append(Note("subtotal_mismatch", details))
    vouched = {key for check in result.held for key in check.cells}
    for key, entry in statement.entries.items():
        gap = sums.netto_gap(statement, key)
        if gap and abs(gap) > 2 * result.step and key not in blamed and entry.value is not None:
            details = {"end": end, "row": key, "printed": entry.value * scale, "summed": (entry.value + gap) * scale}
            notes.append(Note("netto_mismatch", details))
            shaky |= dict.fromkeys({key} - vouched, abs(gap))
    return shaky


def _compare_statements(period: Period, notes: list[Note]) -> None:
    figures = period.figures
    for one, other in sums.SAME_IN_BOTH:
        if one in figures and other in figures and abs(figures[one] - figures[other]) > 2 * period.step + 1e-9:
            details = {"row": one, "printed": figures[one], "other": other, "summed": figures[other]}
            notes.append(Note("statements_disagree", {"end": period.end.isoformat(), **details}))
            period.unconfirmed |= dict.fromkeys((one, other), abs(figures[one] - figures[other]))


def _unit_jumps(periods: list[Period]) -> list[Note]:
    """No sum reveals a wrong unit, but a balance sheet that grows a thousandfold does."""
    notes = []
    for before, after in pairwise(period for period in periods if period.figures.get("total_assets", 0) > 0):
        if is_a_jump(before.figures["total_assets"], after.figures["total_assets"]):
            notes.append(Note("unit_jump", {"end": after.end.isoformat()}))
    return notes


def _missing_halves(periods: list[Period], readings: list[Reading]) -> list[Note]:
    halves = {"assets", "liabilities"}
    own = {reading.end for reading in readings if not reading.typed}
    return [
        Note("half_missing", {"end": period.end.isoformat(), "part": part})
        for period in periods
        if period.end in own and halves & period.forms.keys()
        for part in halves - period.forms.keys()
    ]
