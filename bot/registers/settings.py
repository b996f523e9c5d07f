"""Whether the registers may be asked, and where they are."""

import os
import re

from engine.problems import Refusal

ADDRESSES = {
    "ares": "https://ares.gov.cz/ekonomicke-subjekty-v-be/rest",
    "isir": "https://isir.justice.cz:8443/isir_cuzk_ws/IsirWsCuzkService",
    "vat": "https://adisrws.mfcr.cz/adistc/axis2/services/rozhraniCRPDPH.rozhraniCRPDPHSOAP",
    "justice": "https://or.justice.cz",
}


def is_enabled() -> bool:
    """Any value but a clear yes is a no, so that a mistyped "off" sends nothing."""
    return os.environ.get("BILANCE_REGISTERS", "").strip().lower() in ("", "on", "1", "yes", "true")


def address_of(register: str) -> str:
    name = f"BILANCE_{register.upper()}_URL"
    address = os.environ.get(name, "").strip() or ADDRESSES[register]
    if not re.fullmatch(r"https?://[^\s/?#]+(/[^\s?#]*)?", address):
        raise Refusal("bad_environment", name=name, expected="https://…")
    return address.rstrip("/")


def portal_page(page: str) -> str:
    return f"{address_of('justice').removesuffix('/ias/ui')}/ias/ui/{page}"


def portal_link(ico: str, subject_id: str = "") -> str:
    return portal_page(f"vypis-sl-firma?subjektId={subject_id}" if subject_id else f"rejstrik-$firma?ico={ico}")
