import pytest

from kaiki.calculator.batch import MAX_REQUESTS, calculate
from kaiki.calculator.registry import METHODS
from kaiki.estimation.methods.method import Method
from tests.estimation.methods.support import faults

FEMALES = {"method": "escapement", "groups": {"female": {"marked": 54, "caught": 41, "recaptured": 13}}}
REACHES = {"method": "mixing_test", "successes": [12, 4], "totals": [50, 37]}


def test_one_request_gets_one_result():
    result, ok = calculate(FEMALES)
    assert (result["method"], result["total"]["estimate"], ok) == ("escapement", 165, True)


def test_a_list_gets_a_list_in_the_same_order():
    results, ok = calculate([REACHES, FEMALES, {"method": "survey_checks", "marking": [], "recovery": []}])
    assert ([result["method"] for result in results], ok) == (["mixing_test", "escapement", "survey_checks"], True)
    assert calculate([]) == ([], True)


@pytest.mark.parametrize(
    ("bad", "fault"),
    [
        (7, ("", "wrong_type")),
        ([FEMALES], ("", "wrong_type")),
        ({}, ("method", "required")),
        ({"method": "guess"}, ("method", "unknown_method")),
        ({"method": ["escapement"]}, ("method", "unknown_method")),
        ({"method": "escapement"}, ("groups", "required")),
    ],
)
def test_a_bad_request_gets_its_errors_and_the_others_still_run(bad, fault):
    (first, second), ok = calculate([bad, FEMALES])
    assert (faults(first), second["total"]["estimate"], ok) == ([fault], 165, False)


def test_a_fault_in_one_method_is_logged_and_the_others_still_run(monkeypatch, caplog):
    monkeypatch.setitem(METHODS, "mixing_test", Method(METHODS["mixing_test"].request_model, lambda request: 1 / 0))
    (first, second), ok = calculate([REACHES, FEMALES])
    assert (faults(first), second["total"]["estimate"], ok) == ([("", "internal_error")], 165, False)
    assert "ZeroDivisionError" in caplog.text


def test_too_long_a_list_is_refused_as_a_whole():
    result, ok = calculate([FEMALES] * (MAX_REQUESTS + 1))
    assert (faults(result), ok) == ([("", "too_many_requests")], False)


@pytest.mark.parametrize("name", METHODS)
def test_every_method_describes_its_request(name):
    schema = METHODS[name].request_model.model_json_schema()
    assert (schema["properties"]["method"]["const"], schema["additionalProperties"]) == (name, False)
