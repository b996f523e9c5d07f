import re
import runpy

from bot.cli import build_parser
from engine.indicators.catalogue import setting_values
from tests.support.samples import BATA, ROOT

DOCS = ROOT / "docs"


def test_the_references_are_current():
    for path, write in runpy.run_path(str(DOCS / "generate.py"))["PAGES"].items():
        assert path.read_text() == write(), "run `make docs`"


def test_every_command_setting_and_variable_is_documented():
    commands = re.findall(r"^    (\w+) ", build_parser().format_help(), re.MULTILINE)
    variables = re.findall(r"BILANCE_\w+", (ROOT / "bot" / "config.py").read_text())
    assert len(commands) > 10
    for names, page in ((commands, "commands.md"), (setting_values(), "methods.md"), (variables, "operation.md")):
        assert [name for name in names if f"`{name}" not in (DOCS / page).read_text()] == []


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for path, anchor in re.findall(r"\]\((?!http)([^)#]+)#?([^)]*)\)", page.read_text()):
            headings = re.findall(r"^#+ (.+)", (page.parent / path).read_text(errors="ignore"), re.MULTILINE)
            assert not anchor or anchor in (heading.lower().replace(" ", "-") for heading in headings), (page, path)


def test_the_readmes_exchange_is_real(office):
    said = office.send(BATA.read_bytes(), language="en") + office.say("what if sales fall by a fifth?")
    quoted = re.findall(r"^> (?!\*\*You|…)(.+?)(?:<br>)?$", (ROOT / "README.md").read_text(), re.MULTILINE)
    assert quoted and [line for line in quoted if line.replace("**", "") not in said] == []
