"""The errands that need no documents: a company's card, a search by name, and a list of companies."""

from rapidfuzz import fuzz

from bot.intent import Intent
from bot.registers import keeping, overview
from bot.registers.errand import Errand
from bot.registers.facts import Extract
from bot.registers.requests import watch_buttons
from bot.registers.services.ares import Matches
from bot.registers.services.gateway import BACKGROUND, Unavailable
from bot.registers.services.inquiry import MOST_AT_ONCE, Inquiry
from bot.registers.wording import nobody, wording_for
from bot.reply import Reply
from bot.texts import Texts, italic, join, paragraphs
from bot.turn import Turn
from engine.statements.books import bare_name, same_company

MOST_BUTTONS, MOST_NAMED = 8, 15


async def card(errand: Errand) -> None:
    async with errand.office.gateway.visit() as visit:
        inquiry = Inquiry(visit)
        (answer,) = await inquiry.standing([errand.lookup.payload["ico"]])
        answer = await inquiry.with_trade(answer)
    await errand.finish(lambda turn: [_card(turn, answer, errand.lookup.payload)])


def _card(turn: Turn, answer: Extract, wish: dict) -> Reply:
    t, ico, words = turn.t, answer.ico, wording_for(turn)
    _name_the_nameless(turn, answer)
    extract = keeping.keep(turn, answer)
    if extract.is_nobody:
        return Reply(join([t.refusal(nobody(ico)), words.unchecked(extract, "isir")]))
    records = turn.store.companies_with(ico)
    # The next question is about this company, and must not be answered from another's figures.
    turn.chat.active_company = records[0].id if records else None
    for stale in ("last", "subject"):
        turn.chat.context.pop(stale, None)
    if extract.identity.person:
        return Reply(paragraphs(words.card(extract), italic(t("register.person"))))
    turn.chat.context["subject"] = ico
    if wish.get("watch"):
        keeping.set_watch(turn, ico, True)
    if not wish.get("only_card"):
        turn.store.registers.request("statements", ico=ico)
    buttons = watch_buttons(turn, ico)
    if not records:
        buttons.append(turn.button("register_watch", f"{ico}:forget", t.plain("button.forget")))
    watching = wish.get("watch") and t("register.watched", company=words.title(extract))
    return Reply(paragraphs(words.card(extract), watching), buttons)


def _name_the_nameless(turn: Turn, answer: Extract) -> None:
    """Statements that gave no IČO get it when the company under discussion is looked up."""
    record = turn.store.company(turn.chat.active_company)
    if record and not record.ico and same_company(record.name, None, answer.name, None):
        record.ico = answer.ico
        turn.store.save_company(record, changed=True)


async def search(errand: Errand) -> None:
    name = errand.lookup.payload["name"]
    try:
        async with errand.office.gateway.visit() as visit:
            matches = await Inquiry(visit).named(name)
    except Unavailable as failure:
        why = f"why_{failure.problem}"
        await errand.finish(lambda turn: [Reply(turn.t("register.search_failed", why=why))])
    else:
        await errand.finish(lambda turn: _choices(turn, name, matches, errand.lookup.payload.get("watch", False)))


def _choices(turn: Turn, name: str, matches: Matches, watch: bool) -> list[Reply]:
    t, found = turn.t, matches.found
    if not found:
        return [Reply(t("register.too_many_matches" if matches.total is None else "register.no_match", name=name))]
    if matches.total == 1:
        turn.store.registers.request("card", ico=next(iter(found)), watch=watch)
        return []
    best = sorted(found, key=lambda ico: -fuzz.WRatio(bare_name(name), bare_name(found[ico].name)))[:MOST_BUTTONS]
    lines = [join([f"• {found[ico].name}", found[ico].town, t("register.ico", ico=ico)], " · ") for ico in best]
    more = (matches.total or 0) > len(best) and italic(t("register.more_matches", count=matches.total))
    buttons = [
        turn.button("register_watch" if watch else "lookup", ico, f"{found[ico].name[:34]} · {ico}") for ico in best
    ]
    return [Reply(paragraphs(join([t("register.which"), *lines]), more), buttons)]


async def portfolio(errand: Errand) -> None:
    icos, left_out = errand.lookup.payload["icos"], list[Extract]()
    async with errand.office.gateway.visit(BACKGROUND) as visit:
        for start in range(0, len(icos), MOST_AT_ONCE):
            for answer in await Inquiry(visit).standing(icos[start : start + MOST_AT_ONCE]):
                if not await errand.step(lambda turn, answer=answer: _take_on(turn, answer)):  # type: ignore[misc]
                    left_out.append(answer)
    await errand.finish(lambda turn: _filled(turn, icos, left_out))


def _take_on(turn: Turn, answer: Extract) -> bool:
    keeping.keep(turn, answer)
    keeping.set_watch(turn, answer.ico, True)
    return keeping.is_watched(turn, answer.ico)


def _filled(turn: Turn, icos: list[str], left_out: list[Extract]) -> list[Reply]:
    t, words = turn.t, wording_for(turn)
    kept = [ico for ico in icos if ico not in {extract.ico for extract in left_out}] if left_out else icos
    turn.store.registers.request_each("backfill", kept)
    unknown = [extract.ico for extract in left_out if extract.is_nobody]
    people = sorted((extract for extract in left_out if extract.identity.person), key=lambda e: not words.marks(e))
    shown = max(MOST_NAMED, sum(bool(words.marks(extract)) for extract in people))
    listed = overview.overview(turn, Intent("registers")) if kept else None
    text = paragraphs(
        listed and listed.text,
        unknown and t("register.list_unknown", icos=_some(t, unknown)),
        people
        and join([t("register.list_people", count=len(people)), *(overview.line(words, e) for e in people[:shown])]),
        kept and t("register.list_watched", count=len(kept)),
    )
    return [Reply(text, listed.buttons if listed else [])]


def _some(t: Texts, icos: list[str]) -> str:
    rest = [t.plain("alert.and_more", count=len(icos) - 40)] if len(icos) > 40 else []
    return " ".join([", ".join(icos[:40]), *rest])
