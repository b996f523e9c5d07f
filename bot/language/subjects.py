"""What a scenario is about, and which way it goes. Only words that the bot knows can settle either."""

from functools import cache
from pathlib import Path

from bot.language.classifier import Classifier
from bot.language.names import is_known
from bot.language.patterns import Message
from bot.language.words import stem
from engine.resources import load_yaml

NO_LEVER = "none"  # the label of a goal that names no event
CLEAR_LEAD = 0.2  # in the margins of the classifier
_SOMEONES_PRICE = "cena/ceny/cen/price/prices"
_THEY_PRICE = (
    "zdrazi/zdrazuj*/zdrazil/zdrazila/zdrazily/zdrazilo/podraz*/zlevni/zlevnuj*/zlevnila/zlevnily/"
    "zlevnilo/drazsi/levnejsi/cheaper/dearer"
)
_OUR_PRICE = (
    "zdrazim*/zlevnim*/zdrazujem*/zdrazuju/bych/bychom/kdybych*/firma/we are/zdrazit/zlevnit/zvednu/"
    "zvedneme/snizim*/zvysim*/nase ceny/svoje ceny/sve ceny/prodejn*/cenik*/"
    "our price*/my price*/selling price*/we raise/we cut/i raise/i cut"
)
_UNCHANGED = "pri stejn*/za stejn*/se stejn*/with the same/at the same"  # what follows is what does not change
_NARROWS = ("na", "za", "v", "ve", "z", "ze", "u", "of", "for", "in", "on", "from")


@cache
def _patterns() -> dict[str, dict[str, list[str]]]:
    return load_yaml(Path(__file__).with_name("subjects.yaml"))


@cache
def event_classifier() -> Classifier:
    return Classifier("event")


def _fitting(message: Message) -> list[str]:
    return [event for event, own in _patterns()["likely"].items() if message.has(*own)]


def names_a_subject(message: Message) -> bool:
    return bool(message.first_of(_patterns()["plain"]) or _fitting(message))


def is_outside_the_company(message: Message) -> bool:
    return message.has(*_patterns()["plain"]["unknown"])


def strange_words(message: Message) -> list[int]:
    """The positions of words that carry meaning, and that no scenario has been heard to use."""
    return [
        n
        for n, word in enumerate(message.words)
        if len(word) > 3 and not is_known(word) and not event_classifier().knows(stem(word))
    ]


def subject_of(message: Message, text: str) -> str:
    """An event, `rent` or `supplier_prices`; or nothing, where the bot must ask. `text` is what the classifier reads."""
    message = message.without({place + 1 for place in message.covers(_UNCHANGED) or ()})
    if plain := message.first_of(_patterns()["plain"]):
        return "" if plain == "unknown" else plain
    margins = event_classifier().margins(text)
    fitting = sorted(_fitting(message), key=lambda event: -margins[event])
    if "price_change" in fitting and not message.has(_OUR_PRICE):  # what gets dearer may be something that we buy
        priced, strange = message.covers(_SOMEONES_PRICE) or (), strange_words(message)
        if {"material_cost_change", "wage_change", "cost_change"} & set(fitting):
            fitting.remove("price_change")
        elif message.has(_THEY_PRICE) or any(abs(place - n) <= 2 for place in priced for n in strange):
            return ""
    if message.has("PER_MONTH"):  # what is paid every month is a cost, whatever it is for
        fitting = [event for event in fitting if event not in ("buy_asset", "add_capital", "take_loan")]
    return fitting[0] if fitting and _leads(fitting, margins) else ""


def _leads(fitting: list[str], margins: dict[str, float]) -> bool:
    """One stray word can make an event fit. So it must clearly beat the others that fit, and a weak one all events."""
    best, *rivals = fitting
    if margins[best] < CLEAR_LEAD:
        return all(margin <= margins[best] for event, margin in margins.items() if event != NO_LEVER)
    return all(margins[best] - margins[rival] >= CLEAR_LEAD for rival in rivals)


def lever_of(message: Message, text: str) -> str:
    """The event by which a goal is to be reached, if the message names one."""
    margins = event_classifier().margins(text)
    event = max([NO_LEVER, *_fitting(message)], key=margins.__getitem__)
    return "" if event == NO_LEVER else event


def narrowing_word(message: Message, concept: str) -> str:
    """The word that makes it only a part of a row, as in "náklady na dopravu" or "sales in Germany"."""
    strange, words = strange_words(message), message.words
    for place in message.covers(concept) or ():
        if place + 2 in strange and words[place + 1] in _NARROWS:
            return words[place + 2]
    return ""


def direction(message: Message) -> int:
    """0 where it does not say."""
    up, down = message.covers("UP"), message.covers("DOWN/prazdn*/neobsazen*/vacan*/empty/vypoved*/leave/leaves")
    if down and (not up or min(down) <= min(up) or message.has("dolu/down/min/mene/fewer/less")):
        return -1
    return 1 if up else 0
