"""SOAP 1.1, as far as the insolvency and VAT registers need it."""

from collections.abc import Callable
from typing import TypeVar
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from bot.registers.services.gateway import Response, Visit, expect
from bot.registers.settings import address_of

T = TypeVar("T")
_ENVELOPE = (
    '<?xml version="1.0" encoding="utf-8"?>'
    '<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"><soap:Body>{}</soap:Body></soap:Envelope>'
)


async def call(visit: Visit, register: str, action: str, request: str, parse: Callable[[Element], T]) -> T:
    def opened(response: Response) -> T:
        expect(response.status == 200)
        return parse(fromstring(response.body, forbid_dtd=True))

    headers = {"Content-Type": "text/xml; charset=utf-8", "SOAPAction": f'"{action}"'}
    return await visit.ask(register, address_of(register), opened, content=_ENVELOPE.format(request), headers=headers)
