import re

from django.utils import timezone
from rest_framework.test import APIClient

from kaiki.accounts.models import ApiToken


def issue(person, page, **form):
    answer = person.browser.post(page, {"name": "script", "days": 30, **form}).text
    return APIClient(headers={"Authorization": f"Bearer {re.search('id=.secret.>(.+)</code>', answer)[1]}"})


def test_a_read_only_token_reads_and_calculates_but_writes_nothing(field):
    client = issue(field, "/account/tokens/", is_read_only="on")
    request = {"method": "mixing_test", "successes": [1, 2], "totals": [5, 5]}
    answers = (
        client.get("/api/v1/rivers/"),
        client.post("/api/v1/calculate/", request),
        client.post("/api/v1/rivers/", {"name": "A"}),
    )
    assert [answer.status_code for answer in answers] == [200, 200, 403]


def test_a_token_notes_its_use_and_stops_when_expired_or_revoked(field):
    client = issue(field, "/account/tokens/")
    token = ApiToken.objects.filter(name="script")
    assert client.get("/api/v1/rivers/").status_code == 200
    assert timezone.localtime(token.get().last_used_at).strftime("%Y-%m-%d %H:%M") in field.page("/account/tokens/")
    token.update(expires_at=timezone.now())
    assert client.get("/api/v1/rivers/").status_code == 401
    field.browser.post("/account/tokens/", {"revoke": token.get().pk})
    assert not token.exists()


def test_a_managers_token_for_a_member_opens_none_of_that_members_other_organisations(manager, outsider, organisation):
    outsider.create("rivers/", name="Private")
    manager.create("members/", username="outsider", role="field", has_account=True)
    client = issue(manager, f"/organisations/{organisation.pk}/tokens/", user=outsider.user.pk)
    assert client.get("/api/v1/rivers/").json()["results"] == []


def test_nobody_revokes_anothers_token(field, outsider):
    outsider.browser.post("/account/tokens/", {"revoke": field.user.tokens.get().pk})
    assert field.user.tokens.exists()
