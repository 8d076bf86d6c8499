"""Pages for issuing and revoking API tokens: one's own, and as a manager those of an organisation's members."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from kaiki.accounts.authentication import user_of
from kaiki.accounts.forms import MembersTokenForm, TokenForm
from kaiki.accounts.models import MANAGERS, ApiToken, Organisation
from kaiki.accounts.tokens import issue_token
from kaiki.web.types import Json


def own_tokens(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    return _page(request, user.tokens.all(), TokenForm(request.POST or None), {"user": user}, user.username)


def members_tokens(request: HttpRequest, pk: int) -> HttpResponse:
    organisation = get_object_or_404(Organisation.objects.for_user(user_of(request), MANAGERS), pk=pk)
    form = MembersTokenForm(request.POST or None, organisation=organisation)
    return _page(request, organisation.tokens.all(), form, {"organisation": organisation}, organisation.name)


def _page(request: HttpRequest, tokens: QuerySet[ApiToken], form: TokenForm, fixed: Json, owner: str) -> HttpResponse:
    if (revoked := request.POST.get("revoke", "")).isdecimal():
        tokens.filter(pk=int(revoked[:18])).delete()
        messages.success(request, _("The token is revoked."))
        return redirect(request.path)
    secret = issue_token(**form.cleaned_data, **fixed) if form.is_valid() else None
    context = {
        "owner": owner,
        "tokens": tokens.select_related("user").order_by("-id"),
        "form": form,
        "secret": secret,
        "now": timezone.now(),
    }
    return render(request, "accounts/tokens.html", context)
