"""Which of a survey's estimates leads, and why."""

from collections.abc import Sequence
from dataclasses import dataclass

from kaiki.estimation.methods.notices import Notice, NoticeKind
from kaiki.estimation.methods.results import Estimate
from kaiki.estimation.methods.streams import notices
from kaiki.estimation.methods.streams.limits import is_below
from kaiki.estimation.methods.streams.marking import Marking

# Mb is far less precise than Mt, so it must win clearly. Against M0 this is a likelihood-ratio test at about 5%.
AIC_MARGIN = 2
# Efforts count as equal while the greatest is at most this many times the least.
EFFORT_TOLERANCE = 1.25


@dataclass(frozen=True)
class Lead(Estimate):
    method: str | None
    reason: Notice


NO_LEAD = Lead(None, None, None, None, None, notices.NO_LEAD())


def lead_of_marking(found: Marking) -> Lead:
    m0, mt, mb, mh = (found.models[name] for name in ("M0", "Mt", "Mb", "Mh"))
    if mt.estimate is None or mt.aic is None:
        return NO_LEAD
    best_other = mt.aic if m0.aic is None else min(mt.aic, m0.aic)
    # With two occasions a response cannot be told from a change between the days.
    advantage = best_other - mb.aic if len(found.occasions) > 2 and mb.aic is not None else 0
    if advantage > AIC_MARGIN and found.shock_experience.verdict == "differs":
        return _lead("Mb", mb, notices.LEAD_BY_RESPONSE)
    # A steady change from day to day looks much like a response, and choosing either would overstate what is known.
    if advantage > AIC_MARGIN:
        return _lead("Mb", _spanning(mb, mt), notices.LEAD_UNDECIDED)
    if advantage > 0:
        return _lead("Mt", _spanning(mt, mb), notices.LEAD_UNDECIDED)
    if found.catchability_test.verdict == "differs" and mh.estimate is not None and mh.estimate > mt.estimate:
        return _lead("Mh", mh, notices.LEAD_BY_FISH)
    return _lead("Mt", mt, notices.LEAD_BY_DAY)


def lead_of_removal(carle_strub: Estimate, adjusted: Estimate, efforts: Sequence[float] | None, seen: int) -> Lead:
    if efforts_differ(efforts) and adjusted.lower is not None and not is_below(adjusted, seen):
        cut = Estimate(adjusted.estimate, adjusted.se, max(adjusted.lower, seen), adjusted.upper)
        return _lead("leslie_effort_adjusted", cut, notices.LEAD_BY_EFFORT)
    return NO_LEAD if carle_strub.estimate is None else _lead("carle_strub", carle_strub, notices.LEAD_BY_REMOVAL)


def efforts_differ(efforts: Sequence[float] | None) -> bool:
    return efforts is not None and max(efforts) > EFFORT_TOLERANCE * min(efforts)


def _spanning(chosen: Estimate, rival: Estimate) -> Estimate:
    lower = None if chosen.lower is None or rival.lower is None else min(chosen.lower, rival.lower)
    upper = None if chosen.upper is None or rival.upper is None else max(chosen.upper, rival.upper)
    return Estimate(chosen.estimate, chosen.se, lower, upper)


def _lead(method: str, found: Estimate, reason: NoticeKind) -> Lead:
    return Lead(found.estimate, found.se, found.lower, found.upper, method, reason())
