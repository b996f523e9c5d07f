"""Expected values come from the statutes' limits and from the calendar."""

from datetime import date

import pytest

from engine.duties import Size, deadline, gross_wage, standing, tax_advance
from tests.support.chatting import moment
from tests.support.samples import small_company


def history(*years, first=2024):
    return [Size(date(first + n, 1, 1), measures) for n, measures in enumerate(years)]


MICRO, SMALL, MEDIUM = (11_000, 22_000, 99), (120_000, 240_000, 50), (120_001, 240_001, 0)


@pytest.mark.parametrize(
    ("years", "category"),
    [([MICRO], "micro"), ([SMALL], "small"), ([SMALL, MEDIUM], "small"), ([SMALL, MEDIUM, MEDIUM], "medium"),
     ([MEDIUM, MICRO, SMALL], "small"), ([(600_001, 1, 251)], "large")],
)  # fmt: skip
def test_a_category_changes_only_after_two_years(years, category):
    assert standing(history(*years), False).category == category


def test_the_limits_rose_in_2024():
    assert [Size(date(year, 1, 1), (10_000, 20_000, 0)).category for year in (2023, 2024)] == [1, 0]


def test_a_small_company_is_audited_only_until_2025():
    one, two = (40_000, 50_000, 20), (40_000, 80_000, 20)
    both = standing(history(two, two), False)
    assert (both.audit_last, both.audit_next) == (True, False)
    assert not standing(history(one, two), False).audit_last
    assert standing(history(one, one), True).audit_last
    assert standing(history(MEDIUM, MEDIUM), False).audit_next


@pytest.mark.parametrize(
    ("tax", "advance"), [(30, (0, [])), (100, (40, [6, 12])), (150, (60, [6, 12])), (630, (157.5, [3, 6, 9, 12]))]
)
def test_advances(tax, advance):
    assert tax_advance(tax) == advance


def test_deadlines():
    assert deadline("register", date(2025, 12, 31)) == date(2026, 12, 31)
    assert deadline("return_electronic", date(2025, 12, 31)) == date(2026, 5, 4)  # 1 May is a Friday, and a holiday
    assert deadline("return_adviser", date(2025, 12, 31)) == date(2026, 7, 1)
    assert deadline("return_adviser", date(2023, 9, 30)) == date(2024, 4, 2)  # after Easter Monday


def test_a_net_wage_is_grossed_up():
    assert gross_wage(40 - 4.64 - 6 + 2.57) == pytest.approx(40)


def test_an_audit_that_turns_on_the_headcount_asks_for_it(office):
    large = {"fixed": 200_000, "sales": 70_000, "costs": 30_000, "wages": 30_000}
    office.send(small_company({2023: large, 2024: large}))
    assert office.say("musíme mít audit?").replies[0].decision == "conditional"
    office.say("máme 60 zaměstnanců")
    assert office.say("musíme mít audit?").replies[0].decision == "yes"


@pytest.mark.parametrize(
    ("name", "body"), [("Zemědělské družstvo Vzor", "členská schůze"), ("Vzor s.r.o.", "valná hromada")]
)
def test_the_reminder_names_the_body_that_approves(office, name, body):
    office.send(small_company({2024: {}}, name=name))
    office.mail()
    office.now = moment("2025-06-10T10:00")
    assert f"{body} má závěrku k 31. 12. 2024 projednat do 30. 6. 2025" in office.mail()
