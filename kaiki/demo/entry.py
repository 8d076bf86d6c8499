"""Entering demo records the way that users do, so that they pass the same rules and have a history."""

import csv
from dataclasses import dataclass
from importlib.resources import files
from types import SimpleNamespace
from typing import Any

from kaiki.accounts.models import Organisation, User
from kaiki.records.serializers import RecordSerializer
from kaiki.web.types import Json


@dataclass(frozen=True)
class Clerk:
    """Saves records in a user's name. Use it inside `writing`."""

    user: User
    organisation: Organisation

    def enter(self, serializer: type[RecordSerializer], **values: Any) -> Any:
        return self.correct(serializer, None, values)

    def correct(self, serializer: type[RecordSerializer], stored: object, values: Json, **context: Any) -> Any:
        record = serializer(stored, data=values, context={"request": SimpleNamespace(user=self.user), **context})
        record.is_valid(raise_exception=True)
        return record.save()

    def species(self, code: str) -> int:
        return self.organisation.species.get(code=code).pk


def read_table(name: str) -> list[dict[str, str]]:
    text = files("kaiki.demo").joinpath("data", name).read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))
