"""The default forecast: the members' mean on the log scale, weighted by how each has done so far."""

import numpy as np

from kaiki.forecasting.methods.seasons import Seasons
from kaiki.forecasting.methods.series import Floats, divide, past_count, past_sum

# Half-lives in years. The short memory drops a member within a few seasons of a shift in sibling ratios.
MEMORIES = (10.0, 2.0)
SHARPNESS = 4.0
PRIOR_YEARS = 1.0
TOTAL_PRIOR = 0.3


def combine(seasons: Seasons, members: Floats) -> Floats:
    """Fish by season: the ages, then the total that they add up to."""
    actual = np.log(seasons.observed + seasons.offsets)
    fish = np.maximum(np.exp(_weighted_mean(members, actual, np.ones(members.shape[1]))) - seasons.offsets, 0)
    by_age, direct = fish[:, :-1], fish[:, -1]
    if not seasons.ages:
        return fish
    # The total's own series knows the seasons that have no ages, and errors that the ages share.
    summed = by_age.sum(axis=1)
    offset = seasons.offsets[:, -1:]
    routes = np.log(np.column_stack([summed, direct]) + offset)[:, :, None]
    total = np.exp(_weighted_mean(routes, actual[:, -1:], np.array([1, TOTAL_PRIOR]))) - offset
    total = np.where(np.isnan(direct), summed, np.maximum(total[:, 0], 0))
    shares = divide(by_age + 1e-9, (by_age + 1e-9).sum(axis=1, keepdims=True))
    return np.column_stack([shares * total[:, None], total])


def _weighted_mean(members: Floats, actual: Floats, prior: Floats) -> Floats:
    """Over the second axis. A member is taken to have been average in the seasons that it did not forecast."""
    running = np.isfinite(members)
    errors = np.abs(members - actual[:, None])
    average = divide(np.nansum(errors, axis=1), np.isfinite(errors).sum(axis=1).astype(float))
    errors = np.where(np.isnan(errors), average[:, None], errors)
    means = []
    for half_life in MEMORIES:
        loss = (past_sum(errors, half_life) + 0.5 * PRIOR_YEARS) / (past_count(errors, half_life) + PRIOR_YEARS)
        weights = running * prior[:, None] * loss**-SHARPNESS
        means.append(divide((weights * np.nan_to_num(members)).sum(axis=1), weights.sum(axis=1)))
    return np.asarray(np.mean(means, axis=0))
