"""The slots for the terms of a loan or a lease."""

import re
from dataclasses import replace

from bot.asking import slots
from bot.asking.kind import Heard, Slot
from bot.intent import Intent
from bot.language.quantities import like

_USURY = 0.5
_FRACTIONS = "tretin*/ctvrtin*/petin*/desetin*/third/quarter/fifth/tenth"
_ANY_RATE = slots.share("rate")
_BESIDE_A_PAYMENT = (
    "_ mesicne/_ za mesic/_ na mesic/_ mes/mesicne _/splatk* _/splatce _/splacet _/"
    "_ a month/_ per month/_ monthly/instalment* of _/payment* of _"
)
_PARTS_OF_A_PRICE = {
    "own": "akontac* ~ _/zaloh* ~ _/_ akontac*/_ zaloh*/_ ze sveho/ze sveho _/_ z vlastni*/_ vlastni*/vlastni* ~ _/_ down/"
    "_ ~ hned/_ up front/_ deposit/deposit ~ _/down payment ~ _/_ of our own",
    "borrowed": "_ na uver/_ na hypotek*/_ z uveru/_ uverem/_ od banky/_ pujci*/_ si pujci*/pujci* _/uver _/"
    "_ on a loan/_ from the bank/_ borrowed/borrow* _/loan of _",
}


def _read_down_payment(intent: Intent, heard: Heard) -> Intent:
    """The share of a price paid from cash, whether the message gives that part or the borrowed one."""
    parsed = heard.parsed
    prices = [own.value for own in parsed.numbers if own.kind == "amount"]
    price = max(prices, default=0) if len(parsed.numbers) > 1 else intent.slots.get("amount", 0)
    for n, number in enumerate(parsed.numbers):
        part = like(number, price)
        share = part.value if part.kind == "share" else part.value / price if part.kind == "amount" and price else 0
        way = parsed.around(n).first_of(_PARTS_OF_A_PRICE)
        if way and 0 < share < 1:
            heard.leave_out(n)
            return replace(intent, slots={**intent.slots, "down": share if way == "own" else 1 - share})
    return intent


def _read_payment(intent: Intent, heard: Heard) -> Intent:
    """Of two amounts, the smaller is the monthly payment. A new price makes an earlier payment void."""
    amounts = heard.untaken("amount")
    if len(amounts) == 2 and heard.parsed.has("PER_MONTH/splat*/splac*/instalment*/payment*"):
        heard.take("amount"), heard.take("amount")
        payment, price = sorted(abs(number.value) for number in amounts)
        return replace(intent, slots={**intent.slots, "payment": payment, "amount": price})
    if number := heard.take("amount", near=_BESIDE_A_PAYMENT):
        return replace(intent, slots={**intent.slots, "payment": abs(number.value)})
    if amounts or any(number.kind in ("years", "months") for number in heard.parsed.numbers):
        return replace(intent, slots={name: value for name, value in intent.slots.items() if name != "payment"})
    return intent


def _read_rate(intent: Intent, heard: Heard) -> Intent:
    """The share in "double our sales" or "a fifth of it" is no rate of interest."""
    read = _ANY_RATE.read(intent, heard)
    is_a_fraction = heard.parsed.has(_FRACTIONS) and not re.search("%|proc|cent", heard.parsed.text)
    return intent if is_a_fraction or read.slots.get("rate", 0) >= _USURY else read


DOWN_PAYMENT = Slot("down", _read_down_payment)
PAYMENT = Slot("payment", _read_payment)
YEARS = slots.years("years")
RATE = Slot("rate", _read_rate)
