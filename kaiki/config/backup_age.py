"""The time of the last backup, for the pages of those who look after Kaiki."""

from datetime import datetime, timedelta
from typing import Any

from django.http import HttpRequest
from django.utils import timezone

from kaiki.config.runtime.data_folder import DataFolder

OVERDUE_AFTER = timedelta(days=2)


def context(request: HttpRequest) -> dict[str, Any]:
    return {"last_backup": _last_backup}  # Not called, so that only a page which shows it reads the file.


def _last_backup() -> dict[str, Any]:
    try:
        at = datetime.fromisoformat(DataFolder.locate().last_backup_file.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {"at": None, "is_recent": False}
    return {"at": at, "is_recent": timezone.now() - at < OVERDUE_AFTER}
