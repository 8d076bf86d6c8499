"""Simulated fish for Hoshino's five release groups. The paper prints no raw data.

Dates, numbers, fork lengths, local shares, peak days and Esashi 2004's λ and μ are the paper's. So are f for
Esashi 2003 and Tokoro offshore, and z for Esashi 2003. The other f and z lie within the published ranges.
Esashi 2004's follow from its p, λ and μ, which fix the share caught; the paper's z there is about 0.26.
Age compositions, sexes and the spread of the river days are made up.
"""

import datetime
import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import special

from kaiki.estimation.methods.tagging.zones import ZONES, Zone

AGES = (3, 4, 5)
LOCAL_AGES = (0.12, 0.70, 0.18)
OTHER_AGES = (0.03, 0.29, 0.68)
RUN_RATE = 0.8


@dataclass(frozen=True)
class Group:
    """Fork lengths are in cm. With no `release_points` (nautical miles), the distance is the release order."""

    trap: Literal["inshore", "offshore"]
    dates: tuple[datetime.date, ...]
    released: int
    recaptured: int
    fork_length: float
    fork_length_sd: float
    fishing_mortality: float
    dispersal: float
    peak_day: float
    share_by_age: float
    by_distance: tuple[float, float, float] | None = None
    release_points: tuple[float, ...] = ()
    seed: int = 0


@dataclass(frozen=True)
class Experiment:
    place: str
    season: int
    last_day: int
    groups: tuple[Group, ...]


@dataclass(frozen=True)
class SimulatedFish:
    order: int
    distance: float
    released_on: datetime.date
    fork_length: float
    age: int
    sex: Literal["female", "male"]
    zone: Zone | None
    day: int | None


def _september(year: int, *days: int) -> tuple[datetime.date, ...]:
    return tuple(datetime.date(year, 9, day) for day in days)


_TOKORO_POINTS = (0.5, 2.5)
EXPERIMENTS = (
    Experiment(
        "Esashi",
        2003,
        12,
        (Group("inshore", _september(2003, 11, 12), 355, 196, 70.0, 5.10, 0.64, 0.35, 5.2, 0.458, seed=1),),
    ),
    Experiment(
        "Esashi",
        2004,
        12,
        (
            Group(
                "inshore",
                _september(2004, 17),
                213,
                128,
                66.6,
                4.81,
                0.27,
                0.35,
                4.6,
                0.703,
                (0.601, 0.008, 0.008),
                seed=2,
            ),
            Group(
                "offshore",
                _september(2004, 16),
                259,
                157,
                66.3,
                5.10,
                0.27,
                0.35,
                4.6,
                0.268,
                (0.219, 0.004, 0.005),
                seed=3,
            ),
        ),
    ),
    Experiment(
        "Tokoro",
        2004,
        18,
        (
            Group(
                "inshore",
                _september(2004, 28),
                236,
                142,
                67.0,
                4.71,
                0.40,
                0.25,
                12.0,
                0.339,
                None,
                _TOKORO_POINTS,
                seed=4,
            ),
            Group(
                "offshore",
                _september(2004, 28),
                186,
                117,
                66.9,
                4.71,
                0.27,
                0.27,
                12.0,
                0.480,
                None,
                _TOKORO_POINTS,
                seed=5,
            ),
        ),
    ),
)


def simulate(group: Group) -> list[SimulatedFish]:
    """The same fish on every call. Outcomes are dealt, not drawn, to keep the estimates near the paper's."""
    rng = np.random.default_rng(group.seed)
    orders = np.sort(rng.choice(group.released, group.recaptured, replace=False)) + 1
    zones = _deal_zones(group, orders.tolist())
    outcomes: dict[int, tuple[Zone, int, int]] = {}
    for zone, members in zones.items():
        steps = (np.arange(len(members)) + 0.5) / len(members)
        local = {"fishing_ground": group.share_by_age, "local_river": 1.0, "elsewhere": 0.0}[zone]
        mix = local * np.array(LOCAL_AGES) + (1 - local) * np.array(OTHER_AGES)
        ages = rng.permutation(np.array(AGES)[np.searchsorted(mix.cumsum(), steps)])
        days = rng.permutation([_day(group, zone, step) for step in steps])
        outcomes |= {order: (zone, int(day), int(age)) for order, day, age in zip(members, days, ages, strict=True)}

    all_ages = [
        outcomes[order][2] if order in outcomes else int(rng.choice(AGES, p=(0.07, 0.5, 0.43)))
        for order in range(1, group.released + 1)
    ]
    sizes = np.array(all_ages) + rng.normal(0, 0.8, group.released)
    lengths = group.fork_length + group.fork_length_sd * (sizes - sizes.mean()) / sizes.std(ddof=1)
    fish = []
    for index, (age, length) in enumerate(zip(all_ages, lengths, strict=True)):
        order, part, outcome = index + 1, index / group.released, outcomes.get(index + 1)
        fish.append(
            SimulatedFish(
                order,
                group.release_points[int(part * len(group.release_points))] if group.release_points else order,
                group.dates[int(part * len(group.dates))],
                round(float(length), 1),
                age,
                "female" if rng.random() < 0.5 else "male",
                outcome[0] if outcome else None,
                outcome[1] if outcome else None,
            )
        )
    return fish


def _deal_zones(group: Group, orders: list[int]) -> dict[Zone, list[int]]:
    """Give each fish, in release order, to the zone that is furthest behind its expected count."""
    zones: dict[Zone, list[int]] = {zone: [] for zone in ZONES}
    owed = np.zeros(3)
    for order in orders:
        if group.by_distance:
            p, lambda_, mu = group.by_distance
            local, other = p * math.exp(-lambda_ * order), (p - 1) * math.expm1(-mu * order)
        else:
            escaping = 1 - math.expm1(-group.fishing_mortality) / math.expm1(-group.fishing_mortality - group.dispersal)
            local, other = escaping * group.share_by_age, escaping * (1 - group.share_by_age)
        owed += (1 - local - other, local, other)
        index = int(owed.argmax())
        owed[index] -= 1
        zones[ZONES[index]].append(order)
    return zones


def _day(group: Group, zone: Zone, quantile: float) -> int:
    if zone == "fishing_ground":
        time = -math.log1p(-quantile) / (group.fishing_mortality + group.dispersal)
    elif zone == "local_river":
        time = group.peak_day + special.logit(quantile) / RUN_RATE
    else:
        time = 2 - 4 * math.log1p(-quantile)
    return max(math.ceil(time), 1)
