import dataclasses
import math
from datetime import timedelta

import pytest
from hypothesis import HealthCheck, example, given, seed, settings
from hypothesis import strategies as st

from kaiki.forecasting.methods.forecast import ForecastRequest, forecast
from tests.forecasting.methods.forecast_cases import paper_stock, run

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
checks = settings(
    max_examples=100, deadline=timedelta(seconds=20), database=None, suppress_health_check=list(HealthCheck)
)

FISH = st.one_of(st.integers(0, 100_000), st.integers(0, 3), st.floats(0, 1e11))
YEARS = st.integers(1999, 2020)


def by_year(years):
    return st.dictionaries(years, FISH, max_size=20).map(lambda cells: [list(cell) for cell in cells.items()])


@st.composite
def histories(draw):
    """A block of seasons with holes in it, and stray cells of any age."""
    ages = draw(st.sampled_from([(), (2,), (1, 2), (3, 5), (3, 4, 5), (2, 3, 4, 5, 6)]))
    cells = {(2000 + year, age): draw(FISH) for year in range(draw(st.integers(0, 14))) for age in ages}
    cells |= draw(st.dictionaries(st.tuples(YEARS, st.integers(1, 12)), FISH, max_size=3))
    holes = draw(st.sets(st.tuples(YEARS, st.integers(1, 6)), max_size=8))
    return {
        "returns": [[*cell, fish] for cell, fish in cells.items() if cell not in holes],
        "totals": draw(st.just([]) | by_year(YEARS)),
        "releases": draw(by_year(st.integers(1994, 2020))),
    }


def numbers(value):
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return [number for item in value for number in numbers(item)]
    return [value] if isinstance(value, int | float) else []


@seed(1)
@checks
@given(histories(), YEARS)
def test_later_data_never_changes_a_result(history, year):
    known = {name: [row for row in rows if row[0] < year - (name == "releases")] for name, rows in history.items()}
    assert run(**history, year=year, target=500) == run(**known, year=year, target=500)


@seed(2)
@checks
@given(histories())
@example(paper_stock("kido"))
def test_the_record_is_what_the_requests_for_those_years_give(history):
    for past in run(**history)["record"]["years"]:
        then = run(**history, year=past["year"])
        assert past["forecast"] == then["forecast"]["total"]
        said = {name: model["total"]["estimate"] for name, model in then["models"].items()}
        assert past["models"] == said


@seed(3)
@checks
@given(histories(), st.none() | YEARS | st.just(2300), st.floats(0.5, 0.999), FISH)
@example({"returns": [[1850, 1, 0], [2299, 12, 1e11]], "totals": []}, None, 0.999, 0)
def test_any_history_gives_finite_ordered_figures_that_add_up(history, year, confidence, target):
    result = forecast(ForecastRequest(**history, year=year, confidence=confidence, target=target))
    assert all(math.isfinite(number) and number >= 0 for number in numbers(dataclasses.asdict(result)))
    has_history = any(row[0] < result.year for row in history["returns"] + history["totals"])
    assert (result.forecast.total.estimate is not None) == has_history
    for model in (result.forecast, *result.models.values()):
        for fish in (model.total, *model.ages.values()):
            assert fish.estimate is None or fish.lower <= fish.estimate <= fish.upper
        by_age = [fish.estimate for fish in model.ages.values()]
        if by_age and None not in by_age:
            assert sum(by_age) == pytest.approx(model.total.estimate, abs=1e-6, rel=1e-9)
    assert all(brood.lifetime.lower >= brood.returned for brood in result.broods.values())
