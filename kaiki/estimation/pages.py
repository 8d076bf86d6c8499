"""What the pages of every kind of report are built from."""

from django.core.paginator import Paginator
from django.http import HttpRequest

from kaiki.accounts.authentication import user_of
from kaiki.accounts.models import MANAGERS
from kaiki.estimation.models import Edition
from kaiki.estimation.reading import current_editions, glances, results_of
from kaiki.estimation.reporters import REPORTERS, Results
from kaiki.web.types import Json

LINES_PER_PAGE = 50


def listing(request: HttpRequest, kind: str) -> Json:
    """One page of the user's current reports of a kind of subject."""
    user = user_of(request)
    editions = current_editions(user, kind=kind).order_by("-season", "place", "id")
    page = Paginator(editions, LINES_PER_PAGE).get_page(request.GET.get("page"))
    return {"page": page, "glances": glances(page, user)}


def current_report(request: HttpRequest, subject_id: int) -> Json:
    """Empty if the report could not be computed."""
    edition = current_editions(user_of(request), pk=subject_id).first()
    return report(request, edition) if edition else {}


def report(request: HttpRequest, edition: Edition, trial: Results | None = None) -> Json:
    """`trial` holds results that the reader asked to see in place of the stored ones. They cannot be published."""
    user = user_of(request)
    reporter = REPORTERS[edition.subject.kind]
    return {
        "edition": edition,
        "is_trial": bool(trial),
        "in_force": Edition.objects.filter(subject=edition.subject_id, is_in_force=True).first(),
        "may_publish": user.roles[edition.subject.organisation_id] in MANAGERS,
        "report_template": reporter.template,
        "report": reporter.page(edition, {**results_of(edition), **(trial or {})}, request),
    }
