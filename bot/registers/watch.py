"""The daily check of watched companies. Each is asked about once, however many chats watch it."""

from functools import partial

from bot.registers import keeping
from bot.registers.errand import Office
from bot.registers.facts import STANDING, Extract
from bot.registers.requests import watch_buttons
from bot.registers.services.gateway import BACKGROUND
from bot.registers.services.inquiry import MOST_AT_ONCE, Inquiry
from bot.registers.wording import wording_for
from bot.reply import Reply
from bot.texts import Html, join, paragraphs
from bot.turn import Turn
from storage import registers
from storage.chats import chat_exists
from storage.registers import DAY

ROUNDS = {"standing": STANDING, "filings": ("justice",)}  # apart, so that the slow portal never delays an insolvency
RETRY_SECONDS = 3600
BLIND_SECONDS, REMINDER_SECONDS = 3 * DAY, 7 * DAY
_PASSING = ("outage", "limit", "no_dic")  # another problem will hardly be gone in an hour


async def check(office: Office, what: str) -> None:
    """One of ROUNDS, until nothing is due."""
    gateway, chats = office.gateway, set[int]()

    def due() -> list[str]:
        return registers.due(gateway.db, what, gateway.clock(), office.is_terminal, MOST_AT_ONCE)

    while icos := await gateway.write(due, bookkeeping=True):
        async with gateway.visit(BACKGROUND) as visit:
            inquiry = Inquiry(visit, since=keeping.morning(gateway.clock()))
            if what == "standing":
                for answer in await inquiry.standing(icos):
                    await office.speak(partial(_tell_watchers, office, what, answer, chats))
                continue
            for ico in icos:
                await office.speak(partial(_tell_watchers, office, what, await inquiry.filings(ico), chats))
    for chat_id in chats:
        await office.speak(partial(_mind_blindness, office, what, chat_id))


def _tell_watchers(office: Office, what: str, answer: Extract, chats: set[int]) -> dict[int, list[Reply]]:
    db, now, replies = office.gateway.db, office.gateway.clock(), {}
    again = keeping.morning(now, 1)
    if any(answer.check(register).problem in _PASSING for register in ROUNDS[what]):
        again = min(again, now + RETRY_SECONDS)
    for chat_id in registers.watchers(db, answer.ico, office.is_terminal):
        chats.add(chat_id)
        replies[chat_id] = _news(office.turn(chat_id), answer)
        registers.put_off(db, what, chat_id, answer.ico, again)
    return replies


def _news(turn: Turn, answer: Extract) -> list[Reply]:
    words, before = wording_for(turn), keeping.known(turn, answer.ico)
    after = keeping.keep(turn, answer)
    lines = words.changes(before, after)
    if not keeping.is_watched(turn, answer.ico):  # it has turned out to be a person's number, or nobody's
        return [Reply(join([turn.t("register.cannot_watch", ico=answer.ico), *lines]))]
    title = turn.t("register.alert", company=words.title(after))
    return [Reply(join([title, *lines]), [turn.button("lookup", answer.ico), *watch_buttons(turn, answer.ico)])] * bool(
        lines
    )


def _mind_blindness(office: Office, what: str, chat_id: int) -> dict[int, list[Reply]]:
    """Silence must not pass for good news. One message covers all the chat's companies."""
    if not chat_exists(office.gateway.db, chat_id):
        return {}
    turn = office.turn(chat_id)
    t, told = turn.t, turn.chat.context.pop("blind", {})
    blind, sighted = list[Html](), list[Html]()
    for register in ROUNDS[what]:
        count, good = turn.store.registers.blind(register, turn.now - BLIND_SECONDS + RETRY_SECONDS)
        if count and turn.now - told.get(register, 0) >= REMINDER_SECONDS:
            told[register] = turn.now
            line = t("register.blind_for", register=f"name_{register}", count=count)
            blind.append(join([line, wording_for(turn).last_good(good)], " "))
        elif not count and told.pop(register, None):
            sighted.append(t("register.sighted", register=f"name_{register}"))
    turn.chat.context |= {"blind": told} if told else {}
    turn.store.save_chat(turn.chat)
    text = paragraphs(blind and join([t("register.blind"), *blind, t("register.blind_means")]), join(sighted))
    return {chat_id: [Reply(text, [turn.button("registers")])]} if text else {}
