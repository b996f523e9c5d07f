"""Exporting and erasing all that a chat has stored."""

import io
import json
import re
import zipfile
from collections.abc import Iterator
from dataclasses import asdict
from itertools import groupby

from bot.intent import Intent
from bot.reply import Attachment, Reply
from bot.turn import Turn
from engine.problems import Refusal
from storage import chats
from storage.chat_store import ChatStore, File

PART_BYTES = 45 * 2**20  # Telegram takes 50 MB
CONFIRM_SECONDS = 3600


def _require_admin(turn: Turn) -> None:
    """In a group, a speaker whom the transport did not name is nobody."""
    if not turn.speaker.is_admin or turn.chat.id < 0 and not turn.speaker.id:
        raise Refusal("admins_only")


def _pieces(store: ChatStore) -> Iterator[tuple[list[int], int]]:
    """Each piece of each original as its upload, the file's number, its first byte and its end; and its size."""
    for upload, number, size in chats.original_sizes(store.db, store.chat_id):
        for start in range(0, max(size, 1), PART_BYTES):
            end = min(start + PART_BYTES, size)
            yield [upload, number, start, end], end - start


def export(turn: Turn, _: Intent) -> list[Reply]:
    _require_admin(turn)
    parts: list[list[list[int]]] = [[]]
    filled = len(_data(turn.store))
    for piece, size in _pieces(turn.store):
        if filled + size > PART_BYTES:
            parts.append([])
            filled = 0
        parts[-1].append(piece)
        filled += size
    replies = [
        Reply(
            turn.t("chat.export", part=n, parts=len(parts)),
            attachment=Attachment(f"bilance-{n}.zip", "export", {"pieces": pieces, "with_data": n == 1}),
        )
        for n, pieces in enumerate(parts, 1)
    ]
    is_cut = any(start for pieces in parts for _, _, start, _ in pieces)
    return replies + [Reply(turn.t("chat.export_cut"))] * is_cut


def export_files(store: ChatStore, spec: dict) -> list[File]:
    """An export that an earlier release queued names whole uploads instead of pieces."""
    pieces = spec.get("pieces") or [
        [upload, number, 0, size]
        for upload, number, size in chats.original_sizes(store.db, store.chat_id)
        if upload in spec.get("uploads", ())
    ]
    files = []
    for upload, own in groupby(pieces, key=lambda piece: piece[0]):
        originals = store.originals(upload)
        for _, number, start, end in own if originals else ():  # it may have been deleted since
            name, content = originals[number - 1]
            suffix = f".{start // PART_BYTES + 1:03}" if end - start < len(content) else ""
            files.append((f"originals/{upload}-{number}-" + re.sub(r"[^\w.-]", "_", name) + suffix, content[start:end]))
    return [*files, ("data.json", _data(store))] if spec["with_data"] else files


def _data(store: ChatStore) -> bytes:
    companies = [
        {
            **asdict(record),
            "uploads": [asdict(upload) for upload in store.uploads(record.id)],
            "corrections": {end.isoformat(): values for end, values in store.corrections(record.id).items()},
            "watches": [asdict(watch) for watch in store.watches(record.id)],
        }
        for record in store.companies()
    ]
    data = {
        "chat": asdict(store.chat()),
        "companies": companies,
        "unassigned_uploads": [asdict(upload) for upload in store.uploads(None)],
        "registers": store.registers.exported(),
    }
    return json.dumps(data, ensure_ascii=False, indent=1).encode()


def zipped(files: list[File]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files:
            archive.writestr(name, content)
    return output.getvalue()


def erase(turn: Turn, intent: Intent) -> Reply:
    _require_admin(turn)
    t, offer = turn.t, turn.chat.context.get("erase")
    if not intent.option:
        # The button works only for this question, so one left in the history cannot erase later data.
        turn.chat.context["erase"] = offer = str(int(turn.now))
        turn.chat.context["erase_asked_by"] = turn.speaker.id
        return Reply(
            t("chat.erase_ask"), [turn.button("erase", offer, t.plain("button.confirm_delete")), turn.button("export")]
        )
    if intent.option != offer or turn.now - int(offer) > CONFIRM_SECONDS:
        return erase(turn, Intent("erase"))
    # An anonymous administrator asks in the group's name but presses in their own, so any administrator may be them.
    if turn.chat.context.get("erase_asked_by", turn.speaker.id) not in (turn.speaker.id, turn.chat.id):
        raise Refusal("asker_confirms")
    for record in turn.store.companies():
        turn.library.forget(record.id)
    turn.store.erase()
    turn.erased = turn.deleted = True
    return Reply(t("chat.erased"))
