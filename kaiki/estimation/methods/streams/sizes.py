"""The lengths of newly caught fish by day, and whether the gear took some sizes first."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from kaiki.estimation.methods.streams.checks import Check
from kaiki.estimation.methods.streams.survey_request import CatchRow
from kaiki.estimation.methods.verdicts import verdict

# About where an analysis of variance of four groups finds Cohen's f = 0.25 with power 0.8.
ENOUGH_FISH = 180


@dataclass(frozen=True)
class DayLengths:
    occasion: int
    n: int
    mean: float
    sd: float | None
    min: float
    q1: float
    median: float
    q3: float
    max: float


@dataclass(frozen=True)
class SizeSelectivity(Check):
    """`statistic` is F, on `df` and `df_within` degrees of freedom."""

    df_within: int | None = None


def lengths_by_day(newly_caught: Sequence[Sequence[CatchRow]]) -> tuple[DayLengths, ...]:
    """Days on which no new fish was measured are left out."""
    days = ([(row.length, row.count) for row in rows if row.length] for rows in newly_caught)
    return tuple(_summary(number, measured) for number, measured in enumerate(days, 1) if measured)


def size_selectivity(days: Sequence[DayLengths]) -> SizeSelectivity:
    fish = sum(day.n for day in days)
    within = sum((day.n - 1) * day.sd**2 for day in days if day.sd)
    if len(days) < 2 or within < 1e-12:
        return SizeSelectivity()
    mean = sum(day.n * day.mean for day in days) / fish
    df, df_within = len(days) - 1, fish - len(days)
    f = sum(day.n * (day.mean - mean) ** 2 for day in days) / df / (within / df_within)
    p = float(special.fdtrc(df, df_within, f))
    return SizeSelectivity(verdict(p, enough_fish=fish >= ENOUGH_FISH), p, f, df, df_within)


def _summary(occasion: int, measured: list[tuple[float, int]]) -> DayLengths:
    lengths, counts = np.array(sorted(measured)).T
    n = int(counts.sum())
    # Measured from the first fish, so that identical lengths have no spread at all.
    mean = float(lengths[0] + (lengths - lengths[0]) @ counts / n)
    sd = math.sqrt((lengths - mean) ** 2 @ counts / (n - 1)) if n > 1 else None
    # The usual interpolated quartiles, without writing out a row's fish one by one.
    ranks = np.linspace(0, n - 1, 5)
    below, above = (lengths[np.searchsorted(counts.cumsum(), at, "right")] for at in (np.floor(ranks), np.ceil(ranks)))
    return DayLengths(occasion, n, mean, sd, *(below + (above - below) * (ranks % 1)).tolist())
