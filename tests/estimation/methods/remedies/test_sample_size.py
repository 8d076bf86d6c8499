import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from kaiki.estimation.methods.remedies.sample_size import METHOD
from tests.estimation.methods.support import faults, quick


def plan(population, accuracy=0.25, **more):
    return METHOD.run({"guessed_population": population, "accuracy": accuracy, **more})


def test_the_planned_sample_reaches_the_accuracy_about_95_times_in_100():
    caught = plan(20_000, marked=1500)["second_sample"]
    recaptures, expected = stats.hypergeom(20_000, 1500, caught), 1500 * caught / 20_000
    assert recaptures.cdf(expected // 0.75) - recaptures.cdf(expected // 1.25) == pytest.approx(0.95, abs=0.01)


def test_the_mixing_sample_is_the_usual_one_for_two_proportions():
    # Rates of 0.2 and 0.4: (1.96·√0.42 + 0.8416·√0.4)² / 0.04 = 81.2 fish in each stratum.
    assert plan(1000, marked=300)["mixing"][1]["caught"] == 2 * 82


def test_a_gap_too_wide_for_the_planned_rate_has_no_sample():
    assert plan(50_000, marked=1000)["mixing"][2] == {"gap": 0.3, "marked": None, "caught": None}


def test_without_a_number_marked_only_equal_samples_are_planned():
    result = plan(400)
    assert (result["second_sample"], result["curve"]["accuracy_second"]) == (None, None)


def test_marking_more_than_the_population_is_refused():
    assert faults(plan(100, marked=101)) == [("marked", "too_large")]


@quick
@given(st.integers(2, 10_000_000), st.floats(0.01, 0.99), st.floats(0, 1))
def test_the_curve_falls_and_meets_the_accuracy_at_the_planned_sample(population, accuracy, share):
    result = plan(population, accuracy, marked=max(1, int(share * (population - 1))))
    for line, size in (("accuracy_equal", "equal_samples"), ("accuracy_second", "second_sample")):
        reached = [1 if each is None else each for each in result["curve"][line]]
        assert reached == sorted(reached, reverse=True)
        assert reached[result["curve"]["fish"].index(result[size])] <= accuracy + 1e-9
