"""Sectors by OKEČ letter or CZ-NACE number."""

import re
from functools import cache

from engine.resources import DATA, load_table

WHOLE_ECONOMY = "all"


@cache
def sectors() -> dict[str, dict[str, str]]:
    """A CZ-NACE sector takes its IN95 weights from the nearest OKEČ one, which `okec` names."""
    old = {line["code"]: {**line, "okec": line["code"]} for line in load_table(DATA / "sectors.csv")}
    return old | {
        line["code"]: {**old[line["okec"]], **line, "division": line["code"][:2], "nace": line["code"]}
        for line in load_table(DATA / "nace.csv")
    }


def sector_code(text: str) -> str | None:
    return text if text in sectors() else nace_sector(text)


def nace_sector(text: str | None) -> str | None:
    """Of a CZ-NACE code in any depth ("62", "62.01", "J62010"), the finest that is listed."""
    found = re.fullmatch(r"[A-U]? ?(\d\d)\.?(\d?)[\d.]{0,4}", (text or "").strip())
    return next((code for code in (found[1] + found[2], found[1]) if code in sectors()), None) if found else None
