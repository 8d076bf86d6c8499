from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.actions import follow, press

pytestmark = pytest.mark.browser

BROOD_TABLE = Path(__file__).parents[1] / "exchange" / "reading" / "files" / "fukushima_cp932_eras.csv"


def test_a_cp932_brood_table_is_imported_and_leads_to_its_forecast(open_page, field):
    page = open_page("field", "/imports/")
    page.select_option("#kind", "returns")
    page.set_input_files("#file", BROOD_TABLE)
    press(page, "Check the file")
    page.fill("[name='default.stock']", "福島県")
    page.select_option("[name='default.species']", label="Chum salmon")
    press(page, "Check again")
    expect(page.get_by_role("row", name="Return at age")).to_contain_text("60")
    press(page, "Import")
    follow(page, "See the reports")
    follow(page, "福島県 · Chum salmon · 2001")
    expect(page.locator("#answer")).to_contain_text("fish are expected in 2001")
    expect(page.get_by_role("row", name="1983 52,150,000")).to_contain_text("0.899%")
