"""The slots for the terms of a loan or a lease."""

from dataclasses import replace

from bot.asking import slots
from bot.asking.kind import Heard, Slot
from bot.intent import Intent

_USURY = 0.5
_ANY_RATE = slots.share("rate")
_BESIDE_A_PAYMENT = (
    "_ mesicne/_ za mesic/_ na mesic/_ mes/mesicne _/splatk* _/splatce _/splacet _/"
    "_ a month/_ per month/_ monthly/instalment* of _/payment* of _"
)


def _read_payment(intent: Intent, heard: Heard) -> Intent:
    """Of two amounts, the smaller is the monthly payment. A new price makes an earlier payment void."""
    amounts = [number for number in heard.parsed.numbers if number.kind == "amount"]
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
    """The share in "double our sales" or "half of it" is no rate of interest."""
    read = _ANY_RATE.read(intent, heard)
    return read if read.slots.get("rate", 0) < _USURY else intent


PAYMENT = Slot("payment", _read_payment)
YEARS = slots.years("years")
RATE = Slot("rate", _read_rate)
