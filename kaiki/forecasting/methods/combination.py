"""The default forecast: the members' mean on the log scale, weighted by how each has done so far."""

import numpy as np

from kaiki.forecasting.methods.members import prior_weights
from kaiki.forecasting.methods.seasons import Seasons
from kaiki.forecasting.methods.series import Floats, divide, past_count, past_sum

# A half-life in years, and the power of the mean squared error that a weight falls with. The short memory drops
# a member within a few seasons of a shift in sibling ratios.
MEMORIES = ((15.0, 4.0), (2.0, 2.0))
PRIOR_SQUARED_ERROR = 0.25
TOTAL_PRIOR = 0.1
# Errors of the total run in streaks, so a share of the latest ones is carried forward.
CARRIED_ERROR, CARRIED_HALF_LIFE = 0.2, 1.0


def combine(seasons: Seasons, members: Floats) -> Floats:
    """Fish by season: the ages, then the total that they add up to."""
    actual = np.log(seasons.observed + seasons.offsets)
    fish = np.maximum(np.exp(_weighted_mean(members, actual, prior_weights())) - seasons.offsets, 0)
    by_age, direct = fish[:, :-1], fish[:, -1]
    if not seasons.ages:
        return fish
    # The total's own series knows the seasons that have no ages, and errors that the ages share.
    summed = by_age.sum(axis=1)
    offset = seasons.offsets[:, -1:]
    routes = np.log(np.column_stack([summed, direct]) + offset)[:, :, None]
    total = np.exp(_weighted_mean(routes, actual[:, -1:], np.array([1, TOTAL_PRIOR]))) - offset
    total = np.where(np.isnan(direct), summed, np.maximum(total[:, 0], 0))
    errors = np.clip(np.log((seasons.observed[:, -1] + 1) / (total + 1)), -1, 1)
    total *= np.exp(CARRIED_ERROR * past_sum(errors, CARRIED_HALF_LIFE) / (past_count(errors, CARRIED_HALF_LIFE) + 1))
    shares = divide(by_age + 1e-9, (by_age + 1e-9).sum(axis=1, keepdims=True))
    return np.column_stack([shares * total[:, None], total])


def _weighted_mean(members: Floats, actual: Floats, prior: Floats) -> Floats:
    """Over the second axis. A member is taken to have been average in the seasons that it did not forecast."""
    running = np.isfinite(members)
    errors = (members - actual[:, None]) ** 2
    average = divide(np.nansum(errors, axis=1), np.isfinite(errors).sum(axis=1).astype(float))
    errors = np.where(np.isnan(errors), average[:, None], errors)
    means = []
    for half_life, power in MEMORIES:
        loss = (past_sum(errors, half_life) + PRIOR_SQUARED_ERROR) / (past_count(errors, half_life) + 1)
        weights = running * prior[:, None] * loss**-power
        means.append(divide((weights * np.nan_to_num(members)).sum(axis=1), weights.sum(axis=1)))
    return np.asarray(np.mean(means, axis=0))
