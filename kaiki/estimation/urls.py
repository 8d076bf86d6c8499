from django.urls import path

from kaiki.estimation import views

urlpatterns = [
    path("", views.home, name="home"),
    path("rivers/<int:pk>/", views.river, name="river"),
    path("studies/<int:pk>/", views.study, name="study"),
    path("subjects/<int:pk>/", views.subject, name="subject"),
    path("editions/<int:pk>/", views.edition, name="edition"),
    path("editions/<int:pk>/status/", views.change_status, name="edition-status"),
]
