"""Walks every address, so that a new one is closed unless it is listed here."""

import re

import pytest
from django.apps import apps
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from kaiki.accounts.models import Membership, Organisation

METHODS = ("get", "post", "put", "patch", "delete")
# Addresses that name a record, and what they name where their own name does not say.
MODELS = {
    "occasion-new": "streamsurvey",
    "member": "membership",
    **dict.fromkeys(("markingevent-new", "recoveryevent-new"), "study"),
    **dict.fromkeys(("releasegroup-new", "recapture-new"), "tagexperiment"),
}
OTHER_ARGUMENTS = {"stock-table": ["broods"], "api:stock-table": ["broods"]}
for prefix in ("", "api:"):
    for export in ("export-template", "organisation-export", "subject-export"):
        OTHER_ARGUMENTS[prefix + export] = ["marking", "csv"]
OTHER_ARGUMENTS |= {"edition-export": ["csv"], "api:report-export": ["csv"]}
MANAGERS_ONLY = {
    *("organisation", "organisation-rename", "organisation-history", "member-change", "edition-status"),
    *("api:member-detail", "api:report-publish", "api:report-withdraw"),
}
PARTNERS_TOO = {"api:organisation-detail"}


def addresses(resolver=None, namespace=""):
    for pattern in (resolver or get_resolver()).url_patterns:
        if not isinstance(pattern, URLResolver):
            if pattern.name:
                yield namespace + pattern.name, "pk" in pattern.pattern.regex.groupindex
        elif pattern.namespace != "admin":
            yield from addresses(pattern, f"{pattern.namespace}:" if pattern.namespace else namespace)


@pytest.fixture
def urls(field, manager, study, organisation):
    """Each address by name, aimed at the first organisation's records where it names one."""
    field.enter_1998(study)
    stock = field.start_stock("Test river stock", {2020: (1, 2, 3)})
    field.create("releases/", stock=stock["id"], brood_year=2020, fry=1000)
    field.create("season-returns/", stock=stock["id"], season=2021, total=5)
    field.recapture(field.start_tagging("Test river mouth"), "A001")
    field.fish_occasion(field.start_stream_survey(study["river"]), 1, {"count": 3})
    field.upload("releases", "stock,brood_year,released\nTest river stock,2019,5\n", name="Test river.csv")
    field.get("reports/")
    models = {model._meta.model_name: model for model in apps.get_models()}
    own = {Organisation: organisation, Membership: Membership.objects.get(user=field.user)}

    def url(name, takes_id):
        if not takes_id:
            return reverse(name, args=OTHER_ARGUMENTS.get(name, ()))
        word = re.split("[:-]", name.removeprefix("api:"))[0]
        model = models[MODELS.get(name) or MODELS.get(word, word)]
        return reverse(
            name, args=[(own.get(model) or model.objects.order_by("pk").first()).pk, *OTHER_ARGUMENTS.get(name, ())]
        )

    return {name: (url(name, takes_id), takes_id) for name, takes_id in addresses()}


def statuses(client, url):
    return {getattr(client, method)(url).status_code for method in METHODS}


def test_only_the_log_in_page_is_open(urls):
    for url in [url for name, (url, _) in urls.items() if name != "login"] + ["/admin/", "/admin/login/"]:
        for method in METHODS:
            response = getattr(Client(), method)(url, follow=True)
            assert response.status_code == 401 or response.request["PATH_INFO"] == "/login/", (method, url)


def test_another_organisation_reaches_no_record(urls, outsider):
    for url, takes_id in urls.values():
        if takes_id:
            assert statuses(outsider.browser, url) <= {403, 404, 405}, url
        elif (response := outsider.browser.get(url)).status_code == 200:
            assert "Test river" not in response.text, url


def test_a_partner_reaches_no_record_or_draft(urls, partner):
    for name, (url, takes_id) in urls.items():
        if takes_id and name not in PARTNERS_TOO:
            assert statuses(partner.browser, url) <= {403, 404, 405}, url
        elif (response := partner.browser.get(url)).status_code == 200:
            assert "Test river" not in response.text, url


def test_field_staff_open_everything_but_the_managers_pages(urls, field):
    for name, (url, _) in urls.items():
        if name in MANAGERS_ONLY:
            assert statuses(field.browser, url) <= {403, 404, 405}, url
        elif name != "api:member-list":
            assert field.browser.get(url).status_code in (200, 302, 405), url


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_manager_opens_every_page_in_either_language(urls, manager, language):
    for url, _ in urls.values():
        assert manager.browser.get(url, {"lang": language}).status_code in (200, 302, 405), url
