"""The chart of accounts: how numbers are written, what they are called, and the row that each feeds."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from engine.problems import Refusal
from engine.resources import DATA, load_table
from engine.statements.forms import CURRENT_FORMS, Form, form
from engine.text import fold

Moved = Mapping[str, str]  # the user's own rows, by account or by the start of its number
_NUMBER = re.compile(r"(?:code:|')?(\d{2,12})((?:[ ./_-]?\d[\dA-Z]*|[./_-]?[A-Z][\dA-Z]*$)*)(?:[ :]+-? *([^\W\d].*))?")
_FALLBACKS = {"0": "other_tangibles", "1": "materials", "5": "sundry_operating_costs", "6": "sundry_operating_revenues"}
_MATURITIES = {
    "trade_receivables": "long_term_trade_receivables",
    "group_receivables": "long_term_group_receivables",
    "associate_receivables": "long_term_associate_receivables",
    "owner_receivables": "long_term_owner_receivables",
    "advances_paid": "long_term_advances_paid",
    "estimated_receivables": "long_term_estimated_receivables",
    "other_receivables": "long_term_other_receivables",
    "other_securities": "other_long_term_securities",
    "short_term_other_bonds": "long_term_other_bonds",
    "short_term_bank_loans": "long_term_bank_loans",
    "advances_received": "long_term_advances_received",
    "trade_payables": "long_term_trade_payables",
    "short_term_bills": "long_term_bills",
    "group_payables": "long_term_group_payables",
    "associate_payables": "long_term_associate_payables",
    "owner_payables": "long_term_owner_payables",
    "estimated_payables": "long_term_estimated_payables",
    "other_payables": "long_term_other_payables",
}


class Home(NamedTuple):
    row: str
    credit_row: str = ""  # where a credit balance goes instead
    allowance: bool = False


class Written(NamedTuple):
    """An account as a cell gives it."""

    head: str  # the digits before any separator
    tail: str
    name: str


def written(text: str) -> Written | None:
    found = _NUMBER.fullmatch(text) if len(text) < 200 else None
    if not found or re.fullmatch(r"[ ./_-]?X+", found[2]):  # 50X is a subtotal
        return None
    return Written(found[1], re.sub(r"[ ./_-]", "", found[2]), found[3] or "")


def numbers_of(accounts: Iterable[Written]) -> dict[Written, str]:
    """A spreadsheet turns 022 into 22, and 022100 into 22100. The other accounts show how long a number should be."""
    accounts = list(accounts)
    lengths = Counter(len(account.head) for account in accounts)
    usual = max(lengths, key=lambda length: (lengths[length], length), default=3)
    has_zeros = any(account.head[0] == "0" for account in accounts)

    def lost_zero(head: str) -> bool:
        return not has_zeros and (len(head) == 2 or len(head) == usual - 1 > 3 or len(head) == 5 and usual == 3)

    return {account: "0" * lost_zero(account.head) + account.head + account.tail for account in accounts}


@cache
def _homes() -> dict[str, Home]:
    return {
        number: Home(line["row"], line["credit_row"], bool(line["allowance"]))
        for line in load_table(DATA / "accounts.csv")
        for number in line["accounts"].split()
    }


def is_known(account: str) -> bool:
    return account[:3] in _homes() or account[:2] in _homes()


def moved_to(account: str, moved: Moved) -> str | None:
    return next((moved[account[:n]] for n in range(len(account), 1, -1) if account[:n] in moved), None)


def home_of(account: str, moved: Moved | None = None) -> Home:
    usual = _homes().get(account[:3]) or _homes().get(account[:2])
    if usual is None:
        usual = (
            Home(_FALLBACKS[account[0]]) if account[0] in _FALLBACKS else Home("other_receivables", "other_payables")
        )
    row = moved_to(account, moved) if moved else None
    return Home(row, allowance=usual.allowance) if row else usual


@cache
def form_of(row: str) -> Form | None:
    return next(
        (form(name) for name in CURRENT_FORMS[:3] if row in form(name).rows and form(name).rows[row].parent), None
    )


def usual_side(account: str) -> int:
    """1 for debit, -1 for credit."""
    if account[0] in "567":
        return -1 if account[0] == "6" else 1
    home = home_of(account)
    if home.allowance or account[0] == "4" and account[:3] != "429":
        return -1
    is_asset = home.row in form("assets_2016").rows and (not home.credit_row or account[0] == "2")
    return 1 if is_asset or account[:3] in ("252", "429") else -1


def with_maturity(row: str, long_term: bool) -> str | None:
    """The same item among the long-term or the short-term ones; None for an item that has no maturity."""
    home = form_of(row)
    groups = {parent for parent, _ in home.ancestors(row)} if home else set()
    if long_term:
        others = {
            "short_term_liabilities": "long_term_other_payables",
            "short_term_receivables": "long_term_other_receivables",
        }
        same = row if groups & {"long_term_liabilities", "long_term_receivables"} else None
        return _MATURITIES.get(row) or same or next((others[group] for group in groups if group in others), None)
    same = row if groups & {"short_term_liabilities", "short_term_receivables"} else None
    return next((short for short, long in _MATURITIES.items() if long == row), same)


@cache
def _usual_names() -> dict[str, dict[str, str]]:
    return {line["account"]: line for line in load_table(DATA / "account_names.csv")}


def name_of(account: str, own: str, language: str) -> str:
    """The company's own name for it. Where that is missing or cut short, the usual one."""
    usual = _usual_names().get(account[:3]) or _usual_names().get(account[:2])
    if usual and fold(usual["cs"]).startswith(fold(own).rstrip(".… ")):
        return usual[language]
    return own


def refuse_other_charts(balances: Mapping[str, float]) -> None:
    """Non-profits and public bodies use the same numbers for other things."""
    used = {account[:3] for account, amount in balances.items() if amount}
    if any(account.startswith(("411", "491")) for account in balances) and "401" not in used:
        return
    if used & {"401", "672"}:
        raise Refusal("form_public_sector")
    if used & {"901", "911", "931", "932", "682", "684", "691"}:
        raise Refusal("form_nonprofit")
