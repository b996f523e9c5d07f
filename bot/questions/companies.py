"""A chat's companies: listing, choosing, renaming, merging and deleting."""

from bot.alerts.news import refresh
from bot.asking import slots
from bot.asking.kind import Kind
from bot.dialogue.portfolio import companies, page_of
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import paragraphs
from bot.turn import Turn
from bot.views import diagnosis
from engine.problems import Refusal
from engine.text import tidy

LONGEST_NAME = 100


def company(turn: Turn, intent: Intent) -> Reply:
    view = turn.view(turn.record(intent.company))
    return Reply(
        diagnosis.headline(view, view.latest),
        view.buttons("summary", "watches", "settings", "rename", "merge", "delete"),
    )


def rename(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    if not (name := tidy(intent.option)[:LONGEST_NAME]):
        return Reply(turn.t("portfolio.how_to_rename"))
    settings = record.profile.setdefault("settings", {})
    settings.setdefault("legal_form", turn.view(record).table.options.settings["legal_form"])  # the old name told it
    record.name = name
    turn.store.save_company(record, changed=True)
    return Reply(turn.t("portfolio.renamed", name=name))


def delete(turn: Turn, intent: Intent) -> Reply:
    record, t = turn.record(intent.company), turn.t
    if not turn.speaker.is_admin:
        return Reply(t("portfolio.for_administrators"), status="declined")
    if intent.option != "yes":
        confirm = turn.button("delete", "yes", t.plain("button.confirm_delete"), record.id)
        return Reply(t("portfolio.delete_ask", name=turn.name(record)), [confirm, turn.button("companies")])
    turn.store.delete_company(record.id)
    turn.library.forget(record.id)
    turn.chat.context = {name: value for name, value in turn.chat.context.items() if name == "disclaimed"}
    turn.chat.active_company = next((other.id for other in reversed(turn.store.companies())), None)
    turn.deleted = True
    return Reply(t("portfolio.deleted", name=turn.name(record)))


def merge(turn: Turn, intent: Intent) -> Reply:
    source, t = turn.record(intent.company), turn.t
    step, _, number = intent.option.partition(":")
    if step not in ("into", "yes"):
        others = [record for record in turn.store.companies() if record.id != source.id]
        if not others:
            raise Refusal("only_one_company")
        shown, following = page_of(others, number)
        buttons = [turn.button("merge", f"into:{other.id}", turn.name(other), source.id) for other in shown]
        buttons += [turn.button("merge", f"page:{following}", t.plain("button.next"), source.id)] if following else []
        return Reply(t("portfolio.merge_choose", name=turn.name(source)), buttons)
    target = turn.store.company(int(number[:15])) if number.isdigit() else None
    if target is None or target.id == source.id:
        raise Refusal("company_gone")
    if step == "into":
        confirm = turn.button("merge", f"yes:{target.id}", t.plain("button.confirm_merge"), source.id)
        return Reply(
            t("portfolio.merge_ask", name=turn.name(source), target=turn.name(target)),
            [confirm, turn.button("companies")],
        )
    turn.store.merge_companies(source, target)
    turn.library.forget(source.id)
    target.name, target.ico, turn.chat.active_company = target.name or source.name, target.ico or source.ico, target.id
    reply = diagnosis.summary(refresh(turn, target).view, Intent("summary"))
    return Reply(paragraphs(t("portfolio.merged"), reply.text), reply.buttons)


KINDS = [
    Kind(
        "companies",
        companies,
        """kdo z klientů je na tom nejhůř | které firmy jsou ohrožené | komu mám zavolat jako prvnímu
        kdo je nejrizikovější | seřaď klienty podle rizika | na kterého odběratele si dát pozor
        kterým zákazníkům omezit dodávky na fakturu | komu z nich hrozí krach | u kterých odběratelů zpřísnit limit
        kteří klienti potřebují pozornost | která z firem je v největším průšvihu
        which client is in the worst shape | who is the riskiest | which customers should I worry about""",
        menu="partners",
        commands=("portfolio",),
        cues=(
            "kdo/ktery/ktera/ktere/kteri/komu/who/which + FIRMS/klient*/z odberatelu/z nich/client + nejhur/"
            "nejrizik*/rizik*/ohrozen*/pozornost*/riskiest/worst shape/at risk",
        ),
    ),
    Kind("company", company),
    Kind(
        "rename",
        rename,
        "přejmenuj na Nový název | rename to New name",
        (slots.quoted(r"\b(?:na|to)\s+(.+)"),),
        orders=True,
        needs="prejmen*/rename + !ne/nechci/not/don t/dont/never/if/kdyz/kdyby*",
    ),
    Kind("merge", merge),
    Kind("delete", delete),
]
