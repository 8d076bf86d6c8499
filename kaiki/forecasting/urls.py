from django.urls import path

from kaiki.forecasting import views

urlpatterns = [
    path("stocks/", views.stocks, name="stocks"),
    path("stocks/new/", views.edit_stock, name="stock-new"),
    path("stocks/<int:pk>/", views.stock, name="stock"),
    path("stocks/<int:pk>/edit/", views.edit_stock, name="stock-edit"),
    path("stocks/<int:pk>/history/", views.history, name="stock-history"),
    path("stocks/<int:pk>/table/<slug:layout>/", views.edit_table, name="stock-table"),
    path("comparisons/<int:pk>/", views.comparison, name="comparison"),
]
