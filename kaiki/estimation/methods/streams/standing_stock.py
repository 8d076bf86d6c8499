"""Density and biomass, from the number of fish."""

import math
from collections.abc import Sequence

from kaiki.estimation.methods.normal import normal_quantile
from kaiki.estimation.methods.results import NO_ESTIMATE, Estimate
from kaiki.estimation.methods.streams.survey_request import CatchRow


def density_per_100m2(fish: Estimate, area_m2: float | None) -> Estimate:
    if not area_m2:
        return NO_ESTIMATE
    return Estimate(
        *(None if x is None else 100 * x / area_m2 for x in (fish.estimate, fish.se, fish.lower, fish.upper))
    )


def mean_weight(rows: Sequence[CatchRow]) -> tuple[float | None, float]:
    """The mean in grams, and its standard error as a share of it."""
    weighed = [(row.weight, row.count) for row in rows if row.weight]
    n = sum(count for _, count in weighed)
    if not n:
        return None, 0.0
    mean = sum(weight * count for weight, count in weighed) / n
    squares = sum(count * (weight / mean - 1) ** 2 for weight, count in weighed)
    return mean, math.sqrt(squares / (n * (n - 1))) if n > 1 else 0.0


def biomass_kg(fish: Estimate, grams: float | None, relative_se: float, confidence: float) -> Estimate:
    """Each limit joins the number's uncertainty to the mean weight's on the log scale, so that the skew is kept."""
    size = fish.estimate
    if not size or grams is None:
        return NO_ESTIMATE
    total, reach = size * grams / 1000, normal_quantile(confidence) * relative_se
    return Estimate(
        total,
        None if fish.se is None else total * math.hypot(fish.se / size, relative_se),
        total * math.exp(-math.hypot(math.log(fish.lower / size), reach)) if fish.lower else None,
        total * math.exp(math.hypot(math.log(fish.upper / size), reach)) if fish.upper else None,
    )
