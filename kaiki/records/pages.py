"""Finding what a page is about, for a user who may see it."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from kaiki.accounts.authentication import user_of
from kaiki.accounts.models import STAFF
from kaiki.records.models import Record
from kaiki.web.types import Json

RecordT = TypeVar("RecordT", bound=Record)
View = Callable[..., HttpResponse]


def find(request: HttpRequest, model: type[RecordT], pk: int) -> RecordT:
    record: Any = get_object_or_404(model.objects.for_user(user_of(request)), pk=pk)
    return record  # type: ignore[no-any-return]


def staff_only(view: View) -> View:
    """For pages with no record to look up, where `find` cannot turn partners away."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if not user_of(request).enters_data:
            raise PermissionDenied
        return view(request, **arguments)

    return guarded


def organisation_choice(request: HttpRequest, record: Record | None) -> Json:
    """Editor options that ask for the organisation only when it is in doubt."""
    own = user_of(request).organisation_ids(STAFF)
    return {"hidden": ("organisation",), "initial": {"organisation": own[0]}} if record or len(own) == 1 else {}
