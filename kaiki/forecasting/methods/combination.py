"""The default forecast: the members' mean on the log scale, weighted by how each has done so far."""

import numpy as np

from kaiki.forecasting.methods.members import DRIFTS, PREDICTOR_SETS
from kaiki.forecasting.methods.seasons import Seasons
from kaiki.forecasting.methods.series import Floats, divide, past_count, past_mean, past_sum

HALF_LIFE = 15.0
# A weight falls with this power of the mean squared error.
SHARPNESS = 4.0
PRIOR_SQUARED_ERROR = 0.25
TOTAL_PRIOR = 0.1
# Past errors are slow to show a shift in sibling ratios, so the ratios are watched too. For each standard deviation
# that the latest have strayed beyond the tolerance, members with siblings lose DISTRUST from their log weight.
LATEST_HALF_LIFE = 1.5
TOLERANCE, DISTRUST, MOST_DISTRUST = 0.3, 5.0, 5.0


def combine(seasons: Seasons, members: Floats) -> Floats:
    """Fish by season: the ages, then the total that they add up to."""
    actual = np.log(seasons.observed + seasons.offsets)
    fish = np.maximum(np.exp(_weighted_mean(members, actual, _prior_weights(seasons))) - seasons.offsets, 0)
    by_age, direct = fish[:, :-1], fish[:, -1]
    if not seasons.ages:
        return fish
    # The total's own series knows the seasons that have no ages, and errors that the ages share.
    summed = by_age.sum(axis=1)
    offset = seasons.offsets[:, -1:]
    routes = np.log(np.column_stack([summed, direct]) + offset)[:, :, None]
    total = np.exp(_weighted_mean(routes, actual[:, -1:], np.array([[1], [TOTAL_PRIOR]]))) - offset
    total = np.where(np.isnan(direct), summed, np.maximum(total[:, 0], 0))
    shares = divide(by_age + 1e-9, (by_age + 1e-9).sum(axis=1, keepdims=True))
    return np.column_stack([shares * total[:, None], total])


def _prior_weights(seasons: Seasons) -> Floats:
    """By season, member and column."""
    logs = np.log(seasons.filled + seasons.offsets[:, :-1])
    ratios = logs - seasons.younger(logs)
    usual = past_mean(ratios, HALF_LIFE)
    sd = np.sqrt(past_mean((ratios - usual) ** 2, HALF_LIFE)) + 0.1
    strayed = np.nan_to_num(np.abs(past_mean(ratios, LATEST_HALF_LIFE) - usual) / sd)
    distrust = np.pad(np.clip(DISTRUST * (strayed - TOLERANCE), 0, MOST_DISTRUST), ((0, 0), (0, 1)))
    by_set = [weight * np.exp(-distrust * ("sibling" in slopes)) for weight, slopes in PREDICTOR_SETS]
    return np.repeat(np.stack(by_set, axis=1), len(DRIFTS), axis=1)


def _weighted_mean(members: Floats, actual: Floats, prior: Floats) -> Floats:
    """Over the second axis. A member is taken to have been average in the seasons that it did not forecast."""
    running = np.isfinite(members)
    errors = (members - actual[:, None]) ** 2
    average = divide(np.nansum(errors, axis=1), np.isfinite(errors).sum(axis=1).astype(float))
    errors = np.where(np.isnan(errors), average[:, None], errors)
    loss = (past_sum(errors, HALF_LIFE) + PRIOR_SQUARED_ERROR) / (past_count(errors, HALF_LIFE) + 1)
    weights = running * prior * loss**-SHARPNESS
    return divide((weights * np.nan_to_num(members)).sum(axis=1), weights.sum(axis=1))
