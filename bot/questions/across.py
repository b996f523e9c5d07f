"""Questions across a chat's companies: comparing a few, and ranking or filtering all by an indicator or a finding."""

from collections.abc import Iterable
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace

from bot.asking.answering import handle
from bot.asking.condition_slot import CONDITION
from bot.asking.kind import AboutCompany, Kind
from bot.asking.registry import kinds
from bot.dialogue.portfolio import companies
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.turn import Turn
from bot.views.portfolio import by_risk, company_line
from bot.views.values import available
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.problems import Refusal
from rules.model import Rule
from storage.records import CompanyRecord

MOST_COMPARED, MOST_LISTED = 6, 30
_COMPARED = ("total_sales", "net_profit", "roe", "current_ratio", "debt_ratio", "in05")


def _listed(
    turn: Turn, title: Html, lines: list[tuple[CompanyRecord, Html]], total: int, unknown: list[CompanyRecord]
) -> Reply:
    t = turn.t
    names = ", ".join(turn.name(record) for record in unknown[:8]) + (", …" if len(unknown) > 8 else "")
    text = paragraphs(
        join(
            [
                bold(title),
                *([line for _, line in lines[:MOST_LISTED]] or [t("portfolio.none", count=total - len(unknown))]),
            ]
        ),
        len(lines) > MOST_LISTED and t("alert.and_more", count=len(lines) - MOST_LISTED),
        unknown and italic(t("portfolio.unknown_for", names=Html(join([names])))),
    )
    if len(lines) == 1:  # "a proč?" is then about that one
        turn.chat.active_company = lines[0][0].id
    buttons = [turn.button("summary", label=turn.name(record), company=record.id) for record, _ in lines[:6]]
    return Reply(text, [*buttons, turn.button("companies")])


def _with_finding(turn: Turn, records: list[CompanyRecord], rule: Rule) -> Reply:
    assert rule.title
    assessments = [(record, (view := turn.view(record)).dossier.assessment(view.latest)) for record in records]
    lines = [(record, company_line(turn.t, record)) for record, found in assessments if rule.id in found.fired]
    unknown = [record for record, found in assessments if found.is_unjudged(rule.id)]
    return _listed(turn, join([rule.title.plain(turn.t.language)]), lines, len(records), unknown)


def _for_each(turn: Turn, records: list[CompanyRecord], question: Intent) -> list[Reply]:
    """The first line of each company's own answer, which is the one that decides; those that say yes come first."""
    kind, active, lines, unknown = kinds()[question.kind], turn.chat.active_company, [], []
    assert isinstance(kind.answer, AboutCompany)
    for record in records:
        own, reply = replace(deepcopy(question), company=record.id), None
        with suppress(Refusal):
            if not any(slot.ask(turn, own) for slot in kind.slots):
                reply = kind.answer.answer(turn.view(record), own)
        if reply is None or reply.status != "answered":
            unknown.append(record)
            continue
        line = join([bold(f"{turn.name(record)}:"), reply.text.plain().partition("\n")[0]], " ")
        lines.append((reply.decision not in ("yes", "conditional"), record, line))
    turn.chat.active_company = active
    if not lines:  # something is missing from the question itself
        return handle(turn, question)
    ordered = [(record, line) for _, record, line in sorted(lines, key=lambda item: item[0])]
    return [_listed(turn, turn.t(f"button.{question.kind}"), ordered, len(records), unknown)]


def _measured(view: View, intent: Intent) -> tuple[float, bool, Html] | None:
    """What the company is sorted by, whether it meets the condition, and its figures."""
    key, row = available(view, intent.topic or "", view.latest), view.latest
    now, earlier, way = view.table.value(key, row), view.previous(row), intent.slots.get("way")
    before = None if earlier is None else view.table.value(key, earlier)
    if now is None or way and before is None:
        return None
    if way and before is not None:
        relative = catalogue()[key].unit == "amount" and before > 0 and now >= 0
        change = view.t.number(now / before - 1, "change") if relative else view.difference(key, now - before)
        text = join([view.t.value(key, before), "→", bold(view.value(key, row)), f"({change})"], " ")
        moved = way * (now - before) / (abs(before) or 1)
        return moved, moved > (intent.slots.get("by", 0) if relative else 0), text
    side, limit = intent.slots.get("side"), intent.value or 0
    order = intent.slots.get("order")
    rising = side == "below" or order == "lowest" or order == "worst" and catalogue()[key].better != "lower"
    meets = now < limit if side == "below" else now > limit if side == "above" else True
    return -now if rising else now, meets, bold(view.value(key, row))


def _by_figure(turn: Turn, records: list[CompanyRecord], intent: Intent) -> Reply:
    t, key = turn.t, intent.topic or ""
    views = [(record, turn.view(record)) for record in records]
    measured = [(record, view, _measured(view, intent)) for record, view in views]
    ranked = sorted(
        ((found, record, view) for record, view, found in measured if found and found[1]), key=lambda item: -item[0][0]
    )
    lines = [
        (record, join([f"{n}. {view.name} ({view.period(view.latest)}):", found[2]], " "))
        for n, (found, record, view) in enumerate(ranked, 1)
    ]
    currencies = {view.t.currency for _, _, view in ranked}
    if intent.slots.get("sum") and catalogue()[key].unit == "amount" and len(currencies) == 1:
        total = sum(found[0] for found, _, _ in ranked)
        title = ranked[0][2].t("portfolio.sum", key=key, total=total, count=len(ranked))
    elif side := intent.slots.get("side"):
        title = t("alert.watch", key=key, side=side, threshold=t.value(key, intent.value or 0))
    else:
        title = t(
            {1: "portfolio.rose", -1: "portfolio.fell"}.get(intent.slots.get("way", 0), "portfolio.ranked"), key=key
        )
    return _listed(turn, title, lines, len(records), [record for record, _, found in measured if found is None])


def _side_by_side(turn: Turn, records: list[CompanyRecord], keys: Iterable[str] = _COMPARED) -> Reply:
    t, views = turn.t, [turn.view(record) for record in records]
    blocks = []
    for key in keys:
        ranked = sorted(views, key=lambda view: -(found[0] if (found := _measured(view, Intent("", key))) else -1e18))
        blocks.append(join([bold(t.name(key)), *(f"• {view.name}: {view.value(key, view.latest)}" for view in ranked)]))
    heading = join([bold(t("portfolio.compare")), *(company_line(t, record) for record in records)])
    return Reply(paragraphs(heading, *blocks), [turn.button("companies")])


def _across(turn: Turn, intent: Intent) -> Reply | list[Reply]:
    records = by_risk(turn.store.companies())
    if not records:
        raise Refusal("no_company")
    records = [record for record in records if str(record.id) in intent.option.split(":")] or records
    if rule := turn.library.reasoner.base.rules.get(intent.slots.get("finding", "")):
        return _with_finding(turn, records, rule)
    if "each" in intent.slots:
        return _for_each(turn, records, Intent.from_json(intent.slots["each"]))
    if intent.topic and intent.also and len(records) <= MOST_LISTED:
        return _side_by_side(turn, records, [intent.topic, *intent.also])
    if intent.topic:
        return _by_figure(turn, records, intent)
    if "otherwise" in intent.slots:
        return handle(turn, Intent.from_json(intent.slots["otherwise"]))
    if len(records) < 2:
        raise Refusal("only_one_company")
    if len(records) <= MOST_COMPARED:
        return _side_by_side(turn, records)
    listed = companies(turn, Intent("companies"))
    labels = {key: turn.t.plain("portfolio.rank_by", name=lower_first(turn.t.name(key))) for key in _COMPARED}
    ranks = [(label, Intent("compare_companies", key)) for key, label in labels.items()]
    return Reply(
        listed.text, [button for button in listed.buttons if not button.data.startswith(intent.kind)], offers=ranks
    )


KINDS = [
    Kind(
        "compare_companies",
        _across,
        """kterým klientům roste zadluženost | kdo z mých firem je ve ztrátě | které firmy mají likviditu pod 1
        komu ubyly peníze | seřaď firmy podle tržeb | žebříček klientů podle ROE | kdo má nejvyšší marži
        který z klientů je nejzadluženější | komu spadl zisk | u koho vzrostly pohledávky
        kdo všechno má dluhy po splatnosti | vypiš klienty se zadlužeností nad 80 %
        kteří odběratelé jsou v mínusu | má někdo záporný pracovní kapitál? | kdo z nich prodělává
        kterému klientovi rostou zásoby | najdi firmy s tržbami přes 50 milionů
        kdo z klientů porušuje zlaté bilanční pravidlo | kteří klienti dluží na odvodech
        která firma má nejmíň peněz | seřaď je podle zadluženosti | u kterých firem je povinný audit
        kdo z portfolia je podnik v obtížích | ukaž zisk u všech firem | jaké mají všichni klienti tržby
        which clients have negative equity | whose sales fell | rank my companies by profit
        who has the highest debt | which of my clients are making a loss
        list the firms with a current ratio below 1""",
        (CONDITION,),
        topic="hint",
        menu="partners",
        cues=(
            "kdo/komu/u koho/nekdo/nekomu/who + z nich/nejvic*/nejmin/nejmene/nejrychlej*/nejpomalej*/most/least/fastest"
            " + !ALERT/nejhur/nam/mi/us/me/CUSTOMERS/SUPPLIERS/PERSON/insolven*/rejstrik*",
            "u kterych/u koho + firem/klientu/odberatelu + !limit*/rizik*",
            "kdo/who + muze/smi/can + DIVIDEND/LOAN",
            "kterym firmam/kterym klientum/which client/which company + !rizik*/riskiest/worst/nam/us/our/owes",
            "kdo/komu/koho/kteri/kterym/who/whose + z klientu/z firem/z nich/z mych/z odberatelu/of my/"
            "of the clients/klienti/klientum + !nejhur/nejrizik*/rizik*/limit*/insolven*/riskiest/worst shape/"
            "dluzi nam/nam dluzi/nejvic dluzi",
            "komu/u koho/kterym/whose + UP/DOWN + SALES/PROFIT/CASH/DEBT/STOCK/RECEIVABLES/EQUITY/marze/"
            "likvidita + !limit*",
            "serad*/zebricek/rank/sort + FIRMS/je/them + podle/by + !rizik*/risk",
            "ktere/ktera/kterych/which + firmy/firma/firem/spolecnosti/companies/clients/firms + maji/ma/jsou/je/"
            "have/has/are + !rizik*/ohrozen*/nejhur/pozornost*/risk*/worst/nahran*/sleduj*",
        ),
    )
]
