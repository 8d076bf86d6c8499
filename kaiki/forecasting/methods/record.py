"""How each model has done on this stock: what it would have said in each of the latest seasons."""

import math
from dataclasses import dataclass, field

import numpy as np
from scipy import special

from kaiki.estimation.methods.results import Estimate
from kaiki.forecasting.methods.hindcast import DEFAULT, MODELS, NAMES, Hindcast, hindcast
from kaiki.forecasting.methods.requests import StockHistory
from kaiki.forecasting.methods.seasons import seasons_before

RECORD_YEARS = 10
FEWEST_TO_COMPARE = 3


@dataclass(frozen=True)
class PastYear:
    year: int
    actual: float
    forecast: Estimate
    models: dict[str, float | None]

    def said_by(self, name: str) -> float | None:
        return self.forecast.estimate if name == DEFAULT else self.models[name]


@dataclass(frozen=True)
class Skill:
    """Ratios are forecast / actual, and leave out seasons in which no fish came."""

    n: int = 0
    mean_ratio: float | None = None
    sd_ratio: float | None = None
    min_ratio: float | None = None
    max_ratio: float | None = None
    mean_abs_log_error: float | None = None
    coverage: float | None = None
    p_against_forecast: float | None = None


@dataclass(frozen=True)
class Record:
    years: tuple[PastYear, ...] = ()
    models: dict[str, Skill] = field(default_factory=lambda: dict.fromkeys(NAMES, Skill()))


def record(history: StockHistory, now: Hindcast, confidence: float) -> Record:
    seasons = now.seasons
    years = []
    said: dict[str, list[tuple[Estimate, float]]] = {name: [] for name in NAMES}
    source = now
    for row in np.flatnonzero(np.isfinite(seasons.totals))[::-1][:RECORD_YEARS].tolist():
        year, actual = seasons.first_year + row, float(seasons.totals[row])
        if (then := seasons_before(history, year)) is None:
            continue
        # An age first seen later changes how earlier seasons are read, so those are worked out afresh.
        if not source.seasons.continues(then):
            source = hindcast(then)
        totals = {name: source.distribution(name, year).estimate(confidence) for name in NAMES}
        years.append(PastYear(year, actual, totals[DEFAULT], {name: totals[name].estimate for name in MODELS}))
        for name, total in totals.items():
            said[name].append((total, actual))
    past = tuple(reversed(years))
    return Record(past, {name: skill(said[name], paired_p(error_gaps(past, name))) for name in NAMES})


def log_error(forecast: float, actual: float) -> float:
    return abs(math.log(max(forecast, 1) / max(actual, 1)))


def error_gaps(years: tuple[PastYear, ...], name: str) -> list[float]:
    """By how much a model's error exceeded the default's, in the seasons that both forecast."""
    return [
        log_error(theirs, past.actual) - log_error(ours, past.actual)
        for past in years
        if (theirs := past.said_by(name)) is not None and (ours := past.forecast.estimate) is not None
    ]


def paired_p(gaps: list[float]) -> float | None:
    """The two-sided paired t test."""
    if len(gaps) < FEWEST_TO_COMPARE or (sd := float(np.std(gaps, ddof=1))) < 1e-9:
        return None
    return float(2 * special.stdtr(len(gaps) - 1, -abs(np.mean(gaps)) * math.sqrt(len(gaps)) / sd))


def skill(said: list[tuple[Estimate, float]], p_against_forecast: float | None = None) -> Skill:
    """Summarise forecasts with the runs that came. The standard deviation divides by n, as Sato et al.'s does."""
    pairs = [(total.estimate, actual) for total, actual in said if total.estimate is not None]
    if not pairs:
        return Skill()
    ratios = [forecast / actual for forecast, actual in pairs if actual >= 1]
    covered = [t.lower <= actual <= t.upper for t, actual in said if t.lower is not None and t.upper is not None]
    return Skill(
        n=len(pairs),
        mean_ratio=float(np.mean(ratios)) if ratios else None,
        sd_ratio=float(np.std(ratios)) if ratios else None,
        min_ratio=min(ratios, default=None),
        max_ratio=max(ratios, default=None),
        mean_abs_log_error=float(np.mean([log_error(*pair) for pair in pairs])),
        coverage=sum(covered) / len(covered) if covered else None,
        p_against_forecast=p_against_forecast,
    )
