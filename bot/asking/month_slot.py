"""The months and the account that a message names. A lookup that names them becomes a question about the books."""

import re
from dataclasses import replace
from typing import Any

from bot.asking.kind import Heard, Slot
from bot.intent import Intent, names_a_month
from bot.language.parsing import Parsed
from bot.language.quantities import find_periods
from engine.accounts.captions import month_named
from engine.statements.dates import YEAR
from engine.text import fold

_ORDINALS = ("prvn|first|1|i", "druh|second|2|ii", "tret|third|3|iii", "ctvrt[eyi]|fourth|4|iv")
_COUNTS = {
    "dva": 2,
    "two": 2,
    "tri": 3,
    "three": 3,
    "ctyr": 4,
    "sest": 6,
    "six": 6,
    "pul": 6,
    "devet": 9,
    "dvanact": 12,
    "twelve": 12,
}
_LAST_FEW = re.compile(
    r"(?:posledni\w*|uplynul\w+|minul\w+|last|past|trailing|rolling) (\d\d?|[a-z]+) (?:mesic|months|roku)|\b(ltm|ttm|klouzav)"
)
_RELATIVE = {
    "to_date": r"od (zacatku|pocatku) (\w+ )?roku|\bytd\b|year.to.date|so far this year|letos (zatim|dosud)|(zatim|dosud) letos",
    "previous": r"(minul|predchoz|predesl)\w+ mesic|last month|previous month",
    "latest": r"(tento|tenhle|tomto|tomhle|posledni\w*|aktualni\w*) mesic[ei]?\b|(this|latest|current) month",
    "quarter": r"(posledni|minul)\w* (ctvrtlet|kvartal)|(last|latest) quarter",
}
_BY_MONTH = r"po mesicich|by month|jednotliv\w+ mesic|mesic po mesici|kter\w+ mesic\b|which month\b|sezonnost"
_ACCOUNT = re.compile(
    r"\b(?:uc(?:et|tu|te|tem)|analytik\w|account)\W{0,2}(?:c\.? ?|cislo |no\.? ?)?(\d{3}(?:[./]?\d{1,6})?|\d\d(?=x))"
    r"(?![\d,]| \d{3}\b| ?(?:%|tis|mil|kc|korun|czk|k\b|eur))"
)


def account_in(text: str) -> str | None:
    """ "Mám na účtu 250000" names money, not an account."""
    text = fold(text)
    found = _ACCOUNT.search(text)
    is_money = found and re.search(r"\b(mam|mame|mit|bylo|je|jen) na $", text[: found.start()]) and "kolik" not in text
    return re.sub(r"\D", "", found[1]) if found and not (is_money and not text.startswith("co ")) else None


def _part_of_year(text: str) -> list[int] | None:
    for length, word in ((3, "ctvrtlet|kvartal|quarter"), (6, "pololet|half")):
        for n, ordinal in enumerate(_ORDINALS[: 12 // length]):
            if re.search(rf"\b({ordinal})[a-z]{{0,3}}\.? ?({word})|\b{'qh'[length // 6]}{n + 1}\b", text):
                return [n * length + 1, (n + 1) * length]
    return None


def months_in(parsed: Parsed, is_sure: bool) -> dict[str, Any]:
    """As slots. `is_sure`: the message is known to be about months, so any that it names counts."""
    text = fold(parsed.text)
    if found := _LAST_FEW.search(text):
        count = int(found[1]) if (found[1] or "").isdigit() else 12 if found[2] else 0
        if count := count or next((n for word, n in _COUNTS.items() if found[1].startswith(word)), 0):
            return {"span": "last", "count": count}
    if span := next((name for name, pattern in _RELATIVE.items() if re.search(pattern, text)), None):
        return {"span": span}
    if part := _part_of_year(text):
        return {"span": "range", "months": part}
    if found := re.search(rf"(?<![\d./])(0?[1-9]|1[0-2]) ?/ ?{YEAR}", text):
        return {"span": "each", "months": [int(found[1])]}
    words = re.findall(r"[a-z]{4,}|\bmay\b(?! [a-z])|(?<=in )may", parsed.repaired_text)
    named = [month for word in words if (month := month_named(word) or month_named(re.sub("em$", "u", word)))]
    if not named or not (is_sure or names_a_month(parsed.periods)):
        return {}
    is_range = len(named) > 1 and re.search(r"\baz\b|\bod\b.*\bdo\b|\w ?- ?\w|\bto\b|through", text)
    if len(named) == 1 and re.search(r"\b(od|since) \w+", text) and not re.search(r"\bod (lon|rok)", text):
        return {"span": "since", "months": named}
    return {"span": "range" if is_range and not re.search("compar", text) else "each", "months": named[:2]}


def _read(intent: Intent, heard: Heard) -> Intent:
    parsed, text = heard.parsed, fold(heard.parsed.text)
    said = months_in(parsed, is_sure=intent.kind in ("month", "account"))
    years = find_periods(parsed.message.text, parsed.latest_year, with_months=False)
    if re.search(r"(proti|nez|\bvs|\bs|than|against|with)\W+(\w+ )?(v?lon|last year|minul)", text):
        years = [year for year in years if re.search(str(year), text)]  # every answer compares with the year before
    slots = {**intent.slots, **said, **({"years": years[:2]} if years else {})}
    if said and not years and not parsed.goes_on:
        slots.pop("years", None)
    if account := account_in(parsed.text):
        slots["account"] = account
    if intent.kind in ("month", "month_chart", "account"):
        is_guess = not (parsed.mentions or heard.before or parsed.has("SALES/PROFIT/COSTS/CASH"))
        earlier = heard.previous.topic if heard.previous and parsed.has("to/it/that") else None
        topic = earlier if is_guess else intent.topic
        return replace(intent, topic=topic, slots=slots, option="why" if re.match(r"(a )?(proc|why)", text) else "")
    if account and intent.kind in ("value", "why"):
        return replace(intent, kind="account", slots=slots)
    is_monthly = re.search("mesicn|monthly", text) and intent.topic != "monthly_cash_costs"  # its name says so
    is_drawn = intent.kind == "chart" and (said.get("span") == "last" or is_monthly)
    if is_drawn or re.search(_BY_MONTH, text) or intent.kind in ("best", "worst") and re.search("mesic|month", text):
        return replace(intent, kind="month_chart", option="")
    previous = heard.previous
    if intent.kind == "why" and previous and previous.kind == "month" and not (said or years or parsed.has("BOT_SAYS")):
        return replace(previous, topic=intent.topic or previous.topic, option="why")
    if said and intent.kind in ("value", "why", "compare", "summary", "changes"):
        option = "" if intent.kind in ("value", "summary") else "why"
        return replace(intent, kind="month", option=option, slots={**slots, "asked_as": intent.kind})
    return intent


MONTHS = Slot("span", _read)
