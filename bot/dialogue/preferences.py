"""Settings of a company and of a chat."""

from dataclasses import asdict
from zoneinfo import available_timezones

from bot.alerts.news import refresh
from bot.alerts.schedule import RHYTHMS, next_digest
from bot.dossier import Profile
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import LANGUAGES, Html, bold, italic, join, paragraphs
from bot.turn import Turn
from bot.views import changes
from bot.views.report import describe_setting, settings_in_force
from engine.indicators.catalogue import sectors, setting_values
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
        return Reply(
            t("setting.choose_sector"),
            [
                view.button("setting", option=f"sector={code}", label=sector[t.language])
                for code, sector in sectors().items()
                if not code.isdigit()
            ],
        )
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
        view.button("settings", option=option, label=t.plain(f"button.{option}")) for option in ("sector", "methods")
    ]
    text = paragraphs(
        join([bold(f"{t('setting.title')}: {view.name}"), *(f"• {line}" for line in lines)]),
        join([italic(t("setting.band_hint")), chat]),
    )
    return Reply(text, buttons + general)


def setting(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    profile = Profile(**record.profile)
    choices = [choice.partition("=")[::2] for choice in intent.option.split()]
    for name, value in choices:
        profile.choose(name, value)
    record.profile = asdict(profile)
    news = refresh(turn, record)
    described = join((describe_setting(news.view.t, name, value) for name, value in choices), "; ")
    return Reply(
        paragraphs(turn.t("setting.changed", setting=described), join(news.watches)),
        news.view.buttons("summary", "settings"),
    )


def peer_group(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    groups = Profile(**record.profile).peer_groups
    if not intent.option.isdigit() or int(intent.option) >= len(groups):
        raise Refusal("old_button")
    record.profile["peer_group"] = groups[int(intent.option)]
    return changes.against_sector(refresh(turn, record).view, Intent("compare_sector"))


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
