import numpy as np
import pytest

from kaiki.forecasting.methods import kalman
from kaiki.forecasting.methods.forecast import METHOD
from tests.forecasting.methods.forecast_cases import run, simulated_returns, warned

RETURNS = simulated_returns(1)
PINK_RUNS = [[year, (1_000_000 if year % 2 else 20_000) * (1 + year % 3 / 10)] for year in range(2000, 2016)]


def total(result):
    return result["forecast"]["total"]


def width(result):
    return total(result)["upper"] / total(result)["lower"]


@pytest.mark.parametrize("request_", [{}, {"returns": RETURNS, "year": 1990}])
def test_with_no_earlier_returns_there_are_only_nulls_and_a_warning(request_):
    result = run(**request_, target=10)
    assert result["forecast"] == {"ages": {}, "total": dict.fromkeys(["estimate", "se", "lower", "upper"])}
    assert result["shortfall"] == {"target": 10, "probability": None}
    assert list(warned(result)) == ["no_history"]


def test_one_season_is_forecast_to_repeat_with_a_wide_interval():
    result = run(returns=[[2020, 3, 100], [2020, 4, 900]])
    assert result["year"] == 2021
    assert total(result)["estimate"] == pytest.approx(1000, rel=0.01)
    assert width(result) > 4
    assert warned(result)["short_series"]["seasons"] == 1


def test_totals_alone_give_the_baselines_and_no_sibling_models():
    result = run(totals=[[2016 + index, fish] for index, fish in enumerate([500, 100, 200, 300, 400])])
    said = {name: model["total"]["estimate"] for name, model in result["models"].items()}
    assert (said["last_year"], said["mean_3"], said["mean_5"]) == (400, 300, 300)
    assert said["sibling_ratio"] is said["return_rate"] is None
    assert 200 < total(result)["estimate"] < 500
    assert "totals_only" in warned(result)


def test_a_total_governs_the_ages_given_with_it():
    last_year = run(returns=[[2020, 3, 100], [2020, 4, 300]], totals=[[2020, 800]])["models"]["last_year"]
    assert [last_year["ages"][age]["estimate"] for age in "34"] == [200, 600]


def test_the_forecast_follows_totals_after_ageing_has_stopped():
    result = run(returns=RETURNS, totals=[[year, 1_000_000] for year in range(2020, 2028)])
    assert total(result)["estimate"] == pytest.approx(1_000_000, rel=0.2)


def test_a_rare_age_that_is_listed_once_does_not_void_the_other_seasons_totals():
    assert len(run(returns=[*RETURNS, [2005, 7, 3]])["record"]["years"]) == 10


def test_the_interval_widens_with_each_season_past_the_data():
    results = [run(returns=RETURNS, year=year) for year in (2020, 2021, 2024)]
    assert width(results[0]) < width(results[1]) < width(results[2])
    assert "missing_years" not in warned(results[0])
    assert warned(results[2])["missing_years"] == {"count": 4, "latest_year": 2023}


@pytest.mark.parametrize("history", [{"totals": PINK_RUNS}, {"returns": [[y, 2, fish] for y, fish in PINK_RUNS]}])
@pytest.mark.parametrize(("year", "expected"), [(2016, 22_000), (2017, 1_100_000), (2018, 22_000)])
def test_odd_and_even_lines_of_pink_salmon_are_kept_apart(history, year, expected):
    assert total(run(**history, year=year))["estimate"] == pytest.approx(expected, rel=0.3)


@pytest.mark.parametrize(("limit", "chance"), [("lower", 0.1), ("estimate", 0.5), ("upper", 0.9)])
def test_the_chance_of_a_shortfall_agrees_with_the_interval(limit, chance):
    target = total(run(returns=RETURNS))[limit]
    assert run(returns=RETURNS, target=target)["shortfall"]["probability"] == pytest.approx(chance)


def test_where_siblings_share_their_strength_the_default_beats_last_year_and_its_intervals_hold():
    records = [run(returns=simulated_returns(seed))["record"]["models"] for seed in range(30)]
    ours, theirs = (np.mean([r[name]["mean_abs_log_error"] for r in records]) for name in ("forecast", "last_year"))
    assert ours < 0.7 * theirs
    assert 0.74 < np.mean([r["forecast"]["coverage"] for r in records]) < 0.9


def test_a_run_that_last_year_predicts_best_is_said_to_be_so():
    assert "no_better_than_last_year" in warned(run(totals=[[2000 + i, 1000 if i < 8 else 5000] for i in range(15)]))
    assert "no_better_than_last_year" not in warned(run(returns=RETURNS))


def test_a_fourfold_fall_in_a_sibling_ratio_is_reported_with_its_ages_and_direction():
    returns = [[year, age, fish * (4 if age == 3 and year >= 2016 else 1)] for year, age, fish in RETURNS]
    shift = warned(run(returns=returns))["sibling_ratio_shift"]
    assert (shift["younger_age"], shift["older_age"], shift["since_year"]) == (3, 4, 2017)
    assert float(shift["before"]) == pytest.approx(6, rel=0.3)
    assert float(shift["now"]) == pytest.approx(1.5, rel=0.4)


@pytest.mark.parametrize("since", [2018, 2015])
def test_a_shift_is_reported_from_its_second_brood_and_dated_to_its_first(since):
    returns = [[year, age, fish * (4 if age == 3 and year >= since - 1 else 1)] for year, age, fish in RETURNS]
    assert warned(run(returns=returns))["sibling_ratio_shift"]["since_year"] == since


def test_steady_sibling_ratios_seldom_raise_the_alarm():
    results = [run(returns=simulated_returns(seed, noise_sd=0.5)) for seed in range(100)]
    assert sum("sibling_ratio_shift" in warned(result) for result in results) <= 3


def test_without_drift_or_prior_the_filter_is_least_squares():
    x = np.array([0.0, 1, 3, 2, 5, 4])
    y = 1 + 0.5 * x + np.array([0.1, -0.1, 0.05, 0, -0.05, 0])
    terms = np.column_stack([np.ones(6), x])[:, None]
    found = kalman.predict(y[:, None], terms, np.zeros((1, 2)), np.full((1, 2), 1e6), np.zeros((1, 2)))
    assert found[-1, 0] == pytest.approx(np.polyval(np.polyfit(x[:-1], y[:-1], 1), x[-1]), abs=1e-3)


@pytest.mark.parametrize(("field", "value"), [("target", -1), ("confidence", 80), ("year", 21)])
def test_an_impossible_setting_is_refused_by_name(field, value):
    assert [error["field"] for error in METHOD.run({"returns": RETURNS, field: value})["errors"]] == [field]


def test_after_a_shift_in_sibling_ratios_the_default_errs_less_than_the_ratio_method():
    returns = [[year, age, fish * (4 if age == 3 and year >= 2014 else 1)] for year, age, fish in RETURNS]
    years = run(returns=returns)["record"]["years"][-4:]
    ours = np.mean([abs(np.log(past["forecast"]["estimate"] / past["actual"])) for past in years])
    theirs = np.mean([abs(np.log(past["models"]["sibling_ratio"] / past["actual"])) for past in years])
    assert ours < theirs
