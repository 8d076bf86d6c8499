import math

import numpy as np
import pytest
from scipy import optimize

from kaiki.estimation.methods.tagging.residence import METHOD


def run(releases, counts):
    return METHOD.run({"effective_releases": releases, "recaptures_by_day": counts})


@pytest.mark.parametrize(
    ("releases", "counts"), [(196, [90, 31, 9, 3, 5, 1]), (117, [32, 16, 0, 18, 2, 1]), (40, [5, 5, 6, 5, 7])]
)
def test_the_fit_matches_scipys_least_squares_on_the_papers_formula(releases, counts):
    def misfit(rates):
        daily = releases * np.exp(-rates.sum() * np.arange(len(counts))) * (1 - np.exp(-rates[0]))
        return np.cumsum(daily - counts)

    f, z = optimize.least_squares(misfit, [0.3, 0.3], bounds=(0, np.inf)).x
    result = run(releases, counts)
    assert result["fishing_mortality"]["estimate"] == pytest.approx(f, abs=1e-4)
    assert result["dispersal"]["estimate"] == pytest.approx(z, abs=1e-4)


def test_one_day_of_recaptures_gives_fishing_mortality_but_no_dispersal():
    result = run(100, [40])
    assert result["fishing_mortality"]["estimate"] == pytest.approx(-math.log(0.6))
    assert result["dispersal"]["estimate"] is None
    assert result["warnings"][0]["code"] == "one_recapture_day"


def test_more_recaptures_than_releases_are_refused():
    assert run(20, [15, 9, 3])["errors"][0]["field"] == "recaptures_by_day"
