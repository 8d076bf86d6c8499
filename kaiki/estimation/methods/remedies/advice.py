"""Every estimate of a run that the records allow, and which of them to use."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from kaiki.estimation.methods.escapement import MAX_GROUPS, Group, escapement
from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.notices import Notice
from kaiki.estimation.methods.petersen import Estimator
from kaiki.estimation.methods.remedies import notices
from kaiki.estimation.methods.remedies.jolly_seber import JollySeber
from kaiki.estimation.methods.remedies.sightings import Sighting, from_sightings
from kaiki.estimation.methods.remedies.strata import Strata, StrataResult, estimate_strata
from kaiki.estimation.methods.remedies.tag_loss import TagCounts, TagLoss, tag_loss
from kaiki.estimation.methods.requests import DEFAULT_CONFIDENCE, Confidence, Label, StrictModel
from kaiki.estimation.methods.results import NO_ESTIMATE, Estimate

MAX_SIGHTINGS = 200_000
# Below this share of fish losing every mark, the correction is not worth giving up the estimate by sex.
NOTABLE_LOSS = 0.02
ENOUGH_RESIGHTINGS = 20
# Standard errors, for a one-sided test at 5%.
CLEAR = 1.645

Remedy = Literal["simple", "stratified", "tag_loss", "jolly_seber"]


class AdviceRequest(StrictModel):
    """Estimate a run in every way that the records allow, and say which estimate to use."""

    method: Literal["escapement_advice"] = "escapement_advice"
    groups: Annotated[dict[Label, Group], Field(min_length=1, max_length=MAX_GROUPS)]
    estimator: Estimator = "ricker"
    confidence: Confidence = DEFAULT_CONFIDENCE
    strata: Strata | None = None
    tag_loss: TagCounts | None = None
    sightings: Annotated[list[Sighting], Field(max_length=MAX_SIGHTINGS)] | None = None
    choice: Remedy | None = None


@dataclass(frozen=True)
class Advice:
    method: Remedy
    reason: Notice


@dataclass(frozen=True)
class Chosen:
    method: Remedy
    is_advised: bool
    estimate: float | None
    se: float | None
    lower: float | None
    upper: float | None


@dataclass(frozen=True)
class EscapementAdvice:
    confidence: float
    estimates: Mapping[Remedy, Estimate]
    advice: Advice
    chosen: Chosen
    stratified: StrataResult | None
    tag_loss: TagLoss | None
    jolly_seber: JollySeber | None
    warnings: tuple[Notice, ...]


def escapement_advice(request: AdviceRequest) -> EscapementAdvice:
    confidence = request.confidence
    total = escapement(request.groups, estimator=request.estimator, confidence=confidence).total
    strata = estimate_strata(request.strata, confidence) if request.strata else None
    tags = tag_loss(request.tag_loss, confidence=confidence) if request.tag_loss else None
    repeated = from_sightings(request.sightings, confidence) if request.sightings else None
    seen = total.minimum or 0
    # With tags lost, a fish marked and a fish caught unmarked may be the same one.
    seen_despite_loss = max(total.marked or 0, total.caught or 0)
    estimates: dict[Remedy, Estimate] = {
        "simple": Estimate(total.estimate, total.se, total.lower, total.upper) if total.estimate else NO_ESTIMATE,
        "stratified": _at_least(strata.darroch, seen) if strata else NO_ESTIMATE,
        "tag_loss": _at_least(tags.population, seen_despite_loss) if tags else NO_ESTIMATE,
        "jolly_seber": _at_least(repeated.escapement, seen) if repeated else NO_ESTIMATE,
    }
    warnings = [notice for part in (strata, tags, repeated) if part for notice in part.warnings]

    called_for = _called_for(estimates["simple"], strata, tags, repeated)
    unmixed = strata is not None and strata.mixing_fails and not strata.corrects_mixing
    advice = max(called_for, key=lambda each: each[0])[1] if called_for else _by_default(estimates, unmixed=unmixed)
    if len(called_for) > 1:
        warnings.append(notices.ONE_REMEDY_ONLY())
    if unmixed:
        warnings.append(notices.MIXING_NOT_REMEDIED())

    method = request.choice or advice.method
    if method != advice.method and estimates[method].estimate is None:
        method = advice.method
        warnings.append(notices.CHOICE_UNAVAILABLE())
    chosen = Chosen(method, method == advice.method, **vars(estimates[method]))
    return EscapementAdvice(confidence, estimates, advice, chosen, strata, tags, repeated, tuple(warnings))


def _called_for(
    simple: Estimate, strata: StrataResult | None, tags: TagLoss | None, repeated: JollySeber | None
) -> list[tuple[float, Advice]]:
    """The remedies that the records call for, each with the size of its correction as a log ratio."""
    found = []
    if strata and strata.mixing_fails and strata.corrects_mixing:
        shift = _shift(strata.darroch.estimate, strata.pooled)
        found.append((shift, Advice("stratified", notices.ADVISE_STRATIFIED())))
    if tags and (lost := tags.share_unrecognised or 0) >= NOTABLE_LOSS:
        found.append((_shift(1 - lost, 1), Advice("tag_loss", notices.ADVISE_TAG_LOSS(percent=round(100 * lost)))))
    if repeated and repeated.escapement.estimate and _is_open(repeated):
        shift = _shift(repeated.escapement.estimate, simple.estimate)
        found.append((shift, Advice("jolly_seber", notices.ADVISE_JOLLY_SEBER())))
    return found


def _is_open(repeated: JollySeber) -> bool:
    """Whether fish clearly both came and went. With only one of the two, the simple estimate still counts them all."""
    occasions = repeated.occasions
    return (
        sum(each.recaptured for each in occasions) >= ENOUGH_RESIGHTINGS
        and _total_departure([each.arrivals for each in occasions], 0) > CLEAR
        and _total_departure([each.survival for each in occasions], 1) < -CLEAR
    )


def _total_departure(parts: Sequence[Estimate], expected: float) -> float:
    """In standard errors. Neighbouring estimates err in opposite ways, so adding variances is cautious."""
    se = math.hypot(*(part.se or 0 for part in parts))
    return sum(part.estimate - expected for part in parts if part.estimate is not None) / se if se else 0


def _at_least(found: Estimate, seen: int) -> Estimate:
    """A method may have been given only some of the survey's fish."""
    size, lower, upper = (
        None if each is None else max(each, seen) for each in (found.estimate, found.lower, found.upper)
    )
    return Estimate(size, found.se, lower, upper)


def _shift(corrected: float | None, plain: float | None) -> float:
    return abs(math.log(corrected / plain)) if corrected and plain else 0


def _by_default(estimates: Mapping[Remedy, Estimate], *, unmixed: bool) -> Advice:
    if estimates["simple"].estimate is not None:
        return Advice("simple", notices.ADVISE_SIMPLE_FOR_NOW() if unmixed else notices.ADVISE_SIMPLE())
    for method, found in estimates.items():
        if found.estimate is not None:
            return Advice(method, notices.ADVISE_ONLY_ESTIMATE())
    return Advice("simple", notices.ADVISE_NOTHING())


METHOD = Method(AdviceRequest, escapement_advice)
