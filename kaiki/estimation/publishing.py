"""Publishing an edition to partners, and withdrawing it."""

from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from kaiki.accounts.models import User
from kaiki.estimation.models import Edition, Status
from kaiki.records.writing import writing
from kaiki.web.errors import Refused


def publish(edition: Edition, manager: User) -> None:
    """Put this edition in force. Earlier published ones stay readable."""
    with writing(manager):
        if not Edition.objects.current_for(manager).filter(pk=edition.pk).exists():
            message = _("The records have changed since this version. Read the new one, then publish that.")
            raise Refused(message, code="outdated")
        if not edition.has_answer:
            raise Refused(_("There is no estimate to publish yet."), code="no_estimate")
        editions = Edition.objects.filter(subject=edition.subject_id)
        editions.exclude(pk=edition.pk).filter(is_in_force=True).update(is_in_force=False)
        editions.filter(pk=edition.pk, is_in_force=False).update(
            status=Status.PUBLISHED, is_in_force=True, published_at=timezone.now(), published_by=manager
        )


def withdraw(edition: Edition, manager: User) -> None:
    """Take this edition back from partners, with all before it: an older figure must not resurface."""
    with writing(manager):
        published = Edition.objects.filter(subject=edition.subject_id, status=Status.PUBLISHED)
        if not published.filter(pk=edition.pk).exists():
            raise Refused(_("This version is not published."), code="not_published")
        published.filter(number__lte=edition.number).update(status=Status.WITHDRAWN, is_in_force=False)


def keep_what_is_published(instance: Any, **_signal: Any) -> None:
    """Stop the deletion of a subject's record while partners can still read its report."""
    if Edition.objects.filter(subject=instance.subject_id, is_in_force=True).exists():
        raise Refused(_("Its report is published. Withdraw that first."), code="published")
