"""The company against its sector."""

from dataclasses import asdict, replace

from bot.alerts.news import refresh
from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.dialogue import preferences
from bot.dossier import Profile
from bot.intent import Intent
from bot.language.trades import sector_in
from bot.reply import Reply
from bot.texts import paragraphs
from bot.turn import Turn
from bot.views.report import describe_setting
from bot.views.sector import COMMON_SECTORS, against_sector, known_sector, sector_name
from engine.indicators.sectors import WHOLE_ECONOMY, sectors

_EXAMPLES = """
jak si stojíme v oboru | jsme lepší než konkurence? | jakou marži mají ostatní
co je v našem oboru běžné | jak jsme na tom proti jiným IT firmám | kolik vydělávají jiné restaurace | porovnej nás s oborem
máme vyšší mzdy než obor? | kolik utrží na hlavu podobné firmy | jaká marže je obvyklá ve stavebnictví | jsme nad průměrem?
dáváme na lidi víc než ostatní | jak si vedou ostatní dopravci | je to na e-shop dobrá marže | oborový průměr | benchmark
how do we compare with other builders | what margin is usual in our industry | are we above average for the sector
"""


def _read(intent: Intent, heard: Heard) -> Intent:
    """A sector given as a reply is the company's, and goes into `option`; one in a question is only compared with."""
    sector = sector_in(heard.parsed)
    if heard.asked == "sector":
        return replace(intent, option=sector)
    is_named = sector not in ("", WHOLE_ECONOMY) and not heard.parsed.has("obchodni marz*/obchodnich")
    return replace(intent, option="", slots={"sector": sector} if is_named else intent.slots)


def _ask(turn: Turn, intent: Intent) -> Reply | None:
    view = turn.view(turn.record(intent.company))
    if intent.option in sectors() or intent.slots.get("sector") or view.company.benchmarks or known_sector(view):
        return None
    offers = [(sector_name(turn.t, code), replace(intent, option=code)) for code in COMMON_SECTORS]
    return Reply(turn.t("sector.which"), offers=offers)


def _compare(turn: Turn, intent: Intent) -> Reply | list[Reply]:
    if intent.option not in sectors():
        return about_company(against_sector)(turn, intent)
    record = turn.record(intent.company)
    profile = Profile(**record.profile)
    profile.choose("sector", intent.option)
    record.profile = asdict(profile)
    reply = against_sector(refresh(turn, record).view, intent)
    confirmed = turn.t("setting.changed", setting=describe_setting(turn.t, "sector", intent.option))
    return replace(reply, text=paragraphs(confirmed, reply.text))


KINDS = [
    Kind(
        "compare_sector", _compare, _EXAMPLES, (Slot("sector", _read, _ask),), "optional", years=True, menu="analysis"
    ),
    Kind("peer_group", preferences.peer_group),
]
