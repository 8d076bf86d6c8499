"""Stored codes, put into the reader's language."""

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from kaiki.estimation.methods.notices import template_for
from kaiki.web.templatetags.figures import figure
from kaiki.web.types import Json

GROUPS = {"female": _("Females"), "male": _("Males"), "unknown": _("Sex unknown"), "all": _("All fish")}


def group_name(label: str) -> str:
    return str(GROUPS.get(label, label))


def in_words(warning: Json) -> str:
    try:
        template = gettext(template_for(warning["code"]))
        return template % {name: _spelled(name, value) for name, value in warning["params"].items()}
    except KeyError:
        # An old report may hold a warning that today's methods no longer give.
        return str(warning["message"])


def _spelled(name: str, value: object) -> object:
    if name == "group":
        return group_name(str(value))
    return figure(value) if isinstance(value, int) and not name.endswith(("year", "season")) else value
