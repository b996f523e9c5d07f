"""The insolvency register's service ISIR_CUZK_WS. Names, birth numbers and addresses in its rows are never read."""

from datetime import date
from xml.etree.ElementTree import Element

from bot.registers.facts import Case, Insolvency
from bot.registers.services import soap
from bot.registers.services.gateway import Unavailable, Visit, expect
from engine.text import tidy

_REQUEST = (
    '<typ:getIsirWsCuzkDataRequest xmlns:typ="http://isirws.cca.cz/types/">'
    "<ic>{}</ic><maxPocetVysledku>200</maxPocetVysledku><filtrAktualniRizeni>F</filtrAktualniRizeni>"
    "</typ:getIsirWsCuzkDataRequest>"
)
_ENDED = ("ODSKRTNUTA", "PRAVOMOCNA", "VYRIZENA")
_UNDECIDED = ("NEVYRIZENA", "NEVYR-POST")


def _text(parent: Element, name: str) -> str:
    return tidy(parent.findtext(f".//{{*}}{name}") or "")[:100]


def _day(row: Element, name: str) -> str:
    return date.fromisoformat(text[:10]).isoformat() if (text := _text(row, name)) else ""


def _case(row: Element) -> Case:
    """The state alone misleads: an ended case can still say ÚPADEK, and a running one can lack its dates."""
    state = _text(row, "druhStavKonkursu").upper()
    began, ended = _day(row, "datumPmZahajeniUpadku"), _day(row, "datumPmUkonceniUpadku")
    expect(state or ended)
    stage = "ended" if ended or state in _ENDED else "petition" if state in _UNDECIDED and not began else "running"
    reference = f"{_text(row, 'cisloSenatu')} INS {int(_text(row, 'bcVec'))}/{int(_text(row, 'rocnik'))}".strip()
    return Case(reference, stage, state, _text(row, "nazevOrganizace"), began, ended)


def _parse(root: Element, ico: str) -> Insolvency:
    error, rows = _text(root, "kodChyby"), root.findall(".//{*}data")
    if error in ("WS4", "SQL1", "SERVER1"):
        raise Unavailable("outage")
    if error == "WS2" and not rows:
        return Insolvency()
    own = [row for row in rows if _text(row, "ic").zfill(8) == ico]  # the rest are co-debtors
    expect(own and not error)
    cases = {case.reference: case for case in map(_case, own) if not case.state.startswith("MYLN")}  # a clerk's slip
    found = Insolvency(list(cases.values()))
    expect(found.stage == "running" or int(_text(root, "pocetVysledku") or 0) <= len(rows))
    return found


async def insolvency(visit: Visit, ico: str) -> Insolvency:
    return await soap.call(visit, "isir", "", _REQUEST.format(ico), lambda root: _parse(root, ico))
