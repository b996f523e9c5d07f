"""Months, the whole year, answers by account, moved accounts and the monthly note."""

from datetime import date

import pytest

from bot.dossier import Dossier, Profile
from bot.views.json_output import as_json
from bot.views.view import View
from engine.accounts.ledger import month_of
from engine.accounts.months import Months
from engine.accounts.seasons import seasons
from engine.accounts.whole_year import whole_year
from engine.formatting import amount
from tests.support import exporting as export
from tests.support.bookkeeping import INCOME_FIGURES, PERSON, SEASON, business_year
from tests.support.chatting import moment
from tests.support.exporting import as_text
from tests.support.reading import books_of

FIRST = business_year(1)
SECOND = FIRST.following(2, advertising=30_000)
MARCH, JUNE = month_of(date(2025, 3, 1)), month_of(date(2025, 6, 1))
JOURNALS = [as_text(export.journal(FIRST.with_opening_and_closing())), as_text(export.journal(SECOND.between(1, 6)))]
HALF_YEAR = """Vzor s.r.o.\nVýkaz zisku a ztráty od 1.1.2025 do 30.6.2025 v tis. Kč\n;30.6.2025
Tržby z prodeje výrobků a služeb;5000\nVýkonová spotřeba;3000\nOsobní náklady;2400\nProvozní výsledek hospodaření;-400
Nákladové úroky;50\nVýsledek hospodaření před zdaněním;-450\nVýsledek hospodaření za účetní období;-450"""


def in_month(year, month):
    now, before = (year.figures(end, INCOME_FIGURES) for end in (month, month - 1))
    return {key: now[key] - before[key] for key in now}


def said(thousands):
    return amount(thousands, "cs", "CZK").replace("\u00a0", " ")


def picked(figures):
    return {key: figures[key] for key in INCOME_FIGURES}


def trial_balances():
    years = ((FIRST, 12), (SECOND, 6))
    return [as_text(export.trial_balance(year, 1, last)) for year, count in years for last in range(1, count + 1)]


@pytest.mark.parametrize("files", [lambda: JOURNALS, trial_balances], ids=["journals", "trial balances"])
def test_each_month_the_year_to_date_and_the_last_twelve(files):
    months = Months(books_of(*files()))
    assert months.known == list(range(JUNE - 17, JUNE + 1))
    assert picked(months.flow(MARCH, MARCH)) == pytest.approx(in_month(SECOND, 3), abs=0.002)
    assert months.stock(MARCH)["cash"] == pytest.approx(SECOND.figures(3)["cash"], abs=0.002)
    twelve = {key: SECOND.figures(6)[key] + FIRST.figures(12)[key] - FIRST.figures(6)[key] for key in INCOME_FIGURES}
    assert picked(months.flow(JUNE - 11, JUNE)) == pytest.approx(twelve, abs=0.002)


def test_a_month_between_two_exports_is_unknown_rather_than_zero():
    months = Months(books_of(*(as_text(export.trial_balance(SECOND, 1, last)) for last in (1, 3))))
    assert months.known == [MARCH - 2] and months.flow(MARCH, MARCH) is None


def test_seasons_are_those_that_the_books_were_made_with():
    expected = [share / sum(SEASON) for share in (*SEASON[6:], *SEASON[:6])]
    assert seasons(books_of(*JOURNALS)) == pytest.approx(expected, abs=0.012)
    assert seasons(books_of(JOURNALS[1])) is None


def test_the_estimate_of_the_year_follows_the_seasons_and_adds_what_is_booked_at_its_end():
    spring = books_of(JOURNALS[0], as_text(export.journal(SECOND.between(1, 4))))
    year, real = whole_year(Months(spring), 0.21), SECOND.figures()
    assert year.so_far.profit < 0 < real["net_profit"] and year.added_depreciation == pytest.approx(318)
    assert year.expected.sales == pytest.approx(real["sales"], rel=0.05)
    assert year.expected.profit - year.tax == pytest.approx(real["net_profit"], abs=0.02 * real["sales"])


def test_a_month_that_is_still_being_booked_is_marked_and_left_out_of_the_estimate():
    entries = [entry for entry in SECOND.entries if entry.day < date(2025, 7, 10)]
    books = books_of(JOURNALS[0], as_text(export.journal(entries)))
    assert "month_unfinished" in {note.code for note in books.notes}
    assert whole_year(Months(books), 0.21).last == JUNE


def test_json_keeps_the_periods_and_adds_the_months(reasoner):
    whole = as_json(View(Dossier(books_of(JOURNALS[0]), Profile(), reasoner), "cs", date(2025, 1, 1)))
    assert [period["end"] for period in whole["periods"]] == ["2023-12-31", "2024-12-31"]
    march = whole["months"][2]
    assert (len(whole["months"]), march["end"], march["last_twelve_months"]) == (12, "2024-03-31", None)
    assert march["figures"]["sales"] == pytest.approx(in_month(FIRST, 3)["sales"], abs=0.002)
    assert march["year_to_date"]["sales"] == pytest.approx(FIRST.figures(3)["sales"], abs=0.002)
    assert PERSON not in str(whole)


def test_questions_about_months_and_accounts(office):
    office.send(*JOURNALS, as_text(export.by_section(SECOND, "Výsledovka", 1, 6)))
    march = office.say("Jaké byly tržby v březnu?")
    assert said(in_month(SECOND, 3)["sales"]) in march and said(in_month(FIRST, 3)["sales"]) in march
    assert said(in_month(SECOND, 4)["sales"]) in office.say("a v dubnu?")
    assert said(in_month(FIRST, 9)["sales"]) in office.say("tržby v září")
    assert "závěrce" in office.say("jaký byl zisk v prosinci 2024")
    assert "518200 Reklama" in office.say("které náklady rostly nejvíc")
    assert "518200 Reklama" in office.say("proč vzrostly služby")
    assert said(SECOND.balances(6)["221100"] / 1000) in office.say("zůstatek účtu 221100")
    (this_year, values), _ = office.say("graf tržeb po měsících").replies[0].attachment.spec["series"]
    assert this_year == "červenec 2024 až červen 2025" and values[-1] == pytest.approx(in_month(SECOND, 6)["sales"])


def test_the_whole_year_from_a_plain_half_year_statement(office):
    office.send(HALF_YEAR)
    answer = office.say("jak dopadne celý rok")
    assert "10 mil. Kč" in answer and "ztráta 900 tis. Kč" in answer and "Odpisy" in answer
    assert "Pošlete účetní deník" in office.say("jaké byly tržby v březnu")


def test_a_moved_account_stays_moved_in_later_exports(office):
    def latest():
        store = office.store()
        return office.conversation.library.dossier(store, store.companies()[0]).books.periods[-1].figures

    office.send(as_text(export.trial_balance(SECOND, 1, 5)))
    office.say("přesuň účet 365 mezi dlouhodobé závazky")
    office.press(office.say("přeřaď účet 518200 do osobních nákladů").button("Mzdové"))
    assert office.say("přeřaď účet 518100 do zboží").replies[0].status != "answered"
    office.send(as_text(export.trial_balance(SECOND, 1, 6)))
    figures, balances = latest(), SECOND.balances(6)
    assert (figures["long_term_owner_payables"], figures["owner_payables"]) == (300, 0)
    assert figures["wages"] == pytest.approx((balances["521100"] + balances["518200"]) / 1000)
    assert figures["net_profit"] == pytest.approx(SECOND.figures(6)["net_profit"])
    office.say("vrať účet 365 zpět")
    assert latest()["owner_payables"] == 300


def test_the_digest_is_a_note_on_the_month(office):
    office.now = moment("2025-07-15T10:00")
    office.send(*JOURNALS)
    office.now += 7 * 86400
    note = office.mail()
    assert all(said(in_month(year, 6)["sales"]) in note for year in (FIRST, SECOND))
    assert said(SECOND.figures(6)["cash"]) in note and "vystačí" in note and note.count("Co udělat") == 1
    assert PERSON not in note and len(note) < 1500


def test_seasons_show_the_month_in_which_cash_runs_short(office):
    lean = dict(FIRST.opening)
    lean["428100"], lean["221100"] = lean["428100"] + lean["221100"] - 100_000, 100_000
    year = business_year(1, opening=lean, growth=0.87)
    office.send(as_text(export.journal(year.with_opening_and_closing())))
    following = year.following(2, growth=0.87)
    short = next(month for month in range(1, 13) if following.figures(month)["cash"] < 0)
    answer = office.say("jak dopadne příští rok")
    assert any(f" {month}/2025" in answer for month in (short - 1, short, short + 1))
