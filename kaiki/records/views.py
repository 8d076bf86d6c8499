"""History that belongs to no entry page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from kaiki.accounts.authentication import user_of
from kaiki.accounts.models import MANAGERS, Membership, Organisation
from kaiki.records.history import changes_to
from kaiki.records.history_page import history_page


def organisation_history(request: HttpRequest, pk: int) -> HttpResponse:
    organisation = get_object_or_404(Organisation.objects.for_user(user_of(request), MANAGERS), pk=pk)
    changes = [*changes_to(Organisation, pgh_obj_id=pk), *changes_to(Membership, organisation_id=pk)]
    return history_page(request, organisation, reverse("organisation", args=[pk]), changes)
