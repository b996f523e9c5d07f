"""A learned opinion on a message: a network with one hidden layer, which answers five questions about it.

An answer's score is its own, plus that of each piece of evidence for it. The hidden layer weighs the evidence too, so a
figure that no training question names can still be picked, by its name or because it was the topic before.
"""

from dataclasses import astuple, dataclass
from functools import cache, cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from bot.language.cues import Sight

WEIGHTS = Path(__file__).with_name("weights.npz")
Floats = NDArray[np.float32]
Chances = dict[str, dict[str, float]]  # by question, then by answer, likeliest first
LEAST_CHANCE = 0.002


@dataclass
class Encoded:
    rows: NDArray[np.intp]  # of the cues
    strengths: Floats
    supported: NDArray[np.intp]  # each piece of evidence: the column of its answer
    supports: NDArray[np.intp]  # and its own


@dataclass
class Layout:
    cues: list[str]
    answers: list[str]  # "<question> <answer>", grouped by question
    evidence: list[str]  # "<question> <what speaks for an answer>"

    @cached_property
    def rows(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.cues)}

    @cached_property
    def columns(self) -> dict[str, int]:
        return {name: column for column, name in enumerate([*self.answers, *(f"?{name}" for name in self.evidence)])}

    @cached_property
    def questions(self) -> dict[str, slice]:
        asked = [name.partition(" ")[0] for name in self.answers]
        return {name: slice(asked.index(name), asked.index(name) + asked.count(name)) for name in dict.fromkeys(asked)}

    def encoded(self, sight: Sight) -> Encoded:
        cues = {self.rows[name]: strength for name, strength in sight.cues.items() if name in self.rows}
        pairs = [
            (self.columns[f"{question} {answer}"], self.columns[f"?{question} {name}"])
            for question, evidence in sight.evidence.items()
            for answer, name in evidence
            if f"{question} {answer}" in self.columns and f"?{question} {name}" in self.columns
        ]
        supported, supports = np.array(pairs, np.intp).reshape(-1, 2).T
        return Encoded(np.array([*cues], np.intp), np.array([*cues.values()], np.float32), supported, supports)


def softmax(scores: Floats) -> Floats:
    odds = np.exp(scores - scores.max(axis=-1, keepdims=True))
    return odds / odds.sum(axis=-1, keepdims=True)


@dataclass
class Network:
    layout: Layout
    inner: np.ndarray  # cues × hidden; once loaded, small whole numbers whose step has gone into the outer layer
    outer: Floats  # hidden × (answers and evidence)
    bias: Floats

    def chances(self, sight: Sight) -> Chances:
        seen = self.layout.encoded(sight)
        scores = np.maximum(seen.strengths @ self.inner[seen.rows], 0) @ self.outer + self.bias
        np.add.at(scores, seen.supported, scores[seen.supports])
        found: Chances = {}
        for question, columns in self.layout.questions.items():
            chances, answers = softmax(scores[columns]), self.layout.answers[columns]
            likely = sorted(np.flatnonzero(chances >= min(LEAST_CHANCE, chances.max())), key=lambda n: -chances[n])
            found[question] = {answers[n].partition(" ")[2]: float(chances[n]) for n in likely}
        return found

    def save(self, fingerprint: str) -> None:
        """The large matrix is rounded to small whole numbers, which compress well."""
        step = max(self.inner.std() / 2, np.abs(self.inner).max() / 127)
        cues, answers, evidence = ("\n".join(names).encode() for names in astuple(self.layout))
        np.savez_compressed(
            WEIGHTS, cues=cues, answers=answers, evidence=evidence, inner=np.round(self.inner / step).astype(np.int8),
            step=step, outer=self.outer.astype(np.float16), bias=self.bias, fingerprint=fingerprint,
        )  # fmt: skip


@cache
def network() -> Network:
    with np.load(WEIGHTS) as stored:
        layout = Layout(*(stored[name].item().decode().split("\n") for name in ("cues", "answers", "evidence")))
        return Network(layout, stored["inner"], stored["outer"].astype(np.float32) * stored["step"], stored["bias"])
