import pytest

from kaiki.demo.tag_simulation import EXPERIMENTS, simulate
from kaiki.estimation.methods.tagging.experiment import METHOD

CAUGHT = [{"zone": "fishing_ground", "day": day} for day in (1, 1, 1, 2, 2, 4)]


def analyses(*groups):
    return METHOD.run({"groups": list(groups)})["analyses"]


@pytest.mark.parametrize(
    ("joins", "pooled"),
    [
        ([None], []),
        (["x", "x"], [(None, "all", 12)]),
        (["x", "x", "y"], [("x", "joined", 12), (None, "all", 18)]),
    ],
)
def test_groups_are_pooled_by_label_and_then_all_together(joins, pooled):
    found = analyses(*({"name": str(index), "join": join, "fish": CAUGHT} for index, join in enumerate(joins)))
    assert [(one["name"], one["kind"], one["released"]) for one in found[len(joins) :]] == pooled


def test_effective_releases_below_the_recaptures_fall_back_with_a_warning():
    (found,) = analyses({"name": "a", "effective_releases": 2, "fish": CAUGHT})
    assert found["effective_releases"] == 6
    assert found["residence"]["warnings"][0]["params"] == {"group": "a", "releases": 2, "recaptured": 6}


def test_only_recaptured_fish_are_counted_as_lacking_an_age_or_a_distance():
    (found,) = analyses({"name": "a", "fish": [*CAUGHT, {}, {"zone": "elsewhere", "age": 4}]})
    assert found["local_share_by_age"]["warnings"][0]["params"] == {"fish": 6}
    assert found["local_share_by_distance"]["warnings"][0]["params"] == {"fish": 7}


def test_travel_is_split_between_the_near_and_far_releases():
    trips = [(0.5, 5), (0.5, 15), (0.5, 20), (2.5, 30)]
    fish = [{"zone": "elsewhere", "distance": distance, "travelled_km": km} for distance, km in trips]
    assert analyses({"name": "a", "fish": fish})[0]["travel"] == {
        "km": [0, 10, 20, 30],
        "near": [0, 1 / 3, 1, 1],
        "far": [0, 0, 0, 1],
        "all": [0, 0.25, 0.75, 1],
        "median_km": 17.5,
    }


@pytest.mark.parametrize(
    ("experiment", "index", "released", "recaptured", "length", "peak", "share"),
    [
        (0, 0, 355, 196, 70.0, 5.2, 0.458),
        (1, 0, 213, 128, 66.6, 4.6, 0.703),
        (1, 1, 259, 157, 66.3, 4.6, 0.268),
        (2, 0, 236, 142, 67.0, 12.0, 0.339),
        (2, 1, 186, 117, 66.9, 12.0, 0.480),
    ],
)
def test_the_simulated_demo_groups_give_hoshinos_figures(experiment, index, released, recaptured, length, peak, share):
    fields = ("zone", "day", "distance", "age", "fork_length")
    fish = [{key: getattr(one, key) for key in fields} for one in simulate(EXPERIMENTS[experiment].groups[index])]
    (found,) = analyses({"name": "simulated", "fish": fish})
    assert (found["released"], found["recaptured"]) == (released, recaptured)
    assert found["fork_length"]["mean"] == pytest.approx(length, abs=0.05)
    assert found["run_timing"]["peak_day"]["estimate"] == pytest.approx(peak, abs=0.2)
    assert found["local_share_by_age"]["share_of_catch"]["estimate"] == pytest.approx(share, abs=0.04)
