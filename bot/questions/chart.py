"""A picture of a figure over time, or one of the ready-made charts."""

from bot.asking import slots
from bot.asking.kind import Kind, about_company
from bot.asking.month_slot import MONTHS
from bot.intent import Intent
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


def _chart(view: View, intent: Intent) -> Reply:
    if intent.option != "other":
        return pictures.chart(view, intent)
    menu = pictures.chart(view, Intent("chart", periods=intent.periods))
    return Reply(paragraphs(view.t("chat.no_such_chart"), menu.text), menu.buttons, status="declined")


KINDS = [
    Kind(
        "chart",
        about_company(_chart),
        "pavučinový graf | koláčový graf",
        (_SHAPE, MONTHS),
        "optional",
        True,
        menu="analysis",
    )
]
