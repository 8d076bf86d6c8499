from io import StringIO

import pytest
from django.core.management import call_command
from django.db import OperationalError, connection

REQUEST = {"method": "escapement", "groups": {"female": {"marked": 54, "caught": 41, "recaptured": 13}}}


def test_the_calculator_answers_one_request_or_a_list(partner):
    assert partner.send("post", "calculate/", REQUEST).json()["total"]["estimate"] == 165
    assert partner.refusal("post", "calculate/", {"method": "magic"}) == {"method": "unknown_method"}
    bad, good = partner.send("post", "calculate/", [{}, REQUEST]).json()
    assert (bool(bad["errors"]), good["total"]["estimate"]) == (True, 165)


def test_the_calculator_serves_a_logged_in_browser_too(field):
    assert field.browser.post("/api/v1/calculate/", REQUEST, "application/json").json()["total"]["estimate"] == 165


@pytest.mark.parametrize("path", ["calculate/", "rivers/", "recovery-events/", "recovered-fish/", "members/"])
@pytest.mark.parametrize("body", [b"{", b"3", b"null", b'{"name": NaN}', b"[" * 100_000, b"\xff", b'{"\\ud800": 1}'])
def test_a_malformed_body_gets_a_clear_refusal(manager, path, body):
    response = manager.api.post(f"/api/v1/{path}", body, content_type="application/json")
    assert response.status_code == 400
    assert response.json()["errors"][0]["message"]


def test_an_oversized_body_is_refused(field, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 10
    assert field.refusal("post", "rivers/", {"name": "A long enough name"}, 413) == {"": "too_large"}


def test_the_schema_is_valid_and_raises_no_warning():
    schema = StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=schema)
    assert "/api/v1/recovery-events/{id}/" in schema.getvalue()


def test_health_follows_the_database(client, db, monkeypatch):
    def refuse():
        raise OperationalError

    assert client.get("/healthz", headers={"Host": "container"}).status_code == 200
    with monkeypatch.context() as down:
        down.setattr(connection, "cursor", refuse)
        assert client.get("/healthz").status_code == 503


def test_a_misspelt_filter_or_a_broken_cursor_is_refused(field):
    assert field.refusal("get", "reports/?year=1998") == {"year": "unknown_filter"}
    assert field.refusal("get", "rivers/?cursor=cD1hYmM=", status=404) == {"": "not_found"}
