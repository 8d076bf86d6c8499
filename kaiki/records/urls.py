from django.urls import path

from kaiki.records import views

urlpatterns = [
    path("deleted/", views.deleted_records, name="deleted-records"),
    path("organisations/<int:pk>/history/", views.organisation_history, name="organisation-history"),
]
