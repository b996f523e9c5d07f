"""Polynomial trends, with the degree and the projection chosen by out-of-sample error."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial

FEWEST_POINTS = 4
DEGREES = range(1, 6)


@dataclass(frozen=True)
class Trend:
    degree: int  # 0: no polynomial beat "next year will be like this one"
    projection: float  # one year past the last point
    error: float  # the root mean square error of such projections in the past


def _predict(x: np.ndarray, y: np.ndarray, degree: int, at: float) -> float:
    return float(Polynomial.fit(x, y, degree)(at)) if degree else float(y[-1])


def fit_trend(years: Sequence[float], values: Sequence[float]) -> Trend | None:
    """Each degree predicts each of the later points from those before it; the best record wins."""
    if len(values) < FEWEST_POINTS:
        return None
    x, y = np.array(years, dtype=float), np.array(values, dtype=float)
    first = (len(x) + 1) // 2
    errors = {
        degree: float(
            np.sqrt(np.mean([(_predict(x[:n], y[:n], degree, x[n]) - y[n]) ** 2 for n in range(first, len(x))]))
        )
        for degree in (0, *DEGREES)
        if degree < first
    }
    least = min(errors.values()) * 1.05 + 1e-9 * float(np.abs(y).max())
    degree = next(degree for degree, error in errors.items() if error <= least)  # the simplest that does as well
    return Trend(degree, _predict(x, y, degree, x[-1] + 1), errors[degree])
