"""Choosing by buttons: the menu of every answer, and the readings of a message that was not clear."""

from bot.asking.answering import handle
from bot.asking.kind import MENUS, Kind
from bot.asking.registry import kinds
from bot.intent import Intent
from bot.questions.declined import unknown
from bot.reply import Reply
from bot.texts import Html, join, messages
from bot.turn import Turn
from bot.views.values import available
from engine.indicators.catalogue import catalogue

MOST_READINGS = 3


def _menu(turn: Turn, intent: Intent) -> Reply:
    company = turn.record(intent.company).id
    if intent.option in MENUS:
        buttons = [turn.button(kind.name, company=company) for kind in kinds().values() if kind.menu == intent.option]
        return Reply(turn.t(f"chat.menu_{intent.option}"), buttons)
    filled = [menu for menu in MENUS if any(kind.menu == menu for kind in kinds().values())]
    return Reply(
        turn.t("chat.menu"), [turn.button("more", menu, turn.t.plain(f"chat.menu_{menu}"), company) for menu in filled]
    )


def _makes_sense(turn: Turn, reading: Intent) -> bool:
    """It is something to choose, and if it is a figure, the company has it."""
    if (
        reading.kind == "value"
        or reading.topic
        and reading.kind in ("why", "chart", "appraisal", "best", "worst", "compare")
    ):
        view = turn.view(turn.record())
        return view.table.value(available(view, reading.topic or "", view.latest), view.latest) is not None
    return reading.value is not None or f"button.{reading.kind}" in messages() and not kinds()[reading.kind].orders


def _label(turn: Turn, reading: Intent) -> str:
    t, key = turn.view(turn.record()).t, reading.topic
    if key and reading.value is not None:
        value = (
            Html(t.number(reading.value, "exact")) if catalogue()[key].unit == "amount" else t.value(key, reading.value)
        )
        verb = {"fact": "fact", "watch": "watch"}.get(reading.kind, "goal")
        return t.plain(f"chat.reading_{verb}", topic=key, value=value)
    kind = "" if reading.kind == "value" else t.plain(f"button.{reading.kind}")
    figure = t.name(key) if key and kinds()[reading.kind].topic != "hint" else ""
    return " – ".join(filter(None, (kind, figure)))


def _unsure(turn: Turn, intent: Intent) -> Reply:
    if turn.chat.active_company is None:
        return unknown(turn, intent)
    turn.record(intent.company)
    sensible = {_label(turn, reading): reading for reading in intent.readings if _makes_sense(turn, reading)}
    if not sensible:
        return unknown(turn, intent)
    offers = [*sensible.items()][:MOST_READINGS]
    turn.remember(Intent("unsure", readings=[reading for _, reading in offers]))
    question = turn.t("chat.unsure_unit" if intent.option == "unit" else "chat.unsure")
    text = join([question, *(f"• {label}" for label, _ in offers)])
    return Reply(text, [turn.button("more")], status="asked_back", offers=offers)


KINDS = [
    Kind("more", _menu),
    Kind("unsure", _unsure),
    Kind("pick", lambda turn, intent: handle(turn, turn.offered(intent.option))),
]
