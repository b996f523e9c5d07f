"""The conversation's side of a look-up. It only leaves a request for the clerk, and never waits for a register."""

from typing import Any

from bot.intent import Intent
from bot.registers import keeping
from bot.registers.settings import is_enabled
from bot.registers.wishes import LONGEST_NAME, recognise
from bot.registers.wording import wording_for
from bot.reply import Button, Reply
from bot.texts import join
from bot.turn import Turn
from engine.icos import as_ico
from engine.problems import Refusal
from engine.statements.books import same_company
from engine.text import tidy
from storage.records import CompanyRecord

ATTENDED = ("card", "search", "list", "statements")
MOST_WAITING, MOST_SUBJECTS = 30, 2000
CHECKED_IN_A_MINUTE = 200


def _is_available(turn: Turn) -> bool:
    return is_enabled() and not turn.chat.context.get("offline")


def _require_registers(turn: Turn) -> None:
    if not _is_available(turn):
        raise Refusal("registers_offline" if is_enabled() else "registers_off")


def _request(turn: Turn, kind: str, icos: list[str], /, **payload: Any) -> None:
    _require_registers(turn)
    if turn.store.registers.waiting(*ATTENDED) >= MOST_WAITING:
        raise Refusal("too_many_lookups")
    if len(turn.store.registers.names().keys() | icos) > MOST_SUBJECTS:
        raise Refusal("too_many_subjects", limit=MOST_SUBJECTS)
    turn.store.registers.request(kind, **payload)


def _meant(turn: Turn, intent: Intent) -> tuple[str | None, str | None]:
    """The IČO and the name of the company under discussion."""
    if intent.company or turn.chat.active_company:
        record = turn.record(intent.company)
        return record.ico, record.name
    return turn.chat.context.get("subject"), None


def lookup(turn: Turn, intent: Intent) -> Reply:
    t, asked = turn.t, tidy(intent.option)
    _require_registers(turn)
    if intent.slots.get("unsure"):
        buttons = turn.offer([(t.plain("button.lookup"), Intent("lookup", option=asked))])
        return Reply(t("register.confirm", name=asked), buttons, status="asked_back")
    if (wish := recognise(asked)) and wish.kind == "lookup_list":
        return lookup_list(turn, wish)
    ico, name = (as_ico(asked), asked[:LONGEST_NAME]) if asked else _meant(turn, intent)
    own = {record.ico for record in turn.store.companies() if same_company(name, None, record.name, None)} - {None}
    watching = {"watch": True} if intent.slots.get("watch") else {}
    if ico := ico or (own.pop() if len(own) == 1 else None):
        _request(turn, "card", [ico], ico=ico, **watching)
        return Reply(t("register.checking", ico=ico))
    if not name or len(name) < 2:
        return Reply(t("register.how_to"), status="asked_back")
    _request(turn, "search", [], name=name, **watching)
    return Reply(t("register.searching", name=name))


def standing(turn: Turn, intent: Intent) -> Reply:
    """A question that may only have sounded like one for the registers, so a new company's number takes a tap."""
    (ico, name), company = _meant(turn, intent), turn.chat.active_company
    from_figures = [turn.button("worry_failure", company=company)] if company else []
    if not _is_available(turn):
        return Reply(turn.t("register.look_yourself"), from_figures, status="declined")
    if ico and turn.store.registers.subject(ico):
        _request(turn, "card", [ico], ico=ico, only_card=True)
        return Reply(turn.t("register.checking", ico=ico))
    if not (ico or name):
        return Reply(turn.t("register.how_to"), status="asked_back")
    button = turn.button("lookup", company=company) if company else turn.button("lookup", ico or "")
    text = turn.t("register.offer", sent=turn.t("register.ico", ico=ico) if ico else name)
    return Reply(text, [button, *from_figures], status="asked_back")


def _sorted_out(entries: list[str]) -> tuple[list[str], list[str]]:
    icos = list(dict.fromkeys(ico for entry in entries if (ico := as_ico(entry))))
    return icos, [entry[:20] for entry in entries if not as_ico(entry)]


def offer_list(turn: Turn, file: str, entries: list[str]) -> Reply:
    """An upload alone sends nothing."""
    t, (icos, skipped) = turn.t, _sorted_out(entries)
    if not _is_available(turn):
        return Reply(join([t("register.list_found", file=file, count=len(icos)), t("refusal.registers_off")], " "))
    if len(icos) > MOST_SUBJECTS:
        return Reply(t("refusal.too_many_subjects", limit=MOST_SUBJECTS))
    offer = str(round(turn.now * 1000))
    turn.chat.context["ico_list"] = {"id": offer, "icos": icos}
    text = join([
        join([t("register.list_found", file=file, count=len(icos)), t("register.list_offer")], " "),
        skipped and t("register.list_skipped", count=len(skipped), entries=", ".join(skipped[:10])),
    ])  # fmt: skip
    return Reply(text, [turn.button("lookup_list", offer)], status="asked_back")


def lookup_list(turn: Turn, intent: Intent) -> Reply:
    if "icos" in intent.slots:
        icos, _ = _sorted_out(intent.slots["icos"])
    elif turn.chat.context.get("ico_list", {}).get("id") == intent.option:
        icos = turn.chat.context.pop("ico_list")["icos"]
    else:
        raise Refusal("old_button")
    if intent.slots.get("stop"):
        for ico in icos:
            keeping.set_watch(turn, ico, False)
        return Reply(turn.t("register.list_unwatched"), [turn.button("registers")])
    _request(turn, "list", icos, icos=icos)
    wait = (minutes := round(len(icos) / CHECKED_IN_A_MINUTE)) and turn.t("register.takes_minutes", minutes=minutes)
    return Reply(join([turn.t("register.checking_list", count=len(icos)), wait], " "))


def filing(turn: Turn, intent: Intent) -> Reply:
    number, _, year = intent.option.partition(":")
    if not (ico := as_ico(number)) or not year.isdecimal() or not turn.store.registers.subject(ico):
        raise Refusal("old_button")
    _request(turn, "statements", [ico], ico=ico, year=int(year))
    return Reply(turn.t("register.fetching", year=year))


def watch(turn: Turn, intent: Intent) -> Reply:
    t, (number, _, switch) = turn.t, intent.option.partition(":")
    if not turn.speaker.is_admin and (number == "all" or switch == "forget"):
        raise Refusal("admins_only")
    if number == "all":
        turn.store.registers.stop_watching()
        turn.store.registers.cancel("backfill", "news")
        return Reply(t("register.list_unwatched"), [turn.button("registers")])
    if not (ico := as_ico(number) if number else _meant(turn, intent)[0]):
        return Reply(
            t("register.watch_needs_ico"),
            [turn.button("watches")] * bool(turn.chat.active_company),
            status="asked_back",
        )
    extract = keeping.known(turn, ico)
    title = wording_for(turn).title(extract)
    if switch == "forget":
        turn.store.registers.forget(ico)
        turn.chat.context.pop("subject", None)
        turn.deleted = True
        return Reply(t("register.forgotten", company=title))
    if switch == "off":
        keeping.set_watch(turn, ico, False)
        return Reply(t("register.unwatched", company=title), watch_buttons(turn, ico))
    _require_registers(turn)
    if not (extract.isir.at and extract.isir.at >= keeping.morning(turn.now)):  # a watch starts from today's state
        _request(turn, "card", [ico], ico=ico, watch=True)
        return Reply(t("register.checking", ico=ico))
    keeping.set_watch(turn, ico, True)
    return Reply(t("register.watched", company=title), watch_buttons(turn, ico))


def cancel(turn: Turn) -> Reply | None:
    """None if nothing was waiting."""
    return Reply(turn.t("register.cancelled")) if turn.store.registers.cancel(*ATTENDED, "backfill") else None


def watch_buttons(turn: Turn, ico: str | None) -> list[Button]:
    if keeping.is_watched(turn, ico):
        return [turn.button("register_watch", f"{ico}:off", turn.t.plain("button.register_unwatch"))]
    return [turn.button("register_watch", f"{ico}:on")] if ico and _is_available(turn) else []


def lookup_buttons(turn: Turn, record: CompanyRecord) -> list[Button]:
    """For a company that came as a file."""
    is_new = (record.ico or record.name) and not turn.store.registers.subject(record.ico)
    return [turn.button("lookup", company=record.id)] if is_new and _is_available(turn) else []
