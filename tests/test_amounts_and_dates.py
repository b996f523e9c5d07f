from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.formatting import czech_prepositions, format_value
from engine.statements.amounts import parse_amount
from engine.statements.dates import Span, find_span
from engine.statements.heading import find_unit
from engine.statements.identity import is_valid_ico


@pytest.mark.parametrize(("text", "value"), [
    ("6 539 907", 6539907), ("25 977,00", 25977), ("1.234,5", 1234.5), ("1,234.5", 1234.5), ("1.234.567", 1234567), ("(5)", -5),
    ("−12", -12), ("– 12", -12), ("12-", -12), ("1\u00a0000 Kč", 1000), ("500,-", 500), ("1'000", 1000), ("0,5", 0.5), ("1.5E+3", 1500),
    ("381 86 295", None), ("12a", None), ("5 %", None), ("31.12.2020", None), ("nan", None), ("", None),
])  # fmt: skip
def test_amounts_as_people_write_them(text, value):
    assert parse_amount(text) == value


def test_three_digits_after_a_mark_follow_the_tables_convention():
    assert [parse_amount("1.234", mark) for mark in (".", ",", "")] == [1.234, 1234, 1234]


@pytest.mark.parametrize(("text", "span"), [
    ("ke dni 30.6.2018", Span(date(2018, 6, 30))),
    ("k 31. prosinci 2023", Span(date(2023, 12, 31))),
    ("as at December 31, 2023", Span(date(2023, 12, 31))),
    ("za období od 1.7.2022 do 31.12.2023", Span(date(2023, 12, 31), 18)),
    ("1.1. - 31.3.2024", Span(date(2024, 3, 31), 3)),
    ("období 01/2024 - 05/2024", Span(date(2024, 5, 31), 5)),
    ("Sestaveno dne: 30.6.2021 ke dni: 31.12.2020", Span(date(2020, 12, 31))),
    ("2017/18", Span(date(2018, 12, 31), year_only=True)),
    ("vyhláška č. 500/2002 Sb.", None),
    ("Sestaveno dne 31.3.2021", None),
])  # fmt: skip
def test_periods(text, span):
    assert find_span(text) == span


@pytest.mark.parametrize(("text", "unit"), [
    ("(v celých tisících Kč)", "thousands"), ("tis.Kč", "thousands"), ("CZK '000", "thousands"), ("TEUR", "thousands"),
    ("v mil. Kč", "millions"), ("in millions of CZK", "millions"), ("(v Kč)", "ones"), ("Milan Tichý, Tisová", None),
])  # fmt: skip
def test_units(text, unit):
    assert find_unit(text) == unit


def test_the_check_digit_of_an_ico():
    assert is_valid_ico("27795454")
    assert not is_valid_ico("27795455")


@given(st.text(alphabet="0123456789 .,-()/eE+'kčdo²٣", max_size=30))
def test_no_text_breaks_the_parsers(text):
    value, span = parse_amount(text), find_span(text)
    assert value is None or abs(value) < float("inf")
    assert span is None or 1990 <= span.end.year < 2100


@pytest.mark.parametrize(("value", "style", "czech", "english"), [
    (336, "amount", "336 tis. Kč", "CZK 336k"), (26013.5, "amount", "26 mil. Kč", "CZK 26m"), (999.7, "amount", "1 mil. Kč", "CZK 1m"),
    (-1446947, "amount", "−1,45 mld. Kč", "−CZK 1.45bn"), (0.0488, "percent", "4,9 %", "4.9%"), (2.5, "whole", "3", "3"),
    (-0.001, "whole", "0", "0"), (1, "days", "1 den", "1 day"), (3, "days", "3 dny", "3 days"), (22, "days", "22 dní", "22 days"),
    (1.6, "years", "1,6 roku", "1.6 years"), (5, "years", "5 let", "5 years"),
])  # fmt: skip
def test_numbers_in_both_languages(value, style, czech, english):
    assert [format_value(value, style, language).replace("\u00a0", " ") for language in ("cs", "en")] == [
        czech,
        english,
    ]


def test_the_czech_preposition_follows_the_number():
    assert czech_prepositions("z 72, z 5, z 150, z 1 000") == "ze 72, z 5, ze 150, z 1 000"
