"""Whether having been shocked and caught changes a fish's chance of capture."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from kaiki.estimation.methods.streams.checks import ENOUGH_NONCENTRALITY, Check
from kaiki.estimation.methods.streams.histories import Histories, Occasion, earlier_deaths
from kaiki.estimation.methods.verdicts import verdict

# No response counts as shown where a doubling or halving of the odds of capture would have been found.
_ENOUGH_INFORMATION = ENOUGH_NONCENTRALITY / math.log(2) ** 2
# With less, a single fish moves the statistic too far for χ² to hold.
_LEAST_INFORMATION = 0.5


@dataclass(frozen=True)
class Contrast(Check):
    """The capture rate of fish with the experience and of the others, over all occasions but the first."""

    experienced_rate: float | None = None
    other_rate: float | None = None


@dataclass(frozen=True)
class ShockExperience(Check):
    caught_before: Contrast = Contrast()
    caught_day_before: Contrast = Contrast()


def shock_experience(occasions: Sequence[Occasion], histories: Histories | None, size: float | None) -> ShockExperience:
    """`size` is the Mt estimate. The verdict has Bonferroni's allowance for the two contrasts."""
    if size is None:
        return ShockExperience()
    later = occasions[1:]
    ever = _contrast(occasions, [day.marked_at_large for day in later], [day.recaptured for day in later], size)
    lately = Contrast()
    if histories:
        running = histories.fish @ (histories.caught[:, :-1] & histories.caught[:, 1:])
        lately = _contrast(occasions, [day.caught - day.died for day in occasions[:-1]], running.tolist(), size)
    tests = [(test.p, test.statistic) for test in (ever, lately) if test.p is not None]
    if not tests:
        return ShockExperience(ever.verdict, caught_before=ever, caught_day_before=lately)
    least, statistic = min(tests)
    p = min(1.0, least * len(tests))
    enough = ever.verdict == "no_difference"
    return ShockExperience(verdict(p, enough_fish=enough), p, statistic, 1, ever, lately)


def _contrast(occasions: Sequence[Occasion], at_large: Sequence[int], retaken: Sequence[int], size: float) -> Contrast:
    """A score test within days. The population was fitted to these same recaptures, so their share is taken out."""
    alive = size - np.array(earlier_deaths(occasions)[1:])
    caught, recaptured, marked = np.array([(d.caught, d.recaptured, d.marked_at_large) for d in occasions[1:]]).T
    group, hits = np.array(at_large), np.array(retaken)
    others = float((alive - group).sum())
    experienced_rate = float(hits.sum() / group.sum()) if group.any() else None
    other_rate = float((caught - hits).sum()) / others if others > 0 else None

    days = (caught > 0) & (caught < alive) & (marked > 0)
    if np.count_nonzero(days) < 2:
        return Contrast(experienced_rate=experienced_rate, other_rate=other_rate)
    alive, caught, recaptured, marked, group, hits = (x[days] for x in (alive, caught, recaptured, marked, group, hits))
    rate = caught / alive
    unmarked = np.maximum(alive - marked, 1e-9)
    size_score = float(((recaptured - marked * rate) / (unmarked * (1 - rate))).sum())
    size_information = float((rate * marked / (alive * unmarked * (1 - rate))).sum())
    shared = float((rate * group / alive).sum())
    score = float((hits - group * rate).sum()) - shared * size_score / size_information
    information = float((rate * (1 - rate) * group * (1 - group / alive)).sum()) - shared**2 / size_information
    if information < _LEAST_INFORMATION:
        return Contrast("too_few", experienced_rate=experienced_rate, other_rate=other_rate)
    chi2 = score**2 / information
    p = float(special.chdtrc(1, chi2))
    return Contrast(
        verdict(p, enough_fish=information >= _ENOUGH_INFORMATION), p, chi2, 1, experienced_rate, other_rate
    )
