import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from kaiki.forecasting.methods.ageing import expand_sample
from kaiki.forecasting.methods.correlations import METHOD, correlation_matrix

series = st.dictionaries(st.integers(2000, 2010), st.integers(0, 10**6).map(lambda fish: fish / 10))


@settings(derandomize=True, deadline=None)
@given(series, series)
def test_each_pair_is_scipys_pearson_on_the_years_that_it_shares(one, other):
    found = correlation_matrix([one, other])[0][1]
    pairs = [(one[year], other[year]) for year in one.keys() & other.keys()]
    assert found.n == len(pairs)
    if len(pairs) < 3 or any(len(set(values)) == 1 for values in zip(*pairs, strict=True)):
        assert found.r is None
    else:
        expected = stats.pearsonr(*zip(*pairs, strict=True))
        assert (found.r, found.p) == pytest.approx((expected.statistic, expected.pvalue), abs=1e-6)


def test_a_correlation_over_few_years_is_warned_of():
    stocks = [{"name": name, "totals": {"2000": 1, "2001": 2, "2002": last}} for name, last in (("a", 3), ("b", 9))]
    assert [warning["code"] for warning in METHOD.run({"stocks": stocks})["warnings"]] == ["few_common_years"]


@settings(derandomize=True)
@given(st.integers(0, 10**9), st.dictionaries(st.integers(2, 7), st.integers(0, 500)).filter(lambda s: any(s.values())))
def test_an_expanded_sample_adds_up_and_stays_within_a_fish_of_its_share(total, scales):
    fish = expand_sample(total, scales)
    assert sum(fish.values()) == total
    assert all(abs(fish[age] - total * count / sum(scales.values())) < 1 for age, count in scales.items())
