"""lookup, and doctor's checks of the registers."""

import asyncio
import json
import os
import re
import sys
import time
from argparse import Namespace
from collections.abc import Awaitable, Callable
from contextlib import closing
from dataclasses import asdict
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from bot.config import data_folder
from bot.registers.facts import REGISTERS, Extract, Filing
from bot.registers.services import ares, isir, justice, vat
from bot.registers.services.gateway import Gateway, Unavailable, Visit, expect, written_here
from bot.registers.services.inquiry import Inquiry
from bot.registers.settings import address_of, is_enabled, portal_link
from bot.registers.wording import Wording, nobody
from bot.texts import Html, Texts, join, paragraphs
from engine.icos import as_ico
from engine.problems import Refusal
from storage.database import FILE_NAME, open_database

T = TypeVar("T")
LISTED_FILINGS = 10
PROBE_ICO = PROBE_DIC = "00514152"  # Budějovický Budvar, a state enterprise: it pays VAT and files every year


def _visiting(work: Callable[[Visit], Awaitable[T]]) -> T:
    """It shares the bot's cache and pace where there is a data folder, and otherwise stores nothing."""
    if not is_enabled():
        raise Refusal("registers_off")
    is_shared = os.environ.get("BILANCE_DATA") or (data_folder() / FILE_NAME).exists()

    async def visiting() -> T:
        with closing(open_database(data_folder() if is_shared else None)) as db:
            async with Gateway(db, written_here(db), time.time).visit() as visit:
                return await work(visit)

    return asyncio.run(visiting())


def lookup(args: Namespace, _worker: object, t: Texts) -> None:
    if not (ico := as_ico(args.ico)):
        raise Refusal("not_an_ico", value=args.ico)

    async def ask(visit: Visit) -> tuple[Extract, list[Path]]:
        inquiry = Inquiry(visit)
        (extract,) = await inquiry.standing([ico])
        if extract.is_nobody:
            raise nobody(ico)
        extract = await inquiry.with_trade(extract)
        extract = extract.followed_by(await inquiry.filings(ico))
        return extract, await _download(inquiry, extract, Path(args.download), t) if args.download else []

    extract, saved = _visiting(ask)
    if args.json:
        print(json.dumps(_as_json(extract, saved), ensure_ascii=False, indent=1))
    else:
        print(_as_text(extract, saved, t).plain())


async def _download(inquiry: Inquiry, extract: Extract, folder: Path, t: Texts) -> list[Path]:
    """The latest year's files."""
    listed, saved = extract.justice.current, list[Path]()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for filing in listed.of_year(listed.years[0]) if listed and listed.filings else []:
            async for name, content in inquiry.files(extract, filing):
                safe = re.sub(r"[^\w.-]+", "_", name)[-80:]
                saved.append(folder / f"{extract.ico}_{filing.year}_{len(saved) + 1}_{safe}")
                saved[-1].write_bytes(content)
    except Unavailable as failure:
        assert listed
        print(t.plain("register.download_failed", year=listed.years[0], why=f"why_{failure.problem}"), file=sys.stderr)
    except OSError as error:
        raise Refusal("cannot_download_to", path=str(folder), cause=error.strerror) from None
    if not saved:
        link = portal_link(extract.ico, listed.subject_id if listed else "")
        print(t.plain("register.nothing_saved", link=link), file=sys.stderr)
    return saved


def _as_json(extract: Extract, saved: list[Path]) -> dict[str, Any]:
    identity, cases = extract.ares.current, extract.isir.current
    mark, listed = extract.vat.current, extract.justice.current
    identity = identity if identity and identity.exists else None

    def filing(item: Filing) -> dict[str, Any]:
        assert listed
        url = justice.filing_link(listed, item)
        return {"year": item.year, "kind": item.kind, "number": item.number, "filed": item.filed or None, "url": url}

    def state(register: str) -> dict[str, Any]:
        check = extract.check(register)
        checked = check.at and datetime.fromtimestamp(check.at, UTC).isoformat(timespec="seconds")
        return {"problem": check.problem or None, "checked": checked}

    return {
        "ico": extract.ico,
        "name": extract.name or None,
        "nace": extract.nace or None,
        "liquidation": identity and identity.in_liquidation,
        "insolvency": cases.stage if cases else "unknown",
        "unreliable_vat_payer": mark and mark.unreliable,
        "filings": listed and [filing(item) for item in listed.filings],
        "proceedings": cases and [{key: value or None for key, value in asdict(case).items()} for case in cases.cases],
        "registers": {register: state(register) for register in REGISTERS},
        "downloaded": [str(path) for path in saved],
    }


def _as_text(extract: Extract, saved: list[Path], t: Texts) -> Html:
    words, listed = Wording(t, time.time()), extract.justice.current
    filings = [
        t(f"register.filing_{filing.kind}", year=filing.year, number=filing.number)
        for filing in (listed.filings[:LISTED_FILINGS] if listed else [])
    ]
    link = portal_link(extract.ico, listed.subject_id if listed else "")
    return paragraphs(
        words.card(extract),
        join([words.unchecked(extract, "justice"), listed and words.unfiled(extract), *filings, link]),
        join(t("chat.saved_to", path=path) for path in saved),
    )


async def _probe(register: str, visit: Visit) -> None:
    """Past the cache. A reply must also say what is known to be true of the company."""
    if register == "ares":
        expect((await ares.identity(visit, PROBE_ICO)).exists)
    elif register == "isir":
        await isir.insolvency(visit, PROBE_ICO)
    elif register == "vat":
        expect(PROBE_DIC in await vat.statuses(visit, [PROBE_DIC]))
    else:
        listed = await justice.collection(visit, PROBE_ICO)
        expect(listed.filings and await justice.links(visit, PROBE_ICO, listed, listed.filings[0]))


def _check(register: str) -> str:
    try:
        _visiting(partial(_probe, register))
    except Unavailable as failure:
        raise Refusal("register_failed", address=address_of(register), why=f"why_{failure.problem}") from None
    return address_of(register)


def register_checks() -> dict[str, Callable[[], str]]:
    return {register: partial(_check, register) for register in REGISTERS}
