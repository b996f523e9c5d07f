"""The registers' answers in words. What could not be checked is always said, and never reads as clean."""

from datetime import date, datetime
from zoneinfo import ZoneInfo

from bot.registers.facts import STAGES, STANDING, Case, Extract, Vat
from bot.texts import Html, Texts, bold, join, messages, paragraphs
from bot.turn import Turn
from engine.indicators.sectors import nace_sector, sectors
from engine.problems import Refusal
from engine.statements.identity import is_valid_ico
from engine.text import fold

MOST_CASES = 3
# What is worth a mark in a list, the worst first.
MARKS = {
    "insolvency_running": "🔴",
    "dissolved": "🔴",
    "in_liquidation": "🟠",
    "insolvency_petition": "🟠",
    "unreliable_vat_payer": "🟠",
    "unfiled_years": "🟡",
    "insolvency_ended": "🔵",
}


class Wording:
    def __init__(self, t: Texts, now: float, time_zone: str = "Europe/Prague") -> None:
        self.t, self._zone = t, ZoneInfo(time_zone)
        self.today = datetime.fromtimestamp(now, self._zone).date()

    def moment(self, at: float) -> str:
        local = datetime.fromtimestamp(at, self._zone)
        return f"{self.t.day(local.date())} {local.hour}:{local.minute:02}"

    def title(self, extract: Extract) -> Html:
        number = self.t("register.ico", ico=extract.ico)
        return join([bold(extract.name), f"({number})"], " ") if extract.name else bold(number)

    def card(self, extract: Extract) -> Html:
        t, identity = self.t, extract.identity
        form = "register.sole_trader" if identity.person else f"register.form_{identity.legal_form}"
        sector = nace_sector(extract.nace)
        about = [
            identity.legal_form and t(form if form in messages() else "register.form_other", code=identity.legal_form),
            identity.town,
            identity.founded and self._age(date.fromisoformat(identity.founded)),
        ]
        trade = sector and t("register.trade", name=sectors()[sector][t.language], nace=extract.nace)
        return paragraphs(
            join([self.title(extract), join(about, " · "), trade or self.unchecked(extract, "trade")]),
            join(line for register in STANDING for line in self._lines(extract, register)),
        )

    def _age(self, founded: date) -> Html:
        years = self.today.year - founded.year - ((self.today.month, self.today.day) < (founded.month, founded.day))
        return self.t("register.founded" if years > 0 else "register.founded_lately", day=founded, years=years)

    def _lines(self, extract: Extract, register: str) -> list[Html]:
        check = extract.check(register)
        warnings = self.warnings(extract, register)
        if check.problem:
            return [self.unchecked(extract, register), *warnings.values()]
        if register == "isir" and check.value and not warnings:
            return [self.t("register.no_insolvency")]
        if register == "vat" and check.value and not warnings:
            return [self.t("register.reliable_payer" if check.value.payer else "register.no_payer")]
        return list(warnings.values())

    def unchecked(self, extract: Extract, source: str) -> Html:
        if not (check := extract.check(source)).problem:
            return Html()
        line = self.t("register.unchecked", register=f"name_{source}", why=f"why_{check.problem}")
        return join([line, source != "trade" and self.last_good(check.at)], " ")

    def last_good(self, at: float | None) -> Html:
        return self.t("register.last_checked", moment=self.moment(at)) if at else self.t("register.never_checked")

    def warnings(self, extract: Extract, register: str) -> dict[str, Html]:
        """By a key that stays the same for as long as the same thing is true."""
        t, identity, found = self.t, extract.identity, dict[str, Html]()
        if register == "ares":
            if not identity.exists:
                found["gone"] = t("register.not_in_ares")
            elif identity.ended:
                key = "dissolved" if identity.is_dissolved(self.today) else "ending"
                found[f"ends {identity.ended}"] = t(f"register.{key}", day=identity.ended)
            if identity.in_liquidation:
                found["liquidation"] = t("register.in_liquidation")
        elif register == "isir" and extract.isir.value:
            cases = sorted(extract.isir.value.cases, key=lambda case: -STAGES.index(case.stage))
            for case in cases[: max(MOST_CASES, sum(case.stage != "ended" for case in cases))]:
                found[f"{case.reference} {case.stage}"] = self.case(case)
        elif register == "vat" and (vat := extract.vat.value) and vat.unreliable:
            found["unreliable"] = self._unreliable(vat)
        return found

    def _unreliable(self, vat: Vat) -> Html:
        return self.t(
            "register.unreliable_payer", since=Html(vat.since and " " + self.t("register.since", day=vat.since))
        )

    def case(self, case: Case) -> Html:
        t, state = self.t, "register.state_" + "".join(filter(str.isalpha, fold(case.state)))
        details = [
            case.stage == "running" and (t(state) if state in messages() else case.state),
            case.reference,
            case.court,
            case.stage == "running" and case.began and t("register.since", day=case.began),
            case.ended and t("register.until", day=case.ended),
        ]
        return t(f"register.case_{case.stage}", details=join(details, ", "))

    def changes(self, before: Extract, after: Extract) -> list[Html]:
        """What a watch has to tell. A register that failed keeps its last answer, so it changes nothing here."""
        t, lines = self.t, list[Html]()
        old, new = self.warnings(before, "ares"), self.warnings(after, "ares")
        lines += [line for key, line in new.items() if key not in old]
        lines += [t("register.liquidation_over")] * ("liquidation" in old and "liquidation" not in new)
        cases = {case.reference: case for case in before.isir.value.cases} if before.isir.value else {}
        for case in after.isir.value.cases if after.isir.value else []:
            earlier = cases.pop(case.reference, None)
            if earlier is None:
                is_news = case.stage != "ended" or before.isir.value is not None
            else:
                is_news = case.stage != earlier.stage or case.stage == "running" and case.state != earlier.state
            lines += [self.case(case)] * is_news
        lines += [t("register.case_gone", reference=case.reference) for case in cases.values() if case.stage != "ended"]
        was, now = self.warnings(before, "vat"), self.warnings(after, "vat")
        return lines + ([] if bool(was) == bool(now) else list(now.values()) or [t("register.reliable_again")])

    def marks(self, extract: Extract) -> list[str]:
        facts = extract.for_rules(self.today)
        return [key for key in MARKS if facts.get(key)]

    def unfiled(self, extract: Extract) -> Html | None:
        listed, years = extract.justice.value, extract.unfiled_years(self.today)
        if listed is None or listed.filings and not years:
            return None
        if listed.filings:
            return self.t("register.filed_late", year=listed.years[0], due=self.today.year - 2)
        if not listed.subject_id:
            return self.t("register.not_on_portal")
        return self.t("register.not_due_yet" if years == 0 else "register.never_filed")


def nobody(ico: str) -> Refusal:
    return Refusal("ico_unknown", ico=ico) if is_valid_ico(ico) else Refusal("ico_mistyped", ico=ico)


def wording_for(turn: Turn) -> Wording:
    return Wording(turn.t, turn.now, turn.chat.time_zone)
