"""Bailey's triple catch on the first three occasions, and what it says of closure."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from scipy import special

from kaiki.estimation.methods.normal import normal_quantile
from kaiki.estimation.methods.results import NO_ESTIMATE, Estimate
from kaiki.estimation.methods.streams.checks import ENOUGH_NONCENTRALITY, Check
from kaiki.estimation.methods.streams.histories import Histories, Occasion
from kaiki.estimation.methods.streams.limits import log_normal, shifted
from kaiki.estimation.methods.verdicts import verdict

# Closure counts as shown where the loss of a quarter of the fish would have been found.
_LOSS_WORTH_FINDING = math.log(0.75)


@dataclass(frozen=True)
class SmallSample:
    population: float | None = None
    survival: float | None = None
    recruitment: float | None = None


@dataclass(frozen=True)
class TripleCatch:
    population: Estimate = NO_ESTIMATE
    survival: Estimate = NO_ESTIMATE
    recruitment: Estimate = NO_ESTIMATE
    small_sample: SmallSample = SmallSample()


@dataclass(frozen=True)
class Closure(Check):
    survival_p: float | None = None
    recruitment_p: float | None = None


def triple_catch(histories: Histories, occasions: Sequence[Occasion], confidence: float) -> TripleCatch:
    """A fish belongs to the day of its first mark."""
    if len(occasions) < 3:
        return TripleCatch()
    first, second, third = histories.caught.T[:3]
    r12, r13, r23 = (
        int(histories.fish[rows].sum()) for rows in (first & second, first & third, ~first & second & third)
    )
    m1 = occasions[1].marked_at_large
    m2 = occasions[1].new - int(histories.deaths[~first & (histories.last_capture == 1)].sum())
    c2, c3, dead = occasions[1].caught, occasions[2].caught, occasions[0].died
    small = SmallSample(
        m2 * (c2 + 1) * r13 / ((r12 + 1) * (r23 + 1)) + dead if m2 and r13 else None,
        m2 * r13 / (m1 * (r23 + 1)) if m1 and m2 else None,
        r12 * (c3 + 1) / (c2 * (r13 + 1)) if m1 and c2 else None,
    )
    if not (r12 and r13 and r23):
        return TripleCatch(small_sample=small)

    def estimate(value: float, relative_variance: float) -> Estimate:
        return log_normal(value, math.sqrt(max(0.0, relative_variance)), normal_quantile(confidence))

    return TripleCatch(
        shifted(estimate(m2 * c2 * r13 / (r12 * r23), 1 / r12 + 1 / r23 + 1 / r13 - 1 / c2), dead),
        estimate(m2 * r13 / (m1 * r23), 1 / r23 + 1 / r13),
        estimate(r12 * c3 / (r13 * c2), 1 / r12 + 1 / r13 - 1 / c2 - 1 / c3),
        small,
    )


def closure(found: TripleCatch) -> Closure:
    """Test survival and recruitment against 1 on the log scale, with Bonferroni's allowance for the two."""
    statistics, errors = [], []
    for rate in (found.survival, found.recruitment):
        if not rate.estimate or not rate.se:
            return Closure()
        errors.append(rate.se / rate.estimate)
        statistics.append((math.log(rate.estimate) / errors[-1]) ** 2)
    survival_p, recruitment_p = (float(special.chdtrc(1, statistic)) for statistic in statistics)
    p = min(1.0, 2 * min(survival_p, recruitment_p))
    enough = (_LOSS_WORTH_FINDING / max(errors)) ** 2 >= ENOUGH_NONCENTRALITY
    return Closure(verdict(p, enough_fish=enough), p, max(statistics), 1, survival_p, recruitment_p)
