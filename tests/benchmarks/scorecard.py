"""Fits the risk score, and measures it and the verdict on companies that the fit has not seen.

    python -m tests.benchmarks.scorecard FAILURES.csv [--write] [--ratios SLOVAK.csv]

FAILURES.csv is a table for `bilance screen` with the column `failed`. `--write` replaces engine/data/scorecard.csv.
"""

import argparse
from contextlib import closing
from itertools import pairwise

import numpy as np
import pandas as pd
from scipy.optimize import minimize
from sklearn.metrics import roc_auc_score
from sklearn.model_selection import StratifiedKFold

from bot.commands.screen import read_table
from engine.indicators.completion import with_implied_figures
from engine.indicators.scorecard import POINTS_FILE, UNKNOWN, terms
from engine.indicators.table import Options, Table
from rules.assessment import verdict_of, verdict_rule
from rules.reasoner import Reasoner

KNOT_PERCENTILES = (2, 10, 25, 45, 70, 90)  # from the bad end
RIDGE = 8
FOLDS, REPEATS = 5, 5
HEADER = """# The points of the risk score, written by tests/benchmarks/scorecard.py.
# Fitted on Polish companies a year before failure: Tomczak (2016), UCI Machine Learning Repository, CC BY 4.0.
term,value,points
"""


def fit(ratios, failed):
    """Logistic regression on ramps whose weights cannot be negative, so that a worse ratio never earns fewer points."""
    knots, ramps = {}, []
    for key, values in ratios.items():
        sign = 1 if terms()[key].better == "higher" else -1
        knots[key] = list(
            dict.fromkeys(float(f"{sign * q:.2g}") + 0.0 for q in np.percentile(sign * values, KNOT_PERCENTILES))
        )
        ramps += [np.clip((good - values) / (good - bad), 0, 1) for bad, good in pairwise(knots[key])]
    x = np.array(ramps).T

    def loss(weights):
        odds = weights[0] + x @ weights[1:]
        errors = 1 / (1 + np.exp(-odds)) - failed
        value = np.logaddexp(0, odds).sum() - failed @ odds + RIDGE / 2 * weights[1:] @ weights[1:]
        return value, np.r_[errors.sum(), x.T @ errors + RIDGE * weights[1:]]

    bounds = [(None, None)] + [(0, None)] * len(ramps)
    weights = minimize(loss, np.zeros(len(bounds)), jac=True, bounds=bounds).x[1:]
    rest = iter(100 * weights / weights.sum())
    card = {}
    for key, values in knots.items():
        own = [next(rest) for _ in values[1:]]
        card[key] = sorted((value, round(sum(own[n:]), 1)) for n, value in enumerate(values))
    return card


def points(card, key, values):
    return np.interp(values, *zip(*card[key], strict=True))


def out_of_fold(ratios, failed, seed):
    scores = np.zeros(len(failed))
    for seen, unseen in StratifiedKFold(FOLDS, shuffle=True, random_state=seed).split(failed, failed):
        card = fit(ratios.iloc[seen], failed[seen])
        scores[unseen] = sum(points(card, key, ratios[key].iloc[unseen]) for key in card)
    return scores


def write(card, ratios):
    lines = []
    for key, knots in card.items():
        lines += [f"{key},{value:g},{earned:g}\n" for value, earned in knots]
        lines.append(f"{key},{UNKNOWN},{np.mean(points(card, key, ratios[key])):.1f}\n")
    POINTS_FILE.write_text(HEADER + "".join(lines), encoding="utf-8")


def report_verdicts(frame, failed, scores):
    """The mean over the repeats, each judged with its own out-of-fold scores."""
    rules = []
    with closing(Reasoner()) as reasoner:
        for score in scores:
            table = Table.of(frame.assign(risk_score=score), Options(kinds=reasoner.base.kinds))
            rules += [verdict_rule(reasoner.base, fired) for fired in reasoner.fired(table, range(table.size))]
    verdicts = pd.Series([verdict_of(rule) for rule in rules])
    for name, chosen in (("at risk or critical", ["at_risk", "critical"]), ("healthy", ["healthy"])):
        shares = verdicts.isin(chosen).groupby(np.tile(failed, len(scores))).mean()
        print(f"{name}: {shares[1]:.1%} of failures, {shares[0]:.1%} of survivors")


def report_ratios(path, card):
    """These statements have few ratios: net profit stands in for every profit, and equity for its part above capital."""
    firms = pd.read_csv(path)
    ratios = pd.DataFrame({
        "risk_cash_to_debt": firms.roa_net_pct / firms.debt_ratio_pct.clip(lower=0.1),
        "risk_operating_margin": firms.net_margin_pct / 100,
        "risk_cash_margin": firms.net_margin_pct / 100,
        "risk_quick_cover": firms.quick_ratio,
        "risk_cash_cover": firms.cash_ratio,
        "risk_reserves": 1 - firms.debt_ratio_pct / 100,
    }).dropna()  # fmt: skip
    failed = firms.bankrupt[ratios.index]
    score = sum(points(card, key, ratios[key]) for key in ratios)
    print(f"{path}: {len(failed)} companies, {failed.sum()} failed; area {roc_auc_score(failed, score):.3f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("failures")
    parser.add_argument("--write", action="store_true")
    parser.add_argument("--ratios")
    args = parser.parse_args()
    frame, failed = with_implied_figures(read_table(args.failures)), pd.read_csv(args.failures)["failed"].to_numpy()
    table = Table.of(frame)
    ratios = pd.DataFrame({key: table.evaluate(term.ratio) for key, term in terms().items()})
    card = fit(ratios, failed)
    if args.write:
        write(card, ratios)
    scores = [out_of_fold(ratios, failed, seed) for seed in range(REPEATS)]
    area = np.mean([roc_auc_score(failed, score) for score in scores])
    print(f"{len(failed)} companies, {failed.sum()} failed; area under the curve, cross-validated: {area:.3f}")
    print(f"Beaver's ratio alone: {roc_auc_score(failed, -table['beaver_ratio']):.3f}")
    report_verdicts(frame, failed, scores)
    if args.ratios:
        report_ratios(args.ratios, card)


if __name__ == "__main__":
    main()
