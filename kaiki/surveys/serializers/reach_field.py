"""Naming one of a study's reaches."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, cast

from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework.exceptions import ValidationError

from kaiki.records.fields import BlankIsNull, quoted
from kaiki.records.serializers import RecordSerializer
from kaiki.records.spelling import word_key
from kaiki.surveys.models import Reach, Study
from kaiki.web.types import Json


@extend_schema_field({"oneOf": [{"type": "integer"}, {"type": "string"}]})
class StudyReach(BlankIsNull):
    """A number is a reach's id and text is its name, so a reach called "3" is never mistaken for id 3."""

    default_error_messages = {
        "null": _("Choose one."),
        "does_not_exist": _("“{value}” is not a reach of this study's river or its tributaries."),
    }

    def get_attribute(self, instance: Any) -> Any:
        return getattr(instance, f"{self.source}_id")

    def to_representation(self, value: int) -> int:
        return value

    def to_internal_value(self, data: Any) -> Reach | None:
        reaches: Mapping[int | str, Reach] | None = self.context.get("reaches")
        if reaches is None:
            return None  # the study is missing or wrong, and its field says so
        key = word_key(data) if isinstance(data, str) else data
        if type(key) not in (int, str) or key not in reaches:
            self.fail("does_not_exist", value=quoted(data))
        return reaches[key]


class WithinStudy(RecordSerializer):
    """Finds the study before anything else is read, so that `StudyReach` knows what to accept."""

    def to_internal_value(self, data: Any) -> Any:
        context = cast(Json, self.context)
        context["reaches"] = None
        [name] = self.fixed
        owner = getattr(self.instance, name, None)
        if owner is None and isinstance(data, Mapping):
            with suppress(ValidationError):
                owner = self.fields[name].run_validation(data.get(name))
        if owner is not None:
            labels = (owner if isinstance(owner, Study) else owner.study).reaches()
            context["reaches"] = {key: reach for reach in labels for key in (reach.pk, word_key(labels[reach]))}
        return super().to_internal_value(data)
