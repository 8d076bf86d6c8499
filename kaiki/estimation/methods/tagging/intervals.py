"""Intervals from resampled values and from likelihood profiles."""

import numpy as np
from numpy.typing import NDArray
from scipy import special

from kaiki.estimation.methods.results import Estimate

Floats = NDArray[np.float64]

DRAWS = 600
FEW_FISH = 10
UNKNOWN = Estimate(None, None, None, None)


def resample(counts: Floats, seed: int) -> Floats:
    """The counts, followed by a row for each bootstrap sample of the same fish."""
    fish = counts.sum()
    drawn = np.random.default_rng(seed).multinomial(round(fish), counts / fish, size=DRAWS)
    return np.vstack([counts, drawn])


def from_draws(values: Floats, confidence: float, fish: int) -> Estimate:
    """The percentile interval of `values[1:]` around `values[0]`; an infinite limit is None."""
    estimate, draws = values[0], np.sort(values[1:])
    if not np.isfinite(estimate):
        return UNKNOWN
    # Plain percentiles are too narrow in small samples; widen them as Student's t widens a normal interval.
    df = max(fish - 1, 1)
    tail = special.ndtr(np.sqrt((df + 1) / df) * special.stdtrit(df, (1 - confidence) / 2))
    rank = max(int(tail * (len(draws) + 1)) - 1, 0)
    lower, upper = min(draws[rank], estimate), max(draws[-1 - rank], estimate)
    if not np.isfinite(upper):
        return Estimate(float(estimate), None, float(lower), None)
    return Estimate(float(estimate), float(draws[np.isfinite(draws)].std()), float(lower), float(upper))


def from_profile(estimate: float, grid: Floats, log_likelihood: Floats, confidence: float) -> Estimate:
    """The values on a rising grid that a likelihood-ratio test accepts; se is half the 68% interval."""
    z = -special.ndtri((1 - confidence) / 2)
    lower, below, above, upper = _at_scores(np.array([-z, -1, 1, z]), grid, log_likelihood)
    return Estimate(estimate, float(above - below) / 2, min(float(lower), estimate), max(float(upper), estimate))


def profile_draws(estimate: float, grid: Floats, log_likelihood: Floats, seed: int) -> Floats:
    """The estimate, followed by values whose percentiles are the limits of the profile's intervals."""
    scores = np.random.default_rng(seed).permutation(special.ndtri((np.arange(DRAWS) + 0.5) / DRAWS))
    return np.append(estimate, _at_scores(scores, grid, log_likelihood))


def _at_scores(scores: Floats, grid: Floats, log_likelihood: Floats) -> Floats:
    best = int(log_likelihood.argmax())
    root = np.sqrt(2 * (log_likelihood[best] - log_likelihood))
    # Running minima from each end keep a second peak inside the interval.
    left, right = np.minimum.accumulate(root[:best]), np.minimum.accumulate(root[best:][::-1])[::-1]
    return np.asarray(np.interp(scores, np.concatenate([-left, right]), grid))
