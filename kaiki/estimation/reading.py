"""The way to current reports: whoever reads them first brings them up to date."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse

from kaiki.accounts.models import STAFF, User
from kaiki.estimation.models import Edition, EditionQuerySet, Report
from kaiki.estimation.recompute import catch_up
from kaiki.estimation.reporters import REPORTERS
from kaiki.estimation.summaries import Headline
from kaiki.records.models import Subject
from kaiki.web.types import Json


def current_editions(user: User, **subject_lookup: Any) -> EditionQuerySet:
    """The user's current editions. The lookup narrows which subjects are meant."""
    subjects = Subject.objects.filter(**subject_lookup)
    catch_up(subjects.for_user(user))
    editions = Edition.objects.current_for(user).select_related("subject")
    return editions.filter(subject__in=subjects) if subject_lookup else editions


def reports_in(editions: QuerySet[Edition]) -> QuerySet[Report]:
    return Report.objects.filter(edition__in=editions).select_related("edition__subject").defer("inputs")


def results_of(edition: Edition) -> dict[str, Json]:
    return dict(edition.reports.values_list("kind", "result"))


@dataclass(frozen=True)
class Glance:
    """One line about a report, for lists."""

    edition: Edition
    headline: Headline
    address: str


def glances(editions: Iterable[Edition], user: User) -> list[Glance]:
    """Takes one query, however many editions there are, if their subjects came with them."""
    results: dict[Edition, dict[str, Json]] = {edition: {} for edition in editions}
    by_id = {edition.pk: found for edition, found in results.items()}
    for edition_id, kind, result in Report.objects.filter(edition__in=by_id).values_list("edition", "kind", "result"):
        by_id[edition_id][kind] = result
    own = user.organisation_ids(STAFF)
    return [
        Glance(
            edition,
            headline(found),
            reverse("subject", args=[edition.subject_id])
            if edition.subject.organisation_id in own
            else edition.get_absolute_url(),
        )
        for edition, found in results.items()
        if (headline := REPORTERS[edition.subject.kind].headline)
    ]
