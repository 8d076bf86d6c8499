"""The health check."""

from django.db import Error, connection
from django.http import HttpRequest, HttpResponse

from kaiki.web.types import Handler


def answer_health_checks(get_response: Handler) -> Handler:
    """Answer /healthz ahead of the host and TLS checks, which a container's probe cannot pass."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path not in ("/healthz", "/healthz/"):
            return get_response(request)
        try:
            with connection.cursor() as cursor:
                cursor.execute("SELECT 1")
        except Error:
            return HttpResponse("no database\n", content_type="text/plain", status=503)
        return HttpResponse("ok\n", content_type="text/plain")

    return middleware
