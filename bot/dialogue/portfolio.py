"""Many companies in one chat: listing, choosing, comparing, renaming, merging and deleting."""

import re
from collections import Counter

import numpy as np

from bot.alerts.news import refresh
from bot.intent import Intent
from bot.language.lexicon import lexicon, stem
from bot.language.patterns import Message
from bot.reply import Reply
from bot.texts import bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views import diagnosis
from bot.views.portfolio import by_risk, company_line
from engine.problems import Refusal
from engine.statements.books import bare_name
from engine.text import fold, tidy
from storage.records import CompanyRecord

PAGE = 15
MOST_COMPARED = 6
LONGEST_NAME = 100
_COMPARED = ("total_sales", "net_profit", "roe", "current_ratio", "debt_ratio", "in05")


def _is_a_trade(word: str) -> bool:
    """The vocabulary knows "pekárna" as a sector, but beside a company of that name it means the company."""
    return lexicon().sectors.first(Message([word], set())) is not None


def named_companies(turn: Turn, text: str) -> tuple[list[int], str]:
    """The companies that a message names by a word of their own, and the message without those words."""
    words = {company: bare_name(name).split() for company, name in turn.store.company_names().items()}
    counts = Counter(word for own in words.values() for word in set(own))
    owners = {
        stem(word): company for company, own in words.items() for word in own if counts[word] == 1 and len(word) > 2
    }
    found: dict[int, None] = {}

    def take(match: re.Match[str]) -> str:
        word = fold(match[0])
        company = owners.get(stem(word))
        is_capitalised = match[0].istitle() and re.search(r"\w $", text[: match.start()])
        if company is None or lexicon().knows(word) and not (is_capitalised or _is_a_trade(word)):
            return match[0]
        found[company] = None
        return ""

    rest = re.sub(r"[^\W\d]+", take, text)
    return list(found), rest


def _page(turn: Turn, records: list[CompanyRecord], page_text: str) -> tuple[list[CompanyRecord], int | None]:
    page = int(page_text) if page_text.isdigit() and int(page_text) * PAGE < len(records) else 0
    return records[page * PAGE : (page + 1) * PAGE], page + 1 if (page + 1) * PAGE < len(records) else None


def companies(turn: Turn, intent: Intent) -> Reply:
    records, t = by_risk(turn.store.companies()), turn.t
    if not records:
        raise Refusal("no_company")
    shown, following = _page(turn, records, intent.option)
    buttons = [turn.button("company", label=turn.name(record), company=record.id) for record in shown]
    buttons += [turn.button("companies", str(following), t.plain("button.next"))] if following else []
    buttons += [turn.button("compare_companies")] if len(records) > 1 else []
    return Reply(
        join([bold(t("portfolio.title", count=len(records))), *(company_line(t, record) for record in shown)]),
        buttons,
    )


def company(turn: Turn, intent: Intent) -> Reply:
    view = turn.view(turn.record(intent.company))
    return Reply(
        diagnosis.headline(view, view.latest),
        view.buttons("summary", "watches", "settings", "rename", "merge", "delete"),
    )


def compare(turn: Turn, intent: Intent) -> Reply:
    records, t = by_risk(turn.store.companies()), turn.t
    if len(records) < 2:
        raise Refusal("no_company") if not records else Refusal("only_one_company")
    chosen = [record for record in records if str(record.id) in intent.option.split(":")] or records
    views = [turn.view(record) for record in chosen[:MOST_COMPARED]]
    blocks = []
    for key in [intent.topic] if intent.topic else _COMPARED:
        ranked = [
            view
            for _, view in sorted(
                ((np.nan_to_num(v.table[key][v.latest], nan=-np.inf), v) for v in views), key=lambda pair: -pair[0]
            )
        ]
        blocks.append(join([bold(t.name(key)), *(f"• {view.name}: {view.value(key, view.latest)}" for view in ranked)]))
    text = paragraphs(
        join([bold(t("portfolio.compare")), *(company_line(t, record) for record in chosen[:MOST_COMPARED])]),
        *blocks,
        len(chosen) > MOST_COMPARED and italic(t("portfolio.first_only", count=MOST_COMPARED)),
    )
    return Reply(text, [turn.button("companies")])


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
        shown, following = _page(turn, others, number)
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
