"""Several files speak of one period: which period a comparative is, and which version stands."""

from dataclasses import replace
from typing import NamedTuple

from engine.problems import Note
from engine.statements import sums
from engine.statements.dates import months_between
from engine.statements.figures import restate
from engine.statements.model import Reading, Statement, shift_months
from engine.statements.ties import tie

EXCERPT = 1 / 3  # of the rows of the statement that it would replace
JUMP = 400


class Filed(NamedTuple):
    statement: Statement
    file: str
    confirmed: bool = False


def with_comparatives_placed(files: list[tuple[str, Reading]]) -> list[tuple[str, Reading]]:
    dated = [s for _, reading in files for s in reading.statements if not s.end_assumed]
    return [(name, _placed(reading, dated)) for name, reading in files]


def _placed(reading: Reading, dated: list[Statement]) -> Reading:
    """An undated comparative is the period whose figures it repeats. So a change of year end leaves no phantom year."""
    latest = reading.end
    comparatives = [s for s in reading.statements if s.end_assumed and s.periods_back == 1]
    if latest is None or not comparatives:
        return reading
    earlier = [s for s in dated if s.end and shift_months(latest, -24) < s.end < latest]
    twins = {own.form.part: twin for own in comparatives if (twin := _twin(own, earlier))}
    opening = twins.get("assets") or twins.get("liabilities")
    before = opening or next((twin for twin in twins.values() if twin.months >= 12), None)
    current = [s for s in reading.statements if s not in comparatives]
    if before and before.end:
        months = months_between(before.end, latest)
        current = [replace(s, months=months) if s.end == latest and s.months_assumed else s for s in current]
    is_part_year = any(s.end == latest and s.months < 12 for s in current)
    placed = []
    for own in comparatives:
        place = twins.get(own.form.part) or before
        own = replace(own, end=place.end, months=place.months) if place else own
        is_stored = any((s.end, s.form.part) == (own.end, own.form.part) for s in earlier)
        # Flows that are not those of the stored year may be its first months, and must not replace it.
        if not (is_part_year and is_stored and own.form.part in {"income", "cash_flow"} - twins.keys()):
            placed.append(own)
    notes = [n for n in reading.notes if not (opening and n.code in ("year_assumed", "prior_period_assumed"))]
    return replace(reading, statements=current + placed, notes=notes)


def _twin(comparative: Statement, earlier: list[Statement]) -> Statement | None:
    repeated = [s for s in earlier if s.form.part == comparative.form.part and tie(comparative, s)]
    return min(repeated, key=lambda statement: statement.end != comparative.end, default=None)


def _figures(statement: Statement) -> dict[str, float]:
    rows = sums.audit(statement).values
    recipes, _ = restate(statement.form, rows)
    return {
        key: sum(sign * rows[row] for row, sign in recipe.items()) * statement.scale for key, recipe in recipes.items()
    }


def _filled_rows(statement: Statement) -> int:
    return sum(bool(entry.value) for entry in statement.entries.values())


def latest_version(versions: list[Filed], notes: list[Note]) -> Filed:
    """A comparative is a later filing than the year's own statement. A file that the user stands by ends all before it."""
    versions = versions[max((n for n, version in enumerate(versions) if version.confirmed), default=0) :]
    best, *later = sorted(versions, key=lambda version: version.statement.periods_back)
    for version in later:
        statement = version.statement
        if best.statement.is_continued_by(statement):
            best = Filed(best.statement.joined(statement), best.file)
            continue
        old, new = _figures(best.statement), _figures(statement)
        rounding = max(sums.rounding_step(v.statement) * v.statement.scale for v in (best, version))
        changed = [key for key in new if key in old and abs(new[key] - old[key]) > 2 * rounding]
        about = {"end": str(statement.end), "file": version.file}
        if changed and _filled_rows(statement) < EXCERPT * _filled_rows(best.statement) and not statement.complete:
            notes.append(Note("excerpt_skipped", about))
            continue
        if changed and not any(note.code == "restated" and about.items() <= note.details.items() for note in notes):
            key = max(changed, key=lambda key: round(abs(new[key] - old[key])))
            notes.append(
                Note("restated", {**about, "row": key, "old": old[key], "new": new[key], "count": len(changed)})
            )
        same_year = statement.periods_back == best.statement.periods_back
        if changed or len(new) > len(old) or same_year and len(new) == len(old):
            # A comparative does not say how long its period was; the year's own statement does.
            best = Filed(replace(statement, months=(version if same_year else best).statement.months), version.file)
    return best


def is_a_jump(before: float, after: float) -> bool:
    return not 1 / JUMP < after / before < JUMP
