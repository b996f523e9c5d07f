"""Setting, listing, snoozing and removing watches."""

from dataclasses import replace
from datetime import timedelta

from bot.alerts import watches
from bot.asking.kind import Heard, Kind, Slot
from bot.intent import Intent
from bot.language.figures import figure_apart_from
from bot.language.stated import RESULTS, with_limit
from bot.registers import requests
from bot.reply import Button, Reply
from bot.texts import bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.problems import Refusal
from storage.records import CompanyRecord, Watch

SNOOZE = timedelta(days=30)
MOST_WATCHES = 30
_USUAL = {"current_ratio": 1.2, "debt_ratio": 0.6, "net_debt_to_ebitda": 3.5, "interest_cover": 3, "net_profit": 0}


def _natural_side(key: str) -> str:
    return "above" if catalogue()[key].better == "lower" else "below"


def _label(view: View, key: str, side: str, limit: float) -> str:
    return f"+ {watches.describe(view, Watch(0, 0, key, side, limit, '', 0)).plain()}"


def _offer(view: View, key: str, side: str, limit: float) -> Button:
    return view.button("watch", key, option=f"{side}:{limit:.4g}", label=_label(view, key, side, limit))


def _read_scope(intent: Intent, heard: Heard) -> Intent:
    if not heard.parsed.has("EVERYONE"):
        return intent
    return replace(intent, topic=figure_apart_from(heard.parsed, "EVERYONE/FIRMS"), slots={"everyone": True})


def _read_limit(intent: Intent, heard: Heard) -> Intent:
    parsed, before = heard.parsed, heard.before
    sides = {"pod/below/under/beneath": "below", "nad/pres/above/over": "above", "ABOVE": "above", "BELOW": "below"}
    kept = before.option if before and (before.topic == intent.topic or not parsed.numbers) else ""
    intent = replace(
        intent, value=None, option=next((side for words, side in sides.items() if parsed.has(words)), kept)
    )
    if parsed.is_question and before and not (parsed.goes_on or heard.asked or parsed.has("ALERT/SAME")):
        return Intent("unsure", readings=[Intent("value", intent.topic)] * bool(intent.topic))  # "je to pod 5 %?"
    if not parsed.numbers and parsed.has("ZERO"):
        intent.option = "above" if parsed.has("kladn*/positive/do plusu/nad/above") else "below"
    elif intent.topic in RESULTS and parsed.has("LOSS + !pod/below"):  # "a loss of over a million"
        intent.option = "below"
    return intent.topic and with_limit(intent, parsed, before) or intent


def _ask_limit(turn: Turn, intent: Intent) -> Reply | None:
    if not (key := intent.topic) or intent.value is not None or intent.option.partition(":")[2]:
        return None
    view, side = turn.view(turn.record(intent.company)), intent.option or _natural_side(key)
    now = view.table.value(key, view.latest)
    worse = now and float(f"{now + abs(now) * (0.1 if side == 'above' else -0.1):.4g}")
    usual = dict.fromkeys((view.table.options.band(key)[side == "above"], _USUAL.get(key), worse))
    limits = [limit for limit in usual if limit is not None]
    return Reply(
        view.t("alert.watch_ask", key=key, side=side, example=view.t.value(key, (limits or [1])[0])),
        offers=[(_label(view, key, side, limit), replace(intent, option=side, value=limit)) for limit in limits],
    )


def _set(turn: Turn, record: CompanyRecord, key: str, side: str, limit: float) -> Watch:
    stored = turn.store.set_watch(record, key, side, limit)
    stored.state = watches.state_of(turn.view(record), stored)
    turn.store.save_watch(stored)
    return stored


def _watch_everyone(turn: Turn, view: View, key: str, side: str, limit: float) -> Reply:
    records, t = turn.store.companies(), view.t
    standing = [own for own in turn.chat.context.get("standing_watches", []) if own[:2] != [key, side]]
    if len(standing) >= MOST_WATCHES:
        raise Refusal("too_many_watches", limit=MOST_WATCHES)
    turn.chat.context["standing_watches"] = [*standing, [key, side, limit]]
    past = [turn.name(record) for record in records if _set(turn, record, key, side, limit).state == "breached"]
    described = watches.describe(view, Watch(0, 0, key, side, limit, "", 0))
    now = (
        t("portfolio.already_past", names=join(past[:15], ", "), count=len(past)) if past else t("portfolio.none_past")
    )
    stop = (t.plain("portfolio.unwatch_all"), Intent("unwatch", key, slots={"everyone": True}))
    return Reply(join([t("portfolio.watching_all", watch=described, count=len(records)), now]), offers=[stop])


def extend_standing_watches(turn: Turn, known: set[int]) -> None:
    """A watch on all companies also holds for those that come later."""
    for key, side, limit in turn.chat.context.get("standing_watches", []):
        for record in (record for record in turn.store.companies() if record.id not in known and key in catalogue()):
            _set(turn, record, key, side, limit)


def watch(turn: Turn, intent: Intent) -> Reply:
    if not intent.topic:
        return (
            Reply(turn.t("portfolio.findings_are_watched")) if intent.slots.get("everyone") else listing(turn, intent)
        )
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
    if limit is None or not abs(limit) < 1e15:
        raise Refusal("old_button")
    if intent.slots.get("everyone"):
        return _watch_everyone(turn, view, key, side, limit)
    stored = _set(turn, record, key, side, limit)
    if len(turn.store.watches(record.id)) > MOST_WATCHES:
        raise Refusal("too_many_watches", limit=MOST_WATCHES)
    whose = len(turn.store.company_names()) > 1 and italic(f"{view.name}:")
    warning = stored.state == "warned" and view.t("alert.heading_there")
    return Reply(
        join(
            [
                whose,
                view.t("alert.watch_set", watch=watches.describe(view, stored)),
                watches.standing(view, stored),
                warning,
            ],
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
        buttons + requests.watch_buttons(turn, view.dossier.books.ico),
    )


def _meant(turn: Turn, intent: Intent) -> list[Watch]:
    number = intent.option.partition(":")[0]
    found = [
        item
        for item in turn.store.watches(None if intent.slots.get("everyone") else turn.record(intent.company).id)
        if str(item.id) == number or item.key == intent.topic
    ]
    if number and not found:
        raise Refusal("old_button")
    return found


def unwatch(turn: Turn, intent: Intent) -> Reply:
    found = _meant(turn, intent)
    for item in found:
        turn.store.delete_watch(item.id)
    if intent.slots.get("everyone"):
        standing = turn.chat.context.get("standing_watches", [])
        turn.chat.context["standing_watches"] = [own for own in standing if own[0] != intent.topic]
    return Reply(turn.t("alert.removed"), [turn.button("watches")]) if found else listing(turn, intent)


def snooze(turn: Turn, intent: Intent) -> Reply:
    for item in _meant(turn, intent):
        item.snoozed_until = turn.now + SNOOZE.total_seconds() * (not intent.option.endswith(":0"))
        turn.store.save_watch(item)
    return listing(turn, intent)


_SCOPE = Slot("everyone", _read_scope)
KINDS = [
    Kind(
        "watch",
        watch,
        """u všech firem hlídej likviditu pod 1 | sleduj u každého klienta zadluženost nad 80 %
        upozorni mě, až bude kdokoli ve ztrátě | dej vědět, když některý klient spadne do záporného kapitálu
        hlídej všem peníze pod 100 tisíc | watch all my clients for negative equity""",
        (_SCOPE, Slot("value", _read_limit, _ask_limit)),
        topic="optional",
    ),
    Kind("watches", listing, menu="chat"),
    Kind("unwatch", unwatch, "přestaň u všech hlídat likviditu", (_SCOPE,), topic="optional"),
    Kind("snooze", snooze, topic="optional"),
]
