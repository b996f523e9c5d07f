"""The slot of a what-if: it asks for whichever of subject, direction, size and period is open, one at a time."""

from dataclasses import replace

from bot.asking.kind import Heard, Slot
from bot.intent import EventRequest, Intent
from bot.language.quantities import like
from bot.language.scenarios import BY_COMPANY, WHOLE_BY_DEFAULT, is_recurring, is_signed, requests_in, sized
from bot.language.subjects import subject_of
from bot.reply import Reply
from bot.texts import Html
from bot.turn import Turn
from bot.views.view import View
from engine.planning.events import events

Choices = list[tuple[str, EventRequest]]
DOMINANT = 0.8  # of purchases: the row that "our supplier" then means
SMALL_FOR_A_YEAR = 0.03  # of its row: such an amount may well be a month's
_ROWS = (
    "sales_change",
    "price_change",
    "goods_cost_change",
    "material_cost_change",
    "services_cost_change",
    "wage_change",
)
_ONE_OFFS = ("buy_asset", "sell_asset", "take_loan", "repay_loan", "pay_dividend", "bad_debt")


def _base(view: View, event: str) -> float | None:
    node = events()[event].base
    return view.company.tracer.value(node, view.latest) if node else None


def _name(view: View, event: str) -> str:
    return events()[event].names[view.t.language]


def _settled(view: View, request: EventRequest) -> EventRequest:
    """With what the company's own figures decide: whose rent it is, and what its suppliers supply."""
    event = request.event
    if event == "rent":
        event = "price_change" if view.table.kind(view.latest) == "landlord" else "services_cost_change"
        if request.amount and request.share:
            one_flat = replace(request, amount=None, monthly=False, unclear="")
            request = one_flat if event == "price_change" else replace(request, share=None)
    elif event == "supplier_prices":
        bought = {own: _base(view, own) or 0 for own in _ROWS[2:5]}
        stocked = bought["goods_cost_change"] + bought["material_cost_change"]
        event = next((own for own in _ROWS[2:4] if bought[own] > DOMINANT * stocked > 0), "")
    unclear = request.unclear
    if unclear == "period" and event in _ROWS and request.event != "rent":
        unclear = unclear if (request.amount or 0) < min(SMALL_FOR_A_YEAR * (_base(view, event) or 0), 200) else ""
    elif unclear == "period" and event == "cost_change" and (request.amount or 0) >= 200:
        unclear = ""
    is_a_part = request.said and event in ("services_cost_change", "cost_change", "sales_change")
    if request.share and is_a_part:
        unclear = "row"
    return replace(request, event=event, unclear=unclear, said="" if event == "price_change" else request.said)


def _has_a_size(request: EventRequest) -> bool:
    return any(size is not None for size in (request.amount, request.share, request.days)) or bool(
        request.rate if request.event == "interest_rate_change" else request.event in WHOLE_BY_DEFAULT
    )


def _usual_sizes(view: View, request: EventRequest) -> Choices:
    t, event = view.t, request.event
    if event.endswith("_days_change"):
        return [(t.number(days, "days"), replace(request, days=days)) for days in (7, 15, 30)]
    if event == "interest_rate_change":
        return [(t.number(rate, "points"), replace(request, rate=rate)) for rate in (0.01, 0.02, 0.03)]
    if event == "hire":
        wages = {wage: 12 * wage * (request.count or 1) for wage in (30, 45, 60, 90)}
        return [
            (t.number(wage, "amount"), replace(request, amount=total, monthly=True)) for wage, total in wages.items()
        ]
    if is_recurring(event) or event in (
        "sell_stock",
        "collect_receivables",
        "repay_loan",
        "refinance",
        "pay_suppliers",
    ):
        shares = (0.05, 0.1, 0.2) if is_recurring(event) else (0.1, 0.25, 0.5)
        return [(t.number(share, "whole_percent"), replace(request, share=share, unclear="")) for share in shares]
    size = abs(view.table.value("total_assets", view.latest) or 10_000)
    amounts = dict.fromkeys(float(f"{size * share:.1g}") for share in (0.03, 0.1, 0.3))
    return [(t.number(amount, "amount"), replace(request, amount=amount)) for amount in amounts]


def _open_point(view: View, request: EventRequest) -> tuple[Html, Choices] | None:
    t, clear = view.t, replace(request, unclear="")
    if not request.event:
        rows = [event for event in _ROWS if (_base(view, event) or 0) > 0] or list(_ROWS[:1])
        choices = [(_name(view, event), replace(request, event=event, said="")) for event in rows]
        if request.amount and not request.monthly and not request.said:
            choices += [(_name(view, event), replace(clear, event=event, sign=1, said="")) for event in _ONE_OFFS]
        return t("question.which_row_is", word=request.said) if request.said else t("question.which_row"), choices
    name, amount = _name(view, request.event), request.amount or 0
    if request.unclear == "unit":
        sizes = (amount / 1000, amount, amount * 1000)
        choices = [(t.number(size, "amount"), replace(clear, amount=size)) for size in sizes]
        share = (t.number(amount / 100, "percent"), replace(clear, amount=None, share=amount / 100))
        return t("chat.unsure_unit"), [share] * (amount <= 100 and bool(_base(view, request.event))) + choices
    if not _has_a_size(request):
        text = "total" if request.unclear == "total" else "wage" if request.event == "hire" else "size"
        return t(f"question.scenario_{text}", event=name), _usual_sizes(view, request)
    if is_signed(request.event) and not request.sign and not request.to_level:
        return t("question.direction", event=name), [
            (t.plain(f"question.{way}"), replace(request, sign=sign)) for way, sign in (("down", -1), ("up", 1))
        ]
    if request.unclear == "period":
        each = amount / (request.count or 1)
        monthly = (
            t.plain("question.a_month", amount=each),
            replace(clear, amount=12 * amount, monthly=True, said=request.said),
        )
        return t("question.period"), [monthly, (t.plain("question.a_year", amount=each), clear)]
    if request.unclear == "row":
        whole = t.plain("question.whole_row", amount=_base(view, request.event) or 0)
        return t("question.part_of_row", word=request.said, event=name), [(whole, replace(clear, said=""))]
    if request.unclear == "part":
        parts = [
            (t.number(part, "whole_percent"), replace(clear, share=(request.share or 0) * part))
            for part in (0.05, 0.1, 0.25, 1)
        ]
        return t("question.part_of_year"), parts
    return None


def _with(intent: Intent, position: int, request: EventRequest) -> Intent:
    return replace(intent, events=[request if n == position else own for n, own in enumerate(intent.events)])


def _ask(turn: Turn, intent: Intent) -> Reply | None:
    view = turn.view(turn.record(intent.company))
    intent.events = [_settled(view, request) for request in intent.events]
    for position, request in enumerate(intent.events):
        if point := _open_point(view, request):
            intent.slots["open"] = position
            return Reply(point[0], offers=[(label, _with(intent, position, own)) for label, own in point[1]])
    return None


def _completed(request: EventRequest, heard: Heard) -> EventRequest:
    """By a typed reply to the question about it."""
    parsed = heard.parsed
    number = like(parsed.numbers[0]) if parsed.numbers else None
    if not request.event:
        event = subject_of(parsed.message, parsed.repaired_text)
        return replace(request, event=event, said="") if event else request
    if request.unclear == "period" and not number and parsed.has("PER_MONTH/PER_YEAR"):
        monthly = parsed.has("PER_MONTH")
        return replace(request, amount=(request.amount or 0) * (12 if monthly else 1), monthly=monthly, unclear="")
    if request.unclear == "part" and number and number.kind in ("share", "bare"):
        return replace(request, share=(request.share or 0) * like(number, share=1).value, unclear="")
    if request.unclear == "row" and number and number.kind == "amount":  # what it costs today
        whole = sized(replace(request, share=None, unclear=""), parsed, parsed.message)
        return replace(
            whole, amount=whole.amount and whole.amount * (request.share or 0), sign=request.sign, to_level=False
        )
    return sized(request, parsed, parsed.message)


def _read(intent: Intent, heard: Heard) -> Intent:
    position = intent.slots.get("open", 0)
    if heard.asked and position < len(intent.events):
        return _with(intent, position, _completed(intent.events[position], heard))
    return replace(intent, option="", events=requests_in(heard.parsed, intent.events))


def variations(view: View, intent: Intent) -> list[tuple[str, Intent]]:
    """Other readings of the scenario's last change, each a tap away."""
    if not intent.events or (request := intent.events[-1]).event in ("", *BY_COMPANY):
        return []
    t, choices = view.t, Choices()
    if is_signed(request.event) and not request.to_level:
        choices.append(
            (
                t.plain("question.flip_down" if request.sign > 0 else "question.flip_up"),
                replace(request, sign=-request.sign),
            )
        )
    if request.amount and (is_recurring(request.event) or request.event == "hire"):
        amount = request.amount * (1 / 12 if request.monthly else 12)
        label = t.plain("question.make_yearly" if request.monthly else "question.make_monthly")
        choices.append((label, replace(request, amount=amount, monthly=not request.monthly)))
    if request.event not in WHOLE_BY_DEFAULT:
        rate = None if request.event == "interest_rate_change" else request.rate
        choices.append(
            (
                t.plain("question.other_size"),
                replace(request, amount=None, share=None, days=None, rate=rate, to_level=False, monthly=False),
            )
        )
    if is_recurring(request.event):
        choices.append((t.plain("question.other_row"), replace(request, event="", said="")))
    return [(label, _with(intent, len(intent.events) - 1, own)) for label, own in choices]


SCENARIO = Slot("scenario", _read, _ask)
