import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaiki.estimation.methods.remedies.tag_loss import METHOD
from tests.estimation.methods.support import codes, faults, quick

FIELDS = (
    "single_tagged",
    "double_tagged",
    "single_recovered",
    "double_recovered_both",
    "double_recovered_one",
    "untagged_caught",
)


def run(*counts, permanent=False):
    return METHOD.run(dict(zip(FIELDS, counts, strict=True)) | {"permanent": permanent})


@pytest.mark.parametrize(("permanent", "counts"), [(False, (80, 64, 32, 824)), (True, (80, 80, 20, 820))])
def test_the_counts_expected_from_10000_fish_keeping_four_tags_in_five_give_those_figures(permanent, counts):
    result = run(1000, 1000, *counts, permanent=permanent)
    assert result["population"]["estimate"] == pytest.approx(10_000)
    assert result["retention"]["estimate"] == pytest.approx(0.8)


def test_with_a_permanent_mark_on_every_fish_retention_is_a_binomial_share():
    result = run(0, 500, 0, 80, 20, 400, permanent=True)
    assert result["retention"]["se"] == pytest.approx((0.8 * 0.2 / 100) ** 0.5)
    assert result["population"]["estimate"] == pytest.approx(500 * 500 / 100)


def test_seeing_no_loss_does_not_make_retention_certain():
    retention = run(0, 100, 0, 10, 0, 50, permanent=True)["retention"]
    # 10·log r = −3.8415/2
    assert (retention["lower"], retention["upper"]) == pytest.approx((0.82525, 1), abs=1e-4)


def test_without_double_marked_recoveries_there_is_no_estimate():
    result = run(100, 10, 20, 0, 0, 50)
    assert (result["population"]["estimate"], codes(result)) == (None, ["retention_unknown"])


def test_more_recoveries_than_releases_are_refused():
    assert faults(run(10, 10, 11, 0, 0, 5)) == [("single_recovered", "more_than_marked")]


@quick
@given(st.lists(st.integers(0, 2) | st.integers(0, 100_000), min_size=6, max_size=6), st.booleans())
def test_any_counts_give_ordered_intervals_or_say_why_not(counts, permanent):
    lost_single, lost_double, single, both, one, untagged = counts
    result = run(single + lost_single, both + one + lost_double, single, both, one, untagged, permanent=permanent)
    size, retention = result["population"], result["retention"]
    if size["estimate"] is None:
        assert codes(result) == ["retention_unknown"]
    else:
        assert single + both + one + untagged <= size["lower"] <= size["estimate"] <= size["upper"]
        assert 0 <= retention["lower"] <= retention["estimate"] <= retention["upper"] <= 1
