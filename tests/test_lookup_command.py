"""`bilance lookup` and `doctor --registers`, and through them the clients of the four services."""

import json
import time
from contextlib import closing

import pytest

from bot.cli import main
from bot.registers.services import gateway
from tests.support import register_pages as pages
from tests.support.register_server import Firm, RegisterServer, ico_number

ICO = ico_number(1)


@pytest.fixture
def lookup(registers, capsys):
    def run(ico=ICO, *flags):
        assert main(["lookup", ico, "--json", *map(str, flags)]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_the_json_of_a_company(registers, lookup):
    labels = ("účetní závěrka r. 2010", "ostatní jmenování pana Nováka", "výroční zpráva [2023]", "účetní závěrka")
    registers.add("00514152", "Vzor s.r.o. v likvidaci", unreliable=True, filings=[(label,) for label in labels])
    found = lookup("514152")
    assert {
        key: found[key] for key in ("ico", "name", "nace", "liquidation", "insolvency", "unreliable_vat_payer")
    } == {
        "ico": "00514152",
        "name": "Vzor s.r.o. v likvidaci",
        "nace": "25620",
        "liquidation": True,
        "insolvency": "none",
        "unreliable_vat_payer": True,
    }
    assert [(filing["year"], filing["kind"]) for filing in found["filings"]] == [
        (2023, "statements"),  # no year in its label, and filed in 2024
        (2023, "annual_report"),
        (2010, "statements"),
    ]


@pytest.mark.parametrize(
    ("cases", "expected"),
    [
        ([{"druhStavKonkursu": "NEVYRIZENA"}], "petition"),
        ([{"druhStavKonkursu": "KONKURS"}], "running"),
        ([{"druhStavKonkursu": "A NEW STATE"}], "running"),
        ([{"druhStavKonkursu": "ÚPADEK", "datumPmUkonceniUpadku": "2022-07-01Z"}], "ended"),
        ([{"druhStavKonkursu": "VYRIZENA"}], "ended"),
        ([{"druhStavKonkursu": "MYLNÝ ZÁP."}], "none"),
        ([{"druhStavKonkursu": "ODSKRTNUTA"}, {"druhStavKonkursu": "REORGANIZ"}], "running"),
        ([{"druhStavKonkursu": "ODSKRTNUTA"}, {"druhStavKonkursu": "ODDLUŽENÍ", "ic": None, "jmeno": "Jan"}], "ended"),
        ([{"druhStavKonkursu": "KONKURS", "ic": ico_number(2)}], "unknown"),
        ([{}], "unknown"),
    ],
)
def test_the_stage_of_an_insolvency(registers, lookup, cases, expected):
    registers.add(ICO, cases=cases)
    assert lookup()["insolvency"] == expected


ANSWERS = {"/isir": ("insolvency", "unknown"), "/vat": ("unreliable_vat_payer", None), "/ias": ("filings", None)}
BOMB = '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'


@pytest.mark.parametrize(
    "fault", [(503, ""), (403, ""), (200, ""), (200, "<html><p>Údržba</p></html>"), (200, BOMB), (404, "{}")]
)
def test_a_register_that_fails_is_unknown_and_leaves_the_others(registers, lookup, fault):
    registers.add(ICO)
    good = {
        "name": "Vzor s.r.o.",
        "liquidation": False,
        "insolvency": "none",
        "unreliable_vat_payer": False,
        "filings": [],
    }
    lost = {path: dict([answer]) for path, answer in ANSWERS.items()}
    for path, unknown in {**lost, "/ares": {"name": None, "liquidation": None, "unreliable_vat_payer": None}}.items():
        registers.faults = {path: fault}
        found = lookup()
        assert {key: found[key] for key in good} == good | unknown, path


@pytest.mark.parametrize(
    ("path", "reply"),
    [
        *(("/isir", pages.isir_reply({"kodChyby": code})) for code in ("WS1", "WS4", "SQL1", "SERVER1", None)),
        ("/vat", pages.vat({}, code=2)),
        ("/ias/ui/vypis-sl-firma", pages.filings(Firm(ICO)).partition("</tbody>")[0]),
        ("/vat", pages.vat({"12345678": None})),
        ("/ias/ui/vypis-sl-firma", "<html><h1>Sbírka listin</h1><h2>Přehled listin</h2><div id='app'></div></html>"),
    ],
)
def test_an_error_or_a_gap_inside_a_good_reply_is_unknown(registers, lookup, path, reply):
    registers.add(ICO)
    registers.faults = {path: (200, reply)}
    key, unknown = ANSWERS[path[:5].rstrip("/")]
    assert lookup()[key] == unknown


def test_a_single_activity_is_the_main_one_when_the_statistical_register_is_down(registers, lookup):
    (
        registers.add(ICO, ares={"czNace2008": ["62010"]}),
        registers.add(ico_number(2), ares={"czNace2008": ["461", "731"]}),
    )
    registers.faults = {"/ares/ekonomicke-subjekty-res": (503, "")}
    assert (lookup()["nace"], lookup(ico_number(2))["nace"]) == ("62010", None)


def test_a_slow_or_huge_reply_is_given_up(registers, lookup, monkeypatch):
    registers.add(ICO)
    monkeypatch.setitem(gateway.SECONDS, "isir", 0.05)
    registers.faults = {"/isir": lambda: time.sleep(1), "/vat": (200, b" " * (gateway.LARGEST_REPLY + 1))}
    states = lookup()["registers"]
    assert (states["isir"]["problem"], states["vat"]["problem"]) == ("outage", "too_large")


def test_vat_is_asked_under_the_dic_that_ares_gives(registers, lookup):
    registers.add(ICO, ares={"dicSkDph": "CZ699000748"}, unreliable=True)
    registers.add(ico_number(2), ares={"dic": None})
    assert lookup()["unreliable_vat_payer"] is True and lookup(ico_number(2))["unreliable_vat_payer"] is False
    ((_, request),) = registers.requests["vat"]
    assert "699000748" in request and ICO not in request


def test_a_link_or_a_redirect_to_another_server_is_not_followed(registers, lookup, tmp_path):
    firm = registers.add(ICO, filings=[("účetní závěrka [2023]", "figures")])
    with closing(RegisterServer()) as other:
        page = pages.filing(firm, ["a"]).replace("/ias/content", f"{other.url}/ias/content")
        registers.faults = {
            "/ias/ui/vypis-sl-detail": (200, page),
            "/isir": (307, "", {"Location": f"{other.url}/isir"}),
        }
        found = lookup(ICO, "--download", tmp_path / "out")
        assert (found["insolvency"], found["downloaded"], other.counts()) == ("unknown", [], {})


def test_download_saves_the_latest_year_inside_the_folder_and_renews_a_stale_link(registers, lookup, tmp_path):
    registers.add(ICO, filings=[("účetní závěrka [2022]", "old"), ("účetní závěrka [2023]", "rozvaha", "výsledovka")])
    registers.expired_links = 1
    lookup(ICO, "--download", tmp_path / "out")
    assert [path.read_text() for path in sorted((tmp_path / "out").iterdir())] == ["rozvaha", "výsledovka"]


def test_commands_share_the_cache_and_the_limits_of_a_data_folder(registers, lookup, tmp_path, monkeypatch):
    monkeypatch.setenv("BILANCE_DATA", str(tmp_path))
    monkeypatch.setitem(gateway.LIMITS, "justice", [(3, 86400)])
    registers.add(ICO), registers.add(ico_number(2))
    assert lookup() == lookup() and registers.counts() == {"ares": 2, "isir": 1, "vat": 1, "justice": 2}
    assert lookup(ico_number(2))["registers"]["justice"]["problem"] == "limit" and registers.counts()["justice"] == 3


@pytest.mark.parametrize(("fault", "asked"), [((503, ""), 3), ((429, "", {"Retry-After": "600"}), 1), ((403, ""), 1)])
def test_a_failing_register_is_left_alone(registers, lookup, tmp_path, monkeypatch, fault, asked):
    monkeypatch.setenv("BILANCE_DATA", str(tmp_path))
    registers.add(ICO)
    registers.faults = {"/isir": fault}
    assert {lookup()["insolvency"] for _ in range(5)} == {"unknown"} and registers.counts()["isir"] == asked


@pytest.mark.parametrize(
    ("ico", "switch", "said"),
    [
        (ICO, "on", "nenašel"),
        ("12345678", "on", "překlep"),
        ("Vzor", "on", "není IČO"),
        (ICO, "off", "vypnul"),
        (ICO, "Of", "vypnul"),
    ],
)
def test_refusals(registers, capsys, monkeypatch, ico, switch, said):
    monkeypatch.setenv("BILANCE_REGISTERS", switch)
    assert main(["lookup", ico]) == 2 and said in capsys.readouterr().err
    assert switch == "on" or registers.counts() == {}


def test_doctor_names_the_register_that_fails(registers, capsys):
    registers.add("00514152", filings=[("účetní závěrka [2023]", "figures")])
    assert main(["doctor", "--registers"]) == 0 and capsys.readouterr().out.count("✓") == 4
    registers.faults = {"/vat": (503, "")}
    assert main(["doctor", "--registers", "--lang", "en"]) == 2
    assert "✗ Register of VAT payers: the service is not answering" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("ico", "path", "recording", "key", "expected"),
    [
        ("45795908", "/isir", "isir/ended_45795908.xml", "insolvency", "ended"),
        ("25083325", "/isir", "isir/konkurs_25083325.xml", "insolvency", "running"),
        ("00121100", "/isir", "isir/konkurs_no_dates_00121100.xml", "insolvency", "running"),
        ("26863154", "/isir", "isir/reorganisation_26863154.xml", "insolvency", "running"),
        ("00006947", "/isir", "isir/none_00006947_WS2.xml", "insolvency", "none"),
        ("00006947", "/isir", "isir/error_WS1_body_only.xml", "insolvency", "unknown"),
        ("00006947", "/isir", "isir/fault_http500_element_order.xml", "insolvency", "unknown"),
        ("00514152", "/vat", "vat/v1_reliable_00514152.xml", "unreliable_vat_payer", False),
        ("00121100", "/vat", "vat/v2_mixed.xml", "unreliable_vat_payer", True),
        ("00006947", "/ares/ekonomicke-subjekty/", "ares/detail_00006947.json", "name", "Ministerstvo financí"),
        ("49240901", "/ares/ekonomicke-subjekty-res", "ares/res_49240901_trimmed.json", "nace", "64190"),
        ("00514152", "/ias", "justice/new_api_blocked_403.html", "filings", None),
        (ICO, "/ias/ui/vypis-sl-firma", "justice/2_list_00514152.html", "filings", None),  # another company's page
    ],
)
def test_recorded_replies(registers, lookup, reference, ico, path, recording, key, expected):
    registers.add(ico)
    registers.faults = {path: (200, (reference / "registers" / recording).read_bytes())}
    assert lookup(ico)[key] == expected


def test_the_recorded_portal(registers, lookup, reference, tmp_path):
    registers.add("00514152")
    recordings = sorted((reference / "registers" / "justice").glob("[123]_*"))
    paths = (
        "/ias/ui/rejstrik-$firma?ico=00514152",
        "/ias/ui/vypis-sl-firma?subjektId=59981",
        "/ias/ui/vypis-sl-detail?dokument=92007187",
    )
    registers.faults = {path: (200, page.read_bytes()) for path, page in zip(paths, recordings, strict=True)}
    registers.faults["/ias/content/download?id=31f30c5a"] = (200, "%PDF-")
    found = lookup("00514152", "--download", tmp_path / "out")
    assert {filing["year"] for filing in found["filings"]} == set(range(2000, 2026))
    assert found["downloaded"] == [str(tmp_path / "out" / "00514152_2025_1_Budvar_výroční_zpráva_2024-final.pdf")]
