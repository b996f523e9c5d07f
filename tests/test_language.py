import random
import re
from collections import Counter

import pytest

from bot.asking.registry import kinds, replacements
from bot.asking.understand import understand
from bot.intent import Intent
from bot.language.classifier import corpus
from bot.language.quantities import Number, extract_numbers
from engine.indicators.catalogue import catalogue, fact_keys
from engine.text import fold
from tests.support.questions import LATEST_YEAR, load_questions, outcome, read

CHANGES_DATA = ("fact", "setting", "erase", "rename", "months", "time_zone")


def ask(*texts):
    return read({"after": texts[:-1], "q": texts[-1]})


@pytest.mark.parametrize(
    ("text", "kind", "topic"),
    [
        ("jak jsme na tom s likviditou", "value", "current_ratio"),
        ("How is our liquidity?", "value", "current_ratio"),
        ("kolik dluzime bance", "value", "bank_loans"),
        ("What do we owe the bank?", "value", "bank_loans"),
        ("zisk předloni", "value", "net_profit"),
        ("Rostou nám tržby?", "value", "total_sales"),
        ("proč klesl zisk?", "why", "net_profit"),
        ("why did profit fall?", "why", "net_profit"),
        ("proč to říkáš?", "why", None),
        ("co mám řešit první?", "advice", None),
        ("What should I fix first?", "advice", None),
        ("jak zlepšit cash flow?", "advice", "cash_flow"),
        ("dá nám banka úvěr?", "worry_loan", ...),
        ("Will the bank lend to us?", "worry_loan", ...),
        ("můžu jim dodat na fakturu?", "worry_credit", ...),
        ("Can I supply them on credit?", "worry_credit", ...),
        ("kolik si můžu vyplatit?", "worry_dividend", ...),
        ("nekrachujeme?", "worry_failure", None),
        ("Porovnej 2022 a 2023.", "compare", None),
        ("Compare 2022 and 2023.", "compare", None),
        ("ukaž graf", "chart", None),
        ("graf", "chart", None),
        ("chart", "chart", None),
        ("Ukaž graf tržeb.", "chart", "total_sales"),
        ("Chart sales.", "chart", "total_sales"),
        ("Co je EBITDA?", "definition", "ebitda"),
        ("What is EBITDA?", "definition", "ebitda"),
        ("odkud máš zásoby?", "source", "inventories"),
        ("Where did inventories come from?", "source", "inventories"),
        ("pohotva likvidita", "value", "quick_ratio"),
        ("ahoj", "start", None),
        ("díky", "thanks", None),
        ("co umíš?", "help", None),
        ("smaž všechna moje data", "erase", None),
        ("jaké bude zítra počasí", "unknown", None),
    ],
)
def test_plain_questions_are_answered_directly(text, kind, topic):
    intent = ask(text)
    assert intent.kind == kind
    assert topic in (..., intent.topic)


@pytest.mark.parametrize(
    ("text", "kind", "topic", "value", "option"),
    [
        ("po splatnosti máme 120 tisíc", "fact", "overdue_liabilities", 120, ""),
        ("Po splatnosti máme 120 tis. Kč.", "fact", "overdue_liabilities", 120, ""),
        ("overdue liabilities are 120k", "fact", "overdue_liabilities", 120, ""),
        ("oprav zásoby 2005 na 1 250 tis. Kč", "fact", "inventories", 1250, ""),
        ("correct inventories 2005 to 1,250k", "fact", "inventories", 1250, ""),
        ("hlídej běžnou likviditu pod 1,2", "watch", "current_ratio", 1.2, "below"),
        ("Watch the current ratio below 1.2.", "watch", "current_ratio", 1.2, "below"),
        ("upozorni, když čistý dluh/EBITDA přesáhne 3,5", "watch", "net_debt_to_ebitda", 3.5, "above"),
        ("o kolik snížit náklady, aby ROE bylo 10 %", "goal", "roe", 0.1, ""),
        ("How much must we cut costs to reach ROE of 10%?", "goal", "roe", 0.1, ""),
        ("pásmo běžné likvidity 1,2 až 2", "setting", None, None, "current_ratio.low=1.2 current_ratio.high=2"),
        ("band for the current ratio 1.2 to 2", "setting", None, None, "current_ratio.low=1.2 current_ratio.high=2"),
        ("období má 6 měsíců", "months", None, 6, ""),
        ("the period has 6 months", "months", None, 6, ""),
        ("posílej přehled v pátek v 7", "digest", None, None, "weekly:7:4"),
        ("send the digest on Friday at 7", "digest", None, None, "weekly:7:4"),
        ("přejmenuj na Nový název", "rename", None, None, "Nový název"),
        ("rename to New name", "rename", None, None, "New name"),
        ("časové pásmo Europe/London", "time_zone", None, None, "Europe/London"),
        ("time zone Europe/London", "time_zone", None, None, "Europe/London"),
    ],
)
def test_instructions_keep_their_details(text, kind, topic, value, option):
    intent = ask(text)
    assert (intent.kind, intent.topic, intent.value, intent.option) == (kind, topic, pytest.approx(value), option)


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["co když tržby spadnou o pětinu"], ("sales_change", None, 0.2, -1, None)),
        (["What if sales drop by a fifth?"], ("sales_change", None, 0.2, -1, None)),
        (["vezmeme úvěr 5 mil. na 5 let"], ("take_loan", 5000, None, 1, 5)),
        (["we take a loan of 5m for 5 years"], ("take_loan", 5000, None, 1, 5)),
        (["co když tržby spadnou o pětinu", "o 10 %"], ("sales_change", None, 0.1, -1, None)),
        (["vezmeme úvěr 5 mil. na 5 let", "a dvojnásobek?"], ("take_loan", 10000, None, 1, 5)),
        (["vezmeme úvěr 5 mil. na 5 let", "radši 8"], ("take_loan", 8000, None, 1, 5)),
        (["co když tržby klesnou o 10 %", "a o třicet?"], ("sales_change", None, 0.3, -1, None)),
        (["Co když tržby klesnou o 10 %? Největší zákazník dělá 35 % obratu."], ("sales_change", None, 0.1, -1, None)),
        (["co když splatím bance milion a půl"], ("repay_loan", 1500, None, 1, None)),
    ],
)
def test_scenarios(texts, expected):
    [event] = ask(*texts).events
    assert (event.event, event.amount, event.share, event.sign, event.years) == expected


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["tržby", "a loni?"], Intent("value", "total_sales", [2005])),
        (["tržby loni", "a rok předtím?"], Intent("value", "total_sales", [2004])),
        (["tržby 2005", "a o dva roky dřív?"], Intent("value", "total_sales", [2003])),
        (["revenue FY04", "how is that worked out?"], Intent("formula", "total_sales", [2004])),
        (["doba obratu pohledávek", "to samé pro závazky"], Intent("value", "payables_days")),
        (["tržby 2004", "a proč?"], Intent("why", "total_sales", [2004])),
        (["tržby 2004", "a zásoby?"], Intent("value", "inventories", [2004])),
        (["ROE", "ukaž graf"], Intent("chart", "roe")),
        (["ROE", "jak to zlepšit?"], Intent("advice", "roe")),
        (["ROE", "proč to říkáš?"], Intent("why")),
        (["ROE", "co mám řešit první?"], Intent("advice")),
        (["ROE", "jak jsme na tom?"], Intent("summary")),
        (["co je ROE", "a kolik máme my?"], Intent("value", "roe")),
        (["dlouhodobé bankovní úvěry", "a ty krátkodobé?"], Intent("value", "short_term_bank_loans")),
    ],
)
def test_follow_ups(texts, expected):
    assert ask(*texts) == expected


@pytest.mark.parametrize("key", fact_keys())
def test_a_fact_can_be_given_as_the_bot_suggests(key):
    quantity = catalogue()[key]
    example = {"amount": "120 tis. Kč", "count": "1 000", "percent": "10,0 %", "per_share": "500 Kč", "years": "5 let"}[
        quantity.unit
    ]
    for language, verb in (("cs", ":"), ("cs", " je"), ("en", ":"), ("en", " is")):
        intent = ask(f"{quantity.names[language]}{verb} {example}")
        assert (intent.kind, intent.topic) == ("fact", key)


@pytest.mark.parametrize("before", ["ROE 2004", "hlídej ROE", "co když tržby spadnou o pětinu"])
@pytest.mark.parametrize(
    "text",
    ["počítej s 365 dny", "co když zlevníme o 8 %", "kdy na tom byla firma nejhůř", "kolik stojí dálniční známka"],
)
def test_a_new_question_is_no_follow_up(before, text):
    assert ask(before, text) == ask(text) or ask(text).kind == "what_if" == ask(before, text).kind


@pytest.mark.parametrize("text", ["tržby a zisk 2004", "What were sales and net profit in 2004?"])
def test_two_figures_in_one_question(text):
    intent = ask(text)
    assert (intent.kind, {intent.topic, *intent.also}, intent.periods) == (
        "value",
        {"total_sales", "net_profit"},
        [2004],
    )


@pytest.mark.parametrize(
    "text",
    [
        "co udělat, aby se ROE zvedlo o 2 %",
        "hlídej dobu obratu zásob nad 10 %",
        "hlídej ten Altman",
        "hlídej mi jednou provždy ROE",
    ],
)
def test_a_number_that_is_no_level_sets_none(text):
    assert ask(text).value is None


def test_a_correction_with_two_amounts_asks_which():
    intent = ask("Oprav zásoby na 18 400 tis. Kč, inventura našla manko 300 tisíc.")
    assert (intent.kind, [reading.value for reading in intent.readings]) == ("unsure", [18_400, 300])
    assert ask("oprav zásoby z 5 mil. na 6 mil.").value == 6000


def test_a_group_of_indicators():
    assert ask("ukaž ukazatele aktivity") == Intent("indicators", option="activity")


def test_a_month_in_the_background_is_no_period():
    assert ask("V lednu bylo na účtě hezky. Kolik máme peněz?").periods == []
    assert ask("co když od ledna zdražíme o 3 %").periods == []
    assert ask("tržby za červen 2006").kind == "month"


def test_a_sensitivity_names_no_level():
    assert not ask("citlivost zisku na pětiprocentní pokles tržeb").events[0].to_level
    assert ask("co když tržby klesnou na 80 %").events[0].to_level


def test_an_offer_that_is_not_taken_up_still_sets_the_subject():
    offer = Intent("unsure", readings=[Intent("value", "inventories"), Intent("why", "inventories")])
    assert understand("ukaž graf", LATEST_YEAR, offer) == Intent("chart", "inventories")


@pytest.mark.parametrize(("text", "kind"), [("nejhorší", "worst"), ("nejlepší", "best")])
def test_the_worst_debt_is_not_the_lowest(text, kind):
    assert ask(f"kdy byla zadluženost {text}?") == Intent(kind, "debt_ratio")


def test_a_missing_number_can_follow():
    assert ask("hlídej ROE", "pod 5 %") == Intent("watch", "roe", option="below", value=0.05)
    assert ask("co když vezmeme úvěr", "5 mil. Kč").events[0].amount == 5000
    assert ask("what if we raise prices", "by 10%").events[0].share == 0.1


# Rows that are answered by the indicator of the same meaning.
ANSWERED_BY = {"dividends": "dividends_paid", "net_turnover": "revenues"}
NAMED = [
    quantity
    for key, quantity in catalogue().items()
    if not quantity.helper and not key.startswith("printed_") and (quantity.group != "inputs" or quantity.words)
]


@pytest.mark.parametrize(
    ("language", "form", "kind"),
    [
        ("cs", "{}", "value"),
        ("cs", "{} 2004", "value"),
        ("cs", "co je {}", "definition"),
        ("cs", "jak se počítá {}", "formula"),
        ("cs", "graf {}", "chart"),
        ("cs", "proč klesl {}", "why"),
        ("en", "{}", "value"),
        ("en", "{} 2004", "value"),
        ("en", "co je {}", "definition"),
        ("en", "how is {} calculated?", "formula"),
        ("en", "chart {}", "chart"),
        ("en", "why did {} fall?", "why"),
    ],
)
def test_every_name_is_understood(language, form, kind):
    missed = []
    for quantity in NAMED:
        name = quantity.names[language]
        intent = ask(form.format(name))
        namesakes = {ANSWERED_BY.get(quantity.key), *(other.key for other in NAMED if other.names[language] == name)}
        if (
            intent.kind not in (kind, replacements().get(f"{kind} {intent.topic}"))
            or intent.topic not in namesakes - {None}
            or intent.also
        ):
            missed.append((name, intent.kind, intent.topic))
    assert not missed, "\n".join(map(str, missed))


@pytest.mark.parametrize(
    ("text", "value", "kind"),
    [
        ("1 250 tis. Kč", 1250, "amount"),
        ("1,250k", 1250, "amount"),
        ("2,5 mil.", 2500, "amount"),
        ("půl milionu", 500, "amount"),
        ("čtvrt miliardy", 250_000, "amount"),
        ("650 000 Kč", 650, "amount"),
        ("-5 %", -0.05, "share"),
        ("dvanácti procentech", 0.12, "share"),
        ("o třetinu", 1 / 3, "share"),
        ("na pět let", 5, "years"),
        ("45 dní", 45, "days"),
        ("v roce 2005 pod 1,2", 1.2, "bare"),
        ("tři a půl milionu", 3500, "amount"),
        ("milion a čtvrt", 1250, "amount"),
        ("milion dvě stě tisíc", 1200, "amount"),
        ("26 milionů 400 tisíc", 26_400, "amount"),
        ("sedm set padesát tisíc", 750, "amount"),
        ("sto padesát tisíc", 150, "amount"),
        ("tři čtvrtě milionu", 750, "amount"),
        ("pětatřicet milionů", 35_000, "amount"),
        ("desetimilionový vklad", 10_000, "amount"),
        ("patnáct set korun", 1.5, "amount"),
        ("twenty-two million crowns", 22_000, "amount"),
        ("four and a half million", 4500, "amount"),
        ("a quarter of a billion", 250_000, "amount"),
        ("seven hundred and fifty thousand", 750, "amount"),
        ("300,000 crowns", 300, "amount"),
        ("šest a půl procenta", 0.065, "share"),
        ("pětiprocentní sleva", 0.05, "share"),
        ("o dvě pětiny", 0.4, "share"),
        ("three quarters", 0.75, "share"),
        ("jednatřicet zaměstnanců", 31, "bare"),
        ("two thirds", 2 / 3, "share"),
        ("a quarter of our sales", 0.25, "share"),
        ("3,5násobek", 3.5, "times"),
        ("pětkrát", 5, "times"),
        ("ten million", 10_000, "amount"),
        ("dva tisíce pět set korun", 2.5, "amount"),
        ("na půl roku", 0.5, "years"),
        ("splatíme ten milion", 1000, "amount"),
        ("do třiceti dnů", 30, "days"),
        ("2000 kusů", 2000, "bare"),
    ],
)
def test_numbers(text, value, kind):
    assert extract_numbers(fold(text))[1] == [Number(pytest.approx(value), kind)]


@pytest.mark.parametrize("text", ["one of our customers", "obě dvě firmy", "zisk na jednu akcii", "za rok 2005 dnes"])
def test_a_word_that_counts_nothing_is_no_number(text):
    assert extract_numbers(fold(text))[1] == []


@pytest.mark.parametrize(
    ("texts", "kind", "topic", "value"),
    [
        (["kolik úvěru splatit, aby zisk pokryl úroky pětkrát?"], "goal", "interest_cover", 5),
        (["o kolik zdražit, aby nám z každé stovky zbylo pět korun čistého?"], "goal", "net_margin", 0.05),
        (["o kolik zvýšit tržby, aby byl zisk 2 miliony?", "a na 2,8?"], "goal", "net_profit", 2800),
        (["hlídej ROE pod 5 %", "totéž pro ROA"], "watch", "roa", 0.05),
        (["upozorni mě, kdyby ztráta přesáhla milion"], "watch", "net_profit", -1000),
        (["oprav zásoby: 38 tisíc, ne 380 tisíc"], "fact", "inventories", 38),
    ],
)
def test_the_number_that_is_meant(texts, kind, topic, value):
    intent = ask(*texts)
    assert (intent.kind, intent.topic, intent.value) == (kind, topic, pytest.approx(value))


@pytest.mark.parametrize(
    "text",
    [
        "máme po splatnosti 120 tisíc?",
        "je pravda že po splatnosti máme 120 tisíc",
        "zajímá mě, jestli máme 45 zaměstnanců",
        "are overdue liabilities 120k",
        "I wonder whether we have 45 employees",
        "tržby byly 5 milionů",
        "jsme akciová společnost?",
        "je to náš odběratel?",
        "is it a limited company",
        "jak smazat všechna moje data",
        "můžeš smazat moje data?",
        "what happens if I delete all my data",
        "don't delete my data",
        "dá se firma přejmenovat na něco jiného",
        "can I rename it to Acme?",
        "má období 6 měsíců?",
        "je pásmo běžné likvidity 1,2 až 2?",
    ],
)
def test_a_question_changes_nothing(text):
    assert ask(text).kind not in CHANGES_DATA
    assert ask("závazky po splatnosti", text).kind not in CHANGES_DATA


def test_nothing_raises_and_no_question_changes_data():
    rng = random.Random(1)
    questions = [text for text, _ in corpus("kind")]
    words = [*" ".join(questions).split(), "#", "-", "0", "1e99", "9" * 50, "\x00", "🙂", "%", "~", "*", "0 %"]
    before = None
    for _ in range(1500):
        parts = rng.choice(questions).split()[: rng.randrange(9)] + rng.choices(words, k=rng.randrange(5))
        text = " ".join(parts)
        intent = understand(text, LATEST_YEAR, before)
        assert intent.topic is None or intent.topic in catalogue(), text
        assert not ("?" in text and intent.kind in CHANGES_DATA), text
        before = before if intent.kind in ("unsure", "unknown") else intent


def test_the_tuning_questions_stay_understood():
    """The thresholds were chosen on these, so this guards against regressions and measures nothing."""
    outcomes = Counter(map(outcome, load_questions("tuning")))
    assert outcomes["right"] >= 0.94 * outcomes.total()
    assert outcomes["wrong"] <= 0.02 * outcomes.total()


def test_no_held_out_question_is_learned_from():
    def wording(text):
        return re.sub(r"\W+", " ", fold(text)).strip()

    learned = {wording(text) for text, _ in corpus("kind")} | {
        wording(text) for kind in kinds().values() for text in kind.wordings
    }
    assert not learned & {wording(question["q"]) for question in load_questions("held_out") if "after" not in question}
