"""Invented companies printed and read back: python -m tests.benchmarks.accuracy KIND FROM TO (seeds)

KIND is grid, pdf, scan, photo or hazards.
"""

import sys
from collections import Counter

from engine.problems import Refusal
from tests.support.companies import expected_figures, invent
from tests.support.hazards import HAZARDS, faults_in
from tests.support.printing import FORMATS, as_pdf, grid, random_design
from tests.support.reading import books_of, score
from tests.support.scanning import as_photos, as_scan


def printed(kind, company, seed):
    if kind == "grid":
        design = random_design(seed)
        return [list(FORMATS.values())[seed % len(FORMATS)](grid(company, design), design)]
    if kind == "pdf":
        return [as_pdf(company, random_design(seed), seed % 3 * 4, seed)]
    pdf = as_pdf(company, random_design(seed, unit="thousands"), seed % 3 * 4 * (kind == "scan"), seed)
    return [as_scan(pdf, seed)] if kind == "scan" else as_photos(pdf, seed)


def hazards(seeds):
    """Each file counts once, by the worst that happened to it."""
    total = Counter()
    for kind in HAZARDS:
        for seed in seeds:
            faults = faults_in(kind, seed)
            found = {fault[0] for fault in faults}
            total[
                next((worst for worst in ("wrong", "missing", "flagged", "asked", "warned") if worst in found), "right")
            ] += 1
            if faults:
                print(kind, seed, faults[:3], flush=True)
    print("hazards", dict(total))


def main(kind, first, last):
    if kind == "hazards":
        hazards(range(int(first), int(last)))
        return
    total = Counter()
    for seed in range(int(first), int(last)):
        company = invent(seed)
        try:
            tally, faults = score(books_of(*printed(kind, company, seed)), company)
        except Refusal as refusal:
            tally, faults = (
                Counter(refused=sum(len(expected_figures(company, year)) for year in company.years)),
                [refusal.code],
            )
        total += tally
        if faults:
            print(seed, dict(tally), sorted(faults, reverse=True)[:3], flush=True)
    print(kind, dict(total))


if __name__ == "__main__":
    main(*sys.argv[1:])
