"""How far the fish went between release and recapture."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

_STEP_KM = 10
_MAX_STEPS = 100


@dataclass(frozen=True)
class Travel:
    """The share of the recaptures made within each distance."""

    km: list[int] | None = None
    near: list[float] | None = None
    far: list[float] | None = None
    all: list[float] | None = None
    median_km: float | None = None


def travel(everyone: Sequence[float], near: Sequence[float], far: Sequence[float]) -> Travel:
    """Each argument lists the kilometres that its fish travelled."""
    if not everyone:
        return Travel()
    step = _STEP_KM * max(math.ceil(max(everyone) / _STEP_KM / _MAX_STEPS), 1)
    km = list(range(0, math.ceil(max(everyone)) + step, step))

    def within(trips: Sequence[float]) -> list[float] | None:
        return (np.searchsorted(np.sort(trips), km, side="right") / len(trips)).tolist() if trips else None

    return Travel(km, within(near), within(far), within(everyone), float(np.median(everyone)))


def near_limit(release_distances: Sequence[float]) -> float | None:
    """The farthest release that counts as near: the cut that parts the fish most evenly."""
    points, fish = np.unique(release_distances, return_counts=True)
    if len(points) < 2:
        return None
    return float(points[np.abs(fish.cumsum()[:-1] - fish.sum() / 2).argmin()])
