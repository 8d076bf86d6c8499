"""Filters for the API's lists."""

import django_filters.rest_framework
from django import forms
from django.db import models


class WholeNumberFilter(django_filters.Filter):
    field_class = forms.IntegerField


class IdFilter(WholeNumberFilter):
    """Takes any id, so that an error never tells whether another organisation holds it."""

    def __init__(self, *arguments: object, **options: object) -> None:
        super().__init__(*arguments, min_value=0, max_value=2**63 - 1, **options)


class Filters(django_filters.FilterSet):
    FILTER_DEFAULTS = {
        **django_filters.FilterSet.FILTER_DEFAULTS,
        models.ForeignKey: {"filter_class": IdFilter},
        models.PositiveSmallIntegerField: {"filter_class": WholeNumberFilter},
    }


class Backend(django_filters.rest_framework.DjangoFilterBackend):
    filterset_base = Filters
