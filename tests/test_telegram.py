"""The real application against the strict server."""

import asyncio
import json
import logging
import socket
import sqlite3
import time
from contextlib import closing

import httpx
import pytest

from bot.config import Webhook
from bot.logs import DiscreetFormatter
from bot.transport import pacing, workshop
from engine.problems import Refusal
from engine.worker import Worker
from storage.database import FILE_NAME
from tests.support.companies import invent
from tests.support.printing import Design, as_pdf
from tests.support.samples import BATA, small_company
from tests.support.scanning import as_photos, as_scan
from tests.support.serving import bot as bot
from tests.support.telegram_server import BOT, METHODS, TOKEN, Rejected

STATEMENTS = small_company({2023: {}, 2024: {"short": 500}})


async def test_the_main_job(bot, telegram):
    async with bot() as service:
        telegram.say(1, "/start")
        assert (await telegram.reply(1, "finanční poradce"))["buttons"]
        telegram.upload(1, BATA.read_bytes())
        telegram.say(1, "běžná likvidita 2005")
        diagnosis = await telegram.reply(1, "BAŤA")
        assert "2005" in (await telegram.reply(1, "Běžná likvidita"))["text"]
        telegram.press(1, next(iter(diagnosis["buttons"].values())))
        await telegram.reply(1)
        telegram.say(1, "ukaž graf ROE")
        assert (await telegram.reply(1))["file"][1].startswith(b"\x89PNG")
        telegram.press(1, "report|1|||pdf")
        assert (await telegram.reply(1))["file"][1].startswith(b"%PDF")
        telegram.say(1, "/export")
        assert (await telegram.reply(1))["file"][1].startswith(b"PK")
        await service.alert_pass(time.time() + 8 * 86400)
        await telegram.reply(1, "první přehled")
        telegram.say(2, STATEMENTS, language="en")
        await telegram.reply(2, "not an audit")
    assert {"setMyCommands", "answerCallbackQuery"} <= set(telegram.calls)


async def test_bad_input_gets_its_cause(bot, telegram):
    async with bot():
        telegram.upload(1, "Milá babičko,\nmáme se dobře.", "<dopis>.txt")
        await telegram.reply(1, "<dopis>.txt")
        telegram.upload(1, b"x", size=21 * 2**20)
        await telegram.reply(1, "20 MB")
        telegram.push(message=telegram.message(1, voice={"file_id": "v", "file_unique_id": "v", "duration": 1}))
        await telegram.reply(1, "Umím číst")


async def test_an_album_is_one_upload_and_holds_up_no_other_chat(bot, telegram):
    company = invent(3)
    async with bot():
        for photo in as_photos(as_pdf(company, Design()), 3):
            telegram.photo(1, photo, media_group_id="album")
        await telegram.until(lambda: telegram.sent[1])
        telegram.upload(2, STATEMENTS)
        other = await telegram.reply(2, "Vzor")
        diagnosis = await telegram.reply(1, "ne o audit")
    assert other["at"] < diagnosis["at"] and company.name in diagnosis["text"]
    assert not any(company.name in message["text"] for message in telegram.sent[1])


async def test_a_scan_can_be_cancelled(bot, telegram):
    async with bot():
        telegram.upload(1, as_scan(as_pdf(invent(3), Design(), other_pages=4), 3), "sken.pdf")
        telegram.press(1, (await telegram.reply(1))["buttons"]["Zrušit"])
        await telegram.reply(1, "sken.pdf")
        telegram.upload(1, STATEMENTS)
        await telegram.reply(1, "Vzor")


async def test_a_file_that_kills_its_worker_is_answered_once(bot, telegram, monkeypatch):
    call = Worker.call

    def dying(worker, target, *arguments, **options):
        if "read" in target and arguments[0][0][0] == "fatal.csv":
            return call(worker, "os:_exit", 1, seconds=60)
        return call(worker, target, *arguments, **options)

    monkeypatch.setattr(Worker, "call", dying)
    async with bot():
        telegram.upload(1, STATEMENTS, "fatal.csv")
        telegram.upload(1, STATEMENTS)
        await telegram.reply(1, "fatal.csv")
        await telegram.reply(1, "Vzor")
    assert telegram.sent[1] == []


async def test_a_group_shares_its_companies_speaks_when_addressed_and_can_migrate(bot, telegram):
    async with bot():
        telegram.say(-5, "jaká je likvidita?", user=1)
        telegram.say(-5, "/start@another_bot", user=1)
        telegram.upload(-5, STATEMENTS, user=1, caption="@bilance_bot")
        await telegram.reply(-5, "Vzor")
        telegram.say(-5, "běžná likvidita", user=2, reply_to_message={**telegram.message(-5), "from": BOT})
        await telegram.reply(-5, "1,20")
        telegram.failures["sendMessage"].append(
            Rejected("Bad Request: group chat was upgraded", migrate_to_chat_id=-1005)
        )
        telegram.say(-5, "@bilance_bot zásoby", user=2)
        await telegram.reply(-1005, "150")
        telegram.say(-1005, "/companies", user=1)
        await telegram.reply(-1005, "Vzor")
    assert telegram.sent[-5] == []


async def test_telegrams_failures_lose_nothing_and_leak_nothing(bot, telegram, caplog):
    caplog.set_level(logging.WARNING)
    caplog.handler.setFormatter(DiscreetFormatter())
    telegram.failures["getUpdates"] += [Rejected("Conflict", 409), "drop"]
    telegram.failures["getFile"] += [Rejected("Bad Gateway", 502)]
    telegram.failures["sendMessage"] += [
        Rejected("Too Many Requests", 429, retry_after=1),
        Rejected("Internal", 500),
        "drop",
    ]
    async with bot():
        telegram.upload(1, STATEMENTS)
        telegram.say(1, "zásoby")
        await telegram.until(lambda: len(telegram.sent[1]) == 2)
    assert ["Vzor" in message["text"] for message in telegram.sent[1]] == [True, False]
    assert "another program" in caplog.text and not any(word in caplog.text for word in (TOKEN, "Vzor", "zásoby"))


async def test_a_user_who_blocked_the_bot_gets_nothing_until_they_write(bot, telegram):
    async with bot() as service:
        telegram.failures["sendMessage"].append(Rejected("Forbidden: bot was blocked by the user", 403))
        telegram.upload(1, STATEMENTS)
        await telegram.until(lambda: not telegram.failures["sendMessage"])
        assert await service.sender.flush(10) == 0
        await service.alert_pass(time.time() + 8 * 86400)
        await service.sender.flush(10)
        assert telegram.sent[1] == []
        telegram.say(1, "zásoby")
        await telegram.reply(1, "150")


@pytest.mark.parametrize("trouble", ["locked", "full"])
async def test_an_update_is_not_confirmed_while_it_cannot_be_stored(bot, telegram, tmp_path, caplog, trouble):
    async with bot() as service:
        db = service.desk.db
        with closing(sqlite3.connect(tmp_path / FILE_NAME, isolation_level=None)) as other:
            await service.desk.run(lambda: db.execute("pragma busy_timeout = 10"))
            if trouble == "locked":
                other.execute("begin immediate")
            else:
                await service.desk.run(lambda: db.execute("pragma max_page_count = 1"))
            telegram.say(1, STATEMENTS + "\n" * 2000)
            await telegram.until(lambda: "cannot be written" in caplog.text)
            assert telegram.pending
            await service.desk.run(lambda: db.execute("pragma max_page_count = 100000"))
        await telegram.reply(1, "Vzor")


async def test_a_webhook_needs_its_secret_and_drops_duplicates(bot, telegram):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    webhook, behind_the_proxy = (
        Webhook("https://127.0.0.1/hook", "127.0.0.1", port, "s" * 20),
        f"http://127.0.0.1:{port}/hook",
    )
    async with bot(webhook=webhook) as service, httpx.AsyncClient(trust_env=False) as client:
        update = telegram.update(message=telegram.message(1, text="/start"))
        assert (await client.post(behind_the_proxy, json=update)).status_code == 403
        for _ in range(2):
            response = await client.post(
                behind_the_proxy, json=update, headers={"X-Telegram-Bot-Api-Secret-Token": webhook.secret}
            )
            assert response.status_code == 200
            assert await service.desk.run(lambda: service.desk.db.table("inbox").count) == 1
        await telegram.reply(1)
    assert telegram.sent[1] == [] and telegram.webhook["secret_token"] == webhook.secret


async def test_the_allowlist_and_the_rate_limit(bot, telegram, monkeypatch):
    monkeypatch.setattr("bot.transport.inbox.PER_USER", (2, 600.0))
    async with bot(allowed_users=frozenset({1})):
        telegram.upload(2, STATEMENTS)
        for _ in range(5):
            telegram.say(1, "/help")
        await telegram.reply(2, "soukromý")
        await telegram.reply(1, "příliš mnoho")
        await telegram.until(lambda: len(telegram.sent[1]) == 2)
    assert len(telegram.sent[1]) == 2 and "getFile" not in telegram.calls


async def test_a_wrong_token_and_a_second_copy_are_refused(bot):
    with pytest.raises(Refusal, match="bad_token"):
        async with bot(token="1:wrong"):
            pass
    async with bot():
        with pytest.raises(Refusal, match="already_running"):
            async with bot():
                pass


def test_sending_keeps_within_telegrams_rate():
    window = pacing.Window(*pacing.OVERALL)
    for _ in range(30):
        assert window.wait(10.0) == 0
        window.record(10.0)
    assert (window.wait(10.25), window.wait(11.0)) == (0.75, 0)


async def test_an_idle_worker_is_ended_and_starts_again(monkeypatch):
    monkeypatch.setattr(workshop, "IDLE_SECONDS", 0)
    bench = workshop._Bench(niceness=5)
    try:
        first = await bench.run(lambda worker, _: worker.call("os:getpid", seconds=240))
        await asyncio.sleep(0.01)
        assert await bench.run(lambda worker, _: worker.call("os:getpid", seconds=240)) != first
    finally:
        bench.close()


def test_the_strict_server_agrees_with_the_published_api(reference):
    published = json.loads((reference / "telegram_bot_api.json").read_text())["methods"]
    for method, names in METHODS.items():
        fields = {field["name"]: field["required"] for field in published[method].get("fields", [])}
        assert {name.rstrip("!") for name in names.split()} <= fields.keys()
        assert {f"{name}!" for name, required in fields.items() if required} <= set(names.split())
