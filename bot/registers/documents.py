"""Getting one year's statements out of a company's filings, and making sure that they are its own."""

import hashlib
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field, replace

from rapidfuzz import fuzz

from bot.registers.facts import Extract, Filing
from bot.registers.services.gateway import Unavailable
from bot.registers.services.inquiry import Inquiry
from bot.registers.services.justice import filing_link
from engine.problems import Refusal
from engine.readers.files import File, Outcome
from engine.statements.books import bare_name
from engine.statements.model import Reading

SAME_NAME = 92  # of 100; it allows for a letter that OCR misread


@dataclass
class Haul:
    year: int
    outcomes: list[Outcome] = field(default_factory=list)
    filings: list[Filing] = field(default_factory=list)  # those that gave the outcomes
    is_proved: bool = False  # one of the documents names the company
    stranger: str = ""  # whom a document that was set aside names instead
    refusal: Refusal | None = None  # why one could not be read
    problem: str = ""  # what stopped the portal

    @property
    def is_complete(self) -> bool:
        readings = [outcome.reading for outcome in self.outcomes if outcome.reading]
        return Reading([statement for reading in readings for statement in reading.statements]).is_complete


def is_own(reading: Reading, extract: Extract) -> bool | None:
    """None where the document does not say whose it is, or there is no name to compare with."""
    if reading.ico:
        return reading.ico == extract.ico
    if not (reading.name and extract.name):
        return None
    printed, registered = (bare_name(name).replace("v likvidaci", "").strip() for name in (reading.name, extract.name))
    return fuzz.ratio(printed, registered) >= SAME_NAME


async def fetch(
    inquiry: Inquiry, extract: Extract, year: int, read: Callable[[File], Awaitable[list[Outcome]]]
) -> Haul:
    """Stops at the first files that make a whole set."""
    haul, listed = Haul(year), extract.justice.value
    assert listed
    try:
        for filing in listed.of_year(year):
            async for file in inquiry.files(extract, filing):
                for outcome in await read(file):
                    if outcome.refusal and outcome.refusal.code == "cancelled":
                        return Haul(year, refusal=outcome.refusal)
                    _weigh(haul, outcome, extract, filing, filing_link(listed, filing))
                if haul.is_complete:
                    return _settled(haul)
    except Unavailable as failure:
        haul.problem = failure.problem
    return _settled(haul)


def _weigh(haul: Haul, outcome: Outcome, extract: Extract, filing: Filing, link: str) -> None:
    if not (reading := outcome.reading):
        haul.refusal = haul.refusal or outcome.refusal
        return
    if (own := is_own(reading, extract)) is False:
        haul.stranger = ", ".join(filter(None, (reading.name, reading.ico and f"IČO {reading.ico}")))
        return
    haul.is_proved |= bool(own)
    # A filing holds people's names and signatures, so only its figures, address and fingerprint are kept.
    fingerprint = hashlib.sha256(b"".join(content for _, content in outcome.files)).hexdigest()
    pointer = (f"Sbírka listin {filing.number}", f"{link}\nSHA-256 {fingerprint}\n".encode())
    # Each earlier filing goes in front, so that the latest wins where they overlap.
    haul.outcomes.insert(0, Outcome([pointer], replace(reading, name=extract.name or reading.name, ico=extract.ico)))
    haul.filings += [filing] * (filing not in haul.filings)


def _settled(haul: Haul) -> Haul:
    """Pages that name nobody, filed beside another company's, are likely that company's too."""
    return replace(haul, outcomes=[], filings=[]) if haul.stranger and not haul.is_proved else haul
