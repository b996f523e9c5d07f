"""The financial model's speed, and its outlook against what came: python -m tests.benchmarks.planning"""

import statistics
import time
from contextlib import closing, suppress

from bot.dossier import Dossier, Profile
from bot.intent import EventRequest, Intent
from bot.views import cash, earning_power, outlook, scenarios
from bot.views.runway import runway
from bot.views.view import View
from engine.company import Company
from engine.planning.events import events
from engine.planning.projection import project
from engine.problems import Refusal
from rules.reasoner import Reasoner
from tests.benchmarks.measuring import p95
from tests.support.reading import books_of
from tests.support.samples import BATA, GALVANOVNA


def questions():
    changes = [EventRequest(event, amount=500, days=10, rate=0.02) for event in events()]
    yield from ((scenarios.scenario, Intent("what_if", events=[change])) for change in changes)
    yield scenarios.scenario, Intent("what_if", events=changes[:3])
    for topic, value in (("roe", 0.15), ("current_ratio", 3), ("net_profit", 0), ("debt_ratio", 0.2)):
        yield scenarios.goal, Intent("goal", topic, value=value)
    others = (outlook.outlook, runway, cash.bridge, cash.statement, earning_power.break_even)
    yield from ((answer, Intent("")) for answer in others)


def speed(reasoner):
    """Each answer starts from a company of which nothing is computed yet."""
    times = []
    for books in [books_of(path.read_bytes()) for path in (BATA, GALVANOVNA)] * 3:
        for answer, intent in questions():
            with suppress(Refusal):
                start = time.perf_counter()
                answer(View(Dossier(books, Profile(), reasoner), "cs", books.periods[-1].end), intent)
                times.append(time.perf_counter() - start)
    print(f"answer: median {statistics.median(times) * 1000:.0f} ms, p95 {p95(times) * 1000:.0f} ms, of {len(times)}")


def hindsight():
    errors, held = {"total_sales": [], "profit_before_tax": []}, []
    for table in (Company(books_of(path.read_bytes())).table for path in (BATA, GALVANOVNA)):
        for row in (row for row in range(table.size - 1) if table["total_sales"][row] > 0):
            expected, bad = (project(table, row, bad=bad).years for bad in (False, True))
            for key, found in errors.items():
                came, size = table[key][row + 1], table["total_sales"][row + 1]
                found.append((abs(expected[key][1] - came) / size, abs(table[key][row] - came) / size))
            held.append(table["profit_before_tax"][row + 1] >= bad["profit_before_tax"][1])
    for key, found in errors.items():
        model, naive = (statistics.median(column) for column in zip(*found, strict=True))
        print(f"{key}: median error {model:.1%} of sales; {naive:.1%} for the same as last year")
    print(f"profit was no worse than the bad case in {sum(held)} of {len(held)} years")


if __name__ == "__main__":
    with closing(Reasoner()) as running:
        speed(running)
    hindsight()
