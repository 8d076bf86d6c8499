"""Forecasts that need no siblings. Each gives a row for every season: the ages, then the total."""

import numpy as np

from kaiki.forecasting.methods.seasons import Seasons
from kaiki.forecasting.methods.series import Floats, divide, mean_of_latest, past_mean


def with_total(by_age: Floats) -> Floats:
    """The total is unknown unless every age is known."""
    return np.column_stack([by_age, by_age.sum(axis=1) if by_age.shape[1] else np.full(len(by_age), np.nan)])


def recent_mean(seasons: Seasons, years: int) -> Floats:
    """The mean of the latest seasons whose size is known."""
    whole = np.column_stack([seasons.filled, seasons.observed[:, -1]])
    means = mean_of_latest(np.where(seasons.sized[:, None], whole, np.nan), years)
    # Some of those seasons may have had no ages, and then the ages' means are of other seasons than the total's.
    scale = divide(means[:, -1], means[:, :-1].sum(axis=1))
    means[:, :-1] *= np.where(means[:, -1] == 0, 0, scale)[:, None]
    return means


def return_rate(seasons: Seasons) -> Floats:
    """Each brood's release times the mean return per fry at its age."""
    return with_total(past_mean(divide(seasons.counts, seasons.releases)) * seasons.releases)
