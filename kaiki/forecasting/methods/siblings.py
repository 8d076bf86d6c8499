"""Forecasts of an age from its brood's return a year before: the two methods of Sato et al., and a log-log line."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from kaiki.forecasting.methods.baselines import with_total
from kaiki.forecasting.methods.seasons import Seasons
from kaiki.forecasting.methods.series import Flags, Floats, divide, lag, mean_of_latest, past_count, past_mean

RATIO_BROODS = 5
SIGNIFICANCE = 0.05
FEWEST_PAIRS = 3


@dataclass(frozen=True)
class Lines:
    """Least-squares lines, each fitted to the rows before its own. NaN where the pairs are too few or too alike."""

    intercept: Floats
    slope: Floats
    p: Floats

    def at(self, x: Floats) -> Floats:
        return self.intercept + self.slope * x

    @property
    def rising(self) -> Flags:
        return (self.slope > 0) & (self.p < SIGNIFICANCE)


def fit_lines(x: Floats, y: Floats) -> Lines:
    paired = np.isfinite(x + y)
    x, y = np.where(paired, x, np.nan), np.where(paired, y, np.nan)
    pairs = past_count(x)
    mean_x, mean_y = past_mean(x), past_mean(y)
    var_x, var_y = past_mean(x * x) - mean_x**2, past_mean(y * y) - mean_y**2
    # What rounding leaves of the variance of equal values must not pass for spread.
    var_x = np.where((var_x > 1e-10 * mean_x**2) & (pairs >= FEWEST_PAIRS), var_x, np.nan)
    covariance = past_mean(x * y) - mean_x * mean_y
    slope = divide(covariance, var_x)
    unexplained = np.clip(1 - divide(slope * covariance, var_y), 0, 1)
    p = np.asarray(special.betainc(np.maximum(pairs - 2, 1) / 2, 0.5, unexplained), dtype=float)
    return Lines(mean_y - slope * mean_x, slope, p)


def by_brood(seasons: Seasons, values: Floats) -> Floats:
    """Each row holds the brood whose oldest fish came back in that season."""
    return np.column_stack([lag(values[:, at], seasons.ages[-1] - age) for at, age in enumerate(seasons.ages)])


def sibling_ratio(seasons: Seasons) -> Floats:
    """The conventional method: last year's fish times the ratio of mean age shares in the latest complete broods."""
    if not seasons.ages:
        return with_total(seasons.counts)
    broods = by_brood(seasons, seasons.counts)
    broods[np.isnan(broods).any(axis=1)] = np.nan
    shares = mean_of_latest(divide(broods, broods.sum(axis=1, keepdims=True)), RATIO_BROODS)
    younger_shares = np.roll(shares, 1, axis=1)
    from_siblings = seasons.younger(seasons.filled) * divide(shares, younger_shares)
    rates = mean_of_latest(divide(broods, by_brood(seasons, seasons.releases)), RATIO_BROODS)
    from_release = rates * seasons.releases
    without_siblings = np.where(np.isnan(from_release), mean_of_latest(broods, RATIO_BROODS), from_release)
    return with_total(np.where(np.isnan(from_siblings), without_siblings, from_siblings))


def sibling_regression(seasons: Seasons) -> Floats:
    """The new method, per fry released. Plain counts serve where the release is unknown or zero, or too few are."""
    counts, releases = seasons.counts, seasons.releases
    past, latest = seasons.younger(counts), seasons.younger(seasons.filled)
    rates = divide(counts, releases)
    per_fry = _line_or_mean(divide(past, releases), rates, divide(latest, releases)) * releases
    enough = (releases > 0) & (past_count(rates) >= np.minimum(past_count(counts), FEWEST_PAIRS))
    return with_total(np.where(enough, per_fry, _line_or_mean(past, counts, latest)))


def _line_or_mean(x: Floats, y: Floats, latest: Floats) -> Floats:
    lines = fit_lines(x, y)
    return np.where(lines.rising & np.isfinite(latest), np.maximum(lines.at(latest), 0), past_mean(y))


def log_sibling(seasons: Seasons) -> Floats:
    """A line through ln(fish + 1) of neighbouring ages; the recent level for an age that has no such line."""
    logs = np.log1p(seasons.counts)
    line = fit_lines(seasons.younger(logs), logs).at(np.log1p(seasons.younger(seasons.filled)))
    # A line through three close points can be steep enough to overflow.
    ceiling = lag(np.fmax.accumulate(logs, axis=0)) + np.log(10)
    return with_total(np.where(np.isnan(line), seasons.levels[:, :-1], np.expm1(np.clip(line, 0, ceiling))))
