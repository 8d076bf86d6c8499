"""Imports in the REST API."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import mixins, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from kaiki.accounts.authentication import user_of
from kaiki.accounts.permissions import EntersData
from kaiki.exchange import importing
from kaiki.exchange.models import Import, Progress
from kaiki.exchange.serializers import ImportSerializer, UploadSerializer
from kaiki.web.api import BoundedJSONParser


class ImportViewSet(mixins.CreateModelMixin, mixins.UpdateModelMixin, viewsets.ReadOnlyModelViewSet[Import]):
    """Files to import. One that is not a dry run is imported at once, unless its `status` says what is in the way."""

    queryset = Import.objects.none()
    permission_classes = (EntersData,)
    parser_classes = (BoundedJSONParser, MultiPartParser)
    filterset_fields = ("organisation", "kind", "status")
    lookup_value_regex = "[0-9]+"

    def get_queryset(self) -> QuerySet[Import]:
        if getattr(self, "swagger_fake_view", False):
            return Import.objects.none()
        return Import.objects.for_user(user_of(self.request)).defer("content")

    def get_serializer_class(self) -> type[ImportSerializer]:
        return UploadSerializer if self.action == "create" else ImportSerializer

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def confirm(self, request: Request, pk: str) -> Response:
        """Import a file that is `ready`."""
        return self._step(importing.confirm)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def undo(self, request: Request, pk: str) -> Response:
        """Put back every record that this import touched."""
        return self._step(importing.undo)

    @extend_schema(
        responses=inline_serializer("Progress", {name: serializers.IntegerField() for name in ("done", "total")})
    )
    @action(detail=False, filter_backends=(), pagination_class=None)
    def progress(self, request: Request) -> Response:
        """How many lines of your import under way are done. Both are 0 when there is none."""
        found = Progress.objects.filter(user_id=user_of(request).pk).values("done", "total").first()
        return Response(found or {"done": 0, "total": 0})

    def _step(self, step: Any) -> Response:
        upload = self.get_object()
        step(upload, user_of(self.request))
        return Response(self.get_serializer(upload).data)


router = SimpleRouter()
router.register("imports", ImportViewSet)
