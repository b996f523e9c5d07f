"""What Telegram and the machine do to a running bot."""

import asyncio
import io
import random
import socket
import zipfile

import pytest

from bot.config import Webhook
from bot.dialogue import personal_data
from bot.transport import intake, sender
from engine.problems import Refusal
from storage import chats, queues
from storage.records import Folder
from tests.support.processes import run_command, start_bot
from tests.support.samples import small_company
from tests.support.serving import bot as bot
from tests.support.telegram_server import TOKEN, Rejected

STATEMENTS = small_company({2023: {}, 2024: {"short": 500}})


async def test_a_message_that_can_never_be_sent_does_not_block_its_chat(bot, telegram, monkeypatch):
    monkeypatch.setattr(sender, "MOST_ATTEMPTS", 2)
    telegram.largest_upload = 10
    async with bot() as service:
        telegram.say(1, "/export")
        telegram.say(1, "/erase")
        assert "příliš velký" in (await telegram.reply(1))["text"]
        await telegram.reply(1, "Opravdu")
        telegram.failures["sendDocument"] += [Rejected("Internal Server Error", 500)] * 2
        telegram.say(1, "/export")
        await telegram.reply(1, "nepodařilo doručit")
        await service.desk.write(lambda: queues.enqueue(service.desk.db, 1, {"text": "without its other fields"}))
        telegram.say(1, "/help")
        await telegram.reply(1, "Ptejte se")


async def test_an_outage_gives_up_no_message(bot, telegram, monkeypatch):
    monkeypatch.setattr(sender, "MOST_ATTEMPTS", 1)
    telegram.failures["sendMessage"] += [Rejected("Bad Gateway", 502)] * 4
    async with bot():
        telegram.say(1, "/help")
        assert "Ptejte se" in (await telegram.reply(1))["text"]


async def test_an_export_is_split_even_inside_one_file(bot, telegram, monkeypatch):
    monkeypatch.setattr(personal_data, "PART_BYTES", 20_000)
    telegram.largest_upload = 22_000
    original = (STATEMENTS + "\n" + random.Random(1).randbytes(25_000).hex()).encode()
    async with bot():
        telegram.upload(1, original)
        await telegram.reply(1, "Vzor")
        telegram.say(1, "/export")
        await telegram.reply(1, ".001")
    parts = [zipfile.ZipFile(io.BytesIO(message["file"][1])) for message in telegram.sent[1]]
    files = {name: part.read(name) for part in parts for name in part.namelist()}
    assert b"Vzor" in files.pop("data.json")
    assert len(files) == 3 and b"".join(files[name] for name in sorted(files)) == original


async def test_a_revoked_token_ends_the_process_with_its_cause(telegram, tmp_path):
    with (tmp_path / "log").open("w") as log:
        process = start_bot(telegram.environment(tmp_path / "data"), log)
        try:
            await telegram.until(lambda: "getUpdates" in telegram.calls)
            telegram.failures["getUpdates"].append(Rejected("Unauthorized", 401))
            telegram.say(1, "/help")
            assert await asyncio.to_thread(process.wait, 240) == 2
        finally:
            process.kill()
            process.wait()
    logged = (tmp_path / "log").read_text()
    assert "BILANCE_TOKEN" in logged and TOKEN not in logged and "Traceback" not in logged


@pytest.mark.parametrize("name", ["polling_task", "update_fetcher", "alerts"])
async def test_the_end_of_any_main_task_is_a_failure(bot, name):
    with pytest.raises(Refusal, match="task_died") as failure:
        async with bot() as service:
            next(task for task in asyncio.all_tasks() if task.get_name().endswith(name)).cancel()
            await service.until_it_fails()
    assert failure.value.details["task"] == name


def webhook_at(url):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return Webhook(url, "127.0.0.1", probe.getsockname()[1], "s" * 20)


async def test_a_refused_webhook_address_is_explained(bot):
    with pytest.raises(Refusal, match="webhook_refused") as refusal:
        async with bot(webhook=webhook_at("http://127.0.0.1/hook")):
            pass
    assert "https url" in refusal.value.details["cause"].lower()


async def test_a_webhook_notices_a_revoked_token(bot, telegram, monkeypatch):
    monkeypatch.setattr("bot.transport.service.TOKEN_CHECK_SECONDS", 0.05)
    with pytest.raises(Refusal, match="bad_token"):
        async with bot(webhook=webhook_at("https://127.0.0.1/hook")) as service:
            telegram.token = "revoked"
            await service.until_it_fails()


async def test_a_file_that_is_unavailable_for_a_while_is_read(bot, telegram, monkeypatch, tmp_path):
    monkeypatch.setattr(intake, "DOWNLOAD_PAUSES", (0, 0, 0))
    async with bot():
        for failures, answer in ((3, "nepodařilo stáhnout"), (2, "Vzor")):
            telegram.failures["getFile"] += [Rejected("Too Many Requests", 429, retry_after=1)] * failures
            telegram.upload(1, STATEMENTS)
            assert answer in (await telegram.reply(1))["text"]
        telegram.local_folder = tmp_path
        telegram.upload(2, STATEMENTS, size=60 * 2**20)
        assert "Vzor" in (await telegram.reply(2))["text"]


async def test_a_missing_folder_is_reported_once_and_so_is_its_return(bot, telegram, tmp_path, monkeypatch):
    monkeypatch.setattr("bot.rounds.folders.SETTLE_SECONDS", -1)
    exports = tmp_path / "exporty"
    async with bot() as service:
        telegram.say(1, "/help")
        await telegram.reply(1)
        await service.desk.write(lambda: chats.save_folder(service.desk.db, Folder(str(exports), 1, {})))
        for _ in range(2):
            await service.folders.read_all()
        await telegram.reply(1, "„exporty“ nemohu otevřít")
        exports.mkdir()
        (exports / "vykazy.csv").write_text(STATEMENTS)
        await service.folders.read_all()
        assert "zase čtu" in (await telegram.reply(1))["text"]
        await telegram.reply(1, "Vzor")


def test_a_backup_from_the_wrong_folder_names_the_variable(tmp_path):
    result = run_command("backup", tmp_path / "copy.sqlite")
    assert result.returncode == 2 and "BILANCE_DATA" in result.stderr
