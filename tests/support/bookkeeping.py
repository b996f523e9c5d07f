"""An invented company's double-entry books, and the statements that they must give."""

import calendar
import random
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

NAME, ICO = "Vzor s.r.o.", "27795454"
PERSON = "Jarmila Vopršálková"  # stands in the texts of entries, and must never come out
SEASON = (0.4, 0.5, 0.8, 1.0, 1.3, 1.6, 1.7, 1.5, 1.1, 0.9, 0.7, 0.5)
NAMES = {
    "013100": "Software", "022100": "Stroje a zařízení", "073100": "Oprávky k softwaru", "082100": "Oprávky ke strojům",
    "132100": "Zboží na skladě", "211100": "Pokladna", "221100": "Běžný účet", "311100": "Odběratelé",
    "321100": "Dodavatelé", "331100": "Zaměstnanci", "336100": "Pojistné", "341100": "Daň z příjmů", "343100": "DPH",
    "365100": "Půjčka od společníka", "389100": "Dohadné účty", "411100": "Základní kapitál", "428100": "Nerozdělený zisk",
    "431100": "Výsledek ve schvalování", "461100": "Investiční úvěr", "501100": "Spotřeba materiálu",
    "502100": "Elektřina", "504100": "Prodané zboží", "518100": "Nájemné", "518200": "Reklama", "521100": "Mzdy",
    "524100": "Zákonné pojištění", "551100": "Odpisy", "562100": "Úroky z úvěru", "591100": "Daň z příjmů splatná",
    "602100": "Tržby za služby", "604100": "Tržby za zboží",
}  # fmt: skip
# Each figure as the accounts that it sums, debit positive; a minus turns the sign.
FIGURES = {
    "fixed_assets": "0", "inventories": "1", "cash": "21 22", "trade_receivables": "311", "trade_payables": "-321",
    "long_term_bank_loans": "-461", "owner_payables": "-365", "equity": "-41 42 43 5 6", "sales": "-60",
    "sales_goods": "-604", "services": "518", "personnel_costs": "52", "depreciation": "551", "interest_expense": "562",
    "income_tax": "59", "net_profit": "-5 6",
}  # fmt: skip
INCOME_FIGURES = [key for key, accounts in FIGURES.items() if accounts.lstrip("-")[0] in "56"]


class Entry(NamedTuple):
    day: date
    debit: str
    credit: str
    amount: float


def last_day(year, month):
    return date(year, month, calendar.monthrange(year, month)[1])


@dataclass
class Year:
    start: date
    opening: dict[str, float]
    entries: list[Entry]

    @property
    def month_ends(self):
        first = self.start.year * 12 + self.start.month - 1
        return [last_day(month // 12, month % 12 + 1) for month in range(first, first + 12)]

    def between(self, first, last):
        """The entries of these months of the year, counted from 1."""
        return [
            e for e in self.entries if self.month_ends[first - 1].replace(day=1) <= e.day <= self.month_ends[last - 1]
        ]

    def turnovers(self, first, last):
        sides = defaultdict(lambda: [0.0, 0.0])
        for entry in self.between(first, last) if last else ():
            sides[entry.debit][0] += entry.amount
            sides[entry.credit][1] += entry.amount
        return sides

    def balances(self, month):
        sides = self.turnovers(1, month)
        return {
            account: round(self.opening.get(account, 0) + sides[account][0] - sides[account][1], 2) for account in NAMES
        }

    def figures(self, month=12, keys=FIGURES):
        """In thousands, for the year to the end of this month."""
        balances = self.balances(month)
        return {
            key: (-1 if FIGURES[key][0] == "-" else 1)
            * sum(
                amount
                for account, amount in balances.items()
                if account.startswith(tuple(FIGURES[key].lstrip("-").split()))
            )
            / 1000
            for key in keys
        }

    def with_opening_and_closing(self):
        def against(day, balances, other):
            return [Entry(day, a, other, x) if x > 0 else Entry(day, other, a, -x) for a, x in balances.items() if x]

        closing, end = {account: -amount for account, amount in self.balances(12).items()}, self.month_ends[-1]
        income = {account: amount for account, amount in closing.items() if account >= "5"}
        return [
            *against(self.start, self.opening, "701000"),
            *self.entries,
            *against(end, income, "710000"),
            *against(end, {account: amount for account, amount in closing.items() if account < "5"}, "702000"),
            *against(end, {"710000": round(sum(income.values()), 2)}, "702000"),
        ]

    def following(self, seed, growth=1.1, **choices):
        closing = self.balances(12)
        opening = {account: amount for account, amount in closing.items() if account < "5"}
        opening["431100"] = round(sum(amount for account, amount in closing.items() if account >= "5"), 2)
        return business_year(seed, self.start.replace(year=self.start.year + 1), opening, growth, **choices)


def business_year(seed, start=date(2024, 1, 1), opening=None, growth=1.0, invoices=3, advertising=8_000):
    """A seasonal trade that books depreciation, an accrual and its tax only at the year's end."""
    draw = random.Random(seed)
    if opening is None:
        opening = {
            "013100": 90_000, "073100": -30_000, "022100": 2_400_000, "082100": -700_000, "132100": 650_000,
            "211100": 21_300, "221100": round(draw.uniform(9e5, 12e5), 2), "311100": 480_000, "321100": -390_000,
            "365100": -300_000, "411100": -200_000, "431100": -410_500, "461100": -1_200_000,
        }  # fmt: skip
        opening["428100"] = -round(sum(opening.values()), 2)
    year = Year(start, opening, [])

    def post(day, debit, credit, amount):
        year.entries.append(Entry(day, debit, credit, round(amount, 2)))

    for end in year.month_ends:
        level = SEASON[end.month - 1] * growth * 6 / invoices
        for _ in range(invoices):
            day, sale = end.replace(day=draw.randint(1, end.day)), draw.uniform(0.9, 1.1) * 150_000 * level
            post(day, "311100", draw.choice(("602100", "604100", "604100")), sale)
            post(day, "311100", "343100", sale * 0.21)
            post(day, "132100", "321100", sale * 0.52)
            post(day, "504100", "132100", sale * 0.5)
            post(end, "221100", "311100", sale * 1.2)
            post(end, "321100", "221100", sale * 0.52)
            post(end, "343100", "221100", sale * 0.2)
        post(end.replace(day=9), "311100", "604100", -draw.uniform(500, 3000))  # a credit note
        post(end.replace(day=5), "501100", "211100", draw.uniform(300, 700))
        for debit, amount in (("502100", 18_000), ("518100", 45_000), ("518200", advertising), ("562100", 6_000)):
            post(end.replace(day=15), debit, "221100", amount * draw.uniform(0.98, 1.02))
        for debit, credit, amount in (("521100", "331100", 200_000), ("524100", "336100", 67_600)):
            post(end, debit, credit, amount)
            post(end, credit, "221100", amount * 0.99)
        post(end, "461100", "221100", 20_000)
    post(year.month_ends[5], "431100", "428100", -opening["431100"])
    for debit, credit, amount in (
        ("551100", "082100", 300_000),
        ("551100", "073100", 18_000),
        ("502100", "389100", 25_000),
    ):
        post(end, debit, credit, amount)
    post(end, "591100", "341100", max(year.figures()["net_profit"] * 210, 0))
    year.entries.sort(key=lambda entry: entry.day)
    return year
