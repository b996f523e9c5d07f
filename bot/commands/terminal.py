"""The conversation in a terminal: buttons are numbers, and files are paths."""

import os
import re
import shlex
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from bot import jobs
from bot.commands.inputs import load_files, read_with_progress
from bot.conversation import Conversation
from bot.dialogue.personal_data import export_files, zipped
from bot.registers.clerk import attend
from bot.reply import Attachment, Button, Reply
from bot.texts import Texts
from engine.problems import Refusal
from engine.worker import Worker
from storage.chat_store import ChatStore
from storage.chats import TERMINAL_CHAT


class Terminal:
    def __init__(self, conversation: Conversation, worker: Worker, language: str | None) -> None:
        self._conversation, self._worker, self._language = conversation, worker, language
        self._buttons: list[Button] = []
        self._folder: Path | None = None

    @property
    def t(self) -> Texts:
        return self._conversation.texts(TERMINAL_CHAT, self._language)

    def run(self, paths: list[str], example: bool) -> None:
        if not paths:
            self._show(self._conversation.say(TERMINAL_CHAT, "/start", self._language))
        if paths or example:
            self._buttons = []
            self._show(
                self._upload(paths) if paths else self._conversation.say(TERMINAL_CHAT, "/example", self._language)
            )
        self._carry_out("")
        print(self.t.plain("chat.terminal"))
        with suppress(ImportError):
            import readline  # noqa: F401  (gives input() line editing)
        while True:
            try:
                line = input("\n> " if sys.stdin.isatty() else "\n").strip()
            except EOFError:
                return
            if line in ("/quit", "/exit"):
                return
            self._carry_out(line)

    def _carry_out(self, line: str) -> None:
        """The line, and then whatever it or an earlier run left to ask of the registers."""
        try:
            if replies := self._respond(line) if line else []:
                self._buttons = []
                self._show(replies)
            attend(self._conversation, lambda files: read_with_progress(self._worker, files, self.t), self._show)
        except KeyboardInterrupt:
            print(self.t.plain("refusal.cancelled"))
        except Refusal as refusal:
            print(self.t.refusal(refusal).plain())

    def _respond(self, line: str) -> list[Reply]:
        if re.fullmatch(r"[0-9]{1,2}", line) and 1 <= int(line) <= len(self._buttons):
            return self._conversation.press(TERMINAL_CHAT, self._buttons[int(line) - 1].data, self._language)
        with suppress(ValueError):
            for paths in ([line], shlex.split(line)):
                if paths and all(os.path.isfile(os.path.expanduser(path)) for path in paths):  # noqa: PTH111, PTH113  (these never raise)
                    return self._upload(paths)
        return self._conversation.say(TERMINAL_CHAT, line, self._language)

    def _upload(self, paths: list[str]) -> list[Reply]:
        return self._conversation.receive(
            TERMINAL_CHAT, read_with_progress(self._worker, load_files(paths), self.t), self._language
        )

    def _show(self, replies: list[Reply]) -> None:
        for reply in replies:
            print(
                re.sub(
                    r"\0([^\0]*)\0", "\033[1m\\1\033[0m", type(reply.text)(re.sub("</?b>", "\0", reply.text)).plain()
                )
                if sys.stdout.isatty()
                else reply.text.plain()
            )
            if reply.attachment:
                print(self.t.plain("chat.saved_to", path=self._save(reply.attachment)))
            labels = [f"[{n}] {button.label}" for n, button in enumerate(reply.buttons, len(self._buttons) + 1)]
            self._buttons += reply.buttons
            print("\n" + "  ".join(labels) + "\n" if labels else "")

    def _save(self, attachment: Attachment) -> Path:
        self._folder = self._folder or Path(tempfile.mkdtemp(prefix="bilance-"))
        path = self._folder / f"{len(list(self._folder.iterdir())) + 1}-{attachment.filename}"
        if attachment.maker == "export":
            path.write_bytes(zipped(export_files(ChatStore(self._conversation.db, TERMINAL_CHAT), attachment.spec)))
        else:
            path.write_bytes(jobs.draw(self._worker, attachment))
        return path
