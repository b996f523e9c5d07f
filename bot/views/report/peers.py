"""The company against its sector: the user's own table, or else Eurostat's figures."""

from typing import NamedTuple

from bot.texts import lower_first
from bot.views import sector
from bot.views.view import View
from engine.indicators.benchmarks import nearest
from engine.indicators.sector_figures import KEYS, sector_figure
from engine.indicators.sectors import WHOLE_ECONOMY


class Peer(NamedTuple):
    value: float
    year: str  # or a span, as 2023–24


def peers(view: View) -> dict[str, Peer]:
    """The sector's figure for each indicator that has one."""
    if benchmarks := view.company.benchmarks:
        own = (
            nearest(benchmarks, key, view.periods[-1].end.year)
            for key in dict.fromkeys(item.key for item in benchmarks)
        )
        return {item.key: Peer(item.middle, str(item.year)) for item in own if item}
    code, employees = sector.known_sector(view), view.table.value("employees", view.latest)
    figures = {key: sector_figure(code, key, view.dossier.books.currency, employees) for key in KEYS} if code else {}
    return {key: Peer(figure.value, figure.year) for key, figure in figures.items() if figure}


def is_timely(view: View, peer: Peer) -> bool:
    return abs(view.periods[-1].end.year - int(peer.year[:4])) <= sector.OLD


def is_guessed(view: View) -> bool:
    return not view.company.benchmarks and view.table.options.settings["sector"] == WHOLE_ECONOMY


def name(view: View) -> str:
    code = sector.known_sector(view)
    return (
        view.dossier.profile.peer_group
        if view.company.benchmarks or not code
        else lower_first(sector.sector_name(view.t, code))
    )
