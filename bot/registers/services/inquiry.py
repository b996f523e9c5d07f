"""Asks the registers about companies, through the shared cache. A failure is part of the answer, never an exception."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from dataclasses import asdict, replace
from typing import Any

from bot.registers.facts import Check, Collection, Extract, Filing, Vat, value_from_json
from bot.registers.services import ares, isir, justice, vat
from bot.registers.services.gateway import Unavailable, Visit
from bot.registers.settings import address_of
from engine.readers.files import File
from engine.text import fold
from storage import registers

FRESH_SECONDS = 600
TRADE_SECONDS = 30 * registers.DAY
MOST_AT_ONCE = min(ares.MOST_AT_ONCE, vat.MOST_AT_ONCE)
MOST_FILES = 8
Fetch = Callable[[list[str]], Awaitable[Mapping[str, Any]]]  # for each IČO a value, or `Unavailable`


def _each(fetch: Callable[[str], Awaitable[Any]]) -> Fetch:
    async def one_by_one(icos: list[str]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for ico in icos:
            try:
                found[ico] = await fetch(ico)
            except Unavailable as failure:
                found[ico] = failure
        return found

    return one_by_one


class Inquiry:
    """`since`: an answer received after this time is not asked for again."""

    def __init__(self, visit: Visit, since: float | None = None) -> None:
        self._visit, self._gateway = visit, visit.gateway
        self._since = self._gateway.clock() - FRESH_SECONDS if since is None else since
        self._people: set[str] = set()
        self._listed: set[str] = set()

    async def standing(self, icos: list[str]) -> list[Extract]:
        """Identity, insolvency and VAT of up to MOST_AT_ONCE companies."""
        identities = await self._checks("ares", icos, self._identities)
        cases, marks = await asyncio.gather(
            self._checks("isir", icos, _each(lambda ico: isir.insolvency(self._visit, ico))),
            self._checks("vat", icos, lambda missing: self._vat_marks(missing, identities)),
        )
        return [Extract(ico, ares=identities[ico], isir=cases[ico], vat=marks[ico]) for ico in icos]

    async def with_trade(self, extract: Extract) -> Extract:
        if not (extract.ares.current and extract.identity.exists):
            return extract
        fetch = _each(lambda ico: ares.trade(self._visit, ico))
        checks = await self._checks("trade", [extract.ico], fetch, self._since - TRADE_SECONDS)
        return replace(extract, trade=checks[extract.ico])

    async def filings(self, ico: str) -> Extract:
        async def fetch(_: str) -> Collection:
            last = (await self._kept("justice", [ico])).get(ico, Check()).value  # its id saves a request
            return await self._collection(ico, last.subject_id if last else "")

        return Extract(ico, justice=(await self._checks("justice", [ico], _each(fetch)))[ico])

    async def files(self, extract: Extract, filing: Filing) -> AsyncIterator[File]:
        """One by one, the likeliest to hold the statements first. May raise `Unavailable`."""
        listed = extract.justice.value
        assert listed

        async def fresh_links() -> list[justice.Link]:
            if extract.ico not in self._listed:  # a filing opens only in a session that saw its list
                await self._collection(extract.ico, listed.subject_id)
            return sorted(await justice.links(self._visit, extract.ico, listed, filing), key=_unlikeliness)

        links = await fresh_links()
        for n in range(min(len(links), MOST_FILES)):
            content = await justice.download(self._visit, links[n])
            if content is None and len(renewed := await fresh_links()) == len(links):
                links = renewed
                content = await justice.download(self._visit, links[n])
            if content is None:
                raise Unavailable("strange")
            yield links[n].name, content

    async def named(self, name: str) -> ares.Matches:
        """May raise `Unavailable`."""
        searches, now = self._gateway.searches, self._gateway.clock()
        for old in [key for key, (at, _) in searches.items() if not self._since <= at <= now]:
            del searches[old]
        if fold(name) not in searches:
            searches[fold(name)] = (now, await ares.search(self._visit, obchodniJmeno=name))
        return searches[fold(name)][1]

    async def _collection(self, ico: str, subject_id: str) -> Collection:
        self._listed.add(ico)
        return await justice.collection(self._visit, ico, subject_id)

    async def _identities(self, icos: list[str]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        if len(icos) > 1:
            found |= (await ares.search(self._visit, len(icos), ico=icos)).found
        # Only the direct question's "not found" is taken as the end of a company.
        found |= await _each(lambda ico: ares.identity(self._visit, ico))([ico for ico in icos if ico not in found])
        self._people |= {ico for ico, identity in found.items() if getattr(identity, "person", False)}
        return found

    async def _vat_marks(self, icos: list[str], identities: Mapping[str, Check[Any]]) -> dict[str, Any]:
        """A DIČ comes from ARES, if need be from its last good answer, and never from the IČO."""
        known = {ico: identity for ico in icos if (identity := identities[ico].value) and identity.exists}
        dics, failure = sorted({identity.dic for identity in known.values()} - {""}), Unavailable("strange")
        try:
            marks = await vat.statuses(self._visit, dics) if dics else {}
        except Unavailable as error:
            marks, failure = {}, error

        def mark_of(ico: str) -> Vat | Unavailable:
            if ico in known and known[ico].dic:
                return marks.get(known[ico].dic, failure)
            return Vat() if ico in known and identities[ico].current else Unavailable("no_dic")

        return {ico: mark_of(ico) for ico in icos}

    async def _kept(self, source: str, icos: list[str]) -> dict[str, Check[Any]]:
        db, now = self._gateway.db, self._gateway.clock()
        kept = await self._gateway.write(lambda: registers.answers(db, _key(source), icos, now), bookkeeping=True)
        return {ico: Check(value_from_json(source, value), at) for ico, (value, at) in kept.items()}

    async def _checks(
        self, source: str, icos: list[str], fetch: Fetch, since: float | None = None
    ) -> dict[str, Check[Any]]:
        gateway = self._gateway
        checks = await self._kept(source, icos)
        missing = [ico for ico in icos if (checks.get(ico, Check()).at or 0) < (since or self._since)]
        if not missing:
            return checks
        try:
            answers = await fetch(missing)
        except Unavailable as failure:
            answers = dict.fromkeys(missing, failure)
        now, good = gateway.clock(), dict[str, Any]()
        for ico in missing:
            if isinstance(answer := answers[ico], Unavailable):
                checks[ico] = replace(checks.get(ico, Check()), problem=answer.problem)
            else:
                checks[ico] = Check(answer, now)
                good |= {} if ico in self._people else {ico: asdict(answer)}
        await gateway.write(lambda: registers.keep_answers(gateway.db, _key(source), good, now), bookkeeping=True)
        return checks


def _key(source: str) -> str:
    """With the address, so that the answers of a stand-in never pass for the real register's."""
    return f"{source} {address_of('ares' if source == 'trade' else source)}"


def _unlikeliness(link: justice.Link) -> int:
    name = fold(link.name)
    return any(word in name for word in ("priloh", "audit", "vztaz")) - any(
        word in name for word in ("rozvah", "vzz", "vykaz", "vysledovk", "zisk")
    )
