"""The regressions that the default forecast combines, for each age and for the total."""

from itertools import product

import numpy as np

from kaiki.forecasting.methods import kalman
from kaiki.forecasting.methods.seasons import Seasons, line_level
from kaiki.forecasting.methods.series import Floats, lag, mean_of_latest, past_mean

# Each set has its weight before any errors are known, and its predictors with the slopes expected of them.
PREDICTOR_SETS: tuple[tuple[float, dict[str, float]], ...] = (
    (1.0, {"sibling": 0.6}),
    (1.0, {"sibling": 0.9}),
    (1.0, {"sibling": 0.5, "second_sibling": 0.1, "last_year": 0.15}),
    (1.0, {"sibling": 0.5, "parents": 0.15}),
    (2.0, {"sibling": 0.5, "release": 0.4}),
    (0.3, {}),
    (0.3, {"last_year": 0.3}),
    (0.5, {"release": 0.7}),
    (0.3, {"parents": 0.3}),
    (1.0, {"line": 1.0}),
)
DRIFTS = (0.01, 0.1, 1.0)
SLOPE_VARIANCE = 0.5
SLOPE_DRIFT = 0.002
# The member that is shown as a model of its own: the younger sibling alone, at the middle drift.
DRIFTING_SIBLING = 1
# A run this many times the largest yet seen is an artefact of the regression.
MOST_GROWTH = 10


def member_forecasts(seasons: Seasons) -> Floats:
    """ln(fish + offset) by season, member and column. NaN where a member lacks a predictor."""
    predictors = _predictors(seasons)
    members = list(product(PREDICTOR_SETS, DRIFTS))
    rows, columns = seasons.observed.shape
    terms = 1 + max(len(slopes) for _, slopes in PREDICTOR_SETS)
    x = np.zeros((rows, len(members), columns, terms))
    x[..., 0] = 1
    mean, variance, drift = np.zeros((3, len(members), columns, terms))
    for member, ((_, slopes), level_drift) in enumerate(members):
        drift[member, :, 0] = level_drift
        for term, (name, slope) in enumerate(slopes.items(), start=1):
            x[:, member, :, term] = predictors[name]
            mean[member, :, term], variance[member, :, term], drift[member, :, term] = (
                slope,
                SLOPE_VARIANCE,
                SLOPE_DRIFT,
            )

    # Ages shared out from a total are learnt from too, or a stock that stopped reading scales would stand still.
    learnt = np.column_stack([seasons.filled, seasons.observed[:, -1]])
    learnt[:, :-1][np.isnan(seasons.counts) & np.isnan(seasons.totals)[:, None]] = np.nan
    y = np.broadcast_to(np.log(learnt + seasons.offsets)[:, None], x.shape[:3])
    runs = np.isfinite(x).all(axis=3).any(axis=0)
    logs = np.full(y.shape, np.nan)
    logs[:, runs] = kalman.predict(y[:, runs], x[:, runs], mean[runs], variance[runs], drift[runs])
    ceiling = MOST_GROWTH * lag(np.fmax.accumulate(learnt, axis=0)) + seasons.offsets
    return np.asarray(np.clip(logs, np.log(seasons.offsets)[:, None], np.log(ceiling)[:, None]))


def _predictors(seasons: Seasons) -> dict[str, Floats]:
    totals = np.where(np.isnan(seasons.observed[:, -1]), seasons.levels[:, -1], seasons.observed[:, -1])
    fish = np.column_stack([seasons.filled, totals])
    logs = np.log(fish + seasons.offsets)
    nothing = np.full(len(seasons), np.nan)
    return {
        "sibling": np.column_stack([seasons.younger(logs), nothing]),
        "second_sibling": np.column_stack([_or_zero(seasons, logs, 2), nothing]),
        "last_year": lag(logs),
        "release": np.column_stack([_log_releases(seasons.releases), nothing]),
        "parents": np.column_stack([lag(logs[:, -1], age) for age in (*seasons.ages, 4)]),
        "line": np.log(line_level(fish) + seasons.offsets) if seasons.may_have_lines else np.full(fish.shape, np.nan),
    }


def _or_zero(seasons: Seasons, logs: Floats, years: int) -> Floats:
    """A constant for an age that has no sibling so much younger, so that the rest of its set still runs."""
    return np.where([age - years in seasons.ages for age in seasons.ages], seasons.younger(logs, years), 0)


def _log_releases(releases: Floats) -> Floats:
    """An unknown release is taken to be like the one before. Strays and wild fish return even where it was zero."""
    fry = np.where(np.isnan(releases), mean_of_latest(releases, 1), releases)
    usual = past_mean(fry)
    return np.asarray(np.log(fry + 0.05 * np.where(np.isnan(usual), fry, usual) + 1))
