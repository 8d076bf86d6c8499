"""Sato et al.'s Tables 7 and 8."""

import numpy as np
import pytest
from scipy import stats

from kaiki.estimation.methods.results import Estimate
from kaiki.forecasting.methods.record import skill
from tests.forecasting.methods.forecast_cases import paper_stock, run, table, warned

FUKUSHIMA = paper_stock("fukushima")
FISH = {(year, age): fish for year, age, fish in FUKUSHIMA["returns"]}
TABLE_8 = {int(row["return_year"]): row for row in table("fukushima_totals")}


def fitted_to_every_brood(age_2, age_3):
    """The new method's forecast by age for releases of 52 million, after a further season with these young fish."""
    result = run(
        returns=[*FUKUSHIMA["returns"], [2010, 2, age_2], [2010, 3, age_3]],
        releases=FUKUSHIMA["releases"] + [[brood, 52_000_000] for brood in range(2005, 2010)],
    )
    return {int(age): fish["estimate"] for age, fish in result["models"]["sibling_regression"]["ages"].items()}


@pytest.fixture(scope="module")
def equations():
    """Each age's intercept and slope, cut to the digits that the paper prints."""
    none, some = fitted_to_every_brood(0, 0), fitted_to_every_brood(14_000, 14_000)
    lines = {age: (none[age] // 1000 * 1000, round((some[age] - none[age]) / 14_000, 2)) for age in (3, 4, 5)}
    return {2: (some[2] // 1000 * 1000, 0), **lines, 6: (round(some[6], -3), 0)}


def test_the_new_method_finds_the_equations_of_table_7(equations):
    assert equations == {2: (14_000, 0), 3: (57_000, 4.65), 4: (45_000, 1.40), 5: (70_000, 0), 6: (5_000, 0)}


@pytest.mark.parametrize(("year", "printed_under"), [(1987, 1989), (1989, 1987), *((y, y) for y in range(1990, 1998))])
def test_those_equations_give_table_8_with_1987_and_1989_swapped(equations, year, printed_under):
    total = sum(intercept + slope * FISH.get((year - 1, age - 1), 0) for age, (intercept, slope) in equations.items())
    assert total == pytest.approx(int(TABLE_8[printed_under]["published_regression_forecast"]), rel=0.007)


@pytest.mark.parametrize("year", [1994, 1995])
def test_the_conventional_method_gives_table_8(year):
    total = run(**FUKUSHIMA, year=year)["models"]["sibling_ratio"]["total"]["estimate"]
    assert total == pytest.approx(int(TABLE_8[year]["published_ratio_forecast"]), rel=0.006)


def test_the_conventional_method_gives_773_000_for_1996_where_725_000_is_printed():
    assert round(run(**FUKUSHIMA, year=1996)["models"]["sibling_ratio"]["total"]["estimate"], -3) == 773_000


@pytest.mark.parametrize(
    ("method", "since", "percentages"),
    [
        ("regression", 1987, (104.5, 21.2, 77.6, 145.5)),
        ("ratio", 1987, (102.5, 20.5, 61.6, 131.2)),
        ("regression", 1990, (103.6, 22.5, 77.6, 145.5)),
        ("ratio", 1990, (105.0, 21.7, 61.6, 131.2)),
    ],
)
def test_the_printed_forecasts_are_summarised_as_in_table_8(method, since, percentages):
    rows = [row for year, row in TABLE_8.items() if year >= since]
    found = skill(
        [(Estimate(int(r[f"published_{method}_forecast"]), None, None, None), int(r["returns"])) for r in rows]
    )
    ratios = found.mean_ratio, found.sd_ratio, found.min_ratio, found.max_ratio
    assert [100 * ratio for ratio in ratios] == pytest.approx(percentages, abs=0.06)


def test_the_kido_rivers_zero_at_age_2_zeroes_the_ratio_method_but_not_the_default():
    result = run(**paper_stock("kido"), year=1993)
    assert result["models"]["sibling_ratio"]["ages"]["3"]["estimate"] == 0
    assert result["forecast"]["ages"]["3"]["estimate"] > 1000
    assert warned(result)["zero_sibling"] == {"younger_age": 2, "older_age": 3, "year": 1992}


def test_the_corners_of_a_brood_table_are_not_taken_for_whole_seasons():
    years = run(**FUKUSHIMA, year=2001)["record"]["years"]
    assert [past["year"] for past in years] == list(range(1989, 1997))
    assert years[4]["actual"] == int(TABLE_8[1993]["returns"])


def test_a_broods_lifetime_return_is_regressed_on_its_youngest_fish_per_fry():
    fry = dict(FUKUSHIMA["releases"])
    complete = range(1983, 1990)
    line = stats.linregress(
        [FISH[brood + 2, 2] / fry[brood] for brood in complete],
        [sum(FISH[brood + age, age] for age in range(2, 7)) / fry[brood] for brood in complete],
    )
    broods = run(**FUKUSHIMA, year=1996)["broods"]
    assert list(broods) == ["1990", "1991", "1992", "1993", "1994"]
    assert broods["1993"]["from_youngest_age"] == pytest.approx(line.intercept * fry[1993] + line.slope * 27_475)
    assert broods["1994"]["from_youngest_age"] is None
    assert broods["1992"]["returned"] == 36_289 + 198_791 < broods["1992"]["lifetime"]["lower"]


def test_the_return_rate_model_multiplies_each_release_by_its_ages_mean_rate():
    fry = dict(FUKUSHIMA["releases"])
    expected = np.mean([FISH[brood + 4, 4] / fry[brood] for brood in range(1983, 1991)]) * fry[1991]
    assert run(**FUKUSHIMA, year=1995)["models"]["return_rate"]["ages"]["4"]["estimate"] == pytest.approx(expected)


def test_the_log_sibling_model_is_a_least_squares_line_through_logarithms():
    line = stats.linregress(*np.log1p([[FISH[brood + age, age] for brood in range(1983, 1991)] for age in (3, 4)]))
    expected = np.expm1(line.intercept + line.slope * np.log1p(FISH[1994, 3]))
    assert run(**FUKUSHIMA, year=1995)["models"]["log_sibling"]["ages"]["4"]["estimate"] == pytest.approx(expected)


def test_models_are_compared_by_a_paired_t_test_of_their_log_errors():
    record = run(**FUKUSHIMA, year=1997)["record"]
    ours = [abs(np.log(past["forecast"]["estimate"] / past["actual"])) for past in record["years"]]
    theirs = [abs(np.log(past["models"]["last_year"] / past["actual"])) for past in record["years"]]
    assert record["models"]["last_year"]["mean_abs_log_error"] == pytest.approx(np.mean(theirs))
    assert record["models"]["last_year"]["p_against_forecast"] == pytest.approx(stats.ttest_rel(ours, theirs).pvalue)
