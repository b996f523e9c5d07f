"""What the bot says and asks about an upload, and how the user puts it right."""

import re
from argparse import Namespace
from dataclasses import replace

import pytest

from bot.commands import inputs
from bot.texts import Texts
from engine.problems import Refusal
from tests.support.companies import invent
from tests.support.printing import Design, as_csv, grid
from tests.support.reading import outcome_of
from tests.support.samples import BALANCE_FORM, INCOME_FORM

BOTH = BALANCE_FORM + INCOME_FORM
COMPANY = invent(8, old=False, years=3)


def filing(back):
    year = COMPANY.year - back
    return as_csv(
        grid(replace(COMPANY, year=year, years={y: COMPANY.years[y] for y in (year, year - 1)}), Design())
    ).decode()


MISDATED = filing(0).replace(f"12.{COMPANY.year}", f"12.{COMPANY.year - 1}")


def assumed(answer):
    return re.search("📄 Načteno: (.*)", answer)[1]


def test_the_first_reply_shows_what_was_assumed_and_one_line_about_the_data(office):
    answer = office.send(BOTH.replace("Zásoby;1 000", "Zásoby;1 900").replace("5 400;4 900", "#REF!;#REF!"))
    assert assumed(answer) == "Vydra s.r.o. · rok 2023 · aktiva celkem 10 mil. Kč · tržby 20 mil. Kč"
    assert answer.count("ℹ️") == 1
    assert "Oběžná aktiva" in office.press(answer.button("Načtená data"))


@pytest.mark.parametrize(("label", "expected"), [
    ("Je za 2024", "rok 2024 · aktiva celkem 10 mil. Kč · tržby 20 mil. Kč"),
    ("Je v korunách", "rok 2023 · aktiva celkem 10 tis. Kč · tržby 20 tis. Kč"),
    ("Má 18", "18 měsíců do 31. 12. 2023 · aktiva celkem 10 mil. Kč · tržby 20 mil. Kč"),
])  # fmt: skip
def test_a_tap_amends_all_the_files_of_a_filing(office, label, expected):
    menu = office.press(office.send(BALANCE_FORM, INCOME_FORM).button("Nesedí"))
    assert assumed(office.press(menu.button(label))).endswith(expected)


def test_a_typed_date_amends_it_and_takes_corrections_along_but_a_question_does_not(office):
    amend = office.send(BOTH).button("Nesedí")
    (record,) = office.store().companies()
    office.store().correct(record, outcome_of(BOTH)[0].reading.end, "cash", 7)
    office.press(amend)
    assert "Načteno" not in office.say("tržby 2022")
    office.press(amend)
    assert "12 měsíců do 30. 6. 2024" in office.say("30. 6. 2024")
    assert {str(end): found for end, found in office.store().corrections(record.id).items()} == {
        "2024-06-30": {"cash": 7}
    }


def test_an_upload_moves_to_another_company(office):
    office.send(BALANCE_FORM.replace("Vydra", "Bobr"))
    menu = office.press(office.send(INCOME_FORM).button("Nesedí"))
    assert assumed(office.press(menu.button("Patří k Bobr"))).startswith(
        "Bobr s.r.o. · rok 2023 · aktiva celkem 10 mil. Kč · tržby"
    )
    assert [record.name for record in office.store().companies()] == ["Bobr s.r.o."]


@pytest.mark.parametrize(("label", "years"), [("Je za", [2, 1, 0]), ("Nahradit", [2, 1]), ("Je to jiná", [2, 1])])
def test_figures_that_contradict_a_stored_year_are_asked_about(office, label, years):
    office.send(filing(1))
    question = office.send(MISDATED)
    assert "úplně jiná čísla" in question and len(office.store().uploads(None)) == 1
    office.press(question.button(label))
    record = office.store().companies()[-1]
    periods = office.conversation.library.dossier(office.store(), record).books.periods
    assert [COMPANY.year - period.end.year for period in periods] == years
    assert periods[-1].figures["total_assets"] == COMPANY.years[COMPANY.year]["total_assets"]


def test_a_stored_year_settles_a_missing_unit_and_exposes_a_wrong_one(office):
    office.send(filing(1))
    assert "Je v tisících" in office.send(filing(0).replace("celých tisících ", "")).buttons
    assert f"rok {COMPANY.year}" in assumed(office.send(filing(0).replace("(v celých tisících Kč)", "")))


def test_the_command_line_refuses_contradicting_files_and_names_the_flag(monkeypatch):
    monkeypatch.setattr(inputs, "read_with_progress", lambda *_: outcome_of(filing(1), MISDATED))
    args = Namespace(files=[], unit=None, period=None, months=None, replace=False)
    with pytest.raises(Refusal) as refusal:
        inputs.read_as_told(None, args, Texts("en"))
    assert "--replace" in Texts("en").refusal(refusal.value)
    args.replace = True
    assert inputs.read_as_told(None, args, Texts("en"))[1].reading.confirmed


def test_typed_figures_lead_to_the_few_questions_left(office):
    first = office.send(
        "Dílna s.r.o. 2024\ntržby 6 mil\nzisk 500 tis\nna účtu 300 tis\npohledávky 400 tis\núroky 0\ndaň 120 tis"
    )
    assert "ještě 4 údaje" in first and "tržby 6 mil. Kč, čistý zisk 500 tis. Kč" in first
    assert "stroje" in office.press(first.button("Nic"))
    office.say("1,3 mil")
    office.press(office.say("450").button("450 tis"))
    assert assumed(office.say("asi 250000")).endswith("aktiva celkem 2 mil. Kč · tržby 6 mil. Kč")
    (record,) = office.store().companies()
    figures = office.conversation.library.dossier(office.store(), record).books.periods[0].figures
    assert (figures["equity"], figures["operating_result"]) == (2000 - 450 - 250, 620)
