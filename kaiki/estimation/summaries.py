"""The parts with which every report opens, and by which lists show it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from kaiki.estimation.wording import in_words
from kaiki.web.types import Json

# Warnings that staff can follow up in the field records.
NEED_ATTENTION = {"records_flagged", "unresolved_tags", "does_not_add_up"}
ABOUT_RECORDS = {"records_flagged", "unresolved_tags", "unlisted_places"}


@dataclass(frozen=True)
class Answer:
    sentence: str
    interval: str


@dataclass(frozen=True)
class Trust:
    tone: str  # good, plain, unsure or bad
    label: str
    reasons: Sequence[str]


@dataclass(frozen=True)
class Headline:
    """A report's one figure: `found` holds its numbers, and the rest is written out for a list."""

    found: Json | None
    estimate: str
    interval: str
    trust: Trust
    # What came in earlier seasons, where the report itself knows.
    earlier: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Finding:
    key: str
    question: str
    verdict: str
    tone: str  # good, unsure, bad or plain
    answer: str
    detail: str
    statistics: str = ""
    smallest_gap: float = 1  # between rates, that the test would probably have found


def reading_of(verdict: str) -> tuple[str, str]:
    """A verdict's tone and words."""
    return {
        "differs": ("bad", _("No, they differ")),
        "too_few": ("unsure", _("Too few fish to tell")),
        "no_difference": ("good", _("No difference found")),
        "not_testable": ("plain", _("Cannot be tested")),
    }[verdict]


def told(result: Json, codes: Collection[str]) -> list[str]:
    """The result's warnings that have these codes, in words."""
    return [in_words(warning) for warning in result["warnings"] if warning["code"] in codes]


def notes(warnings: Iterable[Json], *, apart_from: Collection[str] = ()) -> list[Json]:
    return [
        {"text": in_words(each), "is_about_records": each["code"] in ABOUT_RECORDS}
        for each in warnings
        if each["code"] not in apart_from
    ]


def stored_headline(headline: Headline, results: Mapping[str, Json]) -> Json:
    codes = {warning["code"] for result in results.values() for warning in result["warnings"]}
    return {
        **{name: (headline.found or {}).get(name) for name in ("estimate", "se", "lower", "upper", "method")},
        "figure": headline.estimate,
        "interval": headline.interval,
        "tone": headline.trust.tone,
        "label": headline.trust.label,
        "earlier": dict(headline.earlier),
        "attention": [*(["assumptions"] if headline.trust.tone == "bad" else []), *sorted(codes & NEED_ATTENTION)],
    }
