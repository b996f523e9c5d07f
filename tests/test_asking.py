"""The conversation around a question: slots filled by asking, follow-ups, menus, and questions across companies."""

import json

import pytest

from bot.asking.registry import kinds
from bot.intent import Intent
from bot.texts import messages
from tests.support.chatting import moment
from tests.support.firms import BUILDER, HOLDING, LANDLORD, PUB, SHOP, statements
from tests.support.questions import read
from tests.support.samples import BATA, ROOT, small_company

GALVANOVNA = (ROOT / "examples" / "galvanovna_2001-2012.csv").read_bytes()


def changes(*texts):
    return read({"after": texts[:-1], "q": texts[-1]}).events


def last_intent(office):
    return Intent.from_json(office.store().chat().context["last"])


@pytest.fixture
def bata(office):
    office.send(BATA.read_bytes())
    return office


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("co když nafta zdraží o 15 %", {"event": "material_cost_change", "share": 0.15, "sign": 1}),
        ("co když zdražíme o 15 %", {"event": "price_change", "share": 0.15, "sign": 1}),
        ("what if steel gets 20% cheaper", {"event": "material_cost_change", "share": 0.2, "sign": -1}),
        ("co když skladníkům přidám 8 %", {"event": "wage_change", "share": 0.08, "sign": 1}),
        ("co když naberu tři svářeče po 40 tisících", {"event": "hire", "amount": 3 * 40 * 12, "count": 3}),
        ("co když mzdy stoupnou o 50 tisíc měsíčně", {"event": "wage_change", "amount": 600, "monthly": True}),
        ("co když investor nezaplatí 4 miliony", {"event": "bad_debt", "amount": 4000}),
        ("co když investor vloží 4 miliony", {"event": "add_capital", "amount": 4000}),
        ("co když bude třetina kanceláří prázdná", {"event": "sales_change", "share": 1 / 3, "sign": -1}),
        ("co když prodáme starou halu za 6 milionů", {"event": "sell_asset", "amount": 6000}),
        ("co když odběratelé zaplatí o dva týdny později", {"event": "receivable_days_change", "days": 14, "sign": 1}),
        (
            "co když sazby klesnou o 1 bod",
            {"event": "interest_rate_change", "rate": 0.01, "sign": -1, "to_level": False},
        ),
        ("co když sazby stoupnou o bod", {"event": "interest_rate_change", "rate": 0.01, "sign": 1}),
        ("co když refinancujeme na 5 %", {"event": "interest_rate_change", "rate": 0.05, "to_level": True}),
        ("co když rozprodáme sklad za 2 miliony za nákupní ceny", {"event": "sell_stock", "amount": 2000}),
        ("kdyby přišlo o 10 % méně lidí", {"event": "sales_change", "share": 0.1, "sign": -1}),
        ("co když úrok stoupne na 7 %", {"event": "interest_rate_change", "rate": 0.07, "to_level": True}),
        ("co když přijdu o zákazníka, který dělá 30 % tržeb", {"event": "sales_change", "share": 0.3, "sign": -1}),
    ],
)
def test_a_scenario_is_a_subject_a_direction_a_size_and_a_period(text, expected):
    (request,) = changes(text)
    assert {name: getattr(request, name) for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["co když palety zdraží o 15 %", "co když euro posílí o 10 %", "what if cardboard goes up 9%"]
)
def test_a_subject_that_is_not_understood_is_never_guessed(text):
    assert [request.event for request in changes(text)] == [""]


def test_changes_come_together_and_can_be_stacked():
    both = changes("co když zlevníme o 5 % a prodáme o 20 % víc")
    assert [(own.event, own.sign) for own in both] == [("price_change", -1), ("sales_change", 1)]
    stacked = changes("co když zdražíme o 5 %", "a k tomu mzdy vzrostou o 3 %")
    assert [own.event for own in stacked] == ["price_change", "wage_change"]
    assert [own.event for own in changes("co když zdražíme o 5 %", "co když mzdy vzrostou o 3 %")] == ["wage_change"]


def test_an_unknown_word_is_asked_about_and_a_button_continues(bata):
    question = bata.say("co když palety zdraží o 10 %")
    assert "„palety“" in question and question.replies[0].status == "asked_back"
    assert bata.press(question.button("Změna nákladů na služby")).replies[0].status == "answered"
    assert [(own.event, own.share, own.sign) for own in last_intent(bata).events] == [("services_cost_change", 0.1, 1)]


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["co když vezmeme úvěr", "5 milionů"], {"event": "take_loan", "amount": 5000}),
        (["co když se tržby změní o 10 %", "dolů"], {"event": "sales_change", "share": 0.1, "sign": -1}),
        (["co když palety zdraží o 10 %", "to je materiál"], {"event": "material_cost_change", "share": 0.1}),
        (["co když nám zvednou nájem o 30 tisíc", "měsíčně"], {"event": "services_cost_change", "amount": 360}),
        (["co když nájem vzroste o 10 %", "200 tisíc měsíčně"], {"event": "services_cost_change", "amount": 240}),
        (["co když dáme na Vánoce slevu 20 %", "10 %"], {"event": "price_change", "share": 0.02, "sign": -1}),
    ],
)
def test_a_typed_reply_continues_the_question(bata, texts, expected):
    assert [bata.say(text).replies[0].status for text in texts] == ["asked_back", "answered"]
    (request,) = last_intent(bata).events
    assert {name: getattr(request, name) for name in expected} == pytest.approx(expected)


def test_a_new_question_is_no_reply(bata):
    bata.say("co když vezmeme úvěr")
    assert bata.say("jaké jsou zásoby").startswith("Zásoby, 2006")


def test_a_traders_supplier_supplies_goods(bata):
    bata.say("co když dodavatelé zdraží o 5 %")
    assert last_intent(bata).events[0].event == "goods_cost_change"


def test_a_reading_can_be_flipped_after_other_questions(bata):
    flip = bata.say("co když mzdy vzrostou o 5 %").button("Opačně")
    bata.say("co když zdražíme o 2 %")
    bata.press(flip)
    assert [(own.event, own.sign) for own in last_intent(bata).events] == [("wage_change", -1)]


def test_two_questions_get_two_answers(bata):
    first, second = bata.say("Kolik máme zásob a jak se počítá ROE?").replies
    assert first.text.plain().startswith("Zásoby") and "=" in second.text


@pytest.mark.parametrize(
    "before", ["provozní páka", "jaký bude příští rok", "co když zdražíme o 2 %", "proč klesl zisk"]
)
def test_an_earlier_question_leaves_a_plain_one_plain(bata, before):
    alone = [bata.say(text, chat=1) for text in ("porovnej 2002 a 2006", "bod zvratu")]
    for text, expected in zip(("porovnej 2002 a 2006", "bod zvratu"), alone, strict=True):
        bata.say(before)
        assert bata.say(text) == expected


@pytest.mark.parametrize(
    "text", ["ručím za úvěr firmy vlastním domem?", "je služební oběd daňově uznatelný?", "jaké bude počasí"]
)
def test_what_statements_cannot_tell_is_declined_in_one_sentence(bata, text):
    (reply,) = bata.say(text).replies
    assert reply.status == "declined" and reply.text.count(".") == 1


def test_a_fact_brings_the_answer_that_waited_for_it(bata):
    bata.say("produktivita práce")
    assert "457" in bata.say("máme 1200 zaměstnanců")  # value added of 548 million


def test_buttons_reach_every_kind_that_has_a_menu(bata):
    menus = [bata.press(data) for data in bata.say("/more").buttons.values()]
    reached = {data.partition("|")[0]: bata.press(data) for menu in menus for data in menu.buttons.values()}
    assert reached.keys() == {kind.name for kind in kinds().values() if kind.menu}
    assert [
        name for name, answer in reached.items() if answer.replies[0].status == "asked_back" and not answer.buttons
    ] == []


def test_every_kind_that_can_be_offered_has_a_label():
    offered = [kind.name for kind in kinds().values() if kind.menu or kind.wordings and not kind.orders]
    assert [name for name in offered if f"button.{name}" not in messages() and name not in ("value", "unknown")] == []


def test_an_offer_and_a_question_stored_by_version_1_still_work(bata):
    old = {"kind": "value", "topic": "inventories", "periods": [], "company": None, "option": "", "value": None}
    old |= {"events": [], "also": [], "readings": []}
    context = {"last": old, "offer": {"id": "17", "readings": [{**old, "topic": "equity"}]}}
    bata.db.execute("update chats set context = ?", [json.dumps(context)])
    assert bata.say("a v roce 2004?").startswith("Zásoby, 2004")
    assert "1 018 771" in bata.press("pick||||17:0")


@pytest.fixture
def portfolio(office):
    office.send(small_company({2023: {}, 2024: {}}, "Zdravá Pekárna s.r.o."))
    office.send(small_company({2023: {}, 2024: {"short": 1200, "costs": 1700}}, "Chabá Kovárna s.r.o."))
    office.send(small_company({2023: {}, 2024: {"short": 500, "costs": 1000}}, "Čilá Sklárna s.r.o."))
    return office


def names_in(answer):
    return sorted((name for name in ("Pekárna", "Kovárna", "Sklárna") if name in answer), key=answer.index)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("seřaď firmy podle běžné likvidity", ["Pekárna", "Sklárna", "Kovárna"]),  # 2, 1.2 and 0.5
        ("kteří klienti mají běžnou likviditu pod 1,5", ["Kovárna", "Sklárna"]),
        ("komu klesl zisk", ["Kovárna"]),
        ("kteří klienti jsou ve ztrátě", ["Kovárna"]),
        ("whose profit rose", ["Sklárna"]),
    ],
)
def test_companies_are_filtered_and_ranked(portfolio, text, expected):
    assert names_in(portfolio.say(text)) == expected


def test_companies_are_filtered_by_a_finding(portfolio, reasoner):
    title = reasoner.base.rules["uncovered_debt"].title.plain("cs")
    assert names_in(portfolio.say(f"u kterých firem platí: {title}")) == ["Kovárna"]


def test_a_watch_on_all_holds_for_later_companies_too(portfolio):
    answer = portfolio.say("hlídej u všech klientů běžnou likviditu pod 1")
    assert names_in(answer) == ["Kovárna"]
    portfolio.send(GALVANOVNA)
    assert [(own.key, own.side, own.threshold) for own in portfolio.store().watches()] == [
        ("current_ratio", "below", 1)
    ] * 4
    portfolio.press(answer.button("Přestat"))
    portfolio.send(BATA.read_bytes())
    assert portfolio.store().watches() == []


def test_a_caption_gives_the_unit_or_asks(office):
    office.send(small_company({2024: {}}, caption=""), caption="částky jsou v milionech Kč")
    assert "150 mil." in office.say("zásoby")
    assert (
        "2,00"
        in office.send(small_company({2024: {}}, "Jiná s.r.o."), caption="jaká je běžná likvidita?").replies[-1].text
    )
    assert len(office.send(small_company({2024: {}}, "Třetí s.r.o."), caption="rozvaha 2024").replies) == 1


def test_a_question_is_put_to_each_company(portfolio):
    answer = portfolio.say("kdo z klientů musí mít audit")
    assert len(names_in(answer)) == answer.count("audit povinný není") == 3


def test_a_follow_up_goes_on_from_a_question_that_was_refused(bata):
    bata.say("ROE")
    assert bata.say("zásoby 1990").replies[0].status == "declined"
    assert bata.say("a 2004?").startswith("Zásoby, 2004")


def test_a_new_rate_is_a_level_and_not_a_change():
    (request,) = changes("končí nám fixace, nová sazba bude 6 %")
    assert (request.event, request.rate, request.to_level) == ("interest_rate_change", 0.06, True)


def test_a_currency_gives_no_direction_to_a_row():
    assert [(own.event, own.sign) for own in changes("co když koruna oslabí o 10 %")] == [("", 0)]


def test_a_follow_up_that_changes_nothing_does_not_get_the_same_answer():
    order = "Můžeme vzít zakázku za 6 milionů se splatností 60 dní?"
    assert read({"after": [order], "q": "a co dvě takové najednou?"}) != read({"after": [], "q": order})


def test_dividends_received_are_not_dividends_paid():
    assert [request.event for request in changes("co když dividendy od dcer klesnou o třetinu")] == [""]


def test_costs_that_are_only_summed_ask_for_the_full_statement(office):
    office.send(
        "Vydra s.r.o.\nVÝKAZ ZISKU A ZTRÁTY\nke dni 31.12.2023\n(v celých tisících Kč)\n"
        "Označení;TEXT;Běžné účetní období;Minulé účetní období\n"
        "I.;Tržby z prodeje výrobků a služeb;1 000;900\nA.;Výkonová spotřeba;700;700\n"
        "*;Provozní výsledek hospodaření (+/-);300;200\n**;Výsledek hospodaření před zdaněním (+/-);300;200\n"
        "***;Výsledek hospodaření za účetní období (+/-);300;200".encode()
    )
    assert "v plném rozsahu" in office.say("co nám nejvíc zdražilo")


@pytest.fixture
def three_firms(office):
    office.now = moment("2025-06-15T10:00")
    for name, rows in (("Alfa", SHOP | {"short_loan": 700}), ("Beta", PUB | {"wages": 3000}), ("Gama", LANDLORD)):
        office.send(statements(rows, {}, {}).replace("Vzor", name).encode())
    return office


@pytest.mark.parametrize(
    "question",
    [
        "Kdo bude platit zálohy na daň?",
        "Which clients could pay a dividend?",
        "Koho by bolelo zvýšení cen služeb o 10 %?",
        "Can any of them be classed as an undertaking in difficulty?",
    ],
)
def test_who_is_answered_for_every_company(three_firms, question):
    active = three_firms.store().chat().active_company
    answer = three_firms.say(question)
    assert all(name in answer for name in ("Alfa", "Beta", "Gama"))
    assert three_firms.store().chat().active_company == active


def test_who_picks_out_companies_and_adds_them_up(three_firms):
    losing = three_firms.say("Who ended the year with a loss?")
    assert "Beta" in losing and "Alfa" not in losing
    assert "dohromady 16,7 mil. Kč" in three_firms.say("Kolik dluží bankám všichni dohromady?")  # 700 + 15,000 + 1,000


def test_who_among_a_companys_own_partners_is_about_that_company(three_firms):
    assert "Alfa" not in three_firms.say("kdo nás financuje?")


def test_last_year_is_the_calendars(office):
    office.now = moment("2025-06-15T10:00")
    office.send(statements(SHOP, {"wages": 2000}, {"wages": 2200}, {}).encode())
    assert ", 2024" in office.say("jak jsme dopadli loni?").splitlines()[0]
    assert "2023 → 2024" in office.say("proč loni klesl zisk?")
    assert "2022 → 2024" in office.say("proč je zisk nižší než v roce 2022?")
    office.say("jaké máme tržby?")
    assert "2023:" in office.say("a předloni?").splitlines()[0]
    office.say("jaké máme tržby?")
    assert "2023:" in office.say("a loni?").splitlines()[0]  # 2024 has just been answered


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("co když nafta půjde z 32 na 36 korun", {"event": "material_cost_change", "share": 0.125, "sign": 1}),
        ("what if we cut our hourly rate from 1,000 to 900", {"event": "price_change", "share": 0.1, "sign": -1}),
        ("co když mzdy vzrostou z 30 tisíc na 33 tisíc", {"event": "wage_change", "share": 0.1, "amount": None}),
        ("co když reklama stoupne z 50 na 80 tisíc měsíčně", {"amount": 360, "share": None, "sign": 1}),
        ("co když investoři přestanou vkládat peníze", {"event": ""}),
    ],
)
def test_from_one_size_to_another_is_a_change(text, expected):
    (request,) = changes(text)
    assert {name: getattr(request, name) for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(("rows", "said"), [(LANDLORD, "3,52 mil. Kč"), (SHOP, "18 tis. Kč")])
def test_a_rent_from_one_size_to_another_depends_on_who_pays_it(office, rows, said):
    office.send(statements(rows, {}, {}).encode())  # a tenth on all rents of 3,200; or 1.5 thousand twelve times
    assert said in office.say("co když se nájem zvedne z 15 na 16,5 tisíce měsíčně")


def test_a_standing_cost_that_rises_costs_the_difference():
    assert read({"q": "utáhneme nájem, když stoupne z 60 na 72 tisíc měsíčně?"}).slots["amount"] == 12


@pytest.mark.parametrize(
    "terms",
    ["z toho 15 na úvěr", "z toho 15 milionů od banky", "5 milionů ze svého", "75 % na úvěr", "s akontací 25 %"],
)
def test_only_the_borrowed_part_of_a_price_is_a_loan(office, terms):
    office.send(statements(HOLDING | {"cash": 9000, "dividends": 9000}, {}, {}).encode())
    answer = office.say(f"můžeme koupit halu za 20 milionů, {terms}?")
    assert "15 mil. Kč nového dluhu" in answer and "akontace 5 mil. Kč" in answer


def test_lending_is_not_borrowing(office):
    office.send(statements(HOLDING, {}, {}).encode())  # 900 in the bank
    assert office.say("můžeme půjčit dcerce 3 miliony?").startswith("Ne, ty peníze by firmě chyběly")
    assert office.say("can we lend 500k to our subsidiary?").startswith("Ano, 500 tis. Kč firma půjčit může")
    assert "nového dluhu" in office.say("můžeme si půjčit 3 miliony?")


def test_regular_deliveries_are_judged_on_the_term_that_the_answer_names(office):
    office.send(statements(BUILDER, {}, {}).encode())
    assert "do 30 dnů" in office.say("odebírají za 300 tisíc měsíčně, jaký limit jim dát?").splitlines()[0]


def test_an_unclear_follow_up_varies_the_decision_before_it():
    intent = read({"after": ["máme na střechu za 900 tisíc?"], "q": "A na úvěr na deset let?"})
    assert intent.kind == "afford_purchase" and intent.slots == {"amount": 900, "paying": "loan", "years": 10}


@pytest.mark.parametrize(
    "text",
    [
        "Co když je nedokončená výroba nafouknutá o pětinu?",
        "Co by se stalo, kdyby banka chtěla těch 5 milionů hned zpátky?",
        "Přepravci nás vyjdou o 70 tisíc měsíčně dráž, co to udělá?",
        "Co když fakturace klesne o 12 % při stejných platech?",
    ],
)
def test_a_stray_word_does_not_choose_the_lever(text):
    assert not {request.event for request in changes(text)} & {"take_loan", "price_change", "wage_change"}
    assert all(request.event != "sales_change" or request.sign < 0 for request in changes(text))


def test_a_figure_is_held_against_a_stated_limit_and_given_by_the_month(office):
    office.send(statements(SHOP, {}, {}).encode())  # equity 2,900 of 4,700; sales 20,000
    met = office.say("Banka chce vlastní kapitál aspoň 30 % bilance. Splňujeme to?").splitlines()[0]
    assert "je splněna" in met and "61,7 %" in met
    assert "splněna není" in office.say("ve smlouvě je zadluženost nejvýš 35 %, neporušujeme to?").splitlines()[0]
    assert "Podmínka" not in office.say("a běžná likvidita?")
    assert office.say("kolik nás stojí mzdy měsíčně v průměru?").startswith("V průměru 208 tis. Kč měsíčně")


def test_an_amount_is_asked_of_every_company_and_can_be_varied(three_firms):
    assert "Alfa s.r.o.: Ano, 100 tis. Kč" in three_firms.say("kdo si může půjčit 100 tisíc")
    assert "Alfa s.r.o.: Ano, 200 tis. Kč" in three_firms.say("a 200?")
    table = three_firms.say("ukaž tržby a vlastní kapitál u všech")
    assert "Alfa s.r.o.: 20 mil. Kč" in table and "Gama s.r.o.: 14,7 mil. Kč" in table


def test_the_only_company_listed_is_the_one_talked_about(three_firms):
    three_firms.say("Who ended the year with a loss?")
    assert "Beta" in three_firms.say("jaké má tržby?")


def test_a_fraction_paid_at_once_is_no_rate_of_interest():
    slots = read({"q": "utáhneme bagr za 2,4 mil, pětinu dám hned a zbytek na 5 let?"}).slots
    assert slots["down"] == pytest.approx(0.2) and "rate" not in slots


def test_growth_bought_with_a_loss_leads_with_the_loss(office):
    office.send(statements(SHOP | {"cash": 50}, {}, {}).encode())
    assert "ztráty" in office.say("co když zlevníme o 15 % a prodáme o 30 % víc?").splitlines()[0]


def test_from_and_to_in_the_background_is_not_the_amount_asked_about():
    assert read({"q": "Nájem stoupl z 60 na 72 tisíc. Můžu si dovolit auto za 500 tisíc?"}).slots["amount"] == 500
    (request,) = changes("co když reklama stoupne z 800 na 1,2 milionu ročně")
    assert request.amount == pytest.approx(400)
