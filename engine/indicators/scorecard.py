"""The terms of the risk score: a ratio each, and the points that its value earns."""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from engine.indicators.formula import Node, parse
from engine.resources import DATA, load_table, load_yaml

POINTS_FILE = DATA / "scorecard.csv"
UNKNOWN = "unknown"  # in place of a value: the points of a typical company


@dataclass(frozen=True)
class Term:
    key: str
    ratio: Node
    unit: str  # of the ratio
    better: str
    needed: bool  # without its ratio there is no score
    knots: tuple[tuple[float, float], ...]  # a value and its points, by rising value; level beyond the ends
    typical: float

    @property
    def best(self) -> float:
        """The value from which it earns no points."""
        clean = [value for value, points in self.knots if not points]
        return min(clean) if self.better == "higher" else max(clean)

    def formula(self) -> str:
        from_best = self.knots[::-1] if self.better == "higher" else self.knots
        points = " + ".join(
            f"{more - fewer:g} * min(max(({self.key}_ratio - {good:g}) / {bad - good:g}, 0), 1)"
            for (good, fewer), (bad, more) in pairwise(from_best)
            if more > fewer
        )
        return points if self.needed else f"either({points}, noted({self.typical:g}, score_term_unknown))"


@cache
def terms() -> dict[str, Term]:
    lines, found = load_table(POINTS_FILE), {}
    for key, fields in load_yaml(DATA / "indicators" / "9a_models.yaml").items():
        if scale := fields.get("points"):
            points = {line["value"]: float(line["points"]) for line in lines if line["term"] == key}
            typical = points.pop(UNKNOWN)
            knots = tuple((float(value), earned) for value, earned in points.items())
            found[key] = Term(
                key, parse(scale["of"]), scale["unit"], scale["better"], "needed" in scale, knots, typical
            )
    return found
