"""History as people read it: one entry for each save, with names in place of ids."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from django.core.paginator import Paginator
from django.db import models
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from kaiki.records.history import Change, saves_newest_first
from kaiki.records.models import Row

SAVES_PER_PAGE = 25


@dataclass
class Describer:
    """Words for stored values. Remembers the records that it has named, since rows repeat them."""

    names: dict[tuple[type[models.Model], int], str] = field(default_factory=dict)

    def differences(self, change: Change) -> Iterator[tuple[str, str, str]]:
        """The label, old value and new value of each field that moved."""
        before, after = change.before or {}, change.after or {}
        implied = {"organisation", change.model.sheet_field if issubclass(change.model, Row) else None}
        for name in (name for name in after or before if name not in implied):
            column: Any = change.model._meta.get_field(name)
            old, new = self.value(column, before.get(name)), self.value(column, after.get(name))
            if old != new:
                yield column.verbose_name, old, new

    def value(self, column: Any, value: Any) -> str:
        if value is None:
            return ""
        if column.is_relation:
            key = (column.related_model, value)
            if key not in self.names:
                self.names[key] = str(column.related_model.objects.filter(pk=value).first() or f"#{value}")
            return self.names[key]
        if isinstance(value, bool):
            return _("Yes") if value else _("No")
        return str(dict(column.flatchoices).get(value, value))


def history_page(request: HttpRequest, title: object, back: str, changes: Iterable[Change]) -> HttpResponse:
    page = Paginator(saves_newest_first(changes), SAVES_PER_PAGE).get_page(request.GET.get("page"))
    describer = Describer()
    actions = {"created": _("Added"), "changed": _("Corrected"), "deleted": _("Deleted")}
    entries = [
        {
            "at": save[0].at,
            "by": save[0].by,
            "changes": [
                {
                    "action": change.action,
                    "verb": actions[change.action],
                    "what": change.model._meta.verbose_name,
                    "id": change.record_id,
                    "differences": list(describer.differences(change)),
                }
                for change in save
            ],
        }
        for save in page
    ]
    return render(request, "records/history.html", {"title": title, "back": back, "page": page, "entries": entries})
