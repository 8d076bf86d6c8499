"""Time the stream estimates, or with --coverage see how often the leading interval holds the truth.

python benchmarks/streams.py [--coverage]

Timing exits with 1 if a case misses its target. All fish are simulated.
"""

import statistics
import sys
import timeit
from collections import Counter
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kaiki.estimation.methods.streams import capture_histories, survey

REPEATS = 15
TARGET_MS = 100
SURVEYS = 400

Captures = NDArray[np.bool_]


def fish_the_reach(
    rng: np.random.Generator, fish: int, rates: list[float], response: float = 1, spread: float = 0
) -> Captures:
    """`response` multiplies the odds of capture once caught; `spread` is the sd of the log odds among fish."""
    own = rng.lognormal(0, spread, fish)
    caught = np.zeros((fish, len(rates)), dtype=bool)
    for day, rate in enumerate(rates):
        odds = rate / (1 - rate) * own * np.where(caught.any(axis=1), response, 1)
        caught[:, day] = rng.random(fish) < odds / (1 + odds)
    return caught[caught.any(axis=1)]


def as_histories(caught: Captures) -> dict[str, Any]:
    return {"histories": dict(Counter("".join("01"[hit] for hit in fish) for fish in caught.tolist()))}


def as_survey(caught: Captures, design: str = "marking") -> dict[str, Any]:
    """A row for every capture, with the fish measured when first seen."""
    rows: list[dict[str, Any]] = []
    for index, fish in enumerate(caught):
        days = (np.flatnonzero(fish) + 1).tolist()
        rows.append({"occasion": days[0], "count": 1, "length": 8 + index % 50 / 10, "weight": 9.0 + index % 7})
        rows += [{"occasion": day, "count": 1, "clips": days[:n]} for n, day in enumerate(days) if n]
    return {"design": design, "efforts": [None] * caught.shape[1], "populations": [{"species": "amago", "rows": rows}]}


def timing() -> int:
    rng = np.random.default_rng(1)
    missed = False
    for rate, fish in ((0.03, 8600), (0.1, 5300)):
        caught = fish_the_reach(rng, fish, [rate] * 30)[:5000]
        print(f"30 occasions, {len(caught):,} fish, {caught.sum():,} captures")
        for method, request in ((capture_histories.METHOD, as_histories(caught)), (survey.METHOD, as_survey(caught))):
            if errors := method.run(request).get("errors"):
                raise SystemExit(f"The simulated survey was refused: {errors}")
            median = 1000 * statistics.median(timeit.repeat(partial(method.run, request), number=1, repeat=REPEATS))
            missed |= median > TARGET_MS
            print(f"  {method.name:<20}{median:7.1f} ms  (target {TARGET_MS} ms)")
    return int(missed)


def coverage() -> int:
    cases = [
        ("70 fish, p 0.47", "marking", 70, [0.47] * 4, 1.0, 0.0),
        ("300 fish, p 0.3", "marking", 300, [0.3] * 4, 1.0, 0.0),
        ("300 fish, p falls 0.4 to 0.2", "marking", 300, [0.4, 0.35, 0.25, 0.2], 1.0, 0.0),
        ("70 fish, p 0.47, odds halved", "marking", 70, [0.47] * 4, 0.5, 0.0),
        ("300 fish, p 0.3, odds halved", "marking", 300, [0.3] * 4, 0.5, 0.0),
        ("300 fish, p 0.3, odds doubled", "marking", 300, [0.3] * 4, 2.0, 0.0),
        ("300 fish, p 0.3, fish differ", "marking", 300, [0.3] * 4, 1.0, 0.8),
        ("100 fish, 3 passes, p 0.5", "removal", 100, [0.5] * 3, 0.0, 0.0),
    ]
    for name, design, fish, rates, response, spread in cases:
        rng = np.random.default_rng(1967)
        counts: Counter[str] = Counter()
        for _ in range(SURVEYS):
            request = as_survey(fish_the_reach(rng, fish, rates, response, spread), design)
            (found,) = survey.METHOD.run(request)["populations"]
            mt = [each for each in found["estimates"] if each["method"] == "Mt"]
            for label, each in zip(("lead covers", "Mt covers"), [found["lead"], *mt], strict=False):
                counts[label] += each["lower"] is not None and each["lower"] <= fish <= (each["upper"] or np.inf)
            counts[f"{found['lead']['method']} leads"] += 1
            counts.update(f"{check} differs" for check, test in found["checks"].items() if test["verdict"] == "differs")
        print(f"{name}: " + ", ".join(f"{label} {count / SURVEYS:.0%}" for label, count in sorted(counts.items())))
    return 0


if __name__ == "__main__":
    sys.exit(coverage() if "--coverage" in sys.argv else timing())
