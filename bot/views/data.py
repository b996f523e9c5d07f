"""What was read, and what is doubtful in it."""

from dataclasses import replace

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views import diagnosis
from bot.views.view import View
from engine.problems import Note
from engine.statements.forms import CURRENT_FORMS, PARTS, Form, form
from engine.statements.sums import MATERIAL_SHARE

MOST_NOTES = 25
_CHANGE_EVERYTHING = (
    "unit_jump",
    "half_missing",
    "table_skipped",
    "file_skipped",
    "page_skipped",
    "plan",
    "hidden_used",
    "income_by_function_skipped",
)
_ROUTINE = (
    "year_assumed", "prior_period_assumed", "unrecognised_row", "rows_left_out", "consolidated_skipped", "hidden_skipped",
)  # fmt: skip


def _weight(view: View, note: Note) -> int:
    """2: it changes how everything is read. 1: it bears on the diagnosis. 0: it can wait until it is asked for."""
    if note.code in _CHANGE_EVERYTHING:
        return 2
    if "summed" in note.details and note.code not in _ROUTINE:
        period = next(period for period in view.periods if period.end.isoformat() == note.details["end"])
        size = max(abs(period.figures.get(key, 0)) for key in ("total_assets", "sales", note.details["row"]))
        is_material = abs(note.details["printed"] - note.details["summed"]) > MATERIAL_SHARE * size
        return int(is_material and period in view.periods[-2:])
    return int(note.code not in _ROUTINE)


def notes_by_relevance(view: View) -> list[Note]:
    """The weightiest first, and among those the latest period's."""
    notes = view.dossier.books.notes
    return sorted(notes, key=lambda note: (_weight(view, note), note.details.get("end", "9")), reverse=True)


def assumed(view: View, row: int) -> Html:
    """No sum shows a wrong company, year or unit, but whoever sent the file sees it here at a glance."""
    t, period = view.t, view.periods[row]
    is_calendar_year = (period.months, period.end.month) == (12, 12)
    when = t("data.year" if is_calendar_year else "data.months_to", year=period.end.year, **vars(period))
    sizes = [key for key in ("total_assets", "sales") if period.figures.get(key)]
    sizes = sizes or sorted(period.figures, key=lambda key: -abs(period.figures[key]))[:1]
    amounts = [f"{t.names([key])} {t.number(period.figures[key], 'amount')}" for key in sizes]
    return t("data.assumed", what=join([view.name, when, *amounts], " · "))


def _one_line(view: View, notes: list[Note]) -> Html | None:
    if not notes or not _weight(view, notes[0]):
        return None
    t, alike = view.t, [note for note in notes if note.code == notes[0].code == "unreadable_amount"]
    text = t.note(notes[0])
    if len(alike) > 1:
        text = t("data.unreadable", text=alike[0].details["text"], rows=[note.details["row"] for note in alike])
    rest = len(notes) - max(len(alike), 1)
    return join(["ℹ️", text, rest and t("data.more_notes", count=rest)], " ")


def first_reply(view: View, row: int, notes: list[Note]) -> Reply:
    """The diagnosis after an upload. `row` is the period that was read, and `notes` are about it, weightiest first."""
    reply = diagnosis.summary(view, Intent("summary"))
    text = paragraphs(reply.text, join([assumed(view, row), _one_line(view, notes)]))
    return replace(reply, text=text, buttons=[*reply.buttons, *(view.buttons("data") if notes else [])])


def as_plain_text(view: View) -> Html:
    return first_reply(view, view.latest, notes_by_relevance(view)).text


def known_rows(view: View, home: Form, rows: list[int]) -> list[str]:
    """The rows of today's form that hold something, and those of a statement by function."""
    keys = [
        key
        for key, row in home.rows.items()
        if row.official
        or not any(view.table.value(c.key, n) is not None for c in home.children.get(key, []) for n in rows)
        and row.parent
    ]
    if any(view.periods[n].forms.get(home.part) == "income_by_function" for n in rows):
        keys = list(dict.fromkeys([*form("income_by_function").rows, *keys]))
    if home.part == "income" and any(view.table.value("sales", n) is None for n in rows):
        keys.insert(0, "production_output")
    return [key for key in keys if any(view.table.value(key, n) for n in rows)]


def depth(home: Form, key: str) -> int:
    if key not in home.rows:
        return 0
    designation = next(iter(home.rows[key].designations), "")
    return (
        designation.count(".")
        if home.part in ("income", "cash_flow")
        else sum(home.rows[name].official for name, _ in home.ancestors(key))
    )


def files_of(view: View) -> list[str]:
    return list(
        dict.fromkeys(
            s.file for period in view.periods for sources in period.sources.values() for s in sources if s.file
        )
    )


def overview(view: View, intent: Intent) -> Reply:
    if intent.option in PARTS:
        return statement(view, intent)
    t, row = view.t, view.row(intent)
    notes = notes_by_relevance(view)
    text = paragraphs(
        join([
            bold(f"{t('data.title')}: {view.name}" + (f", IČO {view.dossier.books.ico}" if view.dossier.books.ico else "")),
            t("data.periods", periods=", ".join(map(view.period, range(len(view.periods))))),
            t("data.files", files=", ".join(files_of(view))),
        ]),
        join(join(["•", t.note(note)], " ") for note in notes[:MOST_NOTES]) or t("data.all_sums_hold"),
        len(notes) > MOST_NOTES and t("alert.and_more", count=len(notes) - MOST_NOTES),
        italic(t("data.how_to_correct", year=view.periods[row].end.year)),
    )  # fmt: skip
    buttons = [
        view.button("data", row=row, option=part, label=t.plain(f"label.{part}")) for part in view.periods[row].forms
    ]
    for note in [note for note in notes if "suspect" in note.details][:3]:
        at = next(n for n, period in enumerate(view.periods) if period.end.isoformat() == note.details["end"])
        label = f"{t.name(note.details['suspect'])} {view.period(at)} → {t.number(note.details['needed'], 'count')}"
        buttons.append(view.button("mend", note.details["suspect"], at, label=label))
    return Reply(text, buttons)


def statement(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.row(intent)
    home = form(CURRENT_FORMS[PARTS.index(intent.option)])
    lines = [
        join(
            [
                "  " * depth(home, key) + f"{t.name(key)}:",
                bold(t.number(view.table[key][row], "exact")),
                key in view.periods[row].unconfirmed and "⚠️",
            ],
            " ",
        )
        for key in known_rows(view, home, [row])
    ]
    title = bold(f"{t(f'label.{home.part}')}, {view.period(row)}")
    others = [
        view.button("data", row=n, option=intent.option, label=view.period(n))
        for n in range(len(view.periods))
        if n != row
    ]
    return Reply(join([title, *lines]) if lines else t("data.part_missing", period=view.period(row)), others[-12:])
