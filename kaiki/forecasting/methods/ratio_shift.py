"""Whether the latest broods have come back at other ages than the broods before them."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from kaiki.forecasting.methods.seasons import Seasons
from kaiki.forecasting.methods.series import Floats

RECENT_BROODS = (2, 3, 5)
FEWEST_EARLIER, MOST_EARLIER = 6, 20
# Several spans and pairs of ages are tested, so this gives a false alarm in about one season in twenty.
SIGNIFICANCE = 0.005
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
        known = ratios[rows, column]
        # The span that stands out most dates the shift best.
        p, recent = min((_p_value(*_split(known, recent)), recent) for recent in RECENT_BROODS)
        if p < SIGNIFICANCE:
            before, now = _split(known, recent)
            since = seasons.first_year + int(rows[-recent])
            shifts.append(RatioShift(age - 1, age, since, math.exp(before.mean()), math.exp(now.mean())))
    return shifts


def _split(ratios: Floats, recent: int) -> tuple[Floats, Floats]:
    return ratios[:-recent][-MOST_EARLIER:], ratios[-recent:]


def _p_value(before: Floats, now: Floats) -> float:
    """A two-sided t test, or 1 where the history is too short or the change too small to matter."""
    if len(before) < FEWEST_EARLIER or (gap := abs(now.mean() - before.mean())) < math.log(LEAST_FACTOR):
        return 1.0
    df = len(before) + len(now) - 2
    variance = (now.var() * len(now) + before.var() * len(before)) / df
    t = gap / math.sqrt(variance * (1 / len(now) + 1 / len(before)) + 1e-12)
    return float(2 * special.stdtr(df, -t))
