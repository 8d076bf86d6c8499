"""What every check of a stream survey's assumptions has in common."""

from collections.abc import Sequence
from dataclasses import dataclass

from kaiki.estimation.methods.verdicts import Verdict

# Pearson's χ² holds its level down to about this expected count.
LEAST_EXPECTED = 2
# The noncentrality at which a test with one degree of freedom has power 0.8.
ENOUGH_NONCENTRALITY = 7.85


@dataclass(frozen=True)
class Check:
    verdict: Verdict = "not_testable"
    p: float | None = None
    statistic: float | None = None
    df: int | None = None


def pooled_chi2(observed: Sequence[float], expected: Sequence[float]) -> tuple[float, int]:
    """Pearson's χ² and the number of cells, after joining neighbours until each expects enough."""
    cells: list[tuple[float, float]] = []
    found = due = 0.0
    for count, expectation in zip(observed, expected, strict=True):
        found, due = found + count, due + expectation
        if due >= LEAST_EXPECTED:
            cells.append((found, due))
            found = due = 0.0
    if cells:
        cells[-1] = cells[-1][0] + found, cells[-1][1] + due
    return sum((count - expectation) ** 2 / expectation for count, expectation in cells), len(cells)
