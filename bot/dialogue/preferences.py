"""Settings of a company and of a chat."""

from dataclasses import asdict
from zoneinfo import available_timezones

from bot.alerts.news import refresh
from bot.alerts.schedule import RHYTHMS, next_digest
from bot.dossier import Profile
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import LANGUAGES, Html, bold, italic, join, paragraphs, upper_first
from bot.turn import Turn
from bot.views import diagnosis
from bot.views.findings import headline, kind_line
from bot.views.report import describe_setting, settings_in_force
from bot.views.sector import COMMON_SECTORS, against_sector, sector_name
from bot.views.view import View
from engine.indicators.catalogue import setting_values
from engine.problems import Refusal
from rules.model import READERS


def settings(turn: Turn, intent: Intent) -> Reply:
    t = turn.t
    general = [turn.button("digest"), turn.button("language")]
    chat = t("setting.chat", chat=turn.chat.id)
    if turn.chat.active_company is None and not intent.company:
        return Reply(join([bold(t("setting.title")), chat]), general)
    view = turn.view(turn.record(intent.company))
    if intent.option == "sector":
        buttons = [
            view.button("setting", option=f"sector={code}", label=sector_name(t, code)) for code in COMMON_SECTORS
        ]
        return Reply(t("setting.choose_sector"), buttons)
    if intent.option == "kind":
        return _choose_kind(view)
    if intent.option == "methods":
        current = view.table.options.settings
        others = [
            (name, value)
            for name, values in setting_values().items()
            for value in values
            if name not in ("sector", "kind") and value not in (current[name], "unknown")
        ]
        return Reply(
            t("setting.choose_method"),
            [
                view.button("setting", option=f"{name}={value}", label=describe_setting(t, name, value).plain())
                for name, value in others
            ],
        )
    reader = view.dossier.profile.reader
    lines = [describe_setting(t, "reader", reader).plain(), *settings_in_force(view)]
    buttons = [
        view.button("setting", option=f"reader={other}", label=describe_setting(t, "reader", other).plain())
        for other in READERS
        if other != reader
    ]
    buttons += [
        view.button("settings", option=option, label=t.plain(f"button.{option}"))
        for option in ("kind", "sector", "methods")
    ]
    text = paragraphs(
        join([bold(f"{t('setting.title')}: {view.name}"), *(f"• {line}" for line in lines)]),
        join([italic(t("setting.band_hint")), chat]),
    )
    return Reply(text, buttons + general)


def _choose_kind(view: View) -> Reply:
    t, current = view.t, view.table.options.settings
    choices = [("kind", kind) for kind in setting_values()["kind"] if kind != current["kind"]]
    if view.table.value("owner_funding", view.latest) or current["owner_loans"] == "debt":
        choices += [
            ("owner_loans", value) for value in setting_values()["owner_loans"] if value != current["owner_loans"]
        ]
    buttons = [
        view.button("setting", option=f"{name}={value}", label=upper_first(describe_setting(t, name, value).plain()))
        for name, value in choices
    ]
    text = join([kind_line(view, view.latest) or t("setting.kind_unknown"), t("setting.choose_kind")])
    return Reply(text, [*buttons, view.button("settings", option="sector", label=t.plain("button.sector"))])


def setting(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    profile, before = Profile(**record.profile), _first_screen(turn.view(record))
    choices = [choice.partition("=")[::2] for choice in intent.option.split()]
    for name, value in choices:
        profile.choose(name, value)
    record.profile = asdict(profile)
    news = refresh(turn, record)
    described = join(
        (describe_setting(news.view.t, name, profile.settings.get(name, value)) for name, value in choices), "; "
    )
    view, names = news.view, {name for name, _ in choices}
    confirmed = turn.t("setting.changed", setting=described)
    if not names & {"kind", "sector", "owner_loans"}:
        return Reply(paragraphs(confirmed, join(news.watches)), view.buttons("summary", "settings"))
    if _first_screen(view) != before:
        diagnosis_now = diagnosis.summary(view, Intent("summary"))
        return Reply(paragraphs(confirmed, diagnosis_now.text, join(news.watches)), diagnosis_now.buttons)
    unchanged = join([turn.t("setting.same_diagnosis"), headline(view, view.latest)])
    return Reply(
        paragraphs(confirmed, unchanged, join(news.watches)), view.buttons("compare_sector", "summary", "settings")
    )


def _first_screen(view: View) -> list[object]:
    findings = diagnosis.first_screen_findings(view, view.latest)
    return [view.dossier.assessment(view.latest).verdict, *(finding.id for finding in findings)]


def peer_group(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    groups = Profile(**record.profile).peer_groups
    if not intent.option.isdigit() or int(intent.option) >= len(groups):
        raise Refusal("old_button")
    record.profile["peer_group"] = groups[int(intent.option)]
    return against_sector(refresh(turn, record).view, Intent("compare_sector"))


def language(turn: Turn, intent: Intent) -> Reply:
    chat = turn.chat
    chat.language = (
        intent.option if intent.option in LANGUAGES else next(other for other in LANGUAGES if other != chat.language)
    )
    chat.language_chosen = True
    return Reply(turn.t("chat.language"))


def digest(turn: Turn, intent: Intent) -> Reply:
    """The option is rhythm:hour:weekday, any of them empty."""
    chat, t = turn.chat, turn.t
    rhythm, hour, weekday, *_ = [*intent.option.split(":"), "", ""]
    chat.digest = rhythm if rhythm in RHYTHMS else chat.digest
    chat.digest_hour = int(hour) if hour.isdigit() and int(hour) < 24 else chat.digest_hour
    chat.digest_weekday = int(weekday) if weekday.isdigit() and int(weekday) < 7 else chat.digest_weekday
    if intent.option.strip(":"):
        chat.next_digest_at = next_digest(chat, turn.now)
    day = {"weekly": t(f"label.weekday_{chat.digest_weekday}"), "monthly": t("alert.digest_first_of_month")}.get(
        chat.digest, Html("")
    )
    when = t("alert.digest_when", rhythm=chat.digest, day=day, hour=chat.digest_hour, zone=chat.time_zone)
    described = t("label.off") if chat.digest == "off" else Html(" ".join(when.split()))
    buttons = [turn.button("digest", other, t.plain(f"label.{other}")) for other in RHYTHMS if other != chat.digest]
    buttons += [
        turn.button("digest", f":{other}", f"{other}:00")
        for other in (6, 8, 12, 18)
        if other != chat.digest_hour and chat.digest != "off"
    ]
    return Reply(paragraphs(t("alert.digest_settings", rhythm=described), italic(t("alert.digest_hint"))), buttons)


def time_zone(turn: Turn, intent: Intent) -> Reply:
    zone = next((name for name in available_timezones() if name.lower() == intent.option.lower()), None)
    if zone is None:
        raise Refusal("bad_time_zone", value=intent.option)
    turn.chat.time_zone = zone
    return digest(turn, Intent("digest", option=turn.chat.digest))
