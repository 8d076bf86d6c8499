"""Letting a client keep an answer, and ask whether it still holds."""

import hashlib
from typing import Any

from django.utils.cache import get_conditional_response, patch_vary_headers
from drf_spectacular.utils import OpenApiResponse
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

NOT_MODIFIED = {304: OpenApiResponse(description="The answer still has the ETag sent as If-None-Match.")}


class WithETags(APIView):
    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        if request.method not in ("GET", "HEAD") or response.status_code != 200:
            return response
        # A CSV page can gain a next page while its own rows stay the same.
        content = response.render().content + response.get("Link", "").encode()
        response["ETag"] = f'"{hashlib.sha256(content).hexdigest()[:32]}"'
        response["Cache-Control"] = "private, no-cache"
        patch_vary_headers(response, ("Authorization", "Cookie"))
        if "If-None-Match" not in request.headers:
            return response
        return get_conditional_response(request, etag=response["ETag"], response=response)
