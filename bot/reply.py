"""What the bot says, in a form that any transport can show and the outbox can store."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

from bot.intent import Intent
from bot.texts import Html, escape

LONGEST_MESSAGE, LONGEST_CAPTION, LONGEST_LABEL = 4096, 1024, 48


class Button(NamedTuple):
    label: str
    data: str


@dataclass
class Attachment:
    """A file that is drawn only when it is sent: `maker` names a function of bot.drawing.makers, `spec` its input."""

    filename: str
    maker: str
    spec: dict[str, Any]


@dataclass
class Reply:
    text: Html
    buttons: list[Button] = field(default_factory=list)
    attachment: Attachment | None = None
    status: str = "answered"  # or asked_back, or declined
    decision: str | None = None  # yes, no or conditional, where one was asked for
    offers: list[tuple[str, Intent]] = field(default_factory=list)  # become buttons that carry a whole intent

    def to_json(self) -> dict[str, Any]:
        """The outbox stores this, so it is a storage format."""
        return {
            "text": str(self.text),
            "buttons": self.buttons,
            "attachment": self.attachment and asdict(self.attachment),
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Reply":
        attachment = Attachment(**data["attachment"]) if data["attachment"] else None
        return cls(Html(data["text"]), [Button(*button) for button in data["buttons"]], attachment)

    def within_limits(self) -> list["Reply"]:
        """As many messages as Telegram needs for it. Buttons go on the last."""
        if self.attachment and _length(self.text) <= LONGEST_CAPTION:
            return [self]
        parts = [Reply(Html(""), attachment=self.attachment)] if self.attachment else []
        parts += [Reply(text) for text in _split(self.text)]
        parts[-1].buttons = self.buttons
        return parts


def _length(text: str) -> int:
    return len(Html(text).plain().encode("utf-16-le", "replace")) // 2


def _split(text: Html) -> Iterator[Html]:
    """Between lines, which no tag spans."""
    part = ""
    for line in text.split("\n"):
        plain = Html(line).plain()
        step = LONGEST_MESSAGE // 2
        for piece in (
            [line]
            if _length(line) <= LONGEST_MESSAGE
            else [escape(plain[n : n + step]) for n in range(0, len(plain), step)]
        ):
            if _length(part + piece) > LONGEST_MESSAGE:
                yield Html(part.strip())
                part = ""
            part += piece + "\n"
    yield Html(part.strip())


def button_rows(buttons: Iterable[Button]) -> list[list[Button]]:
    """As many to a row as a phone shows without cutting their labels."""
    rows: list[list[Button]] = []
    for button in buttons:
        button = Button(
            button.label if len(button.label) <= LONGEST_LABEL else button.label[: LONGEST_LABEL - 1] + "…", button.data
        )
        together = [*rows[-1], button] if rows else []
        if together and len(together) <= 3 and max(len(other.label) for other in together) * len(together) <= 42:
            rows[-1] = together
        else:
            rows.append([button])
    return rows
