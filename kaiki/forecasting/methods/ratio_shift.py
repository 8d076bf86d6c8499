"""Whether the latest broods have come back at other ages than the broods before them."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from kaiki.forecasting.methods.seasons import Seasons

RECENT_BROODS = (3, 5)
FEWEST_EARLIER, MOST_EARLIER = 6, 20
# Strict, since several pairs of ages are tested every year and neighbouring broods resemble each other.
SIGNIFICANCE = 0.002
LEAST_FACTOR = 2.0
# A shift matters only where the older age is a fair part of the run.
LEAST_SHARE = 0.15


@dataclass(frozen=True)
class RatioShift:
    """`before` and `now` are geometric means of older fish per younger fish; `now` is from season `since` on."""

    younger_age: int
    older_age: int
    since: int
    before: float
    now: float


def ratio_shifts(seasons: Seasons) -> list[RatioShift]:
    counts = np.where(seasons.counts >= 1, seasons.counts, np.nan)
    ratios = np.log(counts / seasons.younger(counts))
    shifts = []
    for column, age in enumerate(seasons.ages):
        rows = np.flatnonzero(np.isfinite(ratios[:, column]))
        if seasons.shares[column] < LEAST_SHARE or not len(rows) or rows[-1] < len(seasons) - 3:
            continue
        for recent in RECENT_BROODS:
            now, before = ratios[rows[-recent:], column], ratios[rows[:-recent][-MOST_EARLIER:], column]
            if len(before) < FEWEST_EARLIER or (gap := abs(now.mean() - before.mean())) < math.log(LEAST_FACTOR):
                continue
            df = len(before) + recent - 2
            variance = (now.var() * recent + before.var() * len(before)) / df
            t = gap / math.sqrt(variance * (1 / recent + 1 / len(before)) + 1e-12)
            if 2 * special.stdtr(df, -t) < SIGNIFICANCE:
                since = seasons.first_year + int(rows[-recent])
                shifts.append(RatioShift(age - 1, age, since, math.exp(before.mean()), math.exp(now.mean())))
                break
    return shifts
