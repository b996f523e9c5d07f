import io
import re
import shutil
import subprocess
import zipfile

import pytest

from bot.views.workbook import workbook
from engine.indicators.catalogue import indicator_keys
from engine.planning.projection import project
from tests.support.documents import COMPANIES, drawn, sheets_of, view_of
from tests.support.samples import small_company

HOSTILE = '=1+1 #panic("x") $a$ <b>'
CHECKED = ("healthy", "failing", "balance sheet only")
BEFORE = {2023: {}, 2024: {"short": 500}}
AFTER = {2023: {}, 2024: {"short": 500, "sales": 1700, "stock": 300}}


def line_of(spec, sheet, label):
    lines = next(found for found in spec["sheets"] if found["name"] == sheet)["lines"]
    return next(line for line in lines if line["cells"][0].startswith(label))


def without_saved_values(spec):
    """Wrong ones, so that a program that does not recalculate is found out."""
    for sheet in spec["sheets"]:
        for line in sheet["lines"]:
            line["cells"] = [{**cell, "value": -1} if isinstance(cell, dict) else cell for cell in line["cells"]]
    return spec


def typed_over(spec):
    """BEFORE's workbook with AFTER's inputs, a number of shares, and a faster growth in the plan's first year."""
    for label, value in (
        ("Tržby z prodeje výrobků", 1700),
        ("Zásoby", 300),
        ("Daň z příjmů", 0),
        ("Výsledek hospodaření běžného", -160),
        ("Výsledek hospodaření minulých", 610),
    ):
        line = line_of(spec, "Výkazy", label)
        assert 2 in line["inputs"], label
        line["cells"][2] = value
    line_of(spec, "Další vstupy", "Počet akcií")["cells"][2] = 1000
    line_of(spec, "Další vstupy", "Stupeň verdiktu")["cells"][2] = 2  # the rules do not run in a spreadsheet
    line_of(spec, "Plán", "Růst objemu")["cells"][2] = 0.25
    return spec


@pytest.fixture(scope="module")
def recalculated(reasoner, tmp_path_factory):
    """By name: a workbook as we wrote it, and as LibreOffice calculates it."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("workbooks")
    companies = {**{name: COMPANIES[name] for name in CHECKED}, "changed": small_company(BEFORE)}
    specs = {name: workbook(view_of(reasoner, statements)) for name, statements in companies.items()}
    typed_over(specs["changed"])
    written = {name: sheets_of(drawn("xlsx", spec)) for name, spec in specs.items()}
    for name, spec in specs.items():
        (folder / f"{name}.xlsx").write_bytes(drawn("xlsx", without_saved_values(spec)))
    (folder / "profile" / "user").mkdir(parents=True)
    (folder / "profile" / "user" / "registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">'
        '<prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>'
    )
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "ods", "--outdir", folder, *folder.glob("*.xlsx")]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return {name: (written[name], sheets_of((folder / f"{name}.ods").read_bytes())) for name in specs}


@pytest.mark.parametrize("company", CHECKED)
def test_libreoffice_calculates_every_value_that_the_engine_saved(recalculated, company):
    written, calculated = recalculated[company]
    assert sum(isinstance(cell, float) for line in calculated["Ukazatele"] for cell in line) > 15
    for name, lines in written.items():
        for ours, theirs in zip(lines, calculated[name], strict=True):
            assert theirs[: len(ours)] == pytest.approx(ours, abs=1e-7), name


def test_changed_inputs_give_what_the_engine_gives_for_the_changed_statements(recalculated, reasoner):
    written, calculated = recalculated["changed"]
    table = view_of(reasoner, small_company(AFTER), share_count=1000).table
    values = {line[-1]: line[2] for name in ("Ukazatele", "Modely") for line in calculated[name]}
    assert (values["current_ratio"], values["eps"]) == (750 / 500, -160)
    expected = {key: "–" if (value := table.value(key, 1)) is None else value for key in indicator_keys()}
    assert {key: values[key] for key in expected} == pytest.approx(expected)

    typed = {line[0]: line[2:] for line in written["Plán"][::-1]}
    drivers = {key: typed[driver.names["cs"]] for key, driver in project(table, 1).driver_lines.items()}
    projection = project(table, 1, drivers=drivers)
    planned = [line[2:] for line in calculated["Plán"][len(drivers) + 2 :] if line[2] != ""]
    assert planned[0][0] == 1700 * 1.25
    for key, line in zip(projection.lines, planned, strict=True):
        assert line == pytest.approx(projection.years[key][1:], abs=1e-7), key


def test_the_workbook_has_saved_values_and_charts_and_keeps_a_name_as_text(office):
    office.send(small_company(BEFORE))
    office.say(f"/rename {HOSTILE}")
    attachment = office.press("report|1|||xlsx").replies[0].attachment
    content = drawn(attachment.maker, attachment.spec)
    sheets = sheets_of(content)
    assert next(line for line in sheets["Ukazatele"] if line[0] == "Běžná likvidita")[1:3] == [2.0, 1.2]
    assert sheets["Shrnutí"][0][0] == HOSTILE
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        formulas = [found for name in archive.namelist() for found in re.findall(b"<f>(.*?)</f>", archive.read(name))]
        assert len(formulas) > 500 and not any(b"panic" in formula for formula in formulas)
        assert any(name.startswith("xl/charts/") for name in archive.namelist())
