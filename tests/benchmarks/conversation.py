"""Diagnoses, answers, alerts and portfolios: python -m tests.benchmarks.conversation"""

import tempfile
from contextlib import closing
from pathlib import Path

from bot.asking.understand import warm_up
from bot.dossier import Dossier, Profile
from bot.intent import Intent
from bot.views.diagnosis import summary
from bot.views.view import View
from rules.reasoner import Reasoner
from storage.database import transaction
from tests.benchmarks.measuring import megabytes, p95, seconds
from tests.support.chatting import Office
from tests.support.questions import load_questions
from tests.support.reading import books_of
from tests.support.samples import BATA, small_company


def diagnoses(reasoner):
    books = books_of(BATA.read_bytes())

    def diagnose():
        summary(View(Dossier(books, Profile(), reasoner), "cs", books.periods[-1].end), Intent("summary"))

    print(
        f"diagnosis of five years: {seconds(diagnose, 500) * 1000:.0f} ms; {megabytes():.0f} MB after 500", flush=True
    )
    seconds(diagnose, 9500)
    print(f"{megabytes():.0f} MB after 10,000")


def answers(office):
    office.send(BATA.read_bytes())
    warm_up()
    times = [seconds(lambda q=question: office.say(q["q"])) for question in load_questions("held_out")]
    print(f"answer: p95 {p95(times) * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms, of {len(times)}")


def alerts(office):
    office.send(small_company({2024: {}}), chat=2)
    model = office.store(2).companies()[0]
    with transaction(office.db):
        for n in range(10_000):
            store = office.store(3 if n < 500 else 10 + n // 5)
            chat = store.chat()
            chat.next_digest_at = chat.last_digest_at = office.now  # a first digest would need real statements
            store.save_chat(chat)
            record = store.add_company(f"Firma {n}", None, "CZK")
            record.summary = model.summary
            store.save_company(record)
    office.mail()
    print(f"pass over 10,000 companies, none due: {seconds(office.mail):.2f} s")
    office.now += 7 * 86400
    print(f"the same, every digest due and nothing new: {seconds(office.mail):.2f} s")
    print(f"portfolio of 500: {seconds(lambda: office.say('/companies', chat=3), 5):.3f} s")


if __name__ == "__main__":
    with (
        closing(Reasoner()) as running,
        tempfile.TemporaryDirectory() as folder,
        closing(Office(running, Path(folder))) as opened,
    ):
        answers(opened)
        alerts(opened)
        diagnoses(running)
