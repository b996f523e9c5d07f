"""What a kind of question declares: its wordings, its slots, its answer and its buttons."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from bot.intent import Intent
from bot.language.parsing import Parsed
from bot.language.quantities import Number
from bot.reply import Reply
from bot.texts import italic, join
from bot.turn import Turn
from bot.views.view import View

Answer = Callable[[Turn, Intent], Reply | list[Reply]]
NOT_SUPPOSED = "!co kdyz/co kdyby*/what if"  # keeps a decision's cue off a what-if
MENUS = ("money", "partners", "outlook", "analysis", "duties", "chat")


@dataclass
class Heard:
    """A message, as the slots of one kind read it."""

    parsed: Parsed
    before: Intent | None = None  # the question that it varies or completes, of which the intent starts as a copy
    previous: Intent | None = None  # the question before it, of whatever kind
    _taken: set[int] = field(default_factory=set)

    @property
    def asked(self) -> str:
        """The slot that the bot has just asked for."""
        return self.before.awaits if self.before else ""

    def leave_out(self, number: int) -> None:
        self._taken.add(number)

    def untaken(self, kind: str) -> list[Number]:
        return [own for n, own in enumerate(self.parsed.numbers) if own.kind == kind and n not in self._taken]

    def take(self, *kinds: str, near: str = "") -> Number | None:
        """A number that no slot has yet: one in a clause that fits the pattern `near`, or else one that is asked about."""
        parsed = self.parsed
        free = [n for n, number in enumerate(parsed.numbers) if number.kind in kinds and n not in self._taken]
        if near:
            free = [n for n in free if parsed.around(n).has(near)]
        if not free:
            return None
        chosen = min(free, key=lambda n: (not parsed.asked_numbers[n], kinds.index(parsed.numbers[n].kind)))
        self._taken.add(chosen)
        return parsed.numbers[chosen]


@dataclass(frozen=True)
class Slot:
    """`read` puts what a message says into the intent. `ask` gives the question to put while something is missing."""

    name: str
    read: Callable[[Intent, Heard], Intent]
    ask: Callable[[Turn, Intent], Reply | None] = lambda turn, intent: None


@dataclass(frozen=True)
class Kind:
    name: str  # old buttons hold it, so it never changes
    answer: Answer
    examples: str = ""  # model-written messages, parted by bars or lines; with none, only buttons lead here
    slots: tuple[Slot, ...] = ()
    topic: Literal["", "hint", "optional", "required"] = ""  # a figure; a hint is never worth asking back for
    years: bool = False  # whether it is about the periods that the message names
    buttons: tuple[str, ...] = ()  # kinds to offer under the answer, after its own buttons
    menu: str = ""  # one of MENUS
    commands: tuple[str, ...] = ()  # Telegram's commands for it, beside its own name
    orders: bool = False  # it changes what is stored, so a message that asks is never taken for it
    cues: tuple[str, ...] = ()  # patterns of words that speak strongly for it, whatever else the message holds
    needs: str = ""  # a pattern of words without which it is never chosen
    claims: Callable[[str], Intent | None] | None = None  # recognises its messages by itself, ahead of all else
    replaces: tuple[str, ...] = ()  # questions that it answers better, as "why cash": a kind and a topic

    @property
    def wordings(self) -> list[str]:
        return [text.strip() for line in self.examples.splitlines() for text in line.split("|") if text.strip()]


@dataclass(frozen=True)
class AboutCompany:
    """An answer that needs only the company named, or the active one, and changes nothing."""

    answer: Callable[[View, Intent], Reply]

    def __call__(self, turn: Turn, intent: Intent) -> Reply:
        switched = intent.company not in (None, turn.chat.active_company)
        view = turn.view(turn.record(intent.company))
        reply = self.answer(view, intent)
        if (switched or len(turn.store.company_names()) > 1) and view.name not in reply.text.plain():
            reply.text = join([italic(view.name), reply.text])  # with many companies, an answer must say whose it is
        return reply


def about_company(answer: Callable[[View, Intent], Reply]) -> Answer:
    return AboutCompany(answer)


def saying(text: str, *buttons: str, status: str = "answered") -> Answer:
    return lambda turn, _: Reply(turn.t(text), [turn.button(kind) for kind in buttons], status=status)
