"""Switching between Japanese and English."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from kaiki.web.types import Handler


def switch_language(get_response: Handler) -> Handler:
    """Honour and remember `?lang=` on any page, so that the log-in page needs no other open address."""

    def middleware(request: HttpRequest) -> HttpResponse:
        language = request.GET.get("lang", "")
        if language not in dict(settings.LANGUAGES):
            return get_response(request)
        request.COOKIES[settings.LANGUAGE_COOKIE_NAME] = language
        response = get_response(request)
        response.set_cookie(
            settings.LANGUAGE_COOKIE_NAME,
            language,
            max_age=settings.LANGUAGE_COOKIE_AGE,
            secure=settings.LANGUAGE_COOKIE_SECURE,
            samesite="Lax",
        )
        return response

    return middleware
