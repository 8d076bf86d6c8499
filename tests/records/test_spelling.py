from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kaiki.records.spelling import read_date, read_number, word_key

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


@pytest.mark.parametrize(
    ("text", "number"),
    [("１２", 12), (" 38．5　", 38.5), ("３８。５", 38.5), ("1,234", 1234), ("ー3", -3), (".5", 0.5)],
)
def test_numbers_are_read_as_typed(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize(
    "text", ["38,5", "0,385", "1,23", "nan", "inf", "1e3", "1_0", "12 3", "-", "", "3²", "①②", "½"]
)
def test_what_is_not_plainly_a_number_is_refused(text):
    with pytest.raises(ValueError):  # noqa: PT011
        read_number(text)


@pytest.mark.parametrize(
    "text", ["2024-09-17", "2024/9/17", "２０２４ー９ー１７", "2024年9月17日", "20240917", "R6.9.17", "令和6年9月17日"]
)
def test_dates_are_read_year_first(text):
    assert read_date(text) == date(2024, 9, 17)


def test_the_first_year_of_an_era_is_gannen():
    assert read_date("平成元年9月17日") == date(1989, 9, 17)


@pytest.mark.parametrize("text", ["01/02/2024", "24/9/17", "9/17", "2024-02-30", "R0.9.17", "元年9月17日"])
def test_doubtful_dates_are_refused(text):
    with pytest.raises(ValueError):  # noqa: PT011
        read_date(text)


def test_width_case_and_kana_do_not_tell_words_apart():
    assert word_key("ﾒｽ") == word_key("めす") == word_key(" メス ")
    assert word_key("Ａー０７") == word_key("a-07") != word_key("a-7")


@settings(derandomize=True)
@given(st.integers(0, 10**9), st.dates(date(1900, 1, 1), date(2200, 1, 1)))
def test_full_width_typing_reads_as_plain_typing(number, day):
    assert read_number(f"{number:,}".translate(FULL_WIDTH)) == number
    assert read_date(str(day).translate(FULL_WIDTH)) == day
