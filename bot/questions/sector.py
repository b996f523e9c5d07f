"""The company against its sector."""

from bot.asking.kind import Kind, about_company
from bot.dialogue import preferences
from bot.views import changes

KINDS = [
    Kind("compare_sector", about_company(changes.against_sector), topic="optional", years=True, menu="analysis"),
    Kind("peer_group", preferences.peer_group),
]
