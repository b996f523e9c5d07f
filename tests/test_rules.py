from contextlib import closing

import numpy as np
import pandas as pd
import pytest

from engine.company import Company
from engine.indicators.catalogue import catalogue
from engine.indicators.table import Options, Table
from engine.planning.what_if import what_if
from engine.worker import Worker, WorkerFailure
from rules.assessment import assess, verdict_rule
from rules.model import WORRIES, RuleError
from rules.narration import Narrator
from rules.plan import plan_for
from rules.reasoner import Reasoner
from tests.support.reading import books_of
from tests.support.samples import BATA, GALVANOVNA, ROOT, small_company
from tests.test_indicators import invented_company

RULE = """few_days_of_cash:
  topic: liquidity
  severity: warning
  when: [ready_money / daily_turnover < 30]
  title: Málo peněz | Little cash
  text:
    - Zbývá {ready_money}. | There is {ready_money} left.
  source: Our practice
  fires: [{cash: 1, sales: 360}]
  quiet: [{cash: 100, sales: 360}]
"""


def plainly_evaluated(base, table):
    """What should fire in each row, without durable-rules."""
    triggers, known = base.triggers, {}

    def holds(condition):
        if not isinstance(condition, str):
            return table.evaluate(condition.node) == 1
        if condition not in known:
            groups = [np.any([holds(option) for option in group], axis=0) for group in triggers[condition].groups]
            known[condition] = np.all([*groups, *(~holds(other) for other in triggers[condition].unless)], axis=0)
        return known[condition]

    return [{name for name in triggers if holds(name)[row]} for row in range(table.size)]


@pytest.fixture(scope="module")
def companies():
    return [Company(books_of(path.read_bytes())) for path in (BATA, GALVANOVNA)] + [
        invented_company(seed) for seed in range(40)
    ]


def test_rules_run_for_one_purpose_fire_as_they_do_among_all(reasoner, companies):
    base = reasoner.base
    purposes = [base.diagnosis, base.verdicts, *(base.ids(lambda rule, q=q: rule.answers == q) for q in WORRIES)]
    for table in (company.table for company in companies[:8]):
        whole = plainly_evaluated(base, table)[-1]
        for among in purposes:
            assert set(reasoner.fired(table, [table.size - 1], among)[0]) == whole & among


def test_every_rules_own_examples(reasoner):
    assert reasoner.failed_examples() == []


def test_durable_rules_agrees_with_a_plain_evaluator(reasoner, companies):
    random = np.random.default_rng(0)
    figures = [key for key, quantity in catalogue().items() if quantity.group == "figures"] + [
        "overdue_liabilities",
        "illiquid_receivables",
        "instalments",
        "roa.sector",
    ]
    cells = random.choice(
        [0, np.nan, 1, 1e-7, -3, 1e16, 40, 55, 100, 250],
        (400, len(figures)),
        p=[0.08, 0.08, 0.05, 0.02, 0.08, 0.01, *[0.17] * 4],
    )
    cells[::7] = np.nan  # sessions in which nothing at all fires
    wild = Table.of(
        pd.DataFrame(cells, columns=figures).assign(company=np.arange(400) // 4, year=2010 + np.arange(400) % 4),
        Options(kinds=reasoner.base.kinds),
    )
    seen = set()
    for table in (wild, *(company.table for company in companies)):
        fired = [set(names) for names in reasoner.fired(table, range(table.size))]
        assert fired == plainly_evaluated(reasoner.base, table)
        seen.update(*fired)
    about_statements = {
        rule.id for rule in reasoner.base.rules.values() if not rule.answers and "registers" not in rule.file
    }
    assert len(seen & about_statements) > 0.8 * len(about_statements)


def test_missing_data_fires_nothing_even_as_a_workers_first_session():
    with closing(Reasoner()) as fresh:
        assert fresh.fired(Table.of(pd.DataFrame({"year": [2024]})), [0]) == [[]]


def test_a_plan_is_short_needs_no_overdraft_and_reaches_the_verdict_it_names(reasoner, companies):
    taken = set()
    for company in companies[:14]:
        for assessment in assess(company, reasoner):
            plan = plan_for(company, reasoner, assessment)
            events = [step.event for step in plan.steps]
            assert len(plan.actions) <= 6 and len(events) == len(set(events))
            assert all(action.text(language, "CZK") for action in plan.actions for language in ("cs", "en"))
            if plan.steps:
                after = what_if(company.table, assessment.row, plan.steps)
                assert after.overdraft[0] < 1e-6
                assert verdict_rule(reasoner.base, reasoner.fired(after.table, [after.first])[0]) is plan.verdict_rule
            taken.update(events)
    assert len(taken) >= 6


def test_a_users_sized_advice_joins_the_plan():
    with closing(Reasoner(ROOT / "examples" / "rules")) as ours:
        company = Company(books_of(small_company({2024: {"cash": 10, "receivables": 200, "short": 60}})))
        (step,) = plan_for(company, ours, assess(company, ours)[0]).steps
    assert (step.event, step.amount) == ("collect_receivables", 17.8)  # five days of 2,000 / 360, less the 10 at hand


def test_every_finding_has_words_and_advice_never_conflicts(reasoner, companies):
    for company in companies:
        for assessment in assess(company, reasoner):
            for language in ("cs", "en"):
                accounts = [
                    Narrator(company, reasoner.base, assessment, language).account(finding)
                    for finding in assessment.findings
                ]
                assert all(account.text for account in accounts)
                assert all(
                    account.advice
                    for account, finding in zip(accounts, assessment.findings, strict=True)
                    if finding.is_problem
                ), [a.title for a in accounts if not a.advice]
            if {"loss", "current_ratio_low", "quick_ratio_low", "cash_ratio_low"} & set(assessment.fired):
                assert "unused_debt_capacity" not in assessment.fired


def test_symptoms_fold_under_their_cause(reasoner, companies):
    assessment = assess(companies[0], reasoner)[-1]
    assert [finding.id for finding in assessment.leading][:2] == [
        "growth_without_profit",
        "liquidity_tied_in_inventory",
    ]
    assert assessment.finding("cash_ratio_low").explained_by == "liquidity_tied_in_inventory"


def test_a_breach_by_a_hair_reads_as_one(reasoner):
    assessments = assess(Company(books_of(small_company({2023: {"short": 405}, 2024: {"short": 500}}))), reasoner)
    assert [assessment.finding("current_ratio_low").narrow for assessment in assessments] == [True, False]


def test_an_accountant_adds_changes_and_switches_off_rules(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        RULE + RULE.replace("few_days_of_cash", "loss") + "pari_rule_broken: off\n", encoding="utf-8"
    )
    (tmp_path / "bands.yaml").write_text("F: {current_ratio: [3, null]}")
    with closing(Reasoner(tmp_path)) as ours:
        company = Company(books_of(small_company({2024: {}})), bands=ours.base.bands_for("F"))
        fired = assess(company, ours)[0].fired
    assert {"few_days_of_cash", "loss", "current_ratio_low"} <= set(fired)
    assert "pari_rule_broken" not in fired


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("ready_money / daily", "redy_money / daily", 4, "redy_money"),
        ("severity: warning", "severity: dire", 3, "dire"),
        ("ready_money / daily_turnover", "__import__('os').getcwd()", 4, "not allowed"),
        ("< 30]", "]", 4, "neither a comparison"),
        ("[ready_money / daily_turnover < 30]", "[few_days_of_cash]", 1, "circle"),
        ("[ready_money / daily_turnover < 30]", "[nothing]", 1, "no rule called"),
        ("Málo peněz | Little cash", "Málo peněz", 5, "Czech and its English"),
        ("Zbývá {ready_money}", "Zbývá {cash.__class__}", 6, "not allowed"),
        ("  source: Our practice\n", "", 1, "`source` is missing"),
        ("source:", "sorce: x\n  source:", 8, "unknown field"),
        ("Our practice", "!!python/object/apply:os.getcwd []", 8, "constructor"),
        ("Our practice", "*laughs", 8, "aliases"),
        ("  topic", "\ttopic", 2, "character"),
        ("< 30]", "< 30, " + ", ".join(f"cash + {n} > 0" for n in range(20)) + "]", 1, "conditions in one rule"),
    ],
)
def test_a_bad_rule_gives_its_file_line_and_cause(tmp_path, old, new, line, cause):
    (tmp_path / "bad.yaml").write_text(RULE.replace(old, new), encoding="utf-8")
    with pytest.raises(RuleError, match=f"bad.yaml:{line}: .*{cause}"):
        Reasoner(tmp_path)


def test_a_rule_base_that_would_hang_the_library_is_refused(tmp_path):
    rules = (
        RULE.replace("few_days_of_cash", f"rule_{n}").replace("ready_money / d", f"({n} + cash) / d")
        for n in range(1200)
    )
    (tmp_path / "many.yaml").write_text("".join(rules), encoding="utf-8")
    with pytest.raises(RuleError, match="different conditions"):
        Reasoner(tmp_path)


@pytest.mark.parametrize(
    ("job", "code"),
    [
        (("os:abort",), "worker_died"),
        (("time:sleep", 60), "worker_timeout"),
        (("builtins:bytearray", 2**33), "worker_memory"),
        (("builtins:int", "secret"), "worker_error"),
    ],
)
def test_a_worker_that_fails_is_reported_and_replaced(job, code):
    with closing(Worker()) as worker:
        with pytest.raises(WorkerFailure, match=code) as failure:
            worker.call(*job, seconds=0.5 if code == "worker_timeout" else 60)
        assert "secret" not in str(failure.value.details)
        assert worker.call("math:sqrt", 9, seconds=60) == 3
