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
