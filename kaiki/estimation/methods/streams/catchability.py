"""Whether every fish had the same chance of capture: observed against expected histories."""

import math
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.typing import NDArray
from scipy import special

from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.streams.checks import LEAST_EXPECTED, Check, pooled_chi2
from kaiki.estimation.methods.streams.histories import Histories
from kaiki.estimation.methods.verdicts import verdict

MOST_LISTED = 32
# About where a misfit of Cohen's w = 0.3 on ten degrees of freedom is found with power 0.8.
ENOUGH_FISH = 180
_LARGEST_LOG = 600


@dataclass(frozen=True)
class HistoryCount:
    history: str
    observed: float
    expected: float | None


@dataclass(frozen=True)
class Catchability(Check):
    """`chi2` is over all histories. `statistic` is the same, unless they were `pooled` by the times caught."""

    population: float | None = None
    chi2: float | None = None
    pooled: bool = False
    at_lower: "Catchability | None" = None
    at_upper: "Catchability | None" = None


def catchability_test(histories: Histories, fitted: Estimate, assumed: float | None = None) -> Catchability:
    size = assumed or fitted.estimate
    if size is None:
        return Catchability()
    at_lower, at_upper = (
        None if limit is None else _test(histories, limit, fitted=False) for limit in (fitted.lower, fitted.upper)
    )
    return replace(_test(histories, size, fitted=assumed is None), at_lower=at_lower, at_upper=at_upper)


def list_histories(histories: Histories, size: float | None) -> tuple[HistoryCount, ...]:
    """Every history that can be seen where they are few, else the commonest. Fish that died early are left out."""
    k = histories.caught.shape[1]
    fish = histories.fish - histories.cut_short
    commonest = [row for row in np.argsort(-fish, kind="stable")[:MOST_LISTED] if fish[row]]
    counts = {tuple(histories.caught[row].tolist()): int(fish[row]) for row in commonest}
    if counts and 2**k <= MOST_LISTED:
        counts |= {row: 0 for row in product((True, False), repeat=k) if any(row) and row not in counts}
    alive = None if size is None else size - int(histories.cut_short.sum())
    rates = _rates(histories, alive) if alive else None
    return tuple(
        HistoryCount(
            "".join("01"[caught] for caught in row),
            count,
            alive * float(np.where(row, rates, 1 - rates).prod()) if alive and rates is not None else None,
        )
        for row, count in counts.items()
    )


def _rates(histories: Histories, alive: float) -> NDArray[np.float64]:
    return np.asarray((histories.fish - histories.cut_short) @ histories.caught / alive, dtype=np.float64)


def _test(histories: Histories, size: float, *, fitted: bool) -> Catchability:
    fish = histories.fish - histories.cut_short
    seen, alive = int(fish.sum()), size - int(histories.cut_short.sum())
    if not seen:
        return Catchability(population=size)
    rates = _rates(histories, alive)
    # An occasion that caught no fish, or all of them, tells no fish from another.
    telling = (rates > 0) & (rates < 1)
    rates, caught, fish = rates[telling], histories.caught[fish > 0][:, telling], fish[fish > 0]
    k = len(rates)
    df = 2**k - k - 1 - fitted
    if df < 1:
        return Catchability(population=size)

    never = math.log(alive) + float(np.log1p(-rates).sum())
    logs = np.append(never + (caught * special.logit(rates)).sum(axis=1), never)
    observed = np.append(fish, alive - seen)
    # Σ O²/E − N needs only the histories that occurred.
    chi2 = max(0.0, float((observed**2 * np.exp(-logs)).sum()) - alive) if -logs.min() < _LARGEST_LOG else None
    pooled = chi2 is None or alive * float(np.minimum(rates, 1 - rates).prod()) < LEAST_EXPECTED
    if chi2 is not None and not pooled:
        statistic = chi2
    else:
        expected = np.array([alive])
        for rate in rates:
            expected = np.convolve(expected, [1 - rate, rate])
        by_times = np.bincount(np.append(caught.sum(axis=1), 0), observed, k + 1)
        statistic, cells = pooled_chi2(by_times.tolist(), expected.tolist())
        df = cells - 2 - fitted
    if df < 1:
        return Catchability("too_few", population=size, chi2=chi2, pooled=True)
    p = float(special.chdtrc(df, statistic))
    return Catchability(verdict(p, enough_fish=seen >= ENOUGH_FISH), p, statistic, df, size, chi2, pooled)
