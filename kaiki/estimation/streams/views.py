"""The list of electrofishing surveys, and each one's dashboard."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from kaiki.estimation import pages
from kaiki.records.pages import find
from kaiki.surveys.models import StreamSurvey


def surveys(request: HttpRequest) -> HttpResponse:
    return render(request, "streams/surveys.html", pages.listing(request, "streamsurvey"))


def survey(request: HttpRequest, pk: int) -> HttpResponse:
    survey = find(request, StreamSurvey, pk)
    return render(
        request,
        "streams/survey.html",
        {"survey": survey, "tab": "report", **pages.current_report(request, survey.subject_id)},
    )
