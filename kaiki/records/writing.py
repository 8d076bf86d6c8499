"""The transaction inside which every record is written."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

import pghistory
from django.db import transaction
from django.db.models import F
from django.dispatch import Signal

from kaiki.accounts.models import Organisation, User
from kaiki.records.models import Sheet, Subject

# Sent after the commit, with `subject_ids`.
subjects_changed = Signal()

_touched: ContextVar[set[int]] = ContextVar("touched")


@contextmanager
def writing(user: User) -> Iterator[None]:
    """Save all or nothing in the user's name, then announce once whose reports are behind.

    An organisation's writes take turns. They are brief, and so what was validated still holds when it is saved.
    """
    touched: set[int] = set()
    outer = _touched.set(touched)
    try:
        with transaction.atomic(), pghistory.context(user=user.pk):
            list(Organisation.objects.for_user(user).order_by("pk").select_for_update(no_key=True))
            yield
            Subject.objects.filter(pk__in=touched).update(revision=F("revision") + 1)
            transaction.on_commit(lambda: subjects_changed.send_robust(Subject, subject_ids=touched))
    finally:
        _touched.reset(outer)


def touch(sheet: Sheet) -> None:
    """Note that the reports which rest on this record are now behind. Only valid inside `writing`."""
    _touched.get().update(sheet.subject_ids())


def save_sheet(sheet: Sheet) -> None:
    if sheet.pk:
        sheet.version += 1
    sheet.save()
    touch(sheet)
