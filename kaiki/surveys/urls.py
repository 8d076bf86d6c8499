from django.urls import URLPattern, include, path

from kaiki.records.views import history_of_record
from kaiki.surveys.models import MarkingEvent, RecoveryEvent, Study
from kaiki.surveys.models.events import Event
from kaiki.surveys.views import events, places, studies


def event_urls(prefix: str, model: type[Event]) -> list[URLPattern]:
    name, arguments = model._meta.model_name, {"model": model}
    return [
        path(f"studies/<int:pk>/{prefix}/new/", events.new, arguments, name=f"{name}-new"),
        path(f"{prefix}/<int:pk>/", events.edit, arguments, name=f"{name}-edit"),
        path(f"{prefix}/<int:pk>/history/", events.history, arguments, name=f"{name}-history"),
    ]


urlpatterns = [
    path("rivers/", places.rivers, name="rivers"),
    path("rivers/history/", places.history_of_all, name="rivers-history"),
    path("rivers/new/", places.edit_river, name="river-new"),
    path("rivers/<int:pk>/edit/", places.edit_river, name="river-edit"),
    path("rivers/<int:pk>/history/", places.river_history, name="river-history"),
    path("species/new/", places.edit_species, name="species-new"),
    path("species/<int:pk>/", places.edit_species, name="species-edit"),
    path("studies/new/", studies.edit_study, name="study-new"),
    path("studies/<int:pk>/edit/", studies.edit_study, name="study-edit"),
    path("studies/<int:pk>/records/", studies.records, name="study-records"),
    path("studies/<int:pk>/history/", history_of_record, {"model": Study}, name="study-history"),
    *event_urls("marking", MarkingEvent),
    *event_urls("recovery", RecoveryEvent),
    path("", include("kaiki.surveys.tagging.urls")),
    path("", include("kaiki.surveys.streams.urls")),
]
