"""Response headers that keep users' text inert and private pages out of caches."""

from django.http import HttpRequest, HttpResponse

from kaiki.web.types import Handler

# Plotly saves a chart as PNG by way of data: and blob: images.
POLICY = "default-src 'self'; img-src 'self' data: blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"


def protect_pages(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        # Going back must not show an estimate or a form from before the last save.
        response.headers.setdefault("Cache-Control", "private, no-store")
        return response

    return middleware
