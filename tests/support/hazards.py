"""What surrounds the figures in real files, in seeded variations. Each maker returns the file that the company sent."""

import io
import random
import unicodedata
from dataclasses import replace
from email.message import EmailMessage

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from engine.problems import Refusal
from engine.readers.files import read_files
from engine.statements.books import merge
from engine.text import fold
from tests.support.companies import invent, printed_label
from tests.support.printing import (
    PROSE,
    as_csv,
    as_docx,
    as_html,
    as_xlsx,
    grid,
    random_design,
    sections,
    spelt,
    zip_of,
)
from tests.support.raw_pdf import raw_pdf
from tests.support.reading import score

SUMMARY_ROWS = (
    "Aktiva celkem",
    "Vlastní kapitál",
    "Tržby",
    "Osobní náklady",
    "Provozní výsledek hospodaření",
    "Čistý zisk",
)
LETTERHEADS = (
    "Zapsaná v OR u KS v Ostravě, základní kapitál 2 mil. Kč", "základní kapitál: 2000 tis. Kč", "Základní jmění 1,5 mil. Kč, splaceno",
    "Datum vzniku: 31.1.1998", "Vytištěno dne 30.4.2026", "Zpracováno v systému Účtík firmy Kódovna s.r.o.",
    "Auditor: Přezkum s.r.o.", "Mateřská společnost: Velký Holding a.s.",
)  # fmt: skip
IMPRINTS = (
    "Tisk (c) Papírna spol. s r.o.",
    "Formuláře Morava s.r.o.",
    "Sestaveno dne 31.3.2026",
    "© Kódovna a.s., verze 2019",
)


def _any_format(rows, design, draw):
    return draw.choice((as_csv, as_html, as_docx, as_xlsx))(rows, design)


def _aside(company, draw):
    """A table of a report that is no statement."""
    year = company.year

    def table(labels, headings):
        return [["", *headings], *([label, *(draw.randint(100, 900_000) for _ in headings)] for label in labels)]

    movements = ("Základní kapitál", "Fondy ze zisku", "Výsledek hospodaření minulých let", "Vlastní kapitál celkem")
    plan = [
        [f"Plánovaný výkaz zisku a ztráty na rok {year + 1} (v tis. Kč)"],
        *table(SUMMARY_ROWS[2:], [str(year + 1)]),
    ]
    return draw.choice((
        [["Hlavní ukazatele v mil. Kč"], *table(SUMMARY_ROWS, [str(year - back) for back in range(draw.randint(2, 5))])],
        [["Výhled (v tis. Kč)"], *table(SUMMARY_ROWS[2:], [str(year), f"plán {year + 1}"])],
        [["Pohyby ve vlastním kapitálu"], *table(movements, ["Počáteční stav", "Zvýšení", "Snížení", "Konečný stav"])],
        [["Zaměstnanci"], *table(("Mzdové náklady", "Sociální náklady", "Osobní náklady"), ["Běžné období", "Minulé období"])],
        [["Majetek"], ["Software", 1, 2, 3], ["Pozemky", 40, 5], ["Stavby", 600, 70, 8, 9, 10], ["Zásoby", 11]],
        [[f"Úvěr ve výši 12 mil. Kč byl podle smlouvy s bankou splacen k 31. 12. {year - 1} a žádný další se nečerpá."]],
        [["Mateřská společnost sestavuje konsolidovanou závěrku podle IFRS a zveřejňuje ji ve sbírce listin."]],
        plan,
    ))  # fmt: skip


def whole_report(company, design, draw):
    def asides():
        return [row for _ in range(draw.randint(1, 4)) for row in ([PROSE], *_aside(company, draw), [])]

    notes = [[draw.choice(("Příloha", "Příloha v účetní závěrce", "Doplňující údaje"))], *asides()]
    return _any_format(
        [[f"Výroční zpráva {company.year}"], [PROSE], *asides(), [PROSE], *grid(company, design), *notes], design, draw
    )


def letterhead(company, design, draw):
    rows = []
    for caption, heading, body in sections(company, design):
        for line in draw.sample(LETTERHEADS, 2) if caption else ():
            caption.insert(0 if line.startswith("Aud") else draw.randint(0, len(caption)), line)
        rows += [*([line] for line in caption), heading, *body, [draw.choice(IMPRINTS)], []]
    return _any_format(rows, design, draw)


def boxed_identity(company, design, draw):
    boxes = draw.choice(
        ([["IČ"], list(company.ico)], [["Rok", "Měsíc", "IČ"], [str(company.year), "1", "2", *company.ico]])
    )
    name = [["Obchodní firma nebo jiný název účetní jednotky"], [company.name]]
    replaced = {company.name: name, f"IČO: {company.ico}": boxes}
    rows = [new for row in grid(company, design) for new in (replaced.get(row[0], [row]) if len(row) == 1 else [row])]
    return _any_format(rows, design, draw)


def bare_income_heading(company, design, draw):
    """The profit and loss statement states no unit or date, and may be in another unit than the balance sheet."""
    own = replace(design, unit=draw.choice(("ones", "thousands")) if design.unit != "millions" else design.unit)
    caption, heading, body = list(sections(company, own))[-1]
    balance = [row for top, head, lines in list(sections(company, design))[:2] for row in (*zip(top), head, *lines)]
    return _any_format([*map(list, balance), [], caption[:1], heading, *body], design, draw)


def garbled_heading(company, design, draw):
    design = replace(design, year_headings=False, oldest_first=False)
    garbled = {
        "Běžné období": "Bzn",
        "Minulé období": "Mnl",
        "Řádek": "Čsl",
        "PASIVA": draw.choice(("PASIVA", "PAS1VA")),
    }
    drop = draw.random() < 0.3
    rows = [
        [garbled.get(c, c) for c in row] if "PASIVA" in row else row
        for row in grid(company, design)
        if not (drop and "PASIVA" in row)
    ]
    return _any_format(rows, design, draw)


def ragged_rows(company, design, draw):
    rows = [row[1:] if len(row) > 3 and row[0] == "" else row for row in grid(company, design)]
    return draw.choice((as_csv, as_html, as_docx))(rows, design)


def labels_on_the_right(company, design, draw):
    left = 1 + (design.designations != "none")
    rows = grid(company, replace(design, gross=False, row_numbers=False))
    return _any_format([[*row[left:], *row[:left]] if len(row) > 1 else row for row in rows], design, draw)


def years_as_amounts(company, design, draw):
    mark = draw.choice(", .")
    years = {f"31.12.{year}": f"2{mark}{year % 1000:03d}" for year in company.years}
    rows = grid(company, replace(design, year_headings=True, gross=False))
    return _any_format([[years.get(cell, cell) for cell in row] for row in rows], design, draw)


def stray_separators(company, design, draw):
    separator, stray = draw.choice((";,", ",;", "\t;", ";;", "\t,"))
    return as_csv(grid(company, design), design, separator).replace(
        b"\r\n", stray.encode() * draw.randint(1, 2) + b"\r\n"
    )


def pasted(company, design, draw):
    gap = " " * draw.choice((1, 1, 1, 2, 2, 4))
    lines = [gap.join(spelt(cell, design) for cell in row) for row in grid(company, design)]
    return "\n".join(map(draw.choice((str, str.rstrip, str.strip)), lines)).encode()


def typewritten(company, design, _draw):
    left = 1 + (design.designations != "none")
    rows = [[spelt(cell, design) for cell in row] for row in grid(company, design)]
    return "\n".join(
        " ".join(row[:left]).ljust(135) + "".join(c.rjust(21) for c in row[left:]) for row in rows
    ).encode()


def markdown(company, design, draw):
    mark, lines = draw.choice(("**", "__", "*")), []
    for caption, heading, body in sections(company, design):
        lines += [draw.choice(("## {}", "**{}**", "{}  ")).format(line) for line in caption]
        lines += ["", f"| {' | '.join(heading)} |", "|:--" * len(heading) + "|"]
        for row in body:
            cells, bold = [spelt(cell, design) for cell in row], draw.random() < 0.4
            lines.append(
                "| "
                + " | ".join(mark + c + mark if bold and c[:1].isalnum() and "*" not in c else c for c in cells)
                + " |"
            )
    return "\n".join(lines).encode()


def detached_accents(company, design, draw):
    text = unicodedata.normalize("NFD", as_csv(grid(company, design), design).decode())
    before, letters = draw.random() < 0.6, []
    for char in text:
        spacing = {"\u030c": "ˇ", "\u030a": "˚"}.get(char)
        letters.insert(len(letters) - bool(spacing and before), spacing or char)
    return unicodedata.normalize("NFC", "".join(letters)).encode()


def workbook(company, design, draw):
    """With a hidden draft, hidden rows and a hidden column, formats that scale, or formulas with no value."""
    output, rows = io.BytesIO(), grid(company, replace(design, unit="thousands"))
    scaled, calculated = draw.random() < 0.4, draw.random() < 0.6
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        draft, sheet = book.add_worksheet("koncept"), book.add_worksheet("Výkazy")
        style = (
            book.add_format({"num_format": draw.choice(("#,##0,", '#,##0, "tis. Kč"', "0.0,;[Red]-0.0,"))})
            if scaled
            else None
        )
        sheet.activate()
        draft.hide()
        sheet.set_column(9, 9, options={"hidden": True})
        line, saved = 0, draw.choice(("", 0))
        for r, row in enumerate(rows):
            doubled = [cell * 2 if isinstance(cell, int) else cell for cell in row]
            draft.write_row(r, 0, doubled)
            if printed_label("inventories") in row:
                sheet.write_row(line, 0, doubled)
            sheet.set_row(line, options={"hidden": printed_label("inventories") in row})
            line += printed_label("inventories") in row
            for c, cell in enumerate(row):
                if not isinstance(cell, int):
                    sheet.write(line, c, cell)
                elif calculated or draw.random() < 0.7:
                    sheet.write(line, c, cell * (1000 if scaled else 1), style)
                else:
                    formula = (
                        f"=SUM(koncept!{xl_rowcol_to_cell(r, c)}:{xl_rowcol_to_cell(r, c)})/2*{1000 if scaled else 1}"
                    )
                    sheet.write_formula(line, c, formula, style, saved)
            sheet.write(line, 9, draw.randint(1, 999) if len(row) > 2 else None)
            line += 1
    return output.getvalue()


def awkward_pdf(company, design, draw):
    """With its amounts in form fields, in tight columns or split by kerning, or with a font whose space is a letter."""
    design = replace(
        design, gross=False, row_numbers=False, designations="full", grouping=" ", empty_rows="dropped", language="cs"
    )
    pages = [
        (caption, [heading, *([spelt(cell, design) for cell in row] for row in body)])
        for caption, heading, body in sections(company, design)
    ]
    return raw_pdf(pages, draw.choice(("fields", "tight", "kerned", "false_space")), draw)


def in_a_container(company, design, draw):
    content = _any_format(grid(company, design), design, draw)
    if draw.random() < 0.4:
        content = zip_of({"zaverka/vykazy.dat": content})
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = "a@example.invalid", "b@example.invalid", "Závěrka"
    mail.set_content("Dobrý den, výkazy posílám.")
    if draw.random() < 0.3:
        mail.add_alternative("<p>Dobrý den,</p>" + as_html(grid(company, design), design).decode(), subtype="html")
    else:
        mail.add_attachment(content, maintype="application", subtype="octet-stream", filename="výkazy.dat")
    return mail.as_bytes()


HAZARDS = {
    maker.__name__: maker
    for maker in (
        whole_report, letterhead, boxed_identity, bare_income_heading, garbled_heading, ragged_rows, labels_on_the_right,
        years_as_amounts, stray_separators, pasted, typewritten, markdown, detached_accents, workbook, awkward_pdf, in_a_container,
    )
}  # fmt: skip


def faults_in(kind, seed):
    """What is not read back as it was printed: figures, the company, the periods, or any warning."""

    def without_ocr(*_):
        raise Refusal("needs_ocr")

    company = invent(seed)
    (outcome, *_) = read_files(
        [("file", HAZARDS[kind](company, random_design(seed), random.Random(seed)))], without_ocr
    )
    if outcome.refusal or outcome.reading.missing:
        return [("asked", outcome.refusal.code if outcome.refusal else outcome.reading.missing)]
    books = merge([("file", outcome.reading)])
    name = fold if kind == "awkward_pdf" else str  # its font has no accents
    frame = (name(books.name or ""), books.ico, [(period.end.year, period.months) for period in books.periods])
    is_right = frame == (name(company.name), company.ico, [(year, 12) for year in sorted(company.years)])
    notes = [("warned", note.code) for note in books.notes]
    return [*score(books, company)[1], *([] if is_right else [("wrong", frame)]), *notes]
