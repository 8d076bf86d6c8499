"""Refusals, and the pages that explain them."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


class Refused(Exception):
    """A request that is well formed but cannot be granted as things stand. The message says why."""

    def __init__(self, message: str, *, code: str, current: object = None) -> None:
        super().__init__(message)
        self.code = code
        self.current = current


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "web/stale_form.html", status=403)
