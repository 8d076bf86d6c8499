"""Bias, interval coverage and speed of the tag-release methods, on fish simulated at Hoshino's sample sizes.

Usage: python -m benchmarks.tagging_coverage [RUNS]
"""

import math
import statistics
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from kaiki.demo.tag_simulation import AGES, EXPERIMENTS, LOCAL_AGES, OTHER_AGES, RUN_RATE
from kaiki.demo.tag_simulation import simulate as demo_fish
from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.tagging import experiment
from kaiki.estimation.methods.tagging.age import local_share_by_age
from kaiki.estimation.methods.tagging.analysis import analyse
from kaiki.estimation.methods.tagging.distance import local_share_by_distance
from kaiki.estimation.methods.tagging.groups import ReleaseGroup, TaggedFish
from kaiki.estimation.methods.tagging.residence import residence
from kaiki.estimation.methods.tagging.timing import run_timing
from kaiki.estimation.methods.tagging.zones import ZONES, Zone

# Each quantity's estimate and its true value.
Trial = dict[str, tuple[Estimate, float]]
Design = Callable[[np.random.Generator], Trial]


@dataclass(frozen=True)
class Score:
    """Bias and coverage count only the runs that gave an estimate."""

    truth: float
    answered: float
    bias: float
    coverage: float


def _stay(rng: np.random.Generator, fish: int, f: float, z: float) -> tuple[list[bool], list[int]]:
    """Whether each fish is caught, and its last day in the ground. The nets act first each day."""
    caught_on, leaves_on = rng.geometric(-math.expm1(-f), fish), rng.geometric(-math.expm1(-z), fish)
    return (caught_on <= leaves_on).tolist(), np.minimum(caught_on, leaves_on).tolist()


def _river_days(rng: np.random.Generator, fish: int, peak: float) -> list[int]:
    return [max(math.ceil(day), 1) for day in rng.logistic(peak, 1 / RUN_RATE, fish)]


def _by_day(days: list[int]) -> list[int]:
    return [days.count(day) for day in range(1, max(days) + 1)]


def _residence(fish: int, f: float, z: float, rng: np.random.Generator) -> Trial:
    result, _ = residence(fish, _by_day([day for caught, day in zip(*_stay(rng, fish, f, z), strict=True) if caught]))
    return {"f": (result.fishing_mortality, f), "z": (result.dispersal, z)}


def _timing(fish: int, peak: float, last_day: int, rng: np.random.Generator) -> Trial:
    return {"peak day": (run_timing(_by_day(_river_days(rng, fish, peak)), last_day)[0].peak_day, peak)}


def _distance(released: int, fish: int, p: float, lambda_: float, mu: float, rng: np.random.Generator) -> Trial:
    order = rng.choice(released, fish, replace=False) + 1.0
    local = rng.random(fish) < p
    caught = rng.random(fish) < np.where(local, 1 - np.exp(-lambda_ * order), np.exp(-mu * order))
    zones = np.where(caught, 0, np.where(local, 1, 2))
    result, _ = local_share_by_distance({zone: order[zones == index].tolist() for index, zone in enumerate(ZONES)})
    return {"p": (result["p"], p), "λ": (result["lambda"], lambda_), "μ": (result["mu"], mu)}


def _fish(fish: int, f: float, z: float, p: float, rng: np.random.Generator) -> list[TaggedFish]:
    """Fish whose fate does not depend on where they were released."""
    local = rng.random(fish) < p
    ages = np.where(local, rng.choice(AGES, fish, p=LOCAL_AGES), rng.choice(AGES, fish, p=OTHER_AGES))
    river_days, tagged = _river_days(rng, fish, 8), []
    for index, (caught, day) in enumerate(zip(*_stay(rng, fish, f, z), strict=True)):
        zone: Zone = "fishing_ground" if caught else "local_river" if local[index] else "elsewhere"
        tagged.append(TaggedFish(zone=zone, day=day if caught else river_days[index], age=int(ages[index])))
    return tagged


def _age(fish: int, f: float, z: float, p: float, rng: np.random.Generator) -> Trial:
    tagged = _fish(fish, f, z, p, rng)
    result, _ = local_share_by_age(
        {zone: Counter(one.age or 0 for one in tagged if one.zone == zone) for zone in ZONES}
    )
    return {"share of catch": (result.share_of_catch, p), "share of release": (result.share_of_release, p)}


def _planner(fish: int, f: float, z: float, p: float, ordered: bool, rng: np.random.Generator) -> Trial:
    tagged = _fish(fish, f, z, p, rng)
    if ordered:
        tagged = [one.model_copy(update={"distance": order + 1.0}) for order, one in enumerate(tagged)]
    analysis = analyse(None, "group", [ReleaseGroup(name="simulated", fish=tagged)], None, 0.95)
    share, plan = analysis.local_share, analysis.closure.plans[2]
    extra = math.expm1(-f) / math.expm1(-f - z) * -math.expm1(-3 * z)
    return {
        "leading share": (Estimate(share.estimate, share.se, share.lower, share.upper), p),
        "extra, 3 days": (plan.extra, extra),
        "extra local, 3 days": (plan.extra_local, extra * p),
    }


DESIGNS: dict[str, Design] = {
    "residence, 196 fish": partial(_residence, 196, 0.64, 0.35),
    "residence, 117 fish": partial(_residence, 117, 0.27, 0.26),
    "timing, 22 fish": partial(_timing, 22, 5.2, 12),
    "timing, 40 fish": partial(_timing, 40, 12.0, 18),
    "distance, 128 fish": partial(_distance, 213, 128, 0.601, 0.008, 0.008),
    "distance, 157 fish": partial(_distance, 259, 157, 0.219, 0.004, 0.005),
    "age, 196 fish": partial(_age, 196, 0.64, 0.35, 0.458),
    "age, 128 fish": partial(_age, 128, 0.3, 0.26, 0.703),
    "planner, 117 fish": partial(_planner, 117, 0.27, 0.26, 0.48, False),
    "planner, 142 fish, order has no effect": partial(_planner, 142, 0.4, 0.25, 0.339, True),
}


def simulate(design: Design, runs: int, seed: int = 1) -> dict[str, Score]:
    rng = np.random.default_rng(seed)
    errors, covered, truths = defaultdict(list), defaultdict(list), {}
    for _ in range(runs):
        for name, (found, truth) in design(rng).items():
            truths[name] = truth
            if found.estimate is not None:
                errors[name].append(found.estimate - truth)
                covered[name].append((found.lower or 0) <= truth and (found.upper is None or truth <= found.upper))
    return {
        name: Score(truth, len(errors[name]) / runs, statistics.fmean(errors[name]), statistics.fmean(covered[name]))
        for name, truth in truths.items()
    }


def _milliseconds(groups: int) -> float:
    fields = ("zone", "day", "distance", "age", "fork_length")
    sized = [replace(group, released=500, recaptured=300) for group in EXPERIMENTS[1].groups[:groups]]
    request = {
        "groups": [
            {"name": group.trap, "fish": [{key: getattr(one, key) for key in fields} for one in demo_fish(group)]}
            for group in sized
        ]
    }
    times = []
    for _ in range(9):
        start = time.perf_counter()
        experiment.METHOD.run(request)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def main() -> None:
    runs = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    print("| Design | Quantity | True | Bias | Coverage | Answered |\n|---|---|---|---|---|---|")
    for label, design in DESIGNS.items():
        for name, score in simulate(design, runs).items():
            figures = f"{score.truth:.3g} | {score.bias:+.2g} | {score.coverage:.1%} | {score.answered:.0%}"
            print(f"| {label} | {name} | {figures} |", flush=True)
    print(f"\nOne 500-fish group: {_milliseconds(1):.0f} ms. Two and their join: {_milliseconds(2):.0f} ms.")


if __name__ == "__main__":
    main()
