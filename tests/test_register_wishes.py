"""What counts as a request for a look-up, and as a list of companies."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.registers.wishes import recognise
from engine.text import fold
from tests.support.printing import as_xlsx
from tests.support.reading import outcome_of
from tests.support.samples import small_company


@pytest.mark.parametrize(
    ("text", "option"),
    [
        ("00514152", "00514152"),
        ("005 14 152", "005 14 152"),
        ("CZ00514152", "00514152"),
        ("IČ: 514152", "514152"),
        ("12345678", "12345678"),  # some live numbers fail the check digit
        ("Prověř mi prosím IČO 27082440.", "27082440"),
        ("můžu firmě 27082440 dodat na fakturu?", "27082440"),
        ("je 27082440 v insolvenci?", "27082440"),
        ("prověř firmu Kofola", "Kofola"),
        ("prover firmu kofola", "kofola"),
        ("Prověřte společnost „Žlutý pes s.r.o.“, jestli nemá dluhy", "Žlutý pes s.r.o."),
        ("najdi Alza.cz a.s.", "Alza.cz a.s."),
        ("prověř firmu ČEZ v insolvenčním rejstříku prosím", "ČEZ"),
        ("prověř firmu S & P Stavby", "S & P Stavby"),
        ("prověř firmu 2N Telekomunikace", "2N Telekomunikace"),
        ("je firma Madeta v insolvenci?", "Madeta"),
        ("please look up the company Budvar", "Budvar"),
        ("prověř firmu Novák & Co s.r.o.", "Novák & Co s.r.o."),
        ("check company Budvar", "Budvar"),
        ("prověř je", ""),
        ("prověř tu firmu", ""),
    ],
)
def test_a_look_up(text, option):
    intent = recognise(text)
    assert (intent.kind, intent.option, intent.slots) == ("lookup", option, {})


@pytest.mark.parametrize(
    "text",
    [
        "15000000",
        "2023",
        "514152",
        "tržby jsou 27082440",
        "hlídej tržby pod 27082440",
        "může si firma půjčit 27082440 Kč?",
        "firma má tržby 27082440",
        "1 200 000",
        "250000 300000",
        "prověř likviditu",
        "prověř ROE",
        "prověř firmu z hlediska likvidity",
        "check company liquidity",
        "najdi firmu s nejvyšším ziskem",
        "zkontroluj Zásoby",
        "je firma v insolvenci?",
        "Is Our Company in liquidation?",
        "hrozí nám insolvence?",
        "hlídej běžnou likviditu pod 1,2",
        "hlídej firmu před ztrátou",
        "",
    ],
)
def test_nothing_else_leaves_the_machine_unasked(text):
    assert (intent := recognise(text)) is None or intent.slots == {"unsure": True}


def test_a_name_that_may_be_something_else_is_asked_back():
    assert recognise("prověř Kofolu").slots == {"unsure": True}


@pytest.mark.parametrize(
    "text",
    [
        "00514152, 27082440; 177041",
        "00514152,27082440,00177041",
        "hlídej tyto firmy:\n00514152\n27082440\n00177041",
        "1. Budvar 00514152\n2. Alza.cz a.s., IČO 27082440, 120000 Kč\n3. Škoda Auto CZ00177041",
    ],
)
def test_a_pasted_list(text):
    assert [ico.zfill(8) for ico in recognise(text).slots["icos"]] == ["00514152", "27082440", "00177041"]


def test_watching_by_name_or_the_company_under_discussion():
    assert [recognise(text).option for text in ("hlídej je", "sleduj jejich insolvenci", "stop watching them")] == [
        ":on",
        ":on",
        ":off",
    ]
    assert (recognise("hlídej firmu Kofola").option, recognise("hlídej firmu Kofola").slots) == (
        "Kofola",
        {"watch": True},
    )


def test_watching_by_number():
    assert [recognise(text).option for text in ("hlídej 00514152", "přestaň hlídat IČO 00514152")] == [
        "00514152:on",
        "00514152:off",
    ]


@pytest.mark.parametrize(
    "table",
    [
        "00514152\n27082440\n00177041\n",
        "Odběratelé\nNázev;IČO;Saldo\nBudvar;514152;1200300\nAlza;27082440;15\nŠkoda;177041;200\n".encode("cp1250"),
        "Budvar,00514152\nAlza,27082440\nŠkoda,00177041\n",
        as_xlsx([["IČ odběratele", "Firma"], [514152, "Budvar"], [27082440, "Alza"], [177041, "Škoda"]]),
    ],
    ids=["bare", "headed", "with names", "xlsx"],
)
def test_a_table_of_companies(table):
    (outcome,) = outcome_of(table)
    assert [ico.zfill(8) for ico in outcome.icos] == ["00514152", "27082440", "00177041"]


def test_statements_and_other_numbers_are_no_list():
    others = (
        small_company({2024: {}}, ico="27795454"),
        "Faktura;Částka\n20240001;1200300\n20240002;514152\n20240003;900100\n",
    )
    assert [outcome.icos for outcome in outcome_of(*others)] == [None, None]


_WORDS = (
    "prověř",
    "hlídej",
    "firmu",
    "je",
    "IČO",
    "00514152",
    "123",
    "„",
    ",",
    ".",
    "?",
    "\n",
    "ß",
    "İ",
    "½",
    "s.r.o.",
    "v insolvenci",
)


@given(st.lists(st.sampled_from(_WORDS), max_size=6))
def test_whatever_is_looked_up_was_in_the_message(words):
    intent = recognise(text := " ".join(words))
    assert intent is None or intent.kind != "lookup" or fold(intent.option) in fold(text)
