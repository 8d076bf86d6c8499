"""Pages for uploading a file, reviewing how it was understood, and importing it."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from kaiki.accounts.authentication import user_of
from kaiki.accounts.models import Organisation
from kaiki.exchange import importing
from kaiki.exchange.kinds import RECORD_KINDS
from kaiki.exchange.models import Import
from kaiki.exchange.review import default_fields, kind_choices, plan_in_words, review_of, title
from kaiki.exchange.serializers import UploadSerializer
from kaiki.records.pages import staff_only
from kaiki.web.api import flatten_errors
from kaiki.web.errors import Refused

LISTS = {
    **dict.fromkeys(("returns", "releases", "samples", "stocks"), "stocks"),
    **dict.fromkeys(("tagged_fish", "recaptures", "experiments", "places", "groups"), "tagexperiments"),
    **dict.fromkeys(("electrofishing", "stream_surveys"), "streamsurveys"),
}


@staff_only
def imports(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    errors = []
    if request.method == "POST":
        data = {**request.POST.dict(), "file": request.FILES.get("file"), "dry_run": True}
        form = UploadSerializer(data=data, context={"request": request})
        if form.is_valid():
            return redirect(form.save())
        errors = list(flatten_errors(form.errors))
    earlier = Import.objects.for_user(user).select_related("user").defer("content", "review").order_by("-id")
    context = {
        "errors": errors,
        "kinds": kind_choices(),
        "organisations": Organisation.objects.for_user(user),
        "templates": [(name, title(kind)) for name, kind in RECORD_KINDS.items()],
        "page": Paginator(earlier, 25).get_page(request.GET.get("page")),
    }
    return render(request, "exchange/imports.html", context)


def review(request: HttpRequest, pk: int) -> HttpResponse:
    upload = get_object_or_404(Import.objects.for_user(user_of(request)).defer("content"), pk=pk)
    if request.method == "POST":
        try:
            _act(request, upload)
        except Refused as refusal:
            messages.error(request, str(refusal))
        return redirect(upload)
    found = review_of(upload)
    first_row = upload.review["preview_first_row"]
    context = {
        **found,
        "upload": upload,
        "kind": dict(kind_choices())[upload.kind],
        "questions": [setting for setting in found["settings"] if setting["value"] is None],
        "decided": [setting for setting in found["settings"] if setting["value"] is not None],
        "remembered": [
            (setting["label"], option["label"])
            for setting in found["settings"]
            if setting.get("is_remembered")
            for option in setting["options"]
            if option["value"] == setting["value"]
        ],
        "defaults": list(default_fields(upload)),
        "plan": found["plan"] and plan_in_words(found["plan"]),
        "preview": list(enumerate(upload.review["preview"], first_row)),
        "results": reverse(LISTS.get(upload.kind, "studies")),
    }
    return render(request, "exchange/review.html", context)


def _act(request: HttpRequest, upload: Import) -> None:
    user = user_of(request)
    if "undo" in request.POST:
        importing.undo(upload, user)
        messages.success(request, _("The import is undone."))
        return
    answers, defaults = _posted(request, "answer."), _posted(request, "default.")
    shown = {setting["key"]: setting["value"] for setting in upload.review["settings"]}
    # Only what the user changed is an answer. The rest must stay free to follow, as when another sheet is chosen.
    answers = upload.answers | {key: value for key, value in answers.items() if value != shown.get(key)}
    if "confirm" in request.POST and (answers, defaults) == (upload.answers, upload.defaults):
        importing.confirm(upload, user)
    else:
        upload.answers, upload.defaults = answers, defaults
        importing.check(upload, user)


def _posted(request: HttpRequest, prefix: str) -> dict[str, str]:
    posted = {key.removeprefix(prefix): str(value) for key, value in request.POST.items() if key.startswith(prefix)}
    return {key: value.replace("\0", "") for key, value in posted.items() if value and key.isprintable()}
