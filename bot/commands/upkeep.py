"""import, backup, restore and doctor: the operator's commands."""

import asyncio
import os
import shutil
import time
from argparse import Namespace
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from bot.commands.inputs import loaded_rules, read_as_told
from bot.commands.lookup import register_checks
from bot.config import Config, cluster_access, data_folder
from bot.conversation import Conversation
from bot.rounds.folders import is_readable
from bot.texts import Html, Texts
from engine.problems import Refusal
from engine.worker import Worker
from storage import chats, database
from storage.records import Folder

LEAST_FREE_BYTES = 200 * 2**20


def _folder_in_use() -> Path:
    """A service's environment is not the shell's, so an empty folder here is most likely the wrong one."""
    if not os.access((folder := data_folder()) / database.FILE_NAME, os.R_OK):
        raise Refusal("no_database", path=str(folder))
    return folder


def import_files(args: Namespace, worker: Worker, t: Texts) -> None:
    with loaded_rules() as reasoner, closing(database.open_database(_folder_in_use())) as db:
        if not chats.chat_exists(db, args.chat):
            raise Refusal("unknown_chat", chat=args.chat)
        if args.watch:
            if not Path(args.watch).is_dir():
                raise Refusal("no_such_file", path=args.watch)
            chats.save_folder(db, Folder(str(Path(args.watch).resolve()), args.chat, {}))
        if args.unwatch:
            chats.remove_folder(db, str(Path(args.unwatch).resolve()))
        if args.files:
            conversation, outcomes = Conversation(db, reasoner), read_as_told(worker, args, t)
            with database.transaction(db):
                replies = conversation.receive(args.chat, outcomes, unattended=True)
                conversation.post(args.chat, replies)
            print(t.plain("operation.imported", files=len(outcomes), messages=len(replies)))
        for folder in chats.folders(db):
            if folder.chat_id == args.chat:
                print(t.plain("operation.watching", path=folder.path))


def backup(args: Namespace, _worker: object, t: Texts) -> None:
    target = Path(args.file)
    target = target / f"bilance-{time.strftime('%Y%m%d-%H%M%S')}.sqlite" if target.is_dir() else target
    database.back_up(_folder_in_use(), target)
    print(t.plain("chat.saved_to", path=target))


def restore(args: Namespace, _worker: object, t: Texts) -> None:
    database.restore(Path(args.file), data_folder())
    database.open_database(data_folder()).close()
    print(t.plain("chat.saved_to", path=data_folder()))


def _check_token() -> str:
    from telegram.error import InvalidToken, TelegramError

    from bot.transport.service import application_builder

    async def username() -> str:
        async with application_builder(Config.from_environment()).build().bot as bot:
            return f"@{bot.username}"

    try:
        return asyncio.run(username())
    except TelegramError as error:
        raise Refusal("bad_token" if isinstance(error, InvalidToken) else "telegram_unreachable") from None


def _check_folder() -> str:
    folder = data_folder()
    with closing(database.open_database(folder)) as db:
        if (state := db.execute("pragma quick_check").fetchone()[0]) != "ok":
            raise Refusal("storage_unusable", path=str(folder), cause=state)
        if lost := [watched.path for watched in chats.folders(db) if not is_readable(watched)]:
            raise Refusal("folder_unreadable", path=", ".join(lost))
    if shutil.disk_usage(folder).free < LEAST_FREE_BYTES:
        raise Refusal("disk_nearly_full", path=str(folder))
    return str(folder)


def _check_rules() -> str:
    with loaded_rules() as reasoner:
        if failures := reasoner.failed_examples():
            raise Refusal("bad_rules", cause=str(failures[0]))
        return str(len(reasoner.base.rules))


def _check_cluster() -> str:
    from bot.transport.cluster import Cluster

    access = cluster_access()
    assert access
    return str(asyncio.run(Cluster(access).count_workers()))


def _own_checks(worker: Worker) -> dict[str, Callable[[], str]]:
    checks: dict[str, Callable[[], str]] = {
        "token": _check_token,
        "folder": _check_folder,
        "rules": _check_rules,
        "ocr": lambda: worker.call("engine.readers.ocr.networks:self_test", seconds=60),
    }
    if os.environ.get("BILANCE_CLUSTER"):
        checks["cluster"] = _check_cluster
    return checks


def doctor(args: Namespace, worker: Worker, t: Texts) -> None:
    checks, failed = register_checks() if args.registers else _own_checks(worker), []
    for name, check in checks.items():
        try:
            print(f"✓ {t.plain(f'operation.{name}')}: {check()}")
        except Refusal as refusal:
            print(f"✗ {t.plain(f'operation.{name}')}: {t.refusal(refusal).plain()}")
            failed.append(t(f"operation.{name}"))
    if failed:
        raise Refusal("checks_failed", names=Html(", ".join(failed)))
