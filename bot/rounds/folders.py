"""Folders that an accounting program exports into, each tied to a chat."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from bot.conversation import Conversation
from bot.reply import Reply
from engine.readers.files import File, Outcome
from engine.readers.limits import LIMITS
from storage import chats
from storage.database import transaction
from storage.records import Folder

SETTLE_SECONDS = 30
_UNFINISHED = (".tmp", ".part", ".partial", ".crdownload", ".filepart", ".lock", "~")
_FORBIDDEN = [-1, -1]  # the signature of a file that we may not read
_UNREADABLE = "/"  # no file has this name; among those seen, it says that the chat was told of the trouble


class Arrival(NamedTuple):
    folder: Folder
    file: File
    signature: list[int]

    @property
    def is_forbidden(self) -> bool:
        return self.signature == _FORBIDDEN


def _signature(path: Path) -> list[int]:
    status = path.stat()
    return [status.st_size, status.st_mtime_ns]


def arrivals(folder: Folder, now: float) -> Iterator[Arrival]:
    """New or changed files that nothing has touched for a while. Files are only read, never moved."""
    for path in sorted(Path(folder.path).glob("*")):
        if path.name.startswith((".", "~")) or path.name.lower().endswith(_UNFINISHED) or path.is_symlink():
            continue
        try:
            signature, status = _signature(path), path.stat()
            # A copy may carry its old modification time, but not its time of change.
            if not path.is_file() or folder.seen.get(path.name) == signature or now - status.st_ctime < SETTLE_SECONDS:
                continue
            with path.open("rb") as stream:
                content = stream.read(LIMITS["megabytes"] * 2**20 + 1)
            if content and _signature(path) == signature:
                yield Arrival(folder, (path.name, content), signature)
        except PermissionError:
            if folder.seen.get(path.name) != _FORBIDDEN:
                yield Arrival(folder, (path.name, b""), _FORBIDDEN)
        except OSError:
            continue  # still locked by its writer, or gone again


def is_readable(folder: Folder) -> bool:
    return os.access(folder.path, os.R_OK | os.X_OK) and Path(folder.path).is_dir()


def _stored(conversation: Conversation, path: str) -> Folder | None:
    return next((folder for folder in chats.folders(conversation.db) if folder.path == path), None)


def report_state(conversation: Conversation, path: str, readable: bool) -> bool:
    """Tells the chat once that its folder is gone, and once that it is back. True if it did either."""
    with transaction(conversation.db):
        folder = _stored(conversation, path)
        if folder is None or readable == (_UNREADABLE not in folder.seen):
            return False
        if folder.seen.pop(_UNREADABLE, None) is None:
            folder.seen[_UNREADABLE] = []
        chats.save_folder(conversation.db, folder)
        key = "chat.folder_readable" if readable else "chat.folder_unreadable"
        conversation.post(folder.chat_id, [Reply(conversation.texts(folder.chat_id)(key, name=Path(path).name))])
    return True


def take_in(conversation: Conversation, arrival: Arrival, outcomes: list[Outcome]) -> None:
    db = conversation.db
    with transaction(db):
        folder = _stored(conversation, arrival.folder.path)
        if folder and folder.seen.get(arrival.file[0]) != arrival.signature:
            conversation.post(folder.chat_id, conversation.receive(folder.chat_id, outcomes, unattended=True))
            folder.seen[arrival.file[0]] = arrival.signature
            chats.save_folder(db, folder)
