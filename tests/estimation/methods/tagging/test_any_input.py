"""Whatever the records hold, a result comes, with ordered intervals and no invalid arithmetic."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kaiki.estimation.methods.tagging import age, distance, experiment, residence, timing
from kaiki.estimation.methods.tagging.zones import ZONES

# JSON turns NaN into null, so it is caught where NumPy makes it.
pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
quick = settings(max_examples=40, derandomize=True, deadline=None, database=None)

counts = st.integers(0, 4) | st.integers(0, 500_000)
distances = st.integers(0, 5) | st.floats(0, 1e9)
fish = st.fixed_dictionaries(
    {
        "zone": st.sampled_from([*ZONES, None]),
        "day": st.sampled_from([1, 1, 2, 3, 5, 30, 400, None]),
        "distance": distances | st.none(),
        "age": st.sampled_from([3, 4, 5, None]),
        "travelled_km": distances | st.none(),
    }
)
groups = st.fixed_dictionaries(
    {
        "name": st.just("a"),
        "effective_releases": st.none() | counts,
        "last_day": st.none() | st.integers(1, 9),
        "fish": st.lists(fish, max_size=3) | st.lists(fish, min_size=12, max_size=25),
    }
)


def intervals(node):
    if isinstance(node, dict) and "lower" in node:
        yield [node[key] for key in ("lower", "estimate", "upper") if node[key] is not None]
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from intervals(child)


def sound(result):
    return "errors" not in result and all(
        found == sorted(found) and min(found, default=0) >= 0 for found in intervals(result)
    )


@quick
@given(st.lists(counts, max_size=12), counts)
def test_any_daily_counts_give_a_sound_residence(by_day, others):
    assert sound(residence.METHOD.run({"effective_releases": sum(by_day) + others, "recaptures_by_day": by_day}))


@quick
@given(st.lists(counts, max_size=12), st.none() | st.integers(1, 15))
def test_any_daily_counts_give_a_sound_run_timing(by_day, last_day):
    assert sound(timing.METHOD.run({"recaptures_by_day": by_day, "last_day": last_day}))


@quick
@given(st.fixed_dictionaries(dict.fromkeys(ZONES, st.lists(distances, min_size=1, max_size=8))))
def test_any_distances_give_a_sound_share(by_zone):
    assert sound(distance.METHOD.run({"distances": by_zone}))


@quick
@given(st.fixed_dictionaries(dict.fromkeys(ZONES, st.dictionaries(st.sampled_from("345"), counts, min_size=1))))
def test_any_ages_give_a_sound_share(by_zone):
    assert sound(age.METHOD.run({"ages": by_zone}))


@quick
@given(st.lists(groups, max_size=2))
def test_any_experiment_gives_a_sound_report(release_groups):
    assert sound(experiment.METHOD.run({"groups": release_groups}))


@pytest.mark.parametrize("zones", [[], [None], *([zone] for zone in ZONES), list(ZONES)])
def test_fish_all_recaptured_on_the_first_day_or_never_give_a_sound_report(zones):
    tagged = [{"zone": zone, "day": 1, "distance": 0, "age": 4} for zone in zones] * 5
    assert sound(experiment.METHOD.run({"groups": [{"name": "a", "fish": tagged}]}))
