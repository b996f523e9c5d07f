"""Gradient descent for the network, with Adam and dropout."""

import re
from collections import Counter
from dataclasses import dataclass
from types import EllipsisType

import numpy as np
from numpy.typing import NDArray
from tqdm import trange

from bot.language.cues import Sight
from bot.language.network import Encoded, Floats, Layout, Network, softmax

HIDDEN, EPOCHS, BATCH = 96, 20, 128
RATES = (0.01, 0.003, 0.003)  # of the inner layer, the outer one and the bias
CUES_DROPPED, HIDDEN_DROPPED, SMOOTHING = 0.35, 0.25, 0.01
# How often a sample is shown without what the rules make of it, or else the network would only repeat them.
RULES_DROPPED = ((0.66, 0.7), (0.58, 0.57), (0.5, 0.45))  # for each tower: those for the kind, and those for the topic
FEWEST_USES = {"w": 2, "l": 3, "g": 8, "b": 6, "q": 5, "f": 8}  # by the first word of a cue
FEWEST_SUPPORTS = 12


@dataclass
class Sample:
    sights: list[Sight]  # the same message after different others; each epoch takes one
    answers: dict[str, list[str]]  # any of them is right; a question that is left out does not matter


def layout_of(samples: list[Sample], topics: list[str]) -> Layout:
    cues = Counter(name for sample in samples for name in {name for sight in sample.sights for name in sight.cues})
    supports = Counter(
        f"{question} {name}"
        for sample in samples
        for question, own in sample.sights[-1].evidence.items()
        for _, name in own
    )
    answers = {
        f"{question} {answer}" for sample in samples for question, own in sample.answers.items() for answer in own
    }
    return Layout(
        sorted(name for name, count in cues.items() if count >= FEWEST_USES.get(name.partition(" ")[0], 3)),
        sorted(answers | {f"topic {key}" for key in topics}),
        sorted(name for name, count in supports.items() if count >= FEWEST_SUPPORTS),
    )


class _Adam:
    """It moves only the rows that a batch touches."""

    def __init__(self, weights: Floats, least: float) -> None:
        self._least = least
        self.weights, self._mean, self._square = weights, np.zeros_like(weights), np.zeros_like(weights)

    def move(self, rows: np.ndarray | EllipsisType, gradient: Floats, rate: float) -> None:
        self._mean[rows] = mean = 0.8 * self._mean[rows] + 0.2 * gradient
        self._square[rows] = square = 0.995 * self._square[rows] + 0.005 * gradient**2
        self.weights[rows] -= rate * mean / (np.sqrt(square) + self._least)


def fit(samples: list[Sample], layout: Layout) -> Network:
    """Several networks, set side by side so that their scores are averaged. Where they differ, the whole is unsure."""
    encoded = [[layout.encoded(sight) for sight in sample.sights] for sample in samples]
    right = np.zeros((len(samples), len(layout.answers)), np.float32)
    for n, sample in enumerate(samples):
        for question, answers in sample.answers.items():
            right[n, [layout.columns[f"{question} {answer}"] for answer in answers]] = 0.3
            right[n, layout.columns[f"{question} {answers[0]}"]] = 1  # so that one of several equals prevails
    towers = [_tower(encoded, right, layout, dropped) for dropped in RULES_DROPPED]
    inner, outer = np.hstack([tower.inner for tower in towers]), np.vstack([tower.outer for tower in towers])
    bias = np.mean([tower.bias for tower in towers], axis=0)
    return Network(layout, inner, outer / np.float32(len(towers)), bias)


def _rule_groups(layout: Layout) -> NDArray[np.intp]:
    """For each cue, then each column: 1 if it comes from the rules for the kind, 2 from those for the topic, else 0."""
    groups = ((2, r"rule topic |\?topic (?!like|before)"), (1, r"rule |loose |\?kind rule"))
    names = [*layout.cues, *layout.columns]
    return np.array([next((group for group, pattern in groups if re.match(pattern, name)), 0) for name in names])


def _tower(encoded: list[list[Encoded]], right: Floats, layout: Layout, rules_dropped: tuple[float, float]) -> Network:
    rng = np.random.default_rng([round(100 * share) for share in rules_dropped])
    inner = rng.standard_normal((len(layout.cues), HIDDEN), np.float32) * 0.01
    outer = rng.standard_normal((HIDDEN, len(layout.columns)), np.float32) * 0.05
    network = Network(layout, inner, outer, np.zeros(len(layout.columns), np.float32))
    movers, groups = [_Adam(inner, 5e-4), _Adam(outer, 1e-6), _Adam(network.bias, 1e-6)], _rule_groups(layout)
    for epoch in trange(EPOCHS, disable=None):
        batches = np.array_split(rng.permutation(len(encoded)), len(encoded) // BATCH)
        for step, batch in enumerate(batches):
            done = (epoch + step / len(batches)) / EPOCHS
            seen = [encoded[n][(epoch + n) % len(encoded[n])] for n in batch]
            shown = rng.random((len(batch), 3)) >= [0, *rules_dropped]
            rows, *gradients = _gradients(network, seen, right[batch], shown, groups, rng)
            for n, (mover, gradient, rate) in enumerate(zip(movers, gradients, RATES, strict=True)):
                mover.move(... if n else rows, gradient, rate * min(20 * done + 0.05, 1 - done))
    return network


def _gradients(
    network: Network,
    batch: list[Encoded],
    right: Floats,
    shown: NDArray[np.bool_],
    groups: NDArray[np.intp],
    rng: np.random.Generator,
) -> list[np.ndarray]:
    """The rows of the cues in this batch, and the gradients of those rows, of the outer layer and of the bias."""

    def kept(shape: tuple[int, ...], dropped: float) -> np.ndarray:
        return (rng.random(shape, np.float32) >= dropped) / np.float32(1 - dropped)

    owners = np.repeat(np.arange(len(batch)), [len(seen.rows) for seen in batch])
    rows, places = np.unique(np.concatenate([seen.rows for seen in batch]), return_inverse=True)
    inputs = np.zeros((len(batch), len(rows)), np.float32)
    strengths = np.concatenate([seen.strengths for seen in batch]) * kept(owners.shape, CUES_DROPPED)
    inputs[owners, places] = strengths * shown[owners, groups[rows[places]]]
    sums = inputs @ network.inner[rows]
    passing = (sums > 0) * kept(sums.shape, HIDDEN_DROPPED)
    hidden = sums * passing
    scores = hidden @ network.outer + network.bias
    owners = np.repeat(np.arange(len(batch)), [len(seen.supports) for seen in batch])
    columns = np.concatenate([seen.supports for seen in batch])
    is_shown = shown[owners, groups[len(network.inner) + columns]]
    supported = (owners[is_shown], np.concatenate([seen.supported for seen in batch])[is_shown])
    supports = (owners[is_shown], columns[is_shown])
    np.add.at(scores, supported, scores[supports])
    errors = np.zeros_like(scores)
    for answers in network.layout.questions.values():
        chances = softmax(scores[:, answers])
        wanted = (chances + 1e-12) * right[:, answers]
        total = wanted.sum(axis=1, keepdims=True)
        wanted = (1 - SMOOTHING) * wanted / np.maximum(total, 1e-30) + SMOOTHING / wanted.shape[1]
        errors[:, answers] = np.where(total > 0, chances - wanted, 0) / len(batch)
    np.add.at(errors, supports, errors[supported])
    return [rows, inputs.T @ (errors @ network.outer.T * passing), hidden.T @ errors, errors.sum(axis=0)]
