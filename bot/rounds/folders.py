"""Folders that an accounting program exports into, each tied to a chat."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from bot.conversation import Conversation
from engine.readers.files import File, Outcome
from engine.readers.limits import LIMITS
from storage import chats
from storage.database import transaction
from storage.records import Folder

SETTLE_SECONDS = 30
_UNFINISHED = (".tmp", ".part", ".partial", ".crdownload", ".filepart", ".lock", "~")


class Arrival(NamedTuple):
    folder: Folder
    file: File
    signature: list[int]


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
        except OSError:
            continue  # still locked by its writer, or gone again


def take_in(conversation: Conversation, arrival: Arrival, outcomes: list[Outcome]) -> None:
    db = conversation.db
    with transaction(db):
        folder = next((folder for folder in chats.folders(db) if folder.path == arrival.folder.path), None)
        if folder and folder.seen.get(arrival.file[0]) != arrival.signature:
            conversation.post(folder.chat_id, conversation.receive(folder.chat_id, outcomes, unattended=True))
            folder.seen[arrival.file[0]] = arrival.signature
            chats.save_folder(db, folder)
