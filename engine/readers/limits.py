"""What the readers take on. Each limit is well above any real filing; docs/formats.md lists them."""

from engine.problems import Refusal

LIMITS = {
    "megabytes": 100,
    "unpacked_megabytes": 300,
    "files_in_archive": 100,
    "cells": 2_000_000,
    "rows": 20_000,
    "journal_lines": 500_000,
    "pages": 1500,
    "scanned_pages": 300,
    "megapixels": 120,
}


def enforce(limit: str, amount: float) -> None:
    if amount > LIMITS[limit]:
        raise Refusal(f"too_many_{limit}", limit=LIMITS[limit])
