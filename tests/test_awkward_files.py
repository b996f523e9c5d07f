"""Workbooks that hide things, containers, and text typed or pasted into a message."""

import io
from datetime import date
from pathlib import Path

import pypdfium2 as pdfium
import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text

from engine.readers.pasted import is_pasted_statement
from tests.support.printing import table_pdf, zip_of
from tests.support.reading import books_of, figures_by_year, outcome_of
from tests.support.samples import BALANCE_FORM, INCOME_FORM
from tests.test_formats import TAX_RETURN

ASSETS = [["Rozvaha v tis. Kč"], ["Položka", 2024], ["Aktiva celkem", 90], ["Stálá aktiva", 30], ["Oběžná aktiva", 60]]


def workbook(*rows, hidden=()):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for r, row in enumerate(rows):
            sheet.set_row(r, options={"hidden": r in hidden})
            for c, cell in enumerate(row):
                sheet.write_formula(r, c, cell[0], None, cell[1]) if isinstance(cell, tuple) else sheet.write(
                    r, c, cell
                )
    return output.getvalue()


@pytest.mark.parametrize(("cell", "stock"), [
    (("=B3-SUM(B4:B4)*2", ""), 30), (("=ROUND(B5/7,0)", 0), 9), (("=B9", "#REF!"), None),
    (("=VLOOKUP(1,X1:Y2,2)", ""), None), (("=VLOOKUP(1,X1:Y2,2)", 0), None), (("=B6+1", ""), None),
])  # fmt: skip
def test_a_formula_without_a_value_is_worked_out_or_unknown(cell, stock):
    books = books_of(workbook(*ASSETS, ["Zásoby", cell]))
    assert books.periods[0].figures.get("inventories") == stock
    assert any(note.code == "unreadable_amount" for note in books.notes) == (stock is None)


def test_hidden_rows_count_where_the_sums_need_them():
    details = [["Zásoby", 25], ["Peněžní prostředky", 35]]
    assert books_of(workbook(*ASSETS, *details, hidden=[5])).periods[0].figures["inventories"] == 25
    assert "inventories" not in books_of(workbook(*ASSETS, *details[:1], hidden=[5])).periods[0].figures


def test_an_old_workbook_with_a_format_in_thousands_and_a_hidden_year():
    book, output = xlwt.Workbook(), io.BytesIO()
    sheet, style = book.add_sheet("List"), xlwt.easyxf(num_format_str="#,##0,")
    for r, (label, *values) in enumerate(ASSETS):
        sheet.write(r, 0, label)
        for value in values:
            sheet.write(r, 1, *((value * 1000, style) if r > 1 else (value,)))
            sheet.write(r, 2, value + 1)
    sheet.col(2).hidden = True
    book.save(output)
    assert {
        year: figures["total_assets"] for year, figures in figures_by_year(books_of(output.getvalue())).items()
    } == {2024: 90}


def test_an_open_document_with_an_error_and_a_hidden_row():
    document, sheet, output = opendocument.OpenDocumentSpreadsheet(), table.Table(name="List"), io.BytesIO()
    for row in (*ASSETS, ["Zásoby", "#REF!"], ["Pohledávky", 999]):
        line = table.TableRow(visibility="collapse" if 999 in row else "visible")
        for value in row:
            cell = table.TableCell(formula="of:=#REF!") if value == "#REF!" else table.TableCell(valuetype="string")
            cell.addElement(text.P(text=str(value)))
            line.addElement(cell)
        sheet.addElement(line)
    document.spreadsheet.addElement(sheet)
    document.write(output)
    books = books_of(output.getvalue())
    assert not {"inventories", "receivables"} & books.periods[0].figures.keys()
    assert books.notes[0].details["text"] == "#REF!"


def test_a_bad_member_of_an_archive_is_named_and_the_rest_are_read():
    outcomes = outcome_of(zip_of({"cut.xlsx": workbook(*ASSETS)[:900], "rozvaha.csv": BALANCE_FORM}))
    assert [(o.name, o.refusal and o.refusal.code) for o in outcomes] == [
        ("cut.xlsx", "corrupt"),
        ("rozvaha.csv", None),
    ]


def test_statements_attached_to_a_pdf():
    cover, output = pdfium.PdfDocument(table_pdf(["Podepsáno"], ["a", "b"], [])), io.BytesIO()
    cover.new_attachment("vykazy.csv").set_data((BALANCE_FORM + INCOME_FORM).encode())
    cover.save(output)
    assert [(o.name, o.reading.name) for o in outcome_of(output.getvalue())] == [("vykazy.csv", "Vydra s.r.o.")]


def test_a_photo_from_an_iphone():
    figures = books_of((Path(__file__).parent / "data" / "assets.heic").read_bytes()).periods[0].figures
    assert (figures["total_assets"], figures["fixed_assets"]) == (1250, 450)


def test_a_tax_return_for_half_a_year_with_its_sector_and_staff():
    data = TAX_RETURN.replace(b'"1.7.2023" zdobd_do="30.6.2024"', b'"01.01.2024" zdobd_do="30.06.2024" c_nace="14100"')
    books = books_of(data.replace(b"<VetaO/>", b'<VetaS poc_zam="7"/>').replace(b"VetaUB", b"VetaUE"))
    assert (books.nace, books.periods[-1].months, books.periods[-1].figures["employees"]) == ("01410", 6, 7)
    assert "income_by_function_skipped" in [note.code for note in books.notes]


def test_only_the_sums_can_split_this_paste():
    pasted = "v tis. Kč\n2024 2023\nAktiva celkem 5 200 1 000\nStálá aktiva 4 586\nOběžná aktiva 614 1 000\n"
    assert [period.figures["fixed_assets"] for period in books_of(pasted).periods] == [0, 4586]


@pytest.mark.parametrize(("message", "expected"), [
    ("rok 2024: obrat 12,5 mil, ztráta 300k, v bance 1.250.000 Kč", {"sales": 12_500, "net_profit": -300, "cash": 1250}),
    ("2024\ntržby 6 mil\nnájem 400 tis\nslužby 100 tis\nmzdy 200 tis měsíčně", {"services": 500, "personnel_costs": None}),
    ("2024\ntržby 6,2 mil (loni 5,8 mil)\nzisk 540\nsklad 30000", {"sales": 6200, "net_profit": None, "inventories": 30}),
    ("2023\ntržby 5 mil\nzisk 1 mil\n2024\ntržby za zboží 6 mil\nzisk 2 mil", {"sales": 6000, "net_profit": 2000}),
])  # fmt: skip
def test_figures_typed_loosely(message, expected):
    period = books_of(message).periods[-1]
    assert is_pasted_statement(message)
    assert (period.end, {key: period.figures.get(key) for key in expected}) == (date(2024, 12, 31), expected)


@pytest.mark.parametrize("message", [
    "Jaká byla likvidita 2021\nJaký byl zisk 2022\nKolik byly tržby v roce 2023", "tržby 2021\nzisk 2022\nzásoby 2023",
    "co když tržby klesnou o 2 mil, mzdy vzrostou o 500 tis a nájem o 100 tis",
    "Můžu si vzít úvěr 2 mil, když mám tržby 6 mil a zisk 500 tis",
])  # fmt: skip
def test_questions_are_no_statement(message):
    assert not is_pasted_statement(message)
