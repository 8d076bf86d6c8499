import numpy as np
import pytest
from scipy import optimize

from kaiki.estimation.methods.tagging.distance import METHOD


def simulated(seed):
    rng, order = np.random.default_rng(seed), np.arange(1.0, 151)
    local = rng.random(150) < 0.55
    caught = rng.random(150) < np.where(local, 1 - np.exp(-0.012 * order), np.exp(-0.01 * order))
    return order[caught], order[~caught & local], order[~caught & ~local]


def run(ground, river, elsewhere):
    zones = {"fishing_ground": ground, "local_river": river, "elsewhere": elsewhere}
    return METHOD.run({"distances": {zone: [float(d) for d in found] for zone, found in zones.items()}})


def deviance(p, ground, river, elsewhere):
    def at(logs):
        lambda_, mu = np.exp(logs)
        caught = np.log(p * (1 - np.exp(-lambda_ * ground)) + (1 - p) * np.exp(-mu * ground)).sum()
        others = np.log((1 - p) * (1 - np.exp(-mu * elsewhere))).sum()
        return -2 * (caught + others + (np.log(p) - lambda_ * river).sum())

    return optimize.minimize(at, [-4.5, -4.5], method="Nelder-Mead").fun


@pytest.mark.parametrize("seed", range(3))
def test_the_estimate_and_its_limits_match_a_profile_found_with_scipy(seed):
    fish = simulated(seed)
    best = optimize.minimize_scalar(deviance, bounds=(0.05, 0.95), args=fish)
    result = run(*fish)
    assert result["p"]["estimate"] == pytest.approx(best.x, abs=1e-3)
    assert result["aic"]["distance"] == pytest.approx(best.fun + 6, abs=1e-3)
    for limit in ("lower", "upper"):
        assert deviance(result["p"][limit], *fish) - best.fun == pytest.approx(3.84, abs=0.1)


def test_one_release_point_cannot_give_a_share():
    result = run([5] * 40, [5] * 15, [5] * 12)
    assert result["p"]["estimate"] is None
    assert [warning["code"] for warning in result["warnings"]] == ["not_identifiable", "one_release_point"]


def test_the_same_outcomes_at_every_distance_favour_the_constant_model():
    result = run([1, 2, 3] * 20, [1, 2, 3] * 10, [1, 2, 3] * 10)
    assert result["aic"]["preferred"] == "constant"
    assert result["warnings"][0]["code"] == "no_distance_effect"
