"""The companies that a chat has looked up, as a list with the worst first."""

from bot.intent import Intent
from bot.registers.facts import REGISTERS, Extract
from bot.registers.wording import MARKS, Wording, wording_for
from bot.reply import Button, Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views.portfolio import by_risk
from bot.views.view import VERDICT_LIGHTS
from storage.records import CompanyRecord

PAGE = 15
_LIGHTS = "🔴🟠🟡⚪🔵🟢"


def _gravity(words: Wording, extract: Extract, record: CompanyRecord | None) -> tuple[int, bool]:
    """Its place among the lights, and then a mark first. Green takes statements and an answer from every register."""
    lights = [MARKS[mark] for mark in words.marks(extract)]
    others = [VERDICT_LIGHTS[record.summary["verdict"]] if record else "⚪"]
    others += ["⚪" for register in REGISTERS if extract.check(register).problem]
    return min(map(_LIGHTS.index, lights + others)), not lights


def line(words: Wording, extract: Extract, record: CompanyRecord | None = None) -> Html:
    t, marks = words.t, words.marks(extract)
    failed = [t(f"register.name_{register}") for register in REGISTERS if extract.check(register).problem]
    remarks = [
        *(t(f"register.mark_{mark}") for mark in marks),
        failed and t("register.mark_unchecked", registers=join(failed, ", ")),
        not (marks or failed) and t("register.mark_none"),
        record and t("register.mark_verdict", end=record.summary["end"], verdict=record.summary["verdict"]),
    ]
    light = _LIGHTS[_gravity(words, extract, record)[0]]
    return join([light, words.title(extract), "–", join(remarks, "; ")], " ")


def overview(turn: Turn, intent: Intent) -> Reply:
    t, words, subjects = turn.t, wording_for(turn), turn.store.registers.subjects()
    if not subjects:
        return Reply(t("register.how_to"))
    records = {record.ico: record for record in reversed(by_risk(turn.store.companies()))}
    extracts = [Extract.from_json(subject.ico, subject.checks) for subject in subjects]
    extracts.sort(key=lambda extract: _gravity(words, extract, records.get(extract.ico)))
    page = int(intent.option) if intent.option.isdecimal() and int(intent.option) * PAGE < len(extracts) else 0
    shown, watched = extracts[page * PAGE : (page + 1) * PAGE], sum(s.watched_since is not None for s in subjects)
    oldest = min((extract.isir.at for extract in shown if extract.isir.at), default=None)
    buttons = [turn.button("lookup", extract.ico, extract.name or extract.ico) for extract in shown]
    if (page + 1) * PAGE < len(extracts):
        buttons.append(turn.button("registers", str(page + 1), t.plain("button.next")))
    if watched:
        buttons.append(turn.button("register_watch", "all:off", t.plain("button.unwatch_all")))
    lines = [line(words, extract, records.get(extract.ico)) for extract in shown]
    text = paragraphs(
        join([bold(t("register.overview", count=len(extracts), watched=watched)), *lines]),
        oldest and italic(t("register.as_of", moment=words.moment(oldest))),
    )
    return Reply(text, buttons)


def without_statements(turn: Turn) -> tuple[Html, list[Button]]:
    """A line and a button for the list of companies, which holds only those with statements."""
    looked_up = turn.store.registers.names().keys()
    count = len(looked_up - {record.ico for record in turn.store.companies()}) if looked_up else 0
    text = turn.t("register.without_statements", count=count) if count else Html()
    return text, [turn.button("registers")] if looked_up else []
