"""Saving a request once, however often it arrives."""

import hashlib
import json
from collections.abc import Callable
from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from kaiki.accounts.authentication import user_of
from kaiki.records.models import SavedRequest
from kaiki.web.errors import Refused

HEADER = "Idempotency-Key"
LONGEST_KEY = 200
# Long enough for a phone that lost its signal on Friday to be opened again after a holiday.
REMEMBERED_FOR = timedelta(days=30)


def only_once(request: Request, write: Callable[[], Response]) -> Response:
    """Run the write, or give the earlier answer if its key is known. Call inside `writing`, which orders repeats."""
    key = request.headers.get(HEADER)
    if not key:
        return write()
    if len(key) > LONGEST_KEY or not key.isprintable():
        raise ValidationError({HEADER: _("Use at most %(limit)s printable characters.") % {"limit": LONGEST_KEY}})

    user = user_of(request)
    content = json.dumps([request.method, request.path, request.data], sort_keys=True)
    fingerprint = hashlib.sha256(content.encode()).hexdigest()
    if earlier := SavedRequest.objects.filter(user=user, key=key).first():
        if earlier.fingerprint != fingerprint:
            message = _("An earlier try was saved after all, without the changes made since.")
            raise Refused(message, code="already_saved", current=earlier.answer)
        return Response(earlier.answer, status=earlier.status)

    response = write()
    SavedRequest.objects.filter(user=user, created_at__lt=timezone.now() - REMEMBERED_FOR).delete()
    SavedRequest.objects.create(
        user=user, key=key, fingerprint=fingerprint, status=response.status_code, answer=response.data
    )
    return response
