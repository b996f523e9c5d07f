"""The years ahead, with drivers that the question may change."""

from dataclasses import replace

from bot.asking import slots
from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.scenario_slot import SCENARIO
from bot.intent import EventRequest, Intent
from bot.views import outlook
from engine.text import fold

_EXAMPLES = """
jak na tom budeme za rok | co nás čeká příští rok | udělej plán na příští rok | finanční plán na pět let | pětiletý výhled
výhled na tři roky | kde budeme za pět let | kolik budeme mít za rok na účtu | jak se budou vyvíjet peníze po měsících
plán cash flow na 12 měsíců | výhled hotovosti | projekce výkazů | rozpočet na další rok | sestav finanční plán
co když bude příští rok špatný | jaký je pesimistický scénář | ukaž krizový scénář | nejhorší varianta na příští rok
ustojíme špatný rok | udělej zátěžový test | jak by vypadal slabý rok | budeme příští rok potřebovat úvěr
budeme příští rok v zisku | ve kterém měsíci bude peněz nejmíň | graf výhledu peněz | nakresli vývoj hotovosti na rok dopředu
výhled na příští rok s růstem 15 % | plán na další rok, když tržby porostou o 25 % | naplánuj příští rok s poklesem tržeb o 5 %
výhled při zdražení o 4 % a růstu mezd o 6 % | plán na pět let s úvěrem 10 milionů | výhled s investicí 3 miliony
jak bude vypadat příští rok, když koupíme stroj za 2 miliony | přepočítej výhled s dividendou milion | do plánu dej mzdy o 8 % vyšší
v plánu počítej s růstem tržeb 12 % | rozpočet, ve kterém odběratelé platí o 10 dní později
jaký bude další rok | jaký nás čeká rok | bude příští rok lepší | jaké budou příští roky | co příští rok | jak dopadne příští rok
výhled s růstem 30 % | plán s růstem tržeb o 18 % | výhled na pět let | a co výhled na pět let
how will next year go if prices rise 4%
what will next year look like | five-year plan | project our cash for the next twelve months | show me the bad case
budget for next year with 10% growth | forecast with wages up 5% and prices up 3% | where will we be in three years
will we need a loan next year | stress test | cash forecast chart | financial plan with a loan of 5m
"""
_THE_PLAN_ITSELF = ("vyhled", "plan", "naplanuj", "rozpoc", "prognoz", "projek", "budget", "forecast", "outlook")


def _read_changes(intent: Intent, heard: Heard) -> Intent:
    """Most questions about the outlook change nothing, so only a size counts as a change."""
    sized = any(number.kind in ("amount", "share", "days") for number in heard.parsed.numbers)
    if not sized and heard.asked != SCENARIO.name:
        return intent
    changed = SCENARIO.read(intent, heard)
    return replace(changed, topic=None, events=[_about_sales(request, heard) for request in changed.events])


def _about_sales(request: EventRequest, heard: Heard) -> EventRequest:
    """In a plan, growth or a fall of nothing in particular is that of sales."""
    if fold(request.said).startswith(_THE_PLAN_ITSELF):
        request = replace(request, said="")
    if not request.event and not request.said and request.share and heard.parsed.has("rust*/porost*/pokles*/grow*"):
        return replace(request, event="sales_change")
    return request


def _read_horizon(intent: Intent, heard: Heard) -> Intent:
    if heard.parsed.has("petilet*/five year*"):
        return replace(intent, slots={**intent.slots, "years": 5})
    return slots.years("years").read(intent, heard)


def _read_form(intent: Intent, heard: Heard) -> Intent:
    form = heard.parsed.first_of(
        {"chart": "graf*/nakresl*/chart/plot/draw", "trend": "trend*/regres*/polynom*/extrapol*"}
    )
    return replace(intent, option=form or "")


KINDS = [
    Kind(
        "forecast",
        about_company(outlook.outlook),
        examples=_EXAMPLES,
        slots=(replace(SCENARIO, read=_read_changes), Slot("years", _read_horizon), Slot("option", _read_form)),
        topic="hint",
        years=True,
        menu="outlook",
    )
]
