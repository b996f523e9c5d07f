"""A picture of a figure over time, or one of the ready-made charts."""

from dataclasses import replace

from bot.asking import slots
from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.month_slot import MONTHS
from bot.intent import Intent
from bot.language.figures import figures_set_against, listed_figures
from bot.reply import Reply
from bot.texts import paragraphs
from bot.views import pictures
from bot.views.view import View

_SHAPE = slots.option(
    {
        "other": "spider*/pavuc*/radar*/paprsk*/kolac*/pie/bublin*/bubble/scatter/heatmap*",
        "du_pont": "du pont*/dupont*/pyramid*",
        "structure": "struktur*/slozeni/rozvah*/structure/balance sheet",
        "waterfall": "vodopad*/waterfall/zmenilo/changed/bridge",
        "models": "modely/modelu/models + !altman*/taffler*/springat*/zmijew*/kralic*/karas*",
    }
)


def _with_the_others(intent: Intent, heard: Heard) -> Intent:
    keys = [mention.key for mention in listed_figures(heard.parsed) or figures_set_against(heard.parsed)]
    return replace(intent, topic=keys[0], also=keys[1:3]) if keys and not intent.option else intent


def _one_chart(view: View, intent: Intent) -> Reply:
    if intent.option != "other":
        return pictures.chart(view, intent)
    menu = pictures.chart(view, Intent("chart", periods=intent.periods))
    return Reply(paragraphs(view.t("chat.no_such_chart"), menu.text), menu.buttons, status="declined")


def _chart(view: View, intent: Intent) -> Reply:
    """The other figures that were named are a tap away."""
    reply = _one_chart(view, intent)
    reply.offers = [(view.t.name(key), replace(intent, topic=key, also=[])) for key in intent.also]
    return reply


KINDS = [
    Kind(
        "chart",
        about_company(_chart),
        "pavučinový graf | koláčový graf",
        (_SHAPE, Slot("also", _with_the_others), MONTHS),
        "optional",
        True,
        menu="analysis",
    )
]
