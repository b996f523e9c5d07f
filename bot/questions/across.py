"""Questions across a chat's companies: comparing a few, and ranking or filtering all by an indicator or a finding."""

from dataclasses import replace

from bot.asking.kind import Heard, Kind, Slot
from bot.dialogue.portfolio import companies
from bot.intent import Intent
from bot.language.figures import figure_apart_from
from bot.language.stated import RESULTS, numbers_for, with_value
from bot.language.subjects import direction
from bot.language.words import ordinary_words, stem, words_in
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.turn import Turn
from bot.views.portfolio import by_risk, company_line
from bot.views.values import available
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.problems import Refusal
from engine.text import fold
from rules.model import Rule
from storage.records import CompanyRecord

MOST_COMPARED, MOST_LISTED = 6, 30
_COMPARED = ("total_sales", "net_profit", "roe", "current_ratio", "debt_ratio", "in05")
_WHO = "EVERYONE/FIRMS/kdo/komu/koho/kteri/kterym/kteri/who/whose/klient*/client*/z odberatel*/ze zakazn*/z dodavatel*"
_RISKY = "nejhur/nejhors*/nejrizik*/rizik*/ohrozen*/worst/riskiest/risky/at risk/FAILURE/snizit limit/problem*/pozor*"
_ORDERS = {
    "lowest": "dochaz*/nejniz*/nejmens*/nejmin/nejmene/vzestupn*/lowest/smallest/least",
    "worst": "nejhor*/nejhur/nejslab*/worst",
}


def _read_condition(intent: Intent, heard: Heard) -> Intent:
    parsed = heard.parsed
    topic = figure_apart_from(parsed, _WHO) or (intent.topic if heard.before else None)
    intent = replace(intent, topic=None if parsed.has(_RISKY) and not parsed.mentions else topic, value=None, slots={})
    intent.slots["words"] = [stem(word) for word in parsed.message.without(parsed.message.covers(_WHO) or set()).words]
    if not intent.topic:
        return intent
    side = parsed.first_of(
        {"below": "pod/below/under/mene nez/min nez/less than", "above": "nad/pres/above/over/vic* nez/more than"}
    )
    if side and parsed.any_numbers and (stated := with_value(intent, numbers_for(intent, parsed)[0])).value is not None:
        return replace(stated, slots={"side": side})
    if parsed.has("ZERO") or intent.topic in RESULTS and parsed.has("LOSS/v zisku/ziskov*/profitable + !nej*"):
        is_positive = parsed.has("kladn*/positive/v zisku/ziskov*/profitable")
        return replace(intent, value=0.0, slots={"side": "above" if is_positive else "below"})
    order = parsed.first_of(_ORDERS)
    way = (
        0
        if parsed.has("nej*/highest/lowest/most/serad*/rank/sort")
        else direction(
            parsed.message.without({n for own in parsed.mentions if own.key == intent.topic for n in own.words})
        )
    )
    return replace(intent, slots={**intent.slots, "way": way, "order": order})


def _settle_finding(turn: Turn, intent: Intent) -> None:
    """The message's words are matched with the titles of findings here, where the rule base is at hand, and not kept."""
    words = set(intent.slots.pop("words", ()))
    matches: dict[str, tuple[int, float]] = {}
    for rule in turn.library.reasoner.base.rules.values():
        for title in (rule.title.plain(language) for language in ("cs", "en") if rule.severity and rule.title):
            own = {stem(word) for word in words_in(fold(title)) if word not in ordinary_words()}
            if own and len(own & words) >= max(min(2, len(own)), len(own) * 0.6):
                matches[rule.id] = max(matches.get(rule.id, (0, 0.0)), (len(own & words), len(own & words) / len(own)))
    best = max(matches, key=matches.__getitem__, default=None)
    if best and not intent.slots.get("way") and (not intent.topic or matches[best][0] > 2):
        intent.slots, intent.topic = {"finding": best}, None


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
    buttons = [turn.button("summary", label=turn.name(record), company=record.id) for record, _ in lines[:6]]
    return Reply(text, [*buttons, turn.button("companies")])


def _with_finding(turn: Turn, records: list[CompanyRecord], rule: Rule) -> Reply:
    assert rule.title
    assessments = [(record, (view := turn.view(record)).dossier.assessment(view.latest)) for record in records]
    lines = [(record, company_line(turn.t, record)) for record, found in assessments if rule.id in found.fired]
    unknown = [record for record, found in assessments if found.is_unjudged(rule.id)]
    return _listed(turn, join([rule.title.plain(turn.t.language)]), lines, len(records), unknown)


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
        return way * (now - before) / (abs(before) or 1), way * (now - before) > 0, text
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
    if side := intent.slots.get("side"):
        title = t("alert.watch", key=key, side=side, threshold=t.value(key, intent.value or 0))
    else:
        title = t(
            {1: "portfolio.rose", -1: "portfolio.fell"}.get(intent.slots.get("way", 0), "portfolio.ranked"), key=key
        )
    return _listed(turn, title, lines, len(records), [record for record, _, found in measured if found is None])


def _side_by_side(turn: Turn, records: list[CompanyRecord]) -> Reply:
    t, views = turn.t, [turn.view(record) for record in records]
    blocks = []
    for key in _COMPARED:
        ranked = sorted(views, key=lambda view: -(found[0] if (found := _measured(view, Intent("", key))) else -1e18))
        blocks.append(join([bold(t.name(key)), *(f"• {view.name}: {view.value(key, view.latest)}" for view in ranked)]))
    heading = join([bold(t("portfolio.compare")), *(company_line(t, record) for record in records)])
    return Reply(paragraphs(heading, *blocks), [turn.button("companies")])


def _across(turn: Turn, intent: Intent) -> Reply:
    records = by_risk(turn.store.companies())
    if not records:
        raise Refusal("no_company")
    records = [record for record in records if str(record.id) in intent.option.split(":")] or records
    if rule := turn.library.reasoner.base.rules.get(intent.slots.get("finding", "")):
        return _with_finding(turn, records, rule)
    if intent.topic:
        return _by_figure(turn, records, intent)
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
        (Slot("condition", _read_condition, _settle_finding),),
        topic="hint",
        menu="partners",
        cues=(
            "kdo/komu/u koho/nekdo/nekomu/who + z nich/nejvic*/nejmin/nejmene/nejrychlej*/nejpomalej*/most/least/fastest"
            " + !ALERT/nejhur/nam/mi/us/me/CUSTOMERS/SUPPLIERS/PERSON/insolven*/rejstrik*",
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
