"""Exporting and erasing all that a chat has stored."""

import io
import json
import re
import zipfile
from dataclasses import asdict

from bot.intent import Intent
from bot.reply import Attachment, Reply
from bot.turn import Turn
from storage.chat_store import ChatStore, File

PART_BYTES = 45 * 2**20  # Telegram takes 50 MB


def export(turn: Turn, _: Intent) -> list[Reply]:
    parts: list[list[int]] = [[]]
    size = 0
    for upload in (
        upload
        for company in (None, *(record.id for record in turn.store.companies()))
        for upload in turn.store.uploads(company)
    ):
        if parts[-1] and size + upload.size > PART_BYTES:
            parts.append([])
            size = 0
        parts[-1].append(upload.id)
        size += upload.size
    return [
        Reply(
            turn.t("chat.export", part=n, parts=len(parts)),
            attachment=Attachment(f"bilance-{n}.zip", "export", {"uploads": uploads, "with_data": n == 1}),
        )
        for n, uploads in enumerate(parts, 1)
    ]


def export_files(store: ChatStore, spec: dict) -> list[File]:
    files = [
        (f"originals/{upload}-{n}-" + re.sub(r"[^\w.-]", "_", name), content)
        for upload in spec["uploads"]
        for n, (name, content) in enumerate(store.originals(upload), 1)
    ]
    if spec["with_data"]:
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
        }
        files.append(("data.json", json.dumps(data, ensure_ascii=False, indent=1).encode()))
    return files


def zipped(files: list[File]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files:
            archive.writestr(name, content)
    return output.getvalue()


def erase(turn: Turn, intent: Intent) -> Reply:
    t, offer = turn.t, turn.chat.context.get("erase")
    if not intent.option:
        # The button works only for this question, so one left in the history cannot erase later data.
        turn.chat.context["erase"] = offer = str(int(turn.now))
        return Reply(
            t("chat.erase_ask"), [turn.button("erase", offer, t.plain("button.confirm_delete")), turn.button("export")]
        )
    if intent.option != offer or turn.now - int(offer) > 3600:
        return erase(turn, Intent("erase"))
    for record in turn.store.companies():
        turn.library.forget(record.id)
    turn.store.erase()
    turn.erased = turn.deleted = True
    return Reply(t("chat.erased"))
