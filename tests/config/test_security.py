import json
import sys
import time
from types import SimpleNamespace

import pytest
from django.db import OperationalError, connection
from django.test import Client

from kaiki.calculator import batch
from kaiki.calculator.registry import METHODS
from kaiki.config.calculate import EXAMPLE, SECONDS_FOR_A_LIST
from tests.config.processes import MANAGE, run
from tests.support import PASSWORD

WAYS_IN = ["calculate/", "rivers/"]


def post(person, path, body):
    """The status and the error codes of a refusal, which must be quick."""
    began = time.process_time()
    response = person.api.post(f"/api/v1/{path}", body, content_type="application/json")
    assert time.process_time() - began < 3
    return response.status_code, [error["code"] for error in response.json()["errors"]]


@pytest.mark.process
def test_the_deployment_check_is_clean_behind_tls(outside_database, tmp_path):
    variables = {"KAIKI_HTTPS": "1", "KAIKI_DATA_DIR": tmp_path, "DATABASE_URL": outside_database}
    finished = run(*MANAGE, "check", "--deploy", "--fail-level", "WARNING", **variables)
    assert (finished.returncode, finished.stderr) == (0, "")


@pytest.mark.parametrize("path", ["/", "/login/", "/api/v1/docs/", "/api/v1/rivers/", "/nowhere/"])
def test_the_content_policy_allows_no_inline_or_foreign_script_and_no_framing(manager, path):
    policy = dict(rule.split(" ", 1) for rule in manager.browser.get(path)["Content-Security-Policy"].split("; "))
    assert policy.get("script-src", policy["default-src"]) == "'self'"
    assert (policy["frame-ancestors"], policy["base-uri"]) == ("'none'", "'none'")


def test_ten_wrong_passwords_lock_that_user_out_and_are_not_logged(field, manager, caplog):
    def log_in(username, password):
        return Client().post("/login/", {"username": username, "password": password}).status_code

    assert [log_in("field", "hunter2") for _ in range(10)] == [200] * 9 + [429]
    assert (log_in("field", PASSWORD), log_in("manager", PASSWORD)) == (429, 302)
    assert caplog.text
    assert "hunter2" not in caplog.text
    assert PASSWORD not in caplog.text


@pytest.mark.parametrize("path", WAYS_IN)
def test_a_body_over_the_limit_is_refused(field, path, settings):
    assert post(field, path, " " * settings.DATA_UPLOAD_MAX_MEMORY_SIZE + "{}") == (413, ["too_large"])


@pytest.mark.parametrize(("path", "code"), [("calculate/", "too_deep"), ("rivers/", "parse_error")])
def test_json_nested_without_end_is_refused(field, path, code):
    assert post(field, path, "[" * 1_000_000 + "]" * 1_000_000) == (400, [code])


def test_too_long_a_list_of_requests_is_refused(field):
    assert post(field, "calculate/", json.dumps([EXAMPLE] * (batch.MAX_REQUESTS + 1))) == (400, ["too_many_requests"])


def test_too_large_an_input_to_a_method_is_refused(field):
    request = {"method": "stream_survey", "design": "removal", "efforts": [1]}
    request["populations"] = [{"species": "amago", "rows": []}] * 50_000
    assert post(field, "calculate/", json.dumps(request)) == (400, ["too_many_items"])


def test_a_slow_list_gets_the_answers_there_was_time_for_and_refusals_for_the_rest(field, monkeypatch):
    clock = iter(range(0, sys.maxsize, SECONDS_FOR_A_LIST * 2 // 5))
    monkeypatch.setattr(batch, "time", SimpleNamespace(monotonic=lambda: next(clock)))
    answers = field.send("post", "calculate/", [EXAMPLE] * 5).json()
    assert ["total" in answer for answer in answers[:2]] == [True, True]
    assert [answer["errors"][0]["code"] for answer in answers[2:]] == ["out_of_time"] * 3


def unbounded(schema, path):
    if isinstance(schema, dict):
        is_bounded = {
            "array": "maxItems" in schema,
            "object": "maxProperties" in schema or schema.get("additionalProperties") is False,
            "string": bool(schema.keys() & {"maxLength", "enum", "const", "format"}),
        }
        if not is_bounded.get(str(schema.get("type")), True):
            yield path
        for key, inner in schema.items():
            yield from unbounded(inner, f"{path}.{key}")
    elif isinstance(schema, list):
        for inner in schema:
            yield from unbounded(inner, path)


@pytest.mark.parametrize("name", METHODS)
def test_every_list_mapping_and_text_in_a_request_has_a_limit(name):
    assert list(unbounded(METHODS[name].request_model.model_json_schema(), name)) == []


def test_without_a_database_tokens_sessions_and_pages_all_get_503(field):
    def fail(*_):
        raise OperationalError("the connection is lost")

    field.api.raise_request_exception = field.browser.raise_request_exception = False
    with connection.execute_wrapper(fail):
        *answers, page = field.send("get", "rivers/"), field.browser.get("/api/v1/rivers/"), field.browser.get("/")
    for answer in answers:
        assert (answer.status_code, answer["Retry-After"]) == (503, "5")
        assert [error["code"] for error in answer.json()["errors"]] == ["database_unavailable"]
    assert (page.status_code, "Something went wrong" in page.text) == (503, True)
