import pytest

from kaiki.estimation.methods.escapement import METHOD
from tests.estimation.methods.support import faults

GROUP = {"marked": 10, "caught": 50, "recaptured": 2}


def with_marked(marked):
    return METHOD.run({"groups": {"雌": {**GROUP, "marked": marked}}})


def test_a_whole_number_may_be_written_with_a_decimal_point():
    assert repr(with_marked(10.0)) == repr(with_marked(10))


@pytest.mark.parametrize(
    ("marked", "code", "named"),
    [
        (10.5, "not_whole", "10.5"),
        (float("inf"), "not_whole", "Infinity"),
        (True, "wrong_type", "true"),
        ("10", "wrong_type", '"10"'),
        (None, "wrong_type", "null"),
        ([10], "wrong_type", "a list"),
        (-1, "too_small", "-1"),
        (10_000_001, "too_large", "10000001"),
    ],
)
def test_a_bad_count_is_refused_with_its_place_and_value(marked, code, named):
    result = with_marked(marked)
    assert faults(result) == [("groups.雌.marked", code)]
    assert named in result["errors"][0]["message"]


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"confidense": 0.9}, ("confidense", "unknown_field")),
        ({"confidence": 95}, ("confidence", "too_large")),
        ({"confidence": True}, ("confidence", "wrong_type")),
        ({"estimator": "lincoln"}, ("estimator", "unknown_choice")),
        ({"method": "mixing_test"}, ("method", "unknown_choice")),
        ({"groups": {}}, ("groups", "too_few_items")),
        ({"groups": {str(number): GROUP for number in range(51)}}, ("groups", "too_many_items")),
        ({"groups": [GROUP]}, ("groups", "wrong_type")),
        ({"groups": {"": GROUP}}, ("groups.", "empty_text")),
        ({"groups": {"all": {"marked": 1, "caught": 1}}}, ("groups.all.recaptured", "required")),
    ],
)
def test_a_bad_field_is_refused(change, fault):
    assert faults(METHOD.run({"groups": {"all": GROUP}, **change})) == [fault]


def test_a_long_list_of_errors_is_cut_short():
    errors = METHOD.run({"groups": {str(number): {} for number in range(20)}})["errors"]
    assert len(errors) == 51
    assert errors[-1]["message"] == "Further errors not listed: 10."
