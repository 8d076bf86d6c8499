from fractions import Fraction
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from kaiki.estimation.methods.hypergeometric import exact_interval
from tests.estimation.methods.support import quick


def at_most(recaptured, size, marked, caught):
    ways = sum(comb(marked, x) * comb(size - marked, caught - x) for x in range(recaptured + 1))
    return Fraction(ways, comb(size, caught))


def assert_meets_the_definition(marked, caught, recaptured, confidence):
    """Check each limit, and the size just beyond it, in exact fractions."""
    lower, upper = exact_interval(marked, caught, recaptured, confidence=float(confidence))
    tail = (1 - Fraction(confidence)) / 2
    seen = marked + caught - recaptured
    assert lower >= seen
    assert at_most(recaptured, lower, marked, caught) >= tail
    assert lower == seen or at_most(recaptured, lower - 1, marked, caught) < tail
    if recaptured == 0:
        assert upper is None
    else:
        assert 1 - at_most(recaptured - 1, upper, marked, caught) > tail
        assert 1 - at_most(recaptured - 1, upper + 1, marked, caught) <= tail


@pytest.mark.parametrize("confidence", ["0.5", "0.8", "0.9", "0.95"])
def test_every_small_survey_meets_the_definition(confidence):
    for marked in range(1, 9):
        for caught in range(1, 9):
            for recaptured in range(min(marked, caught) + 1):
                assert_meets_the_definition(marked, caught, recaptured, confidence)


@quick
@given(st.integers(1, 10_000_000), st.integers(1, 200), st.sampled_from(["0.9", "0.95", "0.999"]), st.data())
def test_larger_surveys_meet_the_definition(marked, caught, confidence, data):
    assert_meets_the_definition(marked, caught, data.draw(st.integers(0, min(marked, caught))), confidence)


def test_a_size_that_ties_with_the_upper_tail_is_left_out():
    # One marked fish is caught again with probability 1/N, which is exactly 0.025 at 40.
    assert exact_interval(1, 1, 1) == (1, 39)
    assert exact_interval(10_000_000, 1, 1) == (10_000_000, 399_999_999)


def test_a_size_that_ties_with_the_lower_tail_is_kept():
    # Catching the only unmarked fish of 40 has probability 0.025.
    assert exact_interval(39, 1, 0) == (40, None)
    assert exact_interval(40, 1, 0) == (42, None)


def test_recapturing_millions_without_an_unmarked_fish_leaves_no_doubt():
    assert exact_interval(10_000_000, 10_000_000, 10_000_000) == (10_000_000, 10_000_000)


@pytest.mark.parametrize("counts", [(4_000, 10_200, 300), (2_000_000, 3_000_000, 600_000)])
def test_large_surveys_agree_with_scipy(counts):
    marked, caught, recaptured = counts
    lower, upper = exact_interval(*counts)
    before, at = stats.hypergeom.cdf(recaptured, [lower - 1, lower], marked, caught)
    assert before < 0.025 <= at
    at, after = stats.hypergeom.sf(recaptured - 1, [upper, upper + 1], marked, caught)
    assert after <= 0.025 < at


def test_more_recaptures_than_marks_cannot_be():
    with pytest.raises(ValueError, match="cannot come from"):
        exact_interval(3, 10, 4)
