"""Intervals from a standard error."""

import math

from kaiki.estimation.methods.normal import normal_quantile
from kaiki.estimation.methods.results import NO_ESTIMATE, Estimate


def above_seen(size: float, se: float, seen: float, confidence: float) -> Estimate:
    """A log-normal interval for a number of fish, with the estimate and limits kept at or above the fish seen."""
    size = max(size, seen)
    if size <= 0:
        return NO_ESTIMATE
    factor = math.exp(normal_quantile(confidence) * math.sqrt(math.log1p((se / size) ** 2)))
    return Estimate(size, se, max(size / factor, seen), size * factor)


def symmetric(value: float, se: float, confidence: float, *, least: float = -math.inf) -> Estimate:
    reach = normal_quantile(confidence) * se
    return Estimate(value, se, max(value - reach, least), value + reach)
