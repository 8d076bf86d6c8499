import re

import pytest
from plotly.graph_objects import Figure

from tests.estimation.test_read_the_dashboard import charts_on
from tests.forecasting.test_read_the_forecast import RETURNS


@pytest.fixture
def seasons(field, study):
    """Estimates of 100, 200, 300 and 500 fish in 2021 to 2024."""
    for season, run in ((2021, 100), (2022, 200), (2023, 300), (2024, 500)):
        each = (
            study
            if season == 2024
            else field.create("studies/", river=study["river"], species=study["species"], season=season)
        )
        field.mark(each, {"count": run // 2 - 1})
        field.recover(each, {"mark": "punch", "count": 19}, {"mark": "none", "count": 20})


def changes(page):
    return re.findall(r'data-label="[^"]+">([^<]+)<', page)


def test_the_latest_season_is_set_against_last_year_and_the_mean(seasons, manager):
    page = manager.page("/")
    assert changes(page) == ["+67%", "+150%"]
    assert Figure(charts_on(page)["years"]).data[0].y == (100, 200, 300, 500)
    assert changes(manager.page("/?season=2022")) == ["+100%", "–"]


def test_a_forecast_is_set_against_what_really_came(manager):
    report = manager.report(manager.start_stock(returns=RETURNS), "forecast")
    change = report["result"]["forecast"]["total"]["estimate"] / sum(RETURNS[2014]) - 1
    assert changes(manager.page("/"))[0] == f"{change:+.0%}".replace("-", "−")


def test_filters_narrow_by_species_and_region(seasons, manager):
    manager.start_stock(returns=RETURNS, region="North")
    for query, has_river, has_stock in (
        ("species=masu", True, False),
        ("region=North", False, True),
        ("season=x", True, True),
    ):
        page = manager.page(f"/?{query}")
        assert ("Test river" in page, "Test stock" in page) == (has_river, has_stock)


def test_what_needs_attention_is_listed_for_managers(field, manager):
    field.recapture(field.start_tagging(), "Z9")
    assert "Recaptures to resolve" in manager.page("/")


def test_field_staff_land_on_their_own_recent_work(seasons, field, manager):
    manager.start_stock(returns=RETURNS)
    page = field.page("/")
    assert ("Test river" in page, "Test stock" in page, 'href="/studies/new/"' in page) == (True, False, True)


def test_a_partners_comparison_rests_on_published_seasons_alone(seasons, manager, partner, study):
    manager.send("post", f"reports/{manager.report(study)['id']}/publish/")
    assert changes(partner.page("/")) == ["–", "–"]
