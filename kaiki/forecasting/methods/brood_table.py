"""Returns arranged by brood, their return rates, and how each age foretells the next (Sato et al.)."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, linear_regression
from typing import Annotated, Literal

from pydantic import Field

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice, gettext_noop, notice_kind
from kaiki.forecasting.methods.correlations import ENOUGH_YEARS, Correlation, Series, correlation_matrix
from kaiki.forecasting.methods.requests import MOST_FISH, StockHistory

Returns = Iterable[tuple[int, int, float]]
ByYear = Iterable[tuple[int, float]]

# The best hatchery smolts come back at 10 to 20%; fry at far less.
HIGHEST_LIKELY_RATE = 0.3

RELEASES_UNKNOWN = notice_kind(
    "releases_unknown",
    gettext_noop("No releases are known, so there are no return rates and ages are compared as counted."),
)
BROODS_WITHOUT_RELEASE = notice_kind(
    "broods_without_release",
    gettext_noop("Broods with no known release (%(years)s) are left out of the means and correlations."),
)
UNLIKELY_RETURN_RATE = notice_kind(
    "unlikely_return_rate",
    gettext_noop("Over 30%% of the fry of some broods (%(years)s) came back. Were the releases given in thousands?"),
)
FEW_BROODS = notice_kind(
    "few_broods", gettext_noop("Few broods are complete (%(broods)s), so correlations between ages may be chance.")
)


class BroodTableRequest(StockHistory):
    """`reference_release` is the size to which every brood is scaled; the mean release unless given."""

    method: Literal["brood_table"] = "brood_table"
    reference_release: Annotated[float, Field(ge=1, le=MOST_FISH)] | None = None


@dataclass(frozen=True)
class Brood:
    """`total` and `return_rate` are final, and None until every age is known; `returned` is the sum so far."""

    released: float | None
    ages: Mapping[int, float]
    returned: float
    total: float | None
    return_rate: float | None
    standardised: Mapping[str, float]


@dataclass(frozen=True)
class Season:
    ages: Mapping[int, float]
    total: float | None


@dataclass(frozen=True)
class SiblingLine:
    """An age's standardised return on that of the age before."""

    slope: float | None
    intercept: float | None
    r: float | None
    p: float | None
    n: int


@dataclass(frozen=True)
class BroodTable:
    ages: Sequence[int]
    reference_release: float | None
    broods: Mapping[int, Brood]
    seasons: Mapping[int, Season]
    means: Mapping[str, float]
    mean_return_rate: float | None
    correlations: Mapping[str, Mapping[str, Correlation]]
    regressions: Mapping[int, SiblingLine]
    warnings: tuple[Notice, ...]


def brood_table(
    returns: Returns, releases: ByYear = (), totals: ByYear = (), *, reference_release: float | None = None
) -> BroodTable:
    """Broods are scaled to one release, so that a large release does not pass for a strong brood."""
    returns, released = list(returns), dict(releases)
    broods_back = {year - age for year, age, _fish in returns}
    sizes = [fry for year, fry in released.items() if fry >= 1 and year in broods_back]
    reference = (reference_release or fmean(sizes)) if sizes else None
    broods = arrange_broods(returns, released, reference)
    ages = sorted({age for _year, age, _fish in returns})

    names = [*map(str, ages), "total"] if ages else []
    columns = {
        name: {year: brood.standardised[name] for year, brood in broods.items() if name in brood.standardised}
        for name in names
    }
    matrix = correlation_matrix(list(columns.values()))
    correlations = {name: dict(zip(names, row, strict=True)) for name, row in zip(names, matrix, strict=True)}
    rates = [brood.return_rate for brood in broods.values() if brood.return_rate is not None]
    return BroodTable(
        ages=ages,
        reference_release=reference,
        broods=broods,
        seasons=arrange_seasons(returns, totals),
        means={name: fmean(column.values()) for name, column in columns.items() if column},
        mean_return_rate=fmean(rates) if rates else None,
        correlations=correlations,
        regressions={
            age: _line(columns[str(age - 1)], columns[str(age)], correlations[str(age - 1)][str(age)])
            for age in ages
            if age - 1 in ages
        },
        warnings=tuple(_warnings(broods, scaled=reference is not None)) if ages else (),
    )


def arrange_broods(returns: Returns, released: Mapping[int, float], reference: float | None = None) -> dict[int, Brood]:
    by_brood: defaultdict[int, dict[int, float]] = defaultdict(dict)
    for year, age, fish in sorted(returns):
        by_brood[year - age][age] = fish
    ages = {age for known in by_brood.values() for age in known}
    broods = {}
    for year in sorted({*by_brood, *released}):
        known, fry = by_brood[year], released.get(year)
        returned = math.fsum(known.values())
        total = returned if ages and known.keys() == ages else None
        counts = {**{str(age): fish for age, fish in known.items()}, **({} if total is None else {"total": total})}
        usable = fry if fry and fry >= 1 else None
        scale = 1 if reference is None else reference / usable if usable else None
        standardised = {name: fish * scale for name, fish in counts.items()} if scale else {}
        rate = total / usable if usable and total is not None else None
        broods[year] = Brood(fry, known, returned, total, rate, standardised)
    return broods


def arrange_seasons(returns: Returns, totals: ByYear) -> dict[int, Season]:
    """A season's total is the one given, or else the sum of its ages if all are known."""
    by_season: defaultdict[int, dict[int, float]] = defaultdict(dict)
    for year, age, fish in sorted(returns):
        by_season[year][age] = fish
    ages = {age for known in by_season.values() for age in known}
    known_totals = {year: math.fsum(known.values()) for year, known in by_season.items() if known.keys() == ages}
    known_totals |= dict(totals)
    return {year: Season(by_season[year], known_totals.get(year)) for year in sorted({*by_season, *known_totals})}


def years_in_words(years: Iterable[int]) -> str:
    """1990–1992, 1995."""
    runs: list[list[int]] = []
    for year in sorted(years):
        if runs and runs[-1][-1] == year - 1:
            runs[-1].append(year)
        else:
            runs.append([year])
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)


def _line(younger: Series, older: Series, correlation: Correlation) -> SiblingLine:
    if correlation.r is None:
        return SiblingLine(None, None, None, None, correlation.n)
    years = sorted(younger.keys() & older.keys())
    slope, intercept = linear_regression([younger[year] for year in years], [older[year] for year in years])
    return SiblingLine(slope, intercept, correlation.r, correlation.p, correlation.n)


def _warnings(broods: Mapping[int, Brood], *, scaled: bool) -> Iterator[Notice]:
    if not scaled:
        yield RELEASES_UNKNOWN()
    elif years := [year for year, brood in broods.items() if brood.ages and not brood.standardised]:
        yield BROODS_WITHOUT_RELEASE(years=years_in_words(years))
    if years := [
        year for year, each in broods.items() if each.released and each.returned > HIGHEST_LIKELY_RATE * each.released
    ]:
        yield UNLIKELY_RETURN_RATE(years=years_in_words(years))
    if (complete := sum("total" in brood.standardised for brood in broods.values())) < ENOUGH_YEARS:
        yield FEW_BROODS(broods=complete)


METHOD = Method(
    BroodTableRequest,
    lambda request: brood_table(
        request.returns, request.releases, request.totals, reference_release=request.reference_release
    ),
)
