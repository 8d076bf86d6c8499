"""The local share, from how the zone of recapture changes with the distance of release."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal, TypedDict

import numpy as np
from pydantic import Field
from scipy import special

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice
from kaiki.estimation.methods.requests import DEFAULT_CONFIDENCE, Confidence, StrictModel
from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.tagging import notices
from kaiki.estimation.methods.tagging.distance_model import LIMITS, Releases, zone_shares
from kaiki.estimation.methods.tagging.intervals import FEW_FISH, UNKNOWN, Floats, from_profile, profile_draws
from kaiki.estimation.methods.tagging.zones import ZONES, Zone

MAX_FISH = 50_000
_SEED = 2005
_BINS = 6
_MAX_POINTS = 400
_SHARES = special.logit(np.linspace(0.02, 0.98, 25))
# Steps from the estimate, in standard errors, at which each profile is found.
_OFFSETS = np.array([-8, -5, -3.5, -2.6, -2, -1.5, -1, -0.5, 0.5, 1, 1.5, 2, 2.6, 3.5, 5, 8])

Distance = Annotated[float, Field(ge=0, le=1e9)]
Distances = Annotated[list[Distance], Field(max_length=MAX_FISH)]


class DistancesByZone(StrictModel):
    fishing_ground: Distances
    local_river: Distances
    elsewhere: Distances


class DistanceRequest(StrictModel):
    """Estimate the local share from the release order or distance of each recaptured fish."""

    method: Literal["local_share_by_distance"] = "local_share_by_distance"
    distances: DistancesByZone
    confidence: Confidence = DEFAULT_CONFIDENCE


@dataclass(frozen=True)
class DistanceFit:
    distances: list[float]
    fish: list[int]
    observed: dict[Zone, list[float]]
    fitted: dict[Zone, list[float]] | None


@dataclass(frozen=True)
class ModelComparison:
    distance: float
    constant: float
    preferred: Literal["distance", "constant"]


# Not a dataclass, because `lambda` cannot name a field.
ShareByDistance = TypedDict(
    "ShareByDistance",
    {
        "confidence": float,
        "recaptured": int,
        "p": Estimate,
        "lambda": Estimate,
        "mu": Estimate,
        "share_of_release_as_published": float | None,
        "aic": ModelComparison | None,
        "fit": DistanceFit | None,
        "warnings": tuple[Notice, ...],
    },
)


def local_share_by_distance(
    distances: Mapping[Zone, Sequence[float]], confidence: float = DEFAULT_CONFIDENCE
) -> tuple[ShareByDistance, Floats | None]:
    """Maximum likelihood with profile intervals, and draws of the local share of the catch."""
    by_zone = np.array([len(distances[zone]) for zone in ZONES])
    ground, local, fish = int(by_zone[0]), int(by_zone[1]), int(by_zone.sum())
    result: ShareByDistance = {
        "confidence": confidence,
        "recaptured": fish,
        "p": UNKNOWN,
        "lambda": UNKNOWN,
        "mu": UNKNOWN,
        "share_of_release_as_published": None,
        "aic": None,
        "fit": None,
        "warnings": (notices.NOT_IDENTIFIABLE(), notices.EMPTY_ZONE()),
    }
    if not fish:
        return result, None
    points, at = np.unique(np.concatenate([distances[zone] for zone in ZONES]).round(9), return_inverse=True)
    counts = np.zeros((3, len(points)))
    np.add.at(counts, (np.repeat(np.arange(3), by_zone), at), 1)
    scale = float(points[-1]) or 1.0
    # The model lets no fish released at zero go elsewhere; just above zero it has the same limit, and a likelihood.
    releases = Releases(np.maximum(points / scale, 1e-6), counts).pooled(_MAX_POINTS)
    if len(points) == 1 or not by_zone.all():
        result["fit"] = _fit(releases, scale, None)
        if len(points) == 1:
            result["warnings"] = (notices.NOT_IDENTIFIABLE(), notices.ONE_RELEASE_POINT())
        return result, None

    coarse = releases.pooled(40)
    rows, _ = coarse.climb(releases.starts(_SHARES), np.array([0.0, 1, 1]))
    best, height = releases.climb(rows[[releases.log_likelihood(rows).argmax()]], np.ones(3), steps=200)
    (logits, heights), lambdas, mus = _profiles(releases, best[0], float(height[0]), rows)
    p, shares = float(special.expit(best[0, 0])), special.expit(logits)
    result["p"] = from_profile(p, shares, heights, confidence)
    result["lambda"] = _rate(best[0, 1], *lambdas, scale, confidence)
    result["mu"] = _rate(best[0, 2], *mus, scale, confidence)
    result["share_of_release_as_published"] = (p * ground + local) / fish
    result["fit"] = _fit(releases, scale, best)

    aic, constant = 6 - 2 * float(height[0]), 4 - 2 * float(special.xlogy(by_zone, by_zone / fish).sum())
    result["aic"] = ModelComparison(aic, constant, "distance" if aic < constant else "constant")
    warnings = [] if aic < constant else [notices.NO_DISTANCE_EFFECT()]
    if by_zone.min() < FEW_FISH:
        warnings.append(notices.FEW_IN_ZONE(fish=int(by_zone.min())))
    result["warnings"] = tuple(warnings)
    # At the maximum, pN is the river's fish plus the expected local fish of the catch.
    return result, np.clip((profile_draws(p, shares, heights, _SEED) * fish - local) / ground, 0, 1)


def _profiles(releases: Releases, best: Floats, height: float, by_share: Floats) -> list[tuple[Floats, Floats]]:
    """A rising grid and its greatest log likelihoods, for each parameter."""
    spread = np.array([3.0, 5.0, 5.0]) / math.sqrt(releases.counts.sum())
    fixed = np.repeat(np.arange(3), len(_OFFSETS) + 2)
    rows = np.tile(best, (len(fixed), 1))
    grids = np.column_stack([-LIMITS, best[:, None] + spread[:, None] * _OFFSETS, LIMITS])
    rows[np.arange(len(fixed)), fixed] = grids.ravel()
    rows, fixed = np.vstack([np.clip(rows, -LIMITS, LIMITS), by_share]), np.append(fixed, [0] * len(by_share))
    # Pooled distances find each maximum cheaply; its height is then taken from the fish themselves.
    rows, _ = releases.pooled(40).climb(rows, 1 - np.eye(3)[fixed])
    rows, heights = releases.climb(rows, 1 - np.eye(3)[fixed], steps=2)
    profiles = []
    for index in range(3):
        grid = np.append(rows[fixed == index, index], best[index])
        order = grid.argsort()
        profiles.append((grid[order], np.append(heights[fixed == index], height)[order]))
    return profiles


def _rate(log_rate: float, grid: Floats, heights: Floats, scale: float, confidence: float) -> Estimate:
    found = from_profile(math.exp(log_rate) / scale, np.exp(grid) / scale, heights, confidence)
    if heights.max() - heights[-1] < special.chdtri(1, 1 - confidence) / 2:
        return Estimate(found.estimate, None, found.lower, None)
    return found


def _fit(releases: Releases, scale: float, best: Floats | None) -> DistanceFit:
    bins = releases.pooled(_BINS)
    fish = bins.counts.sum(axis=0)
    fitted = None
    if best is not None:
        expected = zone_shares(best, releases.distances)[:, 0] * releases.counts.sum(axis=0)
        fitted = dict(
            zip(ZONES, (Releases(releases.distances, expected).pooled(_BINS).counts / fish).tolist(), strict=True)
        )
    observed = dict(zip(ZONES, (bins.counts / fish).tolist(), strict=True))
    return DistanceFit((bins.distances * scale).round(4).tolist(), fish.astype(int).tolist(), observed, fitted)


def _answer(request: DistanceRequest) -> ShareByDistance:
    return local_share_by_distance({zone: getattr(request.distances, zone) for zone in ZONES}, request.confidence)[0]


METHOD = Method(DistanceRequest, _answer)
