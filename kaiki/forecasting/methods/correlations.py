"""Pearson's correlations between series with gaps, and the method that compares stocks by them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from pydantic import Field
from scipy import special

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice, gettext_noop, notice_kind
from kaiki.estimation.methods.requests import Label, StrictModel
from kaiki.forecasting.methods.requests import FIRST_YEAR, LAST_YEAR, Fish

MOST_STOCKS = 100
ENOUGH_YEARS = 8

FEW_COMMON_YEARS = notice_kind(
    "few_common_years",
    gettext_noop("Some stocks share fewer than %(enough)s years, so a high correlation between them may be chance."),
)

Series = Mapping[int, float]
YearKey = Annotated[str, Field(pattern=r"^[0-9]{4}$")]
ByYear = Annotated[dict[YearKey, Fish], Field(max_length=LAST_YEAR - FIRST_YEAR + 1)]


@dataclass(frozen=True)
class Correlation:
    """Over the `n` years that both series have. None with fewer than three, or where either is constant."""

    r: float | None
    p: float | None
    n: int


class StockSeries(StrictModel):
    name: Label
    totals: ByYear = {}
    return_rates: ByYear = {}


class CorrelationsRequest(StrictModel):
    """Compare stocks' returns by season, and their return rates by brood year."""

    method: Literal["stock_correlations"] = "stock_correlations"
    stocks: Annotated[list[StockSeries], Field(max_length=MOST_STOCKS)]


@dataclass(frozen=True)
class StockCorrelations:
    stocks: Sequence[str]
    totals: Sequence[Sequence[Correlation]]
    return_rates: Sequence[Sequence[Correlation]]
    warnings: tuple[Notice, ...]


def correlation_matrix(series: Sequence[Series]) -> list[list[Correlation]]:
    years = sorted({year for each in series for year in each})
    values = np.array([[each.get(year, np.nan) for year in years] for each in series]).reshape(len(series), len(years))
    shared = ~np.isnan(values[:, None] + values[None, :])
    n = shared.sum(axis=2)
    with np.errstate(invalid="ignore", divide="ignore"):
        # Measured from the series' least value first, so that a constant one has exactly no spread.
        least = np.where(shared, values[:, None], np.inf).min(axis=2, keepdims=True, initial=np.inf)
        own = np.where(shared, values[:, None] - least, 0)
        centred = np.where(shared, own - own.sum(axis=2, keepdims=True) / n[..., None], 0)
        spread = np.sqrt((centred**2).sum(axis=2))
        r = np.clip((centred * centred.transpose(1, 0, 2)).sum(axis=2) / (spread * spread.T), -1, 1)
        p = special.betainc(np.maximum(n - 2, 1) / 2, 0.5, 1 - r**2)
    known = (n >= 3) & (spread * spread.T > 0)
    return [
        [
            Correlation(float(r[i, j]), float(p[i, j]), int(n[i, j]))
            if known[i, j]
            else Correlation(None, None, int(n[i, j]))
            for j in range(len(series))
        ]
        for i in range(len(series))
    ]


def stock_correlations(stocks: Sequence[StockSeries]) -> StockCorrelations:
    """Sato et al.'s comparison of rivers and regions."""
    totals, rates = (
        correlation_matrix([{int(year): value for year, value in getattr(stock, name).items()} for stock in stocks])
        for name in ("totals", "return_rates")
    )
    few = any(cell.r is not None and cell.n < ENOUGH_YEARS for row in (*totals, *rates) for cell in row)
    warnings = (FEW_COMMON_YEARS(enough=ENOUGH_YEARS),) if few else ()
    return StockCorrelations([stock.name for stock in stocks], totals, rates, warnings)


METHOD = Method(CorrelationsRequest, lambda request: stock_correlations(request.stocks))
