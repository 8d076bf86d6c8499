"""The way to current reports: whoever reads them first brings them up to date."""

from typing import Any

from django.db.models import QuerySet

from kaiki.accounts.models import User
from kaiki.estimation.models import Edition, EditionQuerySet, Report
from kaiki.estimation.recompute import catch_up
from kaiki.records.models import Subject
from kaiki.web.types import Json


def current_editions(user: User, **subject_lookup: Any) -> EditionQuerySet:
    """The user's current editions. The lookup narrows which subjects are meant."""
    subjects = Subject.objects.filter(**subject_lookup)
    catch_up(subjects.for_user(user))
    editions = Edition.objects.current_for(user)
    return editions.filter(subject__in=subjects) if subject_lookup else editions


def reports_in(editions: QuerySet[Edition]) -> QuerySet[Report]:
    return Report.objects.filter(edition__in=editions).select_related("edition__subject").defer("inputs")


def results_of(edition: Edition) -> dict[str, Json]:
    return dict(edition.reports.values_list("kind", "result"))
