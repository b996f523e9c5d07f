"""Setting, listing, snoozing and removing watches."""

from datetime import timedelta

from bot.alerts import watches
from bot.intent import Intent
from bot.reply import Button, Reply
from bot.texts import bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.problems import Refusal
from storage.records import Watch

SNOOZE = timedelta(days=30)
MOST_WATCHES = 30
_USUAL = {"current_ratio": 1.2, "debt_ratio": 0.6, "net_debt_to_ebitda": 3.5, "interest_cover": 3, "net_profit": 0}


def _natural_side(key: str) -> str:
    return "above" if catalogue()[key].better == "lower" else "below"


def _offer(view: View, key: str, side: str, limit: float) -> Button:
    label = watches.describe(view, Watch(0, 0, key, side, limit, "", 0)).plain()
    return view.button("watch", key, option=f"{side}:{limit:.4g}", label=f"+ {label}")


def watch(turn: Turn, intent: Intent) -> Reply:
    if not intent.topic:
        return listing(turn, intent)
    record = turn.record(intent.company)
    view, key = turn.view(record), intent.topic
    side, _, number = intent.option.partition(":")
    now = view.table.value(key, view.latest)
    try:
        limit = float(number) if number else intent.value
    except ValueError:
        raise Refusal("old_button") from None
    if side not in ("below", "above"):
        side = (
            _natural_side(key)
            if catalogue()[key].better or limit is None or now is None
            else "below"
            if limit <= now
            else "above"
        )
    if limit is None:
        worse = now and now + abs(now) * (0.1 if side == "above" else -0.1)
        limits = [
            limit
            for limit in dict.fromkeys((view.table.options.band(key)[side == "above"], _USUAL.get(key), worse))
            if limit is not None
        ]
        turn.chat.context["last"] = Intent("watch", key, option=side).to_json()
        return Reply(
            view.t("alert.watch_ask", key=key, side=side, example=view.t.value(key, (limits or [1])[0])),
            [_offer(view, key, side, limit) for limit in limits],
        )
    if not abs(limit) < 1e15:
        raise Refusal("old_button")
    stored = turn.store.set_watch(record, key, side, limit)
    if len(turn.store.watches(record.id)) > MOST_WATCHES:
        raise Refusal("too_many_watches", limit=MOST_WATCHES)
    stored.state = watches.state_of(view, stored)
    turn.store.save_watch(stored)
    warning = stored.state == "warned" and view.t("alert.heading_there")
    return Reply(
        join(
            [view.t("alert.watch_set", watch=watches.describe(view, stored)), watches.standing(view, stored), warning],
            " ",
        ),
        view.buttons("watches"),
    )


def listing(turn: Turn, intent: Intent) -> Reply:
    view = turn.view(turn.record(intent.company))
    t, stored = view.t, turn.store.watches(view.dossier.id)
    lines, buttons = [], []
    for n, item in enumerate(stored, 1):
        snoozed = item.snoozed_until > turn.now
        until = turn.today + timedelta(seconds=item.snoozed_until - turn.now + 3600) if snoozed else None
        lines.append(
            join(
                [
                    f"{n}.",
                    bold(join([watches.describe(view, item), "."], "")),
                    watches.standing(view, item),
                    until and t("alert.snoozed", until=until),
                ],
                " ",
            )
        )
        buttons += [
            view.button(
                "snooze",
                option=f"{item.id}:{int(not snoozed)}",
                label=f"{n}. {t.plain('button.resume' if snoozed else 'button.snooze')}",
            ),
            view.button("unwatch", option=str(item.id), label=f"{n}. {t.plain('button.remove')}"),
        ]
    watched = {item.key for item in stored}
    buttons += [
        _offer(view, key, _natural_side(key), limit)
        for key, limit in _USUAL.items()
        if key not in watched and view.table.value(key, view.latest) is not None
    ]
    return Reply(
        paragraphs(join([bold(t("alert.watches", company=view.name)), *lines]), italic(t("alert.watches_hint"))),
        buttons,
    )


def _meant(turn: Turn, intent: Intent) -> list[Watch]:
    number = intent.option.partition(":")[0]
    found = [
        item
        for item in turn.store.watches(turn.record(intent.company).id)
        if str(item.id) == number or item.key == intent.topic
    ]
    if number and not found:
        raise Refusal("old_button")
    return found


def unwatch(turn: Turn, intent: Intent) -> Reply:
    found = _meant(turn, intent)
    for item in found:
        turn.store.delete_watch(item.id)
    return Reply(turn.t("alert.removed"), [turn.button("watches")]) if found else listing(turn, intent)


def snooze(turn: Turn, intent: Intent) -> Reply:
    for item in _meant(turn, intent):
        item.snoozed_until = turn.now + SNOOZE.total_seconds() * (not intent.option.endswith(":0"))
        turn.store.save_watch(item)
    return listing(turn, intent)
