"""The day on which tagged fish reach the local weirs in greatest number."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from pydantic import BeforeValidator, Field
from scipy import special

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice
from kaiki.estimation.methods.requests import DEFAULT_CONFIDENCE, MAX_COUNT, Confidence, StrictModel, whole_number
from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.tagging import notices
from kaiki.estimation.methods.tagging.intervals import FEW_FISH, UNKNOWN, Floats, from_draws, resample
from kaiki.estimation.methods.tagging.residence import CumulativeFit, DailyCounts

_SEED = 2004
# At the upper rate the whole run passes within a day, and daily counts can show nothing steeper.
_RATES = (1e-3, 20.0)

Day = Annotated[int, Field(ge=1, le=MAX_COUNT), BeforeValidator(whole_number)]


class TimingRequest(StrictModel):
    """Estimate how many days after release the tagged fish reach the local rivers."""

    method: Literal["run_timing"] = "run_timing"
    recaptures_by_day: DailyCounts
    last_day: Day | None = None
    confidence: Confidence = DEFAULT_CONFIDENCE


@dataclass(frozen=True)
class RunTiming:
    """`recaptured` counts the main wave, and `later` the fish after `last_day`."""

    confidence: float
    last_day: int | None
    recaptured: int
    later: int
    peak_day: Estimate = UNKNOWN
    rate: float | None = None
    fit: CumulativeFit | None = None
    warnings: tuple[Notice, ...] = ()


def run_timing(
    recaptures_by_day: Sequence[int], last_day: int | None = None, confidence: float = DEFAULT_CONFIDENCE
) -> tuple[RunTiming, Floats | None]:
    """A logistic curve through the cumulative share, with the draws of its peak day."""
    wave = recaptures_by_day[:last_day]
    fish = sum(wave)
    head = (confidence, last_day, fish, sum(recaptures_by_day) - fish)
    if not fish:
        return RunTiming(*head, warnings=(notices.NO_RIVER_RECAPTURES(),)), None
    days = np.arange(1.0, len(wave) + 1)
    shares = resample(np.array(wave, dtype=float), _SEED).cumsum(axis=1) / fish
    bare = CumulativeFit(days.astype(int).tolist(), shares[0].tolist(), None)
    if max(wave) == fish:
        return RunTiming(*head, fit=bare, warnings=(notices.ONE_RECAPTURE_DAY(),)), None
    peak, rate = _least_squares(shares, days)
    if peak[0] <= 0:
        return RunTiming(*head, fit=bare, warnings=(notices.NO_PEAK(),)), None
    fit = CumulativeFit(bare.days, bare.observed, special.expit(rate[0] * (days - peak[0])).tolist())
    warnings = (notices.FEW_TAG_RECAPTURES(fish=fish),) if fish < FEW_FISH else ()
    peak = np.maximum(peak, 0)
    return RunTiming(*head, from_draws(peak, confidence, fish), float(rate[0]), fit, warnings), peak


def _least_squares(shares: Floats, days: Floats) -> tuple[Floats, Floats]:
    """Levenberg–Marquardt on every row at once, in the peak day and the log of the rate."""
    peak = (shares < 0.5).sum(axis=1) + 0.5
    # The area under Y(1 − Y) is 1/r for a logistic curve.
    rate = 1 / np.maximum((shares * (1 - shares)).sum(axis=1), 0.2)
    damping = np.full(len(shares), 1e-3)
    curve = special.expit(rate[:, None] * (days - peak[:, None]))
    for _ in range(20):
        residual = shares - curve
        by_peak = -rate[:, None] * curve * (1 - curve)
        by_rate = by_peak * (peak[:, None] - days)
        pp, rr = (_dot(slope, slope) * (1 + damping) + 1e-12 for slope in (by_peak, by_rate))
        pr, gp, gr = _dot(by_peak, by_rate), _dot(by_peak, residual), _dot(by_rate, residual)
        determinant = np.maximum(pp * rr - pr**2, 1e-300)
        new_peak = peak + np.clip((rr * gp - pr * gr) / determinant, -len(days), len(days))
        new_rate = np.clip(rate * np.exp(np.clip((pp * gr - pr * gp) / determinant, -1, 1)), *_RATES)
        trial = special.expit(new_rate[:, None] * (days - new_peak[:, None]))
        better = _dot(shares - trial, shares - trial) < _dot(residual, residual)
        peak, rate = np.where(better, new_peak, peak), np.where(better, new_rate, rate)
        curve[better] = trial[better]
        damping = np.where(better, damping / 3, damping * 10)
    return peak, rate


def _dot(left: Floats, right: Floats) -> Floats:
    return np.asarray(np.einsum("bt,bt->b", left, right))


METHOD = Method(
    TimingRequest, lambda request: run_timing(request.recaptures_by_day, request.last_day, request.confidence)[0]
)
