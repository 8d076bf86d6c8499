from datetime import date

import pytest

from kaiki.exchange.reading.inquiry import MAX_FAULTS
from tests.exchange.reading.support import faults_of, questions_of, reading_of, values_of, workbook

DAY = date(2024, 9, 17)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932", "euc-jp"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_japanese_files_are_read_in_any_encoding(encoding, separator):
    text = "標識調査\r\n\r\n調査日,区間,性別,尾数,尾叉長(mm)\r\nR6.9.17,下流,♀,１２,455\r\n合計,,,12,\r\n"
    assert values_of(text.replace(",", separator).encode(encoding), "marking") == [
        {"date": DAY, "reach": "下流", "sex": "female", "count": 12, "fork_length": 45.5}
    ]


def test_a_western_file_has_accents_and_decimal_commas():
    content = "River;Fork length\nRivière;45,5".encode("cp1252")
    assert values_of(content, "marking") == [{"river": "Rivière", "fork_length": 45.5}]


@pytest.mark.parametrize(("word", "encoding"), [("남대천", "cp949"), ("Амур", "cp1251"), ("黑龙江", "gbk")])
def test_an_unknown_encoding_is_not_read_in_silence(word, encoding):
    reading = reading_of(f"river,count\n{word},1".encode(encoding), "marking")
    assert reading.questions or reading.faults


@pytest.mark.parametrize(
    "cell", ["2024年9月17日", "令和6年9月17日(火)", "45552", "17/09/2024", "9/17/2024", "17-Sep-24", "2024-09-17 08:30"]
)
def test_dates_are_read_as_people_write_them(cell):
    assert values_of(f"date,count\n{cell},1", "marking")[0]["date"] == DAY


def test_day_and_month_are_asked_about():
    content = "date,count\n03/09/2024,1"
    assert questions_of(content, "marking") == ["date_order"]
    assert values_of(content, "marking", {"date_order": "dmy"})[0]["date"] == date(2024, 9, 3)


def test_a_point_that_may_group_thousands_is_asked_about():
    content = "brood_year;released\n2000;52.150"
    assert questions_of(content, "releases") == ["decimal"]
    assert values_of(content, "releases", {"decimal": "comma"})[0]["released"] == 52150


def test_lengths_that_look_like_millimetres_are_asked_about():
    assert questions_of("sex,FL\nf,455", "marking") == ["unit.fork_length"]


def test_merged_cells_fill_down():
    rows = [["Survey date", "Section", "Fish"], [DAY, None, 1], [DAY, None, 2]]
    lines = values_of(workbook({"Sheet": rows}, [("B2:B3", "lower")]), "marking")
    assert [line["reach"] for line in lines] == ["lower", "lower"]


@pytest.mark.parametrize("mark", ["", "\ufeff"])
def test_blanks_under_a_date_are_ditto_only_if_the_user_says_so(mark):
    content = f"{mark}date,sex,count\n2024-09-17,f,1\n,m,2"
    assert questions_of(content, "marking") == ["ditto.date"]
    assert values_of(content, "marking", {"ditto.date": "yes"})[1]["date"] == DAY
    assert values_of(content, "marking", {"ditto.date": "no"})[1]["date"] is None


def test_a_column_for_each_sex_gives_a_line_for_each():
    assert values_of("調査日,♂,♀\n2024-09-17,3,4\n2024-09-18,0,0", "marking") == [
        {"date": DAY, "sex": "male", "count": 3},
        {"date": DAY, "sex": "female", "count": 4},
        {"date": date(2024, 9, 18), "sex": None, "count": None},
    ]


def test_a_footnote_is_no_tag_code():
    assert values_of("tag_code,sex\n007,f\n008,\nSource: the office", "tagged_fish") == [
        {"tag_code": "007", "sex": "female"},
        {"tag_code": "008", "sex": None},
    ]


def test_unknown_headings_can_be_explained():
    content = "Marke,Tag des Fangs\n007,2024-09-17"
    assert faults_of(content, "recaptures")
    answers = {"column.A": "tag_code", "column.B": "date"}
    assert values_of(content, "recaptures", answers) == [{"tag_code": "007", "date": DAY}]


def test_all_faults_come_at_once():
    content = "date,sex,count\n2024-13-01,x,1.5\n2024-09-17,f,1,200"
    assert set(faults_of(content, "marking")) == {
        ("A2", "file_bad_date"),
        ("B2", "file_bad_choice"),
        ("C2", "file_bad_whole"),
        ("A3", "file_beyond_headings"),
    }


def test_a_long_list_of_faults_says_how_many_more_there_are():
    faults = reading_of("sex,count\n" + "x,1\n" * (MAX_FAULTS + 5), "marking").faults
    assert (len(faults), faults[-1].message.params) == (MAX_FAULTS + 1, {"count": 5})


def test_an_open_quotation_does_not_swallow_rows():
    assert faults_of('count,notes\n1,"a\n2,b\n', "marking") == [("A2", "file_open_quote")]
