"""The tax administration's register of unreliable VAT payers."""

from datetime import date
from xml.etree.ElementTree import Element

from bot.registers.facts import Vat
from bot.registers.services import soap
from bot.registers.services.gateway import Unavailable, Visit, expect
from bot.registers.settings import address_of

MOST_AT_ONCE = 100
_NAMESPACE = "http://adis.mfcr.cz/rozhraniCRPDPH/"


def _parse(root: Element) -> dict[str, Vat]:
    code = root.findall(".//{*}status")[0].get("statusCode")
    if code in ("2", "3"):
        raise Unavailable("outage")
    expect(code == "0")
    found = {}
    for row in root.iterfind(".//*[@dic]"):
        if (mark := row.get("nespolehlivyPlatce")) in ("ANO", "NE", "NENALEZEN"):
            since = row.get("datumZverejneniNespolehlivosti", "")[:10]
            found[row.attrib["dic"].removeprefix("CZ").zfill(8)] = Vat(
                mark != "NENALEZEN", mark == "ANO", since and date.fromisoformat(since).isoformat()
            )
    return found


async def statuses(visit: Visit, dics: list[str]) -> dict[str, Vat]:
    """A DIČ that the reply leaves out is left out. The service's newer address is known to take another request."""
    name = "StatusNespolehlivySubjektRozsirenyV2" if "/dpr/" in address_of("vat") else "StatusNespolehlivyPlatce"
    children = "".join(f"<dic>{dic}</dic>" for dic in dics)
    request = f'<{name}Request xmlns="{_NAMESPACE}">{children}</{name}Request>'
    return await soap.call(visit, "vat", f"{_NAMESPACE}get{name}", request, _parse)
