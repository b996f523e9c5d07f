"""A classifier of texts, fitted at its first use and then kept on the disk until its examples change."""

import csv
import hashlib
import os
import zipfile
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import closing, suppress
from functools import cache
from pathlib import Path

import numpy as np

from bot.language.features import features
from bot.language.words import VOCABULARY
from engine.worker import Worker

HERE = Path(__file__).parent
CORPUS = HERE / "corpus.tsv"
SECONDS_TO_FIT = 600
AMPLE = 300  # examples of a label; those of a label with fewer weigh more
SHARPNESS = 9.0  # turns margins into chances; chosen on the tuning questions
Chances = dict[str, float]


def corpus(column: str) -> list[tuple[str, str]]:
    """Model-written questions with their model-given label of one sort: kind, topic or event."""
    with CORPUS.open(encoding="utf-8", newline="") as stream:
        rows = csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE)
        return [(row["text"], row[column]) for row in rows if row[column]]


def _folders() -> list[Path]:
    """Beside Python's own cache where that can be written, and otherwise in the user's."""
    return [HERE / "__pycache__", Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "bilance"]  # noqa: PTH111  (never raises)


class Classifier:
    def __init__(self, name: str, examples: Iterable[tuple[str, str]] = (), fewest: int = 0) -> None:
        """Learns the corpus's column `name`, and these examples. Labels with fewer than `fewest` become "other"."""
        self._name, self._examples, self._fewest = name, list(examples), fewest
        sources = [
            CORPUS,
            VOCABULARY,
            *(HERE / f"{module}.py" for module in ("classifier", "features", "fitting", "words")),
        ]
        digest = hashlib.sha256(b"".join(map(Path.read_bytes, sources)) + repr((self._examples, fewest)).encode())
        self._file = f"{name}-{digest.hexdigest()[:16]}.npz"
        arrays = self._stored() or self._fitted()
        self.labels: list[str] = arrays["labels"].tolist()
        self._rows = {feature: n for n, feature in enumerate(arrays["features"].tobytes().decode().split("\n"))}
        self._rarity, self._weights, self._bias = arrays["rarity"], arrays["weights"], arrays["bias"]

    def margins(self, text: str) -> dict[str, float]:
        seen = features(text)
        rows = sorted(self._rows[feature] for feature in seen if feature in self._rows)
        # Words that it has never met count as the rarest, so that they water down what the others say.
        strange = sum(feature.startswith("s ") and feature not in self._rows for feature in seen)
        length = np.sqrt(np.square(self._rarity[rows]).sum() + strange * self._rarity.max() ** 2) or 1.0
        return dict(
            zip(self.labels, (self._rarity[rows] @ self._weights[rows] / length + self._bias).tolist(), strict=True)
        )

    def knows(self, stem: str) -> bool:
        return f"s {stem}" in self._rows

    def _stored(self) -> dict[str, np.ndarray] | None:
        for folder in _folders():
            with suppress(OSError, ValueError, EOFError, zipfile.BadZipFile), np.load(folder / self._file) as stored:
                return dict(stored)
        return None

    def _fitted(self) -> dict[str, np.ndarray]:
        texts, labels = map(list, zip(*corpus(self._name), *self._examples, strict=True))
        counts = Counter(labels)
        labels = [label if counts[label] >= self._fewest else "other" for label in labels]
        own = set(self._examples)
        weights = [
            max(AMPLE / counts.get(label, AMPLE), 1) ** 0.5 * (1 + (pair in own))
            for pair, label in zip(zip(texts, labels, strict=True), labels, strict=True)
        ]
        with closing(Worker()) as worker:
            arrays = worker.call("bot.language.fitting:fit", texts, labels, weights, seconds=SECONDS_TO_FIT)
        for folder in _folders():
            with suppress(OSError):
                self._store(folder, arrays)
                break
        return arrays

    def _store(self, folder: Path, arrays: dict[str, np.ndarray]) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        partial = folder / f"{self._file}.{os.getpid()}"
        with partial.open("wb") as stream:
            np.savez(stream, allow_pickle=False, **arrays)
        for outdated in folder.glob(f"{self._name}-*.npz"):
            outdated.unlink(missing_ok=True)
        partial.replace(folder / self._file)


@cache
def figure_classifier() -> Classifier:
    """A figure with few examples is found by its names alone."""
    return Classifier("topic", fewest=12)


def chances(margins: Mapping[str, float]) -> Chances:
    """Likeliest first."""
    top = max(margins.values())
    odds = {label: float(np.exp(SHARPNESS * (margin - top))) for label, margin in margins.items()}
    total = sum(odds.values())
    return {label: odd / total for label, odd in sorted(odds.items(), key=lambda item: -item[1])}
