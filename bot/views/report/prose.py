"""The paragraph under a table or chart: the rule base's remarks, with each figure's movement put into words."""

from collections.abc import Iterable

from bot.texts import Html, lower_first
from bot.views import changes, values
from bot.views.pictures import MOST_PERIODS
from bot.views.report import peers
from bot.views.report.blocks import Block, text
from bot.views.report.tables import charted
from bot.views.view import View
from engine.formatting import SPACE
from engine.indicators.attribution import REST, Contribution
from engine.indicators.catalogue import catalogue
from engine.statements.forms import home_form
from rules.commentary import Figure, comment

SMALLEST_MOVE = 0.02  # of the value; a smaller one needs no explaining
SMALLEST_CAUSE = 0.25  # of the change
FEWEST_FOR_A_COURSE = 4


def in_a_row(view: View, items: Iterable[str]) -> Html:
    *first, last = items
    return Html(f"{', '.join(first)} {view.t.plain('prose.and')} {last}" if first else last)


def _before(view: View, key: str) -> int | None:
    """The period to compare with. A part-year with no like one has its opening balances."""
    row, opening = view.latest, int(view.table.links["opening"][view.latest])
    homes = filter(None, (home_form(name) for name, _ in view.company.tracer.of(key, row).inputs))
    if view.previous(row) is None and opening >= 0 and all(home.part in ("assets", "liabilities") for home in homes):
        return opening
    return view.previous(row)


def _years(view: View, figure: Figure) -> dict[int, float]:
    """The known values in the periods that its table or chart shows."""
    rows = view.comparable(view.latest)[-MOST_PERIODS:] if figure.over == "all" else charted(view)
    return {row: value for row in rows if (value := view.table.value(figure.key, row)) is not None}


def _from(view: View, key: str, value: float) -> Html:
    """Days go without their noun, as in "from 62 to 75 days", which also spares Czech a case."""
    words = view.t.value(key, value)
    return Html(words.rpartition(SPACE)[0]) if catalogue()[key].unit in ("days", "months", "years") else words


def _movement(view: View, figure: Figure, opens: bool) -> str:
    t, key, row = view.t, figure.key, view.latest
    first = next((n for n, value in _years(view, figure).items() if value), row)
    earlier = first if first != row and figure.over != "year" else _before(view, key)
    before, after = None if earlier is None else view.table.value(key, earlier), float(view.table[key][row])
    words = {
        "subject": Html(figure.subject.plain(t.language) if figure.subject else t.name(key)),
        "after": t.value(key, after),
    }
    if earlier is None or before is None:
        return t("prose.is", **words)
    ending = figure.ending if t.language == "cs" else ""
    way = "stayed" if t.value(key, before) == words["after"] else "rose" if after > before else "fell"
    words |= {"verb": Html(t(f"prose.{way}") + ending), "before": _from(view, key, before)}
    when = "since" if earlier != _before(view, key) else "year_on_year" if opens else ""
    when = "since_end" if earlier != view.previous(row) and when != "since" else when
    words["when"] = t(f"prose.{when}", period=view.period(earlier)) if when else Html("")
    alike = view.periods[earlier].months == view.periods[row].months
    if way != "stayed" and catalogue()[key].unit == "amount" and alike and 0 < after < 2 * before:
        return t("prose.moved_by", change=abs(after / before - 1), **words)
    return t("prose.stayed_at" if way == "stayed" else "prose.moved", **words)


def _standing(view: View, key: str) -> str:
    """A clause on the band, and one on the sector."""
    t, quantity, value = view.t, catalogue()[key], float(view.table[key][view.latest])
    low, high = view.table.options.band(key)
    place, clause = values.position(view, key, value), ""
    if zone := quantity.zone(value):
        clause = t("prose.zone", zone=zone)
    elif low is not None and high is not None:
        clause = t(f"prose.{place}_band", band=view.band(key))
    elif limit := low or high:
        clause = t(f"prose.{place}_{'minimum' if low else 'maximum'}", limit=t.value(key, limit))
    if (peer := peers.peers(view).get(key)) and peers.is_timely(view, peer) and not peers.is_guessed(view):
        clause += t("prose.sector", value=t.value(key, peer.value), year=peer.year)
    return clause


def _cause(view: View, key: str, part: Contribution) -> str:
    t, name = view.t, Html(lower_first(changes.cause_name(view, part)))
    before, after = _from(view, part.key, part.before), t.value(part.key, part.after)
    if catalogue()[part.key].unit == "amount" and min(part.before, part.after) < 0:
        return t("prose.cause_between", name=name, before=before, after=after)
    if catalogue()[part.key].unit == "amount":
        way = "up" if part.after > part.before else "down"
        return t(f"prose.cause_{way}", name=name, change=t.value(part.key, abs(part.after - part.before)))
    return t("prose.cause", name=name, before=before, after=after, effect=view.difference(key, part.effect))


def _why(view: View, key: str, after_course: bool) -> str:
    """Only causes that explain a real part of the change, and none where much of it is unexplained."""
    start, end = _before(view, key), view.latest
    if start is None or (before := view.table.value(key, start)) is None:
        return ""
    change = float(view.table[key][end]) - before
    if abs(change) <= SMALLEST_MOVE * abs(before) or view.value(key, start) == view.value(key, end):
        return ""
    parts = changes.causes(view, key, start, end)
    weighty = [part for part in parts if abs(part.effect) >= SMALLEST_CAUSE * abs(change)]
    along = [_cause(view, key, part) for part in weighty if part.effect * change > 0 and part.key != REST][:2]
    against = [_cause(view, key, part) for part in weighty if part.effect * change < 0 and part.key != REST][:1]
    if not along or any(part.key == REST for part in weighty) or len(parts) == 1 and catalogue()[key].unit == "amount":
        return ""
    words = {"causes": in_a_row(view, along), "change": view.t("prose.last_change" if after_course else "prose.change")}
    return view.t("prose.why_against", against=against[0], **words) if against else view.t("prose.why", **words)


def _course(view: View, figure: Figure) -> str:
    key, known = figure.key, _years(view, figure)
    high, low = (choose(known, key=known.__getitem__) for choose in (max, min))
    if len(known) < FEWEST_FOR_A_COURSE or view.value(key, high) == view.value(key, low):
        return ""
    return view.t(
        "prose.now_highest" if view.latest == high else "prose.now_lowest" if view.latest == low else "prose.extremes",
        years=f"{view.period(min(known))}–{view.period(view.latest)}",
        high=view.period(high),
        highest=view.value(key, high),
        low=view.period(low),
        lowest=view.value(key, low),
    )


def paragraph(view: View, name: str) -> str:
    sentences: list[str] = []
    opens = True
    for remark in comment(name, view.company, view.dossier.assessment(view.latest), view.t.language):
        if isinstance(remark, str):
            sentences.append(remark)
            continue
        standing = _standing(view, remark.key) if remark.over == "year" else ""
        told = [f"{_movement(view, remark, opens)}{standing}."]
        course = _course(view, remark) if "course" in remark.tell else ""
        told += [course, _why(view, remark.key, bool(course)) if "why" in remark.tell else ""]
        sentences += [Html(sentence).plain() for sentence in told if sentence]
        opens = remark.over != "year"
    return " ".join(sentences)


def explained(view: View, blocks: list[Block], name: str) -> list[Block]:
    """A table or chart with its paragraph, or neither."""
    return [*blocks, *text(paragraph(view, name) or view.t.plain("prose.only_earlier"))] if blocks else []
