"""Fits a linear classifier with scikit-learn. It runs in a worker, so that the bot never holds the library."""

import warnings

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.svm import LinearSVC

from bot.language.features import features


def fit(texts: list[str], labels: list[str], weights: list[float]) -> dict[str, np.ndarray]:
    seen = [sorted(features(text)) for text in texts]
    # A feature of a single question is noise, unless the question is one of the few that its label has.
    rare = [own for own, weight in zip(seen, weights, strict=True) if weight > 1]
    vectoriser = TfidfVectorizer(analyzer=list, min_df=2, dtype=np.float32)
    vectors = vectoriser.fit_transform(seen + rare)[: len(seen)]
    with warnings.catch_warnings(category=ConvergenceWarning, action="ignore"):
        machine = LinearSVC(multi_class="crammer_singer", C=0.6, tol=0.5, random_state=0).fit(vectors, labels, weights)
    return {
        "features": np.frombuffer("\n".join(vectoriser.get_feature_names_out()).encode(), np.uint8),
        "rarity": vectoriser.idf_,
        "labels": machine.classes_,
        "weights": machine.coef_.T.astype(np.float16, order="C"),
        "bias": machine.intercept_,
    }
