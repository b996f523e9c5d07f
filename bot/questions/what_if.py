"""What a change would do, and how large a change it takes to reach a goal."""

from dataclasses import replace

from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.scenario_slot import SCENARIO, variations
from bot.intent import EventRequest, Intent
from bot.language.figures import family_of, has_a_subject
from bot.language.parsing import Parsed
from bot.language.stated import with_limit
from bot.language.subjects import lever_of
from bot.reply import Reply
from bot.texts import italic, paragraphs
from bot.turn import Turn
from bot.views import scenarios
from bot.views.view import View
from engine.indicators.catalogue import catalogue


def _what_if(view: View, intent: Intent) -> Reply:
    is_shown_anyway = intent.topic in family_of("cash")
    reply = scenarios.scenario(view, replace(intent, topic=None) if is_shown_anyway else intent)
    if part := next((request.said for request in intent.events if request.said and request.share), ""):
        reply.text = paragraphs(reply.text, italic(view.t("question.taken_whole", word=part)))
    return replace(reply, offers=variations(view, intent))


def _only_if_supposed(intent: Intent, heard: Heard) -> Intent:
    """A message such as "tři miliony z toho jsou kontokorent" says how things are, and supposes nothing."""
    parsed = heard.parsed
    if not heard.before and not parsed.any_numbers and not parsed.has("IF/UP/DOWN"):
        return Intent("unsure", readings=[intent])
    is_a_statement = parsed.has("je/jsou/mame/mam/delame/tvori/is/are + !IF/UP/DOWN") and not parsed.is_question
    return Intent("unsure", readings=[intent]) if is_a_statement and not heard.before else intent


def _is_about_nothing(parsed: Parsed) -> bool:
    """In "chceme udělat 80 milionů; kolik na to potřebuju peněz?" the amount is no goal for the cash."""
    amounts = {place for place, own in zip(parsed.number_places, parsed.numbers, strict=True) if own.kind == "amount"}
    own = [parsed.message.only(clause) for clause in parsed.clauses if clause & amounts]
    named = {place for mention in parsed.mentions for place in mention.words}
    return bool(own) and not any(
        has_a_subject(words.words) or any(words.words[n] != "-" for n in named) or words.has("IT/ZERO") for words in own
    )


def _read_goal(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    is_a_share = intent.topic and catalogue()[intent.topic].unit == "percent"  # as "five crowns of a hundred"
    if not heard.before and not is_a_share and _is_about_nothing(parsed):
        return Intent("unsure", readings=[replace(intent, value=None), Intent("scenarios")])
    if lever := lever_of(parsed.message, parsed.repaired_text):
        intent.events = [EventRequest(lever)]
    return with_limit(replace(intent, value=None), parsed, heard.before) or (
        intent if heard.before else replace(intent, value=None)
    )


def _ask_goal(turn: Turn, intent: Intent) -> Reply | None:
    if intent.value is not None:
        return None
    view, key = turn.view(turn.record(intent.company)), intent.topic or ""
    now = view.table.value(key, view.latest)
    levels = [*view.table.options.band(key), *((now * 1.2, now * 0.8) if now else ())]
    offers = {view.t.value(key, level): replace(intent, value=level) for level in levels if level is not None}
    return Reply(view.t("question.goal_level", key=key), view.buttons("advice", topic=key), offers=[*offers.items()])


KINDS = [
    Kind(
        "what_if",
        about_company(_what_if),
        """co když benzín podraží o 12 % | co kdyby nám dodavatelé zvedli ceny o pět procent
        co když kuchařům přidám 6 % | co když přijmu tři dělníky po 35 tisících
        co kdybychom nabrali dalšího obchodníka za 70 tisíc měsíčně | co když propustím dva lidi
        co když nám klient nezaplatí fakturu za 800 tisíc | co když zkrachuje odběratel a přijdeme o 2 miliony
        a kdyby nezaplatil půl milionu | co kdyby odběratelé platili o 10 dní později
        co když zkrátím splatnost faktur o dva týdny | co když budeme dodavatelům platit o 20 dní později
        co když zkrátíme dobu skladování o 30 dní | co kdyby sazby vzrostly o 1,5 bodu
        co když bude po refixaci úrok 7 % | co když prodáme starý stroj za 400 tisíc
        co kdybych prodal halu za 6 milionů | co když si vezmeme dodávku na leasing za milion
        co kdybych svou půjčku kapitalizoval | co když společník převede zápůjčku do vlastního kapitálu
        co kdybych firmě prominul půjčku | co kdyby mi majitel zvýšil nájemné o 15 tisíc měsíčně
        co když nájemníkům zvednu nájem o 4 % | co když zůstane pětina kanceláří prázdná
        co když dáme do reklamy o 200 tisíc víc | co když zlevníme o 5 % a prodáme o 10 % víc
        co když euro posílí o 5 % | co když příští rok vyrosteme o polovinu
        kolik peněz si vyžádá růst tržeb o 40 % | kolik budu muset sehnat, když tržby ztrojnásobíme
        kolik hotovosti potřebuju, když porosteme o 30 % | co když dám na Vánoce slevu 15 %
        a k tomu zdražím o 3 % | a navíc mzdy nahoru o 5 %
        co když přijdeme o hlavního odběratele, je to třetina obratu | co když mimořádně splatím 2 miliony
        co když přijde o desetinu míň hostů | what if diesel goes up 10% | what if our supplier raises prices by 8%
        what if I hire two people at 50k a month | what if a customer never pays 900k
        what if customers pay 10 days sooner | what if rates rise by 2 points | what if we sell a truck for 700k
        what if I convert my loan into equity | what if the rent goes up by 20k a month
        how much cash do I need if sales double""",
        (SCENARIO, Slot("supposed", _only_if_supposed)),
        topic="hint",
        cues=(
            "co kdyz/co kdyby*/what if + _ + !CAN/ALERT/pristi*/next year/jak dlouho/how long",
            "kolik/how much + potreb*/sehnat/chybet/need + CASH + kdyz/kdyby*/pokud/na to/if + SALES/UP/udelat + !LOAN/aby*/zakazk*",
            "kolik/how much + stat/stalo/spolk*/sezer*/vyzad*/cost/take + rust o _/zdvojnasob*/ztrojnasob*/doubling/growth of _",
            "mimoradn* splatk*/mimoradne splat*/predcasne splat*/extra repayment/prepay + _ + !THEM/dodavatel*/supplier*",
            "nezaplati/zkrachuje/nezaplatil/do konkurzu/do insolvence + _ + CUSTOMERS/investor*/developer*"
            " + !co mam/co s tim/po splatnosti/vymah*/jim/dodat",
        ),
    ),
    Kind("scenarios", about_company(scenarios.menu), menu="outlook", commands=("whatif",)),
    Kind("goal", about_company(scenarios.goal), slots=(Slot("value", _read_goal, _ask_goal),), topic="required"),
]
