"""Every tag-release method, applied to one release group or to several pooled."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice, NoticeKind
from kaiki.estimation.methods.tagging import age, distance, notices, residence, timing
from kaiki.estimation.methods.tagging.closure import Closure, plan_closures
from kaiki.estimation.methods.tagging.groups import ReleaseGroup, TaggedFish
from kaiki.estimation.methods.tagging.travel import Travel, near_limit, travel
from kaiki.estimation.methods.tagging.zones import ZONES, Zone

Kind = Literal["group", "joined", "all"]


@dataclass(frozen=True)
class ForkLength:
    n: int
    mean: float | None
    sd: float | None


@dataclass(frozen=True)
class LocalShare:
    """The local share of the whole release, by the method that the data support best."""

    method: Literal["distance", "age"] | None = None
    estimate: float | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None


@dataclass(frozen=True)
class Analysis:
    name: str | None
    kind: Kind
    released: int
    recaptured: int
    recapture_rate: float | None
    effective_releases: int
    by_zone: dict[Zone, int]
    fork_length: ForkLength
    residence: dict[str, Any]
    run_timing: dict[str, Any]
    local_share_by_distance: dict[str, Any]
    local_share_by_age: dict[str, Any]
    local_share: LocalShare
    travel: Travel
    closure: Closure


def analyse(
    name: str | None, kind: Kind, groups: Sequence[ReleaseGroup], last_day: int | None, confidence: float
) -> Analysis:
    """Pool the groups' fish. `last_day` is the experiment's, for groups that set none."""
    zones = {zone: [fish for group in groups for fish in group.fish if fish.zone == zone] for zone in ZONES}
    by_zone = {zone: len(zones[zone]) for zone in ZONES}
    released, recaptured = sum(len(group.fish) for group in groups), sum(by_zone.values())
    effective = sum(max(group.effective_releases or 0, len(group.recaptures)) for group in groups)

    catch, river = _by_day(zones["fishing_ground"]), _by_day(zones["local_river"])
    undated = by_zone["fishing_ground"] - sum(catch)
    # Dropping undated fish from the catch alone would make the nets look weaker than they are.
    at_risk = round(effective * sum(catch) / by_zone["fishing_ground"]) if undated else effective
    stay, rates = residence.residence(at_risk, catch, confidence)
    ends = [end for group in groups if (end := group.last_day or last_day)]
    run, peak_day = timing.run_timing(river, max(ends) if len(ends) == len(groups) else None, confidence)

    distances = {zone: [fish.distance for fish in zones[zone] if fish.distance is not None] for zone in ZONES}
    by_distance, distance_draws = distance.local_share_by_distance(distances, confidence)
    ages = {zone: Counter(fish.age for fish in zones[zone] if fish.age is not None) for zone in ZONES}
    by_age, age_draws = age.local_share_by_age(ages, confidence, by_zone)

    share, catch_share = LocalShare(), None
    if by_distance["aic"] and by_distance["aic"].preferred == "distance":
        share, catch_share = LocalShare("distance", **vars(by_distance["p"])), distance_draws
    elif age_draws is not None:
        share, catch_share = LocalShare("age", **vars(by_age.share_of_release)), age_draws

    return Analysis(
        name,
        kind,
        released,
        recaptured,
        recaptured / released if released else None,
        effective,
        by_zone,
        _fork_length(groups),
        _present(residence.METHOD, stay, _overrides(groups) + _left_out(notices.FISH_WITHOUT_DAY, undated)),
        _present(timing.METHOD, run, _left_out(notices.FISH_WITHOUT_DAY, by_zone["local_river"] - sum(river))),
        _present(
            distance.METHOD,
            by_distance,
            _left_out(notices.FISH_WITHOUT_DISTANCE, recaptured - by_distance["recaptured"]),
        ),
        _present(age.METHOD, by_age, _left_out(notices.FISH_WITHOUT_AGE, recaptured - by_age.recaptured)),
        share,
        _travel(groups),
        plan_closures(rates, catch_share, peak_day, run.recaptured, confidence),
    )


def _by_day(recaptures: Sequence[TaggedFish]) -> list[int]:
    days = Counter(fish.day for fish in recaptures if fish.day and fish.day <= residence.MAX_DAYS)
    return [days[day] for day in range(1, max(days, default=0) + 1)]


def _present(method: Method[Any], result: object, warnings: list[Notice]) -> dict[str, Any]:
    presented = method.present(result)
    presented["warnings"][:0] = [warning.as_json() for warning in warnings]
    return presented


def _left_out(kind: NoticeKind, fish: int) -> list[Notice]:
    return [kind(fish=fish)] if fish else []


def _overrides(groups: Sequence[ReleaseGroup]) -> list[Notice]:
    warnings = []
    for group in groups:
        if (releases := group.effective_releases) is None:
            continue
        if releases < (recaptured := len(group.recaptures)):
            warnings.append(
                notices.RELEASES_BELOW_RECAPTURES(group=group.name, releases=releases, recaptured=recaptured)
            )
        elif releases > len(group.fish):
            warnings.append(notices.RELEASES_ABOVE_TAGGED(group=group.name, releases=releases, fish=len(group.fish)))
    return warnings


def _fork_length(groups: Sequence[ReleaseGroup]) -> ForkLength:
    lengths = [fish.fork_length for group in groups for fish in group.fish if fish.fork_length is not None]
    mean = float(np.mean(lengths)) if lengths else None
    return ForkLength(len(lengths), mean, float(np.std(lengths, ddof=1)) if len(lengths) > 1 else None)


def _travel(groups: Sequence[ReleaseGroup]) -> Travel:
    everyone: list[float] = []
    near: list[float] = []
    far: list[float] = []
    for group in groups:
        # Each group is halved on its own, since release order starts again with every group.
        limit = near_limit([fish.distance for fish in group.fish if fish.distance is not None])
        for fish in group.recaptures:
            if fish.travelled_km is not None:
                everyone.append(fish.travelled_km)
                if limit is not None and fish.distance is not None:
                    (near if fish.distance <= limit else far).append(fish.travelled_km)
    return travel(everyone, near, far)
