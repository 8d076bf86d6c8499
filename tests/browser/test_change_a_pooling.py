import pytest
from playwright.sync_api import expect

from tests.browser.actions import press
from tests.estimation.test_follow_the_advice import enter_unmixed

pytestmark = pytest.mark.browser


def test_the_estimate_follows_the_pooling(open_page, field, study):
    enter_unmixed(field, study)
    page = open_page("field", f"/studies/{study['id']}/")
    expect(page.locator("#darroch")).to_have_text("3,000")
    page.get_by_role("group", name="Marking").get_by_label("lower + upper").check()
    press(page, "Use these strata")
    expect(page.locator("#darroch")).to_have_text("2,045")  # one row: 500 × 900 / 220
    press(page, "Let Kaiki propose a pooling")
    expect(page.locator("#answer")).to_contain_text("About 3,000 fish")
