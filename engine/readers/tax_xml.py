"""The tax portal's XML (DPPDP7, 8 and 9) and the public register's variant, laid out as the printed form.

Only the attributes named here are read. The rest of a return holds personal data that we have no use for.
"""

import re
from xml.etree.ElementTree import Element

from engine.grid import EMPTY, Cell, Grid, Place
from engine.problems import Note, Refusal
from engine.statements.dates import parse_period_end
from engine.statements.forms import Row, form, row_name
from engine.statements.model import Reading
from engine.statements.recognise import recognise
from engine.text import tidy

_PERIOD_COLUMNS = {"kc_sled": "Běžné období", "kc_min": "Minulé období"}
_STATEMENTS = {
    "VetaUA": ("assets_2016", "Rozvaha", {
        "kc_brutto": "Brutto", "kc_korekce": "Korekce", "kc_netto": "Netto", "kc_netto_min": "Minulé období",
    }),
    "VetaUD": ("liabilities_2016", "Rozvaha", _PERIOD_COLUMNS),
    "VetaUB": ("income_2016", "Výkaz zisku a ztráty", _PERIOD_COLUMNS),
}  # fmt: skip
_OTHER_DECREES = {
    "501": "bank",
    "502": "insurer",
    "503": "insurer",
    "504": "nonprofit",
    "325": "nonprofit",
    "410": "public_sector",
}
_UNITS = {"T": "v tisících", "M": "v milionech"}


def read_tax_xml(root: Element) -> Reading:
    about = next((element.attrib for element in root.iter("VetaD")), {})
    company = next((element.attrib for element in root.iter("VetaP")), {})
    if kind := _OTHER_DECREES.get(about.get("uv_vyhl", "500")):
        raise Refusal(f"form_{kind}")
    days = {name: parse_period_end(about.get(name, "")) for name in ("d_uv", "zdobd_od", "zdobd_do")}
    start, end = days["zdobd_od"], days["d_uv"] or days["zdobd_do"]
    if end and end.year < 2016:
        raise Refusal("tax_form_too_old")
    is_dated = (
        start and end and start < end <= (days["zdobd_do"] or start)
    )  # interim statements close within the period
    caption = [
        f"Obchodní firma: {tidy(company.get('zkrobchjm', ''))}",
        f"IČO {company.get('rod_c', '')}",
        f"od {start} do {end}" if is_dated else f"ke dni {end}",
        f"{_UNITS.get(about.get('uz_rad', 'T'), '')} {about.get('uv_mena', 'CZK')}",
    ]
    grid = Grid()
    for tag, (form_name, title, columns) in _STATEMENTS.items():
        lines = {element.get("c_radku", "").strip().lstrip("0"): element for element in root.iter(tag)}
        if not lines:
            continue
        grid.rows += [[Cell(text)] for text in (title, *caption)]
        grid.rows.append([EMPTY, EMPTY, *map(Cell, columns.values())])
        for row in form(form_name).rows.values():
            if (line := lines.pop(str(row.tax_row), None)) is not None:
                place = Place(tag, str(row.tax_row))
                grid.rows.append([*_label(row), *(Cell(tidy(line.get(name, "")), place) for name in columns)])
        grid.rows += [[EMPTY, Cell(f"{tag} {number}"), *(Cell(line.get(name, "")) for name in columns)]
                      for number, line in lines.items()]  # fmt: skip
    by_function = next(root.iter("VetaUE"), None) is not None and next(root.iter("VetaUB"), None) is None
    if not grid.rows:
        raise Refusal("tax_form_by_function" if by_function else "tax_form_without_statements")
    reading = recognise([grid])
    reading.notes += [Note("income_by_function_skipped")] if by_function else []
    if re.fullmatch(r"[0-9]{5,6}", nace := about.get("c_nace", "").strip()):
        reading.nace = nace.zfill(6)[:5]  # the portal pads a code to six digits, and stores it as a number
    employees = next((element.get("poc_zam", "").strip() for element in root.iter("VetaS")), "")
    reading.facts = {"employees": float(employees)} if re.fullmatch(r"[0-9]{1,7}", employees) else {}
    return reading


def _label(row: Row) -> list[Cell]:
    return [Cell(f"{row.designations[0]}." if row.designations else ""), Cell(row_name(row.key, "cs"))]
