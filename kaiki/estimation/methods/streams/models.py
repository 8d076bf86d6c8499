"""The closed-population models M0, Mt, Mb and Mh."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kaiki.estimation.methods.normal import normal_quantile
from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.streams.histories import Histories, Occasion, earlier_deaths
from kaiki.estimation.methods.streams.likelihood import Likelihood, Trials, declines, first_captures


@dataclass(frozen=True)
class ModelEstimate(Estimate):
    aic: float | None = None


NO_FIT = ModelEstimate(None, None, None, None)


def fit_models(
    occasions: Sequence[Occasion], histories: Histories | None, confidence: float
) -> dict[str, ModelEstimate]:
    """Only Mh needs histories: each occasion's totals hold all that the other three use."""
    new = [occasion.new for occasion in occasions]
    seen, recaptured = sum(new), sum(occasion.recaptured for occasion in occasions)
    models = dict.fromkeys(("M0", "Mt", "Mb", "Mh"), NO_FIT)
    if recaptured:
        daily = [
            Trials(occasion.caught, seen - dead - occasion.caught, 1)
            for occasion, dead in zip(occasions, earlier_deaths(occasions), strict=True)
        ]
        together = Trials(seen + recaptured, sum(day.misses for day in daily), len(daily))
        models["M0"] = _fit(Likelihood(seen, [together]), confidence)
        models["Mt"] = _fit(Likelihood(seen, daily), confidence)
    if declines(new):
        again = Trials(recaptured, sum(occasion.marked_at_large for occasion in occasions) - recaptured, 0)
        models["Mb"] = _fit(Likelihood(seen, [first_captures(new), again]), confidence)
    if histories:
        models["Mh"] = _chao(histories, confidence)
    return models


def _fit(likelihood: Likelihood, confidence: float) -> ModelEstimate:
    unseen = likelihood.conditional_maximum()
    if unseen is None:
        return NO_FIT
    size = likelihood.seen + unseen
    aic = 2 * len(likelihood.trials) - 2 * likelihood.conditional(unseen)
    return ModelEstimate(size, likelihood.se(unseen), *likelihood.limits(size, confidence), aic)


def _chao(histories: Histories, confidence: float) -> ModelEstimate:
    """Chao's lower bound, with log-normal limits on the fish never seen."""
    k, seen = histories.caught.shape[1], int(histories.fish.sum())
    # A fish that died early lost its chances of recapture, and would pass for one that is hard to catch.
    frequencies = np.bincount(histories.caught.sum(axis=1), histories.fish - histories.cut_short, 3)
    once, twice = float(frequencies[1]), float(frequencies[2])
    if not twice:
        return NO_FIT
    if not once:
        return ModelEstimate(seen, None, seen, None)
    share, ratio = (k - 1) / k, once / twice
    unseen = share * once * ratio / 2
    variance = twice * (share * ratio**2 / 2 + share**2 * ratio**3 + share**2 * ratio**4 / 4)
    factor = math.exp(normal_quantile(confidence) * math.sqrt(math.log1p(variance / unseen**2)))
    return ModelEstimate(seen + unseen, math.sqrt(variance), seen + unseen / factor, seen + unseen * factor)
