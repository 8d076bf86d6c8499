"""Pages that show reports."""

from collections import defaultdict

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from kaiki.accounts.authentication import user_of
from kaiki.accounts.models import MANAGERS, STAFF
from kaiki.estimation import publishing
from kaiki.estimation.escapement import charts
from kaiki.estimation.escapement.page import glances
from kaiki.estimation.models import Edition
from kaiki.estimation.reading import current_editions
from kaiki.estimation.reporters import REPORTERS
from kaiki.surveys.models import River, Study
from kaiki.web.errors import Refused
from kaiki.web.types import Json

STUDIES_PER_PAGE = 50


def home(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    editions = current_editions(user, kind="study").select_related("subject__study").order_by("-season", "place", "id")
    page = Paginator(editions, STUDIES_PER_PAGE).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "glances": glances(page.object_list),  # type: ignore[arg-type]
        "own": user.organisation_ids(STAFF),
        "has_river": River.objects.for_user(user).exists(),
    }
    return render(request, "estimation/home.html", context)


def river(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    river = get_object_or_404(River.objects.for_user(user), pk=pk)
    studies = glances(current_editions(user, study__river=river).select_related("subject__study").order_by("-season"))
    totals: defaultdict[str, dict[int, Json]] = defaultdict(dict)
    for study in studies:
        totals[study.edition.species_name][study.edition.season] = study.total
    trends = (charts.trend(totals[name], key=f"trend-{index}", title=name) for index, name in enumerate(totals))
    context = {"river": river, "glances": studies, "own": [river.organisation_id], "charts": list(filter(None, trends))}
    return render(request, "estimation/river.html", context)


def study(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    study = get_object_or_404(Study.objects.for_user(user).select_related("river", "species"), pk=pk)
    edition = current_editions(user, pk=study.subject_id).select_related("subject").first()
    context = {
        "study": study,
        "tab": "report",
        "has_marking": study.marking_events.exists(),
        "has_recovery": study.recovery_events.exists(),
    }
    return render(request, "estimation/study.html", context | (report_context(request, edition) if edition else {}))


def edition(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    edition = get_object_or_404(Edition.objects.readable_by(user).select_related("subject__organisation"), pk=pk)
    current = current_editions(user, pk=edition.subject_id).first()
    return render(request, "estimation/edition.html", report_context(request, edition) | {"current": current})


def report_context(request: HttpRequest, edition: Edition) -> Json:
    user = user_of(request)
    reporter = REPORTERS[edition.subject.kind]
    return {
        "edition": edition,
        "in_force": Edition.objects.filter(subject=edition.subject_id, is_in_force=True).first(),
        "may_publish": user.roles[edition.subject.organisation_id] in MANAGERS,
        "report_template": reporter.template,
        "report": reporter.page(edition, user),
    }


@require_POST
def change_status(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    edition = get_object_or_404(Edition.objects.for_user(user, MANAGERS), pk=pk)
    try:
        if "withdraw" in request.POST:
            publishing.withdraw(edition, user)
            messages.success(request, _("Withdrawn. Partners can no longer read it."))
        else:
            publishing.publish(edition, user)
            messages.success(request, _("Published. Partners can now read it."))
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect(getattr(edition.subject, edition.subject.kind, edition))
