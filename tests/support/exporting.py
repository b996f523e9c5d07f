"""Invented books as accounting programs export and print them."""

import json
from pathlib import Path

import matplotlib
import typst

from tests.support.bookkeeping import ICO, NAME, NAMES, PERSON

_SECTIONS = {
    "Aktiva": ("0", "1", "2", "31"),
    "Pasiva": ("32", "33", "34", "36", "38", "4"),
    "Náklady": ("5",),
    "Výnosy": ("6",),
}


def czech(value):
    if isinstance(value, str):
        return value
    return (
        f"{value + 0.0:,.2f}".replace(",", " ").replace(".", ",")
        if isinstance(value, int | float)
        else f"{value:%d.%m.%Y}"
    )


def as_text(rows, separator=";", encoding="utf-8"):
    return "\r\n".join(separator.join(map(czech, row)) for row in rows).encode(encoding)


def _lines(year, first, last):
    """Account, name, opening, debit turnover, credit turnover, closing."""
    opening, sides, closing = year.balances(first - 1), year.turnovers(first, last), year.balances(last)
    return [
        (a, name, opening[a], round(sides[a][0], 2), round(sides[a][1], 2), closing[a]) for a, name in NAMES.items()
    ]


def _sides(amount):
    return [max(amount, 0), max(-amount, 0)]


def _framed(title, year, first, last, rows):
    start, end = year.month_ends[first - 1].replace(day=1), year.month_ends[last - 1]
    printed = [NAME, "", f"IČ: {ICO}", f"Rok: {year.start.year}", f"Dne: 17.02.{end.year + 1}"]
    return [[title], printed, *rows, [f"Tisk vybraných záznamů: Datum >= {czech(start)}, Datum <= {czech(end)}"]]


def _total(rows):
    return [round(sum(column), 2) for column in zip(*(row[2:] for row in rows), strict=True)]


def trial_balance(year, first=1, last=12):
    titles = [
        f"{stage} {side}" for stage in ("Počáteční stav", "Obraty za období", "Koncový stav") for side in ("MD", "D")
    ]
    rows = [[a, name[:10], *_sides(o), md, d, *_sides(c)] for a, name, o, md, d, c in _lines(year, first, last)]
    table = [["Číslo účtu", "Název účtu", *titles], *rows, ["", "Celkem", *_total(rows)]]
    return _framed("Obratová předvaha analyticky", year, first, last, table)


def by_section(year, statement, first=1, last=12):
    """`statement` is Rozvaha or Výsledovka."""
    table = [
        [
            "Číslo účtu",
            "Název účtu",
            "Počáteční stav",
            "Obraty za období MD",
            "Obraty za období D",
            "Obraty rozdíl",
            "Koncový stav",
        ]
    ]
    for section, sign in zip(
        ("Aktiva", "Pasiva") if statement == "Rozvaha" else ("Náklady", "Výnosy"), (1, -1), strict=True
    ):
        rows = [
            [a, name[:10], sign * o, md, d, round(sign * (md - d), 2), sign * c]
            for a, name, o, md, d, c in _lines(year, first, last)
            if a.startswith(_SECTIONS[section])
        ]
        table.append(["", section])
        for group in dict.fromkeys(row[0][:2] for row in rows):
            members = [row for row in rows if row[0][:2] == group]
            table += [*members, [f"{group}x", "Skupina", *_total(members)]]
        table.append(["", f"{section} celkem", *_total(rows)])
    table.append(["", "Hospodářský zisk celkem", "", "", "", "", round(year.figures(last)["net_profit"] * 1000, 2)])
    return _framed(f"{statement} analyticky", year, first, last, table)


def flexi_trial_balance(year):
    titles = [
        "ucet",
        "mena",
        "ucetniObdobi",
        "nazevUctu",
        "pocatekMd",
        "pocatekDal",
        "zustatekMd",
        "zustatekDal",
        "obratMdVyb",
        "obratDalVyb",
    ]
    period = f"code:{year.start.year}"
    lines = _lines(year, 1, 12)
    return [
        titles,
        *([f"code:{a}", "code:CZK", period, name, *_sides(o), *_sides(c), md, d] for a, name, o, md, d, c in lines),
    ]


def flexi_account_states(year, last=12):
    titles = ["ucet", "ucetniObdobi", "nazevUctu", "pocatek"]
    rows = [[f"code:{a}", f"code:{year.start.year}", name, year.opening.get(a, 0)] for a, name in NAMES.items()]
    for month in range(1, 13):
        titles += [f"obratMd{month:02}", f"obratDal{month:02}", f"stav{month:02}"]
        sides, balances = year.turnovers(month, month if month <= last else 0), year.balances(min(month, last))
        for account, row in zip(NAMES, rows, strict=True):
            row += [*sides[account], balances[account]]
    return [titles, *rows]


def journal(entries):
    rows = ([e.day, f"FV{n}", f"Platba {PERSON}", e.debit, e.credit, e.amount] for n, e in enumerate(entries))
    return [["Účetní deník"], [NAME, f"IČ: {ICO}"], ["Datum", "Doklad", "Text", "MD", "Dal", "Částka"], *rows]


def one_sided_journal(entries):
    rows = (
        [e.day, f"D{n}", account, PERSON, *amounts]
        for n, e in enumerate(entries)
        for account, amounts in ((e.debit, (e.amount, "")), (e.credit, ("", e.amount)))
    )
    return [["Datum", "Doklad", "Účet", "Popis", "Částka MD", "Částka Dal"], *rows]


def flexi_journal(entries):
    rows = ([f"{e.day}+01:00", "FV1", f"code:{e.debit}", f"code:{e.credit}", f"{e.amount}", PERSON] for e in entries)
    return [["datUcto", "doklad", "mdUcet", "dalUcet", "sumTuz", "popis"], *rows]


def flexi_xml(record, rows):
    titles, *values = rows
    fields = ("".join(f"<{key}>{value}</{key}>" for key, value in zip(titles, row, strict=True)) for row in values)
    return f'<winstrom version="1.0">{"".join(f"<{record}>{row}</{record}>" for row in fields)}</winstrom>'.encode()


def pohoda_xml(entries, debit="credit", credit="debit"):
    """By its schema, the element for MD is called credit."""
    items = "\n".join(
        f"<act:accountingItem><act:source>Banka</act:source><act:number><typ:numberRequested>B{n}</typ:numberRequested>"
        f"</act:number><act:text>{PERSON}</act:text><act:homeCurrency><typ:priceSum>{e.amount}</typ:priceSum>"
        f"</act:homeCurrency><act:accounting><act:{debit}>{e.debit}</act:{debit}><act:{credit}>{e.credit}</act:{credit}>"
        f"</act:accounting><act:date>{e.day}</act:date></act:accountingItem>"
        for n, e in enumerate(entries)
    )
    spaces = " ".join(f'xmlns:{name}="urn:example:{name}"' for name in ("rsp", "lst", "act", "typ"))
    return (
        f'<?xml version="1.0" encoding="Windows-1250"?>\n<rsp:responsePack version="2.0" ico="{ICO}" {spaces}>'
        f"<lst:listAccountancy><lst:accountancy>{items}</lst:accountancy></lst:listAccountancy></rsp:responsePack>"
    ).encode("cp1250")


_PRINT = b"""
#let d = json(bytes(sys.inputs.data))
#set page(width: if d.wide { 297mm } else { 210mm }, height: d.height * 1mm, margin: 11mm)
#set text(font: d.font, size: d.size * 1pt, hyphenate: false, number-type: "lining")
#for report in d.reports {
  pagebreak(weak: true)
  block(text(1.6em, strong(report.title)))
  block(report.caption.join(h(3em)))
  table(
    columns: range(report.heading.len()).map(n => if n in d.left { auto } else { 1fr }),
    align: (x, y) => if x in d.left { left } else { right },
    inset: (x: 3pt, y: 3.5pt),
    stroke: (x, y) => if d.ruled or y == 0 { (bottom: 0.4pt) },
    table.header(repeat: d.repeat, ..report.heading.map(h => if h.len() > 9 { box(width: 5.2em, h) } else { h })),
    ..report.rows.flatten().map(cell => cell.replace(" ", sym.space.nobreak)),
  )
  block(report.footer)
}
"""


def as_print(*reports, zeros=True, clipped=0, left=(0, 1), **design):
    """With wrapped headings that are not repeated. Amounts longer than `clipped` characters lose their last digit."""

    def spelt(cell):
        text = czech(cell) if cell or zeros else ""
        return text[:-1] if isinstance(cell, int | float) and 0 < clipped < len(text) else text

    def report(rows):
        (title,), caption, heading, *body = rows
        footer = body.pop()[0] if len(body[-1]) == 1 else ""
        cells = [[spelt(cell) for cell in [*row, *[""] * len(heading)][: len(heading)]] for row in body]
        return {"title": title, "caption": caption, "heading": heading, "rows": cells, "footer": footer}

    usual = {"wide": False, "height": 150, "font": "DejaVu Sans", "size": 7, "ruled": False, "repeat": False}
    data = {**usual, **design, "left": left, "reports": [report(rows) for rows in reports]}
    fonts = [str(Path(matplotlib.get_data_path()) / "fonts" / "ttf")]
    return typst.compile(_PRINT, sys_inputs={"data": json.dumps(data)}, font_paths=fonts, ignore_system_fonts=True)
