"""Intervals and bounds that the stream methods share."""

import math
from collections.abc import Iterable

from scipy import special

from kaiki.estimation.methods.notices import Notice
from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.streams import notices

MAX_OCCASIONS = 60

# A limit more than e³⁰ times the estimate says nothing.
_WIDEST_LOG = 30


def t_quantile(df: int, confidence: float) -> float:
    return float(special.stdtrit(df, (1 + confidence) / 2))


def log_normal(value: float, relative_se: float, quantile: float) -> Estimate:
    """Limits that are even on the log scale, and so never negative."""
    reach = quantile * relative_se
    upper = value * math.exp(reach) if reach < _WIDEST_LOG else None
    return Estimate(value, value * relative_se, value * math.exp(-reach), upper)


def shifted(found: Estimate, fish: float) -> Estimate:
    """Add a known number of fish."""
    estimate, lower, upper = (None if x is None else x + fish for x in (found.estimate, found.lower, found.upper))
    return Estimate(estimate, found.se, lower, upper)


def is_below(found: Estimate, minimum: float) -> bool:
    # The slack keeps rounding from flagging an estimate that equals the catch.
    return found.estimate is not None and found.estimate < minimum * (1 - 1e-12)


def below_catch(estimates: Iterable[Estimate], minimum: float) -> list[Notice]:
    if not any(is_below(found, minimum) for found in estimates):
        return []
    return [notices.BELOW_CATCH(minimum=int(minimum) if minimum == int(minimum) else f"{minimum:.10g}")]
