"""Simulate surveys and count how often the 95% intervals hold the truth: python benchmarks/interval_coverage.py

Exits with 1 if a group's interval covers less than 95% of surveys, or a total's less than 94%.
"""

import math
import sys
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from kaiki.estimation.methods.escapement import Abundance, Group, escapement

SURVEYS = 20_000
SEED = 1

# Each group's true size, fish marked and fish caught. The first two take the paper's estimates as the truth.
Design = Mapping[str, tuple[int, int, int]]
DESIGNS: dict[str, Design] = {
    "1998": {"female": (165, 54, 41), "male": (179, 33, 20)},
    "1999": {"female": (286, 60, 88), "male": (126, 39, 62)},
    "large run": {"female": (10_000, 600, 2_000), "male": (12_000, 700, 1_800)},
    "five thin groups": {f"group {number}": (200, 30, 30) for number in range(1, 6)},
}


@dataclass(frozen=True)
class Performance:
    """Shares of surveys whose interval held the truth, and median widths. Wald is estimate ± 1.96 se."""

    coverage: float
    width: float
    wald_coverage: float
    summed_width: float


def simulate(design: Design, surveys: int) -> dict[str, Performance]:
    """The performance of each group's interval, and under "total" that of the total's."""
    rng = np.random.default_rng(SEED)
    draws = [rng.hypergeometric(marked, size - marked, caught, surveys) for size, marked, caught in design.values()]
    truth = {label: size for label, (size, _, _) in design.items()}
    truth["total"] = sum(truth.values())
    outcomes: dict[str, list[tuple[bool, float, bool, float]]] = {label: [] for label in truth}

    # Surveys with the same recaptures have the same result, so each is computed once.
    for recaptures, times in Counter(map(tuple, np.transpose(draws).tolist())).items():
        result = escapement(
            {
                label: Group(marked=marked, caught=caught, recaptured=recaptured)
                for (label, (_, marked, caught)), recaptured in zip(design.items(), recaptures, strict=True)
            }
        )
        summed = sum(_width(group) for group in result.groups.values())
        for label, found in {**result.groups, "total": result.total}.items():
            covered = (found.lower or 0) <= truth[label] <= (found.upper or math.inf)
            outcomes[label] += [(covered, _width(found), _wald_covers(found, truth[label]), summed)] * times

    performance = {}
    for label, rows in outcomes.items():
        covers, widths, wald_covers, summed_widths = np.array(rows).T
        performance[label] = Performance(
            float(covers.mean()), float(np.median(widths)), float(wald_covers.mean()), float(np.median(summed_widths))
        )
    return performance


def _width(found: Abundance) -> float:
    return (found.upper or math.inf) - (found.lower or 0)


def _wald_covers(found: Abundance, truth: int) -> bool:
    return found.estimate is not None and found.se is not None and abs(found.estimate - truth) <= 1.96 * found.se


def main() -> int:
    missed = False
    print(f"{'design':<18}{'interval':<10}{'covers':>8}{'Wald':>8}{'width':>8}{'limits added':>14}")
    for name, design in DESIGNS.items():
        for label, found in simulate(design, SURVEYS).items():
            missed |= found.coverage < (0.94 if label == "total" else 0.95)
            line = f"{name:<18}{label:<10}{found.coverage:8.1%}{found.wald_coverage:8.1%}{found.width:8.0f}"
            print(line + (f"{found.summed_width:14.0f}" if label == "total" else ""))
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
