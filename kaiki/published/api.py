"""Published results as flat rows, in JSON and CSV."""

from io import BytesIO
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import viewsets
from rest_framework.renderers import BaseRenderer, JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from kaiki.accounts.authentication import user_of
from kaiki.estimation.models import Report
from kaiki.exchange.writing.csv_file import write_csv
from kaiki.exchange.writing.tables import Table
from kaiki.published import rows, serializers
from kaiki.published.filters import PublishedFilters, ReturnFilters
from kaiki.published.selection import ever_published
from kaiki.web.api import Paging
from kaiki.web.etags import NOT_MODIFIED, WithETags


class CsvRenderer(BaseRenderer):
    media_type = "text/csv"
    format = "csv"

    def render(self, data: Any, accepted_media_type: str | None = None, renderer_context: Any = None) -> bytes:
        columns = list(renderer_context["view"].get_serializer().fields)
        file = BytesIO()
        write_csv([Table("", columns, ([row[name] for name in columns] for row in data["results"]))], file)
        return file.getvalue()


class ReportPaging(Paging):
    page_size_query_description = "Reports on a page. A report's rows are never split between pages."


class BroodTablePaging(ReportPaging):
    page_size = 10  # each has hundreds of rows


class FlatViewSet(WithETags, viewsets.GenericViewSet[Report]):
    renderer_classes = (JSONRenderer, CsvRenderer)
    pagination_class = ReportPaging
    filterset_class = PublishedFilters
    # Each endpoint answers GET alone: OPTIONS has no rows to write as CSV.
    http_method_names = ["get", "head"]
    kind: str
    figures: rows.Figures

    def get_queryset(self) -> QuerySet[Report]:
        if getattr(self, "swagger_fake_view", False):
            return Report.objects.none()
        return ever_published(user_of(self.request), self.kind)

    def list(self, request: Request) -> Response:
        reports = self.paginate_queryset(self.filter_queryset(self.get_queryset())) or ()
        filters = self.filterset_class(request.query_params, Report.objects.none())
        filters.is_valid()
        found = [row for report in reports for row in rows.rows_of(report, self.figures) if filters.keeps(row)]
        response = self.get_paginated_response(self.get_serializer(found, many=True).data)
        if following := response.data["next"]:
            response["Link"] = f'<{following}>; rel="next"'
        return response

    def handle_exception(self, exc: Exception) -> Response:
        self.request.accepted_renderer, self.request.accepted_media_type = JSONRenderer(), JSONRenderer.media_type
        return super().handle_exception(exc)


def _described(row: type[serializers.PublishedRow]) -> Any:
    answers = {(200, "application/json"): row(many=True), (200, "text/csv"): OpenApiTypes.STR}
    return extend_schema_view(list=extend_schema(responses={**answers, **NOT_MODIFIED}))


@_described(serializers.EscapementRow)
class Escapements(FlatViewSet):
    """Fish that came up a river: a row for each group of each published study."""

    kind = "escapement"
    figures = staticmethod(rows.escapements)
    serializer_class = serializers.EscapementRow


@_described(serializers.AbundanceRow)
class Abundances(FlatViewSet):
    """Fish in a reach: a row for each population of each published electrofishing survey."""

    kind = "abundance"
    figures = staticmethod(rows.abundances)
    serializer_class = serializers.AbundanceRow


@_described(serializers.TagResultRow)
class TagResults(FlatViewSet):
    """The share of fish bound for local rivers: a row for each analysis of each published experiment."""

    kind = "tag_release"
    figures = staticmethod(rows.tag_results)
    serializer_class = serializers.TagResultRow


@_described(serializers.AgeRow)
class Forecasts(FlatViewSet):
    """Fish expected: a row for each age of each published forecast, and one for the total."""

    kind = "forecast"
    figures = staticmethod(rows.forecasts)
    serializer_class = serializers.AgeRow


@_described(serializers.AgeRow)
class PublishedReturns(FlatViewSet):
    """Fish that came, by season and age, from each stock's newest published brood table."""

    kind = "brood_table"
    figures = staticmethod(rows.returns)
    serializer_class = serializers.AgeRow
    filterset_class = ReturnFilters
    pagination_class = BroodTablePaging


router = SimpleRouter()
router.register("escapements", Escapements, basename="escapement")
router.register("abundances", Abundances, basename="abundance")
router.register("tag-results", TagResults, basename="tagresult")
router.register("forecasts", Forecasts, basename="forecast")
router.register("published-returns", PublishedReturns, basename="publishedreturn")
