import pytest

from tests.exchange.reading.support import FILES, faults_of, questions_of, reading_of, returns_of, values_of, workbook

TWO_BROODS = {(2003, 3): 100, (2004, 4): 2000, (2004, 3): 300, (2005, 4): 4000}
FORECASTR = """Stock_Name,Stock_Abundance,Run_Year,Brood_Year,Age_Class,Average_Escapement,Average_Terminal_Run,\
Pred_Hat_Releases
Kita,Terminal Run,2003,2000,3,1,100,9000
,,2004,2000,4,1,2000,9000
,,2004,2001,3,1,300,8000
,,2005,2001,4,1,4000,8000
,,2006,2002,4,NA,NA,NA
,,2004,NA,Total,2,2300,NA
"""


@pytest.mark.parametrize(
    "content",
    [
        "Brood year,Age 3,Age 4\n2000,100,2000\n2001,300,4000",
        "BROOD_YEAR;AGE3;AGE4;%Age3\n2000;100;2 000;4,8\n2001;300;4 000;7,0",
        "Return year,3,4,Total\n2003,100,-,100\n2004,300,2000,2300\n2005,NA,4000,4000",
        "Brood,0.2,0.3,1.2\n2000,100,1500,500\n2001,300,4000,0",
        "brood,age,fish\n2000,0.2,100\n2000,0.3,1500\n2000,1.2,500\n2001,3,300\n2001,4,4000",
        "年級,回帰尾数（千尾）,,割合（％）,\n,3年魚,4年魚,3年魚,4年魚\nH12,0.1,2,5,95\nH13,0.3,4,7,93\n合計,0.4,6,,",
        "年級別の回帰,,（万尾）\n年級,三歳,四歳\n平成12年,0.01,0.2\n平成13年,0.03,0.4\n平均,0.02,0.3",
        "年級,3年魚,4年魚\n2000(H12),0.1,2\n2001(H13),0.3,4\n※ 数値は千尾",
        "年級,3年魚,4年魚\n2000,100,2000\n2001,300,4000\n※ 2001年は50万尾が流失",
        "Brood year,2000,2001,Mean\nage 3,100,300,200\nage 4,2000,4000,3000",
        "単位：千尾\n回帰年度,H15,H16,H17\n3歳,0.1,0.3,\n4歳,,2,4\n計,0.1,2.3,4",
        "Brood,Escapement,R0.2,R0.3\n2000,7,100,2000\n2001*,8,300,4000\n2000-01 avg,7,200,3000",
        "年級,3年魚,,4年魚,\n,尾数,%,尾数,%\nH12,100,5,2000,95\nH13,300,7,4000,93",
        FORECASTR,
    ],
)
def test_every_layout_gives_the_same_returns(content):
    assert returns_of(content) == TWO_BROODS


def test_the_two_office_files_agree():
    by_brood = returns_of((FILES / "fukushima_cp932_eras.csv").read_bytes())
    assert (len(by_brood), by_brood[1985, 2], by_brood[2000, 6]) == (60, 17316, 8582)
    assert returns_of((FILES / "fukushima_years_across.xlsx").read_bytes()) == by_brood


def test_a_brood_table_gives_its_releases_in_their_own_unit():
    releases = values_of((FILES / "fukushima_cp932_eras.csv").read_bytes(), "returns", table="releases")
    assert releases[0] == {"brood_year": 1983, "released": 52_150_000}


def test_a_note_may_give_releases_and_returns_different_units():
    content = "単位：放流数は千尾、回帰数は尾\n年級,放流数,3年魚\n2000,9,100"
    assert returns_of(content) == {(2003, 3): 100}
    assert values_of(content, "returns", table="releases")[0]["released"] == 9000


@pytest.mark.parametrize("kind", ["returns", "releases"])
def test_forecastr_gives_one_release_for_each_brood(kind):
    assert values_of(FORECASTR, kind, table="releases") == [
        {"stock": "Kita", "brood_year": 2000, "released": 9000},
        {"stock": "Kita", "brood_year": 2001, "released": 8000},
    ]


def test_a_bare_year_is_asked_about():
    content = "Year,Age 3\n2000,5"
    assert questions_of(content, "returns") == ["year"]
    assert returns_of(content, {"year": "brood_year"}) == {(2003, 3): 5}
    assert reading_of(content, "returns", {"year": "leap"}).questions


def test_a_year_of_release_is_a_year_after_the_brood():
    content = "年度,放流数（万尾）\nR2,1.5"
    assert questions_of(content, "releases") == ["year"]
    assert values_of(content, "releases", {"year": "release_year"}) == [{"brood_year": 2019, "released": 15000}]


@pytest.mark.parametrize(("way", "fish"), [("sum", 12), ("first", 5), ("last", 7)])
def test_repeated_rows_are_asked_about(way, fish):
    content = "return_year,age,returns\n2004,4,5\n2004,4,7"
    assert questions_of(content, "returns") == ["repeats"]
    assert returns_of(content, {"repeats": way}) == {(2004, 4): fish}


def test_stacked_sites_are_asked_about_and_rounded_after_adding():
    content = "Site,Brood year,Age 3\nKita,2000,1.4\nMinami,2000,2.4"
    assert questions_of(content, "returns") == ["stock"]
    assert returns_of(content, {"stock": "+"}) == {(2003, 3): 4}
    assert returns_of(content, {"stock": "Minami"}) == {(2003, 3): 2}


def test_several_tables_are_asked_about():
    rows = [["Kita"], ["Return year", 2003, 2004], ["age 3", 1, 2], [], ["Return year", 2003, 2004], ["age 3", 3, 4]]
    content = workbook({"Runs": rows})
    assert questions_of(content, "returns") == ["table"]
    assert returns_of(content, {"table": "Runs!5"}) == {(2003, 3): 3, (2004, 3): 4}


def test_a_wrong_total_is_a_fault_until_passed_over():
    content = "Brood year,Age 3,Age 4,Total\n2000,100,2000,2101\n2001,300,4000,4400"
    assert faults_of(content, "returns") == [("D3", "file_wrong_total")]
    assert returns_of(content, {"totals": "ignore"}) == TWO_BROODS


def test_a_total_is_a_line_only_without_ages_or_in_our_own_layout():
    assert returns_of("Run year,Age 3,Total\n2003,,50\n2004,7,7") == {(2003, None): 50, (2004, 3): 7}
    assert returns_of("return_year,age,returns\n2004,3,7\n2004,,9") == {(2004, 3): 7, (2004, None): 9}


def test_years_that_contradict_the_age_are_a_fault():
    assert faults_of("Run year,Brood year,Age,Run\n2004,2000,3,7", "returns") == [("A2", "file_years_disagree")]


def test_percentages_are_not_taken_for_fish():
    assert questions_of("年齢組成（％）\n回帰年,3歳,4歳\n2004,40,60", "returns") == ["column.B", "column.C"]


@pytest.mark.parametrize(
    "content",
    ["Brood,Age 3,Age 4\n2000,0.4,0.6", "Brood,Age 3,Age 4+\n2000,4,6", "Brood,0.2,1.0\n2000,4,6"],
)
def test_a_doubtful_age_is_asked_about(content):
    assert "column.C" in questions_of(content, "returns")


def test_a_line_knows_its_cells_when_years_run_across():
    line = reading_of("Return year,2003,2004\nage 3,1,2", "returns").tables["returns"][1]
    assert (line.cell("return_year"), line.cell("returns")) == ("C1", "C2")


def test_another_year_of_figures_keeps_the_signature():
    before, after = "Brood,2000,2001\nage 3,1,2", "Brood,2000,2001,2002\nage 3,4,5,6"
    assert reading_of(before, "returns").signature == reading_of(after, "returns").signature
    assert reading_of(before, "returns").signature != reading_of("Brood,age 3\n2000,1", "returns").signature
