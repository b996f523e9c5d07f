"""Small invented firms of each kind. Totals, the result and retained earnings follow from the rows given."""

from datetime import date

from bot.dossier import Dossier, Profile
from bot.views.view import View
from tests.support.reading import books_of

_FIXED = {"buildings": "Stavby", "machines": "Hmotné movité věci a jejich soubory"}
_STOCK = {"jobs": "Nedokončená výroba a polotovary", "goods": "Zboží"}
_RECEIVABLES = {"customers": "Pohledávky z obchodních vztahů", "group": "Pohledávky - ovládaná nebo ovládající osoba"}
_SHORT = {
    "short_loan": "Závazky k úvěrovým institucím",
    "advances": "Krátkodobé přijaté zálohy",
    "suppliers": "Závazky z obchodních vztahů",
    "owner": "Závazky ke společníkům",
    "staff": "Závazky k zaměstnancům",
    "insurance": "Závazky ze sociálního zabezpečení a zdravotního pojištění",
    "taxes": "Stát - daňové závazky a dotace",
}
_BOUGHT = {
    "goods_cost": "Náklady vynaložené na prodané zboží",
    "materials": "Spotřeba materiálu a energie",
    "services": "Služby",
}
_OTHER = (
    "stakes", "cash", "long_loan", "sales", "goods_sales", "jobs_change", "wages", "depreciation", "other_income",
    "dividends", "interest",
)  # fmt: skip

SERVICES = {
    "machines": 500, "customers": 1500, "cash": 1200, "suppliers": 400, "staff": 250, "insurance": 140,
    "taxes": 200, "sales": 12000, "services": 5500, "wages": 5000, "depreciation": 200,
}  # fmt: skip
SHOP = {
    "machines": 400, "goods": 3000, "customers": 400, "cash": 900, "suppliers": 1800, "goods_sales": 20000,
    "goods_cost": 14000, "services": 2500, "wages": 2500, "depreciation": 100,
}  # fmt: skip
LANDLORD = {
    "buildings": 30000, "customers": 100, "cash": 700, "long_loan": 15000, "short_loan": 1000, "suppliers": 100,
    "sales": 3200, "services": 500, "depreciation": 900, "interest": 700,
}  # fmt: skip
HOLDING = {"stakes": 20000, "cash": 900, "suppliers": 20, "services": 200, "dividends": 3000}
SHELL = {"cash": 150, "services": 9}
BUILDER = {
    "machines": 3000, "jobs": 12000, "customers": 6000, "cash": 3000, "advances": 11000, "suppliers": 6000,
    "sales": 35000, "jobs_change": -7000, "materials": 15000, "services": 16000, "wages": 8000, "depreciation": 700,
}  # fmt: skip
PUB = {
    "machines": 900, "customers": 50, "cash": 400, "suppliers": 200, "owner": 2200, "sales": 6000,
    "materials": 2400, "services": 1100, "wages": 2100, "depreciation": 200,
}  # fmt: skip


def _rows(given):
    v = dict.fromkeys([*_FIXED, *_STOCK, *_RECEIVABLES, *_SHORT, *_BOUGHT, *_OTHER], 0) | given

    def group(label, parts):
        return [(label, sum(v[key] for key in parts)), *((name, v[key]) for key, name in parts.items())]

    tangible, stock = group("Dlouhodobý hmotný majetek", _FIXED), group("Zásoby", _STOCK)
    receivables, short = group("Krátkodobé pohledávky", _RECEIVABLES), group("Krátkodobé závazky", _SHORT)
    bought = group("Výkonová spotřeba", _BOUGHT)
    fixed, current = tangible[0][1] + v["stakes"], stock[0][1] + receivables[0][1] + v["cash"]
    debt = v["long_loan"] + short[0][1]
    operating = (
        v["sales"]
        + v["goods_sales"]
        + v["other_income"]
        - bought[0][1]
        - v["jobs_change"]
        - v["wages"]
        - v["depreciation"]
    )
    profit = operating + v["dividends"] - v["interest"]
    return [
        ("Aktiva celkem", fixed + current), ("Stálá aktiva", fixed), *tangible, ("Dlouhodobý finanční majetek", v["stakes"]),
        ("Oběžná aktiva", current), *stock, *receivables, ("Peněžní prostředky", v["cash"]),
        ("Pasiva celkem", fixed + current), ("Vlastní kapitál", fixed + current - debt), ("Základní kapitál", 100),
        ("Výsledek hospodaření minulých let", fixed + current - debt - 100 - profit),
        ("Výsledek hospodaření běžného účetního období", profit), ("Cizí zdroje", debt),
        ("Dlouhodobé závazky", v["long_loan"]), ("Závazky k úvěrovým institucím", v["long_loan"]), *short,
        ("Tržby z prodeje výrobků a služeb", v["sales"]), ("Tržby za prodej zboží", v["goods_sales"]), *bought,
        ("Změna stavu zásob vlastní činnosti", v["jobs_change"]), ("Osobní náklady", v["wages"]),
        ("Úpravy hodnot v provozní oblasti", v["depreciation"]), ("Ostatní provozní výnosy", v["other_income"]),
        ("Provozní výsledek hospodaření", operating), ("Výnosy z dlouhodobého finančního majetku - podíly", v["dividends"]),
        ("Nákladové úroky", v["interest"]), ("Finanční výsledek hospodaření", v["dividends"] - v["interest"]),
        ("Výsledek hospodaření před zdaněním", profit), ("Daň z příjmů", 0), ("Výsledek hospodaření za účetní období", profit),
    ]  # fmt: skip


def statements(usual, *years, last=2024):
    """Each of `years`, oldest first, holds what differs from the usual rows."""
    columns = [_rows(usual | changes) for changes in years or [{}]]
    lines = [";".join([cells[0][0], *(str(value) for _, value in cells)]) for cells in zip(*columns, strict=True)]
    headings = ";".join(str(last - back) for back in reversed(range(len(columns))))
    return "\n".join(["Vzor s.r.o.", "Rozvaha a výsledovka (v tis. Kč)", f"Položka;{headings}", *lines, ""])


def view_of(reasoner, text, language="cs", facts=None, **profile):
    books = books_of(text)
    books.periods[-1].figures |= facts or {}
    return View(Dossier(books, Profile(**profile), reasoner), language, date(2025, 6, 1))
