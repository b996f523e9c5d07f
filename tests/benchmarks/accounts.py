"""How fast journals are read; or, with `scans`, how well prints by account are read from scans and photos."""

import math
import os
import sys
import tempfile
import time
from collections import Counter
from datetime import date
from pathlib import Path

from engine.problems import Refusal
from tests.benchmarks.measuring import whole_process
from tests.support import exporting as export
from tests.support.bookkeeping import business_year
from tests.support.printing import as_xlsx
from tests.support.reading import books_of
from tests.support.scanning import as_photos, as_scan

COMMAND = Path(sys.executable).with_name("bilance")
LINES = (50_000, 100_000, 200_000)
SCANS = range(20, 32)
WRITERS = {
    "csv": lambda entries: export.as_text(export.journal(entries), encoding="cp1250"),
    "xlsx": lambda entries: as_xlsx(
        [[export.czech(cell) if isinstance(cell, date) else cell for cell in row] for row in export.journal(entries)]
    ),
    "xml": export.pohoda_xml,
}


def journals():
    with tempfile.TemporaryDirectory() as folder:
        for lines in LINES:
            entries = business_year(1, invoices=math.ceil(lines / 12 / 7)).with_opening_and_closing()
            for kind, write in WRITERS.items():
                path = Path(folder) / f"journal.{kind}"
                path.write_bytes(write(entries))
                before = sum(os.times()[2:4])
                seconds, peak = whole_process([COMMAND, "analyze", path, "--json"])
                size, cpu = path.stat().st_size / 2**20, sum(os.times()[2:4]) - before
                print(
                    f"{len(entries):,} lines as {kind} ({size:.0f} MB): {seconds:.1f} s, {cpu:.1f} s of CPU, {peak:.0f} MB",
                    flush=True,
                )


def scanned(seed):
    """A year of books, and the files of its print."""
    year = business_year(seed)
    reports = (
        [export.by_section(year, name) for name in ("Rozvaha", "Výsledovka")]
        if seed % 2
        else [export.trial_balance(year)]
    )
    design = {"font": ("DejaVu Sans", "DejaVu Serif", "STIXGeneral")[seed % 3], "ruled": seed % 4 < 2, "height": 297}
    if seed % 6 == 4:
        return year, as_photos(export.as_print(*reports, **design, size=7.5), seed)
    design |= {"wide": True, "height": 210, "size": 9} if seed % 3 == 0 else {"height": 170 if seed % 5 < 2 else 297}
    return year, [as_scan(export.as_print(*reports, **design, zeros=seed % 5 != 0, clipped=11 * (seed % 4 == 3)), seed)]


def scans():
    tally = Counter()
    for seed in SCANS:
        (year, files), start = scanned(seed), time.perf_counter()
        try:
            period = books_of(*files).periods[-1]
        except Refusal as refusal:
            tally["refused"] += len(year.figures())
            print(f"{seed}: {refusal}", flush=True)
            continue
        for key, value in year.figures().items():
            got = period.figures.get(key)
            is_right = got is not None and abs(got - value) < 0.01
            tally[
                "right"
                if is_right
                else "missing"
                if got is None
                else "flagged"
                if key in period.unconfirmed
                else "wrong"
            ] += 1
        print(f"{seed}: {period.end}, {time.perf_counter() - start:.0f} s, so far {dict(tally)}", flush=True)
    print(dict(tally))


if __name__ == "__main__":
    scans() if "scans" in sys.argv else journals()
