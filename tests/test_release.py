"""What programs, rule files and databases made for the first release rely on."""

import csv
import hashlib
import io
from contextlib import closing

import pytest

from bot.cli import main
from engine.indicators.catalogue import indicator_keys
from rules.loader import load_rules
from rules.model import RuleError
from rules.reasoner import Reasoner
from tests.support.chatting import Office
from tests.support.samples import small_company

# SHA-256 of the header that the first release's `screen` printed, with its 110 columns.
FIRST_HEADER = "d22e2f19837605e20e013625a1206126f84448a252446397055a34219c92f2e5"
OWN_RULES = """
no_credit_no_future:
  verdict: critical
  when: [credit_refuse, employees > 100]
  title: Velká firma bez úvěru | A large company without credit
  source: A test
  fires: [{equity: -5, employees: 200}]
  quiet: [{equity: -5, employees: 20}, {equity: 5, employees: 200}]

loan_likely:
  answers: loan
  when: [equity_ratio >= 0.2]
  title: Naše banka půjčí. | Our bank will lend.
  source: A test
  fires: [{equity_ratio: 0.2}]
  quiet: [{equity_ratio: 0.1}]

negative_equity:
  topic: solvency
  severity: critical
  when: [equity < 0]
  title: Kapitál je pryč | Equity is gone
  text: ["Chybí {-equity}. | {-equity} is missing."]
  advice:
    - event: add_capital
      until: equity >= 0
      say: Požádejte matku o {amount}. | Ask the parent for {amount}.
  source: A test
  fires: [{equity: -5}]
  quiet: [{equity: 5}]

pari_rule_broken: off
"""


@pytest.fixture(scope="module")
def own_reasoner(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    (folder / "own.yaml").write_text(OWN_RULES)
    (folder / "bands.yaml").write_text("D: {current_ratio: [3, null]}\nDJ: {quick_ratio: [2, 4]}")
    with closing(Reasoner(folder)) as running:
        yield running


@pytest.fixture
def own_office(own_reasoner):
    with closing(Office(own_reasoner)) as opened:
        yield opened


@pytest.mark.parametrize(("flags", "shared"), [([], 110), (["--indicators-only"], 108)])
def test_screen_adds_columns_only_after_those_of_the_first_release(tmp_path, capsys, flags, shared):
    (tmp_path / "table.csv").write_text("company,year,total_assets,equity,sales,employees\nA,2024,200,50,600,3\n")
    assert main(["screen", str(tmp_path / "table.csv"), *flags]) == 0
    header, row = csv.reader(io.StringIO(capsys.readouterr().out))
    first = header[:shared] + ["verdict", "findings"] * bool(flags)
    assert hashlib.sha256(",".join(first).encode()).hexdigest() == FIRST_HEADER
    assert sorted(header[2:107] + header[shared:]) == sorted(indicator_keys())
    values = dict(zip(header, row, strict=True))
    assert (values["equity_ratio"], values["sales_per_employee"]) == ("0.25", "200")


def test_own_rules_pass_their_examples_though_built_in_ones_cite_them(own_reasoner):
    assert own_reasoner.failed_examples() == []
    tested = {rule.id for rule in own_reasoner.base.testable}
    assert {"no_credit_no_future", "loan_likely", "loss"} <= tested and "loan_carried" not in tested


def test_a_verdict_may_cite_an_answer_and_own_advice_outranks_the_plan(own_office):
    first_screen = own_office.send(small_company({2024: {"short": 1200}}))  # equity is 1000 - 1200 - 100
    assert "Požádejte matku o 300 tis. Kč" in first_screen
    own_office.say("máme 200 zaměstnanců")
    assert "Velká firma bez úvěru" in own_office.say("/diagnosis")


def test_an_answer_without_a_decision_keeps_that_of_the_rule_it_replaces(own_office):
    own_office.send(small_company({2024: {}}))
    answer = own_office.press("worry_loan|1|||")
    assert "Naše banka půjčí." in answer and answer.replies[0].decision == "yes"


def test_bands_by_okec_reach_the_nace_codes_under_it(own_reasoner):
    for sector in ("DJ", "25"):
        bands = own_reasoner.base.bands_for(sector)
        assert (bands["current_ratio"], bands["quick_ratio"]) == ((3, None), (2, 4))


def test_a_true_circle_is_still_refused(tmp_path):
    rule = "{verdict: watch, title: a | b, when: [%s], source: A test, fires: [{equity: 1}], quiet: [{equity: 0}]}"
    (tmp_path / "own.yaml").write_text(f"hen: {rule % 'egg'}\negg: {rule % 'hen'}")
    with pytest.raises(RuleError, match="circle"):
        load_rules(tmp_path)
