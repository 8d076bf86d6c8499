from django.urls import path

from kaiki.exchange.writing import api, downloads, views
from kaiki.exchange.writing.views import serving

# Pages and the API have these in common: the route, its name, the download, and the API's view.
SHARED = (
    ("organisations/<int:pk>/datapackage.zip", "organisation-package", downloads.package, api.Package),
    (
        "organisations/<int:pk>/tables/<slug:kind>.<slug:extension>",
        "organisation-export",
        downloads.organisation_table,
        api.OrganisationTable,
    ),
    ("subjects/<int:pk>/<slug:kind>.<slug:extension>", "subject-export", downloads.subject_table, api.SubjectTable),
    ("stocks/<int:pk>/forecastr.csv", "stock-forecastr", downloads.forecastr, api.ForecastR),
    ("stream-surveys/<int:pk>/mark.inp", "streamsurvey-histories", downloads.capture_histories, api.CaptureHistories),
)

urlpatterns = [
    path("exports/", views.exports, name="exports"),
    path("exports/templates/<slug:kind>.<slug:format>", views.template, name="export-template"),
    path("exports/editions/<int:pk>.<slug:extension>", serving(downloads.edition), name="edition-export"),
    *(path(f"exports/{route}", serving(download), name=name) for route, name, download, _view in SHARED),
]

api_urlpatterns = [
    path("exports/templates/<slug:kind>.<slug:extension>", api.Template.as_view(), name="export-template"),
    path("exports/reports/<int:pk>.<slug:extension>", api.ReportTables.as_view(), name="report-export"),
    *(path(f"exports/{route}", view.as_view(), name=name) for route, name, _download, view in SHARED),
]
