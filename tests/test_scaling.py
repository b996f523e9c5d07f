"""Fair turns, several scans at once, and more machines."""

import asyncio
import io
import threading
import zipfile
from contextlib import closing

import pytest

from bot import jobs
from bot.config import Config
from bot.transport import intake
from bot.transport.fairness import FairQueue, Ticket
from engine import machine
from engine.problems import Refusal
from engine.readers.files import read_files
from tests.support.processes import start_bot
from tests.support.samples import small_company
from tests.support.scanning import as_scan
from tests.support.serving import bot as bot
from tests.test_scans import small_page

PICTURE = b"\x89PNG"


async def test_five_hundred_jobs_do_not_starve_one():
    queue, order, go = FairQueue(lambda: 1), [], asyncio.Event()

    async def job(ticket):
        async with queue.turn(ticket):
            await go.wait()
            order.append(ticket.owner)

    tickets = [Ticket(1) for _ in range(500)] + [Ticket(2), Ticket(3), Ticket(3)]
    tasks = [asyncio.create_task(job(ticket)) for ticket in tickets]
    await asyncio.sleep(0)
    assert [queue.place(tickets[n]) for n in (0, 500, 501, 502)] == [None, 1, 2, 4]
    tasks[7].cancel()
    go.set()
    await asyncio.wait(tasks)
    assert order[:7] == [1, 2, 3, 1, 3, 1, 1] and len(order) == 502


@pytest.mark.parametrize(("cores", "gigabytes", "scans"), [(1, 1, 1), (2, 24, 1), (16, 64, 8), (16, 4, 3)])
def test_scans_at_once_follow_the_cores_and_the_memory(monkeypatch, cores, gigabytes, scans):
    monkeypatch.setattr(machine, "cores", lambda: cores)
    monkeypatch.setattr(machine, "_memory", lambda: gigabytes * 2**30)
    assert machine.scans_at_once() == scans


class SlowScans:
    """In place of OCR: a picture is a company's name, and is read when the test lets it."""

    def __init__(self, monkeypatch):
        self.started, self.allowed = [], threading.Semaphore(0)
        monkeypatch.setattr(jobs, "read", self._read)
        monkeypatch.setattr(intake, "PROGRESS_SECONDS", 0)

    def _read(self, _worker, files, _progress, unwanted):
        self.started.append(name := files[0][0].partition(".")[0])
        while not (self.allowed.acquire(timeout=0.01) or unwanted.is_set()):
            pass
        return read_files([(name, small_company({2024: {}}, f"{name} s.r.o.").encode())])


async def test_each_scan_of_an_archive_takes_its_turn_and_the_place_is_shown(bot, telegram, monkeypatch):
    scans, archive, scan = SlowScans(monkeypatch), io.BytesIO(), as_scan(small_page(), 2)
    with zipfile.ZipFile(archive, "w") as opened:
        for name in ("Alfa", "Beta", "Gama"):
            opened.writestr(f"{name}.pdf", scan)
    async with bot(scan_workers=1):
        telegram.upload(1, archive.getvalue(), "klienti.zip")
        await telegram.reply(1, "0 ze 3")
        for chat, name in ((2, "Delta"), (3, "Omega")):
            telegram.upload(chat, PICTURE, f"{name}.png")
            await telegram.reply(chat, f"{chat - 1}. v pořadí")
        scans.allowed.release(5)
        await telegram.reply(1, "Gama")
    assert scans.started == ["Alfa", "Delta", "Omega", "Beta", "Gama"]


async def test_one_chats_scans_fill_idle_workers_and_are_answered_in_order(bot, telegram, monkeypatch):
    scans, names = SlowScans(monkeypatch), ["Alfa", "Beta", "Gama"]
    async with bot(scan_workers=3):
        for name in names:
            telegram.upload(1, PICTURE, f"{name}.png")
        await telegram.until(lambda: len(scans.started) == 3)
        scans.allowed.release(3)
        answers = [await telegram.reply(1, f"{name} s.r.o.") for name in names]
    assert answers == sorted(answers, key=lambda answer: answer["at"])


@pytest.mark.parametrize(
    ("name", "value"), [("BILANCE_CLUSTER", "tcp://127.0.0.1:8786"), ("BILANCE_SCAN_WORKERS", "0")]
)
def test_no_cluster_without_tls_and_no_bot_without_a_reader(monkeypatch, name, value):
    monkeypatch.setenv("BILANCE_TOKEN", "1:a")
    monkeypatch.setenv(name, value)
    with pytest.raises(Refusal) as refusal:
        Config.from_environment()
    assert refusal.value.details["name"] == name


async def test_a_cluster_loses_nothing_when_a_worker_is_killed_in_mid_scan(telegram, tmp_path):
    pytest.importorskip("distributed")
    import psutil

    from tests.support.dask_cluster import DaskCluster, kill_tree

    with closing(DaskCluster(tmp_path)) as cluster, (tmp_path / "log").open("w") as log:
        cluster.start_scheduler()
        workers = [cluster.start_worker(), cluster.start_worker()]
        await telegram.until(lambda: cluster.log.read_text().count("Registered to") == 2)
        environment = {**telegram.environment(tmp_path / "data"), **cluster.environment, "BILANCE_SCAN_WORKERS": "0"}
        process = start_bot(environment, log)
        try:
            telegram.upload(1, as_scan(small_page(), 2), "sken.pdf")

            def is_reading(worker):
                children = psutil.Process(worker.pid).children()
                return any("onnxruntime" in area.path for child in children for area in child.memory_maps())

            kill_tree(await telegram.until(lambda: next(filter(is_reading, workers), None)))
            assert not any("Vzor" in message["text"] for message in telegram.sent[1])
            await telegram.reply(1, "Vzor")
            telegram.say(1, "zásoby")
            await telegram.reply(1, "1 238")
            process.terminate()
            assert await asyncio.to_thread(process.wait, 60) == 0
        finally:
            process.kill()
            process.wait()
    logged = (tmp_path / "log").read_text() + cluster.log.read_text()
    assert "reads 2 scans at once" in logged and "sken.pdf" not in logged
