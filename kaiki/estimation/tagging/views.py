"""The list of tag experiments, and each one's dashboard."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from kaiki.estimation import pages
from kaiki.records.pages import find
from kaiki.surveys.models import TagExperiment


def experiments(request: HttpRequest) -> HttpResponse:
    return render(request, "tagging/experiments.html", pages.listing(request, "tagexperiment"))


def experiment(request: HttpRequest, pk: int) -> HttpResponse:
    experiment = find(request, TagExperiment, pk)
    context = {"experiment": experiment, "tab": "report", **pages.current_report(request, experiment.subject_id)}
    return render(request, "tagging/experiment.html", context)
