"""ARES, the Ministry of Finance's register of economic subjects."""

import json
import re
from datetime import date
from typing import Any, NamedTuple

from bot.registers.facts import Identity, Trade
from bot.registers.services.gateway import Response, Visit, expect
from bot.registers.settings import address_of
from engine.text import tidy

MOST_AT_ONCE = 100
MOST_MATCHES = 30
_PEOPLE = re.compile(r"10\d|42[45]")  # legal forms


class Matches(NamedTuple):
    found: dict[str, Identity]
    total: int | None  # None: too many for ARES to list


def _is_not_found(response: Response) -> bool:
    """Another 404 means a wrong address."""
    return response.status == 404 and json.loads(response.body)["kod"] == "NENALEZENO"


def _content(response: Response) -> Any:
    expect(response.status == 200)
    return json.loads(response.body)


def _day(text: str | None) -> str:
    return date.fromisoformat(text[:10]).isoformat() if text else ""


def _nace(code: str) -> str:
    return code if re.fullmatch("(?!00)[0-9]{2,5}", code) else ""


def _identity(record: dict[str, Any]) -> Identity:
    name, form = tidy(record["obchodniJmeno"])[:200], record.get("pravniForma") or record.get("pravniFormaRos") or ""
    in_group = (record.get("seznamRegistraci") or {}).get("stavZdrojeSkDph", "AKTIVNI") == "AKTIVNI"
    dic = (in_group and record.get("dicSkDph") or record.get("dic") or record.get("dicSkDph") or "").removeprefix("CZ")
    expect(name and re.fullmatch("([0-9]{8,10})?", dic))
    activities = record.get("czNace2008") or []
    return Identity(
        person=bool(_PEOPLE.fullmatch(form)),
        name=name,
        legal_form=form,
        founded=_day(record.get("datumVzniku")),
        ended=_day(record.get("datumZaniku")),
        town=tidy((record.get("sidlo") or {}).get("nazevObce") or "")[:60],
        dic=dic,
        only_nace=_nace(activities[0]) if len(activities) == 1 else "",
    )


async def identity(visit: Visit, ico: str) -> Identity:
    def parse(response: Response) -> Identity:
        if _is_not_found(response):
            return Identity(exists=False)
        record = _content(response)
        expect(record["ico"] == ico)
        return _identity(record)

    return await visit.ask("ares", f"{address_of('ares')}/ekonomicke-subjekty/{ico}", parse)


async def trade(visit: Visit, ico: str) -> Trade:
    def parse(response: Response) -> Trade:
        records = [] if _is_not_found(response) else _content(response)["zaznamy"]
        main: dict[str, Any] = max(records, key=lambda record: bool(record.get("primarniZaznam")), default={})
        expect(main.get("ico", ico) == ico)
        return Trade(_nace(main.get("czNacePrevazujici2008") or ""))

    return await visit.ask("ares", f"{address_of('ares')}/ekonomicke-subjekty-res/{ico}", parse)


def _matches(response: Response) -> Matches:
    if response.status == 400 and json.loads(response.body).get("subKod") == "VYSTUP_PRILIS_MNOHO_VYSLEDKU":
        return Matches({}, None)
    content = _content(response)
    records = content["ekonomickeSubjekty"] if content["pocetCelkem"] else []
    found = {record["ico"]: _identity(record) for record in records if re.fullmatch("[0-9]{8}", record.get("ico", ""))}
    return Matches(found, int(content["pocetCelkem"]))


async def search(visit: Visit, most: int = MOST_MATCHES, **criteria: Any) -> Matches:
    url = f"{address_of('ares')}/ekonomicke-subjekty/vyhledat"
    return await visit.ask("ares", url, _matches, json={**criteria, "start": 0, "pocet": most})
