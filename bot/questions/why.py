"""Why a figure moved, or why the bot says what it says; and what to do about it."""

from dataclasses import replace

from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.month_slot import MONTHS
from bot.intent import Intent
from bot.views import changes, scenarios

_THE_VERDICT = (
    "proc/why + ohrozen*/kritick*/vyzaduje pozornost/cerven*/oranzov*/zlut*/at risk/needs attention/critical + !cisl*"
)


def _of_the_years_compared(intent: Intent, heard: Heard) -> Intent:
    """A bare "proč?" after years were set side by side asks what made the difference."""
    previous = heard.previous
    if heard.parsed.has(_THE_VERDICT):
        return replace(intent, topic=None)
    if (
        (not intent.topic or previous and intent.topic == previous.topic)
        and previous
        and previous.kind in ("compare", "best", "worst")
        and not heard.parsed.has("BOT_SAYS")
    ):
        periods = heard.parsed.periods or ([previous.slots["found"]] if "found" in previous.slots else previous.periods)
        is_against_now = previous.kind == "compare" and len(periods) == 1 and periods[0] < heard.parsed.latest_year
        periods = [*periods, heard.parsed.latest_year] if is_against_now else periods
        return replace(intent, topic=previous.topic or "net_profit", periods=periods)
    return intent


KINDS = [
    Kind(
        "why",
        about_company(changes.why),
        """proč jsme ohrožení, když všechno platíme včas | proč žlutá, vždyť jsme v zisku
        proč tvrdíš, že potřebujeme pozornost | proč nám dáváš takové hodnocení, když firma normálně funguje
        why are we at risk when we pay on time""",
        (Slot("topic", _of_the_years_compared), MONTHS),
        topic="optional",
        years=True,
        cues=(_THE_VERDICT,),
    ),
    Kind(
        "advice",
        about_company(scenarios.advice),
        topic="optional",
        years=True,
        menu="money",
        cues=("co ~ muselo zmenit/co ~ musi zmenit/what ~ have to change/what ~ need to change + !_",),
    ),
]
