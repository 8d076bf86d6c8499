"""Expected values are those of Sato et al.'s Tables 3 to 5 and 7."""

import pytest

from kaiki.demo.entry import read_table
from kaiki.forecasting.methods.brood_table import METHOD, years_in_words

AGES = (2, 3, 4, 5, 6)
COLUMNS = ("2", "3", "4", "5", "6", "total")
# The first brood used, the reference release, Table 4's means and Table 5 by rows, which prints no signs.
PAPER = {
    "fukushima": (1983, 52e6, (14091, 123478, 218999, 70608, 4927, 432104), (
        0.6503, 0.7271, 0.8211, 0.3541, 0.6014, 0.5234, 0.0840, 0.0654, 0.1744, 0.5436,
        0.7247, 0.9240, 0.9566, 0.7002, 0.2373)),
    "kido": (1983, 14e6, (1287, 16041, 45521, 12861, 1147, 76857), (
        0.3919, 0.4188, 0.5494, 0.0397, 0.1029, 0.2971, 0.1256, 0.2560, 0.0803, 0.7177,
        0.4585, 0.6859, 0.9613, 0.4581, 0.2899)),
    "ukedo": (1980, 17e6, (1580, 16814, 27109, 10039, 525, 56067), (
        0.3090, 0.3915, 0.8307, 0.2774, 0.7319, 0.7208, 0.1000, 0.0573, 0.0455, 0.1641,
        0.3997, 0.9346, 0.9494, 0.8565, 0.0594)),
}  # fmt: skip


def papers_table(stock):
    first, reference, *_ = PAPER[stock]
    rows = [{name: int(cell) for name, cell in row.items()} for row in read_table(f"{stock}_broods.csv")]
    rows = [row for row in rows if row["brood_year"] >= first]
    return METHOD.run(
        {
            "returns": [[row["brood_year"] + age, age, row[f"age{age}"]] for row in rows for age in AGES],
            "releases": [[row["brood_year"], row["released"]] for row in rows],
            "reference_release": reference,
        }
    )


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


@pytest.mark.parametrize("stock", PAPER)
def test_standardised_means_are_table_4s(stock):
    means = papers_table(stock)["means"]
    assert [means[name] for name in COLUMNS] == pytest.approx(PAPER[stock][2], abs=0.6)


@pytest.mark.parametrize("stock", PAPER)
def test_correlations_are_table_5s(stock):
    found = papers_table(stock)["correlations"]
    triangle = [abs(found[name][earlier]["r"]) for index, name in enumerate(COLUMNS) for earlier in COLUMNS[:index]]
    assert triangle == pytest.approx(PAPER[stock][3], abs=1e-4)


def test_one_brood_is_table_4s_row():
    brood = papers_table("fukushima")["broods"]["1985"]
    expected = (10533, 79485, 112213, 76448, 2859, 281538)
    assert [brood["standardised"][name] for name in COLUMNS] == pytest.approx(expected, abs=0.5)
    assert brood["return_rate"] == pytest.approx(0.00541, abs=5e-6)


def test_the_sibling_lines_are_table_7s_once_truncated_as_there():
    lines = papers_table("fukushima")["regressions"]
    significant = {
        age: (round(line["slope"], 2), line["intercept"] // 1000) for age, line in lines.items() if line["p"] < 0.05
    }
    assert significant == {"3": (4.65, 57), "4": (1.40, 45)}


def test_a_brood_or_season_with_an_unknown_age_has_no_total_but_one_with_a_zero_has():
    result = METHOD.run({"returns": [[2003, 3, 5], [2004, 4, 0], [2004, 3, 7]], "releases": [[2000, 100], [2001, 100]]})
    assert [(brood["total"], brood["return_rate"]) for brood in result["broods"].values()] == [(5, 0.05), (None, None)]
    assert [season["total"] for season in result["seasons"].values()] == [None, 7]


def test_unknown_releases_and_releases_in_thousands_are_warned_of():
    returns = [[2003, 3, 500], [2004, 3, 700]]
    assert "releases_unknown" in codes(METHOD.run({"returns": returns}))
    assert codes(METHOD.run({"returns": returns, "releases": [[2000, 52], [2001, 0]]})) >= {
        "unlikely_return_rate",
        "broods_without_release",
    }


def test_an_empty_history_gives_an_empty_table():
    assert METHOD.run({})["broods"] == {}


def test_years_are_written_as_runs():
    assert years_in_words([1995, 1990, 1992, 1991]) == "1990–1992, 1995"
