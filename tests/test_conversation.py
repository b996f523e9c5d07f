import base64
import io
import json
import zipfile
from contextlib import closing

import pytest
from python_calamine import CalamineWorkbook

from bot.dialogue.personal_data import export_files, zipped
from bot.drawing.makers import make
from bot.texts import messages
from tests.support.chatting import Office
from tests.support.printing import as_xlsx
from tests.support.reading import outcome_of
from tests.support.samples import BATA, small_company

TWO_YEARS = small_company({2023: {}, 2024: {"short": 500}})
SECRET = small_company({2024: {"cash": 987_654}}, "Tajemná Okurka s.r.o.")


def every_button(office, start, most):
    """Presses each button once, breadth first, and gives what came back."""
    waiting, answers = list(start.buttons.values()), {}
    while waiting and len(answers) < most:
        data = waiting.pop(0)
        if data not in answers and not data.startswith(("erase", "delete", "language", "unwatch")):
            answers[data] = office.press(data)
            waiting += answers[data].buttons.values()
    return answers


def test_start_explains_itself_and_offers_an_example(office):
    start = office.say("/start")
    assert len(start.splitlines()) == 3
    assert "BAŤA" in office.press(start.button("Ukázková"))


def test_a_file_gets_one_screen_and_a_question_its_answer(office):
    assert len(office.send(TWO_YEARS)) < 1500
    assert "1,20" in office.say("jaká je běžná likvidita?")  # 600 / 500
    assert "2,00" in office.say("a v roce 2023?")  # 600 / 300


def test_last_year_is_the_calendars_where_the_statements_reach_it(office):
    office.send(TWO_YEARS)  # in January 2025
    assert office.say("jaká byla loni běžná likvidita?").startswith("Běžná likvidita, 2024")
    assert office.say("běžná likvidita předloni").startswith("Běžná likvidita, 2023")


def test_a_month_gets_the_whole_period_and_is_told_so(office):
    office.send(TWO_YEARS)
    assert "nedělí po měsících" in office.say("tržby za prosinec 2024")
    assert "nedělí po měsících" not in office.say("tržby za rok 2024")


def test_no_best_year_among_years_that_lack_the_figure(office):
    office.send(small_company({2022: {}, 2023: {}, 2024: {}}))
    office.say("po splatnosti máme 120 tisíc")
    assert (
        office.say("kdy byly závazky po splatnosti nejvyšší, 2022 nebo 2023?") == messages()["change.needs_two"]["cs"]
    )


def test_the_language_follows_telegram_until_it_is_chosen(office):
    assert "financial adviser" in office.say("/start", language="en")
    office.say("/language cs")
    assert "finanční poradce" in office.say("/start", language="en")


@pytest.mark.parametrize("language", ["cs", "en"])
@pytest.mark.parametrize(
    "statements", [BATA.read_bytes(), small_company({2024: {"short": 1200, "costs": 1700}})], ids=["sound", "failing"]
)
def test_every_command_and_button_answers(office, statements, language):
    office.say(f"/language {language}")
    office.send(statements)
    stale = messages()["refusal.old_button"][language]
    for command in (key.partition(".")[2] for key in messages() if key.startswith("command.")):
        if command not in ("language", "erase"):
            answers = every_button(office, office.say(f"/{command}"), most=25)
            assert [
                data for data, answer in answers.items() if not answer.replies or stale in answer or "{" in answer
            ] == []


def test_the_context_outlives_a_restart(reasoner, tmp_path):
    with closing(Office(reasoner, tmp_path)) as office:
        office.send(TWO_YEARS)
        office.say("běžná likvidita")
    with closing(Office(reasoner, tmp_path)) as office:
        assert "2,00" in office.say("a loni?")


def test_the_same_file_twice_changes_nothing(office):
    office.send(TWO_YEARS)
    before = office.store().companies()
    assert "už mám" in office.send(TWO_YEARS)
    assert office.store().companies() == before


def test_a_restated_comparative_replaces_the_old_value_and_says_so(office):
    office.send(small_company({2023: {}}))
    answer = office.send(small_company({2023: {"stock": 140}, 2024: {}}))
    assert "z 1 000 tis. Kč na 990 tis. Kč" in answer
    assert "140" in office.say("zásoby 2023")
    assert len(office.store().companies()) == 1


def test_a_missing_unit_is_asked_for(office):
    question = office.send(small_company({2024: {}}, caption=""))
    assert "neuvádí jednotku" in question and not office.store().companies()
    office.press(question.button(messages()["label.millions"]["cs"]))
    assert "150 mil." in office.say("zásoby")


def test_a_missing_period_can_be_typed(office):
    assert "neuvádí období" in office.send(small_company({"Běžné období": {}}))
    office.say("30. 6. 2024")
    assert office.store().companies()[0].summary["end"] == "2024-06-30"


def test_uploads_match_by_ico_then_by_name_and_otherwise_ask(office):
    office.send(small_company({2021: {}}, "Vzor s.r.o.", ico="27795454"))
    office.send(small_company({2022: {}}, "Nové Jméno a.s.", ico="27795454"))
    office.send(small_company({2023: {}}, "VZOR, spol. s r.o."))
    office.send(small_company({2023: {}}, "Jiná Dílna s.r.o."))
    question = office.send(small_company({2024: {}}, None))
    assert "Ke které firmě" in question
    office.press(question.button("Vzor"))
    assert [len(office.store().uploads(record.id)) for record in office.store().companies()] == [4, 1]


def test_a_correction_outlasts_a_new_upload_and_can_be_undone(office):
    office.send(small_company({2024: {}}))
    undo = next(iter(office.say("oprav zásoby 2024 na 170 tis. Kč").buttons.values()))
    office.send(TWO_YEARS)
    assert "170 tis." in office.say("zásoby")
    office.press(undo)
    assert "150 tis." in office.say("zásoby")


def test_a_fact_unlocks_what_needs_it(office):
    office.send(TWO_YEARS)
    assert "120 tis." in office.say("po splatnosti máme 120 tisíc")
    assert list(office.store().corrections(1).values()) == [{"overdue_liabilities": 120}]


def test_the_template_can_be_filled_in_and_sent_back(office):
    attachment = office.say("/template").replies[0].attachment
    rows = (
        CalamineWorkbook.from_filelike(io.BytesIO(make(attachment.maker, attachment.spec)))
        .get_sheet_by_index(0)
        .to_python()
    )
    known = {
        "aktiva celkem": 100,
        "oběžná aktiva": 60,
        "stálá aktiva": 40,
        "pasiva celkem": 100,
        "vlastní kapitál": 70,
        "cizí zdroje": 30,
    }
    for row in rows:
        if value := next((known[cell.strip().lower()] for cell in row if str(cell).strip().lower() in known), None):
            row[-1] = value
    office.send(as_xlsx(rows))
    assert "30,0 %" in office.say("celková zadluženost")


def test_a_portfolio_is_listed_by_risk_and_can_be_rearranged(office):
    office.send(
        small_company({2024: {}}, "Zdravá Pekárna s.r.o."),
        small_company({2024: {"short": 1200, "costs": 1700}}, "Chabá Kovárna s.r.o."),
    )
    listed = office.say("/companies")
    assert listed.index("Kovárna") < listed.index("Pekárna")
    assert "2,00" in office.say("běžná likvidita pekárny")
    assert all(value in office.say("porovnej běžnou likviditu pekárny a kovárny") for value in ("2,00", "0,50"))
    office.say("přejmenuj na Cukrárna s.r.o.")
    choices = office.press(office.press(office.say("/companies").button("Cukrárna")).button("Sloučit"))
    office.press(office.press(choices.button("Chabá")).button(messages()["button.confirm_merge"]["cs"]))
    assert [record.name for record in office.store().companies()] == ["Chabá Kovárna s.r.o."]
    office.press(office.say("/delete").button(messages()["button.confirm_delete"]["cs"]))
    assert office.db.table("uploads").count == 0


def test_no_command_question_or_forged_button_reaches_another_chat(office):
    office.send(SECRET)
    office.say("hlídej běžnou likviditu pod 1,2")
    buttons = [
        *office.send(small_company({2024: {}}, caption="")).buttons.values(),
        *office.say("/watch").buttons.values(),
    ]
    buttons += [
        *every_button(office, office.say("/diagnosis"), 40),
        "delete|1|||yes",
        "merge|1|||yes:2",
        "merge|2|||yes:1",
        "compare_companies||||1:2",
        "unwatch||||1",
    ]
    before = export_files(office.store(), {"uploads": [], "with_data": True})
    office.send(TWO_YEARS, chat=2)
    own = office.send(small_company({2020: {}}, None), chat=2).button("Vzor").partition("company=")[0]
    answers = [office.press(data, chat=2) for data in [*buttons, f"{own}company=1"]]
    answers += [
        office.say(text, chat=2)
        for text in ("peníze Tajemná Okurka", "/companies", "/company 1", "/data", "/export", "' or 1=1 --")
    ]
    assert [answer for answer in answers if "Okurka" in answer or "987" in answer or "988" in answer] == []
    assert export_files(office.store(2), {"uploads": [1], "with_data": False}) == []
    assert export_files(office.store(), {"uploads": [], "with_data": True}) == before


@pytest.mark.parametrize(
    "data",
    ["", "x", "value|1|no_such_key||", "value|1|||", "pick||||1:0", "upload||||9:unit=ones", "watch|1|roe||below:nan"],
)
def test_an_old_or_broken_button_explains_itself(office, data):
    office.send(TWO_YEARS)
    assert messages()["refusal.old_button"]["cs"] in office.press(data)


def test_a_name_stays_text(office):
    office.send(TWO_YEARS)
    name = "<b>A</i> & {x} s.r.o."
    assert name in office.say(f"přejmenuj na {name}")
    assert all(name in office.say(command) for command in ("/diagnosis", "/companies", "/watch", "/settings"))


def test_an_export_holds_the_originals_and_the_data(office):
    office.send(TWO_YEARS)
    (reply,) = office.say("/export").replies
    with zipfile.ZipFile(io.BytesIO(zipped(export_files(office.store(), reply.attachment.spec)))) as archive:
        assert archive.read(archive.namelist()[0]).decode() == TWO_YEARS
        assert json.loads(archive.read("data.json"))["companies"][0]["name"] == "Vzor s.r.o."


def test_erasing_leaves_no_trace_on_the_disk_and_works_once(reasoner, tmp_path):
    with closing(Office(reasoner, tmp_path)) as office:
        office.send(SECRET)
        office.send(TWO_YEARS, chat=2)
        confirm = next(iter(office.say("/erase").buttons.values()))
        assert "smazáno" in office.press(confirm)
        on_disk = b"".join(path.read_bytes() for path in tmp_path.glob("bilance*"))
        assert b"Okurka" not in on_disk and b"987654" not in on_disk and b"Vzor" in on_disk
        office.now += 60
        office.send(SECRET)
        assert "Opravdu" in office.press(confirm)


@pytest.mark.parametrize(("reply", "expected"), [(None, 150), ("158", 158)])
def test_a_doubtful_cell_is_shown_and_can_be_confirmed_or_retyped(office, reply, expected):
    (outcome,) = outcome_of(small_company({2024: {}}))
    entry = next(s.entries["inventories"] for s in outcome.reading.statements if "inventories" in s.entries)
    entry.doubtful, entry.crop = True, base64.b64encode(b"picture").decode()
    *_, question = office.conversation.receive(1, [outcome])
    assert make(question.attachment.maker, question.attachment.spec) == b"picture" and "150" in question.text
    answer = office.say(reply) if reply else office.press(question.buttons[0].data)
    assert not any(reply.attachment for reply in answer.replies)
    assert list(office.store().corrections(1).values()) == [{"inventories": expected}]
