"""Many regressions with drifting coefficients, filtered side by side."""

import numpy as np

from kaiki.forecasting.methods.series import Floats

CLIP = 3.0
PRIOR_NOISE, PRIOR_NOISE_WEIGHT = 0.5**2, 3.0
# The intercept is all but unknown before the first season.
DIFFUSE = 1e5


def predict(y: Floats, x: Floats, mean: Floats, variance: Floats, drift: Floats) -> Floats:
    """One-step predictions of y[season, regression] from x[season, regression, term], whose first term is 1.

    `mean`, `variance` and `drift` are by regression and term: the coefficients' prior, and the variance of their
    yearly steps. Variances are in units of the noise. A prediction is NaN until its regression has seen a season.
    """
    seasons, size, terms = x.shape
    ready = np.isfinite(x).all(axis=2)
    seen = ready & np.isfinite(y)
    started = np.asarray(np.cumsum(seen, axis=0) - seen > 0)
    # Centred on the first season seen, so that a drifting slope does not turn about a far-off zero.
    centre = x[seen.argmax(axis=0), np.arange(size)]
    centre[:, 0] = 0
    x, y = np.nan_to_num(x - centre), np.nan_to_num(y)

    state = mean.copy()
    covariance, step = variance[:, :, None] * np.eye(terms), drift[:, :, None] * np.eye(terms)
    covariance[:, 0, 0] = DIFFUSE
    squares, count = np.full(size, PRIOR_NOISE * PRIOR_NOISE_WEIGHT), np.full(size, PRIOR_NOISE_WEIGHT)
    predictions = np.empty((seasons, size))
    for season in range(seasons):
        row = x[season]
        predictions[season] = np.einsum("rk,rk->r", state, row)
        leverage = np.einsum("rjk,rk->rj", covariance, row)
        spread = np.einsum("rk,rk->r", leverage, row) + 1
        limit = CLIP * np.sqrt(spread * squares / count)
        surprise = np.clip(y[season] - predictions[season], -limit, limit) * seen[season]
        gain = leverage * (seen[season] / spread)[:, None]
        state += gain * surprise[:, None]
        covariance += step * (started[season] | seen[season])[:, None, None] - gain[:, :, None] * leverage[:, None, :]
        squares += surprise**2 / spread
        count += seen[season] & started[season]
    return np.where(ready & started, predictions, np.nan)
