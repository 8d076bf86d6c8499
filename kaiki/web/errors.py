"""Refusals, and the pages that explain them."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin


class Refused(Exception):
    """A request that is well formed but cannot be granted as things stand. The message says why."""

    def __init__(self, message: str, *, code: str, current: object = None) -> None:
        super().__init__(message)
        self.code = code
        self.current = current


class NotReady(Exception):
    """The answer is still being worked out, and each repeat of the request brings it nearer."""

    retry_after = "1"


class WaitUntilReady(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, NotReady):
            return None
        response = render(request, "web/not_ready.html", {"progress": str(error)}, status=503)
        response["Retry-After"] = response["Refresh"] = error.retry_after
        return response


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "web/stale_form.html", status=403)
