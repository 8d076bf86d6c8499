"""Time a forecast with all its models, intervals and record: python benchmarks/forecast.py

Exits with 1 if a case misses its target. All counts are made up.
"""

import statistics
import sys
import timeit
from functools import partial
from typing import Any

import numpy as np

from kaiki.forecasting.methods.forecast import METHOD

REPEATS = 31
TARGET_MS = 150
AGE_SHARES = {2: 0.03, 3: 0.27, 4: 0.52, 5: 0.17, 6: 0.01}


def hatchery_stock(seasons: int) -> dict[str, Any]:
    rng = np.random.default_rng(1)
    years = range(2020 - seasons, 2020)
    fry = {brood: round(rng.uniform(4e7, 6e7)) for brood in range(years[0] - 6, 2019)}
    adults = {brood: released * rng.lognormal(-4.8, 0.5) for brood, released in fry.items()}
    return {
        "returns": [
            [year, age, round(adults[year - age] * share * rng.lognormal(0, 0.3))]
            for year in years
            for age, share in AGE_SHARES.items()
        ],
        "releases": [list(row) for row in fry.items()],
        "target": 300_000,
    }


def main() -> int:
    stock = hatchery_stock(40)
    # Each new age makes the record work the earlier seasons out again.
    new_ages = {**stock, "returns": [*stock["returns"], [2013, 7, 5], [2017, 1, 5]]}
    cases = [
        ("40 seasons, 5 ages, releases", stock, TARGET_MS),
        ("the same, with two ages first seen lately", new_ages, TARGET_MS),
        ("100 seasons", hatchery_stock(100), None),
    ]
    missed = False
    for name, request, target in cases:
        if errors := METHOD.run(request).get("errors"):
            raise SystemExit(f"The made-up stock was refused: {errors}")
        median = 1000 * statistics.median(timeit.repeat(partial(METHOD.run, request), number=1, repeat=REPEATS))
        missed |= target is not None and median > target
        print(f"{name:<44}{median:7.1f} ms" + (f"  (target {target} ms)" if target else ""))
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
