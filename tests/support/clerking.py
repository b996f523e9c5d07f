"""A chat whose look-ups are run against the loopback registers."""

import asyncio

from bot.registers.clerk import Clerk
from bot.registers.services.gateway import written_here
from engine.readers.files import read_files
from tests.support.samples import small_company


def filed(year, ico, changes=None, name="Vzor s.r.o."):
    """A filing with that year's statements and their comparatives."""
    return f"účetní závěrka [{year}]", small_company({year - 1: {}, year: changes or {}}, name, ico=ico)


def settle(office, hours=0, while_reading=lambda: None):
    """Lets that much time pass, runs all that is due, and returns what the chats were sent."""

    async def read(_chat, files, _attended):
        while_reading()
        return read_files(files)

    office.now += hours * 3600
    office.db.execute("update chats set digest = 'off', next_digest_at = null")
    asyncio.run(Clerk(office.conversation, written_here(office.db), read).drain())
    office.db.execute("update chats set next_digest_at = null")
    return office.mail()


def look_up(office, text, chat=1):
    office.say(text, chat)
    return settle(office)
