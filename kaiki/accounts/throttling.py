"""How often one user may call the API."""

from time import time
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import connection
from rest_framework.throttling import BaseThrottle

from kaiki.accounts.authentication import user_of
from kaiki.accounts.models import RequestCount

if TYPE_CHECKING:
    from rest_framework.request import Request
    from rest_framework.views import APIView

# Entry pages call the API as people type.
STAFF_FACTOR = 10

# GREATEST, so that a process whose clock lags cannot start the count again.
COUNT_REQUEST = f"""
    INSERT INTO {RequestCount._meta.db_table} AS counted (user_id, minute, requests) VALUES (%s, %s, 1)
    ON CONFLICT (user_id) DO UPDATE SET
        requests = CASE WHEN excluded.minute > counted.minute THEN 1 ELSE counted.requests + 1 END,
        minute = GREATEST(excluded.minute, counted.minute)
    RETURNING requests
"""


class RequestsPerMinute(BaseThrottle):
    def allow_request(self, request: "Request", view: "APIView") -> bool:
        user = user_of(request)
        minute, self.second = divmod(int(time()), 60)
        with connection.cursor() as cursor:
            cursor.execute(COUNT_REQUEST, [user.pk, minute])
            [requests] = cursor.fetchone()
        return bool(requests <= settings.REQUESTS_PER_MINUTE * (STAFF_FACTOR if user.enters_data else 1))

    def wait(self) -> int:
        return 60 - self.second
