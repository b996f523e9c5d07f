"""Real statements, against the figures, indicators and findings that come with them."""

import csv
import os
from functools import cache

import pytest

from engine.company import Company
from engine.statements.books import merge
from rules.assessment import assess
from tests.support.reading import books_of, outcome_of

LEFT_OUT = (
    () if os.environ.get("BILANCE_CORPUS_SCANS") == "all" else ("vz_2019_isotra.pdf", "vz_2023_isotra.pdf")
)  # for time


@cache
def books(path):
    return books_of(path.read_bytes())


def expectations(corpus, name):
    with (corpus / f"{name}.csv").open(encoding="utf-8") as table:
        for line in (line for line in csv.DictReader(table) if line["file"] not in LEFT_OUT):
            found = books(corpus / line["file"])
            yield line, found, [period.end.year for period in found.periods].index(int(line["year"]))


def test_figures(corpus):
    for line, found, row in expectations(corpus, "figures"):
        assert found.periods[row].figures.get(line["item"], 0) == float(line["value"]), line


def test_indicators(corpus):
    for line, found, row in expectations(corpus, "indicators"):
        table = Company(found, dict(pair.split("=") for pair in line["settings"].split())).table
        expected = pytest.approx(float(line["value"]), abs=float(line["tolerance"]) * 1.001) if line["value"] else None
        assert table.value(line["indicator"], row) == expected, line


def test_findings(corpus, reasoner):
    for line, found, row in expectations(corpus, "findings"):
        assessment = assess(Company(found), reasoner)[row]
        assert assessment.verdict in line["verdicts"].split(), line
        assert set(line["present"].split()) <= set(assessment.fired), line
        assert not set(line["absent"].split()) & set(assessment.fired), line


@pytest.mark.parametrize(
    ("pattern", "name"),
    [
        ("business*", "Business Laboratory"),
        ("ordema*", "Ordema"),
        ("vz_2021*", "ISOTRA"),
        ("zs_*", "Dublovice"),
        ("sparta*", "AC Sparta"),
    ],
)
def test_the_company_is_found(corpus, pattern, name):
    names = [books(path).name or "" for path in corpus.glob(pattern)]
    assert names and all(name.lower() in found.lower() and len(found) < 50 for found in names), names


def test_a_non_profit_is_refused(corpus):
    assert outcome_of((corpus / "nonprofit_pardubice_2018.csv").read_bytes())[0].refusal.code == "form_nonprofit"


def test_a_scanned_statement_that_is_wrong_is_reported(corpus):
    notes = books(corpus / "vz_2021_isotra.pdf").notes
    assert {abs(note.details["printed"] - note.details["summed"]) for note in notes} == {389}


def test_two_files_make_one_company(corpus, office):
    answer = office.send(*(path.read_bytes() for path in corpus.glob("business_laboratory_*")))
    assert len(answer.replies) == len(office.store().companies()) == 1
    assert "nelze posoudit" not in answer


def test_both_shapes_of_sector_table(corpus, reference, office):
    office.send((corpus / "galvanovna_2001-2012.csv").read_bytes())
    assert "v oboru 11,8 % (2012)" in office.send((reference / "sector_averages_galvanovna.csv").read_bytes())
    question = office.send((reference / "sector_quartiles_slovakia_2015.csv").read_bytes())
    assert "Běžná likvidita: 0,97, v oboru 1,59 (2015); v nejnižší čtvrtině" in office.press(
        question.button("manufacture")
    )


def test_files_that_were_once_misread(corpus):
    folder = corpus.parent / "cases" / "reading"

    @cache
    def read(names):
        outcomes = outcome_of(*((folder / name).read_bytes() for name in names.split("+")))
        found = merge((outcome.name, outcome.reading) for outcome in outcomes if outcome.reading)
        return found, {str(period.end.year): period for period in found.periods}

    with (folder / "figures.csv").open(encoding="utf-8") as table:
        for line in (line for line in csv.DictReader(table) if not line["file"].startswith("accounts_")):
            figures = read(line["file"])[1][line["year"]].figures
            assert figures.get(line["item"], 0) == pytest.approx(float(line["value"]), abs=0.5), line
    with (folder / "frames.csv").open(encoding="utf-8") as table:
        for line in csv.DictReader(table):
            found, years = read(line["file"])
            ends = [str(period.end) for period in found.periods]
            seen = {"months": str(years[line["year"]].months), "ends": " ".join(ends), "latest": ends[-1]}
            seen |= {"name": found.name, "ico": found.ico, "warnings": "some" if found.notes else "none"}
            assert all(value == line[key] for key, value in seen.items() if line[key]), line
