from io import BytesIO
from zipfile import ZipFile

import pytest
from django.utils.html import escape
from python_calamine import CalamineWorkbook

from kaiki.accounts.models import ApiToken, User
from tests.web.addresses import content_of, enter_one_of_everything, publish_everything, report_urls, urls_by_name

# A formula to a spreadsheet and an element to a browser, short enough for every field.
MARKUP = "=1+1'><XSS>"


@pytest.fixture
def urls(field, manager, organisation):
    manager.change(f"organisations/{organisation.pk}/", name=MARKUP)
    User.objects.filter(pk=field.user.pk).update(username=MARKUP)
    ApiToken.objects.update(name=MARKUP, organisation=organisation)
    enter_one_of_everything(field, MARKUP, MARKUP)
    publish_everything(manager)
    return [*urls_by_name(field).values(), *report_urls(is_latest=True)]


def answers(person, urls, media_type):
    for url in urls:
        response = person.browser.get(url)
        content = content_of(response)
        if media_type in response.get("Content-Type", ""):
            yield url, content


@pytest.mark.parametrize("role", ["manager", "partner"])
def test_markup_in_any_name_is_escaped_on_every_page(urls, role, request):
    pages = dict(answers(request.getfixturevalue(role), urls, "text/html"))
    assert [url for url, page in pages.items() if "<XSS" in page] == []
    assert sum(escape(MARKUP) in page for page in pages.values()) > 5


def test_no_cell_of_an_export_is_a_formula(urls, manager):
    tables = [*(url for url in urls if url.endswith(".csv")), "/api/v1/escapements/?format=csv"]
    files = dict(answers(manager, tables, "text/csv"))
    assert [url for url, text in files.items() if any(f"{edge}=1+1" in text for edge in ',\n"\ufeff')] == []
    assert sum(f"'{MARKUP}" in text for text in files.values()) > 5

    for url in (url for url in tables if "/editions/" in url or "/tables/" in url):
        workbook = manager.browser.get(url.replace(".csv", ".xlsx")).getvalue()
        with ZipFile(BytesIO(workbook)) as parts:
            assert not any(b"<f>" in parts.read(part) or b"<XSS" in parts.read(part) for part in parts.namelist()), url
        assert MARKUP in str(CalamineWorkbook.from_filelike(BytesIO(workbook)).get_sheet_by_index(0).to_python()), url
