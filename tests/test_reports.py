import io
import json
import re

import docx
import pytest
from PIL import Image

from bot.cli import main
from bot.drawing.makers import make
from bot.views.report import AUDIENCES, Loan, document
from bot.views.report.notes import on_paper
from rules.commentary import paragraphs
from tests.support import bookkeeping, exporting
from tests.support.documents import COMPANIES, drawn, page_texts, sheets_of, view_of
from tests.support.samples import BATA, ROOT, small_company

HOSTILE = '=1+1 #panic("x") $a$ <b>'


@pytest.fixture(scope="module")
def reports(reasoner):
    """The reports of every company, by its company, reader and language."""
    cases = [*((name, "cs") for name in COMPANIES), ("healthy", "en"), ("failing", "en")]
    views = {(name, language): view_of(reasoner, COMPANIES[name], language) for name, language in cases}
    return {
        (name, audience, language): document(view, audience)
        for (name, language), view in views.items()
        for audience in AUDIENCES
    }


def words(report):
    return json.dumps([block for block in report["blocks"] if block["kind"] != "charts"], ensure_ascii=False).replace(
        "\u00a0", " "
    )


def table(report, caption):
    found = next(
        block for block in report["blocks"] if block.get("caption", "").startswith(caption) and "rows" in block
    )
    return {**found, "by_name": {row[0]: [cell.replace("\u00a0", " ") for cell in row[1:]] for row in found["rows"]}}


def test_no_report_has_a_hole_a_chat_sentence_or_an_empty_formula(reports):
    for key, report in reports.items():
        text = words(report)
        assert not re.search(r"\b(nan|inf|None)\b|\{\w|\w\.\.(?!\.)", text), key
        assert not re.search(
            r"(?i)\b(větou|napište|pošlete|používám|beru|neznám|odhaduji)\b|\bI (use|take|do|have)\b", text
        ), key
        for name, formula in (pair for block in report["blocks"] for pair in block.get("pairs", ())):
            assert name.lower() != formula.lower(), key


def test_a_paragraph_follows_every_table_and_chart_of_the_analyst(reports):
    for key, report in reports.items():
        for block, following in zip(report["blocks"], report["blocks"][1:], strict=False):
            if key[1] == "analyst" and block["kind"] in ("table", "charts"):
                goes_on = following["kind"] == "table" and not following["caption"]
                assert goes_on or following["kind"] == "text" and not following["small"], (key, block["caption"])


def test_a_paragraph_says_what_moved_why_and_how_it_stands(reasoner):
    report = document(view_of(reasoner, small_company({2023: {}, 2024: {"short": 500}}), "en"))
    assert (
        "The current ratio fell from 2.00 to 1.20 over the year, below the usual band (1.50 to 2.50). "
        "The change comes mainly from short-term liabilities (up CZK 200k)."
    ) in words(report)
    liquidity = table(report, "Liquidity")
    assert liquidity["by_name"]["Current ratio"] == ["", "2.00", "1.20", "1.50 to 2.50"]
    assert [mark for mark in liquidity["marks"] if mark[0] == 0] == [[0, 3, "▼", "bad"]]


def test_paragraphs_name_only_rules_that_exist(reasoner):
    def named(remarks):
        for remark in remarks:
            yield from remark.trigger.depends_on
            yield from named(remark.content) if isinstance(remark.content, tuple) else ()

    ids = {name for remarks in paragraphs().values() for name in named(remarks)}
    ids |= {name.removeprefix("fact_") for name in paragraphs() if name.startswith("fact_")}
    assert len(ids) > 30 and ids <= reasoner.base.rules.keys()


def test_tables_keep_one_unit_and_tell_a_band_from_a_grey_zone(reports):
    report = reports["healthy", "analyst", "cs"]
    figures = table(report, "Hlavní čísla")["by_name"]
    assert figures["Vlastní kapitál"][:6] == ["tis. Kč", "784 828", "888 061", "953 994", "988 716", "1 018 771"]
    assert table(report, "Likvidita")["header"][-1] == "Obvykle"
    assert table(report, "Altmanovo Z′")["header"][-1] == "Šedá zóna"


def test_du_pont_effects_are_the_published_change(reports):
    """Baťa's ROE fell from 6.62 % in 2004 to 5.24 % in 2005."""
    effects = table(reports["healthy", "analyst", "en"], "Each factor")
    *parts, total = (float(row[effects["header"].index("2005")].replace("−", "-")) for row in effects["rows"])
    assert total == -1.38 and sum(parts) == pytest.approx(total, abs=0.011)


def test_a_row_whose_parent_is_missing_is_not_indented_under_its_neighbour(reports):
    full = table(reports["healthy", "analyst", "cs"], "Pasiva, všechny")
    indents = dict(zip(full["by_name"], full["indents"], strict=True))
    assert (
        indents["Závazky k zaměstnancům"] == indents["Závazky z obchodních vztahů"] == indents["Krátkodobé závazky"] + 1
    )


def test_figures_that_never_move_get_no_chart(reasoner):
    report = document(view_of(reasoner, small_company({2022: {}, 2023: {}, 2024: {}})))
    kinds = {chart["kind"] for block in report["blocks"] for chart in block.get("charts", ())}
    assert kinds and not kinds & {"series", "structure"}


def test_a_finding_is_told_once(reports):
    for key, report in reports.items():
        titles = [block["title"] for block in report["blocks"] if block["kind"] == "finding"]
        assert len(titles) == len(set(titles)), key


def test_the_bank_gets_every_adverse_fact_and_no_verdict_or_advice(reasoner):
    report = document(view_of(reasoner, COMPANIES["failing"], overdue_liabilities=120), "bank")
    text = words(report)
    for fact in (
        "Vlastní kapitál je záporný (−280 tis. Kč)",
        "skončilo ztrátou 200 tis. Kč",
        "po splatnosti činí 120 tis. Kč",
        "převyšují oběžná aktiva o 280 tis. Kč",
        "Špatný scénář",
    ):
        assert fact in text
    assert not {"verdict", "finding"} & {block["kind"] for block in report["blocks"]}
    assert not re.search(r"(?i)\bbanky?\b|\bbanka\b|právník|\w+(ejte|ěte|ujte|ďte)\b", text)


def test_the_loan_applied_for_is_tested_and_planned(reasoner):
    """EBITDA of 200 less tax of 28, against interest of 10; and with the loan, 120 more each year."""
    view = view_of(reasoner, COMPANIES["one year"], "en", instalments=0)
    report = document(view, "bank", Loan(600, years=5, rate=0))
    assert table(report, "The measures")["by_name"]["Debt service cover (DSCR)"][1:3] == ["17.20", "1.32"]
    assert table(report, "Planned balance")["by_name"]["Loans"] == ["100", "580", "460", "340", "220", "100"]
    assert "CZK 10k" in words(report) and "The loan applied for" not in words(document(view, "bank"))


@pytest.mark.parametrize("company", ["failing", "one year"])
def test_the_owner_gets_two_to_four_pages(reports, company):
    assert 2 <= len(page_texts(drawn("pdf", reports[company, "owner", "cs"]))) <= 4


def test_a_long_table_starts_and_ends_with_several_rows_on_a_page():
    def long_table(n):
        rows = [[f"row-{n}", "1"]] * (20 + n)
        return {
            "kind": "table",
            "header": ["", "2024"],
            "rows": rows,
            "indents": [0] * len(rows),
            "totals": [False] * len(rows),
        }

    spec = {"language": "en", "title": "", "company": "", "subtitle": "", "blocks": [long_table(n) for n in range(24)]}
    counts = [page.split().count(f"row-{n}") for page in page_texts(drawn("pdf", spec)) for n in range(24)]
    assert sum(map(bool, counts)) > 30 and min(filter(None, counts)) >= 4


def test_both_formats_open_with_the_verdict_and_keep_a_name_as_text(office):
    office.send(COMPANIES["one year"])
    office.say(f"/rename {HOSTILE}")
    verdict = re.search(r"[🟢🟡🟠🔴] (\w+ \w+)", office.say("/diagnosis"))[1]
    pdf, word = (office.press(f"report|1|||{kind}").replies[0].attachment for kind in ("pdf", "docx"))
    first_page = page_texts(drawn(pdf.maker, pdf.spec))[0]
    assert HOSTILE in first_page and verdict in first_page
    opened = docx.Document(io.BytesIO(drawn(word.maker, word.spec)))
    styles = {paragraph.text: paragraph.style.name for paragraph in opened.paragraphs}
    assert styles[HOSTILE] == "Title" and verdict in opened.tables[0].cell(0, 0).text
    assert styles["Tabulka 1: Hlavní čísla"] == "Caption" and opened.inline_shapes
    for block in word.spec["blocks"]:
        assert block["kind"] != "heading" or styles[block["text"]] == f"Heading {block['level']}"
        assert block["kind"] != "text" or block["text"] in styles


def test_the_menu_leads_to_every_report(office):
    office.send(COMPANIES["one year"])
    names = [office.press(data).replies[0].attachment.filename for data in office.say("/report").buttons.values()]
    assert [name.removeprefix("vzor-s-r-o-2024") for name in names] == [
        "-majitel.pdf",
        "-banka.pdf",
        ".pdf",
        ".docx",
        ".xlsx",
    ]


def test_the_banks_report_takes_the_loan_just_asked_about(office):
    office.send(COMPANIES["one year"])
    office.say("půjčí nám banka 600 tisíc na 4 roky?")
    attachment = office.say("připrav k tomu papíry pro banku ve wordu").replies[0].attachment
    assert attachment.maker == "docx" and '["Částka", "600 tis. Kč"], ["Splatnost", "4 roky"]' in words(attachment.spec)


def test_the_summary_to_paste_is_the_reports_conclusion_with_the_chats_plan(office):
    office.send(COMPANIES["failing"])
    summary = office.press("written_summary|1|||")
    report = words(office.press("report|1|||pdf").replies[0].attachment.spec)
    first_step = re.search(r"1\. (.+)", office.press("advice|1|||"))[1]
    assert summary.split("\n\n")[0] in report and first_step in summary and first_step in report
    assert "Při tržbách 1,7 mil. Kč skončila ve ztrátě 200 tis. Kč." in summary


def test_no_name_from_a_journal_reaches_a_report(office):
    journal = exporting.as_text(exporting.journal(bookkeeping.business_year(1).entries))
    assert bookkeeping.PERSON.encode() in journal
    office.send(journal)
    for data in office.say("/report").buttons.values():
        content = json.dumps(office.press(data).replies[0].attachment.spec, ensure_ascii=False)
        assert "Tržby" in content and bookkeeping.PERSON.split()[1] not in content


def test_the_command_line_writes_the_report_for_a_reader(tmp_path, capsys):
    (source := tmp_path / "statements.csv").write_text(COMPANIES["one year"])
    command = ["report", str(source), "-o", str(tmp_path / "bank.docx"), "--for", "bank", "--set", "loan_requested=600"]
    assert main([*command, "--set", "loan_requested_rate=7"]) == 2 and "0,07" in capsys.readouterr().err
    assert main(command) == 0
    cells = [cell.text for table in docx.Document(tmp_path / "bank.docx").tables for cell in table.columns[1].cells]
    assert "600\u00a0tis.\u00a0Kč" in cells


def test_attachments_stored_by_the_first_release_are_still_drawn():
    pdf, workbook = json.loads((ROOT / "tests" / "data" / "attachments_v1.json").read_text())
    assert "Vzor s.r.o." in page_texts(make(pdf["maker"], pdf["spec"]))[0]
    assert sheets_of(make(workbook["maker"], workbook["spec"]))["Výkazy"][2] == ["Aktiva celkem", 1000, 1000]


def test_only_the_words_to_the_chat_are_dropped():
    assert on_paper("Je to odhad; opravíte ho větou „je to 5 tis. Kč“. Dluh je 5 tis. Kč. Pošlete rozvahu.") == (
        "Je to odhad. Dluh je 5 tis. Kč."
    )


def test_every_chart_in_the_menu_is_drawn(office):
    office.send(BATA.read_bytes())
    replies = [office.press(data).replies[0] for data in office.say("/chart").buttons.values()]
    pictures = [
        Image.open(io.BytesIO(make(reply.attachment.maker, reply.attachment.spec)))
        for reply in replies
        if reply.attachment
    ]
    assert len(pictures) >= 5 and all(
        picture.width >= 800 and picture.convert("L").getextrema()[0] < 100 for picture in pictures
    )


def test_a_sectors_figure_may_span_two_years(office):
    office.send(COMPANIES["failing"])
    office.say("náš obor je NACE 08")
    assert "2023–24" in json.dumps(office.press("report|1|||analyst.docx").replies[0].to_json(), ensure_ascii=False)
