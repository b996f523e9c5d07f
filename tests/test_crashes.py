import asyncio
import random
from contextlib import closing

from storage.database import open_database
from tests.support.processes import start_bot
from tests.support.samples import small_company
from tests.support.telegram_server import TOKEN

UPLOADS, KILLS = 200, 6


async def test_kill_9_loses_no_upload(telegram, tmp_path):
    draw, chats = random.Random(9), range(1, UPLOADS + 1)
    folder, log_path = tmp_path / "data", tmp_path / "log"

    def answered():
        return [chat for chat in chats if any(f"Firma{chat} " in message["text"] for message in telegram.sent[chat])]

    with log_path.open("w") as log:
        for life in range(KILLS + 1):
            polls = telegram.calls.count("getUpdates")
            bot = start_bot(telegram.environment(folder), log)
            try:
                await telegram.until(lambda polls=polls: telegram.calls.count("getUpdates") > polls)
                for chat in chats[life::KILLS] if life < KILLS else []:
                    telegram.upload(chat, small_company({2024: {"cash": 123_456}}, f"Firma{chat} s.r.o."))
                if life < KILLS:
                    await asyncio.sleep(draw.uniform(0, 1.5))
                else:
                    await telegram.until(lambda: len(answered()) == UPLOADS)
                    bot.terminate()
                    assert await asyncio.to_thread(bot.wait, 60) == 0
            finally:
                bot.kill()
                bot.wait()
    with closing(open_database(folder)) as db:
        assert db.execute("pragma integrity_check").fetchall() == [("ok",)]
        assert (db.table("companies").count, db.table("originals").count, db.table("outbox").count) == (
            UPLOADS,
            UPLOADS,
            0,
        )
    assert not any("už mám" in message["text"] for chat in chats for message in telegram.sent[chat])
    logged = log_path.read_text()
    assert "Stopped" in logged and not any(word in logged for word in (TOKEN, "Firma", "123456", "Traceback"))
