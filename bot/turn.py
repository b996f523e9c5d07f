"""One step of one chat's conversation, and all that a handler may reach during it."""

from dataclasses import dataclass
from datetime import date, datetime
from zoneinfo import ZoneInfo

from bot.dossier import Library
from bot.intent import Intent
from bot.reply import Button
from bot.texts import Texts
from bot.views.view import View
from engine.problems import Refusal
from storage.chat_store import ChatStore
from storage.records import Chat, CompanyRecord

KEPT_OFFERS = 6


@dataclass(frozen=True)
class Speaker:
    """Who wrote or pressed. Outside groups there is only one person, who may do anything."""

    id: int = 0
    is_admin: bool = True


@dataclass
class Turn:
    store: ChatStore
    chat: Chat
    library: Library
    now: float
    speaker: Speaker = Speaker()
    asked: Intent | None = None  # the question being answered, which a refusal must not make the chat forget
    erased: bool = False  # the chat is gone, so there is nothing to save
    deleted: bool = False  # something was deleted that must not linger on the disk

    @property
    def t(self) -> Texts:
        return Texts(self.chat.language)

    @property
    def today(self) -> date:
        return datetime.fromtimestamp(self.now, ZoneInfo(self.chat.time_zone)).date()

    def record(self, company_id: int | None = None) -> CompanyRecord:
        """The company named, which becomes the active one; or the active one."""
        record = self.store.company(company_id or self.chat.active_company)
        if record is None:
            raise Refusal("company_gone" if company_id else "no_company")
        self.chat.active_company = record.id
        return record

    def view(self, record: CompanyRecord) -> View:
        return View(self.library.dossier(self.store, record), self.chat.language, self.today)

    def name(self, record: CompanyRecord) -> str:
        return record.name or self.t.plain("label.unnamed")

    def button(self, kind: str, option: str = "", label: str = "", company: int | None = None) -> Button:
        return Button(label or self.t.plain(f"button.{kind}"), Intent(kind, company=company, option=option).to_button())

    def remember(self, intent: Intent) -> None:
        """As the question that the next message may go on from."""
        self.chat.context["last"] = {**intent.to_json(), "company": None}

    def offer(self, choices: list[tuple[str, Intent]]) -> list[Button]:
        """A whole intent does not fit in a button, so the last few offers are kept and their buttons only number them."""
        kept = self.chat.context.get("offers", {})
        number = str(max([round(self.now * 1000), *(int(earlier) + 1 for earlier in kept)]))
        kept[number] = [intent.to_json() for _, intent in choices]
        self.chat.context["offers"] = dict(list(kept.items())[-KEPT_OFFERS:])
        return [self.button("pick", f"{number}:{n}", label) for n, (label, _) in enumerate(choices)]

    def offered(self, choice: str) -> Intent:
        number, _, position = choice.partition(":")
        single = self.chat.context.get("offer", {})  # as storage version 1 has it
        intents = {single.get("id"): single.get("readings"), **self.chat.context.get("offers", {})}.get(number) or []
        if not position.isdigit() or int(position) >= len(intents):
            raise Refusal("old_button")
        return Intent.from_json(intents[int(position)])
