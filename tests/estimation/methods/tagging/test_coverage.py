"""A small version of benchmarks/tagging_coverage.py."""

import pytest

from benchmarks.tagging_coverage import DESIGNS, simulate


@pytest.mark.parametrize(
    "design", ["residence, 117 fish", "timing, 22 fish", "distance, 128 fish", "age, 128 fish", "planner, 117 fish"]
)
def test_intervals_cover_the_truth_and_estimates_centre_on_it(design):
    for name, score in simulate(DESIGNS[design], runs=60).items():
        # A true 95% falls below this in about one sample of 60 in a thousand.
        assert score.coverage >= 0.85
        # The estimates of λ and μ have a long upper tail.
        assert abs(score.bias) < (0.5 if name in ("λ", "μ") else 0.1) * score.truth
