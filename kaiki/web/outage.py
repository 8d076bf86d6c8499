"""The answer to a request that failed through no fault of its own."""

import sys

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.translation import gettext as _
from django.views import defaults

RETRY_SECONDS = 5


def server_error(request: HttpRequest) -> HttpResponse:
    """A database that is down or full gives 503. Not in the API's own handler, since middleware queries too."""
    if not isinstance(sys.exception(), OperationalError | InterfaceError):
        return defaults.server_error(request)
    response: HttpResponse
    if request.path_info.startswith("/api/"):
        message = _("The database is not available. Try again shortly.")
        response = JsonResponse({"errors": [{"field": "", "code": "database_unavailable", "message": message}]})
    else:
        response = defaults.server_error(request)
    response.status_code = 503
    response["Retry-After"] = RETRY_SECONDS
    return response
