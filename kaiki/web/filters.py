"""Filters for the API's lists."""

from typing import Any

import django_filters.rest_framework
from django import forms
from django.db import models
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

EXACT = ["exact"]
RANGE = ["exact", "gte", "lte"]
NOT_FILTERS = ("cursor", "page_size", "format", "lang")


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

    def filter_queryset(self, request: Request, queryset: Any, view: Any) -> Any:
        """A misspelt filter is refused: ignoring it would pass every row off as the ones asked for."""
        filterset = self.get_filterset_class(view, queryset)
        known = sorted(filterset.base_filters) if filterset else []
        message = _("There is no such filter. Use: %(filters)s.") % {"filters": ", ".join(known)}
        if unknown := request.query_params.keys() - {*known, *NOT_FILTERS}:
            raise ValidationError(dict.fromkeys(sorted(unknown), message), "unknown_filter")
        return super().filter_queryset(request, queryset, view)
