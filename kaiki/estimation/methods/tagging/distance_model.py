"""The likelihood of the zones given release distance, and its profiles.

Parameters come as rows of (logit p, log λ, log μ), for distances scaled so that the farthest is 1.
"""

from dataclasses import dataclass

import numpy as np
from scipy import special

from kaiki.estimation.methods.tagging.intervals import Floats

LIMITS = np.array([12.0, 14.0, 14.0])
_TINY = 1e-100


def zone_shares(rows: Floats, distances: Floats) -> Floats:
    """Probabilities by zone, row and distance."""
    p = special.expit(rows[:, :1])
    local = p * np.exp(-np.exp(rows[:, 1:2]) * distances)
    other = (p - 1) * np.expm1(-np.exp(rows[:, 2:]) * distances)
    return np.maximum(np.stack([1 - local - other, local, other]), _TINY)


@dataclass(frozen=True)
class Releases:
    """Recaptures by zone (rows of `counts`) at each distance."""

    distances: Floats
    counts: Floats

    def pooled(self, points: int) -> "Releases":
        """The same fish at no more than this many distances, neighbours sharing their mean."""
        if len(self.distances) <= points:
            return self
        starts = np.arange(points) * len(self.distances) // points
        fish = self.counts.sum(axis=0)
        means = np.add.reduceat(fish * self.distances, starts) / np.add.reduceat(fish, starts)
        return Releases(means, np.add.reduceat(self.counts, starts, axis=1))

    def log_likelihood(self, rows: Floats) -> Floats:
        # A local fish's log probability is taken exactly, since the probability itself can underflow.
        ground, _, other = zone_shares(rows, self.distances)
        local = special.log_expit(rows[:, :1]) - np.exp(rows[:, 1:2]) * self.distances
        terms = self.counts[0] * np.log(ground) + self.counts[1] * local + self.counts[2] * np.log(other)
        return np.asarray(terms.sum(axis=1))

    def starts(self, logits: Floats) -> Floats:
        """For each p, the best λ and μ of a wide grid, so that the climb begins on the highest hill."""
        rates = np.linspace(-3, 7, 9)
        rows = np.stack(np.meshgrid(logits, rates, rates, indexing="ij"), axis=-1).reshape(len(logits), -1, 3)
        heights = self.pooled(12).log_likelihood(rows.reshape(-1, 3)).reshape(len(logits), -1)
        return np.asarray(rows[np.arange(len(logits)), heights.argmax(axis=1)])

    def climb(self, rows: Floats, free: Floats, steps: int = 30) -> tuple[Floats, Floats]:
        """Fisher scoring on every row at once, moving only the parameters where `free` is 1."""
        rows, heights, reach = rows.copy(), self.log_likelihood(rows), np.ones(len(rows))
        free, active = np.broadcast_to(free, rows.shape), np.arange(len(rows))
        for _ in range(steps):
            step = self._step(rows[active], free[active])
            trial = np.clip(rows[active] + reach[active, None] * step, -LIMITS, LIMITS)
            gain = self.log_likelihood(trial) - heights[active]
            better = gain > 0
            rows[active[better]] = trial[better]
            heights[active[better]] += gain[better]
            reach[active] = np.where(better, np.minimum(reach[active] * 1.5, 1), reach[active] / 3)
            active = active[np.abs(gain) > (1e-9 if len(rows) == 1 else 1e-4)]
            if not len(active):
                break
        return rows, heights

    def _step(self, rows: Floats, free: Floats) -> Floats:
        p = special.expit(rows[:, :1])
        shares = zone_shares(rows, self.distances)
        lambda_d, mu_d = np.exp(rows[:, 1:2]) * self.distances, np.exp(rows[:, 2:]) * self.distances
        # Slopes of the log probabilities, by row, parameter, zone and distance.
        slopes = np.zeros((len(rows), 3, 3, len(self.distances)))
        slopes[:, 0, 1], slopes[:, 1, 1] = 1 - p, -lambda_d
        slopes[:, 0, 2], slopes[:, 2, 2] = -p, (1 - p) * mu_d * np.exp(-mu_d) / shares[2]
        slopes[:, :, 0] = -(slopes[:, :, 1] * shares[1][:, None] + slopes[:, :, 2] * shares[2][:, None])
        slopes[:, :, 0] /= np.maximum(shares[0][:, None], 1e-12)
        flat = slopes.reshape(len(rows), 3, -1) * free[:, :, None]
        expected = (shares * self.counts.sum(axis=0)).transpose(1, 0, 2).reshape(len(rows), 1, -1)
        information = (flat * expected) @ flat.transpose(0, 2, 1)
        information = information * (1 + 1e-8 * np.eye(3)) + 1e-6 * np.eye(3)
        step = np.linalg.solve(information, (flat @ self.counts.ravel())[:, :, None])[:, :, 0]
        return np.asarray(step / np.maximum(np.abs(step).max(axis=1, keepdims=True) / 1.5, 1))
