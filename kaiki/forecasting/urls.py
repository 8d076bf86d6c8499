from django.urls import path

from kaiki.forecasting import views
from kaiki.forecasting.models import Stock
from kaiki.records.views import history_of_record

urlpatterns = [
    path("stocks/", views.stocks, name="stocks"),
    path("stocks/new/", views.edit_stock, name="stock-new"),
    path("stocks/<int:pk>/", views.stock, name="stock"),
    path("stocks/<int:pk>/edit/", views.edit_stock, name="stock-edit"),
    path("stocks/<int:pk>/history/", history_of_record, {"model": Stock}, name="stock-history"),
    path("stocks/<int:pk>/table/<slug:layout>/", views.edit_table, name="stock-table"),
    path("comparisons/<int:pk>/", views.comparison, name="comparison"),
]
