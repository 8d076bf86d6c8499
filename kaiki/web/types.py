"""Type names shared by views and middleware."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse

Handler = Callable[[HttpRequest], HttpResponse]
Json = dict[str, Any]
