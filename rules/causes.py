"""The cause that a finding names, if the figures show one."""

from engine.company import Company
from rules.model import Cause, Rule

LEAST_SHARE = 0.3  # of the effect
MOST_DOUBT = 0.1  # of the cause


def main_cause(company: Company, rule: Rule, row: int) -> Cause | None:
    """The heaviest, provided that it explains a real part of the effect and that its rows pass their own sums."""
    tracer = company.tracer
    weight, cause = max(
        ((tracer.value(cause.weight, row) or 0, cause) for cause in rule.causes),
        key=lambda pair: pair[0],
        default=(0, None),
    )
    effect = tracer.value(rule.effect, row) if rule.effect else 0
    if cause is None or weight <= 0 or effect is None or weight < LEAST_SHARE * effect:
        return None
    return None if company.doubt_in(tracer.of_formula(cause.weight, row)) > MOST_DOUBT * weight else cause
