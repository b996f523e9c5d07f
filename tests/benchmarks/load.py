"""1,000 chats upload and ask while a scan is being read: python -m tests.benchmarks.load [PER_SECOND [SPREADSHEET]]"""

import asyncio
import csv
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from bot.transport.intake import PROGRESS_SECONDS
from tests.benchmarks.measuring import megabytes, p95
from tests.benchmarks.reading import report_of
from tests.support.printing import as_xlsx
from tests.support.processes import start_bot
from tests.support.samples import BATA, small_company
from tests.support.scanning import as_scan
from tests.support.telegram_server import TelegramServer

CHATS, SCANNING_CHAT, SCANS = 1000, 5000, 10
QUESTIONS = ("jak jsme na tom s likviditou", "proč klesl zisk?", "dá nám banka úvěr?", "co když tržby spadnou o pětinu")


async def waited(telegram, chat, send):
    start, before = time.monotonic(), len(telegram.sent[chat])
    send()
    while len(telegram.sent[chat]) == before and time.monotonic() < start + 120:
        await asyncio.sleep(0.25)
    return telegram.sent[chat][before]["at"] - start


async def visit(telegram, chat, spreadsheet):
    upload = await waited(telegram, chat, lambda: telegram.upload(chat, spreadsheet, "vykazy.xlsx"))
    await asyncio.sleep(2)
    return upload, await waited(telegram, chat, lambda: telegram.say(chat, QUESTIONS[chat % len(QUESTIONS)]))


async def measure(telegram, bot, per_second, single):
    scan = as_scan(report_of(40), 3)
    sheets = [
        as_xlsx(list(csv.reader(small_company({2023: {}, 2024: {"short": 300 + n}}).splitlines(), delimiter=";")))
        for n in range(CHATS)
    ]
    alone = [
        await waited(telegram, chat, lambda chat=chat: telegram.upload(chat, single)) for chat in range(6000, 6010)
    ]
    print(f"Baťa's five years, alone and warm: {max(alone[1:]):.2f} s at most")
    for _ in range(SCANS):
        telegram.upload(SCANNING_CHAT, scan, "sken.pdf")
    rate = per_second - 1 / PROGRESS_SECONDS  # the scan's progress counts against Telegram's limit too
    visits, start = [], time.monotonic()
    for chat, sheet in enumerate(sheets, 1):
        await asyncio.sleep(start + 2 * chat / rate - time.monotonic())
        visits.append(asyncio.create_task(visit(telegram, chat, sheet)))
        if chat % 200 == 0:
            scanner = megabytes(bot.pid, range(10, 20))
            print(
                f"{chat} chats: {megabytes(bot.pid) - scanner:.0f} MB, and {scanner:.0f} MB for the scans", flush=True
            )
    uploads, questions = zip(*await asyncio.gather(*visits), strict=True)
    scanning = telegram.calls.count("deleteMessage") < SCANS
    print(
        f"{2 * len(uploads)} answered at {per_second} a second; p95: question {p95(questions):.2f} s, spreadsheet {p95(uploads):.2f} s"
    )
    print("the scan ran throughout" if scanning else "the scan finished before the end")


def main(per_second="30", spreadsheet=BATA):
    with closing(TelegramServer()) as telegram, tempfile.TemporaryDirectory() as folder:
        bot = start_bot({**telegram.environment(folder), "BILANCE_REGISTERS": "off"}, sys.stderr)
        try:
            asyncio.run(measure(telegram, bot, float(per_second), Path(spreadsheet).read_bytes()))
        finally:
            bot.terminate()
            bot.wait()


if __name__ == "__main__":
    main(*sys.argv[1:])
