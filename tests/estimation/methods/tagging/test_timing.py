import numpy as np
import pytest
from scipy import optimize

from kaiki.estimation.methods.tagging.timing import METHOD

WAVE = [0, 3, 7, 11, 9, 4, 0, 2]


@pytest.mark.parametrize("counts", [WAVE, [5, 9, 3, 1], [1, 0, 0, 0, 0, 6, 8, 2, 0, 0, 0, 0, 3]])
def test_the_peak_is_a_over_r_of_scipys_logistic_fit(counts):
    days, shares = np.arange(1, len(counts) + 1), np.cumsum(counts) / sum(counts)
    (a, r), _ = optimize.curve_fit(lambda t, a, r: 1 / (1 + np.exp(a - r * t)), days, shares, [3, 1])
    assert METHOD.run({"recaptures_by_day": counts})["peak_day"]["estimate"] == pytest.approx(a / r, abs=1e-3)


def test_the_last_day_drops_a_later_wave():
    cut = METHOD.run({"recaptures_by_day": [*WAVE, 0, 0, 6, 5], "last_day": 8})
    assert cut["peak_day"] == METHOD.run({"recaptures_by_day": WAVE})["peak_day"]
    assert cut["later"] == 11
