"""What a scenario would do: the answer in one line, the figures behind it, and the warnings."""

from functools import cached_property

from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.views import values
from bot.views.cash import lasting
from bot.views.steps import assumed_for, instalment
from bot.views.view import View
from engine.indicators.formula import parse
from engine.planning.events import Step, events
from engine.planning.goals import goal_seek
from engine.planning.what_if import Scenario, what_if
from rules.assessment import verdict_of, verdict_rule
from rules.model import VERDICTS

_SHOWN = (
    "total_sales", "profit_before_tax", "net_profit", "ready_money", "financial_debt", "equity", "debt_service_cover",
    "current_ratio", "debt_ratio",
)  # fmt: skip
_CAPITAL_EVENTS = ("add_capital", "replace_debt_with_capital", "capitalise_owner_loan", "forgive_owner_loan")
_COST_EVENTS = ("cost_change", "wage_change", "hire", "interest_rate_change")
BIG_GROWTH = 0.15  # beyond it, wages and overheads seldom stay


def _verdict_after(view: View, scenario: Scenario) -> str:
    reasoner = view.dossier.reasoner
    fired = reasoner.fired(scenario.table, [scenario.first], reasoner.base.verdicts)[0]
    return verdict_of(verdict_rule(reasoner.base, fired))


class Outcome:
    def __init__(self, view: View, row: int, steps: list[Step], topic: str | None = None) -> None:
        self.view, self.t, self.row, self.steps, self.topic = view, view.t, row, steps, topic
        self.scenario = what_if(view.table, row, steps)
        self.events = [step.event for step in steps]
        self.missing = float(self.scenario.overdraft[0])

    def after(self, key: str) -> float | None:
        return self.scenario.table.value(key, self.scenario.first)

    def change(self, key: str) -> float:
        before, after = self.view.table.value(key, self.row), self.after(key)
        return 0.0 if before is None or after is None or abs(after - before) < 1e-9 else after - before

    @cached_property
    def leading(self) -> str | None:
        """The figure that says most about this scenario."""
        pays = self._growth() > 0 and self.change("profit_before_tax") > 0
        if pays and self.change("trade_working_capital") > max(self._cash_at_hand(), 0):
            return "trade_working_capital"
        if any(event in _CAPITAL_EVENTS for event in self.events) and self.change("equity"):
            return "equity"
        profit, cash = self.change("profit_before_tax"), self.change("ready_money") - self.missing
        if profit and (abs(profit) >= abs(cash) / 2 or any(events()[event].recurring for event in self.events)):
            return "profit_before_tax"
        if abs(cash) > 1e-6:
            return "ready_money"
        return next((key for key in (self.topic, "current_ratio", "debt_ratio") if key and self.change(key)), None)

    def headline(self) -> Html:
        t = self.t
        if self.events == ["pay_dividend"] and (net := self._net_payout()):
            return bold(net)
        match self.leading:
            case None:
                return bold(t("scenario.no_effect"))
            case "trade_working_capital":
                needs = bold(t("scenario.growth_costs", amount=self.change("trade_working_capital")))
                return join([needs, t("scenario.growth_first", cash=self._cash_at_hand())], " ")
            case "profit_before_tax":
                return bold(self._profit_line())
            case "ready_money":
                cash = self.change("ready_money") - self.missing
                return bold(t("scenario.cash_up" if cash > 0 else "scenario.cash_down", amount=abs(cash)))
        return bold(self._moved(self.leading))

    @cached_property
    def shown(self) -> list[str]:
        """What moves visibly; equity and debt service cover only where they are at stake."""
        cover, least = self.after("debt_service_cover"), self.after("debt_service_cover.low") or 0
        at_stake = {
            "financial_debt": abs(self.change("financial_debt") - self.missing) > 1e-6,
            "equity": bool({*_CAPITAL_EVENTS, "pay_dividend"} & {*self.events}) or (self.after("equity") or 0) < 0,
            "debt_service_cover": bool(self.change("principal_due")) or cover is not None and 0 < cover < least,
        }
        keys = [key for key in _SHOWN if at_stake.get(key, True) and self._text(key) != self.view.value(key, self.row)]
        asked = self.topic if self.topic and self.after(self.topic) is not None else None
        return list(dict.fromkeys(filter(None, (asked, *keys))))

    def figures(self) -> Html:
        names = {key: self.t("scenario.cash") if key == "ready_money" else self.t.name(key) for key in self.shown}
        return join(
            join([f"• {name}: {self.view.value(key, self.row)} →", bold(self._text(key))], " ")
            for key, name in names.items()
        )

    def remarks(self) -> Html:
        loans = [instalment(self.view, self.row, step) for step in self.steps if events()[step.event].has_instalments]
        warning = self._cash_warning()
        payout = [self._over_ceiling(), len(self.steps) > 1 and self._net_payout()]
        return join([warning, *payout, *loans, *self._working_capital(), self._offset(), self._verdict(warning)])

    def small_print(self) -> Html:
        view, t, row = self.view, self.t, self.row
        said = [t.plain("scenario.as_if", period=view.period(row)), *assumed_for(view, row, self.steps)]
        if view.table.value("profit_before_tax", row) is None:
            said.append(t.plain("scenario.no_income"))
        elif self.change("income_tax"):
            said.append(t.plain("scenario.tax", rate=view.table.value("tax_rate", row)))
        keys = ["principal_due" if key == "debt_service_cover" else key for key in self.shown]
        keys += ["variable_costs"] if "sales_change" in self.events else []
        basis = values.combined_basis(view, keys, row)
        return join([italic(t("scenario.assumptions", assumptions=join(said, " "))), view.small_print(basis, row)])

    def details(self, reading: Html | None = None) -> Html:
        return paragraphs(self.figures(), self.remarks(), join([reading, self.small_print()]))

    def _text(self, key: str) -> Html:
        return Html("–") if (after := self.after(key)) is None else self.t.value(key, after)

    def _moved(self, key: str) -> Html:
        before, after = self.view.value(key, self.row), self._text(key)
        name = "scenario.rises" if self.change(key) > 0 else "scenario.falls"
        return self.t(name, key=key, before=before, after=after)

    def _profit_line(self) -> Html:
        change, after = self.change("profit_before_tax"), self.after("profit_before_tax") or 0
        if after < 0:
            name = "into_loss" if after - change >= 0 else "loss_grows" if change < 0 else "loss_shrinks"
        else:
            name = "into_profit" if after - change < 0 else "profit_falls" if change < 0 else "profit_rises"
        return self.t(f"scenario.{name}", change=abs(change), after=abs(after))

    def _cash_at_hand(self) -> float:
        return self.view.table.value("ready_money", self.row) or 0.0

    def _growth(self) -> float:
        volume = self._total("sales_change")
        return volume and volume / float(self.view.table["steady_sales"][self.row])

    def _cash_warning(self) -> Html | None:
        if self.missing > 0:
            return self.t("scenario.overdraft", amount=self.missing)
        cash, reserve, months = (self.after(key) for key in ("ready_money", "cash_reserve", "cash_cover_months"))
        if cash is None or reserve is None or months is None or cash >= reserve or self.change("ready_money") >= 0:
            return None
        return self.t("scenario.under_reserve", lasts=lasting(self.t, months), reserve=reserve)

    def _working_capital(self) -> list[Html]:
        growth, tied, t = self._growth(), self.change("trade_working_capital"), self.t
        lines = []
        if growth > 0 and tied > 0.01 * self.change("total_sales") and self.leading != "trade_working_capital":
            lines.append(t("scenario.growth_ties", amount=tied))
        elif growth < 0 and tied < -0.1 * abs(self.change("profit_before_tax")):
            lines.append(t("scenario.fall_releases", amount=-tied))
        fixed = self.view.table.evaluate(parse("steady_sales - variable_costs - operating_result"))[self.row]
        if growth > BIG_GROWTH and fixed > 0 and self.events == ["sales_change"]:
            profit = (self.after("profit_before_tax") or 0) - fixed * growth
            lines.append(t("scenario.overheads_follow", profit=profit))
        return lines

    def _net_payout(self) -> Html | None:
        gross, rate = self._total("pay_dividend"), self.view.table.value("withholding_rate", self.row)
        return (
            self.t("scenario.net_payout", gross=gross, rate=rate, amount=gross * (1 - rate)) if gross and rate else None
        )

    def _over_ceiling(self) -> Html | None:
        gross = self._total("pay_dividend")
        ceiling = self.view.table.value("payout_ceiling", self.row) if gross else None
        return self.t("scenario.over_ceiling", ceiling=ceiling) if ceiling is not None and gross > ceiling else None

    def _total(self, event: str) -> float:
        return sum(float(step.amount) for step in self.steps if step.event == event)

    def _offset(self) -> Html | None:
        """The change in prices or volume that would leave profit where it is."""
        table, row, change = self.view.table, self.row, self.change("profit_before_tax")
        sales = table.value("total_sales", row) or 0
        if change < 0 and sales > -change and all(event.endswith(_COST_EVENTS) for event in self.events):
            return self.t("scenario.offset_by_price", share=-change / sales)
        if self.events != ["price_change"] or not change or not self.after("contribution_margin"):
            return None
        same = parse(f"profit_before_tax {'>=' if change < 0 else '<='} {table.value('profit_before_tax', row)}")
        volume = goal_seek(table, row, "sales_change", same, direction=1 if change < 0 else -1, after=self.steps)
        if not volume:
            return self.t("scenario.no_volume_offsets") if change < 0 else None
        name = "scenario.volume_needed" if change < 0 else "scenario.volume_spare"
        return self.t(name, share=abs(volume) / (self.after("total_sales") or sales))

    def _verdict(self, warning: Html | None) -> Html | None:
        before, after = self.view.dossier.assessment(self.row).verdict, _verdict_after(self.view, self.scenario)
        if warning and VERDICTS.index(after) <= VERDICTS.index(before):
            return None  # no comfort beside an empty account
        if before == after:
            return self.t("scenario.verdict_same", after=lower_first(self.t.plain(f"label.{after}")))
        return self.t("scenario.verdict", before=before, after=after)
