"""Look-ups in the chat. The office's clock says 15 January 2025, so the statements for 2023 are the last ones due."""

import json
from contextlib import closing
from datetime import date, timedelta

import pytest

from bot.dialogue.personal_data import export_files
from tests.support.chatting import Office
from tests.support.clerking import filed, look_up, settle
from tests.support.processes import run_command, start_bot
from tests.support.register_server import ico_number
from tests.support.samples import small_company

ICO, OTHER = ico_number(1), ico_number(2)


def verdict(office):
    (record,) = office.store().companies()
    return record.summary["verdict"]


def everything_stored(office):
    return "\n".join(repr(list(table.rows)) for table in office.db.tables)


def test_an_ico_gives_the_card_the_diagnosis_and_a_limit(office, registers):
    registers.add(ICO, filings=[filed(2021, ICO, {"sales": 2100}), filed(2023, ICO)])
    office.say(ICO)
    assert registers.counts() == {}  # the conversation itself never waits for a register
    answer = settle(office)
    card = answer.replies[0].text.plain().replace("\u00a0", " ")
    for part in (
        "Vzor s.r.o.",
        "společnost s ručením omezeným",
        "17 let",
        "kovo",
        "nemá záznam",
        "spolehlivým plátcem",
    ):
        assert part.lower() in card.lower()
    (record,) = office.store().companies()
    assert (record.ico, record.profile["reader"], record.profile["settings"]["sector"]) == (ICO, "customer", "25")
    assert "Vzor s.r.o., 2023" in answer and "limit" in answer.lower() and "C 1/SL2/KSBR" in answer
    office.press(answer.button("Závěrka 2021"))
    settle(office)
    assert "2,1 mil" in office.say("tržby 2021")


def test_a_second_look_up_reads_nothing_again(office, registers):
    registers.add(ICO, filings=[filed(2023, ICO)])
    look_up(office, ICO)
    before = registers.counts()
    assert "Vzor s.r.o., 2023" in look_up(office, ICO) and registers.counts() == before


def test_a_name_with_several_matches_gives_buttons(office, registers):
    registers.add(ICO, "Vzor <b> s.r.o."), registers.add(OTHER, "Vzor Plus a.s.")
    choices = look_up(office, "prověř firmu Vzor")
    assert len(choices.buttons) == 2 and "Vzor <b> s.r.o." in choices and list(registers.counts()) == ["ares"]
    office.press(choices.button("Vzor Plus"))
    assert OTHER in settle(office) and "nemá záznam" in look_up(office, "prověř firmu Vzor Plus")
    assert "nenašel" in look_up(office, "prověř firmu Nikdo")


@pytest.mark.parametrize(
    ("firm", "expected", "said"),
    [
        ({}, "healthy", "nemá záznam"),
        ({"cases": [{"druhStavKonkursu": "KONKURS"}]}, "critical", "Kritický stav – probíhá insolvenční řízení"),
        ({"cases": [{"druhStavKonkursu": "NEVYRIZENA"}]}, "watch", "sám úpadek nedokazuje"),
        ({"cases": [{"druhStavKonkursu": "ODSKRTNUTA"}]}, "healthy", "řízení skončilo"),
        ({"name": "Vzor s.r.o. v likvidaci"}, "at_risk", "je v likvidaci"),
        ({"unreliable": True}, "watch", "nespolehlivým plátcem"),
        ({"ares": {"datumZaniku": "2025-06-30"}}, "healthy", "má zapsán zánik"),
    ],
)
def test_the_registers_bear_on_the_verdict_of_a_sound_company(office, registers, firm, expected, said):
    registers.add(ICO, filings=[filed(2023, None)], **firm)
    assert said in look_up(office, ICO) and verdict(office) == expected


@pytest.mark.parametrize(
    ("firm", "said"),
    [
        ({}, "nezveřejnila žádnou"),
        ({"ares": {"datumVzniku": "2023-10-02"}}, "lhůta jí ještě neuplynula"),
        ({"filings": [filed(2022, ICO)]}, "Nezveřejňuje účetní závěrky"),
        ({"filings": [("účetní závěrka [2023]",)]}, "není na portálu ke stažení"),
        (
            {"filings": [filed(2023, ICO), ("výroční zpráva [2024]", "Úvodní slovo")]},
            "za rok 2024 jsem výkazy nepřečetl",
        ),
    ],
)
def test_what_is_missing_from_the_filings_is_said(office, registers, firm, said):
    registers.add(ICO, **firm)
    assert said in look_up(office, ICO)


@pytest.mark.parametrize(
    "stranger", [filed(2023, OTHER), filed(2023, None, name="Vzor Holding a.s.")], ids=["ico", "name"]
)
def test_another_companys_document_is_not_used(office, registers, stranger):
    registers.add(ICO, filings=[stranger])
    assert "uvádí jinou firmu" in look_up(office, ICO) and office.store().companies() == []


def test_a_refusal_is_final_and_the_file_sent_instead_meets_the_registers_facts(office, registers):
    office.send(small_company({2024: {}}, "Jiná s.r.o."))
    registers.add(ICO, cases=[{"druhStavKonkursu": "KONKURS"}])
    registers.faults = {"/ias": (403, "The request is blocked.")}
    answer = look_up(office, ICO)
    assert f"{registers.url}/ias/ui/rejstrik-$firma?ico={ICO}" in answer and "pošlete mi soubor" in answer
    assert "nezveřejn" not in answer and registers.counts()["justice"] == 1
    assert "2,00" not in office.say("běžná likvidita")  # that would be the earlier company's
    assert "probíhá insolvenční řízení" in office.send(small_company({2023: {}}))


@pytest.mark.parametrize("state", ["KONKURS", "NEVYRIZENA"])
def test_a_sound_company_with_an_open_case_gets_no_credit(office, registers, state):
    registers.add(ICO, cases=[{"druhStavKonkursu": state}], filings=[filed(2023, ICO)])
    look_up(office, ICO)
    assert office.press("worry_credit||||").replies[0].decision == "no"


def test_of_two_look_ups_at_once_the_later_is_the_one_under_discussion(office, registers):
    registers.add(ICO, filings=[filed(2023, ICO)]), registers.add(OTHER, "Jiná s.r.o.")
    office.say(ICO)
    look_up(office, OTHER)
    assert "2,00" not in office.say("běžná likvidita")


def test_an_outage_is_said_with_the_last_good_check(office, registers):
    registers.add(ICO, filings=[filed(2023, ICO)])
    look_up(office, ICO)
    office.now += 86400
    registers.faults = {"/isir": (503, "")}
    answer = look_up(office, "jsou v insolvenci?")
    assert "Nepodařilo se ověřit insolvenční rejstřík" in answer and "15. 1. 2025 10:00" in answer
    assert (
        "nemá záznam" not in answer
        and "insolvency_running" not in office.store().companies()[0].profile["register_facts"]
    )


def test_an_upload_sends_nothing_until_its_button_is_pressed(office, registers):
    registers.add(ICO, cases=[{"druhStavKonkursu": "KONKURS"}])
    answer = office.send(small_company({2024: {}}, ico=ICO))
    office.say("jsou v insolvenci?")
    assert not settle(office, hours=48) and registers.counts() == {}
    office.press(answer.button("Prověřit"))
    assert "Probíhá insolvenční řízení" in settle(office) and verdict(office) == "critical"
    assert office.store().companies()[0].profile["reader"] == "owner"


def test_switched_off_it_offers_and_sends_nothing(office, registers, monkeypatch):
    monkeypatch.setenv("BILANCE_REGISTERS", "off")
    assert "vypnul" in office.say(ICO) and not settle(office) and registers.counts() == {}
    assert not any("rejstří" in label for label in office.send(small_company({2024: {}}, ico=ICO)).buttons)


def test_nothing_about_people_is_stored(office, registers):
    spouse = {"druhStavKonkursu": "KONKURS", "ic": None, "nazevOsoby": "Nováková", "rc": "755101/1234"}
    label, statements = filed(2023, ICO)
    filings = [("ostatní jmenování pana Nováka",), (f"{label} podepsal Novák", statements + "Sestavil: Jan Novák\n")]
    registers.add(ICO, cases=[{"druhStavKonkursu": "KONKURS"}, spouse], filings=filings)
    registers.add(OTHER, "Jan Novák", ares={"pravniForma": "101", "dic": "CZ7501011234"}, unreliable=True)
    look_up(office, ICO)
    assert "nespolehlivým plátcem" in look_up(office, OTHER) and verdict(office) == "critical"
    assert not [word for word in ("Nov", "755101", "7501011234", OTHER) if word in everything_stored(office)]


def test_export_and_erase_cover_the_registers(office, registers):
    registers.add(ICO)
    look_up(office, f"hlídej {ICO}")
    office.say(OTHER)
    data = json.loads(dict(export_files(office.store(), office.say("/export").replies[0].attachment.spec))["data.json"])
    assert data["registers"]["subjects"][0]["checks"]["ares"]["value"]["name"] == "Vzor s.r.o."
    assert data["registers"]["waiting"][0]["payload"] == {"ico": OTHER}
    office.press(office.say("/erase").button("Ano"))
    assert ICO not in everything_stored(office) and OTHER not in everything_stored(office)


@pytest.mark.parametrize("stop", [lambda office: office.store().erase(), lambda office: office.say("/cancel")])
def test_a_look_up_that_is_withdrawn_halfway_leaves_no_company(office, registers, stop):
    registers.add(ICO, filings=[filed(2023, ICO)])
    office.say(ICO)
    assert "Vzor s.r.o., 2023" not in settle(office, while_reading=lambda: stop(office))
    assert office.db.table("companies").count == office.db.table("lookups").count == 0


def test_a_look_up_outlives_a_restart(reasoner, registers, tmp_path):
    registers.add(ICO)
    with closing(Office(reasoner, tmp_path)) as office:
        office.say(ICO)
    with closing(Office(reasoner, tmp_path)) as office:
        assert settle(office).count("nemá záznam") == 1 and not settle(office)


def test_the_terminal_looks_up_and_ask_does_not(registers, tmp_path):
    registers.add(ICO, filings=[filed(2023, ICO)])
    (tmp_path / "a.csv").write_text(filed(2023, ICO)[1])
    assert "bilance lookup" in run_command("ask", tmp_path / "a.csv", "-q", ICO).stdout and registers.counts() == {}
    assert "Vzor s.r.o., 2023" in run_command("chat", input=f"{ICO}\n").stdout


async def test_through_telegram_from_an_ico_to_an_alert(registers, telegram, tmp_path):
    firm = registers.add(ICO, filings=[filed(2023, ICO)])
    with (tmp_path / "log").open("w") as log, start_bot(telegram.environment(tmp_path / "data"), log) as bot:
        try:
            telegram.say(1, f"hlídej {ICO}")
            await telegram.reply(1, "C 1/SL1/KSBR")
        finally:
            bot.terminate()
    firm.cases = [{"druhStavKonkursu": "NEVYRIZENA"}]
    later = (date.today() + timedelta(days=2)).isoformat()
    assert run_command("alerts", "--now", later, environment=telegram.environment(tmp_path / "data")).returncode == 0
    assert sum("změna v" in message["text"] for message in telegram.sent[1]) == 1
    assert ICO not in (tmp_path / "log").read_text()
