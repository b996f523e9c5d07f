"""Portfolios from a list of IČO, and the daily check."""

import pytest

from storage.registers import take_turn
from tests.support.clerking import filed, look_up, settle
from tests.support.register_server import ico_number

ICO = ico_number(1)


@pytest.fixture
def firm(office, registers):
    watched = registers.add(ICO, filings=[filed(2023, ICO)])
    office.press(look_up(office, ICO).button("Hlídat v"))
    return watched


def test_a_list_fills_the_portfolio_with_the_worst_first(office, registers):
    icos = [ico_number(n) for n in range(4)]
    registers.add(icos[0], "Zdravá s.r.o.", filings=[filed(2023, icos[0], name="Zdravá s.r.o.")])
    registers.add(icos[1], "Padlá a.s.", cases=[{"druhStavKonkursu": "KONKURS"}])
    registers.add(icos[2], "Jan Novák", ares={"pravniForma": "101"}, unreliable=True)
    first, last = (reply.text.plain() for reply in look_up(office, "\n".join(icos)).replies)
    assert first.index("Padlá") < first.index("Zdravá") and f"nezná: {icos[3]}" in first and "nespolehlivý" in first
    assert "🟢 Zdravá" in last and "🟢" not in first
    assert [subject.ico for subject in office.store().registers.subjects() if subject.watched_since] == icos[:2]
    assert "Prověřené firmy" in office.say("/companies").buttons


def test_a_table_waits_for_its_button_and_goes_out_by_the_hundred(office, registers):
    icos = [registers.add(ico_number(n)).ico for n in range(101)]
    registers.faults = {"/ias": (403, "")}
    offer = office.send("Firma;IČO\nCizí;DE811907980\n" + "".join(f"Vzor;{ico}\n" for ico in icos))
    assert "DE811907980" in offer and not settle(office) and registers.counts() == {}
    office.press(offer.button("Prověřit"))
    assert "hlídané: 101" in settle(office)
    assert (registers.counts()["vat"], registers.counts()["isir"]) == (2, 101) and registers.counts()["justice"] <= 2


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"cases": [{"druhStavKonkursu": "NEVYRIZENA"}]}, "Byl podán insolvenční návrh"),
        ({"name": "Vzor s.r.o. v likvidaci"}, "Firma je v likvidaci"),
        ({"unreliable": True}, "nespolehlivým plátcem"),
    ],
)
def test_a_change_is_told_once_even_across_an_outage(office, registers, firm, change, said):
    assert not settle(office, hours=24)
    vars(firm).update(change)
    assert settle(office, hours=24).count(said) == 1
    registers.faults = {"/": (503, "")}
    assert not settle(office, hours=24) and office.store().companies()[0].summary["verdict"] != "healthy"
    registers.faults = {}
    assert not settle(office, hours=24)


def test_the_news_goes_out_even_if_the_analysis_fails(office, firm, monkeypatch):
    monkeypatch.setattr("bot.registers.keeping.refresh", lambda *_: 1 / 0)
    firm.cases = [{"druhStavKonkursu": "KONKURS"}]
    assert "konkurs" in settle(office, hours=24) and office.store().companies()[0].summary["verdict"] == "critical"


def test_a_case_is_followed_to_its_end(office, firm):
    for state, said, verdict in (
        ("NEVYRIZENA", "návrh", "watch"),
        ("ÚPADEK", "zjistil úpadek", "critical"),
        ("REORGANIZ", "reorganizace", "critical"),
        ("ODSKRTNUTA", "skončilo", "healthy"),
    ):
        firm.cases = [{"druhStavKonkursu": state}]
        assert said in settle(office, hours=24) and office.store().companies()[0].summary["verdict"] == verdict


def test_a_company_that_leaves_ares_keeps_its_name(office, registers, firm):
    del registers.firms[ICO]
    registers.faults = {"/ias": (503, "")}
    answer = settle(office, hours=24)
    assert "Vzor s.r.o." in answer and "už nevede" in answer and not settle(office, hours=24)


def test_new_statements_are_read_and_their_changes_reported_once(office, registers, firm):
    firm.filings.append(filed(2024, ICO, {"costs": 1900, "short": 800}))
    registers.faults = {"/ias/content": (503, "")}
    assert not settle(office, hours=24)
    registers.faults = {}
    answer = settle(office, hours=2)
    assert answer.count("zveřejnila závěrku za rok 2024") == 1 and "🟠" in answer
    assert office.store().companies()[0].summary["end"] == "2024-12-31" and not settle(office, hours=24)


def test_a_watch_that_stays_blind_says_so_once_and_says_when_it_sees_again(office, registers, firm):
    registers.faults = {"/isir": (200, "<html>Nový portál</html>")}
    days = [settle(office, hours=24) for _ in range(5)]
    assert [bool(day) for day in days] == [False, False, True, False, False]
    assert "nedaří ověřit:\n• insolvenční rejstřík" in days[2] and "15. 1. 2025 10:00" in days[2]
    registers.faults = {}
    assert "Znovu" in settle(office, hours=24)


def test_a_watch_says_that_the_registers_were_switched_off(office, registers, firm, monkeypatch):
    before = registers.counts()
    monkeypatch.setenv("BILANCE_REGISTERS", "off")
    assert "nedaří ověřit" in settle(office, hours=96) and registers.counts() == before


def test_after_an_outage_only_that_register_is_asked_again_within_hours(office, registers, firm):
    registers.faults = {"/isir": (503, "")}
    settle(office, hours=21)
    registers.faults, firm.cases, before = {}, [{"druhStavKonkursu": "KONKURS"}], registers.counts()
    assert "konkurs" in settle(office, hours=1.1) and registers.counts() == before | {"isir": before["isir"] + 1}


def test_chats_share_one_request_a_day_and_only_watchers_hear(office, registers, firm):
    look_up(office, f"hlídej {ICO}", chat=2), look_up(office, ICO, chat=3)
    registers.requests.clear()
    firm.unreliable = True
    assert settle(office, hours=24).count("nespolehlivým") == 2 and not settle(office, hours=6)
    assert registers.counts() == {"ares": 1, "isir": 1, "vat": 1, "justice": 1}


@pytest.mark.parametrize("stop", [f"přestaň hlídat {ICO}", "/delete"])
def test_a_watch_that_is_stopped_asks_nothing(office, registers, firm, stop):
    if "Ano, smazat" in (answer := office.say(stop)).buttons:
        office.press(answer.button("Ano"))
    registers.requests.clear()
    assert not settle(office, hours=48) and registers.counts() == {}


def test_the_pace_holds_in_every_window(office):
    limits = [(2, 1), (3, 60)]
    waits = [take_turn(office.db, "address", limits, now) for now in (0, 0.25, 0.5, 1, 2, 60)]
    assert waits == [0, 0, 0.5, 0, 58, 0]
