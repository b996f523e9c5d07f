"""Periods side by side: two compared, the largest changes, the best and the worst."""

from dataclasses import replace

from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.month_slot import MONTHS
from bot.intent import Intent
from bot.views import changes

_QUALITIES = {
    "best": "nejlep*/nejlip/nejsiln*/nejuspes*/best/strongest",
    "worst": "nejhor*/nejhur*/nejslab*/worst/weakest",
}


def _by_quality_or_size(intent: Intent, heard: Heard) -> Intent:
    """The highest debt is not the best."""
    if kind := heard.parsed.first_of(_QUALITIES):
        return replace(intent, kind=kind, option="")
    return intent if heard.before else replace(intent, option="by_size")


_EXTREME = (Slot("option", _by_quality_or_size), MONTHS)
KINDS = [
    Kind("compare", about_company(changes.compare), slots=(MONTHS,), topic="optional", years=True, menu="analysis"),
    Kind(
        "changes",
        about_company(changes.largest_changes),
        "co je nového | co se od minula změnilo | co se pohnulo | jaké nastaly změny | what has changed | what is new",
        years=True,
        menu="analysis",
    ),
    Kind("best", about_company(changes.extreme), "který rok byl nejlepší", _EXTREME, "optional", True, menu="analysis"),
    Kind("worst", about_company(changes.extreme), "který rok byl nejhorší", _EXTREME, "optional", True),
]
