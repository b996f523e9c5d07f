import time
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from bot.alerts.schedule import next_digest
from bot.rounds import folders
from storage import chats
from storage.records import Folder
from tests.support.chatting import PRAGUE, moment
from tests.support.firms import SERVICES, statements
from tests.support.reading import outcome_of
from tests.support.samples import small_company

HOUR = 3600


def arrive(office, year, **changes):
    return office.send(small_company({year: changes}), unattended=True)


def live_until(office, end):
    """Gives what was sent, by local time."""
    sent = {}
    while office.now < moment(end):
        office.now += HOUR
        if mail := office.mail():
            sent[datetime.fromtimestamp(office.now, PRAGUE)] = mail
    return sent


def test_a_finding_opens_once_and_closes(office):
    arrive(office, 2019)
    assert arrive(office, 2020) == ""
    assert "🆕" in arrive(office, 2021, short=520)
    assert "🆕" not in arrive(office, 2022, short=520)
    assert "Verdikt" in arrive(office, 2023, short=1100)
    assert "✅" in arrive(office, 2024)


def test_a_value_that_hovers_at_a_threshold_says_nothing(office):
    arrive(office, 2019, short=396, long=104)  # the current ratio's band starts at 1.5, which is 600 / 400
    alerts = [
        arrive(office, year, short=short, long=500 - short) for year, short in ((2020, 404), (2021, 396), (2022, 404))
    ]
    assert alerts == ["", "", ""]


def test_a_watch_shows_headroom_warns_fires_once_and_clears(office):
    arrive(office, 2019)
    assert "225 tis. Kč" in office.say("hlídej běžnou likviditu pod 1,2")  # all 150 of cash and 75 overdrawn: 450 / 375
    assert "Blíží se hranice" in arrive(office, 2020, short=430)
    assert "Hranice překročena" in arrive(office, 2021, short=520)
    assert "Hranice" not in arrive(office, 2022, short=495)
    assert "Hranice" not in arrive(office, 2023, short=505)
    assert "Znovu v pořádku" in arrive(office, 2024)


def test_a_watch_can_be_changed_snoozed_and_removed(office):
    arrive(office, 2023)
    office.say("/digest off")
    office.say("hlídej běžnou likviditu pod 1,1")
    office.say("hlídej běžnou likviditu pod 1,2")
    assert [watch.threshold for watch in office.store().watches()] == [1.2]
    snooze, remove, *_ = office.say("/watch").buttons.values()
    office.press(snooze)
    assert "Hranice" not in arrive(office, 2024, short=520)
    office.now += 31 * 24 * HOUR
    assert "Hranice překročena" in office.mail()
    assert office.mail() == ""
    office.press(remove)
    assert office.store().watches() == []


def test_a_simulated_year(office):
    office.send(small_company({2024: {}}))
    sent = live_until(office, "2026-01-15")
    assert {(day.weekday(), day.hour) for day in sent} == {(0, 8)}
    first, *later = sent
    assert str(first.date()) == "2025-01-20" and "/digest" in sent[first]
    assert max(b - a for a, b in zip(sent, later, strict=False)) <= timedelta(days=31) and len(sent) <= 15
    assert [day.month for day, mail in sent.items() if "valná hromada" in mail and "30. 6. 2025" in mail] == [5]
    assert [day.month for day, mail in sent.items() if "sbírce listin" in mail and "31. 12. 2025" in mail] == [11]


def test_deadlines_follow_a_year_that_ends_in_march(office):
    office.send(small_company({"31.3.2024": {}}))
    mail = " ".join(live_until(office, "2025-10-30").values())
    assert "nejpozději 31. 3. 2025" in mail and "do 30. 9. 2025" in mail
    assert mail.count("pošlete novější") == 1


def test_a_critical_finding_leads_and_is_recalled_monthly(office):
    office.send(
        small_company({2024: {}}, "Zdravá s.r.o."),
        small_company({2024: {"short": 1200, "costs": 1700}}, "Chabá s.r.o."),
    )
    first, *later = live_until(office, "2025-04-15").values()
    assert first.index("Vyžaduje pozornost") < first.index("Chabá") < first.index("Zdravá")
    assert [("stále platí" in mail, "Zdravá" in mail) for mail in later] == [(True, False)] * 3


def test_downtime_brings_one_catch_up(office):
    office.send(small_company({2024: {}}))
    office.say("/digest daily")
    office.now += 70 * 24 * HOUR
    assert len(office.mail().replies) == 1
    assert office.mail() == ""


@pytest.mark.parametrize(
    ("zone", "hour", "after", "expected"),
    [
        ("Europe/Prague", 8, "2025-03-29T09:00", "2025-03-30T06:00"),
        ("Europe/Prague", 8, "2025-10-25T09:00", "2025-10-26T07:00"),
        ("Europe/Prague", 2, "2025-03-29T09:00", "2025-03-30T01:00"),  # that hour does not exist
        ("Europe/Prague", 2, "2025-10-26T02:00", "2025-10-27T01:00"),  # and this one comes twice
        ("America/New_York", 8, "2025-03-09T09:00", "2025-03-09T12:00"),
    ],
)
def test_a_digest_keeps_its_hour_across_daylight_saving(office, zone, hour, after, expected):
    chat = office.store().chat()
    chat.digest, chat.digest_hour, chat.time_zone = "daily", hour, zone
    assert datetime.fromtimestamp(next_digest(chat, moment(after)), ZoneInfo("UTC")).isoformat()[:16] == expected


def test_a_digest_can_be_moved_in_words_or_switched_off(office):
    office.send(small_company({2024: {}}))
    office.say("posílej přehled v pátek v 7")
    assert [(day.weekday(), day.hour) for day in live_until(office, "2025-01-25")] == [(4, 7)]
    office.say("/digest off")
    assert live_until(office, "2025-03-15") == {}


def test_a_watched_folder_leaves_unfinished_files_alone(office, tmp_path):
    office.send(small_company({2023: {}}))
    chats.save_folder(office.db, Folder(str(tmp_path), 1, {}))
    for name in ("export.csv", "next.csv.part", "~$export.xlsx"):
        (tmp_path / name).write_text(small_company({2024: {"short": 700}}))

    def found(seconds_later):
        return list(folders.arrivals(chats.folders(office.db)[0], time.time() + seconds_later))

    assert found(0) == []
    (arrival,) = found(60)
    folders.take_in(office.conversation, arrival, outcome_of(arrival.file[1]))
    assert "nové údaje za 2024" in office.mail()
    assert found(60) == []


def test_a_standing_finding_worsens_and_eases(office):
    arrive(office, 2022, receivables=700, short=1100, long=0)  # 100 of short-term debt is uncovered
    assert "Zhoršilo se: Krátkodobé dluhy převyšují" in arrive(office, 2023, receivables=700, short=1300, long=0)
    assert "Zmírnilo se: Krátkodobé dluhy převyšují" in arrive(office, 2024, receivables=700, short=1080, long=0)


def test_a_half_year_with_a_loss_ticks_nothing_off(office):
    office.send(statements(SERVICES, {}, {"wages": 5600}, {"sales": 12100, "wages": 6380, "customers": 2300}))
    half = {"sales": 6000, "services": 2900, "wages": 3300, "depreciation": 100, "customers": 2400}
    text = (
        statements(SERVICES | half)
        .replace("Položka;2024", "Položka;30.6.2025")
        .replace("(v tis. Kč)", "od 1.1.2025 do 30.6.2025 (v tis. Kč)")
    )
    alert = office.send(text, unattended=True)
    assert "🆕 Firma je ve ztrátě" in alert and "❔" in alert and "✅" not in alert


def test_a_finding_that_gave_way_to_a_worse_one_is_not_ticked_off(office):
    office.send(statements(SERVICES | {"sales": 8000, "other_income": 3000}, last=2023))
    alert = office.send(statements(SERVICES | {"sales": 8000, "other_income": 2000}), unattended=True)
    assert "🆕 Firma je ve ztrátě" in alert and "✅" not in alert


def test_a_change_of_the_rules_is_no_news(office):
    arrive(office, 2023, short=520)
    (record,) = office.store().companies()
    record.summary["rules"] = "others"
    record.alerts["told"] = {"open": {"loss": 50}, "verdict": "at_risk", "months": 12}
    office.store().save_company(record)
    assert office.mail() == ""
    assert arrive(office, 2024, short=520) == ""
