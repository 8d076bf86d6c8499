"""Keeping stored reports level with the records."""

import hashlib
import json
import logging
from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import translation

from kaiki.estimation.methods import METHODS_VERSION
from kaiki.estimation.models import Edition, Report, Status
from kaiki.estimation.reporters import REPORTERS, Draft
from kaiki.estimation.summaries import stored_headline
from kaiki.records.models import Subject
from kaiki.web.types import Json

logger = logging.getLogger(__name__)


def after_save(subject_ids: Iterable[int], **_signal: Any) -> None:
    catch_up(Subject.objects.filter(pk__in=subject_ids))


def catch_up(subjects: QuerySet[Subject]) -> None:
    """Recompute those that are behind. Readers call this too, so a crash after a save costs nothing."""
    for subject_id in list(_behind(subjects).values_list("pk", flat=True)):
        try:
            _recompute(subject_id)
        except Exception:
            # The save stands. The subject stays behind, so its old report is not shown as current.
            logger.exception("The reports of subject %s could not be computed", subject_id)


def _behind(subjects: QuerySet[Subject]) -> QuerySet[Subject]:
    return subjects.filter(
        Q(reported_revision__lt=F("revision"))
        # Both sides of "not equal", so that an index can serve.
        | Q(reported_methods__lt=METHODS_VERSION)
        | Q(reported_methods__gt=METHODS_VERSION)
    )


@transaction.atomic
def _recompute(subject_id: int) -> None:
    # A writer must raise the revision before it commits, so holding this row keeps the records still.
    subject = _behind(Subject.objects.filter(pk=subject_id)).select_for_update(no_key=True).first()
    if subject is None:
        return
    draft = REPORTERS[subject.kind].draft(subject)
    if draft is None:
        subject.editions.filter(is_latest=True).update(is_latest=False)
    else:
        _store(subject, draft)
    subject.reported_revision, subject.reported_methods = subject.revision, METHODS_VERSION
    subject.save(update_fields=("reported_revision", "reported_methods"))


def _store(subject: Subject, draft: Draft) -> None:
    heading = {
        "methods_version": METHODS_VERSION,
        "river_id": draft.river.pk if draft.river else None,
        "place": draft.place,
        "species": draft.species.code,
        "species_ja": draft.species.name_ja,
        "species_en": draft.species.name_en,
        "season": draft.season,
        "source": draft.source,
        "region": draft.region or (draft.river.region if draft.river else ""),
    }
    fingerprint = _fingerprint(heading, draft)
    previous = subject.editions.order_by("number").last()
    # Correcting a note changes no figure, and must not turn a published report back into a draft.
    if previous and previous.is_latest and previous.fingerprint == fingerprint:
        return
    results = {kind: calculation.result() for kind, calculation in draft.calculations.items()}
    # What a manager was asked to review is no longer what the records say.
    subject.editions.filter(status=Status.SUBMITTED).update(status=Status.DRAFT)
    subject.editions.filter(is_latest=True).update(is_latest=False)
    reporter = REPORTERS[subject.kind]
    with translation.override(None):  # labels are stored untranslated
        headline = stored_headline(reporter.headline(results), results) if reporter.headline else None
    edition = Edition.objects.create(
        subject=subject,
        number=previous.number + 1 if previous else 1,
        fingerprint=fingerprint,
        has_answer=reporter.has_answer(results),
        headline=headline,
        needs_attention=bool(headline and headline["attention"]),
        **heading,
    )
    Report.objects.bulk_create(
        Report(edition=edition, kind=kind, inputs=draft.calculations[kind].request, result=result)
        for kind, result in results.items()
    )


def _fingerprint(heading: Json, draft: Draft) -> str:
    inputs = {
        kind: [calculation.request, [(notice.code, notice.params) for notice in calculation.notices]]
        for kind, calculation in draft.calculations.items()
    }
    return hashlib.sha256(json.dumps([heading, inputs], sort_keys=True).encode()).hexdigest()
