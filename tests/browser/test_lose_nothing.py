import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.browser.actions import cell, press, type_rows
from tests.support import PASSWORD

pytestmark = pytest.mark.browser

EVENTS = "**/api/v1/marking-events/"


@pytest.fixture
def page(open_page, study):
    """A new marking event with one row typed."""
    page = open_page("field", f"/studies/{study['id']}/marking/new/")
    page.fill("[name=date]", "2024-08-01")
    page.select_option("[name=reach]", label="lower")
    cell(page, "Sex", 1).focus()
    type_rows(page, ["f", "12"])
    return page


def saved_counts(page, field):
    expect(page.locator("#messages")).to_have_text("Saved.")
    return [[row["count"] for row in event["fish"]] for event in field.get("marking-events/")["results"]]


def lose_the_answer(route):
    route.fetch()
    route.abort()


def test_a_reload_restores_the_typing_and_a_save_clears_it(page, field):
    entry = page.url
    page.reload()
    press(page, "Save")
    assert saved_counts(page, field) == [[12]]
    page.goto(entry)
    expect(cell(page, "Number of fish", 1)).to_have_value("")


def test_typing_in_a_closed_tab_is_offered_in_the_next(page, field):
    entry, other = page.url, page.context.new_page()
    page.close()
    other.goto(entry)
    press(other, "Restore it")
    press(other, "Save")
    assert saved_counts(other, field) == [[12]]


def test_an_expired_log_in_loses_nothing(page, field):
    Session.objects.all().delete()
    press(page, "Save")
    press(page, "Log in")
    page.fill("[name=username]", "field")
    page.fill("[name=password]", PASSWORD)
    press(page, "Log in")
    expect(page.locator("#notice")).to_contain_text("restored")
    press(page, "Save")
    assert saved_counts(page, field) == [[12]]


def test_a_save_while_offline_can_be_tried_again(page, field):
    page.context.set_offline(True)
    press(page, "Save")
    expect(page.locator("#notice")).to_contain_text("could not be reached")
    page.context.set_offline(False)
    press(page, "Save")
    assert saved_counts(page, field) == [[12]]


def test_a_save_whose_answer_was_lost_is_not_saved_twice(page, field):
    page.route(EVENTS, lose_the_answer, times=1)
    press(page, "Save")
    expect(page.locator("#notice")).to_contain_text("could not be reached")
    page.reload()
    press(page, "Save")
    assert saved_counts(page, field) == [[12]]


def test_typing_on_after_a_lost_answer_corrects_the_saved_event(page, field):
    page.route(EVENTS, lose_the_answer, times=1)
    press(page, "Save")
    expect(page.locator("#notice")).to_contain_text("could not be reached")
    cell(page, "Number of fish", 1).fill("13")
    press(page, "Save")
    press(page, "Save mine over it")
    assert saved_counts(page, field) == [[13]]


def test_a_double_submit_saves_once(page, field):
    page.locator("#editor").evaluate("form => { form.requestSubmit(); form.requestSubmit(); }")
    assert saved_counts(page, field) == [[12]]


def test_two_people_editing_one_event_see_the_difference_and_choose(open_page, field, manager, study):
    event = field.mark(study, {"count": 5})
    first, second = (open_page(name, f"/marking/{event['id']}/") for name in ("manager", "field"))
    cell(second, "Number of fish", 1).fill("7")
    cell(first, "Number of fish", 1).fill("6")
    press(first, "Save")
    assert saved_counts(first, field) == [[6]]

    second.reload()  # the restored typing still rests on the older version
    press(second, "Save")
    expect(second.locator("#notice li")).to_contain_text(["Number of fish 6", "Number of fish 7"])
    press(second, "Save mine over it")
    assert saved_counts(second, field) == [[7]]
