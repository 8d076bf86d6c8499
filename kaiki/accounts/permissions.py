"""Who may call which part of the API. Which rows they then see is up to `for_user`."""

from django.utils.translation import gettext_lazy as _
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.views import APIView

from kaiki.accounts.authentication import user_of


class EntersData(IsAuthenticated):
    message = _("Only field staff and managers may do this.")

    def has_permission(self, request: Request, view: APIView) -> bool:
        return super().has_permission(request, view) and user_of(request).enters_data


class Manages(IsAuthenticated):
    message = _("Only managers may do this.")

    def has_permission(self, request: Request, view: APIView) -> bool:
        return super().has_permission(request, view) and user_of(request).manages
