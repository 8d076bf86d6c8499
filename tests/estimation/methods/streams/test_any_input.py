"""Results are inspected before they become JSON, which would hide a NaN as null."""

import dataclasses
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.streams import capture_histories, census, depletion, removal, survey
from tests.estimation.methods.streams.catches import clip_rows, population
from tests.estimation.methods.support import quick

pytestmark = pytest.mark.filterwarnings("error")

counts = st.integers(0, 3) | st.integers(0, 60) | st.integers(0, 300_000)
efforts = st.floats(1e-6, 1e9)


def parts(value):
    yield value
    if dataclasses.is_dataclass(value):
        value = vars(value)
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        for item in value:
            yield from parts(item)


def compute(module, **request):
    return module.METHOD.compute(module.METHOD.request_model.model_validate(request))


def assert_sound(result, populations):
    for part in parts(result):
        assert not isinstance(part, float) or math.isfinite(part)
        if isinstance(part, Estimate):
            assert all(x is None or x >= 0 for x in (part.estimate, part.se, part.lower, part.upper))
            assert part.lower is None or part.upper is None or part.lower <= part.upper
    if any(each.estimate is not None and each.estimate < result.minimum * (1 - 1e-9) for each in populations):
        assert "below_catch" in [notice.code for notice in result.warnings]


@st.composite
def histories_and_deaths(draw):
    k = draw(st.integers(1, 6) | st.sampled_from([30, 60]))
    names = st.integers(1, 2**k - 1).map(lambda bits: f"{bits:0{k}b}")
    histories = draw(st.dictionaries(names, counts, min_size=1, max_size=20))
    return histories, {name: draw(st.just(0) | st.integers(0, fish)) for name, fish in histories.items()}


@quick
@given(histories_and_deaths())
def test_any_histories_give_a_sound_result(drawn):
    result = compute(capture_histories, histories=drawn[0], deaths=drawn[1])
    named = [result.schnabel, result.schumacher, result.leslie, result.leslie_effort_adjusted]
    assert_sound(result, [*named, *result.petersen, result.triple_catch.population, *result.models.values()])


@quick
@given(histories_and_deaths())
def test_the_clips_of_any_histories_always_add_up(drawn):
    histories, deaths = ({name: fish % 1000 for name, fish in each.items()} for each in drawn)
    deaths = {name: min(dead, histories[name]) for name, dead in deaths.items()}
    found = population(clip_rows(histories, deaths), occasions=len(next(iter(histories))))
    assert (found["minimum"], found["deaths"]) == (sum(histories.values()), sum(deaths.values()))
    assert not [notice for notice in found["warnings"] if notice["code"].endswith("add_up")]


@quick
@given(st.lists(st.tuples(counts, counts, counts), min_size=1, max_size=10))
def test_any_census_gives_a_sound_result(days):
    caught, recaptured, released, marked = [], [], [], 0
    for catch, again, back in days:
        caught.append(catch)
        recaptured.append(min(again, catch, marked))
        released.append(min(back, catch))
        marked += released[-1] - recaptured[-1]
    result = compute(census, caught=caught, recaptured=recaptured, released=released)
    assert_sound(result, [result.schnabel, result.schumacher])


@quick
@given(st.lists(st.tuples(counts | st.floats(0, 1e7), efforts), min_size=1, max_size=10))
def test_any_depletion_gives_a_sound_result(days):
    result = compute(depletion, catch=[c for c, _ in days], effort=[f for _, f in days], unit="weight")
    assert_sound(result, [result.leslie, result.delury])


@quick
@given(st.lists(counts, min_size=1, max_size=60))
def test_any_removal_gives_a_sound_result(catch):
    result = compute(removal, catch=catch)
    assert_sound(result, [result.zippin, result.carle_strub])


@pytest.mark.parametrize("occasions", [2, 60])
def test_huge_catches_that_barely_fall_are_answered(occasions):
    result = compute(removal, catch=[10_000_000] + [9_999_999] * (occasions - 1))
    assert_sound(result, [result.zippin, result.carle_strub])


rows = st.fixed_dictionaries(
    {"occasion": st.integers(1, 4), "count": counts},
    optional={
        "clips": st.lists(st.integers(1, 4), max_size=2),
        "marked_before": st.booleans(),
        "tag": st.sampled_from("AB"),
        "length": st.floats(0, 1e6),
        "weight": st.floats(0, 1e6),
        "died": st.booleans(),
    },
)


@quick
@given(
    st.sampled_from(["marking", "removal"]),
    st.lists(st.none() | efforts, min_size=4, max_size=5),
    st.lists(rows, max_size=15),
)
def test_any_survey_gives_a_sound_result(design, effort, listed):
    populations = [{"species": "amago", "rows": listed}]
    (found,) = compute(survey, design=design, efforts=effort, area_m2=100, populations=populations).populations
    assert_sound(found, found.estimates)
    assert found.lead.estimate is None or found.lead.estimate >= found.minimum * (1 - 1e-9)
