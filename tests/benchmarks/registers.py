"""A daily pass over watched companies, at the real pace: python -m tests.benchmarks.registers [COMPANIES]"""

import asyncio
import os
import sys
import tempfile
import time
from bisect import bisect_left
from contextlib import closing
from pathlib import Path
from unittest.mock import patch

from bot.registers.services import gateway
from rules.reasoner import Reasoner
from tests.benchmarks.measuring import p95
from tests.support.chatting import Office
from tests.support.clerking import filed, settle
from tests.support.processes import start_bot
from tests.support.register_server import RegisterServer, ico_number
from tests.support.samples import small_company
from tests.support.telegram_server import TelegramServer

WATCHING_CHATS, ASKING_CHAT = 10, 99
LIMITS = {"ares": [(500, 60)], "isir": [], "vat": [(2000, 3600)], "justice": [(50, 60), (3000, 86400)]}


def watch_since_yesterday(office, registers, count):
    """Each company has its statements read. Nothing is due until the benchmark says so."""
    office.now = time.time() - 86400
    icos = [ico_number(n) for n in range(count)]
    for ico in icos:
        registers.add(ico, f"Firma {ico} s.r.o.", filings=[filed(time.gmtime().tm_year - 2, ico)])
    with patch.dict(gateway.LIMITS, dict.fromkeys(gateway.LIMITS, ())):
        for chat in range(WATCHING_CHATS):
            office.say(" ".join(icos[chat::WATCHING_CHATS]), chat + 1)
        settle(office)
    office.send(small_company({2023: {}, 2024: {}}), chat=ASKING_CHAT)
    office.db.execute("update subjects set standing_due_at = 1e12, filings_due_at = 1e12")
    office.db.execute("delete from register_requests")
    registers.requests.clear()
    registers.most_at_once.clear()


async def reply_seconds(telegram):
    await asyncio.sleep(1.2)  # Telegram takes a message a second in one chat
    start = time.monotonic()
    telegram.say(ASKING_CHAT, "jak jsme na tom s likviditou")
    return (await telegram.reply(ASKING_CHAT))["at"] - start


def busiest(times, seconds):
    return max(bisect_left(times, at + seconds) - n for n, at in enumerate(times))


async def measure(office, registers, telegram):
    idle = [await reply_seconds(telegram) for _ in range(45)][5:]
    firms = list(registers.firms.values())
    for firm in firms[::50]:
        firm.cases = [{"druhStavKonkursu": "NEVYRIZENA"}]
    for firm in firms[1::100]:
        firm.filings.append(filed(time.gmtime().tm_year - 1, firm.ico, {"costs": 1900}))
    registers.delay, busy = 0.05, []
    office.db.execute("update subjects set standing_due_at = 0, filings_due_at = 0")
    while (
        office.db.table("subjects").count_where("standing_due_at * filings_due_at = 0")
        or office.db.table("lookups").count
    ):
        waited = await reply_seconds(telegram)
        busy += [waited] * bool(registers.requests)
    await asyncio.sleep(5)
    for register, limits in LIMITS.items():
        times = [at for at, _ in registers.requests[register]]
        peaks = "".join(f"; {busiest(times, seconds)} of {most} allowed in {seconds} s" for most, seconds in limits)
        print(
            f"{register}: {len(times)} requests in {times[-1] - times[0]:.0f} s, {registers.most_at_once[register]} at once{peaks}"
        )
    sent = [message["text"] for messages in telegram.sent.values() for message in messages]
    for words, expected in (("změna v", len(firms[::50])), ("zveřejnila", len(firms[1::100]))):
        print(f"alerts with “{words}”: {sum(words in text for text in sent)} of {expected}")
    for name, times in (("before", idle), ("during", busy)):
        print(
            f"{len(times)} replies {name} the pass: p95 {p95(times) * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms"
        )


def main(count="1000"):
    with (
        closing(RegisterServer()) as registers,
        closing(TelegramServer()) as telegram,
        tempfile.TemporaryDirectory() as folder,
    ):
        os.environ |= registers.environment()
        with closing(Reasoner()) as reasoner, closing(Office(reasoner, Path(folder))) as office:
            watch_since_yesterday(office, registers, int(count))
            with start_bot(telegram.environment(folder), sys.stderr) as bot:
                try:
                    asyncio.run(measure(office, registers, telegram))
                finally:
                    bot.terminate()


if __name__ == "__main__":
    main(*sys.argv[1:])
