from django.urls import path

from kaiki.exchange import views

urlpatterns = [
    path("imports/", views.imports, name="imports"),
    path("imports/<int:pk>/", views.review, name="import"),
]
