"""Figures typed in a message: showing what was understood, and asking for the few that a diagnosis still needs."""

from bot.dialogue import filing
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, Texts, join, paragraphs
from bot.turn import Turn
from engine.problems import Refusal
from engine.readers.typed import SURELY_CROWNS, typed_amount
from engine.statements.amounts import LARGEST_AMOUNT, parse_amount
from engine.statements.model import UNITS, Reading
from engine.statements.sketch import given_figures, still_needed, with_figure
from storage.records import Upload


def understood(t: Texts, reading: Reading) -> Html:
    figures = [f"{t.names([key])} {t.number(value, 'amount')}" for key, value in given_figures(reading).items()]
    return t("upload.understood", figures=join(figures, ", "))


def next_question(turn: Turn, upload: Upload, after: str | None = None) -> Reply | None:
    reading = Reading.from_json(upload.reading)
    if not (needed := still_needed(reading, after)):
        return None
    t, key = turn.t, needed[0]
    turn.chat.context["awaiting"] = {"sketch": upload.id, "key": key}
    answers = [(f"figure={key}:0", t.plain("button.nothing")), (f"figure={key}:", t.plain("button.do_not_know"))]
    text = paragraphs(
        after is None and t("upload.still_needed", count=len(needed)), t(f"upload.need_{key}", end=reading.end)
    )
    return Reply(text, filing.buttons(turn, upload, answers))


def typed_figure(awaiting: dict, text: str) -> Intent | None:
    if (amount := typed_amount(text)) is None:
        return None
    number, scale = amount
    scale = scale or (UNITS["ones"] if abs(number) >= SURELY_CROWNS or not number else None)
    code = f"figure={awaiting['key']}:{number * (scale or 1):.12g}" if scale else f"bare={awaiting['key']}:{number:g}"
    return Intent("upload", option=f"{awaiting['sketch']}:{code}")


def answer(turn: Turn, upload: Upload, what: str, value: str) -> Reply | None:
    """Stores the figure, and returns the next question if there is one."""
    reading, (key, _, digits) = Reading.from_json(upload.reading), value.partition(":")
    number = parse_amount(digits, ".")
    if key not in still_needed(reading) or abs(number or 0) >= LARGEST_AMOUNT:
        raise Refusal("old_button")
    if what == "bare" and number:
        t = Texts(turn.chat.language, reading.currency)
        turn.chat.context["awaiting"] = {"sketch": upload.id, "key": key}
        answers = [(f"figure={key}:{number * size:.12g}", t.number(number * size, "amount")) for size in UNITS.values()]
        return Reply(t("upload.how_much"), filing.buttons(turn, upload, answers))
    if number is not None:
        upload.reading = with_figure(reading, key, number).to_json()
        turn.store.save_upload(upload)
    return next_question(turn, upload, after=key)
