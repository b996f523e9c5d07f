"""A dossier as one reader sees it: in their language, with the helpers that all answers share."""

from datetime import date

from bot.dossier import Dossier
from bot.intent import Intent
from bot.reply import Button
from bot.texts import Html, Texts, italic, join
from engine.indicators.catalogue import catalogue, fact_keys
from engine.indicators.formula import Node
from engine.indicators.trace import Basis
from engine.problems import Refusal
from engine.statements.forms import home_form
from rules.narration import Narrator

VERDICT_LIGHTS = {"healthy": "🟢", "watch": "🟡", "at_risk": "🟠", "critical": "🔴", "insufficient_data": "⚪"}
SEVERITY_LIGHTS = {"critical": "🔴", "warning": "🟠", "info": "🔵", "strength": "🟢"}
_FACT_EXAMPLES = {"amount": 120, "count": 1000, "percent": 0.1, "per_share": 500, "years": 5}


class View:
    def __init__(self, dossier: Dossier, language: str, today: date) -> None:
        self.dossier, self.today = dossier, today
        self.company, self.table, self.periods = dossier.company, dossier.company.table, dossier.books.periods
        self.latest = self.company.latest
        self.t = Texts(language, dossier.books.currency)

    @property
    def name(self) -> str:
        return self.dossier.books.name or self.t.plain("label.unnamed")

    def period(self, row: int) -> str:
        period = self.periods[row]
        return (
            self.t.period(period.end)
            if period.months == 12
            else self.t.plain("diagnosis.part_year", end=period.end, months=period.months)
        )

    def rows(self, intent: Intent) -> list[int]:
        """The periods that the intent names; of several in one year, the last."""
        rows = []
        for asked in intent.periods:
            matching = [n for n, p in enumerate(self.periods) if asked in (p.end.year, p.end.year * 100 + p.end.month)]
            if not matching and len(intent.periods) <= 2:
                known = ", ".join(self.t.period(period.end) for period in self.periods)
                raise Refusal(
                    "no_such_period", asked=asked if asked < 10_000 else f"{asked % 100}/{asked // 100}", known=known
                )
            rows += matching[-1:]
        return sorted(set(rows))

    def row(self, intent: Intent) -> int:
        return (self.rows(intent) or [self.latest])[-1]

    def previous(self, row: int) -> int | None:
        earlier = int(self.table.links["prev"][row])
        return earlier if earlier >= 0 else None

    def comparable(self, row: int) -> list[int]:
        """Full years with full years, and a part-year with the same part of other years."""
        months = self.periods[row].months
        return [
            n for n, period in enumerate(self.periods) if period.months == months or min(months, period.months) >= 12
        ]

    def narrator(self, row: int) -> Narrator:
        return self.dossier.narrator(row, self.t.language)

    def value(self, key: str, row: int) -> Html:
        value = self.table.value(key, row)
        return Html("–") if value is None else self.t.value(key, value)

    def difference(self, key: str, change: float, signed: bool = True) -> Html:
        unit = catalogue()[key].unit
        text = self.t.number(change if signed else abs(change), {"percent": "points", "times": "ratio"}.get(unit, unit))
        return Html(("+" if signed and change > 0 else "") + text)

    def band(self, key: str) -> Html | None:
        limits = zip(("low", "high"), self.table.options.band(key), strict=True)
        known = {side: self.t.value(key, limit) for side, limit in limits if limit is not None}
        return self.t(f"value.band_{'both' if len(known) == 2 else next(iter(known))}", **known) if known else None

    def why_unknown(self, key: str, row: int) -> Html:
        reason = self.table.reason(key, row)
        lines = [self.t("value.none", key=key, period=self.period(row), reason=reason)]
        if reason == "missing_input" and (missing := self.company.tracer.missing(Node("name", text=key), row)):
            lines += [self.t("value.missing", rows=missing)] if missing != [key] else []
            if missing[0] in fact_keys():
                lines.append(
                    self.t(
                        "value.give_fact",
                        key=missing[0],
                        example=self.t.value(missing[0], _FACT_EXAMPLES[catalogue()[missing[0]].unit]),
                    )
                )
            elif home := home_form(missing[0]):
                lines.append(self.t("value.send_part", part=home.part))
        return join(lines, " ")

    def caveats(self, codes: set[str], row: int) -> list[Html]:
        years = {name: self.table.value(name, row) for name in ("bond_yield_year", "income_tax_rate_year")}
        return [self.t(f"caveat.{code}", **years) for code in sorted(codes)]

    def small_print(self, basis: Basis, row: int) -> Html:
        """What a value assumes, and which of its figures are in doubt."""
        unconfirmed = self.company.unconfirmed_in(basis)
        caveats = join(self.caveats(basis.caveats, row), " ")
        return join([unconfirmed and self.t("diagnosis.unconfirmed", rows=unconfirmed), caveats and italic(caveats)])

    def button(
        self, kind: str, topic: str | None = None, row: int | None = None, option: str = "", label: str = ""
    ) -> Button:
        periods = [] if row is None else [self.periods[row].end.year * 100 + self.periods[row].end.month]
        return Button(
            label or self.t.plain(f"button.{kind}"), Intent(kind, topic, periods, self.dossier.id, option).to_button()
        )

    def buttons(self, *kinds: str, topic: str | None = None, row: int | None = None) -> list[Button]:
        return [self.button(kind, topic, row) for kind in kinds]
