"""All that users read, in Czech and English, and its safe way into Telegram's HTML."""

import html
import re
from collections.abc import Iterable
from datetime import date
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from engine.formatting import FORMATS, czech_prepositions, format_value, plural_form
from engine.grid import Place
from engine.indicators.catalogue import catalogue, in_languages, name_of
from engine.problems import Note, Refusal
from engine.resources import load_yaml
from engine.text import tidy

LANGUAGES = ("cs", "en")
LONGEST_INSERT = 600


class Html(str):
    """Text that is already safe as HTML. Any other string is escaped on its way into a message."""

    def plain(self) -> str:
        return html.unescape(re.sub(r"</?(?:b|i|code)>", "", self))


def escape(text: object) -> Html:
    return text if isinstance(text, Html) else Html(html.escape(str(text), quote=False))


def join(parts: Iterable[object], separator: str = "\n") -> Html:
    return Html(separator.join(escape(part) for part in parts if part))


def paragraphs(*parts: object) -> Html:
    return join(parts, "\n\n")


def bold(text: object) -> Html:
    return Html(f"<b>{escape(text)}</b>")


def italic(text: object) -> Html:
    return Html(f"<i>{escape(text)}</i>")


def lower_first(text: str) -> str:
    """For a name inside a sentence. Abbreviations and people's names keep their capital."""
    return (
        text
        if re.match(r"\w[A-Z]|Altman|Beaver|Kralic|Taffler|Springate|Zmijewsk|Karas", text)
        else text[:1].lower() + text[1:]
    )


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


@cache
def messages() -> dict[str, dict[str, str]]:
    """A file's name up to its first dot is the group, so that one group may be spread over several files."""
    return {
        f"{path.name.partition('.')[0]}.{key}": in_languages(text)
        for path in Path(__file__).parent.glob("*.yaml")
        for key, text in load_yaml(path).items()
    }


class Texts(Formatter):
    """t("chat.help") gives a message. Besides the engine's number formats, a placeholder may ask for `name`,
    `names`, `date`, `period`, `place`, `key.<file>` or `plural:one/few/many`."""

    def __init__(self, language: str, currency: str = "CZK") -> None:
        self.language, self.currency = language, currency

    def __call__(self, key: str, /, **values: Any) -> Html:
        text = self.vformat(messages()[key][self.language], (), values)
        text = re.sub(r"(?<=\w\.)((?:</\w+>)*)\.(?!\.)", r"\1", text)  # an abbreviation that ends a sentence
        return Html(czech_prepositions(text) if self.language == "cs" else text)

    def plain(self, key: str, /, **values: Any) -> str:
        return self(key, **values).plain()

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Html):
            return value
        if format_spec in FORMATS:
            return self.number(value, format_spec)
        if format_spec.startswith("plural:"):
            return format_spec[7:].split("/")[plural_form(value, self.language)]
        if format_spec.startswith("key."):
            return self(f"{format_spec[4:]}.{value}")
        special = {"name": self.name, "names": self.names, "date": self.day, "period": self.period, "place": self.place}
        return escape(
            tidy(special.get(format_spec, str)(value))[:LONGEST_INSERT]
            if not format_spec
            else special[format_spec](value)
        )

    def number(self, value: float, style: str) -> str:
        return format_value(value, style, self.language, self.currency)

    def value(self, key: str, value: float) -> Html:
        return Html(self.number(value, catalogue()[key].unit))

    def name(self, key: str) -> str:
        return name_of(key, self.language)

    def names(self, keys: Iterable[str]) -> str:
        names = list(dict.fromkeys(lower_first(self.name(key)) for key in keys))
        return ", ".join(names[:4]) + (", …" if len(names) > 4 else "")

    def day(self, day: date | str) -> str:
        day = date.fromisoformat(day) if isinstance(day, str) else day
        return (
            f"{day.day}.\u00a0{day.month}.\u00a0{day.year}"
            if self.language == "cs"
            else f"{day.day}\u00a0{day:%b}\u00a0{day.year}"
        )

    def period(self, end: date | str) -> str:
        end = date.fromisoformat(end) if isinstance(end, str) else end
        return str(end.year) if end.month == 12 else f"{end.month}/{end.year}"

    def place(self, place: Iterable[Any]) -> str:
        sheet, cell, page, _ = Place(*place)
        if page:
            return self.plain("data.page", page=page)
        return (
            self.plain("data.sheet_cell", sheet=sheet, cell=cell)
            if sheet
            else self.plain("data.cell", cell=cell)
            if cell
            else ""
        )

    def refusal(self, refusal: Refusal) -> Html:
        return self(f"refusal.{refusal.code}", **refusal.details)

    def note(self, note: Note) -> Html:
        text = self(f"note.{note.code}", **note.details)
        return join([text, self("note.suspect", **note.details)], " ") if "suspect" in note.details else text
