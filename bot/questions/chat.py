"""The bot itself: greetings, help, menus, the example and the template, and the user's data."""

from bot.asking import slots
from bot.asking.kind import Kind, saying
from bot.dialogue import personal_data, preferences, uploads
from bot.intent import Intent
from bot.registers import requests
from bot.reply import Attachment, Reply
from bot.turn import Turn
from bot.views import workbook

_NOT_DENIED = "!ne/nechci/not/don t/dont/never/if/kdyz/kdyby*"


def _template(turn: Turn, _: Intent) -> Reply:
    blank = Attachment("bilance.xlsx", "xlsx", workbook.template(turn.t, turn.today))
    return Reply(turn.t("chat.template"), attachment=blank)


KINDS = [
    Kind("start", saying("chat.start", "example", "template", "help")),
    Kind("help", saying("chat.help", "more")),
    Kind("thanks", saying("chat.thanks")),
    Kind("cancel", lambda turn, _: requests.cancel(turn) or Reply(turn.t("chat.nothing_to_cancel"))),
    Kind("example", uploads.example),
    Kind("template", _template, menu="chat"),
    Kind("privacy", saying("chat.privacy"), "jak smazat moje data | co se stane, když smažu všechna data", menu="chat"),
    Kind("export", personal_data.export),
    Kind(
        "erase",
        personal_data.erase,
        "smaž všechna moje data | delete all my data",
        orders=True,
        needs=f"smaz*/vymaz*/zapomen*/odstran*/erase/erasure/delete/forget/wipe/remove + {_NOT_DENIED}",
    ),
    Kind(
        "language",
        preferences.language,
        slots=(slots.option({"en": "anglic*/english"}, otherwise="cs"),),
        needs="anglic*/english/cesky/cestin*/czech",
        commands=("lang",),
    ),
    Kind(
        "time_zone",
        preferences.time_zone,
        "časové pásmo Europe/London | time zone Europe/London",
        (slots.quoted(r"(\w+/[\w/+-]+|\bUTC\b)"),),
        orders=True,
        needs=f"casov* pasm*/casov* zon*/time zone/timezone + {_NOT_DENIED}",
    ),
]
