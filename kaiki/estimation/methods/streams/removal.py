"""Zippin's and Carle and Strub's estimates from passes of equal effort."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field
from scipy import special

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice
from kaiki.estimation.methods.requests import DEFAULT_CONFIDENCE, Confidence, Count, StrictModel
from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.streams import notices
from kaiki.estimation.methods.streams.checks import Check, pooled_chi2
from kaiki.estimation.methods.streams.likelihood import Likelihood, declines, first_captures
from kaiki.estimation.methods.streams.limits import MAX_OCCASIONS
from kaiki.estimation.methods.verdicts import verdict

# With this many fish, χ² on one degree of freedom finds a misfit of Cohen's w = 0.2 with power 0.8.
ENOUGH_FISH = 200
_LARGEST_SIZE = 2**60


class RemovalRequest(StrictModel):
    """Estimate a closed population from the fish taken out in each pass."""

    method: Literal["removal"] = "removal"
    catch: Annotated[list[Count], Field(min_length=1, max_length=MAX_OCCASIONS)]
    confidence: Confidence = DEFAULT_CONFIDENCE


@dataclass(frozen=True)
class RemovalEstimate(Estimate):
    capture_probability: float | None = None


@dataclass(frozen=True)
class PassFit(Check):
    """The catch of each pass against what one capture probability would give."""

    observed: tuple[int, ...] = ()
    expected: tuple[float, ...] = ()


@dataclass(frozen=True)
class Removal:
    confidence: float
    minimum: int
    zippin: RemovalEstimate
    carle_strub: RemovalEstimate
    goodness_of_fit: PassFit
    warnings: tuple[Notice, ...]


_NONE = RemovalEstimate(None, None, None, None)


def removal(catch: Sequence[int], confidence: float = DEFAULT_CONFIDENCE) -> Removal:
    k, total = len(catch), sum(catch)
    if not declines(catch):
        why = notices.NO_FISH if not total else notices.ONE_OCCASION if k < 2 else notices.NO_DEPLETION
        return Removal(confidence, total, _NONE, _NONE, PassFit(), (why(),))
    x = sum((k - i) * count for i, count in enumerate(catch, 1))

    # Both in whole numbers, since for a large population the two sides differ only in their last digits.
    def zippin(n: int) -> bool:
        return bool((2 * n + 1) * (k * n - x - total) ** k < (2 * (n - total) + 1) * (k * n - x) ** k)

    def carle_strub(n: int) -> bool:
        return (n + 1) * math.perm(k * n - x - total + k, k) < (n - total + 1) * math.perm(k * n - x + 1 + k, k)

    likelihood = Likelihood(total, [first_captures(catch)])
    first, second = (_estimate(_least(rule, total), k, x, likelihood, confidence) for rule in (zippin, carle_strub))
    fit = _fit(catch, likelihood)
    warnings = [notices.UNEQUAL_CATCHABILITY()] if fit.verdict == "differs" else []
    if second.estimate is None or first.estimate is None:
        warnings.append(notices.NOT_ESTIMABLE())
    elif second.upper is None or second.upper > 2 * second.estimate:
        warnings.append(notices.ROUGH_ESTIMATE())
    return Removal(confidence, total, first, second, fit, tuple(warnings))


def _least(holds: Callable[[int], bool], start: int) -> int | None:
    end = start
    while not holds(end):
        start, end = end + 1, 2 * end
        if end > _LARGEST_SIZE:
            return None
    return start + bisect_left(range(start, end), True, key=holds)


def _estimate(size: int | None, k: int, x: int, likelihood: Likelihood, confidence: float) -> RemovalEstimate:
    if size is None:
        return _NONE
    p = likelihood.seen / (k * size - x)
    q = 1 - p
    divisor = (1 - q**k) ** 2 - (k * p) ** 2 * q ** (k - 1)
    se = math.sqrt(size * (1 - q**k) * q**k / divisor) if divisor > 0 else None
    return RemovalEstimate(size, se, *likelihood.limits(size, confidence), p)


def _fit(catch: Sequence[int], likelihood: Likelihood) -> PassFit:
    unseen = likelihood.conditional_maximum()
    if unseen is None or len(catch) < 3:
        return PassFit()
    (passes,) = likelihood.trials
    p = passes.captures / (passes.captures + passes.misses + passes.occasions * unseen)
    expected = tuple((likelihood.seen + unseen) * p * (1 - p) ** index for index in range(len(catch)))
    chi2, cells = pooled_chi2(catch, expected)
    if cells < 3:
        return PassFit("too_few", observed=tuple(catch), expected=expected)
    chance = float(special.chdtrc(cells - 2, chi2))
    reading = verdict(chance, enough_fish=likelihood.seen >= ENOUGH_FISH)
    return PassFit(reading, chance, chi2, cells - 2, tuple(catch), expected)


METHOD = Method(RemovalRequest, lambda request: removal(request.catch, request.confidence))
