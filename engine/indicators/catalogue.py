"""Every quantity that the engine knows, from its one declaration."""

from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from engine.indicators.formula import FormulaError, Node, parse
from engine.indicators.scorecard import terms
from engine.indicators.sectors import sectors
from engine.resources import DATA, load_yaml
from engine.statements.forms import row_labels

Band = tuple[float | None, float | None]


def in_languages(text: str) -> dict[str, str]:
    """A declaration gives its Czech and its English parted by a bar."""
    return dict(zip(("cs", "en"), text.split(" | "), strict=False))


@dataclass(frozen=True)
class Quantity:
    key: str
    names: dict[str, str]
    unit: str = "amount"
    group: str = "figures"
    formulas: dict[str, Node] = field(default_factory=dict)  # by the value of `setting`; empty for an input
    setting: str = ""
    requires: tuple[tuple[Node, str], ...] = ()  # a condition, and the reason given when it fails
    band: Band = (None, None)
    better: str = ""
    cuts: tuple[float, ...] = ()
    zones: tuple[str, ...] = ()
    meanings: dict[str, str] = field(default_factory=dict)
    source: str = ""
    helper: bool = False  # a step in other formulas, not reported on its own
    words: tuple[str, ...] = ()

    def formula(self, settings: Mapping[str, str]) -> Node | None:
        return self.formulas.get(settings[self.setting] if self.setting else "")

    def zone(self, value: float) -> str | None:
        if not self.zones:
            return None
        in_grey = len(self.cuts) == 2 and self.cuts[0] <= value <= self.cuts[1]
        return self.zones[1 if in_grey else bisect_right(self.cuts, value)]

    def on_common_scale(self, value: float) -> float | None:
        """A model's score moved so that its grey zone runs from 0 (bad) to 1 (good)."""
        low, high = self.band
        if not self.zones or low is None or high is None:
            return None
        position = (value - low) / (high - low)
        return 1 - position if self.better == "lower" else position


def _declared(key: str, group: str, fields: dict[str, Any]) -> Quantity:
    formula, setting = fields.get("formula"), ""
    variants = {"": formula} if formula else {}
    if isinstance(formula, dict):
        ((setting, variants),) = formula.items()
    low, high = fields.get("band", (None, None))
    return Quantity(
        key=key,
        names=in_languages(fields["name"]),
        unit=fields["unit"],
        group=group,
        formulas={value: parse(text) for value, text in variants.items()},
        setting=setting,
        requires=tuple((parse(test), reason) for test, reason in fields.get("requires", {}).items()),
        band=(low, high),
        better=fields.get("better", ""),
        cuts=tuple(fields.get("cuts", (low, high) if "zones" in fields else ())),
        zones=tuple(fields.get("zones", ())),
        meanings=in_languages(fields["meaning"]) if "meaning" in fields else {},
        source=fields.get("source", ""),
        helper=fields.get("helper", False),
        words=tuple(fields["words"].split(", ")) if "words" in fields else (),
    )


def _scored(key: str, group: str, fields: dict[str, Any]) -> dict[str, Quantity]:
    """A term of the risk score is two quantities: its ratio, and its points."""
    term, names = terms()[key], in_languages(fields["name"])
    in_points = {"cs": f"Body za {names['cs'].lower()}", "en": f"Points for {names['en'].lower()}"}
    return {
        f"{key}_ratio": Quantity(f"{key}_ratio", names, term.unit, group, {"": term.ratio}, helper=True),
        key: Quantity(key, in_points, "score", group, {"": parse(term.formula())}, helper=True),
    }


@cache
def catalogue() -> dict[str, Quantity]:
    quantities = {key: Quantity(key, {"cs": labels[0], "en": labels[1]}) for key, labels in row_labels().items()}
    files = [("inputs", path) for path in sorted(DATA.glob("inputs*.yaml"))]
    files += [(path.stem.partition("_")[2], path) for path in sorted((DATA / "indicators").glob("*.yaml"))]
    for group, path in files:
        for key, fields in load_yaml(path).items():
            assert key not in quantities, key
            quantities |= _scored(key, group, fields) if "points" in fields else {key: _declared(key, group, fields)}
    return quantities


@cache
def indicator_keys() -> tuple[str, ...]:
    return tuple(key for key, quantity in catalogue().items() if quantity.formulas and not quantity.helper)


@cache
def fact_keys() -> tuple[str, ...]:
    """The inputs that no statement has, and that the user may give."""
    return tuple(key for key, quantity in catalogue().items() if quantity.group == "inputs" and quantity.words)


@cache
def row_meanings() -> dict[str, dict[str, str]]:
    return {key: in_languages(text) for key, text in load_yaml(DATA / "row_meanings.yaml").items()}


def name_of(key: str, language: str) -> str:
    return catalogue()[key].names[language]


def check_names(node: Node, extra: tuple[str, ...] = ()) -> None:
    for name in node.names():
        if name.partition(".")[0] not in catalogue() and name not in extra:
            raise FormulaError(f"there is no figure or indicator called `{name}`")


@cache
def setting_values() -> dict[str, list[str]]:
    """The values of each setting, its default first."""
    return {**load_yaml(DATA / "settings.yaml"), "sector": sorted(sectors(), key=lambda code: code != "all")}


def with_defaults(settings: Mapping[str, str] | None) -> dict[str, str]:
    return {name: values[0] for name, values in setting_values().items()} | dict(settings or {})
