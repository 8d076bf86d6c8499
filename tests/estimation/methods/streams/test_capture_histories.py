import math

import numpy as np
import pytest
from scipy import optimize, special, stats

from kaiki.estimation.methods.streams.capture_histories import METHOD
from tests.estimation.methods.streams.catches import KATSURADANI
from tests.estimation.methods.support import codes, faults

CAUGHT = np.array([34, 38, 33, 31])


def run(histories=KATSURADANI, **fields):
    return METHOD.run({"histories": histories, **fields})


def test_katsuradani_gives_the_papers_estimates():
    result = run()
    triple = result["triple_catch"]
    assert [each["estimate"] for each in result["petersen"]] == pytest.approx([76.0, 69.8, 62 * 31 / 28], abs=0.05)
    assert 2 * result["petersen"][0]["se"] == pytest.approx(27.4, abs=0.05)
    assert [result["schnabel"][key] for key in ("estimate", "lower", "upper")] == pytest.approx(
        [70.8, 51.4, 113.8], abs=0.05
    )
    assert triple["population"]["estimate"] == pytest.approx(75.1, abs=0.05)
    assert (triple["survival"]["estimate"], 2 * triple["survival"]["se"]) == pytest.approx((0.988, 0.796), abs=0.001)
    assert (triple["recruitment"]["estimate"], 2 * triple["recruitment"]["se"]) == pytest.approx(
        (0.922, 0.469), abs=0.001
    )
    assert result["leslie"]["estimate"] == pytest.approx(70.1, abs=0.05)


def test_the_expected_histories_are_those_of_the_papers_table():
    result = run(assumed_population=72)
    expected = {row["history"]: row["expected"] for row in result["histories"]}
    assert (expected["1111"], expected["0100"]) == pytest.approx((3.54, 6.19), abs=0.01)
    assert result["catchability_test"]["chi2"] == pytest.approx(14.06, abs=0.03)
    assert result["catchability_test"]["df"] == 11
    assert run()["catchability_test"]["df"] == 10


@pytest.mark.parametrize(("model", "parameters"), [("M0", 1), ("Mt", 4), ("Mb", 2)])
def test_each_model_matches_a_direct_fit_of_the_conditional_likelihood(model, parameters):
    caught = np.array([[day == "1" for day in history] for history in [*KATSURADANI, "0000"]])
    before = (caught.cumsum(axis=1) - caught > 0).astype(int)

    def chances(logits):
        p = special.expit(logits[before] if model == "Mb" else logits)
        return np.where(caught, p, 1 - p).prod(axis=1)

    def deviance(logits):
        *seen, never = chances(logits)
        return -2 * np.log(np.array(seen) / (1 - never)) @ list(KATSURADANI.values())

    fit = optimize.minimize(deviance, np.zeros(parameters))
    found = run()["models"][model]
    assert found["estimate"] == pytest.approx(65 / (1 - chances(fit.x)[-1]), rel=1e-4)
    assert found["aic"] == pytest.approx(fit.fun + 2 * parameters)


def test_the_profile_limits_enclose_the_sizes_that_the_likelihood_allows():
    sizes = np.arange(65, 120)
    heights = np.array([math.log(math.perm(n, 65)) for n in sizes.tolist()])
    for caught in CAUGHT:
        heights += caught * np.log(caught / sizes) + (sizes - caught) * np.log1p(-caught / sizes)
    allowed = sizes[heights > heights.max() - stats.chi2.ppf(0.95, 1) / 2]
    found = run()["models"]["Mt"]
    assert (found["lower"], found["upper"]) == (max(65, allowed[0] - 1), allowed[-1] + 1)


def test_chaos_estimate_follows_from_the_fish_caught_once_and_twice():
    assert run()["models"]["Mh"]["estimate"] == pytest.approx(65 + 3 / 4 * 22**2 / (2 * 23))


def test_dead_fish_leave_the_marked_pool_and_still_count_as_having_been_there():
    result = run({"10": 30, "11": 10, "01": 20}, deaths={"10": 5})
    assert result["occasions"][1]["marked_at_large"] == 35
    for found in (result["petersen"][0], result["schnabel"], result["models"]["Mt"]):
        assert found["estimate"] == pytest.approx(35 * 30 / 10 + 5)


def test_a_missing_kind_of_recapture_stops_only_the_triple_catch():
    result = run({"100": 12, "110": 3, "010": 9, "101": 2, "001": 11})
    assert result["triple_catch"]["population"]["estimate"] is None
    assert result["schnabel"]["estimate"] == pytest.approx((12 * 17 + 13 * 26) / 5)
    assert "not_estimable" in codes(result)


def test_fish_that_are_always_or_hardly_ever_caught_fail_the_test_of_catchability():
    result = run({"1111": 40, "1000": 30, "0100": 30, "0010": 30, "0001": 30})
    assert result["catchability_test"]["verdict"] == "differs"


def test_an_influx_of_unmarked_fish_fails_the_test_of_closure():
    result = run({"111": 50, "110": 50, "101": 50, "011": 50, "100": 50, "010": 50, "001": 450})
    assert result["triple_catch"]["recruitment"]["estimate"] == pytest.approx(3)
    assert "not_closed" in codes(result)


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        ({"histories": {"1x1": 1}}, ("histories", "not_a_history")),
        ({"histories": {"11": 1, "101": 1}}, ("histories", "unequal_lengths")),
        ({"histories": {"00": 1}}, ("histories", "never_caught")),
        ({"deaths": {"1111": 9}}, ("deaths", "more_than_total")),
        ({"assumed_population": 64}, ("assumed_population", "below_minimum")),
    ],
)
def test_impossible_histories_are_refused(fields, fault):
    assert faults(run(**fields)) == [fault]
