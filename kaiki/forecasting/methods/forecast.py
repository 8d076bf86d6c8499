"""Next season's return, by age and in total, with the other models and their records beside it."""

from dataclasses import dataclass, field
from typing import Literal

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice
from kaiki.estimation.methods.requests import Confidence
from kaiki.estimation.methods.results import Estimate
from kaiki.forecasting.methods.forecast_notices import NO_HISTORY, forecast_notices
from kaiki.forecasting.methods.hindcast import DEFAULT, MODELS, Hindcast, hindcast
from kaiki.forecasting.methods.lifetime import BroodOutlook, brood_outlooks
from kaiki.forecasting.methods.record import Record, record
from kaiki.forecasting.methods.requests import Fish, StockHistory, Year
from kaiki.forecasting.methods.seasons import seasons_before
from kaiki.forecasting.methods.uncertainty import UNKNOWN

DEFAULT_CONFIDENCE = 0.8


class ForecastRequest(StockHistory):
    """Forecast the return in `year` from earlier seasons. By default that is the season after the last one given."""

    method: Literal["forecast"] = "forecast"
    year: Year | None = None
    confidence: Confidence = DEFAULT_CONFIDENCE
    target: Fish | None = None


@dataclass(frozen=True)
class Run:
    ages: dict[int, Estimate] = field(default_factory=dict)
    total: Estimate = UNKNOWN


@dataclass(frozen=True)
class Shortfall:
    """The chance that fewer fish than the target come back."""

    target: float | None
    probability: float | None


@dataclass(frozen=True)
class Forecast:
    year: int | None
    confidence: float
    forecast: Run
    models: dict[str, Run]
    shortfall: Shortfall
    broods: dict[int, BroodOutlook]
    record: Record
    warnings: tuple[Notice, ...]


def forecast(request: ForecastRequest) -> Forecast:
    year, confidence, target = request.year or _next_season(request), request.confidence, request.target
    if year is None or (seasons := seasons_before(request, year)) is None:
        models = dict.fromkeys(MODELS, Run())
        return Forecast(year, confidence, Run(), models, Shortfall(target, None), {}, Record(), (NO_HISTORY(),))
    past = hindcast(seasons)
    results = record(request, past, confidence)
    return Forecast(
        year=year,
        confidence=confidence,
        forecast=_run(past, DEFAULT, confidence),
        models={name: _run(past, name, confidence) for name in MODELS},
        shortfall=Shortfall(target, None if target is None else past.distribution(DEFAULT, year).chance_below(target)),
        broods=brood_outlooks(past, confidence),
        record=results,
        warnings=forecast_notices(past, results),
    )


def _next_season(history: StockHistory) -> int | None:
    return max([row[0] + 1 for row in history.returns] + [row[0] + 1 for row in history.totals], default=None)


def _run(past: Hindcast, name: str, confidence: float) -> Run:
    year = past.seasons.year
    return Run(
        {age: past.distribution(name, year, at).estimate(confidence) for at, age in enumerate(past.seasons.ages)},
        past.distribution(name, year).estimate(confidence),
    )


METHOD = Method(ForecastRequest, forecast)
