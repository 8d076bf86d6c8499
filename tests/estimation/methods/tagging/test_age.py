import pytest

from kaiki.estimation.methods.tagging.age import METHOD


def run(ground, river, elsewhere):
    return METHOD.run({"ages": {"fishing_ground": ground, "local_river": river, "elsewhere": elsewhere}})


def test_a_catch_that_is_an_exact_mixture_gives_its_proportion():
    # 65% aged four is three parts of 80% to one part of 20%.
    result = run({"4": 65, "7": 35}, {"4": 32, "7": 8}, {"4": 12, "7": 48})
    assert result["share_of_catch"]["estimate"] == pytest.approx(0.75)
    assert result["share_of_release"]["estimate"] == pytest.approx((75 + 40) / 200)


def test_the_interval_carries_the_sampling_error_of_the_two_sources():
    # The delta method: var = (0.25/n_catch + 2 × 0.25 × 0.16/n_source) / 0.6².
    result = run({"4": 5000, "5": 5000}, {"4": 160, "5": 40}, {"4": 40, "5": 160})
    assert result["share_of_catch"]["se"] == pytest.approx((0.25 / 10_000 + 0.08 / 200) ** 0.5 / 0.6, rel=0.03)


def test_equal_age_compositions_cannot_give_a_share():
    result = run({"4": 30, "5": 20}, {"4": 12, "5": 8}, {"4": 6, "5": 4})
    assert result["share_of_catch"]["estimate"] is None
    assert [warning["code"] for warning in result["warnings"]] == ["not_identifiable", "same_ages"]


def test_an_age_seen_only_in_the_catch_is_left_out_and_counted():
    result = run({"2": 3, "4": 65, "5": 35}, {"4": 32, "5": 8}, {"4": 12, "5": 48})
    assert result["share_of_catch"]["estimate"] == pytest.approx(0.75)
    assert result["warnings"][0]["params"] == {"fish": 3}


def test_an_age_that_is_not_a_number_is_refused():
    assert run({"four": 3}, {}, {})["errors"][0]["code"] == "not_an_age"
