"""Which function answers which intent."""

from collections.abc import Callable
from dataclasses import replace

from bot.dialogue import corrections, personal_data, portfolio, preferences, uploads, watching
from bot.intent import Intent
from bot.reply import Attachment, Reply
from bot.texts import Html, italic, join, lower_first, paragraphs
from bot.turn import Turn
from bot.views import attachments, changes, data, diagnosis, formulas, pictures, scenarios, values, workbook
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.problems import Refusal

Handler = Callable[[Turn, Intent], Reply | list[Reply]]
NEED_A_TOPIC = ("value", "definition", "formula", "source", "goal", "fact", "undo", "mend")
# Telegram's commands, where they differ from the intent's name.
COMMANDS = {
    "diagnosis": "summary",
    "whatif": "scenarios",
    "watch": "watches",
    "lang": "language",
    "portfolio": "companies",
}


ABOUT_A_COMPANY: dict[str, Callable[[View, Intent], Reply]] = {
    "summary": diagnosis.summary,
    "more": diagnosis.more,
    "findings": diagnosis.all_findings,
    "finding": diagnosis.one_finding,
    "swot": diagnosis.swot,
    **dict.fromkeys(("worry_loan", "worry_credit", "worry_dividend", "worry_failure"), diagnosis.worry),
    "value": values.value,
    "definition": values.definition,
    "indicators": values.indicators,
    "models": values.indicators,
    "golden_rules": values.golden_rules,
    "forecast": values.forecast,
    "formula": formulas.formula,
    "source": formulas.source,
    "why": changes.why,
    "compare": changes.compare,
    "changes": changes.largest_changes,
    "best": changes.extreme,
    "worst": changes.extreme,
    "compare_sector": changes.against_sector,
    "du_pont": changes.du_pont_analysis,
    "structure": changes.structure,
    "advice": scenarios.advice,
    "what_if": scenarios.scenario,
    "scenarios": scenarios.menu,
    "goal": scenarios.goal,
    "chart": pictures.chart,
    "data": data.overview,
    "report": attachments.report,
}


def _saying(key: str, *buttons: str) -> Handler:
    return lambda turn, _: Reply(turn.t(f"chat.{key}"), [turn.button(kind) for kind in buttons])


def _unknown(turn: Turn, _: Intent) -> Reply:
    kinds = ("summary", "advice", "indicators", "help") if turn.chat.active_company else ("example", "help")
    return Reply(turn.t("chat.unknown"), [turn.button(kind) for kind in kinds])


def _template(turn: Turn, _: Intent) -> Reply:
    return Reply(
        turn.t("chat.template"), attachment=Attachment("bilance.xlsx", "xlsx", workbook.template(turn.t, turn.today))
    )


def _reading_label(turn: Turn, reading: Intent) -> str:
    t = turn.view(turn.record()).t
    if reading.kind == "what_if" and reading.events:
        return f"{scenarios.events()[reading.events[0].event].names[t.language]} {'↑' if reading.events[0].sign > 0 else '↓'}"
    if reading.topic and reading.value is not None:
        value = (
            Html(t.number(reading.value, "exact"))
            if catalogue()[reading.topic].unit == "amount"
            else t.value(reading.topic, reading.value)
        )
        return (
            t.plain("chat.reading_fact", topic=reading.topic, value=value)
            if reading.kind == "fact"
            else f"{t.name(reading.topic)} {value}"
        )
    kind = "" if reading.kind == "value" else t.plain(f"button.{reading.kind}")
    return " – ".join(filter(None, (kind, reading.topic and t.name(reading.topic)))) or lower_first(
        t.plain("button.summary")
    )


def _unsure(turn: Turn, intent: Intent) -> Reply:
    """A reading may not fit in a button, so the readings are kept and the buttons only number them."""
    if not intent.readings:
        return _unknown(turn, intent)
    if len(intent.readings) == 1 and (only := intent.readings[0]).kind in ABOUT_A_COMPANY:
        (reply,) = handle(turn, replace(only, company=intent.company))  # one button would only cost a tap
        return replace(reply, text=paragraphs(italic(turn.t("chat.closest")), reply.text))
    labels = [_reading_label(turn, reading) for reading in intent.readings]
    for reading in intent.readings:
        reading.company = intent.company or turn.chat.active_company
    offer = str(round(turn.now * 1000))
    turn.chat.context["offer"] = {"id": offer, "readings": [reading.to_json() for reading in intent.readings]}
    turn.chat.context["last"] = intent.to_json()
    text = join(
        [turn.t("chat.unsure_unit" if intent.option == "unit" else "chat.unsure"), *(f"• {label}" for label in labels)]
    )
    return Reply(text, [turn.button("pick", f"{offer}:{n}", label) for n, label in enumerate(labels)])


def _pick(turn: Turn, intent: Intent) -> list[Reply]:
    offer, (offer_id, _, number) = turn.chat.context.get("offer", {}), intent.option.partition(":")
    if offer.get("id") != offer_id or not number.isdigit() or int(number) >= len(offer["readings"]):
        raise Refusal("old_button")
    return handle(turn, Intent.from_json(offer["readings"][int(number)]))


ABOUT_THE_CHAT: dict[str, Handler] = {
    "start": _saying("start", "example", "template", "help"),
    "help": _saying("help"),
    "thanks": _saying("thanks"),
    "privacy": _saying("privacy"),
    "cancel": _saying("nothing_to_cancel"),
    "unknown": _unknown,
    "unsure": _unsure,
    "pick": _pick,
    "template": _template,
    "example": uploads.example,
    "upload": uploads.answer,
    "fact": corrections.fact,
    "undo": corrections.undo,
    "mend": corrections.mend,
    "months": corrections.months,
    "companies": portfolio.companies,
    "company": portfolio.company,
    "compare_companies": portfolio.compare,
    "rename": portfolio.rename,
    "merge": portfolio.merge,
    "delete": portfolio.delete,
    "settings": preferences.settings,
    "setting": preferences.setting,
    "peer_group": preferences.peer_group,
    "language": preferences.language,
    "digest": preferences.digest,
    "time_zone": preferences.time_zone,
    "watch": watching.watch,
    "watches": watching.listing,
    "unwatch": watching.unwatch,
    "snooze": watching.snooze,
    "export": personal_data.export,
    "erase": personal_data.erase,
}


def handle(turn: Turn, intent: Intent) -> list[Reply]:
    is_known = intent.kind in ABOUT_A_COMPANY or intent.kind in ABOUT_THE_CHAT
    if not is_known or intent.topic not in catalogue() and (intent.topic or intent.kind in NEED_A_TOPIC):
        raise Refusal("old_button")
    if intent.kind in ABOUT_THE_CHAT:
        replies = ABOUT_THE_CHAT[intent.kind](turn, intent)
        return replies if isinstance(replies, list) else [replies]
    if intent.kind == "definition" and intent.topic and turn.chat.active_company is None:
        return [Reply(join([f"{turn.t.name(intent.topic)}.", values.meaning(turn.t, intent.topic)], " "))]
    switched = intent.company not in (None, turn.chat.active_company)
    view = turn.view(turn.record(intent.company))
    reply = ABOUT_A_COMPANY[intent.kind](view, intent)
    turn.chat.context["last"] = {**intent.to_json(), "company": None}
    if (switched or len(turn.store.company_names()) > 1) and view.name not in reply.text.plain():
        reply.text = join([italic(view.name), reply.text])  # with many companies, an answer must say whose it is
    return [reply]
